"use strict";
exports.id = 4273;
exports.ids = [4273];
exports.modules = {

/***/ 27753:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ StateWriteError),
  A: () => (/* binding */ Writer)
});

// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(911);
// EXTERNAL MODULE: ./src/github/refs.js
var github_refs = __webpack_require__(36731);
// EXTERNAL MODULE: ./src/deploy/locks/file.js
var locks_file = __webpack_require__(87286);
// EXTERNAL MODULE: ./src/deploy/locks/owner.js
var owner = __webpack_require__(54585);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/deploy/model/claims.js
var claims = __webpack_require__(37482);
// EXTERNAL MODULE: ./src/deploy/model/locks.js
var model_locks = __webpack_require__(50031);
// EXTERNAL MODULE: ./src/deploy/names.js
var deploy_names = __webpack_require__(2453);
;// CONCATENATED MODULE: ./src/deploy/locks/protocol.js
// src/deploy/locks/protocol.ts






const ROUNDS = 14;
const LAGGING_LISTINGS = 3;
const DONE = 'done';
class Locks {
    client;
    observer;
    writer;
    constructor(client, observer, writer) {
        this.client = client;
        this.observer = observer;
        this.writer = writer;
    }
    acquire(names, claim, start) {
        const { owner } = claim;
        let written = [];
        return this.untilDone(names, async (round) => {
            const isListed = await this.awaitListing(written);
            const { blocker, missing, stale, own } = await this.observer.ask((facts) => ({
                blocker: (0,claims/* blockerOf */.U$)(facts, names, owner),
                missing: (0,model_locks/* missingOf */.oy)(facts, names, owner),
                stale: (0,model_locks/* rivalsOf */.V6)(facts, names, owner),
                own: (0,model_locks/* ownedBy */.LW)(facts, names, owner),
            }));
            if (blocker) {
                if (!isListed || ((0,model_locks/* isFreeze */.y1)(blocker.lock) && owner.kind === 'pull'))
                    return DONE;
                await this.writer.remove(written.splice(0));
                return 'lost';
            }
            if (!missing.length && !stale.length)
                return DONE;
            const cleared = await this.clear(stale, claims/* verdictOn */.Hc);
            if (!Array.isArray(cleared))
                return cleared;
            if (!missing.length)
                return (await this.writer.remove(cleared)) ? 'written' : 'lost';
            const before = [...cleared, ...own.filter((lock) => !(0,model_locks/* isSettled */.Is)(lock, owner))];
            const mayBegin = round === 1 && cleared.every((lock) => stale.includes(lock));
            written = (await this.write(before, missing, claim, mayBegin ? start : undefined)) ?? [];
            return written.length ? 'written' : 'lost';
        });
    }
    seize(name, claim) {
        return this.untilDone([name], async () => {
            const found = await this.observer.ask((facts) => (0,model_locks/* locksNamed */.yM)(facts, [name]));
            if (found.length && found.every((lock) => (0,model_locks/* isOwnedBy */.D0)(lock, claim.owner)))
                return DONE;
            const written = await this.write(found, [name], claim);
            if (written)
                await this.awaitListing(written);
            return written ? DONE : 'lost';
        });
    }
    release(names, owner, judge) {
        return this.untilDone(names, async () => {
            const cleared = await this.clear(await this.observer.ask((facts) => (0,model_locks/* ownedBy */.LW)(facts, names, owner)), judge);
            if (!Array.isArray(cleared))
                return cleared;
            return !cleared.length || (await this.writer.remove(cleared)) ? DONE : 'lost';
        });
    }
    giveUp(seen) {
        const names = [...new Map(seen.map(({ name }) => [(0,deploy_names/* fold */.AU)(name.key), name])).values()];
        const isAsSeen = (lock) => seen.some(({ sha, file }) => lock.sha === sha || (file?.owner !== undefined && (0,model_locks/* isOwnedBy */.D0)(lock, file.owner)));
        return this.untilDone(names, async () => {
            const locks = await this.observer.ask((facts) => (0,model_locks/* locksNamed */.yM)(facts, names).filter(isAsSeen));
            return !locks.length || (await this.writer.remove(locks)) ? DONE : 'lost';
        });
    }
    write(before, names, claim, start) {
        const [first = deploy_names/* GLOBAL */.M_] = names;
        const text = (0,locks_file/* lockFileFor */.fY)(names.length > 1 ? (0,deploy_names/* within */.ux)(first) : first, claim, this.client.clock.now(), (0,external_node_crypto_.randomUUID)());
        return this.writer.replace(before, names, text, start);
    }
    async awaitListing([first]) {
        for (let attempt = 1; first; attempt++) {
            const isListed = (facts) => (0,model_locks/* locksNamed */.yM)(facts, [first.name]).some(({ sha }) => sha === first.sha);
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
            return DONE;
        const file = locks.find((lock, at) => (0,model_locks/* pullOwning */.Ys)(lock) !== undefined && !verdicts[at]?.isFinal && !lock.file?.isContested)?.file;
        const owner = file?.owner;
        if (!owner)
            return [...locks];
        const group = locks.filter((lock) => (0,model_locks/* isOwnedBy */.D0)(lock, owner));
        const names = group.map(({ name }) => name);
        const marked = await this.writer.replace(group, names, (0,locks_file/* contestedCopy */.DA)(file, (0,external_node_crypto_.randomUUID)()));
        return marked ? this.clear([...locks.filter((lock) => !group.includes(lock)), ...marked], judge) : 'lost';
    }
    async untilDone(names, step) {
        for (let round = 1; round <= ROUNDS; round++) {
            const result = await step(round);
            if (result === DONE)
                return;
            if (result === 'lost' && round > 1 && !(await this.client.backOff(round - 1)))
                break;
        }
        throw new gathered.base_errors_ZervError(`The lock ${(0,gathered.base_errors_quote)(names[0]?.key)} keeps changing hands. Run the job again.`);
    }
}

// EXTERNAL MODULE: ./src/deploy/model/format.js
var format = __webpack_require__(34628);
// EXTERNAL MODULE: ./src/deploy/model/affected.js
var affected = __webpack_require__(17031);
// EXTERNAL MODULE: ./src/deploy/model/refs.js
var model_refs = __webpack_require__(13721);
;// CONCATENATED MODULE: ./src/deploy/apply.js
// src/deploy/apply.ts









const MAX_STATE_BYTES = 1_000_000;
class StateWriteError extends gathered.base_errors_ZervError {
}
function removalOf({ name, sha }) {
    return { name: `heads/${name.branch}`, before: sha, after: github_refs/* ABSENT */.sj };
}
function fileOf({ name }) {
    return `${(0,model_refs/* folderOf */.yS)(name)}.json`;
}
class Writer {
    log;
    observer;
    affected = new affected/* Affected */.f5();
    locks;
    constructor(client, log, observer) {
        this.log = log;
        this.observer = observer;
        this.locks = new Locks(client, observer, this);
    }
    apply(effect) {
        const { locks } = this;
        if ('take' in effect)
            return locks.acquire(effect.take, effect.claim, effect.start);
        if ('seize' in effect)
            return locks.seize(effect.seize, effect.claim);
        return 'release' in effect
            ? locks.release(effect.release, effect.owner, effect.judge)
            : locks.giveUp(effect.giveUp);
    }
    async replace(before, names, text, start) {
        const { observer } = this;
        const [first] = names;
        if (!first)
            return [];
        const stored = start === undefined ? undefined : await observer.ask((facts) => facts.stored(first));
        const files = { 'lock.json': text, ...(stored && { [fileOf(stored)]: (0,format/* serializeState */.sU)(stored.state) }) };
        const parents = [...new Set(before.map(({ sha }) => sha))];
        const commit = { files, message: `Lock ${first.key} [skip ci]`, parents };
        const sha = await observer.files.commit(commit, `the lock ${(0,gathered.base_errors_quote)(first.key)}`);
        const changes = new Map(before.map((lock) => [lock.name.branch, removalOf(lock)]));
        for (const { branch } of names) {
            changes.set(branch, { name: `heads/${branch}`, before: changes.get(branch)?.before ?? github_refs/* ABSENT */.sj, after: sha });
        }
        const started = start === undefined ? undefined : (0,model_refs/* parseStart */.oZ)(start, sha);
        const beside = stored && started
            ? [
                { name: (0,model_refs/* stateRef */.dZ)((0,model_refs/* folderOf */.yS)(first)), before: stored.sha ?? github_refs/* ABSENT */.sj, after: sha },
                { name: started.ref, before: github_refs/* ABSENT */.sj, after: sha },
            ]
            : [];
        if (!(await this.swap([...changes.values(), ...beside])))
            return undefined;
        if (stored && started)
            observer.wrote([{ ...stored, sha, starts: [...stored.starts, started] }]);
        const file = (0,locks_file/* parseLockFile */.hi)(text);
        const isKept = (lock) => Boolean(file?.owner && lock.file?.owner && (0,owner/* isSameOwner */.Ie)(file.owner, lock.file.owner));
        const written = names.map((name) => ({ name, sha, file }));
        if (!before.length || !before.every(isKept))
            this.affected.noteLocks(before.filter((lock) => !isKept(lock)), written);
        return written;
    }
    async remove(locks) {
        const isRemoved = await this.swap(locks.map(removalOf));
        if (isRemoved)
            this.affected.noteLocks(locks, []);
        return isRemoved;
    }
    async removeByForce(locks) {
        try {
            await this.locks.giveUp(locks);
        }
        catch (error) {
            if (!(0,github_refs/* isSwapUnavailable */.EB)(error))
                throw error;
            for (const { name } of locks)
                await this.observer.refs.remove(`heads/${name.branch}`);
            this.observer.outdate();
            this.affected.noteLocks(locks, []);
        }
    }
    async start(stored, ref, target) {
        if (stored.starts.some((start) => start.ref === ref))
            return;
        try {
            await this.observer.refs.swap(ref, undefined, target);
        }
        catch (error) {
            this.giveUpOn([stored], error);
        }
    }
    async save(changes, isLastTry) {
        const { observer } = this;
        const all = changes.states.map(({ after }) => after);
        const states = all.filter(({ isUnreadable }) => !isUnreadable);
        for (const stored of all)
            if (stored.isUnreadable)
                observer.couldNotWrite(stored);
        if (!states.length && (all.length || !changes.ends.length))
            return all.length ? 'unsaved' : 'saved';
        try {
            if (await this.write(states, changes))
                return states.length === all.length ? 'saved' : 'unsaved';
            if (isLastTry)
                throw new gathered.base_errors_ZervError('Other jobs kept writing it first.');
            return 'lost';
        }
        catch (error) {
            this.giveUpOn(states, error);
            for (const stored of states)
                observer.couldNotWrite(stored);
            return 'unsaved';
        }
    }
    async write(drafts, changes) {
        const { observer } = this;
        const { ends, unlocks } = changes;
        const undeclaredAt = observer.undeclaredTip;
        const states = drafts.map((stored) => {
            const text = (0,format/* serializeState */.sU)({ ...stored.state, ...(undeclaredAt && { undeclaredAt, noRulesAt: undeclaredAt }) });
            if (Buffer.byteLength(text) > MAX_STATE_BYTES) {
                throw new gathered.base_errors_ZervError(`It would be larger than ${MAX_STATE_BYTES} bytes. Spread the services over lock prefixes.`);
            }
            const state = (0,format/* parseState */.Bu)(text);
            if (!state)
                throw new gathered.base_errors_ZervError('It would hold a commit or run that is not valid.');
            return {
                ...stored,
                state,
                text,
                starts: stored.starts.filter(({ ref }) => !ends.some((end) => end.ref === ref)),
            };
        });
        const files = Object.fromEntries(states.map((stored) => [fileOf(stored), stored.text]));
        const sha = states.length
            ? await observer.files.commit({ files, message: 'Record deployments', parents: [] }, 'the deployment state')
            : '';
        const refs = [
            ...states.map((stored) => ({ name: (0,model_refs/* stateRef */.dZ)((0,model_refs/* folderOf */.yS)(stored.name)), before: stored.sha ?? github_refs/* ABSENT */.sj, after: sha })),
            ...ends.map(({ ref, target }) => ({ name: ref, before: target, after: github_refs/* ABSENT */.sj })),
            ...unlocks.map(removalOf),
        ];
        const isSaved = await observer.refs.swapAll(refs).catch((error) => {
            observer.outdate();
            throw error;
        });
        if (!isSaved || unlocks.length || !states.length)
            observer.outdate();
        if (!isSaved)
            return false;
        observer.wrote(states.map((stored) => ({ ...stored, sha })));
        this.affected.noteLocks(unlocks, []);
        for (const { before, after } of changes.states)
            this.affected.noteState(before, after);
        return true;
    }
    swap(changes) {
        return this.observer.refs.swapAll(changes).finally(() => this.observer.outdate());
    }
    giveUpOn(states, error) {
        if (!(error instanceof gathered.base_errors_ZervError))
            throw error;
        const what = `The deployment state${states.length ? ` of ${states.map(({ name }) => (0,gathered.base_errors_quote)((0,deploy_names/* within */.ux)(name).key)).join(', ')}` : ''} could not be written`;
        if (states.some(({ state }) => state.pipelines.some(({ hasQueue }) => hasQueue))) {
            throw new StateWriteError(`${what}, and the deployment queue needs it. ${error.message}`);
        }
        this.log.warn(`${what}, so later runs will know less. ${error.message}`);
    }
}


/***/ }),

/***/ 31460:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ dispatchNext)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _github_client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60632);
/* harmony import */ var _github_runs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92499);
/* harmony import */ var _model_decide_dispatch_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70180);
/* harmony import */ var _model_affected_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(17031);
/* harmony import */ var _model_policy_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(68953);
/* harmony import */ var _model_queue_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(89016);
/* harmony import */ var _model_refs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(13721);
/* harmony import */ var _reconcile_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3305);
// src/deploy/commands/dispatch.ts









function reasonFor(error) {
    if (error.status !== 422)
        return error.message;
    const said = error.message.slice(0, error.message.lastIndexOf(').') + 2);
    return `${said} The workflow needs a workflow_dispatch trigger on that branch, with no required input.`;
}
function ranked(facts, causes) {
    const all = ['passing', 'freed', 'schedule'].flatMap((cause) => (causes[cause] ?? []).flatMap((name) => (0,_model_affected_js__WEBPACK_IMPORTED_MODULE_4__/* .environmentsUnder */ .dh)(facts, name)).map((name) => [name, cause]));
    return [...new Map(all.map((entry) => [(0,_model_refs_js__WEBPACK_IMPORTED_MODULE_7__/* .folderOf */ .yS)(entry[0]), entry])).values()];
}
async function dispatchAll(session, causes, given) {
    const { client, log } = session;
    const started = [];
    const refusals = [];
    const progress = { now: client.clock.now(), started, refusals, ...given };
    for (let noted = -1; noted < refusals.length;) {
        noted = refusals.length;
        const { answer, isSaved } = await (0,_reconcile_js__WEBPACK_IMPORTED_MODULE_8__/* .reconcile */ .L)(session, (draft) => (0,_model_decide_dispatch_js__WEBPACK_IMPORTED_MODULE_3__/* .dispatchesFor */ .S)(draft, ranked(draft, causes), progress));
        for (const warning of answer.warnings)
            log.warn(warning);
        if (!isSaved && !causes.freed?.length && !causes.schedule)
            return;
        for (const call of answer.calls) {
            const { environment, workflow, target } = call;
            const isSame = (other) => other.workflow === workflow && other.target.branch === target.branch;
            try {
                if (![...started, ...refusals].some(isSame)) {
                    await (0,_github_runs_js__WEBPACK_IMPORTED_MODULE_2__/* .dispatch */ .JD)(client, workflow, target.branch);
                    session.dispatched.push(target.branch);
                    log.info(`Dispatched a run on ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(target.branch)}, which is next for ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(environment.key)}.`);
                }
                if (!refusals.some(isSame))
                    started.push(call);
            }
            catch (error) {
                if (!(error instanceof _github_client_js__WEBPACK_IMPORTED_MODULE_1__/* .ApiError */ .hD))
                    throw error;
                refusals.push({ ...call, reason: reasonFor(error) });
                log.warn(`${reasonFor(error)} To deploy ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(environment.key)} now: ${(0,_model_queue_js__WEBPACK_IMPORTED_MODULE_6__/* .howToRun */ .RG)(workflow, target.branch, _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)}`);
            }
        }
    }
}
async function dispatchNext(session, given = {}, options = {}) {
    const { freed } = session.writer.affected;
    const causes = { ...given, freed: [...(given.freed ?? []), ...freed.values()] };
    try {
        if (Object.values(causes).some(({ length }) => length))
            await dispatchAll(session, causes, options);
    }
    catch (error) {
        if (!(error instanceof _github_client_js__WEBPACK_IMPORTED_MODULE_1__/* .ApiError */ .hD || error instanceof _model_policy_js__WEBPACK_IMPORTED_MODULE_5__/* .RulesError */ .mX) || causes.schedule)
            throw error;
        session.log.warn(`${error.message} The next run was not dispatched, so that is left to the scheduled run.`);
    }
    freed.clear();
}


/***/ }),

/***/ 87286:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DA: () => (/* binding */ contestedCopy),
/* harmony export */   fY: () => (/* binding */ lockFileFor),
/* harmony export */   hi: () => (/* binding */ parseLockFile)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2453);
/* harmony import */ var _owner_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54585);
// src/deploy/locks/file.ts



const FORMAT = 1;
const MAX_NOTE = 200;
const NO_PULL = '#/pull/0';
function textOf(value) {
    return typeof value === 'string' && value ? value : undefined;
}
function readOwner(id, own) {
    if (!id)
        return undefined;
    const owner = (0,_owner_js__WEBPACK_IMPORTED_MODULE_2__/* .ownerFromId */ .PF)(id);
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
function serialize(fields) {
    return `${JSON.stringify(fields, undefined, 2)}\n`;
}
function lockFileFor(name, claim, time, nonce) {
    const { owner, note, url } = claim;
    return serialize({
        reason: `owner:${(0,_owner_js__WEBPACK_IMPORTED_MODULE_2__/* .ownerId */ .fj)(owner)}${note ? `, ${note}` : ''}`,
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

/***/ 54585:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dv: () => (/* binding */ namedOwner),
/* harmony export */   Ie: () => (/* binding */ isSameOwner),
/* harmony export */   PF: () => (/* binding */ ownerFromId),
/* harmony export */   fj: () => (/* binding */ ownerId),
/* harmony export */   "if": () => (/* binding */ FREEZE_OWNER)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
// src/deploy/locks/owner.ts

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


/***/ }),

/***/ 17031:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dh: () => (/* binding */ environmentsUnder),
/* harmony export */   f5: () => (/* binding */ Affected),
/* harmony export */   vj: () => (/* binding */ SHORT_QUEUE)
/* harmony export */ });
/* harmony import */ var _base_maps_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49200);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2453);
/* harmony import */ var _locks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50031);
/* harmony import */ var _queue_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89016);
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13721);
// src/deploy/model/affected.ts





const SHORT_QUEUE = 3;
function placesIn({ state }) {
    const places = new Map();
    const add = (pull, what) => places.set(pull, `${places.get(pull) ?? ''} ${JSON.stringify(what)}`);
    for (const { queue, dispatches } of state.pipelines) {
        queue.forEach(({ pull }, place) => add(pull, place));
        for (const { source, at, refusal } of dispatches) {
            if (typeof source === 'number' && (at ?? refusal) !== undefined)
                add(source, [at, refusal]);
        }
    }
    for (const { evicted = [] } of state.serviceStates)
        for (const { pull } of evicted)
            add(pull, 'out');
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
    if (!(0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isGlobal */ .WN)(name))
        return [(0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .within */ .ux)(name)];
    const records = facts.folders().flatMap((folder) => facts.stateIn(folder) ?? []);
    return records.map(({ prefix, environment }) => (0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(prefix, environment));
}
class Affected {
    removed = [];
    freed = new Map();
    turned = new Map();
    queues = new Map();
    takers = new Set();
    pulls = new Map();
    about(name, pull) {
        if (pull !== undefined)
            (0,_base_maps_js__WEBPACK_IMPORTED_MODULE_4__/* .once */ .Oo)(this.pulls, pull, () => new Set()).add((0,_refs_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(name));
    }
    turn(name) {
        this.turned.set((0,_refs_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(name), (0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .within */ .ux)(name));
    }
    noteLocks(removed, written) {
        this.removed.push(...removed);
        for (const lock of written)
            this.takers.add(`${(0,_refs_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(lock.name)} ${(0,_locks_js__WEBPACK_IMPORTED_MODULE_1__/* .pullOwning */ .Ys)(lock) ?? ''}`);
        const isLasting = ({ file }) => file !== undefined && file.owner?.kind !== 'run';
        for (const lock of removed)
            this.about(lock.name, (0,_locks_js__WEBPACK_IMPORTED_MODULE_1__/* .pullOwning */ .Ys)(lock));
        for (const { name } of [...removed, ...written].filter(isLasting))
            this.turn(name);
        for (const { name } of written.length ? [] : removed.filter(isLasting))
            this.freed.set((0,_refs_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(name), (0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .within */ .ux)(name));
    }
    noteState(before, after) {
        const { name } = after;
        if (waitersIn(after).length > SHORT_QUEUE)
            this.queues.set((0,_refs_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(name), name);
        const [was, is] = [placesIn(before), placesIn(after)];
        for (const pull of new Set([...was.keys(), ...is.keys()]))
            if (was.get(pull) !== is.get(pull))
                this.about(name, pull);
        const [waiters, awaited] = [new Set(waitersIn(after)), awaitedIn(after)];
        const isWhole = !after.state.pipelines.some(({ byPackage }) => byPackage);
        const hasMadeWay = (pull) => !waiters.has(pull) && !(isWhole && this.takers.has(`${(0,_refs_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(name)} ${pull}`));
        if (waitersIn(before).some(hasMadeWay))
            this.freed.set((0,_refs_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(name), name);
        const outOf = ({ state }) => state.serviceStates.flatMap(({ evicted = [] }) => evicted).length;
        if (awaitedIn(before).some((pull) => !awaited.includes(pull)) || outOf(after) > outOf(before))
            this.turn(name);
    }
    concerned(facts) {
        const all = new Map([...this.pulls].map(([pull, folders]) => [pull, new Set(folders)]));
        for (const name of this.queues.values()) {
            const waiters = (0,_queue_js__WEBPACK_IMPORTED_MODULE_2__/* .isNextDispatched */ .RH)(facts, name) ? waitersIn(facts.stored(name)) : [];
            if (waiters.length > SHORT_QUEUE)
                for (const pull of waiters)
                    all.get(pull)?.delete((0,_refs_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(name));
        }
        for (const name of [...this.turned.values()].flatMap((each) => environmentsUnder(facts, each))) {
            const stored = facts.stored(name);
            const isEarly = (0,_queue_js__WEBPACK_IMPORTED_MODULE_2__/* .isNextDispatched */ .RH)(facts, name);
            const holders = (0,_locks_js__WEBPACK_IMPORTED_MODULE_1__/* .locksOf */ .aZ)(facts, name).flatMap((lock) => (0,_locks_js__WEBPACK_IMPORTED_MODULE_1__/* .pullOwning */ .Ys)(lock) ?? []);
            for (const pull of [...holders, ...(isEarly ? [] : waitersIn(stored))])
                (0,_base_maps_js__WEBPACK_IMPORTED_MODULE_4__/* .once */ .Oo)(all, pull, () => new Set()).add((0,_refs_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(name));
        }
        return new Map([...all].filter(([, folders]) => folders.size));
    }
}


/***/ }),

/***/ 45558:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ unchecked)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _github_required_checks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41132);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68953);
// src/deploy/model/checks.ts



function unchecked(facts, sha) {
    const patterns = (0,_policy_js__WEBPACK_IMPORTED_MODULE_2__/* .rulesOf */ .fD)(facts)?.requiredChecks ?? [];
    const result = patterns.length ? facts.checks(sha, patterns) : undefined;
    if (!result || result.state === 'passed')
        return undefined;
    const { state } = result;
    const [lead, fix] = state === 'failed' ? ['has not passed', ' Re-run them, or push a fix.'] : ['waits for', ''];
    return {
        kind: state === 'failed' ? 'refused' : 'pending',
        checks: state,
        message: (literal) => `${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(sha)} ${lead} its required checks: ${(0,_github_required_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .describeChecks */ .Pt)(result, literal)}.${fix}`,
    };
}


/***/ }),

/***/ 37482:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $m: () => (/* binding */ branchRefusal),
/* harmony export */   E: () => (/* binding */ pullRefusal),
/* harmony export */   Hc: () => (/* binding */ verdictOn),
/* harmony export */   Kx: () => (/* binding */ declineText),
/* harmony export */   Nd: () => (/* binding */ admitted),
/* harmony export */   Nj: () => (/* binding */ evictionText),
/* harmony export */   U$: () => (/* binding */ blockerOf),
/* harmony export */   au: () => (/* binding */ unfrozen),
/* harmony export */   c1: () => (/* binding */ groupsOf),
/* harmony export */   rG: () => (/* binding */ pendingGate),
/* harmony export */   wh: () => (/* binding */ blockerFor)
/* harmony export */ });
/* unused harmony export pullChecks */
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _base_patterns_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4269);
/* harmony import */ var _github_pulls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16669);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2453);
/* harmony import */ var _checks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(45558);
/* harmony import */ var _gates_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(18591);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(89779);
/* harmony import */ var _locks_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(50031);
/* harmony import */ var _obstacle_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(77078);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(68953);
/* harmony import */ var _progress_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(97732);
/* harmony import */ var _renames_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(43748);
/* harmony import */ var _trigger_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(72559);
// src/deploy/model/claims.ts













function branchRefusal({ name, allowedBranches, isDeclared }, branch) {
    const patterns = allowedBranches.find((list) => !(0,_base_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .matchesBranch */ ._)(list, branch));
    if (!patterns)
        return undefined;
    return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .refused */ .J5)((literal) => {
        const from = patterns.map((pattern) => literal(pattern)).join(', ') || 'the default branch';
        const key = isDeclared ? 'allowed_branches in zerv.toml' : 'allowed-branches';
        return `${literal(name.environment)} is only for ${from}, not for the branch ${literal(branch)}. Deploy from an allowed branch, or change ${key}.`;
    });
}
const CONDITIONS = {
    ready: { isMet: (_facts, pull) => !pull.isDraft, demand: 'ready for review (not a draft)' },
    approved: { isMet: (facts, pull) => facts.isApproved(pull), demand: 'approved at its newest commit' },
    'up-to-date': {
        isMet: (facts, { base, head }) => {
            const tip = facts.branches().get(base);
            return tip !== undefined && facts.isWithin(tip, head) === true;
        },
        demand: 'up-to-date with its base branch',
    },
};
function conditionRefusal(facts, policy, top) {
    const names = policy.require.filter((name) => name !== 'checks');
    const stack = new Map(names.length ? [[top.number, top]] : []);
    for (const pull of stack.values()) {
        const unmet = names.flatMap((name) => {
            const condition = Object.hasOwn(CONDITIONS, name) ? CONDITIONS[name] : undefined;
            return condition?.isMet(facts, pull) ? [] : (condition?.demand ?? 'checked by a newer release of this action');
        });
        if (unmet.length) {
            const below = pull === top ? '' : ` This one is stacked on #${pull.number}, which is not.`;
            return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .refused */ .J5)((literal) => `${literal(policy.name.environment)} needs a pull request that is ${unmet.join(' and ')}.${below}`);
        }
        if (pull.base === facts.defaultBranch() || pull.base === (0,_policy_js__WEBPACK_IMPORTED_MODULE_9__/* .branchOf */ .W0)(facts, policy))
            continue;
        for (const lower of facts.openPulls(pull.base))
            if (!stack.has(lower.number))
                stack.set(lower.number, lower);
    }
    return undefined;
}
function pullChecks(facts, { require }, head) {
    if (!require.includes('checks'))
        return undefined;
    if ((0,_policy_js__WEBPACK_IMPORTED_MODULE_9__/* .rulesOf */ .fD)(facts)?.requiredChecks.length)
        return (0,_checks_js__WEBPACK_IMPORTED_MODULE_4__/* .unchecked */ .V)(facts, head);
    return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .refused */ .J5)(() => "require has checks, and none are named. Add required_checks to the default branch's zerv.toml.");
}
function pendingGate(facts, policy, names, number) {
    if (!(0,_policy_js__WEBPACK_IMPORTED_MODULE_9__/* .hasGates */ .x0)(policy))
        return undefined;
    const { head } = facts.pull(number);
    return pullChecks(facts, policy, head) ?? (0,_gates_js__WEBPACK_IMPORTED_MODULE_5__/* .unverified */ .Qs)(facts, policy, names, head);
}
function evictionText({ until }, label) {
    const why = {
        forced: 'lost the environment to a forced unlock',
        expired: 'was evicted, since its hold had ended and others were waiting',
        rollback: 'lost the environment to a rollback',
    }[until?.why ?? 'forced'];
    return (literal) => `This pull request ${why}. To ask for it again, ${until ? 'push a commit, or ' : ''}remove the label ${literal(label)} and add it back.`;
}
function admitted(facts, names, pull) {
    return names.filter((name) => !(0,_history_js__WEBPACK_IMPORTED_MODULE_6__/* .evictionOf */ .hM)((0,_history_js__WEBPACK_IMPORTED_MODULE_6__/* .historyOf */ .om)(facts, name), pull));
}
function declined(facts, name, { head, number }) {
    const commit = { sha: head, source: number };
    const run = (0,_history_js__WEBPACK_IMPORTED_MODULE_6__/* .pendingOf */ .lc)((0,_history_js__WEBPACK_IMPORTED_MODULE_6__/* .historyOf */ .om)(facts, name), commit)?.run;
    const progress = run === undefined || run === facts.caller.run ? undefined : (0,_progress_js__WEBPACK_IMPORTED_MODULE_10__/* .progressOf */ .jA)(facts, name, commit);
    if (progress !== 'rejected' && progress !== 'barred')
        return undefined;
    return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .refused */ .J5)((literal) => declineText(progress, head, run ?? '', literal(name.environment)));
}
function declineText(progress, sha, run, environment) {
    return progress === 'rejected'
        ? `A reviewer rejected ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(sha)} for ${environment} in run ${run}. To ask again, re-run that run or push a commit.`
        : `GitHub did not start the job for ${environment} in run ${run}, as when the Environment's branch rule refuses the run's ref. Allow that ref under Settings, Environments, and re-run that run.`;
}
function pullRefusal(facts, policy, pull, names, isAsked = false) {
    const { label } = policy;
    if (!(0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_2__/* .carries */ .ED)(pull, label)) {
        return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .refused */ .J5)((literal) => {
            const fix = pull.isOpen ? `does not have the label ${literal(label)}. Add it` : 'is closed. Reopen it';
            return `Pull request #${pull.number} ${fix} to deploy to ${literal(policy.name.environment)}.`;
        });
    }
    if (pull.isFork)
        return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .refused */ .J5)(() => _trigger_js__WEBPACK_IMPORTED_MODULE_12__/* .FORK */ .P3);
    if ((0,_policy_js__WEBPACK_IMPORTED_MODULE_9__/* .isRemoved */ .RX)(facts, policy.name))
        return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .refused */ .J5)((literal) => `zerv.toml no longer declares ${literal(policy.name.key)}. Remove its label.`);
    if (policy.deploy === 'manual')
        return (0,_gates_js__WEBPACK_IMPORTED_MODULE_5__/* .onlyByCommand */ .Bv)(policy);
    const [first] = names;
    const eviction = first && !admitted(facts, names, pull).length && (0,_history_js__WEBPACK_IMPORTED_MODULE_6__/* .evictionOf */ .hM)((0,_history_js__WEBPACK_IMPORTED_MODULE_6__/* .historyOf */ .om)(facts, first), pull);
    if (eviction)
        return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_8__/* .refused */ .J5)(evictionText(eviction, label));
    const byRule = branchRefusal(policy, pull.branch) ?? conditionRefusal(facts, policy, pull);
    const checks = byRule ? undefined : pullChecks(facts, policy, pull.head);
    if (checks?.kind === 'refused')
        return checks;
    return byRule ?? (isAsked ? undefined : names.map((name) => declined(facts, name, pull)).find(Boolean));
}
const verdictOn = (facts, { name, file, fault }) => {
    const owner = file?.owner;
    if (!owner)
        return { isGone: false, why: fault };
    if (owner.kind === 'name' || (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .isGlobal */ .WN)(name))
        return { isGone: false };
    try {
        if (owner.kind === 'run')
            return (0,_progress_js__WEBPACK_IMPORTED_MODULE_10__/* .hasEnded */ .hY)(facts, owner) ? { isGone: true, why: 'Its run has ended.' } : { isGone: false };
        const pull = facts.pull(owner.number);
        if (!pull.isOpen)
            return { isGone: true, isFinal: pull.isMerged, why: 'Its pull request is closed.' };
        const label = owner.label ?? facts.labelOf(name);
        if (label === undefined)
            return { isGone: false };
        if (!(0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_2__/* .carries */ .ED)(pull, label))
            return { isGone: true, why: 'Its label is gone.' };
        const refusal = pullRefusal(facts, (0,_policy_js__WEBPACK_IMPORTED_MODULE_9__/* .policyOf */ .US)(facts, name, { label }), pull, [name]);
        return refusal ? { isGone: true, why: 'Its pull request may no longer have it.' } : { isGone: false };
    }
    catch (error) {
        if (!(error instanceof _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError))
            throw error;
        return { isGone: false, why: error.message };
    }
};
function groupsOf(facts, { name, services, byPackage }) {
    const all = (0,_policy_js__WEBPACK_IMPORTED_MODULE_9__/* .namesOf */ .eZ)(name, services);
    const alone = new Set(all.filter((each) => byPackage || (0,_locks_js__WEBPACK_IMPORTED_MODULE_7__/* .isFrozenAlone */ .g6)(facts, each)));
    return [all.filter((each) => !alone.has(each)), ...[...alone].map((each) => [each])].filter(({ length }) => length);
}
function unfrozen(facts, { byPackage }, names) {
    const others = byPackage ? names : names.filter((name) => !(0,_locks_js__WEBPACK_IMPORTED_MODULE_7__/* .isFrozenAlone */ .g6)(facts, name));
    return others.length ? others : names;
}
function blockerOf(facts, names, owner) {
    for (const lock of (0,_locks_js__WEBPACK_IMPORTED_MODULE_7__/* .rivalsOf */ .V6)(facts, names, owner)) {
        const { isGone, why } = verdictOn(facts, lock);
        if (!isGone)
            return { lock, why };
    }
    return undefined;
}
function blockerFor(facts, policy, names, owner) {
    return blockerOf(facts, names, owner) ?? names.map((name) => (0,_renames_js__WEBPACK_IMPORTED_MODULE_11__/* .inheritedFreeze */ .iZ)(facts, policy, name)).find(Boolean);
}


/***/ }),

/***/ 46008:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MM: () => (/* binding */ checkRules),
/* harmony export */   S$: () => (/* binding */ RulesChangedError),
/* harmony export */   TZ: () => (/* binding */ checkDeclared),
/* harmony export */   W1: () => (/* binding */ configOf),
/* harmony export */   ez: () => (/* binding */ REASONS),
/* harmony export */   iE: () => (/* binding */ policyIn),
/* harmony export */   kz: () => (/* binding */ register),
/* harmony export */   n7: () => (/* binding */ emptyPlan)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _github_runs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92499);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2453);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67168);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(68953);
/* harmony import */ var _updates_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(96141);
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(13721);
// src/deploy/model/decide/config.ts







const REASONS = ['pull-request', 'default-branch', 'branch', 'hand-over', 'rollback', 'order', 'pin'];
class RulesChangedError extends _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError {
}
function emptyPlan() {
    return { requested: [], granted: [], blocked: [], deployments: [], remarks: [], warnings: [] };
}
function hashOf(rules) {
    return (rules &&
        JSON.stringify(rules)
            .split('')
            .reduce((hash, char) => (Math.imul(hash, 31) + char.charCodeAt(0)) | 0, 0));
}
function configOf(facts, request) {
    const rules = (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .rulesOf */ .fD)(facts);
    const scope = (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .scopeUnder */ .ni)(rules, request);
    const isDeclared = Boolean(rules?.environments.length);
    const hasQueue = request.hasQueue || isDeclared;
    const { caller } = facts;
    const workflow = caller.workflow ?? (hasQueue ? (0,_github_runs_js__WEBPACK_IMPORTED_MODULE_1__/* .workflowFile */ .EY)((0,_facts_js__WEBPACK_IMPORTED_MODULE_3__/* .orElse */ .N)(() => facts.run(caller.run).path, undefined)) : undefined);
    const ignored = isDeclared ? request.environments.filter((name) => !(0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .declarationOf */ .MI)(rules, name)) : [];
    const warnings = ignored.map((name) => `The input environments names ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name)}, which is left out, since zerv.toml declares the environments and not that one.`);
    if (hasQueue && workflow === undefined) {
        warnings.push("This workflow's file is unknown, so no run can be dispatched. Grant `actions: write`.");
    }
    for (const name of isDeclared ? [] : request.rules.keys()) {
        (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .knownName */ .$G)('environment in allowed-branches or require:', name, scope.environments);
    }
    const rulesHash = hashOf(rules);
    const siblings = (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .environmentsIn */ .Ib)({ ...scope, services: [] }).map(({ name }) => (0,_refs_js__WEBPACK_IMPORTED_MODULE_6__/* .folderOf */ .yS)(name));
    const environments = scope.environments.flatMap((environment) => {
        const declared = (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .declarationOf */ .MI)(rules, environment);
        const { allowedBranches, require = [] } = declared ?? request.rules.get((0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .fold */ .AU)(environment)) ?? {};
        const services = request.byPackage ? [] : (declared?.services ?? scope.services);
        return (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .environmentsIn */ .Ib)({ ...scope, environments: [environment], services }).map(({ name, label, locks }) => {
            const settings = {
                ...{
                    label,
                    workflow,
                    siblings,
                    rulesHash,
                    byPackage: request.byPackage,
                    hasQueue: hasQueue && workflow !== undefined,
                },
                services: locks.map(({ service }) => service),
                allowedBranches: allowedBranches && [...allowedBranches],
                require: [...require],
            };
            return { name, label, settings, branch: declared?.branch, picked: declared?.services };
        });
    });
    const rollback = request.rollback.map((name) => (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .knownName */ .$G)('environment in rollback:', name, scope.environments));
    return { ...request, ...scope, environments, rollback, hasQueue, isDeclared, workflow, warnings };
}
function checkDeclared(facts, { environments, isDeclared }) {
    if (!isDeclared)
        return;
    for (const declared of (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .rulesOf */ .fD)(facts)?.environments ?? [])
        (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .refuseUnknownBranch */ .Db)(facts, declared);
    const isConcerned = !facts.caller.event.payload.pull_request;
    const damaged = environments.find(({ name }) => isConcerned && facts.stored(name).isUnreadable);
    if (!damaged)
        return;
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`Nothing is deployed while the deployment state of ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(damaged.name.key)} cannot be read. Upgrade this action, or delete refs/${(0,_refs_js__WEBPACK_IMPORTED_MODULE_6__/* .stateRef */ .dZ)((0,_refs_js__WEBPACK_IMPORTED_MODULE_6__/* .folderOf */ .yS)(damaged.name))}.`);
}
function settingsOf({ checkout }, { name, settings, picked }) {
    if (!settings.byPackage)
        return settings;
    const services = [...(checkout?.packages(picked).names ?? [])];
    (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .environmentsIn */ .Ib)({ prefix: name.prefix, labelPrefix: '', environments: [name.environment], services });
    return { ...settings, services };
}
function policyIn(facts, environment) {
    return (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .policyOf */ .US)(facts, environment.name, settingsOf(facts, environment));
}
function checkRules(facts, { settings }) {
    if (hashOf((0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .rulesOf */ .fD)(facts)) !== settings.rulesHash)
        throw new RulesChangedError('zerv.toml keeps changing. Run this again.');
}
function register(draft, environment, isTip) {
    const { name, picked } = environment;
    checkRules(draft, environment);
    const settings = settingsOf(draft, environment);
    const isListed = picked !== undefined && (isTip || !settings.byPackage);
    const isReplaced = ({ workflow, services }) => isListed || (isTip && workflow === settings.workflow && [...services, ...settings.services].includes(''));
    if ((0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .declarationOf */ .MI)((0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .rulesOf */ .fD)(draft), name.environment))
        draft.updateState(name, _updates_js__WEBPACK_IMPORTED_MODULE_5__/* .replaceServices */ .RZ(settings, isReplaced));
    draft.updateState(name, _updates_js__WEBPACK_IMPORTED_MODULE_5__/* .registerPipeline */ .C1(settings, isTip));
    return policyIn(draft, environment);
}


/***/ }),

/***/ 86808:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ checkSharing),
/* harmony export */   P: () => (/* binding */ addDeployment)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _desired_state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87717);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89779);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(68953);
/* harmony import */ var _trigger_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72559);
/* harmony import */ var _updates_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(96141);
// src/deploy/model/decide/deployments.ts






const MAX_MATRIX_JOBS = 256;
function checkSharing(facts, policy, name, commit, plan) {
    const [own, other] = [(0,_trigger_js__WEBPACK_IMPORTED_MODULE_4__/* .triggeredWorkflow */ .dP)(facts.caller), (0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .knownOf */ .bz)((0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .historyOf */ .om)(facts, name), commit).workflow];
    if (own === undefined || other === undefined || own === other || facts.caller.attempt > 1)
        return;
    const text = `The workflows ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(other)} and ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(own)} both deploy ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name.key)}, and only the first to come gets each commit. Give each workflow its own name in services, or its own lock-prefix.`;
    if (policy.queueWorkflow !== undefined && commit.source === 'default')
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(text);
    plan.warnings.push(text);
}
function isRepeated(facts, policy, { name, state, target }, { reason }) {
    const history = (0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .historyOf */ .om)(facts, name);
    const pending = target && (0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .pendingOf */ .lc)(history, target);
    const { caller } = facts;
    if (state === 'pending')
        return policy.queueWorkflow === undefined || pending?.run === caller.run;
    if (state === 'deploying')
        return reason === 'rollback' || history.starts.every(({ run }) => run === caller.run);
    const versions = history.running?.sha === target?.sha ? [history.running?.version, target?.version] : [];
    return state === 'in sync' && reason === 'rollback' && versions.every(Boolean) && new Set(versions).size > 1;
}
function addDeployment(draft, policy, desired, cause, plan) {
    const { name, state, target, waitsFor } = desired;
    if (waitsFor)
        plan.remarks.push({ text: waitsFor(_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote) });
    if (!target || !((0,_desired_state_js__WEBPACK_IMPORTED_MODULE_1__/* .isDue */ .nZ)(state, cause.isAsked) || isRepeated(draft, policy, desired, cause))) {
        if (target && desired.isUnchanged && !cause.isLate)
            draft.updateService(name, _updates_js__WEBPACK_IMPORTED_MODULE_5__/* .markUnchanged */ .tm(target));
        plan.remarks.push({ name, state, text: (desired.reason ?? waitsFor)?.(_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote) ?? '' });
        return false;
    }
    const { sha, source, version, pep440, 'docker-tag': dockerTag } = target;
    const { run, attempt, event } = draft.caller;
    if (version === undefined && sha !== event.sha && typeof source !== 'number') {
        plan.warnings.push(`The deployment of ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(sha)} has no version, since plan has no checkout. Add actions/checkout before it.`);
    }
    const isFull = plan.deployments.length >= MAX_MATRIX_JOBS;
    const isDeferred = isFull && policy.queueWorkflow !== undefined && !target.command && cause.reason !== 'rollback';
    if (isFull) {
        const fix = isDeferred
            ? 'so the others follow in another run'
            : 'and this plan lists more. Deploy fewer services at once';
        plan.warnings.push(`A matrix takes at most ${MAX_MATRIX_JOBS} jobs, ${fix}.`);
    }
    const pending = {
        sha,
        source,
        version,
        workflow: (0,_trigger_js__WEBPACK_IMPORTED_MODULE_4__/* .triggeredWorkflow */ .dP)(draft.caller),
        ...(!isDeferred && { run, attempt }),
    };
    if ((0,_policy_js__WEBPACK_IMPORTED_MODULE_3__/* .pipelineOf */ .gQ)(draft, policy) || version !== undefined)
        draft.updateService(name, _updates_js__WEBPACK_IMPORTED_MODULE_5__/* .markPending */ .Pe(pending));
    if (isDeferred)
        return false;
    const place = { environment: name.environment, service: name.service || undefined };
    plan.deployments.push({ ...place, sha, version, pep440, 'docker-tag': dockerTag, reason: cause.reason });
    return true;
}


/***/ }),

/***/ 70180:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ dispatchesFor)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _github_pulls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16669);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2453);
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37482);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67168);
/* harmony import */ var _holds_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(80553);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(89779);
/* harmony import */ var _locks_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(50031);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(68953);
/* harmony import */ var _progress_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(97732);
/* harmony import */ var _queue_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(89016);
/* harmony import */ var _trigger_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(72559);
/* harmony import */ var _schedule_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(83287);
/* harmony import */ var _updates_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(96141);
/* harmony import */ var _desired_state_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(87717);
// src/deploy/model/decide/dispatch.ts
















function willDispatchNext(facts, name) {
    const { caller } = facts;
    const own = (0,_history_js__WEBPACK_IMPORTED_MODULE_6__/* .historyOf */ .om)(facts, name).pendingDeployments?.find(({ run, attempt }) => run === caller.run && attempt === caller.attempt);
    if (own && (typeof own.source === 'number' || (0,_progress_js__WEBPACK_IMPORTED_MODULE_9__/* .pendingProgress */ .HM)(facts, name, own) === 'pending'))
        return true;
    return (0,_progress_js__WEBPACK_IMPORTED_MODULE_9__/* .inProgress */ .Vw)(facts, name).length > 0;
}
function hasHadItsRun(facts, policy, name, target) {
    const history = (0,_history_js__WEBPACK_IMPORTED_MODULE_6__/* .historyOf */ .om)(facts, name);
    const last = history.lastFailure ?? history.running;
    if (typeof target.source === 'number')
        return ((0,_history_js__WEBPACK_IMPORTED_MODULE_6__/* .pendingOf */ .lc)(history, target) !== undefined ||
            last?.source !== target.source ||
            (0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_1__/* .isReleasePull */ .hy)(facts.pull(target.source)));
    if (target.command || (0,_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .isGated */ .m3)(policy) || typeof last?.source === 'number')
        return true;
    const isByHand = last?.source === 'other' && history.newest === target.sha;
    return !isByHand && (0,_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .pipelineOf */ .gQ)(facts, policy)?.planned?.includes(target.sha) === true;
}
function isPushComing(facts, policy, name, { sha, source, command }) {
    const { event } = facts.caller;
    const tips = (0,_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .pipelineOf */ .gQ)(facts, policy)?.planned ?? [];
    if (source !== 'default' || command || sha !== (0,_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .tipOf */ .nM)(facts, policy))
        return false;
    if (tips.includes(sha) || (event.name === 'push' && event.sha === sha))
        return false;
    const merged = event.payload.pull_request?.merged ? event.payload.pull_request : undefined;
    const { newest, running } = (0,_history_js__WEBPACK_IMPORTED_MODULE_6__/* .historyOf */ .om)(facts, name);
    if (merged &&
        event.name === 'pull_request' &&
        event.sha === sha &&
        running?.source === merged.number &&
        tips.at(-1) === newest)
        return true;
    return (0,_facts_js__WEBPACK_IMPORTED_MODULE_4__/* .orElse */ .N)(() => facts.isPushRunning(policy.queueWorkflow ?? '', sha), false);
}
function mayWait(facts, policy, { name, state }, target, cause) {
    if (cause === 'passing' && (state === 'cancelled' || !hasHadItsRun(facts, policy, name, target)))
        return true;
    return isPushComing(facts, policy, name, target);
}
function warningFor(facts, policy, desired, cause) {
    const { name, state, blocker, target, reason, waitsFor, isStalled } = desired;
    const left = (0,_desired_state_js__WEBPACK_IMPORTED_MODULE_14__/* .leftBehind */ .aU)(facts, policy, desired);
    if (left && (cause === 'schedule' || desired.checks !== 'pending'))
        return `Its branch is not deployed to ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(policy.name.key)}. ${left(_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)}`;
    const text = (0,_desired_state_js__WEBPACK_IMPORTED_MODULE_14__/* .needsRetry */ .Ij)(state) ? reason : isStalled ? waitsFor : undefined;
    const isOfBranch = !blocker || target?.command !== undefined;
    return text && isOfBranch && cause === 'schedule' ? `${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name.key)} needs attention. ${text(_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)}` : undefined;
}
function holdsPart(facts, policy, { pull, services }) {
    if (!policy.byPackage || (0,_locks_js__WEBPACK_IMPORTED_MODULE_7__/* .holdsAll */ .mA)(facts, (0,_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .namesOf */ .eZ)(policy.name, services), pull))
        return false;
    return (0,_locks_js__WEBPACK_IMPORTED_MODULE_7__/* .heldBy */ .Vr)(facts, (0,_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .namesOf */ .eZ)(policy.name, policy.services), pull).length > 0;
}
function requeueHolders(draft, policy) {
    const all = (0,_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .namesOf */ .eZ)(policy.name, policy.services);
    const stored = draft.stored(policy.name);
    const isOurs = ({ name: { service } }) => (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .includesName */ .VH)(policy.services, service) || !(0,_history_js__WEBPACK_IMPORTED_MODULE_6__/* .pipelineFor */ .SX)(stored, [service]);
    for (const lock of policy.byPackage ? [] : (0,_locks_js__WEBPACK_IMPORTED_MODULE_7__/* .locksOf */ .aZ)(draft, policy.name).filter(isOurs)) {
        const pull = (0,_locks_js__WEBPACK_IMPORTED_MODULE_7__/* .pullOwning */ .Ys)(lock);
        if (pull === undefined || (0,_locks_js__WEBPACK_IMPORTED_MODULE_7__/* .holdsAll */ .mA)(draft, all, pull) || (0,_queue_js__WEBPACK_IMPORTED_MODULE_10__/* .queueOf */ .nv)(draft, policy)[0]?.pull === pull)
            continue;
        const { isGone, why } = (0,_claims_js__WEBPACK_IMPORTED_MODULE_3__/* .verdictOn */ .Hc)(draft, lock);
        const { names } = isGone || why ? { names: [] } : (0,_queue_js__WEBPACK_IMPORTED_MODULE_10__/* .accessOf */ .YK)(draft, policy, draft.pull(pull), {});
        if (!(0,_locks_js__WEBPACK_IMPORTED_MODULE_7__/* .holdsAll */ .mA)(draft, names, pull))
            draft.updatePipeline(policy, _updates_js__WEBPACK_IMPORTED_MODULE_13__/* .enqueueFirst */ .Z0({ pull, services: (0,_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .servicesOf */ .Yj)(names) }));
    }
}
function whoIsNext(draft, policy, cause, warnings) {
    const next = [];
    const promised = new Set();
    const blocked = new Set();
    for (const waiter of (0,_queue_js__WEBPACK_IMPORTED_MODULE_10__/* .queueOf */ .nv)(draft, policy)) {
        const { pull, services } = waiter;
        const names = (0,_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .namesOf */ .eZ)(policy.name, services);
        const isBlocked = (0,_queue_js__WEBPACK_IMPORTED_MODULE_10__/* .waitOf */ .pE)(draft, policy, names, pull) !== undefined;
        if ((!isBlocked || cause === 'schedule') && !(0,_queue_js__WEBPACK_IMPORTED_MODULE_10__/* .stillWaits */ .BQ)(draft, policy, waiter))
            draft.updatePipeline(policy, _updates_js__WEBPACK_IMPORTED_MODULE_13__/* .dismiss */ .X8(pull));
        else if (isBlocked && !holdsPart(draft, policy, waiter))
            blocked.add(pull);
        else if (cause === 'schedule' || !names.length || !(0,_locks_js__WEBPACK_IMPORTED_MODULE_7__/* .holdsAll */ .mA)(draft, names, pull)) {
            const { head, branch } = draft.pull(pull);
            const isLikely = (0,_queue_js__WEBPACK_IMPORTED_MODULE_10__/* .isReady */ .i_)(draft, policy, waiter);
            if (isLikely || isBlocked || cause !== 'passing')
                next.push({ sha: head, branch, source: pull });
            for (const service of isLikely && !isBlocked ? services : [])
                promised.add((0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .fold */ .AU)(service));
        }
    }
    for (const name of (0,_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .namesOf */ .eZ)(policy.name, policy.services)) {
        if (promised.has((0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .fold */ .AU)(name.service)) || willDispatchNext(draft, name))
            continue;
        const desired = (0,_desired_state_js__WEBPACK_IMPORTED_MODULE_14__/* .desiredState */ .Iq)({ ...draft, checkout: undefined }, policy, name);
        const { target } = desired;
        const warning = warningFor(draft, policy, desired, cause);
        if (warning)
            warnings.push(warning);
        if (!target || !(0,_desired_state_js__WEBPACK_IMPORTED_MODULE_14__/* .isDue */ .nZ)(desired.state) || next.some(({ source }) => source === target.source))
            continue;
        if (typeof target.source === 'number' && blocked.has(target.source))
            continue;
        if (!mayWait(draft, policy, desired, target, cause))
            next.push(target);
    }
    return next;
}
function planDispatches(draft, policy, workflow, cause, progress, plan) {
    const { now, started, refusals, spared } = progress;
    const environment = policy.name;
    const recorded = (target) => (0,_history_js__WEBPACK_IMPORTED_MODULE_6__/* .dispatchOf */ .W3)((0,_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .pipelineOf */ .gQ)(draft, policy), target);
    const isAbout = (call, target) => call.workflow === workflow && (0,_history_js__WEBPACK_IMPORTED_MODULE_6__/* .isSameCommit */ .sw)(call.target, target);
    for (const { target, reason, workflow: its } of refusals) {
        const made = its === workflow ? recorded(target) : undefined;
        if (made?.at !== undefined)
            draft.updatePipeline(policy, _updates_js__WEBPACK_IMPORTED_MODULE_13__/* .recordDispatch */ .Mo({ ...made, times: Math.max(0, made.times - 1), at: undefined, refusal: reason }));
    }
    if (cause === 'schedule' && !(0,_trigger_js__WEBPACK_IMPORTED_MODULE_11__/* .isAboutChecks */ .RN)(draft.caller))
        draft.updatePipeline(policy, _updates_js__WEBPACK_IMPORTED_MODULE_13__/* .expireDispatches */ .QD(now, now - _queue_js__WEBPACK_IMPORTED_MODULE_10__/* .DISPATCH_TIMEOUT_MS */ .M5));
    if (cause !== 'passing')
        requeueHolders(draft, policy);
    for (const target of whoIsNext(draft, policy, cause, plan.warnings)) {
        const { source, sha, branch } = target;
        const earlier = recorded(target);
        const isOurs = earlier?.at === now;
        const isDone = started.some((call) => call.environment.key === environment.key && isAbout(call, target));
        if (isDone || (0,_history_js__WEBPACK_IMPORTED_MODULE_6__/* .isSameCommit */ .sw)(spared, target) || refusals.some((call) => isAbout(call, target)))
            continue;
        if (!isOurs && (0,_queue_js__WEBPACK_IMPORTED_MODULE_10__/* .isAwaited */ .AJ)(draft, earlier))
            continue;
        const times = earlier?.times ?? 0;
        if (isOurs || times < _queue_js__WEBPACK_IMPORTED_MODULE_10__/* .MAX_DISPATCHES */ .i4) {
            if (!isOurs)
                draft.updatePipeline(policy, _updates_js__WEBPACK_IMPORTED_MODULE_13__/* .recordDispatch */ .Mo({ source, sha, times: times + 1, at: now, refusal: earlier?.refusal }));
            plan.calls.push({ environment, workflow, target });
        }
        else if (cause === 'schedule') {
            const why = earlier?.refusal ?? (0,_queue_js__WEBPACK_IMPORTED_MODULE_10__/* .howToRun */ .RG)(workflow, branch, _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote);
            plan.warnings.push(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(branch)} was dispatched ${_queue_js__WEBPACK_IMPORTED_MODULE_10__/* .MAX_DISPATCHES */ .i4} times for ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(environment.key)} and did not deploy, so it is left alone. ${why}`);
        }
    }
}
function dispatchesFor(draft, causes, progress) {
    const all = causes.flatMap(([name, cause]) => (0,_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .policiesOf */ .Ao)(draft, name).map((policy) => ({ policy, cause })));
    for (const { policy } of all) {
        const effect = (0,_schedule_js__WEBPACK_IMPORTED_MODULE_12__/* .releaseOfStale */ .I)(draft, (0,_holds_js__WEBPACK_IMPORTED_MODULE_5__/* .expireHolds */ .K_)(draft, policy));
        if (effect)
            return { effect };
    }
    const plan = { calls: [], warnings: [] };
    for (const { policy, cause } of all)
        if (policy.queueWorkflow !== undefined)
            planDispatches(draft, policy, policy.queueWorkflow, cause, progress, plan);
    return { answer: plan };
}


/***/ }),

/***/ 88333:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LJ: () => (/* binding */ OUTDATED),
/* harmony export */   OL: () => (/* binding */ pullClaim),
/* harmony export */   Ve: () => (/* binding */ enter),
/* harmony export */   kD: () => (/* binding */ isOutdatedFor),
/* harmony export */   kc: () => (/* binding */ unlistedFor),
/* harmony export */   qG: () => (/* binding */ leave)
/* harmony export */ });
/* harmony import */ var _github_pulls_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16669);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2453);
/* harmony import */ var _desired_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87717);
/* harmony import */ var _gates_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18591);
/* harmony import */ var _holds_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80553);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(89779);
/* harmony import */ var _locks_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(50031);
/* harmony import */ var _obstacle_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(77078);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(68953);
/* harmony import */ var _queue_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(89016);
/* harmony import */ var _updates_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(96141);
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(13721);
/* harmony import */ var _trigger_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(72559);
/* harmony import */ var _deployments_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(86808);
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(46008);
// src/deploy/model/decide/pull.ts















function pullClaim({ actor, url }, { number, branch }, label, note) {
    return { owner: { kind: 'pull', number, label }, branch, actor, url: `${url}/pull/${number}`, note };
}
function ownLocks(facts, config, { name, settings }, number) {
    const isOpenEnded = config.byPackage || config.isDeclared;
    const locks = isOpenEnded ? (0,_locks_js__WEBPACK_IMPORTED_MODULE_6__/* .locksOf */ .aZ)(facts, name) : (0,_locks_js__WEBPACK_IMPORTED_MODULE_6__/* .locksNamed */ .yM)(facts, (0,_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .namesOf */ .eZ)(name, settings.services));
    return locks.filter((lock) => (0,_locks_js__WEBPACK_IMPORTED_MODULE_6__/* .isOwnedBy */ .D0)(lock, { kind: 'pull', number }));
}
function wasAwaited(facts, policy, { number, sha }) {
    return (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .dispatchOf */ .W3)((0,_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .pipelineOf */ .gQ)(facts, policy), { sha, source: number })?.at !== undefined;
}
function accessIn(facts, policy, run) {
    const pull = facts.pull(run.number);
    const asks = run.sha === pull.head && (0,_trigger_js__WEBPACK_IMPORTED_MODULE_12__/* .isAsked */ .D6)(facts.caller, policy.label, wasAwaited(facts, policy, run));
    return (0,_queue_js__WEBPACK_IMPORTED_MODULE_9__/* .accessOf */ .YK)(facts, policy, pull, { isAsked: asks });
}
function spareLocks(facts, config, environment, run) {
    const own = ownLocks(facts, config, environment, run.number);
    const pull = facts.pull(run.number);
    if (own.length && pull.isOpen)
        (0,_config_js__WEBPACK_IMPORTED_MODULE_14__/* .checkRules */ .MM)(facts, environment);
    if (!own.length || !(0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_0__/* .carries */ .ED)(pull, environment.label))
        return own;
    const policy = (0,_config_js__WEBPACK_IMPORTED_MODULE_14__/* .policyIn */ .iE)(facts, environment);
    const { names, obstacle } = accessIn(facts, policy, run);
    if (obstacle?.kind === 'refused')
        return own;
    if ((0,_queue_js__WEBPACK_IMPORTED_MODULE_9__/* .isBehind */ .Jm)(facts, policy, pull))
        return [];
    if (policy.byPackage && obstacle && !(0,_locks_js__WEBPACK_IMPORTED_MODULE_6__/* .holdsAll */ .mA)(facts, names, run.number))
        return own;
    return own.filter((lock) => !names.some(({ key }) => (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameName */ .yS)(key, lock.name.key)));
}
function releaseOf(facts, config, environments, run) {
    for (const environment of environments) {
        const spare = spareLocks(facts, config, environment, run);
        if (!spare.length)
            continue;
        return {
            release: spare.map(({ name }) => name),
            owner: { kind: 'pull', number: run.number },
            judge: (now, { name }) => ({
                isGone: !now.pull(run.number).isOpen ||
                    spareLocks(now, config, environment, run).some((lock) => lock.name.branch === name.branch),
                isFinal: now.pull(run.number).isMerged,
            }),
        };
    }
    return undefined;
}
function leave(draft, config, run, freed) {
    if (freed.length)
        draft.folders();
    const pull = draft.pull(run.number);
    const unlabelled = config.environments.filter(({ label }) => !(0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_0__/* .carries */ .ED)(pull, label));
    const effect = releaseOf(draft, config, unlabelled, run);
    if (effect)
        return { effect };
    const isExpected = ({ name, label }) => (0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_0__/* .carries */ .ED)(pull, label) &&
        draft.stored(name).state.pipelines.some((each) => (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .dispatchOf */ .W3)(each, { sha: run.sha, source: run.number })?.at);
    const mayBeInVain = (0,_trigger_js__WEBPACK_IMPORTED_MODULE_12__/* .isDispatch */ .Lc)(draft.caller) && !config.environments.some(isExpected);
    for (const { name, label } of unlabelled) {
        const mayBeInState = freed.some((other) => (0,_refs_js__WEBPACK_IMPORTED_MODULE_11__/* .folderOf */ .yS)(other) === (0,_refs_js__WEBPACK_IMPORTED_MODULE_11__/* .folderOf */ .yS)(name)) ||
            mayBeInVain ||
            (0,_trigger_js__WEBPACK_IMPORTED_MODULE_12__/* .isAboutLabel */ .Wc)(draft.caller, label) ||
            (0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_0__/* .carries */ .ED)({ ...pull, isOpen: true }, label);
        if (!mayBeInState)
            continue;
        (0,_holds_js__WEBPACK_IMPORTED_MODULE_4__/* .readmit */ .nB)(draft, name, label, run.number);
        for (const { services, label: its } of draft.stored(name).state.pipelines) {
            if ((0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameName */ .yS)(its, label))
                draft.updatePipeline({ name, services }, _updates_js__WEBPACK_IMPORTED_MODULE_10__/* .dismiss */ .X8(run.number));
        }
    }
    return { answer: undefined };
}
function unlistedFor(facts, config, label) {
    const { prefix, labelPrefix, environments } = config;
    const isListed = environments.some((environment) => (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameName */ .yS)(environment.label, label));
    if (config.isDeclared || isListed || !label.toLowerCase().startsWith(labelPrefix.toLowerCase()))
        return undefined;
    const name = (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(prefix, label.slice(labelPrefix.length));
    const pipeline = facts.stored(name).state.pipelines.find((each) => (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameName */ .yS)(each.label, label) && !each.isRetired);
    return pipeline && { name, pipeline };
}
function isOutdatedFor(facts, { workflow, environments }, pipeline) {
    const inUse = environments.filter(({ name }) => facts.stored(name).state.pipelines.some((each) => !each.isRetired));
    const isSibling = inUse.some(({ name }) => pipeline.siblings?.includes((0,_refs_js__WEBPACK_IMPORTED_MODULE_11__/* .folderOf */ .yS)(name)) ?? true);
    return pipeline.workflow === workflow && (isSibling || !inUse.length);
}
const OUTDATED = "This branch's workflow is older than the environment. Merge the default branch into it.";
function noteOutdated(draft, config, { labels, number, head, isOpen }) {
    return (isOpen && (0,_trigger_js__WEBPACK_IMPORTED_MODULE_12__/* .isDispatch */ .Lc)(draft.caller) ? labels : []).flatMap((label) => {
        const unlisted = unlistedFor(draft, config, label);
        if (!unlisted || !isOutdatedFor(draft, config, unlisted.pipeline))
            return [];
        const dispatch = { source: number, sha: head, times: _queue_js__WEBPACK_IMPORTED_MODULE_9__/* .MAX_DISPATCHES */ .i4, refusal: OUTDATED };
        draft.updatePipeline({ name: unlisted.name, services: unlisted.pipeline.services }, _updates_js__WEBPACK_IMPORTED_MODULE_10__/* .recordDispatch */ .Mo(dispatch));
        return unlisted.name;
    });
}
function keepPlace(draft, policy, pull, { names, obstacle }) {
    if (policy.queueWorkflow === undefined || ((0,_queue_js__WEBPACK_IMPORTED_MODULE_9__/* .isBehind */ .Jm)(draft, policy, pull) && obstacle?.kind !== 'refused'))
        return;
    const head = policy.byPackage ? pull.head : undefined;
    const waiter = { pull: pull.number, services: (0,_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .servicesOf */ .Yj)(names), head, stamp: (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .attemptKey */ .jX)(draft.caller) };
    draft.updatePipeline(policy, (0,_locks_js__WEBPACK_IMPORTED_MODULE_6__/* .holdsAll */ .mA)(draft, names, pull.number) ? _updates_js__WEBPACK_IMPORTED_MODULE_10__/* .dequeue */ .Rg(pull.number) : _updates_js__WEBPACK_IMPORTED_MODULE_10__/* .enqueue */ .Z2(waiter));
    if (!obstacle && !names.length)
        draft.updatePipeline(policy, _updates_js__WEBPACK_IMPORTED_MODULE_10__/* .markNoPackageChanges */ .OX(pull.head));
}
function enter(draft, config, run) {
    const { number, sha } = run;
    const pull = draft.pull(number);
    const labelled = config.environments.filter(({ label }) => (0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_0__/* .carries */ .ED)(pull, label));
    for (const { name, label } of labelled)
        (0,_holds_js__WEBPACK_IMPORTED_MODULE_4__/* .readmit */ .nB)(draft, name, label, number);
    const release = releaseOf(draft, config, config.environments, run);
    if (release)
        return { effect: release };
    const accesses = new Map();
    for (const environment of labelled) {
        const policy = (0,_config_js__WEBPACK_IMPORTED_MODULE_14__/* .policyIn */ .iE)(draft, environment);
        const first = accessIn(draft, policy, run);
        if (first.obstacle?.kind === 'held')
            (0,_holds_js__WEBPACK_IMPORTED_MODULE_4__/* .expireHolds */ .K_)(draft, policy, first.names, number);
        const access = accessIn(draft, policy, run);
        const claim = pullClaim(draft.caller, pull, environment.label);
        if (!access.obstacle && !(0,_queue_js__WEBPACK_IMPORTED_MODULE_9__/* .isBehind */ .Jm)(draft, policy, pull) && !(0,_locks_js__WEBPACK_IMPORTED_MODULE_6__/* .hasTaken */ .kE)(draft, access.names, claim.owner)) {
            return { effect: { take: access.names, claim } };
        }
        accesses.set(environment, access);
    }
    const plan = { ...(0,_config_js__WEBPACK_IMPORTED_MODULE_14__/* .emptyPlan */ .n7)(), requested: labelled };
    const affected = noteOutdated(draft, config, pull);
    for (const [environment, access] of accesses) {
        const { names, obstacle } = access;
        const policy = (0,_config_js__WEBPACK_IMPORTED_MODULE_14__/* .register */ .kz)(draft, environment, false);
        const target = { sha, source: number, branch: pull.branch };
        const isAwaited = wasAwaited(draft, policy, run);
        keepPlace(draft, policy, pull, access);
        draft.updatePipeline(policy, _updates_js__WEBPACK_IMPORTED_MODULE_10__/* .markArrived */ .tC(target));
        if (obstacle)
            plan.blocked.push({ environment, obstacle });
        else
            plan.granted.push(environment);
        const isStale = (0,_queue_js__WEBPACK_IMPORTED_MODULE_9__/* .isBehind */ .Jm)(draft, policy, pull);
        if (isStale || (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_7__/* .isTemporary */ .ey)(obstacle))
            affected.push(environment.name);
        const reason = (0,_trigger_js__WEBPACK_IMPORTED_MODULE_12__/* .isAutomaticDispatch */ .Ae)(draft.caller, isAwaited) ? 'hand-over' : 'pull-request';
        const cause = { reason, isAsked: (0,_trigger_js__WEBPACK_IMPORTED_MODULE_12__/* .isAsked */ .D6)(draft.caller, policy.label, isAwaited) };
        for (const name of obstacle || isStale || !sha ? [] : names) {
            (0,_deployments_js__WEBPACK_IMPORTED_MODULE_13__/* .checkSharing */ .F)(draft, policy, name, target, plan);
            const version = (0,_gates_js__WEBPACK_IMPORTED_MODULE_3__/* .verifiedVersion */ .N9)(draft, policy, name, sha) ?? config.version;
            (0,_deployments_js__WEBPACK_IMPORTED_MODULE_13__/* .addDeployment */ .P)(draft, policy, (0,_desired_state_js__WEBPACK_IMPORTED_MODULE_2__/* .desiredState */ .Iq)(draft, policy, name, { ...target, version }), cause, plan);
        }
    }
    const wanted = new Map([...accesses].map(([environment, { names }]) => [environment, names]));
    return { answer: { ...plan, wanted, affected } };
}


/***/ }),

/***/ 83287:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ releaseOfStale),
/* harmony export */   l: () => (/* binding */ recover)
/* harmony export */ });
/* harmony import */ var _github_pulls_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16669);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2453);
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37482);
/* harmony import */ var _holds_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80553);
/* harmony import */ var _locks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50031);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(68953);
/* harmony import */ var _queue_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(89016);
/* harmony import */ var _updates_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(96141);
// src/deploy/model/decide/schedule.ts








function releaseOfStale(facts, locks) {
    const first = locks.find((lock) => (0,_claims_js__WEBPACK_IMPORTED_MODULE_2__/* .verdictOn */ .Hc)(facts, lock).isGone);
    const owner = first?.file?.owner;
    if (!owner)
        return undefined;
    const isInSameEnvironment = ({ name }) => (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)((0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(name).key) === (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)((0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(first.name).key);
    const stale = locks.filter((lock) => isInSameEnvironment(lock) && (0,_locks_js__WEBPACK_IMPORTED_MODULE_4__/* .isOwnedBy */ .D0)(lock, owner) && (0,_claims_js__WEBPACK_IMPORTED_MODULE_2__/* .verdictOn */ .Hc)(facts, lock).isGone);
    return { release: [...new Map(stale.map(({ name }) => [(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)(name.key), name])).values()], owner, judge: _claims_js__WEBPACK_IMPORTED_MODULE_2__/* .verdictOn */ .Hc };
}
function missedBy(facts, policy, pull) {
    const waiter = (0,_queue_js__WEBPACK_IMPORTED_MODULE_6__/* .waiterOf */ .sQ)(facts, policy, pull.number);
    if (waiter)
        return policy.byPackage && waiter.head !== pull.head ? [] : undefined;
    const assumed = (0,_policy_js__WEBPACK_IMPORTED_MODULE_5__/* .namesOf */ .eZ)(policy.name, policy.services);
    const { names } = (0,_queue_js__WEBPACK_IMPORTED_MODULE_6__/* .accessOf */ .YK)({ ...facts, checkout: undefined }, policy, pull, { assumed });
    if ((0,_locks_js__WEBPACK_IMPORTED_MODULE_4__/* .holdsAll */ .mA)(facts, names, pull.number))
        return undefined;
    if (!policy.byPackage)
        return (0,_policy_js__WEBPACK_IMPORTED_MODULE_5__/* .servicesOf */ .Yj)(names);
    return names.length < assumed.length ? undefined : [];
}
function recover(draft, scope, environments) {
    const policies = environments
        .flatMap((name) => (0,_policy_js__WEBPACK_IMPORTED_MODULE_5__/* .policiesOf */ .Ao)(draft, name))
        .filter(({ queueWorkflow }) => queueWorkflow !== undefined);
    const open = policies.length ? draft.openPulls() : [];
    const effect = releaseOfStale(draft, (0,_locks_js__WEBPACK_IMPORTED_MODULE_4__/* .locksIn */ .w$)(draft, scope));
    if (effect)
        return { effect };
    const concerned = [];
    for (const policy of policies) {
        const { name, label } = policy;
        const evictions = draft.stored(name).state.serviceStates.flatMap(({ evicted = [] }) => evicted);
        for (const number of new Set(evictions.map(({ pull }) => pull)))
            (0,_holds_js__WEBPACK_IMPORTED_MODULE_3__/* .readmit */ .nB)(draft, name, label, number);
        for (const pull of open.filter((each) => (0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_0__/* .carries */ .ED)(each, label))) {
            concerned.push([name, pull.number]);
            const services = missedBy(draft, policy, pull);
            if (services)
                draft.updatePipeline(policy, _updates_js__WEBPACK_IMPORTED_MODULE_7__/* .enqueue */ .Z2({ pull: pull.number, services }));
        }
    }
    return { answer: concerned };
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
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _github_pulls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16669);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2453);
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37482);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67168);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(89779);
/* harmony import */ var _locks_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(50031);
/* harmony import */ var _obstacle_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(77078);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(68953);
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
function isUnchangedIn(facts, { byPackage }, name, target) {
    const history = (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .historyOf */ .om)(facts, name);
    const running = (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .surelyRunning */ .I4)(history);
    if (!byPackage || !running || (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .runs */ .Np)(history, target) || !(0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .isSameSource */ .E6)(running.source, target.source))
        return false;
    return facts.checkout?.differing(running.sha, target.sha)?.has(name.service) === false;
}
function needsExactCommit(facts, policy, name, { sha, source }) {
    if (typeof source !== 'number' || !policy.byPackage || (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .historyOf */ .om)(facts, name).running?.sha === sha)
        return false;
    return (0,_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .downstreamOf */ .k1)(facts, name).some((next) => (0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_1__/* .carries */ .ED)(facts.pull(source), (0,_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .labelFor */ .gt)(policy, next.environment)));
}
function reasonFor(facts, policy, name, state, target) {
    const history = (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .historyOf */ .om)(facts, name);
    const [sha, run = ''] = [(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(target.sha), (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .pendingOf */ .lc)(history, target)?.run];
    const command = (literal, verb) => (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_7__/* .commandText */ .jt)(literal, verb, policy.byPackage ? (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .pathOf */ .XM)(name) : name.environment);
    switch (state) {
        case 'in sync': {
            const { version = '' } = history.running ?? {};
            const isOther = history.running?.sha === target.sha && version && (target.version ?? version) !== version;
            return (literal) => `It runs ${sha} already${isOther ? `, as ${literal(version)}. It is deployed again if it gains a tag` : ''}.`;
        }
        case 'deploying': {
            const [start] = (0,_progress_js__WEBPACK_IMPORTED_MODULE_9__/* .inProgress */ .Vw)(facts, name);
            return () => `Run ${start?.run ?? ''} is deploying there now.`;
        }
        case 'pending':
            return run !== facts.caller.run && (0,_facts_js__WEBPACK_IMPORTED_MODULE_4__/* .orElse */ .N)(() => facts.run(run).status === 'waiting', false)
                ? () => `Run ${run} waits for a reviewer. Open it, and press "Review deployments".`
                : () => `Run ${run} is about to deploy ${sha}.`;
        case 'rejected':
        case 'barred':
            return (literal) => (0,_claims_js__WEBPACK_IMPORTED_MODULE_3__/* .declineText */ .Kx)(state, target.sha, run, literal(name.environment));
        case 'failed':
            return (literal) => `${sha} failed there. To try it again, re-run the failed jobs of run ${history.lastFailure?.run ?? ''}, or push a fix.${policy.isDeclared ? ` To go back, ${command(literal, 'rollback')}.` : ''}`;
        case 'rolled back':
            return (literal) => `It was rolled back, and waits for a new commit of ${(0,_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .branchText */ .Ot)(policy, literal)}. To deploy ${sha} all the same, ${policy.isDeclared ? command(literal, 'deploy') : 'roll back to that branch itself'}.`;
        default: {
            const { queueWorkflow } = policy;
            if (queueWorkflow === undefined || !isDue(state))
                return undefined;
            const lead = (0,_queue_js__WEBPACK_IMPORTED_MODULE_10__/* .isStuck */ .ZD)(facts, (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .dispatchOf */ .W3)((0,_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .pipelineOf */ .gQ)(facts, policy), target))
                ? 'Its runs did not get as far as deploying.'
                : 'The next scheduled run dispatches it, or you can.';
            return (literal) => `${lead} ${(0,_queue_js__WEBPACK_IMPORTED_MODULE_10__/* .howToRun */ .RG)(queueWorkflow, target.branch, literal)}`;
        }
    }
}
function freezeReason({ isDeclared }, { lock, remedy }, target) {
    if (remedy)
        return remedy;
    const what = target ? `pinned to ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(target.sha)}` : 'frozen';
    const frozen = (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .isGlobal */ .WN)(lock.name) ? 'global' : (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .pathOf */ .XM)(lock.name);
    return (literal) => `It is ${what}.${isDeclared ? ` To let deployments go on, ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_7__/* .commandText */ .jt)(literal, 'unfreeze', frozen)}.` : ''}`;
}
function stateFor(facts, policy, name, given) {
    const target = (0,_targets_js__WEBPACK_IMPORTED_MODULE_12__/* .withVersions */ .KY)(facts, policy, name, given);
    if (!target)
        return { state: 'waiting', reason: () => `${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(given.sha)} does not have that package.` };
    const as = (state) => ({
        ...{ target, state },
        reason: reasonFor(facts, policy, name, state, target),
    });
    const history = (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .historyOf */ .om)(facts, name);
    const isOutdated = history.redeployAfter !== undefined || needsExactCommit(facts, policy, name, target);
    const isUnchanged = !isOutdated && !target.isUnresolved && isUnchangedIn(facts, policy, name, target);
    const progress = isUnchanged ? 'in sync' : (0,_progress_js__WEBPACK_IMPORTED_MODULE_9__/* .progressOf */ .jA)(facts, name, target, isOutdated);
    const known = progress === 'in sync' ? history.running : (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .knownOf */ .bz)(history, target);
    const state = (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .isRetagged */ .Eb)(known?.version, target.version) ? 'due' : progress;
    if (state === 'in sync' && !isUnchanged)
        return as(state);
    const isOfBranch = target.source === 'default' && !target.command;
    if (isOfBranch && (0,_refusals_js__WEBPACK_IMPORTED_MODULE_11__/* .isRolledBackFrom */ .W8)(facts, policy, name, target.sha))
        return as('rolled back');
    const refusal = target.isUnresolved ? undefined : (0,_refusals_js__WEBPACK_IMPORTED_MODULE_11__/* .refusalOf */ .Of)(facts, policy, name, target);
    if (refusal)
        return { target, state: 'waiting', reason: refusal.message, checks: refusal.checks };
    return { ...as(state), isUnchanged: isUnchanged && state === 'in sync' };
}
function desiredState(facts, policy, name, requested) {
    if (requested)
        return { name, ...stateFor(facts, policy, name, requested) };
    const blocker = (0,_claims_js__WEBPACK_IMPORTED_MODULE_3__/* .blockerFor */ .wh)(facts, policy, [name]);
    const candidate = (0,_targets_js__WEBPACK_IMPORTED_MODULE_12__/* .targetOf */ .$r)(facts, policy, name, blocker);
    const { target, waitsFor } = candidate;
    const found = target && stateFor(facts, policy, name, target);
    const desired = { name, blocker, ...candidate, ...found };
    if (blocker && (0,_locks_js__WEBPACK_IMPORTED_MODULE_6__/* .isFreeze */ .y1)(blocker.lock) && (found?.state ?? 'in sync') === 'in sync')
        return { ...desired, state: 'frozen', reason: freezeReason(policy, blocker, target) };
    if (!found)
        return { ...desired, state: waitsFor || !blocker ? 'waiting' : 'held' };
    const others = blocker || policy.byPackage || !isDue(found.state) ? [] : (0,_claims_js__WEBPACK_IMPORTED_MODULE_3__/* .groupsOf */ .c1)(facts, policy)[0];
    return (0,_claims_js__WEBPACK_IMPORTED_MODULE_3__/* .blockerOf */ .U$)(facts, others ?? []) ? { ...desired, state: 'held', reason: undefined } : { ...desired, ...found };
}
function leftBehind(facts, policy, desired) {
    const { name, state, target, blocker } = desired;
    const last = (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .lastAttempt */ .mh)((0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .historyOf */ .om)(facts, name));
    if (blocker || !last || (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .isSameSource */ .E6)(last.source, 'default'))
        return undefined;
    if (state !== 'rolled back' && !(state === 'waiting' && (policy.isDeclared || desired.checks)))
        return undefined;
    const whose = typeof last.source === 'number' ? `pull request #${last.source}` : 'another branch or tag';
    const left = `It is left with ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(last.sha)} of ${whose}, because`;
    return (literal) => state === 'rolled back'
        ? `${left} it was rolled back from ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(target?.sha ?? '')}, and ${(0,_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .branchText */ .Ot)(policy, literal)} has nothing newer for it. Roll it back again, or push a fix.`
        : `${left} its rules let no commit of ${(0,_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .branchText */ .Ot)(policy, literal)} through yet.`;
}


/***/ }),

/***/ 67168:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ orElse),
/* harmony export */   c: () => (/* binding */ isNotFound)
/* harmony export */ });
/* harmony import */ var _github_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13226);
// src/deploy/model/facts.ts

function orElse(question, fallback) {
    try {
        return question();
    }
    catch (error) {
        if (error instanceof _github_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ApiError */ .hD)
            return fallback;
        throw error;
    }
}
function isNotFound(error) {
    return error instanceof _github_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ApiError */ .hD && error.kind === 'refused' && error.status === 404;
}


/***/ }),

/***/ 34628:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bu: () => (/* binding */ parseState),
/* harmony export */   sU: () => (/* binding */ serializeState),
/* harmony export */   uB: () => (/* binding */ FORMAT)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70458);
/* harmony import */ var _github_shapes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64319);
// src/deploy/model/format.ts


const FORMAT = 1;
const PullNumber = valibot__WEBPACK_IMPORTED_MODULE_1__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(), valibot__WEBPACK_IMPORTED_MODULE_1__/* .integer */ .ndf());
const RunId = valibot__WEBPACK_IMPORTED_MODULE_1__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_1__/* .regex */ .yGV(/^\d+$/));
const Source = valibot__WEBPACK_IMPORTED_MODULE_1__/* .union */ .KCZ([PullNumber, valibot__WEBPACK_IMPORTED_MODULE_1__/* .picklist */ .KIO(['default', 'rollback', 'other'])]);
const COMMIT = { sha: _github_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .Sha */ .$R, source: Source, version: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()), workflow: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()) };
const DEPLOYMENT = { ...COMMIT, run: RunId, at: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() };
const Eviction = valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    pull: PullNumber,
    run: RunId,
    until: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ head: _github_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .Sha */ .$R, why: valibot__WEBPACK_IMPORTED_MODULE_1__/* .picklist */ .KIO(['expired', 'rollback']) })),
});
const StoredCommand = valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    sha: _github_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .Sha */ .$R,
    source: valibot__WEBPACK_IMPORTED_MODULE_1__/* .picklist */ .KIO(['default', 'rollback']),
    version: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    run: RunId,
    lock: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(_github_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .Sha */ .$R),
    from: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(_github_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .Sha */ .$R),
});
const PendingDeployment = valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ ...COMMIT, run: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(RunId), attempt: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()) });
const ServiceState = valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    service: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    running: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ ...DEPLOYMENT, sameAs: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(_github_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .Sha */ .$R) })),
    lastFailure: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ ...DEPLOYMENT, result: valibot__WEBPACK_IMPORTED_MODULE_1__/* .picklist */ .KIO(['failure', 'cancelled']) })),
    newest: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(_github_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .Sha */ .$R),
    failed: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(_github_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .Sha */ .$R)),
    rolledBackAt: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(_github_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .Sha */ .$R),
    pendingDeployments: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(PendingDeployment)),
    evicted: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(Eviction)),
    verified: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(_github_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .Sha */ .$R)),
    verifiedPulls: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(_github_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .Sha */ .$R)),
    versions: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP())),
    releases: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ within: _github_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .Sha */ .$R, sha: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(_github_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .Sha */ .$R), version: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()) }))),
    ended: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP())),
    command: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(StoredCommand),
    redeployAfter: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(RunId),
});
const Waiter = valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    pull: PullNumber,
    services: valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    head: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(_github_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .Sha */ .$R),
    stamp: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
});
const Dispatch = valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    source: Source,
    sha: _github_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .Sha */ .$R,
    times: valibot__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    at: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()),
    refusal: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
});
const Pipeline = valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    services: valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    byPackage: valibot__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY(),
    label: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    allowedBranches: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP())),
    require: valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    requireAlso: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP())),
    workflow: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    hasQueue: valibot__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY(),
    planned: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(_github_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .Sha */ .$R)),
    queue: valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(Waiter),
    dispatches: valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(Dispatch),
    withoutPackageChanges: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(_github_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .Sha */ .$R)),
    siblings: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP())),
    rulesHash: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()),
    isRetired: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY()),
});
const DeploymentState = valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    format: valibot__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .euz(FORMAT),
    prefix: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    environment: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    serviceStates: valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(ServiceState),
    pipelines: valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(Pipeline),
    noRulesAt: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(_github_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .Sha */ .$R),
    undeclaredAt: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(_github_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .Sha */ .$R),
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
const TO_STORED = new Map(STORED_KEYS);
const FROM_STORED = new Map(STORED_KEYS.map(([ours, stored]) => [stored, ours]));
function withKeys(json, keys) {
    return json.replace(/"(\w+)"(?=\s*:)/g, (_, key) => `"${keys.get(key) ?? key}"`);
}
function parseState(text) {
    try {
        const state = valibot__WEBPACK_IMPORTED_MODULE_1__/* .parse */ .qgA(DeploymentState, JSON.parse(withKeys(text, FROM_STORED)));
        for (const { require, requireAlso = [] } of state.pipelines)
            require.push(...requireAlso);
        return state;
    }
    catch {
        return undefined;
    }
}
function serializeState(state) {
    const serviceStates = state.serviceStates.filter(({ service, ...rest }) => Object.values(rest).some((value) => value !== undefined && value !== service));
    const pipelines = state.pipelines.map((pipeline) => {
        const others = pipeline.require.filter((word) => !FIRST_CONDITIONS.includes(word));
        const require = pipeline.require.filter((word) => !others.includes(word));
        return { ...pipeline, require, requireAlso: others.length ? others : undefined };
    });
    return `${withKeys(JSON.stringify({ ...state, serviceStates, pipelines }), TO_STORED)}\n`;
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
/* harmony export */   zX: () => (/* binding */ releaseWithin)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2453);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89779);
/* harmony import */ var _obstacle_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77078);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(68953);
// src/deploy/model/gates.ts





function upstreamOf(facts, { after, byPackage }, { service }) {
    return after.flatMap((environment) => {
        const pipelines = (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .activePipelines */ ._P)(facts, environment);
        const hasPackages = pipelines.some((pipeline) => pipeline.byPackage);
        const declared = hasPackages ? undefined : (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .declarationOf */ .MI)((0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .rulesOf */ .fD)(facts), environment.environment)?.services;
        const all = declared?.length ? declared : pipelines.flatMap(({ services }) => services);
        const hasNamesake = !all.length || (byPackage && (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .includesName */ .VH)(all, service));
        const hasSameVersion = hasNamesake || !(byPackage || hasPackages);
        return (hasNamesake ? [service] : all).map((each) => ({
            ...(0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .historyOf */ .om)(facts, (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(environment, each)),
            ...{ environment, hasSameVersion },
        }));
    });
}
function verifiedIn(upstream) {
    const [commits, { sha = '', sameAs } = {}] = [(0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .verifiedCommits */ .bH)(upstream), upstream.running];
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
function otherBranch(facts, policy, { environment }) {
    const branch = (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .declarationOf */ .MI)((0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .rulesOf */ .fD)(facts), environment)?.branch ?? facts.defaultBranch();
    return branch === (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .branchOf */ .W0)(facts, policy) ? undefined : branch;
}
function unverified(facts, policy, names, sha) {
    const [first] = policy.after.length ? names.flatMap((name) => lacking(upstreamOf(facts, policy, name), sha)) : [];
    if (!first)
        return undefined;
    const { environment } = first;
    const other = otherBranch(facts, policy, environment);
    const message = (literal) => `${literal(policy.name.environment)} waits for ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(sha)} to succeed on ${literal(environment.environment)}${other === undefined ? '' : `, which follows the branch ${literal(other)} and must get that very commit`}.`;
    return { kind: 'pending', message, upstream: environment.environment };
}
function verifiedVersion(facts, policy, name, sha) {
    const versions = upstreamOf(facts, policy, name).flatMap((upstream) => {
        const { running, hasSameVersion } = upstream;
        const version = (0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .succeededAs */ .k4)(upstream, sha) ?? (running?.sameAs === sha ? running.version : undefined);
        return hasSameVersion && version ? version : [];
    });
    return versions.find((version) => !versions.some((other) => (0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .isRetagged */ .Eb)(other, version))) ?? versions[0];
}
function* verifiedOnBranch(facts, policy, name, tip) {
    const upstreams = upstreamOf(facts, policy, name);
    const [first] = upstreams;
    const isTipOnly = !first || policy.after.some((upstream) => otherBranch(facts, policy, upstream) !== undefined);
    const isOnBranch = (sha) => (0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .runs */ .Np)((0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .historyOf */ .om)(facts, name), { sha, source: 'default' }) || facts.isWithin(sha, tip) === true;
    for (const sha of isTipOnly ? [tip] : verifiedIn(first).toReversed()) {
        if (lacking(upstreams, sha).length || !isOnBranch(sha))
            continue;
        const ran = first?.hasSameVersion && first.running?.sameAs === sha ? first.running.sha : sha;
        yield isOnBranch(ran) ? ran : sha;
    }
}
function releaseWithin(facts, policy, name, commit) {
    if (!facts.checkout)
        return (0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .historyOf */ .om)(facts, name).releases?.find((known) => known.within === commit);
    const key = policy.byPackage ? name.service : '';
    const sha = facts.checkout.releases(commit).get(key);
    const isNeeded = sha !== undefined && policy.after.length > 0;
    return {
        sha,
        version: isNeeded ? facts.checkout.versions(sha, (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .branchOf */ .W0)(facts, policy)).get(key)?.version : undefined,
    };
}
function ranAsRelease(facts, policy, name, sha, release) {
    return (policy.byPackage && release?.version !== undefined && release.version === verifiedVersion(facts, policy, name, sha));
}
function awaitsRetag(facts, policy, name, tip, { sha = '', version }) {
    const isCurrent = (upstream) => policy.byPackage && (0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .runs */ .Np)(upstream, { sha, source: 'default' });
    const isBehind = (0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .isRetagged */ .Eb)(verifiedVersion(facts, policy, name, sha), version);
    return isBehind && (sha === tip || upstreamOf(facts, policy, name).some(isCurrent));
}
function onlyByCommand({ name }) {
    return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_3__/* .refused */ .J5)((literal) => `${literal(name.environment)} moves only on a command. To deploy it, ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_3__/* .commandText */ .jt)(literal, 'deploy', name.environment)}.`);
}
function gateFor(facts, policy, name, sha) {
    if (policy.deploy === 'manual')
        return onlyByCommand(policy);
    const { newest, releases = [] } = (0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .historyOf */ .om)(facts, name);
    if (sha === newest)
        return undefined;
    const isRelease = (known) => known.sha === sha || (known.within === sha && ranAsRelease(facts, policy, name, sha, known));
    if (policy.deploy === 'commits' || releases.some(isRelease))
        return unverified(facts, policy, [name], sha);
    return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_3__/* .refused */ .J5)((literal) => `${literal(name.environment)} gets only releases of ${(0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .branchText */ .Ot)(policy, literal)}, and plan has not found ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(sha)} to be one.`);
}


/***/ }),

/***/ 89779:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $f: () => (/* binding */ overlaps),
/* harmony export */   E6: () => (/* binding */ isSameSource),
/* harmony export */   Eb: () => (/* binding */ isRetagged),
/* harmony export */   I4: () => (/* binding */ surelyRunning),
/* harmony export */   Np: () => (/* binding */ runs),
/* harmony export */   SX: () => (/* binding */ pipelineFor),
/* harmony export */   W3: () => (/* binding */ dispatchOf),
/* harmony export */   WN: () => (/* binding */ hasFailed),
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
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13721);
// src/deploy/model/history.ts


function attemptKey({ run, attempt }) {
    return `${run}/${attempt}`;
}
function startsOf(facts, name) {
    const { starts } = facts.stored(name);
    return starts.length ? starts.filter(({ service }) => service === (0,_refs_js__WEBPACK_IMPORTED_MODULE_1__/* .segment */ .mX)(name.service)) : [];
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
function lastAttempt({ starts, lastFailure, running, }) {
    return starts.toSorted((a, b) => Number(a.run) - Number(b.run)).at(-1) ?? lastFailure ?? running;
}
function surelyRunning({ running, lastFailure, starts }) {
    return lastFailure || starts.length ? undefined : running;
}
function runs(history, { sha, source }) {
    const running = surelyRunning(history);
    return running !== undefined && isSameSource(running.source, source) && [running.sha, running.sameAs].includes(sha);
}
function hasFailed({ failed = [], running, lastFailure, starts }, { sha, source }) {
    const last = [lastFailure ?? running ?? [], ...starts].flat();
    return failed.includes(sha) && last.every((deployment) => isSameSource(deployment.source, source));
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
function knownOf(serviceState, commit) {
    return ([pendingOf(serviceState, commit), serviceState.lastFailure, serviceState.running].find((known) => isSameCommit(known, commit)) ?? {});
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
function dispatchOf(pipeline, commit) {
    return pipeline?.dispatches.find((dispatch) => isSameCommit(dispatch, commit));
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
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37482);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89779);
/* harmony import */ var _locks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50031);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(68953);
/* harmony import */ var _progress_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97732);
/* harmony import */ var _queue_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(89016);
/* harmony import */ var _updates_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(96141);
/* harmony import */ var _desired_state_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(87717);
/* harmony import */ var _targets_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(85445);
/* harmony import */ var _trigger_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(72559);
// src/deploy/model/holds.ts











function holdEndOf(facts, policy, names, number) {
    if (policy.holdFor === undefined)
        return undefined;
    const taken = (0,_locks_js__WEBPACK_IMPORTED_MODULE_3__/* .ownedBy */ .LW)(facts, names, { kind: 'pull', number }).flatMap(({ file }) => file?.since ?? []);
    const deployed = names.flatMap((name) => {
        const { running, lastFailure } = (0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .historyOf */ .om)(facts, name);
        return [running, lastFailure].flatMap((deployment) => (deployment?.source === number ? deployment.at : []));
    });
    const times = [...taken, ...deployed].map(Date.parse).filter(Number.isFinite);
    return times.length ? times.reduce((a, b) => Math.max(a, b)) + policy.holdFor : undefined;
}
function isBranchWaiting(facts, policy, name) {
    const { target } = (0,_targets_js__WEBPACK_IMPORTED_MODULE_9__/* .branchTarget */ .Ux)(facts, policy, name);
    const history = (0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .historyOf */ .om)(facts, name);
    if (!target || target.sha === history.newest || history.failed?.includes(target.sha))
        return false;
    const { state } = (0,_desired_state_js__WEBPACK_IMPORTED_MODULE_8__/* .desiredState */ .Iq)({ ...facts, checkout: undefined }, policy, name, target);
    return (0,_desired_state_js__WEBPACK_IMPORTED_MODULE_8__/* .isDue */ .nZ)(state) || state === 'pending';
}
function expireHolds(draft, policy, wanted = [], asker) {
    if (policy.holdFor === undefined)
        return [];
    const all = (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .namesOf */ .eZ)(policy.name, policy.services);
    const blockers = all.flatMap((name) => (0,_claims_js__WEBPACK_IMPORTED_MODULE_1__/* .blockerOf */ .U$)(draft, [name]) ?? []);
    for (const number of new Set(blockers.flatMap(({ lock, why }) => (why ? [] : ((0,_locks_js__WEBPACK_IMPORTED_MODULE_3__/* .pullOwning */ .Ys)(lock) ?? []))))) {
        const held = (0,_locks_js__WEBPACK_IMPORTED_MODULE_3__/* .heldBy */ .Vr)(draft, all, number);
        if (number === asker || draft.now() < (holdEndOf(draft, policy, held, number) ?? Infinity))
            continue;
        const { head } = draft.pull(number);
        const isBusy = (name) => (0,_progress_js__WEBPACK_IMPORTED_MODULE_5__/* .inProgress */ .Vw)(draft, name).length > 0 || (0,_progress_js__WEBPACK_IMPORTED_MODULE_5__/* .progressOf */ .jA)(draft, name, { sha: head, source: number }) === 'pending';
        const services = (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .servicesOf */ .Yj)(held);
        const isWanted = (0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .overlaps */ .$f)((0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .servicesOf */ .Yj)(wanted), services) ||
            (0,_queue_js__WEBPACK_IMPORTED_MODULE_6__/* .queueOf */ .nv)(draft, policy).some((waiter) => waiter.pull !== number && (0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .overlaps */ .$f)(waiter.services, services) && (0,_queue_js__WEBPACK_IMPORTED_MODULE_6__/* .isReady */ .i_)(draft, policy, waiter)) ||
            held.some((name) => isBranchWaiting(draft, policy, name));
        if (!isWanted || held.some(isBusy))
            continue;
        for (const name of held)
            draft.updateService(name, _updates_js__WEBPACK_IMPORTED_MODULE_7__/* .evict */ .YO({ pull: number, run: draft.caller.run, until: { head, why: 'expired' } }));
    }
    return (0,_locks_js__WEBPACK_IMPORTED_MODULE_3__/* .locksNamed */ .yM)(draft, all).filter((lock) => (0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .historyOf */ .om)(draft, lock.name).evicted?.some(({ pull }) => pull === (0,_locks_js__WEBPACK_IMPORTED_MODULE_3__/* .pullOwning */ .Ys)(lock)));
}
function readmit(draft, environment, label, number) {
    const { caller } = draft;
    const isPush = caller.attempt === 1 && (0,_trigger_js__WEBPACK_IMPORTED_MODULE_10__/* .fieldOf */ ._F)(caller, 'action') === 'synchronize';
    for (const { service, evicted: all } of draft.stored(environment).state.serviceStates) {
        const eviction = all?.find(({ pull }) => pull === number);
        if (!eviction)
            continue;
        const [pull, { until }] = [draft.pull(number), eviction];
        const isAskedAgain = (0,_trigger_js__WEBPACK_IMPORTED_MODULE_10__/* .asksFor */ .ev)(caller, label) && Number(caller.run) > Number(eviction.run);
        const isPushed = until !== undefined && (until.head !== pull.head || (isPush && until.why === 'expired'));
        if (!isAskedAgain && !isPushed && (0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_0__/* .carries */ .ED)(pull, label))
            continue;
        for (const name of (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .namesOf */ .eZ)(environment, [service]))
            draft.updateService(name, _updates_js__WEBPACK_IMPORTED_MODULE_7__/* .clearEviction */ .XC(number));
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
/* harmony export */   g6: () => (/* binding */ isFrozenAlone),
/* harmony export */   kE: () => (/* binding */ hasTaken),
/* harmony export */   mA: () => (/* binding */ holdsAll),
/* harmony export */   oy: () => (/* binding */ missingOf),
/* harmony export */   w$: () => (/* binding */ locksIn),
/* harmony export */   y1: () => (/* binding */ isFreeze),
/* harmony export */   yM: () => (/* binding */ locksNamed)
/* harmony export */ });
/* unused harmony export locksOfServices */
/* harmony import */ var _locks_owner_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54585);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2453);
// src/deploy/model/locks.ts


function isOwnedBy(lock, owner) {
    return lock.file?.owner !== undefined && (0,_locks_owner_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameOwner */ .Ie)(lock.file.owner, owner);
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
    const locks = candidates.map((branch) => {
        const written = branch.name.slice(0, -_names_js__WEBPACK_IMPORTED_MODULE_1__/* .LOCK_SUFFIX */ .uB.length).replace(/["']/g, '');
        return facts.lock((0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(environment, written.slice(start.length)), branch);
    });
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
    const recorded = file?.owner?.kind === 'pull' ? file.owner.label?.toLowerCase() : undefined;
    return (!file?.isContested && (owner.kind !== 'pull' || recorded === undefined || recorded === owner.label?.toLowerCase()));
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
    let otherLevel = [];
    if (first.service)
        otherLevel = locksNamed(facts, [(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(first)]);
    else if (owner?.kind !== 'name')
        otherLevel = locksOfServices(facts, first);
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


/***/ }),

/***/ 77078:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J5: () => (/* binding */ refused),
/* harmony export */   ey: () => (/* binding */ isTemporary),
/* harmony export */   jt: () => (/* binding */ commandText),
/* harmony export */   zT: () => (/* binding */ superseded)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
// src/deploy/model/obstacle.ts

function commandText(literal, ...words) {
    const command = words.map((word) => (/\s/.test(word) ? `"${word}"` : word)).join(' ');
    return `run the workflow on the default branch with the command ${literal(command)}`;
}
function refused(message) {
    return { kind: 'refused', message };
}
function superseded(sha, why) {
    return { kind: 'superseded', message: (literal) => `The commit ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(sha)} is superseded: ${why(literal)}` };
}
function isTemporary(obstacle) {
    return obstacle !== undefined && obstacle.kind !== 'refused' && obstacle.kind !== 'superseded';
}


/***/ }),

/***/ 68953:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $G: () => (/* binding */ knownName),
/* harmony export */   Ao: () => (/* binding */ policiesOf),
/* harmony export */   Db: () => (/* binding */ refuseUnknownBranch),
/* harmony export */   MI: () => (/* binding */ declarationOf),
/* harmony export */   Ot: () => (/* binding */ branchText),
/* harmony export */   RX: () => (/* binding */ isRemoved),
/* harmony export */   US: () => (/* binding */ policyOf),
/* harmony export */   W0: () => (/* binding */ branchOf),
/* harmony export */   Yj: () => (/* binding */ servicesOf),
/* harmony export */   _P: () => (/* binding */ activePipelines),
/* harmony export */   eZ: () => (/* binding */ namesOf),
/* harmony export */   fD: () => (/* binding */ rulesOf),
/* harmony export */   gQ: () => (/* binding */ pipelineOf),
/* harmony export */   gt: () => (/* binding */ labelFor),
/* harmony export */   k1: () => (/* binding */ downstreamOf),
/* harmony export */   m3: () => (/* binding */ isGated),
/* harmony export */   mX: () => (/* binding */ RulesError),
/* harmony export */   nM: () => (/* binding */ tipOf),
/* harmony export */   ni: () => (/* binding */ scopeUnder),
/* harmony export */   x0: () => (/* binding */ hasGates)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2453);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89779);
// src/deploy/model/policy.ts




function rulesOf(facts) {
    const tip = facts.branches().get(facts.defaultBranch());
    return tip === undefined ? undefined : facts.rulesAt(tip);
}
function scopeUnder(rules, given) {
    const { lockPrefix: prefix = given.prefix, labelPrefix = given.labelPrefix, environments = [] } = rules ?? {};
    const names = environments.length ? environments.map(({ name }) => name) : given.environments;
    return { prefix, labelPrefix, environments: names, services: given.services };
}
function declarationOf(rules, environment) {
    return rules?.environments.find(({ name }) => (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameName */ .yS)(name, environment));
}
function isRemoved(facts, { environment, prefix }) {
    const rules = rulesOf(facts);
    if (!rules?.environments.length)
        return false;
    return !declarationOf(rules, environment) || !(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameName */ .yS)(prefix, rules.lockPrefix ?? prefix);
}
function knownName(what, name, known) {
    return known.find((other) => (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameName */ .yS)(other, name)) ?? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_choices_oneOf)(what, (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)(name), known);
}
function policyOf(facts, name, given = {}) {
    const stored = (0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .pipelineFor */ .SX)(facts.stored(name), given.services ?? [name.service]);
    const rules = rulesOf(facts);
    const declared = (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameName */ .yS)(name.prefix, rules?.lockPrefix ?? name.prefix)
        ? declarationOf(rules, name.environment)
        : undefined;
    const sources = declared ? [declared] : [given, stored ?? {}];
    const labelPrefix = declared && rules?.labelPrefix;
    return {
        name: (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(name),
        label: labelPrefix === undefined
            ? (given.label ?? stored?.label ?? facts.labelOf(name) ?? `deploy-${name.environment}`)
            : labelPrefix + name.environment,
        services: given.services ?? stored?.services ?? [name.service],
        byPackage: given.byPackage ?? stored?.byPackage ?? false,
        queueWorkflow: stored?.hasQueue ? stored.workflow : undefined,
        allowedBranches: sources.flatMap((source) => 'allowedBranches' in source && source.allowedBranches ? [source.allowedBranches] : []),
        require: [...new Set(sources.flatMap((source) => ('require' in source ? (source.require ?? []) : [])))],
        isDeclared: declared !== undefined,
        branch: declared?.branch === facts.defaultBranch() ? undefined : declared?.branch,
        deploy: declared?.deploy ?? 'commits',
        after: declared?.after.map((upstream) => (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(name.prefix, upstream)) ?? [],
        holdFor: declared?.holdFor,
    };
}
function activePipelines(facts, name) {
    const { pipelines } = facts.stored(name).state;
    const isReplaced = (pipeline, at) => pipelines.slice(at + 1).some(({ workflow, planned = [] }) => {
        const isApart = planned.length > 0 && !planned.some((tip) => pipeline.planned?.includes(tip));
        return workflow === pipeline.workflow && isApart && declarationOf(rulesOf(facts), name.environment);
    });
    return pipelines.filter((pipeline, at) => !isReplaced(pipeline, at));
}
function policiesOf(facts, name) {
    const pipelines = activePipelines(facts, name);
    return pipelines.length && isRemoved(facts, name)
        ? []
        : pipelines.map(({ services }) => policyOf(facts, name, { services }));
}
function pipelineOf(facts, { name, services }) {
    return (0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .pipelineFor */ .SX)(facts.stored(name), services);
}
function namesOf(environment, services) {
    return services.map((service) => (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(environment, service));
}
function servicesOf(names) {
    return names.map(({ service }) => service);
}
function labelFor({ label, name }, environment) {
    return label.slice(0, label.length - name.environment.length) + environment;
}
function branchOf(facts, { branch }) {
    return branch ?? facts.defaultBranch();
}
function tipOf(facts, policy) {
    return facts.branches().get(branchOf(facts, policy));
}
function branchText({ branch }, literal) {
    return branch === undefined ? 'the default branch' : `the branch ${literal(branch)}`;
}
function isGated({ after, deploy }) {
    return after.length > 0 || deploy !== 'commits';
}
function hasGates({ after, require }) {
    return after.length > 0 || require.includes('checks');
}
function downstreamOf(facts, name) {
    const following = rulesOf(facts)?.environments.filter(({ after }) => (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .includesName */ .VH)(after, name.environment));
    return (following ?? []).map((declared) => (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(name.prefix, declared.name));
}
class RulesError extends _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError {
    mistake;
    constructor(message, mistake) {
        super(message);
        this.mistake = mistake;
    }
}
function refuseUnknownBranch(facts, { name, branch }) {
    if (branch === undefined || facts.branches().has(branch))
        return;
    throw new RulesError(`zerv.toml gives the environment ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name)} the branch ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(branch)}, and there is no such branch. Push it, or correct the name on the default branch.`);
}


/***/ }),

/***/ 97732:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HM: () => (/* binding */ pendingProgress),
/* harmony export */   Vw: () => (/* binding */ inProgress),
/* harmony export */   hY: () => (/* binding */ hasEnded),
/* harmony export */   jA: () => (/* binding */ progressOf)
/* harmony export */ });
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2453);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67168);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89779);
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13721);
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
        if ((0,_facts_js__WEBPACK_IMPORTED_MODULE_1__/* .isNotFound */ .c)(error) && caller.run && (0,_facts_js__WEBPACK_IMPORTED_MODULE_1__/* .orElse */ .N)(() => Boolean(facts.run(caller.run)), false))
            return true;
        throw error;
    }
}
function inProgress(facts, name) {
    return (0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .historyOf */ .om)(facts, name).starts.filter((start) => !(0,_facts_js__WEBPACK_IMPORTED_MODULE_1__/* .orElse */ .N)(() => hasEnded(facts, start), true));
}
function mentions({ name }, environment) {
    const words = (text) => ` ${(0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .fold */ .AU)(text.replace(/[\s,()/]+/g, ',')).replaceAll(',', ' ')} `;
    return words(name).includes(words(environment));
}
function declineOf(facts, name, run, isOver) {
    const jobs = (0,_facts_js__WEBPACK_IMPORTED_MODULE_1__/* .orElse */ .N)(() => facts.jobs(run), []);
    const unstarted = jobs.filter(({ conclusion, steps }) => conclusion === 'failure' && !steps.length);
    if (!isOver && !unstarted.length)
        return undefined;
    const isOthers = (job) => facts.folders().some((folder) => folder !== (0,_refs_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(name) && mentions(job, folder.slice(name.prefix.length)));
    const wasKeptOut = unstarted.some((job) => mentions(job, name.environment) || (isOver && !isOthers(job)));
    const reviews = (0,_facts_js__WEBPACK_IMPORTED_MODULE_1__/* .orElse */ .N)(() => facts.runReviews(run), []);
    const own = reviews.filter(({ environments }) => environments.some((each) => (0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameName */ .yS)(each.name, name.environment)));
    const verdicts = (own.length || !wasKeptOut ? own : reviews).map(({ state }) => state);
    if (verdicts.includes('rejected') && (wasKeptOut || !verdicts.includes('approved')))
        return 'rejected';
    return wasKeptOut ? 'barred' : undefined;
}
function pendingProgress(facts, name, { run, attempt = 1 }) {
    if (run === undefined)
        return 'due';
    const isOver = (0,_facts_js__WEBPACK_IMPORTED_MODULE_1__/* .orElse */ .N)(() => hasEnded(facts, { run, attempt }), true);
    const isComing = !isOver && !(0,_facts_js__WEBPACK_IMPORTED_MODULE_1__/* .orElse */ .N)(() => facts.jobs(run), []).some(({ conclusion }) => conclusion === 'cancelled');
    return declineOf(facts, name, run, isOver) ?? (isComing ? 'pending' : 'due');
}
function progressOf(facts, name, commit, isOutdated = false) {
    const history = (0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .historyOf */ .om)(facts, name);
    const pending = (0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .pendingOf */ .lc)(history, commit);
    if (!isOutdated && (0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .runs */ .Np)(history, commit) && !(0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .isRetagged */ .Eb)(history.running?.version, pending?.version))
        return 'in sync';
    const starts = history.starts.filter((start) => (0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameCommit */ .sw)(start, commit));
    if (starts.length && inProgress(facts, name).some((start) => (0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameCommit */ .sw)(start, commit)))
        return 'deploying';
    const hasBegun = starts.some(({ run }) => run === pending?.run);
    const progress = pending && !hasBegun ? pendingProgress(facts, name, pending) : 'due';
    if (progress !== 'due')
        return progress;
    if (history.redeployAfter === undefined && (0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .hasFailed */ .WN)(history, commit))
        return 'failed';
    if (starts.length)
        return 'interrupted';
    return (0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameCommit */ .sw)(history.lastFailure, commit) ? 'cancelled' : 'due';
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
/* harmony export */   nv: () => (/* binding */ queueOf),
/* harmony export */   pE: () => (/* binding */ waitOf),
/* harmony export */   sQ: () => (/* binding */ waiterOf)
/* harmony export */ });
/* harmony import */ var _github_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13226);
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37482);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89779);
/* harmony import */ var _locks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50031);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(68953);
// src/deploy/model/queue.ts





const DISPATCH_TIMEOUT_MS = 15 * 60_000;
const MAX_DISPATCHES = 3;
function queueOf(facts, policy) {
    return policy.queueWorkflow === undefined ? [] : ((0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .pipelineOf */ .gQ)(facts, policy)?.queue ?? []);
}
function waiterOf(facts, policy, number) {
    return queueOf(facts, policy).find(({ pull }) => pull === number);
}
function isBehind({ checkout }, { byPackage }, { head }) {
    return byPackage && checkout?.packages().sha !== head;
}
function wantedBy(facts, policy, pull) {
    const all = (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .namesOf */ .eZ)(policy.name, policy.services);
    if (!policy.byPackage)
        return all;
    if (!isBehind(facts, policy, pull)) {
        const base = facts.branches().get(pull.base);
        const changed = base === undefined ? undefined : facts.checkout?.changedSince(base);
        return all.filter(({ service }) => changed?.has(service) ?? true);
    }
    const waiter = waiterOf(facts, policy, pull.number);
    if (waiter?.services.length)
        return (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .namesOf */ .eZ)(policy.name, waiter.services);
    const held = (0,_locks_js__WEBPACK_IMPORTED_MODULE_3__/* .heldBy */ .Vr)(facts, all, pull.number);
    if (held.length)
        return held;
    return (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .pipelineOf */ .gQ)(facts, policy)?.withoutPackageChanges?.includes(pull.head) ? [] : undefined;
}
function stillWaits(facts, policy, { pull, services }) {
    try {
        return !(0,_claims_js__WEBPACK_IMPORTED_MODULE_1__/* .pullRefusal */ .E)(facts, policy, facts.pull(pull), (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .namesOf */ .eZ)(policy.name, services));
    }
    catch (error) {
        if (!(error instanceof _github_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ApiError */ .hD))
            throw error;
        return error.status !== 404;
    }
}
function howToRun(workflow, branch, literal) {
    return `Open Actions, choose ${literal(workflow)}, and press "Run workflow" on the branch ${literal(branch)}.`;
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
    return (dispatch !== undefined &&
        (dispatch.refusal !== undefined || (dispatch.times >= MAX_DISPATCHES && !isAwaited(facts, dispatch))));
}
function isReady(facts, policy, waiter) {
    if (!stillWaits(facts, policy, waiter))
        return false;
    const dispatch = (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .pipelineOf */ .gQ)(facts, policy)?.dispatches.find(({ source }) => source === waiter.pull);
    const isLeftAlone = isStuck(facts, dispatch) && dispatch?.sha === facts.pull(waiter.pull).head;
    return !isLeftAlone && !(0,_claims_js__WEBPACK_IMPORTED_MODULE_1__/* .pendingGate */ .rG)(facts, policy, (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .namesOf */ .eZ)(policy.name, waiter.services), waiter.pull);
}
function waiterAhead(facts, policy, names, number) {
    const queue = queueOf(facts, policy);
    const held = queue.length ? (0,_locks_js__WEBPACK_IMPORTED_MODULE_3__/* .heldBy */ .Vr)(facts, names, number) : [];
    if (held.length && !policy.byPackage)
        return undefined;
    const wanted = (0,_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .servicesOf */ .Yj)(names.filter((name) => !held.includes(name)));
    const place = queue.findIndex(({ pull }) => pull === number);
    const ahead = place < 0 ? queue : queue.slice(0, place);
    return ahead.find((waiter) => (0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .overlaps */ .$f)(waiter.services, wanted) && isReady(facts, policy, waiter));
}
function waitOf(facts, policy, all, number) {
    const names = (0,_claims_js__WEBPACK_IMPORTED_MODULE_1__/* .unfrozen */ .au)(facts, policy, all);
    const early = (0,_claims_js__WEBPACK_IMPORTED_MODULE_1__/* .pendingGate */ .rG)(facts, policy, names, number);
    if (early)
        return early;
    const blocker = (0,_claims_js__WEBPACK_IMPORTED_MODULE_1__/* .blockerFor */ .wh)(facts, policy, names, { kind: 'pull', number });
    if (blocker)
        return { kind: 'held', ...blocker };
    const ahead = waiterAhead(facts, policy, names, number);
    return ahead && { kind: 'queued', ahead: ahead.pull };
}
function accessOf(facts, policy, pull, { isAsked = false, assumed = [] }) {
    const wanted = wantedBy(facts, policy, pull) ?? assumed;
    const refusal = (0,_claims_js__WEBPACK_IMPORTED_MODULE_1__/* .pullRefusal */ .E)(facts, policy, pull, wanted, isAsked);
    if (refusal)
        return { names: [], obstacle: refusal };
    const names = (0,_claims_js__WEBPACK_IMPORTED_MODULE_1__/* .unfrozen */ .au)(facts, policy, (0,_claims_js__WEBPACK_IMPORTED_MODULE_1__/* .admitted */ .Nd)(facts, wanted, pull));
    return { names, obstacle: waitOf(facts, policy, names, pull.number) };
}


/***/ }),

/***/ 13721:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CU: () => (/* binding */ NAMESPACE),
/* harmony export */   Qb: () => (/* binding */ startRef),
/* harmony export */   dZ: () => (/* binding */ stateRef),
/* harmony export */   mX: () => (/* binding */ segment),
/* harmony export */   oZ: () => (/* binding */ parseStart),
/* harmony export */   yS: () => (/* binding */ folderOf)
/* harmony export */ });
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2453);
// src/deploy/model/refs.ts

const NAMESPACE = 'zerv/';
function segment(name) {
    return (0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .fold */ .AU)(name).replace(/[^a-z0-9_-]/gu, (character) => `=${Buffer.from(character).toString('hex')}`);
}
function folderOf(name) {
    return segment((0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .within */ .ux)(name).key);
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

/***/ 7282:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Of: () => (/* binding */ refusalOf),
/* harmony export */   W8: () => (/* binding */ isRolledBackFrom),
/* harmony export */   m1: () => (/* binding */ pinLockOf),
/* harmony export */   nZ: () => (/* binding */ pinOf),
/* harmony export */   sL: () => (/* binding */ isOnBranch)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2453);
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37482);
/* harmony import */ var _checks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45558);
/* harmony import */ var _gates_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18591);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(89779);
/* harmony import */ var _locks_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(50031);
/* harmony import */ var _obstacle_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(77078);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(68953);
/* harmony import */ var _renames_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(43748);
/* harmony import */ var _trigger_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(72559);
// src/deploy/model/refusals.ts











function pinOf(facts, name) {
    const { command } = (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .historyOf */ .om)(facts, name);
    return command?.lock && pinLockOf(facts, name, command.lock) ? command : undefined;
}
function pinLockOf(facts, name, sha) {
    return (0,_locks_js__WEBPACK_IMPORTED_MODULE_6__/* .locksNamed */ .yM)(facts, [(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(name), name]).find((lock) => lock.sha === sha);
}
function isRolledBackFrom(facts, policy, name, sha) {
    const isRemovedBy = (at) => at === (0,_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .tipOf */ .nM)(facts, policy) || (sha !== (0,_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .tipOf */ .nM)(facts, policy) && facts.isWithin(sha, at) === true);
    return (0,_renames_js__WEBPACK_IMPORTED_MODULE_9__/* .rollbacksOf */ .NV)(facts, policy, name).some(isRemovedBy);
}
function isOnBranch(facts, policy, name, sha) {
    const tip = (0,_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .tipOf */ .nM)(facts, policy);
    return (tip === undefined || (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .verifiedCommits */ .bH)((0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .historyOf */ .om)(facts, name)).includes(sha) || facts.isWithin(sha, tip) === true);
}
function toGoBack({ isDeclared, name }, sha) {
    return (literal) => isDeclared
        ? `To deploy it all the same, ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_7__/* .commandText */ .jt)(literal, 'pin', name.environment, (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(sha))}.`
        : 'To deploy it all the same, name the environment in rollback.';
}
function backwards(facts, policy, name, sha) {
    const tip = (0,_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .tipOf */ .nM)(facts, policy);
    if (sha === tip)
        return undefined;
    if (facts.stored(name).isUnreadable)
        return () => 'it is not the newest, and the deployment state cannot be read.';
    const { newest, running, starts } = (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .historyOf */ .om)(facts, name);
    if (!starts.length && running?.sha === sha && running.sameAs === newest)
        return undefined;
    const others = [running ?? [], starts].flat().flatMap((each) => (each.source === 'default' ? each.sha : []));
    const deployed = [newest ?? [], others].flat();
    const isDropped = (commit) => tip !== undefined && facts.isWithin(commit, tip) === false;
    const newer = deployed.find((other) => other !== sha && facts.isWithin(sha, other) && !isDropped(other));
    if (newer)
        return () => `the newer commit ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(newer)} was deployed there.`;
    if (!isDropped(sha) || facts.isWithin(sha, facts.headOf((0,_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .branchOf */ .W0)(facts, policy)) ?? sha) !== false)
        return undefined;
    return (literal) => `it is no longer on ${(0,_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .branchText */ .Ot)(policy, literal)}.`;
}
function branchCommitRefusal(facts, policy, name, intent) {
    const { sha, command } = intent;
    const why = !command && isRolledBackFrom(facts, policy, name, sha)
        ? () => 'the environment was rolled back, and waits for a new commit.'
        : backwards(facts, policy, name, sha);
    if (why)
        return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_7__/* .superseded */ .zT)(sha, (literal) => `${why(literal)} ${toGoBack(policy, sha)(literal)}`);
    const history = (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .historyOf */ .om)(facts, name);
    const hasRun = sha === history.newest || (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .verifiedCommits */ .bH)(history).includes(sha);
    return (command ? undefined : (0,_gates_js__WEBPACK_IMPORTED_MODULE_4__/* .gateFor */ .Tb)(facts, policy, name, sha)) ?? (hasRun ? undefined : (0,_checks_js__WEBPACK_IMPORTED_MODULE_3__/* .unchecked */ .V)(facts, sha));
}
function outdatedRollback(facts, name, sha) {
    const { run, attempt } = facts.caller;
    if (attempt === 1)
        return undefined;
    const { running, lastFailure, starts } = (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .historyOf */ .om)(facts, name);
    const later = [running ?? [], lastFailure ?? [], starts]
        .flat()
        .find((deployment) => Number(deployment.run) > Number(run) && deployment.sha !== sha);
    if (!later)
        return undefined;
    const what = `run ${later.run} deployed ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(later.sha)} after this rollback was asked for.`;
    return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_7__/* .superseded */ .zT)(sha, () => `${what} To roll back again, start a new run.`);
}
function otherRefRefusal(facts, policy, name, { sha, source }) {
    const { caller } = facts;
    const { branch, tag } = caller.event;
    const byBranch = (0,_claims_js__WEBPACK_IMPORTED_MODULE_2__/* .branchRefusal */ .$m)(policy, branch ?? tag ?? '');
    const isByHand = source === 'rollback' || ((0,_trigger_js__WEBPACK_IMPORTED_MODULE_10__/* .isDispatch */ .Lc)(caller) && branch !== undefined);
    if (!policy.isDeclared && !byBranch && !(isByHand && policy.require.length))
        return undefined;
    if (source === 'rollback' && isOnBranch(facts, policy, name, sha))
        return undefined;
    if (byBranch && !policy.isDeclared)
        return byBranch;
    return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_7__/* .refused */ .J5)((literal) => {
        const rule = policy.isDeclared ? 'is declared in zerv.toml' : 'has conditions in require';
        const fix = source === 'rollback' ? 'roll it back to' : 'deploy a labelled pull request or';
        return `${literal(name.environment)} ${rule}, so ${fix} a commit of ${(0,_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .branchText */ .Ot)(policy, literal)}.`;
    });
}
function supersededCommand(facts, name, { sha, command }) {
    const current = command === 'pin' ? pinOf(facts, name) : (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .historyOf */ .om)(facts, name).command;
    if (current?.sha === sha && (command === 'pin' || current.run === facts.caller.run))
        return undefined;
    return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_7__/* .superseded */ .zT)(sha, () => 'the command to deploy it no longer stands. Give the command again.');
}
function untagged(facts, name, { sha, version }) {
    const running = (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .surelyRunning */ .I4)((0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .historyOf */ .om)(facts, name));
    if (running?.sha !== sha || !(0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .isRetagged */ .Eb)(version, running.version) || (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .isRetagged */ .Eb)(running.version, version))
        return undefined;
    return (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_7__/* .superseded */ .zT)(sha, (literal) => `it runs there under its tag already, as ${literal(running.version ?? '')}.`);
}
function refusalOf(facts, policy, name, intent) {
    const { sha, source, command } = intent;
    const lapsed = command && supersededCommand(facts, name, intent);
    if (lapsed || command === 'pin')
        return lapsed;
    if (source === 'default')
        return branchCommitRefusal(facts, policy, name, intent) ?? untagged(facts, name, intent);
    if (source === 'rollback')
        return outdatedRollback(facts, name, sha) ?? otherRefRefusal(facts, policy, name, intent);
    if (source === 'other')
        return otherRefRefusal(facts, policy, name, intent) ?? (0,_checks_js__WEBPACK_IMPORTED_MODULE_3__/* .unchecked */ .V)(facts, sha);
    const pull = facts.pull(source);
    const outdated = () => sha === pull.head
        ? undefined
        : (0,_obstacle_js__WEBPACK_IMPORTED_MODULE_7__/* .superseded */ .zT)(sha, () => `the head of pull request #${source} is now ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(pull.head)}.`);
    const refusal = (0,_claims_js__WEBPACK_IMPORTED_MODULE_2__/* .pullRefusal */ .E)(facts, policy, pull, [name], true);
    return refusal ?? outdated() ?? (0,_claims_js__WEBPACK_IMPORTED_MODULE_2__/* .pendingGate */ .rG)(facts, policy, [name], source) ?? untagged(facts, name, intent);
}


/***/ }),

/***/ 43748:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ap: () => (/* binding */ formerFreezes),
/* harmony export */   NV: () => (/* binding */ rollbacksOf),
/* harmony export */   iZ: () => (/* binding */ inheritedFreeze)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2453);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89779);
/* harmony import */ var _locks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50031);
/* harmony import */ var _obstacle_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77078);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(68953);
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(13721);
// src/deploy/model/renames.ts







function formerEnvironments(facts, { name, queueWorkflow = facts.caller.workflow }) {
    const declared = (0,_policy_js__WEBPACK_IMPORTED_MODULE_5__/* .rulesOf */ .fD)(facts)?.environments.map((each) => (0,_refs_js__WEBPACK_IMPORTED_MODULE_6__/* .folderOf */ .yS)((0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(name.prefix, each.name))) ?? [];
    return facts.folders().flatMap((folder) => {
        const state = declared.includes(folder) ? undefined : facts.stateIn(folder);
        const former = state && (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(state.prefix, state.environment);
        const isOurs = state?.pipelines.some(({ workflow }) => workflow === queueWorkflow);
        return former && ((0,_policy_js__WEBPACK_IMPORTED_MODULE_5__/* .isRemoved */ .RX)(facts, former) || (isOurs && (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameName */ .yS)(former.environment, name.environment)))
            ? former
            : [];
    });
}
function predecessorsOf(facts, policy, name) {
    if (!policy.isDeclared || (0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .lastAttempt */ .mh)((0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .historyOf */ .om)(facts, name)))
        return [];
    const { state, starts } = facts.stored(name);
    const isNew = !starts.length && !state.serviceStates.some(({ running, lastFailure }) => running ?? lastFailure);
    const isApart = (former) => !facts.stored(former).state.pipelines.some(({ siblings }) => siblings?.includes((0,_refs_js__WEBPACK_IMPORTED_MODULE_6__/* .folderOf */ .yS)(name)));
    return [
        ...(policy.byPackage ? [] : [policy.name]),
        ...(isNew ? formerEnvironments(facts, policy).filter(isApart) : []),
    ];
}
function freezesIn(facts, policy, environments) {
    const isGone = ({ name }) => (0,_refs_js__WEBPACK_IMPORTED_MODULE_6__/* .folderOf */ .yS)(name) !== (0,_refs_js__WEBPACK_IMPORTED_MODULE_6__/* .folderOf */ .yS)(policy.name) ||
        (name.service !== '' && !(0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .pipelineFor */ .SX)(facts.stored(name), [name.service]));
    return environments.flatMap((environment) => (0,_locks_js__WEBPACK_IMPORTED_MODULE_3__/* .locksOf */ .aZ)(facts, environment).filter(_locks_js__WEBPACK_IMPORTED_MODULE_3__/* .isFreeze */ .y1).filter(isGone));
}
function formerFreezes(facts, policy) {
    return policy.isDeclared ? freezesIn(facts, policy, [policy.name, ...formerEnvironments(facts, policy)]) : [];
}
function inheritedFreeze(facts, policy, name) {
    const [lock] = freezesIn(facts, policy, predecessorsOf(facts, policy, name));
    if (!lock)
        return undefined;
    const [old, successor] = [(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .pathOf */ .XM)(lock.name), (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .pathOf */ .XM)(lock.name.service ? name : policy.name)];
    const { serviceStates } = facts.stored(lock.name).state;
    const ran = (0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .historyOf */ .om)(facts, lock.name).running ?? serviceStates.find(({ running }) => running)?.running;
    return {
        lock,
        remedy: (literal) => `zerv.toml no longer declares ${literal(old)}, so its freeze holds for the new ${literal(successor)}. If that is a rename, carry it over: ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_4__/* .commandText */ .jt)(literal, 'pin', successor, ran ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(ran.sha) : 'REF')}. Then, or otherwise, ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_4__/* .commandText */ .jt)(literal, 'unfreeze', old)}.`,
    };
}
function rollbacksOf(facts, policy, name) {
    const states = predecessorsOf(facts, policy, name).flatMap((each) => facts.stored((0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(each)).state.serviceStates);
    return [(0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .historyOf */ .om)(facts, name), ...states].flatMap(({ rolledBackAt }) => rolledBackAt ?? []);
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
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2453);
/* harmony import */ var _checks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45558);
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37482);
/* harmony import */ var _gates_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18591);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(89779);
/* harmony import */ var _locks_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(50031);
/* harmony import */ var _obstacle_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(77078);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(68953);
/* harmony import */ var _refusals_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7282);
// src/deploy/model/targets.ts











function ofBranch(facts, policy, sha, version) {
    return { sha, version, source: 'default', branch: (0,_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .branchOf */ .W0)(facts, policy) };
}
function releaseCandidate(facts, policy, name, tip) {
    const { environment } = name;
    const { newest } = (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .historyOf */ .om)(facts, name);
    let skipped;
    for (const commit of (0,_gates_js__WEBPACK_IMPORTED_MODULE_4__/* .verifiedOnBranch */ .Ks)(facts, policy, name, tip)) {
        const found = (0,_gates_js__WEBPACK_IMPORTED_MODULE_4__/* .releaseWithin */ .zX)(facts, policy, name, commit);
        if (!found && !skipped)
            return { target: { ...ofBranch(facts, policy, commit), isUnresolved: true } };
        const sha = (0,_gates_js__WEBPACK_IMPORTED_MODULE_4__/* .ranAsRelease */ .TY)(facts, policy, name, commit, found) ? commit : found?.sha;
        const next = (literal) => `${literal(environment)} waits for a release of ${(0,_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .branchText */ .Ot)(policy, literal)}${sha ? ` for what is newer than ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(sha)}` : ''}.`;
        if (sha === undefined) {
            if (found)
                return skipped ?? { waitsFor: next };
            continue;
        }
        const { upstream } = (0,_gates_js__WEBPACK_IMPORTED_MODULE_4__/* .unverified */ .Qs)(facts, policy, [name], sha) ?? {};
        const [ran, version] = [(0,_gates_js__WEBPACK_IMPORTED_MODULE_4__/* .verifiedVersion */ .N9)(facts, policy, name, sha), found?.version];
        if (upstream !== undefined && !(newest !== undefined && facts.isWithin(sha, newest))) {
            const waitsFor = (literal) => `The release at ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(sha)} has not succeeded on ${literal(upstream)}, so ${literal(environment)} waits for the next one. To deploy it all the same, ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_7__/* .commandText */ .jt)(literal, 'deploy', environment, (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(sha))}.`;
            skipped ??= { waitsFor, isStalled: true };
        }
        else if ((0,_gates_js__WEBPACK_IMPORTED_MODULE_4__/* .awaitsRetag */ .NW)(facts, policy, name, tip, { sha, version })) {
            skipped ??= {
                waitsFor: (literal) => `${literal(environment)} waits for ${literal(version ?? '')} to succeed upstream.`,
            };
        }
        else {
            const target = ofBranch(facts, policy, sha, (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .isRetagged */ .Eb)(ran, version) ? version : ran);
            return { target, ...(skipped ?? { waitsFor: sha === tip ? undefined : next }) };
        }
    }
    return skipped ?? {};
}
function* pushedCommits(facts, policy, name, tip) {
    yield tip;
    const planned = policy.isDeclared ? ((0,_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .pipelineOf */ .gQ)(facts, policy)?.planned ?? []) : [];
    const unseen = planned.slice(planned.indexOf((0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .historyOf */ .om)(facts, name).newest ?? '') + 1);
    for (const sha of unseen.toReversed())
        if (sha !== tip && facts.isWithin(sha, tip))
            yield sha;
}
function candidateOf(facts, policy, name, tip) {
    const waitsFor = (0,_gates_js__WEBPACK_IMPORTED_MODULE_4__/* .unverified */ .Qs)(facts, policy, [name], tip)?.message;
    if (policy.deploy === 'releases') {
        const candidate = releaseCandidate(facts, policy, name, tip);
        return { ...candidate, waitsFor: candidate.isStalled ? candidate.waitsFor : (waitsFor ?? candidate.waitsFor) };
    }
    const history = (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .historyOf */ .om)(facts, name);
    let held = { waitsFor };
    for (const sha of policy.after.length
        ? (0,_gates_js__WEBPACK_IMPORTED_MODULE_4__/* .verifiedOnBranch */ .Ks)(facts, policy, name, tip)
        : pushedCommits(facts, policy, name, tip)) {
        const refusal = sha === history.newest ? undefined : (0,_checks_js__WEBPACK_IMPORTED_MODULE_2__/* .unchecked */ .V)(facts, sha);
        if (!refusal)
            return { ...held, target: ofBranch(facts, policy, sha, (0,_gates_js__WEBPACK_IMPORTED_MODULE_4__/* .verifiedVersion */ .N9)(facts, policy, name, sha)) };
        if (!held.checks)
            held = { waitsFor: refusal.message, checks: refusal.checks };
    }
    return held;
}
function branchTarget(facts, policy, name) {
    const tip = (0,_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .tipOf */ .nM)(facts, policy);
    if (tip === undefined || (0,_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .pipelineOf */ .gQ)(facts, policy)?.isRetired)
        return {};
    if (policy.deploy === 'manual')
        return { waitsFor: (0,_gates_js__WEBPACK_IMPORTED_MODULE_4__/* .onlyByCommand */ .Bv)(policy).message };
    const candidate = candidateOf(facts, policy, name, tip);
    const history = (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .historyOf */ .om)(facts, name);
    const isMerging = candidate.checks === 'pending' && typeof (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .lastAttempt */ .mh)(history)?.source === 'number';
    if (!(0,_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .isGated */ .m3)(policy) && isMerging)
        return { ...candidate, target: undefined };
    if (!(0,_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .isGated */ .m3)(policy) && !(candidate.checks && policy.isDeclared))
        return candidate;
    const isAhead = (sha, of) => of !== tip && !(of !== undefined && facts.isWithin(sha, of)) && facts.isWithin(sha, tip) === true;
    const { newest } = history;
    let { target } = candidate;
    const ran = newest && (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .succeededAs */ .k4)(history, newest);
    const hasNewerTag = target?.sha === newest && (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .isRetagged */ .Eb)(target?.version, ran) && !(0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .isRetagged */ .Eb)(ran, target?.version);
    if (newest !== undefined && (hasNewerTag || isAhead(newest, target?.sha)))
        target = ofBranch(facts, policy, newest, ran || undefined);
    const last = (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .lastAttempt */ .mh)(history);
    if (last?.source !== 'default' || !isAhead(last.sha, target?.sha))
        return { ...candidate, target };
    const waitsFor = (literal) => `${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(last.sha)} has not succeeded there, and nothing older follows it by itself. To try it again, ${(0,_obstacle_js__WEBPACK_IMPORTED_MODULE_7__/* .commandText */ .jt)(literal, 'deploy', name.environment, (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_short)(last.sha))}.`;
    return { ...candidate, target: undefined, waitsFor, isStalled: true };
}
function targetOf(facts, policy, name, blocker) {
    if (!blocker)
        return branchTarget(facts, policy, name);
    const pin = (0,_refusals_js__WEBPACK_IMPORTED_MODULE_9__/* .pinOf */ .nZ)(facts, name);
    if (pin)
        return { target: { ...pin, command: 'pin', branch: facts.defaultBranch() } };
    const source = (0,_locks_js__WEBPACK_IMPORTED_MODULE_6__/* .pullOwning */ .Ys)(blocker.lock);
    if (source === undefined || blocker.why || !(0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameName */ .yS)(blocker.lock.name.key, name.key))
        return {};
    const { head, branch } = facts.pull(source);
    const early = (0,_claims_js__WEBPACK_IMPORTED_MODULE_3__/* .pendingGate */ .rG)(facts, policy, [name], source);
    const version = (0,_gates_js__WEBPACK_IMPORTED_MODULE_4__/* .verifiedVersion */ .N9)(facts, policy, name, head);
    return early ? { waitsFor: early.message } : { target: { sha: head, version, source, branch } };
}
function versionsAt(facts, policy, name, target) {
    const branch = typeof target.source === 'number' ? target.branch : (0,_policy_js__WEBPACK_IMPORTED_MODULE_8__/* .branchOf */ .W0)(facts, policy);
    return facts.checkout?.versions(target.sha, branch).get(policy.byPackage ? name.service : '');
}
function withVersions(facts, policy, name, target) {
    const isFull = policy.isDeclared || target.command !== undefined;
    if (!facts.checkout || target.isUnresolved || (!policy.byPackage && !isFull))
        return target;
    const found = versionsAt(facts, policy, name, target);
    if (policy.byPackage && !found)
        return undefined;
    const version = target.version ?? found?.version ?? (0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .knownOf */ .bz)((0,_history_js__WEBPACK_IMPORTED_MODULE_5__/* .historyOf */ .om)(facts, name), target).version;
    if (!isFull || version === undefined)
        return { ...target, version };
    return { ...target, ...(version === found?.version ? found : facts.checkout.formats(version)) };
}


/***/ }),

/***/ 72559:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ae: () => (/* binding */ isAutomaticDispatch),
/* harmony export */   D6: () => (/* binding */ isAsked),
/* harmony export */   GM: () => (/* binding */ isSchedule),
/* harmony export */   Lc: () => (/* binding */ isDispatch),
/* harmony export */   P3: () => (/* binding */ FORK),
/* harmony export */   RN: () => (/* binding */ isAboutChecks),
/* harmony export */   Vp: () => (/* binding */ runUrl),
/* harmony export */   Wc: () => (/* binding */ isAboutLabel),
/* harmony export */   _F: () => (/* binding */ fieldOf),
/* harmony export */   dP: () => (/* binding */ triggeredWorkflow),
/* harmony export */   ev: () => (/* binding */ asksFor),
/* harmony export */   tx: () => (/* binding */ labelsInEvent)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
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
    const labels = fieldOf(caller, 'pull_request', 'labels');
    const names = (Array.isArray(labels) ? labels : []).map((label) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_isRecord)(label) ? label.name : undefined);
    return [...names, changedLabel(caller)].flatMap((name) => (typeof name === 'string' ? name.toLowerCase() : []));
}
function isAboutLabel(caller, label) {
    return changedLabel(caller) === label.toLowerCase();
}
function asksFor(caller, label) {
    return caller.attempt === 1 && fieldOf(caller, 'action') === 'labeled' && isAboutLabel(caller, label);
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


/***/ }),

/***/ 96141:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  SL: () => (/* binding */ clearEnded),
  XC: () => (/* binding */ clearEviction),
  o: () => (/* binding */ clearPendingRun),
  Rg: () => (/* reexport */ dequeue),
  X8: () => (/* reexport */ dismiss),
  Z2: () => (/* reexport */ enqueue),
  Z0: () => (/* reexport */ enqueueFirst),
  YO: () => (/* binding */ evict),
  QD: () => (/* reexport */ expireDispatches),
  tC: () => (/* reexport */ markArrived),
  oz: () => (/* binding */ markEnded),
  OX: () => (/* reexport */ markNoPackageChanges),
  Pe: () => (/* binding */ markPending),
  ws: () => (/* reexport */ markPlanned),
  sY: () => (/* reexport */ markPlannedLate),
  du: () => (/* binding */ markRolledBack),
  tm: () => (/* binding */ markUnchanged),
  t6: () => (/* binding */ recordCommand),
  Mo: () => (/* reexport */ recordDispatch),
  ty: () => (/* binding */ recordRelease),
  Pr: () => (/* binding */ recordResult),
  C1: () => (/* reexport */ registerPipeline),
  RZ: () => (/* reexport */ replaceServices),
  W6: () => (/* binding */ requestRedeploy),
  m1: () => (/* reexport */ resetAttempts),
  S5: () => (/* reexport */ retire)
});

// EXTERNAL MODULE: ./src/deploy/model/history.js
var model_history = __webpack_require__(89779);
;// CONCATENATED MODULE: ./src/deploy/model/lists.js
// src/deploy/model/lists.ts
const KEPT = {
    pending: 4,
    failed: 4,
    ended: 3,
    releases: 4,
    verified: 10,
    evictions: 20,
    dispatches: 20,
    heads: 20,
    tips: 6,
};
function without(items, isDropped) {
    const kept = items?.filter((item) => !isDropped(item));
    return kept?.length ? kept : undefined;
}
function appended(items, item, most, isTwin = (other) => other === item) {
    return [...(without(items, isTwin) ?? []), item].slice(-most);
}

// EXTERNAL MODULE: ./src/deploy/names.js
var names = __webpack_require__(2453);
;// CONCATENATED MODULE: ./src/deploy/model/pipeline-updates.js
// src/deploy/model/pipeline-updates.ts



function registerPipeline(settings, isTip) {
    return (state) => {
        const { services, hasQueue, workflow, require, allowedBranches } = settings;
        const found = state.pipelines.find((pipeline) => (0,model_history/* overlaps */.$f)(pipeline.services, services));
        const isNeeded = hasQueue || require.length > 0 || (isTip && allowedBranches !== undefined);
        const isOwn = found?.workflow === workflow;
        if (!found) {
            if (isNeeded)
                state.pipelines.push({ ...settings, services: [...services], queue: [], dispatches: [] });
        }
        else if (isTip && isOwn && !isNeeded) {
            state.pipelines = state.pipelines.filter((pipeline) => pipeline !== found);
        }
        else if (isTip && (isOwn || hasQueue || (isNeeded && !found.hasQueue))) {
            state.pipelines = [...state.pipelines.filter((pipeline) => pipeline !== found), found];
            Object.assign(found, settings, { isRetired: undefined });
        }
        else if (isOwn || (hasQueue && !found.hasQueue)) {
            if (hasQueue)
                Object.assign(found, { hasQueue, workflow });
            found.services.push(...services.filter((each) => !(0,names/* includesName */.VH)(found.services, each)));
        }
    };
}
function replaceServices(settings, isReplaced) {
    return (state) => {
        const { services, byPackage } = settings;
        const [first, ...others] = state.pipelines.filter(isReplaced);
        if (!first || (!others.length && String(first.services) === String(services)))
            return;
        const waiters = new Map([first, ...others].flatMap(({ queue }) => queue).map((waiter) => [waiter.pull, waiter]));
        const queue = [...waiters.values()].map((waiter) => (byPackage ? waiter : { ...waiter, services: [...services] }));
        Object.assign(first, { services: [...services], byPackage, queue });
        state.pipelines = state.pipelines.filter((pipeline) => !others.includes(pipeline));
    };
}
const retire = (pipeline) => (pipeline.isRetired = true);
function enqueue(waiter) {
    return ({ queue }) => {
        const found = queue.find(({ pull }) => pull === waiter.pull);
        if (found)
            Object.assign(found, waiter);
        else
            queue.push(waiter);
    };
}
function enqueueFirst(waiter) {
    return (pipeline) => (pipeline.queue = [waiter, ...pipeline.queue.filter(({ pull }) => pull !== waiter.pull)]);
}
function dequeue(number) {
    return (pipeline) => (pipeline.queue = pipeline.queue.filter(({ pull }) => pull !== number));
}
function dismiss(number) {
    return (pipeline) => {
        pipeline.dispatches = pipeline.dispatches.filter(({ source }) => source !== number);
        dequeue(number)(pipeline);
    };
}
function recordDispatch(dispatch) {
    return (pipeline) => (pipeline.dispatches = appended(pipeline.dispatches, dispatch, KEPT.dispatches, ({ source }) => source === dispatch.source));
}
function markArrived(commit) {
    return (pipeline) => {
        const dispatch = (0,model_history/* dispatchOf */.W3)(pipeline, commit);
        if (dispatch)
            dispatch.at = dispatch.refusal = undefined;
    };
}
function expireDispatches(before, since) {
    return ({ dispatches }) => {
        for (const dispatch of dispatches)
            if (dispatch.at !== undefined && dispatch.at !== before)
                dispatch.at = Math.min(dispatch.at, since);
    };
}
function resetAttempts(deployed) {
    return (pipeline) => {
        const open = pipeline.dispatches.filter((dispatch) => (dispatch.at ?? dispatch.refusal) !== undefined && !(0,model_history/* isSameCommit */.sw)(dispatch, deployed));
        pipeline.dispatches = open.map((dispatch) => dispatch.refusal === undefined ? { ...dispatch, times: 0 } : dispatch);
    };
}
function markPlanned(tip) {
    return (pipeline) => {
        pipeline.planned = appended(pipeline.planned, tip, KEPT.tips);
    };
}
function markPlannedLate(sha, tip) {
    return (pipeline) => {
        const { planned = [] } = pipeline;
        if (!planned.includes(sha))
            pipeline.planned = planned.toSpliced(planned.at(-1) === tip ? -1 : planned.length, 0, sha).slice(-KEPT.tips);
    };
}
function markNoPackageChanges(head) {
    return (pipeline) => {
        if (!pipeline.withoutPackageChanges?.includes(head))
            pipeline.withoutPackageChanges = appended(pipeline.withoutPackageChanges, head, KEPT.heads);
    };
}

;// CONCATENATED MODULE: ./src/deploy/model/updates.js
// src/deploy/model/updates.ts



function markPending(pending) {
    return (service) => {
        const version = pending.version ?? (0,model_history/* knownOf */.bz)(service, pending).version;
        service.pendingDeployments = appended(service.pendingDeployments, { ...pending, version }, KEPT.pending, (other) => (0,model_history/* isSameCommit */.sw)(other, pending));
    };
}
function clearPendingRun(run) {
    return ({ pendingDeployments = [] }) => {
        for (const pending of pendingDeployments)
            if (pending.run === run)
                pending.run = pending.attempt = undefined;
    };
}
function markUnchanged({ sha, source, command }) {
    return (service) => {
        if (service.running)
            service.running.sameAs = sha;
        if (source === 'default')
            service.rolledBackAt = undefined;
        if (source === 'default' && !command)
            service.newest = sha;
    };
}
function markRolledBack(sha, tip) {
    return (service) => {
        const verified = (0,model_history/* verifiedCommits */.bH)(service);
        service.rolledBackAt = sha === tip ? undefined : tip;
        if (sha !== tip && service.running?.sameAs !== sha)
            service.verified = verified.slice(0, verified.indexOf(sha) + 1);
    };
}
function recordVerification(service, { sha, source, result }) {
    const verified = (service.verified = [...(0,model_history/* verifiedCommits */.bH)(service)]);
    if (result === 'failure') {
        service.verified = verified.filter((other) => other !== sha);
        service.verifiedPulls = without(service.verifiedPulls, (other) => other === sha);
    }
    if (result !== 'success' || source === 'other' || (source === 'rollback' && verified.includes(sha)))
        return;
    if (typeof source === 'number')
        service.verifiedPulls = appended(service.verifiedPulls, sha, KEPT.verified);
    else {
        const all = source === 'default' ? appended(verified, sha, Infinity) : [sha, ...verified];
        const release = all.findLast((commit) => (0,model_history/* isFinalVersion */.fr)((0,model_history/* succeededAs */.k4)(service, commit)));
        service.verified = all.filter((commit, at) => commit === release || at >= all.length - KEPT.verified);
    }
}
function recordVersion(service, { sha, version = '' }) {
    const { running, versions, verified = [], verifiedPulls = [] } = service;
    const previous = running && { [(0,model_history/* versionKey */._5)(running.sha)]: running.version ?? '' };
    const all = Object.entries({ ...versions, ...previous, [(0,model_history/* versionKey */._5)(sha)]: version });
    const needed = [sha, ...verified, ...verifiedPulls].map(model_history/* versionKey */._5);
    const kept = all.filter(([key], at) => needed.includes(key) || at >= all.length - KEPT.verified);
    service.versions = Object.fromEntries(kept);
}
function recordResult(outcome, presumed) {
    return (service) => {
        const { result, isTip, ...deployment } = outcome;
        const { sha, source, version } = deployment;
        if (source === 'default')
            service.rolledBackAt = undefined;
        const isNewest = result === 'success' ? source === 'default' || isTip : source === 'default' && presumed;
        service.newest = isNewest ? sha : (presumed ?? service.newest);
        if (result !== 'cancelled' && Number(outcome.run) >= Number(service.redeployAfter))
            service.redeployAfter = undefined;
        recordVerification(service, outcome);
        if (result === 'success') {
            recordVersion(service, outcome);
            service.running = deployment;
        }
        service.lastFailure = result === 'success' ? undefined : { ...deployment, result };
        if (result === 'failure')
            service.failed = appended(service.failed, sha, KEPT.failed);
        if (result === 'success')
            service.failed = without(service.failed, (other) => other === sha);
        service.pendingDeployments = without(service.pendingDeployments, (pending) => (0,model_history/* isSameCommit */.sw)(pending, outcome) && !(0,model_history/* isRetagged */.Eb)(version, pending.version));
    };
}
function recordRelease(within, { sha, version }) {
    return (service) => {
        const known = service.releases?.find((each) => each.within === within);
        if (known)
            Object.assign(known, { sha, version });
        else
            service.releases = appended(service.releases, { within, sha, version }, KEPT.releases);
    };
}
function recordCommand(command) {
    return (service) => (service.command = command);
}
function markEnded(attempt) {
    return (service) => (service.ended = appended(service.ended, attempt, KEPT.ended));
}
function clearEnded(attempt) {
    return (service) => (service.ended = without(service.ended, (other) => other === attempt));
}
function requestRedeploy(run) {
    return (service) => (service.redeployAfter = run);
}
function evict(eviction) {
    return (service) => (service.evicted = appended(service.evicted, eviction, KEPT.evictions, ({ pull }) => pull === eviction.pull));
}
function clearEviction(number) {
    return (service) => (service.evicted = without(service.evicted, ({ pull }) => pull === number));
}


/***/ }),

/***/ 3305:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ note),
  L: () => (/* binding */ reconcile)
});

// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(911);
// EXTERNAL MODULE: ./src/deploy/names.js
var names = __webpack_require__(2453);
// EXTERNAL MODULE: ./src/deploy/model/format.js
var format = __webpack_require__(34628);
// EXTERNAL MODULE: ./src/deploy/model/history.js
var model_history = __webpack_require__(89779);
// EXTERNAL MODULE: ./src/deploy/model/refs.js
var model_refs = __webpack_require__(13721);
;// CONCATENATED MODULE: ./src/deploy/model/draft.js
// src/deploy/model/draft.ts




function draftOf(facts) {
    const copies = new Map();
    const refs = { ends: [], unlocks: [] };
    const copyOf = (name) => {
        let copy = copies.get((0,model_refs/* folderOf */.yS)(name));
        if (!copy) {
            const stored = facts.stored(name);
            copy = { ...stored, state: JSON.parse(JSON.stringify(stored.state)) };
            copies.set((0,model_refs/* folderOf */.yS)(name), copy);
        }
        return copy;
    };
    return {
        ...facts,
        ...refs,
        stored: (name) => copies.get((0,model_refs/* folderOf */.yS)(name)) ?? facts.stored(name),
        updateState: (name, event) => event(copyOf(name).state),
        updateService: (name, event) => {
            const [{ serviceStates }, service] = [copyOf(name).state, (0,names/* fold */.AU)(name.service)];
            const serviceState = serviceStates.find((each) => each.service === service) ?? { service };
            if (!serviceStates.includes(serviceState))
                serviceStates.push(serviceState);
            event(serviceState);
        },
        updatePipeline: ({ name, services }, event) => {
            const pipeline = (0,model_history/* pipelineFor */.SX)(copyOf(name), services);
            if (pipeline)
                event(pipeline);
        },
        changes: () => {
            const pairs = [...copies.values()].map((after) => ({ before: facts.stored(after.name), after }));
            const differs = ({ before, after }) => (0,format/* serializeState */.sU)(before.state) !== (0,format/* serializeState */.sU)(after.state);
            return { ...refs, states: pairs.filter(differs) };
        },
    };
}

;// CONCATENATED MODULE: ./src/deploy/reconcile.js
// src/deploy/reconcile.ts


const RACES = 16;
const PAUSE_MS = 500;
const REPEATS = 14;
function lockKeyOf(effect) {
    const names = 'take' in effect
        ? effect.take
        : 'release' in effect
            ? effect.release
            : 'seize' in effect
                ? [effect.seize]
                : effect.giveUp.map(({ name }) => name);
    return names[0]?.key ?? '';
}
async function reconcile({ observer, writer, client: { clock } }, decide, beforeWriting) {
    const tries = new Map();
    for (let races = 1;;) {
        const { step, changes } = await observer.ask((facts) => {
            const draft = draftOf(facts);
            return { step: decide(draft), changes: draft.changes() };
        });
        beforeWriting?.(step);
        const outcome = await writer.save(changes, races === RACES);
        if (outcome === 'lost')
            await clock.sleep(clock.random() * races++ * PAUSE_MS);
        else if ('answer' in step)
            return { answer: step.answer, isSaved: outcome === 'saved' };
        else {
            const key = lockKeyOf(step.effect);
            const count = (tries.get(key) ?? 0) + 1;
            if (count > REPEATS)
                throw new gathered.base_errors_ZervError(`The lock '${key}' keeps changing hands. Run the job again.`);
            tries.set(key, count);
            await writer.apply(step.effect);
        }
    }
}
async function note(session, decide) {
    return (await reconcile(session, (draft) => ({ answer: decide(draft) }))).answer;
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
var client = __webpack_require__(60632);
// EXTERNAL MODULE: ./src/github/comments.js
var github_comments = __webpack_require__(53551);
// EXTERNAL MODULE: ./src/deploy/model/claims.js
var claims = __webpack_require__(37482);
// EXTERNAL MODULE: ./src/deploy/model/decide/config.js
var config = __webpack_require__(46008);
// EXTERNAL MODULE: ./src/deploy/model/affected.js
var model_affected = __webpack_require__(17031);
// EXTERNAL MODULE: ./src/deploy/model/policy.js
var model_policy = __webpack_require__(68953);
// EXTERNAL MODULE: ./src/deploy/model/queue.js
var model_queue = __webpack_require__(89016);
// EXTERNAL MODULE: ./src/deploy/model/refs.js
var refs = __webpack_require__(13721);
// EXTERNAL MODULE: ./src/deploy/names.js
var names = __webpack_require__(2453);
// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(911);
// EXTERNAL MODULE: ./src/github/pulls.js
var pulls = __webpack_require__(16669);
// EXTERNAL MODULE: ./src/deploy/model/decide/pull.js
var pull = __webpack_require__(88333);
// EXTERNAL MODULE: ./src/deploy/model/holds.js
var holds = __webpack_require__(80553);
// EXTERNAL MODULE: ./src/deploy/model/history.js
var model_history = __webpack_require__(89779);
// EXTERNAL MODULE: ./src/deploy/model/locks.js
var locks = __webpack_require__(50031);
// EXTERNAL MODULE: ./src/deploy/model/trigger.js
var trigger = __webpack_require__(72559);
// EXTERNAL MODULE: ./src/deploy/report/locks.js
var report_locks = __webpack_require__(45764);
;// CONCATENATED MODULE: ./src/deploy/report/rows.js
// src/deploy/report/rows.ts














const MOST_NAMED = 12;
function ordinal(place) {
    const isTeen = Math.floor(place / 10) % 10 === 1;
    return `${place}${(isTeen ? undefined : ['th', 'st', 'nd', 'rd'][place % 10]) ?? 'th'}`;
}
function result(facts, name, { number, head }) {
    const commit = { sha: head, source: number };
    const history = (0,model_history/* historyOf */.om)(facts, name);
    const { running, lastFailure, starts } = history;
    const named = (sha, version) => version ? `${(0,markdown/* code */.aY)(version)} (${(0,gathered.base_errors_short)(sha)})` : (0,gathered.base_errors_short)(sha);
    const link = (text, run) => `[${text}](${(0,trigger/* runUrl */.Vp)(facts.caller, run)})`;
    if (running && (0,model_history/* runs */.Np)(history, commit))
        return `${named(running.sha, running.version)} ${link('is deployed', running.run)}.`;
    const lockTarget = named(head, (0,model_history/* knownOf */.bz)(history, commit).version) || 'Its head';
    const start = starts.find((started) => (0,model_history/* isSameCommit */.sw)(started, commit));
    if (start)
        return `${lockTarget} ${link('began to deploy', start.run)}.`;
    if (!lastFailure || !(0,model_history/* isSameCommit */.sw)(lastFailure, commit))
        return `${lockTarget} has no recorded deployment yet.`;
    return `${lockTarget} ${link(lastFailure.result === 'failure' ? 'failed to deploy' : 'was cancelled', lastFailure.run)}.`;
}
function results(facts, names, pull) {
    const groups = new Map();
    for (const name of names) {
        const text = result(facts, name, pull);
        groups.set(text, [...(groups.get(text) ?? []), ...(name.service ? [(0,markdown/* code */.aY)(name.service)] : [])]);
    }
    const lines = [...groups].map(([text, services]) => {
        const which = services.length > MOST_NAMED ? `${services.length} services` : services.join(', ');
        return which ? `${which}: ${text}` : text;
    });
    const more = lines.length > MOST_NAMED ? [`And ${lines.length - MOST_NAMED} more.`] : [];
    return [...lines.slice(0, MOST_NAMED), ...more].join('<br>');
}
function lockedByOther({ lock, remedy }, isQueued) {
    const { file, name } = lock;
    const since = (0,report_locks/* sinceText */.I)(file?.since);
    const what = name.service ? (0,markdown/* code */.aY)(name.service) : 'it';
    const by = (who, details) => cells(`${isQueued ? 'Queued behind' : 'Locked by'} ${who}`, details);
    const number = (0,locks/* pullOwning */.Ys)(lock);
    if (number !== undefined)
        return by(`#${number}`, `Pull request #${number} has held ${what}${since}.`);
    if ((0,locks/* isFreeze */.y1)(lock)) {
        const owner = file?.owner?.kind === 'name' ? ` by ${(0,markdown/* code */.aY)(file.owner.name)}` : '';
        const frozen = (0,names/* isGlobal */.WN)(name) ? 'All environments have' : `${name.service ? (0,markdown/* code */.aY)(name.service) : 'It'} has`;
        return cells('Frozen', `${frozen} been frozen${owner}${since}${file?.note ? `: ${(0,markdown/* code */.aY)(file.note)}` : ''}.`, remedy && 'That was under its former name.');
    }
    const linked = (who) => (file?.url ? `[${who}](${file.url})` : who);
    if (file?.owner?.kind !== 'run')
        return by('another tool', `${linked('Another tool')} has held ${what}${since}.`);
    return by('a job', `${linked('A job')} took ${what}${since.replace('since', 'at')}.`);
}
function dispatchTrouble(facts, policy, { number, head, branch }) {
    const dispatch = (0,model_history/* dispatchOf */.W3)((0,model_policy/* pipelineOf */.gQ)(facts, policy), { sha: head, source: number });
    if (!dispatch || !(0,model_queue/* isStuck */.ZD)(facts, dispatch))
        return undefined;
    if (dispatch.refusal === pull/* OUTDATED */.LJ)
        return pull/* OUTDATED */.LJ;
    const why = dispatch.refusal === undefined
        ? `It was started ${model_queue/* MAX_DISPATCHES */.i4} times and did not deploy.`
        : (0,markdown/* escape */.ih)(dispatch.refusal.replaceAll('`', "'"));
    return `${why} Merge the default branch into this one, or start it yourself: ${(0,model_queue/* howToRun */.RG)(policy.queueWorkflow ?? '', branch, markdown/* code */.aY)}`;
}
function rollbackNotice(facts, policy, names) {
    const tip = (0,model_policy/* tipOf */.nM)(facts, policy);
    if (tip === undefined || !names.some((name) => (0,model_history/* historyOf */.om)(facts, name).rolledBackAt === tip))
        return undefined;
    return `It was rolled back from ${(0,gathered.base_errors_short)(tip)}. If ${(0,model_policy/* branchText */.Ot)(policy, markdown/* code */.aY)} is still at that commit when this pull request leaves, this code stays deployed.`;
}
function lockedByThisPull(facts, policy, pull, names, asked) {
    const [lock] = (0,locks/* ownedBy */.LW)(facts, names, { kind: 'pull', number: pull.number });
    const lost = (0,model_policy/* servicesOf */.Yj)(asked.filter((name) => (0,model_history/* evictionOf */.hM)((0,model_history/* historyOf */.om)(facts, name), pull)));
    const end = (0,holds/* holdEndOf */.cT)(facts, policy, names, pull.number);
    const next = (0,model_policy/* downstreamOf */.k1)(facts, policy.name).map(({ environment }) => environment);
    const lines = [
        results(facts, names, pull),
        `This pull request has held it${(0,report_locks/* sinceText */.I)(lock?.file?.since)}, and keeps it until it closes or loses the label ${(0,markdown/* code */.aY)(policy.label)}.`,
        end !== undefined &&
            `From ${(0,report_locks/* timeText */.Tc)(end)} it is evicted if anything waits; each deployment puts that off. To get it back then, push a commit, or remove the label and add it back.`,
        lost.length > 0 && `${lost.map(markdown/* code */.aY).join(', ')} went to a forced unlock.`,
        rollbackNotice(facts, policy, names),
        next.length > 0 &&
            `${next.map(markdown/* code */.aY).join(' and ')} ${next.length > 1 ? 'wait' : 'waits'} for this environment: no new commit of ${(0,model_policy/* branchText */.Ot)(policy, markdown/* code */.aY)} gets there while this pull request holds it.`,
    ];
    return lines.filter((line) => typeof line === 'string');
}
function placeInQueue(facts, policy, names, number) {
    const queue = (0,model_queue/* queueOf */.nv)(facts, policy);
    const index = queue.findIndex(({ pull }) => pull === number);
    if (index < 0)
        return undefined;
    return queue.slice(0, index).filter(({ services }) => (0,model_history/* overlaps */.$f)(services, (0,model_policy/* servicesOf */.Yj)(names))).length + 1;
}
function policyFor(facts, { environment, label, services }) {
    const pipelines = facts.stored(environment).state.pipelines.filter((each) => (0,names/* isSameName */.yS)(each.label, label));
    const stored = pipelines.find((each) => each.byPackage) ?? (pipelines.length === 1 ? pipelines[0] : undefined);
    const isListed = stored?.byPackage || (0,model_policy/* declarationOf */.MI)((0,model_policy/* rulesOf */.fD)(facts), environment.environment);
    return (0,model_policy/* policyOf */.US)(facts, environment, { label, services: (isListed && stored?.services) || [...services] });
}
function cells(state, ...lines) {
    return { state, details: lines.filter(Boolean).join('<br>') };
}
function inQueue({ state, details }, place) {
    const text = `This pull request is ${ordinal(place)} in the queue, and deploys by itself when its turn comes.`;
    return { ...cells(state, details, text), isQueued: true };
}
function waiterCells(facts, number, requested) {
    const policy = policyFor(facts, requested);
    const names = (0,model_policy/* namesOf */.eZ)(policy.name, (0,model_queue/* waiterOf */.sQ)(facts, policy, number)?.services ?? []);
    const isPlain = !(0,model_policy/* hasGates */.x0)(policy) && !(0,model_policy/* pipelineOf */.gQ)(facts, policy)?.dispatches.some(({ source }) => source === number);
    const blocker = isPlain ? (0,claims/* blockerOf */.U$)(facts, names, { kind: 'pull', number }) : undefined;
    return blocker && inQueue(lockedByOther(blocker, true), placeInQueue(facts, policy, names, number) ?? 0);
}
function cellsFor(given, pull, requested) {
    const facts = { ...given, checkout: undefined };
    const { number } = pull;
    if (!(0,pulls/* carries */.ED)(pull, requested.label))
        return cells('Unlocked', 'This pull request no longer holds it or waits for it.');
    const policy = policyFor(facts, requested);
    const asked = (0,model_policy/* namesOf */.eZ)(policy.name, requested.services);
    const wanted = (0,model_queue/* wantedBy */.fy)(facts, policy, pull) ?? asked;
    const { names, obstacle } = (0,model_queue/* accessOf */.YK)(facts, policy, pull, { assumed: asked });
    const [eviction, ...others] = wanted.map((name) => (0,model_history/* evictionOf */.hM)((0,model_history/* historyOf */.om)(facts, name), pull));
    if (eviction && others.every(Boolean))
        return cells('Unlocked', (0,claims/* evictionText */.Nj)(eviction, policy.label)(markdown/* code */.aY));
    const refusal = obstacle?.kind === 'refused' ? obstacle.message(markdown/* code */.aY) : requested.refusal;
    if (refusal !== undefined)
        return cells('Refused', refusal);
    if (!names.length)
        return cells('Not needed', 'This pull request changes no package.');
    const trouble = dispatchTrouble(facts, policy, pull);
    const isHeld = (0,locks/* holdsAll */.mA)(facts, names, number);
    const early = obstacle?.kind === 'pending' ? gateText(policy, obstacle) : undefined;
    const blocker = obstacle?.kind === 'held' ? obstacle : early && (0,claims/* blockerFor */.wh)(facts, policy, names, { kind: 'pull', number });
    const isFrozen = blocker && (0,locks/* isFreeze */.y1)(blocker.lock);
    if (isHeld && !isFrozen && (!obstacle || early))
        return cells('Locked by this pull request', ...lockedByThisPull(facts, policy, pull, names, asked), early, trouble);
    const place = placeInQueue(facts, policy, names, number);
    const again = 'Push or re-run the workflow';
    if (!obstacle && place === undefined)
        return cells('Unlocked', `Nobody holds it. ${again} to take it.`);
    const stuck = trouble && `This pull request keeps its place in the queue, and others pass it.<br>${trouble}`;
    if (stuck && !isFrozen)
        return cells('Waiting', stuck);
    if (!obstacle)
        return cells('Next', 'It is free, and this pull request is next. Its run starts by itself.');
    const other = blocker && (isFrozen || !early) ? lockedByOther(blocker, place !== undefined) : undefined;
    const { state, details } = other
        ? cells(other.state, other.details, early, stuck)
        : cells('Waiting', early ?? 'Another pull request is about to lock it.');
    if (place !== undefined)
        return inQueue({ state, details }, place);
    if (isHeld && policy.queueWorkflow)
        return cells(state, details, 'This pull request keeps its lock, and goes on by itself afterwards.');
    return cells(state, details, `That was so when this pull request last asked. ${again} once it is free.`);
}
function gateText(policy, { message, upstream }) {
    return (message(markdown/* code */.aY) + (upstream === undefined ? '' : ` The label ${(0,markdown/* code */.aY)((0,model_policy/* labelFor */.gt)(policy, upstream))} deploys it there.`));
}

;// CONCATENATED MODULE: ./src/deploy/report/comment.js
// src/deploy/report/comment.ts












const MARKER = '<!-- zerv-action plan ';
const HIDDEN = /<!-- zerv-action rows ([\w-]+) -->/;
const ROUNDS = 6;
const Row = dist/* object */.Ikc({
    prefix: dist/* string */.YjP(),
    environment: dist/* string */.YjP(),
    label: dist/* string */.YjP(),
    services: dist/* array */.YOg(dist/* string */.YjP()),
    refusal: dist/* optional */.lqM(dist/* string */.YjP()),
    cells: dist/* optional */.lqM(dist/* object */.Ikc({ state: dist/* string */.YjP(), details: dist/* string */.YjP(), isQueued: dist/* optional */.lqM(dist/* boolean */.zMY()) })),
});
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
    const lines = rows.map(({ environment, cells }) => [
        (0,markdown/* code */.aY)(environment),
        `**${cells?.state ?? ''}**`,
        cells?.details ?? '',
    ]);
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
function isExpected(error) {
    return error instanceof client/* ApiError */.hD || error instanceof model_policy/* RulesError */.mX;
}
function ignore(error) {
    if (!isExpected(error))
        throw error;
}
async function findOurs({ client }, number, marker) {
    const first = new Map();
    for (const comment of await (0,github_comments/* findComments */.Su)(client, number, marker)) {
        if (first.has(markerOf(comment)))
            await (0,github_comments/* deleteComment */.Tu)(client, comment).catch(ignore);
        else
            first.set(markerOf(comment), { number, comment, content: contentOf(comment) });
    }
    return [...first.values()];
}
function updated(facts, number, content, isAffected) {
    const isOwn = number === facts.caller.event.payload.pull_request?.number;
    const rows = content.rows.map((row) => {
        const environment = (0,names/* nameOf */.Vb)(row.prefix, row.environment);
        if (row.cells && isAffected && !isAffected(environment))
            return row;
        const requested = { ...row, environment };
        const waiting = isAffected && row.cells?.isQueued && !isOwn ? waiterCells(facts, number, requested) : undefined;
        return { ...row, cells: waiting ?? cellsFor(facts, facts.pull(number), requested) };
    });
    return { ...content, rows };
}
function rowOf(facts, { number, plan }, environment) {
    const { name, label, settings } = environment;
    const pull = facts.pull(number);
    const row = { prefix: name.prefix, environment: name.environment, label, services: settings.services };
    if (!plan.wanted.has(environment))
        return row;
    const policy = (0,config/* policyIn */.iE)(facts, environment);
    const wanted = (0,model_queue/* wantedBy */.fy)(facts, policy, pull) ?? [];
    const obstacle = plan.blocked.find((entry) => entry.environment === environment)?.obstacle;
    const stored = (0,model_policy/* policyOf */.US)(facts, name, { label, services: [...policy.services] });
    const isOwnRule = obstacle?.kind === 'refused' && !(0,claims/* pullRefusal */.E)(facts, stored, pull, wanted);
    const refusal = isOwnRule ? (0,claims/* pullRefusal */.E)(facts, policy, pull, wanted) : undefined;
    return { ...row, services: (0,model_policy/* servicesOf */.Yj)(wanted), refusal: refusal?.message(markdown/* code */.aY) };
}
function contentFor(facts, report, earlier) {
    const { plan, released, number } = report;
    const all = [...[...plan.requested, ...released].map((each) => rowOf(facts, report, each)), ...(earlier?.rows ?? [])];
    const rows = all.filter((row, at) => all.findIndex((other) => (0,names/* isSameName */.yS)(other.environment, row.environment)) === at);
    return updated(facts, number, { format: 1, rows, notes: report.notes.map((message) => message(markdown/* code */.aY)) }, () => true);
}
async function keepComment(session, report) {
    const { client, observer, log } = session;
    const { number, config, plan, notes } = report;
    const id = Buffer.from([config.prefix, config.labelPrefix, ...config.services].join('\n')).toString('hex');
    const marker = `${MARKER}${id} -->`;
    const warn = (error) => {
        if (!isExpected(error))
            throw error;
        log.warn(error.message);
        return undefined;
    };
    const found = config.comment ? await findOurs(session, number, marker).catch(warn) : undefined;
    const [ours] = found ?? [];
    const content = await observer.ask((facts) => contentFor(facts, report, ours?.content), 'report').catch(warn);
    const write = async (body) => {
        if (ours && ours.comment.body !== body) {
            await (0,github_comments/* editComment */.QA)(client, ours.comment, body);
            return [{ number, content, comment: { ...ours.comment, body } }];
        }
        if (ours || !found || !(plan.requested.length || notes.length))
            return [];
        await (0,github_comments/* addComment */.BC)(client, number, marker, body);
        return findOurs(session, number, marker);
    };
    const edited = content && (await write(bodyOf(marker, content)).catch(warn));
    await refreshComments(session, {
        number,
        edited: edited ?? [],
        isDeploying: plan.deployments.length > 0 && !plan.blocked.length,
    });
    const isKept = edited !== undefined && found !== undefined && (!ours || ours.content !== undefined);
    return {
        markdown: content && markdownOf(content),
        shown: isKept ? content?.rows.map((row) => row.environment) : undefined,
    };
}
async function rewrite({ client, observer }, comments, isAffected) {
    const fresh = await observer.ask((facts) => {
        return comments.map((shown) => ({
            ...shown,
            content: shown.content && updated(facts, shown.number, shown.content, isAffected?.(shown.number)),
        }));
    }, 'report');
    const edited = [];
    for (const { number, comment, content } of fresh) {
        const body = content ? bodyOf(markerOf(comment), content) : comment.body;
        if (body === comment.body)
            continue;
        await (0,github_comments/* editComment */.QA)(client, comment, body);
        edited.push({ number, content, comment: { ...comment, body } });
    }
    return edited;
}
async function isAsSeen({ observer }, seen) {
    const before = JSON.stringify(await observer.ask(seen, 'report'));
    observer.outdate();
    return JSON.stringify(await observer.ask(seen)) === before;
}
async function refreshComments(session, own, deployed) {
    const { observer, writer, log } = session;
    try {
        const affected = await observer.ask((facts) => writer.affected.concerned(facts), 'report');
        const found = [];
        for (const number of affected.keys())
            if (number !== own?.number)
                found.push(...(await findOurs(session, number, MARKER)));
        const isAffected = (number) => (environment) => affected.get(number)?.has((0,refs/* folderOf */.yS)(environment)) === true;
        let unsure = [...(own?.edited ?? []), ...(await rewrite(session, found, isAffected))];
        const rows = unsure.flatMap(({ content }) => content?.rows ?? []);
        const states = (facts) => rows
            .map((row) => facts.stored((0,names/* nameOf */.Vb)(row.prefix, row.environment)))
            .map(({ sha, starts }) => [sha, starts.length]);
        const isOnlyEdit = rows.length === 1 && unsure[0]?.number === deployed;
        if (isOnlyEdit && (await isAsSeen(session, states)))
            return;
        const isOwnOnly = own?.isDeploying && rows.length === 1 && unsure[0]?.number === own.number;
        if ((isOwnOnly || unsure.length > model_affected/* SHORT_QUEUE */.vj) &&
            (await isAsSeen(session, (facts) => [states(facts), [...facts.branches()]])))
            return;
        for (let round = 1; unsure.length && round <= ROUNDS; round++) {
            observer.outdate();
            unsure = await rewrite(session, unsure, unsure.length > model_affected/* SHORT_QUEUE */.vj ? () => () => true : undefined);
        }
    }
    catch (error) {
        if (!isExpected(error))
            throw error;
        log.info(`A pull request's comment is not up to date. ${error.message}`);
    }
}


/***/ }),

/***/ 45764:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ sinceText),
/* harmony export */   Tc: () => (/* binding */ timeText),
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   em: () => (/* binding */ sentence),
/* harmony export */   q0: () => (/* binding */ describe)
/* harmony export */ });
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2453);
/* harmony import */ var _locks_owner_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54585);
// src/deploy/report/locks.ts


function describe({ lock, why, isStale, remedy: given }, label, literal) {
    const { name, file } = lock;
    const owner = (0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isGlobal */ .WN)(name) ? undefined : file?.owner;
    const author = typeof file?.fields.created_by === 'string' ? file.fields.created_by : undefined;
    let who = `a lock of an unknown kind${author ? `, from ${literal(author)}` : ''}`;
    let remedy = `If nobody needs it, run unlock with force: true, or delete the branch ${literal(name.branch)}.`;
    if ((0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isGlobal */ .WN)(name)) {
        who = `the global lock${file?.owner?.kind === 'name' ? ` of ${literal(file.owner.name)}` : ''}`;
        remedy =
            file?.owner?.kind === 'name'
                ? `It lasts until those who took it run unlock with environment: global and owner: ${literal(file.owner.name)}.`
                : `Wait for it to be lifted, which deletes the branch ${literal(name.branch)}.`;
    }
    else if (owner?.kind === 'pull') {
        const shown = owner.label ?? label;
        who = `pull request #${owner.number}`;
        remedy = `To free it, remove ${shown ? `the label ${literal(shown)}` : 'its label'} from #${owner.number} or close it.`;
    }
    else if (owner?.kind === 'run') {
        who = `job ${literal(owner.job)} of run ${owner.run}`;
        remedy = 'It is released when that job ends; wait-seconds waits for it, and unlock with force: true ends it now.';
    }
    else if (owner) {
        who = literal(owner.name);
        remedy = `It lasts until those who took it run unlock with owner: ${literal(owner.name)}.`;
    }
    if (file?.owner?.kind === 'name' && file.owner.name === _locks_owner_js__WEBPACK_IMPORTED_MODULE_1__/* .FREEZE_OWNER */ ["if"].name) {
        remedy = `It lasts until the command ${literal(`unfreeze ${(0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .pathOf */ .XM)(name)}`)}, or an unlock with owner: ${literal(_locks_owner_js__WEBPACK_IMPORTED_MODULE_1__/* .FREEZE_OWNER */ ["if"].name)}.`;
    }
    if (isStale)
        remedy = 'The next run that needs it takes it over, and status with sweep: true releases it now.';
    const remarks = [file?.note, why].flatMap((remark) => (remark ? [literal(remark.replace(/\.$/, ''))] : []));
    return {
        holder: (0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isGlobal */ .WN)(name) ? 'global' : owner ? (0,_locks_owner_js__WEBPACK_IMPORTED_MODULE_1__/* .ownerId */ .fj)(owner) : (author ?? 'unknown'),
        url: file?.url ?? '',
        since: file?.since,
        statement: `${literal((0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isGlobal */ .WN)(name) ? 'everything' : name.key)} is held by ${who}${remarks.length ? ` (${remarks.join('; ')})` : ''}`,
        remedy: given?.(literal) ?? remedy,
    };
}
function age(milliseconds) {
    const minutes = Math.max(0, Math.floor(milliseconds / 60_000));
    const [count, unit] = minutes < 120 ? [minutes, 'minute'] : minutes < 2880 ? [minutes / 60, 'hour'] : [minutes / 1440, 'day'];
    return `${Math.floor(count)} ${unit}${Math.floor(count) === 1 ? '' : 's'} ago`;
}
function timeText(time) {
    return `${new Date(time).toISOString().slice(0, 16).replace('T', ' ')} UTC`;
}
function sinceText(time) {
    return time ? ` since ${timeText(Date.parse(time))}` : '';
}
function sentence({ statement, since, url, remedy }, now) {
    const ago = since && now !== undefined ? ` (${age(now - Date.parse(since))})` : '';
    return `${statement}${sinceText(since)}${ago}${url && ` (${url})`}. ${remedy}`;
}
function explain(obstacle, label, { literal, url, now }) {
    if (obstacle.kind === 'held') {
        const description = describe(obstacle, label, literal);
        return { holder: description.holder, url: description.url, reason: sentence(description, now) };
    }
    if (obstacle.kind !== 'queued')
        return { holder: '', url: '', reason: obstacle.message(literal) };
    return {
        holder: (0,_locks_owner_js__WEBPACK_IMPORTED_MODULE_1__/* .ownerId */ .fj)({ kind: 'pull', number: obstacle.ahead }),
        url: `${url}/pull/${obstacle.ahead}`,
        reason: `Pull request #${obstacle.ahead} has waited longer for ${literal(label)}, and goes first.`,
    };
}


/***/ }),

/***/ 72006:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  f: () => (/* binding */ openSession)
});

// EXTERNAL MODULE: ./src/deploy/apply.js + 1 modules
var apply = __webpack_require__(27753);
// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(911);
// EXTERNAL MODULE: ./src/base/maps.js
var maps = __webpack_require__(49200);
// EXTERNAL MODULE: ./src/github/checks.js
var checks = __webpack_require__(23740);
// EXTERNAL MODULE: ./src/github/client.js + 1 modules
var github_client = __webpack_require__(60632);
// EXTERNAL MODULE: ./src/github/history.js
var github_history = __webpack_require__(28921);
// EXTERNAL MODULE: ./src/github/files.js
var files = __webpack_require__(4106);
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
                this.known.set(key, { value, age: isFinal(value) ? undefined : this.age });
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
// EXTERNAL MODULE: ./src/deploy/model/format.js
var format = __webpack_require__(34628);
// EXTERNAL MODULE: ./src/deploy/model/refs.js
var model_refs = __webpack_require__(13721);
// EXTERNAL MODULE: ./src/deploy/names.js
var names = __webpack_require__(2453);
// EXTERNAL MODULE: ./src/github/contents.js
var contents = __webpack_require__(65115);
// EXTERNAL MODULE: ./src/settings/config-file.js + 1 modules
var config_file = __webpack_require__(15056);
// EXTERNAL MODULE: ./src/deploy/model/policy.js
var policy = __webpack_require__(68953);
;// CONCATENATED MODULE: ./src/deploy/rules.js
// src/deploy/rules.ts







async function readRules(client, commit, localFile) {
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
        throw new policy/* RulesError */.mX(stop, error instanceof github_client/* ApiError */.hD ? undefined : error.message);
    }
}

;// CONCATENATED MODULE: ./src/deploy/observe.js
// src/deploy/observe.ts

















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
    constructor(caller, sources) {
        this.sources = sources;
        const { client, labelOf = () => undefined } = sources;
        this.refs = new refs/* Refs */.dz(client);
        this.files = new files/* Files */.s(client);
        this.facts = {
            ...{ caller, labelOf, checkout: sources.checkout && this.viewOf(sources.checkout) },
            now: () => client.clock.now(),
            defaultBranch: () => caller.event.payload.repository?.default_branch ??
                this.fixed('default', () => (0,github_pulls/* defaultBranch */.OR)(client, caller.event)),
            branches: () => this.heads().all,
            lockBranches: () => this.heads().locks,
            headOf: (branch) => this.moving(`head ${branch}`, async () => (await this.refs.read(`heads/${branch}`))?.sha),
            lock: (name, branch) => this.lock(name, branch),
            folders: () => [...this.listing().keys()].flatMap((ref) => /^zerv\/([^/]+)\/record$/.exec(ref)?.[1] ?? []),
            stateIn: (folder) => this.state(folder, this.listing().get((0,model_refs/* stateRef */.dZ)(folder))),
            stored: (name) => this.stored((0,names/* within */.ux)(name)),
            isLocal: (commit) => this.fixed(`local ${commit}`, () => Promise.resolve(Boolean(sources.localFile?.(commit, 'zerv.toml')))),
            rulesAt: (commit) => this.rules(commit),
            isWithin: (commit, newer) => commit === newer || this.fixed(`within ${commit} ${newer}`, () => (0,github_history/* isWithin */.U)(client, commit, newer)),
            commitNamed: (name) => this.fixed(`named ${name}`, () => (0,github_history/* commitNamed */.v)(client, name)),
            pull: (number) => this.pull(number),
            openPulls: (branch) => this.openPulls(branch),
            isApproved: (pull) => this.moving(`approved ${pull.number} ${pull.head}`, () => (0,reviews/* isApproved */.S)(client, pull)),
            checks: (sha, patterns) => this.checks(sha, patterns),
            run: (id) => this.moving(`run ${id}`, () => (0,runs/* readRun */.cI)(client, id), () => id === caller.run),
            jobs: (id) => this.moving(`jobs ${id}`, () => (0,runs/* readJobs */.RI)(client, id)),
            runReviews: (id) => this.moving(`reviews ${id}`, () => (0,runs/* readRunReviews */.lL)(client, id)),
            isPushRunning: (workflow, sha) => this.moving(`push ${workflow} ${sha}`, () => (0,runs/* isPushRunning */.u8)(client, workflow, sha)),
        };
    }
    ask(question, purpose = 'decision') {
        return this.cache.ask(() => ((this.purpose = purpose), question(this.facts)));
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
            this.written.set((0,model_refs/* folderOf */.yS)(stored.name), stored);
            this.cache.known.set(`record ${(0,model_refs/* folderOf */.yS)(stored.name)} ${stored.sha ?? ''}`, { value: stored.state });
            this.learnFrom(stored.state);
        }
    }
    couldNotWrite({ name, state }) {
        this.unsaved.set((0,model_refs/* folderOf */.yS)(name), state);
    }
    get undeclaredTip() {
        const heads = this.cache.known.get('heads')?.value;
        const branch = this.facts.caller.event.payload.repository?.default_branch ?? this.cache.known.get('default')?.value;
        const tip = typeof branch === 'string' ? heads?.all.get(branch) : undefined;
        return tip !== undefined && this.undeclared.has(tip) ? tip : undefined;
    }
    fixed(key, read) {
        return this.cache.get(key, read, () => true);
    }
    moving(key, read, isFinal = () => false) {
        const isListingNeeded = this.usesStates && (!this.written.size || this.asked.size > this.written.size);
        if (this.purpose === 'decision' && isListingNeeded && !this.cache.peek(key))
            this.listing();
        return this.cache.get(key, read, isFinal);
    }
    listing() {
        this.usesStates = true;
        const read = async () => {
            const refs = await this.refs.list(model_refs/* NAMESPACE */.CU);
            this.cache.age++;
            this.written.clear();
            return new Map([...refs].map(([ref, { sha }]) => [ref, sha]));
        };
        return this.cache.get('records', read, () => false);
    }
    heads() {
        return this.moving('heads', async () => {
            const all = new Map([...(await this.refs.list('heads/'))].map(([ref, { sha }]) => [ref.slice('heads/'.length), sha]));
            const locks = new Map();
            for (const [name, sha] of all)
                if ((0,names/* isLockBranch */.yj)(name))
                    (0,maps/* append */.BC)(locks, (0,names/* fold */.AU)(name.slice(0, -names/* LOCK_SUFFIX */.uB.length)), { name, sha });
            return { all, locks };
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
                return file
                    ? { file }
                    : { fault: text === undefined ? 'Its branch has no lock.json.' : 'Its lock.json is not valid.' };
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
            const state = (0,format/* parseState */.Bu)((await this.files.read(sha, `${folder}.json`, `the deployment state of ${(0,gathered.base_errors_quote)(folder)}`)) ?? '');
            if (state)
                this.learnFrom(state);
            else {
                this.sources.log.warn(`The deployment state at refs/${(0,model_refs/* stateRef */.dZ)(folder)} is damaged or of a later format than ${format/* FORMAT */.uB}, so of the default branch only its newest commit deploys there. Upgrade this action, or delete that ref to start afresh.`);
            }
            return state;
        });
    }
    learnFrom({ noRulesAt }) {
        if (noRulesAt !== undefined)
            this.undeclared.add(noRulesAt);
    }
    stored(name) {
        const folder = (0,model_refs/* folderOf */.yS)(name);
        this.asked.add(folder);
        const written = this.written.get(folder);
        if (written)
            return written;
        const listing = this.listing();
        const sha = listing.get((0,model_refs/* stateRef */.dZ)(folder));
        const stored = this.state(folder, sha);
        const { prefix, environment } = name;
        const state = this.unsaved.get(folder) ??
            stored ?? { format: format/* FORMAT */.uB, prefix, environment, serviceStates: [], pipelines: [] };
        const own = [...listing].filter(([ref]) => ref.startsWith(`${model_refs/* NAMESPACE */.CU}${folder}/started/`));
        const starts = own.flatMap(([ref, target]) => (0,model_refs/* parseStart */.oZ)(ref, target) ?? []);
        return { name, state, starts, sha, isUnreadable: sha !== undefined && !stored };
    }
    rules(commit) {
        if (this.undeclared.has(commit))
            return undefined;
        return this.fixed(`rules ${commit}`, async () => {
            const rules = await readRules(this.sources.client, commit, this.sources.localFile);
            if (!rules)
                this.undeclared.add(commit);
            return rules;
        });
    }
    checks(sha, patterns) {
        const key = JSON.stringify([sha, patterns]);
        if (this.passedChecks.has(key))
            return (0,required_checks/* evaluateChecks */.Jn)([], []);
        const result = (0,required_checks/* evaluateChecks */.Jn)(patterns, this.moving(`checks ${sha}`, () => (0,checks/* readChecks */.w)(this.sources.client, sha)));
        if (result.state === 'passed')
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


function warningOnce(log) {
    const said = new Set();
    return { ...log, warn: (text) => (said.size < said.add(text).size ? log.warn(text) : undefined) };
}
function openSession(given, labelOf) {
    const run = { ...given, labelOf, log: warningOnce(given.log) };
    const observer = new Observer(run, run);
    return { ...run, observer, writer: new apply/* Writer */.A(run.client, run.log, observer), dispatched: [] };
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
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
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
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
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
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60632);
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36731);
/* harmony import */ var _shapes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64319);
// src/github/tags.ts





const TagObject = valibot__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ object: _shapes_js__WEBPACK_IMPORTED_MODULE_3__/* .GitObject */ .Ks, message: valibot__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP()) });
const PERMISSION = `${_refs_js__WEBPACK_IMPORTED_MODULE_2__/* .WRITE */ .Cm} (and, if the commit's workflow files differ from the default branch's, to be an App token with the workflows permission, which permissions: cannot grant)`;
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
        const { sha } = await this.client.write({
            method: 'POST',
            path: 'git/tags',
            body: { tag: name, message: `${message.join('\n\n')}\n`, object: commit, type: 'commit' },
            reply: _shapes_js__WEBPACK_IMPORTED_MODULE_3__/* .Written */ .ye,
            retry: 'repeat',
            doing: `create the tag ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name)}`,
            needs: PERMISSION,
        });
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
        await this.client.write({
            method: 'PATCH',
            path: `git/refs/tags/${(0,_refs_js__WEBPACK_IMPORTED_MODULE_2__/* .encodePath */ .O0)(name)}`,
            body: { sha: commit, force: true },
            reply: valibot__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ object: _shapes_js__WEBPACK_IMPORTED_MODULE_3__/* .GitObject */ .Ks }),
            retry: 'repeat',
            doing: `move the annotated tag ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name)}`,
            needs: PERMISSION,
        });
        return 'forced';
    }
}


/***/ })

};
;