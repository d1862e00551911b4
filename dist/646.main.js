"use strict";
exports.id = 646;
exports.ids = [646];
exports.modules = {

/***/ 6646:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   check: () => (/* binding */ check)
/* harmony export */ });
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8179);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5791);
/* harmony import */ var _version_styles_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9319);
/* harmony import */ var _engine_check_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7641);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6842);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8215);






const NAMES = { pep440: 'PEP440', semver: 'SemVer' };
async function run(command, host) {
    const options = command.opts();
    const text = command.args[0] ?? (await host.readStdin?.(true))?.trim().split(/\r?\n/)[0];
    if (text === undefined)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .ZervError */ .a$('No version was given. Pass one, or pipe one in.');
    // Like dunamai's check, this one says nothing of a valid version.
    if (options.style !== undefined)
        return void (0,_version_styles_js__WEBPACK_IMPORTED_MODULE_1__/* .checked */ .KD)(text, options.style);
    const result = (0,_engine_check_js__WEBPACK_IMPORTED_MODULE_2__/* .checkVersion */ .p)(text, options);
    if (!result.valid) {
        const wanted = options.format ? NAMES[options.format] : 'PEP440 or SemVer';
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .ZervError */ .a$(`Invalid version: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(text)} is not in ${wanted} format. Write it like 1.2.3.`);
    }
    const verdicts = ['pep440', 'semver'].flatMap((format) => {
        const normal = result[format];
        return normal ? [`✓ Valid ${NAMES[format]} format${normal === text ? '' : ` (normalized: ${normal})`}`] : [];
    });
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_3__/* .print */ .yy)([`Version: ${text}`, ...verdicts].join('\n'));
}
const check = {
    define: (command) => command
        .argument('[version]', 'the version; it may also be piped in')
        .option('-f, --format <format>', 'semver or pep440 (default: either)')
        .addOption(new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$('--style <style>', "pep440, semver or pvp, by dunamai's stricter rules").conflicts('format'))
        .addHelpText('after', (0,_command_js__WEBPACK_IMPORTED_MODULE_5__/* .examples */ .K)('zerv check 1.2.3-rc.2', 'zerv check --format pep440 1.2.3rc2', 'zerv check --style pvp 1.2.3-rc-2')),
    run,
};


/***/ })

};
;