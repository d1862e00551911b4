"use strict";
const require_core = require("../core.js");
const require_program = require("./vcs-program.js");
const require_dunamai = require("./engine-read-dunamai.js");
const TAG = /^State (\w+)\n(?:.+\n)*\n {4}(.*)/gm;
async function read({ directory }) {
	const pijul = require_program.program("pijul", directory);
	if (!/^\s+tag\s/m.test(await pijul(["--help"]))) throw new require_core.ZervError("This Pijul has no tags to read a version from. Use one with `pijul tag`, such as 1.0.0-beta.11.");
	const status = await pijul(["diff", "--short"]);
	const channels = await pijul(["channel"]);
	const changes = JSON.parse(await pijul([
		"log",
		"--state",
		"--output-format",
		"json"
	]));
	const listed = await pijul(["tag"]);
	const distances = new Map(changes.map(({ state }, index) => [state, index]));
	const tags = [...listed.matchAll(TAG)].flatMap(([, state = "", name = ""]) => {
		const distance = distances.get(state);
		return distance === void 0 ? [] : [{
			name: name.trim(),
			distance
		}];
	});
	const [last] = changes;
	return {
		commit: last?.hash,
		dirty: status !== "",
		branch: /^\* (.*)/m.exec(channels)?.[1],
		time: last && Math.floor(Date.parse(last.timestamp) / 1e3),
		...require_dunamai.fromDistances(tags, Math.max(0, changes.length - 1))
	};
}
exports.read = read;
