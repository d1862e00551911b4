"use strict";
exports.id = 129;
exports.ids = [129];
exports.modules = {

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

/***/ 80129:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Hq: () => (/* binding */ isChanged),
  sb: () => (/* binding */ prepared),
  pK: () => (/* binding */ preparedAt)
});

// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/stamp/format.js
var format = __webpack_require__(68126);
// EXTERNAL MODULE: ./src/stamp/sources.js
var stamp_sources = __webpack_require__(54031);
;// CONCATENATED MODULE: ./src/vcs/git/committed.js
// src/vcs/git/committed.ts

class CommittedFiles {
    history;
    entries;
    constructor(history, entries) {
        this.history = history;
        this.entries = entries;
    }
    static async of(history, commit) {
        const listing = await history.withTrees([commit], (git) => git.text(['ls-tree', '-rz', '--full-tree', commit.id]));
        const rows = [...listing.matchAll(/(?<=^|\0)(100\d+) blob (\w+)\t([^\0]+)/g)];
        return new CommittedFiles(history, new Map(rows.map(([, mode = '', id = '', name = '']) => [name, { mode, id }])));
    }
    modeOf(name) {
        return this.entries.get(name)?.mode ?? '100644';
    }
    async read(names) {
        const { history } = this;
        const ids = names.map((name) => this.entries.get(name)?.id);
        const wanted = ids.filter((id) => id !== undefined);
        let blobs = await (0,gathered.vcs_git_objects_readObjects)(history.git, wanted);
        const missing = wanted.filter((_, index) => !blobs[index]);
        if (missing.length) {
            await history.fetchAlone(missing);
            blobs = await (0,gathered.vcs_git_objects_readObjects)(history.git, wanted);
            if (blobs.includes(undefined))
                throw new Error('The remote did not send the files that were asked for.');
        }
        const byId = new Map(wanted.map((id, index) => [id, blobs[index]]));
        return ids.map((id) => byId.get(id ?? ''));
    }
}

// EXTERNAL MODULE: ./src/release/notes/notes.js + 1 modules
var notes = __webpack_require__(10290);
// EXTERNAL MODULE: ./src/base/syntax.js
var syntax = __webpack_require__(17460);
// EXTERNAL MODULE: ./src/packages/package.js
var packages_package = __webpack_require__(86639);
// EXTERNAL MODULE: ./src/release/notes/prose.js
var prose = __webpack_require__(43390);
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
        const now = (0,syntax/* spliced */.Zb)(old, local) ?? old;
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
    const result = (0,syntax/* spliced */.Zb)(text, splices) ?? text;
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
    const pathOf = ({ changelog, due }) => changelog && (due ? sources.inside(changelog) : sources.reach(changelog));
    return [...(0,gathered.base_maps_groupBy)(layouts, pathOf)].flatMap(([path, sharers]) => {
        if (!path || !sharers.some(({ due }) => due))
            return [];
        const [name, before] = [sources.nameOf(path), sources.get(path)?.bytes];
        const { text: old, encode, isUnicode } = (0,gathered.base_text_decode)((0,gathered.base_errors_quote)(name), before ?? Buffer.alloc(0));
        (0,gathered.base_limits_refuseLarger)((0,gathered.base_errors_quote)(name), old.length, CHANGELOG_SIZE);
        refuseOtherMarkup(name, old);
        let text = old;
        const isShared = sharers.length > 1;
        const entries = sharers.flatMap(({ due, folders: [folder = sources.root] }) => {
            if (!due)
                return [];
            const changes = (0,notes/* changeList */.Fs)(due.notes, 3);
            if (!isUnicode && /[^ -~\s]/.test(changes)) {
                throw new gathered.base_errors_ZervError(`${(0,gathered.base_errors_quote)(name)} is neither UTF-8 nor UTF-16, so it cannot hold the notes. Save it as UTF-8.`);
            }
            const { checkout } = project.view(due).workspace;
            const isCommon = isShared || !(0,gathered.base_paths_contains)(folder, path) || (folder === sources.root && !!checkout.tags.filter.prefix);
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

// EXTERNAL MODULE: ./src/prepare/last-release.js
var last_release = __webpack_require__(31625);
// EXTERNAL MODULE: ./src/prepare/layout.js
var layout = __webpack_require__(68135);
// EXTERNAL MODULE: ./src/prepare/left-behind.js
var left_behind = __webpack_require__(42449);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/stamp/changes.js
var changes = __webpack_require__(6032);
// EXTERNAL MODULE: ./src/stamp/find/choose.js
var choose = __webpack_require__(7096);
// EXTERNAL MODULE: ./src/stamp/find/conventional.js
var find_conventional = __webpack_require__(95231);
// EXTERNAL MODULE: ./src/stamp/find/extra.js
var extra = __webpack_require__(99935);
// EXTERNAL MODULE: ./src/stamp/formats/index.js + 12 modules
var formats = __webpack_require__(47830);
// EXTERNAL MODULE: ./src/stamp/version.js
var stamp_version = __webpack_require__(94653);
// EXTERNAL MODULE: ./src/workspaces/go.js
var go = __webpack_require__(72988);
;// CONCATENATED MODULE: ./src/prepare/versions.js
// src/prepare/versions.ts











function isSinceLast(text, due) {
    const value = (0,gathered.version_parse_tryParse)(text);
    if (!value || !due)
        return false;
    const { previous, tag } = due.release;
    return (0,gathered.version_parse_compareParsed)(value, (previous?.tag ?? tag).version) >= 0 && (0,gathered.version_parse_compareParsed)(value, tag.version) <= 0;
}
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
            warn(`${(0,gathered.base_errors_quote)(sources.nameOf(path))} still requires ${(0,gathered.base_errors_quote)(`${module} ${required}`)}, so its users do not get ${version}. Require ${version} there, and run go mod tidy once it is tagged.`);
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
            throw new gathered.base_errors_ZervError(`${(0,gathered.base_errors_quote)(sources.nameOf(path))} is in extra_files of both ${(0,gathered.base_errors_quote)(owner)} and ${(0,gathered.base_errors_quote)(name)}. List it for one package, or give each its own jsonpath.`);
        }
    }
}
function withExtraFiles({ extraFiles }, found, known, context) {
    const entries = extraFiles.flatMap(({ path, jsonpath }) => {
        context.sources.inside(path);
        const file = context.sources.get(path);
        return file ? { file, jsonpath } : [];
    });
    const named = [...found, ...entries].map(({ file }) => file);
    const extras = entries.flatMap(({ file, jsonpath }) => {
        if ((0,formats/* isLockFile */.ue)(file) && !jsonpath)
            return (0,choose/* forLock */.n0)(file, named, context);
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
        const stamp = (0,stamp_version/* stampOf */.Zs)((0,stamp_version/* asGiven */.O7)(version), { version });
        const left = [];
        leftOut.set(name, left);
        const warn = (message, files) => (files ? void left.push(...files) : context.warn(message));
        const found = folders.flatMap((folder) => (0,choose/* foundFiles */.UE)(folder, { ...context, warn }));
        const known = [stamp.semver, stamp.pep440, ...(due?.lastTags ?? []).flatMap(last_release/* versionTexts */.T9)];
        const listed = withExtraFiles(layout, found, known, context);
        const conventional = folders.flatMap((folder) => (0,find_conventional/* conventionalFiles */.s)(folder, (text) => isSinceLast(text, due), context));
        const all = [...listed, ...conventional.filter(({ file }) => !listed.some((each) => each.file === file))];
        if (due)
            warnIfLowered(due, all, context);
        return all.map((each) => ({ ...each, stamp }));
    });
    const holders = new Set(chosen.flatMap(({ places }) => places.map(({ file }) => file)));
    return { stamps: (0,changes/* changesFor */.z7)({ context, chosen, targets: [] }, new Map()), leftOut, holders };
}

;// CONCATENATED MODULE: ./src/prepare/files.js
// src/prepare/files.ts









function isChanged({ before, after }) {
    return !before?.equals(after);
}
function prepared(due, project, { time, released }, sources) {
    const warnings = [];
    const plain = (0,format/* contextFor */.BT)(sources, { warn: (message) => warnings.push(message) });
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
    return { stamps, changelogs, changes: [...stamps, ...byPath.values()].filter(isChanged), warnings };
}
async function preparedAt(commit, due, project, { findsLeftBehind = true } = {}) {
    const { history, repository } = project.workspace.checkout;
    const files = await CommittedFiles.of(history, commit);
    const released = findsLeftBehind ? await (0,last_release/* releasedLines */.nR)(project.workspace.checkout, due) : undefined;
    const committed = new Map();
    for (;;) {
        const sources = new stamp_sources/* Sources */.j(repository.root, committed);
        let result;
        try {
            result = prepared(due, project, { time: commit.time ?? 0, released }, sources);
        }
        catch (error) {
            if (!(error instanceof gathered.base_errors_ZervError))
                throw error;
            result = error;
        }
        const unchecked = [...sources.asked].filter(([path]) => !committed.has(path));
        const names = unchecked.map(([path]) => sources.nameOf(sources.reach(path) ?? path));
        const blobs = await files.read(names);
        let isSame = true;
        for (const [index, [path, file]] of unchecked.entries()) {
            const blob = blobs[index];
            committed.set(path, blob);
            isSame &&= blob && file ? blob.equals(file.bytes) : blob === file;
        }
        if (!isSame)
            continue;
        if (result instanceof gathered.base_errors_ZervError)
            throw result;
        return { ...result, files };
    }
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
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43316);
/* harmony import */ var _stamp_find_in_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30812);
/* harmony import */ var _stamp_formats_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47830);
/* harmony import */ var _stamp_version_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94653);
/* harmony import */ var _vcs_git_fetch_objects_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83388);
// src/prepare/last-release.ts










function versionTexts({ text }) {
    const stamp = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_unlessRefused)(() => (0,_stamp_version_js__WEBPACK_IMPORTED_MODULE_4__/* .stampOf */ .Zs)((0,_stamp_version_js__WEBPACK_IMPORTED_MODULE_4__/* .asGiven */ .O7)(text), { version: text }));
    return [...new Set([text.replace(/^v/i, ''), ...(stamp ? [stamp.semver, stamp.pep440] : [])])];
}
function linesWith(text, known) {
    const find = (0,_stamp_find_in_text_js__WEBPACK_IMPORTED_MODULE_2__/* .versionFinder */ .lH)(known);
    const found = (0,_stamp_find_in_text_js__WEBPACK_IMPORTED_MODULE_2__/* .linesOf */ .Dx)(text)
        .filter(({ value }) => known.some((version) => value.includes(version)))
        .map(({ value, start }) => ({ value, spans: find(value, start).filter((span) => known.includes(span.value)) }))
        .filter(({ spans }) => spans.length);
    return new Map([...(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_maps_groupBy)(found, ({ value }) => value.trim())].map(([line, all]) => [line, all.map(({ spans }) => spans)]));
}
function addedLines(before, after, known) {
    const shapeOf = (line) => line.trim().replace(/\d[\w.+-]*/g, '0');
    const [old, kept] = [linesWith(before, known), new Set((0,_stamp_find_in_text_js__WEBPACK_IMPORTED_MODULE_2__/* .linesOf */ .Dx)(after).map(({ value }) => value))];
    const removed = new Set((0,_stamp_find_in_text_js__WEBPACK_IMPORTED_MODULE_2__/* .linesOf */ .Dx)(before).flatMap(({ value }) => (kept.has(value) ? [] : shapeOf(value))));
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
    const byCommit = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_maps_groupBy)(tags, ({ commit }) => commit);
    const commits = await Promise.all([...byCommit.keys()].map((id) => checkout.commit(id)));
    const pairs = commits.flatMap((commit) => (commit.parents?.[0] ? { commit, parent: commit.parents[0] } : []));
    const needed = pairs.flatMap(({ commit, parent }) => [commit, parent]);
    const diffs = pairs.length ? await history.withTrees(needed, (git) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.vcs_git_diff_rawDiffs)(git, pairs, [])) : [];
    const files = pairs.flatMap(({ commit }, index) => {
        const versions = [...(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_maps_groupBy)(byCommit.get(commit.id) ?? [], ({ text }) => text).values()];
        const groups = versions.map((same) => ({ same, known: same[0] ? versionTexts(same[0]) : [] }));
        return (diffs[index] ?? []).flatMap((change) => {
            const { path, after } = change;
            if (!after || (0,_stamp_formats_index_js__WEBPACK_IMPORTED_MODULE_3__/* .isLockFile */ .ue)({ basename: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path) }) || /\bgo\.(work\.)?sum$/.test(path))
                return [];
            const now = textOf(path, () => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_text_readIfPresent)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(repository.root, path), _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_LIMITS.manifestSize));
            return groups.flatMap((group) => (group.known.some((text) => now.includes(text)) ? { ...change, ...group } : []));
        });
    });
    const ids = files.flatMap(({ before, after }) => [before ?? [], after ?? []].flat());
    const blobs = ids.length ? await (0,_vcs_git_fetch_objects_js__WEBPACK_IMPORTED_MODULE_5__/* .readOrFetch */ .G)(history, ids) : new Map();
    const textAt = (id = '') => textOf(id, () => blobs.get(id));
    return new Map([...(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_maps_groupBy)(files, ({ same }) => same)].flatMap(([same, own]) => {
        const lines = new Map(own.map(({ path, before, after, known }) => [path, addedLines(textAt(before), textAt(after), known)]));
        return same.map(({ name }) => [name, lines]);
    }));
}
async function releasedLines(checkout, due) {
    const tags = due.flatMap(({ lastTags }) => lastTags);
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
/* harmony export */   M: () => (/* binding */ dueIn),
/* harmony export */   T: () => (/* binding */ layoutsOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43316);
/* harmony import */ var _packages_directories_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85168);
/* harmony import */ var _packages_package_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86639);
/* harmony import */ var _release_notes_notes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(10290);
/* harmony import */ var _stamp_find_choose_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7096);
/* harmony import */ var _stamp_format_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(68126);
/* harmony import */ var _vcs_git_include_paths_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(62146);
// src/prepare/layout.ts











function lastTagsOf({ previous, tag: next }, { tags }) {
    const later = tags
        .from(previous?.tag.version ?? { release: [] })
        .filter(({ version }) => version.pre && version.post === undefined && (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.version_parse_compareParsed)(version, next.version) < 0)
        .filter(({ version }) => !previous || (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.version_parse_compareParsed)(version, previous.tag.version) > 0)
        .sort((a, b) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.version_parse_compareParsed)(b.version, a.version));
    return [...(previous ? [previous.tag] : []), ...later.slice(0, 1)];
}
function dueIn({ packages }, project, repositoryUrl) {
    return packages.flatMap(({ name, next, release }) => {
        if (!release || next.kind !== 'new')
            return [];
        const lastTags = lastTagsOf(release, project.view({ name }).workspace.checkout);
        return { name, release, notes: (0,_release_notes_notes_js__WEBPACK_IMPORTED_MODULE_5__/* .subjectOf */ .et)(release, project.options, repositoryUrl), lastTags };
    });
}
const CHANGELOG = 'CHANGELOG.md';
function changelogIn(folder, { changelog = true }) {
    if (changelog !== true)
        return changelog === false ? undefined : (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_paths_resolvePath)(folder, changelog);
    const names = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_paths_namesIn)(folder).sort();
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, names.find((name) => name.toLowerCase() === CHANGELOG.toLowerCase()) ?? CHANGELOG);
}
function isProject(folder, options, context) {
    const changelog = changelogIn(folder, options);
    if (changelog && context.sources.get(changelog))
        return true;
    const found = (0,_stamp_find_choose_js__WEBPACK_IMPORTED_MODULE_6__/* .foundFiles */ .UE)(folder, (0,_stamp_format_js__WEBPACK_IMPORTED_MODULE_7__/* .quiet */ .jQ)(context));
    return found.some(({ file }) => file.basename === 'setup.py' || !file.basename.endsWith('.py'));
}
function projectFolder(options, context) {
    const { root } = context.sources;
    const directory = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_paths_realDirectory)(options.directory ?? '.');
    const isOne = (folder) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_paths_contains)(root, folder) && (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_paths_isFolder)(folder) && isProject(folder, options, context);
    if (!options.tagPrefix)
        return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_paths_upwards)(directory).find((folder) => folder === root || isOne(folder)) ?? root;
    const rules = directory === root ? (0,_vcs_git_include_paths_js__WEBPACK_IMPORTED_MODULE_8__.pathsFromRoot)(root, options.includePaths ?? []).rules : [];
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
    const { sources } = context;
    const directories = all.some(({ name }) => name) ? new _packages_directories_js__WEBPACK_IMPORTED_MODULE_3__.PackageDirectories(all, sources.root) : undefined;
    const foldersOf = new Map(all.map((part) => [part, directories?.of(part) ?? [projectFolder(options, context)]]));
    const everyFolder = new Set([...foldersOf.values()].flat());
    const matches = (entry, folder) => {
        const literal = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_paths_withStoredName)((0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_paths_resolvePath)(folder, entry.path));
        const paths = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(literal) && !(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_paths_isFolder)(literal) ? [literal] : sources.glob([entry.path], folder);
        return paths.map((path) => ({ ...entry, path }));
    };
    const common = (options.extraFiles ?? []).flatMap((entry) => {
        const found = [...everyFolder].flatMap((folder) => matches(entry, folder).map((match) => ({ match, folder })));
        if (!found.length)
            throw noMatch(entry, '[release]', "the project's folder");
        return found.map(({ match, folder }) => {
            const owner = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_paths_upwards)(match.path).find((each) => everyFolder.has(each)) ?? (all.length > 1 ? undefined : folder);
            if (owner)
                return { match, owner };
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_ZervError(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_quote)(sources.nameOf(match.path))} is in no package's folder, so extra_files in [release] cannot tell which version it gets. List it in extra_files of [packages.NAME], from the repository's root.`);
        });
    });
    const dueByName = new Map(due.map((each) => [each.name, each]));
    return [...foldersOf].map(([part, folders]) => {
        const { name, changelog: setting = options.changelog } = part;
        const start = typeof part.changelog === 'string' ? sources.root : folders[0];
        if (!start && setting !== false && dueByName.has(name)) {
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_ZervError(`The package ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_quote)(name)} has no folder of its own for a changelog. Set changelog in ${(0,_packages_package_js__WEBPACK_IMPORTED_MODULE_4__/* .titleOf */ .Gg)(name)} to a file or to false.`);
        }
        const own = part.extraFiles?.flatMap((entry) => {
            const found = matches(entry, sources.root);
            if (!found.length)
                throw noMatch(entry, (0,_packages_package_js__WEBPACK_IMPORTED_MODULE_4__/* .titleOf */ .Gg)(name), "the repository's root");
            return found;
        });
        const extraFiles = own ?? common.flatMap(({ match, owner }) => (folders.includes(owner) ? match : []));
        const changelog = start && changelogIn(start, { changelog: setting });
        return { name, due: dueByName.get(name), folders, changelog, extraFiles };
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
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43316);
/* harmony import */ var _packages_package_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86639);
/* harmony import */ var _stamp_find_choose_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7096);
/* harmony import */ var _stamp_find_conventional_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(95231);
/* harmony import */ var _stamp_find_extra_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(99935);
/* harmony import */ var _stamp_follow_workspaces_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(61169);
/* harmony import */ var _stamp_format_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(68126);
/* harmony import */ var _stamp_formats_index_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(47830);
/* harmony import */ var _stamp_sources_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(54031);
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
    return (0,_stamp_formats_index_js__WEBPACK_IMPORTED_MODULE_8__/* .placesIfAny */ .wp)(file, context).filter((place) => place.file === file);
}
function remaining(file, added, known, after) {
    const [now, left] = [(0,_last_release_js__WEBPACK_IMPORTED_MODULE_12__/* .linesWith */ .UT)(file.text, known), (0,_last_release_js__WEBPACK_IMPORTED_MODULE_12__/* .linesWith */ .UT)(after ?? file.text, known)];
    const needsBump = after !== undefined || 'follow' in (0,_stamp_formats_index_js__WEBPACK_IMPORTED_MODULE_8__/* .formatOf */ .be)(file);
    const lines = added.filter(({ text, older, isBump }) => (isBump || !needsBump) && (left.get(text)?.length ?? 0) > older);
    if (!lines.length)
        return undefined;
    return lines.some(({ older }) => older) ? [] : lines.flatMap(({ text }) => now.get(text)?.flat() ?? []);
}
function likelyVersionFiles(folder, known, { holders }, context) {
    const { sources, packageFolders } = context;
    const members = Object.keys(packageFolders ? {} : _workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_10__/* .MANIFEST_NAMES */ .Rr).flatMap((ecosystem) => {
        const root = sources.get(folder, _workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_10__/* .MANIFEST_NAMES */ .Rr[ecosystem]);
        const counts = ({ value }) => known.includes(value) || !((0,_workspaces_ranges_js__WEBPACK_IMPORTED_MODULE_11__/* .isPlaceholder */ .wK)(value) || (root && holders.has(root)));
        const all = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_unlessRefused)(() => (0,_stamp_follow_workspaces_js__WEBPACK_IMPORTED_MODULE_6__/* .membersOf */ .lS)(ecosystem, folder, sources)) ?? [];
        return all.filter((file) => ownPlaces(file, context).some(counts));
    });
    const nearby = sources.glob(NEARBY, folder, { skip: NOT_SHIPPED }).flatMap((path) => {
        const name = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path);
        const isNamed = NAMED_VERSION.test(name);
        const file = isNamed || (0,_workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_10__/* .isManifest */ .Yh)(name) || LIKE_MANIFEST.test(name) ? sources.ifReadable(path) : undefined;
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
    const context = (0,_stamp_format_js__WEBPACK_IMPORTED_MODULE_7__/* .quiet */ .jQ)(given);
    const { sources } = context;
    const afters = new Map(stamped.stamps.map(({ path, name, after }) => [path, () => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_text_decode)(name, after).text]));
    const holders = new Set([...stamped.holders].map(({ path }) => sources.reach(path)));
    const owned = ({ folders, extraFiles }) => [...folders, ...extraFiles.map(({ path }) => path)];
    const owners = new Map(layouts.flatMap((layout) => owned(layout).map((path) => [path, layout.name])));
    const siblings = new Set(layouts.flatMap(({ name }) => (0,_packages_package_js__WEBPACK_IMPORTED_MODULE_2__/* .lastPart */ .S_)(name) || []));
    for (const { name, due, folders, changelog } of layouts) {
        if (!due)
            continue;
        const known = due.lastTags.flatMap(_last_release_js__WEBPACK_IMPORTED_MODULE_12__/* .versionTexts */ .T9);
        const isOwn = (path) => ((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_upwards)(path).flatMap((each) => owners.get(each) ?? [])[0] ?? name) === name;
        const [table, start = ''] = name ? [(0,_packages_package_js__WEBPACK_IMPORTED_MODULE_2__/* .titleOf */ .Gg)(name), sources.root] : ['[release]', folders[0]];
        const left = new Map();
        const seen = [
            ...(stamped.leftOut.get(name) ?? []),
            ...folders.flatMap((each) => likelyVersionFiles(each, known, stamped, context)),
        ];
        for (const file of seen.filter(({ path }) => isOwn(path) && !holders.has(sources.reach(path)))) {
            const places = ownPlaces(file, context);
            left.set(file, places.length ? places : [...(0,_last_release_js__WEBPACK_IMPORTED_MODULE_12__/* .linesWith */ .UT)(file.text, known).values()].flat(2));
        }
        const isAboutIt = ({ text }) => {
            const names = text.split(/[^\w.-]+/).filter((word) => siblings.has(word));
            return !names.length || names.includes((0,_packages_package_js__WEBPACK_IMPORTED_MODULE_2__/* .lastPart */ .S_)(name));
        };
        for (const [path, lines] of due.lastTags.flatMap((tag) => [...(released.get(tag.name) ?? [])])) {
            const file = sources.ifReadable(path);
            if (!file || !isOwn(file.path) || layouts.some((each) => each.changelog === file.path))
                continue;
            const spans = remaining(file, lines.filter(isAboutIt), known, afters.get(file.path)?.());
            if (spans && file.basename === '.release-please-manifest.json') {
                given.warn(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_quote)(path)} keeps the old version. Only release-please reads it, so delete it once that is off.`);
            }
            else if (spans && !CHANGELOG.test(path))
                left.set(file, spans);
            else if (spans && changelog && !sources.get(changelog) && !/\d/.test(file.basename)) {
                const setting = /\.mdx?$/i.test(path) ? asToml({ path: (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_pathFrom)(start, file.path) }) : 'false';
                given.warn(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_quote)(path)} has the last release's entry, but a new changelog is started. To go on with the old one, set changelog = ${setting} in ${table}.`);
            }
        }
        const advice = [...left].map(([file, spans]) => ({ file, entries: (0,_stamp_find_extra_js__WEBPACK_IMPORTED_MODULE_5__/* .entriesFor */ .a)(file, spans, known, context) }));
        for (const [isSafe, all] of (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_maps_groupBy)(advice, ({ entries }) => entries.length > 0)) {
            const items = all
                .slice(0, MOST_FILES)
                .flatMap(({ file, entries }) => (isSafe ? entries : [{}]).map((entry) => asToml({ ...entry, path: (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_pathFrom)(start, file.path) })));
            const names = all.map(({ file }) => file.name);
            const mark = isSafe ? '' : 'mark its lines with the comment x-release-please-version, and ';
            given.warn(`The version in ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_listNames)(names, 3)} does not become ${due.release.version}. If it should, ${mark}add to ${table} in zerv.toml: extra_files = [${items.join(', ')}]`);
        }
    }
}
async function filesOfRelease(checkout, tag, folder = checkout.repository.root) {
    const context = (0,_stamp_format_js__WEBPACK_IMPORTED_MODULE_7__/* .contextFor */ .BT)(new _stamp_sources_js__WEBPACK_IMPORTED_MODULE_9__/* .Sources */ .j(checkout.repository.root), { warn: () => undefined });
    const known = (0,_last_release_js__WEBPACK_IMPORTED_MODULE_12__/* .versionTexts */ .T9)(tag);
    const find = () => [...(0,_stamp_find_choose_js__WEBPACK_IMPORTED_MODULE_3__/* .foundFiles */ .UE)(folder, context), ...(0,_stamp_find_conventional_js__WEBPACK_IMPORTED_MODULE_4__/* .conventionalFiles */ .s)(folder, (value) => known.includes(value), context)].flatMap(({ places }) => places);
    const automatic = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_unlessRefused)(find) ?? [];
    return [...((await (0,_last_release_js__WEBPACK_IMPORTED_MODULE_12__/* .releasedLines */ .nR)(checkout, [{ lastTags: [tag] }])).get(tag.name) ?? [])].flatMap(([name, lines]) => {
        const file = context.sources.ifReadable(name);
        const spans = file && remaining(file, lines, known);
        if (!file || !spans)
            return [];
        const [isChangelog, own] = [CHANGELOG.test(name), automatic.filter((place) => place.file === file)];
        const others = spans.filter((span) => !own.some(({ start }) => start === span.start));
        const extraFiles = isChangelog || !others.length ? [] : (0,_stamp_find_extra_js__WEBPACK_IMPORTED_MODULE_5__/* .entriesFor */ .a)(file, others, known, context);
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
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43316);
/* harmony import */ var _base_syntax_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17460);
/* harmony import */ var _workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42098);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(68126);
/* harmony import */ var _formats_index_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(47830);
// src/stamp/find/conventional.ts






function inGemLock(folder, { sources }) {
    const lock = sources.get(folder, 'Gemfile.lock');
    const [, name = '', value] = /^ {2}remote: \.\s+specs:\s+([\w.-]+) \(([\w.]+)/m.exec(lock?.text ?? '') ?? [];
    if (!lock || !value)
        return [];
    const lines = new RegExp(`^( {2}| {4})${`${name} (${value}`.replace(/[.(]/g, '\\$&')}(?=[)-])`, 'gm');
    const spans = (0,_base_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .spansOf */ .Ly)(lines, lock.text).map(({ end }) => (0,_base_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .spanAt */ .i6)(end - value.length, value));
    return (0,_format_js__WEBPACK_IMPORTED_MODULE_4__/* .placesOf */ .ek)(lock, spans, ({ semver }) => semver.replaceAll('-', '.pre.'));
}
function conventionalFiles(folder, isOwn, context) {
    const { sources } = context;
    const withOwnVersion = (paths) => paths.flatMap((path) => {
        const places = sources.reach(path) ? (0,_formats_index_js__WEBPACK_IMPORTED_MODULE_5__/* .placesIfAny */ .wp)(sources.ifReadable(path), context) : [];
        return places[0] && isOwn(places[0].value) ? [{ file: places[0].file, places }] : [];
    });
    const glob = (...patterns) => sources.glob(patterns, folder);
    const [gemspec, otherGemspec] = sources.matching(['*.gemspec'], folder);
    const isRequired = (path) => !!gemspec?.text.includes((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_pathFrom)(folder, path).slice('lib/'.length, -3));
    const constants = gemspec && !otherGemspec ? withOwnVersion(glob('lib/**/version.rb').filter(isRequired)) : [];
    const words = new Set(sources.get(folder, 'setup.py')?.text.match(/\w+/g));
    const isRead = (path) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path) !== 'setup.py' &&
        (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_pathFrom)(folder, path.slice(0, -3))
            .split('/')
            .every((name) => words.has(name) || /^(src|__init__)$/.test(name));
    const modules = words.size ? glob('{,src/}*.py', '{,src/}*/*.py').filter(isRead) : [];
    return [
        ...withOwnVersion([...glob(..._workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_3__/* .VERSION_FILES */ .TS), ...modules]),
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
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _base_syntax_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17460);
/* harmony import */ var _settings_json_path_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14085);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(68126);
/* harmony import */ var _formats_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(47830);
/* harmony import */ var _syntax_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(58579);
/* harmony import */ var _syntax_tree_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(73665);
/* harmony import */ var _in_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(30812);
// src/stamp/find/extra.ts








const PROSE = /\.(md|mdx|markdown|rst|adoc)$/i;
function dataIn(file) {
    if (/\.(toml|ya?ml|cff)$/.test(file.basename))
        return file.tree;
    return /\.jsonc?$/.test(file.basename) || /^\s*\{\s*"/.test(file.text) ? file.parsed(_syntax_json_js__WEBPACK_IMPORTED_MODULE_5__/* .jsonTree */ .t) : undefined;
}
function keepingV(place) {
    return /^v\d/.test(place.value) ? { ...place, write: (stamp) => place.write(stamp).replace(/^v?/, 'v') } : place;
}
function placeFinder(file, known, context) {
    const own = (0,_formats_index_js__WEBPACK_IMPORTED_MODULE_4__/* .placesIfAny */ .wp)(file, context);
    const find = (0,_in_text_js__WEBPACK_IMPORTED_MODULE_6__/* .versionFinder */ .lH)(known);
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
    for (const segment of (0,_settings_json_path_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJsonPath */ .H)('jsonpath', jsonpath)) {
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
    const [span, other] = (0,_base_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .spansOf */ .Ly)(/(?<=(?:^|[^\w.])v?)\d+(?!\.?\w)/g, line.value, line.start);
    if (!span || other)
        return [];
    const index = ['major', 'minor', 'patch'].indexOf(part);
    return [{ ...span, file, isLoose: true, write: ({ semver }) => semver.split(/\D/)[index] ?? '0' }];
}
function extraPlaces(file, jsonpath, known, context) {
    if (jsonpath !== undefined)
        return atJsonPath(file, jsonpath, placeFinder(file, known, context));
    const marks = (0,_in_text_js__WEBPACK_IMPORTED_MODULE_6__/* .marksIn */ .MC)(file.text);
    if (!marks.length && !PROSE.test(file.basename))
        return (0,_formats_index_js__WEBPACK_IMPORTED_MODULE_4__/* .formatOf */ .be)(file).places(file, context);
    if (!marks.length)
        return (0,_formats_index_js__WEBPACK_IMPORTED_MODULE_4__/* .placesIfAny */ .wp)(file, context).filter(({ value }) => known.includes(value));
    const placesIn = placeFinder(file, known, context);
    const placesAt = ({ part, lines }) => {
        if (part !== 'version')
            return lines.flatMap((line) => numberIn(file, line, part));
        const places = lines.flatMap(placesIn);
        const sure = places.filter(({ value }) => known.includes(value.replace(/^v/, '')));
        return sure.length ? sure : places;
    };
    const found = marks.map(placesAt);
    const unused = marks.find((_, index) => !found[index]?.length);
    if (unused) {
        const fix = unused.lines.length ? 'Put it on a line with one version' : 'Close its block with x-release-please-end';
        context.warn(`The mark at ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_position)(file.text, unused.start)} of ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(file.name)} changes nothing. ${fix}.`);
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
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   MC: () => (/* binding */ marksIn),
/* harmony export */   lH: () => (/* binding */ versionFinder)
/* harmony export */ });
/* harmony import */ var _base_syntax_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17460);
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
    return (text, offset) => (0,_base_syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .spansOf */ .Ly)(pattern, text, offset);
}
const MARK = /x-release-please-(?:(start-)?(version|major|minor|patch)|end)\b/g;
function linesOf(text, offset = 0) {
    return (0,_base_syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .spansOf */ .Ly)(/[^\r\n]+/g, text, offset);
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

/***/ 83388:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ readOrFetch)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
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