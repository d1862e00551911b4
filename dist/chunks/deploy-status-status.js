"use strict";
const require_core = require("../core.js");
const require_action_core = require("../action-core.js");
const require_rules = require("./deploy-rules.js");
const require_pulls = require("./github-pulls.js");
const require_locks = require("./deploy-status-locks.js");
function lockList({ locks }, now) {
	return locks.map((entry) => {
		const { environment, service, branch } = entry.lock.name;
		const holding = require_rules.describe(entry, entry.label, require_core.quote);
		const { holder, url, since = "" } = holding;
		return {
			environment,
			service,
			branch,
			holder,
			url,
			since,
			stale: entry.isStale,
			reason: require_rules.sentence(holding, now)
		};
	});
}
function resultOf({ begun, slot }) {
	if (begun) return begun.isLive ? "deploying" : "interrupted";
	return slot.setback?.result ?? (slot.running ? "success" : "");
}
function sourceId(source) {
	if (typeof source === "number") return `refs/pull/${source}/merge`;
	return source === "default" ? "default-branch" : source ?? "";
}
function environmentList({ services }) {
	return services.map((state) => {
		const { name, slot, blocker, waiting, drift = "" } = state;
		const { version = "", sha = "", source } = slot.running ?? {};
		const holder = blocker ? require_rules.describe(blocker, void 0, require_core.quote).holder : "";
		const { environment, service } = name;
		return {
			environment,
			service,
			version,
			sha,
			source: sourceId(source),
			result: resultOf(state),
			holder,
			waiting,
			drift
		};
	});
}
const COLUMNS = [
	"Environment",
	"Version",
	"Commit",
	"From",
	"Last deployment",
	"Holder",
	"Waiting",
	"Drift"
];
function rowsOf({ services }, literal) {
	return services.map((state) => {
		const { name, slot, blocker, waiting, drift = "" } = state;
		const { version, sha = "", source } = slot.running ?? {};
		const pull = blocker && require_rules.pullOwning(blocker.lock);
		return [
			literal(name.key),
			version ? literal(version) : "",
			require_core.short(sha),
			typeof source === "number" ? `#${source}` : sourceId(source).replace("-", " "),
			resultOf(state),
			pull ? `#${pull}` : blocker ? literal(require_rules.describe(blocker, void 0, literal).holder) : "",
			waiting.map((number) => `#${number}`).join(", "),
			drift
		];
	});
}
function statusMarkdown(status) {
	const { locks, released, services } = status;
	const rows = [...locks.map((entry) => [
		require_action_core.code(entry.lock.name.key),
		entry.isStale ? "Stale" : "Held",
		require_rules.sentence(require_rules.describe(entry, entry.label, require_action_core.code))
	]), ...released.map((environment) => [
		require_action_core.code(environment),
		"Unlocked",
		"Its owner was gone."
	])];
	return [
		...services.length ? ["### Environments", require_action_core.table(COLUMNS, rowsOf(status, require_action_core.code))] : [],
		"### Locks",
		rows.length ? require_action_core.table([
			"Lock",
			"State",
			"Details"
		], rows) : "Nothing is locked."
	].join("\n\n");
}
async function releaseStale(session, locks) {
	const released = new Set();
	const done = new Set();
	for (const lock of locks) {
		const { name } = lock;
		const owner = lock.file?.owner;
		const environment = require_rules.fold(require_rules.within(name).key);
		const group = owner && `${environment} ${require_rules.ownerId(owner)} ${owner.kind === "run" ? owner.token : ""}`;
		if (!group || done.has(group) || !(await session.locks.judge(lock)).isGone) continue;
		done.add(group);
		const stale = [];
		for (const other of locks) if (require_rules.fold(require_rules.within(other.name).key) === environment && (await session.locks.judge(other)).isGone) stale.push(other.name);
		if (!await session.locks.release([...new Map(stale.map((each) => [require_rules.fold(each.key), each])).values()], owner)) continue;
		released.add(name.environment);
		require_rules.noteNews(session, name, [require_rules.pullOwning(lock)]);
	}
	return [...released];
}
async function isUnseen(session, ledger, pipeline, pull) {
	const { number, head } = pull;
	const waiter = pipeline.queue.find((each) => each.pull === number);
	if (waiter) return pipeline.byPackage && waiter.head !== head;
	if (pipeline.idle?.includes(head)) return false;
	const names = require_rules.namesOf(ledger.name, pipeline);
	const open = require_rules.admitted(ledger, names, number);
	if (pipeline.byPackage ? open.length < names.length : !open.length) return false;
	if ((await session.locks.ownedBy(names, {
		kind: "pull",
		number
	})).length) return false;
	return !await require_rules.pullRefusal(session, pull, ledger.name.environment, pipeline);
}
async function catchUp(session, ledger, pipeline) {
	const labelled = (await session.lookups.openPulls()).filter((pull) => require_pulls.carries(pull, pipeline.label));
	const names = require_rules.namesOf(ledger.name, pipeline);
	for (const slot of names.map((name) => require_rules.slotOf(ledger, name))) for (const { pull } of slot.evicted ?? []) {
		if (labelled.some(({ number }) => number === pull)) continue;
		if (!require_pulls.carries(await session.lookups.freshPull(pull), pipeline.label)) require_rules.readmit(slot, pull);
	}
	for (const pull of labelled) {
		require_rules.noteNews(session, ledger.name, [pull.number]);
		if (!await isUnseen(session, ledger, pipeline, pull)) continue;
		const services = pipeline.byPackage ? [] : require_rules.servicesOf(require_rules.admitted(ledger, names, pull.number));
		require_rules.enqueue(pipeline, {
			pull: pull.number,
			services
		});
	}
}
async function sweep(session, environments, locks) {
	const released = await releaseStale(session, locks);
	if (released.length) session.records.forget();
	await session.records.update(environments, async (ledger) => {
		for (const pipeline of ledger.record.pipelines) if (pipeline.handOver) await catchUp(session, ledger, pipeline);
	});
	await require_rules.handOver(session, environments, "sweep");
	for (const environment of environments) await require_locks.noteConcerned(session, environment);
	await require_rules.refreshComments(session);
	return released;
}
function driftOf(ledger, { name, target, slot, begun }) {
	const pipeline = require_rules.pipelineFor(ledger, [name.service]);
	const isRetired = !pipeline && ledger.record.pipelines.length > 0;
	if (!target || begun?.isLive || isRetired) return void 0;
	const { running, setback } = slot;
	const replaced = require_rules.replacedRollback(ledger, name, target);
	if (replaced) return replaced;
	if (require_rules.isSettled(ledger, name, target)) return setback || begun ? `The rollback to ${require_core.short(begun?.sha ?? setback?.sha ?? "")} did not succeed.` : void 0;
	const whose = target.source === "default" ? "the default branch" : `pull request #${target.source}`;
	const should = `It should run ${require_core.short(target.sha)} of ${whose}`;
	if (require_rules.hasFailed(ledger, name, target)) return `${should}, which failed there.`;
	if (begun) return `${should}, and the deployment of ${require_core.short(begun.sha)} never reported back.`;
	if (setback) return `${should}, and the deployment of ${require_core.short(setback.sha)} did not succeed.`;
	if (running) return `${should}.`;
	return pipeline || target.source !== "default" ? `${should}, and no deployment is recorded.` : void 0;
}
async function stateOf(session, ledger, name) {
	const [live] = await require_rules.underWay(session, ledger, name);
	const start = live ?? require_rules.startsOf(ledger, name).at(-1);
	const pipeline = require_rules.pipelineFor(ledger, [name.service]);
	const waiting = [];
	for (const { pull, services } of pipeline?.handOver ? pipeline.queue : []) if (pipeline && require_rules.includesName(services, name.service) && await require_rules.stillWaits(session, pipeline, pull)) waiting.push(pull);
	const begun = start && {
		...start,
		isLive: start === live
	};
	const state = {
		...await require_rules.standingOf(session, name),
		slot: require_rules.slotOf(ledger, name),
		begun,
		waiting
	};
	return {
		...state,
		drift: driftOf(ledger, state)
	};
}
function servicesIn({ name, record, starts }, scope, locks) {
	if (scope.services.length) return scope.services;
	const own = locks.filter((lock) => lock.name.service && require_rules.isSameName(require_rules.within(lock.name).key, name.key));
	const all = [
		...starts.flatMap(({ service }) => service.includes("=") ? [] : service),
		...record.slots.map(({ service }) => service),
		...own.map((lock) => lock.name.service),
		...record.pipelines.flatMap(({ services }) => services)
	];
	return all.length ? [...new Map(all.map((service) => [require_rules.fold(service), service])).values()].sort() : [""];
}
async function status(run, scope, mode) {
	const labelOf = ({ name }) => require_rules.includesName(scope.environments, name.environment) ? scope.labelPrefix + name.environment : void 0;
	const session = require_rules.openSession(run, labelOf);
	const found = await require_locks.locksIn(session, scope);
	const environments = await require_locks.environmentsOf(session, scope, found);
	const released = mode === "sweep" ? await sweep(session, environments, found) : [];
	const result = {
		locks: [],
		services: [],
		released,
		woken: session.woken
	};
	const remaining = released.length ? await require_locks.locksIn(session, scope) : found;
	for (const lock of remaining) {
		const { isGone, why } = await session.locks.judge(lock);
		result.locks.push({
			lock,
			why,
			isStale: isGone,
			label: labelOf(lock)
		});
	}
	for (const environment of environments) {
		const ledger = await session.records.read(environment);
		for (const service of servicesIn(ledger, scope, remaining)) result.services.push(await stateOf(session, ledger, require_rules.within(environment, service)));
	}
	return result;
}
Object.defineProperty(exports, "COLUMNS", {
	enumerable: true,
	get: function() {
		return COLUMNS;
	}
});
Object.defineProperty(exports, "environmentList", {
	enumerable: true,
	get: function() {
		return environmentList;
	}
});
Object.defineProperty(exports, "lockList", {
	enumerable: true,
	get: function() {
		return lockList;
	}
});
Object.defineProperty(exports, "rowsOf", {
	enumerable: true,
	get: function() {
		return rowsOf;
	}
});
Object.defineProperty(exports, "status", {
	enumerable: true,
	get: function() {
		return status;
	}
});
Object.defineProperty(exports, "statusMarkdown", {
	enumerable: true,
	get: function() {
		return statusMarkdown;
	}
});
