"use strict";
exports.id = 9870;
exports.ids = [9870];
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

/***/ 19870:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   assetKey: () => (/* binding */ assetKey),
/* harmony export */   findAssets: () => (/* binding */ findAssets)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43316);
/* harmony import */ var _base_find_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95754);
// src/release/publish/assets.ts




const LARGEST_SIZE = 2 ** 31 - 1;
const MOST_ASSETS = 1000;
function assetKey(name) {
    const parts = name
        .normalize('NFKD')
        .replace(/\p{M}/gu, '')
        .toLowerCase()
        .split(/[^\w-]+/);
    return parts.filter(Boolean).join('.');
}
function matchesOf(pattern, directory, exclusions) {
    const found = (0,_base_find_files_js__WEBPACK_IMPORTED_MODULE_3__/* .findFiles */ .l)(directory, [pattern, ...exclusions], { dot: false });
    if (found.length)
        return found;
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_ZervError(`The asset ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_quote)(pattern)} matches no file in ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_quote)(directory)}. Build it before this step, or fix the pattern; for a folder's files, end it in /*.`);
}
function findAssets(patterns, directory) {
    const exclusions = patterns.filter((pattern) => pattern.startsWith('!'));
    const paths = patterns.flatMap((pattern) => pattern.startsWith('!') ? [] : matchesOf(pattern, directory, exclusions));
    const assets = new Map();
    for (const path of new Set(paths)) {
        const asset = { name: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path), path, size: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).size };
        const shown = (file) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_quote)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(directory, file));
        const twin = assets.get(assetKey(asset.name));
        if (twin) {
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_ZervError(`The assets ${shown(twin.path)} and ${shown(path)} would get the same name. Rename one.`);
        }
        if (!asset.size || asset.size > LARGEST_SIZE) {
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_ZervError(`The asset ${shown(path)} has ${asset.size} bytes, and GitHub takes from 1 byte to under 2 GiB. Leave it out.`);
        }
        assets.set(assetKey(asset.name), asset);
    }
    if (assets.size > MOST_ASSETS) {
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_ZervError(`There are ${assets.size} assets, and a release takes ${MOST_ASSETS}. Put them in an archive.`);
    }
    return [...assets.values()];
}


/***/ })

};
;