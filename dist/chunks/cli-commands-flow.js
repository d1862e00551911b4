"use strict";
exports.id = 155;
exports.ids = [155];
exports.modules = {

/***/ 50155:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   "default": () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
/* harmony import */ var _packages_entry_points_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69343);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67560);
// src/cli/commands/flow.ts


/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = ({
    examples: [
        'zerv flow',
        'zerv flow --output-format pep440 --explain',
        'zerv flow --package api',
        'zerv flow --tag-prefix api/ --include-path packages/api',
        "zerv flow --output-template 'app:{{ semver_obj.docker }}'",
    ],
    run: async (flags, host) => (0,_report_js__WEBPACK_IMPORTED_MODULE_1__/* .report */ .z8)(await (0,_packages_entry_points_js__WEBPACK_IMPORTED_MODULE_0__/* .runFlow */ .c)(flags, host)),
});


/***/ }),

/***/ 69343:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B6: () => (/* binding */ namesOne),
/* harmony export */   C3: () => (/* binding */ withProject),
/* harmony export */   CC: () => (/* binding */ runManual),
/* harmony export */   PI: () => (/* binding */ runNext),
/* harmony export */   c: () => (/* binding */ runFlow),
/* harmony export */   m3: () => (/* binding */ configFor)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/packages/entry-points.ts



async function runFlow(given, host) {
    return given.package === undefined
        ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_pipeline_runFlow)(given, host)
        : (await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(9970), __webpack_require__.e(1804), __webpack_require__.e(3676), __webpack_require__.e(4846), __webpack_require__.e(7752)]).then(__webpack_require__.bind(__webpack_require__, 72726))).packageFlow(given, host);
}
async function runManual(given, host) {
    return given.package === undefined
        ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_pipeline_runManual)(given, host)
        : (await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(9970), __webpack_require__.e(1804), __webpack_require__.e(3676), __webpack_require__.e(4846), __webpack_require__.e(7752)]).then(__webpack_require__.bind(__webpack_require__, 72726))).packageManual(given, host);
}
function namesAny(options) {
    return options.package !== undefined || options.packages !== undefined;
}
async function configFor(given, ...tables) {
    return namesAny(given)
        ? (await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(9970), __webpack_require__.e(1804), __webpack_require__.e(3676), __webpack_require__.e(4846), __webpack_require__.e(6394)]).then(__webpack_require__.bind(__webpack_require__, 64846))).withPackageConfig(given, ...tables)
        : (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_config_withConfig)(given, ...tables);
}
async function withProject(options, host, use) {
    if (options.configFile === undefined)
        (await __webpack_require__.e(/* import() */ 6940).then(__webpack_require__.bind(__webpack_require__, 16940))).warnOfOtherTools(options.directory, host.log);
    if (namesAny(options))
        return (await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(9970), __webpack_require__.e(1804), __webpack_require__.e(3676), __webpack_require__.e(4846), __webpack_require__.e(7752)]).then(__webpack_require__.bind(__webpack_require__, 72726))).withPackages(options, host, use);
    const { wholeRepository } = await __webpack_require__.e(/* import() */ 2130).then(__webpack_require__.bind(__webpack_require__, 72130));
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_read_workspace_withWorkspace)(options, host, (workspace) => use(wholeRepository(workspace, options, host)));
}
async function runNext(given, host) {
    const options = await configFor({ ...given, ignoreUntracked: true }, 'flow', 'release');
    const { nextIn } = await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(6843), __webpack_require__.e(6225), __webpack_require__.e(5682)]).then(__webpack_require__.bind(__webpack_require__, 54982));
    return withProject(options, { ...host, remoteDecides: true }, nextIn);
}
function namesOne({ packages = [] }) {
    return packages.length === 1 && !/^all$|\*/.test(packages[0] ?? '');
}


/***/ })

};
;