"use strict";
exports.id = 9014;
exports.ids = [9014];
exports.modules = {

/***/ 29014:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   anticipatedStart: () => (/* binding */ anticipatedStart)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/engine/schemes/anticipation.ts




function lastPost({ label, number }, preReleases) {
    const own = preReleases.filter(({ pre }) => pre?.label === label && (pre.number ?? 0n) === number);
    return own.reduce((most, { post = 0n }) => (post > most ? post : most), 0n);
}
function sortsAbove(stage, preReleases) {
    const suffix = `${stage.label}.${stage.number}.post.${lastPost(stage, preReleases) + 1n}`;
    return preReleases.every((tag) => {
        const [major = 0n, minor = 0n, patch = 0n] = tag.release;
        const ours = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_parse)(`${major}.${minor}.${patch}-${suffix}`);
        const inPep440 = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_pep440_comparePep440)({ ...ours, epoch: tag.epoch, local: [] }, { ...tag, local: [] });
        return inPep440 > 0 && (!ours.semver || !tag.semver || (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_semver_compareSemver)(ours.semver, tag.semver) > 0);
    });
}
function stageFor(rule, { preReleases, channel }) {
    const channelLabel = _gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_model_LABELS.find((label) => label === channel?.label);
    const own = channel && channelLabel ? { ...rule, label: channelLabel, number: channel.count } : rule;
    const top = preReleases.toSorted(_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_compareParsed).at(-1);
    if (!top || sortsAbove(own, preReleases))
        return own;
    const borrowed = { ...rule, label: top.pre?.label ?? 'alpha', number: top.pre?.number ?? 0n, postMode: 'tag' };
    const later = _gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_model_LABELS.slice(_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_model_LABELS.indexOf(borrowed.label)).map((label) => ({ ...borrowed, label }));
    return later.find((stage) => sortsAbove(stage, preReleases)) ?? borrowed;
}
function anticipatedStart({ vars, stage: rule }, anticipated) {
    const stage = stageFor(rule, anticipated);
    const { epoch, major, minor = 0n, patch = 0n } = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_numbersOf)(anticipated.version);
    const preRelease = { label: stage.label };
    const post = lastPost(stage, anticipated.preReleases);
    return { stage, vars: { ...vars, epoch, major, minor, patch, preRelease, post, dev: undefined } };
}


/***/ })

};
;