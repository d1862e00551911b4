"use strict";
const require_libraries_valibot = require("../libraries/valibot.js");
const require_connect = require("./github-connect.js");
const READ_PULLS = "`pull-requests: read`";
const RawPull = require_libraries_valibot.object({
	number: require_libraries_valibot.number(),
	state: require_libraries_valibot.picklist(["open", "closed"]),
	merged: require_libraries_valibot.optional(require_libraries_valibot.boolean(), false),
	draft: require_libraries_valibot.optional(require_libraries_valibot.boolean(), false),
	labels: require_libraries_valibot.array(require_libraries_valibot.object({ name: require_libraries_valibot.string() })),
	head: require_libraries_valibot.object({
		ref: require_libraries_valibot.string(),
		sha: require_libraries_valibot.optional(require_libraries_valibot.string(), ""),
		repo: require_libraries_valibot.nullable(require_libraries_valibot.object({ full_name: require_libraries_valibot.string() }))
	}),
	base: require_libraries_valibot.object({ ref: require_libraries_valibot.string() })
});
function isFromFork({ head }, repository) {
	return head?.repo === null || (head?.repo?.full_name ?? repository).toLowerCase() !== repository.toLowerCase();
}
function toPull(raw, repository) {
	return {
		number: raw.number,
		isOpen: raw.state === "open",
		isMerged: raw.merged,
		isFork: isFromFork(raw, repository),
		isDraft: raw.draft,
		branch: raw.head.ref,
		head: raw.head.sha,
		base: raw.base.ref,
		labels: raw.labels.map(({ name }) => name)
	};
}
async function readPull(client, number) {
	const doing = `read pull request #${number}`;
	return toPull(await client.get({
		path: `pulls/${number}`,
		reply: RawPull,
		doing,
		needs: READ_PULLS
	}), client.repository);
}
async function openPulls(client, branch) {
	const [owner = ""] = client.repository.split("/");
	const path = `pulls?state=open${branch === void 0 ? "" : `&head=${encodeURIComponent(`${owner}:${branch}`)}`}`;
	return (await client.list({
		path,
		reply: require_libraries_valibot.array(RawPull),
		doing: "list the pull requests",
		needs: READ_PULLS
	})).map((raw) => toPull(raw, client.repository)).filter((pull) => pull.isOpen && !pull.isFork && pull.branch === (branch ?? pull.branch)).sort((a, b) => a.number - b.number);
}
function carries({ isOpen, labels }, label) {
	return isOpen && labels.some((name) => name.toLowerCase() === label.toLowerCase());
}
async function defaultBranch(client, event) {
	const known = event.payload.repository?.default_branch;
	if (known !== void 0) return known;
	const reply = require_libraries_valibot.object({ default_branch: require_libraries_valibot.string() });
	return (await client.get({
		path: "",
		reply,
		doing: "read the repository",
		needs: require_connect.READ
	})).default_branch;
}
Object.defineProperty(exports, "carries", {
	enumerable: true,
	get: function() {
		return carries;
	}
});
Object.defineProperty(exports, "defaultBranch", {
	enumerable: true,
	get: function() {
		return defaultBranch;
	}
});
Object.defineProperty(exports, "isFromFork", {
	enumerable: true,
	get: function() {
		return isFromFork;
	}
});
Object.defineProperty(exports, "openPulls", {
	enumerable: true,
	get: function() {
		return openPulls;
	}
});
Object.defineProperty(exports, "readPull", {
	enumerable: true,
	get: function() {
		return readPull;
	}
});
