"use strict";
const require_core = require("../core.js");
const require_settings = require("../settings.js");
const CHECK_FORMATS = ["semver", "pep440"];
function checkVersion(text, options = {}) {
	require_core.refuseLarger("The version", text.length, require_core.LIMITS.versionLength);
	const format = options.format === void 0 ? void 0 : require_core.oneOf("format", options.format, CHECK_FORMATS);
	const semver = format === "pep440" ? void 0 : require_core.parseSemver(text);
	const pep440 = format === "semver" ? void 0 : require_core.parsePep440(text);
	return {
		valid: options.style === void 0 ? Boolean(semver ?? pep440) : require_settings.conforms(text, options.style),
		semver: semver && require_core.formatSemver(semver),
		pep440: pep440 && require_core.formatPep440(pep440)
	};
}
Object.defineProperty(exports, "checkVersion", {
	enumerable: true,
	get: function() {
		return checkVersion;
	}
});
