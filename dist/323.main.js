"use strict";
exports.id = 323;
exports.ids = [323];
exports.modules = {

/***/ 2323:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   stamp: () => (/* binding */ stamp)
/* harmony export */ });
/* harmony import */ var _stamp_diff_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(811);
/* harmony import */ var _stamp_stamp_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6434);
/* harmony import */ var _stamp_write_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8781);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5540);
/* harmony import */ var _runner_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2567);
/* harmony import */ var _version_inputs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7099);
/* harmony import */ var _version_outputs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1882);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2364);








async function stamp(host) {
    const dryRun = (0,_inputs_js__WEBPACK_IMPORTED_MODULE_3__/* .flag */ .Jt)('dry-run', 'false');
    const { version, changes, describe } = await (0,_stamp_stamp_js__WEBPACK_IMPORTED_MODULE_1__/* .planStamp */ .l)({
        directory: (0,_version_inputs_js__WEBPACK_IMPORTED_MODULE_5__/* .workingDirectory */ .p7)(),
        files: (0,_inputs_js__WEBPACK_IMPORTED_MODULE_3__/* .list */ .p_)('files') ?? [],
        version: (0,_inputs_js__WEBPACK_IMPORTED_MODULE_3__/* .text */ .Qq)('version'),
        isPublic: (0,_inputs_js__WEBPACK_IMPORTED_MODULE_3__/* .flag */ .Jt)('public', 'false'),
        fetch: (0,_inputs_js__WEBPACK_IMPORTED_MODULE_3__/* .flag */ .Jt)('fetch', 'true'),
        compute: (dirt) => (0,_version_js__WEBPACK_IMPORTED_MODULE_7__/* .computeVersion */ .E)(host, dirt),
    }, host);
    const [computed, info] = describe();
    const outputs = await (0,_version_outputs_js__WEBPACK_IMPORTED_MODULE_6__/* .versionOutputs */ .V)(computed, info);
    const names = changes.map(({ name }) => name);
    if (dryRun)
        for (const line of changes.flatMap(_stamp_diff_js__WEBPACK_IMPORTED_MODULE_0__/* .diffLines */ .P))
            _runner_js__WEBPACK_IMPORTED_MODULE_4__/* .log */ .Rm.info(line);
    else
        await (0,_stamp_write_js__WEBPACK_IMPORTED_MODULE_2__/* .write */ .M)(changes);
    _runner_js__WEBPACK_IMPORTED_MODULE_4__/* .log */ .Rm.info(`${dryRun ? 'Would stamp' : 'Stamped'} ${version} into ${names.join(', ')}.`);
    (0,_version_outputs_js__WEBPACK_IMPORTED_MODULE_6__/* .reportVersion */ .f)(computed, { ...outputs, 'stamped-files': names });
}


/***/ })

};
;