"use strict";
const require_program = require("./vcs-program.js");
const require_dunamai = require("./engine-read-dunamai.js");
const require_xml = require("./vcs-xml.js");
async function read({ directory, tagDir }) {
	const svn = require_program.program("svn", directory);
	const [info, status] = await Promise.all([svn(["info", "--xml"]), svn(["status"])]);
	const revision = Number(require_xml.attribute(info, "revision"));
	if (!revision) return {
		dirty: status !== "",
		...require_dunamai.fromDistances([], 0)
	};
	const folder = `/${tagDir.replace(/^\/+|\/+$/g, "")}`;
	const log = await svn([
		"log",
		"--xml",
		"--verbose",
		"--quiet",
		"--non-interactive",
		`${require_xml.content(info, "root")}${encodeURI(folder)}@${revision}`
	]).catch((error) => {
		if (/E160013|E195012/.test(String(error))) return "";
		throw error;
	});
	const sources = new Map();
	for (const change of require_xml.elements(log, "path")) {
		const path = require_xml.content(change, "path");
		const name = path.slice(folder.length + 1);
		if (!path.startsWith(`${folder}/`) || name.includes("/") || sources.has(name) || require_xml.attribute(change, "action") === "M") continue;
		sources.set(name, Number(require_xml.attribute(change, "copyfrom-rev")) || void 0);
	}
	const tags = [...sources].flatMap(([name, source]) => source ? [{
		name,
		distance: revision - source - 1
	}] : []);
	return {
		commit: String(revision),
		dirty: status !== "",
		time: Math.floor(Date.parse(require_xml.content(info, "date")) / 1e3),
		...require_dunamai.fromDistances(tags, revision)
	};
}
exports.read = read;
