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
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/base/yaml.ts


async function parseYamlOrJson(what, text) {
    (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_refuseLarger)(what, text.length, _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_LIMITS.documentSize);
    const source = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_text_withLineFeeds)(text.replace(/^\uFEFF/, ''));
    let value;
    try {
        value = JSON.parse(source);
    }
    catch {
        value = (await Promise.all(/* import() */[__webpack_require__.e(3483), __webpack_require__.e(7646)]).then(__webpack_require__.bind(__webpack_require__, 67646))).parseYaml(what, source);
    }
    (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_refuseDeeper)(what, value);
    return value;
}


/***/ })

};
;