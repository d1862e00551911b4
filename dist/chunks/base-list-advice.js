"use strict";
function listAdvice(path, flag) {
	return /[,\n]|^\[\s*["']/.test(path.replace(/\\.|\{[^{}]*\}/gs, "")) ? ` A value is one path and is not split, so repeat ${flag} for each, or give each its own entry.` : "";
}
Object.defineProperty(exports, "listAdvice", {
	enumerable: true,
	get: function() {
		return listAdvice;
	}
});
