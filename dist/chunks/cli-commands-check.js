"use strict";
const require_core = require("../core.js");
const require_flags = require("./settings-flags.js");
const require_check = require("./version-check.js");
const require_settings = require("../settings.js");
const require_cli_core = require("../cli-core.js");
const NAMES = {
	pep440: "PEP440",
	semver: "SemVer"
};
async function run(command, host) {
	const options = await require_flags.readFlags("check", command);
	if (options.style && options.format) throw new require_core.ZervError("--style conflicts with --format. Give only one of them.");
	const text = command.args[0] ?? (await host.readStdin?.(true))?.trim().split(/\r?\n/)[0];
	if (text === void 0) throw new require_core.ZervError("No version was given. Pass one, or pipe one in.");
	if (options.style !== void 0) return void require_settings.checked(text, options.style);
	const result = require_check.checkVersion(text, options);
	if (!result.valid) {
		const wanted = options.format ? NAMES[options.format] : "PEP440 or SemVer";
		throw new require_core.ZervError(`Invalid version: ${require_core.quote(text)} is not in ${wanted} format. Write it like 1.2.3.`);
	}
	const verdicts = ["pep440", "semver"].flatMap((format) => {
		const normal = result[format];
		return normal ? [`\u2713 Valid ${NAMES[format]} format${normal === text ? "" : ` (normalized: ${normal})`}`] : [];
	});
	require_cli_core.print([`Version: ${text}`, ...verdicts].join("\n"));
}
const check = {
	define: (command) => command.argument("[version]", "The version. It may also be piped in."),
	examples: [
		"zerv check 1.2.3-rc.2",
		"zerv check --format pep440 1.2.3rc2",
		"zerv check --style pvp 1.2.3-rc-2"
	],
	run
};
exports.check = check;
