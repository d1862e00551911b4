"use strict";
exports.id = 4677;
exports.ids = [4677];
exports.modules = {

/***/ 34677:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   toRon: () => (/* binding */ toRon)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/version/ron/write.ts

const ESCAPES = { '"': '\\"', '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };
function string(text) {
    return `"${text.replace(/["\\\x00-\x1f\x7f]/g, (found) => ESCAPES[found] ?? `\\u{${found.charCodeAt(0).toString(16)}}`)}"`;
}
function block(open, items, close) {
    return items.length
        ? `${open}\n${items.map((item) => `    ${item.replaceAll('\n', '\n    ')},\n`).join('')}${close}`
        : open + close;
}
function struct(fields) {
    return block('(', Object.entries(fields).map(([key, value]) => `${key}: ${value}`), ')');
}
function data(value) {
    if (value === undefined || value === null)
        return '()';
    if (Array.isArray(value))
        return block('[', value.map(data), ']');
    if (typeof value === 'string')
        return string(value);
    if (!(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_isRecord)(value))
        return value.toString();
    return block('{', Object.entries(value).map(([key, item]) => `${string(key)}: ${data(item)}`), '}');
}
function option(value) {
    return value === undefined ? 'None' : `Some(${data(value)})`;
}
function component({ kind, value }) {
    if (kind === 'var')
        return `var(${value})`;
    return kind === 'str' || kind === 'uint' ? `${kind}(${data(value)})` : `var(${kind}(${data(value)}))`;
}
const LABEL_NAMES = { alpha: 'Alpha', beta: 'Beta', rc: 'Rc' };
function toRon({ schema, vars }) {
    const { preRelease } = vars;
    return struct({
        schema: struct({
            core: block('[', schema.core.map(component), ']'),
            extra_core: block('[', schema.extraCore.map(component), ']'),
            build: block('[', schema.build.map(component), ']'),
            precedence_order: block('[', schema.precedence, ']'),
        }),
        vars: struct({
            major: option(vars.major),
            minor: option(vars.minor),
            patch: option(vars.patch),
            epoch: option(vars.epoch),
            pre_release: preRelease
                ? `Some(${struct({ label: LABEL_NAMES[preRelease.label], number: option(preRelease.number) })})`
                : 'None',
            post: option(vars.post),
            dev: option(vars.dev),
            distance: option(vars.distance),
            dirty: option(vars.dirty),
            bumped_branch: option(vars.bumpedBranch),
            bumped_commit_hash: option(vars.bumpedCommitHash),
            bumped_timestamp: option(vars.bumpedTimestamp),
            last_branch: option(vars.lastBranch),
            last_commit_hash: option(vars.lastCommitHash),
            last_timestamp: option(vars.lastTimestamp),
            last_tag_version: option(vars.lastTagVersion),
            custom: data(vars.custom),
        }),
    });
}


/***/ })

};
;