"use strict";
const require_core = require("../core.js");
function splitWords(text) {
	const piece = /(\s+|\\\r?\n)|'([^']*)'|"((?:[^"\\]|\\[^])*)"|\\([^])|([^\s'"\\]+)/y;
	const words = [];
	let word;
	while (piece.lastIndex < text.length) {
		const match = piece.exec(text);
		if (!match) throw new require_core.ZervError(`The arguments ${require_core.quote(text)} end inside a quote or an escape. Close it.`);
		const [, blank, single, double, escaped, bare] = match;
		if (blank === void 0) word = (word ?? "") + (double?.replace(/\\(["\\$`])/g, "$1") ?? single ?? escaped ?? bare ?? "");
		else if (word !== void 0) {
			words.push(word);
			word = void 0;
		}
	}
	return word === void 0 ? words : [...words, word];
}
Object.defineProperty(exports, "splitWords", {
	enumerable: true,
	get: function() {
		return splitWords;
	}
});
