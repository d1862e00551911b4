"use strict";
let node_path = require("node:path");
const require_core = require("../core.js");
const require_toml = require("./base-toml.js");
const require_settings = require("../settings.js");
const NAMED_TABLES = [
	"flow",
	"version",
	"release"
];
function locate(text, table, key) {
	const find = (name, from) => {
		const pattern = new RegExp(`(?<=^[ \\t"'[]*|[{,.][ \\t"']*)${name.replace(/\W/g, "\\$&")}["' \\t]*[=.\\]]`, "gm");
		pattern.lastIndex = from;
		return pattern.exec(text)?.index ?? from;
	};
	return require_core.position(text, find(key, table === "top" ? 0 : find(table, 0)));
}
function readTable(path, text, table, fields) {
	const settings = require_settings.SETTINGS.filter(({ config }) => config?.includes(table));
	const keys = [...settings.map(require_settings.configKey), ...table === "top" ? NAMED_TABLES : []];
	const values = {};
	for (const [key, value] of Object.entries(require_core.asRecord(table, fields ?? {}))) try {
		const setting = settings[keys.indexOf(require_core.oneOf(table === "top" ? "key" : `key in [${table}]`, key, keys))];
		if (setting) values[setting.name] = setting.type.fromConfig(key, value);
		else require_core.asRecord(key, value);
	} catch (error) {
		if (!(error instanceof require_core.ZervError)) throw error;
		throw new require_core.ZervError(`${require_core.quote(path)}, ${locate(text, table, key)}: ${error.message}`);
	}
	return values;
}
function readConfigFile(path) {
	const text = require_core.readTextIfPresent(path, require_core.LIMITS.documentSize);
	if (text === void 0) throw new require_core.ZervError(`The config file ${require_core.quote(path)} does not exist. Check the path.`);
	const document = require_toml.parseToml(require_core.quote(path), text);
	const top = readTable(path, text, "top", document);
	return {
		top: {
			...top,
			directory: top.directory === void 0 ? void 0 : (0, node_path.resolve)((0, node_path.dirname)(path), top.directory),
			includePaths: top.includePaths?.map((entry) => entry.replace(/^(!?)(?![:!/])/, "$1/./"))
		},
		flow: readTable(path, text, "flow", document.flow),
		version: readTable(path, text, "version", document.version),
		release: readTable(path, text, "release", document.release)
	};
}
exports.readConfigFile = readConfigFile;
