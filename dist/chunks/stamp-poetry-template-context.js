"use strict";
exports.id = 3731;
exports.ids = [3731];
exports.modules = {

/***/ 23731:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ templateFailure),
/* harmony export */   templateContext: () => (/* binding */ templateContext),
/* harmony export */   z: () => (/* binding */ withParameters)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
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
        return work(...names.map((name, index) => positional[index] ?? keywords[name] ?? undefined));
    };
}
function withOptions(names, work) {
    return withParameters(names, (...values) => work(Object.fromEntries(names.map((name, index) => [(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_casing_camelCase)(name), values[index]]))));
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
        strftime: withParameters(['format'], time),
        isoformat: () => time('%+'),
        timestamp: () => timestamp,
        __str__: time('%Y-%m-%d %H:%M:%S+00:00'),
        __datetime__: timestamp,
    };
}
const SERIALIZE = ['metadata', 'dirty', 'format', 'style', 'bump', 'tagged_metadata', 'commit_prefix', 'escape_with'];
const PEP_440 = ['base', 'stage', 'revision', 'post', 'dev', 'epoch', 'metadata'];
function defaultText(parts) {
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_unlessRefused)(() => (0,_dunamai_serialize_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(parts, {})) ?? null;
}
function versionOf(parts) {
    return {
        ...fieldsOf(parts),
        epoch: parts.epoch === undefined ? null : Number(parts.epoch),
        timestamp: parts.timestamp === undefined ? null : datetimeOf(parts.timestamp),
        serialize: withOptions(SERIALIZE, (options) => (0,_dunamai_serialize_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(parts, options)),
        bump: withParameters(['index', 'increment', 'smart'], (index, increment, smart) => versionOf((smart ? _dunamai_serialize_js__WEBPACK_IMPORTED_MODULE_1__/* .bump */ .$p : _dunamai_serialize_js__WEBPACK_IMPORTED_MODULE_1__/* .bumpAlways */ .y_)(parts, index, increment))),
        __str__: defaultText(parts),
    };
}
function templateContext(parts) {
    const [major, minor, patch] = [0, 1, 2].map((index) => Number(parts.base.split('.')[index]) || 0);
    return {
        ...fieldsOf(parts),
        ...{ major, minor, patch, timestamp: (0,_dunamai_serialize_js__WEBPACK_IMPORTED_MODULE_1__/* .compactTime */ .dh)(parts) ?? null, version: versionOf(parts) },
        branch_escaped: parts.branch === undefined ? null : (0,_dunamai_serialize_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeBranch */ .mj)(parts.branch),
        bump_version: withParameters(['base', 'index', 'increment'], _dunamai_serialize_js__WEBPACK_IMPORTED_MODULE_1__/* .bumpBase */ .Cs),
        serialize_pep440: withOptions(PEP_440, (pieces) => (0,_version_styles_js__WEBPACK_IMPORTED_MODULE_2__/* .pep440Style */ .ph)(pieces.base, pieces)),
        serialize_semver: withParameters(['base', 'pre', 'metadata'], _version_styles_js__WEBPACK_IMPORTED_MODULE_2__/* .semverStyle */ .G$),
        serialize_pvp: withParameters(['base', 'metadata'], _version_styles_js__WEBPACK_IMPORTED_MODULE_2__/* .pvpStyle */ .oK),
    };
}


/***/ })

};
;