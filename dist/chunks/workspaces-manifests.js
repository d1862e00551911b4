"use strict";
const require_core = require("../core.js");
const MANIFEST_NAMES = {
	npm: "package.json",
	cargo: "Cargo.toml",
	uv: "pyproject.toml"
};
function tableAt(value, ...keys) {
	const found = keys.reduce((table, key) => require_core.isRecord(table) ? table[key] : void 0, value);
	return require_core.isRecord(found) ? found : void 0;
}
function normalName(name) {
	return name.toLowerCase().replace(/[-_.]+/g, "-");
}
Object.defineProperty(exports, "MANIFEST_NAMES", {
	enumerable: true,
	get: function() {
		return MANIFEST_NAMES;
	}
});
Object.defineProperty(exports, "normalName", {
	enumerable: true,
	get: function() {
		return normalName;
	}
});
Object.defineProperty(exports, "tableAt", {
	enumerable: true,
	get: function() {
		return tableAt;
	}
});
