"use strict";
const require_rolldown_runtime = require("../rolldown-runtime.js");
const require_core = require("../core.js");
const require_maps = require("./base-maps.js");
const require_package = require("./packages-package.js");
function fits(name, [first = "", ...others]) {
	const last = others.pop() ?? "";
	let at = first.length;
	for (const part of others) {
		const found = name.indexOf(part, at);
		if (found < 0) return false;
		at = found + part.length;
	}
	return name.startsWith(first) && name.slice(at).endsWith(last);
}
var Names = class {
	all;
	byLastPart;
	constructor(names) {
		this.all = new Set(names);
		this.byLastPart = require_maps.groupBy(names, require_package.lastPart);
	}
	matching(given) {
		return this.all.has(given) ? [given] : this.byLastPart.get(given) ?? [];
	}
	expand(given, place = "") {
		if (!given.includes("*")) return [this.resolve(given, place)];
		const matches = [...this.all].filter((name) => fits(name, given.split("*")));
		if (matches.length) return matches;
		throw new require_core.ZervError(`The pattern ${require_core.quote(given)}${place} matches no package. They are: ${require_core.listNames([...this.all])}.`);
	}
	resolve(given, place = "") {
		const matches = this.matching(given);
		if (matches[0] !== void 0 && matches.length === 1) return matches[0];
		if (matches.length) throw new require_core.ZervError(`The package ${require_core.quote(given)}${place} could be any of ${require_core.listNames(matches)}. Give the whole name.`);
		const names = [...this.all];
		const guess = require_core.nearest(given, [...names, ...this.byLastPart.keys()]);
		const hint = guess === void 0 ? "" : `Did you mean ${require_core.listNames(this.matching(guess))}? `;
		throw new require_core.ZervError(`Unknown package ${require_core.quote(given)}${place}. ${hint}Use one of: ${require_core.listNames(names)}.`);
	}
};
function inDependencyOrder(packages) {
	const byName = new Map(packages.map((member) => [member.name, member]));
	const visits = new Map();
	const placed = new Set();
	const unplaced = [];
	const path = [];
	const enter = (name) => {
		const member = byName.get(name);
		if (!member || visits.has(name)) return;
		const visit = {
			member,
			index: visits.size,
			lowest: visits.size,
			waiting: member.dependsOn.toSorted().reverse()
		};
		visits.set(name, visit);
		path.push(visit);
		unplaced.push(member);
	};
	for (const name of [...byName.keys()].sort()) {
		enter(name);
		for (let visit = path.at(-1); visit; visit = path.at(-1)) {
			const next = visit.waiting.at(-1);
			if (next === void 0) {
				path.pop();
				if (visit.lowest < visit.index) continue;
				const circle = unplaced.splice(unplaced.lastIndexOf(visit.member));
				for (const member of circle.sort((a, b) => a.name < b.name ? -1 : 1)) placed.add(member);
			} else if (visits.has(next) || !byName.has(next)) {
				const other = visits.get(next);
				if (other && !placed.has(other.member)) visit.lowest = Math.min(visit.lowest, other.lowest);
				visit.waiting.pop();
			} else enter(next);
		}
	}
	return [...placed];
}
function reachable(starts, stepsFrom) {
	const reached = new Set(starts);
	for (const from of reached) for (const next of stepsFrom(from)) reached.add(next);
	return reached;
}
var declare_exports = require_rolldown_runtime.__exportAll({ declaredPackages: () => declaredPackages });
const KEYS = [
	"include_paths",
	"tag_prefix",
	"depends_on",
	"release"
];
function titleOf(name) {
	return `[packages.${/^[\w-]+$/.test(name) ? name : require_core.quote(name)}]`;
}
function readTable(name, value) {
	const title = titleOf(name);
	const fields = require_core.asRecord(title, value, KEYS);
	const includePaths = require_core.optional(require_core.asTexts, `include_paths in ${title}`, fields.include_paths);
	if (includePaths && (!includePaths.length || includePaths.some((path) => !path.trim()))) throw new require_core.ZervError(`include_paths in ${title} is empty or has an empty entry. Name the package's folder in it.`);
	return require_core.defined({
		includePaths,
		tagPrefix: require_core.optional(require_core.asText, `tag_prefix in ${title}`, fields.tag_prefix),
		dependsOn: require_core.optional(require_core.asTexts, `depends_on in ${title}`, fields.depends_on),
		isReleased: require_core.optional(require_core.asBoolean, `release in ${title}`, fields.release)
	});
}
function isPattern([name]) {
	return name.includes("*");
}
async function declaredPackages(root, declarations) {
	const folders = declarations.discoverPackages ?? [];
	const tables = Object.entries(declarations.packageTables ?? {});
	const discovered = folders.length ? await (await Promise.resolve().then(() => require("./packages-discover.js"))).discoverPackages(root, folders) : [];
	const packages = new Map(discovered.map((member) => [member.name, member]));
	const discoveredNames = new Names([...packages.keys()]);
	const titles = new Map();
	for (const [pattern, value] of tables.filter(isPattern)) {
		const table = readTable(pattern, value);
		for (const name of discoveredNames.expand(pattern, ` in ${titleOf(pattern)}`)) packages.set(name, {
			name,
			dependsOn: [],
			isReleased: true,
			...packages.get(name),
			...table
		});
	}
	for (const [given, value] of tables.filter((table) => !isPattern(table))) {
		const table = readTable(given, value);
		const isNew = !discoveredNames.matching(given).length;
		if (isNew && !table.includePaths && !discovered.length) throw new require_core.ZervError(`${titleOf(given)} has no include_paths. Add them, or set discover_packages = true.`);
		const name = isNew && table.includePaths ? given : discoveredNames.resolve(given, ` in ${titleOf(given)}`);
		const earlier = titles.get(name);
		if (earlier) throw new require_core.ZervError(`${earlier} and ${titleOf(given)} are both for ${require_core.quote(name)}. Keep one of them.`);
		titles.set(name, titleOf(given));
		packages.set(name, {
			name,
			dependsOn: [],
			isReleased: true,
			...packages.get(name),
			...table
		});
	}
	if (!packages.size) throw new require_core.ZervError(folders.length ? "discover_packages found a workspace with no members. Check its patterns, and that the checkout has their folders." : "This repository declares no packages. Put discover_packages = true in zerv.toml, or write [packages.NAME] tables there.");
	const names = new Names([...packages.keys()]);
	const linked = [...packages.values()].map((member) => {
		const needed = member.dependsOn.map((name) => names.resolve(name, ` in depends_on of ${titleOf(member.name)}`));
		return {
			...member,
			dependsOn: [...new Set(needed)].filter((name) => name !== member.name)
		};
	});
	return inDependencyOrder(linked);
}
Object.defineProperty(exports, "Names", {
	enumerable: true,
	get: function() {
		return Names;
	}
});
Object.defineProperty(exports, "declare_exports", {
	enumerable: true,
	get: function() {
		return declare_exports;
	}
});
Object.defineProperty(exports, "declaredPackages", {
	enumerable: true,
	get: function() {
		return declaredPackages;
	}
});
Object.defineProperty(exports, "reachable", {
	enumerable: true,
	get: function() {
		return reachable;
	}
});
