"use strict";
exports.id = 4640;
exports.ids = [4640];
exports.modules = {

/***/ 4640:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   refuseUnmatched: () => (/* binding */ refuseUnmatched)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43316);
// src/vcs/git/unmatched.ts




const ROUNDS = [150, 4000, Infinity];
function adviceFor({ pattern, alternatives }) {
    const hasStrayBraces = !alternatives.length && /[{}]/.test(pattern.replace(/\\./gs, ''));
    return hasStrayBraces
        ? ' Braces need a closing brace and two or more choices, as in *.{js,ts}.'
        : (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_paths_listAdvice)(pattern, '--include-path');
}
function checksOfRule(rule) {
    const { pattern, excludes, alternatives, within, matches } = rule;
    const advice = adviceFor(rule);
    if (excludes && !advice)
        return [];
    const start = `The include path ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_quote)(excludes ? `!${pattern}` : pattern)} matches no file`;
    if (!alternatives.length)
        return [{ problem: start, advice, within, matches }];
    const places = [...new Set(alternatives.map((other) => other.within))];
    return places.map((place) => {
        const rules = [rule, ...alternatives.filter((other) => other.within === place)];
        const problem = places.length > 1 ? `${start} for ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_quote)(place)}` : start;
        return { problem, advice, within: '', matches: (file) => rules.some((other) => other.matches(file)) };
    });
}
function checksOf(filter) {
    const checks = filter.written.flatMap(checksOfRule);
    if (!filter.written.some(({ excludes }) => excludes))
        return checks;
    const problem = `The list of include paths ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_quote)(filter.patterns.join(', '))} matches no file`;
    return [...checks, { problem, within: '', matches: (file) => filter.matches(file) }];
}
function refuseLinks(root, filter) {
    for (const { excludes, within } of filter.rules) {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, within);
        if (excludes || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path).isSymbolicLink() || !(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_paths_isFolder)(path))
            continue;
        const target = node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path);
        const name = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_paths_pathFrom)(root, target);
        const isListed = filter.rules.some((rule) => !rule.excludes && `${name}/`.startsWith(`${rule.within}/`));
        if (!(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_paths_contains)(root, target) || isListed)
            continue;
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_ZervError(`The include path ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_quote)(within)} is a symbolic link, and git does not follow it. Use ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_quote)(name)}.`);
    }
}
function unsatisfied(checks, unsorted) {
    const files = [...unsorted].sort();
    return checks.filter(({ within, matches }) => {
        let [low, high] = [0, files.length];
        while (low < high) {
            const middle = (low + high) >>> 1;
            if ((files[middle] ?? '') < within)
                low = middle + 1;
            else
                high = middle;
        }
        for (let file = files[low]; file?.startsWith(within); file = files[++low])
            if (matches(file))
                return false;
        return true;
    });
}
async function refuseUnmatched(changes, head, filters) {
    const { history } = changes;
    const { root, bare } = history.repository;
    const names = (output) => output.split('\0').filter(Boolean);
    for (const filter of filters)
        refuseLinks(root, filter);
    const listing = ['ls-tree', '-r', '-z', '--name-only', head.id, '--', ...changes.pathspecs];
    const committed = names(await history.withTrees([head], (git) => git.text(listing)));
    let checks = unsatisfied(filters.flatMap(checksOf), committed);
    if (checks.length && !bare) {
        checks = unsatisfied(checks, names(await history.git.text(['ls-files', '-z', '--', ...changes.pathspecs])));
    }
    for (const count of ROUNDS) {
        if (!checks.length)
            return;
        const commits = await history.newest(head, count);
        const changed = await changes.filesOf(commits);
        checks = unsatisfied(checks, new Set([...changed.values()].flat(2)));
        if (commits.length < count)
            break;
    }
    if (!checks[0])
        return;
    if (checks[0].advice)
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_ZervError(`${checks[0].problem}.${checks[0].advice}`);
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_ZervError(history.isCutOff
        ? `${checks[0].problem} in this shallow clone. Correct or remove it; if it is only in older commits, add --fetch (in the action, fetch: true).`
        : `${checks[0].problem} that git has, now or in this commit's history. Correct or remove it. As in a workflow's paths, * stops at a slash and ** does not.`);
}


/***/ })

};
;