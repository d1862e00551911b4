"use strict";
const require_rolldown_runtime = require("../rolldown-runtime.js");
var require_path_key = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const pathKey = (options = {}) => {
		const environment = options.env || process.env;
		if ((options.platform || process.platform) !== "win32") return "PATH";
		return Object.keys(environment).reverse().find((key) => key.toUpperCase() === "PATH") || "Path";
	};
	module.exports = pathKey;
	module.exports.default = pathKey;
}));
Object.defineProperty(exports, "require_path_key", {
	enumerable: true,
	get: function() {
		return require_path_key;
	}
});
