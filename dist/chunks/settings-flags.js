"use strict";
const require_libraries_commander = require("../libraries/commander.js");
const require_core = require("../core.js");
const require_settings = require("../settings.js");
function settingsOf(name) {
	return require_settings.SETTINGS.filter(({ cli }) => cli?.includes(name));
}
function helpOf({ description, type, default: fallback }) {
	return [
		description.replaceAll("`", ""),
		type.choices && `One of: ${type.choices.join(", ")}.`,
		type.placeholder && fallback !== void 0 && `The default is ${String(fallback)}.`,
		type.fromRepeated && "Repeatable."
	].filter(Boolean).join(" ");
}
function optionOf(setting) {
	const { name, type, flag = `--${require_core.separated(name, "-")}${type.placeholder ? ` <${type.placeholder}>` : ""}` } = setting;
	const option = new require_libraries_commander.Option(flag, helpOf(setting));
	const collect = (value, earlier) => [...earlier ?? [], value];
	return type.fromRepeated && !option.variadic ? option.argParser(collect) : option;
}
function refuseBoth(command, name) {
	const seen = new Set();
	for (const event of [`option:${name}`, `option:no-${name}`]) command.on(event, () => {
		if (seen.add(event).size > 1) throw new require_core.ZervError(`--${name} conflicts with --no-${name}. Give only one of them.`);
	});
}
function flagParser(name) {
	const command = new require_libraries_commander.Command(`zerv ${name}`).configureOutput({ outputError: () => void 0 }).exitOverride((error) => {
		if (!error.exitCode) throw error;
		const message = error.message.replace(/^error: (.)/, (_, first) => first.toUpperCase());
		throw new require_core.ZervError(`${message.replace("\n", " ").replace(/\.$/, "")}. See zerv ${name} --help.`);
	}).option("-v, --verbose", "Log each git command on standard error.").helpOption("-h, --help", "Show this help.");
	for (const setting of settingsOf(name)) {
		const option = optionOf(setting);
		const { alias, negation, group = "Options" } = setting;
		command.optionsGroup(`${group}:`).addOption(option);
		if (alias) command.option(alias, `Another name for --${option.name()}.`);
		if (negation) command.option(`--no-${option.name()}`, negation);
		if (setting.type === require_settings.eitherOr) refuseBoth(command, option.name());
	}
	if (!settingsOf(name).some((setting) => setting.name === "configFile")) command.addOption(new require_libraries_commander.Option("--config-file <path>").hideHelp());
	return command;
}
async function readFlags(name, command) {
	const given = command.opts();
	const flags = {};
	for (const setting of settingsOf(name)) {
		const { type, alias } = setting;
		const option = optionOf(setting);
		const raw = given[option.attributeName()] ?? (alias && given[new require_libraries_commander.Option(alias).attributeName()]);
		const what = `--${option.name()}`;
		let value = raw ?? require_settings.frontDefault(setting);
		if (typeof raw === "string") value = await type.fromText(what, raw);
		else if (Array.isArray(raw)) value = type.fromRepeated?.(what, raw);
		if (value !== void 0) flags[setting.name] = value;
	}
	return flags;
}
exports.flagParser = flagParser;
exports.readFlags = readFlags;
