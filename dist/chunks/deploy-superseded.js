"use strict";
const require_core = require("../core.js");
const require_rules = require("./deploy-rules.js");
const require_pulls = require("./github-pulls.js");
const FORK = "Pull requests from forks take no lock. Push the branch to this repository to deploy it.";
function refuseFork({ event, client }) {
	const pull = event.payload.pull_request;
	if (pull && require_pulls.isFromFork(pull, client.repository)) throw new require_core.ZervError(FORK);
}
function isDispatch({ event }) {
	return event.name === "workflow_dispatch";
}
function changedLabel({ event }) {
	const payload = event.payload;
	if (!require_core.isRecord(payload) || !require_core.isRecord(payload.label) || typeof payload.label.name !== "string") return void 0;
	return {
		name: payload.label.name.toLowerCase(),
		isAdded: payload.action === "labeled"
	};
}
function asksFor(run, label) {
	const changed = changedLabel(run);
	return run.attempt === 1 && changed?.isAdded === true && changed.name === label.toLowerCase();
}
function isAboutLabel(run, label) {
	return changedLabel(run)?.name === label.toLowerCase();
}
function isUnrelated(run, label) {
	return run.event.name.startsWith("pull_request_review") || changedLabel(run) !== void 0 && !isAboutLabel(run, label);
}
function superseded(sha, why) {
	return {
		kind: "superseded",
		words: () => `The commit ${require_core.short(sha)} is superseded: ${why}`
	};
}
function supersededInPull(pull, sha) {
	if (sha === pull.head) return void 0;
	return superseded(sha, `the head of pull request #${pull.number} is now ${require_core.short(pull.head)}.`);
}
const TO_ROLL_BACK = "To deploy it all the same, name the environment in rollback.";
async function supersededOnDefault({ lookups }, ledger, name, sha) {
	const { newest, rolledBackAt } = require_rules.slotOf(ledger, name);
	const tip = await lookups.tip();
	if (rolledBackAt && (rolledBackAt === tip || sha !== tip && await lookups.isWithin(sha, rolledBackAt))) return superseded(sha, `the environment was rolled back, and waits for a new commit. ${TO_ROLL_BACK}`);
	if (sha === tip) return void 0;
	if (ledger.isUnreadable) return superseded(sha, "it is not the newest, and the record cannot be read.");
	const begun = require_rules.startsOf(ledger, name).flatMap((start) => start.source === "default" ? start.sha : []);
	for (const deployed of newest ? [newest, ...begun] : begun) if (deployed !== sha && await lookups.isWithin(sha, deployed)) return superseded(sha, `the newer commit ${require_core.short(deployed)} was deployed there. ${TO_ROLL_BACK}`);
	if (tip === void 0 || await lookups.isWithin(sha, tip) !== false) return void 0;
	lookups.forgetBranches();
	return await lookups.isWithin(sha, await lookups.tip() ?? sha) === false ? superseded(sha, `it is no longer on the default branch. ${TO_ROLL_BACK}`) : void 0;
}
async function outdatedRollback(session, name, sha) {
	if (session.attempt === 1) return void 0;
	const ledger = await session.records.read(name);
	const { running, setback } = require_rules.slotOf(ledger, name);
	const later = [
		running ?? [],
		setback ?? [],
		require_rules.startsOf(ledger, name)
	].flat().find((deployment) => Number(deployment.run) > Number(session.run) && deployment.sha !== sha);
	return later && superseded(sha, `run ${later.run} deployed ${require_core.short(later.sha)} after this rollback was asked for. To roll back again, start a new run.`);
}
Object.defineProperty(exports, "FORK", {
	enumerable: true,
	get: function() {
		return FORK;
	}
});
Object.defineProperty(exports, "asksFor", {
	enumerable: true,
	get: function() {
		return asksFor;
	}
});
Object.defineProperty(exports, "isAboutLabel", {
	enumerable: true,
	get: function() {
		return isAboutLabel;
	}
});
Object.defineProperty(exports, "isDispatch", {
	enumerable: true,
	get: function() {
		return isDispatch;
	}
});
Object.defineProperty(exports, "isUnrelated", {
	enumerable: true,
	get: function() {
		return isUnrelated;
	}
});
Object.defineProperty(exports, "outdatedRollback", {
	enumerable: true,
	get: function() {
		return outdatedRollback;
	}
});
Object.defineProperty(exports, "refuseFork", {
	enumerable: true,
	get: function() {
		return refuseFork;
	}
});
Object.defineProperty(exports, "supersededInPull", {
	enumerable: true,
	get: function() {
		return supersededInPull;
	}
});
Object.defineProperty(exports, "supersededOnDefault", {
	enumerable: true,
	get: function() {
		return supersededOnDefault;
	}
});
