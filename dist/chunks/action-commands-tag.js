"use strict";
const require_core = require("../core.js");
const require_tags = require("./github-tags.js");
const require_github = require("./action-github.js");
const require_action_core = require("../action-core.js");
function isFullVersion(name) {
	return [...name.matchAll(/(?<![\d.])\d+\.\d/g)].some(({ index }) => {
		const version = require_core.tryParse(name.slice(index));
		return version !== void 0 && (version.release.length > 2 || version.pre !== void 0);
	});
}
async function commitToTag(directory, host, event) {
	const repository = require_core.findRepository(directory);
	const git = repository && require_core.Git.open(repository, require_core.ownershipOf(repository, host), host.log);
	const head = git && (await require_core.readStatus(git, repository, {
		ignoreUntracked: true,
		pathspecs: []
	})).commit;
	const pull = event.payload.pull_request;
	const commit = ((head ? require_core.isTrialMerge(head, event) : !pull?.merged) ? pull?.head?.sha : void 0) ?? head ?? event.sha;
	if (!commit) throw new require_core.ZervError("There is no commit to tag. Put actions/checkout before this step.");
	return commit;
}
function refuseMove(name, existing, force) {
	const problem = `The tag ${require_core.quote(name)} already exists on commit ${require_core.short(existing.commit)}`;
	if (isFullVersion(name)) throw new require_core.ZervError(`${problem}, and a version tag never moves. Use the next version.`);
	if (force === "keep") throw new require_core.ZervError(`${problem}. Set force: true to move it.`);
}
async function place(tags, name, commit, force) {
	if (isFullVersion(name)) {
		const result = await tags.annotate(name, commit);
		if (result.commit !== commit) refuseMove(name, result, force);
		return result.created;
	}
	for (let attempt = 1; attempt <= 5; attempt++) {
		const existing = await tags.read(name);
		if (existing?.commit === commit) return false;
		if (existing) refuseMove(name, existing, force);
		if (await tags.swap(name, existing?.sha, commit)) return true;
	}
	throw new require_core.ZervError(`The tag ${require_core.quote(name)} keeps moving. Run the job again.`);
}
async function createTags(client, names, commit, force) {
	const invalid = names.find((name) => !require_core.isValidRefName(name) || name.startsWith("refs/"));
	if (invalid !== void 0) throw new require_core.ZervError(`${require_core.quote(invalid)} is no tag name. Use letters, digits, ., -, _ and /.`);
	const tags = new require_tags.Tags(client);
	for (const name of names) {
		const existing = await tags.read(name);
		if (existing && existing.commit !== commit) refuseMove(name, existing, force);
	}
	const written = [];
	for (const name of names) if (await place(tags, name, commit, force)) written.push(name);
	return written;
}
async function tag(host) {
	const inputs = await require_action_core.readInputs("tag");
	const names = require_action_core.required("tags", inputs.tags);
	const force = inputs.force ? "move" : "keep";
	const commit = await commitToTag(require_action_core.directoryOf(inputs), host, host.event);
	const created = await createTags(require_github.openClient(host), names, commit, force);
	require_action_core.setOutputs({ "created-tags": created });
	require_action_core.log.info(`Tagged ${require_core.short(commit)}: ${created.join(", ") || "nothing new"}.`);
}
exports.tag = tag;
