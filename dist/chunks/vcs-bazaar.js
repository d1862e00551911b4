"use strict";
const require_core = require("../core.js");
const require_program = require("./vcs-program.js");
const require_dunamai = require("./engine-read-dunamai.js");
async function read({ directory }) {
	const bzr = require_program.program("bzr", directory);
	const [status, log, listed] = await Promise.all([
		bzr(["status"]),
		bzr([
			"log",
			"--limit=1",
			"--long",
			"--levels=1",
			"--timezone=utc"
		]),
		bzr(["tags", "--sort=alpha"])
	]);
	const field = (name) => new RegExp(`^${name}: (.*)`, "m").exec(log)?.[1];
	const revision = parseInt(field("revno") ?? "0");
	const time = field("timestamp")?.replace(/^\w+ (\S+) (\S+).*/, "$1T$2Z");
	const tags = require_core.lines(listed).flatMap((line) => {
		const [, name, number] = /^(.*\S) +(\d+)$/.exec(line) ?? [];
		return name ? [{
			name,
			distance: revision - Number(number)
		}] : [];
	});
	return {
		commit: revision ? String(revision) : void 0,
		dirty: status !== "",
		branch: field("branch nick"),
		time: time ? Date.parse(time) / 1e3 : void 0,
		...require_dunamai.fromDistances(tags.reverse(), revision)
	};
}
exports.read = read;
