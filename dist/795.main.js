"use strict";
exports.id = 795;
exports.ids = [795];
exports.modules = {

/***/ 3795:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseYamlOrJson: () => (/* binding */ parseYamlOrJson)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5791);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1476);


/** Reads JSON at once, and loads the YAML parser only for text that is not JSON. Every YAML scalar stays text. */
async function parseYamlOrJson(what, text) {
    (0,_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .refuseLarger */ .MO)(what, text.length, _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.documentSize);
    const source = text.replace(/^\uFEFF/, '');
    let value;
    try {
        value = JSON.parse(source);
    }
    catch {
        value = await parseYaml(what, source);
    }
    (0,_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .refuseDeeper */ .I$)(what, value);
    return value;
}
async function parseYaml(what, source) {
    const [{ parse, YAMLParseError }, { withinTimeLimit }] = await Promise.all([
        __webpack_require__.e(/* import() */ 815).then(__webpack_require__.t.bind(__webpack_require__, 8815, 19)),
        __webpack_require__.e(/* import() */ 523).then(__webpack_require__.bind(__webpack_require__, 523)),
    ]);
    return withinTimeLimit(what, () => {
        try {
            // The failsafe schema keeps `1.10` and `no` as they were typed.
            return parse(source, { schema: 'failsafe', customTags: ['null'], prettyErrors: false, logLevel: 'error' });
        }
        catch (error) {
            if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) === 'RESOURCE_EXHAUSTION')
                throw (0,_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .tooDeep */ .DI)(what);
            const where = error instanceof YAMLParseError ? ` at ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .position */ .G1)(source, error.pos[0])}` : '';
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ZervError */ .a$(`${what} is neither YAML nor JSON${where}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}. Put values that hold {, *, : or # in quotes.`);
        }
    });
}


/***/ })

};
;