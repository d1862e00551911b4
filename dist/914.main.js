"use strict";
exports.id = 914;
exports.ids = [914];
exports.modules = {

/***/ 7204:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ parseToml)
/* harmony export */ });
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3292);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5791);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1476);



function parseToml(what, text) {
    let value;
    try {
        value = (0,smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(text, { maxDepth: _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.nesting, integersAsBigInt: 'asNeeded' });
    }
    catch (error) {
        const [reason = ''] = (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error).replace('Invalid TOML document: ', '').split('\n');
        if (reason.includes('nested'))
            throw (0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .tooDeep */ .DI)(what);
        const where = error instanceof smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .TomlError */ .zx ? ` at line ${error.line}, column ${error.column}` : '';
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ZervError */ .a$(`${what} is not valid TOML${where}: ${reason}.${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .unseenCause */ .UP)(text)}`);
    }
    (0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .refuseDeeper */ .I$)(what, value);
    return value;
}


/***/ }),

/***/ 4914:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readConfigFile: () => (/* binding */ readConfigFile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _base_casing_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(8479);
/* harmony import */ var _base_choices_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7586);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(5791);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1476);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(875);
/* harmony import */ var _base_toml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7204);
/* harmony import */ var _base_values_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3434);
/* harmony import */ var _version_branch_rules_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3523);
/* harmony import */ var _version_model_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1856);
/* harmony import */ var _version_parse_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1898);
/* harmony import */ var _version_presets_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(877);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(439);













function choice(choices) {
    return (key, value) => (0,_base_choices_js__WEBPACK_IMPORTED_MODULE_8__/* .oneOf */ .yL)(key, value, choices);
}
const SCHEMA_KEYS = { schema: choice(_version_presets_js__WEBPACK_IMPORTED_MODULE_7__/* .PRESETS */ .fG), schema_ron: _base_values_js__WEBPACK_IMPORTED_MODULE_9__/* .asText */ .e1 };
const TABLES = {
    version: SCHEMA_KEYS,
    flow: {
        ...SCHEMA_KEYS,
        post_mode: choice(_version_branch_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .POST_MODES */ .KE),
        pre_release_label: choice(_version_model_js__WEBPACK_IMPORTED_MODULE_5__/* .LABELS */ .kg),
        hash_branch_len: _base_values_js__WEBPACK_IMPORTED_MODULE_9__/* .asWholeNumber */ .ZE,
        branch_rules: (_key, value) => {
            if (typeof value !== 'string')
                (0,_version_branch_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .readRules */ .Kc)(value);
            return value;
        },
    },
};
const TOP_KEYS = {
    ...SCHEMA_KEYS,
    source: choice(_options_js__WEBPACK_IMPORTED_MODULE_10__/* .SOURCES */ .H),
    input_format: choice(_version_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .INPUT_FORMATS */ .oL),
    directory: _base_values_js__WEBPACK_IMPORTED_MODULE_9__/* .asText */ .e1,
    output_format: choice(_options_js__WEBPACK_IMPORTED_MODULE_10__/* .OUTPUT_FORMATS */ .D),
    output_template: _base_values_js__WEBPACK_IMPORTED_MODULE_9__/* .asText */ .e1,
    output_prefix: _base_values_js__WEBPACK_IMPORTED_MODULE_9__/* .asText */ .e1,
    tag_prefix: _base_values_js__WEBPACK_IMPORTED_MODULE_9__/* .asText */ .e1,
    include_paths: _base_values_js__WEBPACK_IMPORTED_MODULE_9__/* .asTexts */ .DW,
    version: _base_values_js__WEBPACK_IMPORTED_MODULE_9__/* .asRecord */ .qY,
    flow: _base_values_js__WEBPACK_IMPORTED_MODULE_9__/* .asRecord */ .qY,
};
/** Where a key is written. The parser keeps no positions, so this looks for the key's first use after its table's name. */
function locate(text, table, key) {
    const find = (name, from) => {
        const pattern = new RegExp(`(?<=^[ \\t"'[]*|[{,.][ \\t"']*)${name.replace(/\W/g, '\\$&')}["' \\t]*[=.\\]]`, 'gm');
        pattern.lastIndex = from;
        return pattern.exec(text)?.index ?? from;
    };
    return (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_11__/* .position */ .G1)(text, find(key, table ? find(table, 0) : 0));
}
/** The top-level settings, and those of one command's table. Both tables are checked. */
function readConfigFile(path, wanted) {
    const text = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .readTextIfPresent */ .Ge)(path, _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.documentSize);
    if (text === undefined)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_11__/* .ZervError */ .a$(`The config file ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_11__/* .quote */ .hD)(path)} does not exist. Check the path.`);
    const read = (table, fields, checks) => {
        const entries = Object.entries((0,_base_values_js__WEBPACK_IMPORTED_MODULE_9__/* .asRecord */ .qY)(table, fields ?? {})).map(([key, value]) => {
            try {
                const check = checks[(0,_base_choices_js__WEBPACK_IMPORTED_MODULE_8__/* .oneOf */ .yL)(table ? `key in [${table}]` : 'key', key, Object.keys(checks))];
                return [(0,_base_casing_js__WEBPACK_IMPORTED_MODULE_12__/* .camelCase */ .x)(key), check?.(key, value)];
            }
            catch (error) {
                if (!(error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_11__/* .ZervError */ .a$))
                    throw error;
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_11__/* .ZervError */ .a$(`${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_11__/* .quote */ .hD)(path)}, ${locate(text, table, key)}: ${error.message}`);
            }
        });
        return Object.fromEntries(entries.filter(([key]) => !(key in TABLES)));
    };
    const document = (0,_base_toml_js__WEBPACK_IMPORTED_MODULE_3__/* .parseToml */ .M)((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_11__/* .quote */ .hD)(path), text);
    const top = read('', document, TOP_KEYS);
    const tables = {
        flow: read('flow', document.flow, TABLES.flow),
        version: read('version', document.version, TABLES.version),
    };
    const directory = top.directory === undefined ? undefined : (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path), top.directory);
    // The file means the same from every folder, so its paths are always from the root.
    const includePaths = top.includePaths?.map((entry) => entry.replace(/^(!?)(?![:!/])/, '$1/'));
    return [{ ...top, directory, includePaths }, tables[wanted]];
}


/***/ })

};
;