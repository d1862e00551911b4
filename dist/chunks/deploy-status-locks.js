"use strict";
const require_core = require("../core.js");
const require_rules = require("./deploy-rules.js");
async function environmentsUnder({ records }, name) {
	return require_rules.isGlobal(name) ? records.environments() : [require_rules.within(name)];
}
async function noteConcerned(session, name) {
	const { store } = session.locks;
	for (const environment of await environmentsUnder(session, name)) {
		const locks = [...await store.named(environment), ...await store.ofServices(environment)];
		const waiters = (await session.records.read(environment)).record.pipelines.flatMap(({ queue }) => queue);
		require_rules.noteNews(session, environment, [...locks.map(require_rules.pullOwning), ...waiters.map(({ pull }) => pull)]);
	}
}
async function warnIfUnknown({ records, log }, name) {
	if (require_rules.isGlobal(name)) return;
	const { sha, record } = await records.read(name);
	const services = [...record.slots.map(({ service }) => service), ...record.pipelines.flatMap(({ services }) => services)];
	const known = sha === void 0 ? await records.environments() : services.map((service) => require_rules.within(name, service));
	const keys = [...new Set(known.map(({ key }) => require_rules.fold(key)))];
	if (!keys.length || sha !== void 0 && !name.service || keys.includes(require_rules.fold(name.key))) return;
	log.warn(`No deployment to ${require_core.quote(name.key)} is recorded, so this freeze may stop nothing. The record knows ${keys.map((key) => require_core.quote(key)).join(", ")}.`);
}
async function freeze(session, name, claim) {
	const tenure = await session.locks.seize(name, claim);
	const pulls = tenure.ousted.flatMap((lock) => require_rules.pullOwning(lock) ?? []);
	require_rules.noteNews(session, name, pulls);
	await session.records.update(pulls.length ? [name] : [], (ledger) => {
		const pipeline = require_rules.pipelineFor(ledger, [name.service]);
		if (!pipeline?.handOver) return;
		for (const pull of pulls) {
			require_rules.dequeue(pipeline, pull);
			pipeline.queue.unshift({
				pull,
				services: pipeline.byPackage ? [name.service] : pipeline.services
			});
		}
	});
	return tenure;
}
function nameFrom(prefix, { name, file }) {
	const rest = name.key.slice(prefix.length);
	const environment = file?.environment;
	const start = environment === void 0 ? -1 : `${require_rules.fold(rest)}-`.indexOf(`${require_rules.fold(environment)}-`);
	if (environment === void 0 || start < 0 || /["']/.test(rest)) return {
		...require_rules.nameOf(prefix, rest),
		branch: name.branch
	};
	const service = rest.slice(start + environment.length + 1);
	return {
		...require_rules.nameOf(prefix + rest.slice(0, start), environment, service),
		branch: name.branch
	};
}
async function locksIn({ locks: { store } }, scope) {
	const found = await store.named(require_rules.GLOBAL);
	for (const { name, locks } of require_rules.environmentsIn(scope)) {
		const services = scope.services.length ? await store.named(...locks) : await store.ofServices(name);
		found.push(...await store.named(name), ...services);
	}
	for (const [key, branches] of scope.environments.length ? [] : await store.branches()) for (const branch of key.startsWith(require_rules.fold(scope.prefix)) ? branches : []) {
		const lock = await store.open(require_rules.nameOf("", branch.name.slice(0, -require_rules.LOCK_SUFFIX.length)), branch);
		if (!require_rules.isGlobal(lock.name)) found.push({
			...lock,
			name: nameFrom(scope.prefix, lock)
		});
	}
	return [...new Map(found.map((lock) => [lock.name.branch, lock])).values()].sort((a, b) => a.name.branch < b.name.branch ? -1 : 1);
}
async function environmentsOf({ records }, scope, locks) {
	if (scope.environments.length) return require_rules.environmentsIn(scope).map(({ name }) => name);
	const recorded = (await records.environments()).filter(({ key }) => require_rules.fold(key).startsWith(require_rules.fold(scope.prefix)));
	const locked = locks.flatMap(({ name }) => require_rules.isGlobal(name) ? [] : require_rules.nameOf(name.prefix, name.environment));
	return [...new Map([...locked, ...recorded].map((name) => [require_rules.fold(name.key), name]))].sort(([a], [b]) => a < b ? -1 : 1).map(([, name]) => name);
}
Object.defineProperty(exports, "environmentsOf", {
	enumerable: true,
	get: function() {
		return environmentsOf;
	}
});
Object.defineProperty(exports, "environmentsUnder", {
	enumerable: true,
	get: function() {
		return environmentsUnder;
	}
});
Object.defineProperty(exports, "freeze", {
	enumerable: true,
	get: function() {
		return freeze;
	}
});
Object.defineProperty(exports, "locksIn", {
	enumerable: true,
	get: function() {
		return locksIn;
	}
});
Object.defineProperty(exports, "noteConcerned", {
	enumerable: true,
	get: function() {
		return noteConcerned;
	}
});
Object.defineProperty(exports, "warnIfUnknown", {
	enumerable: true,
	get: function() {
		return warnIfUnknown;
	}
});
