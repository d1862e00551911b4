"use strict";
exports.id = 248;
exports.ids = [248];
exports.modules = {

/***/ 7248:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readConfigFile: () => (/* binding */ readConfigFile)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.cache/compiled/base/choices.js
var base_choices = __webpack_require__(7586);
// EXTERNAL MODULE: ./.cache/compiled/base/errors.js
var errors = __webpack_require__(5791);
// EXTERNAL MODULE: ./.cache/compiled/base/limits.js
var limits = __webpack_require__(1476);
// EXTERNAL MODULE: ./.cache/compiled/base/text.js
var base_text = __webpack_require__(875);
// EXTERNAL MODULE: ./node_modules/smol-toml/dist/index.js + 8 modules
var dist = __webpack_require__(3292);
;// CONCATENATED MODULE: ./.cache/compiled/base/toml.js



function parseToml(what, text) {
    let value;
    try {
        value = (0,dist/* parse */.qg)(text, { maxDepth: limits/* LIMITS */.b1.nesting, integersAsBigInt: 'asNeeded' });
    }
    catch (error) {
        const [reason = ''] = (0,errors/* messageOf */.bD)(error).replace('Invalid TOML document: ', '').split('\n');
        if (reason.includes('nested'))
            throw (0,limits/* tooDeep */.DI)(what);
        const where = error instanceof dist/* TomlError */.zx ? ` at line ${error.line}, column ${error.column}` : '';
        throw new errors/* ZervError */.a$(`${what} is not valid TOML${where}: ${reason}.`);
    }
    (0,limits/* refuseDeeper */.I$)(what, value);
    return value;
}

// EXTERNAL MODULE: ./.cache/compiled/base/values.js
var values = __webpack_require__(3434);
// EXTERNAL MODULE: ./.cache/compiled/version/branch-rules.js
var branch_rules = __webpack_require__(3523);
// EXTERNAL MODULE: ./.cache/compiled/version/model.js
var model = __webpack_require__(1856);
// EXTERNAL MODULE: ./.cache/compiled/version/parse.js
var parse = __webpack_require__(1898);
// EXTERNAL MODULE: ./.cache/compiled/version/presets.js
var presets = __webpack_require__(877);
// EXTERNAL MODULE: ./.cache/compiled/engine/options.js
var options = __webpack_require__(439);
;// CONCATENATED MODULE: ./.cache/compiled/engine/config-file.js












function choice(choices) {
    return (key, value) => (0,base_choices/* oneOf */.yL)(key, value, choices);
}
const SCHEMA_KEYS = { schema: choice(presets/* PRESETS */.fG), schema_ron: values/* asText */.e1 };
const TABLES = {
    version: SCHEMA_KEYS,
    flow: {
        ...SCHEMA_KEYS,
        post_mode: choice(branch_rules/* POST_MODES */.KE),
        pre_release_label: choice(model/* LABELS */.kg),
        hash_branch_len: values/* asWholeNumber */.ZE,
        branch_rules: (_key, value) => {
            if (typeof value !== 'string')
                (0,branch_rules/* readRules */.Kc)(value);
            return value;
        },
    },
};
const TOP_KEYS = {
    ...SCHEMA_KEYS,
    source: choice(options/* SOURCES */.H),
    input_format: choice(parse/* INPUT_FORMATS */.oL),
    directory: values/* asText */.e1,
    output_format: choice(options/* OUTPUT_FORMATS */.D),
    output_template: values/* asText */.e1,
    output_prefix: values/* asText */.e1,
    tag_prefix: values/* asText */.e1,
    include_paths: values/* asTexts */.DW,
    version: values/* asRecord */.qY,
    flow: values/* asRecord */.qY,
};
/** Where a key is written. The parser keeps no positions, so this looks for the key's first use after its table's name. */
function locate(text, table, key) {
    const find = (name, from) => {
        const pattern = new RegExp(`(?<=^[ \\t"'[]*|[{,.][ \\t"']*)${name.replace(/\W/g, '\\$&')}["' \\t]*[=.\\]]`, 'gm');
        pattern.lastIndex = from;
        return pattern.exec(text)?.index ?? from;
    };
    return (0,errors/* position */.G1)(text, find(key, table ? find(table, 0) : 0));
}
/** The top-level settings, and those of one command's table. Both tables are checked. */
function readConfigFile(path, wanted) {
    const text = (0,base_text/* readTextIfPresent */.Ge)(path, limits/* LIMITS */.b1.documentSize);
    if (text === undefined)
        throw new errors/* ZervError */.a$(`The config file ${(0,errors/* quote */.hD)(path)} does not exist. Check the path.`);
    const read = (table, fields, checks) => {
        const entries = Object.entries((0,values/* asRecord */.qY)(table, fields ?? {})).map(([key, value]) => {
            try {
                const check = checks[(0,base_choices/* oneOf */.yL)(table ? `key in [${table}]` : 'key', key, Object.keys(checks))];
                return [key.replace(/_(.)/g, (_, letter) => letter.toUpperCase()), check?.(key, value)];
            }
            catch (error) {
                if (!(error instanceof errors/* ZervError */.a$))
                    throw error;
                throw new errors/* ZervError */.a$(`${(0,errors/* quote */.hD)(path)}, ${locate(text, table, key)}: ${error.message}`);
            }
        });
        return Object.fromEntries(entries.filter(([key]) => !(key in TABLES)));
    };
    const document = parseToml((0,errors/* quote */.hD)(path), text);
    const top = read('', document, TOP_KEYS);
    const tables = {
        flow: read('flow', document.flow, TABLES.flow),
        version: read('version', document.version, TABLES.version),
    };
    const directory = top.directory === undefined ? undefined : (0,external_node_path_.resolve)((0,external_node_path_.dirname)(path), top.directory);
    // The file means the same from every folder, so its paths are always from the root.
    const includePaths = top.includePaths?.map((entry) => entry.replace(/^(!?)(?![:!/])/, '$1/'));
    return [{ ...top, directory, includePaths }, tables[wanted]];
}


/***/ })

};
;