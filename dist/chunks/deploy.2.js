"use strict";
exports.id = 5092;
exports.ids = [5092];
exports.modules = {

/***/ 95177:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ Writer),
/* harmony export */   Z: () => (/* binding */ StateWriteError)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _github_refs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36731);
/* harmony import */ var _locks_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87286);
/* harmony import */ var _locks_protocol_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36220);
/* harmony import */ var _model_affected_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(17031);
/* harmony import */ var _model_format_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34628);
/* harmony import */ var _model_locks_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(50031);
/* harmony import */ var _model_obstacle_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(77078);
// src/deploy/apply.ts








const MAX_STATE_BYTES = 1_000_000;
class StateWriteError extends _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError {
}
function removalOf({ name, sha }) {
    return { name: `heads/${name.branch}`, before: sha, after: _github_refs_js__WEBPACK_IMPORTED_MODULE_1__/* .ABSENT */ .sj };
}
function moveOf({ name, sha }, after) {
    return { name: (0,_model_format_js__WEBPACK_IMPORTED_MODULE_5__/* .stateRef */ .dZ)((0,_model_format_js__WEBPACK_IMPORTED_MODULE_5__/* .folderOf */ .yS)(name)), before: sha ?? _github_refs_js__WEBPACK_IMPORTED_MODULE_1__/* .ABSENT */ .sj, after };
}
function fileOf(stored, extra) {
    const text = (0,_model_format_js__WEBPACK_IMPORTED_MODULE_5__/* .serializeState */ .sU)({ ...stored.state, ...extra });
    if (Buffer.byteLength(text) > MAX_STATE_BYTES)
        throw (0,_model_obstacle_js__WEBPACK_IMPORTED_MODULE_7__/* .userError */ .IF) `It would be larger than ${MAX_STATE_BYTES} bytes. Spread the services over lock prefixes.`;
    const state = (0,_model_format_js__WEBPACK_IMPORTED_MODULE_5__/* .parseState */ .Bu)(text);
    if (!state)
        throw (0,_model_obstacle_js__WEBPACK_IMPORTED_MODULE_7__/* .userError */ .IF) `It would hold a commit or run that is not valid.`;
    return [state, { [`${(0,_model_format_js__WEBPACK_IMPORTED_MODULE_5__/* .folderOf */ .yS)(stored.name)}.json`]: text }];
}
class Writer {
    run;
    observer;
    affected = new _model_affected_js__WEBPACK_IMPORTED_MODULE_4__/* .Affected */ .f5();
    locks;
    constructor(run, observer) {
        this.run = run;
        this.observer = observer;
        this.locks = new _locks_protocol_js__WEBPACK_IMPORTED_MODULE_3__/* .Locks */ .b(run.client, observer, this);
    }
    async replace(before, names, text, start) {
        const { observer } = this;
        const [first] = names;
        if (!first)
            return [];
        const stored = start === undefined ? undefined : await observer.ask((facts) => facts.stored(first));
        const files = { 'lock.json': text, ...(stored && fileOf(stored)[1]) };
        const parents = [...new Set(before.map(({ sha }) => sha))];
        const commit = { files, message: `Lock ${first.key} [skip ci]`, parents };
        const sha = await observer.files.commit(commit, `the lock ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(first.key)}`);
        const changes = new Map(before.map((lock) => [lock.name.branch, removalOf(lock)]));
        for (const { branch } of names)
            changes.set(branch, { name: `heads/${branch}`, before: changes.get(branch)?.before ?? _github_refs_js__WEBPACK_IMPORTED_MODULE_1__/* .ABSENT */ .sj, after: sha });
        const started = (0,_model_format_js__WEBPACK_IMPORTED_MODULE_5__/* .parseStart */ .oZ)(start ?? '', sha);
        const beside = stored && started ? [moveOf(stored, sha), { name: started.ref, before: _github_refs_js__WEBPACK_IMPORTED_MODULE_1__/* .ABSENT */ .sj, after: sha }] : [];
        if (!(await this.swap([...changes.values(), ...beside])))
            return undefined;
        if (stored && started)
            observer.wrote([{ ...stored, sha, starts: [...stored.starts, started] }]);
        const file = (0,_locks_file_js__WEBPACK_IMPORTED_MODULE_2__/* .parseLockFile */ .hi)(text);
        const written = names.map((name) => ({ name, sha, file }));
        const taken = before.filter((lock) => !file?.owner || !(0,_model_locks_js__WEBPACK_IMPORTED_MODULE_6__/* .isOwnedBy */ .D0)(lock, file.owner));
        if (!before.length || taken.length)
            this.affected.noteLocks(taken, written);
        return written;
    }
    async remove(locks) {
        const isRemoved = await this.swap(locks.map(removalOf));
        if (isRemoved)
            this.affected.noteLocks(locks, []);
        return isRemoved;
    }
    async removeByForce(locks) {
        await this.locks.giveUp(locks).catch(async (error) => {
            if (!(0,_github_refs_js__WEBPACK_IMPORTED_MODULE_1__/* .isSwapUnavailable */ .EB)(error))
                throw error;
            for (const { name } of locks)
                await this.observer.refs.remove(`heads/${name.branch}`);
            this.observer.outdate();
            this.affected.noteLocks(locks, []);
        });
    }
    async start(stored, ref, target) {
        await this.observer.refs.swap(ref, undefined, target).catch((error) => this.giveUpOn([stored], error));
    }
    async save(changes, isLastTry) {
        const all = changes.states.map(({ after }) => after);
        const states = all.filter(({ isUnreadable }) => !isUnreadable);
        const outcome = states.length === all.length ? 'saved' : 'unsaved';
        this.observer.couldNotWrite(all.filter(({ isUnreadable }) => isUnreadable));
        try {
            if ((!states.length && (all.length || !changes.ends.length)) || (await this.write(states, changes)))
                return outcome;
            if (isLastTry)
                throw (0,_model_obstacle_js__WEBPACK_IMPORTED_MODULE_7__/* .userError */ .IF) `Other jobs kept writing it first.`;
            return 'lost';
        }
        catch (error) {
            this.giveUpOn(states, error);
            this.observer.couldNotWrite(states);
            return 'unsaved';
        }
    }
    async write(drafts, { ends, unlocks, states: edited }) {
        const { observer } = this;
        const files = {};
        const tip = observer.tipWithoutRules;
        const states = drafts.map((stored) => {
            const [state, file] = fileOf(stored, tip === undefined ? {} : { undeclaredAt: tip, noRulesAt: tip });
            Object.assign(files, file);
            return { ...stored, state, starts: stored.starts.filter(({ ref }) => !ends.some((end) => end.ref === ref)) };
        });
        const commit = { files, message: 'Record deployments', parents: [] };
        const sha = states.length ? await observer.files.commit(commit, 'the deployment state') : '';
        const ended = ends.map(({ ref, target }) => ({ name: ref, before: target, after: _github_refs_js__WEBPACK_IMPORTED_MODULE_1__/* .ABSENT */ .sj }));
        const refs = [...states.map((stored) => moveOf(stored, sha)), ...ended, ...unlocks.map(removalOf)];
        if (!(await this.swap(refs, states.length > 0 && !unlocks.length)))
            return false;
        observer.wrote(states.map((stored) => ({ ...stored, sha })));
        this.affected.noteLocks(unlocks, []);
        for (const { before, after } of edited)
            this.affected.noteState(before, after);
        return true;
    }
    async swap(changes, isOnlyStates = false) {
        let isSwapped = false;
        try {
            return (isSwapped = await this.observer.refs.swapAll(changes));
        }
        finally {
            if (!isSwapped || !isOnlyStates)
                this.observer.outdate();
        }
    }
    giveUpOn(states, error) {
        if (!(error instanceof _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError))
            throw error;
        const what = `The deployment state${states.length ? ` of ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_listNames)(states.map(({ name }) => name.key))}` : ''} could not be written`;
        if (states.some(({ state }) => state.pipelines.some(({ hasQueue }) => hasQueue)))
            throw new StateWriteError(`${what}, and the deployment queue needs it. ${error.message}`);
        this.run.log.warn(`${what}, so later runs will know less. ${error.message}`);
    }
}


/***/ }),

/***/ 31460:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ft: () => (/* binding */ recoverMissedEvents),
/* harmony export */   Xi: () => (/* binding */ releaseStale),
/* harmony export */   oS: () => (/* binding */ dispatchNext)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _github_client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60632);
/* harmony import */ var _github_runs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92499);
/* harmony import */ var _model_affected_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17031);
/* harmony import */ var _model_decide_dispatch_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70180);
/* harmony import */ var _model_environment_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(16822);
/* harmony import */ var _model_format_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34628);
/* harmony import */ var _model_queue_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(89016);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(87514);
// src/deploy/commands/dispatch.ts









function reasonFor({ status, message }) {
    const fix = 'The workflow needs a workflow_dispatch trigger on that branch, with no required input.';
    return status === 422 ? `${message.slice(0, message.lastIndexOf(').') + 2)} ${fix}` : message;
}
function ranked(facts, causes) {
    const all = ['run', 'freed', 'schedule'].flatMap((cause) => (causes[cause] ?? []).flatMap((name) => (0,_model_affected_js__WEBPACK_IMPORTED_MODULE_3__/* .environmentsUnder */ .dh)(facts, name)).map((name) => [name, cause]));
    return [...new Map(all.map((entry) => [(0,_model_format_js__WEBPACK_IMPORTED_MODULE_6__/* .folderOf */ .yS)(entry[0]), entry])).values()];
}
async function dispatchAll(session, causes, given) {
    const { client, log } = session;
    const progress = { now: client.clock.now(), started: [], refusals: [], ...given };
    const { started, refusals } = progress;
    for (let noted = -1; noted < refusals.length;) {
        noted = refusals.length;
        const { answer, isSaved } = await (0,_session_js__WEBPACK_IMPORTED_MODULE_8__/* .reconcile */ .Lq)(session, (now) => (0,_model_decide_dispatch_js__WEBPACK_IMPORTED_MODULE_4__/* .dispatchesFor */ .SD)(now, ranked(now, causes), progress));
        for (const warning of answer.warnings)
            log.warn(warning);
        if (!isSaved && !causes.freed?.length && !causes.schedule)
            return;
        for (const call of answer.calls) {
            const { workflow } = call;
            const { branch } = call.target;
            const { key } = call.environment;
            const isSame = (other) => other.workflow === workflow && other.target.branch === branch;
            try {
                if (![...started, ...refusals].some(isSame)) {
                    await (0,_github_runs_js__WEBPACK_IMPORTED_MODULE_2__/* .dispatch */ .JD)(client, workflow, branch);
                    session.dispatched.push(branch);
                    log.info(`Dispatched a run on ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(branch)}, which is next for ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(key)}.`);
                }
                if (!refusals.some(isSame))
                    started.push(call);
            }
            catch (error) {
                if (!(error instanceof _github_client_js__WEBPACK_IMPORTED_MODULE_1__/* .ApiError */ .hD))
                    throw error;
                refusals.push({ ...call, reason: reasonFor(error) });
                log.warn(`${reasonFor(error)} To deploy ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(key)} now: ${(0,_model_queue_js__WEBPACK_IMPORTED_MODULE_7__/* .howToRun */ .RG)(workflow, branch)(_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)}`);
            }
        }
    }
}
async function dispatchNext(session, given = {}, options = {}) {
    const { freed } = session.writer.affected;
    const causes = { ...given, freed: [...(given.freed ?? []), ...freed.values()] };
    const later = 'The next run was not dispatched, so that is left to the scheduled run.';
    const warn = (0,_session_js__WEBPACK_IMPORTED_MODULE_8__/* .tolerating */ .uL)(causes.schedule ? [] : [_github_client_js__WEBPACK_IMPORTED_MODULE_1__/* .ApiError */ .hD, _model_environment_js__WEBPACK_IMPORTED_MODULE_5__/* .RulesError */ .mX], (why) => session.log.warn(`${why} ${later}`));
    if (Object.values(causes).some(({ length }) => length))
        await dispatchAll(session, causes, options).catch(warn);
    freed.clear();
}
async function releaseStale(session, among) {
    await (0,_session_js__WEBPACK_IMPORTED_MODULE_8__/* .reconcile */ .Lq)(session, (draft) => {
        const effect = (0,_model_decide_dispatch_js__WEBPACK_IMPORTED_MODULE_4__/* .releaseOfStale */ .Iz)(draft, among(draft));
        return effect ? { effect } : { answer: undefined };
    });
}
async function recoverMissedEvents(session, scope, names) {
    const { answer } = await (0,_session_js__WEBPACK_IMPORTED_MODULE_8__/* .reconcile */ .Lq)(session, (draft) => (0,_model_decide_dispatch_js__WEBPACK_IMPORTED_MODULE_4__/* .recover */ .lj)(draft, scope, names));
    for (const [name, pull] of answer)
        session.writer.affected.notePull(name, pull);
    for (const name of names)
        session.writer.affected.noteHolder(name);
}


/***/ }),

/***/ 87286:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DA: () => (/* binding */ contestedCopy),
/* harmony export */   Dv: () => (/* binding */ namedOwner),
/* harmony export */   Ie: () => (/* binding */ isSameOwner),
/* harmony export */   fY: () => (/* binding */ lockFileFor),
/* harmony export */   fj: () => (/* binding */ ownerId),
/* harmony export */   hi: () => (/* binding */ parseLockFile),
/* harmony export */   "if": () => (/* binding */ FREEZE_OWNER)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2453);
// src/deploy/locks/file.ts



const FREEZE_OWNER = { kind: 'name', name: 'freeze' };
function ownerId(owner) {
    if (owner.kind === 'pull')
        return `refs/pull/${owner.number}/merge`;
    return owner.kind === 'run' ? `run/${owner.run}/${owner.attempt}/${owner.job}` : owner.name;
}
function ownerFromId(id) {
    const number = /^refs\/pull\/(\d+)\/merge$/.exec(id)?.[1];
    return number ? { kind: 'pull', number: Number(number) } : { kind: 'name', name: id };
}
function namedOwner(name) {
    if (/[,:\r\n]/.test(name))
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`The owner ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name)} has a comma, colon or line end. Leave it out.`);
    return ownerFromId(name);
}
function isSameOwner(a, b) {
    if (a.kind === 'run' && b.kind === 'run')
        return a.token === b.token;
    return a.kind === b.kind && ownerId(a) === ownerId(b);
}
const FORMAT = 1;
const MAX_NOTE = 200;
const NO_PULL = '#/pull/0';
function textOf(value) {
    return typeof value === 'string' && value ? value : undefined;
}
function readOwner(id, own) {
    if (!id)
        return undefined;
    const owner = ownerFromId(id);
    if (own === undefined)
        return owner;
    if (!(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_isRecord)(own) || own.format !== FORMAT)
        return undefined;
    if (own.kind === 'run') {
        const [, run, attempt, job = ''] = /^run\/(\d+)\/(\d+)\/(.*)$/.exec(id) ?? [];
        const token = textOf(own.token);
        return run && token ? { kind: 'run', run, attempt: Number(attempt), job, token } : undefined;
    }
    if (own.kind !== undefined && own.kind !== owner.kind)
        return undefined;
    return owner.kind === 'pull' ? { ...owner, label: textOf(own.label) } : owner;
}
function parseLockFile(text) {
    let fields;
    try {
        fields = JSON.parse(text.replace(/^\uFEFF/, ''));
    }
    catch {
        return undefined;
    }
    if (!(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_isRecord)(fields))
        return undefined;
    const reason = textOf(fields.reason) ?? '';
    const [whole = '', id] = /owner:([^,:]*),?/.exec(reason) ?? [];
    const note = reason.replace(whole, '').trim();
    const own = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_isRecord)(fields.zerv) ? fields.zerv : {};
    const url = textOf(fields.link)?.replace(NO_PULL, '');
    const since = Date.parse(textOf(fields.created_at) ?? '');
    return {
        owner: (fields.schema_version ?? 1) === 1 ? readOwner(id?.trim(), fields.zerv) : undefined,
        isContested: own.contested === true,
        isAlone: own.alone === true,
        since: Number.isNaN(since) ? undefined : new Date(since).toISOString(),
        url: url && /^https?:\/\/[\w.~:/?#=&%+-]+$/.test(url) ? url : undefined,
        note: textOf(note.length > MAX_NOTE ? `${note.slice(0, MAX_NOTE).replace(/[\uD800-\uDBFF]$/, '')}\u2026` : note),
        environment: textOf(own.environment),
        fields,
    };
}
const serialize = (fields) => `${JSON.stringify(fields, undefined, 2)}\n`;
function lockFileFor(name, claim, time, nonce) {
    const { owner, note, url } = claim;
    return serialize({
        reason: `owner:${ownerId(owner)}${note ? `, ${note}` : ''}`,
        branch: claim.branch,
        created_at: new Date(time).toISOString(),
        created_by: claim.actor,
        sticky: true,
        environment: (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isGlobal */ .WN)(name) ? null : name.key,
        global: (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isGlobal */ .WN)(name),
        unlock_command: `.unlock ${(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isGlobal */ .WN)(name) ? '--global' : name.key}`,
        link: url.includes('/pull/') ? url : url + NO_PULL,
        zerv: {
            format: FORMAT,
            nonce,
            kind: owner.kind,
            environment: name.environment,
            service: name.service || undefined,
            alone: claim.isAlone || undefined,
            label: owner.kind === 'pull' ? owner.label : undefined,
            token: owner.kind === 'run' ? owner.token : undefined,
        },
    });
}
function contestedCopy({ fields }, nonce) {
    const own = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_isRecord)(fields.zerv) ? fields.zerv : {};
    return serialize({ ...fields, zerv: { ...own, format: FORMAT, nonce, contested: true } });
}


/***/ }),

/***/ 36220:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ contended),
/* harmony export */   b: () => (/* binding */ Locks)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43316);
/* harmony import */ var _model_claims_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37482);
/* harmony import */ var _model_locks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50031);
/* harmony import */ var _model_obstacle_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77078);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2453);
/* harmony import */ var _file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(87286);
// src/deploy/locks/protocol.ts








const ROUNDS = 14;
const LAGGING_LISTINGS = 3;
function contended([name]) {
    return (0,_model_obstacle_js__WEBPACK_IMPORTED_MODULE_4__/* .userError */ .IF) `The lock ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_quote)(name?.key)} keeps changing hands. Run the job again.`;
}
class Locks {
    client;
    observer;
    writer;
    constructor(client, observer, writer) {
        this.client = client;
        this.observer = observer;
        this.writer = writer;
    }
    apply(effect) {
        const { kind, names } = effect;
        if (kind === 'release')
            return this.release(names, effect.owner, effect.judge);
        return kind === 'take' ? this.acquire(names, effect.claim, effect.start) : this.seize(names, effect.claim);
    }
    acquire(names, claim, start) {
        const { owner } = claim;
        let written = [];
        return this.untilDone(names, async (round) => {
            const isListed = await this.awaitListing(written);
            const { blocker, missing, stale, own } = await this.observer.ask((facts) => ({
                blocker: (0,_model_claims_js__WEBPACK_IMPORTED_MODULE_2__/* .blockerOf */ .U$)(facts, names, owner),
                missing: (0,_model_locks_js__WEBPACK_IMPORTED_MODULE_3__/* .missingOf */ .oy)(facts, names, owner),
                stale: (0,_model_locks_js__WEBPACK_IMPORTED_MODULE_3__/* .rivalsOf */ .V6)(facts, names, owner),
                own: (0,_model_locks_js__WEBPACK_IMPORTED_MODULE_3__/* .ownedBy */ .LW)(facts, names, owner),
            }));
            if (blocker) {
                if (!isListed || ((0,_model_locks_js__WEBPACK_IMPORTED_MODULE_3__/* .isFreeze */ .y1)(blocker.lock) && owner.kind === 'pull'))
                    return 'done';
                await this.writer.remove(written.splice(0));
                return 'lost';
            }
            if (!missing.length && !stale.length)
                return 'done';
            const cleared = await this.clear(stale, _model_claims_js__WEBPACK_IMPORTED_MODULE_2__/* .verdictOn */ .Hc);
            if (!Array.isArray(cleared))
                return cleared;
            if (!missing.length)
                return (await this.writer.remove(cleared)) ? 'written' : 'lost';
            const before = [...cleared, ...own.filter((lock) => !(0,_model_locks_js__WEBPACK_IMPORTED_MODULE_3__/* .isSettled */ .Is)(lock, owner))];
            const mayBegin = round === 1 && cleared.every((lock) => stale.includes(lock));
            written =
                (await this.writer.replace(before, missing, this.fileFor(missing, claim), mayBegin ? start : undefined)) ?? [];
            return written.length ? 'written' : 'lost';
        });
    }
    seize(names, claim) {
        return this.untilDone(names, async () => {
            const found = await this.observer.ask((facts) => (0,_model_locks_js__WEBPACK_IMPORTED_MODULE_3__/* .locksNamed */ .yM)(facts, names));
            if (found.length && found.every((lock) => (0,_model_locks_js__WEBPACK_IMPORTED_MODULE_3__/* .isOwnedBy */ .D0)(lock, claim.owner)))
                return 'done';
            const written = await this.writer.replace(found, names, this.fileFor(names, claim));
            if (written)
                await this.awaitListing(written);
            return written ? 'done' : 'lost';
        });
    }
    release(names, owner, judge) {
        return this.untilDone(names, async () => {
            const cleared = await this.clear(await this.observer.ask((facts) => (0,_model_locks_js__WEBPACK_IMPORTED_MODULE_3__/* .ownedBy */ .LW)(facts, names, owner)), judge);
            if (!Array.isArray(cleared))
                return cleared;
            return !cleared.length || (await this.writer.remove(cleared)) ? 'done' : 'lost';
        });
    }
    giveUp(seen) {
        const names = (0,_model_locks_js__WEBPACK_IMPORTED_MODULE_3__/* .namesOf */ .eZ)(seen);
        const isAsSeen = (lock) => seen.some(({ sha, file }) => lock.sha === sha || (file?.owner !== undefined && (0,_model_locks_js__WEBPACK_IMPORTED_MODULE_3__/* .isOwnedBy */ .D0)(lock, file.owner)));
        return this.untilDone(names, async () => {
            const locks = await this.observer.ask((facts) => (0,_model_locks_js__WEBPACK_IMPORTED_MODULE_3__/* .locksNamed */ .yM)(facts, names).filter(isAsSeen));
            return !locks.length || (await this.writer.remove(locks)) ? 'done' : 'lost';
        });
    }
    fileFor([first = _names_js__WEBPACK_IMPORTED_MODULE_5__/* .GLOBAL */ .M_, other], claim) {
        return (0,_file_js__WEBPACK_IMPORTED_MODULE_6__/* .lockFileFor */ .fY)(other ? (0,_names_js__WEBPACK_IMPORTED_MODULE_5__/* .within */ .ux)(first) : first, claim, this.client.clock.now(), (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)());
    }
    async awaitListing([first]) {
        for (let attempt = 1; first; attempt++) {
            const isListed = (facts) => (0,_model_locks_js__WEBPACK_IMPORTED_MODULE_3__/* .locksNamed */ .yM)(facts, [first.name]).some(({ sha }) => sha === first.sha);
            if (await this.observer.ask(isListed))
                return true;
            if (!(await this.client.backOff(attempt, LAGGING_LISTINGS)))
                break;
            this.observer.outdate();
        }
        return false;
    }
    async clear(locks, judge) {
        const verdicts = await this.observer.ask((facts) => locks.map((lock) => judge(facts, lock)), 'verdict');
        if (verdicts.some(({ isGone }) => !isGone))
            return 'done';
        const needsMark = (lock, at) => (0,_model_locks_js__WEBPACK_IMPORTED_MODULE_3__/* .pullOwning */ .Ys)(lock) !== undefined && !verdicts[at]?.isFinal;
        const file = locks.find((lock, at) => needsMark(lock, at) && !lock.file?.isContested)?.file;
        const owner = file?.owner;
        if (!owner)
            return [...locks];
        const group = locks.filter((lock) => (0,_model_locks_js__WEBPACK_IMPORTED_MODULE_3__/* .isOwnedBy */ .D0)(lock, owner));
        const names = group.map(({ name }) => name);
        const marked = await this.writer.replace(group, names, (0,_file_js__WEBPACK_IMPORTED_MODULE_6__/* .contestedCopy */ .DA)(file, (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()));
        return marked ? this.clear([...locks.filter((lock) => !group.includes(lock)), ...marked], judge) : 'lost';
    }
    async untilDone(names, step) {
        for (let round = 1; round <= ROUNDS; round++) {
            const result = await step(round);
            if (result === 'done')
                return;
            if (result === 'lost' && round > 1 && !(await this.client.backOff(round - 1)))
                break;
        }
        throw contended(names);
    }
}


/***/ }),

/***/ 17031:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dh: () => (/* binding */ environmentsUnder),
/* harmony export */   f5: () => (/* binding */ Affected),
/* harmony export */   vj: () => (/* binding */ SHORT_QUEUE)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2453);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16822);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34628);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89779);
/* harmony import */ var _locks_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(50031);
/* harmony import */ var _queue_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(89016);
// src/deploy/model/affected.ts







const SHORT_QUEUE = 3;
function placesIn(stored) {
    const places = new Map();
    const add = (pull, what) => places.set(pull, `${places.get(pull) ?? ''} ${JSON.stringify(what)}`);
    for (const { queue, dispatches } of stored.state.pipelines) {
        queue.forEach(({ pull }, place) => add(pull, place));
        for (const { source, at, refusal } of dispatches) {
            if (typeof source === 'number' && (at ?? refusal) !== undefined)
                add(source, [at, refusal]);
        }
    }
    for (const pull of (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .evictionsIn */ .Y2)(stored))
        add(pull, 'evicted');
    return places;
}
function awaitedIn({ state }) {
    const dispatches = state.pipelines.flatMap((pipeline) => pipeline.dispatches);
    return dispatches.flatMap(({ source, at }) => (typeof source === 'number' && at !== undefined ? source : []));
}
function waitersIn({ state }) {
    return state.pipelines.flatMap(({ queue }) => queue.map(({ pull }) => pull));
}
function environmentsUnder(facts, name) {
    const isShared = (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isGlobal */ .WN)(name) || (facts.stored(name).state.pipelines.length > 0 && (0,_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .isRemoved */ .RX)(facts, name));
    return isShared ? (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .storedEnvironments */ .Cs)(facts) : [(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(name)];
}
class Affected {
    removed = [];
    freed = new Map();
    newHolders = new Map();
    queues = new Map();
    takers = new Set();
    pulls = new Map();
    notePull(name, pull) {
        if (pull !== undefined)
            (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_maps_once)(this.pulls, pull, () => new Set()).add((0,_format_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(name));
    }
    noteHolder(name) {
        this.newHolders.set((0,_format_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(name), (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(name));
    }
    noteLocks(removed, written) {
        this.removed.push(...removed);
        for (const lock of written)
            this.takers.add(`${(0,_format_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(lock.name)} ${(0,_locks_js__WEBPACK_IMPORTED_MODULE_5__/* .pullOwning */ .Ys)(lock) ?? ''}`);
        const isLasting = ({ file }) => file !== undefined && file.owner?.kind !== 'run';
        for (const lock of removed)
            this.notePull(lock.name, (0,_locks_js__WEBPACK_IMPORTED_MODULE_5__/* .pullOwning */ .Ys)(lock));
        for (const { name } of [...removed, ...written].filter(isLasting))
            this.noteHolder(name);
        for (const { name } of written.length ? [] : removed.filter(isLasting))
            this.freed.set((0,_format_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(name), (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(name));
    }
    noteState(before, after) {
        const { name } = after;
        if (waitersIn(after).length > SHORT_QUEUE)
            this.queues.set((0,_format_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(name), name);
        const [was, is] = [placesIn(before), placesIn(after)];
        for (const pull of new Set([...was.keys(), ...is.keys()]))
            if (was.get(pull) !== is.get(pull))
                this.notePull(name, pull);
        const [waiters, awaited] = [new Set(waitersIn(after)), awaitedIn(after)];
        const isWhole = !after.state.pipelines.some(({ byPackage }) => byPackage);
        const hasLeft = (pull) => !waiters.has(pull) && !(isWhole && this.takers.has(`${(0,_format_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(name)} ${pull}`));
        if (waitersIn(before).some(hasLeft))
            this.freed.set((0,_format_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(name), name);
        const hasEvicted = (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .evictionsIn */ .Y2)(after).length > (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .evictionsIn */ .Y2)(before).length;
        if (hasEvicted || awaitedIn(before).some((pull) => !awaited.includes(pull)))
            this.noteHolder(name);
    }
    concerned(facts) {
        const all = new Map([...this.pulls].map(([pull, folders]) => [pull, new Set(folders)]));
        for (const name of this.queues.values()) {
            const waiters = (0,_queue_js__WEBPACK_IMPORTED_MODULE_6__/* .isNextDispatched */ .RH)(facts, name) ? waitersIn(facts.stored(name)) : [];
            if (waiters.length > SHORT_QUEUE)
                for (const pull of waiters)
                    all.get(pull)?.delete((0,_format_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(name));
        }
        for (const name of [...this.newHolders.values()].flatMap((each) => environmentsUnder(facts, each))) {
            const waiters = (0,_queue_js__WEBPACK_IMPORTED_MODULE_6__/* .isNextDispatched */ .RH)(facts, name) ? [] : waitersIn(facts.stored(name));
            const holders = (0,_locks_js__WEBPACK_IMPORTED_MODULE_5__/* .locksOf */ .aZ)(facts, name).flatMap((lock) => (0,_locks_js__WEBPACK_IMPORTED_MODULE_5__/* .pullOwning */ .Ys)(lock) ?? []);
            for (const pull of [...holders, ...waiters])
                (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_maps_once)(all, pull, () => new Set()).add((0,_format_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(name));
        }
        return new Map([...all].filter(([, folders]) => folders.size));
    }
}


/***/ }),

/***/ 37482:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $m: () => (/* binding */ branchRefusal),
/* harmony export */   E: () => (/* binding */ pullRefusal),
/* harmony export */   Hc: () => (/* binding */ verdictOn),
/* harmony export */   Nj: () => (/* binding */ evictionText),
/* harmony export */   U$: () => (/* binding */ blockerOf),
/* harmony export */   c1: () => (/* binding */ groupsOf),
/* harmony export */   rG: () => (/* binding */ pendingGate),
/* harmony export */   wh: () => (/* binding */ blockerFor),
/* harmony export */   x0: () => (/* binding */ hasGates)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _base_patterns_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4269);
/* harmony import */ var _github_pulls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16669);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2453);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16822);
/* harmony import */ var _gates_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(18591);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(89779);
/* harmony import */ var _locks_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(50031);
/* harmony import */ var _obstacle_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(77078);
/* harmony import */ var _progress_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(97732);
/* harmony import */ var _renames_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(43748);
/* harmony import */ var _trigger_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(72559);
// src/deploy/model/claims.ts












function branchRefusal({ name, allowedBranches, isDeclared }, branch) {
    const patterns = allowedBranches.find((list) => !(0,_base_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .matchesBranch */ ._)(list, branch));
    if (!patterns)
        return undefined;
    const from = patterns.length ? (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .literals */ .v$)(patterns) : 'the default branch';
    const key = isDeclared ? 'allowed_branches in zerv.toml' : 'allowed-branches';
    return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .refused */ .J5) `${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .literal */ .eu)(name.environment)} is only for ${from}, not for the branch ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .literal */ .eu)(branch)}. Deploy from an allowed branch, or change ${key}.`;
}
function unmet(facts, pull, condition) {
    if (condition === 'ready')
        return pull.isDraft && 'ready for review (not a draft)';
    if (condition === 'approved')
        return !facts.isApproved(pull) && 'approved at its newest commit';
    if (condition !== 'up-to-date')
        return 'checked by a newer release of this action';
    const tip = facts.branches().get(pull.base);
    return (tip === undefined || !facts.isWithin(tip, pull.head)) && 'up-to-date with its base branch';
}
function conditionRefusal(env, top) {
    const conditions = env.require.filter((name) => name !== 'checks');
    const stack = new Map(conditions.length ? [[top.number, top]] : []);
    for (const pull of stack.values()) {
        const demands = conditions.flatMap((name) => unmet(env, pull, name) || []).join(' and ');
        const below = pull !== top && ` This one is stacked on #${pull.number}, which is not.`;
        if (demands)
            return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .refused */ .J5) `${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .literal */ .eu)(env.name.environment)} needs a pull request that is ${demands}.${below}`;
        if (pull.base === env.defaultBranch() || pull.base === env.branch)
            continue;
        for (const lower of env.openPulls(pull.base))
            if (!stack.has(lower.number))
                stack.set(lower.number, lower);
    }
    return undefined;
}
function pullChecks(env, head) {
    if (!env.require.includes('checks'))
        return undefined;
    if ((0,_environment_js__WEBPACK_IMPORTED_MODULE_4__/* .rulesOf */ .fD)(env)?.requiredChecks.length)
        return (0,_gates_js__WEBPACK_IMPORTED_MODULE_5__/* .unchecked */ .VJ)(env, head, true);
    return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .refused */ .J5) `require has checks, and none are named. Add required_checks to the default branch's zerv.toml.`;
}
function hasGates({ after, require }) {
    return after.length > 0 || require.includes('checks');
}
function pendingGate(env, names, number) {
    const head = hasGates(env) ? env.pull(number).head : undefined;
    return head === undefined ? undefined : (pullChecks(env, head) ?? (0,_gates_js__WEBPACK_IMPORTED_MODULE_5__/* .unverified */ .Qs)(env, names, head));
}
function evictionText(env, names, pull) {
    const [eviction, ...others] = names.map((name) => (0,_history_js__WEBPACK_IMPORTED_MODULE_6__/* .evictionOf */ .hM)((0,_history_js__WEBPACK_IMPORTED_MODULE_6__/* .historyOf */ .om)(env, name), pull));
    if (!eviction || !others.every(Boolean))
        return undefined;
    const why = {
        forced: 'lost the environment to a forced unlock',
        expired: 'was evicted, since its hold had ended and others were waiting',
        rollback: 'lost the environment to a rollback',
    }[eviction.until?.why ?? 'forced'];
    return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .text */ .Qq) `This pull request ${why}. To ask for it again, ${eviction.until && 'push a commit, or '}remove the label ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .literal */ .eu)(env.label)} and add it back.`;
}
function declined(facts, name, { head, number }) {
    const commit = { sha: head, source: number };
    const run = (0,_history_js__WEBPACK_IMPORTED_MODULE_6__/* .pendingOf */ .lc)((0,_history_js__WEBPACK_IMPORTED_MODULE_6__/* .historyOf */ .om)(facts, name), commit)?.run;
    if (run === undefined || run === facts.caller.run)
        return undefined;
    return (0,_progress_js__WEBPACK_IMPORTED_MODULE_9__/* .declineText */ .Kx)((0,_progress_js__WEBPACK_IMPORTED_MODULE_9__/* .progressOf */ .jA)(facts, name, commit), head, run, name);
}
function pullRefusal(env, pull, names, isAsked = false) {
    if (!(0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_2__/* .carries */ .ED)(pull, env.label)) {
        const fix = pull.isOpen ? (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .text */ .Qq) `does not have the label ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .literal */ .eu)(env.label)}. Add it` : 'is closed. Reopen it';
        return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .refused */ .J5) `Pull request #${pull.number} ${fix} to deploy to ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .literal */ .eu)(env.name.environment)}.`;
    }
    if (pull.isFork)
        return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .refused */ .J5) `${_trigger_js__WEBPACK_IMPORTED_MODULE_11__/* .FORK */ .P3}`;
    if ((0,_environment_js__WEBPACK_IMPORTED_MODULE_4__/* .isRemoved */ .RX)(env, env.name))
        return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .refused */ .J5) `zerv.toml no longer declares ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .literal */ .eu)(env.name.key)}. Remove its label.`;
    if (env.deploy === 'manual')
        return (0,_gates_js__WEBPACK_IMPORTED_MODULE_5__/* .onlyByCommand */ .Bv)(env.name);
    const eviction = evictionText(env, names, pull);
    if (eviction)
        return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .refused */ .J5) `${eviction}`;
    const byRule = branchRefusal(env, pull.branch) ?? conditionRefusal(env, pull) ?? pullChecks(env, pull.head);
    if (byRule?.kind === 'refused')
        return byRule;
    const decline = isAsked ? undefined : names.map((name) => declined(env, name, pull)).find(Boolean);
    return decline && (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .refused */ .J5) `${decline}`;
}
const verdictOn = (facts, { name, file, fault }) => {
    const owner = file?.owner;
    const goneIf = (isGone, why) => (isGone ? { isGone, why } : { isGone });
    if (!owner)
        return { isGone: false, why: fault };
    if (owner.kind === 'name' || (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .isGlobal */ .WN)(name))
        return { isGone: false };
    try {
        if (owner.kind === 'run')
            return goneIf((0,_progress_js__WEBPACK_IMPORTED_MODULE_9__/* .hasEnded */ .hY)(facts, owner), 'Its run has ended.');
        const pull = facts.pull(owner.number);
        if (!pull.isOpen)
            return { isGone: true, isFinal: pull.isMerged, why: 'Its pull request is closed.' };
        const label = owner.label ?? facts.labelOf(name);
        if (label === undefined || !(0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_2__/* .carries */ .ED)(pull, label))
            return goneIf(label !== undefined, 'Its label is gone.');
        const isRefused = pullRefusal((0,_environment_js__WEBPACK_IMPORTED_MODULE_4__/* .environmentOf */ .p7)(facts, name, { label }), pull, [name]) !== undefined;
        return { ...goneIf(isRefused, 'Its pull request may no longer have it.'), isRefused };
    }
    catch (error) {
        if (!(error instanceof _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError))
            throw error;
        return { isGone: false, why: error.message };
    }
};
function groupsOf(env) {
    const all = env.names();
    const alone = new Set(all.filter((each) => env.byPackage || (0,_locks_js__WEBPACK_IMPORTED_MODULE_7__/* .isFrozenAlone */ .g6)(env, each)));
    return [all.filter((each) => !alone.has(each)), ...[...alone].map((each) => [each])].filter(({ length }) => length);
}
function blockerOf(facts, names, owner) {
    for (const lock of (0,_locks_js__WEBPACK_IMPORTED_MODULE_7__/* .rivalsOf */ .V6)(facts, names, owner)) {
        const { isGone, why } = verdictOn(facts, lock);
        if (!isGone)
            return { kind: 'held', lock, why };
    }
    return undefined;
}
function blockerFor(env, names, owner) {
    return blockerOf(env, names, owner) ?? names.map((name) => (0,_renames_js__WEBPACK_IMPORTED_MODULE_10__/* .inheritedFreeze */ .iZ)(env, name)).find(Boolean);
}


/***/ }),

/***/ 46008:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EI: () => (/* binding */ newPlan),
/* harmony export */   MM: () => (/* binding */ checkRules),
/* harmony export */   S$: () => (/* binding */ RulesChangedError),
/* harmony export */   TZ: () => (/* binding */ checkDeclared),
/* harmony export */   W1: () => (/* binding */ configOf),
/* harmony export */   ez: () => (/* binding */ REASONS),
/* harmony export */   kz: () => (/* binding */ register),
/* harmony export */   qQ: () => (/* binding */ hashOf),
/* harmony export */   tw: () => (/* binding */ configured)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _github_runs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92499);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2453);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16822);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67168);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34628);
/* harmony import */ var _obstacle_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(77078);
/* harmony import */ var _updates_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(81005);
// src/deploy/model/decide/config.ts








const REASONS = ['pull-request', 'default-branch', 'branch', 'hand-over', 'rollback', 'order', 'pin'];
class RulesChangedError extends _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError {
}
function newPlan(earlier = {}) {
    const lists = ['requested', 'granted', 'blocked', 'deployments', 'remarks', 'warnings'];
    return Object.fromEntries(lists.map((key) => [key, earlier[key]?.slice() ?? []]));
}
function hashOf(rules) {
    const characters = rules && JSON.stringify(rules).split('');
    return characters?.reduce((hash, character) => (Math.imul(hash, 31) + character.charCodeAt(0)) | 0, 0);
}
function configOf(facts, request) {
    const { caller } = facts;
    const { byPackage } = request;
    const rules = (0,_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .rulesOf */ .fD)(facts);
    const scope = (0,_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .scopeUnder */ .ni)(rules, request);
    const isDeclared = Boolean(rules?.environments.length);
    const hasQueue = request.hasQueue || isDeclared;
    const workflow = caller.workflow ?? (hasQueue ? (0,_github_runs_js__WEBPACK_IMPORTED_MODULE_1__/* .workflowFile */ .EY)((0,_facts_js__WEBPACK_IMPORTED_MODULE_4__/* .orElse */ .N)(() => facts.run(caller.run).path, undefined)) : undefined);
    const ignored = isDeclared ? request.environments.filter((name) => !(0,_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .declarationOf */ .MI)(facts, name)) : [];
    const why = 'which is left out, since zerv.toml declares the environments and not that one';
    const warnings = ignored.map((name) => `The input environments names ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name)}, ${why}.`);
    if (hasQueue && workflow === undefined)
        warnings.push("This workflow's file is unknown, so no run can be dispatched. Grant `actions: write`.");
    for (const name of isDeclared ? [] : request.rules.keys())
        (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .knownName */ .$G)('environment in allowed-branches or require:', name, scope.environments);
    const siblings = (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .environmentsIn */ .Ib)({ ...scope, services: [] }).map(({ name }) => (0,_format_js__WEBPACK_IMPORTED_MODULE_5__/* .folderOf */ .yS)(name));
    const canDispatch = hasQueue && workflow !== undefined;
    const shared = { workflow, siblings, rulesHash: hashOf(rules), byPackage, hasQueue: canDispatch };
    const environments = scope.environments.flatMap((environment) => {
        const declared = (0,_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .declarationOf */ .MI)(facts, environment);
        const { allowedBranches, require = [] } = declared ?? request.rules.get((0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .fold */ .AU)(environment)) ?? {};
        const own = { allowedBranches: allowedBranches && [...allowedBranches], require: [...require] };
        const services = byPackage ? [] : (declared?.services ?? scope.services);
        return (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .environmentsIn */ .Ib)({ ...scope, environments: [environment], services }).map(({ name, label, locks }) => {
            const settings = { label, ...shared, ...own, services: (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .servicesOf */ .Yj)(locks) };
            return { name, label, settings, branch: declared?.branch, picked: declared?.services };
        });
    });
    const rollback = request.rollback.map((name) => (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .knownName */ .$G)('environment in rollback:', name, scope.environments));
    return { ...request, ...scope, environments, rollback, hasQueue, isDeclared, workflow, warnings };
}
function checkDeclared(facts, { environments, isDeclared }) {
    if (!isDeclared)
        return;
    for (const { name, branch } of (0,_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .rulesOf */ .fD)(facts)?.environments ?? [])
        (0,_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .refuseUnknownBranch */ .Db)(facts, name, branch);
    const damaged = !facts.caller.event.payload.pull_request && environments.find(({ name }) => facts.stored(name).isUnreadable);
    if (!damaged)
        return;
    throw (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_6__/* .userError */ .IF) `Nothing is deployed while the deployment state of ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(damaged.name.key)} cannot be read. Upgrade this action, or delete refs/${(0,_format_js__WEBPACK_IMPORTED_MODULE_5__/* .stateRef */ .dZ)((0,_format_js__WEBPACK_IMPORTED_MODULE_5__/* .folderOf */ .yS)(damaged.name))}.`;
}
function settingsOf({ checkout }, { name, settings, picked }) {
    if (!settings.byPackage)
        return settings;
    const services = [...(checkout?.packages(picked).names ?? [])];
    (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .environmentsIn */ .Ib)({ prefix: name.prefix, labelPrefix: '', environments: [name.environment], services });
    return { ...settings, services };
}
function configured(facts, environment) {
    return (0,_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .environmentOf */ .p7)(facts, environment.name, settingsOf(facts, environment));
}
function checkRules(facts, { settings }) {
    if (hashOf((0,_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .rulesOf */ .fD)(facts)) !== settings.rulesHash)
        throw new RulesChangedError('zerv.toml keeps changing. Run this again.');
}
function register(draft, environment, isTip) {
    checkRules(draft, environment);
    const { name, picked } = environment;
    const settings = settingsOf(draft, environment);
    const isListed = picked !== undefined && (isTip || !settings.byPackage);
    const isReplaced = ({ workflow, services }) => isListed || (isTip && workflow === settings.workflow && [...services, ...settings.services].includes(''));
    const state = draft.edit(name);
    if ((0,_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .declarationOf */ .MI)(draft, name.environment))
        _updates_js__WEBPACK_IMPORTED_MODULE_7__/* .replaceServices */ .RZ(state, state.pipelines.filter(isReplaced), settings);
    _updates_js__WEBPACK_IMPORTED_MODULE_7__/* .registerPipeline */ .C1(state, settings, isTip);
    return (0,_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .environmentOf */ .p7)(draft, name, settings);
}


/***/ }),

/***/ 86808:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FA: () => (/* binding */ checkSharing),
/* harmony export */   PC: () => (/* binding */ addDeployment),
/* harmony export */   XI: () => (/* binding */ buildsFor)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2453);
/* harmony import */ var _desired_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87717);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89779);
/* harmony import */ var _trigger_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72559);
/* harmony import */ var _updates_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81005);
// src/deploy/model/decide/deployments.ts






const MAX_MATRIX_JOBS = 256;
function checkSharing(env, name, commit, plan) {
    const [own, other] = [(0,_trigger_js__WEBPACK_IMPORTED_MODULE_4__/* .triggeredWorkflow */ .dP)(env.caller), (0,_history_js__WEBPACK_IMPORTED_MODULE_3__/* .knownOf */ .bz)((0,_history_js__WEBPACK_IMPORTED_MODULE_3__/* .historyOf */ .om)(env, name), commit).workflow];
    if (own === undefined || other === undefined || own === other || env.caller.attempt > 1)
        return;
    const text = `The workflows ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(other)} and ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(own)} both deploy ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name.key)}, and only the first to come gets each commit. Give each workflow its own name in services, or its own lock-prefix.`;
    if (env.queueWorkflow !== undefined && commit.source === 'default')
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(text);
    plan.warnings.push(text);
}
function isRepeated(env, { name, state }, target, { reason }) {
    const history = (0,_history_js__WEBPACK_IMPORTED_MODULE_3__/* .historyOf */ .om)(env, name);
    const { run } = env.caller;
    if (state === 'pending')
        return env.queueWorkflow === undefined || (0,_history_js__WEBPACK_IMPORTED_MODULE_3__/* .pendingOf */ .lc)(history, target)?.run === run;
    if (state === 'deploying')
        return reason === 'rollback' || history.starts.every((start) => start.run === run);
    const ran = history.running?.sha === target.sha ? history.running.version : undefined;
    return state === 'in sync' && reason === 'rollback' && Boolean(ran && target.version) && ran !== target.version;
}
function addDeployment(env, desired, request, plan) {
    const { name, state, target, waitsFor } = desired;
    const { reason } = request;
    if (waitsFor)
        plan.remarks.push({ text: waitsFor(_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote) });
    if (!target || !((0,_desired_state_js__WEBPACK_IMPORTED_MODULE_2__/* .isDue */ .nZ)(state, request.isAsked) || isRepeated(env, desired, target, request))) {
        if (target && desired.isUnchanged && !request.isLate)
            _updates_js__WEBPACK_IMPORTED_MODULE_5__/* .markUnchanged */ .tm(_updates_js__WEBPACK_IMPORTED_MODULE_5__/* .serviceOf */ .z5(env, name), target);
        plan.remarks.push({ name, state, text: (desired.reason ?? waitsFor)?.(_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote) ?? '' });
        return false;
    }
    const { sha, source, version, pep440, 'docker-tag': dockerTag } = target;
    const { run, attempt, event } = env.caller;
    const unversioned = `The deployment of ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(sha)} has no version, since plan has no checkout. Add actions/checkout before it.`;
    if (version === undefined && sha !== event.sha && typeof source !== 'number')
        plan.warnings.push(unversioned);
    const isFull = plan.deployments.length >= MAX_MATRIX_JOBS;
    const isDeferred = isFull && env.queueWorkflow !== undefined && !target.command && reason !== 'rollback';
    const fix = isDeferred ? 'so the others follow in another run' : 'and this plan has more. Deploy fewer at once';
    if (isFull)
        plan.warnings.push(`A matrix takes at most ${MAX_MATRIX_JOBS} jobs, ${fix}.`);
    const workflow = (0,_trigger_js__WEBPACK_IMPORTED_MODULE_4__/* .triggeredWorkflow */ .dP)(env.caller);
    const pending = { sha, source, version, workflow, ...(!isDeferred && { run, attempt }) };
    if (env.pipeline() || version !== undefined)
        _updates_js__WEBPACK_IMPORTED_MODULE_5__/* .markPending */ .Pe(_updates_js__WEBPACK_IMPORTED_MODULE_5__/* .serviceOf */ .z5(env, name), pending);
    const place = { environment: name.environment, service: name.service || undefined };
    if (!isDeferred)
        plan.deployments.push({ ...place, sha, version, pep440, 'docker-tag': dockerTag, reason });
    return !isDeferred;
}
function buildsFor(facts, environments, { deployments }) {
    const builds = new Map();
    for (const { service, sha, version, pep440, 'docker-tag': tag } of deployments) {
        const hasRun = ({ name }) => (0,_history_js__WEBPACK_IMPORTED_MODULE_3__/* .succeededAs */ .k4)((0,_history_js__WEBPACK_IMPORTED_MODULE_3__/* .historyOf */ .om)(facts, (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(name, service)), sha) === (version ?? '');
        if (!environments.some(hasRun))
            builds.set(`${sha} ${version} ${service}`, { service, sha, version, pep440, 'docker-tag': tag });
    }
    return [...builds.values()];
}


/***/ }),

/***/ 70180:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Iz: () => (/* binding */ releaseOfStale),
/* harmony export */   SD: () => (/* binding */ dispatchesFor),
/* harmony export */   lj: () => (/* binding */ recover)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _github_pulls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16669);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2453);
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37482);
/* harmony import */ var _desired_state_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87717);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(16822);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(67168);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(34628);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(89779);
/* harmony import */ var _holds_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(80553);
/* harmony import */ var _locks_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(50031);
/* harmony import */ var _obstacle_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(77078);
/* harmony import */ var _progress_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(97732);
/* harmony import */ var _queue_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(89016);
/* harmony import */ var _trigger_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(72559);
/* harmony import */ var _updates_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(81005);
// src/deploy/model/decide/dispatch.ts

















function willDispatchNext(facts, name) {
    const { pendingDeployments } = (0,_history_js__WEBPACK_IMPORTED_MODULE_8__/* .historyOf */ .om)(facts, name);
    const own = pendingDeployments?.find((each) => `${each.run}/${each.attempt}` === (0,_history_js__WEBPACK_IMPORTED_MODULE_8__/* .attemptKey */ .jX)(facts.caller));
    if (own && (typeof own.source === 'number' || (0,_progress_js__WEBPACK_IMPORTED_MODULE_12__/* .pendingProgress */ .HM)(facts, name, own) === 'pending'))
        return true;
    return (0,_progress_js__WEBPACK_IMPORTED_MODULE_12__/* .inProgress */ .Vw)(facts, name).length > 0;
}
function hasHadItsRun(env, name, target) {
    const history = (0,_history_js__WEBPACK_IMPORTED_MODULE_8__/* .historyOf */ .om)(env, name);
    const { sha, source } = target;
    const last = (history.lastFailure ?? history.running)?.source;
    if (typeof source === 'number')
        return (0,_history_js__WEBPACK_IMPORTED_MODULE_8__/* .pendingOf */ .lc)(history, target) !== undefined || last !== source || (0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_1__/* .isReleasePull */ .hy)(env.pull(source));
    if (target.command || (0,_environment_js__WEBPACK_IMPORTED_MODULE_5__/* .isGated */ .m3)(env) || typeof last === 'number')
        return true;
    return !(last === 'other' && history.newest === sha) && env.pipeline()?.planned?.includes(sha) === true;
}
function isPushComing(env, name, { sha, source, command }) {
    const { event } = env.caller;
    const tips = env.pipeline()?.planned ?? [];
    if (source !== 'default' || command || sha !== env.tip)
        return false;
    if (tips.includes(sha) || (event.name === 'push' && event.sha === sha))
        return false;
    const { newest, running } = (0,_history_js__WEBPACK_IMPORTED_MODULE_8__/* .historyOf */ .om)(env, name);
    const pull = event.payload.pull_request;
    const isMerge = pull?.merged && event.name === 'pull_request' && event.sha === sha;
    if (isMerge && running?.source === pull.number && tips.at(-1) === newest)
        return true;
    return (0,_facts_js__WEBPACK_IMPORTED_MODULE_6__/* .orElse */ .N)(() => env.isPushRunning(env.queueWorkflow ?? '', sha), false);
}
function warningFor(env, desired, cause) {
    const { name, state, blocker, target, reason, waitsFor, isStalled, awaitsMerge } = desired;
    const left = (0,_desired_state_js__WEBPACK_IMPORTED_MODULE_4__/* .leftBehind */ .aU)(env, desired);
    if (left && (cause === 'schedule' || !awaitsMerge))
        return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_11__/* .text */ .Qq) `Its branch is not deployed to ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_11__/* .literal */ .eu)(env.name.key)}. ${left}`;
    const why = (0,_desired_state_js__WEBPACK_IMPORTED_MODULE_4__/* .needsRetry */ .Ij)(state) ? reason : isStalled && waitsFor;
    if (!why || (blocker && !target?.command) || cause !== 'schedule')
        return undefined;
    return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_11__/* .text */ .Qq) `${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_11__/* .literal */ .eu)(name.key)} needs attention. ${why}`;
}
function requeueHolders(env) {
    for (const lock of env.byPackage ? [] : (0,_locks_js__WEBPACK_IMPORTED_MODULE_10__/* .locksOf */ .aZ)(env, env.name)) {
        const { service } = lock.name;
        const pull = (0,_locks_js__WEBPACK_IMPORTED_MODULE_10__/* .pullOwning */ .Ys)(lock);
        if (!(0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .includesName */ .VH)(env.services, service) && (0,_history_js__WEBPACK_IMPORTED_MODULE_8__/* .pipelineFor */ .SX)(env.stored(env.name), [service]))
            continue;
        if (pull === undefined || (0,_locks_js__WEBPACK_IMPORTED_MODULE_10__/* .holdsAll */ .mA)(env, env.names(), pull) || env.queue()[0]?.pull === pull)
            continue;
        const { isGone, why } = (0,_claims_js__WEBPACK_IMPORTED_MODULE_3__/* .verdictOn */ .Hc)(env, lock);
        const names = isGone || why ? [] : (0,_queue_js__WEBPACK_IMPORTED_MODULE_13__/* .accessOf */ .YK)(env, env.pull(pull)).names;
        if (!(0,_locks_js__WEBPACK_IMPORTED_MODULE_10__/* .holdsAll */ .mA)(env, names, pull))
            _updates_js__WEBPACK_IMPORTED_MODULE_15__/* .enqueueFirst */ .Z0(env, { pull, services: (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .servicesOf */ .Yj)(names) });
    }
}
function whoIsNext(env, cause, warnings) {
    const next = [];
    const [promised, blocked] = [new Set(), new Set()];
    for (const waiter of env.queue()) {
        const { pull, services } = waiter;
        const names = env.names(services);
        const isBlocked = (0,_queue_js__WEBPACK_IMPORTED_MODULE_13__/* .waitOf */ .pE)(env, names, pull) !== undefined;
        const holdsPart = env.byPackage && !(0,_locks_js__WEBPACK_IMPORTED_MODULE_10__/* .holdsAll */ .mA)(env, names, pull) && (0,_locks_js__WEBPACK_IMPORTED_MODULE_10__/* .heldBy */ .Vr)(env, env.names(), pull).length > 0;
        if ((!isBlocked || cause === 'schedule') && !(0,_queue_js__WEBPACK_IMPORTED_MODULE_13__/* .stillWaits */ .BQ)(env, waiter))
            _updates_js__WEBPACK_IMPORTED_MODULE_15__/* .dismiss */ .X8(env, pull);
        else if (isBlocked && !holdsPart)
            blocked.add(pull);
        else if (cause === 'schedule' || !names.length || !(0,_locks_js__WEBPACK_IMPORTED_MODULE_10__/* .holdsAll */ .mA)(env, names, pull)) {
            const { head, branch } = env.pull(pull);
            const isLikely = (0,_queue_js__WEBPACK_IMPORTED_MODULE_13__/* .isReady */ .i_)(env, waiter);
            if (isLikely || isBlocked || cause !== 'run')
                next.push({ sha: head, branch, source: pull });
            for (const service of isLikely && !isBlocked ? services : [])
                promised.add((0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .fold */ .AU)(service));
        }
    }
    for (const name of env.names()) {
        if (promised.has((0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .fold */ .AU)(name.service)) || willDispatchNext(env, name))
            continue;
        const desired = (0,_desired_state_js__WEBPACK_IMPORTED_MODULE_4__/* .desiredState */ .Iq)((0,_environment_js__WEBPACK_IMPORTED_MODULE_5__/* .withoutCheckout */ .lB)(env), name);
        const { target, state } = desired;
        const warning = warningFor(env, desired, cause);
        if (warning)
            warnings.push(warning(_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote));
        if (!target || !(0,_desired_state_js__WEBPACK_IMPORTED_MODULE_4__/* .isDue */ .nZ)(state) || blocked.has(target.source) || next.some(({ source }) => source === target.source))
            continue;
        const mayWait = cause === 'run' && (state === 'cancelled' || !hasHadItsRun(env, name, target));
        if (!mayWait && !isPushComing(env, name, target))
            next.push(target);
    }
    return next;
}
function planDispatches(env, cause, progress, plan) {
    const { name: environment, queueWorkflow: workflow } = env;
    const { now, started, refusals, spared } = progress;
    if (workflow === undefined)
        return;
    for (const { target, reason, workflow: its } of refusals) {
        const made = its === workflow ? (0,_history_js__WEBPACK_IMPORTED_MODULE_8__/* .dispatchOf */ .W3)(env.pipeline(), target) : undefined;
        if (made?.at !== undefined)
            _updates_js__WEBPACK_IMPORTED_MODULE_15__/* .recordDispatch */ .Mo(env, { ...made, times: Math.max(0, made.times - 1), at: undefined, refusal: reason });
    }
    if (cause === 'schedule' && !(0,_trigger_js__WEBPACK_IMPORTED_MODULE_14__/* .isAboutChecks */ .RN)(env.caller))
        _updates_js__WEBPACK_IMPORTED_MODULE_15__/* .expireDispatches */ .QD(env, now, _queue_js__WEBPACK_IMPORTED_MODULE_13__/* .DISPATCH_TIMEOUT_MS */ .M5);
    if (cause !== 'run')
        requeueHolders(env);
    const tried = [...started.filter((call) => call.environment.key === environment.key), ...refusals];
    const next = whoIsNext(env, cause, plan.warnings);
    for (const { source, sha } of env.pipeline()?.dispatches.filter(({ at }) => at === now) ?? [])
        if (!next.some((target) => target.source === source))
            next.push({ source, sha, branch: typeof source === 'number' ? env.pull(source).branch : env.branch });
    for (const target of next) {
        const { source, sha, branch } = target;
        const earlier = (0,_history_js__WEBPACK_IMPORTED_MODULE_8__/* .dispatchOf */ .W3)(env.pipeline(), target);
        const { times = 0, refusal, at } = earlier ?? {};
        const wasTried = tried.some((call) => call.workflow === workflow && (0,_history_js__WEBPACK_IMPORTED_MODULE_8__/* .isSameCommit */ .sw)(call.target, target));
        if (wasTried || (0,_history_js__WEBPACK_IMPORTED_MODULE_8__/* .isSameCommit */ .sw)(spared, target) || (at !== now && (0,_queue_js__WEBPACK_IMPORTED_MODULE_13__/* .isAwaited */ .AJ)(env, earlier)))
            continue;
        if (at !== now && times < _queue_js__WEBPACK_IMPORTED_MODULE_13__/* .MAX_DISPATCHES */ .i4)
            _updates_js__WEBPACK_IMPORTED_MODULE_15__/* .recordDispatch */ .Mo(env, { source, sha, times: times + 1, at: now, refusal });
        const warning = (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_11__/* .text */ .Qq) `${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_11__/* .literal */ .eu)(branch)} was dispatched ${_queue_js__WEBPACK_IMPORTED_MODULE_13__/* .MAX_DISPATCHES */ .i4} times for ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_11__/* .literal */ .eu)(environment.key)} and did not deploy, so it is left alone. ${refusal ?? (0,_queue_js__WEBPACK_IMPORTED_MODULE_13__/* .howToRun */ .RG)(workflow, branch)}`;
        if (at === now || times < _queue_js__WEBPACK_IMPORTED_MODULE_13__/* .MAX_DISPATCHES */ .i4)
            plan.calls.push({ environment, workflow, target });
        else if (cause === 'schedule')
            plan.warnings.push(warning(_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote));
    }
}
function dispatchesFor(draft, causes, progress) {
    const all = causes.flatMap(([name, cause]) => (0,_environment_js__WEBPACK_IMPORTED_MODULE_5__/* .byWorkflow */ .d)(draft, name).map((env) => ({ env, cause })));
    for (const { env } of all) {
        const effect = releaseOfStale(draft, (0,_holds_js__WEBPACK_IMPORTED_MODULE_9__/* .expireHolds */ .K_)(env));
        if (effect)
            return { effect };
    }
    const plan = { calls: [], warnings: [] };
    for (const { env, cause } of all)
        planDispatches(env, cause, progress, plan);
    return { answer: plan };
}
function releaseOfStale(facts, locks) {
    const first = locks.find((lock) => (0,_claims_js__WEBPACK_IMPORTED_MODULE_3__/* .verdictOn */ .Hc)(facts, lock).isGone);
    const owner = first?.file?.owner;
    if (!owner)
        return undefined;
    const own = locks.filter((lock) => (0,_format_js__WEBPACK_IMPORTED_MODULE_7__/* .folderOf */ .yS)(lock.name) === (0,_format_js__WEBPACK_IMPORTED_MODULE_7__/* .folderOf */ .yS)(first.name) && (0,_locks_js__WEBPACK_IMPORTED_MODULE_10__/* .isOwnedBy */ .D0)(lock, owner));
    const names = (0,_locks_js__WEBPACK_IMPORTED_MODULE_10__/* .namesOf */ .eZ)(own.filter((lock) => (0,_claims_js__WEBPACK_IMPORTED_MODULE_3__/* .verdictOn */ .Hc)(facts, lock).isGone));
    return { kind: 'release', names, owner, judge: _claims_js__WEBPACK_IMPORTED_MODULE_3__/* .verdictOn */ .Hc };
}
function missedBy(env, pull) {
    const waiter = (0,_queue_js__WEBPACK_IMPORTED_MODULE_13__/* .waiterOf */ .sQ)(env, pull.number);
    if (waiter)
        return env.byPackage && waiter.head !== pull.head ? [] : undefined;
    const { names } = (0,_queue_js__WEBPACK_IMPORTED_MODULE_13__/* .accessOf */ .YK)((0,_environment_js__WEBPACK_IMPORTED_MODULE_5__/* .withoutCheckout */ .lB)(env), pull, env.names());
    if ((0,_locks_js__WEBPACK_IMPORTED_MODULE_10__/* .holdsAll */ .mA)(env, names, pull.number))
        return undefined;
    if (!env.byPackage)
        return (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .servicesOf */ .Yj)(names);
    return names.length < env.services.length ? undefined : [];
}
function recover(draft, scope, names) {
    const queued = names.flatMap((name) => (0,_environment_js__WEBPACK_IMPORTED_MODULE_5__/* .byWorkflow */ .d)(draft, name)).filter((env) => env.queueWorkflow !== undefined);
    const open = queued.length ? draft.openPulls() : [];
    const effect = releaseOfStale(draft, (0,_locks_js__WEBPACK_IMPORTED_MODULE_10__/* .locksIn */ .w$)(draft, scope));
    if (effect)
        return { effect };
    const concerned = [];
    for (const env of queued) {
        for (const number of new Set((0,_history_js__WEBPACK_IMPORTED_MODULE_8__/* .evictionsIn */ .Y2)(draft.stored(env.name))))
            (0,_holds_js__WEBPACK_IMPORTED_MODULE_9__/* .readmit */ .nB)(draft, env.name, env.label, number);
        for (const pull of open.filter((each) => (0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_1__/* .carries */ .ED)(each, env.label))) {
            concerned.push([env.name, pull.number]);
            const services = missedBy(env, pull);
            if (services)
                _updates_js__WEBPACK_IMPORTED_MODULE_15__/* .enqueue */ .Z2(env, { pull: pull.number, services });
        }
    }
    return { answer: concerned };
}


/***/ }),

/***/ 88333:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LJ: () => (/* binding */ OUTDATED),
/* harmony export */   Ve: () => (/* binding */ enter),
/* harmony export */   kc: () => (/* binding */ unlistedFor),
/* harmony export */   qG: () => (/* binding */ leave)
/* harmony export */ });
/* harmony import */ var _github_pulls_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16669);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2453);
/* harmony import */ var _desired_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87717);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34628);
/* harmony import */ var _gates_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18591);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(89779);
/* harmony import */ var _holds_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(80553);
/* harmony import */ var _locks_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(50031);
/* harmony import */ var _obstacle_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(77078);
/* harmony import */ var _queue_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(89016);
/* harmony import */ var _trigger_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(72559);
/* harmony import */ var _updates_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(81005);
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(46008);
/* harmony import */ var _deployments_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(86808);
// src/deploy/model/decide/pull.ts














function wasAwaited(env, { number, sha }) {
    return (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .dispatchOf */ .W3)(env.pipeline(), { sha, source: number })?.at !== undefined;
}
function accessIn(env, run) {
    const pull = env.pull(run.number);
    return (0,_queue_js__WEBPACK_IMPORTED_MODULE_9__/* .accessOf */ .YK)(env, pull, [], run.sha === pull.head && (0,_trigger_js__WEBPACK_IMPORTED_MODULE_10__/* .isAsked */ .D6)(env.caller, env.label, wasAwaited(env, run)));
}
function spareLocks(facts, config, environment, run) {
    const { name, settings } = environment;
    const named = settings.services.map((service) => (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(name, service));
    const all = config.byPackage || config.isDeclared ? (0,_locks_js__WEBPACK_IMPORTED_MODULE_7__/* .locksOf */ .aZ)(facts, name) : (0,_locks_js__WEBPACK_IMPORTED_MODULE_7__/* .locksNamed */ .yM)(facts, named);
    const [own, pull] = [all.filter((lock) => (0,_locks_js__WEBPACK_IMPORTED_MODULE_7__/* .pullOwning */ .Ys)(lock) === run.number), facts.pull(run.number)];
    if (own.length && pull.isOpen)
        (0,_config_js__WEBPACK_IMPORTED_MODULE_12__/* .checkRules */ .MM)(facts, environment);
    if (!own.length || !(0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_0__/* .carries */ .ED)(pull, environment.label))
        return own;
    const env = (0,_config_js__WEBPACK_IMPORTED_MODULE_12__/* .configured */ .tw)(facts, environment);
    const { names, obstacle } = accessIn(env, run);
    if (obstacle?.kind === 'refused')
        return own;
    if ((0,_queue_js__WEBPACK_IMPORTED_MODULE_9__/* .isBehind */ .Jm)(env, pull))
        return [];
    if (env.byPackage && obstacle && !(0,_locks_js__WEBPACK_IMPORTED_MODULE_7__/* .holdsAll */ .mA)(facts, names, run.number))
        return own;
    return own.filter((lock) => !names.some(({ key }) => (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameName */ .yS)(key, lock.name.key)));
}
function releaseOf(facts, config, run) {
    for (const environment of config.environments) {
        const names = spareLocks(facts, config, environment, run).map(({ name }) => name);
        const judge = (now, { name }) => {
            const { isOpen, isMerged } = now.pull(run.number);
            const isGone = !isOpen || spareLocks(now, config, environment, run).some((lock) => lock.name.branch === name.branch);
            return { isGone, isFinal: isMerged };
        };
        if (names.length)
            return { kind: 'release', names, owner: { kind: 'pull', number: run.number }, judge };
    }
    return undefined;
}
function leave(draft, config, run, freed) {
    if (freed.length)
        draft.folders();
    const pull = draft.pull(run.number);
    const unlabelled = config.environments.filter(({ label }) => !(0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_0__/* .carries */ .ED)(pull, label));
    const effect = releaseOf(draft, { ...config, environments: unlabelled }, run);
    if (effect)
        return { effect };
    const isExpected = ({ name, label }) => (0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_0__/* .carries */ .ED)(pull, label) &&
        draft.stored(name).state.pipelines.some((each) => (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .dispatchOf */ .W3)(each, { sha: run.sha, source: run.number })?.at);
    const mayBeInVain = (0,_trigger_js__WEBPACK_IMPORTED_MODULE_10__/* .isDispatch */ .Lc)(draft.caller) && !config.environments.some(isExpected);
    for (const { name, label } of unlabelled) {
        const hadLabel = (0,_trigger_js__WEBPACK_IMPORTED_MODULE_10__/* .isAboutLabel */ .Wc)(draft.caller, label) || (0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_0__/* .carries */ .ED)({ ...pull, isOpen: true }, label);
        if (!hadLabel && !mayBeInVain && !freed.includes((0,_format_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(name)))
            continue;
        (0,_holds_js__WEBPACK_IMPORTED_MODULE_6__/* .readmit */ .nB)(draft, name, label, run.number);
        for (const { services, label: its } of draft.stored(name).state.pipelines)
            if ((0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameName */ .yS)(its, label))
                _updates_js__WEBPACK_IMPORTED_MODULE_11__/* .dismiss */ .X8({ ...draft, name, services }, run.number);
    }
    return { answer: undefined };
}
function unlistedFor(facts, config, label) {
    const { prefix, labelPrefix, environments, workflow } = config;
    const isListed = environments.some((environment) => (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameName */ .yS)(environment.label, label));
    if (config.isDeclared || isListed || !label.toLowerCase().startsWith(labelPrefix.toLowerCase()))
        return undefined;
    const name = (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(prefix, label.slice(labelPrefix.length));
    const pipeline = facts.stored(name).state.pipelines.find((each) => (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameName */ .yS)(each.label, label) && !each.isRetired);
    if (!pipeline)
        return undefined;
    const inUse = environments.filter((own) => facts.stored(own.name).state.pipelines.some((each) => !each.isRetired));
    const isSibling = !inUse.length || inUse.some((own) => pipeline.siblings?.includes((0,_format_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(own.name)) ?? true);
    return { name, services: pipeline.services, isOutdated: pipeline.workflow === workflow && isSibling };
}
const OUTDATED = "This branch's workflow is older than the environment. Merge the default branch into it.";
function noteOutdated(draft, config, { labels, number, head, isOpen }) {
    const unlisted = isOpen && (0,_trigger_js__WEBPACK_IMPORTED_MODULE_10__/* .isDispatch */ .Lc)(draft.caller) ? labels.flatMap((label) => unlistedFor(draft, config, label) ?? []) : [];
    const outdated = unlisted.filter(({ isOutdated }) => isOutdated);
    const dispatch = { source: number, sha: head, times: _queue_js__WEBPACK_IMPORTED_MODULE_9__/* .MAX_DISPATCHES */ .i4, refusal: OUTDATED };
    for (const each of outdated)
        _updates_js__WEBPACK_IMPORTED_MODULE_11__/* .recordDispatch */ .Mo({ ...draft, ...each }, dispatch);
    return outdated.map(({ name }) => name);
}
function keepPlace(env, pull, { names, obstacle }) {
    if (env.queueWorkflow === undefined || ((0,_queue_js__WEBPACK_IMPORTED_MODULE_9__/* .isBehind */ .Jm)(env, pull) && obstacle?.kind !== 'refused'))
        return;
    const head = env.byPackage ? pull.head : undefined;
    if ((0,_locks_js__WEBPACK_IMPORTED_MODULE_7__/* .holdsAll */ .mA)(env, names, pull.number))
        _updates_js__WEBPACK_IMPORTED_MODULE_11__/* .dequeue */ .Rg(env, pull.number);
    else
        _updates_js__WEBPACK_IMPORTED_MODULE_11__/* .enqueue */ .Z2(env, { pull: pull.number, services: (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .servicesOf */ .Yj)(names), head, stamp: (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .attemptKey */ .jX)(env.caller) });
    if (!obstacle && !names.length)
        _updates_js__WEBPACK_IMPORTED_MODULE_11__/* .markNoPackageChanges */ .OX(env, pull.head);
}
function enter(draft, config, run) {
    const { number, sha } = run;
    const { caller } = draft;
    const pull = draft.pull(run.number);
    const requested = config.environments.filter(({ label }) => (0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_0__/* .carries */ .ED)(pull, label));
    for (const { name, label } of requested)
        (0,_holds_js__WEBPACK_IMPORTED_MODULE_6__/* .readmit */ .nB)(draft, name, label, number);
    const effect = releaseOf(draft, config, run);
    if (effect)
        return { effect };
    const accesses = new Map();
    for (const environment of requested) {
        const env = (0,_config_js__WEBPACK_IMPORTED_MODULE_12__/* .configured */ .tw)(draft, environment);
        const first = accessIn(env, run);
        if (first.obstacle?.kind === 'held')
            (0,_holds_js__WEBPACK_IMPORTED_MODULE_6__/* .expireHolds */ .K_)(env, first.names, number);
        const { names, obstacle } = accessIn(env, run);
        const claim = (0,_trigger_js__WEBPACK_IMPORTED_MODULE_10__/* .runClaim */ .ow)(caller, { kind: 'pull', number, label: environment.label }, pull.branch);
        if (!obstacle && !(0,_queue_js__WEBPACK_IMPORTED_MODULE_9__/* .isBehind */ .Jm)(env, pull) && !(0,_locks_js__WEBPACK_IMPORTED_MODULE_7__/* .hasTaken */ .kE)(env, names, claim.owner))
            return { effect: { kind: 'take', names, claim } };
        accesses.set(environment, { names, obstacle });
    }
    const plan = { ...(0,_config_js__WEBPACK_IMPORTED_MODULE_12__/* .newPlan */ .EI)(), requested, wanted: new Map(), affected: noteOutdated(draft, config, pull) };
    const target = { sha, source: number, branch: pull.branch };
    for (const [environment, { names, obstacle }] of accesses) {
        const env = (0,_config_js__WEBPACK_IMPORTED_MODULE_12__/* .register */ .kz)(draft, environment, false);
        const isAwaited = wasAwaited(env, run);
        keepPlace(env, pull, { names, obstacle });
        _updates_js__WEBPACK_IMPORTED_MODULE_11__/* .markArrived */ .tC(env, target);
        plan.wanted.set(environment, names);
        if (obstacle)
            plan.blocked.push({ environment, obstacle });
        else
            plan.granted.push(environment);
        if ((0,_queue_js__WEBPACK_IMPORTED_MODULE_9__/* .isBehind */ .Jm)(env, pull) || (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .isTemporary */ .ey)(obstacle))
            plan.affected.push(environment.name);
        const reason = (0,_trigger_js__WEBPACK_IMPORTED_MODULE_10__/* .isAutomaticDispatch */ .Ae)(caller, isAwaited) ? 'hand-over' : 'pull-request';
        for (const name of obstacle || (0,_queue_js__WEBPACK_IMPORTED_MODULE_9__/* .isBehind */ .Jm)(env, pull) || !sha ? [] : names) {
            (0,_deployments_js__WEBPACK_IMPORTED_MODULE_13__/* .checkSharing */ .FA)(env, name, target, plan);
            const version = (0,_gates_js__WEBPACK_IMPORTED_MODULE_4__/* .verifiedVersion */ .N9)(env, name, sha) ?? config.version;
            const desired = (0,_desired_state_js__WEBPACK_IMPORTED_MODULE_2__/* .desiredState */ .Iq)(env, name, { ...target, version });
            (0,_deployments_js__WEBPACK_IMPORTED_MODULE_13__/* .addDeployment */ .PC)(env, desired, { reason, isAsked: (0,_trigger_js__WEBPACK_IMPORTED_MODULE_10__/* .isAsked */ .D6)(caller, env.label, isAwaited) }, plan);
        }
    }
    return { answer: plan };
}


/***/ }),

/***/ 87717:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ij: () => (/* binding */ needsRetry),
/* harmony export */   Iq: () => (/* binding */ desiredState),
/* harmony export */   aU: () => (/* binding */ leftBehind),
/* harmony export */   nZ: () => (/* binding */ isDue)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _github_pulls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16669);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2453);
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37482);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16822);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(67168);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(89779);
/* harmony import */ var _locks_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(50031);
/* harmony import */ var _obstacle_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(77078);
/* harmony import */ var _progress_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(97732);
/* harmony import */ var _queue_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(89016);
/* harmony import */ var _refusals_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(7282);
/* harmony import */ var _targets_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(85445);
// src/deploy/model/desired-state.ts














const STATES = {
    'in sync': 'never',
    due: 'always',
    interrupted: 'always',
    cancelled: 'always',
    pending: 'on request',
    deploying: 'never',
    failed: 'on request',
    rejected: 'on request',
    barred: 'on request',
    'rolled back': 'never',
    waiting: 'never',
    frozen: 'never',
    held: 'never',
};
function isDue(state, isAsked = false) {
    return STATES[state] === 'always' || (isAsked && STATES[state] === 'on request');
}
function needsRetry(state) {
    return STATES[state] === 'on request' && state !== 'pending';
}
function isUnchangedIn(env, name, target) {
    const history = (0,_history_js__WEBPACK_IMPORTED_MODULE_6__/* .historyOf */ .om)(env, name);
    const running = (0,_history_js__WEBPACK_IMPORTED_MODULE_6__/* .surelyRunning */ .I4)(history);
    if (!env.byPackage || !running || (0,_history_js__WEBPACK_IMPORTED_MODULE_6__/* .runs */ .Np)(history, target) || !(0,_history_js__WEBPACK_IMPORTED_MODULE_6__/* .isSameSource */ .E6)(running.source, target.source))
        return false;
    if (target.isUnresolved || (0,_history_js__WEBPACK_IMPORTED_MODULE_6__/* .isRetagged */ .Eb)(running.version, target.version))
        return false;
    return env.checkout?.differing(running.sha, target.sha)?.has(name.service) === false;
}
function needsExactCommit(env, name, { sha, source }) {
    if (typeof source !== 'number' || !env.byPackage || (0,_history_js__WEBPACK_IMPORTED_MODULE_6__/* .historyOf */ .om)(env, name).running?.sha === sha)
        return false;
    return (0,_environment_js__WEBPACK_IMPORTED_MODULE_4__/* .downstreamOf */ .k1)(env, name).some((next) => (0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_1__/* .carries */ .ED)(env.pull(source), (0,_environment_js__WEBPACK_IMPORTED_MODULE_4__/* .labelFor */ .gt)(env, next.environment)));
}
function reasonFor(env, name, state, target) {
    const history = (0,_history_js__WEBPACK_IMPORTED_MODULE_6__/* .historyOf */ .om)(env, name);
    const [sha, run = ''] = [(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(target.sha), (0,_history_js__WEBPACK_IMPORTED_MODULE_6__/* .pendingOf */ .lc)(history, target)?.run];
    const command = (verb, ...ref) => (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .commandText */ .jt)(verb, (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .pathOf */ .XM)(env.byPackage ? name : env.name), ...ref);
    const ran = history.running?.sha === target.sha ? history.running.version : undefined;
    if (state === 'in sync' && ran && (target.version ?? ran) !== ran)
        return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .text */ .Qq) `It runs ${sha} already, as ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .literal */ .eu)(ran)}. It is deployed again if it gains a tag.`;
    if (state === 'in sync')
        return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .text */ .Qq) `It runs ${sha} already.`;
    if (state === 'deploying')
        return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .text */ .Qq) `Run ${(0,_progress_js__WEBPACK_IMPORTED_MODULE_9__/* .inProgress */ .Vw)(env, name)[0]?.run} is deploying there now.`;
    if (state === 'pending' && run !== env.caller.run && (0,_facts_js__WEBPACK_IMPORTED_MODULE_5__/* .orElse */ .N)(() => env.run(run).status === 'waiting', false))
        return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .text */ .Qq) `Run ${run} waits for a reviewer. Open it, and press "Review deployments".`;
    if (state === 'pending')
        return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .text */ .Qq) `Run ${run} is about to deploy ${sha}.`;
    if (state === 'failed')
        return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .text */ .Qq) `${sha} failed there. To try it again, re-run the failed jobs of ${history.lastFailure?.sha === target.sha ? `run ${history.lastFailure.run}` : 'its run'}, or push a fix.${env.isDeclared && (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .text */ .Qq) ` To go back, ${command('rollback')}.`}`;
    if (state === 'rolled back')
        return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .text */ .Qq) `It was rolled back, and waits for a new commit of ${env.branchText}. To deploy ${sha} all the same, ${env.isDeclared ? command('deploy', sha) : 'roll back to that branch itself'}.`;
    if (env.queueWorkflow === undefined || !isDue(state))
        return (0,_progress_js__WEBPACK_IMPORTED_MODULE_9__/* .declineText */ .Kx)(state, target.sha, run, name);
    const lead = (0,_queue_js__WEBPACK_IMPORTED_MODULE_10__/* .isStuck */ .ZD)(env, (0,_history_js__WEBPACK_IMPORTED_MODULE_6__/* .dispatchOf */ .W3)(env.pipeline(), target))
        ? 'Its runs did not get as far as deploying.'
        : 'The next scheduled run dispatches it, or you can.';
    return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .text */ .Qq) `${lead} ${(0,_queue_js__WEBPACK_IMPORTED_MODULE_10__/* .howToRun */ .RG)(env.queueWorkflow, target.branch)}`;
}
function freezeReason({ isDeclared }, { lock, remedy }, target) {
    const lift = isDeclared && (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .text */ .Qq) ` To let deployments go on, ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .commandText */ .jt)('unfreeze', (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .pathOf */ .XM)(lock.name))}.`;
    return remedy ?? (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .text */ .Qq) `It is ${target ? `pinned to ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(target.sha)}` : 'frozen'}.${lift}`;
}
function stateFor(env, name, given) {
    const target = (0,_targets_js__WEBPACK_IMPORTED_MODULE_12__/* .withVersions */ .KY)(env, name, given);
    if (!target)
        return { name, state: 'waiting', reason: (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .text */ .Qq) `${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(given.sha)} does not have that package.` };
    const as = (state) => ({ name, target, state, reason: reasonFor(env, name, state, target) });
    const history = (0,_history_js__WEBPACK_IMPORTED_MODULE_6__/* .historyOf */ .om)(env, name);
    const isOutdated = history.redeployAfter !== undefined || needsExactCommit(env, name, target);
    const isUnchanged = !isOutdated && isUnchangedIn(env, name, target);
    const progress = isUnchanged ? 'in sync' : (0,_progress_js__WEBPACK_IMPORTED_MODULE_9__/* .progressOf */ .jA)(env, name, target, isOutdated);
    const known = progress === 'in sync' ? history.running : (0,_history_js__WEBPACK_IMPORTED_MODULE_6__/* .knownOf */ .bz)(history, target);
    const state = (0,_history_js__WEBPACK_IMPORTED_MODULE_6__/* .isRetagged */ .Eb)(known?.version, target.version) ? 'due' : progress;
    if (state === 'in sync' && !isUnchanged)
        return as(state);
    if (target.source === 'default' && !target.command && (0,_refusals_js__WEBPACK_IMPORTED_MODULE_11__/* .isRolledBackFrom */ .W8)(env, name, target.sha))
        return as('rolled back');
    const refusal = target.isUnresolved ? undefined : (0,_refusals_js__WEBPACK_IMPORTED_MODULE_11__/* .refusalOf */ .Of)(env, name, target);
    if (refusal)
        return { name, target, state: 'waiting', reason: refusal.message, checks: refusal.checks };
    return { ...as(state), isUnchanged };
}
function desiredState(env, name, requested) {
    if (requested)
        return stateFor(env, name, requested);
    const blocker = (0,_claims_js__WEBPACK_IMPORTED_MODULE_3__/* .blockerFor */ .wh)(env, [name]);
    const candidate = (0,_targets_js__WEBPACK_IMPORTED_MODULE_12__/* .targetOf */ .$r)(env, name, blocker);
    const found = candidate.target && stateFor(env, name, candidate.target);
    const desired = { name, blocker, ...candidate, ...found };
    if (blocker && (0,_locks_js__WEBPACK_IMPORTED_MODULE_7__/* .isFreeze */ .y1)(blocker.lock) && (found?.state ?? 'in sync') === 'in sync')
        return { ...desired, state: 'frozen', reason: freezeReason(env, blocker, candidate.target) };
    if (!found)
        return { ...desired, state: candidate.waitsFor || !blocker ? 'waiting' : 'held' };
    const others = blocker || env.byPackage || !isDue(found.state) ? [] : (0,_claims_js__WEBPACK_IMPORTED_MODULE_3__/* .groupsOf */ .c1)(env)[0];
    return (0,_claims_js__WEBPACK_IMPORTED_MODULE_3__/* .blockerOf */ .U$)(env, others ?? []) ? { ...desired, state: 'held', reason: undefined } : { ...desired, ...found };
}
function leftBehind(env, desired) {
    const { name, state, target, blocker, checks } = desired;
    const last = (0,_history_js__WEBPACK_IMPORTED_MODULE_6__/* .lastAttempt */ .mh)((0,_history_js__WEBPACK_IMPORTED_MODULE_6__/* .historyOf */ .om)(env, name));
    if (blocker || !last || (0,_history_js__WEBPACK_IMPORTED_MODULE_6__/* .isSameSource */ .E6)(last.source, 'default'))
        return undefined;
    const whose = typeof last.source === 'number' ? `pull request #${last.source}` : 'another branch or tag';
    const left = `It is left with ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(last.sha)} of ${whose}, because`;
    if (state === 'rolled back')
        return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .text */ .Qq) `${left} it was rolled back from ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(target?.sha ?? '')}, and ${env.branchText} has nothing newer for it. Roll it back again, or push a fix.`;
    if (desired.awaitsMerge)
        return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .text */ .Qq) `${left} the newest commits of ${env.branchText} have not passed its rules yet.`;
    if (state !== 'waiting' || !(env.isDeclared || checks))
        return undefined;
    return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .text */ .Qq) `${left} its rules let no commit of ${env.branchText} through yet.`;
}


/***/ }),

/***/ 16822:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Db: () => (/* binding */ refuseUnknownBranch),
/* harmony export */   MI: () => (/* binding */ declarationOf),
/* harmony export */   RX: () => (/* binding */ isRemoved),
/* harmony export */   _P: () => (/* binding */ activePipelines),
/* harmony export */   d: () => (/* binding */ byWorkflow),
/* harmony export */   fD: () => (/* binding */ rulesOf),
/* harmony export */   gt: () => (/* binding */ labelFor),
/* harmony export */   k1: () => (/* binding */ downstreamOf),
/* harmony export */   lB: () => (/* binding */ withoutCheckout),
/* harmony export */   m3: () => (/* binding */ isGated),
/* harmony export */   mX: () => (/* binding */ RulesError),
/* harmony export */   ni: () => (/* binding */ scopeUnder),
/* harmony export */   p7: () => (/* binding */ environmentOf)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2453);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89779);
/* harmony import */ var _obstacle_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77078);
// src/deploy/model/environment.ts




class RulesError extends _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError {
    mistake;
}
function rulesOf(facts) {
    const tip = facts.branches().get(facts.defaultBranch());
    return tip === undefined ? undefined : facts.rulesAt(tip);
}
function declarationOf(facts, environment) {
    return rulesOf(facts)?.environments.find(({ name }) => (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameName */ .yS)(name, environment));
}
function scopeUnder(rules, given) {
    const { lockPrefix: prefix = given.prefix, labelPrefix = given.labelPrefix, environments = [] } = rules ?? {};
    const names = environments.length ? environments.map(({ name }) => name) : given.environments;
    return { prefix, labelPrefix, environments: names, services: given.services };
}
function isRemoved(facts, { environment, prefix }) {
    const { environments = [], lockPrefix = prefix } = rulesOf(facts) ?? {};
    return environments.length > 0 && (!declarationOf(facts, environment) || !(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameName */ .yS)(prefix, lockPrefix));
}
function environmentOf(facts, name, given = {}) {
    const stored = (0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .pipelineFor */ .SX)(facts.stored(name), given.services ?? [name.service]);
    const { lockPrefix = name.prefix, labelPrefix } = rulesOf(facts) ?? {};
    const declared = (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameName */ .yS)(name.prefix, lockPrefix) ? declarationOf(facts, name.environment) : undefined;
    const sources = declared ? [declared] : [given, stored];
    const services = given.services ?? stored?.services ?? [name.service];
    const label = given.label ?? stored?.label ?? facts.labelOf(name) ?? `deploy-${name.environment}`;
    const queueWorkflow = stored?.hasQueue ? stored.workflow : undefined;
    const branch = declared?.branch ?? facts.defaultBranch();
    const otherBranch = branch === facts.defaultBranch() ? undefined : branch;
    const pipeline = () => (0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .pipelineFor */ .SX)(facts.stored(name), services);
    return {
        ...{ ...facts, name: (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(name), services, queueWorkflow, branch, otherBranch, pipeline },
        label: declared && labelPrefix !== undefined ? labelPrefix + name.environment : label,
        byPackage: given.byPackage ?? stored?.byPackage ?? false,
        allowedBranches: sources.flatMap((source) => (source?.allowedBranches ? [source.allowedBranches] : [])),
        require: [...new Set(sources.flatMap((source) => source?.require ?? []))],
        isDeclared: declared !== undefined,
        deploy: declared?.deploy ?? 'commits',
        after: declared?.after.map((upstream) => (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(name.prefix, upstream)) ?? [],
        holdFor: declared?.holdFor,
        branchText: otherBranch === undefined ? (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq) `the default branch` : (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq) `the branch ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .eu)(branch)}`,
        tip: facts.branches().get(branch),
        names: (some = services) => some.map((service) => (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(name, service)),
        queue: () => (queueWorkflow === undefined ? [] : (pipeline()?.queue ?? [])),
    };
}
function withoutCheckout(facts) {
    return { ...facts, checkout: undefined };
}
function activePipelines(facts, name) {
    const { pipelines } = facts.stored(name).state;
    const isReplaced = (pipeline, at) => pipelines.slice(at + 1).some(({ workflow, planned = [] }) => {
        const isApart = planned.length > 0 && !planned.some((tip) => pipeline.planned?.includes(tip));
        return workflow === pipeline.workflow && isApart && declarationOf(facts, name.environment);
    });
    return pipelines.filter((pipeline, at) => !isReplaced(pipeline, at));
}
function byWorkflow(facts, name) {
    const all = activePipelines(facts, name).map(({ services }) => environmentOf(facts, name, { services }));
    return all.length && isRemoved(facts, name) ? [] : all;
}
function labelFor({ label, name }, environment) {
    return label.slice(0, label.length - name.environment.length) + environment;
}
function isGated({ after, deploy }) {
    return after.length > 0 || deploy !== 'commits';
}
function downstreamOf(facts, name) {
    const following = rulesOf(facts)?.environments.filter(({ after }) => (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .includesName */ .VH)(after, name.environment));
    return (following ?? []).map((declared) => (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(name.prefix, declared.name));
}
function refuseUnknownBranch(facts, environment, branch) {
    if (branch === undefined || facts.branches().has(branch))
        return;
    throw new RulesError(`zerv.toml gives the environment ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(environment)} the branch ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(branch)}, and there is no such branch. Push it, or correct the name on the default branch.`);
}


/***/ }),

/***/ 67168:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ orElse),
/* harmony export */   b: () => (/* binding */ draftOf)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _github_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13226);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34628);
// src/deploy/model/facts.ts



function orElse(question, fallback) {
    try {
        return question();
    }
    catch (error) {
        if (error instanceof _github_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ApiError */ .hD)
            return fallback;
        throw error;
    }
}
function draftOf(facts) {
    const copies = new Map();
    const copy = (stored) => JSON.parse(JSON.stringify(stored));
    return {
        ...{ ...facts, ends: [], unlocks: [] },
        stored: (name) => copies.get((0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(name)) ?? facts.stored(name),
        edit: (name) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_maps_once)(copies, (0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(name), () => copy(facts.stored(name))).state,
        edited: () => [...copies.values()]
            .map((after) => ({ before: facts.stored(after.name), after }))
            .filter(({ before, after }) => (0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .serializeState */ .sU)(before.state) !== (0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .serializeState */ .sU)(after.state)),
    };
}


/***/ }),

/***/ 34628:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bu: () => (/* binding */ parseState),
/* harmony export */   CU: () => (/* binding */ NAMESPACE),
/* harmony export */   Qb: () => (/* binding */ startRef),
/* harmony export */   dZ: () => (/* binding */ stateRef),
/* harmony export */   mX: () => (/* binding */ segment),
/* harmony export */   oZ: () => (/* binding */ parseStart),
/* harmony export */   sU: () => (/* binding */ serializeState),
/* harmony export */   uB: () => (/* binding */ FORMAT),
/* harmony export */   yS: () => (/* binding */ folderOf)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70458);
/* harmony import */ var _github_shapes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64319);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2453);
// src/deploy/model/format.ts



const FORMAT = 1;
const PullNumber = valibot__WEBPACK_IMPORTED_MODULE_2__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(), valibot__WEBPACK_IMPORTED_MODULE_2__/* .integer */ .ndf());
const RunId = valibot__WEBPACK_IMPORTED_MODULE_2__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_2__/* .regex */ .yGV(/^\d+$/));
const Source = valibot__WEBPACK_IMPORTED_MODULE_2__/* .union */ .KCZ([PullNumber, valibot__WEBPACK_IMPORTED_MODULE_2__/* .picklist */ .KIO(['default', 'rollback', 'other'])]);
const COMMIT = { sha: _github_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .Sha */ .$R, source: Source, version: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()), workflow: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()) };
const DEPLOYMENT = { ...COMMIT, run: RunId, at: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() };
const Eviction = valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    pull: PullNumber,
    run: RunId,
    until: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ head: _github_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .Sha */ .$R, why: valibot__WEBPACK_IMPORTED_MODULE_2__/* .picklist */ .KIO(['expired', 'rollback']) })),
});
const StoredCommand = valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    sha: _github_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .Sha */ .$R,
    source: valibot__WEBPACK_IMPORTED_MODULE_2__/* .picklist */ .KIO(['default', 'rollback']),
    version: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    run: RunId,
    lock: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(_github_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .Sha */ .$R),
    from: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(_github_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .Sha */ .$R),
});
const PendingDeployment = valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ ...COMMIT, run: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(RunId), attempt: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig()) });
const ServiceState = valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    service: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    running: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ ...DEPLOYMENT, sameAs: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(_github_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .Sha */ .$R) })),
    lastFailure: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ ...DEPLOYMENT, result: valibot__WEBPACK_IMPORTED_MODULE_2__/* .picklist */ .KIO(['failure', 'cancelled']) })),
    newest: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(_github_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .Sha */ .$R),
    failed: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(_github_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .Sha */ .$R)),
    rolledBackAt: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(_github_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .Sha */ .$R),
    pendingDeployments: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(PendingDeployment)),
    evicted: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(Eviction)),
    verified: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(_github_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .Sha */ .$R)),
    verifiedPulls: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(_github_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .Sha */ .$R)),
    versions: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .record */ .g1P(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP())),
    releases: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ within: _github_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .Sha */ .$R, sha: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(_github_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .Sha */ .$R), version: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()) }))),
    ended: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP())),
    command: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(StoredCommand),
    redeployAfter: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(RunId),
});
const Waiter = valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    pull: PullNumber,
    services: valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    head: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(_github_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .Sha */ .$R),
    stamp: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
});
const Dispatch = valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    source: Source,
    sha: _github_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .Sha */ .$R,
    times: valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(),
    at: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig()),
    refusal: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
});
const Pipeline = valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    services: valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    byPackage: valibot__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(),
    label: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    allowedBranches: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP())),
    require: valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    requireAlso: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP())),
    workflow: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    hasQueue: valibot__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(),
    planned: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(_github_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .Sha */ .$R)),
    queue: valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(Waiter),
    dispatches: valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(Dispatch),
    withoutPackageChanges: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(_github_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .Sha */ .$R)),
    siblings: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP())),
    rulesHash: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig()),
    isRetired: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY()),
});
const DeploymentState = valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    format: valibot__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .euz(FORMAT),
    prefix: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    environment: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    serviceStates: valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(ServiceState),
    pipelines: valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(Pipeline),
    noRulesAt: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(_github_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .Sha */ .$R),
    undeclaredAt: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(_github_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .Sha */ .$R),
});
const FIRST_CONDITIONS = ['up-to-date', 'approved', 'ready'];
const STORED_KEYS = Object.entries({
    serviceStates: 'slots',
    pendingDeployments: 'offers',
    lastFailure: 'setback',
    verified: 'passed',
    verifiedPulls: 'passedPulls',
    command: 'order',
    dispatches: 'wakes',
    hasQueue: 'handOver',
    withoutPackageChanges: 'idle',
});
const FROM_STORED = new Map(STORED_KEYS.map(([ours, stored]) => [stored, ours]));
function withKeys(json, keys) {
    return json.replace(/"(\w+)"(?=\s*:)/g, (_, key) => `"${keys.get(key) ?? key}"`);
}
function parseState(text) {
    try {
        const state = valibot__WEBPACK_IMPORTED_MODULE_2__/* .parse */ .qgA(DeploymentState, JSON.parse(withKeys(text, FROM_STORED)));
        for (const { require, requireAlso = [] } of state.pipelines)
            require.push(...requireAlso);
        return state;
    }
    catch {
        return undefined;
    }
}
function serializeState(state) {
    const isUsed = (each) => JSON.stringify(each) !== JSON.stringify({ service: each.service });
    const serviceStates = state.serviceStates.filter(isUsed);
    const pipelines = state.pipelines.map((pipeline) => {
        const others = pipeline.require.filter((word) => !FIRST_CONDITIONS.includes(word));
        const require = pipeline.require.filter((word) => !others.includes(word));
        return { ...pipeline, require, requireAlso: others.length ? others : undefined };
    });
    return `${withKeys(JSON.stringify({ ...state, serviceStates, pipelines }), new Map(STORED_KEYS))}\n`;
}
const NAMESPACE = 'zerv/';
function segment(name) {
    return (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)(name).replace(/[^a-z0-9_-]/gu, (character) => `=${Buffer.from(character).toString('hex')}`);
}
function folderOf(name) {
    return segment((0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(name).key);
}
function stateRef(folder) {
    return `${NAMESPACE}${folder}/record`;
}
function startRef(name, { run, attempt }, { source, sha }) {
    return `${NAMESPACE}${folderOf(name)}/started/${[run, attempt, source, sha, segment(name.service)].join('+')}`;
}
function parseStart(ref, target) {
    const match = /\/started\/(\d+)\+(\d+)\+(\d+|default|rollback|other)\+([0-9a-f]{40,64})\+(.*)$/.exec(ref);
    if (!match)
        return undefined;
    const [, run = '', attempt, whose = '', sha = '', service = ''] = match;
    const source = /^\d/.test(whose) ? Number(whose) : whose;
    return { ref, target, run, attempt: Number(attempt), source, sha, service };
}


/***/ }),

/***/ 18591:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bv: () => (/* binding */ onlyByCommand),
/* harmony export */   Ks: () => (/* binding */ verifiedOnBranch),
/* harmony export */   N9: () => (/* binding */ verifiedVersion),
/* harmony export */   NW: () => (/* binding */ awaitsRetag),
/* harmony export */   Qs: () => (/* binding */ unverified),
/* harmony export */   TY: () => (/* binding */ ranAsRelease),
/* harmony export */   Tb: () => (/* binding */ gateFor),
/* harmony export */   VJ: () => (/* binding */ unchecked),
/* harmony export */   zX: () => (/* binding */ releaseWithin)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _github_required_checks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41132);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2453);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16822);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89779);
/* harmony import */ var _obstacle_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77078);
// src/deploy/model/gates.ts






function unchecked(facts, sha, isHead = false) {
    const patterns = (0,_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .rulesOf */ .fD)(facts)?.requiredChecks ?? [];
    const result = patterns.length ? facts.checks(sha, patterns, isHead) : undefined;
    if (!result || result.state === 'passed')
        return undefined;
    const checks = result.state;
    const [lead, fix] = checks === 'failed' ? ['has not passed', ' Re-run them, or push a fix.'] : ['waits for', ''];
    const message = (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_5__/* .text */ .Qq) `${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(sha)} ${lead} its required checks: ${(mark) => (0,_github_required_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .describeChecks */ .Pt)(result, mark)}.${fix}`;
    return { kind: checks === 'failed' ? 'refused' : 'pending', checks, message };
}
function upstreamOf(env, { service }) {
    return env.after.flatMap((upstream) => {
        const { environment } = upstream;
        const pipelines = (0,_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .activePipelines */ ._P)(env, upstream);
        const hasPackages = pipelines.some((pipeline) => pipeline.byPackage);
        const declared = hasPackages ? undefined : (0,_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .declarationOf */ .MI)(env, environment)?.services;
        const all = declared?.length ? declared : pipelines.flatMap(({ services }) => services);
        const hasNamesake = !all.length || (env.byPackage && (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .includesName */ .VH)(all, service));
        const hasSameVersion = hasNamesake || !(env.byPackage || hasPackages);
        const services = hasNamesake ? [service] : all;
        return services.map((each) => ({ ...(0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .historyOf */ .om)(env, (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(upstream, each)), environment, hasSameVersion }));
    });
}
function verifiedIn(upstream) {
    const commits = (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .verifiedCommits */ .bH)(upstream);
    const { sha = '', sameAs } = upstream.running ?? {};
    return sameAs !== undefined && commits.includes(sha) ? [...commits, sameAs] : commits;
}
function lacking(upstreams, sha) {
    const running = upstreams[0]?.running;
    const same = running?.sha === sha && typeof running.source !== 'number' ? running.sameAs : undefined;
    return upstreams.filter((upstream) => {
        const { verifiedPulls, running: own, lastFailure } = upstream;
        const pulls = verifiedPulls ?? (typeof own?.source === 'number' && !lastFailure ? [own.sha] : []);
        return ![...verifiedIn(upstream), ...pulls].some((commit) => commit === sha || commit === same);
    });
}
function branchOf(facts, environment) {
    return (0,_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .declarationOf */ .MI)(facts, environment)?.branch ?? facts.defaultBranch();
}
function unverified(env, names, sha) {
    const upstream = names.flatMap((name) => lacking(upstreamOf(env, name), sha))[0]?.environment;
    if (upstream === undefined)
        return undefined;
    const branch = branchOf(env, upstream);
    const other = branch !== env.branch && (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_5__/* .text */ .Qq) `, which follows the branch ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_5__/* .literal */ .eu)(branch)} and must get that very commit`;
    const message = (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_5__/* .text */ .Qq) `${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_5__/* .literal */ .eu)(env.name.environment)} waits for ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(sha)} to succeed on ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_5__/* .literal */ .eu)(upstream)}${other}.`;
    return { kind: 'pending', message, upstream };
}
function verifiedVersion(env, name, sha) {
    const versions = upstreamOf(env, name).flatMap((upstream) => {
        const { running, hasSameVersion } = upstream;
        const version = (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .succeededAs */ .k4)(upstream, sha) ?? (running?.sameAs === sha ? running.version : undefined);
        return hasSameVersion && version ? version : [];
    });
    return versions.find((version) => !versions.some((other) => (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .isRetagged */ .Eb)(other, version))) ?? versions[0];
}
function* verifiedOnBranch(env, name, tip) {
    const upstreams = upstreamOf(env, name);
    const [first] = upstreams;
    const isTipOnly = !first || env.after.some(({ environment }) => branchOf(env, environment) !== env.branch);
    const isOnBranch = (sha) => (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .runs */ .Np)((0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .historyOf */ .om)(env, name), { sha, source: 'default' }) || env.isWithin(sha, tip) === true;
    for (const sha of isTipOnly ? [tip] : verifiedIn(first).toReversed()) {
        if (lacking(upstreams, sha).length || !isOnBranch(sha))
            continue;
        const ran = first?.hasSameVersion && first.running?.sameAs === sha ? first.running.sha : sha;
        yield isOnBranch(ran) ? ran : sha;
    }
}
function releaseWithin(env, name, commit) {
    if (!env.checkout)
        return (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .historyOf */ .om)(env, name).releases?.find((known) => known.within === commit);
    const key = env.byPackage ? name.service : '';
    const sha = env.checkout.releases(commit).get(key);
    const isNeeded = sha !== undefined && env.after.length > 0;
    return { sha, version: isNeeded ? env.checkout.versions(sha, env.branch).get(key)?.version : undefined };
}
function ranAsRelease(env, name, sha, { version } = {}) {
    return env.byPackage && version !== undefined && version === verifiedVersion(env, name, sha);
}
function awaitsRetag(env, name, sha, version) {
    const isCurrent = (upstream) => env.byPackage && (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .runs */ .Np)(upstream, { sha, source: 'default' });
    const isBehind = (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .isRetagged */ .Eb)(verifiedVersion(env, name, sha), version);
    return isBehind && (sha === env.tip || upstreamOf(env, name).some(isCurrent));
}
function onlyByCommand({ environment }) {
    return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_5__/* .refused */ .J5) `${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_5__/* .literal */ .eu)(environment)} moves only on a command. To deploy it, ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_5__/* .commandText */ .jt)('deploy', environment)}.`;
}
function gateFor(env, name, sha) {
    if (env.deploy === 'manual')
        return onlyByCommand(env.name);
    const { newest, releases = [] } = (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .historyOf */ .om)(env, name);
    if (sha === newest)
        return undefined;
    const release = releases.find(({ within }) => within === sha);
    const isRelease = releases.some((each) => each.sha === sha) || ranAsRelease(env, name, sha, release);
    if (env.deploy === 'commits' || isRelease)
        return unverified(env, [name], sha);
    return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_5__/* .refused */ .J5) `${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_5__/* .literal */ .eu)(name.environment)} gets only releases of ${env.branchText}, and plan has not found ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(sha)} to be one.`;
}


/***/ }),

/***/ 89779:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $f: () => (/* binding */ overlaps),
/* harmony export */   Cs: () => (/* binding */ storedEnvironments),
/* harmony export */   E6: () => (/* binding */ isSameSource),
/* harmony export */   Eb: () => (/* binding */ isRetagged),
/* harmony export */   I4: () => (/* binding */ surelyRunning),
/* harmony export */   Np: () => (/* binding */ runs),
/* harmony export */   SX: () => (/* binding */ pipelineFor),
/* harmony export */   Te: () => (/* binding */ latestOf),
/* harmony export */   W3: () => (/* binding */ dispatchOf),
/* harmony export */   WN: () => (/* binding */ hasFailed),
/* harmony export */   Y2: () => (/* binding */ evictionsIn),
/* harmony export */   _5: () => (/* binding */ versionKey),
/* harmony export */   bH: () => (/* binding */ verifiedCommits),
/* harmony export */   bz: () => (/* binding */ knownOf),
/* harmony export */   fr: () => (/* binding */ isFinalVersion),
/* harmony export */   hM: () => (/* binding */ evictionOf),
/* harmony export */   jX: () => (/* binding */ attemptKey),
/* harmony export */   jb: () => (/* binding */ startsOf),
/* harmony export */   k4: () => (/* binding */ succeededAs),
/* harmony export */   lc: () => (/* binding */ pendingOf),
/* harmony export */   mh: () => (/* binding */ lastAttempt),
/* harmony export */   om: () => (/* binding */ historyOf),
/* harmony export */   sw: () => (/* binding */ isSameCommit)
/* harmony export */ });
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2453);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34628);
// src/deploy/model/history.ts


function attemptKey({ run, attempt }) {
    return `${run}/${attempt}`;
}
function startsOf(facts, name) {
    const { starts } = facts.stored(name);
    return starts.length ? starts.filter(({ service }) => service === (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .segment */ .mX)(name.service)) : [];
}
function historyOf(facts, name) {
    const service = (0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .fold */ .AU)(name.service);
    const state = facts.stored(name).state.serviceStates.find((each) => each.service === service) ?? { service };
    return { ...state, starts: startsOf(facts, name).filter((start) => !state.ended?.includes(attemptKey(start))) };
}
function overlaps(some, others) {
    if (others.some((service) => some.includes(service)))
        return true;
    const folded = new Set(some.map(_names_js__WEBPACK_IMPORTED_MODULE_0__/* .fold */ .AU));
    return others.some((service) => folded.has((0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .fold */ .AU)(service)));
}
function pipelineFor({ state }, services) {
    return state.pipelines.find((pipeline) => overlaps(pipeline.services, services));
}
function isSameSource(a, b) {
    return (a === 'rollback' ? 'default' : a) === (b === 'rollback' ? 'default' : b);
}
function isSameCommit(a, b) {
    return a?.sha === b.sha && isSameSource(a.source, b.source);
}
function lastAttempt(history) {
    return latestOf(history.starts) ?? history.lastFailure ?? history.running;
}
function latestOf(deployments) {
    return deployments.toSorted((a, b) => Number(a.run) - Number(b.run)).at(-1);
}
function surelyRunning({ running, lastFailure, starts }) {
    return lastFailure || starts.length ? undefined : running;
}
function runs(history, { sha, source }) {
    const running = surelyRunning(history);
    return running !== undefined && isSameSource(running.source, source) && [running.sha, running.sameAs].includes(sha);
}
function hasFailed({ failed, running, lastFailure, starts }, { sha, source }) {
    const last = [lastFailure ?? running ?? [], ...starts].flat();
    return failed?.includes(sha) === true && last.every((deployment) => isSameSource(deployment.source, source));
}
function verifiedCommits({ verified, running, failed }) {
    if (verified)
        return verified;
    return running && isSameSource(running.source, 'default') && !failed?.includes(running.sha) ? [running.sha] : [];
}
function versionKey(sha) {
    return sha.slice(0, 12);
}
function succeededAs({ versions, running }, sha) {
    return running?.sha === sha ? (running.version ?? '') : versions?.[versionKey(sha)];
}
function pendingOf({ pendingDeployments }, commit) {
    return pendingDeployments?.find((pending) => isSameCommit(pending, commit));
}
function knownOf(state, commit) {
    return [pendingOf(state, commit), state.lastFailure, state.running].find((each) => isSameCommit(each, commit)) ?? {};
}
function rankOf(version) {
    return /\+|[.-]dev[.\d]/.test(version) ? 0 : version.includes('-') ? 1 : 2;
}
function isFinalVersion(version) {
    return Boolean(version && rankOf(version) === 2);
}
function isRetagged(before, now) {
    return Boolean(before && now && before !== now && rankOf(now) >= Math.max(1, rankOf(before)));
}
function evictionOf({ evicted }, pull) {
    return evicted?.find((each) => each.pull === pull.number && (each.until?.head ?? pull.head) === pull.head);
}
function evictionsIn({ state }) {
    return state.serviceStates.flatMap(({ evicted = [] }) => evicted.map(({ pull }) => pull));
}
function dispatchOf(pipeline, commit) {
    return pipeline?.dispatches.find((dispatch) => isSameCommit(dispatch, commit));
}
function storedEnvironments(facts, isWanted = () => true) {
    const states = facts.folders().flatMap((folder) => (isWanted(folder) ? (facts.stateIn(folder) ?? []) : []));
    return states.map(({ prefix, environment }) => (0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(prefix, environment));
}


/***/ }),

/***/ 80553:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K_: () => (/* binding */ expireHolds),
/* harmony export */   cT: () => (/* binding */ holdEndOf),
/* harmony export */   nB: () => (/* binding */ readmit)
/* harmony export */ });
/* harmony import */ var _github_pulls_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16669);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2453);
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37482);
/* harmony import */ var _desired_state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87717);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16822);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(89779);
/* harmony import */ var _locks_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(50031);
/* harmony import */ var _progress_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(97732);
/* harmony import */ var _queue_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(89016);
/* harmony import */ var _targets_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(85445);
/* harmony import */ var _trigger_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(72559);
/* harmony import */ var _updates_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(81005);
// src/deploy/model/holds.ts












function holdEndOf(env, names, number) {
    if (env.holdFor === undefined)
        return undefined;
    const taken = (0,_locks_js__WEBPACK_IMPORTED_MODULE_6__/* .ownedBy */ .LW)(env, names, { kind: 'pull', number }).flatMap(({ file }) => file?.since ?? []);
    const ended = names.map((name) => (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .historyOf */ .om)(env, name)).flatMap(({ running, lastFailure }) => [running, lastFailure]);
    const deployed = ended.flatMap((deployment) => (deployment?.source === number ? deployment.at : []));
    const times = [...taken, ...deployed].map(Date.parse).filter(Number.isFinite);
    return times.length ? times.reduce((a, b) => Math.max(a, b)) + env.holdFor : undefined;
}
function isBranchWaiting(env, name) {
    const { target } = (0,_targets_js__WEBPACK_IMPORTED_MODULE_9__/* .branchTarget */ .Ux)(env, name);
    const { newest, failed } = (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .historyOf */ .om)(env, name);
    if (!target || target.sha === newest || failed?.includes(target.sha))
        return false;
    const { state } = (0,_desired_state_js__WEBPACK_IMPORTED_MODULE_3__/* .desiredState */ .Iq)((0,_environment_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutCheckout */ .lB)(env), name, target);
    return (0,_desired_state_js__WEBPACK_IMPORTED_MODULE_3__/* .isDue */ .nZ)(state) || state === 'pending';
}
function expireHolds(env, wanted = [], asker) {
    if (env.holdFor === undefined)
        return [];
    const all = env.names();
    const blockers = all.flatMap((name) => (0,_claims_js__WEBPACK_IMPORTED_MODULE_2__/* .blockerOf */ .U$)(env, [name]) ?? []);
    for (const number of new Set(blockers.flatMap(({ lock, why }) => (why ? [] : ((0,_locks_js__WEBPACK_IMPORTED_MODULE_6__/* .pullOwning */ .Ys)(lock) ?? []))))) {
        const held = (0,_locks_js__WEBPACK_IMPORTED_MODULE_6__/* .heldBy */ .Vr)(env, all, number);
        if (number === asker || env.now() < (holdEndOf(env, held, number) ?? Infinity))
            continue;
        const { head } = env.pull(number);
        const services = (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .servicesOf */ .Yj)(held);
        const isBusy = (name) => (0,_progress_js__WEBPACK_IMPORTED_MODULE_7__/* .inProgress */ .Vw)(env, name).length > 0 || (0,_progress_js__WEBPACK_IMPORTED_MODULE_7__/* .progressOf */ .jA)(env, name, { sha: head, source: number }) === 'pending';
        const isWanted = (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .overlaps */ .$f)((0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .servicesOf */ .Yj)(wanted), services) ||
            env.queue().some((each) => each.pull !== number && (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .overlaps */ .$f)(each.services, services) && (0,_queue_js__WEBPACK_IMPORTED_MODULE_8__/* .isReady */ .i_)(env, each)) ||
            held.some((name) => isBranchWaiting(env, name));
        if (isWanted && !held.some(isBusy))
            for (const name of held)
                _updates_js__WEBPACK_IMPORTED_MODULE_11__/* .evict */ .YO(env, name, number, { head, why: 'expired' });
    }
    const evictedAt = ({ name }) => (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .historyOf */ .om)(env, name).evicted?.map(({ pull }) => pull) ?? [];
    return (0,_locks_js__WEBPACK_IMPORTED_MODULE_6__/* .locksNamed */ .yM)(env, all).filter((lock) => evictedAt(lock).includes((0,_locks_js__WEBPACK_IMPORTED_MODULE_6__/* .pullOwning */ .Ys)(lock) ?? NaN));
}
function readmit(draft, environment, label, number) {
    const { caller } = draft;
    const action = caller.attempt === 1 && caller.event.payload.action;
    for (const { service, evicted } of draft.stored(environment).state.serviceStates) {
        const eviction = evicted?.find(({ pull }) => pull === number);
        if (!eviction)
            continue;
        const pull = draft.pull(number);
        const { until } = eviction;
        const isAskedAgain = action === 'labeled' && (0,_trigger_js__WEBPACK_IMPORTED_MODULE_10__/* .isAboutLabel */ .Wc)(caller, label) && Number(caller.run) > Number(eviction.run);
        const isPushed = until !== undefined && (until.head !== pull.head || (action === 'synchronize' && until.why === 'expired'));
        if (isAskedAgain || isPushed || !(0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_0__/* .carries */ .ED)(pull, label))
            _updates_js__WEBPACK_IMPORTED_MODULE_11__/* .clearEviction */ .XC(_updates_js__WEBPACK_IMPORTED_MODULE_11__/* .serviceOf */ .z5(draft, (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(environment, service)), number);
    }
}


/***/ }),

/***/ 50031:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D0: () => (/* binding */ isOwnedBy),
/* harmony export */   Is: () => (/* binding */ isSettled),
/* harmony export */   LW: () => (/* binding */ ownedBy),
/* harmony export */   Qz: () => (/* binding */ EVERYTHING),
/* harmony export */   V6: () => (/* binding */ rivalsOf),
/* harmony export */   Vr: () => (/* binding */ heldBy),
/* harmony export */   Ys: () => (/* binding */ pullOwning),
/* harmony export */   aZ: () => (/* binding */ locksOf),
/* harmony export */   eZ: () => (/* binding */ namesOf),
/* harmony export */   g6: () => (/* binding */ isFrozenAlone),
/* harmony export */   kE: () => (/* binding */ hasTaken),
/* harmony export */   mA: () => (/* binding */ holdsAll),
/* harmony export */   oy: () => (/* binding */ missingOf),
/* harmony export */   w$: () => (/* binding */ locksIn),
/* harmony export */   y1: () => (/* binding */ isFreeze),
/* harmony export */   yM: () => (/* binding */ locksNamed)
/* harmony export */ });
/* harmony import */ var _locks_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87286);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2453);
// src/deploy/model/locks.ts


function isOwnedBy(lock, owner) {
    return lock.file?.owner !== undefined && (0,_locks_file_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameOwner */ .Ie)(lock.file.owner, owner);
}
function pullOwning({ name, file }) {
    return file?.owner?.kind === 'pull' && !(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isGlobal */ .WN)(name) ? file.owner.number : undefined;
}
function isFreeze({ name, file }) {
    return (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isGlobal */ .WN)(name) || file?.owner?.kind === 'name';
}
function locksNamed(facts, names) {
    const branches = facts.lockBranches();
    return names.flatMap((name) => (branches.get((0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)(name.key)) ?? []).map((branch) => facts.lock(name, branch)));
}
function isFrozenAlone(facts, name) {
    return name.service !== '' && locksNamed(facts, [name]).some(({ file }) => file?.isAlone);
}
function locksOfServices(facts, environment) {
    const start = `${(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)(environment.key)}-`;
    const candidates = [...facts.lockBranches()].flatMap(([key, branches]) => (key.startsWith(start) ? branches : []));
    const serviceOf = ({ name }) => name.replace(/["']/g, '').slice(start.length, -_names_js__WEBPACK_IMPORTED_MODULE_1__/* .LOCK_SUFFIX */ .uB.length);
    const locks = candidates.map((branch) => facts.lock((0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(environment, serviceOf(branch)), branch));
    return locks.filter(({ file }) => !file || (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameName */ .yS)(file.environment ?? '', environment.environment));
}
function locksOf(facts, environment) {
    return [...locksNamed(facts, [(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(environment)]), ...locksOfServices(facts, (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(environment))];
}
function ownedBy(facts, names, owner) {
    return locksNamed(facts, names).filter((lock) => isOwnedBy(lock, owner));
}
function heldBy(facts, names, number) {
    return names.filter((name) => ownedBy(facts, [name], { kind: 'pull', number }).length > 0);
}
function holdsAll(facts, names, number) {
    return heldBy(facts, names, number).length === names.length;
}
function isSettled({ file }, owner) {
    const [was, is] = [file?.owner, owner].map((each) => (each?.kind === 'pull' ? each.label?.toLowerCase() : undefined));
    return !file?.isContested && (was === undefined || was === is);
}
function isOfSameRun({ file }, owner) {
    const other = file?.owner;
    return other?.kind === 'run' && owner?.kind === 'run' && other.run === owner.run && other.attempt === owner.attempt;
}
function rivalsOf(facts, names, owner) {
    const [first] = names;
    if (!first)
        return [];
    const global = (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isGlobal */ .WN)(first) ? [] : locksNamed(facts, [_names_js__WEBPACK_IMPORTED_MODULE_1__/* .GLOBAL */ .M_]);
    const services = first.service || owner?.kind === 'name' ? [] : locksOfServices(facts, first);
    const otherLevel = first.service ? locksNamed(facts, [(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(first)]) : services;
    const others = [...otherLevel.filter((lock) => !isOfSameRun(lock, owner)), ...locksNamed(facts, names)];
    const rivals = others.filter((lock) => !owner || !isOwnedBy(lock, owner));
    return [...global, ...rivals.filter(isFreeze), ...rivals.filter((lock) => !isFreeze(lock))];
}
function missingOf(facts, names, owner) {
    return names.filter((name) => !ownedBy(facts, [name], owner).some((lock) => isSettled(lock, owner)));
}
function hasTaken(facts, names, owner) {
    return !missingOf(facts, names, owner).length && !rivalsOf(facts, names, owner).length;
}
function nameFrom(prefix, { name, file }) {
    const rest = name.key.slice(prefix.length);
    const environment = file?.environment;
    const start = environment === undefined ? -1 : `${(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)(rest)}-`.indexOf(`${(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)(environment)}-`);
    if (environment === undefined || start < 0 || /["']/.test(rest))
        return { ...(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(prefix, rest), branch: name.branch };
    const service = rest.slice(start + environment.length + 1);
    return { ...(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(prefix + rest.slice(0, start), environment, service), branch: name.branch };
}
const EVERYTHING = { prefix: '', labelPrefix: '', environments: [], services: [] };
function locksIn(facts, scope) {
    const found = locksNamed(facts, [_names_js__WEBPACK_IMPORTED_MODULE_1__/* .GLOBAL */ .M_]);
    for (const { name, locks } of (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .environmentsIn */ .Ib)(scope)) {
        found.push(...(scope.services.length ? locksNamed(facts, [name, ...locks]) : locksOf(facts, name)));
    }
    for (const [key, branches] of scope.environments.length ? [] : facts.lockBranches()) {
        for (const branch of key.startsWith((0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)(scope.prefix)) ? branches : []) {
            const lock = facts.lock((0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)('', branch.name.slice(0, -_names_js__WEBPACK_IMPORTED_MODULE_1__/* .LOCK_SUFFIX */ .uB.length)), branch);
            if (!(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isGlobal */ .WN)(lock.name))
                found.push({ ...lock, name: nameFrom(scope.prefix, lock) });
        }
    }
    const distinct = new Map(found.map((lock) => [lock.name.branch, lock]));
    return [...distinct.values()].sort((a, b) => (a.name.branch < b.name.branch ? -1 : 1));
}
function namesOf(locks) {
    return [...new Map(locks.map(({ name }) => [(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)(name.key), name])).values()];
}


/***/ }),

/***/ 77078:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IF: () => (/* binding */ userError),
/* harmony export */   J5: () => (/* binding */ refused),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   eu: () => (/* binding */ literal),
/* harmony export */   ey: () => (/* binding */ isTemporary),
/* harmony export */   jt: () => (/* binding */ commandText),
/* harmony export */   tT: () => (/* binding */ commitText),
/* harmony export */   v$: () => (/* binding */ literals),
/* harmony export */   zT: () => (/* binding */ superseded)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/deploy/model/obstacle.ts

function text(strings, ...parts) {
    const kept = parts.map((part) => (part === false ? '' : (part ?? '')));
    return (mark) => String.raw({ raw: strings }, ...kept.map((part) => (typeof part === 'function' ? part(mark) : part)));
}
function userError(strings, ...parts) {
    return new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(text(strings, ...parts)(_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote));
}
function literal(value) {
    return (mark) => mark(value);
}
function literals(values) {
    return (mark) => values.map((value) => mark(value)).join(', ');
}
function commandText(...words) {
    const command = words.map((word) => (/\s/.test(word) ? `"${word}"` : word)).join(' ');
    return text `run the workflow on the default branch with the command ${literal(command)}`;
}
function commitText(sha, version) {
    return version ? text `${literal(version)} (${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(sha)})` : text `${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(sha)}`;
}
function refused(strings, ...parts) {
    return { kind: 'refused', message: text(strings, ...parts) };
}
function superseded(sha, why) {
    return { kind: 'superseded', message: text `The commit ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(sha)} is superseded: ${why}` };
}
function isTemporary(obstacle) {
    return obstacle !== undefined && obstacle.kind !== 'refused' && obstacle.kind !== 'superseded';
}


/***/ }),

/***/ 97732:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HM: () => (/* binding */ pendingProgress),
/* harmony export */   Kx: () => (/* binding */ declineText),
/* harmony export */   Vw: () => (/* binding */ inProgress),
/* harmony export */   hY: () => (/* binding */ hasEnded),
/* harmony export */   jA: () => (/* binding */ progressOf)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _github_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13226);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2453);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67168);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34628);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(89779);
/* harmony import */ var _obstacle_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(77078);
// src/deploy/model/progress.ts







function hasEnded(facts, { run, attempt }) {
    const { caller } = facts;
    if (run === caller.run)
        return attempt < caller.attempt;
    try {
        const latest = facts.run(run);
        const ahead = (latest.run_attempt ?? attempt) - attempt;
        return ahead > 0 || (ahead === 0 && latest.status === 'completed');
    }
    catch (error) {
        const isMissing = error instanceof _github_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ApiError */ .hD && error.kind === 'refused' && error.status === 404;
        if (isMissing && caller.run && (0,_facts_js__WEBPACK_IMPORTED_MODULE_3__/* .orElse */ .N)(() => Boolean(facts.run(caller.run)), false))
            return true;
        throw error;
    }
}
function inProgress(facts, name) {
    return (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .historyOf */ .om)(facts, name).starts.filter((start) => !(0,_facts_js__WEBPACK_IMPORTED_MODULE_3__/* .orElse */ .N)(() => hasEnded(facts, start), true));
}
function mentions({ name }, environment) {
    const words = (text) => `,${(0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .fold */ .AU)(text.replace(/[\s,()/]+/g, ','))},`;
    return words(name).includes(words(environment));
}
function declineOf(facts, name, run, isOver) {
    const jobs = (0,_facts_js__WEBPACK_IMPORTED_MODULE_3__/* .orElse */ .N)(() => facts.jobs(run), []);
    const unstarted = jobs.filter(({ conclusion, steps }) => conclusion === 'failure' && !steps.length);
    if (!isOver && !unstarted.length)
        return undefined;
    const isOthers = (job) => facts.folders().some((folder) => folder !== (0,_format_js__WEBPACK_IMPORTED_MODULE_4__/* .folderOf */ .yS)(name) && mentions(job, folder.slice(name.prefix.length)));
    const wasRefused = unstarted.some((job) => mentions(job, name.environment) || (isOver && !isOthers(job)));
    const reviews = (0,_facts_js__WEBPACK_IMPORTED_MODULE_3__/* .orElse */ .N)(() => facts.runReviews(run), []);
    const own = reviews.filter((review) => review.environments.some((each) => (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameName */ .yS)(each.name, name.environment)));
    const verdicts = (own.length || !wasRefused ? own : reviews).map(({ state }) => state);
    if (verdicts.includes('rejected') && (wasRefused || !verdicts.includes('approved')))
        return 'rejected';
    return wasRefused ? 'barred' : undefined;
}
function pendingProgress(facts, name, { run, attempt = 1 }) {
    if (run === undefined)
        return 'due';
    const isOver = (0,_facts_js__WEBPACK_IMPORTED_MODULE_3__/* .orElse */ .N)(() => hasEnded(facts, { run, attempt }), true);
    const isComing = !isOver && !(0,_facts_js__WEBPACK_IMPORTED_MODULE_3__/* .orElse */ .N)(() => facts.jobs(run), []).some(({ conclusion }) => conclusion === 'cancelled');
    return declineOf(facts, name, run, isOver) ?? (isComing ? 'pending' : 'due');
}
function progressOf(facts, name, commit, isOutdated = false) {
    const history = (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .historyOf */ .om)(facts, name);
    const pending = (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .pendingOf */ .lc)(history, commit);
    if (!isOutdated && (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .runs */ .Np)(history, commit) && !(0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .isRetagged */ .Eb)(history.running?.version, pending?.version))
        return 'in sync';
    const starts = history.starts.filter((start) => (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .isSameCommit */ .sw)(start, commit));
    if (starts.length && inProgress(facts, name).some((start) => (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .isSameCommit */ .sw)(start, commit)))
        return 'deploying';
    const hasBegun = starts.some(({ run }) => run === pending?.run);
    const progress = pending && !hasBegun ? pendingProgress(facts, name, pending) : 'due';
    if (progress !== 'due')
        return progress;
    if (history.redeployAfter === undefined && (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .hasFailed */ .WN)(history, commit))
        return 'failed';
    if (starts.length)
        return 'interrupted';
    return (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .isSameCommit */ .sw)(history.lastFailure, commit) ? 'cancelled' : 'due';
}
function declineText(state, sha, run, { environment }) {
    if (state === 'rejected')
        return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_6__/* .text */ .Qq) `A reviewer rejected ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(sha)} for ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_6__/* .literal */ .eu)(environment)} in run ${run}. To ask again, re-run that run or push a commit.`;
    if (state !== 'barred')
        return undefined;
    return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_6__/* .text */ .Qq) `GitHub did not start the job for ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_6__/* .literal */ .eu)(environment)} in run ${run}, as when the Environment's branch rule refuses the run's ref. Allow that ref under Settings, Environments, and re-run that run.`;
}


/***/ }),

/***/ 89016:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AJ: () => (/* binding */ isAwaited),
/* harmony export */   BQ: () => (/* binding */ stillWaits),
/* harmony export */   Jm: () => (/* binding */ isBehind),
/* harmony export */   M5: () => (/* binding */ DISPATCH_TIMEOUT_MS),
/* harmony export */   RG: () => (/* binding */ howToRun),
/* harmony export */   RH: () => (/* binding */ isNextDispatched),
/* harmony export */   YK: () => (/* binding */ accessOf),
/* harmony export */   ZD: () => (/* binding */ isStuck),
/* harmony export */   fy: () => (/* binding */ wantedBy),
/* harmony export */   i4: () => (/* binding */ MAX_DISPATCHES),
/* harmony export */   i_: () => (/* binding */ isReady),
/* harmony export */   pE: () => (/* binding */ waitOf),
/* harmony export */   sQ: () => (/* binding */ waiterOf)
/* harmony export */ });
/* harmony import */ var _github_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13226);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2453);
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37482);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89779);
/* harmony import */ var _locks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50031);
/* harmony import */ var _obstacle_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77078);
// src/deploy/model/queue.ts






const DISPATCH_TIMEOUT_MS = 15 * 60_000;
const MAX_DISPATCHES = 3;
function waiterOf(env, number) {
    return env.queue().find(({ pull }) => pull === number);
}
function isBehind({ checkout, byPackage }, { head }) {
    return byPackage && checkout?.packages().sha !== head;
}
function wantedBy(env, pull) {
    if (!env.byPackage)
        return env.names();
    if (!isBehind(env, pull)) {
        const base = env.branches().get(pull.base);
        const changed = base === undefined ? undefined : env.checkout?.changedSince(base);
        return env.names().filter(({ service }) => changed?.has(service) ?? true);
    }
    const { services = [] } = waiterOf(env, pull.number) ?? {};
    const known = services.length ? env.names(services) : (0,_locks_js__WEBPACK_IMPORTED_MODULE_4__/* .heldBy */ .Vr)(env, env.names(), pull.number);
    return known.length || env.pipeline()?.withoutPackageChanges?.includes(pull.head) ? known : undefined;
}
function stillWaits(env, { pull, services }) {
    try {
        return !(0,_claims_js__WEBPACK_IMPORTED_MODULE_2__/* .pullRefusal */ .E)(env, env.pull(pull), env.names(services));
    }
    catch (error) {
        if (!(error instanceof _github_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ApiError */ .hD))
            throw error;
        return error.status !== 404;
    }
}
function howToRun(workflow, branch) {
    return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_5__/* .text */ .Qq) `Open Actions, choose ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_5__/* .literal */ .eu)(workflow)}, and press "Run workflow" on the branch ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_5__/* .literal */ .eu)(branch)}.`;
}
function isAwaited(facts, dispatch) {
    return dispatch?.at !== undefined && facts.now() - dispatch.at < DISPATCH_TIMEOUT_MS;
}
function isNextDispatched(facts, name, ownTime) {
    return facts.stored(name).state.pipelines.some(({ byPackage, dispatches, queue }) => {
        const awaited = dispatches.filter((each) => !each.refusal && each.at !== ownTime && isAwaited(facts, each));
        return !byPackage && awaited.some(({ source }) => queue.some(({ pull }) => pull === source));
    });
}
function isStuck(facts, dispatch) {
    return dispatch?.refusal !== undefined || ((dispatch?.times ?? 0) >= MAX_DISPATCHES && !isAwaited(facts, dispatch));
}
function isReady(env, waiter) {
    if (!stillWaits(env, waiter))
        return false;
    const dispatch = env.pipeline()?.dispatches.find(({ source }) => source === waiter.pull);
    const isLeftAlone = isStuck(env, dispatch) && dispatch?.sha === env.pull(waiter.pull).head;
    const names = env.names(waiter.services);
    const isFrozen = env.byPackage && (0,_locks_js__WEBPACK_IMPORTED_MODULE_4__/* .locksNamed */ .yM)(env, names).some(_locks_js__WEBPACK_IMPORTED_MODULE_4__/* .isFreeze */ .y1);
    return !isLeftAlone && !isFrozen && !(0,_claims_js__WEBPACK_IMPORTED_MODULE_2__/* .pendingGate */ .rG)(env, names, waiter.pull);
}
function waiterAhead(env, names, number) {
    const queue = env.queue();
    const held = queue.length ? (0,_locks_js__WEBPACK_IMPORTED_MODULE_4__/* .heldBy */ .Vr)(env, names, number) : [];
    if (held.length && !env.byPackage)
        return undefined;
    const wanted = (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .servicesOf */ .Yj)(names.filter((name) => !held.includes(name)));
    const place = queue.findIndex(({ pull }) => pull === number);
    const earlier = place < 0 ? queue : queue.slice(0, place);
    const ahead = earlier.find((waiter) => (0,_history_js__WEBPACK_IMPORTED_MODULE_3__/* .overlaps */ .$f)(waiter.services, wanted) && isReady(env, waiter));
    return ahead && { kind: 'queued', ahead: ahead.pull };
}
function unfrozen(env, names) {
    const others = env.byPackage ? names : names.filter((name) => !(0,_locks_js__WEBPACK_IMPORTED_MODULE_4__/* .isFrozenAlone */ .g6)(env, name));
    return others.length ? others : names;
}
function waitOf(env, all, number) {
    const names = unfrozen(env, all);
    const early = (0,_claims_js__WEBPACK_IMPORTED_MODULE_2__/* .pendingGate */ .rG)(env, names, number) ?? (0,_claims_js__WEBPACK_IMPORTED_MODULE_2__/* .blockerFor */ .wh)(env, names, { kind: 'pull', number });
    return early ?? waiterAhead(env, names, number);
}
function accessOf(env, pull, assumed = [], isAsked = false) {
    const wanted = wantedBy(env, pull) ?? assumed;
    const refusal = (0,_claims_js__WEBPACK_IMPORTED_MODULE_2__/* .pullRefusal */ .E)(env, pull, wanted, isAsked);
    if (refusal)
        return { names: [], obstacle: refusal };
    const admitted = wanted.filter((name) => !(0,_history_js__WEBPACK_IMPORTED_MODULE_3__/* .evictionOf */ .hM)((0,_history_js__WEBPACK_IMPORTED_MODULE_3__/* .historyOf */ .om)(env, name), pull));
    const names = unfrozen(env, admitted);
    return { names, obstacle: waitOf(env, names, pull.number) };
}


/***/ }),

/***/ 7282:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Of: () => (/* binding */ refusalOf),
/* harmony export */   W8: () => (/* binding */ isRolledBackFrom),
/* harmony export */   m1: () => (/* binding */ pinLockOf),
/* harmony export */   nZ: () => (/* binding */ pinOf),
/* harmony export */   sL: () => (/* binding */ isOnBranch)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2453);
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37482);
/* harmony import */ var _gates_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18591);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89779);
/* harmony import */ var _locks_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(50031);
/* harmony import */ var _obstacle_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(77078);
/* harmony import */ var _renames_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(43748);
/* harmony import */ var _trigger_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(72559);
// src/deploy/model/refusals.ts









function pinLockOf(facts, name) {
    const sha = (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .historyOf */ .om)(facts, name).command?.lock;
    return sha === undefined ? undefined : (0,_locks_js__WEBPACK_IMPORTED_MODULE_5__/* .locksNamed */ .yM)(facts, [(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(name), name]).find((lock) => lock.sha === sha);
}
function pinOf(facts, name) {
    return pinLockOf(facts, name) && (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .historyOf */ .om)(facts, name).command;
}
function isRolledBackFrom(env, name, sha) {
    return (0,_renames_js__WEBPACK_IMPORTED_MODULE_7__/* .rollbacksOf */ .NV)(env, name).some((at) => at === env.tip || (sha !== env.tip && env.isWithin(sha, at)));
}
function isOnBranch(env, name, sha) {
    return !env.tip || (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .verifiedCommits */ .bH)((0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .historyOf */ .om)(env, name)).includes(sha) || env.isWithin(sha, env.tip) === true;
}
function backwards(env, name, sha) {
    const { tip } = env;
    if (sha === tip)
        return undefined;
    if (env.stored(name).isUnreadable)
        return 'it is not the newest, and the deployment state cannot be read.';
    const { newest, running, starts } = (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .historyOf */ .om)(env, name);
    if (!starts.length && running?.sha === sha && running.sameAs === newest)
        return undefined;
    const deployed = [newest, ...[running, ...starts].map((each) => (each?.source === 'default' ? each.sha : undefined))];
    const isDropped = (commit) => tip !== undefined && env.isWithin(commit, tip) === false;
    const newer = deployed.find((other) => other && other !== sha && env.isWithin(sha, other) && !isDropped(other));
    if (newer)
        return `the newer commit ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(newer)} was deployed there.`;
    const isGone = isDropped(sha) && env.isWithin(sha, env.headOf(env.branch) ?? sha) === false;
    return isGone && (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_6__/* .text */ .Qq) `it is no longer on ${env.branchText}.`;
}
function branchCommitRefusal(env, name, { sha, command }) {
    const isRolledBack = !command && isRolledBackFrom(env, name, sha);
    const why = isRolledBack ? 'the environment was rolled back, and waits for a new commit.' : backwards(env, name, sha);
    const how = env.isDeclared ? (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_6__/* .commandText */ .jt)('pin', name.environment, (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(sha)) : 'name the environment in rollback';
    if (why)
        return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_6__/* .superseded */ .zT)(sha, (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_6__/* .text */ .Qq) `${why} To deploy it all the same, ${how}.`);
    const history = (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .historyOf */ .om)(env, name);
    const hasRun = sha === history.newest || (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .verifiedCommits */ .bH)(history).includes(sha);
    return (command ? undefined : (0,_gates_js__WEBPACK_IMPORTED_MODULE_3__/* .gateFor */ .Tb)(env, name, sha)) ?? (hasRun ? undefined : (0,_gates_js__WEBPACK_IMPORTED_MODULE_3__/* .unchecked */ .VJ)(env, sha));
}
function outdatedRollback(facts, name, sha) {
    const { running, lastFailure, starts } = (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .historyOf */ .om)(facts, name);
    const all = facts.caller.attempt === 1 ? [] : [running, lastFailure, ...starts];
    const later = all.find((each) => each && Number(each.run) > Number(facts.caller.run) && each.sha !== sha);
    if (!later)
        return undefined;
    const what = `run ${later.run} deployed ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(later.sha)} after this rollback was asked for.`;
    return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_6__/* .superseded */ .zT)(sha, `${what} To roll back again, start a new run.`);
}
function otherRefRefusal(env, name, { sha, source }) {
    const { branch, tag } = env.caller.event;
    const byBranch = (0,_claims_js__WEBPACK_IMPORTED_MODULE_2__/* .branchRefusal */ .$m)(env, branch ?? tag ?? '');
    const isByHand = source === 'rollback' || ((0,_trigger_js__WEBPACK_IMPORTED_MODULE_8__/* .isDispatch */ .Lc)(env.caller) && branch !== undefined);
    if (!env.isDeclared && !byBranch && !(isByHand && env.require.length))
        return undefined;
    if (source === 'rollback' && isOnBranch(env, name, sha))
        return undefined;
    if (byBranch && !env.isDeclared)
        return byBranch;
    const rule = env.isDeclared ? 'is declared in zerv.toml' : 'has conditions in require';
    const fix = source === 'rollback' ? 'roll it back to' : 'deploy a labelled pull request or';
    return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_6__/* .refused */ .J5) `${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_6__/* .literal */ .eu)(name.environment)} ${rule}, so ${fix} a commit of ${env.branchText}.`;
}
function supersededCommand(facts, name, { sha, command }) {
    const current = command === 'pin' ? pinOf(facts, name) : (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .historyOf */ .om)(facts, name).command;
    if (current?.sha === sha && (command === 'pin' || current.run === facts.caller.run))
        return undefined;
    return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_6__/* .superseded */ .zT)(sha, 'the command to deploy it no longer stands. Give the command again.');
}
function untagged(facts, name, { sha, version }) {
    const { sha: running, version: tag = '' } = (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .surelyRunning */ .I4)((0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .historyOf */ .om)(facts, name)) ?? {};
    if (running !== sha || !(0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .isRetagged */ .Eb)(version, tag) || (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .isRetagged */ .Eb)(tag, version))
        return undefined;
    return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_6__/* .superseded */ .zT)(sha, (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_6__/* .text */ .Qq) `it runs there under its tag already, as ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_6__/* .literal */ .eu)(tag)}.`);
}
function refusalOf(env, name, intent) {
    const { sha, source, command } = intent;
    const lapsed = command && supersededCommand(env, name, intent);
    if (lapsed || command === 'pin')
        return lapsed;
    if (source === 'default')
        return branchCommitRefusal(env, name, intent) ?? untagged(env, name, intent);
    if (source === 'rollback')
        return outdatedRollback(env, name, sha) ?? otherRefRefusal(env, name, intent);
    if (source === 'other')
        return otherRefRefusal(env, name, intent) ?? (0,_gates_js__WEBPACK_IMPORTED_MODULE_3__/* .unchecked */ .VJ)(env, sha);
    const pull = env.pull(source);
    const refusal = (0,_claims_js__WEBPACK_IMPORTED_MODULE_2__/* .pullRefusal */ .E)(env, pull, [name], true);
    if (!refusal && sha !== pull.head)
        return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_6__/* .superseded */ .zT)(sha, `the head of pull request #${source} is now ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(pull.head)}.`);
    return refusal ?? (0,_claims_js__WEBPACK_IMPORTED_MODULE_2__/* .pendingGate */ .rG)(env, [name], source) ?? untagged(env, name, intent);
}


/***/ }),

/***/ 43748:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ap: () => (/* binding */ formerFreezes),
/* harmony export */   NV: () => (/* binding */ rollbacksOf),
/* harmony export */   iZ: () => (/* binding */ inheritedFreeze)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2453);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16822);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34628);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89779);
/* harmony import */ var _locks_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(50031);
/* harmony import */ var _obstacle_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(77078);
// src/deploy/model/renames.ts







function formerEnvironments(env) {
    const { name, queueWorkflow = env.caller.workflow } = env;
    const declared = (0,_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .rulesOf */ .fD)(env)?.environments.map((each) => (0,_format_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)((0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(name.prefix, each.name))) ?? [];
    return (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .storedEnvironments */ .Cs)(env, (folder) => !declared.includes(folder)).filter((former) => {
        const isOurs = env.stored(former).state.pipelines.some(({ workflow }) => workflow === queueWorkflow);
        return (0,_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .isRemoved */ .RX)(env, former) || (isOurs && (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameName */ .yS)(former.environment, name.environment));
    });
}
function predecessorsOf(env, name) {
    if (!env.isDeclared || (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .lastAttempt */ .mh)((0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .historyOf */ .om)(env, name)))
        return [];
    const { state, starts } = env.stored(name);
    const isNew = !starts.length && !state.serviceStates.some(({ running, lastFailure }) => running ?? lastFailure);
    const isApart = (former) => !env.stored(former).state.pipelines.some(({ siblings }) => siblings?.includes((0,_format_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(name)));
    return [...(env.byPackage ? [] : [env.name]), ...(isNew ? formerEnvironments(env).filter(isApart) : [])];
}
function freezesIn(env, environments) {
    const isGone = ({ name }) => (0,_format_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(name) !== (0,_format_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(env.name) || (name.service !== '' && !(0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .pipelineFor */ .SX)(env.stored(name), [name.service]));
    return environments.flatMap((environment) => (0,_locks_js__WEBPACK_IMPORTED_MODULE_5__/* .locksOf */ .aZ)(env, environment).filter(_locks_js__WEBPACK_IMPORTED_MODULE_5__/* .isFreeze */ .y1).filter(isGone));
}
function formerFreezes(env) {
    return env.isDeclared ? freezesIn(env, [env.name, ...formerEnvironments(env)]) : [];
}
function inheritedFreeze(env, name) {
    const [lock] = freezesIn(env, predecessorsOf(env, name));
    if (!lock)
        return undefined;
    const [old, successor] = [(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .pathOf */ .XM)(lock.name), (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .pathOf */ .XM)(lock.name.service ? name : env.name)];
    const { serviceStates } = env.stored(lock.name).state;
    const ran = (0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .historyOf */ .om)(env, lock.name).running ?? serviceStates.find(({ running }) => running)?.running;
    const remedy = (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_6__/* .text */ .Qq) `zerv.toml no longer declares ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_6__/* .literal */ .eu)(old)}, so its freeze holds for the new ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_6__/* .literal */ .eu)(successor)}. If that is a rename, carry it over: ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_6__/* .commandText */ .jt)('pin', successor, ran ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(ran.sha) : 'REF')}. Then, or otherwise, ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_6__/* .commandText */ .jt)('unfreeze', old)}.`;
    return { kind: 'held', lock, remedy };
}
function rollbacksOf(env, name) {
    const states = predecessorsOf(env, name).flatMap((each) => env.stored(each).state.serviceStates);
    return [(0,_history_js__WEBPACK_IMPORTED_MODULE_4__/* .historyOf */ .om)(env, name), ...states].flatMap(({ rolledBackAt }) => rolledBackAt ?? []);
}


/***/ }),

/***/ 85445:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ targetOf),
/* harmony export */   KY: () => (/* binding */ withVersions),
/* harmony export */   Lj: () => (/* binding */ versionsAt),
/* harmony export */   RH: () => (/* binding */ candidateOf),
/* harmony export */   Ux: () => (/* binding */ branchTarget)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2453);
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37482);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16822);
/* harmony import */ var _gates_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18591);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(89779);
/* harmony import */ var _locks_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(50031);
/* harmony import */ var _obstacle_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(77078);
/* harmony import */ var _refusals_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7282);
// src/deploy/model/targets.ts










function ofBranch({ branch }, sha, version) {
    return { sha, version, source: 'default', branch };
}
function releaseCandidate(env, name, tip) {
    const { environment } = name;
    const { newest } = (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .historyOf */ .om)(env, name);
    let skipped;
    for (const commit of (0,_gates_js__WEBPACK_IMPORTED_MODULE_4__/* .verifiedOnBranch */ .Ks)(env, name, tip)) {
        const found = (0,_gates_js__WEBPACK_IMPORTED_MODULE_4__/* .releaseWithin */ .zX)(env, name, commit);
        if (!found && !skipped)
            return { target: { ...ofBranch(env, commit), isUnresolved: true } };
        if (!found)
            continue;
        const sha = (0,_gates_js__WEBPACK_IMPORTED_MODULE_4__/* .ranAsRelease */ .TY)(env, name, commit, found) ? commit : found.sha;
        const next = (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_7__/* .text */ .Qq) `${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_7__/* .literal */ .eu)(environment)} waits for a release of ${env.branchText}${sha && ` for what is newer than ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(sha)}`}.`;
        if (sha === undefined)
            return skipped ?? { waitsFor: next };
        const { upstream } = (0,_gates_js__WEBPACK_IMPORTED_MODULE_4__/* .unverified */ .Qs)(env, [name], sha) ?? {};
        const ran = (0,_gates_js__WEBPACK_IMPORTED_MODULE_4__/* .verifiedVersion */ .N9)(env, name, sha);
        const { version } = found;
        if (upstream !== undefined && !(newest !== undefined && env.isWithin(sha, newest))) {
            const waitsFor = (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_7__/* .text */ .Qq) `The release at ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(sha)} has not succeeded on ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_7__/* .literal */ .eu)(upstream)}, so ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_7__/* .literal */ .eu)(environment)} waits for the next one. To deploy it all the same, ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_7__/* .commandText */ .jt)('deploy', environment, (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(sha))}.`;
            skipped ??= { waitsFor, isStalled: true };
        }
        else if ((0,_gates_js__WEBPACK_IMPORTED_MODULE_4__/* .awaitsRetag */ .NW)(env, name, sha, version)) {
            skipped ??= { waitsFor: (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_7__/* .text */ .Qq) `${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_7__/* .literal */ .eu)(environment)} waits for ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_7__/* .literal */ .eu)(version ?? '')} to succeed upstream.` };
        }
        else {
            const target = ofBranch(env, sha, (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .isRetagged */ .Eb)(ran, version) ? version : ran);
            return { target, ...(skipped ?? { waitsFor: sha === tip ? undefined : next }) };
        }
    }
    return skipped ?? {};
}
function* pushedCommits(env, name, tip) {
    yield tip;
    const planned = env.isDeclared ? (env.pipeline()?.planned ?? []) : [];
    const unseen = planned.slice(planned.indexOf((0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .historyOf */ .om)(env, name).newest ?? '') + 1);
    for (const sha of unseen.toReversed())
        if (sha !== tip && env.isWithin(sha, tip))
            yield sha;
}
function candidateOf(env, name, tip) {
    const waitsFor = (0,_gates_js__WEBPACK_IMPORTED_MODULE_4__/* .unverified */ .Qs)(env, [name], tip)?.message;
    if (env.deploy === 'releases') {
        const candidate = releaseCandidate(env, name, tip);
        return { ...candidate, waitsFor: candidate.isStalled ? candidate.waitsFor : (waitsFor ?? candidate.waitsFor) };
    }
    let held = { waitsFor };
    for (const sha of (env.after.length ? _gates_js__WEBPACK_IMPORTED_MODULE_4__/* .verifiedOnBranch */ .Ks : pushedCommits)(env, name, tip)) {
        const refusal = sha === (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .historyOf */ .om)(env, name).newest ? undefined : (0,_gates_js__WEBPACK_IMPORTED_MODULE_4__/* .unchecked */ .VJ)(env, sha);
        if (!refusal)
            return { ...held, target: ofBranch(env, sha, (0,_gates_js__WEBPACK_IMPORTED_MODULE_4__/* .verifiedVersion */ .N9)(env, name, sha)) };
        if (!held.checks)
            held = { waitsFor: refusal.message, checks: refusal.checks };
    }
    return held;
}
function awaitsMerge(env, history, { target, checks }) {
    const { tip = '' } = env;
    const source = (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .lastAttempt */ .mh)(history)?.source;
    if (typeof source !== 'number' || target?.sha === tip)
        return false;
    if (!(0,_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .isGated */ .m3)(env))
        return checks === 'pending';
    const { isMerged, base, mergeCommit = tip } = env.pull(source);
    if (!isMerged || base !== env.branch || history.lastFailure || !env.isWithin(mergeCommit, tip))
        return false;
    return !target || mergeCommit === tip || !env.isWithin(mergeCommit, target.sha);
}
function branchTarget(env, name) {
    const { tip } = env;
    if (tip === undefined || env.pipeline()?.isRetired)
        return {};
    if (env.deploy === 'manual')
        return { waitsFor: (0,_gates_js__WEBPACK_IMPORTED_MODULE_4__/* .onlyByCommand */ .Bv)(env.name).message };
    const [candidate, history] = [candidateOf(env, name, tip), (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .historyOf */ .om)(env, name)];
    const { newest } = history;
    const last = (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .lastAttempt */ .mh)(history);
    if (awaitsMerge(env, history, candidate))
        return { ...candidate, target: undefined, awaitsMerge: true };
    if (!(0,_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .isGated */ .m3)(env) && !(candidate.checks && env.isDeclared))
        return candidate;
    const isAhead = (sha, of) => of !== tip && !(of !== undefined && env.isWithin(sha, of)) && env.isWithin(sha, tip) === true;
    let { target } = candidate;
    const ran = newest && (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .succeededAs */ .k4)(history, newest);
    const hasNewerTag = target?.sha === newest && (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .isRetagged */ .Eb)(target?.version, ran) && !(0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .isRetagged */ .Eb)(ran, target?.version);
    if (newest && (hasNewerTag || isAhead(newest, target?.sha)))
        target = ofBranch(env, newest, ran || undefined);
    if (last?.source !== 'default' || !isAhead(last.sha, target?.sha))
        return { ...candidate, target };
    const waitsFor = (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_7__/* .text */ .Qq) `${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(last.sha)} has not succeeded there, and nothing older follows it by itself. To try it again, ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_7__/* .commandText */ .jt)('deploy', name.environment, (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(last.sha))}.`;
    return { ...candidate, target: undefined, waitsFor, isStalled: true };
}
function targetOf(env, name, blocker) {
    if (!blocker)
        return branchTarget(env, name);
    const pin = (0,_refusals_js__WEBPACK_IMPORTED_MODULE_8__/* .pinOf */ .nZ)(env, name);
    if (pin)
        return { target: { ...pin, command: 'pin', branch: env.defaultBranch() } };
    const source = (0,_locks_js__WEBPACK_IMPORTED_MODULE_6__/* .pullOwning */ .Ys)(blocker.lock);
    if (source === undefined || blocker.why || !(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameName */ .yS)(blocker.lock.name.key, name.key))
        return {};
    const { head, branch } = env.pull(source);
    const waitsFor = (0,_claims_js__WEBPACK_IMPORTED_MODULE_2__/* .pendingGate */ .rG)(env, [name], source)?.message;
    return waitsFor ? { waitsFor } : { target: { sha: head, version: (0,_gates_js__WEBPACK_IMPORTED_MODULE_4__/* .verifiedVersion */ .N9)(env, name, head), source, branch } };
}
function versionsAt(env, name, sha, branch = env.branch) {
    return env.checkout?.versions(sha, branch).get(env.byPackage ? name.service : '');
}
function withVersions(env, name, target) {
    const isFull = env.isDeclared || target.command !== undefined;
    if (!env.checkout || target.isUnresolved || (!env.byPackage && !isFull))
        return target;
    const found = versionsAt(env, name, target.sha, typeof target.source === 'number' ? target.branch : env.branch);
    if (env.byPackage && !found)
        return undefined;
    const version = target.version ?? found?.version ?? (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .knownOf */ .bz)((0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .historyOf */ .om)(env, name), target).version;
    if (!isFull || version === undefined)
        return { ...target, version };
    return { ...target, ...(version === found?.version ? found : env.checkout.formats(version)) };
}


/***/ }),

/***/ 72559:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ae: () => (/* binding */ isAutomaticDispatch),
/* harmony export */   D6: () => (/* binding */ isAsked),
/* harmony export */   GM: () => (/* binding */ isSchedule),
/* harmony export */   I5: () => (/* binding */ classifyRun),
/* harmony export */   Lc: () => (/* binding */ isDispatch),
/* harmony export */   P3: () => (/* binding */ FORK),
/* harmony export */   RN: () => (/* binding */ isAboutChecks),
/* harmony export */   Vp: () => (/* binding */ runUrl),
/* harmony export */   Wc: () => (/* binding */ isAboutLabel),
/* harmony export */   _F: () => (/* binding */ fieldOf),
/* harmony export */   dP: () => (/* binding */ triggeredWorkflow),
/* harmony export */   ow: () => (/* binding */ runClaim),
/* harmony export */   tx: () => (/* binding */ labelsInEvent)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _github_pulls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16669);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67168);
// src/deploy/model/trigger.ts



const FORK = 'Pull requests from forks take no lock. Push the branch to this repository to deploy it.';
function isDispatch({ event }) {
    return event.name === 'workflow_dispatch';
}
function isAboutChecks({ event }) {
    return ['workflow_run', 'check_suite', 'status'].includes(event.name);
}
function isSchedule(caller) {
    return caller.event.name === 'schedule' || isAboutChecks(caller);
}
function fieldOf({ event }, ...path) {
    return path.reduce((value, key) => ((0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_isRecord)(value) ? value[key] : undefined), event.payload);
}
function changedLabel(caller) {
    const name = fieldOf(caller, 'label', 'name');
    return typeof name === 'string' ? name.toLowerCase() : undefined;
}
function labelsInEvent(caller) {
    const labels = [fieldOf(caller, 'pull_request', 'labels')].flat();
    const names = labels.map((label) => ((0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_isRecord)(label) ? label.name : undefined));
    return [...names, changedLabel(caller)].flatMap((name) => (typeof name === 'string' ? name.toLowerCase() : []));
}
function isAboutLabel(caller, label) {
    return changedLabel(caller) === label.toLowerCase();
}
function isAutomaticDispatch(caller, wasAwaited) {
    return isDispatch(caller) && caller.attempt === 1 && (wasAwaited || caller.actor.endsWith('[bot]'));
}
function isAsked(caller, label, wasAwaited) {
    if (caller.attempt > 1)
        return true;
    const isAboutOther = changedLabel(caller) !== undefined && !isAboutLabel(caller, label);
    const isReview = caller.event.name.startsWith('pull_request_review');
    return !(isAutomaticDispatch(caller, wasAwaited) || isSchedule(caller) || isReview || isAboutOther);
}
function triggeredWorkflow({ event, workflow }) {
    return event.name === 'push' || event.name === 'pull_request' ? workflow : undefined;
}
function runUrl({ url }, id) {
    return `${url}/actions/runs/${id}`;
}
function runClaim(caller, owner, branch = caller.event.branch ?? '') {
    const url = owner.kind === 'pull' ? `${caller.url}/pull/${owner.number}` : runUrl(caller, caller.run);
    return { owner, branch, actor: caller.actor, url };
}
function classifyRun(facts, { labels, branches, hasQueue, isRollback, isCommand }) {
    const { caller } = facts;
    const { name, branch, sha, payload } = caller.event;
    const given = payload.pull_request;
    if (isCommand)
        return { kind: 'command' };
    if (given)
        return { kind: 'pull', number: given.number, sha: given.head?.sha ?? facts.pull(given.number).head };
    const isDefault = branch === facts.defaultBranch();
    const isFollowed = isDefault || (branch !== undefined && branches.includes(branch));
    if (isFollowed && isSchedule(caller))
        return { kind: 'schedule' };
    if (!isDispatch(caller))
        return { kind: isFollowed && name === 'push' ? 'branch' : 'other' };
    const read = () => (isDefault || branch === undefined ? [] : facts.openPulls(branch));
    const pulls = hasQueue || isRollback ? read() : (0,_facts_js__WEBPACK_IMPORTED_MODULE_2__/* .orElse */ .N)(read, []);
    const labelled = pulls.find((pull) => labels.some((label) => (0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_1__/* .carries */ .ED)(pull, label)));
    const pull = labelled ?? (isRollback || (hasQueue && !isFollowed) ? pulls[0] : undefined);
    if (pull)
        return { kind: 'pull', number: pull.number, sha: sha ?? pull.head, isFollowed: isFollowed && !isRollback };
    return { kind: isFollowed || isRollback ? 'branch' : 'other' };
}


/***/ }),

/***/ 81005:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C1: () => (/* binding */ registerPipeline),
/* harmony export */   Mo: () => (/* binding */ recordDispatch),
/* harmony export */   OX: () => (/* binding */ markNoPackageChanges),
/* harmony export */   Pe: () => (/* binding */ markPending),
/* harmony export */   Pr: () => (/* binding */ recordResult),
/* harmony export */   QD: () => (/* binding */ expireDispatches),
/* harmony export */   RZ: () => (/* binding */ replaceServices),
/* harmony export */   Rg: () => (/* binding */ dequeue),
/* harmony export */   X8: () => (/* binding */ dismiss),
/* harmony export */   XC: () => (/* binding */ clearEviction),
/* harmony export */   YO: () => (/* binding */ evict),
/* harmony export */   Z0: () => (/* binding */ enqueueFirst),
/* harmony export */   Z2: () => (/* binding */ enqueue),
/* harmony export */   du: () => (/* binding */ markRolledBack),
/* harmony export */   m1: () => (/* binding */ resetAttempts),
/* harmony export */   o: () => (/* binding */ clearPendingRun),
/* harmony export */   oz: () => (/* binding */ markEnded),
/* harmony export */   sY: () => (/* binding */ markPlannedLate),
/* harmony export */   tC: () => (/* binding */ markArrived),
/* harmony export */   tm: () => (/* binding */ markUnchanged),
/* harmony export */   ty: () => (/* binding */ recordRelease),
/* harmony export */   ws: () => (/* binding */ markPlanned),
/* harmony export */   z5: () => (/* binding */ serviceOf)
/* harmony export */ });
/* unused harmony export pipelineOf */
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2453);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89779);
// src/deploy/model/updates.ts



const KEPT = { pending: 4, failed: 4, ended: 3, releases: 4, tips: 6, verified: 10, pulls: 20 };
function without(items, isDropped) {
    const kept = items?.filter((item) => !isDropped(item));
    return kept?.length ? kept : undefined;
}
function appended(items, item, most, isTwin = (other) => other === item) {
    return [...(without(items, isTwin) ?? []), item].slice(-most);
}
function serviceOf(draft, name) {
    const { serviceStates } = draft.edit(name);
    const service = (0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .fold */ .AU)(name.service);
    const state = serviceStates.find((each) => each.service === service) ?? { service };
    if (!serviceStates.includes(state))
        serviceStates.push(state);
    return state;
}
function markPending(service, pending) {
    const entry = { ...pending, version: pending.version ?? (0,_history_js__WEBPACK_IMPORTED_MODULE_1__/* .knownOf */ .bz)(service, pending).version };
    const isTwin = (other) => (0,_history_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameCommit */ .sw)(other, pending);
    service.pendingDeployments = appended(service.pendingDeployments, entry, KEPT.pending, isTwin);
}
function clearPendingRun({ pendingDeployments = [] }, run) {
    for (const pending of pendingDeployments)
        if (pending.run === run)
            pending.run = pending.attempt = undefined;
}
function markUnchanged(service, { sha, source, command }) {
    if (service.running)
        service.running.sameAs = sha;
    if (source === 'default')
        service.rolledBackAt = undefined;
    if (source === 'default' && !command)
        service.newest = sha;
}
function markRolledBack(service, sha, tip) {
    const verified = (0,_history_js__WEBPACK_IMPORTED_MODULE_1__/* .verifiedCommits */ .bH)(service);
    service.rolledBackAt = sha === tip ? undefined : tip;
    if (sha !== tip && service.running?.sameAs !== sha)
        service.verified = verified.slice(0, verified.indexOf(sha) + 1);
}
function recordSuccess(service, deployment) {
    const { sha, source, version = '' } = deployment;
    const { running, verified = [] } = service;
    if (typeof source === 'number')
        service.verifiedPulls = appended(service.verifiedPulls, sha, KEPT.verified);
    else if (source === 'default' || (source === 'rollback' && !verified.includes(sha))) {
        const all = source === 'default' ? appended(verified, sha, Infinity) : [sha, ...verified];
        const release = all.findLast((commit) => (0,_history_js__WEBPACK_IMPORTED_MODULE_1__/* .isFinalVersion */ .fr)((0,_history_js__WEBPACK_IMPORTED_MODULE_1__/* .succeededAs */ .k4)(service, commit)));
        service.verified = all.filter((commit, at) => commit === release || at >= all.length - KEPT.verified);
    }
    const previous = running && { [(0,_history_js__WEBPACK_IMPORTED_MODULE_1__/* .versionKey */ ._5)(running.sha)]: running.version ?? '' };
    const all = Object.entries({ ...service.versions, ...previous, [(0,_history_js__WEBPACK_IMPORTED_MODULE_1__/* .versionKey */ ._5)(sha)]: version });
    const needed = [sha, ...(service.verified ?? []), ...(service.verifiedPulls ?? [])].map(_history_js__WEBPACK_IMPORTED_MODULE_1__/* .versionKey */ ._5);
    const kept = all.filter(([key], at) => needed.includes(key) || at >= all.length - KEPT.verified);
    service.versions = Object.fromEntries(kept);
    service.running = deployment;
    service.failed = without(service.failed, (other) => other === sha);
}
function recordResult(service, outcome, presumed) {
    const { result, isTip, ...deployment } = outcome;
    const { sha, source, version, run } = deployment;
    if (source === 'default')
        service.rolledBackAt = undefined;
    const isNewest = result === 'success' ? source === 'default' || isTip : source === 'default' && presumed;
    service.newest = isNewest ? sha : (presumed ?? service.newest);
    if (result !== 'cancelled' && Number(run) >= Number(service.redeployAfter))
        service.redeployAfter = undefined;
    service.verified = (0,_history_js__WEBPACK_IMPORTED_MODULE_1__/* .verifiedCommits */ .bH)(service).filter((other) => result !== 'failure' || other !== sha);
    if (result === 'success')
        recordSuccess(service, deployment);
    else if (result === 'failure') {
        service.verifiedPulls = without(service.verifiedPulls, (other) => other === sha);
        service.failed = appended(service.failed, sha, KEPT.failed);
    }
    service.lastFailure = result === 'success' ? undefined : { ...deployment, result };
    const isDone = (pending) => (0,_history_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameCommit */ .sw)(pending, outcome) && !(0,_history_js__WEBPACK_IMPORTED_MODULE_1__/* .isRetagged */ .Eb)(version, pending.version);
    service.pendingDeployments = without(service.pendingDeployments, isDone);
}
function recordRelease(service, within, { sha, version } = {}) {
    const known = service.releases?.find((each) => each.within === within);
    if (known)
        Object.assign(known, { sha, version });
    else
        service.releases = appended(service.releases, { within, sha, version }, KEPT.releases);
}
function markEnded(service, attempt, hasEnded) {
    service.ended = without(service.ended, (other) => other === attempt);
    if (hasEnded)
        service.ended = appended(service.ended, attempt, KEPT.ended);
}
function evict(draft, name, pull, until) {
    const [service, eviction] = [serviceOf(draft, name), { pull, run: draft.caller.run, until }];
    service.evicted = appended(service.evicted, eviction, KEPT.pulls, (other) => other.pull === pull);
}
function clearEviction(service, number) {
    service.evicted = without(service.evicted, ({ pull }) => pull === number);
}
function registerPipeline(state, settings, isTip) {
    const { services, hasQueue, workflow, require, allowedBranches } = settings;
    const found = (0,_history_js__WEBPACK_IMPORTED_MODULE_1__/* .pipelineFor */ .SX)({ state }, services);
    const others = state.pipelines.filter((pipeline) => pipeline !== found);
    const isNeeded = hasQueue || require.length > 0 || (isTip && allowedBranches !== undefined);
    const isOwn = found?.workflow === workflow;
    if (!found) {
        if (isNeeded)
            state.pipelines.push({ ...settings, services: [...services], queue: [], dispatches: [] });
    }
    else if (isTip && (isOwn || hasQueue || (isNeeded && !found.hasQueue))) {
        state.pipelines = isNeeded ? [...others, Object.assign(found, settings, { isRetired: undefined })] : others;
    }
    else if (isOwn || (hasQueue && !found.hasQueue)) {
        if (hasQueue)
            Object.assign(found, { hasQueue, workflow });
        found.services.push(...services.filter((each) => !(0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .includesName */ .VH)(found.services, each)));
    }
}
function replaceServices(state, replaced, settings) {
    const { services, byPackage } = settings;
    const [first, ...others] = replaced;
    if (!first || (!others.length && String(first.services) === String(services)))
        return;
    const waiters = new Map(replaced.flatMap(({ queue }) => queue).map((waiter) => [waiter.pull, waiter]));
    const queue = [...waiters.values()].map((waiter) => (byPackage ? waiter : { ...waiter, services: [...services] }));
    Object.assign(first, { services: [...services], byPackage, queue });
    state.pipelines = state.pipelines.filter((pipeline) => !others.includes(pipeline));
}
function pipelineOf({ edit, name, services }) {
    return (0,_history_js__WEBPACK_IMPORTED_MODULE_1__/* .pipelineFor */ .SX)({ state: edit(name) }, services) ?? { queue: [], dispatches: [] };
}
function enqueue(where, waiter) {
    const { queue } = pipelineOf(where);
    const found = queue.find(({ pull }) => pull === waiter.pull);
    if (found)
        Object.assign(found, waiter);
    else
        queue.push(waiter);
}
function enqueueFirst(where, waiter) {
    dequeue(where, waiter.pull);
    pipelineOf(where).queue.unshift(waiter);
}
function dequeue(where, number) {
    pipelineOf(where).queue = pipelineOf(where).queue.filter(({ pull }) => pull !== number);
}
function dismiss(where, number) {
    pipelineOf(where).dispatches = pipelineOf(where).dispatches.filter(({ source }) => source !== number);
    dequeue(where, number);
}
function recordDispatch(where, dispatch) {
    const pipeline = pipelineOf(where);
    pipeline.dispatches = appended(pipeline.dispatches, dispatch, KEPT.pulls, ({ source }) => source === dispatch.source);
}
function markArrived(where, commit) {
    const dispatch = (0,_history_js__WEBPACK_IMPORTED_MODULE_1__/* .dispatchOf */ .W3)(pipelineOf(where), commit);
    if (dispatch)
        dispatch.at = dispatch.refusal = undefined;
}
function expireDispatches(where, now, timeout) {
    for (const dispatch of pipelineOf(where).dispatches)
        if (dispatch.at !== undefined && dispatch.at !== now)
            dispatch.at = Math.min(dispatch.at, now - timeout);
}
function resetAttempts(where, deployed) {
    const pipeline = pipelineOf(where);
    pipeline.dispatches = pipeline.dispatches
        .filter((dispatch) => (dispatch.at ?? dispatch.refusal) !== undefined && !(0,_history_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameCommit */ .sw)(dispatch, deployed))
        .map((dispatch) => (dispatch.refusal === undefined ? { ...dispatch, times: 0 } : dispatch));
}
function markPlanned(where, tip) {
    pipelineOf(where).planned = appended(pipelineOf(where).planned, tip, KEPT.tips);
}
function markPlannedLate(where, sha, tip) {
    const { planned = [] } = pipelineOf(where);
    const at = planned.at(-1) === tip ? -1 : planned.length;
    if (!planned.includes(sha))
        pipelineOf(where).planned = planned.toSpliced(at, 0, sha).slice(-KEPT.tips);
}
function markNoPackageChanges(where, head) {
    const { withoutPackageChanges: heads } = pipelineOf(where);
    if (!heads?.includes(head))
        pipelineOf(where).withoutPackageChanges = appended(heads, head, KEPT.pulls);
}


/***/ }),

/***/ 2429:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  X: () => (/* binding */ keepComment),
  C: () => (/* binding */ refreshComments)
});

// EXTERNAL MODULE: ../../node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(70458);
// EXTERNAL MODULE: ./src/base/markdown.js
var markdown = __webpack_require__(67886);
// EXTERNAL MODULE: ./src/github/client.js + 1 modules
var github_client = __webpack_require__(60632);
// EXTERNAL MODULE: ./src/github/comments.js
var github_comments = __webpack_require__(53551);
// EXTERNAL MODULE: ./src/deploy/model/affected.js
var model_affected = __webpack_require__(17031);
// EXTERNAL MODULE: ./src/deploy/model/claims.js
var claims = __webpack_require__(37482);
// EXTERNAL MODULE: ./src/deploy/model/decide/config.js
var config = __webpack_require__(46008);
// EXTERNAL MODULE: ./src/deploy/model/environment.js
var model_environment = __webpack_require__(16822);
// EXTERNAL MODULE: ./src/deploy/model/format.js
var format = __webpack_require__(34628);
// EXTERNAL MODULE: ./src/deploy/model/queue.js
var queue = __webpack_require__(89016);
// EXTERNAL MODULE: ./src/deploy/names.js
var deploy_names = __webpack_require__(2453);
// EXTERNAL MODULE: ./src/deploy/session.js + 2 modules
var deploy_session = __webpack_require__(87514);
// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/github/pulls.js
var pulls = __webpack_require__(16669);
// EXTERNAL MODULE: ./src/deploy/model/decide/pull.js
var pull = __webpack_require__(88333);
// EXTERNAL MODULE: ./src/deploy/model/history.js
var model_history = __webpack_require__(89779);
// EXTERNAL MODULE: ./src/deploy/model/holds.js
var holds = __webpack_require__(80553);
// EXTERNAL MODULE: ./src/deploy/model/locks.js
var locks = __webpack_require__(50031);
// EXTERNAL MODULE: ./src/deploy/model/obstacle.js
var model_obstacle = __webpack_require__(77078);
// EXTERNAL MODULE: ./src/deploy/model/refusals.js
var refusals = __webpack_require__(7282);
// EXTERNAL MODULE: ./src/deploy/model/trigger.js
var trigger = __webpack_require__(72559);
// EXTERNAL MODULE: ./src/deploy/report/locks.js
var report_locks = __webpack_require__(45764);
;// CONCATENATED MODULE: ./src/deploy/report/rows.js
// src/deploy/report/rows.ts

















const Cells = dist/* object */.Ikc({ state: dist/* string */.YjP(), details: dist/* string */.YjP(), isQueued: dist/* optional */.lqM(dist/* boolean */.zMY()) });
const Row = dist/* object */.Ikc({
    prefix: dist/* string */.YjP(),
    environment: dist/* string */.YjP(),
    label: dist/* string */.YjP(),
    services: dist/* array */.YOg(dist/* string */.YjP()),
    refusal: dist/* optional */.lqM(dist/* string */.YjP()),
    cells: dist/* optional */.lqM(Cells),
});
const UNLESS_EVICTED = 'It was rolled back. When that freeze ends, this pull request is evicted unless it has all that the branch has gained since. A push brings it back.';
const MOST_NAMED = 12;
function cells(...[state, ...lines]) {
    return { state, details: lines.flatMap((line) => (0,model_obstacle/* text */.Qq) `${line}`(markdown/* code */.aY) || []).join('<br>') };
}
function result(facts, name, { number, head }) {
    const [commit, history] = [{ sha: head, source: number }, (0,model_history/* historyOf */.om)(facts, name)];
    const { running, lastFailure, starts } = history;
    const link = (words, { run }) => `[${words}](${(0,trigger/* runUrl */.Vp)(facts.caller, run)})`;
    if (running && (0,model_history/* runs */.Np)(history, commit))
        return (0,model_obstacle/* text */.Qq) `${(0,model_obstacle/* commitText */.tT)(running.sha, running.version)} ${link('is deployed', running)}.`;
    const what = head ? (0,model_obstacle/* commitText */.tT)(head, (0,model_history/* knownOf */.bz)(history, commit).version) : 'Its head';
    const start = starts.find((started) => (0,model_history/* isSameCommit */.sw)(started, commit));
    if (start)
        return (0,model_obstacle/* text */.Qq) `${what} ${link('began to deploy', start)}.`;
    if (!lastFailure || !(0,model_history/* isSameCommit */.sw)(lastFailure, commit))
        return (0,model_obstacle/* text */.Qq) `${what} has no recorded deployment yet.`;
    return (0,model_obstacle/* text */.Qq) `${what} ${link(lastFailure.result === 'failure' ? 'failed to deploy' : 'was cancelled', lastFailure)}.`;
}
function results(facts, names, pull) {
    const lines = [...(0,gathered.base_maps_groupBy)(names, (name) => result(facts, name, pull)(markdown/* code */.aY))].map(([line, same]) => {
        const which = same.length > MOST_NAMED ? `${same.length} services` : (0,model_obstacle/* literals */.v$)((0,deploy_names/* servicesOf */.Yj)(same));
        return same[0]?.service ? (0,model_obstacle/* text */.Qq) `${which}: ${line}` : line;
    });
    return [...lines.slice(0, MOST_NAMED), lines.length > MOST_NAMED && `And ${lines.length - MOST_NAMED} more.`];
}
function lockedByOther({ lock, remedy }, isQueued) {
    const { file, name } = lock;
    const number = (0,locks/* pullOwning */.Ys)(lock);
    const [since, what] = [(0,report_locks/* sinceText */.I)(file?.since), name.service ? (0,markdown/* code */.aY)(name.service) : 'it'];
    const by = isQueued ? 'Queued behind' : 'Locked by';
    if (number !== undefined)
        return [`${by} #${number}`, `Pull request #${number} has held ${what}${since}.`];
    if ((0,locks/* isFreeze */.y1)(lock)) {
        const owner = file?.owner?.kind === 'name' ? ` by ${(0,markdown/* code */.aY)(file.owner.name)}` : '';
        const frozen = (0,deploy_names/* isGlobal */.WN)(name) ? 'All environments have' : `${name.service ? what : 'It'} has`;
        const details = `${frozen} been frozen${owner}${since}${file?.note ? `: ${(0,markdown/* code */.aY)(file.note)}` : ''}.`;
        return ['Frozen', details, remedy && 'That was under its former name.'];
    }
    const linked = (who) => (file?.url ? `[${who}](${file.url})` : who);
    if (file?.owner?.kind !== 'run')
        return [`${by} another tool`, `${linked('Another tool')} has held ${what}${since}.`];
    return [`${by} a job`, `${linked('A job')} took ${what}${since.replace('since', 'at')}.`];
}
function dispatchTrouble(env, { number, head, branch }) {
    const dispatch = (0,model_history/* dispatchOf */.W3)(env.pipeline(), { sha: head, source: number });
    if (!(0,queue/* isStuck */.ZD)(env, dispatch))
        return undefined;
    if (dispatch?.refusal === pull/* OUTDATED */.LJ)
        return pull/* OUTDATED */.LJ;
    const why = dispatch?.refusal?.replaceAll('`', "'") ?? `It was started ${queue/* MAX_DISPATCHES */.i4} times and did not deploy.`;
    return (0,model_obstacle/* text */.Qq) `${(0,markdown/* escape */.ih)(why)} Merge the default branch into this one, or start it yourself: ${(0,queue/* howToRun */.RG)(env.queueWorkflow ?? '', branch)}`;
}
function lockedByThisPull(env, pull, names, asked) {
    const [lock] = (0,locks/* ownedBy */.LW)(env, names, { kind: 'pull', number: pull.number });
    const lost = (0,deploy_names/* servicesOf */.Yj)(asked.filter((name) => (0,model_history/* evictionOf */.hM)((0,model_history/* historyOf */.om)(env, name), pull)));
    const { tip, branchText } = env;
    const end = (0,holds/* holdEndOf */.cT)(env, names, pull.number);
    const next = (0,model_environment/* downstreamOf */.k1)(env, env.name).map(({ environment }) => (0,markdown/* code */.aY)(environment));
    const isRolledBack = tip !== undefined && names.some((name) => (0,model_history/* historyOf */.om)(env, name).rolledBackAt === tip);
    return [
        ...results(env, names, pull),
        `This pull request has held it${(0,report_locks/* sinceText */.I)(lock?.file?.since)}, and keeps it until it closes or loses the label ${(0,markdown/* code */.aY)(env.label)}.`,
        end &&
            `From ${(0,report_locks/* timeText */.Tc)(end)} it is evicted if anything waits; each deployment puts that off. To get it back then, push a commit, or remove the label and add it back.`,
        lost.length > 0 && (0,model_obstacle/* text */.Qq) `${(0,model_obstacle/* literals */.v$)(lost)} went to a forced unlock.`,
        isRolledBack &&
            (0,model_obstacle/* text */.Qq) `It was rolled back from ${(0,gathered.base_errors_short)(tip)}. If ${branchText} is still at that commit when this pull request leaves, this code stays deployed.`,
        next.length > 0 &&
            (0,model_obstacle/* text */.Qq) `${next.join(' and ')} ${next.length > 1 ? 'wait' : 'waits'} for this environment: no new commit of ${branchText} gets there while this pull request holds it.`,
    ];
}
function inQueue(env, names, number, what) {
    const index = env.queue().findIndex(({ pull }) => pull === number);
    const place = 1 + env.queue().filter(({ services }, at) => at < index && (0,model_history/* overlaps */.$f)(services, (0,deploy_names/* servicesOf */.Yj)(names))).length;
    const suffix = (Math.floor(place / 10) % 10 === 1 ? undefined : ['th', 'st', 'nd', 'rd'][place % 10]) ?? 'th';
    const line = `This pull request is ${place}${suffix} in the queue, and deploys by itself when its turn comes.`;
    return index < 0 ? undefined : { ...cells(...what, line), isQueued: true };
}
function environmentFor(facts, { prefix, environment, label, services }) {
    const name = (0,deploy_names/* nameOf */.Vb)(prefix, environment);
    const pipelines = facts.stored(name).state.pipelines.filter((each) => (0,deploy_names/* isSameName */.yS)(each.label, label));
    const stored = pipelines.find((each) => each.byPackage) ?? (pipelines.length === 1 ? pipelines[0] : undefined);
    const isListed = stored?.byPackage || (0,model_environment/* declarationOf */.MI)(facts, environment);
    return (0,model_environment/* environmentOf */.p7)((0,model_environment/* withoutCheckout */.lB)(facts), name, { label, services: (isListed && stored?.services) || services });
}
function waiterCells(facts, number, row) {
    const env = environmentFor(facts, row);
    const names = env.names((0,queue/* waiterOf */.sQ)(env, number)?.services ?? []);
    const isPlain = !(0,claims/* hasGates */.x0)(env) && !env.pipeline()?.dispatches.some(({ source }) => source === number);
    const blocker = isPlain ? (0,claims/* blockerOf */.U$)(facts, names, { kind: 'pull', number }) : undefined;
    return blocker && inQueue(env, names, number, lockedByOther(blocker, true));
}
function cellsFor(facts, pull, row) {
    if (!(0,pulls/* carries */.ED)(pull, row.label))
        return cells('Unlocked', 'This pull request no longer holds it or waits for it.');
    const { number } = pull;
    const env = environmentFor(facts, row);
    const asked = env.names(row.services);
    const { names, obstacle } = (0,queue/* accessOf */.YK)(env, pull, asked);
    const eviction = (0,claims/* evictionText */.Nj)(env, (0,queue/* wantedBy */.fy)(env, pull) ?? asked, pull);
    if (eviction)
        return cells('Unlocked', eviction);
    const refusal = obstacle?.kind === 'refused' ? obstacle.message : row.refusal;
    if (refusal !== undefined)
        return cells('Refused', refusal);
    if (!names.length)
        return cells('Not needed', 'This pull request changes no package.');
    const trouble = dispatchTrouble(env, pull);
    const isHeld = (0,locks/* holdsAll */.mA)(env, names, number);
    const isQueued = (0,queue/* waiterOf */.sQ)(env, number);
    const { message, upstream } = obstacle?.kind === 'pending' ? obstacle : {};
    const gate = message && (0,model_obstacle/* text */.Qq) `${message}${upstream && ` The label ${(0,markdown/* code */.aY)((0,model_environment/* labelFor */.gt)(env, upstream))} deploys it there.`}`;
    const blocker = obstacle?.kind === 'held' ? obstacle : gate && (0,claims/* blockerFor */.wh)(env, names, { kind: 'pull', number });
    const isFrozen = blocker && (0,locks/* isFreeze */.y1)(blocker.lock);
    if (isHeld && !isFrozen && (!obstacle || gate))
        return cells('Locked by this pull request', ...lockedByThisPull(env, pull, names, asked), gate, trouble);
    const again = 'Push or re-run the workflow';
    if (!obstacle && !isQueued)
        return cells('Unlocked', `Nobody holds it. ${again} to take it.`);
    const stuck = trouble && (0,model_obstacle/* text */.Qq) `This pull request keeps its place in the queue, and others pass it.<br>${trouble}`;
    if (stuck && !isFrozen)
        return cells('Waiting', stuck);
    if (!obstacle)
        return cells('Next', 'It is free, and this pull request is next. Its run starts by itself.');
    const isRolledBack = names.some((name) => (0,refusals/* pinOf */.nZ)(env, name)?.from);
    const what = blocker && (isFrozen || !gate)
        ? [...lockedByOther(blocker, Boolean(isQueued)), gate, stuck, isRolledBack && UNLESS_EVICTED]
        : ['Waiting', gate ?? 'Another pull request is about to lock it.'];
    const kept = isHeld && env.queueWorkflow && 'This pull request keeps its lock, and goes on by itself afterwards.';
    const asOf = `That was so when this pull request last asked. ${again} once it is free.`;
    return inQueue(env, names, number, what) ?? cells(...what, kept || asOf);
}

;// CONCATENATED MODULE: ./src/deploy/report/comment.js
// src/deploy/report/comment.ts













const MARKER = '<!-- zerv-action plan ';
const HIDDEN = /<!-- zerv-action rows ([\w-]+) -->/;
const ROUNDS = 6;
const Content = dist/* object */.Ikc({ format: dist/* literal */.euz(1), rows: dist/* array */.YOg(Row), notes: dist/* array */.YOg(dist/* string */.YjP()) });
function contentOf({ body }) {
    try {
        return dist/* parse */.qgA(Content, JSON.parse(Buffer.from(HIDDEN.exec(body)?.[1] ?? '', 'base64url').toString()));
    }
    catch {
        return undefined;
    }
}
function markdownOf({ rows, notes }) {
    const lines = rows.map(({ environment, cells }) => [(0,markdown/* code */.aY)(environment), `**${cells?.state}**`, cells?.details ?? '']);
    const body = rows.length ? (0,markdown/* table */.tp)(['Environment', 'State', 'Details'], lines) : 'No environment is held or requested.';
    return ['### Deployments', body, ...notes].join('\n\n');
}
function bodyOf(marker, content) {
    const hidden = Buffer.from(JSON.stringify(content)).toString('base64url');
    return `${marker}\n${markdownOf(content)}\n\n<!-- zerv-action rows ${hidden} -->`;
}
function markerOf({ body }) {
    return body.slice(0, body.indexOf('-->') + '-->'.length);
}
async function findOurs({ client }, number, marker) {
    const first = new Map();
    for (const comment of await (0,github_comments/* findComments */.Su)(client, number, marker)) {
        if (first.has(markerOf(comment)))
            await (0,github_comments/* deleteComment */.Tu)(client, comment).catch((0,deploy_session/* tolerating */.uL)([github_client/* ApiError */.hD]));
        else
            first.set(markerOf(comment), { number, comment, content: contentOf(comment) });
    }
    return [...first.values()];
}
async function edit({ client }, comments) {
    const edited = [];
    for (const { number, comment, content } of comments) {
        const body = content ? bodyOf(markerOf(comment), content) : comment.body;
        if (body === comment.body)
            continue;
        await (0,github_comments/* editComment */.QA)(client, comment, body);
        edited.push({ number, content, comment: { ...comment, body } });
    }
    return edited;
}
function updated(facts, shown, isAffected) {
    const { number, content } = shown;
    if (!content)
        return shown;
    const isOwn = number === facts.caller.event.payload.pull_request?.number;
    const rows = content.rows.map((row) => {
        if (row.cells && isAffected && !isAffected(number, (0,deploy_names/* nameOf */.Vb)(row.prefix, row.environment)))
            return row;
        const waiting = isAffected && row.cells?.isQueued && !isOwn ? waiterCells(facts, number, row) : undefined;
        return { ...row, cells: waiting ?? cellsFor(facts, facts.pull(number), row) };
    });
    return { ...shown, content: { ...content, rows } };
}
function rowOf(facts, { number, plan }, environment) {
    const { name, label, settings } = environment;
    const pull = facts.pull(number);
    const row = { prefix: name.prefix, environment: name.environment, label, services: settings.services };
    if (!plan.wanted.has(environment))
        return row;
    const env = (0,config/* configured */.tw)(facts, environment);
    const wanted = (0,queue/* wantedBy */.fy)(env, pull) ?? [];
    const isRefused = plan.blocked.some((each) => each.environment === environment && each.obstacle.kind === 'refused');
    const stored = (0,model_environment/* environmentOf */.p7)(facts, name, { label, services: [...env.services] });
    const refusal = isRefused && !(0,claims/* pullRefusal */.E)(stored, pull, wanted) ? (0,claims/* pullRefusal */.E)(env, pull, wanted) : undefined;
    return { ...row, services: (0,deploy_names/* servicesOf */.Yj)(wanted), refusal: refusal?.message(markdown/* code */.aY) };
}
function contentFor(facts, report, earlier = []) {
    const all = [...[...report.plan.requested, ...report.released].map((each) => rowOf(facts, report, each)), ...earlier];
    const rows = all.filter((row, at) => all.findIndex((other) => (0,deploy_names/* isSameName */.yS)(other.environment, row.environment)) === at);
    const content = { format: 1, rows, notes: report.notes.map((note) => note(markdown/* code */.aY)) };
    return updated(facts, { number: report.number, content }, () => true).content;
}
async function keepComment(session, report) {
    const { client, observer, log } = session;
    const { number, config, plan, notes } = report;
    const id = Buffer.from([config.prefix, config.labelPrefix, ...config.services].join('\n')).toString('hex');
    const [marker, warn] = [`${MARKER}${id} -->`, (0,deploy_session/* tolerating */.uL)([github_client/* ApiError */.hD, model_environment/* RulesError */.mX], log.warn)];
    const found = config.comment ? await findOurs(session, number, marker).catch(warn) : undefined;
    const [ours] = found ?? [];
    const content = await observer.report((facts) => contentFor(facts, report, ours?.content?.rows)).catch(warn);
    const write = async (body) => {
        if (ours)
            return edit(session, [{ ...ours, content }]);
        if (!found || !(plan.requested.length || notes.length))
            return [];
        await (0,github_comments/* addComment */.BC)(client, number, marker, body);
        return findOurs(session, number, marker);
    };
    const edited = content && (await write(bodyOf(marker, content)).catch(warn));
    await refreshComments(session, { number, edited, isDeploying: plan.deployments.length > 0 && !plan.blocked.length });
    const isKept = edited && found && (!ours || ours.content);
    const shown = isKept && content.rows.map((row) => row.environment);
    return { markdown: content && markdownOf(content), shown };
}
async function refresh(session, own, deployed) {
    const { observer, writer } = session;
    const rewrite = async (comments, isAffected) => {
        const fresh = (facts) => comments.map((shown) => updated(facts, shown, isAffected));
        return edit(session, await observer.report(fresh));
    };
    const affected = await observer.report((facts) => writer.affected.concerned(facts));
    const found = [];
    for (const number of affected.keys())
        if (number !== own?.number)
            found.push(...(await findOurs(session, number, MARKER)));
    const isAffected = (number, name) => affected.get(number)?.has((0,format/* folderOf */.yS)(name));
    let unsure = [...(own?.edited ?? []), ...(await rewrite(found, isAffected))];
    const names = unsure.flatMap(({ content }) => content?.rows ?? []).map((row) => (0,deploy_names/* nameOf */.Vb)(row.prefix, row.environment));
    const isOnly = (number) => names.length === 1 && unsure[0]?.number === number;
    const states = (facts) => names.map(facts.stored).map(({ sha, starts }) => [sha, starts.length]);
    const writes = (facts) => JSON.stringify([states(facts), isOnly(deployed) || [...facts.branches()]]);
    if (isOnly(deployed) || (own?.isDeploying && isOnly(own.number)) || unsure.length > model_affected/* SHORT_QUEUE */.vj) {
        const before = await observer.report(writes);
        observer.outdate();
        if ((await observer.ask(writes)) === before)
            return;
    }
    for (let round = 1; unsure.length && round <= ROUNDS; round++) {
        observer.outdate();
        unsure = await rewrite(unsure, unsure.length > model_affected/* SHORT_QUEUE */.vj ? () => true : undefined);
    }
}
async function refreshComments(session, own, deployed) {
    const say = (why) => session.log.info(`A pull request's comment is not up to date. ${why}`);
    await refresh(session, own, deployed).catch((0,deploy_session/* tolerating */.uL)([github_client/* ApiError */.hD, model_environment/* RulesError */.mX], say));
}


/***/ }),

/***/ 45764:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ sinceText),
/* harmony export */   Tc: () => (/* binding */ timeText),
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   q0: () => (/* binding */ describe)
/* harmony export */ });
/* harmony import */ var _locks_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87286);
/* harmony import */ var _model_obstacle_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77078);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2453);
// src/deploy/report/locks.ts



function timeText(time) {
    return `${new Date(time).toISOString().slice(0, 16).replace('T', ' ')} UTC`;
}
function sinceText(time, now) {
    if (!time || now === undefined)
        return time ? ` since ${timeText(Date.parse(time))}` : '';
    const minutes = Math.max(0, Math.floor((now - Date.parse(time)) / 60_000));
    const [size, unit] = minutes < 120 ? [1, 'minute'] : minutes < 2880 ? [60, 'hour'] : [1440, 'day'];
    const count = Math.floor(minutes / size);
    return `${sinceText(time)} (${count} ${unit}${count === 1 ? '' : 's'} ago)`;
}
function holderOf({ name, file }, author, label) {
    const [owner, branch] = [file?.owner, (0,_model_obstacle_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)(name.branch)];
    if (owner?.kind === 'name') {
        const who = (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .isGlobal */ .WN)(name) ? (0,_model_obstacle_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq) `the global lock of ${(0,_model_obstacle_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)(owner.name)}` : (0,_model_obstacle_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)(owner.name);
        const byCommand = (0,_model_obstacle_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq) `the command ${(0,_model_obstacle_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)(`unfreeze ${(0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .pathOf */ .XM)(name)}`)}, or an unlock with`;
        const byUnlock = `those who took it run unlock with${(0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .isGlobal */ .WN)(name) ? ' environment: global and' : ''}`;
        const how = owner.name === _locks_file_js__WEBPACK_IMPORTED_MODULE_0__/* .FREEZE_OWNER */ ["if"].name ? byCommand : byUnlock;
        return [who, (0,_model_obstacle_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq) `It lasts until ${how} owner: ${(0,_model_obstacle_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)(owner.name)}.`];
    }
    if ((0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .isGlobal */ .WN)(name))
        return ['the global lock', (0,_model_obstacle_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq) `Wait for it to be lifted, which deletes the branch ${branch}.`];
    const unknown = (0,_model_obstacle_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq) `If nobody needs it, run unlock with force: true, or delete the branch ${branch}.`;
    if (!owner)
        return [(0,_model_obstacle_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq) `a lock of an unknown kind${author && (0,_model_obstacle_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq) `, from ${(0,_model_obstacle_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)(author)}`}`, unknown];
    const byJob = 'It is released when that job ends; wait-seconds waits for it, and unlock with force: true ends it now.';
    if (owner.kind === 'run')
        return [(0,_model_obstacle_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq) `job ${(0,_model_obstacle_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)(owner.job)} of run ${owner.run}`, byJob];
    const shown = owner.label ?? label;
    const byPull = (0,_model_obstacle_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq) `To free it, remove ${shown ? (0,_model_obstacle_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq) `the label ${(0,_model_obstacle_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)(shown)}` : 'its label'} from #${owner.number} or close it.`;
    return [`pull request #${owner.number}`, byPull];
}
function describe(held, reader, label) {
    const { name, file } = held.lock;
    const author = typeof file?.fields.created_by === 'string' ? file.fields.created_by : undefined;
    const [who, usual] = holderOf(held.lock, author, label);
    const stale = 'The next run that needs it takes it over, and status with sweep: true releases it now.';
    const remarks = [file?.note, held.why].flatMap((remark) => (remark ? reader.literal(remark.replace(/\.$/, '')) : []));
    const statement = (0,_model_obstacle_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq) `${(0,_model_obstacle_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)((0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .isGlobal */ .WN)(name) ? 'everything' : name.key)} is held by ${who}${remarks.length > 0 && ` (${remarks.join('; ')})`}`;
    const reason = (0,_model_obstacle_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq) `${statement}${sinceText(file?.since, reader.now)}${file?.url && ` (${file.url})`}. ${held.remedy ?? (held.isGone ? stale : usual)}`;
    const holder = (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .isGlobal */ .WN)(name) ? 'global' : file?.owner ? (0,_locks_file_js__WEBPACK_IMPORTED_MODULE_0__/* .ownerId */ .fj)(file.owner) : (author ?? 'unknown');
    return { holder, url: file?.url ?? '', statement: statement(reader.literal), reason: reason(reader.literal) };
}
function explain(obstacle, label, reader) {
    if (obstacle.kind === 'held')
        return describe(obstacle, reader, label);
    if (obstacle.kind !== 'queued')
        return { holder: '', url: '', statement: '', reason: obstacle.message(reader.literal) };
    const number = obstacle.ahead;
    const statement = `Pull request #${number} has waited longer for ${reader.literal(label)}, and goes first`;
    const holder = (0,_locks_file_js__WEBPACK_IMPORTED_MODULE_0__/* .ownerId */ .fj)({ kind: 'pull', number });
    return { holder, url: `${reader.url}/pull/${number}`, statement, reason: `${statement}.` };
}


/***/ }),

/***/ 87514:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N4: () => (/* binding */ note),
  fA: () => (/* binding */ openSession),
  Lq: () => (/* binding */ reconcile),
  uL: () => (/* binding */ tolerating)
});

// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/deploy/apply.js
var apply = __webpack_require__(95177);
// EXTERNAL MODULE: ./src/deploy/locks/protocol.js
var protocol = __webpack_require__(36220);
// EXTERNAL MODULE: ./src/deploy/model/facts.js
var model_facts = __webpack_require__(67168);
// EXTERNAL MODULE: ./src/github/checks.js
var checks = __webpack_require__(23740);
// EXTERNAL MODULE: ./src/github/client.js + 1 modules
var github_client = __webpack_require__(60632);
// EXTERNAL MODULE: ./src/github/contents.js
var contents = __webpack_require__(65115);
// EXTERNAL MODULE: ./src/github/files.js
var files = __webpack_require__(4106);
// EXTERNAL MODULE: ./src/github/history.js
var github_history = __webpack_require__(28921);
// EXTERNAL MODULE: ./src/github/pulls.js
var github_pulls = __webpack_require__(16669);
// EXTERNAL MODULE: ./src/github/refs.js
var refs = __webpack_require__(36731);
// EXTERNAL MODULE: ./src/github/required-checks.js
var required_checks = __webpack_require__(41132);
// EXTERNAL MODULE: ./src/github/reviews.js
var reviews = __webpack_require__(79556);
// EXTERNAL MODULE: ./src/github/runs.js
var runs = __webpack_require__(92499);
// EXTERNAL MODULE: ./src/settings/config-file.js + 1 modules
var config_file = __webpack_require__(15056);
;// CONCATENATED MODULE: ./src/deploy/fact-cache.js
// src/deploy/fact-cache.ts

const UNKNOWN = new Error('A fact is still to be read.');
class FactCache {
    oldest;
    known = new Map();
    age = 0;
    pending;
    constructor(oldest) {
        this.oldest = oldest;
    }
    async ask(question) {
        for (;;) {
            try {
                return question();
            }
            catch (error) {
                if (error !== UNKNOWN)
                    throw error;
            }
            await this.pending?.();
        }
    }
    peek(key) {
        const entry = this.known.get(key);
        return entry && (entry.age ?? Infinity) >= this.oldest() ? entry : undefined;
    }
    get(key, read, isFinal) {
        const entry = this.peek(key);
        if (entry?.error)
            throw entry.error;
        if (entry)
            return entry.value;
        this.pending = async () => {
            try {
                const value = await read();
                this.known.set(key, { value, age: isFinal?.(value) ? undefined : this.age });
            }
            catch (error) {
                if (!(error instanceof gathered.base_errors_ZervError))
                    throw error;
                this.known.set(key, { error, age: this.age });
            }
        };
        throw UNKNOWN;
    }
}

// EXTERNAL MODULE: ./src/deploy/locks/file.js
var locks_file = __webpack_require__(87286);
// EXTERNAL MODULE: ./src/deploy/model/environment.js
var environment = __webpack_require__(16822);
// EXTERNAL MODULE: ./src/deploy/model/format.js
var format = __webpack_require__(34628);
// EXTERNAL MODULE: ./src/deploy/names.js
var names = __webpack_require__(2453);
;// CONCATENATED MODULE: ./src/deploy/observe.js
// src/deploy/observe.ts




















const always = () => true;
async function readRules({ client, localFile }, commit) {
    try {
        for (const name of ['zerv.toml', '.zerv.toml']) {
            const { bytes } = localFile?.(commit, name) ?? { bytes: await (0,contents/* fileAt */.W)(client, commit, name) };
            if (!bytes)
                continue;
            (0,gathered.base_limits_refuseLarger)(name, bytes.length, gathered.base_limits_LIMITS.documentSize);
            const rules = (0,config_file.readDeclared)(name, (0,gathered.base_text_decodeUnicode)(name, bytes));
            if (rules)
                return rules;
        }
        return undefined;
    }
    catch (error) {
        if (!(error instanceof gathered.base_errors_ZervError))
            throw error;
        const stop = `Nothing is deployed while the default branch's rules (${(0,gathered.base_errors_short)(commit)}) cannot be read. ${error.message}`;
        throw Object.assign(new environment/* RulesError */.mX(stop), { mistake: error instanceof github_client/* ApiError */.hD ? undefined : error.message });
    }
}
class Observer {
    sources;
    refs;
    files;
    passedChecks = new Set();
    facts;
    cache = new FactCache(() => (this.purpose === 'report' ? this.recent : this.cache.age));
    recent = 0;
    purpose = 'decision';
    usesStates = false;
    asked = new Set();
    written = new Map();
    unsaved = new Map();
    undeclared = new Set();
    constructor(sources) {
        this.sources = sources;
        const { client, checkout, localFile, event, labelOf = () => undefined } = sources;
        this.refs = new refs/* Refs */.dz(client);
        this.files = new files/* Files */.s(client);
        this.facts = {
            ...{ caller: sources, labelOf, checkout: checkout && this.viewOf(checkout) },
            now: () => client.clock.now(),
            defaultBranch: () => event.payload.repository?.default_branch ?? this.fixed('default', () => (0,github_pulls/* defaultBranch */.OR)(client, event)),
            branches: () => this.heads().all,
            lockBranches: () => this.heads().locks,
            headOf: (branch) => this.moving(`head ${branch}`, async () => (await this.refs.read(`heads/${branch}`))?.sha),
            lock: (name, branch) => this.lock(name, branch),
            folders: () => [...this.listing().keys()].flatMap((ref) => /^zerv\/([^/]+)\/record$/.exec(ref)?.[1] ?? []),
            stateIn: (folder) => this.state(folder, this.listing().get((0,format/* stateRef */.dZ)(folder))),
            stored: (name) => this.stored((0,names/* within */.ux)(name)),
            isLocal: (sha) => this.fixed(`local ${sha}`, () => Promise.resolve(Boolean(localFile?.(sha, 'zerv.toml')))),
            rulesAt: (sha) => this.rules(sha),
            isWithin: (sha, newer) => sha === newer || this.fixed(`in ${sha} ${newer}`, () => (0,github_history/* isWithin */.U)(client, sha, newer)),
            commitNamed: (name) => this.fixed(`named ${name}`, () => (0,github_history/* commitNamed */.v)(client, name)),
            pull: (number) => this.pull(number),
            openPulls: (branch) => this.openPulls(branch),
            isApproved: (pull) => this.moving(`approved ${pull.number} ${pull.head}`, () => (0,reviews/* isApproved */.S)(client, pull)),
            checks: (...question) => this.checks(...question),
            run: (id) => this.moving(`run ${id}`, () => (0,runs/* readRun */.cI)(client, id), id === sources.run ? always : undefined),
            jobs: (id) => this.moving(`jobs ${id}`, () => (0,runs/* readJobs */.RI)(client, id)),
            runReviews: (id) => this.moving(`reviews ${id}`, () => (0,runs/* readRunReviews */.lL)(client, id)),
            isPushRunning: (file, sha) => this.moving(`push ${file} ${sha}`, () => (0,runs/* isPushRunning */.u8)(client, file, sha)),
        };
    }
    ask(question, purpose = 'decision') {
        return this.cache.ask(() => ((this.purpose = purpose), question(this.facts)));
    }
    report(question) {
        return this.ask(question, 'report');
    }
    outdate() {
        this.recent = ++this.cache.age;
        this.written.clear();
    }
    wrote(states) {
        this.cache.age++;
        this.written.clear();
        this.usesStates = true;
        for (const stored of states) {
            this.written.set((0,format/* folderOf */.yS)(stored.name), stored);
            this.cache.known.set(`record ${(0,format/* folderOf */.yS)(stored.name)} ${stored.sha ?? ''}`, { value: stored.state });
            this.undeclared.add(stored.state.noRulesAt);
        }
    }
    couldNotWrite(states) {
        for (const { name, state } of states)
            this.unsaved.set((0,format/* folderOf */.yS)(name), state);
    }
    get tipWithoutRules() {
        const heads = this.cache.known.get('heads')?.value;
        const branch = this.sources.event.payload.repository?.default_branch ?? this.cache.known.get('default')?.value;
        const tip = typeof branch === 'string' ? heads?.all.get(branch) : undefined;
        return this.undeclared.has(tip) ? tip : undefined;
    }
    fixed(key, read) {
        return this.cache.get(key, read, always);
    }
    moving(key, read, isFinal) {
        const isListingNeeded = this.usesStates && (!this.written.size || this.asked.size > this.written.size);
        if (this.purpose === 'decision' && isListingNeeded && !this.cache.peek(key))
            this.listing();
        return this.cache.get(key, read, isFinal);
    }
    listing() {
        this.usesStates = true;
        return this.cache.get('records', async () => {
            const refs = await this.refs.list(format/* NAMESPACE */.CU);
            this.cache.age++;
            this.written.clear();
            return new Map([...refs].map(([ref, { sha }]) => [ref, sha]));
        });
    }
    heads() {
        return this.moving('heads', async () => {
            const refs = await this.refs.list('heads/');
            const all = [...refs].map(([ref, { sha }]) => ({ name: ref.slice('heads/'.length), sha }));
            const locks = all.filter(({ name }) => (0,names/* isLockBranch */.yj)(name));
            const keyOf = ({ name }) => (0,names/* fold */.AU)(name.slice(0, -names/* LOCK_SUFFIX */.uB.length));
            return { all: new Map(all.map(({ name, sha }) => [name, sha])), locks: (0,gathered.base_maps_groupBy)(locks, keyOf) };
        });
    }
    lock(name, { name: branch, sha }) {
        const read = async () => {
            try {
                const isOurs = this.files.known.has(`${sha}:lock.json`);
                const text = await this.files.read(sha, 'lock.json', `the lock ${(0,gathered.base_errors_quote)(name.key)}`);
                const file = text === undefined ? undefined : (0,locks_file/* parseLockFile */.hi)(text);
                if (file?.isContested && !isOurs)
                    this.outdate();
                if (text === undefined)
                    return { fault: 'Its branch has no lock.json.' };
                return file ? { file } : { fault: 'Its lock.json is not valid.' };
            }
            catch (error) {
                if (!(error instanceof github_client/* ApiError */.hD))
                    throw error;
                return { fault: error.message };
            }
        };
        return { name: { ...name, branch }, sha, ...this.cache.get(`lock ${sha}`, read, ({ file }) => file !== undefined) };
    }
    state(folder, sha) {
        if (sha === undefined)
            return undefined;
        return this.fixed(`record ${folder} ${sha}`, async () => {
            const text = await this.files.read(sha, `${folder}.json`, `the deployment state of ${(0,gathered.base_errors_quote)(folder)}`);
            const state = (0,format/* parseState */.Bu)(text ?? '');
            const warning = `The deployment state at refs/${(0,format/* stateRef */.dZ)(folder)} is damaged or of a later format than ${format/* FORMAT */.uB}, so of the default branch only its newest commit deploys there. Upgrade this action, or delete that ref to start afresh.`;
            if (state)
                this.undeclared.add(state.noRulesAt);
            else
                this.sources.log.warn(warning);
            return state;
        });
    }
    stored(name) {
        const folder = (0,format/* folderOf */.yS)(name);
        this.asked.add(folder);
        const written = this.written.get(folder);
        if (written)
            return written;
        const listing = this.listing();
        const sha = listing.get((0,format/* stateRef */.dZ)(folder));
        const stored = this.state(folder, sha);
        const { prefix, environment } = name;
        const state = this.unsaved.get(folder) ??
            stored ?? { format: format/* FORMAT */.uB, prefix, environment, serviceStates: [], pipelines: [] };
        const own = [...listing].filter(([ref]) => ref.startsWith(`${format/* NAMESPACE */.CU}${folder}/started/`));
        const starts = own.flatMap(([ref, target]) => (0,format/* parseStart */.oZ)(ref, target) ?? []);
        return { name, state, starts, sha, isUnreadable: sha !== undefined && !stored };
    }
    rules(commit) {
        if (this.undeclared.has(commit))
            return undefined;
        return this.fixed(`rules ${commit}`, async () => {
            const rules = await readRules(this.sources, commit);
            if (!rules)
                this.undeclared.add(commit);
            return rules;
        });
    }
    checks(sha, patterns, isHead) {
        const key = JSON.stringify([sha, patterns]);
        if (this.passedChecks.has(key))
            return (0,required_checks/* evaluateChecks */.Jn)([], []);
        const found = this.moving(`checks ${sha}`, () => (0,checks/* readChecks */.w)(this.sources.client, sha));
        const result = (0,required_checks/* evaluateChecks */.Jn)(patterns, found);
        if (result.state === 'passed' && !isHead)
            this.passedChecks.add(key);
        return result;
    }
    pull(number) {
        const read = () => (0,github_pulls/* readPull */.Es)(this.sources.client, number);
        const pull = this.moving(`pull ${number}`, read, ({ isMerged }) => isMerged);
        return (0,github_pulls/* isReleasePull */.hy)(pull) ? { ...pull, head: this.heads().all.get(pull.branch) ?? pull.head } : pull;
    }
    openPulls(branch) {
        const all = this.cache.peek('pulls')?.value;
        if (all)
            return all.filter((pull) => pull.branch === (branch ?? pull.branch));
        return this.moving(branch === undefined ? 'pulls' : `pulls ${branch}`, async () => {
            const pulls = await (0,github_pulls/* openPulls */.Dw)(this.sources.client, branch);
            for (const pull of pulls)
                this.cache.known.set(`pull ${pull.number}`, { value: pull, age: this.cache.age });
            return pulls;
        });
    }
    viewOf(checkout) {
        return {
            packages: (picked) => this.fixed(`packages ${picked?.join('\n') ?? ''}`, () => checkout.packages(picked)),
            versions: (sha, branch) => this.fixed(`versions ${sha} ${branch}`, () => checkout.versions(sha, branch)),
            tagPrefixes: () => this.fixed('tag prefixes', () => checkout.tagPrefixes()),
            formats: (version) => this.fixed(`formats ${version}`, () => checkout.formats(version)),
            releases: (sha) => this.fixed(`releases ${sha}`, () => checkout.releases(sha)),
            differing: (sha, other) => this.fixed(`differing ${sha} ${other}`, () => checkout.differing(sha, other)),
            changedSince: (base) => this.fixed(`changed ${base}`, () => checkout.changedSince(base)),
        };
    }
}

;// CONCATENATED MODULE: ./src/deploy/session.js
// src/deploy/session.ts





const RACES = 16;
const PAUSE_MS = 500;
const REPEATS = 14;
function openSession(given, labelOf) {
    const said = new Set();
    const warn = (text) => (said.size < said.add(text).size ? given.log.warn(text) : undefined);
    const run = { ...given, labelOf, log: { ...given.log, warn } };
    const observer = new Observer(run);
    return { ...run, observer, writer: new apply/* Writer */.A(run, observer), dispatched: [] };
}
async function reconcile({ observer, writer, client: { clock } }, decide, beforeWriting) {
    const written = [];
    for (let races = 1;;) {
        const { step, changes } = await observer.ask((facts) => {
            const draft = (0,model_facts/* draftOf */.b)(facts);
            return { step: decide(draft), changes: { ...draft, states: draft.edited() } };
        });
        beforeWriting?.(step);
        const outcome = await writer.save(changes, races === RACES);
        if (outcome === 'lost')
            await clock.sleep(clock.random() * races++ * PAUSE_MS);
        else if ('answer' in step)
            return { answer: step.answer, isSaved: outcome === 'saved' };
        else {
            const key = step.effect.names[0]?.key;
            if (written.filter((other) => other === key).length >= REPEATS)
                throw (0,protocol/* contended */.R)(step.effect.names);
            written.push(key);
            await writer.locks.apply(step.effect);
        }
    }
}
async function note(session, decide) {
    return (await reconcile(session, (draft) => ({ answer: decide(draft) }))).answer;
}
function tolerating(kinds, report) {
    return (error) => {
        if (!kinds.some((kind) => error instanceof kind))
            throw error;
        report?.((0,gathered.base_errors_messageOf)(error));
    };
}


/***/ }),

/***/ 53551:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BC: () => (/* binding */ addComment),
/* harmony export */   QA: () => (/* binding */ editComment),
/* harmony export */   Su: () => (/* binding */ findComments),
/* harmony export */   Tu: () => (/* binding */ deleteComment)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70458);
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36731);
/* harmony import */ var _reviews_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79556);
/* harmony import */ var _shapes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64319);
// src/github/comments.ts




const Comment = valibot__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    id: valibot__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig(),
    body: valibot__WEBPACK_IMPORTED_MODULE_3__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), ''),
    user: valibot__WEBPACK_IMPORTED_MODULE_3__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ login: valibot__WEBPACK_IMPORTED_MODULE_3__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()), type: valibot__WEBPACK_IMPORTED_MODULE_3__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()) })),
    author_association: valibot__WEBPACK_IMPORTED_MODULE_3__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()),
});
const PURPOSE = { doing: 'comment on the pull request', needs: '`pull-requests: write`' };
function isFromUs({ user, author_association: association }) {
    return !user || user.type === 'Bot' || user.login?.endsWith('[bot]') || (0,_reviews_js__WEBPACK_IMPORTED_MODULE_1__/* .isInsider */ .H)(association);
}
function threadOf(on) {
    if (typeof on === 'number')
        return { path: `issues/${on}/comments`, ...PURPOSE };
    return { path: `commits/${on}/comments`, doing: 'comment on the commit', needs: _refs_js__WEBPACK_IMPORTED_MODULE_0__/* .WRITE */ .Cm };
}
async function findComments(client, on, marker) {
    const all = await client.list({ ...threadOf(on), reply: valibot__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(Comment) });
    return all.filter((comment) => comment.body.startsWith(marker) && isFromUs(comment));
}
async function addComment(client, on, marker, body) {
    const retry = async () => (await findComments(client, on, marker))[0];
    await client.write({ ...threadOf(on), method: 'POST', body: { body }, reply: Comment, retry });
}
async function editComment(client, comment, body) {
    const path = `issues/comments/${comment.id}`;
    await client.write({ method: 'PATCH', path, body: { body }, reply: Comment, retry: 'repeat', ...PURPOSE });
}
async function deleteComment(client, { id }) {
    const path = `issues/comments/${id}`;
    await client.write({ method: 'DELETE', path, reply: _shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .NoContent */ .R1, retry: 'never', ...PURPOSE });
}


/***/ }),

/***/ 28921:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ isWithin),
/* harmony export */   v: () => (/* binding */ commitNamed)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70458);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60632);
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36731);
/* harmony import */ var _shapes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64319);
/* harmony import */ var _tags_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87844);
// src/github/history.ts






const Comparison = valibot__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ status: valibot__WEBPACK_IMPORTED_MODULE_5__/* .picklist */ .KIO(['ahead', 'behind', 'identical', 'diverged']) });
const MOST_PAGES = 10;
function isUnprocessable(error) {
    return error instanceof _client_js__WEBPACK_IMPORTED_MODULE_1__/* .ApiError */ .hD && error.status === 422;
}
async function isListedBehind(client, commit, newer) {
    const call = { path: `commits?sha=${newer}`, reply: valibot__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(_shapes_js__WEBPACK_IMPORTED_MODULE_3__/* .Written */ .ye), doing: 'list commits', needs: _refs_js__WEBPACK_IMPORTED_MODULE_2__/* .READ */ .Pz };
    let pages = 0;
    for await (const page of client.pages(call)) {
        if (page.some(({ sha }) => sha === commit))
            return true;
        if (++pages === MOST_PAGES)
            return undefined;
    }
    return false;
}
async function isWithin(client, commit, newer) {
    const path = `compare/${newer}...${commit}?per_page=1`;
    try {
        const found = await client.find({ path, reply: Comparison, doing: 'compare two commits', needs: _refs_js__WEBPACK_IMPORTED_MODULE_2__/* .READ */ .Pz });
        return found && (found.status === 'behind' || found.status === 'identical');
    }
    catch (error) {
        const listed = isUnprocessable(error) ? await isListedBehind(client, commit, newer) : undefined;
        if (listed === undefined)
            throw error;
        return listed;
    }
}
async function commitNamed(client, name) {
    const tag = await new _tags_js__WEBPACK_IMPORTED_MODULE_4__/* .Tags */ .Y(client).read(name);
    if (tag || !/^[0-9a-f]{7,64}$/i.test(name))
        return tag?.commit;
    const call = { path: `commits/${name}?per_page=1`, reply: _shapes_js__WEBPACK_IMPORTED_MODULE_3__/* .Written */ .ye, doing: `read ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name)}`, needs: _refs_js__WEBPACK_IMPORTED_MODULE_2__/* .READ */ .Pz };
    try {
        return (await client.find(call))?.sha;
    }
    catch (error) {
        if (isUnprocessable(error))
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 79556:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ isInsider),
/* harmony export */   S: () => (/* binding */ isApproved)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70458);
// src/github/reviews.ts

const Review = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    user: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ login: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })),
    state: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    commit_id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    author_association: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
});
const NEEDS = '`pull-requests: read`';
function isInsider(association) {
    return /^(OWNER|MEMBER|COLLABORATOR)$/.test(association ?? '');
}
async function counts(client, login, review) {
    if (review.author_association === 'OWNER')
        return true;
    const path = `collaborators/${encodeURIComponent(login)}/permission`;
    const reply = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ permission: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() });
    const found = await client.find({ path, reply, doing: "check a reviewer's access", needs: NEEDS });
    return found?.permission === 'write' || found?.permission === 'admin';
}
async function isApproved(client, { number, head }) {
    const doing = `read the reviews of pull request #${number}`;
    const reviews = await client.list({ path: `pulls/${number}/reviews`, reply: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(Review), doing, needs: NEEDS });
    const lastWords = new Map();
    for (const review of reviews) {
        if (review.user && !['COMMENTED', 'PENDING'].includes(review.state))
            lastWords.set(review.user.login, review);
    }
    let hasApproval = false;
    for (const [login, review] of lastWords) {
        if (review.state === 'CHANGES_REQUESTED' && (await counts(client, login, review)))
            return false;
        hasApproval ||= review.state === 'APPROVED' && review.commit_id === head && (await counts(client, login, review));
    }
    return hasApproval;
}


/***/ }),

/***/ 92499:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EY: () => (/* binding */ workflowFile),
/* harmony export */   JD: () => (/* binding */ dispatch),
/* harmony export */   RI: () => (/* binding */ readJobs),
/* harmony export */   cI: () => (/* binding */ readRun),
/* harmony export */   lL: () => (/* binding */ readRunReviews),
/* harmony export */   u8: () => (/* binding */ isPushRunning)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70458);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/github/runs.ts


const READ_RUNS = '`actions: read`';
const WorkflowRun = valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    status: valibot__WEBPACK_IMPORTED_MODULE_1__/* .nullable */ .mee(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    run_attempt: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()),
    path: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
});
function readRun(client, id) {
    return client.get({ path: `actions/runs/${id}`, reply: WorkflowRun, doing: `check run ${id}`, needs: READ_RUNS });
}
const Job = valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    name: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), ''),
    conclusion: valibot__WEBPACK_IMPORTED_MODULE_1__/* .nullable */ .mee(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    steps: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({})), []),
});
async function readJobs(client, id) {
    const reply = valibot__WEBPACK_IMPORTED_MODULE_1__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ jobs: valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(Job) }), valibot__WEBPACK_IMPORTED_MODULE_1__/* .transform */ .pdi(({ jobs }) => jobs));
    return client.list({ path: `actions/runs/${id}/jobs`, reply, doing: `list the jobs of run ${id}`, needs: READ_RUNS });
}
const Review = valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ state: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), environments: valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ name: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), '') })) });
function readRunReviews(client, id) {
    const doing = `read the reviews of run ${id}`;
    return client.get({ path: `actions/runs/${id}/approvals`, reply: valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(Review), doing, needs: READ_RUNS });
}
async function isPushRunning(client, workflow, sha) {
    const { workflow_runs: runs } = await client.get({
        path: `actions/workflows/${encodeURIComponent(workflow)}/runs?event=push&head_sha=${sha}`,
        reply: valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ workflow_runs: valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(WorkflowRun) }),
        doing: `list the runs of ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(workflow)}`,
        needs: READ_RUNS,
    });
    return runs.some(({ status }) => status !== 'completed');
}
function workflowFile(path) {
    return /\.github\/workflows\/([^/]+?\.ya?ml)(@|$)/.exec(path ?? '')?.[1];
}
async function dispatch(client, workflow, branch) {
    await client.write({
        method: 'POST',
        path: `actions/workflows/${encodeURIComponent(workflow)}/dispatches`,
        body: { ref: branch },
        reply: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({})),
        retry: 'repeat',
        doing: `start ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(workflow)} on ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(branch)}`,
        needs: '`actions: write`',
    });
}


/***/ }),

/***/ 87844:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ Tags)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70458);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60632);
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36731);
/* harmony import */ var _shapes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64319);
// src/github/tags.ts





const Moved = valibot__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ object: _shapes_js__WEBPACK_IMPORTED_MODULE_3__/* .GitObject */ .Ks });
const TagObject = valibot__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ object: _shapes_js__WEBPACK_IMPORTED_MODULE_3__/* .GitObject */ .Ks, message: valibot__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP()) });
const PERMISSION = `${_refs_js__WEBPACK_IMPORTED_MODULE_2__/* .WRITE */ .Cm} (and, if the commit's workflow files differ from the default branch's, to be an App token with the workflows permission, which permissions: cannot grant)`;
const SAVE = { retry: 'repeat', needs: PERMISSION };
class Tags {
    client;
    refs;
    constructor(client) {
        this.client = client;
        this.refs = new _refs_js__WEBPACK_IMPORTED_MODULE_2__/* .Refs */ .dz(client);
    }
    async read(name) {
        const object = await this.refs.read(`tags/${name}`);
        return object && { sha: object.sha, commit: await this.peel(object) };
    }
    async list(prefix) {
        return new Map([...(await this.refs.list(`tags/${prefix}`))].map(([ref, object]) => [ref.slice(5), object]));
    }
    async peel({ type, sha }) {
        return type === 'tag' ? this.peel((await this.readObject(sha)).object) : sha;
    }
    async readMessage(name) {
        const object = await this.refs.read(`tags/${name}`);
        return object?.type === 'tag' ? (await this.readObject(object.sha)).message : undefined;
    }
    readObject(sha) {
        return this.client.get({ path: `git/tags/${sha}`, reply: TagObject, doing: `read the tag ${sha}`, needs: _refs_js__WEBPACK_IMPORTED_MODULE_2__/* .READ */ .Pz });
    }
    async annotate(name, commit, message) {
        const existing = await this.read(name);
        return existing ? { created: false, commit: existing.commit } : this.create(name, commit, message);
    }
    async create(name, commit, message = [name]) {
        const body = { tag: name, message: `${message.join('\n\n')}\n`, object: commit, type: 'commit' };
        const call = { ...SAVE, body, reply: _shapes_js__WEBPACK_IMPORTED_MODULE_3__/* .Written */ .ye, doing: `create the tag ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name)}` };
        const { sha } = await this.client.write({ ...call, method: 'POST', path: 'git/tags' });
        if (await this.refs.swap(`tags/${name}`, undefined, sha, PERMISSION))
            return { created: true, commit };
        for (let attempt = 1;; attempt++) {
            const existing = await this.read(name);
            if (existing)
                return { created: false, commit: existing.commit };
            if (!(await this.client.backOff(attempt))) {
                throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`The tag ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name)} came and went. Run the job again.`);
            }
        }
    }
    moveAll(moves) {
        return this.refs.swapAll(moves.map(({ name, before, commit }) => ({ name: `tags/${name}`, before: before?.sha ?? _refs_js__WEBPACK_IMPORTED_MODULE_2__/* .ABSENT */ .sj, after: commit })), PERMISSION);
    }
    async move(name, before, commit) {
        try {
            return (await this.refs.swap(`tags/${name}`, before?.sha, commit, PERMISSION)) ? 'moved' : 'lost';
        }
        catch (error) {
            if (!(error instanceof _client_js__WEBPACK_IMPORTED_MODULE_1__/* .ApiError */ .hD) || !before || before.sha === before.commit)
                throw error;
        }
        const call = { ...SAVE, body: { sha: commit, force: true }, doing: `move the annotated tag ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name)}` };
        await this.client.write({ ...call, method: 'PATCH', path: `git/refs/tags/${(0,_refs_js__WEBPACK_IMPORTED_MODULE_2__/* .encodePath */ .O0)(name)}`, reply: Moved });
        return 'forced';
    }
}


/***/ })

};
;