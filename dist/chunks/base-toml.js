"use strict";
const require_libraries_smol_toml = require("../libraries/smol-toml.js");
const require_core = require("../core.js");
function parseToml(what, text) {
	let value;
	try {
		value = require_libraries_smol_toml.parse(text, {
			maxDepth: require_core.LIMITS.nesting,
			integersAsBigInt: "asNeeded"
		});
	} catch (error) {
		const [reason = ""] = require_core.messageOf(error).replace("Invalid TOML document: ", "").split("\n");
		if (reason.includes("nested")) throw require_core.tooDeep(what);
		const where = error instanceof require_libraries_smol_toml.TomlError ? ` at line ${error.line}, column ${error.column}` : "";
		throw new require_core.ZervError(`${what} is not valid TOML${where}: ${reason}.${require_core.unseenCause(text)}`);
	}
	require_core.refuseDeeper(what, value);
	return value;
}
Object.defineProperty(exports, "parseToml", {
	enumerable: true,
	get: function() {
		return parseToml;
	}
});
