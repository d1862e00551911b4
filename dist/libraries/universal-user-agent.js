"use strict";
function getUserAgent() {
	if (typeof navigator === "object" && "userAgent" in navigator) return navigator.userAgent;
	if (typeof process === "object" && process.version !== void 0) return `Node.js/${process.version.substr(1)} (${process.platform}; ${process.arch})`;
	return "<environment undetectable>";
}
Object.defineProperty(exports, "getUserAgent", {
	enumerable: true,
	get: function() {
		return getUserAgent;
	}
});
