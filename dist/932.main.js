"use strict";
exports.id = 932;
exports.ids = [932];
exports.modules = {

/***/ 8551:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   from: () => (/* binding */ from)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5791);
/* harmony import */ var _dunamai_describe_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8493);
/* harmony import */ var _dunamai_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7955);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6842);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8215);





function define(command) {
    return command
        .argument('[vcs]', 'any, git, mercurial, subversion, darcs, bazaar or fossil', 'any')
        .option('--path <path>', 'the directory to look at')
        .option('--fetch', 'get missing history and tags from the remote (git)')
        .option('--strict', 'fail if no tag matches')
        .option('--debug', 'name the matched tag and the newer ones on standard error')
        .optionsGroup('Tags:')
        .option('--pattern <regex>', 'default, default-unprefixed, or a Python regex with a group named base')
        .option('--pattern-prefix <regex>', "goes after the pattern's ^")
        .option('--latest-tag', 'look only at the latest tag')
        .option('--highest-tag', 'take the highest version instead of the nearest')
        .option('--tag-branch <branch>', 'look for tags on this branch (git)')
        .option('--tag-dir <path>', 'the folder of tags (Subversion; default: tags)')
        .optionsGroup('Output:')
        .option('--style <style>', 'pep440 (default), semver or pvp')
        .option('--format <format>', "a format of your own, such as 'v{base}+{distance}.{commit}'")
        .option('--bump', 'lead to the next version instead of following the last')
        .option('--metadata', 'always add the commit')
        .option('--no-metadata', 'never add metadata')
        .option('--dirty', 'mark a dirty tree in the metadata')
        .option('--ignore-untracked', 'untracked files do not make the tree dirty (git)')
        .option('--tagged-metadata', "keep the tag's own metadata")
        .option('--full-commit', 'the whole commit hash')
        .option('--commit-length <number>', 'this many characters of the commit hash')
        .option('--commit-prefix <prefix>', 'text to put before the commit hash')
        .option('--escape-with <text>', 'what replaces other characters in {branch_escaped}')
        .addHelpText('after', (0,_command_js__WEBPACK_IMPORTED_MODULE_3__/* .examples */ .K)('zerv from any', 'zerv from git --style semver --bump', "zerv from mercurial --format '{base}+{distance}'"));
}
async function run(command, host) {
    const options = command.opts();
    // dunamai knows nothing of CI events, and versions what is checked out.
    const { parts, unmatched } = await (0,_dunamai_read_js__WEBPACK_IMPORTED_MODULE_1__.readVersion)(command.args[0] ?? 'any', options, { ...host, event: undefined });
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .print */ .yy)((0,_dunamai_describe_js__WEBPACK_IMPORTED_MODULE_0__.textOf)(parts, options));
    if (!options.debug)
        return;
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .tell */ .qz)(`# Matched tag: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .printable */ .g$)(parts.tag ?? 'None')}`);
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .tell */ .qz)(`# Newer unmatched tags: [${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .printable */ .g$)(unmatched.map((tag) => `'${tag}'`).join(', '))}]`);
}
const from = { define, run };


/***/ })

};
;