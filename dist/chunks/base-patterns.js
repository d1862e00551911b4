"use strict";
const require_rolldown_runtime = require("../rolldown-runtime.js");
const require_libraries_picomatch = require("../libraries/picomatch.js");
var import_picomatch = require_rolldown_runtime.__toESM(require_libraries_picomatch.require_picomatch(), 1);
function matchesBranch(patterns, branch) {
	const matches = (pattern) => Boolean(branch && pattern) && (pattern === branch || import_picomatch.default.isMatch(branch ?? "", pattern, { dot: true }));
	const last = patterns.findLast((pattern) => matches(pattern.replace(/^!/, "")));
	return last !== void 0 && !last.startsWith("!");
}
Object.defineProperty(exports, "matchesBranch", {
	enumerable: true,
	get: function() {
		return matchesBranch;
	}
});
