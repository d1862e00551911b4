"use strict";
const require_rolldown_runtime = require("../rolldown-runtime.js");
const require_core = require("../core.js");
const require_maps = require("./base-maps.js");
const require_libraries_picomatch = require("../libraries/picomatch.js");
const require_patterns = require("./base-patterns.js");
const require_settings = require("../settings.js");
var import_picomatch = require_rolldown_runtime.__toESM(require_libraries_picomatch.require_picomatch(), 1);
const CLASS_OR_RANGE = /\[\[:\w+:\]\]|\[[\w^!-]+\]|\{\w+\.\.\w+\}|\\[wd]/g;
const OPERATOR = /^!+|[!@+?*]\(|(?<!\w)\(|[*?|)]|(?<=[\])])\+/g;
const ALTERNATIVES = /\{([^{}]*,[^{}]*)\}/g;
function typeFix(glob) {
	const [, type, scope] = /^(\w+)\((.+)\)!?:?$/.exec(glob) ?? [];
	if (scope) return `Write type = "${type ?? ""}", scope = ${JSON.stringify(scope)}.`;
	const words = glob.split(/[\s,;:!"'{}[\]]+/).filter(Boolean);
	if (!words.length || words.some((word) => /[^\w*?]/.test(word))) return "Match such a title with subject instead.";
	const breaking = /\w!/.test(glob) ? ", breaking = true" : "";
	return `Write type = "${words.length > 1 ? `{${words.join(",")}}` : words.join("")}"${breaking}.`;
}
function refuseImpossibleType(what, glob) {
	let rest = glob.replace(CLASS_OR_RANGE, "?");
	for (let last = ""; last !== rest;) {
		last = rest;
		rest = rest.replace(ALTERNATIVES, (_, inner) => inner.replaceAll(",", "|"));
	}
	if (/^\w*$/.test(rest.replace(/(?<=\w)\((?=[^()]*\|)/g, "|").replace(OPERATOR, ""))) return;
	throw new require_core.ZervError(`${what}, ${require_core.quote(glob)}, cannot match as written, since a type has only letters, digits and _. ${typeFix(glob)}`);
}
function holdsWord(brackets) {
	const singles = brackets.replace(/a-[a-z]|A-[A-Z]|\d-\d/g, "").toLowerCase();
	return new Set(singles.match(/\p{L}/gu)).size > 1;
}
function doubtsAbout(what, glob) {
	const word = (glob.match(/\\.|\[\[:\w+:\]\]|\[[^\]]+\]/g) ?? []).find((text) => /^\[[^[^!]/.test(text) && holdsWord(text));
	const start = `${what}, ${require_core.quote(glob)},`;
	const doubts = [];
	if (word) {
		const escaped = glob.replaceAll(word, () => `\\${word.slice(0, -1)}\\]`);
		doubts.push(`${start} takes ${require_core.quote(word)} for any one of those characters, so it can match commits without that text. For the text itself, write ${require_core.quote(escaped)}, in single quotes.`);
	}
	if (/\{[^{}]*, [^{}]*\}/.test(glob)) doubts.push(`${start} has a space after a comma in braces, which must then be in the commit too. Remove the space.`);
	return doubts;
}
const LEVELS = [
	"major",
	"minor",
	"patch"
];
const KEYS = [
	"type",
	"scope",
	"subject",
	"breaking",
	"revert",
	"release"
];
const DEFAULTS = new Map([
	["feat", "minor"],
	["fix", "patch"],
	["perf", "patch"]
]);
function highest(levels) {
	return LEVELS.find((level) => levels.includes(level));
}
function withoutSlashes(text) {
	return text.replaceAll("/", "\uE000");
}
function readGlob(what, value) {
	const glob = require_core.asText(what, value);
	try {
		const matches = (0, import_picomatch.default)(withoutSlashes(glob), {
			dot: true,
			windows: false
		});
		return (text) => text !== void 0 && matches(withoutSlashes(text));
	} catch (error) {
		throw new require_core.ZervError(`${what}, ${require_core.quote(glob)}, is no glob: ${require_core.messageOf(error)}. Mend it, or leave it out.`);
	}
}
function readLevel(what, value) {
	const level = value === false || value === null ? false : LEVELS.find((name) => name === value);
	if (level !== void 0) return level;
	const problem = value === void 0 ? `${what} is missing` : `Unknown ${what}: ${require_core.quote(value)}`;
	const choices = [...LEVELS, "false (without quotes)"];
	throw new require_core.ZervError(`${problem}. ${require_core.suggest(typeof value === "string" ? value : "", choices)}`);
}
function readRule(value, index) {
	const what = `release rule ${index + 1}`;
	const fields = require_core.asRecord(what, value, KEYS);
	const type = require_core.optional((name, glob) => readGlob(name, require_core.asText(name, glob).toLowerCase()), `type in ${what}`, fields.type);
	const scope = require_core.optional(readGlob, `scope in ${what}`, fields.scope);
	const subject = require_core.optional(readGlob, `subject in ${what}`, fields.subject);
	const breaking = require_core.optional(require_core.asBoolean, `breaking in ${what}`, fields.breaking);
	const revert = require_core.optional(require_core.asBoolean, `revert in ${what}`, fields.revert);
	if (typeof fields.type === "string") refuseImpossibleType(`type in ${what}`, fields.type);
	return {
		release: readLevel(`release in ${what}`, fields.release),
		warnings: [
			"type",
			"scope",
			"subject"
		].flatMap((key) => {
			const glob = fields[key];
			return typeof glob === "string" ? doubtsAbout(`${key} in ${what}`, glob) : [];
		}),
		matches: (traits) => (breaking ?? traits.isBreaking) === traits.isBreaking && (revert ?? traits.isRevert) === traits.isRevert && (!type || type(traits.type?.toLowerCase())) && (!scope || traits.scopes.some((name) => scope(name))) && (!subject || subject(traits.subject))
	};
}
function readReleaseRules(value) {
	return require_core.asList("The release rules", value).map(readRule);
}
function judge(traits, rules) {
	const asked = rules.map(({ matches, release }) => matches(traits) ? release : void 0);
	const winner = asked.includes(false) ? false : highest(asked);
	if (winner !== void 0) return {
		level: winner || void 0,
		rule: asked.indexOf(winner) + 1
	};
	if (traits.isBreaking) return { level: "major" };
	return { level: DEFAULTS.get(traits.type?.toLowerCase()) ?? (traits.isRevert ? "patch" : void 0) };
}
function maintainedLine(branch) {
	return /(?:^|\/)(?:(?:releases?|maint|maintenance|support|stable|lts)[-_])?v?(\d+(?:\.\d+)?)(?:\.x){1,2}$/i.exec(branch ?? "")?.[1]?.split(".").map(BigInt);
}
function isInLine({ release }, line) {
	return line.every((number, index) => (release[index] ?? 0n) === number);
}
function namedByBranch(branch) {
	const [, start, patch = ".0"] = /^(?:releases?|hotfix)[/-]v?(\d+\.\d+)(\.\d+)?(?:$|[/_]|-\D)/i.exec(branch ?? "") ?? [];
	return start === void 0 ? void 0 : require_core.tryParse(start + patch);
}
function mergedBranch(title) {
	return (/^Merge (?:remote-tracking branch '[^/]*\/|branch '|pull request #\d+ from [^/]*\/)([^\s']+)/.exec(title) ?? /^Merged in (\S+)/.exec(title))?.[1];
}
var Copies = class {
	entryOf;
	byMark = new Map();
	constructor(entryOf, commits = []) {
		this.entryOf = entryOf;
		for (const commit of commits) this.add(commit);
	}
	add(commit) {
		for (const mark of this.marksOf(commit)) this.byMark.set(mark, commit);
	}
	find(commit) {
		if (!this.byMark.size) return void 0;
		return this.marksOf(commit).flatMap((mark) => this.byMark.get(mark) ?? [])[0];
	}
	marksOf(commit) {
		const { fingerprint, pickedFrom } = this.entryOf(commit);
		return [
			commit.id,
			fingerprint,
			...pickedFrom
		];
	}
};
const FENCE = /^\s*(`{3,}(?=[^`]*$)|~{3,})/;
function closesFence(line, fence) {
	const text = line.trim();
	return text.startsWith(fence) && /^(`+|~+)$/.test(text);
}
function depthChange(line, depth) {
	if (!depth && !/^\s*([*+-] +)?<|<details>\s*<summary>/i.test(line)) return 0;
	return (line.match(/<\/?(details|blockquote)\b/gi) ?? []).reduce((sum, tag) => sum + (tag[1] === "/" ? -1 : 1), 0);
}
function readLines(texts) {
	const lines = [];
	const unclosed = new Set();
	const endOf = (kind, from, closes) => {
		for (let index = from; index < texts.length && !unclosed.has(kind); index++) if (closes(texts[index] ?? "")) return index;
		unclosed.add(kind);
		return -1;
	};
	let [depth, quotedUntil] = [0, -1];
	for (const [index, text] of texts.entries()) {
		const depthBefore = depth;
		if (index > quotedUntil) {
			const fence = FENCE.exec(text)?.[1];
			if (fence) quotedUntil = endOf(fence.charAt(0), index + 1, (other) => closesFence(other, fence));
			else if (/^\s*<!--/.test(text)) quotedUntil = endOf("comment", index, (other) => other.includes("-->"));
			else depth = Math.max(0, depth + depthChange(text, depth));
		}
		lines.push({
			text,
			isQuoted: index <= quotedUntil || depthBefore + depth > 0 || /^\s*>/.test(text)
		});
	}
	return lines;
}
function footerPattern(name, flags) {
	return new RegExp(String.raw`^(\s*)(?:[*+-]\s+)?(\*{1,3}|_{1,3}|)${name}(?::\2|\2:|:)(.*)`, flags);
}
function withoutEnding(value, emphasis) {
	return (emphasis && value.endsWith(emphasis) && !value.slice(0, -emphasis.length).includes(emphasis) ? value.slice(0, -emphasis.length) : value).trim();
}
const BREAKING = footerPattern("BREAKING[ -]CHANGE", "");
const RELEASE_AS = footerPattern("Release-As", "i");
const AFTER_FOOTER = [
	BREAKING,
	RELEASE_AS,
	/^\s*(\w+(-\w+)*-(by|id|on|to|url)|refs?|closes|fixes|resolves): /i,
	/^\s*(refs?|close[sd]?|fix(e[sd])?|resolve[sd]?) [\w./-]*#\d[\s,.#\d]*$/i,
	/^\s*(\(cherry picked from commit |This reverts commits?\b)/,
	/^commit [0-9a-f]{40}/,
	/^-{9}$/,
	/^[*-] (feat|fix|perf|docs|style|refactor|test|build|ci|chore|revert)(\(.*?\))?!?: /
];
function breakingFooters(lines) {
	const footers = [];
	let open;
	for (const { text, isQuoted } of lines) {
		const [, indent, emphasis = "", first = ""] = (isQuoted ? null : BREAKING.exec(text)) ?? [];
		if (indent !== void 0) {
			open = {
				indent,
				texts: [withoutEnding(first, emphasis)]
			};
			footers.push(open.texts);
		} else if (open && !isQuoted && AFTER_FOOTER.some((pattern) => pattern.test(text))) open = void 0;
		else open?.texts.push(text.startsWith(open.indent) ? text.slice(open.indent.length) : text);
	}
	return footers.map((texts) => texts.join("\n").replace(/^\n+/, "").trimEnd());
}
function releaseAsFooter(lines) {
	const last = lines.findLast(({ text, isQuoted }) => !isQuoted && RELEASE_AS.test(text));
	const [, , emphasis = "", value] = RELEASE_AS.exec(last?.text ?? "") ?? [];
	return value === void 0 ? void 0 : withoutEnding(value, emphasis);
}
const IN_PART = /\b(partial(ly)?|partly|in part)\b/i;
const PARTIAL = /\b(partial(ly)?|partly|mostly|in parts?|(parts?|some|most|half) of|except|(?<!-)only)\b/i;
const OPENING = /(?:^[ \t]*(?:[*+-] +)?|(?<=\. ))(?:This\s(?:commit\s)?(\w+\s)?)?(reverts)(?:\s(?:the\s)?(?:following\s)?(?:\w{1,5}\s(?=commits))?(commits?)\b)?(:)?/gim;
const HASH = /(\s{0,100})([*+-] +|\d{1,3}[.)] +)?(commit\s+)?`?([0-9a-f]{7,64})\b`?/iy;
const NOTE = /\s(?:\((?:[^()]|\([^()]{0,200}\)){1,1000}\)|\(.{1,1000}?\d{4}-\d\d-\d\d\)|"[^"]{1,1000}")/y;
const TITLE_NOTE = /^\s\(?("|#\d+\)|(?!part|only|except)\w+(\(.*?\))?!?: )|\d{4}-\d\d-\d\d\)$/;
const SEPARATOR = /(?:[,;]?\s(?:and|plus|as well as|&|\+)(?=\s)|[,;/])?/iy;
const REST = /[^\n]{0,1000}(?:(?<!\.)\n[a-z][^\n]{0,1000})?/y;
const LINE = /[^\n]*/y;
function matchAt(pattern, text, index) {
	pattern.lastIndex = index;
	return pattern.exec(text) ?? [];
}
function readItem(text, index, expectsList) {
	const [whole = "", gap = "", bullet, word, hash] = matchAt(HASH, text, index);
	if (!hash) return void 0;
	const after = index + whole.length;
	const [line = ""] = matchAt(LINE, gap.includes("\n") ? text : "", after);
	const goesOn = /^(,|\s(and|&)(\s|$)|\s[0-9a-f]{7,64}\b)/.test(line);
	const isListed = gap.includes("\n") && (bullet !== void 0 || expectsList) && !goesOn;
	const note = isListed ? line : matchAt(NOTE, text, after)[0] ?? "";
	const isTitle = TITLE_NOTE.test(isListed ? line.replace(/^[\s:-]*/, " ") : note);
	const closing = isListed ? / \([^()":]*\)$/.exec(line)?.[0] ?? "" : "";
	return {
		hash: hash.toLowerCase(),
		isListed,
		startsParagraph: /\n\s*\n/.test(gap),
		saysCommit: word !== void 0,
		remark: isTitle ? closing : note,
		end: after + note.length
	};
}
function readItems(text, start, isPlural, expectsList) {
	const items = [];
	for (let item = readItem(text, start, expectsList); item;) {
		items.push(item);
		const [separator = ""] = matchAt(SEPARATOR, text, item.end);
		const next = readItem(text, item.end + separator.length, expectsList);
		if (!next || next.startsParagraph && !item.isListed) break;
		const startsClause = /^ (?!and\b)\w/.test(text.slice(next.end, next.end + 5));
		item = isPlural || next.isListed || next.saysCommit || !startsClause ? next : void 0;
	}
	return items;
}
function isLimitedBy(rest, isTitled) {
	if (/^(\^?\.{2,3}| ?- ?|\s(to|through)\s)`?[0-9a-f]{7}/i.test(rest)) return true;
	return /^(\.(\s|$)|$|, reversing)/.test(rest) ? IN_PART.test(rest) : !isTitled || PARTIAL.test(rest);
}
function readRevertedCommits(body, isTitled) {
	const text = body.join("\n");
	const hashes = new Set();
	let isPartial = false;
	let readUntil = 0;
	for (const { 0: opening, 1: adverb = "", 2: verb, 3: noun, 4: colon, index } of text.matchAll(OPENING)) {
		if (index < readUntil || verb === "reverts" && !/this\s/i.test(opening)) continue;
		const items = readItems(text, index + opening.length, noun?.toLowerCase() === "commits", colon !== void 0);
		const last = items.at(-1);
		if (!last) continue;
		readUntil = last.end;
		for (const { hash, remark, isListed } of items) {
			hashes.add(hash);
			isPartial ||= PARTIAL.test(remark) || remark !== "" && !isListed && !isTitled;
		}
		const [rest = ""] = last.isListed ? [] : matchAt(REST, text, last.end);
		isPartial ||= PARTIAL.test(adverb) || isLimitedBy(rest.replace(/^\n(?!except|only|but|in part|part).*/, ""), isTitled);
	}
	return {
		hashes: [...hashes],
		isPartial
	};
}
const TITLE_LENGTH = 1e3;
const HEADER = /^(\w+)(?:\((.*?)\))?(!)?: +(\S.*)/;
const SKIP = /\[(skip\s+release|release\s+skip)\]/i;
const PULL_SUFFIX = / \(#(\d+)\)$/;
const PARTIAL_TITLE = /\bpart(ial(ly)?|ly|s? of)\b|^revert\w* (only|some|most|half)\b/i;
function readHeader(line) {
	const [, type, scope, bang, subject = line] = HEADER.exec(line) ?? [];
	return {
		type,
		scopes: scope ? [...new Set(scope.split(")("))] : [],
		subject,
		isBreaking: bang !== void 0
	};
}
function withoutPull(title) {
	return title.replace(PULL_SUFFIX, "");
}
function pullOf(title) {
	return (PULL_SUFFIX.exec(title) ?? /^Merge pull request #(\d+) /.exec(title))?.[1];
}
function readRevertTitle(title) {
	const bare = withoutPull(title);
	const [, before, quoted, after] = /^((?:partial(?:ly)? )?revert(?: [^":]*)?) "(.*)"([^"]*)$/i.exec(bare) ?? [];
	if (quoted !== void 0) return {
		quoted,
		own: `${before ?? ""} ${after ?? ""}`
	};
	const reapplied = /^Reapply (".*")$/.exec(bare)?.[1];
	if (reapplied) return {
		quoted: `Revert ${reapplied}`,
		own: ""
	};
	const { type, subject } = readHeader(bare);
	if (type?.toLowerCase() !== "revert") return void 0;
	const inner = /^"(.*)"$/.exec(subject)?.[1];
	return {
		quoted: inner ?? subject,
		own: inner ?? readHeader(subject).type ? "" : subject
	};
}
function readRevert(title, body) {
	const titled = readRevertTitle(title);
	const isTitled = titled !== void 0 || /^revert(s|ed|ing)? /i.test(title);
	const named = readRevertedCommits(body, isTitled);
	if (!titled && !named.hashes.length) return void 0;
	const hashes = [...named.hashes];
	let isPartial = named.isPartial || (titled ? PARTIAL.test(titled.own) : PARTIAL_TITLE.test(title));
	let pull = titled && pullOf(titled.quoted);
	for (const line of isTitled ? body : []) {
		if (/^Refs:/i.test(line)) for (const [hash] of line.matchAll(/\b[0-9a-f]{7,64}\b/g)) hashes.push(hash);
		pull ??= /^Reverts [\w./-]*#(\d+)/.exec(line)?.[1];
		isPartial ||= /\b(partial(ly)?|partly) revert|\breverts? (only )?(parts?|some|most) of/i.test(line);
	}
	return {
		isTitled,
		isPartial,
		hashes,
		title: titled?.quoted,
		pull
	};
}
function innerTitles(title, body) {
	const first = /^Merged? /.test(title) ? body.find(Boolean) : void 0;
	const listed = body.flatMap((line, index) => {
		return body[index - 2]?.startsWith("Date: ") && line.startsWith("    ") ? line : /^\s*[*+-] +(.*)/.exec(line)?.[1] ?? [];
	});
	return [/^Merged PR \d+: (.*)/.exec(title)?.[1], first].filter((line) => line !== void 0).concat(listed).map((line) => line.trim().slice(0, TITLE_LENGTH));
}
function readBodyHeaders(title, body) {
	const standing = new Set();
	for (const line of innerTitles(title, body)) {
		const reverted = readRevertTitle(line);
		if (!(reverted && !PARTIAL.test(reverted.own) && standing.delete(reverted.quoted))) standing.add(line);
	}
	standing.delete(withoutPull(title));
	return [...standing].map(readHeader).filter(({ type }) => type !== void 0);
}
function readMessage(text) {
	const [first = "", ...rest] = text.trimStart().split(/\r\n?|\n/);
	const title = first.trim().slice(0, TITLE_LENGTH);
	const lines = readLines(rest.map((line) => line.trimEnd()));
	const own = lines.flatMap((line) => line.isQuoted ? [] : line.text);
	return {
		title,
		header: readHeader(title),
		pull: pullOf(title),
		bodyHeaders: readBodyHeaders(title, own),
		breakingFooters: breakingFooters(lines),
		releaseAs: releaseAsFooter(lines),
		isSkipped: SKIP.test(title.replace(/^(Revert|Reapply) ".*"/, "")) || own.some((line) => SKIP.test(line)),
		revert: readRevert(title, own),
		pickedFrom: own.flatMap((line) => /^\s*\(cherry picked from commit ([0-9a-f]{40,64})\)/.exec(line)?.[1] ?? [])
	};
}
const SHORTEST_HASH = 7;
var Names = class {
	byHash = new Map();
	byTitle = new Map();
	mergeByPull = new Map();
	add(place, title, pull = "") {
		require_maps.append(this.byHash, place.commit.id.slice(0, 7), place);
		for (const number of [pull, "any"]) this.byTitle.set(`${number} ${withoutPull(title)}`, place);
		if (pull && place.start < place.index) this.mergeByPull.set(pull, place);
	}
	find({ hashes, title, pull }) {
		const named = hashes.flatMap((hash) => (this.byHash.get(hash.slice(0, 7)) ?? []).filter(({ commit }) => commit.id.startsWith(hash)));
		if (named.length || title === void 0) return named;
		const titled = (number) => this.byTitle.get(`${number} ${withoutPull(title)}`);
		const found = pull === void 0 ? titled("any") : this.mergeByPull.get(pull) ?? titled(pull) ?? titled("");
		return found ? [found] : [];
	}
};
function findTargets(places, entryOf) {
	const targets = new Map();
	if (!places.some(({ commit }) => entryOf(commit).revert)) return targets;
	const names = new Names();
	for (const place of places) {
		const { revert, title, pull } = entryOf(place.commit);
		if (revert) targets.set(place.commit, names.find(revert));
		names.add(place, title, pull);
	}
	return targets;
}
function findCancelled(places, targets, counts) {
	const cancelled = new Map();
	let span;
	for (const { commit, index, start } of targets.size ? places.toReversed() : []) {
		const revert = cancelled.get(commit);
		if (span && index >= span.start) cancelled.set(commit, span.revert);
		else if (revert) span = {
			start,
			revert
		};
		else if (counts(commit)) for (const target of targets.get(commit) ?? []) cancelled.set(target.commit, commit);
	}
	return cancelled;
}
function sequence(head, included) {
	const places = [];
	const seen = new Set([head]);
	const stack = included.has(head) ? [{
		commit: head,
		walked: 0,
		start: 0
	}] : [];
	for (let frame = stack.at(-1); frame; frame = stack.at(-1)) {
		if (frame.walked <= 1) frame.start = places.length;
		const parent = frame.commit.parents?.[frame.walked++];
		if (!parent) {
			places.push({
				commit: frame.commit,
				index: places.length,
				start: frame.start
			});
			stack.pop();
		} else if (included.has(parent) && !seen.has(parent)) {
			seen.add(parent);
			stack.push({
				commit: parent,
				walked: 0,
				start: 0
			});
		}
	}
	return places;
}
function findPulls(places, entryOf) {
	const pulls = new Map();
	const merges = [];
	for (const { commit, index, start } of places.toReversed()) {
		while (index < (merges.at(-1)?.start ?? 0)) merges.pop();
		const pull = entryOf(commit).pull ?? merges.at(-1)?.pull;
		if (pull === void 0) continue;
		pulls.set(commit, pull);
		if (start < index) merges.push({
			start,
			pull
		});
	}
	return pulls;
}
var Effects = class {
	range;
	places;
	pulls;
	isAhead;
	targets;
	cancelled;
	released;
	releasedBefore = [0];
	restored = new Map();
	constructor(range, isLine) {
		this.range = range;
		const { head, ahead, counted, earlier, releasedElsewhere, entryOf } = range;
		this.isAhead = new Set(isLine ? counted : ahead);
		this.places = isLine ? counted.toReversed().map((commit, index) => ({
			commit,
			index,
			start: index
		})) : sequence(head, new Set([...ahead, ...earlier]));
		this.pulls = findPulls(this.places, entryOf);
		this.targets = findTargets(this.places, entryOf);
		const isWhole = (commit) => entryOf(commit).revert?.isPartial === false;
		this.cancelled = findCancelled(this.places, this.targets, isWhole);
		const gone = findCancelled(this.places, this.targets, (commit) => !this.isAhead.has(commit) && isWhole(commit));
		const originals = earlier.filter((commit) => !gone.has(commit) && !this.cancelled.has(commit));
		this.released = new Copies(entryOf, [...originals, ...releasedElsewhere]);
		for (const { commit } of this.targets.size ? this.places : []) {
			const isReleased = !this.isAhead.has(commit) || this.released.find(commit) !== void 0;
			this.releasedBefore.push((this.releasedBefore.at(-1) ?? 0) + Number(isReleased));
			const revert = gone.get(commit);
			const reapply = revert && !this.cancelled.has(commit) ? this.cancelled.get(revert) : void 0;
			if (reapply) require_maps.append(this.restored, reapply, commit);
		}
	}
	voidBecause(commit) {
		const { revert, isSkipped } = this.range.entryOf(commit);
		const targets = this.targets.get(commit) ?? [];
		if (this.cancelled.has(commit)) return "reverted";
		const onlyCancels = targets.length >= Math.max(1, revert?.hashes.length ?? 0) && !this.revertsReleased(commit);
		if (revert?.isTitled && !revert.isPartial && onlyCancels && !this.restored.has(commit)) return "revert";
		if (this.released.find(commit)) return "copy";
		return isSkipped ? "skipped" : void 0;
	}
	revertsReleased(commit) {
		const count = this.releasedBefore;
		return this.targets.get(commit)?.some(({ start, index }) => count[index + 1] !== count[start]) ?? false;
	}
	restoredBy(commit) {
		return this.restored.get(commit) ?? [];
	}
};
const recentEffects = new WeakMap();
const RANGES_KEPT = 8;
function effectsOf(range) {
	const { head, ahead, earlier, releasedElsewhere, entryOf } = range;
	const isPlain = (commit) => (commit.parents?.length ?? 0) < 2 && !entryOf(commit).revert;
	const isLine = ahead.every(isPlain) && earlier.every(isPlain);
	if (isLine || releasedElsewhere.size) return new Effects(range, isLine);
	const isSame = (a, b) => a.length === b.length && a.every((commit, index) => commit === b[index]);
	const recent = recentEffects.get(entryOf) ?? [];
	const effects = recent.find(({ range: other }) => other.head === head && isSame(other.ahead, ahead) && isSame(other.earlier, earlier)) ?? new Effects(range, false);
	recentEffects.set(entryOf, [...new Set([effects, ...recent])].slice(0, RANGES_KEPT));
	return effects;
}
function statementsOf(entry, isRevert, { readBodies }) {
	const { header, breakingFooters: footers, bodyHeaders } = entry;
	const inner = (readBodies ? bodyHeaders : []).map((traits) => ({
		traits: {
			...traits,
			isRevert: traits.type?.toLowerCase() === "revert"
		},
		footers: []
	}));
	return [{
		traits: {
			...header,
			isBreaking: header.isBreaking || footers.length > 0,
			isRevert
		},
		footers
	}, ...inner];
}
function asksForRelease(entry, policy) {
	const statements = statementsOf(entry, entry.revert !== void 0, policy);
	return entry.releaseAs !== void 0 || statements.some(({ traits }) => judge(traits, policy.rules).level);
}
const QUIET_TYPES = [
	"build",
	"chore",
	"ci",
	"docs",
	"refactor",
	"style",
	"test"
];
function unreadBecause({ type }, isMerge) {
	if (type === void 0) return isMerge ? void 0 : "unreadable";
	return QUIET_TYPES.includes(type.toLowerCase()) ? void 0 : "type";
}
function changesIn(range, policy) {
	const { entryOf, dependenciesIn } = range;
	if (!range.counted.length) return {
		changes: [],
		ignored: []
	};
	const effects = effectsOf(range);
	const { pulls } = effects;
	const counted = new Set(range.counted);
	const changes = [];
	const ignored = [];
	let named;
	for (const { commit } of effects.places.filter((place) => counted.has(place.commit)).reverse()) {
		const entry = entryOf(commit);
		const { id } = commit;
		const reason = effects.voidBecause(commit);
		if (reason) {
			ignored.push({
				id,
				title: entry.title,
				reason
			});
			continue;
		}
		const isMerge = (commit.parents?.length ?? 0) > 1 && commit !== range.squash;
		const dependencies = dependenciesIn?.(commit) ?? [];
		const isRevert = entry.revert?.isTitled === true || effects.revertsReleased(commit);
		const restored = effects.restoredBy(commit).flatMap((other) => statementsOf(entryOf(other), false, policy));
		const before = changes.length;
		let isRuledOut = false;
		for (const { traits, footers } of [...statementsOf(entry, isRevert, policy), ...restored]) {
			const { level: asked, rule } = judge(traits, policy.rules);
			isRuledOut ||= rule !== void 0 && !asked;
			const level = dependencies.length && (asked ?? entry.releaseAs) !== void 0 ? "patch" : asked;
			const subject = withoutPull(traits.subject);
			if (level) changes.push({
				...traits,
				subject,
				id,
				level,
				rule,
				footers,
				pull: pulls.get(commit),
				isMerge,
				dependencies
			});
		}
		if (entry.releaseAs !== void 0 && !dependencies.length) named ??= {
			id,
			text: entry.releaseAs
		};
		else if (changes.length === before) {
			const why = isRuledOut ? "rule" : unreadBecause(entry.header, isMerge);
			if (why) ignored.push({
				id,
				title: entry.title,
				reason: why
			});
		}
	}
	return {
		changes,
		ignored,
		named
	};
}
const DATES = [
	"YYYY",
	"YY",
	"0Y",
	"MM",
	"0M",
	"WW",
	"0W",
	"DD",
	"0D"
];
const COUNTERS = [
	"MAJOR",
	"MINOR",
	"MICRO"
];
const ORDER = /^(YYYY|YY|0Y)(\.[M0]M(\.[D0]D)?|\.[W0]W)?(\.MAJOR)?(\.MINOR)?(\.MICRO)?$/;
function readCalVer(value) {
	const format = require_core.asText("calver", value).trim();
	const tokens = format.split(".");
	const unknown = tokens.find((token) => !DATES.includes(token) && !COUNTERS.includes(token));
	if (unknown !== void 0) {
		const fix = require_core.suggest(unknown, [...DATES, ...COUNTERS]);
		throw new require_core.ZervError(`Unknown token ${require_core.quote(unknown)} in calver ${require_core.quote(format)}. ${fix} Join them with dots.`);
	}
	if (!ORDER.test(format) || tokens.length < 2) throw new require_core.ZervError(`calver ${require_core.quote(format)} would not sort by time. Write two or more tokens from the year down, with the counters last, such as 'YYYY.MM.MICRO'.`);
	const dates = tokens.filter((token) => DATES.includes(token));
	return {
		format,
		dates,
		counters: tokens.slice(dates.length)
	};
}
function dateOf({ dates }, time) {
	return dates.map((token) => BigInt(require_core.strftime(require_core.TIME_PATTERNS.get(token) ?? "%y", BigInt(time))));
}
function spellCalVer({ dates }, numbers) {
	return numbers.map((number, index) => String(number).padStart(dates[index]?.startsWith("0") ? 2 : 1, "0")).join(".");
}
function nextCalVer({ counters }, date, last, level) {
	const counts = counters.map((_, index) => last[date.length + index] ?? 0n);
	if (!last.length || require_core.compareNumbers(date, last.slice(0, date.length))) return [...date, ...counts.fill(0n)];
	const fitting = COUNTERS.slice({
		major: 0,
		minor: 1,
		patch: 2
	}[level]);
	const own = counters.findIndex((counter) => fitting.includes(counter));
	const moved = own < 0 ? counters.length - 1 : own;
	return [...date, ...counts.map((count, index) => index < moved ? count : index === moved ? count + 1n : 0n)];
}
function numbered(epoch, numbers, why) {
	const text = (epoch ? `${epoch}!` : "") + numbers;
	return {
		text,
		version: require_core.parse(text),
		why
	};
}
function finalOf({ epoch, release }, why = "", calver) {
	const padded = [
		...release,
		0n,
		0n
	].slice(0, Math.max(3, release.length));
	return numbered(epoch, calver ? spellCalVer(calver, release) : padded.join("."), why);
}
function levelOf(changes, from) {
	const isStable = Boolean(from?.release[0]);
	return highest(changes.map(({ level, rule }) => level === "major" && !isStable && !rule ? "minor" : level));
}
function byCalendar({ from, level, time, line }, calver) {
	const last = from?.release ?? [];
	const today = dateOf(calver, time);
	const isMaintained = from && line && isInLine(from, line) && require_core.compareNumbers(today.slice(0, line.length), line.slice(0, today.length));
	const numbers = nextCalVer(calver, isMaintained ? last.slice(0, today.length) : today, last, level);
	const next = numbered(from?.epoch, spellCalVer(calver, numbers), `calver ${calver.format}, by the commit's date`);
	const order = from ? require_core.compareNumbers(numbers, last) : 1;
	if (order > 0) return next;
	const fix = order ? "Check the format and the commit's date" : "Add .MICRO to the format, or wait for the next date";
	throw new require_core.ZervError(`calver ${require_core.quote(calver.format)} gives ${next.text} for this commit, which is not above the last release, ${last.join(".")}. ${fix}.`);
}
function stepUp(step) {
	const { from, level, calver } = step;
	if (calver) return byCalendar(step, calver);
	if (!from) return numbered(void 0, level === "major" ? "1.0.0" : "0.1.0", "the first release");
	const [major = 0n, minor = 0n, patch = 0n] = from.release;
	const numbers = {
		major: [
			major + 1n,
			0,
			0
		],
		minor: [
			major,
			minor + 1n,
			0
		],
		patch: [
			major,
			minor,
			patch + 1n
		]
	};
	return numbered(from.epoch, numbers[level].join("."), `a ${level} release`);
}
function highestNumber(first, others) {
	return others.reduce((best, other) => require_core.compareParsed(other.version, best.version) > 0 ? other : best, first);
}
function readNamed({ id, text }, above, floors) {
	const bare = text.replace(/^v/i, "");
	const version = /^\d+(!\d+)?\.\d[^+]{0,200}$/.test(bare) ? require_core.tryParse(bare) : void 0;
	const problem = (fault) => new require_core.ZervError(`Release-As: ${require_core.quote(text)} in commit ${require_core.short(id)} ${fault}. Name another version in a newer commit, or set bump to overrule it.`);
	if (!version) throw problem("is no version such as 1.2.0");
	if (above && require_core.compareParsed(version, above) <= 0) throw problem(`is not above ${above.release.join(".")}, the last release`);
	const why = `named by Release-As in commit ${require_core.short(id)}`;
	const final = finalOf(version, why);
	const floor = highestNumber(final, floors);
	if (floor !== final) throw problem(`is below ${floor.text}, which is ${floor.why}`);
	return require_core.isFinal(version) && version.release.length < 3 ? final : {
		text: bare,
		version,
		why
	};
}
function readChannels(value) {
	const entries = Object.entries(require_core.asRecord("The release channels", value)).map(([branch, given]) => {
		const what = `The label of the channel ${require_core.quote(branch)}`;
		const label = require_core.asText(what, given);
		const version = /^[a-z]+(-[a-z]+)*$/i.test(label) ? require_core.tryParse(`1.0.0-${label}.1`) : void 0;
		if (version && !require_core.isFinal(version)) return [branch, label];
		throw new require_core.ZervError(`${what}, ${require_core.quote(label)}, makes no pre-release. Use a word such as alpha, beta or rc.`);
	});
	return new Map(entries);
}
function channelOf(channels, branch) {
	return channels.get(branch ?? "") ?? [...channels].find(([pattern]) => require_patterns.matchesBranch([pattern], branch))?.[1];
}
function countIn(label, version) {
	const count = version.pre?.number ?? version.dev;
	const regular = label && count !== void 0 && require_core.tryParse(`${finalOf(version).text}-${label}.${count}`);
	return regular && !require_core.compareParsed(version, regular) ? count : void 0;
}
function lastCount(label, release, tags) {
	return tags.filter(({ version }) => !require_core.compareParsed(finalOf(version).version, release)).map(({ version }) => countIn(label, version) ?? 0n).reduce((a, b) => a > b ? a : b, 0n);
}
function inChannel(label, release, tags) {
	const text = `${release.text}-${label}.${lastCount(label, release.version, tags) + 1n}`;
	return {
		text,
		version: require_core.parse(text),
		why: `${release.why}, in the channel ${label}`
	};
}
function readEntry(text) {
	const [header = ""] = text.split("\n\n", 1);
	const [, author = "", time = "0"] = /^author (.*>) (\d+)/m.exec(header) ?? [];
	const message = readMessage(text.slice(header.length + 2));
	const tree = /^tree (\w+)/.exec(header)?.[1];
	return {
		...message,
		tree,
		authorTime: Number(time),
		fingerprint: `${author} ${time} ${message.title}`
	};
}
var CommitLog = class {
	history;
	entries = new Map();
	batch = new require_core.Batch((commits) => this.read(commits));
	constructor(history) {
		this.history = history;
	}
	entryOf = (commit) => {
		const entry = this.entries.get(commit);
		if (!entry) throw new Error(`The message of commit ${commit.id} has not been read.`);
		return entry;
	};
	async load(commits) {
		const missing = this.unread(commits);
		if (missing.length) await this.batch.request(missing);
	}
	unread(commits) {
		return [...commits].filter((commit) => !this.entries.has(commit));
	}
	async read(requested) {
		const commits = this.unread(requested);
		const ids = commits.map(({ id }) => id);
		const objects = await require_core.readObjects(this.history.git, ids);
		for (const [index, commit] of commits.entries()) {
			const text = objects[index]?.toString();
			if (text !== void 0) this.entries.set(commit, readEntry(text));
		}
	}
};
const logs = new WeakMap();
function logOf(history) {
	return require_maps.once(logs, history, () => new CommitLog(history));
}
async function readTheirs(history, tag, { head, ahead }) {
	const tip = history.graph.get(tag.commit);
	const theirs = await history.settle([tip, head], () => require_core.commitsAhead(tip, head));
	await logOf(history).load([...theirs, ...ahead]);
	return theirs;
}
async function following(history, tag, range) {
	const known = new Set([...await readTheirs(history, tag, range), ...range.ahead]);
	const released = [...require_core.ancestry([history.graph.get(tag.commit)], (commit) => !known.has(commit))].filter((commit) => known.has(commit));
	return {
		...range,
		releasedElsewhere: new Set([...range.releasedElsewhere, ...released])
	};
}
async function holdsCopies(history, tag, range, policy) {
	const theirs = await readTheirs(history, tag, range);
	const ours = new Copies(range.entryOf, [...range.ahead, ...range.earlier]);
	const own = theirs.filter(({ parents = [] }) => parents.length < 2);
	const asking = own.filter((commit) => asksForRelease(range.entryOf(commit), policy));
	return theirs.length > 0 && (asking.length ? asking : own).every((commit) => ours.find(commit));
}
const MOST_NAMED = 3;
const FRESH_START = "To start afresh, set tag-version to 0.0.0 for this release, or add the footer Release-As: 0.1.0 to a commit.";
const NUMBERED = /\d[._]\d/;
function describeOthers(names, setting) {
	const { compare } = new Intl.Collator("en", { numeric: true });
	const sorted = names.toSorted((a, b) => compare(b, a));
	const [newest = ""] = sorted;
	const prefix = /^v?\d/i.test(newest) ? void 0 : require_core.prefixIn(newest);
	const fix = prefix ? `set ${setting} to ${require_core.quote(prefix)}` : `check ${setting} and input-format`;
	return `these tags look like releases: ${require_core.listNames(sorted, MOST_NAMED)}. To go on from them, ${fix}.`;
}
function likelyForerunners(names, prefix) {
	const stem = prefix.replace(/[\W_]+v?$/i, "");
	const after = (start) => names.filter((name) => name.startsWith(start) && /^[\W_]*v?\d/i.test(name.slice(start.length)));
	const alike = after(stem);
	return alike.length ? alike : after("");
}
function checkFreshStart({ checkout: { tags }, member }, versions, first, { packageAdvice }) {
	const start = `This would be a first release, ${first.text}, but`;
	const elsewhere = versions.filter(({ version }) => require_core.isFinal(version) || require_core.compareParsed(version, first.version) > 0);
	if (elsewhere.length) {
		const names = elsewhere.toSorted((a, b) => require_core.compareTags(b, a)).map(({ name }) => name);
		throw new require_core.ZervError(`${start} there are releases outside this commit's history: ${require_core.listNames(names, MOST_NAMED)}. Merge the branch that has them, or set tag-version to the one to go on from. ${FRESH_START}`);
	}
	const { prefix } = tags.filter;
	const others = [...tags.list.keys()].filter((name) => NUMBERED.test(name) && !tags.get(name));
	if (others.length && !prefix && !member) {
		const described = packageAdvice ? `these tags look like releases: ${require_core.listNames(others, MOST_NAMED)}. ${packageAdvice}` : describeOthers(others, "tag-prefix");
		throw new require_core.ZervError(`${start} ${described} ${FRESH_START}`);
	}
	const likely = likelyForerunners(others, prefix);
	const suspects = likely.length || member ? likely : others;
	const setting = member ? `tag_prefix in [packages.${member.name}]` : "tag-prefix";
	return suspects.length ? [`${start} ${describeOthers(suspects, setting)}`] : [];
}
function lastRelease({ checkout, target }) {
	return checkout.locate(target.commit, { counts: ({ version }) => require_core.isFinal(version) });
}
function branchFloors({ target, member }, { ahead, counted, entryOf }) {
	const merges = counted.length ? ahead.filter(({ parents = [] }) => parents.length > 1) : [];
	return (member ? [] : [target.branch, ...merges.map((commit) => mergedBranch(entryOf(commit).title))]).flatMap((branch) => {
		const version = namedByBranch(branch);
		return version ? [finalOf(version, `named by the branch ${branch ?? ""}`)] : [];
	});
}
function outlookOf(workspace, base, range, policy) {
	const { checkout, target } = workspace;
	const commits = [...range.ahead.filter(({ id }) => checkout.tags.namesOn(id).length).map(({ id }) => id), ...base ? [base.commit] : []];
	const isPending = ({ version }) => !require_core.isFinal(version) && (!base || require_core.compareParsed(version, base.version) > 0);
	const preReleases = commits.flatMap((id) => checkout.tags.on(id)).filter(isPending);
	const floors = (policy.from ? [] : preReleases).map(({ name, version }) => finalOf(version, `what ${name} leads to`, policy.calver));
	const line = maintainedLine(target.branch);
	const isAnothers = line && checkout.tags.filter.prefix && !(base && isInLine(base.version, line));
	return {
		policy,
		time: target.commit.time ?? 0,
		preReleases,
		floors: policy.anticipate ? [...floors, ...branchFloors(workspace, range)] : floors,
		line: isAnothers ? void 0 : line
	};
}
function withoutSpentName(found, { policy, preReleases }) {
	const named = require_core.tryParse(found.named?.text ?? "");
	return named && !require_core.isFinal(named) && preReleases.some(({ version }) => require_core.compareParsed(version, named) >= 0) || policy.bump ? {
		...found,
		named: void 0
	} : found;
}
function numberAfter(from, { changes, named }, outlook) {
	const { policy, time, floors, line } = outlook;
	if (named) return readNamed(named, from, floors);
	const level = policy.bump ?? levelOf(changes, from) ?? "patch";
	return highestNumber(stepUp({
		from,
		level,
		time,
		line,
		calver: policy.calver
	}), floors);
}
function policyOf(options) {
	const bump = require_core.oneOf("bump", options.bump ?? "auto", require_settings.BUMPS);
	return {
		bump: bump === "auto" ? void 0 : bump,
		from: require_core.baseOverride(options)?.version,
		strict: options.strict ?? false,
		rules: readReleaseRules(options.rules ?? []),
		readBodies: options.readBodies ?? false,
		calver: options.calver === void 0 ? void 0 : readCalVer(options.calver),
		channels: readChannels(options.channels ?? {}),
		anticipate: options.anticipate ?? false,
		packageAdvice: require_core.packageAdvice(options)
	};
}
const checkedRules = new WeakSet();
function checkedPolicy(options, log) {
	const policy = policyOf(options);
	if (options.rules && !checkedRules.has(options.rules)) {
		checkedRules.add(options.rules);
		for (const warning of policy.rules.flatMap(({ warnings }) => warnings)) log.warn(warning);
	}
	return policy;
}
function hashesIn({ revert, pickedFrom }) {
	return [...revert?.hashes ?? [], ...pickedFrom];
}
function resolve(hashes, commits) {
	const open = require_maps.groupBy(new Set(hashes), (hash) => hash.slice(0, 7));
	const found = [];
	const missing = new Set(hashes);
	for (const commit of open.size ? commits : []) {
		const named = open.get(commit.id.slice(0, 7))?.filter((hash) => commit.id.startsWith(hash)) ?? [];
		if (named.length) found.push(commit);
		for (const hash of named) missing.delete(hash);
	}
	return {
		found,
		missing: [...missing]
	};
}
function findNamed(history, base, hashes) {
	return history.settle([base], () => {
		const behind = require_core.ancestry([base]);
		const { found, missing } = resolve(hashes, behind);
		return require_core.unread(missing.length ? behind : found).length ? void 0 : found;
	});
}
function findSince(history, base, since) {
	return history.settle([base], () => {
		const reached = require_core.ancestry([base], ({ time = 0 }) => time < since);
		return require_core.unread(reached).length ? void 0 : [...reached];
	});
}
async function readEarlier(history, base, { ahead, counted }) {
	const log = logOf(history);
	let since = counted.reduce((oldest, commit) => Math.min(oldest, log.entryOf(commit).authorTime), 1e400);
	const named = new Set();
	for (let round = 1, asking = counted; round <= 3; round++) {
		const { missing } = resolve(asking.flatMap((commit) => hashesIn(log.entryOf(commit))), ahead);
		if (!missing.length) break;
		const found = await findNamed(history, base, missing);
		await log.load(found);
		for (const commit of found) named.add(commit);
		for (const { time = 0, parents = [] } of found) since = round > 1 && parents.length > 1 ? 0 : Math.min(since, time);
		asking = found.filter((commit) => log.entryOf(commit).revert);
	}
	let earlier = await findSince(history, base, since);
	if (resolve([...named].map(({ id }) => id), earlier).missing.length) earlier = await findSince(history, base, 0);
	await log.load(earlier);
	return earlier;
}
async function readRange(workspace, position) {
	const { checkout, target, member, rewrite } = workspace;
	const { history } = checkout;
	const { tag, ahead, counted } = position;
	const log = logOf(history);
	const base = tag && history.graph.get(tag.commit);
	if (counted.length) await log.load(base ? [...ahead, base] : ahead);
	const range = {
		head: target.commit,
		ahead,
		counted,
		earlier: base && counted.length ? await readEarlier(history, base, position) : [],
		releasedElsewhere: new Set(),
		entryOf: log.entryOf,
		dependenciesIn: member && ((commit) => member.dependenciesIn(commit))
	};
	return rewrite && counted.length ? rewrite(range) : range;
}
async function findStrayFooters({ checkout: { history } }, { tag, ahead, counted }) {
	if (counted.length === ahead.length) return {
		ignored: [],
		warnings: []
	};
	const log = logOf(history);
	const { entryOf } = log;
	await log.load(tag ? [...ahead, history.graph.get(tag.commit)] : ahead);
	const naming = ahead.filter((commit) => entryOf(commit).releaseAs !== void 0);
	await log.load(naming.flatMap(({ parents = [] }) => parents));
	const changesNothing = (commit) => {
		const { parents = [] } = commit;
		return parents.length > 1 || parents.some((parent) => entryOf(parent).tree === entryOf(commit).tree);
	};
	const isCounted = new Set(counted);
	const strays = naming.filter((commit) => !isCounted.has(commit));
	const heeded = naming.filter((commit) => isCounted.has(commit) || !changesNothing(commit));
	const heededVersions = new Set(heeded.map((commit) => entryOf(commit).releaseAs));
	return {
		ignored: strays.map((commit) => ({
			id: commit.id,
			title: entryOf(commit).title,
			reason: "paths"
		})),
		warnings: strays.filter((commit) => !heededVersions.has(entryOf(commit).releaseAs)).map((commit) => `Release-As: ${require_core.quote(entryOf(commit).releaseAs)} in commit ${require_core.short(commit.id)} is ignored, since an empty commit or a merge counts for no package or include path. Put the footer on a commit that changes one of its files.`)
	};
}
var find_next_exports = require_rolldown_runtime.__exportAll({ versionOf: () => versionOf });
function nothing(why) {
	return {
		kind: "none",
		why,
		changes: [],
		ignored: [],
		warnings: []
	};
}
function alreadyTagged(tag, bump) {
	const why = `this commit is released as ${tag.name}`;
	const warning = `bump: ${bump ?? ""} does nothing, since this commit is already released as ${tag.name} and a commit gets one release. Add a commit, even an empty one, and bump that.`;
	return {
		...nothing(why),
		kind: "released",
		tag,
		base: tag,
		warnings: bump ? [warning] : []
	};
}
function spellTag(workspace, version, base) {
	const { checkout, target, member } = workspace;
	const { prefix } = checkout.tags.filter;
	const model = base ?? require_core.highestTag(checkout.tags.from({ release: [] }));
	const first = member?.letter ?? (/(^|[^a-z])v$/i.test(prefix) ? "" : "v");
	const text = (model ? /^v/i.exec(model.text)?.[0] ?? "" : first) + version;
	return {
		name: prefix + text,
		text,
		commit: target.commit.id,
		version: require_core.parse(version)
	};
}
function versionOf({ text }) {
	return text.replace(/^v/i, "");
}
function takenError(tag) {
	return new require_core.ZervError(`The next version is taken: the tag ${require_core.quote(tag.name)} is on commit ${require_core.short(tag.commit)}, and this commit does not follow from it. This branch is probably behind: merge the branch that has that tag, or rebase onto it. If history was rewritten instead, cherry-pick the commits of that release, or choose a higher bump.`);
}
function refuseOutsideLine(next, { line }, branch) {
	if (!line || isInLine(next.version, line)) return;
	throw new require_core.ZervError(`The next version would be ${next.text}, ${next.why}, but the maintenance branch ${require_core.quote(branch)} releases only ${line.join(".")}.x. Revert the commits that ask for more (zerv next --explain --bump patch lists them), or set bump or Release-As to stay in range.`);
}
function canTake({ version }, next) {
	return require_core.isFinal(version) && version.release.length >= Math.min(3, next.release.length);
}
function asksForOne({ changes, named }, { bump }) {
	return bump !== void 0 || named !== void 0 || changes.length > 0;
}
async function stepOver({ checkout: { history } }, start, higher, outlook) {
	let standing = start;
	for (const tag of higher.toSorted(require_core.compareTags)) {
		const { version } = numberAfter(standing.from, standing.found, outlook);
		const order = require_core.compareParsed(tag.version, finalOf(version).version);
		if (order > 0) break;
		if (!canTake(tag, version)) continue;
		if (await holdsCopies(history, tag, standing.range, outlook.policy)) {
			const range = await following(history, tag, standing.range);
			standing = {
				range,
				found: withoutSpentName(changesIn(range, outlook.policy), outlook),
				from: tag.version
			};
		} else if (order === 0) {
			if (standing !== start && !asksForOne(standing.found, outlook.policy)) break;
			throw takenError(tag);
		}
	}
	return standing;
}
function preReleaseOf(release, label, tags, outlook) {
	const next = inChannel(label, release, tags);
	const { preReleases, policy, time } = outlook;
	const above = preReleases.find(({ version }) => !policy.from && require_core.compareParsed(version, next.version) > 0);
	if (!above) return next;
	const after = stepUp({
		from: release.version,
		level: "patch",
		time,
		calver: policy.calver
	});
	return inChannel(label, {
		...after,
		why: `the first number that sorts above ${above.name}`
	}, tags);
}
async function sinceInChannel(workspace, label, outlook) {
	const own = new Set(outlook.preReleases.filter(({ version }) => countIn(label, version) !== void 0).map(({ name }) => name));
	if (!own.size) return void 0;
	const position = await workspace.checkout.locate(workspace.target.commit, { counts: ({ name }) => own.has(name) });
	return {
		...changesIn(await readRange(workspace, position), outlook.policy),
		base: position.tag
	};
}
async function nextFrom(workspace, position, policy) {
	const { checkout, target } = workspace;
	const { tag: last } = position;
	if (last?.commit === target.commit.id) return alreadyTagged(last, policy.bump);
	const from = policy.from ?? last?.version;
	if (!from && policy.strict) throw new require_core.ZervError("There is no release tag in this history. Tag one, or turn off strict.");
	const range = await readRange(workspace, position);
	const outlook = outlookOf(workspace, last, range, policy);
	const label = channelOf(policy.channels, target.branch);
	const all = changesIn(range, policy);
	const isMadeHere = (tag) => tag.commit === target.commit.id && (countIn(label, tag.version) !== void 0 || versionOf(tag) === all.named?.text.replace(/^v/i, ""));
	const madeHere = require_core.highestTag(outlook.preReleases.filter(isMadeHere));
	if (madeHere) return alreadyTagged(madeHere, policy.bump);
	const found = withoutSpentName(all, outlook);
	const inChannelSince = await sinceInChannel(workspace, label, outlook);
	const recent = inChannelSince ?? {
		...found,
		base: last
	};
	if (!asksForOne(recent, policy)) return {
		...nothing(`no commit ${recent.base ? `since ${recent.base.name}` : "so far"} asks for a release`),
		...recent
	};
	checkout.requireAllTags();
	const isRelease = ({ version }) => require_core.isFinal(version) || countIn(label, version) !== void 0;
	const aboveLast = await checkout.higherThan(last?.version);
	const newer = aboveLast.filter(isRelease).map(({ commit }) => commit);
	if (newer.length && await checkout.history.reaches(newer, [target.commit.id])) return {
		...nothing("a newer release already contains this commit"),
		base: last,
		isSuperseded: true
	};
	const higher = policy.from ? await checkout.higherThan(policy.from) : aboveLast;
	const finals = higher.filter(({ version }) => require_core.isFinal(version));
	const first = numberAfter(from, found, outlook);
	refuseOutsideLine(first, outlook, target.branch);
	const warnings = !from && !found.named && !outlook.floors.some(({ text }) => text === first.text) ? checkFreshStart(workspace, higher, first, policy) : [];
	if (!from && policy.packageAdvice) warnings.push(`This is a first release of the whole repository. ${policy.packageAdvice}`);
	const standing = await stepOver(workspace, {
		range,
		found,
		from
	}, finals, outlook);
	const grounds = inChannelSince ?? {
		...standing.found,
		base: last
	};
	if (!inChannelSince && !asksForOne(standing.found, policy)) return {
		...nothing("the commits that ask for a release are copies of released ones"),
		...grounds
	};
	const release = numberAfter(standing.from, standing.found, outlook);
	refuseOutsideLine(release, outlook, target.branch);
	const next = label && require_core.isFinal(release.version) ? preReleaseOf(release, label, higher, outlook) : release;
	const tag = spellTag(workspace, next.text, last);
	const taken = higher.find(({ version }) => !require_core.isFinal(version) && !require_core.compareParsed(version, tag.version));
	if (taken) throw takenError(taken);
	const level = policy.bump ?? levelOf(standing.found.changes, standing.from);
	return {
		...grounds,
		kind: "new",
		tag,
		level,
		why: next.why,
		warnings
	};
}
async function findNext(workspace, options) {
	const policy = policyOf(options);
	const position = await lastRelease(workspace);
	const strays = await findStrayFooters(workspace, position);
	const next = await nextFrom(workspace, position, policy);
	return {
		...next,
		ignored: [...next.ignored, ...strays.ignored],
		warnings: [...next.warnings, ...strays.warnings]
	};
}
function floatingName(tag, length) {
	const text = versionOf(tag);
	return tag.name.slice(0, -text.length) + text.split(".", length).join(".");
}
Object.defineProperty(exports, "FENCE", {
	enumerable: true,
	get: function() {
		return FENCE;
	}
});
Object.defineProperty(exports, "alreadyTagged", {
	enumerable: true,
	get: function() {
		return alreadyTagged;
	}
});
Object.defineProperty(exports, "canTake", {
	enumerable: true,
	get: function() {
		return canTake;
	}
});
Object.defineProperty(exports, "changesIn", {
	enumerable: true,
	get: function() {
		return changesIn;
	}
});
Object.defineProperty(exports, "channelOf", {
	enumerable: true,
	get: function() {
		return channelOf;
	}
});
Object.defineProperty(exports, "checkedPolicy", {
	enumerable: true,
	get: function() {
		return checkedPolicy;
	}
});
Object.defineProperty(exports, "closesFence", {
	enumerable: true,
	get: function() {
		return closesFence;
	}
});
Object.defineProperty(exports, "countIn", {
	enumerable: true,
	get: function() {
		return countIn;
	}
});
Object.defineProperty(exports, "finalOf", {
	enumerable: true,
	get: function() {
		return finalOf;
	}
});
Object.defineProperty(exports, "findNext", {
	enumerable: true,
	get: function() {
		return findNext;
	}
});
Object.defineProperty(exports, "find_next_exports", {
	enumerable: true,
	get: function() {
		return find_next_exports;
	}
});
Object.defineProperty(exports, "floatingName", {
	enumerable: true,
	get: function() {
		return floatingName;
	}
});
Object.defineProperty(exports, "following", {
	enumerable: true,
	get: function() {
		return following;
	}
});
Object.defineProperty(exports, "highest", {
	enumerable: true,
	get: function() {
		return highest;
	}
});
Object.defineProperty(exports, "holdsCopies", {
	enumerable: true,
	get: function() {
		return holdsCopies;
	}
});
Object.defineProperty(exports, "isInLine", {
	enumerable: true,
	get: function() {
		return isInLine;
	}
});
Object.defineProperty(exports, "lastCount", {
	enumerable: true,
	get: function() {
		return lastCount;
	}
});
Object.defineProperty(exports, "lastRelease", {
	enumerable: true,
	get: function() {
		return lastRelease;
	}
});
Object.defineProperty(exports, "levelOf", {
	enumerable: true,
	get: function() {
		return levelOf;
	}
});
Object.defineProperty(exports, "nothing", {
	enumerable: true,
	get: function() {
		return nothing;
	}
});
Object.defineProperty(exports, "numberAfter", {
	enumerable: true,
	get: function() {
		return numberAfter;
	}
});
Object.defineProperty(exports, "outlookOf", {
	enumerable: true,
	get: function() {
		return outlookOf;
	}
});
Object.defineProperty(exports, "policyOf", {
	enumerable: true,
	get: function() {
		return policyOf;
	}
});
Object.defineProperty(exports, "readChannels", {
	enumerable: true,
	get: function() {
		return readChannels;
	}
});
Object.defineProperty(exports, "readEntry", {
	enumerable: true,
	get: function() {
		return readEntry;
	}
});
Object.defineProperty(exports, "readRange", {
	enumerable: true,
	get: function() {
		return readRange;
	}
});
Object.defineProperty(exports, "spellTag", {
	enumerable: true,
	get: function() {
		return spellTag;
	}
});
Object.defineProperty(exports, "versionOf", {
	enumerable: true,
	get: function() {
		return versionOf;
	}
});
Object.defineProperty(exports, "withoutSpentName", {
	enumerable: true,
	get: function() {
		return withoutSpentName;
	}
});
