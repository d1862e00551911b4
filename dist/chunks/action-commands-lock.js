"use strict";
const require_core = require("../core.js");
const require_action_core = require("../action-core.js");
const require_connect = require("./github-connect.js");
const require_rules = require("./deploy-rules.js");
const require_pulls = require("./github-pulls.js");
const require_locks = require("./deploy-status-locks.js");
const require_superseded = require("./deploy-superseded.js");
const require_deploy_inputs = require("./action-deploy-inputs.js");
const require_libraries_actions_core = require("../libraries/actions-core.js");
async function recordOutcome(session, name, begun, result, lock) {
	const outcome = {
		...begun,
		result,
		run: session.run,
		at: new Date(session.client.clock.now()).toISOString()
	};
	let rounds = 0;
	let wasListed = false;
	return await session.records.update([name], (ledger, others) => {
		const starts = require_rules.startsOf(ledger, name).filter(({ ref }) => ref === begun.start || begun.earlier.includes(ref));
		const isListed = starts.some(({ ref }) => ref === begun.start);
		rounds++;
		if (wasListed && !isListed) return;
		wasListed = isListed;
		const slot = require_rules.slotOf(ledger, name);
		const isRepeat = require_rules.isSameCommit(slot.setback ?? slot.running, begun) && (slot.setback?.result ?? "success") === result;
		const abandoned = starts.filter(({ ref }) => ref !== begun.start);
		require_rules.noteOutcome(slot, outcome, abandoned);
		const pipeline = require_rules.pipelineFor(ledger, [name.service]);
		if (pipeline && result !== "cancelled" && !isRepeat) require_rules.noteProgress(pipeline, begun);
		others.push(...starts.map(({ ref, target }) => ({
			name: ref,
			before: target,
			after: require_connect.ABSENT
		})));
		if (lock && rounds === 1) others.push(require_rules.removalOf(lock));
	}) && rounds === 1;
}
async function endJobLock({ locks }, { name, owner }, known) {
	return known && await locks.store.remove([known]) || locks.giveUp(await locks.ownedBy([name], owner));
}
async function finish(run, ticket, result) {
	const { name, owner, deployment } = ticket;
	const session = require_rules.openSession(run);
	for (const [key, text] of ticket.files ?? []) session.files.known.set(key, text);
	const jobLock = owner.kind === "run" && ticket.lock !== void 0 ? {
		name,
		sha: ticket.lock
	} : void 0;
	let isDone = false;
	try {
		if (deployment) isDone = await recordOutcome(session, name, deployment, result, jobLock);
	} catch (error) {
		if (!(error instanceof require_connect.ApiError)) throw error;
		run.log.warn(`The record of ${require_core.quote(name.key)} could not be written, so later runs will know less. ${error.message}`);
	}
	if (owner.kind === "run") {
		if (isDone || await endJobLock(session, ticket, jobLock)) run.log.info(`Released ${require_core.quote(name.key)}.`);
		if (!isDone) session.records.forget();
	}
	await require_rules.handOver(session, [name], "passing", result === "cancelled" ? deployment : void 0);
	const pull = owner.kind === "pull" && deployment ? owner.number : void 0;
	require_rules.noteNews(session, name, [pull]);
	await require_rules.refreshComments(session, pull);
}
function plannedServices({ run }, { record }) {
	return record.slots.flatMap(({ service, offers }) => offers?.some((offer) => offer.run === run) ? service : []);
}
async function otherLabel(session, { name, label }, { owner }) {
	if (owner.kind !== "pull") return void 0;
	const pull = await session.lookups.pull(owner.number);
	if (!pull.isOpen || require_pulls.carries(pull, label)) return void 0;
	const [lock] = await session.locks.ownedBy([name], owner);
	const planned = lock?.file?.owner?.kind === "pull" ? lock.file.owner.label : void 0;
	if (planned === void 0 || !require_pulls.carries(pull, planned)) return void 0;
	return {
		text: `plan took ${require_core.quote(name.key)} for the label ${require_core.quote(planned)}, and lock looks for ${require_core.quote(label)}. Give both the same label-prefix.`,
		isFatal: true
	};
}
function missingRollback({ name, isRollback }, offer) {
	if (offer.source !== "rollback" || isRollback) return void 0;
	return {
		text: `plan rolls ${require_core.quote(name.key)} back, and lock does not. Give both the same rollback.`,
		isFatal: true
	};
}
function otherService(session, ledger, name) {
	const planned = plannedServices(session, ledger);
	if (!planned.length || name.service && !planned.includes("")) return void 0;
	const environment = require_core.quote(ledger.name.key);
	return {
		text: name.service ? `plan gave out all of ${environment}, and lock takes only its service ${require_core.quote(name.service)}. Give plan the input services, or lock no service.` : `plan gave out services of ${environment}, and lock takes the whole environment. Give lock the input service, from plan's deployments.`,
		isFatal: !name.service && require_rules.pipelineFor(ledger, planned)?.handOver === true
	};
}
async function otherPrefix(session, name) {
	const mayBeNamesake = (folder) => folder !== require_rules.folderOf(name) && folder.endsWith(require_rules.segment(name.environment));
	for (const other of await session.records.environments(mayBeNamesake)) {
		const ledger = await session.records.read(other);
		const planned = plannedServices(session, ledger);
		if (!require_rules.isSameName(other.environment, name.environment) || !planned.length) continue;
		return {
			text: `plan has the lock-prefix ${require_core.quote(other.prefix)}, and lock has ${require_core.quote(name.prefix)}, so they use different locks. Give both the same lock-prefix.`,
			isFatal: require_rules.pipelineFor(ledger, planned)?.handOver === true
		};
	}
}
async function findMismatch(session, asker, subject) {
	const { name } = asker;
	const ledger = await session.records.read(name);
	const offer = require_rules.slotOf(ledger, name).offers?.find(({ run }) => run === session.run);
	if (offer) return missingRollback(asker, offer) ?? otherLabel(session, asker, subject);
	if (require_rules.pipelineFor(ledger, [name.service])) return void 0;
	return otherService(session, ledger, name) ?? otherPrefix(session, name);
}
async function checkAgreement(session, asker, subject) {
	const mismatch = subject.commit && await findMismatch(session, asker, subject);
	if (mismatch?.isFatal) throw new require_core.ZervError(mismatch.text);
	if (mismatch) session.log.warn(mismatch.text);
}
function forPull(number, sha) {
	return {
		owner: {
			kind: "pull",
			number
		},
		commit: sha === void 0 ? void 0 : {
			sha,
			source: number
		}
	};
}
async function forDispatch(session, asker, branch) {
	const { lookups, records, event, workflow } = session;
	const pipeline = require_rules.pipelineFor(await records.read(asker.name), [asker.name.service]);
	const handsOver = pipeline?.handOver === true;
	const listing = lookups.openPulls(branch);
	const pulls = await (handsOver ? listing : require_rules.orElse(listing, []));
	const pull = pulls.find((candidate) => require_pulls.carries(candidate, asker.label)) ?? (handsOver || asker.isRollback ? pulls[0] : void 0);
	if (pull) return forPull(pull.number, event.sha);
	if (!handsOver || asker.isRollback || (workflow ?? pipeline.workflow) !== pipeline.workflow) return void 0;
	const lapse = (literal) => `The branch ${literal(branch)} has no open pull request. Open one, with the label ${literal(asker.label)}.`;
	return {
		owner: asker.job,
		lapse
	};
}
async function subjectOf(session, asker) {
	const { event, lookups } = session;
	const { named, job, isRollback } = asker;
	const given = event.payload.pull_request;
	if (given && (!named || named.kind === "pull" && named.number === given.number)) return forPull(given.number, given.head?.sha);
	if (named) return { owner: named };
	const { branch, sha } = event;
	const isDefault = branch !== void 0 && branch === await lookups.defaultBranch();
	const dispatched = require_superseded.isDispatch(session) && branch !== void 0 && !isDefault && await forDispatch(session, asker, branch);
	if (dispatched) return dispatched;
	if (sha === void 0) return { owner: job };
	const tip = isDefault ? sha : await lookups.tip();
	const isOnDefault = tip !== void 0 && await lookups.isWithin(sha, tip) === true;
	return {
		owner: job,
		commit: {
			sha,
			source: isRollback ? "rollback" : isOnDefault ? "default" : "other"
		},
		isOnDefault
	};
}
const FIRST_PAUSE = 1;
const LONGEST_PAUSE = 60;
var Locker = class {
	session;
	request;
	subject;
	constructor(session, request, subject) {
		this.session = session;
		this.request = request;
		this.subject = subject;
	}
	async lock() {
		const { session, request } = this;
		const { clock } = session.client;
		const end = clock.now() + request.waitSeconds * 1e3;
		for (let pause = FIRST_PAUSE;; pause = Math.min(pause * 1.5, LONGEST_PAUSE)) {
			const result = await this.tryOnce();
			if ("held" in result) {
				await this.begin(result);
				return { owner: this.subject.owner };
			}
			const { obstacle } = result;
			const left = end - clock.now();
			if (left <= 0 || obstacle.kind !== "held" && obstacle.kind !== "queued") {
				await this.turnAway(obstacle);
				return result;
			}
			const why = obstacle.kind === "held" ? require_rules.describe(obstacle, request.label, require_core.quote).statement : require_rules.explain(obstacle, request.label, {
				literal: require_core.quote,
				url: session.url
			}).reason.replace(/\.$/, "");
			session.log.info(`Waiting: ${why}; ${Math.ceil(left / 1e3)} s left.`);
			await clock.sleep(Math.min(left, pause * 1e3 * (.75 + clock.random() / 2)));
			session.lookups.forget();
			session.liveness.forget();
			session.records.forget();
		}
	}
	async tryOnce() {
		const { session, request, subject } = this;
		const { locks, records, lookups } = session;
		const { name } = request;
		const { owner } = subject;
		const claim = await this.claim();
		if (request.force) return require_locks.freeze(session, name, claim);
		const obstacle = await this.refusal() ?? await this.inTheWay();
		if (obstacle) return { obstacle };
		if (owner.kind === "run") request.remember({
			name,
			owner
		});
		const result = await locks.acquire([name], claim);
		require_rules.noteNews(session, name, result.ousted.map(require_rules.pullOwning));
		if ("blocker" in result) {
			if (owner.kind === "pull") await this.giveBack(owner.number);
			return { obstacle: require_rules.heldBy(result.blocker) };
		}
		if (!result.isNew || owner.kind === "name") return result;
		records.forget();
		if (owner.kind === "pull") await lookups.freshPull(owner.number);
		const late = await this.refusal();
		if (!late) return result;
		if (owner.kind !== "pull") await locks.giveUp(result.held);
		else if (late.kind === "refused") await this.giveBack(owner.number);
		records.forget();
		return { obstacle: late };
	}
	async giveBack(number) {
		const { locks, liveness, lookups, records } = this.session;
		lookups.forgetPull(number);
		await locks.release([this.request.name], {
			kind: "pull",
			number
		}, async (lock) => {
			await liveness.pullOf(lock, number);
			records.forget();
			return { isGone: (await this.refusal())?.kind === "refused" };
		});
	}
	async claim() {
		const { session, request } = this;
		const { name, label, allowedBranches, note } = request;
		const { owner, commit } = this.subject;
		const { event, lookups } = session;
		const pull = owner.kind === "pull" ? await lookups.pull(owner.number) : void 0;
		if (pull?.isFork) throw new require_core.ZervError(require_superseded.FORK);
		const branch = pull?.branch ?? event.payload.pull_request?.head?.ref ?? event.branch ?? event.tag ?? "";
		const words = require_rules.branchRefusal(allowedBranches, name.environment, branch);
		if (words) {
			if (!(!pull && !event.payload.pull_request && event.branch === await lookups.defaultBranch() || commit?.source === "rollback" && this.subject.isOnDefault)) throw new require_core.ZervError(words(require_core.quote));
		}
		if (pull) return require_rules.pullClaim(session, pull, label, note);
		return {
			owner,
			branch,
			note,
			actor: session.actor,
			url: require_rules.runUrl(session, session.run)
		};
	}
	async refusal() {
		const { session, request } = this;
		const { name, label } = request;
		const { owner, commit, lapse } = this.subject;
		if (lapse) return require_rules.refused(lapse);
		if (owner.kind !== "pull") {
			if (commit?.source === "rollback") return require_superseded.outdatedRollback(session, name, commit.sha);
			if (commit?.source !== "default") return void 0;
			return require_superseded.supersededOnDefault(session, await session.records.read(name), name, commit.sha);
		}
		const pull = await session.lookups.pull(owner.number);
		if (!require_pulls.carries(pull, label)) return require_rules.refused((literal) => {
			const fix = pull.isOpen ? `does not have the label ${literal(label)}. Add it` : "is closed. Reopen it";
			return `Pull request #${pull.number} ${fix} to deploy to ${literal(name.environment)}.`;
		});
		const ledger = await session.records.read(name);
		const slot = require_rules.slotOf(ledger, name);
		const asksAgain = require_superseded.asksFor(session, label) && require_rules.isAfterEviction(slot, pull.number, session.run);
		if (require_rules.evictionOf(slot, pull.number) && !asksAgain) return require_rules.refused(require_rules.forcedOut(label));
		const superseded = commit && require_superseded.supersededInPull(pull, commit.sha);
		if (superseded) return superseded;
		const require$1 = require_rules.offerOf(slot, {
			sha: pull.head,
			source: pull.number
		})?.run === session.run ? [] : require_rules.pipelineFor(ledger, [name.service])?.require ?? [];
		const words = await require_rules.pullRefusal(session, pull, name.environment, { require: require$1 });
		return words && require_rules.refused(words);
	}
	async inTheWay() {
		const { session } = this;
		const { name } = this.request;
		const { owner } = this.subject;
		if (owner.kind === "pull") {
			const ledger = await session.records.read(name);
			return await require_rules.obstacleFor(session, ledger, [name], owner.number) ?? this.lostPackage(ledger, owner);
		}
		const blocker = await session.locks.findBlocker([name], owner);
		return blocker && require_rules.heldBy(blocker);
	}
	async lostPackage(ledger, owner) {
		const { name } = this.request;
		const pipeline = require_rules.pipelineFor(ledger, [name.service]);
		if (!pipeline?.byPackage || !pipeline.handOver) return void 0;
		if ((await this.session.locks.ownedBy([name], owner)).some(({ file }) => !file?.isContested)) return void 0;
		return require_rules.refused((literal) => `This pull request does not hold ${literal(name.key)} now. Re-run all jobs, so that plan asks for it.`);
	}
	async begin({ held: [lock], isNew }) {
		const { session, request } = this;
		const { name } = request;
		const { owner, commit } = this.subject;
		const { records, lookups } = session;
		if (!lock || owner.kind === "name") {
			await require_rules.orElse(require_locks.warnIfUnknown(session, name), void 0);
			if (isNew) await require_rules.orElse(require_locks.noteConcerned(session, name), void 0);
			return;
		}
		const ticket = {
			name,
			owner,
			lock: lock.sha
		};
		request.remember(ticket);
		if (!commit) return;
		await records.update([name], async (ledger) => {
			const slot = require_rules.slotOf(ledger, name);
			if (commit.source === "rollback") require_rules.noteRollback(slot, commit.sha, await lookups.tip());
			if (owner.kind !== "pull") return;
			require_rules.readmit(slot, owner.number);
			const pipeline = require_rules.pipelineFor(ledger, [name.service]);
			const waiter = {
				pull: owner.number,
				services: [name.service]
			};
			if (pipeline?.services.length === 1) await require_rules.keepPlace(session, pipeline, [name], waiter, "granted");
		});
		const ledger = await records.read(name);
		const version = request.version ?? require_rules.versionOf(require_rules.slotOf(ledger, name), commit);
		const start = require_rules.startRef(name, session, commit.source, commit.sha);
		const earlier = require_rules.startsOf(ledger, name).flatMap(({ ref }) => ref === start ? [] : ref);
		request.remember({
			...ticket,
			deployment: {
				...commit,
				version,
				start,
				earlier
			},
			files: [...session.files.known]
		});
		await records.start(name, start, lock.sha);
	}
	async turnAway(obstacle) {
		const { session } = this;
		const { name } = this.request;
		const { owner, commit } = this.subject;
		const { records, lookups } = session;
		if (owner.kind === "name" || !require_rules.pipelineFor(await records.read(name), [name.service])?.handOver) return;
		const isBlocked = obstacle.kind === "held" || obstacle.kind === "queued";
		await records.update([name], async (ledger) => {
			const pipeline = require_rules.pipelineFor(ledger, [name.service]);
			require_rules.noteTurnedAway(require_rules.slotOf(ledger, name), session.run);
			if (!pipeline || !isBlocked) return;
			if (commit?.source === "default" && commit.sha === await lookups.tip()) require_rules.notePlanned(pipeline, commit.sha);
			if (owner.kind !== "pull" || pipeline.queue.some(({ pull }) => pull === owner.number)) return;
			if (!await require_rules.holdsAll(session, [name], owner.number)) require_rules.enqueue(pipeline, {
				pull: owner.number,
				services: [name.service]
			});
		});
		if (isBlocked && owner.kind === "pull") require_rules.noteNews(session, name, [owner.number]);
		lookups.forgetBranches();
		await require_rules.handOver(session, [name], "passing");
	}
};
async function lock$1(run, request) {
	require_superseded.refuseFork(run);
	const session = require_rules.openSession(run, () => request.label);
	const subject = await subjectOf(session, request);
	await checkAgreement(session, request, subject);
	const result = await new Locker(session, request, subject).lock();
	await require_rules.refreshComments(session);
	return result;
}
async function tolerating({ log }, work) {
	try {
		await work();
	} catch (error) {
		if (!(error instanceof require_connect.ApiError)) throw error;
		log.warn(error.message);
	}
}
async function noteEvictions(session, name, locks) {
	const pulls = [];
	for (const lock of locks) {
		const pull = require_rules.pullOwning(lock);
		if (pull !== void 0 && !(await session.locks.judge(lock)).isGone) pulls.push(pull);
	}
	await session.records.update(pulls.length ? [name] : [], (ledger) => {
		const pipeline = require_rules.pipelineFor(ledger, [name.service]);
		for (const pull of pulls) {
			require_rules.evict(require_rules.slotOf(ledger, name), pull, session.run);
			if (pipeline) require_rules.dequeue(pipeline, pull);
		}
	});
}
async function warnOfFreezes(session, name, released) {
	const environments = require_rules.isGlobal(name) ? [] : [name.environment];
	const scope = {
		prefix: name.prefix,
		labelPrefix: "",
		environments,
		services: name.service ? [name.service] : []
	};
	for (const lock of await require_locks.locksIn(session, scope)) {
		if (!require_rules.isFreeze(lock) || released.some(({ sha }) => sha === lock.sha)) continue;
		session.log.warn(`Still frozen: ${require_rules.sentence(require_rules.describe({ lock }, void 0, require_core.quote), session.client.clock.now())}`);
	}
}
async function unlock$1(run, { name, owner, isStrict }) {
	require_superseded.refuseFork(run);
	const session = require_rules.openSession(run);
	const { woken, locks, records } = session;
	const found = await locks.store.named(name);
	const ours = found.filter((lock) => owner === "anyone" || require_rules.isOwnedBy(lock, owner));
	const [other] = found;
	if (owner !== "anyone" && other && !ours.length) {
		const holding = require_rules.describe({
			lock: other,
			why: other.fault
		}, void 0, require_core.quote);
		const message = `Not released for ${require_core.quote(require_rules.ownerId(owner))}: ${require_rules.sentence(holding, run.client.clock.now())}`;
		if (isStrict || !other.file) throw new require_core.ZervError(message);
		run.log.info(message);
	}
	if (owner === "anyone") await tolerating(session, () => noteEvictions(session, name, ours));
	const isReleased = await locks.giveUp(ours);
	if (isReleased && (owner === "anyone" || owner.kind !== "run")) {
		await tolerating(session, async () => {
			records.forget();
			require_rules.noteNews(session, name, ours.map(require_rules.pullOwning));
			await require_rules.handOver(session, await require_locks.environmentsUnder(session, name), "freed");
			await require_locks.noteConcerned(session, name);
		});
		await require_rules.refreshComments(session);
	}
	if (owner === "anyone" || owner.kind === "name") await tolerating(session, () => warnOfFreezes(session, name, ours));
	return {
		isReleased,
		woken
	};
}
const LONGEST_STATE = 16e3;
function remember(ticket) {
	const whole = JSON.stringify(ticket);
	require_libraries_actions_core.saveState("lock", whole.length > LONGEST_STATE ? {
		...ticket,
		files: void 0
	} : whole);
	if (ticket.owner.kind === "run") require_libraries_actions_core.exportVariable(require_deploy_inputs.JOB_TOKEN, ticket.owner.token);
}
async function lock(host) {
	const inputs = await require_action_core.readInputs("lock");
	const named = inputs.owner === void 0 ? void 0 : require_rules.namedOwner(inputs.owner);
	const isFreeze = named?.kind === "name";
	const name = require_deploy_inputs.oneLock(inputs, isFreeze);
	if (inputs.force && !isFreeze) require_action_core.log.warn("force is ignored: only a freeze may take a held environment. Give it an owner.");
	const label = inputs.labelPrefix + name.environment;
	const { allowedBranches } = require_deploy_inputs.rules(inputs).get(require_rules.fold(name.environment)) ?? {};
	const run = require_deploy_inputs.currentRun(host, inputs.waitSeconds);
	const result = await lock$1(run, {
		name,
		label,
		named,
		allowedBranches,
		remember,
		job: require_deploy_inputs.currentJob(run),
		note: inputs.reason,
		waitSeconds: inputs.waitSeconds,
		force: inputs.force && isFreeze,
		isRollback: require_rules.includesName(inputs.rollback ?? [], name.environment),
		version: inputs.version
	}).catch((error) => {
		require_action_core.setOutputs({ acquired: false });
		throw error;
	});
	if ("owner" in result) {
		const holder = require_rules.ownerId(result.owner);
		require_action_core.setOutputs({
			acquired: true,
			holder
		});
		require_action_core.log.info(`Locked ${require_core.quote(name.key)} for ${holder}.`);
		require_action_core.writeSummary(() => `Locked ${require_action_core.code(name.key)} for ${require_action_core.code(holder)}.`);
		return;
	}
	const { holder, reason } = require_rules.explain(result.obstacle, label, {
		literal: require_core.quote,
		url: run.url,
		now: Date.now()
	});
	const heading = inputs.ifBlocked === "skip" ? "Skipped" : "Blocked";
	require_action_core.setOutputs({
		acquired: false,
		holder
	});
	require_action_core.writeSummary(() => `${heading}: ${require_rules.explain(result.obstacle, label, {
		literal: require_action_core.code,
		url: run.url
	}).reason}`);
	const message = isFreeze ? `${reason} To freeze it all the same, give force: true.` : reason;
	if (inputs.ifBlocked === "fail") throw new require_core.ZervError(message);
	require_action_core.log[inputs.rollback?.length || isFreeze ? "warn" : "info"](`${heading}: ${message}`);
}
function implicitOwner(run) {
	const number = run.event.payload.pull_request?.number;
	return number === void 0 ? require_deploy_inputs.currentJob(run) : {
		kind: "pull",
		number
	};
}
async function unlock(host) {
	const inputs = await require_action_core.readInputs("unlock");
	const name = require_deploy_inputs.oneLock(inputs, inputs.force || inputs.owner !== void 0);
	const run = require_deploy_inputs.currentRun(host);
	const isNamed = inputs.owner !== void 0;
	const owner = inputs.force ? "anyone" : inputs.owner === void 0 ? implicitOwner(run) : require_rules.namedOwner(inputs.owner);
	const isStrict = isNamed || !run.event.payload.pull_request;
	const { isReleased, woken } = await unlock$1(run, {
		name,
		owner,
		isStrict
	});
	require_action_core.setOutputs({
		released: isReleased ? [name.environment] : [],
		woken
	});
	require_action_core.log.info(isReleased ? `Released ${require_core.quote(name.key)}.` : `Nothing to release for ${require_core.quote(name.key)}.`);
}
async function releaseJobLock(host) {
	const status = require_action_core.inputText("job-status")?.toLowerCase();
	const result = status === "failure" || status === "cancelled" ? status : "success";
	await finish(require_deploy_inputs.currentRun(host), JSON.parse(process.env.STATE_lock ?? ""), result);
}
exports.lock = lock;
exports.releaseJobLock = releaseJobLock;
exports.unlock = unlock;
