"use strict";
let node_timers_promises = require("node:timers/promises");
const require_core = require("../core.js");
let node_fs = require("node:fs");
let node_os = require("node:os");
let node_path = require("node:path");
async function hasOwnHeader(git, settings, url) {
	const entries = settings.all.flatMap(({ key, value }) => {
		const match = /^http(?:\.(.*))?\.extraheader$/.exec(key);
		if (!match || value && !/^authorization:/i.test(value)) return [];
		return [`[${match[1] === void 0 ? "http" : `http ${require_core.gitQuoted(match[1])}`}]\nextraheader = ${value && "own"}\n`];
	});
	if (!entries.length) return false;
	const args = [
		"config",
		"--file",
		"-",
		"--get-urlmatch",
		"http.extraheader",
		url.origin + url.pathname
	];
	return (await git.text(args, {
		input: entries.join(""),
		accept: [1]
	})).trim() === "own";
}
async function authorization(git, settings, remote, credentials) {
	if (!credentials?.token) return [];
	const address = (await git.text([
		"ls-remote",
		"--get-url",
		"--",
		remote
	])).trim();
	const url = URL.canParse(address) ? new URL(address) : void 0;
	if (url?.origin !== new URL(credentials.serverUrl).origin || await hasOwnHeader(git, settings, url)) return [];
	const basic = Buffer.from(`x-access-token:${credentials.token}`).toString("base64");
	return [{
		key: `http.${url.origin}${url.pathname}.extraheader`,
		value: `AUTHORIZATION: basic ${basic}`
	}];
}
const OF_THE_CHECKOUT = /^core\.(?!sshcommand|askpass|gitproxy|longpaths)|^(extensions|include|includeif|alias|branch|submodule|fetch|gc|maintenance|hook)\.|^remote\..*\.(promisor|partialclonefilter|fetch|mirror|tagopt)$/;
const OF_A_LOCAL_SERVER = /^(safe\.directory|uploadpack\.allow\w+)$/;
function makeFolder() {
	const parent = (0, node_path.resolve)(process.env.RUNNER_TEMP || (0, node_os.tmpdir)());
	try {
		(0, node_fs.mkdirSync)(parent, { recursive: true });
		return (0, node_fs.mkdtempSync)((0, node_path.join)(parent, "zerv-"));
	} catch (error) {
		throw new require_core.ZervError(`Cannot make a temporary folder in ${require_core.quote(parent)}: ${require_core.messageOf(error)}. Point ${process.env.RUNNER_TEMP ? "RUNNER_TEMP" : "TMPDIR"} at a folder that can be written.`);
	}
}
var TemporaryRepository = class {
	objectFormat;
	directory = makeFolder();
	git;
	constructor(checkout, settings, objectFormat) {
		this.objectFormat = objectFormat;
		for (const folder of ["objects", "refs"]) (0, node_fs.mkdirSync)((0, node_path.join)(this.directory, folder));
		this.write("HEAD", "ref: refs/heads/main\n");
		this.resetConfig();
		const forServer = settings.filter(({ key }) => OF_A_LOCAL_SERVER.test(key));
		this.write("global", forServer.map(({ key, value }) => `[${key.replace(".", "]")} = ${require_core.gitQuoted(value)}\n`).join(""));
		this.git = checkout.withEnvironment({
			GIT_DIR: this.directory,
			GIT_WORK_TREE: void 0,
			GIT_COMMON_DIR: void 0
		}).withEnvironment({
			GIT_CONFIG_GLOBAL: (0, node_path.join)(this.directory, "global"),
			GIT_CONFIG_NOSYSTEM: "1"
		}).withEnvironment({
			GIT_CONFIG_COUNT: void 0,
			GIT_CONFIG_PARAMETERS: void 0
		}).withConfig(settings.filter(({ key }) => !OF_THE_CHECKOUT.test(key)));
	}
	resetConfig() {
		const format = this.objectFormat === "sha256" ? "[extensions]\nobjectformat = sha256\n" : "";
		this.write("config", `[core]\nrepositoryformatversion = 1\nbare = true\n${format}`);
	}
	remove() {
		try {
			(0, node_fs.rmSync)(this.directory, {
				recursive: true,
				force: true,
				maxRetries: 5
			});
		} catch (error) {
			this.git.log.warn(`The temporary folder ${require_core.quote(this.directory)} could not be removed: ${require_core.messageOf(error)}.`);
		}
	}
	write(name, text) {
		(0, node_fs.writeFileSync)((0, node_path.join)(this.directory, name), text);
	}
};
const TEMPORARY_FAULT = /error: 5\d\d|HTTP 5\d\d|RPC failed|early EOF|reset by peer|Empty reply/i;
const REFUSED = /Authentication|could not read Username|error: 40[134]|not found|Permission denied/i;
const ATTEMPTS = 3;
const GIVE_UP_ON_SILENCE = [{
	key: "http.lowSpeedLimit",
	value: "1"
}, {
	key: "http.lowSpeedTime",
	value: "60"
}];
const WRITE_QUICKLY = [{
	key: "fetch.unpackLimit",
	value: "1"
}, {
	key: "core.fsync",
	value: "none"
}];
var Remote = class Remote {
	name;
	isGitHub;
	git;
	settings;
	added;
	repositories = [];
	constructor(name, isGitHub, git, settings, added) {
		this.name = name;
		this.isGitHub = isGitHub;
		this.git = git;
		this.settings = settings;
		this.added = added;
	}
	static async open(git, settings, name, credentials) {
		const added = [...GIVE_UP_ON_SILENCE, ...await authorization(git, settings, name, credentials)];
		const [url = ""] = settings.values(`remote.${name}.url`);
		const isGitHub = credentials !== void 0 && url.startsWith(`${credentials.serverUrl}/`);
		return new Remote(name, isGitHub, git, settings.all, added);
	}
	async listTags() {
		return require_core.TagList.parse(await this.call(this.git, [
			"ls-remote",
			"--tags",
			"--",
			this.name
		]));
	}
	async fetch({ wanted, depth, trees }) {
		const repository = new TemporaryRepository(this.git, this.settings, wanted[0]?.length === 64 ? "sha256" : "sha1");
		this.repositories.push(repository);
		const args = [...[
			"fetch",
			"--quiet",
			"--no-tags",
			"--no-auto-gc",
			"--no-recurse-submodules",
			"--stdin"
		], ...[
			`--depth=${depth}`,
			`--filter=${trees ? "blob:none" : "tree:0"}`,
			"--",
			this.name
		]];
		const fetch = (names) => this.call(repository.git.withConfig(WRITE_QUICKLY), args, { input: names.join("\n") });
		try {
			await fetch(wanted);
		} catch (error) {
			if (!(error instanceof require_core.GitError && /unadvertised|not our ref/.test(error.detail))) throw error;
			await fetch([
				"heads/*",
				"tags/*",
				"pull/*/head"
			].map((refs) => `+refs/${refs}:refs/${refs}`));
		}
		repository.resetConfig();
		return repository;
	}
	removeFetched() {
		for (const repository of this.repositories) repository.remove();
	}
	async call(git, args, options) {
		for (let attempt = 1;; attempt++) try {
			return await git.withConfig(this.added).text(args, options);
		} catch (error) {
			if (!(error instanceof require_core.GitError)) throw error;
			if (attempt === ATTEMPTS || !TEMPORARY_FAULT.test(error.detail)) throw this.unreachable(error.detail);
			await (0, node_timers_promises.setTimeout)(attempt * 500);
		}
	}
	unreachable(detail) {
		const fix = REFUSED.test(detail) ? "Check the credentials: in a workflow, the token needs `contents: read`" : "Check that it can be reached";
		return new require_core.GitError(`Could not fetch history and tags from the remote ${require_core.quote(this.name)} (${detail}). ${fix}.`, detail);
	}
};
exports.Remote = Remote;
