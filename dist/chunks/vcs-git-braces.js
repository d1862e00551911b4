"use strict";
const require_core = require("../core.js");
const MOST_ALTERNATIVES = 256;
function firstGroup(pattern) {
	const open = [];
	for (const { 0: token, index } of pattern.matchAll(/\\.|[{,}]/gs)) if (token === "{") open.push([index]);
	else if (token === ",") open.at(-1)?.push(index);
	else if (token === "}") {
		const cuts = open.pop() ?? [];
		const choices = cuts.map((cut, place) => pattern.slice(cut + 1, cuts[place + 1] ?? index).trim());
		if (choices.length > 1) return {
			start: cuts[0] ?? 0,
			end: index + 1,
			choices
		};
	}
}
function expandBraces(pattern) {
	const patterns = new Set([pattern]);
	for (const current of patterns) {
		const group = firstGroup(current);
		if (!group) continue;
		patterns.delete(current);
		for (const choice of group.choices) patterns.add(current.slice(0, group.start) + choice + current.slice(group.end));
		if (patterns.size > MOST_ALTERNATIVES) throw new require_core.ZervError(`The braces in the include path ${require_core.quote(pattern)} stand for more than ${MOST_ALTERNATIVES} patterns. Use * for some of them.`);
	}
	return [...patterns];
}
Object.defineProperty(exports, "expandBraces", {
	enumerable: true,
	get: function() {
		return expandBraces;
	}
});
