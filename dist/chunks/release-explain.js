"use strict";
const require_core = require("../core.js");
const require_find_next = require("./release-find-next.js");
const REASONS = {
	unreadable: "no Conventional Commit, and no rule matches it",
	type: "an unknown type, and no rule matches it",
	skipped: "marked [skip release]",
	rule: "a rule says release = false",
	reverted: "reverted",
	revert: "reverts only what was never released",
	copy: "already released, as it is or as a copy",
	paths: "has Release-As, but changes none of this package's files"
};
function describeChange(change, literal) {
	const { id, type, scopes, subject, isBreaking, level, rule, dependencies } = change;
	const title = type === void 0 ? subject : `${type}${scopes.length ? `(${scopes.join(", ")})` : ""}: ${subject}`;
	const causes = dependencies.length ? [`through ${dependencies.map(literal).join(", ")}`] : [...isBreaking ? ["breaking"] : [], ...rule ? [`by rule ${rule}`] : []];
	return `${require_core.short(id)} ${literal(title)} (${[level, ...causes].join(", ")})`;
}
function explainNext(next, literal) {
	const { kind, base, changes, ignored, why } = next;
	const top = require_find_next.highest(changes.map(({ level }) => level));
	const described = (some) => some.map((change) => describeChange(change, literal));
	const withReason = ({ id, title, reason }) => `${require_core.short(id)} ${literal(title)} (${REASONS[reason]})`;
	const isUnread = ({ reason }) => reason === "unreadable" || reason === "type";
	const rows = {
		Release: [kind === "none" ? "none" : literal(next.tag.name)],
		Why: [literal(why)],
		Since: base && kind !== "released" ? [literal(base.name)] : [],
		"Decided by": described(changes.filter(({ level }) => level === top)),
		"Also in it": described(changes.filter(({ level }) => level !== top)),
		"Left out": ignored.filter((commit) => !isUnread(commit)).map(withReason),
		"Not read": ignored.filter(isUnread).map(withReason)
	};
	return Object.entries(rows).flatMap(([heading, lines]) => lines.length ? [{
		heading,
		lines
	}] : []);
}
Object.defineProperty(exports, "explainNext", {
	enumerable: true,
	get: function() {
		return explainNext;
	}
});
