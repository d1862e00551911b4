"use strict";
exports.id = 62;
exports.ids = [62];
exports.modules = {

/***/ 3062:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   version: () => (/* binding */ version)
/* harmony export */ });
/* harmony import */ var _engine_run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2668);
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7328);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6317);



const SECTIONS = ['core', 'extra-core', 'build'];
function define(command) {
    (0,_flags_js__WEBPACK_IMPORTED_MODULE_1__.versionFlags)((0,_flags_js__WEBPACK_IMPORTED_MODULE_1__.outputFlags)((0,_flags_js__WEBPACK_IMPORTED_MODULE_1__.sourceFlag)((0,_flags_js__WEBPACK_IMPORTED_MODULE_1__.repositoryFlags)(command))));
    command.option('--dev <number>', 'the dev number, or a template for it');
    for (const section of SECTIONS) {
        command.option(`--${section} <index=value...>`, `a part of the schema's ${section}; ~1 or -1 is the last`);
    }
    command.optionsGroup('Bumps, each of which resets the parts below it:');
    for (const part of ['epoch', 'major', 'minor', 'patch', 'pre-release-num', 'post', 'dev']) {
        command.option(`--bump-${part} [amount]`, `add to ${part} (default: 1)`);
    }
    command.option('--bump-pre-release-label <label>', 'start alpha, beta or rc at 0');
    for (const section of SECTIONS) {
        command.option(`--bump-${section} <index=amount...>`, `add to a part of the schema's ${section}; an index alone adds 1`);
    }
    (0,_flags_js__WEBPACK_IMPORTED_MODULE_1__.opposites)(command, 'bump-context', 'keep the branch, distance and commit (default)', 'leave them out');
    return command.addHelpText('after', (0,_flags_js__WEBPACK_IMPORTED_MODULE_1__.examples)('zerv version --bump-minor --schema standard-base', 'zerv version --source none --tag-version 1.2.3 --bump-core 0', 'zerv flow --output-format zerv | zerv version --output-format pep440'));
}
const version = {
    define,
    run: async (command, host) => (0,_report_js__WEBPACK_IMPORTED_MODULE_2__/* .report */ .z)(...(await (0,_engine_run_js__WEBPACK_IMPORTED_MODULE_0__/* .runVersion */ .yh)((0,_flags_js__WEBPACK_IMPORTED_MODULE_1__.optionsOf)(command), host))),
};


/***/ })

};
;