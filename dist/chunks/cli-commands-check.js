"use strict";
exports.id = 139;
exports.ids = [139];
exports.modules = {

/***/ 60139:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   "default": () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _version_check_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6522);
/* harmony import */ var _version_styles_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36458);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40946);
// src/cli/commands/check.ts




const NAMES = { pep440: 'PEP440', semver: 'SemVer' };
/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = ({
    define: (command) => command.argument('[version]', 'The version. It may also be piped in.'),
    examples: ['zerv check 1.2.3-rc.2', 'zerv check --format pep440 1.2.3rc2', 'zerv check --style pvp 1.2.3-rc-2'],
    run: async (options, host, args) => {
        if (options.style && options.format)
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError('--style conflicts with --format. Give only one of them.');
        const text = args[0] ?? (await host.readStdin?.(true))?.trim().split(/\r?\n/)[0];
        if (text === undefined)
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError('No version was given. Pass one, or pipe one in.');
        if (options.style !== undefined)
            return void (0,_version_styles_js__WEBPACK_IMPORTED_MODULE_2__/* .checked */ .KD)(text, options.style);
        const result = (0,_version_check_js__WEBPACK_IMPORTED_MODULE_1__/* .checkVersion */ .p)(text, options);
        if (!result.valid) {
            const wanted = options.format ? NAMES[options.format] : 'PEP440 or SemVer';
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`Invalid version: ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(text)} is not in ${wanted} format. Write it like 1.2.3.`);
        }
        const verdicts = ['pep440', 'semver'].flatMap((format) => {
            const normal = result[format];
            return normal ? [`\u2713 Valid ${NAMES[format]} format${normal === text ? '' : ` (normalized: ${normal})`}`] : [];
        });
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_3__/* .print */ .yy)([`Version: ${text}`, ...verdicts].join('\n'));
    },
});


/***/ }),

/***/ 6522:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ checkVersion)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _styles_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36458);
// src/version/check.ts





const CHECK_FORMATS = ['semver', 'pep440'];
function checkVersion(text, options = {}) {
    (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_refuseLarger)('The version', text.length, _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_LIMITS.versionLength);
    const format = options.format === undefined ? undefined : (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_choices_oneOf)('format', options.format, CHECK_FORMATS);
    const semver = format === 'pep440' ? undefined : (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_semver_parseSemver)(text);
    const pep440 = format === 'semver' ? undefined : (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_pep440_parsePep440)(text);
    return {
        valid: options.style === undefined ? Boolean(semver ?? pep440) : (0,_styles_js__WEBPACK_IMPORTED_MODULE_1__/* .conforms */ .GV)(text, options.style),
        semver: semver && (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_semver_formatSemver)(semver),
        pep440: pep440 && (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_pep440_formatPep440)(pep440),
    };
}


/***/ }),

/***/ 36458:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G$: () => (/* binding */ semverStyle),
/* harmony export */   GV: () => (/* binding */ conforms),
/* harmony export */   KD: () => (/* binding */ checked),
/* harmony export */   oK: () => (/* binding */ pvpStyle),
/* harmony export */   ph: () => (/* binding */ pep440Style),
/* harmony export */   rY: () => (/* binding */ STYLES)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/version/styles.ts






const STYLES = ['pep440', 'semver', 'pvp'];
const RULES = {
    pep440: {
        name: 'PEP 440',
        example: '1.2.3rc1',
        isValid: (text) => /^(\d+!)?\d+(\.\d+)*((a|b|rc)\d+)?(\.post\d+)?(\.dev\d+)?(\+[a-zA-Z\d]([a-zA-Z\d.]*[a-zA-Z\d])?)?$/.test(text),
    },
    semver: {
        name: 'Semantic Versioning',
        example: '1.2.3-rc.1',
        isValid: (text) => !text.startsWith('v') && (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_semver_parseSemver)(text) !== undefined && !/^[^+]*-0\d+(?![^.+-])/.test(text),
    },
    pvp: { name: 'PVP', example: '1.2.3-rc-1', isValid: (text) => /^\d+(\.\d+)*(-[a-zA-Z\d]+)*$/.test(text) },
};
function conforms(text, style) {
    return text.length <= _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_LIMITS.versionLength && RULES[(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_choices_oneOf)('style', style, STYLES)].isValid(text);
}
function checked(text, style) {
    if (conforms(text, style))
        return text;
    const { name, example } = RULES[style];
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`Version ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(text)} does not conform to the ${name} style. It must look like ${example}.`);
}
function after(mark, pieces, separator) {
    return pieces?.length ? mark + (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_values_asList)(`What follows the ${mark}`, pieces).join(separator) : '';
}
function pep440Style(base, { stage, revision = 0, post, dev, epoch, metadata }) {
    const label = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_pep440_labelOf)(stage ?? '');
    const pieces = [
        epoch === undefined ? '' : `${epoch}!`,
        base,
        stage === undefined ? '' : `${label ? _gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_pep440_LABEL_CODES[label] : stage.toLowerCase()}${revision}`,
        post === undefined ? '' : `.post${post}`,
        dev === undefined ? '' : `.dev${dev}`,
        after('+', metadata, '.'),
    ];
    return checked(pieces.join(''), 'pep440');
}
function semverStyle(base, pre, metadata) {
    return checked(base + after('-', pre, '.') + after('+', metadata, '.'), 'semver');
}
function pvpStyle(base, metadata) {
    return checked(base + after('-', metadata, '-'), 'pvp');
}


/***/ })

};
;