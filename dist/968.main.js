"use strict";
exports.id = 968;
exports.ids = [968];
exports.modules = {

/***/ 8968:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderExtras: () => (/* binding */ renderExtras)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5791);
/* harmony import */ var _base_values_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3434);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7267);
/* harmony import */ var _engine_compute_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8595);
/* harmony import */ var _engine_draft_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7054);
/* harmony import */ var _engine_output_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7324);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5540);
/* harmony import */ var _runner_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2567);








const byTemplate = (outputTemplate, computed) => (0,_engine_output_js__WEBPACK_IMPORTED_MODULE_2__/* .formatOutput */ .V)(computed, { outputTemplate });
/** Like piping the flow's RON into `zerv version`. */
const byArguments = async (args, { version }) => {
    const [{ newCommand, optionsOf }, { version: subcommand }, { toRon }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(179), __webpack_require__.e(947)]).then(__webpack_require__.bind(__webpack_require__, 7328)),
        Promise.all(/* import() */[__webpack_require__.e(179), __webpack_require__.e(62)]).then(__webpack_require__.bind(__webpack_require__, 3062)),
        __webpack_require__.e(/* import() */ 482).then(__webpack_require__.bind(__webpack_require__, 2482)),
    ]);
    const command = subcommand.define(newCommand('zerv version').helpOption(false));
    const given = optionsOf(command.parse((0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .splitWords */ .y)(args), { from: 'user' }));
    const options = { ...given, source: 'stdin', stdin: toRon(version) };
    const scheme = await (0,_engine_compute_js__WEBPACK_IMPORTED_MODULE_0__/* .manualScheme */ .u)(options);
    return (0,_engine_output_js__WEBPACK_IMPORTED_MODULE_2__/* .formatOutput */ .V)(await scheme(await (0,_engine_draft_js__WEBPACK_IMPORTED_MODULE_1__/* .readDraft */ .kF)(options, { log: _runner_js__WEBPACK_IMPORTED_MODULE_4__/* .log */ .Rm, refreshesTags: false })), options);
};
const RENDERERS = {
    templates: byTemplate,
    'output-formats': (format, computed) => (0,_engine_output_js__WEBPACK_IMPORTED_MODULE_2__/* .formatOutput */ .V)(computed, { outputFormat: format }),
    // zerv's workflow passed these through a shell, so its users write \" for a quote.
    'output-templates': (template, computed) => byTemplate(template.replaceAll('\\"', '"'), computed),
    'custom-outputs': byArguments,
};
async function renderExtras(computed, reserved) {
    const extras = { templates: new Map(), versions: new Map() };
    const seen = new Set();
    for (const input of Object.keys(RENDERERS)) {
        for (const [name, value] of Object.entries(await (0,_inputs_js__WEBPACK_IMPORTED_MODULE_3__/* .map */ .Tj)(input))) {
            const problem = (fault) => new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .ZervError */ .a$(`${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(name)} in the input ${input}: ${fault}`);
            // The runner ignores the case of output names.
            const folded = name.toLowerCase();
            if (!/^[A-Za-z_][\w-]*$/.test(name))
                throw problem('this is no output name. Use letters, digits, - and _.');
            if (seen.has(folded) || (input === 'templates' && reserved.includes(folded))) {
                throw problem('another output has this name. Pick a different one.');
            }
            seen.add(folded);
            try {
                const rendered = await RENDERERS[input]((0,_base_values_js__WEBPACK_IMPORTED_MODULE_7__/* .asText */ .e1)('Its value', value), computed);
                extras[input === 'templates' ? 'templates' : 'versions'].set(name, rendered);
            }
            catch (error) {
                throw problem((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error));
            }
        }
    }
    return { templates: Object.fromEntries(extras.templates), versions: Object.fromEntries(extras.versions) };
}


/***/ }),

/***/ 7267:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ splitWords)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5791);

/** Splits arguments by the shell's quoting rules. Nothing is expanded, and no shell sees them. */
function splitWords(text) {
    const piece = /(\s+|\\\r?\n)|'([^']*)'|"((?:[^"\\]|\\[^])*)"|\\([^])|([^\s'"\\]+)/y;
    const words = [];
    let word;
    while (piece.lastIndex < text.length) {
        const match = piece.exec(text);
        if (!match)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ZervError */ .a$(`The arguments ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(text)} end inside a quote or an escape. Close it.`);
        const [, blank, single, double, escaped, bare] = match;
        if (blank === undefined)
            word = (word ?? '') + (double?.replace(/\\(["\\$`])/g, '$1') ?? single ?? escaped ?? bare ?? '');
        else if (word !== undefined) {
            words.push(word);
            word = undefined;
        }
    }
    return word === undefined ? words : [...words, word];
}


/***/ })

};
;