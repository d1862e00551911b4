"use strict";
exports.id = 9606;
exports.ids = [9606];
exports.modules = {

/***/ 79606:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   currentPrefixes: () => (/* binding */ currentPrefixes)
/* harmony export */ });
/* harmony import */ var _vcs_git_fetch_objects_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83388);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43316);
// src/packages/former-tag-formats.ts




async function currentPrefixes({ checkout, target }, prefixes) {
    const { history } = checkout;
    const tagsOf = async (prefix) => (await checkout.narrow({ prefix }).higherThan(undefined)).flatMap((tag) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.version_tags_isShort)(tag) ? [] : { ...tag, prefix });
    const lists = await Promise.all([...prefixes.values()].map(async (own) => (await Promise.all(own.map(tagsOf))).flat()));
    const commits = await (0,_vcs_git_fetch_objects_js__WEBPACK_IMPORTED_MODULE_0__/* .readOrFetch */ .G)(history, lists.flat().map(({ commit }) => commit));
    const timeOf = ({ commit }) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.vcs_git_objects_commitTime)(commits.get(commit)?.toString() ?? '');
    const current = new Map();
    for (const [index, name] of [...prefixes.keys()].entries()) {
        const tags = lists[index]?.toSorted(_gathered_js__WEBPACK_IMPORTED_MODULE_1__.version_tags_compareTags) ?? [];
        const top = tags.at(-1);
        if (!top)
            continue;
        const isFormer = (tag) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.version_parse_compareParsed)(tag.version, top.version) < 0 && timeOf(tag) <= timeOf(top);
        const own = tags.filter(({ prefix }) => prefix === top.prefix).map(({ commit }) => commit);
        const isAlone = tags.every((tag) => tag.prefix === top.prefix || isFormer(tag));
        if (isAlone && (await history.reaches([target.commit.id], own)))
            current.set(name, top.prefix);
    }
    return current;
}


/***/ })

};
;