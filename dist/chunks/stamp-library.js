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

/***/ 61763:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ diffLines)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
// src/stamp/edit/diff.ts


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

/***/ 81194:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runStamp: () => (/* binding */ runStamp)
/* harmony export */ });
/* harmony import */ var _packages_entry_points_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69343);
/* harmony import */ var _edit_diff_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61763);
/* harmony import */ var _request_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50432);
/* harmony import */ var _stamp_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16326);
/* harmony import */ var _write_write_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67952);
// src/stamp/library.ts





async function plan(options, host) {
    if (!options.packages) {
        const { version, changes } = await (0,_stamp_js__WEBPACK_IMPORTED_MODULE_3__/* .planStamp */ .lW)((0,_request_js__WEBPACK_IMPORTED_MODULE_2__/* .requestOf */ .f)(options), host);
        return { version, packages: {}, changes };
    }
    const { planPackages } = await Promise.all(/* import() */[__webpack_require__.e(3676), __webpack_require__.e(4846), __webpack_require__.e(2571)]).then(__webpack_require__.bind(__webpack_require__, 75489));
    const { packages, changes } = await planPackages((0,_request_js__WEBPACK_IMPORTED_MODULE_2__/* .requestOf */ .f)(options), options, host);
    return {
        version: (0,_packages_entry_points_js__WEBPACK_IMPORTED_MODULE_0__/* .namesOne */ .B6)(options) ? packages[0]?.version : undefined,
        packages: Object.fromEntries(packages.map(({ name, version }) => [name, version])),
        changes,
    };
}
async function runStamp({ package: one, ...options }, host) {
    const packages = one === undefined ? options.packages : [...(options.packages ?? []), one];
    const { changes, ...versions } = await plan({ ...options, packages }, host);
    if (!options.dryRun)
        await (0,_write_write_js__WEBPACK_IMPORTED_MODULE_4__/* .write */ .M9)(changes);
    return { ...versions, files: changes.map(({ name }) => name), diff: changes.flatMap(_edit_diff_js__WEBPACK_IMPORTED_MODULE_1__/* .diffLines */ .P).join('\n') };
}


/***/ }),

/***/ 50432:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ requestOf)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
// src/stamp/request.ts


function requestOf(options) {
    return {
        directory: options.directory ?? '.',
        files: options.files ?? [],
        version: options.version,
        isPublic: options.public ?? false,
        appVersion: options.appVersion ?? false,
        fetch: options.fetch,
        tagChoice: options,
        scheme: async () => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_schemes_flow_flowScheme)(await (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_config_withConfig)({ ...options, source: 'git' }, 'flow')),
    };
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


/***/ })

};
;