"use strict";
const require_core = require("../core.js");
const require_overview = require("./packages-overview.js");
const require_flags = require("./settings-flags.js");
const require_columns = require("./cli-columns.js");
const require_cli_core = require("../cli-core.js");
function asJson(packages) {
	return JSON.stringify(Object.fromEntries(packages.map(({ name, ...info }) => [name, require_core.jsonFields(info)])), void 0, 2);
}
function asTable(packages) {
	const rows = [[
		"Package",
		"Version",
		"Next release",
		"Why"
	], ...packages.map(({ name, semver, nextVersion = "none", why }) => [
		name,
		semver,
		nextVersion,
		why
	].map(require_core.printable))];
	return require_columns.aligned(rows);
}
const packages = {
	examples: [
		"zerv packages",
		"zerv packages --json",
		"zerv packages --package api --package web"
	],
	run: async (command, host) => {
		const flags = await require_flags.readFlags("packages", command);
		const infos = (await require_overview.readStandings(flags, host)).map(require_overview.infoOf);
		require_cli_core.print(flags.json ? asJson(infos) : asTable(infos));
	}
};
exports.packages = packages;
