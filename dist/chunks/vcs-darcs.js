"use strict";
const require_program = require("./vcs-program.js");
const require_dunamai = require("./engine-read-dunamai.js");
const require_xml = require("./vcs-xml.js");
async function read({ directory }) {
	const darcs = require_program.program("darcs", directory);
	const patches = require_xml.elements(await darcs(["log", "--xml-output"]), "patch");
	const status = await darcs(["status"], [1]);
	const [last] = patches;
	const date = last && require_xml.attribute(last, "date").replace(/(....)(..)(..)(..)(..)(..)/, "$1-$2-$3T$4:$5:$6Z");
	const tags = patches.flatMap((patch, index) => {
		const name = require_xml.content(patch, "name");
		return name.startsWith("TAG ") ? [{
			name: name.slice(4),
			distance: index
		}] : [];
	});
	return {
		commit: last && require_xml.attribute(last, "hash"),
		dirty: status !== "No changes!",
		time: date ? Date.parse(date) / 1e3 : void 0,
		...require_dunamai.fromDistances(tags, patches.length)
	};
}
exports.read = read;
