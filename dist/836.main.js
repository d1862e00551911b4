"use strict";
exports.id = 836;
exports.ids = [836];
exports.modules = {

/***/ 6836:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   render: () => (/* binding */ render)
/* harmony export */ });
/* harmony import */ var _engine_run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2668);
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7328);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6317);



const render = {
    define: (command) => (0,_flags_js__WEBPACK_IMPORTED_MODULE_1__.outputFlags)((0,_flags_js__WEBPACK_IMPORTED_MODULE_1__.inputFormatFlag)(command.argument('<version>', 'in SemVer or PEP 440'))).addHelpText('after', (0,_flags_js__WEBPACK_IMPORTED_MODULE_1__.examples)('zerv render 1.2.3-rc.1 --output-format pep440', "zerv render 1.2.3 --template 'v{{ major }}'")),
    run: (command) => (0,_report_js__WEBPACK_IMPORTED_MODULE_2__/* .report */ .z)((0,_engine_run_js__WEBPACK_IMPORTED_MODULE_0__/* .runRender */ .mn)(command.args[0] ?? '', (0,_flags_js__WEBPACK_IMPORTED_MODULE_1__.optionsOf)(command)), (0,_flags_js__WEBPACK_IMPORTED_MODULE_1__.optionsOf)(command)),
};


/***/ })

};
;