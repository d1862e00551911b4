"use strict";
exports.id = 7096;
exports.ids = [7096];
exports.modules = {

/***/ 95754:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ isPattern),
/* harmony export */   l: () => (/* binding */ findFiles)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71026);
/* harmony import */ var tinyglobby__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9970);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43316);
/* harmony import */ var _patterns_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4269);
// src/base/find-files.ts






const SPECIAL = /[\\*?[\]{}()|!"]/;
function isPattern(text) {
    return SPECIAL.test(text);
}
function split(directory, pattern) {
    const parts = node_path__WEBPACK_IMPORTED_MODULE_0__.posix
        .normalize(pattern)
        .replace(/(?<=.)\/$/, '')
        .split('/');
    if (pattern.startsWith('//'))
        parts.unshift('');
    const folderOf = (count) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(directory, [...parts.slice(0, count), ''].join('/'));
    const isWildcard = (part, index) => isPattern(part) && !(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_contains)(folderOf(index + 1), directory);
    const end = parts.findIndex(isWildcard);
    return { folder: folderOf(end), rest: parts.slice(end).join('/') };
}
function isSimple(pattern) {
    const count = (signs) => pattern.match(signs)?.length ?? 0;
    return pattern.length < 256 && count(/\*+/g) <= 3 && count(/,/g) <= 4 && !/[(|+]/.test(pattern);
}
function widened(pattern) {
    if (/\*\*|[*+]\(/.test(pattern))
        return ['**'];
    return pattern.split('/').map((_, depth) => `${'*/'.repeat(depth)}*`);
}
const nameMatchers = new Map();
function worthSearching(folder, patterns) {
    const names = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_namesIn)(folder);
    const matcher = (glob) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_maps_once)(nameMatchers, glob, () => picomatch__WEBPACK_IMPORTED_MODULE_3__(glob, { dot: true, posix: true }));
    return patterns.filter((glob) => !/^[\w.*{},-]+$/.test(glob) || glob.includes('**') || names.some((name) => matcher(glob)(name)));
}
function filesBelow(folder, own, options) {
    const patterns = own.map(({ rest }) => rest);
    const { dot = true, skip = [], planned = [] } = options;
    const list = (globs, withHidden) => globs.length ? (0,tinyglobby__WEBPACK_IMPORTED_MODULE_4__/* .globSync */ .AZ)(globs, { cwd: folder, dot: withHidden, expandDirectories: false, ignore: skip }) : [];
    const matching = (names, globs) => names.length ? globs.flatMap((glob) => names.filter((0,_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .patternMatcher */ .l)(glob, options))) : [];
    const intricate = patterns.filter((pattern) => !isSimple(pattern));
    const namesHidden = intricate.some((pattern) => /(^|[/{,(|[\\])\./.test(pattern));
    const unwritten = planned.flatMap((path) => ((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_contains)(folder, path) ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_pathFrom)(folder, path) : []));
    return [
        ...list(worthSearching(folder, patterns.filter(isSimple)), dot),
        ...matching(list([...new Set(intricate.flatMap(widened))], dot || namesHidden), intricate),
        ...matching(unwritten, patterns),
    ].map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, name));
}
function excluder(directory, { folder, rest }, options) {
    const folded = (text) => (node_path__WEBPACK_IMPORTED_MODULE_0__.sep === '/' ? text : text.toLowerCase());
    const matches = (0,_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .patternMatcher */ .l)(folded(rest), options);
    const excludes = (top, path) => {
        const names = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_contains)(top, path) ? folded((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_pathFrom)(top, path)).split('/') : [];
        return names.some((_, index) => matches(names.slice(0, index + 1).join('/')));
    };
    const mayPassLink = (path) => !(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_contains)(directory, folder) || !(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_contains)(directory, path);
    return (path) => excludes(folder, path) ||
        (mayPassLink(path) && excludes((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_realPath)(folder), (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_realPath)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path)), (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path))));
}
function findFiles(directory, patterns, options = {}) {
    const isExclusion = (pattern) => /^!(?!\()/.test(pattern);
    const wanted = patterns
        .filter((pattern) => pattern && !isExclusion(pattern))
        .map((pattern) => split(directory, (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_normalisePath)(directory, pattern)));
    const excluders = patterns
        .filter(isExclusion)
        .flatMap((pattern) => [...new Set([pattern.slice(1), (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_normalisePath)(directory, pattern.slice(1))])])
        .map((pattern) => excluder(directory, split(directory, pattern), options));
    const found = [...(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_maps_groupBy)(wanted, ({ folder }) => folder)].flatMap(([at, own]) => filesBelow(at, own, options));
    return [...new Set(found)].filter((path) => !excluders.some((excludes) => excludes(path))).sort();
}


/***/ }),

/***/ 17460:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gq: () => (/* binding */ invalid),
/* harmony export */   Ly: () => (/* binding */ spansOf),
/* harmony export */   Zb: () => (/* binding */ spliced),
/* harmony export */   hv: () => (/* binding */ refusingDepth),
/* harmony export */   i6: () => (/* binding */ spanAt)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/base/syntax.ts


function spanAt(start, value) {
    return { value, start, end: start + value.length };
}
function spansOf(pattern, text, offset = 0) {
    return Array.from(text.matchAll(pattern), ({ 0: value, index }) => spanAt(offset + index, value));
}
function invalid(language, text, offset, reason) {
    return new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`it is not valid ${language} at ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_position)(text, offset)}: ${reason}.${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_unseenCause)(text) || ' Correct it.'}`);
}
function refusingDepth(parse) {
    try {
        return parse();
    }
    catch (error) {
        throw error instanceof RangeError ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_tooDeep)('it') : error;
    }
}
function spliced(text, splices) {
    if (!splices.length)
        return undefined;
    return splices
        .toSorted((a, b) => b[0] - a[0])
        .reduce((result, [start, end, replacement]) => result.slice(0, start) + replacement + result.slice(end), text);
}


/***/ }),

/***/ 94275:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ parseToml)
/* harmony export */ });
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20528);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43316);
// src/base/toml.ts



function parseToml(what, text) {
    let value;
    try {
        value = (0,smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(text, { maxDepth: _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_LIMITS.nesting, integersAsBigInt: 'asNeeded' });
    }
    catch (error) {
        const [reason = ''] = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_messageOf)(error).replace('Invalid TOML document: ', '').split('\n');
        if (reason.includes('nested'))
            throw (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_tooDeep)(what);
        const where = error instanceof smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .TomlError */ .zx ? ` at line ${error.line}, column ${error.column}` : '';
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_ZervError(`${what} is not valid TOML${where}: ${reason}.${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_unseenCause)(text)}`);
    }
    (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_refuseDeeper)(what, value);
    return value;
}


/***/ }),

/***/ 29254:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DG: () => (/* binding */ descendants),
/* harmony export */   G9: () => (/* binding */ xmlTree),
/* harmony export */   Z0: () => (/* binding */ elementsAt)
/* harmony export */ });
/* harmony import */ var _rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6074);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43316);
/* harmony import */ var _syntax_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17460);
// src/base/xml.ts



function xmlTree(text) {
    (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_refuseLarger)('it', text.length, _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_LIMITS.manifestSize);
    const spanOf = (element) => {
        const pieces = element.children.filter((child) => child instanceof _rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__.XmlText).filter((piece) => piece.text.trim());
        const [piece] = pieces;
        if (!piece || pieces.length > 1)
            return undefined;
        const value = piece.text.trim();
        const start = piece.start + text.slice(piece.start, piece.end).indexOf(value);
        return start < piece.start ? undefined : (0,_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .spanAt */ .i6)(start, value);
    };
    const convert = (element) => {
        const { name, attributes, start, end } = element;
        const children = element.children.filter((child) => child instanceof _rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__.XmlElement).map(convert);
        const whole = { value: text.slice(start, end), start, end };
        return {
            name: name.replace(/.*:/, ''),
            attributes,
            children,
            whole,
            value: children[0] ? '' : element.text.trim(),
            text: children[0] ? undefined : spanOf(element),
        };
    };
    try {
        const options = {
            includeOffsets: true,
            ignoreUndefinedEntities: true,
            preserveComments: true,
            preserveCdata: true,
        };
        return (0,_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .refusingDepth */ .hv)(() => {
            const { root } = (0,_rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__.parseXml)(text, options);
            return root ? convert(root) : undefined;
        });
    }
    catch (error) {
        if (!(error instanceof _rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__.XmlError))
            throw error;
        throw (0,_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .invalid */ .Gq)('XML', text, error.pos, error.message.replace(/ \(line [^]*/, ''));
    }
}
function elementsAt(parent, ...names) {
    return names.reduce((level, name) => level.flatMap(({ children }) => children.filter((child) => child.name === name)), parent ? [parent] : []);
}
function descendants(parent) {
    return parent?.children.flatMap((child) => [child, ...descendants(child)]) ?? [];
}


/***/ }),

/***/ 67646:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseYaml: () => (/* binding */ parseYaml),
/* harmony export */   refuseDeepYaml: () => (/* binding */ refuseDeepYaml)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33483);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43316);
/* harmony import */ var _time_limit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11952);
// src/base/yaml-parser.ts




const DEEPEST = _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_LIMITS.nesting + 2;
function refuseDeepYaml(what, source) {
    const parser = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Parser */ .iX();
    for (const lexeme of new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Lexer */ .JG().lex(source)) {
        Array.from(parser.next(lexeme));
        if (parser.stack.length > DEEPEST)
            throw (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_tooDeep)(what);
    }
}
function parseYaml(what, source) {
    refuseDeepYaml(what, source);
    return (0,_time_limit_js__WEBPACK_IMPORTED_MODULE_2__/* .withinTimeLimit */ .A)(what, () => {
        try {
            return (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(source, { schema: 'failsafe', customTags: ['null'], prettyErrors: false, logLevel: 'error' });
        }
        catch (error) {
            const where = error instanceof yaml__WEBPACK_IMPORTED_MODULE_0__/* .YAMLParseError */ .XT ? ` at ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_position)(source, error.pos[0])}` : '';
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_ZervError(`${what} is neither YAML nor JSON${where}: ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_messageOf)(error)}. Put values that hold {, *, : or # in quotes.`);
        }
    });
}


/***/ }),

/***/ 6032:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L7: () => (/* binding */ editsFor),
/* harmony export */   Pp: () => (/* binding */ diffLines),
/* harmony export */   Tb: () => (/* binding */ changesText),
/* harmony export */   fm: () => (/* binding */ rewritten),
/* harmony export */   oh: () => (/* binding */ edited),
/* harmony export */   x_: () => (/* binding */ stampedWith),
/* harmony export */   z7: () => (/* binding */ changesFor)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68126);
/* harmony import */ var _formats_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47830);
/* harmony import */ var _sources_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54031);
// src/stamp/changes.ts







function editsFor(stamped, context) {
    const editOf = ({ place, stamp }) => (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .replacing */ .mi)(place.file, place, place.write(stamp));
    const inFormats = stamped.filter(({ place }) => !place.isLoose);
    const byFormat = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_maps_groupBy)(inFormats, ({ source }) => (0,_formats_index_js__WEBPACK_IMPORTED_MODULE_2__/* .formatOf */ .be)(source));
    const edits = [
        ...inFormats.flatMap(editOf),
        ...[...byFormat].flatMap(([format, own]) => format.follow?.(own, context) ?? []),
    ];
    const byFile = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_maps_groupBy)(edits, ({ file }) => file);
    const isFree = ({ file, start, end }) => !byFile.get(file)?.some((edit) => edit.start < end && edit.end > start);
    return [...edits, ...stamped.filter(({ place }) => place.isLoose && isFree(place)).flatMap(editOf)];
}
function changesText({ file, start, end, text }) {
    return file.text.slice(start, end) !== text;
}
function edited(file, edits) {
    const pieces = [];
    let last;
    for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
        if (edit.start !== last?.start)
            pieces.push(file.text.slice(last?.end ?? 0, edit.start), edit.text);
        else if (edit.text !== last.text) {
            throw file.refusal(`one version in it would have to be both ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(last.text)} and ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(edit.text)}. Give each package a version of its own.`);
        }
        last = edit;
    }
    return pieces.join('') + file.text.slice(last?.end ?? 0);
}
function stampedWith(stamp, { file, places }) {
    return places.map((place) => ({ source: file, place, stamp }));
}
function stampIn({ folder, name }, stamps) {
    const stamp = stamps.get((0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_paths_upwards)(folder).find((each) => stamps.has(each)) ?? '');
    if (stamp)
        return stamp;
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name)} belongs to none of the packages that are stamped. Stamp it by itself, with one package.`);
}
function reachableEdits({ context, chosen }, stamps) {
    const { sources } = context;
    const stampedOf = (each) => {
        const stamp = each.stamp ?? stampIn(each.file, stamps);
        for (const place of each.places)
            sources.inside(place.file.path);
        return stampedWith(stamp, each);
    };
    const edits = [...(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_maps_groupBy)(chosen, ({ lock }) => lock)].flatMap(([lock, some]) => editsFor(some.flatMap(stampedOf), context).filter(({ file }) => !lock || file === lock));
    const byFile = [...(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_maps_groupBy)(edits, ({ file }) => file)];
    const stale = byFile.filter(([file, own]) => own.some(changesText) && !sources.reach(file.path));
    if (stale.length) {
        context.warn(`Left with the old version, being outside the project folder: ${stale.map(([file]) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(file.name)).join(', ')}. Stamp from the workspace's folder and name the manifest, or installs may fail.`);
    }
    return byFile.flatMap(([file, own]) => (sources.reach(file.path) ? own : []));
}
function rewritten(text, targets, stamp) {
    return targets.reduce((result, { edit }) => edit(result ?? text, stamp) ?? result, undefined);
}
function changesFor(work, stamps) {
    const { sources } = work.context;
    const realPaths = new Map();
    const realPath = ({ file }) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_maps_once)(realPaths, file, () => sources.inside(file.path));
    const edits = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_maps_groupBy)(reachableEdits(work, stamps), realPath);
    const targets = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_maps_groupBy)(work.targets, ({ path }) => sources.inside(path));
    return [...new Set([...targets.keys(), ...edits.keys()])].flatMap((path) => {
        const name = sources.nameOf(path);
        const [own, editors = []] = [edits.get(path), targets.get(path)];
        const present = own?.[0]?.file ?? sources.get(path);
        const file = present ?? new _sources_js__WEBPACK_IMPORTED_MODULE_3__/* .SourceFile */ .s(path, name, Buffer.alloc(0));
        const stamped = own && edited(file, own);
        const rewrite = (text) => rewritten(stamped ?? text, editors, stampIn(file, stamps));
        const text = (editors.length ? file.parsed(rewrite) : undefined) ?? stamped;
        if (text === undefined)
            return [];
        const after = editors.some(({ isGenerated }) => isGenerated) ? Buffer.from(text) : file.content.encode(text);
        return [{ path, name, before: present?.bytes, after, isKept: editors.some(({ isKept }) => isKept) }];
    });
}
function* linesOf(text) {
    for (const [line] of text.matchAll(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g))
        yield line.trim();
}
function sameEnding(a, b) {
    let length = 0;
    for (let next = 1; next <= Math.min(a.length, b.length) && a[a.length - next] === b[b.length - next]; next++) {
        if (a[a.length - next] === '\n')
            length = next - 1;
    }
    return length;
}
function diffLines({ name, before, after }) {
    const [oldText, newText] = [before ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_text_decode)(name, before).text : '', (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_text_decode)(name, after).text];
    const ending = sameEnding(oldText, newText);
    const [old, fresh] = [
        linesOf(oldText.slice(0, oldText.length - ending)),
        linesOf(newText.slice(0, newText.length - ending)),
    ];
    const side = (mark, line) => (line ? [`${mark} ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_printable)(line)}`] : []);
    const shown = [];
    for (let number = 1;; number++) {
        const [removed, added] = [old.next().value, fresh.next().value];
        if (removed === undefined && added === undefined)
            return shown;
        if (removed !== added)
            shown.push(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_printable)(name)}:${number}`, ...side('-', removed), ...side('+', added));
    }
}


/***/ }),

/***/ 7096:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U3: () => (/* binding */ foundModules),
/* harmony export */   UE: () => (/* binding */ foundFiles),
/* harmony export */   VI: () => (/* binding */ namedFiles),
/* harmony export */   n0: () => (/* binding */ forLock)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43316);
/* harmony import */ var _workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42098);
/* harmony import */ var _formats_citation_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12077);
/* harmony import */ var _formats_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(47830);
/* harmony import */ var _python_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8859);
/* harmony import */ var _unstamped_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(62962);
// src/stamp/find/choose.ts








const isCitation = (file) => (0,_formats_index_js__WEBPACK_IMPORTED_MODULE_4__/* .formatOf */ .be)(file) === _formats_citation_js__WEBPACK_IMPORTED_MODULE_3__/* .citation */ .q;
const areSure = (places) => !places[0]?.isGuess;
function foundModules(folder, context) {
    const stated = () => context.sources
        .matching([..._workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_2__/* .MANIFESTS */ .V4, ..._workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_2__/* .OTHER_MANIFESTS */ .Cu], folder)
        .map((file) => (isCitation(file) ? [] : (0,_formats_index_js__WEBPACK_IMPORTED_MODULE_4__/* .placesIfAny */ .wp)(file, context)))
        .filter(areSure)
        .flat();
    return (0,_formats_index_js__WEBPACK_IMPORTED_MODULE_4__/* .withVersion */ .$2)((0,_python_js__WEBPACK_IMPORTED_MODULE_5__/* .ownModules */ .W)(folder, context, stated), context);
}
function foundFiles(folder, context) {
    const manifests = context.sources.matching(_workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_2__/* .MANIFESTS */ .V4, folder);
    const first = [...(0,_formats_index_js__WEBPACK_IMPORTED_MODULE_4__/* .withVersion */ .$2)(manifests, context), ...foundModules(folder, context)];
    const seen = context.sources.matching(_workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_2__/* .OTHER_MANIFESTS */ .Cu, folder);
    const scriptDecides = !first.length && seen.some(({ basename }) => basename.startsWith('build.gradle'));
    const others = seen.filter(({ basename }) => !scriptDecides || basename !== 'gradle.properties');
    const builds = others.filter((file) => !isCitation(file));
    const second = first.length ? [] : (0,_formats_index_js__WEBPACK_IMPORTED_MODULE_4__/* .withVersion */ .$2)(others, context).filter(({ places }) => areSure(places));
    const missesBuild = manifests.length + builds.length > 0 && second.every(({ file }) => isCitation(file));
    const found = missesBuild ? first : [...first, ...second];
    const pointedAt = (0,_python_js__WEBPACK_IMPORTED_MODULE_5__/* .versionSources */ .B)(folder, context);
    const isNew = ({ file, places }) => places.length > 0 && !found.some((each) => each.file === file);
    const chosen = [...found, ...pointedAt.filter(isNew)];
    if (!chosen.length)
        return [];
    const search = { folder, chosen, builds, pointedAt: pointedAt.map(({ file }) => file) };
    (0,_unstamped_js__WEBPACK_IMPORTED_MODULE_6__/* .warnOfFilesLeftOut */ .E6)(search, context);
    (0,_unstamped_js__WEBPACK_IMPORTED_MODULE_6__/* .warnOfDynamicVersion */ .Du)(search, context);
    return chosen;
}
function required(file, context) {
    const [chosen] = (0,_formats_index_js__WEBPACK_IMPORTED_MODULE_4__/* .withVersion */ .$2)([file], context);
    if (!chosen)
        throw (0,_unstamped_js__WEBPACK_IMPORTED_MODULE_6__/* .noVersionIn */ .lO)(file, context);
    return chosen;
}
function forLock(lock, named, context) {
    const name = (0,_formats_index_js__WEBPACK_IMPORTED_MODULE_4__/* .manifestOfLock */ .kA)(lock);
    if (!name)
        throw lock.refusal("it is a lock file, whose versions are other projects'. Name the manifest instead.");
    if (named.some(({ basename, path }) => basename === name && (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_contains)(lock.folder, path)))
        return [];
    const manifest = context.sources.get(lock.folder, name);
    if (!manifest)
        throw lock.refusal(`there is no ${name} beside it to say which entry is the project's. Name the manifest.`);
    context.warn(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_quote)(lock.name)} is stamped without ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_quote)(manifest.name)}, so they may disagree. Name the manifest.`);
    return [{ ...required(manifest, context), lock }];
}
function namedFiles(names, context) {
    const { sources } = context;
    const matches = names.flatMap((name) => {
        const literal = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_withStoredName)((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_resolvePath)(sources.root, name));
        sources.inside(literal);
        const paths = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(literal) ? [literal] : sources.glob([name]);
        if (!paths.length)
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_ZervError(`No file matches ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_quote)(name)}. Check the path.${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_listAdvice)(name, '--file')}`);
        return paths.flatMap((path) => sources.get(path) ?? []);
    });
    const files = [...new Set(matches)];
    return files.flatMap((file) => ((0,_formats_index_js__WEBPACK_IMPORTED_MODULE_4__/* .isLockFile */ .ue)(file) ? forLock(file, files, context) : [required(file, context)]));
}


/***/ }),

/***/ 8859:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ versionSources),
/* harmony export */   W: () => (/* binding */ ownModules)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42098);
/* harmony import */ var _workspaces_ranges_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12676);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(68126);
/* harmony import */ var _formats_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(47830);
/* harmony import */ var _formats_python_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(45282);
/* harmony import */ var _formats_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73623);
/* harmony import */ var _syntax_tree_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(73665);
// src/stamp/find/python.ts










const PYTHON_MANIFESTS = ['pyproject.toml', 'setup.py', 'setup.cfg'];
const SOURCES = ['*.py', '{,src/}*/{__init__,__version__,_version,__about__}.py', 'src/*.py'];
const ABOUT_THE_PROJECT = ['setup', 'version', '_version', '__version__', '__about__', '__init__'];
const NAMING_KEYS = [
    'project.name',
    'project.import-names',
    'tool.poetry.name',
    'tool.poetry.packages',
    'tool.hatch.version.path',
    'tool.hatch.build.targets.wheel.packages',
    'tool.setuptools.py-modules',
    'tool.setuptools.dynamic.version',
    'tool.flit.module.name',
    'tool.pdm.version.path',
    'tool.uv.build-backend.module-name',
];
function topName(path) {
    return (0,_workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .normalName */ .tK)(path.replace(/^(attr:\s*)?(\.\/)?(src[/.])?/, '').split(/[/.]/, 1)[0] ?? '');
}
function declaredNames(folder, { sources }) {
    const [manifest, script, settings] = PYTHON_MANIFESTS.map((name) => sources.get(folder, name));
    const spans = [
        ...NAMING_KEYS.flatMap((key) => (0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_7__/* .textsAt */ .i1)(manifest?.tree, ...key.split('.'))),
        ...((script && (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_unlessRefused)(() => (0,_formats_python_js__WEBPACK_IMPORTED_MODULE_5__/* .setupArgument */ .Be)(script, 'name'))) ?? []),
        ...(settings ? [...(0,_formats_python_js__WEBPACK_IMPORTED_MODULE_5__/* .metadataOf */ .Nk)(settings, 'name'), ...(0,_formats_python_js__WEBPACK_IMPORTED_MODULE_5__/* .metadataOf */ .Nk)(settings, 'version')] : []),
    ];
    return new Set(spans.flatMap(({ value }) => [(0,_workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .normalName */ .tK)(value), topName(value)]));
}
function sameVersion(a, b) {
    const [first, second] = [(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_tryParse)(a), (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_tryParse)(b)];
    return first && second ? !(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_compareParsed)(first, second) : a === b;
}
function ownModules(folder, context, statedIn) {
    const { sources, warn } = context;
    const paths = sources.glob(SOURCES, folder);
    const nameOf = (path) => topName((0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_paths_pathFrom)(folder, path));
    const modules = paths.flatMap((path) => {
        const file = sources.get(path);
        const { strings = [], tuples = [] } = file ? (0,_formats_python_js__WEBPACK_IMPORTED_MODULE_5__/* .versionVariables */ .ew)(file) : {};
        const place = strings[0] ?? tuples[0];
        return place ? [{ file: place.file, name: nameOf(path), version: place.value }] : [];
    });
    if (!modules.length)
        return [];
    const declared = declaredNames(folder, context);
    const ownNames = new Set([...declared, ...ABOUT_THE_PROJECT.map(_workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .normalName */ .tK)]);
    const isPython = PYTHON_MANIFESTS.some((name) => sources.get(folder, name));
    const stated = statedIn();
    const isStated = stated.some(({ file }) => !isPython || PYTHON_MANIFESTS.includes(file.basename));
    const ownVersions = [
        ...stated.map(({ value }) => value),
        ...modules.filter(({ name }) => ownNames.has(name)).map(({ version }) => version),
    ];
    const isOnlyVersion = !isStated &&
        !paths.some((path) => declared.has(nameOf(path))) &&
        new Set(modules.map(({ version }) => version)).size === 1;
    const isOwnVersion = (version) => isOnlyVersion || (0,_workspaces_ranges_js__WEBPACK_IMPORTED_MODULE_2__/* .isPlaceholder */ .wK)(version) || ownVersions.some((other) => sameVersion(version, other));
    const own = new Set(modules.filter(({ name, version }) => ownNames.has(name) || isOwnVersion(version)).map(({ name }) => name));
    for (const { file, version } of modules.filter(({ name }) => !own.has(name))) {
        warn(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(file.name)} keeps its version ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(version)}, since it seems to be another project's. Name it to stamp it.`, [file]);
    }
    return modules.filter(({ name }) => own.has(name)).map(({ file }) => file);
}
function placesIn(file, context) {
    const format = (0,_formats_index_js__WEBPACK_IMPORTED_MODULE_4__/* .formatOf */ .be)(file);
    if (format === _formats_text_js__WEBPACK_IMPORTED_MODULE_6__/* .text */ .Q)
        return (0,_format_js__WEBPACK_IMPORTED_MODULE_3__/* .placesOf */ .ek)(file, (0,_formats_index_js__WEBPACK_IMPORTED_MODULE_4__/* .placesIfAny */ .wp)(file, context), 'pep440');
    return format === _formats_python_js__WEBPACK_IMPORTED_MODULE_5__/* .python */ .Hg ? (0,_formats_index_js__WEBPACK_IMPORTED_MODULE_4__/* .placesIfAny */ .wp)(file, context) : [];
}
function versionSources(folder, context) {
    const { sources } = context;
    const tree = sources.get(folder, 'pyproject.toml')?.tree;
    const values = (key) => (0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_7__/* .textsAt */ .i1)(tree, 'tool', ...key.split('.')).map(({ value }) => value);
    const settings = sources.get(folder, 'setup.cfg');
    const directives = (kind) => (settings ? (0,_formats_python_js__WEBPACK_IMPORTED_MODULE_5__/* .metadataOf */ .Nk)(settings, 'version') : []).flatMap(({ value }) => value.startsWith(kind) ? [value.slice(kind.length).trim()] : []);
    const sourceAt = (path, isSure) => {
        const file = sources.ifReadable(folder, path);
        if (!file)
            return [];
        const places = placesIn(file, context);
        return [{ file, places: sources.reach(file.path) && isSure(places) ? places : [] }];
    };
    const files = [...values('setuptools.dynamic.version.file'), ...directives('file:')];
    const byTool = ['hatch', 'pdm'].flatMap((tool) => {
        const setting = (key) => (0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_7__/* .textAt */ .$6)(tree, 'tool', tool, 'version', key)?.value;
        const isPlain = !setting('pattern') && !setting('expression') && /^(regex|file|code|)$/.test(setting('source') ?? '');
        return values(`${tool}.version.path`).flatMap((path) => sourceAt(path, () => isPlain));
    });
    const byAttribute = [...values('setuptools.dynamic.version.attr'), ...directives('attr:')].flatMap((attribute) => {
        const names = attribute.split('.');
        const variable = names.pop() ?? '';
        const isThatVariable = ([place]) => place?.isGuess ? /^version$/i.test(variable) : variable === '__version__';
        return ['.', 'src']
            .flatMap((top) => ['.py', '/__init__.py'].map((end) => [top, ...names].join('/') + end))
            .flatMap((path) => sourceAt(path, isThatVariable));
    });
    return [...files.flatMap((path) => sourceAt(path, () => files.length === 1)), ...byTool, ...byAttribute];
}


/***/ }),

/***/ 62962:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Du: () => (/* binding */ warnOfDynamicVersion),
/* harmony export */   E6: () => (/* binding */ warnOfFilesLeftOut),
/* harmony export */   Sb: () => (/* binding */ nothingFound),
/* harmony export */   lO: () => (/* binding */ noVersionIn)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42098);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6032);
/* harmony import */ var _follow_workspaces_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61169);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(68126);
/* harmony import */ var _formats_index_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(47830);
/* harmony import */ var _syntax_tree_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(73665);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(94653);
// src/stamp/find/unstamped.ts










const MOST_NAMES_SHOWN = 5;
const NESTED_BUILDS = [
    {
        top: ['*.{sln,slnx,csproj,fsproj,vbproj}', 'Directory.Build.props', 'src/Directory.Build.props'],
        below: ['**/*.{cs,fs,vb}proj', '**/Directory.Build.{props,targets}'],
    },
    { top: ['{build,settings}.gradle{,.kts}'], below: ['*/**/*.gradle{,.kts}'] },
    { top: ['pom.xml'], below: ['*/**/pom.xml'] },
];
const NOT_BUILT = ['**/.*/**', '**/{target,obj}/**', '**/src/{it,test}/**'];
function nestedBuildFiles(folder, { sources, packageFolders = [] }) {
    const patterns = NESTED_BUILDS.flatMap(({ top, below }) => (sources.glob(top, folder).length ? below : []));
    if (!patterns.length)
        return [];
    const packageDirectories = new Set([folder, ...packageFolders]);
    return sources
        .glob(patterns, folder, { skip: NOT_BUILT })
        .filter((path) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_paths_upwards)(path).find((each) => packageDirectories.has(each)) === folder)
        .flatMap((path) => sources.ifReadable(path) ?? []);
}
function membersOfPrivateRoot(folder, { sources, packageFolders }) {
    const [npm, python] = [sources.get(folder, 'package.json'), sources.get(folder, 'pyproject.toml')];
    const members = (ecosystem, isPrivate) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_unlessRefused)(() => (!packageFolders && isPrivate() ? (0,_follow_workspaces_js__WEBPACK_IMPORTED_MODULE_3__/* .membersOf */ .lS)(ecosystem, folder, sources) : [])) ?? [];
    return [
        ...members('npm', () => /"private"\s*:\s*true/.test(npm?.text ?? '')),
        ...members('uv', () => !(0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_7__/* .treeAt */ .Ss)(python?.tree, 'build-system')),
    ];
}
function filesLeftOut({ folder, chosen, builds, pointedAt }, context) {
    const { sources } = context;
    const plain = sources.glob(_workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .VERSION_FILES */ .TS, folder).flatMap((path) => sources.ifReadable(path) ?? []);
    const holders = (file, countsGuesses) => {
        const places = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_unlessRefused)(() => (0,_formats_index_js__WEBPACK_IMPORTED_MODULE_5__/* .formatOf */ .be)(file).places(file, (0,_format_js__WEBPACK_IMPORTED_MODULE_4__/* .quiet */ .jQ)(context)));
        return places?.flatMap((place) => (countsGuesses || !place.isGuess ? place.file : [])) ?? [file];
    };
    const manifests = [...builds, ...nestedBuildFiles(folder, context), ...membersOfPrivateRoot(folder, context)];
    const left = new Set([
        ...manifests.flatMap((file) => holders(file, false)),
        ...[...plain, ...pointedAt].flatMap((file) => holders(file, true)),
    ]);
    for (const { file } of chosen.flatMap(({ places }) => places))
        left.delete(file);
    return [...left];
}
function listed(files) {
    const names = files.map(({ name }) => name);
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_listNames)(names, MOST_NAMES_SHOWN);
}
function followers({ chosen }, context) {
    const probes = chosen.flatMap((each) => (0,_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .stampedWith */ .x_)((0,_version_js__WEBPACK_IMPORTED_MODULE_6__/* .verbatim */ .Bj)('999999.0.0'), each));
    const edits = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_unlessRefused)(() => (0,_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .editsFor */ .L7)(probes, (0,_format_js__WEBPACK_IMPORTED_MODULE_4__/* .quiet */ .jQ)(context))) ?? [];
    return edits.filter(_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .changesText */ .Tb).map(({ file }) => file);
}
function warnOfFilesLeftOut(search, context) {
    const left = filesLeftOut(search, context);
    const following = new Set(left.some((file) => 'follow' in (0,_formats_index_js__WEBPACK_IMPORTED_MODULE_5__/* .formatOf */ .be)(file)) ? followers(search, context) : []);
    for (const [follows, files] of (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_maps_groupBy)(left, (file) => following.has(file))) {
        context.warn(follows
            ? `Only the references to stamped projects change in ${listed(files)}. To change its own version too, name all the files.`
            : `The version in ${listed(files)} was not stamped. To stamp it too, name all the files.`, files);
    }
}
function warnOfDynamicVersion({ folder, chosen, pointedAt }, { sources, warn }) {
    const manifest = sources.get(folder, 'pyproject.toml');
    const tree = manifest?.tree;
    if (!manifest || !(0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_7__/* .textsAt */ .i1)(tree, 'project', 'dynamic').some(({ value }) => value === 'version'))
        return;
    const readsNpm = (0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_7__/* .textAt */ .$6)(tree, 'tool', 'hatch', 'version', 'source')?.value === 'nodejs';
    const isRead = ({ file }) => readsNpm || pointedAt.includes(file) || /\.(py|toml|cfg)$/.test(file.basename);
    if (chosen.some(({ places }) => places.some(isRead)))
        return;
    warn(`The version in ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(manifest.name)} is dynamic, and was not stamped. If a build reads it from a file, name that file.`);
}
function whyNone(file, context) {
    const format = (0,_formats_index_js__WEBPACK_IMPORTED_MODULE_5__/* .formatOf */ .be)(file);
    const ofEncoding = `It is not saved as UTF-8, which can hide a version. Save it as UTF-8, and give it ${format.placeholder}.`;
    return format.whyNone?.(file, context) ?? (file.content.isUnicode ? undefined : ofEncoding);
}
function nothingFound(folders, context) {
    const patterns = [..._workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .MANIFESTS */ .V4, ..._workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .OTHER_MANIFESTS */ .Cu, '*.props', ..._workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .VERSION_FILES */ .TS].map((name) => `{,*/,*/*/}${name}`);
    const nearby = folders.flatMap((folder) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_unlessRefused)(() => context.sources.matching(patterns, folder)) ?? []);
    const candidates = nearby.filter((file) => (0,_formats_index_js__WEBPACK_IMPORTED_MODULE_5__/* .placesIfAny */ .wp)(file, context).length);
    const manifests = folders.flatMap((folder) => context.sources.matching([..._workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .MANIFESTS */ .V4, ..._workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .OTHER_MANIFESTS */ .Cu], folder));
    const explained = manifests.find((file) => whyNone(file, context));
    const [manifest] = manifests;
    const fixes = [
        explained && `${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(explained.name)} cannot be stamped. ${whyNone(explained, context) ?? ''}`,
        candidates.length && `Name the files to stamp; there is a version in ${listed(candidates)}.`,
    ];
    const fix = fixes.filter(Boolean).join(' ') ||
        (manifest
            ? `Give ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(manifest.name)} ${(0,_formats_index_js__WEBPACK_IMPORTED_MODULE_5__/* .formatOf */ .be)(manifest).placeholder}.`
            : 'Put a placeholder such as 0.0.0 in a manifest or a __version__ line, or name the files.');
    return new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`Nothing in ${folders.map(_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote).join(', ')} has a version to replace. ${fix}`);
}
function noVersionIn(file, context) {
    const fix = whyNone(file, context) ?? `Give it ${(0,_formats_index_js__WEBPACK_IMPORTED_MODULE_5__/* .formatOf */ .be)(file).placeholder}.`;
    return new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(file.name)} has no version to replace. ${fix}`);
}


/***/ }),

/***/ 64251:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $W: () => (/* binding */ CARGO),
/* harmony export */   CH: () => (/* binding */ folderIn),
/* harmony export */   Xd: () => (/* binding */ followed),
/* harmony export */   ZC: () => (/* binding */ editPins),
/* harmony export */   eh: () => (/* binding */ NPM),
/* harmony export */   fj: () => (/* binding */ HELM)
/* harmony export */ });
/* harmony import */ var semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17871);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43316);
/* harmony import */ var _workspaces_ranges_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12676);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(68126);
// src/stamp/follow/requirements.ts






function folderIn(lock, manifest) {
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_pathFrom)(lock.folder, manifest.folder);
}
function followed(requirement, { from, to }, dialect) {
    const operator = dialect.simple.exec(requirement)?.[1];
    if ((operator === undefined || from === to) && dialect.admits(requirement, to))
        return undefined;
    return (operator ?? dialect.operator) + (operator?.includes('===') ? to : (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.version_format_publicPart)(to));
}
function editPins(requirements, moves, nameOf, dialect) {
    const byName = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_maps_groupBy)(moves, ([manifest]) => nameOf(manifest));
    return requirements.flatMap(({ manifest, name, span }) => {
        const [[, move] = [], namesake] = byName.get(name) ?? [];
        if (!move || namesake || !dialect.admits(span.value, move.from) || dialect.admits(span.value, move.to))
            return [];
        const isPin = (0,_workspaces_ranges_js__WEBPACK_IMPORTED_MODULE_2__/* .isPlaceholder */ .wK)(move.from) || span.value.replace(/^[=\s]*v?/, '') === move.from;
        return isPin ? (0,_format_js__WEBPACK_IMPORTED_MODULE_3__/* .replacing */ .mi)(manifest, span, followed(span.value, move, dialect)) : [];
    });
}
const ONE_SEMVER = /^\s*((?:\^|~>?|>?=)?\s*v?)\d+(?:\.\d+){0,2}(?:[-+][\w.+-]+)?\s*$/;
const NPM = {
    simple: new RegExp(String.raw `(?!\s*\d+(?:\.\d+)?\s*$)${ONE_SEMVER.source}`),
    operator: '^',
    admits: _workspaces_ranges_js__WEBPACK_IMPORTED_MODULE_2__/* .npmAdmits */ .ms,
};
const CARGO = { simple: ONE_SEMVER, operator: '', admits: _workspaces_ranges_js__WEBPACK_IMPORTED_MODULE_2__/* .cargoAdmits */ .FU };
const HELM = {
    simple: NPM.simple,
    operator: '',
    admits: (requirement, version) => semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0__(version, requirement.replaceAll(',', ' '), { loose: true }),
};


/***/ }),

/***/ 61169:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Zv: () => (/* binding */ foldersAbove),
/* harmony export */   gO: () => (/* binding */ linkedManifests),
/* harmony export */   jy: () => (/* binding */ editWorkspaces),
/* harmony export */   lS: () => (/* binding */ membersOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43316);
/* harmony import */ var _workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42098);
/* harmony import */ var _workspaces_members_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96443);
/* harmony import */ var _syntax_tree_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73665);
// src/stamp/follow/workspaces.ts








function foldersAbove(folders) {
    return [...(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_maps_reachable)(folders, (folder) => ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.git')) ? [] : [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder)]))];
}
function fieldsOf({ tree }) {
    return (0,_workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_3__/* .tableAt */ .af)((0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_5__/* .plainData */ .lZ)(tree));
}
function membersOf(ecosystem, folder, sources) {
    const folders = (0,_workspaces_members_js__WEBPACK_IMPORTED_MODULE_4__/* .memberFolders */ ._)(ecosystem, folder, (path) => sources.get(path)?.derived(fieldsOf)) ?? [];
    return folders.flatMap((member) => sources.get(member, _workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_3__/* .MANIFEST_NAMES */ .Rr[ecosystem]) ?? []);
}
function editWorkspaces(ecosystem, stamped, { sources }, edit) {
    const visited = new Set();
    const innermostFirst = foldersAbove(stamped.map(({ place }) => place.file.folder)).sort((a, b) => b.length - a.length);
    return innermostFirst.flatMap((folder) => {
        const work = () => {
            const root = sources.get(folder, _workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_3__/* .MANIFEST_NAMES */ .Rr[ecosystem]);
            return edit({ folder, root, members: membersOf(ecosystem, folder, sources), visited });
        };
        return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_paths_contains)(sources.root, folder) ? work() : ((0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_unlessRefused)(work) ?? []);
    });
}
function linkedManifests({ root, members, visited }, lock, next) {
    const all = new Set([...(root ? [root] : []), ...members]);
    for (const file of all) {
        visited.add(file);
        for (const other of next(file))
            if (lock || !visited.has(other))
                all.add(other);
    }
    return [...all];
}


/***/ }),

/***/ 68126:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BT: () => (/* binding */ contextFor),
/* harmony export */   HD: () => (/* binding */ agreeing),
/* harmony export */   cY: () => (/* binding */ asGuesses),
/* harmony export */   ek: () => (/* binding */ placesOf),
/* harmony export */   jQ: () => (/* binding */ quiet),
/* harmony export */   mi: () => (/* binding */ replacing)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/stamp/format.ts

function contextFor(sources, log, settings = {}) {
    const warned = new Set();
    const warn = (message) => {
        if (!warned.has(message))
            log.warn(message);
        warned.add(message);
    };
    return { appVersion: false, ...settings, sources, warn };
}
function quiet(context) {
    return { ...context, warn: () => undefined };
}
function placesOf(file, spans, write) {
    const writer = typeof write === 'string' ? (stamp) => stamp[write] : write;
    return spans.flatMap((span) => (span ? [{ ...span, file, write: writer }] : []));
}
function asGuesses(places) {
    return places.map((place) => ({ ...place, isGuess: true }));
}
function replacing(file, span, text) {
    return span && text !== undefined ? [{ file, start: span.start, end: span.end, text }] : [];
}
function agreeing(file, spans) {
    const [first] = spans;
    const other = spans.find(({ value }) => value !== first?.value);
    if (!first || !other)
        return spans;
    const shown = ({ value, start }) => `${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(value)} at ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_position)(file.text, start)}`;
    throw file.refusal(`it has two versions, ${shown(first)} and ${shown(other)}, and either could be the project's. Keep the version in one place, and name that file.`);
}


/***/ }),

/***/ 12077:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ citation)
/* harmony export */ });
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68126);
/* harmony import */ var _syntax_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73665);
// src/stamp/formats/citation.ts


const citation = {
    files: /\.cff$/,
    placeholder: 'a placeholder such as version: 0.0.0',
    places: (file) => (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .placesOf */ .ek)(file, [(0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(file.tree, 'version')], 'semver'),
};


/***/ }),

/***/ 47830:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  be: () => (/* binding */ formatOf),
  ue: () => (/* binding */ isLockFile),
  kA: () => (/* binding */ manifestOfLock),
  wp: () => (/* binding */ placesIfAny),
  $2: () => (/* binding */ withVersion)
});

// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/workspaces/ranges.js
var ranges = __webpack_require__(12676);
// EXTERNAL MODULE: ./src/stamp/follow/workspaces.js
var workspaces = __webpack_require__(61169);
// EXTERNAL MODULE: ./src/stamp/follow/requirements.js
var follow_requirements = __webpack_require__(64251);
// EXTERNAL MODULE: ./src/stamp/format.js
var format = __webpack_require__(68126);
// EXTERNAL MODULE: ./src/stamp/syntax/toml.js
var toml = __webpack_require__(36913);
// EXTERNAL MODULE: ./src/stamp/syntax/tree.js
var syntax_tree = __webpack_require__(73665);
;// CONCATENATED MODULE: ./src/stamp/formats/cargo.js
// src/stamp/formats/cargo.ts









const MANIFEST = 'Cargo.toml';
const nameOf = (file) => (0,syntax_tree/* textAt */.$6)(file.tree, 'package', 'name')?.value;
const ownVersion = (file) => (0,syntax_tree/* textAt */.$6)(file.tree, 'package', 'version');
const sharedVersion = (file) => (0,syntax_tree/* textAt */.$6)(file.tree, 'workspace', 'package', 'version');
const inheritance = (file) => (0,syntax_tree/* scalarAt */.C_)(file.tree, 'package', 'version', 'workspace');
function workspaceOf(file, sources) {
    const named = (0,syntax_tree/* textAt */.$6)(file.tree, 'package', 'workspace');
    if (named)
        return sources.get(file.folder, named.value, MANIFEST);
    for (const folder of (0,workspaces/* foldersAbove */.Zv)([file.folder])) {
        const manifest = sources.get(folder, MANIFEST);
        if ((0,syntax_tree/* treeAt */.Ss)(manifest?.tree, 'workspace'))
            return manifest;
    }
    return undefined;
}
function dependenciesIn(table) {
    return (0,syntax_tree/* entriesAt */.ws)(table).map(([key, entry]) => ({
        name: (0,syntax_tree/* textAt */.$6)(entry, 'package')?.value ?? key,
        requirement: (0,syntax_tree/* textAt */.$6)(entry) ?? (0,syntax_tree/* textAt */.$6)(entry, 'version'),
        path: (0,syntax_tree/* textAt */.$6)(entry, 'path')?.value,
        source: ((0,syntax_tree/* textAt */.$6)(entry, 'git') ?? (0,syntax_tree/* textAt */.$6)(entry, 'registry'))?.value ?? 'crates-io',
    }));
}
function patchesOf(file) {
    return (0,syntax_tree/* entriesAt */.ws)(file.tree, 'patch').flatMap(([source, table]) => dependenciesIn(table).map((patch) => ({ ...patch, source })));
}
function dependenciesOf({ tree }) {
    const sections = [tree, (0,syntax_tree/* treeAt */.Ss)(tree, 'workspace'), ...(0,syntax_tree/* entriesAt */.ws)(tree, 'target').map(([, target]) => target)];
    const tables = sections
        .flatMap((section) => (0,syntax_tree/* entriesAt */.ws)(section))
        .filter(([key]) => /^((dev|build)[-_])?dependencies$/.test(key));
    return [...tables, ...(0,syntax_tree/* entriesAt */.ws)(tree, 'patch')].flatMap(([, table]) => dependenciesIn(table));
}
function detaching(file, { start, end }) {
    const lineStart = file.text.lastIndexOf('\n', start) + 1;
    const before = /\s*(?:\.|=\s*(\{))\s*["']?workspace["']?\s*=\s*$/.exec(file.text.slice(lineStart, start));
    if (!before)
        return [];
    const span = { value: '', start: lineStart + before.index, end: before[1] ? file.text.indexOf('}', end) + 1 : end };
    return (0,format/* placesOf */.ek)(file, [span], ({ semver }) => ` = "${semver}"`);
}
function isApart(file, { packageFolders, sources }) {
    if (!packageFolders)
        return false;
    const isInnerCrate = (folder) => folder.startsWith(file.folder + external_node_path_.sep) && !!sources.get(folder, MANIFEST);
    return !sharedVersion(file) || packageFolders.some(isInnerCrate);
}
function refusePartial(inheriting, root, named) {
    const [crate, other] = [inheriting.find((file) => named.has(file)), inheriting.find((file) => !named.has(file))];
    if (named.has(root) || !crate || !other)
        return;
    throw crate.refusal(`it shares the workspace's version with ${(0,gathered.base_errors_quote)(other.name)}. Name ${(0,gathered.base_errors_quote)(root.name)} to stamp both, or give it a version of its own.`);
}
function nameIn(mention) {
    return String(mention).split(' ', 1)[0] ?? '';
}
function editCargoLock(lock, moves, { warn }) {
    const tables = lock.parsed((text) => (0,toml/* packageTables */.U)(text, ({ name, source, dependencies }) => {
        const mentions = Array.isArray(dependencies) ? dependencies : [];
        const matters = (mention) => moves.has(nameIn(mention)) && (source !== undefined || mention !== nameIn(mention));
        return moves.has(String(name)) || mentions.some(matters);
    }));
    const field = (table, key) => (0,syntax_tree/* textAt */.$6)(table, key)?.value ?? '';
    const idOf = (table) => `${field(table, 'name')} ${field(table, 'version')}`;
    const localIds = new Set(tables.filter((table) => !field(table, 'source')).map(idOf));
    const edits = [];
    const mentions = new Map();
    const ours = new Map();
    for (const table of tables) {
        const [name, source] = [field(table, 'name'), field(table, 'source')];
        const move = moves.get(name);
        if (!move)
            continue;
        if (source) {
            if (field(table, 'version') === move.to && !localIds.has(idOf(table))) {
                mentions.set(idOf(table), `${idOf(table)} (${source.replace(/#.*/, '')})`);
            }
        }
        else if (field(table, 'version') === move.from || !localIds.has(`${name} ${move.from}`)) {
            edits.push(...(0,format/* replacing */.mi)(lock, (0,syntax_tree/* textAt */.$6)(table, 'version'), move.to));
            mentions.set(idOf(table), `${name} ${move.to}`);
            ours.set(name, move).set(idOf(table), move);
        }
    }
    for (const table of tables) {
        for (const mention of (0,syntax_tree/* textsAt */.i1)(table, 'dependencies')) {
            edits.push(...(0,format/* replacing */.mi)(lock, mention, mentions.get(mention.value)));
            const move = ours.get(mention.value);
            if (!move || !field(table, 'source') || follow_requirements/* CARGO */.$W.admits(move.from, move.to))
                continue;
            warn(`${(0,gathered.base_errors_quote)(field(table, 'name'))} in ${(0,gathered.base_errors_quote)(lock.name)} gets ${(0,gathered.base_errors_quote)(nameIn(mention.value))} through [patch], and may not accept the stamped version. Build without --locked.`);
        }
    }
    return edits;
}
function editWorkspace(workspace, moveOf, context) {
    const { sources } = context;
    const { root } = workspace;
    if (!root)
        return [];
    const crateAt = (file, { path }) => path === undefined ? undefined : sources.get(file.folder, path, MANIFEST);
    const lock = sources.get(workspace.folder, 'Cargo.lock');
    const manifests = (0,workspaces/* linkedManifests */.gO)(workspace, lock, (file) => dependenciesOf(file).flatMap((each) => crateAt(file, each) ?? []));
    const patched = new Map(patchesOf(root).map((patch) => [`${patch.source} ${patch.name}`, crateAt(root, patch)]));
    const requirements = manifests.flatMap((file) => dependenciesOf(file).flatMap((dependency) => {
        const { name, requirement, path, source } = dependency;
        const crate = path === undefined ? patched.get(`${source} ${name}`) : crateAt(file, dependency);
        const move = crate && moveOf(crate);
        if (!move || !requirement || (path === undefined && !follow_requirements/* CARGO */.$W.admits(requirement.value, move.from)))
            return [];
        return (0,format/* replacing */.mi)(file, requirement, (0,follow_requirements/* followed */.Xd)(requirement.value, move, follow_requirements/* CARGO */.$W));
    }));
    const moves = new Map();
    for (const file of manifests) {
        const [name, move] = [nameOf(file), moveOf(file)];
        if (name !== undefined && move)
            moves.set(name, move);
    }
    return [...requirements, ...(lock && moves.size ? editCargoLock(lock, moves, context) : [])];
}
const cargo = {
    files: /^Cargo\.toml$/,
    placeholder: 'a placeholder such as version = "0.0.0" under [package] or [workspace.package]',
    locks: { names: ['Cargo.lock'], manifest: MANIFEST },
    places(file, context) {
        const inherited = inheritance(file);
        const sharedIn = (root) => (root ? (0,format/* placesOf */.ek)(root, [sharedVersion(root)], 'semver') : []);
        const own = inherited ? detaching(file, inherited) : (0,format/* placesOf */.ek)(file, [ownVersion(file)], 'semver');
        if (isApart(file, context))
            return own;
        return inherited && !context.isReplay ? sharedIn(workspaceOf(file, context.sources)) : [...own, ...sharedIn(file)];
    },
    follow(stamped, context) {
        const { sources } = context;
        const [own, shared] = [new Map(), new Map()];
        for (const { place, stamp } of stamped) {
            (place.start === sharedVersion(place.file)?.start ? shared : own).set(place.file, stamp.semver);
        }
        const moves = new Map();
        const moveOf = (file) => (0,gathered.base_maps_once)(moves, file, () => {
            const root = inheritance(file) && workspaceOf(file, sources);
            const from = (root ? sharedVersion(root) : ownVersion(file))?.value;
            const to = own.get(file) ?? (root && shared.get(root));
            return from === undefined || to === undefined ? undefined : { from, to };
        });
        const named = new Set(stamped.map(({ source }) => source));
        const edits = (0,workspaces/* editWorkspaces */.jy)('cargo', stamped, context, (workspace) => {
            if (workspace.root && shared.has(workspace.root))
                refusePartial(workspace.members.filter(inheritance), workspace.root, named);
            return editWorkspace(workspace, moveOf, context);
        });
        const placeholders = [...named].flatMap((file) => {
            const move = moveOf(file);
            return move && (0,ranges/* isPlaceholder */.wK)(move.from) ? [[file, move]] : [];
        });
        const pins = [...named].flatMap((manifest) => dependenciesOf(manifest).flatMap(({ name, requirement: span, path }) => span && path === undefined ? [{ manifest, name, span }] : []));
        return [...edits, ...(0,follow_requirements/* editPins */.ZC)(pins, new Map(placeholders), nameOf, follow_requirements/* CARGO */.$W)];
    },
};

// EXTERNAL MODULE: ./src/stamp/formats/citation.js
var citation = __webpack_require__(12077);
// EXTERNAL MODULE: ./src/stamp/syntax/json.js
var json = __webpack_require__(58579);
;// CONCATENATED MODULE: ./src/stamp/formats/data.js
// src/stamp/formats/data.ts



function topLevel(text) {
    return (0,json/* jsonTree */.t)(text, (path) => path.length === 1 && path[0] === 'version');
}
const data = {
    files: /\.(jsonc?|toml|ya?ml)$/,
    placeholder: 'a top-level version with a placeholder such as "0.0.0"',
    places(file) {
        const tree = /\.jsonc?$/.test(file.basename) ? file.parsed(topLevel) : file.tree;
        const tables = file.basename.endsWith('.toml') ? ['package', 'project'] : [];
        const found = [(0,syntax_tree/* textAt */.$6)(tree, 'version'), ...tables.map((table) => (0,syntax_tree/* textAt */.$6)(tree, table, 'version'))];
        const versions = found.filter((span) => span !== undefined).filter(({ value }) => !/^[1-9]\d*$/.test(value));
        return (0,format/* asGuesses */.cY)((0,format/* placesOf */.ek)(file, (0,format/* agreeing */.HD)(file, versions), 'semver'));
    },
};

// EXTERNAL MODULE: ./src/stamp/syntax/settings.js
var syntax_settings = __webpack_require__(94876);
// EXTERNAL MODULE: ./src/stamp/syntax/tokens.js
var syntax_tokens = __webpack_require__(46963);
;// CONCATENATED MODULE: ./src/stamp/formats/gradle.js
// src/stamp/formats/gradle.ts




const PROPERTIES = 'gradle.properties';
const PROJECT_BLOCKS = ['allprojects', 'subprojects'];
const CONDITIONS = ['if', 'else'];
const PROPERTY_READ = /^(?:(?:project|rootProject|providers)\.)?(?:(\w+)|\$\{?(\w+)\}?|(?:property|findProperty|gradleProperty)\(([\w.-]+)\)(?:\.get\(\)|\.toString\(\)|asString|!!)?)$/;
function gradleTokens(text) {
    return (0,syntax_tokens/* tokenize */.qw)(text, syntax_tokens/* GRADLE */.M2);
}
function restOfStatement(tokens, from, parent) {
    const rest = [];
    for (let index = from; index < tokens.length; index++) {
        const token = tokens[index];
        const ends = token?.kind === 'end' ? rest.length && !(0,syntax_tokens/* isCode */._m)(tokens[index + 1], '.', '?', ':') : (0,syntax_tokens/* isCode */._m)(token, '}');
        if (!token || (ends && token.parent === parent))
            break;
        if (token.kind !== 'end')
            rest.push(token);
    }
    return rest;
}
function assignmentsIn(file) {
    const tokens = file.parsed(gradleTokens);
    const assignments = [];
    for (let index = 0; index < tokens.length; index++) {
        const token = tokens[index];
        if (!token || !(0,syntax_tokens/* isCode */._m)(token, 'version', 'setVersion'))
            continue;
        const isQualified = (0,syntax_tokens/* isCode */._m)(tokens[index - 1], '.') && (0,syntax_tokens/* isCode */._m)(tokens[index - 2], 'project', 'rootProject');
        const before = tokens[index - (isQualified ? 3 : 1)];
        const startsStatement = !before || before.kind === 'end' || (0,syntax_tokens/* isCode */._m)(before, '{');
        if (!startsStatement && !CONDITIONS.includes((0,syntax_tokens/* ownerOf */.bf)(before) ?? ''))
            continue;
        let isConditional = !startsStatement;
        let block = token.parent;
        for (; block && [...PROJECT_BLOCKS, ...CONDITIONS].includes(block.owner ?? ''); block = block.parent) {
            isConditional ||= !PROJECT_BLOCKS.includes(block.owner ?? '');
        }
        const next = tokens[index + 1];
        if (block || !next || next.kind === 'end' || (next.kind === 'sign' && !(0,syntax_tokens/* isCode */._m)(next, '=', '+=', '(')))
            continue;
        const rest = restOfStatement(tokens, index + 1, token.parent);
        assignments.push({
            value: (0,syntax_tokens/* isCode */._m)(next, '(') ? rest.slice(1, -1) : rest.slice(Number((0,syntax_tokens/* isCode */._m)(next, '='))),
            isConditional,
        });
        index += rest.length;
    }
    return assignments;
}
function propertyPlaces(file, key) {
    const settings = file?.parsed(syntax_settings/* settingLines */.m).filter((setting) => key.test(setting.key) && !setting.isContinued) ?? [];
    const literals = settings.filter(({ value }) => /^[\w.+-]+$/.test(value));
    return file ? (0,format/* placesOf */.ek)(file, (0,format/* agreeing */.HD)(file, literals), 'text') : [];
}
function versionSettings(file) {
    return file?.parsed(syntax_settings/* settingLines */.m).filter(({ key }) => /^version(_name)?$/i.test(key)) ?? [];
}
const gradleProperties = {
    files: /^gradle\.properties$/,
    placeholder: 'a placeholder such as version=0.0.0',
    whyNone: (file) => (0,syntax_settings/* whyQuoted */.l)(versionSettings(file)),
    places(file) {
        const places = propertyPlaces(file, /^version$/);
        return places.length ? places : propertyPlaces(file, /^version(_name)?$/i);
    },
};
const gradle = {
    files: /\.gradle(\.kts)?$/,
    placeholder: 'a plain string such as version = "0.0.0" at its top level, or put version=0.0.0 in gradle.properties',
    whyNone: (file, { sources }) => (0,syntax_settings/* whyQuoted */.l)(versionSettings(sources.get(file.folder, PROPERTIES)), PROPERTIES),
    places(file, { sources, warn }) {
        const properties = sources.get(file.folder, PROPERTIES);
        const assignments = assignmentsIn(file);
        const always = assignments.filter(({ isConditional }) => !isConditional);
        if (!assignments.length)
            return propertyPlaces(properties, /^version$/);
        const literalsOf = (some) => some.flatMap(({ value }) => (value.length === 1 ? value.filter(({ kind }) => kind === 'text') : []));
        (0,format/* agreeing */.HD)(file, literalsOf(assignments));
        if (always.length && literalsOf(always).length === always.length) {
            if (literalsOf(assignments).length < assignments.length)
                warn(`${(0,gathered.base_errors_quote)(file.name)} changes its version under a condition, so a build may not get the stamped one.`);
            return (0,format/* placesOf */.ek)(file, literalsOf(assignments), 'text');
        }
        const [only] = always;
        const read = only && assignments.length === 1 && PROPERTY_READ.exec(only.value.map(({ value }) => value).join(''));
        const key = read ? (read[1] ?? read[2] ?? read[3]) : undefined;
        return key ? propertyPlaces(properties, new RegExp(`^${key.replaceAll('.', '\\.')}$`)) : [];
    },
};

;// CONCATENATED MODULE: ./src/stamp/formats/helm.js
// src/stamp/formats/helm.ts






const helm_MANIFEST = 'Chart.yaml';
const LISTS = [
    { list: helm_MANIFEST, lock: 'Chart.lock' },
    { list: 'requirements.yaml', lock: 'requirements.lock' },
];
function editChart(folder, moves, { sources, warn }) {
    return LISTS.flatMap(({ list, lock }) => {
        const file = sources.get(folder, list);
        if (!file)
            return [];
        return (0,syntax_tree/* itemsAt */.Ct)(file.tree, 'dependencies').flatMap((dependency) => {
            const [name = '', repository] = ['name', 'repository'].map((key) => (0,syntax_tree/* textAt */.$6)(dependency, key)?.value);
            const local = repository?.startsWith('file://') && sources.get(folder, repository.slice('file://'.length), helm_MANIFEST);
            const move = repository ? local && moves.get(local.path) : moves.get((0,external_node_path_.resolve)(file.folder, 'charts', name));
            if (!move)
                return [];
            const lockFile = move.from === move.to ? undefined : sources.get(folder, lock);
            if (lockFile)
                warn(`${(0,gathered.base_errors_quote)(lockFile.name)} still has the old version. Run helm dependency update before packaging.`);
            const range = (0,syntax_tree/* textAt */.$6)(dependency, 'version');
            return (0,format/* replacing */.mi)(file, range, range && (0,follow_requirements/* followed */.Xd)(range.value, move, follow_requirements/* HELM */.fj));
        });
    });
}
function appVersionPlaces(file, { warn }) {
    const span = (0,syntax_tree/* textAt */.$6)(file.tree, 'appVersion');
    if (!span)
        warn(`${(0,gathered.base_errors_quote)(file.name)} has no appVersion to replace. Give it a placeholder such as appVersion: 0.0.0.`);
    const skip = Number(/^v\d/.test(span?.value ?? ''));
    const version = span && { ...span, value: span.value.slice(skip), start: span.start + skip };
    return (0,format/* asGuesses */.cY)((0,format/* placesOf */.ek)(file, [version], ({ semver }) => (0,gathered.version_format_asDockerTag)(semver)));
}
const helm = {
    files: /^Chart\.yaml$/,
    placeholder: 'a placeholder such as version: 0.0.0',
    places(file, context) {
        const own = (0,format/* placesOf */.ek)(file, [(0,syntax_tree/* textAt */.$6)(file.tree, 'version')], 'semver');
        return own.length && context.appVersion ? [...own, ...appVersionPlaces(file, context)] : own;
    },
    follow(stamped, context) {
        const moves = new Map();
        for (const { place, stamp } of stamped) {
            const { tree, path, folder } = place.file;
            if (place.start !== (0,syntax_tree/* textAt */.$6)(tree, 'version')?.start)
                continue;
            const move = { from: place.value, to: stamp.semver };
            moves.set(path, move).set((0,external_node_path_.resolve)(folder, '..', (0,syntax_tree/* textAt */.$6)(tree, 'name')?.value ?? ''), move);
        }
        const { sources } = context;
        const charts = [...sources.glob([`**/${helm_MANIFEST}`]).map(external_node_path_.dirname), (0,external_node_path_.resolve)(sources.root, '../..')];
        return charts.flatMap((folder) => (0,gathered.base_errors_unlessRefused)(() => editChart(folder, moves, context)) ?? []);
    },
};

// EXTERNAL MODULE: ./src/base/xml.js
var xml = __webpack_require__(29254);
// EXTERNAL MODULE: ./src/workspaces/pom.js
var workspaces_pom = __webpack_require__(9584);
;// CONCATENATED MODULE: ./src/stamp/formats/pom.js
// src/stamp/formats/pom.ts






const projectOf = (pom) => pom.parsed(xml/* xmlTree */.G9);
const textIn = (parent, ...names) => (0,xml/* elementsAt */.Z0)(parent, ...names)[0]?.text;
function groupOf(pom) {
    return (textIn(projectOf(pom), 'groupId') ?? textIn(projectOf(pom), 'parent', 'groupId'))?.value ?? '';
}
function idOf(pom, element = projectOf(pom)) {
    const group = textIn(element, 'groupId')?.value ?? (element === projectOf(pom) ? groupOf(pom) : '');
    return `${/^\$\{project\.(parent\.)?groupId\}$/.test(group) ? groupOf(pom) : group}:${textIn(element, 'artifactId')?.value ?? ''}`;
}
function parentOf(pom, sources) {
    const [parent] = (0,xml/* elementsAt */.Z0)(projectOf(pom), 'parent');
    const [path] = (0,xml/* elementsAt */.Z0)(parent, 'relativePath');
    const found = parent && (!path || path.text) ? sources.get((0,workspaces_pom/* pomPath */.Ar)(pom.folder, path?.text?.value ?? '..')) : undefined;
    return found && idOf(found) === idOf(pom, parent) ? found : undefined;
}
function modulesOf(pom, sources) {
    return (0,workspaces_pom/* modulePaths */.nu)(projectOf(pom), pom.folder).flatMap((path) => sources.get(path) ?? []);
}
function closure(first, next) {
    return [...(0,gathered.base_maps_reachable)(first, (pom) => next(pom).filter((other) => other !== undefined))];
}
function lineageOf(pom, sources) {
    return closure([pom], (each) => [parentOf(each, sources)]);
}
function builtWith(top, sources) {
    return closure([top], (pom) => {
        const parent = parentOf(pom, sources);
        return [...modulesOf(pom, sources), parent && (0,gathered.base_paths_contains)(top.folder, parent.folder) ? parent : undefined];
    });
}
function reactorOf(poms, sources) {
    return closure(poms, (pom) => [
        ...modulesOf(pom, sources),
        parentOf(pom, sources),
        (0,gathered.base_paths_contains)(sources.root, pom.folder) ? sources.get((0,workspaces_pom/* pomPath */.Ar)(pom.folder, '..')) : undefined,
    ]);
}
const NONE = { places: [], emptying: [] };
const SUFFIXES = ['sha1', 'changelist'];
const isLiteral = ({ value }) => !value.includes('${');
function definitions(pom, property) {
    return (0,workspaces_pom/* inAnyProfile */.LV)(projectOf(pom), 'properties', property).flatMap(({ text }) => text ?? []);
}
function foreignVersions(pom) {
    const group = groupOf(pom);
    return new Map((0,xml/* descendants */.DG)(projectOf(pom))
        .map((element) => [textIn(element, 'version')?.value, idOf(pom, element)])
        .filter(([, id]) => !id.startsWith(group)));
}
function refuseOverridden(pom, config, properties) {
    const settings = config?.text.replace(/^#.*/gm, '').matchAll(/(?:-D|--define)[\s="]*([\w.-]+)=[^\s"]/g) ?? [];
    const overridden = Array.from(settings, ([, name = '']) => name).find((name) => properties.includes(name));
    if (!overridden)
        return;
    throw pom.refusal(`${(0,gathered.base_errors_quote)(config?.name)} overrides the property ${(0,gathered.base_errors_quote)(overridden)}. Move it to <properties>, or give the version to Maven with -D.`);
}
function byProperties(pom, properties, sources) {
    const [name = '', ...suffixes] = properties;
    const lineage = lineageOf(pom, sources);
    refuseOverridden(pom, sources.get(lineage.at(-1)?.folder ?? '', '.mvn', 'maven.config'), properties);
    const definerOf = (key) => lineage.find((each) => (0,xml/* elementsAt */.Z0)(projectOf(each), 'properties', key).length);
    const definer = definerOf(name);
    if (!definer)
        return NONE;
    const foreign = definer.derived(foreignVersions).get(`\${${name}}`);
    if (foreign) {
        throw pom.refusal(`the property ${(0,gathered.base_errors_quote)(name)} is also the version of ${(0,gathered.base_errors_quote)(foreign)}. Give the project a version of its own.`);
    }
    const emptying = suffixes.flatMap((key) => {
        const visible = lineage.slice(0, lineage.indexOf(definerOf(key) ?? definer) + 1);
        const edits = visible.flatMap((each) => definitions(each, key).flatMap((span) => (0,format/* replacing */.mi)(each, span, '')));
        const isShared = edits.some(({ file }) => lineage.indexOf(file) > lineage.indexOf(definer));
        if (!edits.length || (SUFFIXES.includes(key) && !isShared))
            return edits;
        throw pom.refusal(`its version ends in the property ${(0,gathered.base_errors_quote)(key)}, which is not empty. Empty it, or give the version to Maven with -D.`);
    });
    const ending = suffixes.map((key) => textIn(projectOf(definerOf(key) ?? pom), 'properties', key)?.value).join('');
    const starts = (0,format/* agreeing */.HD)(definer, definitions(definer, name));
    const spans = starts.map((span) => ({ ...span, value: span.value + ending }));
    return starts.every(isLiteral) ? { places: (0,format/* placesOf */.ek)(definer, spans, 'text'), emptying } : NONE;
}
function versionOf(pom, sources) {
    const ownVersion = (each) => {
        const version = textIn(projectOf(each), 'version');
        return /^\$\{(project\.)?parent\.version\}$/.test(version?.value ?? '') ? undefined : version;
    };
    const owner = lineageOf(pom, sources).find(ownVersion);
    const version = owner && ownVersion(owner);
    if (!version)
        return NONE;
    if (isLiteral(version))
        return { places: (0,format/* placesOf */.ek)(owner, [version], 'text'), emptying: [] };
    const isOnlyProperties = /^(\$\{[\w.-]+\})+$/.test(version.value);
    return isOnlyProperties ? byProperties(pom, version.value.slice(2, -1).split('}${'), sources) : NONE;
}

;// CONCATENATED MODULE: ./src/stamp/formats/maven.js
// src/stamp/formats/maven.ts






const keyOf = ({ file, start }) => `${start} ${file.path}`;
function places(top, { sources, packageFolders, isReplay }) {
    const own = versionOf(top, sources).places;
    if (isReplay || !own.length)
        return [...own];
    const packageDirectories = new Set(packageFolders);
    const packageDirectoryOf = ({ folder }) => (0,gathered.base_paths_upwards)(folder).find((each) => packageDirectories.has(each));
    const poms = new Set(builtWith(top, sources));
    const follows = ({ file, value }) => value === own[0]?.value &&
        poms.has(file) &&
        packageDirectoryOf(file) === packageDirectoryOf(top) &&
        (0,gathered.base_paths_contains)(sources.root, file.path);
    const shared = [...poms].flatMap((pom) => (0,gathered.base_errors_unlessRefused)(() => versionOf(pom, sources).places) ?? []).filter(follows);
    return [...new Map([...own, ...shared].map((place) => [keyOf(place), place])).values()];
}
function refuseInherited(stamped, { sources }) {
    const isInherited = ({ source, place }) => !(0,gathered.base_paths_contains)(source.folder, place.file.folder) && lineageOf(source, sources).includes(place.file);
    const wanted = new Set(stamped.flatMap((each) => (isInherited(each) ? [] : [each.place.file])));
    const unwanted = stamped.find(({ place }) => !wanted.has(place.file));
    if (!unwanted)
        return;
    throw unwanted.source.refusal(`it takes its version from ${(0,gathered.base_errors_quote)(unwanted.place.file.name)}. Name that file.`);
}
function followProperty(name, stale, poms, { warn }) {
    const mentions = poms.reduce((sum, { text }) => sum + text.split(`\${${name}}`).length - 1, 0);
    if (mentions === stale.length && new Set(stale.map(({ move }) => move.to)).size === 1)
        return stale.flatMap(({ property, move }) => (0,format/* replacing */.mi)(property.file, property, move.to));
    for (const { pom, id } of stale) {
        warn(`${(0,gathered.base_errors_quote)(pom.name)} requires ${(0,gathered.base_errors_quote)(id)} through the property ${(0,gathered.base_errors_quote)(name)}, which has other uses and keeps its value. Use \${project.version} there.`);
    }
    return [];
}
function follow(stamped, context) {
    const { sources, warn } = context;
    refuseInherited(stamped, context);
    const texts = new Map(stamped.map(({ place, stamp }) => [keyOf(place), stamp.text]));
    const poms = reactorOf(stamped.map(({ source }) => source), sources);
    const moves = new Map();
    const edits = [];
    for (const pom of poms) {
        const version = (0,gathered.base_errors_unlessRefused)(() => versionOf(pom, sources));
        const place = version?.places[0];
        if (!place)
            continue;
        moves.set(idOf(pom), { from: place.value, to: texts.get(keyOf(place)) ?? place.value });
        if (texts.has(keyOf(place)))
            edits.push(...version.emptying);
    }
    const references = poms.flatMap((pom) => (0,xml/* descendants */.DG)(projectOf(pom)).flatMap((element) => {
        const version = textIn(element, 'version');
        const move = version && moves.get(idOf(pom, element));
        return move ? [{ pom, id: idOf(pom, element), version, move }] : [];
    }));
    for (const { pom, id, version, move } of references) {
        if (version.value === move.from && move.from !== move.to)
            edits.push(...(0,format/* replacing */.mi)(pom, version, move.to));
        const own = moves.get(idOf(pom));
        if (version.value === '${project.version}' && own?.from === move.from && own.to !== move.to)
            warn(`${(0,gathered.base_errors_quote)(pom.name)} requires ${(0,gathered.base_errors_quote)(id)} at its own version, which now differs. Name both files.`);
    }
    const stale = references.flatMap((reference) => {
        const { pom, version, move } = reference;
        const name = /^\$\{([\w.-]+)\}$/.exec(version.value)?.[1];
        if (!name || move.from === move.to)
            return [];
        const [property] = lineageOf(pom, sources).flatMap((each) => (0,format/* placesOf */.ek)(each, [textIn(projectOf(each), 'properties', name)], 'text'));
        return property?.value === move.from && !texts.has(keyOf(property)) ? [{ ...reference, name, property }] : [];
    });
    const byName = [...(0,gathered.base_maps_groupBy)(stale, ({ name }) => name)];
    return [...edits, ...byName.flatMap(([name, uses]) => followProperty(name, uses, poms, context))];
}
const maven = {
    files: /^pom(-[\w.-]+)?\.xml$|\.pom$/,
    placeholder: 'a placeholder such as <version>0.0.0</version> directly in <project>',
    places,
    follow,
    whyNone(file) {
        const version = textIn(projectOf(file), 'version')?.value;
        return (version &&
            `Its version is ${(0,gathered.base_errors_quote)(version)}. Make that a plain value, or \${revision} with a plain value under <properties>.`);
    },
};

;// CONCATENATED MODULE: ./src/stamp/formats/msbuild.js
// src/stamp/formats/msbuild.ts



function msbuild_definitions(parent, name, isConditional = false) {
    return (parent?.children ?? []).flatMap((element) => {
        const under = isConditional || element.attributes.Condition !== undefined || element.name === 'Choose';
        if (parent?.name === 'PropertyGroup')
            return element.name.toLowerCase() === name.toLowerCase() ? [{ element, isConditional: under }] : [];
        return ['PropertyGroup', 'Choose', 'When', 'Otherwise'].includes(element.name)
            ? msbuild_definitions(element, name, under)
            : [];
    });
}
function literalsOf(properties) {
    return properties.flatMap(({ element: { text } }) => (text && !/[$@%]\(/.test(text.value) ? [text] : []));
}
function nugetVersion({ text, semver }) {
    return /^\d+(\.\d+){1,3}$/.test(text) ? text : semver;
}
function splitPlaces(file, prefixes, { warn }) {
    const suffixes = msbuild_definitions(file.parsed(xml/* xmlTree */.G9), 'VersionSuffix');
    const [suffix] = suffixes;
    if (!prefixes.length)
        return [];
    const { name = '', whole, text } = suffix?.element ?? {};
    const isOwn = suffixes.length === 1 && !suffix?.isConditional && (!text || literalsOf(suffixes).length);
    const split = (stamp) => {
        const [, numbers = '', label = ''] = /^([\d.]+)(?:-(.*))?/.exec(nugetVersion(stamp)) ?? [];
        if (label && !isOwn) {
            throw file.refusal(`its <VersionPrefix> takes only numbers, and ${(0,gathered.base_errors_quote)(label)} has no place. Give it one plain <VersionSuffix>, which may be empty, or a <Version>.`);
        }
        if (!label && nugetVersion(stamp) !== numbers)
            warn(`${(0,gathered.base_errors_quote)(file.name)} gets ${(0,gathered.base_errors_quote)(numbers)}, since <VersionPrefix> takes only numbers. Use <Version> to keep the + part.`);
        if (suffix && !isOwn)
            warn(`${(0,gathered.base_errors_quote)(file.name)} works out a <VersionSuffix>, which the build may add to the stamped version.`);
        return [numbers, label];
    };
    const joined = (span) => ({
        ...span,
        value: `${prefixes[0]?.value ?? ''}${isOwn && text ? `-${text.value}` : ''}`,
    });
    const places = (0,format/* placesOf */.ek)(file, prefixes.map(joined), (stamp) => split(stamp)[0] ?? '');
    if (!isOwn || !whole)
        return places;
    const write = (stamp) => {
        const label = split(stamp)[1] ?? '';
        if (text)
            return file.text.slice(whole.start, text.start) + label + file.text.slice(text.end, whole.end);
        return label ? `<${name}>${label}</${name}>` : whole.value;
    };
    return [...places, ...(0,format/* placesOf */.ek)(file, [joined(whole)], write)];
}
const msbuild = {
    files: /\.((cs|fs|vb|vcx|sql|ms?build)?proj|props|targets)$/i,
    placeholder: 'a placeholder such as <Version>0.0.0</Version> in a <PropertyGroup>, or name the .props file that has one',
    places(file, context) {
        const project = file.parsed(xml/* xmlTree */.G9);
        const literals = (name) => (0,format/* agreeing */.HD)(file, literalsOf(msbuild_definitions(project, name)));
        const versions = literals('Version');
        const isPrefixUsed = msbuild_definitions(project, 'Version').every(({ element }) => /\$\(VersionPrefix\)/i.test(element.whole.value));
        return [
            ...(0,format/* placesOf */.ek)(file, [...versions, ...literals('PackageVersion')], nugetVersion),
            ...(isPrefixUsed ? splitPlaces(file, literals('VersionPrefix'), context) : []),
        ];
    },
};

// EXTERNAL MODULE: ./src/workspaces/catalogs.js
var catalogs = __webpack_require__(92742);
// EXTERNAL MODULE: ./src/workspaces/manifests.js
var manifests = __webpack_require__(42098);
;// CONCATENATED MODULE: ./src/stamp/locks/npm.js
// src/stamp/locks/npm.ts







const NPM_LOCKS = ['npm-shrinkwrap.json', 'package-lock.json', 'bun.lock'];
function keeping(linked) {
    return (path, value) => {
        const [section, key = ''] = path;
        if (path.length < 2 || ['workspaces', 'catalog', 'catalogs'].includes(String(section)))
            return true;
        if (section === 'dependencies')
            return path.length > 2 || Boolean((0,syntax_tree/* textAt */.$6)(value, 'version')?.value.startsWith('file:'));
        if (section !== 'packages' || Array.isArray(value))
            return false;
        if (!key.includes('node_modules/'))
            return true;
        return value instanceof Map ? value.size > 0 : path.length === 4 && linked.has(path[3] ?? '');
    };
}
function warnOfInstalled(lock, tree, { linked }, { warn }) {
    for (const [key, entry] of (0,syntax_tree/* entriesAt */.ws)(tree, 'packages').filter(([name]) => name.includes('node_modules/'))) {
        for (const [name, value] of manifests/* DEPENDENCY_KINDS */.SW.flatMap((kind) => (0,syntax_tree/* entriesAt */.ws)(entry, kind))) {
            const [move, range] = [linked.get(name), (0,syntax_tree/* textAt */.$6)(value)?.value ?? ''];
            if (!move || !follow_requirements/* NPM */.eh.admits(range, move.from) || follow_requirements/* NPM */.eh.admits(range, move.to))
                continue;
            warn(`${(0,gathered.base_errors_quote)(key)} in ${(0,gathered.base_errors_quote)(lock.name)} requires ${(0,gathered.base_errors_quote)(`${name}@${range}`)}, which the stamped version does not meet. Run npm ci before the stamp, or npm install after it.`);
        }
    }
}
function editNpmLock(lock, changes, context) {
    const tree = lock.parsed((text) => (0,json/* jsonTree */.t)(text, keeping(changes.linked)));
    warnOfInstalled(lock, tree, changes, context);
    const local = (0,syntax_tree/* treeAt */.Ss)(tree, 'workspaces') ?? (0,syntax_tree/* treeAt */.Ss)(tree, 'packages');
    const legacy = new Map((0,syntax_tree/* entriesAt */.ws)(tree, 'dependencies').map(([, entry]) => [(0,syntax_tree/* textAt */.$6)(entry, 'version')?.value, entry]));
    const versions = (0,syntax_tree/* entriesAt */.ws)(local).flatMap(([folder, entry]) => {
        const manifest = folder.includes('node_modules/')
            ? undefined
            : context.sources.get(lock.folder, folder, 'package.json');
        return (0,format/* replacing */.mi)(lock, (0,syntax_tree/* textAt */.$6)(entry, 'version'), manifest && changes.moves.get(manifest)?.to);
    });
    const root = context.sources.get(lock.folder, 'package.json');
    const requirements = changes.rewritten.flatMap(({ manifest, name, span, text, kind, catalog }) => {
        const folder = (0,follow_requirements/* folderIn */.CH)(lock, manifest);
        const copies = catalog === undefined
            ? [(0,syntax_tree/* textAt */.$6)(local, folder, kind ?? '', name)]
            : (0,catalogs/* catalogTables */.r5)(catalog).map((keys) => (0,syntax_tree/* textAt */.$6)(tree, ...keys, name));
        return [...copies, (0,syntax_tree/* textAt */.$6)(legacy.get(`file:${folder}`), 'requires', name)]
            .filter((copy) => copy?.value === span.value)
            .flatMap((copy) => (0,format/* replacing */.mi)(lock, copy, text));
    });
    return [
        ...(0,format/* replacing */.mi)(lock, (0,syntax_tree/* textAt */.$6)(tree, 'version'), root && changes.moves.get(root)?.to),
        ...versions,
        ...requirements,
    ];
}

// EXTERNAL MODULE: ./src/stamp/syntax/yaml.js
var yaml = __webpack_require__(53578);
;// CONCATENATED MODULE: ./src/stamp/locks/pnpm.js
// src/stamp/locks/pnpm.ts





function findImporters(text) {
    const importers = new Map();
    const nextKey = /^(?: {2})?[^\s#].*/gm;
    for (const { index } of text.matchAll(/^importers:/gm)) {
        nextKey.lastIndex = index + 1;
        for (let key = nextKey.exec(text); key?.[0].startsWith(' ');) {
            const next = nextKey.exec(text);
            const [start, end] = [key.index, next?.index];
            const folder = key[0].trim().replace(/^['"]|['"]?:( \{\})?$/g, '');
            let tree;
            importers.set(folder, () => (tree ??= (0,syntax_tree/* treeAt */.Ss)((0,yaml/* yamlTree */.W)(text, start, end), folder)));
            key = next;
        }
    }
    return importers;
}
function findCatalogs(text) {
    const [section] = [...text.matchAll(/^catalogs:.*(?:\r?\n(?: .*)?)*/gm)].slice(-1);
    return section && (0,syntax_tree/* treeAt */.Ss)((0,yaml/* yamlTree */.W)(text, section.index, section.index + section[0].length), 'catalogs');
}
class PnpmLock {
    file;
    constructor(file) {
        this.file = file;
    }
    isFetched(requirement) {
        return this.entries(requirement).some(({ resolved }) => resolved && !/^(link|file):/.test(resolved.value));
    }
    edits(rewritten) {
        return rewritten.flatMap((requirement) => {
            const { name, text, catalog, linked } = requirement;
            if (catalog === undefined)
                return this.entries(requirement).flatMap(({ specifier }) => (0,format/* replacing */.mi)(this.file, specifier, text));
            const entry = (0,syntax_tree/* treeAt */.Ss)(this.file.parsed(findCatalogs), catalog, name);
            return [
                ...(0,format/* replacing */.mi)(this.file, (0,syntax_tree/* textAt */.$6)(entry, 'specifier'), text),
                ...(0,format/* replacing */.mi)(this.file, (0,syntax_tree/* textAt */.$6)(entry, 'version'), linked),
            ];
        });
    }
    entries({ manifest, name, span }) {
        const importer = this.file.parsed(findImporters).get((0,follow_requirements/* folderIn */.CH)(this.file, manifest) || '.')?.();
        return manifests/* DEPENDENCY_KINDS */.SW.filter((kind) => (0,syntax_tree/* treeAt */.Ss)(importer, kind, name))
            .map((kind) => ({
            specifier: (0,syntax_tree/* textAt */.$6)(importer, kind, name, 'specifier') ?? (0,syntax_tree/* textAt */.$6)(importer, 'specifiers', name),
            resolved: (0,syntax_tree/* textAt */.$6)(importer, kind, name, 'version') ?? (0,syntax_tree/* textAt */.$6)(importer, kind, name),
        }))
            .filter(({ specifier }) => specifier?.value === span.value);
    }
}

// EXTERNAL MODULE: ./src/base/syntax.js
var syntax = __webpack_require__(17460);
;// CONCATENATED MODULE: ./src/stamp/locks/yarn.js
// src/stamp/locks/yarn.ts





function readMembers(text) {
    const [byFolder, byDescriptor] = [new Map(), new Map()];
    const nextEntry = /^\S/gm;
    const memberKey = /^(\? )?"(?=[^"\n]*@workspace:)([^"\n]*)"\s*:/gm;
    for (const { index, 1: mark = '', 2: value = '' } of text.matchAll(memberKey)) {
        const start = index + mark.length + 1;
        nextEntry.lastIndex = text.indexOf(':', start + value.length) + 1;
        const entry = (0,yaml/* yamlTree */.W)(text, index, nextEntry.exec(text)?.index);
        const member = { key: (0,syntax/* spanAt */.i6)(start, value), body: (0,syntax_tree/* treeAt */.Ss)(entry, value) };
        const folder = /^@?[^@]+@workspace:(.*)/.exec((0,syntax_tree/* textAt */.$6)(member.body, 'resolution')?.value ?? '')?.[1];
        if (folder === undefined)
            continue;
        byFolder.set(folder, member);
        for (const descriptor of value.split(', '))
            byDescriptor.set(descriptor, member);
    }
    return { byFolder, byDescriptor };
}
const PROTOCOLS = ['', 'npm:'];
class YarnLock {
    file;
    constructor(file) {
        this.file = file;
    }
    isFetched({ manifest, name, span }, range) {
        const { byFolder, byDescriptor } = this.file.parsed(readMembers);
        const locked = (0,syntax_tree/* textAt */.$6)(byFolder.get((0,follow_requirements/* folderIn */.CH)(this.file, manifest) || '.')?.body, 'dependencies', name)?.value;
        return (PROTOCOLS.some((protocol) => locked === protocol + span.value) &&
            !PROTOCOLS.some((protocol) => byDescriptor.has(`${name}@${protocol}${range}`)));
    }
    edits(rewritten) {
        const { byFolder, byDescriptor } = this.file.parsed(readMembers);
        const renamed = new Map();
        const copies = rewritten.flatMap(({ manifest, name, span, text, kind: own }) => {
            const { body } = byFolder.get((0,follow_requirements/* folderIn */.CH)(this.file, manifest) || '.') ?? {};
            return PROTOCOLS.flatMap((protocol) => {
                const [before, after] = [protocol + span.value, protocol + text];
                renamed.set(`${name}@${before}`, `${name}@${after}`);
                const copy = (0,syntax_tree/* textAt */.$6)(body, own === 'peerDependencies' ? own : 'dependencies', name);
                if (copy?.value !== before)
                    return [];
                const quotes = copy.kind === 'quoted' ? 1 : 0;
                const whole = { ...copy, start: copy.start - quotes, end: copy.end + quotes };
                return (0,format/* replacing */.mi)(this.file, whole, /^>|:/.test(after) ? `"${after}"` : after);
            });
        });
        const required = new Set([...renamed.keys()].flatMap((descriptor) => byDescriptor.get(descriptor) ?? []));
        const keys = [...required].flatMap(({ key }) => {
            const descriptors = key.value.split(', ').map((descriptor) => renamed.get(descriptor) ?? descriptor);
            return (0,format/* replacing */.mi)(this.file, key, [...new Set(descriptors)].sort().join(', '));
        });
        return [...copies, ...keys];
    }
}

;// CONCATENATED MODULE: ./src/stamp/formats/npm.js
// src/stamp/formats/npm.ts









const REQUIRING_KEYS = [...manifests/* DEPENDENCY_KINDS */.SW, 'overrides'];
function requirementsOf(manifest) {
    return REQUIRING_KEYS.flatMap((kind) => (0,syntax_tree/* entriesAt */.ws)(manifest.tree, kind).flatMap(([name, value]) => {
        const span = (0,syntax_tree/* textAt */.$6)(value);
        return span ? [{ manifest, name, span, kind }] : [];
    }));
}
const npm_nameOf = (manifest) => (0,syntax_tree/* textAt */.$6)(manifest.tree, 'name')?.value;
function written(requirement, folder, sources) {
    const catalog = (0,catalogs/* catalogOf */.Hh)(requirement.span.value);
    for (const { file, keys } of catalog === undefined ? [] : (0,catalogs/* catalogPlaces */.Mt)(catalog, requirement.name)) {
        const holder = sources.get(folder, file);
        const span = (0,syntax_tree/* textAt */.$6)(holder?.tree, ...keys);
        if (holder && span)
            return { ...requirement, manifest: holder, span, catalog };
    }
    return requirement;
}
function npm_editWorkspace(workspace, moves, context) {
    const { folder, root, members } = workspace;
    const { sources } = context;
    const manifests = new Set(root && members.length ? [root, ...members] : members);
    const byName = new Map([...manifests].map((file) => [npm_nameOf(file), file]));
    const isMember = new Set(members);
    const [pnpm, yarn] = members.length ? [sources.get(folder, 'pnpm-lock.yaml'), sources.get(folder, 'yarn.lock')] : [];
    const locks = [pnpm && new PnpmLock(pnpm), yarn && new YarnLock(yarn)].filter((lock) => lock !== undefined);
    const rewrite = (requirement) => {
        const place = byName.has(requirement.name) ? written(requirement, folder, sources) : requirement;
        const [, protocol = '', alias, range = ''] = /^(workspace:(?:(@?[^@]+)@)?)?(.*)$/s.exec(place.span.value) ?? [];
        const sibling = byName.get(alias ?? requirement.name);
        const move = sibling && moves.get(sibling);
        if (!move || (protocol && !/^[\s^~<>=v]*\d/.test(range)))
            return [];
        const isLinked = protocol ||
            (isMember.has(sibling) &&
                follow_requirements/* NPM */.eh.admits(range, move.from) &&
                !locks.some((lock) => lock.isFetched(requirement, range)));
        const stays = requirement.kind === 'peerDependencies' && follow_requirements/* NPM */.eh.admits(range, move.to);
        const text = isLinked && !stays ? (0,follow_requirements/* followed */.Xd)(range, move, follow_requirements/* NPM */.eh) : undefined;
        return text === undefined ? [] : [{ ...place, text: protocol + text, linked: move.to }];
    };
    const rewritten = [...manifests].flatMap(requirementsOf).flatMap(rewrite);
    const linked = new Map([...byName].flatMap(([name, file]) => {
        const move = isMember.has(file) ? moves.get(file) : undefined;
        return name !== undefined && move ? [[name, move]] : [];
    }));
    return [
        ...rewritten.flatMap(({ manifest, span, text }) => (0,format/* replacing */.mi)(manifest, span, text)),
        ...NPM_LOCKS.flatMap((name) => sources.get(folder, name) ?? []).flatMap((lock) => editNpmLock(lock, { moves, linked, rewritten }, context)),
        ...(rewritten.length ? locks.flatMap((lock) => lock.edits(rewritten)) : []),
    ];
}
const npm = {
    files: /^package\.json$/,
    placeholder: 'a placeholder such as "version": "0.0.0"',
    locks: { names: [...NPM_LOCKS, 'pnpm-lock.yaml', 'yarn.lock'], manifest: 'package.json' },
    places: (file) => (0,format/* placesOf */.ek)(file, [(0,syntax_tree/* textAt */.$6)(file.tree, 'version')], 'semver'),
    follow(stamped, context) {
        const moves = new Map(stamped.map(({ place, stamp }) => [place.file, { from: place.value, to: stamp.semver }]));
        const siblings = new Map();
        const edits = (0,workspaces/* editWorkspaces */.jy)('npm', stamped, context, (workspace) => {
            const { root, members } = workspace;
            const names = new Set(members.map(npm_nameOf));
            for (const file of root && members.length ? [root, ...members] : members)
                siblings.set(file, names);
            return npm_editWorkspace(workspace, moves, context);
        });
        const outside = [...moves.keys()]
            .flatMap(requirementsOf)
            .filter(({ manifest, name }) => !siblings.get(manifest)?.has(name));
        return [...edits, ...(0,follow_requirements/* editPins */.ZC)(outside, moves, npm_nameOf, follow_requirements/* NPM */.eh)];
    },
};

;// CONCATENATED MODULE: ./src/stamp/formats/pubspec.js
// src/stamp/formats/pubspec.ts




const BUILD_NUMBER = /\+\d+$/;
const pubspec = {
    files: /^pubspec\.yaml$/,
    placeholder: 'a placeholder such as version: 0.0.0',
    places(file, { warn }) {
        const version = (0,syntax_tree/* textAt */.$6)(file.tree, 'version');
        const build = BUILD_NUMBER.exec(version?.value ?? '')?.[0];
        return (0,format/* placesOf */.ek)(file, [version], ({ semver }) => {
            if (!build || BUILD_NUMBER.test(semver))
                return semver;
            const kept = (0,gathered.version_format_publicPart)(semver) + build;
            if (semver.includes('+'))
                warn(`${(0,gathered.base_errors_quote)(file.name)} gets ${(0,gathered.base_errors_quote)(kept)}, since it keeps its build number in place of the version's + part. To set the number, give a version such as 1.2.3+45.`);
            return kept;
        });
    },
};

// EXTERNAL MODULE: ./src/stamp/formats/pyproject.js
var pyproject = __webpack_require__(81954);
// EXTERNAL MODULE: ./src/stamp/formats/python.js
var python = __webpack_require__(45282);
// EXTERNAL MODULE: ./src/stamp/formats/text.js
var formats_text = __webpack_require__(73623);
;// CONCATENATED MODULE: ./src/stamp/formats/index.js
// src/stamp/formats/index.ts













const FORMATS = [
    npm,
    cargo,
    pyproject/* pyproject */.b,
    python/* python */.Hg,
    python/* setupCfg */.o1,
    helm,
    maven,
    gradle,
    gradleProperties,
    msbuild,
    pubspec,
    citation/* citation */.q,
    data,
];
function formatOf({ basename }) {
    return FORMATS.find(({ files }) => files.test(basename)) ?? formats_text/* text */.Q;
}
function placesIfAny(file, context) {
    return (file && (0,gathered.base_errors_unlessRefused)(() => formatOf(file).places(file, context))) ?? [];
}
function withVersion(files, context) {
    return files
        .map((file) => ({ file, places: formatOf(file).places(file, context) }))
        .filter(({ places }) => places.length);
}
function manifestOfLock({ basename }) {
    return FORMATS.find(({ locks }) => locks?.names.includes(basename))?.locks?.manifest;
}
function isLockFile(file) {
    return (manifestOfLock(file) !== undefined ||
        /[.-]lock(file|\.(json|ya?ml|hcl|toml))?$|^pylock\..*toml$|\.resolved$/.test(file.basename));
}


/***/ }),

/***/ 81954:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ pyproject),
/* harmony export */   c: () => (/* binding */ staticVersions)
/* harmony export */ });
/* harmony import */ var _renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16278);
/* harmony import */ var _base_syntax_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17460);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43316);
/* harmony import */ var _workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42098);
/* harmony import */ var _workspaces_ranges_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12676);
/* harmony import */ var _follow_workspaces_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(61169);
/* harmony import */ var _follow_requirements_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(64251);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(68126);
/* harmony import */ var _syntax_toml_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(36913);
/* harmony import */ var _syntax_tree_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(73665);
// src/stamp/formats/pyproject.ts










const PEP_440 = {
    simple: /^((?:===?|~=|>=)\s*)\d[\w.!+-]*$/,
    operator: '==',
    admits: (specifier, version) => (0,_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.satisfies)(version, specifier, { prereleases: true }),
};
const REQUIREMENT_LISTS = [
    ['project', 'dependencies'],
    ['project', 'optional-dependencies'],
    ['dependency-groups'],
    ['build-system', 'requires'],
    ['tool', 'uv', 'dev-dependencies'],
];
function requirementsOf(manifest) {
    return REQUIREMENT_LISTS.flatMap((keys) => (0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_9__/* .textsAt */ .i1)(manifest.tree, ...keys)).flatMap((entry) => {
        const written = manifest.text.slice(entry.start, entry.end);
        const [, before, name, specifier] = /^(\s*([\w.-]+)\s*(?:\[[^\]]*\]\s*)?(?:\(\s*)?)([<>=!~][^;)]*)/.exec(written) ?? [];
        if (!before || !name || !specifier)
            return [];
        return [{ manifest, name: (0,_workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_3__/* .normalName */ .tK)(name), span: (0,_base_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .spanAt */ .i6)(entry.start + before.length, specifier.trimEnd()) }];
    });
}
function poetryRequirementsOf(manifest) {
    return (0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_9__/* .entriesAt */ .ws)(manifest.tree, 'tool', 'poetry', 'dependencies').flatMap(([name, entry]) => {
        const span = (0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_9__/* .textAt */ .$6)(entry) ?? (0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_9__/* .textAt */ .$6)(entry, 'version');
        return span ? [{ manifest, name: (0,_workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_3__/* .normalName */ .tK)(name), span }] : [];
    });
}
function nameOf({ tree }) {
    return (0,_workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_3__/* .normalName */ .tK)(((0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_9__/* .textAt */ .$6)(tree, 'project', 'name') ?? (0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_9__/* .textAt */ .$6)(tree, 'tool', 'poetry', 'name'))?.value ?? '');
}
const LOCAL_SOURCES = ['editable', 'virtual', 'directory'];
function canonical(specifier) {
    return specifier.replace(/\s/g, '').split(',').sort().join();
}
function editUvLock(lock, moves, rewritten, sources) {
    const tables = lock.parsed((text) => (0,_syntax_toml_js__WEBPACK_IMPORTED_MODULE_8__/* .packageTables */ .U)(text, ({ source }) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_values_isRecord)(source) && LOCAL_SOURCES.some((key) => key in source)));
    return tables.flatMap((table) => {
        const folder = LOCAL_SOURCES.map((key) => (0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_9__/* .textAt */ .$6)(table, 'source', key)).find(Boolean);
        const manifest = folder && sources.get(lock.folder, folder.value, 'pyproject.toml');
        if (!manifest)
            return [];
        const texts = new Map(rewritten.get(manifest)?.map(({ name, span, text }) => [name + canonical(span.value), text]));
        const groups = (0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_9__/* .entriesAt */ .ws)(table, 'metadata', 'requires-dev').flatMap(([, group]) => (0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_9__/* .itemsAt */ .Ct)(group));
        const specifiers = [...(0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_9__/* .itemsAt */ .Ct)(table, 'metadata', 'requires-dist'), ...groups].flatMap((entry) => {
            const [name, specifier] = [(0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_9__/* .textAt */ .$6)(entry, 'name'), (0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_9__/* .textAt */ .$6)(entry, 'specifier')];
            const text = name && specifier && texts.get(name.value + canonical(specifier.value));
            return (0,_format_js__WEBPACK_IMPORTED_MODULE_7__/* .replacing */ .mi)(lock, specifier, text && canonical(text));
        });
        return [...(0,_format_js__WEBPACK_IMPORTED_MODULE_7__/* .replacing */ .mi)(lock, (0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_9__/* .textAt */ .$6)(table, 'version'), moves.get(manifest)?.to), ...specifiers];
    });
}
function editWorkspace(workspace, moves, context) {
    const { folder, root, members } = workspace;
    const { sources } = context;
    if (!root)
        return [];
    const byName = new Map([root, ...members].map((file) => [nameOf(file), file]));
    const sourcesOf = (file) => {
        const manifestAt = (name, source) => {
            const path = (0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_9__/* .textAt */ .$6)(source, 'path');
            if (path)
                return sources.get(file.folder, path.value, 'pyproject.toml');
            return (0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_9__/* .treeAt */ .Ss)(source, 'workspace') && byName.get(name);
        };
        const pointers = (0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_9__/* .entriesAt */ .ws)(file.tree, 'tool', 'uv', 'sources').map(([key, choices]) => {
            const name = (0,_workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_3__/* .normalName */ .tK)(key);
            return [name, (0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_9__/* .itemsAt */ .Ct)(choices).flatMap((source) => manifestAt(name, source) ?? [])[0]];
        });
        return new Map(pointers);
    };
    const inherited = sourcesOf(root);
    const isMember = new Set([root, ...members]);
    const rewrite = (file) => {
        const tables = isMember.has(file) ? [sourcesOf(file), inherited, byName] : [sourcesOf(file)];
        return requirementsOf(file).flatMap((requirement) => {
            const sibling = tables.find((table) => table.has(requirement.name))?.get(requirement.name);
            const move = sibling && moves.get(sibling);
            if (!move || !((0,_workspaces_ranges_js__WEBPACK_IMPORTED_MODULE_4__/* .isPlaceholder */ .wK)(move.from) || PEP_440.admits(requirement.span.value, move.from)))
                return [];
            const text = (0,_follow_requirements_js__WEBPACK_IMPORTED_MODULE_6__/* .followed */ .Xd)(requirement.span.value, move, PEP_440);
            return text ? [{ ...requirement, text }] : [];
        });
    };
    const lock = sources.get(folder, 'uv.lock');
    const manifests = (0,_follow_workspaces_js__WEBPACK_IMPORTED_MODULE_5__/* .linkedManifests */ .gO)(workspace, lock, (file) => [...sourcesOf(file).values()].filter((other) => other !== undefined));
    const rewritten = new Map(manifests.map((file) => [file, rewrite(file)]));
    return [
        ...[...rewritten.values()].flat().flatMap(({ manifest, span, text }) => (0,_format_js__WEBPACK_IMPORTED_MODULE_7__/* .replacing */ .mi)(manifest, span, text)),
        ...(lock ? editUvLock(lock, moves, rewritten, sources) : []),
    ];
}
function whyNone({ tree }) {
    if (!(0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_9__/* .textsAt */ .i1)(tree, 'project', 'dynamic').some(({ value }) => value === 'version'))
        return undefined;
    const source = (0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_9__/* .textAt */ .$6)(tree, 'tool', 'hatch', 'version', 'source')?.value;
    const isOurs = source === 'zerv' || (0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_9__/* .treeAt */ .Ss)(tree, 'tool', 'zerv', 'backend');
    const isScm = source === 'vcs' || (0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_9__/* .treeAt */ .Ss)(tree, 'tool', 'setuptools_scm');
    const otherwise = isOurs
        ? 'give the build the variable ZERV_BYPASS'
        : isScm
            ? 'give the build the variable SETUPTOOLS_SCM_PRETEND_VERSION'
            : (0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_9__/* .treeAt */ .Ss)(tree, 'tool', 'poetry')
                ? 'keep it, and put the placeholder under [tool.poetry]'
                : 'name the file that the version comes from';
    return `Its version is dynamic. Remove "version" from dynamic and add version = "0.0.0" under [project], or ${otherwise}.`;
}
function staticVersions(tree) {
    return [['project'], ['tool', 'poetry']].flatMap((table) => (0,_syntax_tree_js__WEBPACK_IMPORTED_MODULE_9__/* .textAt */ .$6)(tree, ...table, 'version') ?? []);
}
const pyproject = {
    files: /^pyproject\.toml$/,
    placeholder: 'a placeholder such as version = "0.0.0" under [project]',
    whyNone,
    locks: { names: ['uv.lock'], manifest: 'pyproject.toml' },
    places: (file) => (0,_format_js__WEBPACK_IMPORTED_MODULE_7__/* .placesOf */ .ek)(file, staticVersions(file.tree), 'pep440'),
    follow(stamped, context) {
        const moves = new Map(stamped.map(({ place, stamp }) => [place.file, { from: place.value, to: stamp.pep440 }]));
        const files = [...moves.keys()];
        return [
            ...(0,_follow_workspaces_js__WEBPACK_IMPORTED_MODULE_5__/* .editWorkspaces */ .jy)('uv', stamped, context, (workspace) => editWorkspace(workspace, moves, context)),
            ...(0,_follow_requirements_js__WEBPACK_IMPORTED_MODULE_6__/* .editPins */ .ZC)(files.flatMap(requirementsOf), moves, nameOf, PEP_440),
            ...(0,_follow_requirements_js__WEBPACK_IMPORTED_MODULE_6__/* .editPins */ .ZC)(files.flatMap(poetryRequirementsOf), moves, nameOf, _follow_requirements_js__WEBPACK_IMPORTED_MODULE_6__/* .NPM */ .eh),
        ];
    },
};


/***/ }),

/***/ 45282:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Be: () => (/* binding */ setupArgument),
/* harmony export */   Hg: () => (/* binding */ python),
/* harmony export */   Nk: () => (/* binding */ metadataOf),
/* harmony export */   VA: () => (/* binding */ asTuple),
/* harmony export */   ew: () => (/* binding */ versionVariables),
/* harmony export */   jM: () => (/* binding */ moduleVersion),
/* harmony export */   o1: () => (/* binding */ setupCfg)
/* harmony export */ });
/* harmony import */ var _base_syntax_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17460);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68126);
/* harmony import */ var _syntax_settings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94876);
/* harmony import */ var _syntax_tokens_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46963);
// src/stamp/formats/python.ts




function pythonTokens(text) {
    return (0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .tokenize */ .qw)(text, _syntax_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .PYTHON */ .ZB);
}
function topAssignments(file) {
    const assignments = [];
    let sides = [[]];
    for (const token of file.parsed(pythonTokens)) {
        if ((0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .isCode */ ._m)(token, '=') && !token.parent)
            sides.push([]);
        else if (token.kind !== 'end')
            sides.at(-1)?.push(token);
        else {
            const value = sides.pop() ?? [];
            const names = sides.flatMap(([name, next]) => name?.kind === 'word' && (!next || (0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .isCode */ ._m)(next, ':')) ? [name] : []);
            const start = names[0]?.start;
            const isTop = start !== undefined && /^[\r\n]?$/.test(file.text.charAt(start - 1));
            if (isTop)
                assignments.push({ names: names.map((name) => name.value), value });
            sides = [[]];
        }
    }
    return assignments;
}
function literalOf(value) {
    const inner = value.length === 3 && (0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .isCode */ ._m)(value[0], '(') && (0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .isCode */ ._m)(value[2], ')') ? value.slice(1, 2) : value;
    return inner.length === 1 && inner[0]?.kind === 'text' ? [inner[0]] : [];
}
function literalsOf(assignments, name) {
    return assignments
        .filter(({ names }) => names.some((each) => name.test(each)))
        .flatMap(({ value }) => literalOf(value));
}
function asTuple(version) {
    const [main = '', local = ''] = version.split(/\+(.*)/s);
    const items = [...main.split(/[-.]/), local]
        .filter(Boolean)
        .map((item) => (/^\d+$/.test(item) ? BigInt(item) : `"${item}"`));
    return items.join(', ') + (items.length === 1 ? ',' : '');
}
function tuplePlaces(file, { value }) {
    const [open, close] = [value[0], value.at(-1)];
    const items = value.slice(1, -1).filter((token) => !(0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .isCode */ ._m)(token, ','));
    const isLiteral = items.every((item) => item.kind === 'text' || /^\d+$/.test(item.value));
    if (!open || !close || !(0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .isCode */ ._m)(open, '(') || !(0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .isCode */ ._m)(close, ')') || !isLiteral)
        return [];
    const version = items
        .map((item, index) => (index ? (/[-.]/.test(item.value) ? '+' : '.') : '') + item.value)
        .join('');
    return (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .placesOf */ .ek)(file, [{ value: version, start: open.end, end: close.start }], ({ pep440 }) => asTuple(pep440));
}
function isExtended(file) {
    const tokens = file.parsed(pythonTokens);
    return tokens.some((token, index) => (0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .isCode */ ._m)(token, '__version__') && (0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .isCode */ ._m)(tokens[index + 1], '+='));
}
function versionVariables(file) {
    const top = /^__version(_tuple)?__|= ?__version__ ?=/m.test(file.text) && !isExtended(file) ? topAssignments(file) : [];
    return {
        strings: (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .placesOf */ .ek)(file, literalsOf(top, /^__version__$/), 'pep440'),
        tuples: top.filter(({ names }) => names.includes('__version_tuple__')).flatMap((each) => tuplePlaces(file, each)),
    };
}
function moduleVersion(file) {
    const { strings, tuples } = versionVariables(file);
    return [...(0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .agreeing */ .HD)(file, strings), ...tuples];
}
function setupArgument(file, keyword) {
    const tokens = file.parsed(pythonTokens);
    const top = topAssignments(file);
    return tokens.flatMap((token, index) => {
        if (!(0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .isCode */ ._m)(token, keyword) || token.parent?.owner !== 'setup')
            return [];
        const [equals, value, next] = tokens.slice(index + 1, index + 4);
        if (!value || !(0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .isCode */ ._m)(equals, '=') || !(0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .isCode */ ._m)(next, ',', ')'))
            return [];
        if (value.kind !== 'word')
            return literalOf([value]);
        return top.filter(({ names }) => names.includes(value.value)).flatMap((assignment) => literalOf(assignment.value));
    });
}
const python = {
    files: /\.(py|pyi|pyx)$/,
    placeholder: 'a plain string such as __version__ = "0.0.0", or version="0.0.0" in the call of setup()',
    places(file) {
        const inModule = moduleVersion(file);
        const isSetup = file.basename === 'setup.py';
        const inSetup = isSetup ? (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .placesOf */ .ek)(file, (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .agreeing */ .HD)(file, setupArgument(file, 'version')), 'pep440') : [];
        if (inModule.length || inSetup.length)
            return [...inSetup, ...inModule];
        return (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .asGuesses */ .cY)((0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .placesOf */ .ek)(file, (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .agreeing */ .HD)(file, literalsOf(topAssignments(file), /^version$/i)), 'pep440'));
    },
};
function metadataOf(file, key) {
    const settings = file.parsed(_syntax_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .settingLines */ .m).filter(({ section }) => section === 'metadata');
    return settings.filter((setting) => setting.key.toLowerCase() === key && setting.indent <= Number(settings[0]?.indent));
}
const setupCfg = {
    files: /^setup\.cfg$/,
    placeholder: 'a placeholder such as version = 0.0.0 under [metadata], or name the file that attr: or file: points at',
    whyNone: (file) => (0,_syntax_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .whyQuoted */ .l)(metadataOf(file, 'version')),
    places(file) {
        const literals = metadataOf(file, 'version').flatMap((setting) => {
            const value = /^v?\d[\w.!+-]*(?=\s+[#;]|$)/.exec(setting.value)?.[0];
            return value ? (0,_base_syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .spanAt */ .i6)(setting.start, value) : [];
        });
        return (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .placesOf */ .ek)(file, (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .agreeing */ .HD)(file, literals), 'pep440');
    },
};


/***/ }),

/***/ 73623:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ text)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _base_syntax_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17460);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68126);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94653);
/* harmony import */ var _python_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(45282);
// src/stamp/formats/text.ts






const LINE = new RegExp([
    String.raw `^([ \t]*(?:(?:export|const|let|var|val)[ \t]+)*version[ \t]*[:=][ \t]*(["']?)v?)(\d[\w.+!-]*)\2`,
    String.raw `(?=(?:\.freeze| as const)?[ \t]*(?:$|[;,#)}>]|\/[/*>]|--|\w+=))`,
    String.raw `|^[ \t]*\/\*[^]*?(?:\*\/|(?![^]))|<!--[^]*?(?:-->|(?![^]))|=[ \t]*\x60[^\x60]*\x60?`,
].join(''), 'gim');
function endOfRootTag(text) {
    const start = text.search(/<[a-z]/i);
    return /^\s*<(?!\?php)/.test(text) ? text.indexOf('>', start) : text.length;
}
const BRACES = /[{}]|"(?:[^"\\\n]|\\.)*"?|(?:#|\/\/).*|\/\*[^]*?(?:\*\/|(?![^]))/g;
const OWN_OBJECT = /^\s*(?:$|export\s|module\.exports\b|return\b|(?:const|let|var)\s)/;
function isInBlock({ text, basename }, { start }) {
    const lines = text.slice(0, start).split(/\r\n?|\n/);
    const [, indent] = /^([ \t]*)[Vv]ersion/.exec(lines.pop() ?? '') ?? [];
    if (indent === undefined || basename.endsWith('.nix'))
        return false;
    const above = lines.join('\n');
    const open = [];
    for (const { index, 0: token } of above.matchAll(BRACES)) {
        if (token === '{')
            open.push(index);
        else if (token === '}')
            open.pop();
    }
    const [brace, inner] = open;
    if (brace !== undefined)
        return inner !== undefined || !OWN_OBJECT.test(above.slice(above.lastIndexOf('\n', brace) + 1, brace));
    const parent = lines.findLast((line) => /^\s*[^\s#]/.test(line) && line.search(/\S/) < indent.length);
    return /^\s*(?:- |[\w.-]+:\s*$)/.test(parent ?? '');
}
const text = {
    files: /^/,
    placeholder: 'a placeholder such as version = "0.0.0" on a line of its own',
    places(file) {
        const whole = file.text.trim();
        if (whole.length <= _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_LIMITS.versionLength && ((0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_tryParse)(whole) ?? (0,_version_js__WEBPACK_IMPORTED_MODULE_3__/* .paddedSemver */ .Dy)(whole.replace(/^v/i, '')))) {
            const value = whole.replace(/^v/i, '');
            return (0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .asGuesses */ .cY)((0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .placesOf */ .ek)(file, [(0,_base_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .spanAt */ .i6)(file.text.indexOf(value), value)], 'text'));
        }
        const inModule = (0,_python_js__WEBPACK_IMPORTED_MODULE_4__/* .moduleVersion */ .jM)(file);
        if (inModule.length)
            return inModule;
        const spans = [];
        const indents = new Set();
        const end = endOfRootTag(file.text);
        for (const { index, 1: before = '', 3: value } of file.text.matchAll(LINE)) {
            const start = index + before.length;
            if (!value || start >= end)
                continue;
            spans.push((0,_base_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .spanAt */ .i6)(start, value));
            indents.add(before.search(/\S/));
        }
        const places = (0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .placesOf */ .ek)(file, (0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .agreeing */ .HD)(file, spans), 'text');
        if (indents.size > 1) {
            throw file.refusal("it has version lines at different depths, so some may be a dependency's. Keep the version in one place, and name that file.");
        }
        if ([spans[0], spans.at(-1)].some((span) => span && isInBlock(file, span))) {
            throw file.refusal("its version line is inside a block, so it may be a dependency's. Keep the project's version at the top level of a file, and name that file.");
        }
        return (0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .asGuesses */ .cY)(places);
    },
};


/***/ }),

/***/ 54031:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ Sources),
/* harmony export */   s: () => (/* binding */ SourceFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43316);
/* harmony import */ var _base_find_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95754);
/* harmony import */ var _syntax_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58579);
/* harmony import */ var _syntax_toml_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(36913);
/* harmony import */ var _syntax_yaml_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(53578);
// src/stamp/sources.ts











class SourceFile {
    path;
    name;
    bytes;
    folder;
    basename;
    decoded;
    results = new Map();
    constructor(path, name, bytes) {
        this.path = path;
        this.name = name;
        this.bytes = bytes;
        this.folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path);
        this.basename = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path);
    }
    get content() {
        return (this.decoded ??= (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_text_decode)((0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_quote)(this.name), this.bytes));
    }
    get text() {
        return this.content.text;
    }
    get tree() {
        const parser = this.basename.endsWith('.json') ? _syntax_json_js__WEBPACK_IMPORTED_MODULE_4__/* .jsonTree */ .t : this.basename.endsWith('.toml') ? _syntax_toml_js__WEBPACK_IMPORTED_MODULE_5__/* .tomlTree */ .$ : _syntax_yaml_js__WEBPACK_IMPORTED_MODULE_6__/* .yamlTree */ .W;
        return this.parsed(parser);
    }
    parsed(parser) {
        const { text, isUnicode } = this.content;
        try {
            return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_maps_once)(this.results, parser, () => parser(text));
        }
        catch (error) {
            if (!(error instanceof _gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_ZervError))
                throw error;
            throw this.refusal((isUnicode ? undefined : (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_text_encodingAsCause)('it', error)) ?? error.message);
        }
    }
    derived(derive) {
        return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_maps_once)(this.results, derive, () => derive(this));
    }
    refusal(reason) {
        return new _gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_ZervError(`Cannot stamp ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_quote)(this.name)}: ${reason}`);
    }
}
function destination(path) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path);
    if ((0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_paths_isFolder)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false }))
        return undefined;
    const parent = destination((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path));
    return parent && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(parent, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path));
}
const GIT_DIRECTORY = /(^|\/)(\.git|git~1)[. ]*(\/|$)/i;
class Sources {
    root;
    substitutes;
    files = new Map();
    reached = new Map();
    constructor(root, substitutes = new Map()) {
        this.root = root;
        this.substitutes = substitutes;
    }
    nameOf(path) {
        return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_paths_pathFrom)(this.root, path);
    }
    reach(path) {
        return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_maps_once)(this.reached, path, () => {
            const real = destination((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(this.root, path));
            return real && (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_paths_contains)(this.root, real) && !GIT_DIRECTORY.test(this.nameOf(real)) ? real : undefined;
        });
    }
    inside(path) {
        const real = this.reach(path);
        if (real !== undefined)
            return real;
        const name = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_quote)(this.nameOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(this.root, path)));
        if (GIT_DIRECTORY.test(this.nameOf(destination((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(this.root, path)) ?? this.root))) {
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_ZervError(`${name} is in .git, or links into it. Use a file of the project instead.`);
        }
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_ZervError(`${name} is outside the project folder ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_quote)(this.root)}, or links out of it. Stamp from a folder that holds it.`);
    }
    glob(patterns, cwd = this.root, { skip = [], planned } = {}) {
        return (0,_base_find_files_js__WEBPACK_IMPORTED_MODULE_3__/* .findFiles */ .l)(cwd, patterns, { skip: ['**/node_modules', '**/.git', ...skip], planned });
    }
    matching(patterns, folder) {
        return this.glob(patterns, folder).flatMap((path) => this.get(path) ?? []);
    }
    get asked() {
        return this.files;
    }
    get(...parts) {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(this.root, ...parts);
        return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_maps_once)(this.files, path, () => this.load(path));
    }
    ifReadable(...parts) {
        return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_unlessRefused)(() => this.get(...parts));
    }
    load(path) {
        const exists = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path);
        const real = exists ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path)) : path;
        if (real !== path)
            return this.get(real);
        const bytes = exists && !this.substitutes.has(path) ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_text_readIfPresent)(path, _gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_limits_LIMITS.fileSize) : this.substitutes.get(path);
        return bytes && new SourceFile(path, this.nameOf(path), bytes);
    }
}


/***/ }),

/***/ 58579:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ jsonTree)
/* harmony export */ });
/* harmony import */ var jsonc_parser_lib_esm_main_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71518);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43316);
/* harmony import */ var _base_syntax_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17460);
// src/stamp/syntax/json.ts



function jsonTree(text, keep = () => true) {
    const top = [];
    const parents = [top];
    const path = [];
    const add = (value) => {
        const parent = parents.at(-1);
        if (parent !== top && !keep(path, value))
            return;
        if (parent instanceof Map)
            parent.set(path.at(-1) ?? '', value);
        else
            parent?.push(value);
    };
    const open = (container) => {
        if (path.length >= _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_LIMITS.nesting)
            throw (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_tooDeep)('it');
        parents.push(container);
        path.push('[]');
    };
    const close = () => {
        path.pop();
        add(parents.pop());
    };
    (0,jsonc_parser_lib_esm_main_js__WEBPACK_IMPORTED_MODULE_0__.visit)(text, {
        onObjectBegin: () => open(new Map()),
        onArrayBegin: () => open([]),
        onObjectEnd: close,
        onArrayEnd: close,
        onObjectProperty: (key) => (path[path.length - 1] = key),
        onLiteralValue: (value, offset, length) => {
            if (typeof value === 'string')
                add({ kind: 'quoted', value, start: offset + 1, end: offset + length - 1 });
            else if (Array.isArray(parents.at(-1)))
                add(undefined);
        },
        onError: (code, offset) => {
            throw (0,_base_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .invalid */ .Gq)('JSON', text, offset, (0,jsonc_parser_lib_esm_main_js__WEBPACK_IMPORTED_MODULE_0__.printParseErrorCode)(code));
        },
    }, { allowTrailingComma: true });
    return top[0];
}


/***/ }),

/***/ 94876:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ whyQuoted),
/* harmony export */   m: () => (/* binding */ settingLines)
/* harmony export */ });
/* harmony import */ var _base_syntax_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17460);
// src/stamp/syntax/settings.ts

function settingLines(text) {
    const settings = [];
    let section = '';
    let isContinued = false;
    for (const { index, 0: line } of text.matchAll(/^.*$/gm)) {
        if (!line && text[index - 1] === '\r')
            continue;
        section = /^\[([^\]]*)\]/.exec(line)?.[1] ?? section;
        const [before, indent = '', key = ''] = /^(\s*)([\w.-]+)(?:\s*[=:]\s*|\s+)/.exec(line) ?? [];
        if (before) {
            const span = (0,_base_syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .spanAt */ .i6)(index + before.length, line.slice(before.length).trimEnd());
            settings.push({ ...span, section, key, indent: indent.length, isContinued });
        }
        isContinued = line.endsWith('\\') && !/^\s*[#!]/.test(line);
    }
    return settings;
}
function whyQuoted(settings, file) {
    const quoted = settings.find(({ value }) => /^["']v?\d/.test(value));
    if (!quoted)
        return undefined;
    const subject = file ? `The ${quoted.key} in ${file}` : `Its ${quoted.key}`;
    return `${subject} is in quotes, which this kind of file takes for a part of the value. Remove the quotes.`;
}


/***/ }),

/***/ 46963:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M2: () => (/* binding */ GRADLE),
/* harmony export */   ZB: () => (/* binding */ PYTHON),
/* harmony export */   _m: () => (/* binding */ isCode),
/* harmony export */   bf: () => (/* binding */ ownerOf),
/* harmony export */   qw: () => (/* binding */ tokenize)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _base_syntax_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17460);
// src/stamp/syntax/tokens.ts


const PYTHON = { comment: /#.*/y, quote: /[bfrtu]{0,2}("""|'''|"|')/iy, hasTemplates: false };
const GRADLE = {
    comment: /\/\/.*|\/\*[^]*?(?:\*\/|$)/y,
    quote: /("""|'''|"|'|\/(?<=[=~(,:][ \t]{0,8}\/))/y,
    hasTemplates: true,
};
const BLANK = /[^\S\r\n]+|\r(?=\n)|\\(?:\r\n?|\n)/y;
const LINE_ENDS = ['\n', '\r'];
const WORD = /[\w$]+/y;
const SIGN = /[=!<>+\-?:]=|[^]/y;
function matchAt(regex, text, index) {
    regex.lastIndex = index;
    return regex.exec(text);
}
function templateEnd(text, from) {
    let index = from;
    for (let depth = 1; index < text.length; index++) {
        const character = text.charAt(index);
        if (character === '"' || character === "'")
            index = stringEnd(text, index + 1, character, GRADLE);
        else if (character === '{')
            depth++;
        else if (character === '}' && !--depth)
            break;
    }
    return index;
}
function stringEnd(text, from, quote, { hasTemplates }) {
    for (let index = from; index < text.length; index++) {
        if (text.startsWith(quote, index) || (quote.length === 1 && LINE_ENDS.includes(text.charAt(index))))
            return index;
        if (text[index] === '\\')
            index += text.startsWith('\r\n', index + 1) ? 2 : 1;
        else if (hasTemplates && quote[0] === '"' && text.startsWith('${', index))
            index = templateEnd(text, index + 2);
    }
    return text.length;
}
function ownerOf(token) {
    return isCode(token, ')') ? token?.parent?.owner : token?.value;
}
function tokenize(text, language) {
    (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_refuseLarger)('it', text.length, _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_LIMITS.manifestSize);
    const tokens = [];
    let parent;
    const add = (kind, start, end, owner) => {
        const token = { kind, value: text.slice(start, end), start, end, parent, owner };
        tokens.push(token);
        return token;
    };
    const read = (index) => {
        const skipped = matchAt(BLANK, text, index) ?? matchAt(language.comment, text, index);
        if (skipped)
            return index + skipped[0].length;
        const [opening, quote = ''] = matchAt(language.quote, text, index) ?? [];
        if (opening) {
            const start = index + opening.length;
            const end = (0,_base_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .refusingDepth */ .hv)(() => stringEnd(text, start, quote, language));
            const isClosed = text.startsWith(quote, end);
            const mark = language.hasTemplates ? quote[0] === '"' && '$' : /[ft]/i.test(opening) && '{';
            add(isClosed && !(mark && text.slice(start, end).includes(mark)) ? 'text' : 'template', start, end);
            return end + (isClosed ? quote.length : 0);
        }
        const word = matchAt(WORD, text, index)?.[0];
        const piece = word ?? matchAt(SIGN, text, index)?.[0] ?? '';
        const end = index + piece.length;
        if (word)
            add('word', index, end);
        else if ('([{'.includes(piece))
            parent = add('sign', index, end, ownerOf(tokens.at(tokens.at(-1)?.kind === 'end' ? -2 : -1)));
        else if (')]}'.includes(piece))
            parent = add('sign', index, end).parent?.parent;
        else if (!LINE_ENDS.includes(piece) && piece !== ';')
            add('sign', index, end);
        else if (!parent || (language.hasTemplates && parent.value === '{'))
            add('end', index, end);
        return end;
    };
    for (let index = 0; index < text.length;)
        index = read(index);
    add('end', text.length, text.length);
    return tokens;
}
function isCode(token, ...values) {
    return (token?.kind === 'word' || token?.kind === 'sign') && values.includes(token.value);
}


/***/ }),

/***/ 36913:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ tomlTree),
/* harmony export */   U: () => (/* binding */ packageTables)
/* harmony export */ });
/* harmony import */ var toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17897);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43316);
/* harmony import */ var _base_syntax_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17460);
/* harmony import */ var _base_toml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94275);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73665);
// src/stamp/syntax/toml.ts







function tableAt(root, path) {
    return path.reduce((parent, key, index) => {
        const present = parent instanceof Map ? parent.get(String(key)) : parent[Number(key)];
        if (present instanceof Map || Array.isArray(present))
            return present;
        const child = typeof path[index + 1] === 'number' ? [] : new Map();
        if (parent instanceof Map)
            parent.set(String(key), child);
        else
            parent.push(child);
        return child;
    }, root);
}
function tomlTree(text, start = 0, end = text.length) {
    (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_refuseLarger)('it', end - start, _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_LIMITS.manifestSize);
    const fill = (root, pairs) => {
        for (const { key, value } of pairs) {
            const path = key.keys.map((part) => (part.type === 'TOMLBare' ? part.name : part.value));
            tableAt(root, path.slice(0, -1)).set(path.at(-1) ?? '', convert(value));
        }
        return root;
    };
    const convert = (node) => {
        if (node.type === 'TOMLInlineTable')
            return fill(new Map(), node.body);
        if (node.type === 'TOMLArray')
            return node.elements.map(convert);
        if (node.kind !== 'string' && node.kind !== 'boolean')
            return undefined;
        const quotes = node.kind === 'boolean' ? 0 : node.multiline ? 3 : 1;
        const span = { start: start + node.range[0] + quotes, end: start + node.range[1] - quotes };
        return { kind: quotes ? 'quoted' : 'boolean', value: String(node.value), ...span };
    };
    try {
        return (0,_base_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .refusingDepth */ .hv)(() => {
            const root = new Map();
            for (const node of (0,toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__/* .parseTOML */ .MD)(text.slice(start, end), { tomlVersion: 'latest' }).body[0].body) {
                if (node.type === 'TOMLKeyValue')
                    fill(root, [node]);
                else
                    fill(tableAt(root, node.resolvedKey), node.body);
            }
            return root;
        });
    }
    catch (error) {
        throw error instanceof toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB ? (0,_base_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .invalid */ .Gq)('TOML', text, start + error.index, error.message) : error;
    }
}
function packageTables(text, isWanted) {
    const tables = [];
    const header = /^[ \t]*\[\[[ \t]*package[ \t]*\]\]/gm;
    for (let start = 0; start < text.length;) {
        const end = header.exec(text)?.index ?? text.length;
        const data = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_unlessRefused)(() => (0,_base_toml_js__WEBPACK_IMPORTED_MODULE_3__/* .parseToml */ .M)('it', text.slice(start, end)));
        const wanted = Array.isArray(data?.package) && data.package.filter(_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_values_isRecord).some(isWanted);
        if (wanted || !data)
            tables.push(...(0,_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .itemsAt */ .Ct)(tomlTree(text, start, end), 'package'));
        start = end;
    }
    return tables;
}


/***/ }),

/***/ 73665:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ textAt),
/* harmony export */   C_: () => (/* binding */ scalarAt),
/* harmony export */   Ct: () => (/* binding */ itemsAt),
/* harmony export */   Ss: () => (/* binding */ treeAt),
/* harmony export */   i1: () => (/* binding */ textsAt),
/* harmony export */   lZ: () => (/* binding */ plainData),
/* harmony export */   ws: () => (/* binding */ entriesAt)
/* harmony export */ });
// src/stamp/syntax/tree.ts
function treeAt(tree, ...keys) {
    return keys.reduce((parent, key) => (parent instanceof Map ? parent.get(key) : undefined), tree);
}
function scalarAt(tree, ...keys) {
    const found = treeAt(tree, ...keys);
    return found instanceof Map || Array.isArray(found) ? undefined : found;
}
function textAt(tree, ...keys) {
    const found = scalarAt(tree, ...keys);
    return found?.kind === 'boolean' ? undefined : found;
}
function entriesAt(tree, ...keys) {
    const found = treeAt(tree, ...keys);
    return found instanceof Map ? [...found] : [];
}
function itemsAt(tree, ...keys) {
    const found = treeAt(tree, ...keys);
    return Array.isArray(found) ? found : found ? [found] : [];
}
function textsAt(tree, ...keys) {
    const found = treeAt(tree, ...keys);
    if (found instanceof Map || Array.isArray(found))
        return [...found.values()].flatMap((child) => textsAt(child));
    return found && found.kind !== 'boolean' ? [found] : [];
}
function plainData(tree) {
    if (tree instanceof Map)
        return Object.fromEntries([...tree].map(([key, child]) => [key, plainData(child)]));
    if (Array.isArray(tree))
        return tree.map(plainData);
    return tree?.kind === 'boolean' ? tree.value === 'true' : tree?.value;
}


/***/ }),

/***/ 53578:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ yamlTree)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33483);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43316);
/* harmony import */ var _base_yaml_parser_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67646);
/* harmony import */ var _base_syntax_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17460);
// src/stamp/syntax/yaml.ts






function yamlTree(text, start = 0, end = text.length) {
    (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_refuseLarger)('it', end - start, _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_LIMITS.manifestSize);
    const source = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_text_withLineFeeds)(text.slice(start, end));
    (0,_base_yaml_parser_js__WEBPACK_IMPORTED_MODULE_2__.refuseDeepYaml)('it', source);
    const options = { schema: 'failsafe', prettyErrors: false, uniqueKeys: false };
    const { contents, errors } = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(source, options);
    const [error] = errors;
    if (error)
        throw (0,_base_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .invalid */ .Gq)('YAML', text, start + error.pos[0], error.message);
    const convert = (node) => {
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(node))
            return node.items.map(convert);
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node)) {
            const map = new Map();
            for (const { key, value } of node.items) {
                if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(key))
                    continue;
                const name = String(key.value);
                if (map.has(name))
                    throw (0,_base_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .invalid */ .Gq)('YAML', text, start + (key.range?.[0] ?? 0), `${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_quote)(name)} is given twice`);
                map.set(name, convert(value));
            }
            return map;
        }
        if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(node) || !node.range || node.range[0] === node.range[1] || node.type?.startsWith('BLOCK'))
            return;
        const quotes = node.type === 'PLAIN' ? 0 : 1;
        const span = { start: start + node.range[0] + quotes, end: start + node.range[1] - quotes };
        return { kind: quotes ? 'quoted' : 'plain', value: String(node.value), ...span };
    };
    return convert(contents);
}


/***/ }),

/***/ 94653:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bj: () => (/* binding */ verbatim),
/* harmony export */   Dy: () => (/* binding */ paddedSemver),
/* harmony export */   O7: () => (/* binding */ asGiven),
/* harmony export */   Zs: () => (/* binding */ stampOf)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _engine_schemes_given_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83758);
// src/stamp/version.ts




function paddedSemver(text) {
    const padded = text.replace(/^(\d+)(\.\d+)?(?=-[a-z])/i, (_, major, minor) => `${major}${minor ?? '.0'}.0`);
    return padded !== text && !(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_tryParse)(text) && (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_tryParse)(padded, 'semver') ? padded : undefined;
}
function withoutV(version) {
    return version.trim().replace(/^v/i, '');
}
function asGiven(text) {
    const padded = paddedSemver(withoutV(text));
    const versioned = (0,_engine_schemes_given_js__WEBPACK_IMPORTED_MODULE_1__/* .givenVersion */ .G)(padded ?? text);
    const given = padded ?? withoutV(text);
    const own = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_tryParse)(given, 'semver')
        ? { semver: given, docker: (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_format_asDockerTag)(given) }
        : { pep440: given, pep440Public: (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_format_publicPart)(given) };
    return { ...versioned, formats: { ...(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_format_formatsOf)(versioned.version), ...own } };
}
function stampOf(versioned, { version, isPublic }) {
    const { semver, pep440 } = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_render_describe_describe)(versioned);
    const shown = (text) => (isPublic ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_format_publicPart)(text) : text);
    const text = version === undefined ? semver : withoutV(version);
    return { semver: shown(semver), pep440: shown(pep440), text: shown(text) };
}
function verbatim(version) {
    return { semver: version, pep440: version, text: version };
}


/***/ }),

/***/ 70016:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ cargoDependencies)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _manifests_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42098);
// src/workspaces/cargo.ts


function patchFor(workspace, source, name) {
    const patches = Object.entries((0,_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .tableAt */ .af)(workspace, 'patch', source) ?? {});
    const [, patch] = patches.find(([key, entry]) => ((0,_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(entry, 'package') ?? key) === name) ?? [];
    return (0,_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(patch, 'path');
}
function cargoDependencies(folder, root, read) {
    const [manifest, workspace] = [read((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, 'Cargo.toml')), read((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, 'Cargo.toml'))];
    const shared = (0,_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .tableAt */ .af)(workspace, 'workspace', 'dependencies');
    const sections = [manifest, ...Object.values((0,_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .tableAt */ .af)(manifest, 'target') ?? {})];
    return sections
        .flatMap((section) => Object.entries((0,_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .tableAt */ .af)(section) ?? {}))
        .filter(([kind]) => /^((dev|build)[-_])?dependencies$/.test(kind))
        .flatMap(([kind, table]) => Object.entries((0,_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .tableAt */ .af)(table) ?? {}).map(([key, own]) => {
        const isShared = (0,_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .tableAt */ .af)(own)?.workspace === true;
        const given = isShared ? shared?.[key] : own;
        const entry = typeof given === 'string' ? { version: given } : (0,_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .tableAt */ .af)(given);
        const [name, path] = [(0,_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(entry, 'package') ?? key, (0,_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(entry, 'path')];
        const source = (0,_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(entry, 'git') ?? (0,_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(entry, 'registry') ?? 'crates-io';
        const patch = path === undefined ? patchFor(workspace, source, name) : undefined;
        return {
            name,
            folder: path === undefined ? patch && (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(root, patch) : (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(isShared ? root : folder, path),
            isPatched: patch !== undefined,
            version: (0,_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(entry, 'version'),
            isForDevelopment: kind.startsWith('dev'),
            entry: isShared ? { file: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, 'Cargo.toml'), keys: ['workspace', 'dependencies', key] } : undefined,
        };
    }));
}


/***/ }),

/***/ 92742:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hh: () => (/* binding */ catalogOf),
/* harmony export */   Mt: () => (/* binding */ catalogPlaces),
/* harmony export */   r5: () => (/* binding */ catalogTables)
/* harmony export */ });
// src/workspaces/catalogs.ts
const HOLDERS = [
    { file: 'pnpm-workspace.yaml', keys: [] },
    { file: '.yarnrc.yml', keys: [] },
    { file: 'package.json', keys: ['workspaces'] },
    { file: 'package.json', keys: [] },
];
function catalogOf(range) {
    return range.startsWith('catalog:') ? range.slice('catalog:'.length).trim() || 'default' : undefined;
}
function catalogTables(catalog) {
    return [...(catalog === 'default' ? [['catalog']] : []), ['catalogs', catalog]];
}
function catalogPlaces(catalog, name) {
    const tables = catalogTables(catalog);
    return HOLDERS.flatMap(({ file, keys }) => tables.map((table) => ({ file, keys: [...keys, ...table, name] })));
}


/***/ }),

/***/ 42098:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ textAt),
/* harmony export */   Cu: () => (/* binding */ OTHER_MANIFESTS),
/* harmony export */   RK: () => (/* binding */ hatchBuildHooks),
/* harmony export */   Rr: () => (/* binding */ MANIFEST_NAMES),
/* harmony export */   SW: () => (/* binding */ DEPENDENCY_KINDS),
/* harmony export */   TS: () => (/* binding */ VERSION_FILES),
/* harmony export */   V4: () => (/* binding */ MANIFESTS),
/* harmony export */   Yh: () => (/* binding */ isManifest),
/* harmony export */   af: () => (/* binding */ tableAt),
/* harmony export */   fK: () => (/* binding */ valueAt),
/* harmony export */   oe: () => (/* binding */ DISCOVERED_MANIFESTS),
/* harmony export */   tK: () => (/* binding */ normalName)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/workspaces/manifests.ts

const MANIFEST_NAMES = { npm: 'package.json', cargo: 'Cargo.toml', uv: 'pyproject.toml' };
const MANIFESTS = [...Object.values(MANIFEST_NAMES), 'Chart.yaml'];
const DISCOVERED_MANIFESTS = [...Object.values(MANIFEST_NAMES), 'go.mod', 'pom.xml'];
const BUILD_FILES = ['pom.xml', 'build.gradle', 'build.gradle.kts', 'setup.py', 'setup.cfg', 'pubspec.yaml'];
const OTHER_MANIFESTS = [
    ...BUILD_FILES,
    '*.{cs,fs,vb}proj',
    'gradle.properties',
    'Directory.Build.props',
    'src/Directory.Build.props',
    'CITATION.cff',
];
function isManifest(name) {
    return [...MANIFESTS, ...BUILD_FILES, 'go.mod'].includes(name) || /\.(cs|fs|vb)proj$/.test(name);
}
const DEPENDENCY_KINDS = ['dependencies', 'optionalDependencies', 'peerDependencies', 'devDependencies'];
const VERSION_FILES = ['VERSION', 'VERSION.txt', 'version.txt'];
function valueAt(value, ...keys) {
    return keys.reduce((table, key) => ((0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_isRecord)(table) ? table[key] : undefined), value);
}
function tableAt(value, ...keys) {
    const found = valueAt(value, ...keys);
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_isRecord)(found) ? found : undefined;
}
function textAt(value, ...keys) {
    const found = valueAt(value, ...keys);
    return typeof found === 'string' ? found : undefined;
}
function normalName(name) {
    return name.toLowerCase().replace(/[-_.]+/g, '-');
}
function hatchBuildHooks(pyproject, name) {
    const build = tableAt(pyproject, 'tool', 'hatch', 'build');
    const targets = Object.values(tableAt(build, 'targets') ?? {});
    return [build, ...targets].map((table) => tableAt(table, 'hooks', name)).filter((hook) => hook !== undefined);
}


/***/ }),

/***/ 96443:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ memberFolders)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43316);
/* harmony import */ var _base_find_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95754);
/* harmony import */ var _base_patterns_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4269);
/* harmony import */ var _cargo_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70016);
/* harmony import */ var _manifests_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(42098);
// src/workspaces/members.ts










const NEVER_MEMBERS = ['**/node_modules/**', '**/bower_components/**', '**/.git/**', '**/.venv/**'];
function listIn(file, key, value) {
    return value === undefined || value === null ? [] : (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_values_asTexts)(`${key} in ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_quote)(file)}`, value);
}
function tidy(pattern) {
    const path = pattern.trim().replaceAll('\\', '/');
    return path.replace(/^(\.\/+)+|\/+$/g, '') || '.';
}
function expand(root, patterns, ecosystem) {
    const manifests = patterns.map((pattern) => tidy(`${tidy(pattern)}/${_manifests_js__WEBPACK_IMPORTED_MODULE_6__/* .MANIFEST_NAMES */ .Rr[ecosystem]}`));
    const options = { dot: ecosystem !== 'npm', skip: NEVER_MEMBERS };
    const plain = manifests.filter((manifest) => !(0,_base_find_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isPattern */ .P)(manifest) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, manifest)));
    return [...plain, ...(0,_base_find_files_js__WEBPACK_IMPORTED_MODULE_3__/* .findFiles */ .l)(root, manifests.filter(_base_find_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isPattern */ .P), options)].map((file) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, file, '..'));
}
function without(root, folders, patterns) {
    const exclusions = patterns.map((pattern) => (0,_base_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .patternMatcher */ .l)(tidy(pattern)));
    return folders.filter((folder) => folder === root || !exclusions.some((excludes) => excludes((0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_paths_pathFrom)(root, folder))));
}
function npmMembers(root, read) {
    const [pnpmFile, npmFile] = [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, 'pnpm-workspace.yaml'), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, 'package.json')];
    const ofPnpm = read(pnpmFile)?.packages;
    const declared = ofPnpm ?? read(npmFile)?.workspaces;
    if (declared === undefined)
        return undefined;
    const patterns = ofPnpm
        ? listIn(pnpmFile, 'packages', ofPnpm)
        : listIn(npmFile, 'workspaces', (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_values_isRecord)(declared) ? declared.packages : declared);
    const isNegated = (pattern) => pattern.startsWith('!');
    const negated = patterns.filter(isNegated).map((pattern) => pattern.slice(1));
    const included = patterns.filter((pattern) => !isNegated(pattern));
    const takenBack = ofPnpm ? [] : patterns.slice(patterns.findLastIndex(isNegated) + 1 || patterns.length);
    return [...without(root, expand(root, included, 'npm'), negated), ...expand(root, takenBack, 'npm')];
}
function cargoMembers(root, read) {
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, 'Cargo.toml');
    const manifest = read(file);
    const workspace = (0,_manifests_js__WEBPACK_IMPORTED_MODULE_6__/* .tableAt */ .af)(manifest, 'workspace');
    if (!workspace)
        return undefined;
    const patterns = listIn(file, 'workspace.members', workspace.members);
    const excluded = listIn(file, 'workspace.exclude', workspace.exclude).map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, path));
    const missing = patterns.find((pattern) => !/[*?[]/.test(pattern) && !read((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, pattern, 'Cargo.toml')));
    if (missing !== undefined) {
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_ZervError(`The member ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_quote)(missing)} of the workspace in ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_quote)(file)} has no Cargo.toml. Correct workspace.members, or check out its folder.`);
    }
    const named = new Set(patterns.map((pattern) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, pattern)));
    const isAllowed = (folder) => named.has(folder) || !excluded.some((path) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_paths_contains)(path, folder));
    const members = new Set([...(manifest?.package ? [root] : []), ...expand(root, patterns, 'cargo').filter(isAllowed)]);
    for (const member of members) {
        for (const { folder, isPatched } of (0,_cargo_js__WEBPACK_IMPORTED_MODULE_5__/* .cargoDependencies */ .k)(member, root, read)) {
            if (folder === undefined || isPatched)
                continue;
            if ((0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_paths_contains)(root, folder) && isAllowed(folder) && read((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'Cargo.toml')))
                members.add(folder);
        }
    }
    return [...members].filter((folder) => read((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'Cargo.toml'))?.package);
}
function uvMembers(root, read) {
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, 'pyproject.toml');
    const manifest = read(file);
    const workspace = (0,_manifests_js__WEBPACK_IMPORTED_MODULE_6__/* .tableAt */ .af)(manifest, 'tool', 'uv', 'workspace');
    if (!workspace)
        return undefined;
    const matched = expand(root, listIn(file, 'tool.uv.workspace.members', workspace.members), 'uv');
    const members = without(root, matched, listIn(file, 'tool.uv.workspace.exclude', workspace.exclude));
    return [root, ...members].filter((folder) => {
        const own = read((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'pyproject.toml'));
        return own?.project && (0,_manifests_js__WEBPACK_IMPORTED_MODULE_6__/* .tableAt */ .af)(own, 'tool', 'uv')?.managed !== false;
    });
}
function allowsNesting(root, read) {
    const manager = (0,_manifests_js__WEBPACK_IMPORTED_MODULE_6__/* .textAt */ .$6)(read((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, 'package.json')), 'packageManager');
    if (manager !== undefined)
        return /^yarn@(?!1\.)/.test(manager);
    const has = (name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, name));
    return (has('.yarnrc.yml') || !['pnpm-workspace.yaml', 'package-lock.json', 'yarn.lock', 'bun.lock', 'bun.lockb'].some(has));
}
function nestedNpmMembers(root, read) {
    const direct = npmMembers(root, read);
    if (!direct || !allowsNesting(root, read))
        return direct;
    const inner = (folder) => read((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'package.json'))?.workspaces ? (npmMembers(folder, read) ?? []) : [];
    return [...(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_maps_reachable)(direct, inner)];
}
const READERS = { npm: nestedNpmMembers, cargo: cargoMembers, uv: uvMembers };
function memberFolders(ecosystem, root, read) {
    const folders = READERS[ecosystem]((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root), read);
    return folders && [...new Set(folders)].sort();
}


/***/ }),

/***/ 9584:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ar: () => (/* binding */ pomPath),
/* harmony export */   LV: () => (/* binding */ inAnyProfile),
/* harmony export */   nu: () => (/* binding */ modulePaths)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_xml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29254);
// src/workspaces/pom.ts


function inAnyProfile(project, ...names) {
    return [project, ...(0,_base_xml_js__WEBPACK_IMPORTED_MODULE_1__/* .elementsAt */ .Z0)(project, 'profiles', 'profile')].flatMap((each) => (0,_base_xml_js__WEBPACK_IMPORTED_MODULE_1__/* .elementsAt */ .Z0)(each, ...names));
}
function pomPath(folder, given) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, given);
    return path.endsWith('.xml') ? path : (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(path, 'pom.xml');
}
function modulePaths(project, folder) {
    const modules = [
        ...inAnyProfile(project, 'modules', 'module'),
        ...inAnyProfile(project, 'subprojects', 'subproject'),
    ];
    return modules.flatMap(({ value }) => (value ? [pomPath(folder, value)] : []));
}


/***/ }),

/***/ 12676:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FU: () => (/* binding */ cargoAdmits),
/* harmony export */   ms: () => (/* binding */ npmAdmits),
/* harmony export */   wK: () => (/* binding */ isPlaceholder)
/* harmony export */ });
/* harmony import */ var semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17871);
// src/workspaces/ranges.ts

function isPlaceholder(version) {
    return !/[1-9]/.test(version);
}
function npmAdmits(requirement, version) {
    return /^\*?$/.test(requirement.trim()) || semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0__(version, requirement, { loose: true });
}
function cargoAdmits(requirement, version) {
    const parts = requirement.split(',').map((part) => part.trim().replace(/^(?=\d[^*]*$)/, '^'));
    return semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_0__(version, parts.join(' '));
}


/***/ })

};
;