"use strict";
exports.id = 1194;
exports.ids = [1194];
exports.modules = {

/***/ 75351:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ dunamaiScheme),
/* harmony export */   m: () => (/* binding */ versionedAs)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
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
            rejectedTags: () => unmatched.map((name) => ({ tag: name, reason: 'does not match the pattern' })),
        },
    };
}
function dunamaiScheme(vcs, options, branch) {
    return {
        read: (host) => (0,_read_dunamai_js__WEBPACK_IMPORTED_MODULE_3__.readDunamai)(vcs, options, host),
        apply: (reading) => {
            const parts = { ...reading.parts, branch: branch ?? reading.parts.branch };
            const versioned = versionedAs((0,_dunamai_serialize_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(parts, options), { ...reading, parts });
            return Promise.resolve({ ...versioned, formats: inEachStyle(parts, options, (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_format_formatsOf)(versioned.version)) });
        },
    };
}


/***/ }),

/***/ 33103:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ checkNoPackage)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/stamp/find/whole-repository.ts



async function checkNoPackage(context, chosen, given) {
    if (given.tagPrefix !== undefined || given.tagVersion !== undefined || given.includePaths?.length)
        return;
    const directory = context.sources.root;
    const root = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.vcs_git_repository_findRepository)(directory)?.root;
    if (root === undefined)
        return;
    const options = await (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_config_withConfig)({ directory, configFile: given.configFile }, 'flow');
    if (!options.discoverPackages?.length && !options.packageTables)
        return;
    const [{ declaredPackages }, { PackageDirectories }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(3676), __webpack_require__.e(3174)]).then(__webpack_require__.bind(__webpack_require__, 3174)),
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

/***/ 81194:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runStamp: () => (/* binding */ runStamp)
/* harmony export */ });
/* harmony import */ var _packages_entry_points_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69343);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6032);
/* harmony import */ var _stamp_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16326);
/* harmony import */ var _write_write_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67952);
// src/stamp/library.ts




async function plan(options, host) {
    if (!options.packages)
        return { ...(await (0,_stamp_js__WEBPACK_IMPORTED_MODULE_2__/* .planStamp */ .lW)((0,_stamp_js__WEBPACK_IMPORTED_MODULE_2__/* .requestOf */ .fo)(options), host)), packages: [] };
    const planned = await (await Promise.all(/* import() */[__webpack_require__.e(3676), __webpack_require__.e(4846), __webpack_require__.e(2571)]).then(__webpack_require__.bind(__webpack_require__, 75489))).planPackages((0,_stamp_js__WEBPACK_IMPORTED_MODULE_2__/* .requestOf */ .fo)(options), options, host);
    return { ...planned, version: (0,_packages_entry_points_js__WEBPACK_IMPORTED_MODULE_0__/* .namesOne */ .B6)(options) ? planned.packages[0]?.version : undefined };
}
async function runStamp({ package: one, ...options }, host) {
    const named = one === undefined ? options.packages : [...(options.packages ?? []), one];
    const { version, packages, changes } = await plan({ ...options, packages: named }, host);
    if (!options.dryRun)
        await (0,_write_write_js__WEBPACK_IMPORTED_MODULE_3__/* .write */ .M9)(changes);
    return {
        version,
        packages: Object.fromEntries(packages.map((each) => [each.name, each.version])),
        files: changes.map(({ name }) => name),
        diff: changes.flatMap(_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .diffLines */ .Pp).join('\n'),
    };
}


/***/ }),

/***/ 16326:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fo: () => (/* binding */ requestOf),
/* harmony export */   lW: () => (/* binding */ planStamp),
/* harmony export */   n$: () => (/* binding */ switches)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43316);
/* harmony import */ var _engine_schemes_dunamai_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75351);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6032);
/* harmony import */ var _find_choose_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7096);
/* harmony import */ var _find_unstamped_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(62962);
/* harmony import */ var _find_whole_repository_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(33103);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(68126);
/* harmony import */ var _formats_index_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(47830);
/* harmony import */ var _poetry_config_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(59801);
/* harmony import */ var _poetry_plugin_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(67640);
/* harmony import */ var _poetry_pyproject_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(67335);
/* harmony import */ var _replay_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(41090);
/* harmony import */ var _sources_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(54031);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(94653);
// src/stamp/stamp.ts




















function requestOf(options) {
    return {
        directory: options.directory ?? '.',
        files: options.files ?? [],
        version: options.version,
        isPublic: options.public ?? false,
        appVersion: options.appVersion ?? false,
        fetch: options.fetch,
        tagChoice: options,
        scheme: async () => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.engine_schemes_flow_flowScheme)(await (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.engine_config_withConfig)({ ...options, source: 'git' }, 'flow')),
    };
}
function switches(folders, { isTemporary }) {
    return isTemporary ? folders.map((folder) => ({ path: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, 'pyproject.toml'), edit: _poetry_pyproject_js__WEBPACK_IMPORTED_MODULE_11__/* .switchedOff */ .dw })) : [];
}
function switchesFor(root, chosen, request) {
    const named = chosen.flatMap(({ file }) => (file.basename === 'pyproject.toml' ? [file.folder] : []));
    return switches([...new Set([root, ...named])], request);
}
async function planPlain(request, context, host) {
    const { root } = context.sources;
    const chosen = request.files.length ? (0,_find_choose_js__WEBPACK_IMPORTED_MODULE_4__/* .namedFiles */ .VI)(request.files, context) : (0,_find_choose_js__WEBPACK_IMPORTED_MODULE_4__/* .foundFiles */ .UE)(root, context);
    const isWrapped = request.isTemporary && (0,_poetry_pyproject_js__WEBPACK_IMPORTED_MODULE_11__/* .wrappedBackend */ .c2)((0,_poetry_pyproject_js__WEBPACK_IMPORTED_MODULE_11__/* .readPyproject */ .x7)(root, 'zerv_action') ?? {}) !== undefined;
    if (!chosen.length && !isWrapped)
        throw (0,_find_unstamped_js__WEBPACK_IMPORTED_MODULE_5__/* .nothingFound */ .Sb)([root], context);
    const work = { context, chosen, targets: switchesFor(root, chosen, request) };
    if (request.version === undefined && request.tagChoice)
        await (0,_find_whole_repository_js__WEBPACK_IMPORTED_MODULE_6__/* .checkNoPackage */ .c)(context, chosen, request.tagChoice);
    const compute = async (dirt) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.engine_pipeline_runScheme)(await request.scheme(), { ...host, filterDirty: dirt });
    const versioned = request.version === undefined
        ? await (0,_replay_js__WEBPACK_IMPORTED_MODULE_12__/* .despiteEarlierStamps */ .p)(work, compute, (result) => [(0,_version_js__WEBPACK_IMPORTED_MODULE_14__/* .stampOf */ .Zs)(result, request)])
        : (0,_version_js__WEBPACK_IMPORTED_MODULE_14__/* .asGiven */ .O7)(request.version);
    const stamp = (0,_version_js__WEBPACK_IMPORTED_MODULE_14__/* .stampOf */ .Zs)(versioned, request);
    const changes = (0,_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .changesFor */ .z7)(work, new Map([[root, stamp]]));
    if (!changes.length)
        throw (0,_find_unstamped_js__WEBPACK_IMPORTED_MODULE_5__/* .nothingFound */ .Sb)([root], context);
    return { root, version: stamp.semver, versioned: () => versioned, changes, env: {} };
}
async function planWithPlugin(plugin, request, context, host) {
    const { root } = context.sources;
    const named = (0,_find_choose_js__WEBPACK_IMPORTED_MODULE_4__/* .namedFiles */ .VI)(request.files, context);
    const manifest = context.sources.get('uv.lock') && context.sources.get('pyproject.toml');
    const chosen = [...named, ...(0,_formats_index_js__WEBPACK_IMPORTED_MODULE_8__/* .withVersion */ .$2)(manifest ? [manifest] : [], context)];
    const work = { context, chosen, targets: [...plugin.targets(), ...switchesFor(root, chosen, request)] };
    const given = request.version === undefined ? undefined : (0,_version_js__WEBPACK_IMPORTED_MODULE_14__/* .stampOf */ .Zs)((0,_version_js__WEBPACK_IMPORTED_MODULE_14__/* .asGiven */ .O7)(request.version), request);
    const fixed = given && ((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.version_parse_tryParse)(given.text, 'pep440') ? given.text : given.pep440);
    const { text: version, reading } = await plugin.version({ ...request, version: fixed }, host, (0,_replay_js__WEBPACK_IMPORTED_MODULE_12__/* .earlierStamps */ .F)(work));
    const versioned = () => ({
        ...(0,_engine_schemes_dunamai_js__WEBPACK_IMPORTED_MODULE_2__/* .versionedAs */ .m)(version, reading),
        formats: given && (0,_version_js__WEBPACK_IMPORTED_MODULE_14__/* .asGiven */ .O7)(given.text).formats,
    });
    const semver = given?.semver ?? (named.length ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.engine_render_describe_describe)(versioned()).semver : version);
    const changes = (0,_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .changesFor */ .z7)(work, new Map([[root, { semver, pep440: version, text: given?.text ?? semver }]]));
    if (!changes.length)
        throw (0,_find_unstamped_js__WEBPACK_IMPORTED_MODULE_5__/* .nothingFound */ .Sb)([root], context);
    return { root, version, versioned, changes, env: { [_poetry_plugin_js__WEBPACK_IMPORTED_MODULE_10__/* .BYPASS */ .N]: version } };
}
function planStamp(request, host) {
    const sources = new _sources_js__WEBPACK_IMPORTED_MODULE_13__/* .Sources */ .j((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_paths_realDirectory)(request.directory));
    const context = (0,_format_js__WEBPACK_IMPORTED_MODULE_7__/* .contextFor */ .BT)(sources, host.log, { appVersion: request.appVersion });
    const config = (0,_poetry_config_js__WEBPACK_IMPORTED_MODULE_9__/* .readPoetryConfig */ .w)(sources.root);
    return config
        ? planWithPlugin(new _poetry_plugin_js__WEBPACK_IMPORTED_MODULE_10__/* .Plugin */ .k(config, sources), request, context, host)
        : planPlain(request, context, host);
}


/***/ })

};
;