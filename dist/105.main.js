"use strict";
exports.id = 105;
exports.ids = [105];
exports.modules = {

/***/ 6105:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderExtras: () => (/* binding */ renderExtras)
});

// EXTERNAL MODULE: ./.cache/compiled/base/errors.js
var errors = __webpack_require__(5791);
// EXTERNAL MODULE: ./.cache/compiled/base/values.js
var values = __webpack_require__(3434);
;// CONCATENATED MODULE: ./.cache/compiled/base/words.js

/** Splits arguments by the shell's quoting rules. Nothing is expanded, and no shell sees them. */
function splitWords(text) {
    const piece = /(\s+|\\\r?\n)|'([^']*)'|"((?:[^"\\]|\\[^])*)"|\\([^])|([^\s'"\\]+)/y;
    const words = [];
    let word;
    while (piece.lastIndex < text.length) {
        const match = piece.exec(text);
        if (!match)
            throw new errors/* ZervError */.a$(`The arguments ${(0,errors/* quote */.hD)(text)} end inside a quote or an escape. Close it.`);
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

// EXTERNAL MODULE: ./.cache/compiled/engine/compute.js + 3 modules
var compute = __webpack_require__(8595);
// EXTERNAL MODULE: ./.cache/compiled/engine/draft.js + 3 modules
var draft = __webpack_require__(1067);
// EXTERNAL MODULE: ./.cache/compiled/engine/output.js
var output = __webpack_require__(7324);
// EXTERNAL MODULE: ./.cache/compiled/action/inputs.js
var inputs = __webpack_require__(5540);
// EXTERNAL MODULE: ./.cache/compiled/action/runner.js + 5 modules
var runner = __webpack_require__(4441);
;// CONCATENATED MODULE: ./.cache/compiled/action/extra-outputs.js








const byTemplate = (outputTemplate, computed) => (0,output/* formatOutput */.V)(computed, { outputTemplate });
/** Like piping the flow's RON into `zerv version`. */
const byArguments = async (args, { version }) => {
    const [{ newCommand, optionsOf }, { version: subcommand }, { toRon }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(179), __webpack_require__.e(328)]).then(__webpack_require__.bind(__webpack_require__, 7328)),
        Promise.all(/* import() */[__webpack_require__.e(179), __webpack_require__.e(681)]).then(__webpack_require__.bind(__webpack_require__, 3062)),
        __webpack_require__.e(/* import() */ 482).then(__webpack_require__.bind(__webpack_require__, 2482)),
    ]);
    const command = subcommand.define(newCommand('zerv version').helpOption(false));
    const given = optionsOf(command.parse(splitWords(args), { from: 'user' }));
    const options = { ...given, source: 'stdin', stdin: toRon(version) };
    const scheme = await (0,compute/* manualScheme */.u)(options);
    return (0,output/* formatOutput */.V)(await scheme(await (0,draft/* readDraft */.k)(options, { log: runner/* log */.Rm, refreshesTags: false })), options);
};
const RENDERERS = {
    templates: byTemplate,
    'output-formats': (format, computed) => (0,output/* formatOutput */.V)(computed, { outputFormat: format }),
    // zerv's workflow passed these through a shell, so its users write \" for a quote.
    'output-templates': (template, computed) => byTemplate(template.replaceAll('\\"', '"'), computed),
    'custom-outputs': byArguments,
};
async function renderExtras(computed, reserved) {
    const extras = { templates: new Map(), versions: new Map() };
    const seen = new Set();
    for (const input of Object.keys(RENDERERS)) {
        for (const [name, value] of Object.entries(await (0,inputs/* map */.Tj)(input))) {
            const problem = (fault) => new errors/* ZervError */.a$(`${(0,errors/* quote */.hD)(name)} in the input ${input}: ${fault}`);
            // The runner ignores the case of output names.
            const folded = name.toLowerCase();
            if (!/^[A-Za-z_][\w-]*$/.test(name))
                throw problem('this is no output name. Use letters, digits, - and _.');
            if (seen.has(folded) || (input === 'templates' && reserved.includes(folded))) {
                throw problem('another output has this name. Pick a different one.');
            }
            seen.add(folded);
            try {
                const rendered = await RENDERERS[input]((0,values/* asText */.e1)('Its value', value), computed);
                extras[input === 'templates' ? 'templates' : 'versions'].set(name, rendered);
            }
            catch (error) {
                throw problem((0,errors/* messageOf */.bD)(error));
            }
        }
    }
    return { templates: Object.fromEntries(extras.templates), versions: Object.fromEntries(extras.versions) };
}


/***/ })

};
;