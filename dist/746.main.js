"use strict";
exports.id = 746;
exports.ids = [746];
exports.modules = {

/***/ 3365:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   stamp: () => (/* binding */ stamp)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5791);
/* harmony import */ var _engine_info_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2561);
/* harmony import */ var _engine_run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2668);
/* harmony import */ var _stamp_diff_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(811);
/* harmony import */ var _stamp_stamp_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6434);
/* harmony import */ var _stamp_write_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8781);
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7328);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6317);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8215);









async function run(command, host, argv) {
    const options = (0,_flags_js__WEBPACK_IMPORTED_MODULE_5__.optionsOf)(command);
    const plan = await (0,_stamp_stamp_js__WEBPACK_IMPORTED_MODULE_3__/* .planStamp */ .l)({
        directory: options.directory ?? '.',
        files: [...command.args.slice(0, command.args.length - argv.length), ...(options.file ?? [])],
        version: options.version,
        isPublic: options.public ?? false,
        fetch: options.fetch,
        compute: async (dirt) => {
            // Standard input belongs to the command that follows.
            const [computed] = await (0,_engine_run_js__WEBPACK_IMPORTED_MODULE_1__/* .runFlow */ .c)({ ...options, source: 'git' }, host, dirt);
            return [computed, (0,_engine_info_js__WEBPACK_IMPORTED_MODULE_0__/* .infoOf */ ._)(computed)];
        },
    }, host);
    const { version, changes } = plan;
    if (options.explain)
        (0,_report_js__WEBPACK_IMPORTED_MODULE_6__/* .tellWhy */ .A)(plan.describe()[0]);
    if (options.dryRun) {
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .print */ .yy)([version, ...changes.flatMap(_stamp_diff_js__WEBPACK_IMPORTED_MODULE_2__/* .diffLines */ .P)].join('\n'));
        return;
    }
    const names = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .printable */ .g$)(changes.map(({ name }) => name).join(', '));
    if (argv.length) {
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .tell */ .qz)(`Stamping ${version} into ${names}`);
        process.exitCode = await (0,_stamp_write_js__WEBPACK_IMPORTED_MODULE_4__/* .writeAround */ .T)(changes, { argv, cwd: plan.root, env: { ...process.env, ...plan.env } });
        return;
    }
    await (0,_stamp_write_js__WEBPACK_IMPORTED_MODULE_4__/* .write */ .M)(changes);
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .tell */ .qz)(`Stamped ${names}`);
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .print */ .yy)(version);
}
const stamp = {
    define: (command) => (0,_flags_js__WEBPACK_IMPORTED_MODULE_5__.flowFlags)((0,_flags_js__WEBPACK_IMPORTED_MODULE_5__.repositoryFlags)(command
        .usage('[options] [files...] [-- command...]')
        .argument('[files...]', 'files or patterns to stamp instead of those that are found')
        .option('--file <path>', 'the same as a file argument; repeatable', _flags_js__WEBPACK_IMPORTED_MODULE_5__.collect)
        .option('--version <version>', 'the version to write instead of the computed one')
        .option('--public', 'leave out the + part, which PyPI refuses')
        .option('--dry-run', 'show the changes, and write and run nothing'))).addHelpText('after', (0,_flags_js__WEBPACK_IMPORTED_MODULE_5__.examples)('zerv stamp --dry-run', 'zerv stamp --public -- poetry build', 'zerv stamp charts/*/Chart.yaml')),
    run,
};


/***/ })

};
;