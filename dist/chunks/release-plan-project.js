"use strict";
exports.id = 2130;
exports.ids = [2130];
exports.modules = {

/***/ 72130:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ firstOrThrow),
/* harmony export */   a: () => (/* binding */ forEachPart),
/* harmony export */   wholeRepository: () => (/* binding */ wholeRepository)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/release/plan/project.ts





function wholeRepository(workspace, options, host) {
    const goPrefix = /^(?:(.*)\/)?v?$/.exec(options.tagPrefix ?? '');
    const goFolder = goPrefix ? (goPrefix[1] ?? '') : undefined;
    const parts = [{ name: '', folder: '', dependsOn: [], requires: [], isReleased: true, goFolder }];
    const view = { workspace, options, host };
    const version = async () => (await (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_schemes_flow_flowScheme)(options)).apply((0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_read_reading_readingOf)(await (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_read_repository_flowStateOf)(workspace, options, host), options, host));
    return {
        ...view,
        all: parts,
        selected: parts,
        view: () => view,
        versionsOf: async ({ length }) => new Map(length ? [['', await version()]] : []),
    };
}
const MOST_ERRORS = 10;
async function forEachPart({ selected }, parts, work) {
    const results = await Promise.allSettled(parts.map(async (part) => work(part)));
    const failed = new Map();
    for (const [index, result] of results.entries()) {
        if (result.status === 'fulfilled')
            continue;
        const error = result.reason;
        if (!(error instanceof _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError) || Math.max(parts.length, selected.length) < 2)
            throw error;
        (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_maps_append)(failed, error.message, parts[index]?.name ?? '');
    }
    if (!failed.size)
        return results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));
    const told = [...failed]
        .slice(0, MOST_ERRORS)
        .map(([message, names]) => `In the package${names.length > 1 ? 's' : ''} ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_listNames)(names)}: ${message}`);
    const others = [...failed.values()].slice(MOST_ERRORS).flat();
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError([...told, ...(others.length ? [`These fail too: ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_listNames)(others)}.`] : [])].join(' '));
}
function firstOrThrow([result]) {
    if (result === undefined)
        throw new Error('No package was selected.');
    return result;
}


/***/ })

};
;