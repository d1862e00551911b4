"use strict";
exports.id = 9919;
exports.ids = [9919];
exports.modules = {

/***/ 69919:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderJinja: () => (/* binding */ renderJinja)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _template_context_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23731);
// src/stamp/poetry/jinja.ts



async function renderWithEngine(template, context) {
    const python = process.env.ZERV_PYTHON;
    if (python)
        return (await __webpack_require__.e(/* import() */ 3748).then(__webpack_require__.bind(__webpack_require__, 53748))).renderWithPython(python, template, context);
    if (template.imports.length) {
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError('format-jinja-imports in pyproject.toml imports Python modules, which needs Python. Use the zerv command or the Poetry plugin of the Python package zerv-action, or pass the values through env in the template.');
    }
    return (await __webpack_require__.e(/* import() */ 106).then(__webpack_require__.bind(__webpack_require__, 10106))).renderWithMiniJinja(template, context);
}
async function renderJinja(template, parts, extra = {}) {
    (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_refuseLarger)(template.key, template.source.length, _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_LIMITS.templateSize);
    const output = await renderWithEngine(template, { ...(0,_template_context_js__WEBPACK_IMPORTED_MODULE_1__/* .templateContext */ .WX)({ ...parts, isBumped: false }), ...extra });
    (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_refuseLarger)(`The output of ${template.key}`, output.length, _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_LIMITS.templateOutput);
    return output;
}


/***/ }),

/***/ 23731:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pu: () => (/* binding */ templateFailure),
/* harmony export */   WX: () => (/* binding */ templateContext),
/* harmony export */   zv: () => (/* binding */ withParameters)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _dunamai_serialize_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13307);
/* harmony import */ var _version_styles_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36458);
// src/stamp/poetry/template-context.ts





function templateFailure({ key }, reason) {
    return new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${key} in pyproject.toml fails: ${reason.replace(/\.$/, '')}. Correct the template.`);
}
function withParameters(names, work) {
    return (positional, keywords) => {
        const known = `Use ${names.join(', ') || 'none'}`;
        const unknown = Object.keys(keywords).find((key) => !names.includes(key));
        if (unknown !== undefined)
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`there is no argument ${unknown}. ${known}`);
        if (positional.length > names.length)
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`a call has too many arguments. ${known}`);
        const values = names.map((name, index) => [(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_casing_camelCase)(name), positional[index] ?? keywords[name] ?? undefined]);
        return work(Object.fromEntries(values));
    };
}
function fieldsOf(parts) {
    const { base, distance, stage = null, commit = null, dirty = null, branch = null } = parts;
    const revision = parts.revision === undefined ? null : Number(parts.revision);
    return { base, distance, revision, stage, commit, dirty, branch, tagged_metadata: parts.taggedMetadata ?? null };
}
function datetimeOf(timestamp) {
    const time = (format) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_time_strftime)(format, BigInt(timestamp));
    const fields = Object.entries({ year: '%Y', month: '%m', day: '%d', hour: '%H', minute: '%M', second: '%S' });
    return {
        ...Object.fromEntries(fields.map(([name, format]) => [name, Number(time(format))])),
        strftime: withParameters(['format'], ({ format }) => time(format)),
        isoformat: () => time('%+'),
        timestamp: () => timestamp,
        __str__: time('%Y-%m-%d %H:%M:%S+00:00'),
        __datetime__: timestamp,
    };
}
function bumped(parts, { index, increment = 1, smart }) {
    if (smart && !parts.distance)
        return parts;
    const next = parts.stage === undefined
        ? { base: (0,_dunamai_serialize_js__WEBPACK_IMPORTED_MODULE_1__/* .bumpBase */ .Cs)(parts.base, index, increment) }
        : { revision: (parts.revision ?? 1n) + BigInt(increment) };
    return { ...parts, ...next, isBumped: smart === true || parts.isBumped };
}
const SERIALIZE = ['metadata', 'dirty', 'format', 'style', 'bump', 'tagged_metadata', 'commit_prefix', 'escape_with'];
function defaultText(parts) {
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_unlessRefused)(() => (0,_dunamai_serialize_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(parts, {})) ?? null;
}
function versionOf(parts) {
    return {
        ...fieldsOf(parts),
        epoch: parts.epoch === undefined ? null : Number(parts.epoch),
        timestamp: parts.timestamp === undefined ? null : datetimeOf(parts.timestamp),
        serialize: withParameters(SERIALIZE, (options) => (0,_dunamai_serialize_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(parts, options)),
        bump: withParameters(['index', 'increment', 'smart'], (args) => versionOf(bumped(parts, args))),
        __str__: defaultText(parts),
    };
}
function templateContext(parts) {
    const [major, minor, patch] = [0, 1, 2].map((index) => Number(parts.base.split('.')[index]) || 0);
    return {
        ...fieldsOf(parts),
        ...{ major, minor, patch, timestamp: (0,_dunamai_serialize_js__WEBPACK_IMPORTED_MODULE_1__/* .compactTime */ .dh)(parts) ?? null, version: versionOf(parts) },
        branch_escaped: parts.branch === undefined ? null : (0,_dunamai_serialize_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeBranch */ .mj)(parts.branch),
        bump_version: withParameters(['base', 'index', 'increment'], (args) => (0,_dunamai_serialize_js__WEBPACK_IMPORTED_MODULE_1__/* .bumpBase */ .Cs)(args.base, args.index, args.increment)),
        serialize_pep440: withParameters(['base', 'stage', 'revision', 'post', 'dev', 'epoch', 'metadata'], (args) => (0,_version_styles_js__WEBPACK_IMPORTED_MODULE_2__/* .pep440Style */ .ph)(args.base, args)),
        serialize_semver: withParameters(['base', 'pre', 'metadata'], (args) => (0,_version_styles_js__WEBPACK_IMPORTED_MODULE_2__/* .semverStyle */ .G$)(args.base, args.pre, args.metadata)),
        serialize_pvp: withParameters(['base', 'metadata'], (args) => (0,_version_styles_js__WEBPACK_IMPORTED_MODULE_2__/* .pvpStyle */ .oK)(args.base, args.metadata)),
    };
}


/***/ })

};
;