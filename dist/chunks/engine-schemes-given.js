"use strict";
const require_core = require("../core.js");
function givenVersion(text, options = {}) {
	return {
		version: require_core.versionFromText(text, require_core.tagFilter(options).format),
		origin: require_core.originOf({})
	};
}
Object.defineProperty(exports, "givenVersion", {
	enumerable: true,
	get: function() {
		return givenVersion;
	}
});
