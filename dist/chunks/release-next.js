"use strict";
const require_rolldown_runtime = require("../rolldown-runtime.js");
const require_core = require("../core.js");
const require_contents = require("./release-contents.js");
const require_find_next = require("./release-find-next.js");
var next_exports = require_rolldown_runtime.__exportAll({ runNext: () => runNext });
function webAddress(remote) {
	const [, scheme, host, port = "", path] = /^(?:(https?|ssh|git):\/\/(?:[^/]*@)?|\w+@)([\w.-]+)(:\d+(?=\/))?[:/]([\w./~-]+?)(?:\.git)?\/?$/.exec(remote) ?? [];
	return host && path && `${scheme?.startsWith("http") ? `${scheme}://${host}${port}` : `https://${host}`}/${path}`;
}
async function repositoryUrl({ checkout }) {
	return webAddress((await checkout.history.git.text(["ls-remote", "--get-url"], { accept: [128] })).trim());
}
async function nextIn(workspace, options, { log }) {
	const policy = require_find_next.checkedPolicy(options, log);
	const next = await require_find_next.findNext(workspace, options);
	for (const warning of next.warnings) log.warn(warning);
	if (!options.notes || next.kind === "none") return { next };
	return {
		next,
		notes: await require_contents.notesFor(workspace, next.tag, policy, await repositoryUrl(workspace))
	};
}
async function runNext(given, host) {
	const options = await require_core.withConfig(given, "flow", "release");
	const use = (workspace) => nextIn(workspace, options, host);
	return require_core.withWorkspace({
		...options,
		ignoreUntracked: true
	}, {
		...host,
		remoteDecides: true
	}, use);
}
Object.defineProperty(exports, "nextIn", {
	enumerable: true,
	get: function() {
		return nextIn;
	}
});
Object.defineProperty(exports, "next_exports", {
	enumerable: true,
	get: function() {
		return next_exports;
	}
});
