"use strict";
exports.id = 8208;
exports.ids = [8208];
exports.modules = {

/***/ 18208:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseYamlOrJson: () => (/* binding */ parseYamlOrJson)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
// src/base/yaml.ts



async function parseYamlOrJson(what, text) {
    (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_refuseLarger)(what, text.length, _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_LIMITS.documentSize);
    const source = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_text_withLineFeeds)(text.replace(/^\uFEFF/, ''));
    let value;
    try {
        value = JSON.parse(source);
    }
    catch {
        value = await parseYaml(what, source);
    }
    (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_refuseDeeper)(what, value);
    return value;
}
async function parseYaml(what, source) {
    const [{ parse, YAMLParseError }, { withinTimeLimit }, { refuseDeepYaml }] = await Promise.all([
        __webpack_require__.e(/* import() */ 3483).then(__webpack_require__.t.bind(__webpack_require__, 33483, 19)),
        __webpack_require__.e(/* import() */ 1952).then(__webpack_require__.bind(__webpack_require__, 11952)),
        Promise.all(/* import() */[__webpack_require__.e(3483), __webpack_require__.e(5008)]).then(__webpack_require__.bind(__webpack_require__, 85008)),
    ]);
    refuseDeepYaml(what, source);
    return withinTimeLimit(what, () => {
        try {
            return parse(source, { schema: 'failsafe', customTags: ['null'], prettyErrors: false, logLevel: 'error' });
        }
        catch (error) {
            const where = error instanceof YAMLParseError ? ` at ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_position)(source, error.pos[0])}` : '';
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${what} is neither YAML nor JSON${where}: ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_messageOf)(error)}. Put values that hold {, *, : or # in quotes.`);
        }
    });
}


/***/ })

};
;