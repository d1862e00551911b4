"use strict";
const require_core = require("../core.js");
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
Object.defineProperty(exports, "refuseFork", {
	enumerable: true,
	get: function() {
		return refuseFork;
	}
});
