"use strict";
const require_rolldown_runtime = require("../rolldown-runtime.js");
const require_libraries_shebang_regex = require("./shebang-regex.js");
var require_shebang_command = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const shebangRegex = require_libraries_shebang_regex.require_shebang_regex();
	module.exports = (string = "") => {
		const match = string.match(shebangRegex);
		if (!match) return null;
		const [path, argument] = match[0].replace(/#! ?/, "").split(" ");
		const binary = path.split("/").pop();
		if (binary === "env") return argument;
		return argument ? `${binary} ${argument}` : binary;
	};
}));
Object.defineProperty(exports, "require_shebang_command", {
	enumerable: true,
	get: function() {
		return require_shebang_command;
	}
});
