"use strict";
exports.id = 3933;
exports.ids = [3933];
exports.modules = {

/***/ 75351:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ dunamaiScheme),
/* harmony export */   m: () => (/* binding */ versionedAs)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _dunamai_compare_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69742);
/* harmony import */ var _dunamai_serialize_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13307);
/* harmony import */ var _read_dunamai_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60609);
// src/engine/schemes/dunamai.ts






function inEachStyle(parts, options, converted) {
    const styled = (style) => options.format === undefined ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_unlessRefused)(() => (0,_dunamai_serialize_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(parts, { ...options, style })) : undefined;
    const [semver = converted.semver, pep440 = converted.pep440] = [styled('semver'), styled('pep440')];
    return { semver, pep440, pep440Public: (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_format_publicPart)(pep440), docker: (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_format_asDockerTag)(semver) };
}
function versionedAs(text, reading) {
    const { parts, fullCommit: sha, higher, dirtyFiles, unmatched } = reading;
    const { tag, branch, dirty = false, timestamp } = parts;
    const distance = BigInt(parts.distance);
    const { schema, vars } = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_presets_versionFromText)(text);
    const commit = {
        bumpedBranch: branch,
        bumpedCommitHash: sha && `g${sha}`,
        bumpedTimestamp: timestamp === undefined ? undefined : BigInt(timestamp),
    };
    return {
        version: { schema, vars: { ...vars, ...commit, distance, dirty } },
        origin: {
            sha,
            branch,
            baseTag: tag,
            baseVersion: tag && (0,_dunamai_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .plainVersion */ .VY)(parts),
            isBaseGiven: false,
            distance,
            dirty,
            dirtyFiles,
            higher,
            passedOver: () => unmatched.map((name) => ({ tag: name, reason: 'does not match the pattern' })),
        },
    };
}
function dunamaiScheme(vcs, options, branch) {
    return {
        read: (host, filterDirty) => (0,_read_dunamai_js__WEBPACK_IMPORTED_MODULE_3__.readDunamai)(vcs, options, host, filterDirty),
        apply: (reading) => {
            const parts = { ...reading.parts, branch: branch ?? reading.parts.branch };
            const versioned = versionedAs((0,_dunamai_serialize_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(parts, options), { ...reading, parts });
            return Promise.resolve({ ...versioned, formats: inEachStyle(parts, options, (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_format_formatsOf)(versioned.version)) });
        },
    };
}


/***/ }),

/***/ 54166:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GH: () => (/* binding */ startOf),
/* harmony export */   K: () => (/* binding */ OUR_HEADING),
/* harmony export */   Ks: () => (/* binding */ sectionsOf),
/* harmony export */   SH: () => (/* binding */ blocksOf),
/* harmony export */   W4: () => (/* binding */ outlineOf),
/* harmony export */   Wy: () => (/* binding */ labelOf)
/* harmony export */ });
/* harmony import */ var markdown_it__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19223);
// src/prepare/changelog/outline.ts

const KINDS = {
    heading_open: 'heading',
    paragraph_open: 'line',
    list_item_open: 'item',
    reference_definition: 'definition',
    hr: 'rule',
};
const FRONT_MATTER = /^(---|\+\+\+)[ \t]*(?:\r\n?|\n)(?=\S)[^]*?[\r\n]\1[ \t]*(?=[\r\n]|$)/;
const VERSION = /(?<![a-z\d.])v?((?:\d+!)?\d+\.\d(?:[\w.+-]*\w)?)/i;
const DATE = /\d{4}[-/]\d\d?[-/]\d\d?|\d\d?[-/]\d\d?[-/]\d{4}|(?:\d\d? )?\b(?:jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)[a-z]*\.? (?:\d\d?\w*,? )?\d{4}/i;
const YEAR = /\b(19|20)\d\d\b/;
const UNRELEASED = /^[^a-z]*(v\d\S*\W*)?(unreleased|not (yet )?released|upcoming\b|(v?next( release| version)?|(work )?in (development|progress)|pending|head|main|master)(?![ .]*\w))/i;
const TITLE = /\b(change ?log|changes|history|news|release notes|releases|log)\b/i;
const INTRODUCTION = /content|\btoc\b|index|legend|types|guid|format|about|how |versioning|convention|releases|log/i;
const LIKELY_LINE = /^(version |release |\S+ \(|\S+@)?v?\d+[-./]\d|^\S+ v?\d+\.\d\S*\W*(\d{4}|$(?<!\.))/i;
const NO_NAME = /\s|ing$|^(before|after|since|until|from|to|for|in|pre|upgrade|migrat\w+)$/i;
const ANCHOR = /^<a (name|id)=[^>]*>(<\/a>)?$/;
const OUR_HEADING = /^##? \[?(?:(.{1,300}) )?(\d[^\s\]]{0,300})(?:\]\(\S+\))? - \d{4}-\d\d-\d\d$/;
const parser = new markdown_it__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A('commonmark');
parser.core.ruler.enableOnly(['normalize', 'block']);
function blocksOf(whole) {
    const source = whole.replace(FRONT_MATTER, (matter) => matter.replace(/[^\r\n]/g, ' '));
    const starts = [0, ...Array.from(source.matchAll(/\r\n?|\n/g), ({ 0: eol, index }) => index + eol.length)];
    return parser.parse(source, {}).flatMap(({ type, level: depth, map, tag }) => {
        if (!map || type.endsWith('list_open') || depth > Number(type === 'list_item_open'))
            return [];
        const kind = KINDS[type] ?? 'other';
        const block = (from, to) => {
            const [start = 0, level] = [starts[from], kind === 'heading' ? Number(tag.slice(1)) : Infinity];
            const text = source.slice(start, starts[to]).trimEnd();
            const visible = text.slice(0, 1000).replace(/[\r\n][^]*|\]\([^)]*\)?|<[^>]*>|[[\]*`\\]/g, '');
            return { kind, level, start, end: start + text.length, text, words: visible.replace(/^[\s#_+-]+/, '').trim() };
        };
        const [first, last] = map;
        return kind === 'line'
            ? Array.from({ length: last - first }, (_, at) => block(first + at, first + at + 1))
            : block(first, last);
    });
}
function labelOf({ kind, text, words }) {
    const [, ownName = '', ownVersion] = (kind === 'heading' && OUR_HEADING.exec(text)) || [];
    if (ownVersion && !/\s/.test(ownName))
        return { name: ownName, version: ownVersion };
    const [before = '', version, after = ''] = words.replace(DATE, ';').split(VERSION);
    const name = before.replace(/\b(version|released?)\W*$/i, '').replace(/^[^a-z\d]+|[^a-z\d]+$/gi, '');
    const isMention = NO_NAME.test(name) || (/^ +[a-z]/i.test(after) && !DATE.test(words));
    return version && !isMention && /heading|line|item/.test(kind) ? { name, version } : undefined;
}
const isUnreleased = ({ kind, words }) => kind === 'heading' && UNRELEASED.test(words);
function startsEntry(block) {
    const { kind, level, words } = block;
    if (isUnreleased(block))
        return false;
    if (level <= 2)
        return VERSION.test(words) || YEAR.test(words) || OUR_HEADING.test(block.text);
    if (kind === 'heading')
        return DATE.test(words) || labelOf(block)?.name === '';
    const rest = words.replace(DATE, '').replace(VERSION, '');
    return /^\W*(version|release)?\W*$/i.test(rest) && !!labelOf(block) && (kind === 'line' || DATE.test(words));
}
function titleIn(blocks) {
    const first = blocks.find(({ kind }) => kind === 'heading');
    if (!first || isUnreleased(first))
        return undefined;
    const { level, words } = first;
    if (!startsEntry(first))
        return level === 1 || !/\w/.test(words.replace(TITLE, '')) ? first : undefined;
    const next = blocks.find((block) => block !== first && startsEntry(block));
    if (level > 1 || DATE.test(words) || labelOf(first)?.name === '' || next?.level === 1)
        return undefined;
    return !/\d\.\d+\.\d/.test(words) || (next && TITLE.test(words)) ? first : undefined;
}
function sectionsOf(blocks, starts) {
    const sections = new Map();
    let section = [];
    for (const block of blocks) {
        if (starts(block))
            sections.set(block, (section = []));
        section.push(block);
    }
    return sections;
}
function startOf(blocks, block) {
    const above = blocks[blocks.indexOf(block) - 1];
    const isOverline = above?.kind === 'rule' && block.start - above.end <= 2 && !block.text.startsWith('#');
    return (above && (isOverline || ANCHOR.test(above.text)) ? above : block).start;
}
function outlineOf(text) {
    const blocks = blocksOf(text);
    const title = titleIn(blocks);
    const body = blocks.slice(0, blocks.findLastIndex(({ kind }) => kind !== 'definition') + 1);
    const starts = new Set(body.filter((block) => block !== title && startsEntry(block)));
    const sections = sectionsOf(body, (block) => block.level <= 2 || starts.has(block));
    const [first] = starts;
    const above = body.slice(0, first && body.indexOf(first));
    const heading = above.find(isUnreleased);
    const unreleased = (heading && sectionsOf(above, ({ level }) => level <= heading.level).get(heading)) ?? [];
    const isLikely = (block) => {
        if (block === title || block.start <= (unreleased.at(-1)?.start ?? -1))
            return false;
        if (!first)
            return block.kind === 'heading' || LIKELY_LINE.test(block.words);
        return (block.level === 2 && !INTRODUCTION.test(block.words) && !!sections.get(block)?.some(({ kind }) => kind === 'item'));
    };
    const newest = above.find(isLikely) ?? first;
    const top = newest ? startOf(blocks, newest) : (blocks[body.length]?.start ?? text.length);
    const ends = (block) => sections.has(block) ||
        (block.kind === 'heading' ? !!labelOf(block) : block.kind === 'line' && LIKELY_LINE.test(block.words));
    return {
        blocks,
        entries: new Map([...sectionsOf(body, ends)].filter(([block]) => starts.has(block))),
        unreleased,
        top,
    };
}


/***/ }),

/***/ 35987:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   kS: () => (/* binding */ commitsIn),
/* harmony export */   mU: () => (/* binding */ regeneratedBy),
/* harmony export */   mv: () => (/* binding */ additions)
/* harmony export */ });
/* harmony import */ var _outline_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54166);
// src/prepare/changelog/pending.ts

const COMMIT = /(?<=[[( ])[0-9a-f]{7}(?=[\])])/g;
const GROUP = /^- ((?:`[^`]+`(?: \d[\w.+!-]*)?(?:, )?)+)(?::|$)/;
function commitsIn(text) {
    return text.match(COMMIT) ?? [];
}
function partsOf(text) {
    return text.split(/[\r\n]+/).flatMap((line) => {
        const plain = line.trim().replace(/\[([^[\]]*)\]\([^\s()]*\)/g, '$1');
        const [lead = '', group = ''] = GROUP.exec(plain) ?? [];
        return [...(group.match(/`[^`]+`/g) ?? []), plain.slice(lead.length).replace(/^-? /, '')].filter(Boolean);
    });
}
function regeneratedBy(changes) {
    const parts = new Set(partsOf(changes));
    return (text) => partsOf(text).every((part) => parts.has(part));
}
function additions(entry, changes) {
    const text = entry.map((block) => block.text).join('\n');
    const [listed, isListed] = [new Set(commitsIn(text)), regeneratedBy(text)];
    const isNew = (item) => commitsIn(item).some((id) => !listed.has(id));
    const lacking = ({ text: item }) => {
        if (commitsIn(item).length ? !isNew(item) : isListed(item))
            return [];
        return item.split(/\n(?= {2}- )/).filter((part, index) => !index || !commitsIn(part).length || isNew(part));
    };
    const isHeading = ({ kind }) => kind === 'heading';
    const ends = new Map([...(0,_outline_js__WEBPACK_IMPORTED_MODULE_0__/* .sectionsOf */ .Ks)(entry, isHeading)].map(([heading, blocks]) => [heading.text, blocks.at(-1)]));
    const inserts = new Map();
    for (const [heading, blocks] of (0,_outline_js__WEBPACK_IMPORTED_MODULE_0__/* .sectionsOf */ .Ks)((0,_outline_js__WEBPACK_IMPORTED_MODULE_0__/* .blocksOf */ .SH)(changes), isHeading)) {
        const [items, last] = [blocks.slice(1).flatMap(lacking), ends.get(heading.text)];
        if (!items.length)
            continue;
        const at = (last ?? entry.at(-1))?.end ?? 0;
        const others = inserts.get(at) ?? [];
        inserts.set(at, last ? [...(last.kind === 'item' ? [] : ['']), ...items, ...others] : [...others, '', heading.text, '', ...items]);
    }
    return [...inserts].map(([at, lines]) => [at, at, `\n${lines.join('\n')}`]);
}


/***/ }),

/***/ 23933:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  M_: () => (/* binding */ dueIn),
  Hq: () => (/* binding */ isChanged),
  sb: () => (/* binding */ prepared)
});

// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(911);
// EXTERNAL MODULE: ./src/release/notes/of-release.js
var of_release = __webpack_require__(52);
// EXTERNAL MODULE: ./src/stamp/format.js
var format = __webpack_require__(68126);
// EXTERNAL MODULE: ./src/base/maps.js
var maps = __webpack_require__(49200);
// EXTERNAL MODULE: ./src/release/notes/notes.js + 1 modules
var notes = __webpack_require__(10290);
// EXTERNAL MODULE: ./src/packages/package.js
var packages_package = __webpack_require__(86639);
// EXTERNAL MODULE: ./src/release/notes/prose.js
var prose = __webpack_require__(43390);
// EXTERNAL MODULE: ./src/stamp/edit/target.js
var target = __webpack_require__(40341);
// EXTERNAL MODULE: ./src/prepare/changelog/outline.js
var changelog_outline = __webpack_require__(54166);
// EXTERNAL MODULE: ./src/prepare/changelog/pending.js
var pending = __webpack_require__(35987);
;// CONCATENATED MODULE: ./src/prepare/changelog/entry.js
// src/prepare/changelog/entry.ts






const prefixOf = (tag) => tag.replace(/v?\d+([.!]\d.*)?$/i, '');
function headingOf({ name, isShared, version, url, date }, level = 2) {
    const label = isShared ? `${(0,prose/* inline */.mG)(name)} ${version}` : version;
    return `${level === 1 ? '#' : '##'} ${url ? `[${label}](${url})` : label} - ${date}`;
}
function versionIn(block, { name, tag }) {
    const letters = (text) => text.replace(/[^a-z\d]/gi, '').toLowerCase();
    const label = (0,changelog_outline/* labelOf */.Wy)(block);
    const names = ['', name, (0,packages_package/* lastPart */.S_)(name), prefixOf(tag)].map(letters);
    const isOwn = changelog_outline/* OUR_HEADING */.K.test(block.text) && name
        ? [(0,prose/* inline */.mG)(name), ''].includes(label?.name ?? '')
        : !name || names.includes(letters(label?.name ?? ''));
    return isOwn ? label?.version : undefined;
}
function pendingIn({ entries }, entry) {
    const isOurs = (0,pending/* regeneratedBy */.mU)(entry.changes);
    const hasProof = ({ kind, text }) => kind === 'item' && !!text.match(/^( {2})?- (?!`[^`]+`$).*/gm)?.some(isOurs);
    for (const [heading, section] of entries) {
        const [version, isNamed] = [changelog_outline/* OUR_HEADING */.K.test(heading.text) && versionIn(heading, entry), !!(0,changelog_outline/* labelOf */.Wy)(heading)?.name];
        const isProven = entry.changes ? section.some(hasProof) : version === entry.version;
        if (version && (!isNamed || entry.name) && isProven && entry.isPending(version, isNamed))
            return section;
    }
    return [];
}
function updates(heading, section, entry) {
    const isOurs = (0,pending/* regeneratedBy */.mU)(entry.changes);
    const from = section.findIndex(({ kind }, at) => at > 0 && kind === 'heading');
    const lists = from < 0 ? [] : section.slice(from, section.findLastIndex(({ kind }) => kind === 'item') + 1);
    const [first, last] = [lists[0], lists.at(-1)];
    const isEdited = !first || !last || !lists.every(({ text }) => isOurs(text));
    const splices = isEdited ? (0,pending/* additions */.mv)(section, entry.changes) : [[first.start, last.end, entry.changes]];
    return [[[heading.start, heading.end, headingOf(entry, heading.level)], ...splices], isEdited];
}
function linkEdits({ blocks, unreleased: [heading] }, { tag }) {
    const definitions = blocks.filter(({ kind, words }) => kind === 'definition' && /^unreleased\b/i.test(words));
    return [...(heading ? [heading] : []), ...definitions].flatMap(({ text, start }) => {
        const { 0: ref = '', index = 0 } = /(?<=\/compare\/)[^\s)]+?(?=\.{2,3}\w)/.exec(text) ?? {};
        const plain = ref.replace(/%40/g, '@').replace(/%2F/gi, '/');
        const written = ref === plain ? tag.replace(/[^\w@/.+-]/g, encodeURIComponent) : encodeURIComponent(tag);
        return /\d/.test(ref) && prefixOf(plain) === prefixOf(tag)
            ? [[start + index, start + index + ref.length, written]]
            : [];
    });
}
function insertion(text, at, part, eol) {
    const ends = /\n{0,2}$/.exec(text.slice(Math.max(0, at - 4), at).replace(/\r\n?/g, '\n'))?.[0].length ?? 0;
    const gap = text.slice(0, at).trim() ? eol.repeat(2 - ends) : '';
    return [at, at, gap + part + eol + (at < text.length ? eol : '')];
}
function withEntry(given, entry) {
    const text = given.trim() ? given : `${given}# Changelog`;
    const outline = (0,changelog_outline/* outlineOf */.W4)(text);
    const { blocks, unreleased, top } = outline;
    const entries = [...outline.entries.keys()];
    const { version } = entry;
    const eol = /\r\n?|\n/.exec(text.slice(top))?.[0] ?? /\r\n?|\n/.exec(text)?.[0] ?? '\n';
    const pending = pendingIn(outline, entry);
    const isOthers = (block) => block !== pending[0] &&
        block.level <= Math.max(2, entries[0]?.level ?? 6) &&
        (!entry.isShared || Boolean((0,changelog_outline/* labelOf */.Wy)(block)?.name));
    const others = [...unreleased.slice(0, 1), ...entries]
        .filter(isOthers)
        .flatMap((block) => versionIn(block, entry) ?? []);
    if (others.includes(version)) {
        const remark = `has an entry for ${version} already. It stays as it is so that no text is lost, so check that it lists every change.`;
        return { text: given, hadEntry: true, remarks: [remark] };
    }
    const remarks = [];
    if (unreleased.some(({ kind }) => kind === 'item' || kind === 'line')) {
        remarks.push(`lists unreleased changes, which stay where they are. Move those that ${version} has.`);
    }
    if (others[0] && entry.isPending(others[0], true)) {
        remarks.push(`has an entry for ${others[0]}, which has no tag. It stays so that no text is lost. If it was never released, merge it into ${version}.`);
    }
    const splices = linkEdits(outline, entry);
    const [heading, last] = [pending[0], pending.at(-1)];
    if (heading && last) {
        const [edits, isEdited] = updates(heading, pending, entry);
        const local = edits.map(([from, to, part]) => [
            from - heading.start,
            to - heading.start,
            part.replaceAll('\n', eol),
        ]);
        const old = text.slice(heading.start, last.end);
        const now = (0,target/* spliced */.Z)(old, local) ?? old;
        if (isEdited && entry.changes) {
            remarks.push(`has lines that this release would not write. So that no edit is lost, they stay in the entry for ${version}. Check them.`);
        }
        const next = blocks[blocks.indexOf(last) + 1];
        const removal = [heading.start, next ? (0,changelog_outline/* startOf */.GH)(blocks, next) : text.length, ''];
        if (now === old || heading === entries[0])
            splices.push([heading.start, last.end, now]);
        else
            splices.push(insertion(text, top, now, eol), removal);
    }
    else {
        const written = [headingOf(entry, unreleased[0]?.level), entry.changes].filter(Boolean).join('\n\n');
        splices.push(insertion(text, top, written.replaceAll('\n', eol), eol));
    }
    const result = (0,target/* spliced */.Z)(text, splices) ?? text;
    if (top === text.length && !(0,changelog_outline/* outlineOf */.W4)(result).entries.size) {
        throw new gathered.base_errors_ZervError(`${(0,gathered.base_errors_quote)(entry.file)} ends inside a code block or a comment, which would hide the entry. Close that block.`);
    }
    return { text: result, hadEntry: heading !== undefined && versionIn(heading, entry) === version, remarks };
}

;// CONCATENATED MODULE: ./src/prepare/changelog/files.js
// src/prepare/changelog/files.ts








const CHANGELOG_SIZE = 4 * gathered.base_limits_LIMITS.manifestSize;
const OTHER_MARKUP = /^(\.\. (_[^:\r\n]+:|[\w-]+::)|([-=*#])\3{3,}\r?\n.+\r?\n\3{4,}$|\^{4,}$|={1,3} \w)|\d.{0,80}\r?\n~{4,}$/m;
function refuseOtherMarkup(name, text) {
    if (/\.(md|mdx|markdown)$/i.test(name) ||
        !(/\.(re?st|a(scii)?doc|asc)(\.txt)?$/i.test(name) || OTHER_MARKUP.test(text)))
        return;
    throw new gathered.base_errors_ZervError(`${(0,gathered.base_errors_quote)(name)} is reStructuredText or AsciiDoc, and entries are written in Markdown. Set changelog to a Markdown file, or to false.`);
}
function forMdx(markdown) {
    return markdown.replace(/\\.|(`+)[^]*?(?<!`)\1(?!`)|<(https?:[^>]+)>|([{}])/g, (kept, _code, url, brace) => url ? `[${url.replace(/[*_~]/g, '\\$&')}](${url})` : brace ? `\\${brace}` : kept);
}
function isPendingIn({ tags }, { release: { previous } }, isCommon) {
    return (text, isNamed) => {
        const version = (0,gathered.version_parse_tryParse)(text);
        if (!version || (previous && (0,gathered.version_parse_compareParsed)(version, previous.tag.version) <= 0))
            return false;
        const isTaggedByOthers = () => [...tags.list].some(({ name }) => name.endsWith(text) && !/[\d.]$/.test(name.slice(0, -text.length)));
        return (tags.from(version).every((tag) => (0,gathered.version_parse_compareParsed)(tag.version, version)) &&
            !(isCommon && !isNamed && isTaggedByOthers()));
    };
}
function changelogsFor(layouts, project, time, context) {
    const { sources, warn } = context;
    const files = sources.project;
    const pathOf = ({ changelog, due }) => changelog && (due ? files.inside(changelog) : files.reach(changelog));
    return [...(0,maps/* groupBy */.$z)(layouts, pathOf)].flatMap(([path, sharers]) => {
        if (!path || !sharers.some(({ due }) => due))
            return [];
        const [name, before] = [files.nameOf(path), sources.get(path)?.bytes];
        const { text: old, encode, isUnicode } = (0,gathered.base_text_decode)((0,gathered.base_errors_quote)(name), before ?? Buffer.alloc(0));
        (0,gathered.base_limits_refuseLarger)((0,gathered.base_errors_quote)(name), old.length, CHANGELOG_SIZE);
        refuseOtherMarkup(name, old);
        let text = old;
        const isShared = sharers.length > 1;
        const entries = sharers.flatMap(({ due, folders: [folder = files.root] }) => {
            if (!due)
                return [];
            const changes = (0,notes/* changeList */.Fs)(due.notes, 3);
            if (!isUnicode && /[^ -~\s]/.test(changes)) {
                throw new gathered.base_errors_ZervError(`${(0,gathered.base_errors_quote)(name)} is neither UTF-8 nor UTF-16, so it cannot hold the notes. Save it as UTF-8.`);
            }
            const { checkout } = project.view(due).workspace;
            const isCommon = isShared || !(0,gathered.base_folders_contains)(folder, path) || (folder === files.root && !!checkout.tags.filter.prefix);
            const edited = withEntry(text, {
                ...{ file: name, name: due.name, version: due.release.version, tag: due.release.tag.name, isShared },
                date: new Date(time * 1000).toISOString().slice(0, 10),
                url: (0,notes/* commitsUrl */.sW)(due.notes),
                changes: /\.mdx$/i.test(name) ? forMdx(changes) : changes,
                isPending: isPendingIn(checkout, due, isCommon),
            });
            for (const remark of edited.remarks)
                warn(`${(0,gathered.base_errors_quote)(name)} ${remark}`);
            text = edited.text;
            return { due, hasEntry: edited.hadEntry };
        });
        const change = { path, name, before, after: encode(text), isKept: true };
        return entries.map((entry) => ({ ...change, ...entry }));
    });
}

// EXTERNAL MODULE: ./src/prepare/layout.js
var layout = __webpack_require__(68135);
// EXTERNAL MODULE: ./src/prepare/left-behind.js
var left_behind = __webpack_require__(42449);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/stamp/edit/changes.js
var changes = __webpack_require__(83671);
// EXTERNAL MODULE: ./src/stamp/find/choose.js + 1 modules
var choose = __webpack_require__(43351);
// EXTERNAL MODULE: ./src/stamp/find/conventional.js
var find_conventional = __webpack_require__(95231);
// EXTERNAL MODULE: ./src/stamp/find/extra.js
var extra = __webpack_require__(99935);
// EXTERNAL MODULE: ./src/stamp/find/named.js
var find_named = __webpack_require__(99012);
// EXTERNAL MODULE: ./src/stamp/formats/index.js + 19 modules
var formats = __webpack_require__(86464);
// EXTERNAL MODULE: ./src/stamp/stamp.js
var stamp_stamp = __webpack_require__(16326);
// EXTERNAL MODULE: ./src/workspaces/go.js
var go = __webpack_require__(72988);
// EXTERNAL MODULE: ./src/prepare/last-release.js
var last_release = __webpack_require__(31625);
;// CONCATENATED MODULE: ./src/prepare/versions.js
// src/prepare/versions.ts












function warnIfLowered({ release }, chosen, { warn }) {
    for (const { file, value, isLoose } of chosen.flatMap(({ places }) => places)) {
        const version = isLoose ? undefined : (0,gathered.version_parse_tryParse)(value);
        if (!version || (0,gathered.version_parse_compareParsed)(version, release.tag.version) <= 0)
            continue;
        const meant = /snapshot|dev/i.test(value) ? version.release.join('.') : value;
        const why = release.previous ? `the last release is ${release.previous.tag.name}` : 'there is no release tag';
        const keep = release.previous ? `commit with the footer Release-As: ${meant}` : 'set first_version';
        return warn(`${(0,gathered.base_errors_quote)(file.name)} goes back from ${value} to ${release.version}, since ${why}. If ${meant} was released, tag its commit. To release it now, ${keep}.`);
    }
}
function warnOfGoRequirements(layouts, { sources, warn }) {
    const modules = layouts.flatMap(({ due, folders }) => folders.flatMap((folder) => {
        const path = (0,external_node_path_.join)(folder, 'go.mod');
        const directives = due && (0,go/* readDirectives */.Vl)(path);
        return due && directives ? { path, directives, version: `v${due.release.version}` } : [];
    }));
    const versions = new Map(modules.map(({ directives, version }) => [(0,go/* modulePath */.Mw)(directives), version]));
    for (const { path, directives } of modules) {
        for (const [verb, module = '', required = ''] of directives) {
            const version = versions.get(module);
            if (verb !== 'require' || !version || version === required)
                continue;
            warn(`${(0,gathered.base_errors_quote)(sources.project.nameOf(path))} still requires ${(0,gathered.base_errors_quote)(`${module} ${required}`)}, so its users do not get ${version}. Require ${version} there, and run go mod tidy once it is tagged.`);
        }
    }
}
function refuseSharedFiles(layouts, { sources }) {
    const owners = new Map();
    for (const { name, extraFiles } of layouts) {
        for (const { path, jsonpath = '' } of extraFiles) {
            const owner = owners.get(`${path}\0${jsonpath}`) ?? name;
            owners.set(`${path}\0${jsonpath}`, owner);
            if (owner === name)
                continue;
            throw new gathered.base_errors_ZervError(`${(0,gathered.base_errors_quote)(sources.project.nameOf(path))} is in extra_files of both ${(0,gathered.base_errors_quote)(owner)} and ${(0,gathered.base_errors_quote)(name)}. List it for one package, or give each its own jsonpath.`);
        }
    }
}
function withExtraFiles({ extraFiles }, found, known, context) {
    const entries = extraFiles.flatMap(({ path, jsonpath }) => {
        context.sources.project.inside(path);
        const file = context.sources.get(path);
        return file ? { file, jsonpath } : [];
    });
    const named = [...found, ...entries].map(({ file }) => file);
    const extras = entries.flatMap(({ file, jsonpath }) => {
        if ((0,formats/* isLockFile */.ue)(file) && !jsonpath)
            return (0,find_named/* forLock */.n)(file, named, context);
        const isFound = found.some((each) => each.file === file);
        const places = (0,extra/* extraPlaces */.X)(file, jsonpath, known, context).filter(({ isGuess }) => !isGuess || !isFound);
        if (places.length || isFound)
            return { file, places };
        context.warn(`${(0,gathered.base_errors_quote)(file.name)} is in extra_files, but has no version to replace. Mark its line with x-release-please-version, or give a jsonpath.`);
        return [];
    });
    const taken = extras.flatMap(({ places, lock }) => (lock ? [] : places.filter(({ isLoose }) => !isLoose)));
    const isFree = ({ file, start }) => !taken.some((each) => each.file === file && each.start === start);
    return [...found.map(({ file, places }) => ({ file, places: places.filter(isFree) })), ...extras];
}
function stampsFor(layouts, context) {
    refuseSharedFiles(layouts, context);
    warnOfGoRequirements(layouts, context);
    const pinned = new Map(layouts.flatMap(({ due }) => due?.release.dependencies ?? []).map((each) => [each.name, each.version]));
    const leftOut = new Map();
    const chosen = layouts.flatMap((layout) => {
        const { name, due, folders } = layout;
        const version = due?.release.version ?? pinned.get(name);
        if (version === undefined)
            return [];
        const stamp = (0,stamp_stamp/* stampOf */.Zs)((0,stamp_stamp/* asGiven */.O7)(version), { version, isPublic: false });
        const left = [];
        leftOut.set(name, left);
        const warn = (message, files) => (files ? void left.push(...files) : context.warn(message));
        const found = folders.flatMap((folder) => (0,choose/* foundFiles */.UE)(folder, { ...context, warn }));
        const [previous, next] = [due?.release.previous?.tag, due?.release.tag];
        const known = [stamp.semver, stamp.pep440, ...layout.lastTags.flatMap(last_release/* versionTexts */.T9)];
        const listed = withExtraFiles(layout, found, known, context);
        const isOwn = (text) => {
            const value = (0,gathered.version_parse_tryParse)(text);
            return (!!value &&
                !!next &&
                (0,gathered.version_parse_compareParsed)(value, (previous ?? next).version) >= 0 &&
                (0,gathered.version_parse_compareParsed)(value, next.version) <= 0);
        };
        const conventional = folders.flatMap((folder) => (0,find_conventional/* conventionalFiles */.s)(folder, isOwn, context));
        const all = [...listed, ...conventional.filter(({ file }) => !listed.some((each) => each.file === file))];
        if (due)
            warnIfLowered(due, all, context);
        return all.map((each) => ({ ...each, stamp }));
    });
    const holders = new Set(chosen.flatMap(({ places }) => places.map(({ file }) => file)));
    return { stamps: (0,changes/* changesFor */.z)({ context, chosen, targets: [] }, new Map()), leftOut, holders };
}

;// CONCATENATED MODULE: ./src/prepare/files.js
// src/prepare/files.ts







function dueIn({ packages }, options, repositoryUrl) {
    return packages.flatMap(({ name, next, release }) => release && next.kind === 'new' ? [{ name, release, notes: (0,of_release/* subjectOf */.e)(release, options, repositoryUrl) }] : []);
}
function isChanged({ before, after }) {
    return !before?.equals(after);
}
function prepared(due, project, { time, released }, sources) {
    const warnings = new Set();
    const log = { warn: (message) => void warnings.add(message) };
    const plain = { ...(0,format/* contextFor */.BT)(sources.project, log), sources };
    const layouts = (0,layout/* layoutsOf */.T)(project, due, plain);
    const context = due[0]?.name ? { ...plain, packageFolders: layouts.flatMap(({ folders }) => folders) } : plain;
    const stamped = stampsFor(layouts, context);
    const { stamps } = stamped;
    const changelogs = changelogsFor(layouts, project, time, context);
    const byPath = new Map(changelogs.map((changelog) => [changelog.path, changelog]));
    const both = stamps.find(({ path }) => byPath.has(path));
    if (both)
        throw new gathered.base_errors_ZervError(`${(0,gathered.base_errors_quote)(both.name)} holds a version, and cannot be the changelog too. Name another file.`);
    if (released)
        (0,left_behind/* warnOfLeftBehind */.T)(layouts, stamped, released, context);
    return { stamps, changelogs, changes: [...stamps, ...byPath.values()].filter(isChanged), warnings: [...warnings] };
}


/***/ }),

/***/ 31625:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T9: () => (/* binding */ versionTexts),
/* harmony export */   UT: () => (/* binding */ linesWith),
/* harmony export */   nR: () => (/* binding */ releasedLines)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(911);
/* harmony import */ var _base_maps_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(49200);
/* harmony import */ var _stamp_find_in_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30812);
/* harmony import */ var _stamp_find_marks_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(98223);
/* harmony import */ var _stamp_formats_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86464);
/* harmony import */ var _stamp_stamp_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16326);
/* harmony import */ var _vcs_git_fetch_objects_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83388);
// src/prepare/last-release.ts











function versionTexts({ text }) {
    const stamp = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_unlessRefused)(() => (0,_stamp_stamp_js__WEBPACK_IMPORTED_MODULE_3__/* .stampOf */ .Zs)((0,_stamp_stamp_js__WEBPACK_IMPORTED_MODULE_3__/* .asGiven */ .O7)(text), { version: text, isPublic: false }));
    return [...new Set([text.replace(/^v/i, ''), ...(stamp ? [stamp.semver, stamp.pep440] : [])])];
}
function linesWith(text, known) {
    const find = (0,_stamp_find_in_text_js__WEBPACK_IMPORTED_MODULE_5__/* .versionFinder */ .l)(known);
    const found = (0,_stamp_find_marks_js__WEBPACK_IMPORTED_MODULE_6__/* .linesOf */ .D)(text)
        .filter(({ value }) => known.some((version) => value.includes(version)))
        .map(({ value, start }) => ({ value, spans: find(value, start).filter((span) => known.includes(span.value)) }))
        .filter(({ spans }) => spans.length);
    return new Map([...(0,_base_maps_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(found, ({ value }) => value.trim())].map(([line, all]) => [line, all.map(({ spans }) => spans)]));
}
function addedLines(before, after, known) {
    const shapeOf = (line) => line.trim().replace(/\d[\w.+-]*/g, '0');
    const [old, kept] = [linesWith(before, known), new Set((0,_stamp_find_marks_js__WEBPACK_IMPORTED_MODULE_6__/* .linesOf */ .D)(after).map(({ value }) => value))];
    const removed = new Set((0,_stamp_find_marks_js__WEBPACK_IMPORTED_MODULE_6__/* .linesOf */ .D)(before).flatMap(({ value }) => (kept.has(value) ? [] : shapeOf(value))));
    return [...linesWith(after, known)].flatMap(([text, { length }]) => {
        const older = old.get(text)?.length ?? 0;
        return length > older ? { text, older, isBump: removed.has(shapeOf(text)) } : [];
    });
}
function textOf(name, read) {
    const text = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_unlessRefused)(() => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_text_decode)((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_quote)(name), read() ?? Buffer.alloc(0)).text) ?? '';
    return text.includes('\0') ? '' : text;
}
async function read(checkout, tags) {
    const { history, repository } = checkout;
    const byCommit = (0,_base_maps_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(tags, ({ commit }) => commit);
    const commits = await Promise.all([...byCommit.keys()].map((id) => checkout.commit(id)));
    const steps = commits.flatMap((commit) => (commit.parents?.[0] ? { commit, parent: commit.parents[0] } : []));
    const needed = steps.flatMap(({ commit, parent }) => [commit, parent]);
    const diffs = steps.length ? await history.withTrees(needed, (git) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.vcs_git_diff_rawDiffs)(git, steps, [])) : [];
    const files = steps.flatMap(({ commit }, index) => {
        const versions = [...(0,_base_maps_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(byCommit.get(commit.id) ?? [], ({ text }) => text).values()];
        const groups = versions.map((same) => ({ same, known: same[0] ? versionTexts(same[0]) : [] }));
        return (diffs[index] ?? []).flatMap((change) => {
            const { path, after } = change;
            if (!after || (0,_stamp_formats_index_js__WEBPACK_IMPORTED_MODULE_2__/* .isLockFile */ .ue)({ basename: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path) }) || /\bgo\.(work\.)?sum$/.test(path))
                return [];
            const now = textOf(path, () => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_text_readIfPresent)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(repository.root, path), _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_LIMITS.manifestSize));
            return groups.flatMap((group) => (group.known.some((text) => now.includes(text)) ? { ...change, ...group } : []));
        });
    });
    const ids = files.flatMap(({ before, after }) => [before ?? [], after ?? []].flat());
    const blobs = ids.length ? await (0,_vcs_git_fetch_objects_js__WEBPACK_IMPORTED_MODULE_4__/* .readOrFetch */ .G)(history, ids) : new Map();
    const textAt = (id = '') => textOf(id, () => blobs.get(id));
    return new Map([...(0,_base_maps_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(files, ({ same }) => same)].flatMap(([same, own]) => {
        const lines = new Map(own.map(({ path, before, after, known }) => [path, addedLines(textAt(before), textAt(after), known)]));
        return same.map(({ name }) => [name, lines]);
    }));
}
async function releasedLines(checkout, tags) {
    try {
        return await read(checkout, tags);
    }
    catch (error) {
        if (!(error instanceof _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_ZervError))
            throw error;
        checkout.history.git.log.warn(`Files that keep the last release's version may go unnoticed. ${error.message}`);
        return new Map();
    }
}


/***/ }),

/***/ 68135:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ layoutsOf),
/* harmony export */   l: () => (/* binding */ lastTagsOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(911);
/* harmony import */ var _packages_directories_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85168);
/* harmony import */ var _packages_package_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86639);
/* harmony import */ var _stamp_find_choose_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43351);
/* harmony import */ var _vcs_git_include_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(62146);
// src/prepare/layout.ts










function lastTagsOf(due, project) {
    const { previous, tag: next } = due.release;
    const later = project
        .view(due)
        .workspace.checkout.tags.from(previous?.tag.version ?? { release: [] })
        .filter(({ version }) => version.pre && version.post === undefined && (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.version_parse_compareParsed)(version, next.version) < 0)
        .filter(({ version }) => !previous || (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.version_parse_compareParsed)(version, previous.tag.version) > 0)
        .sort((a, b) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.version_parse_compareParsed)(b.version, a.version));
    return [...(previous ? [previous.tag] : []), ...later.slice(0, 1)];
}
const CHANGELOG = 'CHANGELOG.md';
function changelogIn(folder, { changelog = true }) {
    if (changelog !== true)
        return changelog === false ? undefined : (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_paths_resolvePath)(folder, changelog);
    const names = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_folders_isFolder)(folder) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder).sort() : [];
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, names.find((name) => name.toLowerCase() === CHANGELOG.toLowerCase()) ?? CHANGELOG);
}
function isProject(folder, options, context) {
    const changelog = changelogIn(folder, options);
    if (changelog && context.sources.get(changelog))
        return true;
    const found = (0,_stamp_find_choose_js__WEBPACK_IMPORTED_MODULE_5__/* .foundFiles */ .UE)(folder, { ...context, warn: () => undefined });
    return found.some(({ file }) => file.basename === 'setup.py' || !file.basename.endsWith('.py'));
}
function projectFolder(options, context) {
    const { root } = context.sources.project;
    const directory = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_folders_realDirectory)(options.directory ?? '.');
    const isOne = (folder) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_folders_contains)(root, folder) && (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_folders_isFolder)(folder) && isProject(folder, options, context);
    if (!options.tagPrefix)
        return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_folders_upwards)(directory).find((folder) => folder === root || isOne(folder)) ?? root;
    const rules = directory === root ? (0,_vcs_git_include_paths_js__WEBPACK_IMPORTED_MODULE_6__.pathsFromRoot)(root, options.includePaths ?? []).rules : [];
    const included = new Set(rules.flatMap(({ excludes, within }) => (excludes ? [] : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, within))));
    const [only, other] = [...included].filter(isOne);
    return only && !other ? only : directory;
}
function noMatch({ path }, table, start) {
    return new _gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_ZervError(`No file matches ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_quote)(path)} in extra_files of ${table}. Give its path from ${start}.`);
}
function layoutsOf(project, due, context) {
    const { options } = project;
    const all = project.all;
    const files = context.sources.project;
    const directories = all.some(({ name }) => name) ? new _packages_directories_js__WEBPACK_IMPORTED_MODULE_3__.PackageDirectories(all, files.root) : undefined;
    const foldersOf = new Map(all.map((part) => [part, directories?.of(part) ?? [projectFolder(options, context)]]));
    const everyFolder = new Set([...foldersOf.values()].flat());
    const matches = (entry, folder) => {
        const literal = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_paths_withStoredName)((0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_paths_resolvePath)(folder, entry.path));
        const paths = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(literal) && !(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_folders_isFolder)(literal) ? [literal] : files.glob([entry.path], folder);
        return paths.map((path) => ({ ...entry, path }));
    };
    const common = (options.extraFiles ?? []).flatMap((entry) => {
        const found = [...everyFolder].flatMap((folder) => matches(entry, folder).map((match) => ({ match, folder })));
        if (!found.length)
            throw noMatch(entry, '[release]', "the project's folder");
        return found.map(({ match, folder }) => {
            const owner = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_folders_upwards)(match.path).find((each) => everyFolder.has(each)) ?? (all.length > 1 ? undefined : folder);
            if (owner)
                return { match, owner };
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_ZervError(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_quote)(files.nameOf(match.path))} is in no package's folder, so extra_files in [release] cannot tell which version it gets. List it in extra_files of [packages.NAME], from the repository's root.`);
        });
    });
    const dueByName = new Map(due.map((each) => [each.name, each]));
    return [...foldersOf].map(([part, folders]) => {
        const { name, changelog: setting = options.changelog } = part;
        const start = typeof part.changelog === 'string' ? files.root : folders[0];
        if (!start && setting !== false && dueByName.has(name)) {
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_ZervError(`The package ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_quote)(name)} has no folder of its own for a changelog. Set changelog in ${(0,_packages_package_js__WEBPACK_IMPORTED_MODULE_4__/* .titleOf */ .Gg)(name)} to a file or to false.`);
        }
        const own = part.extraFiles?.flatMap((entry) => {
            const found = matches(entry, files.root);
            if (!found.length)
                throw noMatch(entry, (0,_packages_package_js__WEBPACK_IMPORTED_MODULE_4__/* .titleOf */ .Gg)(name), "the repository's root");
            return found;
        });
        const extraFiles = own ?? common.flatMap(({ match, owner }) => (folders.includes(owner) ? match : []));
        const changelog = start && changelogIn(start, { changelog: setting });
        const release = dueByName.get(name);
        return {
            name,
            due: release,
            folders,
            changelog,
            extraFiles,
            lastTags: release ? lastTagsOf(release, project) : [],
        };
    });
}


/***/ }),

/***/ 42449:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ filesOfRelease),
/* harmony export */   T: () => (/* binding */ warnOfLeftBehind)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(911);
/* harmony import */ var _base_maps_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(49200);
/* harmony import */ var _packages_package_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86639);
/* harmony import */ var _stamp_files_project_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71376);
/* harmony import */ var _stamp_find_choose_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43351);
/* harmony import */ var _stamp_find_conventional_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(95231);
/* harmony import */ var _stamp_find_extra_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(99935);
/* harmony import */ var _stamp_follow_families_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(57359);
/* harmony import */ var _stamp_format_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(68126);
/* harmony import */ var _stamp_formats_index_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(86464);
/* harmony import */ var _workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(42098);
/* harmony import */ var _workspaces_ranges_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(12676);
/* harmony import */ var _last_release_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(31625);
// src/prepare/left-behind.ts
















const CHANGELOG = /(^|\/)\.?(change[-_]?(log|set)?s?|history|news|releases|release[-_]?notes)(([-_.][^/]*)?\.(md|mdx|markdown|rst|adoc|txt))?(\/.*\.(mdx?|rst|txt))?$/i;
const NEARBY = ['*', '*/*', '*/*/*', '*/*/*/*version.*'];
const NAMED_VERSION = /(^|_)version(\.\w+)?$|\.gemspec$/i;
const LIKE_MANIFEST = /\.(rb|cff|props|properties)$/;
const NOT_SHIPPED = [
    '**/.*/**',
    '**/{target,dist,build,vendor,third_party,test,tests,__tests__,testdata,fixtures,examples}/**',
];
const MOST_FILES = 30;
function ownPlaces(file, context) {
    return ((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_unlessRefused)(() => (0,_stamp_formats_index_js__WEBPACK_IMPORTED_MODULE_9__/* .formatOf */ .be)(file).places(file, context)) ?? []).filter((place) => place.file === file);
}
function remaining(file, added, known, after) {
    const [now, left] = [(0,_last_release_js__WEBPACK_IMPORTED_MODULE_12__/* .linesWith */ .UT)(file.text, known), (0,_last_release_js__WEBPACK_IMPORTED_MODULE_12__/* .linesWith */ .UT)(after ?? file.text, known)];
    const needsBump = after !== undefined || 'follow' in (0,_stamp_formats_index_js__WEBPACK_IMPORTED_MODULE_9__/* .formatOf */ .be)(file);
    const lines = added.filter(({ text, older, isBump }) => (isBump || !needsBump) && (left.get(text)?.length ?? 0) > older);
    if (!lines.length)
        return undefined;
    return lines.some(({ older }) => older) ? [] : lines.flatMap(({ text }) => now.get(text)?.flat() ?? []);
}
function suspects(folder, known, { holders }, context) {
    const { sources, packageFolders } = context;
    const members = Object.keys(packageFolders ? {} : _workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_10__/* .MANIFEST_NAMES */ .Rr).flatMap((ecosystem) => {
        const root = sources.get(folder, _workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_10__/* .MANIFEST_NAMES */ .Rr[ecosystem]);
        const counts = ({ value }) => known.includes(value) || !((0,_workspaces_ranges_js__WEBPACK_IMPORTED_MODULE_11__/* .isPlaceholder */ .wK)(value) || (root && holders.has(root)));
        const all = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_unlessRefused)(() => (0,_stamp_follow_families_js__WEBPACK_IMPORTED_MODULE_7__/* .membersOf */ .lS)(ecosystem, folder, sources)) ?? [];
        return all.filter((file) => ownPlaces(file, context).some(counts));
    });
    const nearby = sources.project.glob(NEARBY, folder, { skip: NOT_SHIPPED }).flatMap((path) => {
        const name = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path);
        const isNamed = NAMED_VERSION.test(name);
        const file = isNamed || (0,_workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_10__/* .isManifest */ .Yh)(name) || LIKE_MANIFEST.test(name) ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_unlessRefused)(() => sources.get(path)) : undefined;
        if (!file)
            return [];
        const counts = ({ value }) => known.includes(value) || (isNamed && file.folder === folder);
        const isMentioned = isNamed && (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_unlessRefused)(() => (0,_last_release_js__WEBPACK_IMPORTED_MODULE_12__/* .linesWith */ .UT)(file.text, known).size);
        return isMentioned || ownPlaces(file, context).some(counts) ? file : [];
    });
    return [...members, ...nearby];
}
function asToml({ path, jsonpath }) {
    return jsonpath ? `{ path = ${JSON.stringify(path)}, jsonpath = ${JSON.stringify(jsonpath)} }` : JSON.stringify(path);
}
function warnOfLeftBehind(layouts, stamped, released, given) {
    const context = { ...given, warn: () => undefined };
    const { sources } = context;
    const afters = new Map(stamped.stamps.map(({ path, name, after }) => [path, () => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_text_decode)(name, after).text]));
    const holders = new Set([...stamped.holders].map(({ path }) => sources.project.reach(path)));
    const owned = ({ folders, extraFiles }) => [...folders, ...extraFiles.map(({ path }) => path)];
    const owners = new Map(layouts.flatMap((layout) => owned(layout).map((path) => [path, layout.name])));
    const siblings = new Set(layouts.flatMap(({ name }) => (0,_packages_package_js__WEBPACK_IMPORTED_MODULE_2__/* .lastPart */ .S_)(name) || []));
    for (const { name, due, folders, changelog, lastTags } of layouts) {
        if (!due)
            continue;
        const known = lastTags.flatMap(_last_release_js__WEBPACK_IMPORTED_MODULE_12__/* .versionTexts */ .T9);
        const isOwn = (path) => ((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_folders_upwards)(path).flatMap((each) => owners.get(each) ?? [])[0] ?? name) === name;
        const [table, start = ''] = name ? [(0,_packages_package_js__WEBPACK_IMPORTED_MODULE_2__/* .titleOf */ .Gg)(name), sources.project.root] : ['[release]', folders[0]];
        const left = new Map();
        const seen = [
            ...(stamped.leftOut.get(name) ?? []),
            ...folders.flatMap((each) => suspects(each, known, stamped, context)),
        ];
        for (const file of seen.filter(({ path }) => isOwn(path) && !holders.has(sources.project.reach(path)))) {
            const places = ownPlaces(file, context);
            left.set(file, places.length ? places : [...(0,_last_release_js__WEBPACK_IMPORTED_MODULE_12__/* .linesWith */ .UT)(file.text, known).values()].flat(2));
        }
        const isAboutIt = ({ text }) => {
            const names = text.split(/[^\w.-]+/).filter((word) => siblings.has(word));
            return !names.length || names.includes((0,_packages_package_js__WEBPACK_IMPORTED_MODULE_2__/* .lastPart */ .S_)(name));
        };
        for (const [path, lines] of lastTags.flatMap((tag) => [...(released.get(tag.name) ?? [])])) {
            const file = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_unlessRefused)(() => sources.get(path));
            if (!file || !isOwn(file.path) || layouts.some((each) => each.changelog === file.path))
                continue;
            const spans = remaining(file, lines.filter(isAboutIt), known, afters.get(file.path)?.());
            if (spans && file.basename === '.release-please-manifest.json') {
                given.warn(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_quote)(path)} keeps the old version. Only release-please reads it, so delete it once that is off.`);
            }
            else if (spans && !CHANGELOG.test(path))
                left.set(file, spans);
            else if (spans && changelog && !sources.get(changelog) && !/\d/.test(file.basename)) {
                const setting = /\.mdx?$/i.test(path) ? asToml({ path: (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_folders_pathFrom)(start, file.path) }) : 'false';
                given.warn(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_quote)(path)} has the last release's entry, but a new changelog is started. To go on with the old one, set changelog = ${setting} in ${table}.`);
            }
        }
        const advice = [...left].map(([file, spans]) => ({ file, entries: (0,_stamp_find_extra_js__WEBPACK_IMPORTED_MODULE_6__/* .entriesFor */ .a)(file, spans, known, context) }));
        for (const [isSafe, all] of (0,_base_maps_js__WEBPACK_IMPORTED_MODULE_13__/* .groupBy */ .$z)(advice, ({ entries }) => entries.length > 0)) {
            const items = all
                .slice(0, MOST_FILES)
                .flatMap(({ file, entries }) => (isSafe ? entries : [{}]).map((entry) => asToml({ ...entry, path: (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_folders_pathFrom)(start, file.path) })));
            const names = all.map(({ file }) => file.name);
            const mark = isSafe ? '' : 'mark its lines with the comment x-release-please-version, and ';
            given.warn(`The version in ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_listNames)(names, 3)} does not become ${due.release.version}. If it should, ${mark}add to ${table} in zerv.toml: extra_files = [${items.join(', ')}]`);
        }
    }
}
async function filesOfRelease(checkout, tag, folder = checkout.repository.root) {
    const context = (0,_stamp_format_js__WEBPACK_IMPORTED_MODULE_8__/* .contextFor */ .BT)(new _stamp_files_project_js__WEBPACK_IMPORTED_MODULE_3__/* .Project */ .M(checkout.repository.root), { warn: () => undefined });
    const known = (0,_last_release_js__WEBPACK_IMPORTED_MODULE_12__/* .versionTexts */ .T9)(tag);
    const find = () => [...(0,_stamp_find_choose_js__WEBPACK_IMPORTED_MODULE_4__/* .foundFiles */ .UE)(folder, context), ...(0,_stamp_find_conventional_js__WEBPACK_IMPORTED_MODULE_5__/* .conventionalFiles */ .s)(folder, (value) => known.includes(value), context)].flatMap(({ places }) => places);
    const automatic = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_unlessRefused)(find) ?? [];
    return [...((await (0,_last_release_js__WEBPACK_IMPORTED_MODULE_12__/* .releasedLines */ .nR)(checkout, [tag])).get(tag.name) ?? [])].flatMap(([name, lines]) => {
        const file = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_unlessRefused)(() => context.sources.get(name));
        const spans = file && remaining(file, lines, known);
        if (!file || !spans)
            return [];
        const [isChangelog, own] = [CHANGELOG.test(name), automatic.filter((place) => place.file === file)];
        const others = spans.filter((span) => !own.some(({ start }) => start === span.start));
        const extraFiles = isChangelog || !others.length ? [] : (0,_stamp_find_extra_js__WEBPACK_IMPORTED_MODULE_6__/* .entriesFor */ .a)(file, others, known, context);
        return { name, isChangelog, isAutomatic: own.length > 0 && !others.length, extraFiles };
    });
}


/***/ }),

/***/ 95231:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ conventionalFiles)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(911);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68126);
/* harmony import */ var _formats_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86464);
/* harmony import */ var _choose_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43351);
/* harmony import */ var _workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(42098);
// src/stamp/find/conventional.ts







function inGemLock(folder, { sources }) {
    const lock = sources.get(folder, 'Gemfile.lock');
    const [, name = '', value] = /^ {2}remote: \.\s+specs:\s+([\w.-]+) \(([\w.]+)/m.exec(lock?.text ?? '') ?? [];
    if (!lock || !value)
        return [];
    const lines = lock.text.matchAll(new RegExp(`^( {2}| {4})${`${name} (${value}`.replace(/[.(]/g, '\\$&')}(?=[)-])`, 'gm'));
    const spans = Array.from(lines, ({ 0: { length }, index }) => ({
        value,
        start: index + length - value.length,
        end: index + length,
    }));
    return (0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .placesOf */ .ek)(lock, spans, ({ semver }) => semver.replaceAll('-', '.pre.'));
}
function conventionalFiles(folder, isOwn, context) {
    const { sources } = context;
    const withOwnVersion = (paths) => paths.flatMap((path) => {
        const read = (file) => (file ? (0,_formats_index_js__WEBPACK_IMPORTED_MODULE_3__/* .formatOf */ .be)(file).places(file, context) : []);
        const places = (sources.project.reach(path) && (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_unlessRefused)(() => read(sources.get(path)))) || [];
        return places[0] && isOwn(places[0].value) ? [{ file: places[0].file, places }] : [];
    });
    const glob = (...patterns) => sources.project.glob(patterns, folder);
    const [gemspec, otherGemspec] = (0,_choose_js__WEBPACK_IMPORTED_MODULE_4__/* .filesIn */ .nG)(folder, ['*.gemspec'], context);
    const isRequired = (path) => !!gemspec?.text.includes((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_folders_pathFrom)(folder, path).slice('lib/'.length, -3));
    const constants = gemspec && !otherGemspec ? withOwnVersion(glob('lib/**/version.rb').filter(isRequired)) : [];
    const words = new Set(sources.get(folder, 'setup.py')?.text.match(/\w+/g));
    const isRead = (path) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path) !== 'setup.py' &&
        (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_folders_pathFrom)(folder, path.slice(0, -3))
            .split('/')
            .every((name) => words.has(name) || /^(src|__init__)$/.test(name));
    const modules = words.size ? glob('{,src/}*.py', '{,src/}*/*.py').filter(isRead) : [];
    return [
        ...withOwnVersion([...glob(..._workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_5__/* .VERSION_FILES */ .TS), ...modules]),
        ...constants.map(({ file, places }) => ({ file, places: [...places, ...inGemLock(folder, context)] })),
    ];
}


/***/ }),

/***/ 99935:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ extraPlaces),
/* harmony export */   a: () => (/* binding */ entriesFor)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _settings_json_path_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14085);
/* harmony import */ var _follow_families_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57359);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(68126);
/* harmony import */ var _formats_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86464);
/* harmony import */ var _syntax_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(58579);
/* harmony import */ var _syntax_tree_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(73665);
/* harmony import */ var _in_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(30812);
/* harmony import */ var _marks_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(98223);
// src/stamp/find/extra.ts









const PROSE = /\.(md|mdx|markdown|rst|adoc)$/i;
function dataIn(file) {
    if (/\.(toml|ya?ml|cff)$/.test(file.basename))
        return (0,_follow_families_js__WEBPACK_IMPORTED_MODULE_2__/* .manifestTree */ .as)(file);
    return /\.jsonc?$/.test(file.basename) || /^\s*\{\s*"/.test(file.text) ? file.parsed(_syntax_json_js__WEBPACK_IMPORTED_MODULE_5__/* .jsonTree */ .t) : undefined;
}
function keepingV(place) {
    return /^v\d/.test(place.value) ? { ...place, write: (stamp) => place.write(stamp).replace(/^v?/, 'v') } : place;
}
function placeFinder(file, known, context) {
    const own = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_unlessRefused)(() => (0,_formats_index_js__WEBPACK_IMPORTED_MODULE_4__/* .formatOf */ .be)(file).places(file, context)) ?? [];
    const find = (0,_in_text_js__WEBPACK_IMPORTED_MODULE_6__/* .versionFinder */ .l)(known);
    const placeAt = (span) => {
        const isPython = /\.py$|^pyproject\.toml$/.test(file.basename) && !/[v/]/.test(file.text.charAt(span.start - 1));
        const isPep440 = isPython || (/[a-z]/i.test(span.value) && !span.value.includes('-'));
        return (0,_format_js__WEBPACK_IMPORTED_MODULE_3__/* .placesOf */ .ek)(file, [span], isPep440 ? 'pep440' : 'semver').map((place) => ({ ...place, isLoose: true }));
    };
    return ({ start, end }) => {
        const inFormat = own.filter((each) => each.file === file && !each.isGuess && each.start < end && each.end > start);
        if (inFormat.length)
            return inFormat.map(keepingV);
        const text = file.text.slice(start, end);
        const found = /^\d+\.\d+$/.test(text) ? [{ value: text, start, end }] : find(text, start);
        const isOneVersion = found.every(({ value }) => value === found[0]?.value);
        return found.filter(({ value }) => isOneVersion || known.includes(value)).flatMap(placeAt);
    };
}
function atJsonPath(file, jsonpath, placesIn) {
    const tree = dataIn(file);
    if (!tree)
        throw file.refusal('jsonpath needs data in JSON, YAML or TOML, and it has none. Name another file, or use marks.');
    let nodes = [tree];
    for (const segment of (0,_settings_json_path_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJsonPath */ .H)('jsonpath', jsonpath)) {
        nodes = nodes.flatMap((node) => {
            if (node instanceof Map)
                return segment === null ? [...node.values()] : [node.get(String(segment))];
            return !Array.isArray(node) || typeof segment === 'string' ? [] : segment === null ? node : [node[segment]];
        });
    }
    const values = nodes.flatMap((node) => (0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_7__/* .scalarAt */ .C_)(node) ?? []);
    if (!values.length)
        throw file.refusal(`the jsonpath ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(jsonpath)} matches no text in it. Correct the path.`);
    return values.flatMap((value) => {
        const places = placesIn(value);
        if (places.length)
            return places;
        throw file.refusal(`the jsonpath ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(jsonpath)} matches ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(value.value)}, which is not one version. Correct the path, or put 0.0.0 there.`);
    });
}
function numberIn(file, line, part) {
    const [only, other] = line.value.matchAll(/(?<=(?:^|[^\w.])v?)\d+(?!\.?\w)/g);
    if (!only || other)
        return [];
    const span = { value: only[0], start: line.start + only.index, end: line.start + only.index + only[0].length };
    const index = ['major', 'minor', 'patch'].indexOf(part);
    return [{ ...span, file, isLoose: true, write: ({ semver }) => semver.split(/\D/)[index] ?? '0' }];
}
function extraPlaces(file, jsonpath, known, context) {
    if (jsonpath !== undefined)
        return atJsonPath(file, jsonpath, placeFinder(file, known, context));
    const marks = (0,_marks_js__WEBPACK_IMPORTED_MODULE_8__/* .marksIn */ .M)(file.text);
    if (!marks.length) {
        const read = () => (0,_formats_index_js__WEBPACK_IMPORTED_MODULE_4__/* .formatOf */ .be)(file).places(file, context);
        return PROSE.test(file.basename)
            ? ((0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_unlessRefused)(read) ?? []).filter(({ value }) => known.includes(value))
            : read();
    }
    const placesIn = placeFinder(file, known, context);
    const placesAt = ({ part, lines }) => {
        if (part !== 'version')
            return lines.flatMap((line) => numberIn(file, line, part));
        const places = lines.flatMap(placesIn);
        const sure = places.filter(({ value }) => known.includes(value.replace(/^v/, '')));
        return sure.length ? sure : places;
    };
    const found = marks.map(placesAt);
    const idle = marks.find((_, index) => !found[index]?.length);
    if (idle) {
        const fix = idle.lines.length ? 'Put it on a line with one version' : 'Close its block with x-release-please-end';
        context.warn(`The mark at ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_position)(file.text, idle.start)} of ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(file.name)} changes nothing. ${fix}.`);
    }
    return found.flat();
}
function jsonPathsIn(tree, path = '$') {
    if (Array.isArray(tree))
        return tree.flatMap((item, index) => jsonPathsIn(item, `${path}[${index}]`));
    if (!(tree instanceof Map))
        return tree ? [{ path, span: tree }] : [];
    return [...tree].flatMap(([key, child]) => /['\\]/.test(key) ? [] : jsonPathsIn(child, path + (/^[a-z_][\w-]*$/i.test(key) ? `.${key}` : `['${key}']`)));
}
function entriesFor(file, spans, known, context) {
    const overlap = (a, b) => a.start < b.end && a.end > b.start;
    const places = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_unlessRefused)(() => extraPlaces(file, undefined, known, context)) ?? [];
    const isListed = (place) => !place.isGuess || spans.some((span) => overlap(span, place));
    const rest = places.every(isListed) ? spans.filter((span) => !places.some((place) => overlap(span, place))) : spans;
    const isManifest = rest.length < spans.length && 'locks' in (0,_formats_index_js__WEBPACK_IMPORTED_MODULE_4__/* .formatOf */ .be)(file);
    if (spans.length && (!rest.length || isManifest))
        return [{ path: file.name }];
    const values = jsonPathsIn((0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_unlessRefused)(() => dataIn(file)));
    const paths = spans.map((span) => values.find((value) => overlap(span, value.span))?.path);
    return paths.every(Boolean) ? [...new Set(paths)].map((jsonpath) => ({ path: file.name, jsonpath })) : [];
}


/***/ }),

/***/ 30812:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ versionFinder)
/* harmony export */ });
// src/stamp/find/in-text.ts
function versionFinder(known) {
    const literals = known
        .toSorted((a, b) => b.length - a.length)
        .map((version) => version.replace(/\W/g, '\\$&') + (/\d\.\d+\.\d/.test(version) ? '' : '(?!\\.\\d)'));
    const labels = new Set(known.flatMap((version) => /(?<=^[\d.]+-)[a-z]+(?:-[a-z]+)*/i.exec(version)?.[0] ?? []));
    const bare = ['alpha', 'beta', 'rc', 'snapshot', ...labels].join('|');
    const label = String.raw `(?:[-.]?(?:${bare}|pre|preview|dev|post|canary|next|nightly)\.?\d+|[abc]\d+|-(?:${bare}))`;
    const numbers = [...literals, String.raw `\d+\.\d+\.\d+(?!\.\d)`].join('|');
    const pattern = new RegExp(String.raw `(?<!\d\.?)(?:${numbers})(?!\d)(?:${label}(?![a-z\d])){0,3}`, 'gi');
    return (text, offset = 0) => Array.from(text.matchAll(pattern), ({ 0: value, index }) => ({
        value,
        start: offset + index,
        end: offset + index + value.length,
    }));
}


/***/ }),

/***/ 98223:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ linesOf),
/* harmony export */   M: () => (/* binding */ marksIn)
/* harmony export */ });
// src/stamp/find/marks.ts
const MARK = /x-release-please-(?:(start-)?(version|major|minor|patch)|end)\b/g;
function linesOf(text, offset = 0) {
    return Array.from(text.matchAll(/[^\r\n]+/g), ({ 0: value, index }) => ({
        value,
        start: offset + index,
        end: offset + index + value.length,
    }));
}
function marksIn(text) {
    const marks = [];
    let open;
    for (const line of text.includes('x-release-please-') ? linesOf(text) : []) {
        for (const { 1: isStart, 2: part, index } of line.value.matchAll(MARK)) {
            const start = line.start + index;
            if (isStart && part)
                marks.push((open = { part, start, lines: [] }));
            else if (part && marks.at(-1)?.lines[0] !== line)
                marks.push({ part, start, lines: [line] });
            else if (!part && open) {
                for (const inner of linesOf(text.slice(open.start, start), open.start))
                    open.lines.push(inner);
                open = undefined;
            }
        }
    }
    return marks;
}


/***/ }),

/***/ 33103:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ checkNoPackage)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
// src/stamp/find/whole-repository.ts



async function checkNoPackage({ context, chosen }, given) {
    if (given.tagPrefix !== undefined || given.tagVersion !== undefined || given.includePaths?.length)
        return;
    const directory = context.sources.project.root;
    const root = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.vcs_git_repository_findRepository)(directory)?.root;
    if (root === undefined)
        return;
    const options = await (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_config_withConfig)({ directory, configFile: given.configFile }, 'flow');
    if (!options.discoverPackages?.length && !options.packageTables)
        return;
    const [{ declaredPackages }, { PackageDirectories }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(3676), __webpack_require__.e(1324)]).then(__webpack_require__.bind(__webpack_require__, 81324)),
        __webpack_require__.e(/* import() */ 5168).then(__webpack_require__.bind(__webpack_require__, 85168)),
    ]);
    const packageDirectories = new PackageDirectories(await declaredPackages(root, options), root);
    const fix = (name) => `Add --package ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name)} (in the action, packages: ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name)}).`;
    const member = directory === root ? undefined : packageDirectories.packageAt(directory);
    if (member) {
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(directory)} is in the package ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(member.name)}, whose version is not the repository's. ${fix(member.name)}`);
    }
    for (const { file } of chosen) {
        const owner = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_unlessRefused)(() => packageDirectories.packageAt(file.folder));
        if (!owner)
            continue;
        context.warn(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(file.name)} gets the repository's version, although the package ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(owner.name)} has its own. ${fix(owner.name)}`);
        return;
    }
}


/***/ }),

/***/ 16326:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O7: () => (/* binding */ asGiven),
/* harmony export */   Zs: () => (/* binding */ stampOf),
/* harmony export */   lW: () => (/* binding */ planStamp),
/* harmony export */   n$: () => (/* binding */ switches)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(911);
/* harmony import */ var _engine_schemes_dunamai_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75351);
/* harmony import */ var _engine_schemes_given_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83758);
/* harmony import */ var _edit_changes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83671);
/* harmony import */ var _find_choose_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43351);
/* harmony import */ var _find_named_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(99012);
/* harmony import */ var _find_no_version_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(23511);
/* harmony import */ var _replay_earlier_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7202);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(68126);
/* harmony import */ var _padded_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(20407);
/* harmony import */ var _poetry_config_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(59801);
/* harmony import */ var _poetry_plugin_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(67640);
/* harmony import */ var _poetry_pyproject_edits_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(9089);
/* harmony import */ var _poetry_pyproject_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(38695);
/* harmony import */ var _files_project_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(71376);
/* harmony import */ var _find_whole_repository_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(33103);
// src/stamp/stamp.ts





















function withoutV(version) {
    return version.trim().replace(/^v/i, '');
}
function asGiven(text) {
    const padded = (0,_padded_js__WEBPACK_IMPORTED_MODULE_10__/* .paddedSemver */ .D)(withoutV(text));
    const versioned = (0,_engine_schemes_given_js__WEBPACK_IMPORTED_MODULE_3__/* .givenVersion */ .G)(padded ?? text);
    const given = padded ?? withoutV(text);
    const own = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.version_parse_tryParse)(given, 'semver')
        ? { semver: given, docker: (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.version_format_asDockerTag)(given) }
        : { pep440: given, pep440Public: (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.version_format_publicPart)(given) };
    return { ...versioned, formats: { ...(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.version_format_formatsOf)(versioned.version), ...own } };
}
function stampOf(versioned, { version, isPublic }) {
    const { semver, pep440 } = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.engine_render_describe_describe)(versioned);
    const shown = (text) => (isPublic ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.version_format_publicPart)(text) : text);
    return {
        semver: shown(semver),
        pep440: shown(pep440),
        text: shown(version === undefined ? semver : withoutV(version)),
    };
}
function switches(folder, { isTemporary }) {
    return isTemporary ? [{ path: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, 'pyproject.toml'), edit: _poetry_pyproject_edits_js__WEBPACK_IMPORTED_MODULE_13__/* .switchedOff */ .d }] : [];
}
function switchesFor(root, chosen, request) {
    const named = chosen.flatMap(({ file }) => (file.basename === 'pyproject.toml' ? [file.folder] : []));
    return [...new Set([root, ...named])].flatMap((folder) => switches(folder, request));
}
async function planPlain(request, context, host) {
    const { root } = context.sources.project;
    const chosen = request.files.length ? (0,_find_named_js__WEBPACK_IMPORTED_MODULE_6__/* .namedFiles */ .V)(request.files, context) : (0,_find_choose_js__WEBPACK_IMPORTED_MODULE_5__/* .foundFiles */ .UE)(root, context);
    const isWrapped = request.isTemporary && (0,_poetry_pyproject_js__WEBPACK_IMPORTED_MODULE_14__/* .wrappedBackend */ .c2)((0,_poetry_pyproject_js__WEBPACK_IMPORTED_MODULE_14__/* .readPyproject */ .x7)(root, 'zerv_action') ?? {}) !== undefined;
    if (!chosen.length && !isWrapped)
        throw (0,_find_no_version_js__WEBPACK_IMPORTED_MODULE_7__/* .nothingFound */ .S)([root], context);
    const work = { context, chosen, targets: switchesFor(root, chosen, request) };
    if (request.version === undefined && request.tagChoice)
        await (0,_find_whole_repository_js__WEBPACK_IMPORTED_MODULE_16__/* .checkNoPackage */ .c)(work, request.tagChoice);
    const compute = async (dirt) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.engine_pipeline_runScheme)(await request.scheme(), host, dirt);
    const versioned = request.version === undefined
        ? await (0,_replay_earlier_js__WEBPACK_IMPORTED_MODULE_8__/* .despiteEarlierStamps */ .p)(work, compute, (result) => [stampOf(result, request)])
        : asGiven(request.version);
    const stamp = stampOf(versioned, request);
    const changes = (0,_edit_changes_js__WEBPACK_IMPORTED_MODULE_4__/* .changesFor */ .z)(work, new Map([[root, stamp]]));
    if (!changes.length)
        throw (0,_find_no_version_js__WEBPACK_IMPORTED_MODULE_7__/* .nothingFound */ .S)([root], context);
    return { root, version: stamp.semver, versioned: () => versioned, changes, env: {} };
}
async function planWithPlugin(plugin, request, context, host) {
    const { root } = context.sources.project;
    const named = (0,_find_named_js__WEBPACK_IMPORTED_MODULE_6__/* .namedFiles */ .V)(request.files, context);
    const manifest = context.sources.get('uv.lock') && context.sources.get('pyproject.toml');
    const chosen = [...named, ...(0,_find_choose_js__WEBPACK_IMPORTED_MODULE_5__/* .withVersion */ .$2)(manifest ? [manifest] : [], context)];
    const work = { context, chosen, targets: [...plugin.targets(), ...switchesFor(root, chosen, request)] };
    const given = request.version === undefined ? undefined : stampOf(asGiven(request.version), request);
    const fixed = given && ((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.version_parse_tryParse)(given.text, 'pep440') ? given.text : given.pep440);
    const { text: version, reading } = await plugin.version({ ...request, version: fixed }, host, (0,_replay_earlier_js__WEBPACK_IMPORTED_MODULE_8__/* .earlierStamps */ .F)(work));
    const versioned = () => ({
        ...(0,_engine_schemes_dunamai_js__WEBPACK_IMPORTED_MODULE_2__/* .versionedAs */ .m)(version, reading),
        formats: given && asGiven(given.text).formats,
    });
    const semver = given?.semver ?? (named.length ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.engine_render_describe_describe)(versioned()).semver : version);
    const changes = (0,_edit_changes_js__WEBPACK_IMPORTED_MODULE_4__/* .changesFor */ .z)(work, new Map([[root, { semver, pep440: version, text: given?.text ?? semver }]]));
    if (!changes.length)
        throw (0,_find_no_version_js__WEBPACK_IMPORTED_MODULE_7__/* .nothingFound */ .S)([root], context);
    return { root, version, versioned, changes, env: { [_poetry_plugin_js__WEBPACK_IMPORTED_MODULE_12__/* .BYPASS */ .N]: version } };
}
function planStamp(request, host) {
    const project = new _files_project_js__WEBPACK_IMPORTED_MODULE_15__/* .Project */ .M((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_folders_realDirectory)(request.directory));
    const context = (0,_format_js__WEBPACK_IMPORTED_MODULE_9__/* .contextFor */ .BT)(project, host.log, { appVersion: request.appVersion });
    const config = (0,_poetry_config_js__WEBPACK_IMPORTED_MODULE_11__/* .readPoetryConfig */ .w)(project.root);
    return config
        ? planWithPlugin(new _poetry_plugin_js__WEBPACK_IMPORTED_MODULE_12__/* .Plugin */ .k(config, project), request, context, host)
        : planPlain(request, context, host);
}


/***/ }),

/***/ 83388:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ readOrFetch)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
// src/vcs/git/fetch-objects.ts




async function readOrFetch(history, wanted) {
    const found = new Map();
    const read = async (ids) => {
        const objects = await (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.vcs_git_objects_readObjects)(history.offlineGit, ids).catch((error) => {
            if (error instanceof _gathered_js__WEBPACK_IMPORTED_MODULE_0__.vcs_git_process_GitError)
                return [];
            throw error;
        });
        for (const [index, id] of ids.entries())
            if (objects[index])
                found.set(id, objects[index]);
        return ids.filter((id) => !found.has(id));
    };
    const missing = await read([...new Set(wanted)]);
    if (!missing.length)
        return found;
    if (history.isCutOff)
        throw (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.vcs_git_history_shallowError)();
    await history.fetchAlone(missing);
    const [lost] = await read(missing);
    if (lost === undefined)
        return found;
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`The remote does not give out the object ${lost}, which this clone lacks. Use a full clone.`);
}


/***/ })

};
;