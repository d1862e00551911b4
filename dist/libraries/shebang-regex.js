"use strict";
const require_rolldown_runtime = require("../rolldown-runtime.js");
var require_shebang_regex = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	module.exports = /^#!(.*)/;
}));
Object.defineProperty(exports, "require_shebang_regex", {
	enumerable: true,
	get: function() {
		return require_shebang_regex;
	}
});
