"use strict";
exports.id = 2157;
exports.ids = [2157];
exports.modules = {

/***/ 82157:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderExtras: () => (/* binding */ renderExtras)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40822);
/* harmony import */ var _runner_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55964);
// src/action/extra-outputs.ts








const byTemplate = (outputTemplate, versioned) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_render_text_renderText)(versioned, { outputTemplate });
const byArguments = async (args, { version }) => {
    const { flagParser, readFlags } = await Promise.all(/* import() */[__webpack_require__.e(3735), __webpack_require__.e(2519)]).then(__webpack_require__.bind(__webpack_require__, 94900));
    const { toRon } = await __webpack_require__.e(/* import() */ 4677).then(__webpack_require__.bind(__webpack_require__, 34677));
    const parser = flagParser('version').helpOption(false).parse((0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .splitWords */ .y)(args), { from: 'user' });
    const options = { ...(await readFlags('version', parser)), source: 'stdin', stdin: toRon(version) };
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_render_text_renderText)(await (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_pipeline_runScheme)(await (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_schemes_manual_manualScheme)(options), { log: _runner_js__WEBPACK_IMPORTED_MODULE_2__/* .log */ .Rm, refreshesTags: false }), options);
};
const RENDERERS = {
    templates: byTemplate,
    outputFormats: (format, versioned) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_render_text_renderText)(versioned, { outputFormat: format }),
    outputTemplates: (template, versioned) => byTemplate(template.replaceAll('\\"', '"'), versioned),
    customOutputs: byArguments,
};
async function renderExtras(versioned, inputs, reserved) {
    const extras = { templates: new Map(), versions: new Map() };
    const seen = new Set();
    for (const input of Object.keys(RENDERERS)) {
        for (const [name, value] of Object.entries(inputs[input] ?? {})) {
            const problem = (fault) => new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name)} in the input ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_casing_separated)(input, '-')}: ${fault}`);
            const folded = name.toLowerCase();
            if (!/^[A-Za-z_][\w-]*$/.test(name))
                throw problem('this is no output name. Use letters, digits, - and _.');
            if (seen.has(folded) || (input === 'templates' && reserved.includes(folded))) {
                throw problem('another output has this name. Pick a different one.');
            }
            seen.add(folded);
            try {
                const rendered = await RENDERERS[input]((0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asText)('Its value', value), versioned);
                extras[input === 'templates' ? 'templates' : 'versions'].set(name, rendered);
            }
            catch (error) {
                throw problem((0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_messageOf)(error));
            }
        }
    }
    return { templates: Object.fromEntries(extras.templates), versions: Object.fromEntries(extras.versions) };
}


/***/ }),

/***/ 40822:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ splitWords)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/base/words.ts

function splitWords(text) {
    const piece = /(\s+|\\\r?\n)|'([^']*)'|"((?:[^"\\]|\\[^])*)"|\\([^])|([^\s'"\\]+)/y;
    const words = [];
    let word;
    while (piece.lastIndex < text.length) {
        const match = piece.exec(text);
        if (!match)
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`The arguments ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(text)} end inside a quote or an escape. Close it.`);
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