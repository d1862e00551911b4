"use strict";
const require_core = require("../core.js");
function requestOf(options) {
	return {
		directory: options.directory ?? ".",
		files: options.files ?? [],
		version: options.version,
		isPublic: options.public ?? false,
		appVersion: options.appVersion ?? false,
		fetch: options.fetch,
		tagChoice: options,
		scheme: async () => require_core.flowScheme(await require_core.withConfig({
			...options,
			source: "git"
		}, "flow"))
	};
}
Object.defineProperty(exports, "requestOf", {
	enumerable: true,
	get: function() {
		return requestOf;
	}
});
