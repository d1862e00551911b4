"use strict";
exports.id = 8611;
exports.ids = [8611];
exports.modules = {

/***/ 8611:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   "default": () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
/* harmony import */ var _engine_schemes_given_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83758);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67560);
// src/cli/commands/render.ts


/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = ({
    define: (command) => command.argument('<version>', 'A version in SemVer or PEP 440.'),
    examples: ['zerv render 1.2.3-rc.1 --output-format pep440', "zerv render 1.2.3 --template 'v{{ major }}'"],
    run: async (options, _host, args) => {
        await (0,_report_js__WEBPACK_IMPORTED_MODULE_1__/* .report */ .z8)({ versioned: (0,_engine_schemes_given_js__WEBPACK_IMPORTED_MODULE_0__/* .givenVersion */ .G)(args[0] ?? '', options), options });
    },
});


/***/ }),

/***/ 83758:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ givenVersion)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/engine/schemes/given.ts



function givenVersion(text, options = {}) {
    return { version: (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_presets_versionFromText)(text, (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_read_workspace_tagFilter)(options).format), origin: (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_read_origin_originOf)({}) };
}


/***/ })

};
;