"use strict";
exports.id = 7646;
exports.ids = [7646];
exports.modules = {

/***/ 11952:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ withinTimeLimit)
/* harmony export */ });
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30714);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43316);
// src/base/time-limit.ts



function withinTimeLimit(what, work, milliseconds = _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_LIMITS.cpuMilliseconds) {
    const start = process.cpuUsage();
    for (let timeout = milliseconds;; timeout *= 2) {
        try {
            return (0,node_vm__WEBPACK_IMPORTED_MODULE_0__.runInNewContext)('work()', { work }, { timeout, displayErrors: false });
        }
        catch (error) {
            if ((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_codeOf)(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT')
                throw error;
        }
        const { user, system } = process.cpuUsage(start);
        if ((user + system) / 1000 > milliseconds / 2) {
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_ZervError(`${what} takes longer than the limit of ${milliseconds} ms. Simplify it.`);
        }
    }
}


/***/ }),

/***/ 67646:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseYaml: () => (/* binding */ parseYaml),
/* harmony export */   refuseDeepYaml: () => (/* binding */ refuseDeepYaml)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33483);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43316);
/* harmony import */ var _time_limit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11952);
// src/base/yaml-parser.ts




const DEEPEST = _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_LIMITS.nesting + 2;
function refuseDeepYaml(what, source) {
    const parser = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Parser */ .iX();
    for (const lexeme of new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Lexer */ .JG().lex(source)) {
        Array.from(parser.next(lexeme));
        if (parser.stack.length > DEEPEST)
            throw (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_tooDeep)(what);
    }
}
function parseYaml(what, source) {
    refuseDeepYaml(what, source);
    return (0,_time_limit_js__WEBPACK_IMPORTED_MODULE_2__/* .withinTimeLimit */ .A)(what, () => {
        try {
            return (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(source, { schema: 'failsafe', customTags: ['null'], prettyErrors: false, logLevel: 'error' });
        }
        catch (error) {
            const where = error instanceof yaml__WEBPACK_IMPORTED_MODULE_0__/* .YAMLParseError */ .XT ? ` at ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_position)(source, error.pos[0])}` : '';
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_ZervError(`${what} is neither YAML nor JSON${where}: ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_messageOf)(error)}. Put values that hold {, *, : or # in quotes.`);
        }
    });
}


/***/ })

};
;