"use strict";
exports.id = 5008;
exports.ids = [5008];
exports.modules = {

/***/ 85008:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   refuseDeepYaml: () => (/* binding */ refuseDeepYaml)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33483);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(911);
// src/base/yaml-depth.ts


const DEEPEST = _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_LIMITS.nesting + 2;
function refuseDeepYaml(what, source) {
    const parser = new yaml__WEBPACK_IMPORTED_MODULE_0__.Parser();
    for (const lexeme of new yaml__WEBPACK_IMPORTED_MODULE_0__.Lexer().lex(source)) {
        Array.from(parser.next(lexeme));
        if (parser.stack.length > DEEPEST)
            throw (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_tooDeep)(what);
    }
}


/***/ })

};
;