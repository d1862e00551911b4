"use strict";
const require_fronts = require("./packages-fronts.js");
const require_stamp = require("./stamp-stamp.js");
const require_request = require("./stamp-request.js");
const require_write = require("./stamp-write.js");
async function plan(options, host) {
	if (!options.packages) {
		const { version, changes } = await require_stamp.planStamp(require_request.requestOf(options), host);
		return {
			version,
			packages: {},
			changes
		};
	}
	const { planPackages } = await Promise.resolve().then(() => require("./stamp-packages.js"));
	const { packages, changes } = await planPackages(require_request.requestOf(options), options, host);
	return {
		version: require_fronts.namesOne(options) ? packages[0]?.version : void 0,
		packages: Object.fromEntries(packages.map(({ name, version }) => [name, version])),
		changes
	};
}
async function runStamp({ package: one, ...options }, host) {
	const packages = one === void 0 ? options.packages : [...options.packages ?? [], one];
	const { changes, ...versions } = await plan({
		...options,
		packages
	}, host);
	if (!options.dryRun) await require_write.write(changes);
	return {
		...versions,
		files: changes.map(({ name }) => name),
		diff: changes.flatMap(require_stamp.diffLines).join("\n")
	};
}
exports.runStamp = runStamp;
