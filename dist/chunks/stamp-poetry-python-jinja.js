"use strict";
exports.id = 3748;
exports.ids = [3748];
exports.modules = {

/***/ 53748:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderWithPython: () => (/* binding */ renderWithPython)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_readline__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80481);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(911);
/* harmony import */ var _template_context_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23731);
// src/stamp/poetry/python-jinja.ts




const START = `import json, os, sys
sys.path[:] = json.loads(os.environ["ZERV_PYTHON_PATH"])
from zerv_action.jinja import main
main()`;
async function renderWithPython(python, template, context) {
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(python, ['-I', '-B', '-c', START], {
        cwd: template.directory,
        stdio: ['pipe', 'pipe', 'inherit'],
    });
    let failure = `${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_quote)(python)} ended without an answer`;
    child.on('error', (error) => (failure = `${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_quote)(python)} cannot be started: ${error.message}`));
    child.stdin.on('error', () => undefined);
    const functions = [];
    const numbering = (_key, value) => typeof value === 'function' ? { __function__: functions.push(value) - 1 } : value;
    const send = (value) => void child.stdin.write(`${JSON.stringify(value, numbering)}\n`);
    send({ source: template.source, imports: template.imports, context });
    try {
        for await (const line of (0,node_readline__WEBPACK_IMPORTED_MODULE_1__.createInterface)({ input: child.stdout })) {
            const message = JSON.parse(line);
            if (message.kind === 'call')
                send(functions[message.id]?.(message.positional, message.keywords) ?? null);
            else if (message.kind === 'output')
                return message.text;
            else
                failure = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_printable)(message.text);
        }
    }
    catch (error) {
        failure = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_messageOf)(error);
    }
    finally {
        child.kill();
    }
    throw (0,_template_context_js__WEBPACK_IMPORTED_MODULE_3__/* .templateFailure */ .Pu)(template, failure);
}


/***/ })

};
;