"use strict";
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
Object.defineProperty(exports, "noteConcerned", {
	enumerable: true,
	get: function() {
		return noteConcerned;
	}
});
