"use strict";
exports.id = 142;
exports.ids = [142];
exports.modules = {

/***/ 9142:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  lock: () => (/* binding */ lock_lock),
  releaseJobLock: () => (/* binding */ releaseJobLock),
  unlock: () => (/* binding */ lock_unlock)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./.cache/compiled/base/errors.js
var errors = __webpack_require__(5791);
// EXTERNAL MODULE: ./.cache/compiled/base/markdown.js
var markdown = __webpack_require__(9609);
// EXTERNAL MODULE: ./.cache/compiled/deploy/describe.js
var describe = __webpack_require__(2255);
// EXTERNAL MODULE: ./.cache/compiled/github/pulls.js
var pulls = __webpack_require__(8300);
// EXTERNAL MODULE: ./.cache/compiled/deploy/context.js + 1 modules
var context = __webpack_require__(5433);
// EXTERNAL MODULE: ./.cache/compiled/deploy/names.js
var names = __webpack_require__(9884);
// EXTERNAL MODULE: ./.cache/compiled/deploy/owner.js
var deploy_owner = __webpack_require__(9587);
// EXTERNAL MODULE: ./.cache/compiled/deploy/protocol.js + 2 modules
var protocol = __webpack_require__(5636);
;// CONCATENATED MODULE: ./.cache/compiled/deploy/lock.js







function refuseFork({ event, client }) {
    const pull = event.payload.pull_request;
    if (pull && (0,pulls/* isFromFork */.ty)(pull, client.repository))
        throw new errors/* ZervError */.a$(context/* FORK */.P3);
}
/** Checks the right to ask, from the live state. */
async function claimFor(run, { name, label, allowed, owner, note }) {
    const { event, client } = run;
    if (owner.kind === 'pull') {
        const pull = await (0,pulls/* readPull */.Es)(client, owner.number);
        if (pull.isFork)
            throw new errors/* ZervError */.a$(context/* FORK */.P3);
        if (!(0,pulls/* carries */.ED)(pull, label)) {
            const fix = pull.isOpen ? `does not have the label ${(0,errors/* quote */.hD)(label)}. Add it` : 'is closed. Reopen it';
            throw new errors/* ZervError */.a$(`Pull request #${pull.number} ${fix} to deploy to ${(0,errors/* quote */.hD)(name.environment)}.`);
        }
        const refusal = (0,context/* branchRefusal */.$m)(allowed, name.environment, pull.branch);
        if (refusal)
            throw new errors/* ZervError */.a$(refusal);
        return (0,context/* pullClaim */.OL)(run, pull, label, note);
    }
    const pull = event.payload.pull_request;
    const branch = pull?.head?.ref ?? event.branch ?? event.tag ?? '';
    const refusal = (0,context/* branchRefusal */.$m)(allowed, name.environment, branch);
    if (refusal && (pull || event.branch !== (await (0,pulls/* defaultBranch */.OR)(client, event))))
        throw new errors/* ZervError */.a$(refusal);
    return { owner, branch, note, actor: run.actor, url: `${run.url}/actions/runs/${run.id}` };
}
async function tryOnce(run, request) {
    const locks = (0,context/* locksFor */.Qu)(run, () => request.label);
    const claim = await claimFor(run, request);
    const global = await locks.store.read(names/* GLOBAL */.M_);
    if (global)
        return { blocker: { lock: global } };
    const result = await locks.acquire(request.name, claim, await locks.store.read(request.name));
    // A label removed while we wrote has had its event already, and nobody else would come to release this lock.
    if ('held' in result && result.isNew && claim.owner.kind === 'pull' && (await locks.judge(result.held)).isGone) {
        await locks.release(result.held, locks.judge);
        return tryOnce(run, request);
    }
    return result;
}
/** Seconds between looks. At the longest, an hour's wait uses about a quarter of GITHUB_TOKEN's hourly requests. */
const FIRST_PAUSE = 1;
const LONGEST_PAUSE = 60;
/** Takes the lock, or says who has it once the wait is over. */
async function lock(run, request) {
    refuseFork(run);
    const { clock } = run.client;
    const end = clock.now() + request.waitSeconds * 1000;
    for (let pause = FIRST_PAUSE;; pause = Math.min(pause * 1.5, LONGEST_PAUSE)) {
        const result = await tryOnce(run, request);
        const left = end - clock.now();
        if ('held' in result || left <= 0)
            return result;
        const { statement } = (0,describe/* describe */.q)(result.blocker, request.label, errors/* quote */.hD);
        run.log.info(`Waiting: ${statement}; ${Math.ceil(left / 1000)} s left.`);
        await clock.sleep(Math.min(left, pause * 1000 * (0.75 + clock.random() / 2)));
    }
}
/** True if this call released the lock. `owner` is undefined for force. */
async function unlock(run, name, owner, onMismatch) {
    refuseFork(run);
    const locks = (0,context/* locksFor */.Qu)(run, () => undefined);
    const found = await locks.store.read(name);
    if (!found)
        return false;
    if (!owner || (0,protocol/* isOwnedBy */.D)(found, owner))
        return locks.giveUp(found);
    const holding = (0,describe/* describe */.q)({ lock: found, why: found.fault }, undefined, errors/* quote */.hD);
    const message = `Not released for ${(0,errors/* quote */.hD)((0,deploy_owner/* ownerId */.fj)(owner))}: ${(0,describe/* sentence */.e)(holding, run.client.clock.now())}`;
    if (onMismatch === 'fail' || !found.file)
        throw new errors/* ZervError */.a$(message);
    run.log.info(message);
    return false;
}
/** Ends a job's lock. With the SHA that the job wrote, a lagging read cannot make it look released already. */
async function endJobLock(run, name, owner, sha) {
    const locks = (0,context/* locksFor */.Qu)(run, () => undefined);
    if (sha && (await locks.store.remove({ name, sha })))
        return true;
    const found = await locks.store.read(name);
    return found !== undefined && (0,protocol/* isOwnedBy */.D)(found, owner) && locks.giveUp(found);
}

// EXTERNAL MODULE: ./.cache/compiled/action/deploy-inputs.js
var deploy_inputs = __webpack_require__(2498);
// EXTERNAL MODULE: ./.cache/compiled/action/inputs.js
var inputs = __webpack_require__(5540);
// EXTERNAL MODULE: ./.cache/compiled/action/runner.js + 4 modules
var runner = __webpack_require__(2567);
;// CONCATENATED MODULE: ./.cache/compiled/action/commands/lock.js









/** Set for the later steps of this job alone, which is how they know its locks from those of another matrix leg. */
const JOB_TOKEN = 'ZERV_JOB_ID';
function ownerOf(run) {
    const name = (0,inputs/* text */.Qq)('owner');
    if (name !== undefined)
        return (0,deploy_owner/* namedOwner */.Dv)(name);
    const number = run.event.payload.pull_request?.number;
    if (number !== undefined)
        return { kind: 'pull', number };
    const { GITHUB_JOB: job = 'job', [JOB_TOKEN]: token } = process.env;
    return { kind: 'run', run: run.id, attempt: run.attempt, job, token: token || (0,external_node_crypto_.randomUUID)() };
}
async function lock_lock(host) {
    const name = (0,deploy_inputs/* oneLock */.cj)();
    const waitSeconds = (0,inputs/* wholeNumber */.rD)('wait-seconds');
    const label = (0,deploy_inputs/* labelPrefix */.Tb)() + name.environment;
    const request = { name, label, waitSeconds, allowed: await (0,deploy_inputs/* allowedBranches */.p7)(), note: (0,inputs/* text */.Qq)('reason') };
    const run = (0,deploy_inputs/* currentRun */.xh)(host, waitSeconds);
    const owner = ownerOf(run);
    if (owner.kind === 'run') {
        // Saved before the first write, which may succeed even if this step never learns of it.
        (0,runner/* saveState */.LZ)('lock', { name, owner });
        (0,runner/* exportVariable */.dN)(JOB_TOKEN, owner.token);
    }
    const result = await lock(run, { ...request, owner }).catch((error) => {
        (0,runner/* setOutputs */.n0)({ acquired: false });
        throw error;
    });
    if ('blocker' in result) {
        const holding = (0,describe/* describe */.q)(result.blocker, label, errors/* quote */.hD);
        (0,runner/* setOutputs */.n0)({ acquired: false, holder: holding.holder });
        (0,runner/* writeSummary */.Sy)(() => `Blocked: ${(0,describe/* sentence */.e)((0,describe/* describe */.q)(result.blocker, label, markdown/* code */.aY))}`);
        throw new errors/* ZervError */.a$((0,describe/* sentence */.e)(holding, Date.now()));
    }
    if (owner.kind === 'run')
        (0,runner/* saveState */.LZ)('sha', result.held.sha);
    (0,runner/* setOutputs */.n0)({ acquired: true, holder: (0,deploy_owner/* ownerId */.fj)(owner) });
    runner/* log */.Rm.info(`Locked ${(0,errors/* quote */.hD)(name.key)} for ${(0,deploy_owner/* ownerId */.fj)(owner)}.`);
    (0,runner/* writeSummary */.Sy)(() => `Locked ${(0,markdown/* code */.aY)(name.key)} for ${(0,markdown/* code */.aY)((0,deploy_owner/* ownerId */.fj)(owner))}.`);
}
async function lock_unlock(host) {
    const name = (0,deploy_inputs/* oneLock */.cj)();
    const force = (0,inputs/* flag */.Jt)('force', 'false');
    const run = (0,deploy_inputs/* currentRun */.xh)(host);
    const owner = force ? undefined : ownerOf(run);
    // A closing pull request tries every environment, and most are not its own.
    const isRoutine = owner?.kind === 'pull' && (0,inputs/* text */.Qq)('owner') === undefined;
    const released = await unlock(run, name, owner, isRoutine ? 'pass' : 'fail');
    (0,runner/* setOutputs */.n0)({ released: released ? [name.environment] : [] });
    runner/* log */.Rm.info(released ? `Released ${(0,errors/* quote */.hD)(name.key)}.` : `Nothing to release for ${(0,errors/* quote */.hD)(name.key)}.`);
}
async function releaseJobLock(host) {
    const { name, owner } = JSON.parse(process.env.STATE_lock ?? '');
    if (await endJobLock((0,deploy_inputs/* currentRun */.xh)(host), name, owner, process.env.STATE_sha))
        runner/* log */.Rm.info(`Released ${(0,errors/* quote */.hD)(name.key)}.`);
}


/***/ })

};
;