"use strict";
const require_core = require("../core.js");
const require_status = require("./deploy-status-status.js");
const require_flags = require("./settings-flags.js");
const require_columns = require("./cli-columns.js");
const require_libraries_valibot = require("../libraries/valibot.js");
const require_connect = require("./github-connect.js");
const require_cli_core = require("../cli-core.js");
const PATIENCE_SECONDS = 20;
const REPOSITORY = /^(?!\.+\/)[\w.-]+\/(?!\.+$)[\w.-]+$/;
const ADDRESS = /^(?:[a-z+]+:\/\/)?(?:[^/]*@)?([^/:]+)(?::\d+(?=\/))?[:/]\/?([^/]+\/[^/]+?)(?:\.git)?\/?$/i;
function repositoryOfOrigin(directory) {
	if (!require_core.isFolder(directory)) throw new require_core.ZervError(`${require_core.quote(directory)} is not a directory. Check --directory.`);
	const [, host, repository] = ADDRESS.exec(require_core.askGit(directory, [
		"remote",
		"get-url",
		"origin"
	])?.stdout.trim() ?? "") ?? [];
	if (host === void 0 || repository === void 0) throw new require_core.ZervError("There is no remote origin on GitHub here. Run this in a clone, or give --repository owner/name.");
	if (!process.env.GITHUB_API_URL && !/^(ssh\.|www\.)?github\.com$/i.test(host)) throw new require_core.ZervError(`The remote origin is on ${require_core.quote(host)}. For Enterprise Server, set GITHUB_API_URL; for github.com, give --repository owner/name.`);
	return repository;
}
async function readDefaultBranch(client, hasToken) {
	const call = {
		path: "",
		doing: "read the repository",
		needs: ""
	};
	try {
		return (await client.get({
			...call,
			reply: require_libraries_valibot.object({ default_branch: require_libraries_valibot.string() })
		})).default_branch;
	} catch (error) {
		if (!(error instanceof require_connect.ApiError) || error.kind !== "refused") throw error;
		const said = error.message.includes("rate limit") ? "the rate limit is used up" : `HTTP ${error.status}`;
		const fix = hasToken ? "Check the name, and that the token may read its contents, pull requests and actions." : "Check the name, and set GH_TOKEN, for example to what `gh auth token` prints.";
		throw new require_core.ZervError(`Could not read the repository ${require_core.quote(client.repository)} (${said}). ${fix}`);
	}
}
async function openVisit({ repository: given, directory }, log) {
	const { env } = process;
	const fromRunner = directory === void 0 ? env.GITHUB_REPOSITORY : void 0;
	const repository = given ?? (fromRunner || repositoryOfOrigin(directory ?? "."));
	if (!REPOSITORY.test(repository)) throw new require_core.ZervError(`${require_core.quote(repository)} is not a repository's name. Give --repository owner/name.`);
	const token = (env.GH_TOKEN || env.GITHUB_TOKEN)?.trim();
	const apiUrl = env.GITHUB_API_URL || "https://api.github.com";
	const client = require_connect.connectTo({
		token,
		apiUrl,
		repository
	}, PATIENCE_SECONDS, log);
	return {
		client,
		log,
		event: {
			name: "",
			ref: "",
			payload: { repository: { default_branch: await readDefaultBranch(client, Boolean(token)) } }
		},
		url: `${require_core.serverUrl(env)}/${repository}`,
		actor: "",
		run: "",
		attempt: 1
	};
}
function asText(result) {
	const rows = require_status.rowsOf(result, require_core.printable);
	const locks = require_status.lockList(result, Date.now()).map(({ stale, reason }) => `${stale ? "Stale" : "Held"}: ${reason}`);
	const table = rows.length ? require_columns.aligned([require_status.COLUMNS, ...rows]) : "No environment has a record or a lock.";
	return locks.length ? `${table}\n\n${locks.map(require_core.printable).join("\n")}` : table;
}
const status = {
	examples: ["zerv status --repository acme/app --environment p --json", "GH_TOKEN=$(gh auth token) zerv status"],
	run: async (command, host) => {
		const flags = await require_flags.readFlags("status", command);
		const { lockPrefix: prefix = "", labelPrefix, environments = [] } = flags;
		const run = await openVisit(flags, host.log);
		const result = await require_status.status(run, {
			prefix,
			labelPrefix,
			environments,
			services: []
		}, "keep");
		const both = {
			environments: require_status.environmentList(result),
			locks: require_status.lockList(result, Date.now())
		};
		require_cli_core.print(flags.json ? JSON.stringify(both, void 0, 2) : asText(result));
	}
};
exports.status = status;
