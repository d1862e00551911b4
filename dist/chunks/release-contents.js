"use strict";
const require_core = require("../core.js");
const require_find_next = require("./release-find-next.js");
const require_action_core = require("../action-core.js");
const ADDRESS = /(https?:\/\/[\w.~:/?#@!$&'*+,;=%-]*[\w/#=])/;
const INNER_UNDERSCORE = /(?<=[a-z\d])&#95;(?=[a-z\d])/gi;
function words(text) {
	return text.split(ADDRESS).map((part, index) => index % 2 ? `<${part}>` : require_action_core.escape(part).replace(INNER_UNDERSCORE, "_")).join("");
}
function inline(text) {
	const parts = text.replace(/\s+/g, " ").trim().split(/(`+)/);
	const closers = new Map();
	const nextRun = new Map();
	for (let index = parts.length - 2; index > 0; index -= 2) {
		closers.set(index, nextRun.get(parts[index]) ?? 0);
		nextRun.set(parts[index], index);
	}
	let markdown = "";
	for (let index = 0; index < parts.length; index++) {
		const end = closers.get(index);
		markdown += end ? require_core.printable(parts.slice(index, end + 1).join("")) : words(parts[index] ?? "");
		if (end) index = end;
	}
	return markdown.replace(/^(#(?!\d)|[+=:-])/, "\\$1").replace(/^(\d+)([.)](?: |$))/, "$1\\$2");
}
function codeBlock(lines, language = "") {
	const text = lines.map((line) => line.split("	").map(require_core.printable).join("	")).join("\n");
	const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
	const fence = "`".repeat(longest + 1);
	return `${fence}${language}\n${text}\n${fence}`;
}
const LIST_ITEM = /^\s*(?:[*+-]|(\d{1,9}[.)])) +(?=\S)/;
const INDENT = /^( {4}|\t)/;
function blocks(text) {
	const lines = text.split("\n");
	const found = [];
	let at = 0;
	let outerItem;
	const takeWhile = (belongs) => {
		const from = at;
		while (at < lines.length && belongs(lines[at] ?? "")) at++;
		return lines.slice(from, at);
	};
	while (at < lines.length) {
		const line = lines[at++] ?? "";
		const fence = require_find_next.FENCE.exec(line)?.[1];
		if (fence) {
			const language = /^\s*[`~]+ *([\w+#-]*)/.exec(line)?.[1];
			const code = takeWhile((other) => !require_find_next.closesFence(other, fence));
			found.push(codeBlock(code, language));
			at++;
		} else if (INDENT.test(line) && !LIST_ITEM.test(line)) {
			const code = [line, ...takeWhile((other) => INDENT.test(other))];
			found.push(codeBlock(code.map((other) => other.replace(INDENT, ""))));
		} else if (line) {
			const [marker = "", number] = LIST_ITEM.exec(line) ?? [];
			const rest = takeWhile((other) => other !== "" && !require_find_next.FENCE.test(other) && !LIST_ITEM.test(other));
			const depth = marker.search(/\S/);
			const bullet = marker && `${number ?? "-"} `;
			const isNested = outerItem !== void 0 && depth > outerItem.depth;
			if (!isNested) outerItem = marker ? {
				depth,
				indent: " ".repeat(bullet.length)
			} : void 0;
			const indent = isNested ? outerItem?.indent ?? "" : "";
			found.push(indent + bullet + inline([line.slice(marker.length), ...rest].join(" ")));
		}
	}
	return found;
}
const HEADINGS = [
	"Breaking changes",
	"Features",
	"Fixes",
	"Performance",
	"Reverts",
	"Other changes",
	"Dependencies"
];
const BY_TYPE = new Map([
	["feat", "Features"],
	["fix", "Fixes"],
	["perf", "Performance"]
]);
const NOTES_SIZE = 12e4;
const FOOTER_SIZE = 1e4;
function headingOf({ dependencies, isBreaking, level, isRevert, type }) {
	if (dependencies.length) return "Dependencies";
	if (isBreaking || level === "major") return "Breaking changes";
	return isRevert ? "Reverts" : BY_TYPE.get(type?.toLowerCase()) ?? "Other changes";
}
function groupOf({ dependencies, scopes }) {
	return (dependencies.length ? dependencies : scopes).join(", ");
}
function links({ id, pull }, url) {
	const link = (text, path) => url ? `[${text}](${url}/${path})` : text;
	return [...pull ? [link(`#${pull}`, `pull/${pull}`)] : [], link(require_core.short(id), `commit/${id}`)].join(", ");
}
function item(change, depth, lead, url) {
	const indent = "  ".repeat(depth);
	const footers = change.dependencies.length ? "" : change.footers.join("\n\n");
	const cut = footers.length > FOOTER_SIZE ? ["The commit has the rest of this text."] : [];
	const details = [...blocks(footers.slice(0, FOOTER_SIZE)), ...cut].map((block) => block.replace(/^(?=.)/gm, `${indent}  `));
	const line = `${indent}- ${lead}${inline(change.subject)} (${links(change, url)})`;
	return details.length ? `${[line, ...details].join("\n\n")}\n` : line;
}
function items(changes, url) {
	const sorted = changes.toSorted((a, b) => require_core.compareValues(groupOf(a), groupOf(b)));
	const groups = sorted.map(groupOf);
	return sorted.map((change, index) => {
		const group = groups[index];
		if (!group) return item(change, 0, "", url);
		if (groups[index - 1] === group) return item(change, 1, "", url);
		return groups[index + 1] === group ? `- ${require_action_core.code(group)}\n${item(change, 1, "", url)}` : item(change, 0, `${require_action_core.code(group)}: `, url);
	});
}
function worthListing(changes) {
	const seen = new Set();
	return changes.toReversed().filter((change) => {
		const key = JSON.stringify([
			headingOf(change),
			groupOf(change),
			change.subject,
			change.footers
		]);
		return !(change.isMerge && change.type === void 0 && !change.isBreaking && !change.isRevert) && !seen.has(key) && Boolean(seen.add(key));
	});
}
function releaseNotes({ tag, since, changes, repositoryUrl: url }) {
	const listed = worthListing(changes);
	let room = NOTES_SIZE;
	const sections = HEADINGS.flatMap((heading) => {
		const all = items(listed.filter((change) => headingOf(change) === heading), url);
		const shown = all.filter((text) => (room -= text.length + 1) >= 0);
		const more = all.length > shown.length ? [`- and ${all.length - shown.length} more`] : [];
		return all.length ? [[
			`## ${heading}\n`,
			...shown,
			...more
		].join("\n").trimEnd()] : [];
	});
	const ref = (name) => encodeURIComponent(name).replaceAll("%2F", "/");
	const path = since ? `compare/${ref(since)}...${ref(tag)}` : `commits/${ref(tag)}`;
	return [...sections, ...url ? [`All changes: <${url}/${path}>`] : []].join("\n\n");
}
async function contentsOf(workspace, tag, policy) {
	const { checkout, target } = workspace;
	const label = [...policy.channels.values()].find((name) => require_find_next.countIn(name, tag.version) !== void 0);
	const isEarlier = ({ commit, version }) => commit !== tag.commit && (require_core.isFinal(version) || require_find_next.countIn(label, version) !== void 0);
	const position = await checkout.locate(target.commit, { counts: isEarlier });
	let range = await require_find_next.readRange(workspace, position);
	const between = (position.tag && range.counted.length ? await checkout.higherThan(position.tag.version) : []).filter((other) => isEarlier(other) && require_core.compareParsed(other.version, tag.version) < 0);
	for (const other of between.filter(({ version }) => require_core.isFinal(version)).sort(require_core.compareTags)) if (await require_find_next.holdsCopies(checkout.history, other, range, policy)) range = await require_find_next.following(checkout.history, other, range);
	return {
		...require_find_next.changesIn(range, policy),
		base: position.tag
	};
}
async function notesFor(workspace, tag, policy, repositoryUrl) {
	const { base, changes } = await contentsOf(workspace, tag, policy);
	return releaseNotes({
		tag: tag.name,
		since: base?.name,
		changes,
		repositoryUrl
	});
}
Object.defineProperty(exports, "notesFor", {
	enumerable: true,
	get: function() {
		return notesFor;
	}
});
