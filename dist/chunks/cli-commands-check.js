"use strict";
exports.id = 139;
exports.ids = [139,4900,2519];
exports.modules = {

/***/ 60139:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   check: () => (/* binding */ check)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
/* harmony import */ var _settings_flags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94900);
/* harmony import */ var _version_check_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6522);
/* harmony import */ var _version_styles_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36458);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40946);
// src/cli/commands/check.ts





const NAMES = { pep440: 'PEP440', semver: 'SemVer' };
async function run(command, host) {
    const options = await (0,_settings_flags_js__WEBPACK_IMPORTED_MODULE_1__.readFlags)('check', command);
    if (options.style && options.format)
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError('--style conflicts with --format. Give only one of them.');
    const text = command.args[0] ?? (await host.readStdin?.(true))?.trim().split(/\r?\n/)[0];
    if (text === undefined)
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError('No version was given. Pass one, or pipe one in.');
    if (options.style !== undefined)
        return void (0,_version_styles_js__WEBPACK_IMPORTED_MODULE_3__/* .checked */ .KD)(text, options.style);
    const result = (0,_version_check_js__WEBPACK_IMPORTED_MODULE_2__/* .checkVersion */ .p)(text, options);
    if (!result.valid) {
        const wanted = options.format ? NAMES[options.format] : 'PEP440 or SemVer';
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`Invalid version: ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(text)} is not in ${wanted} format. Write it like 1.2.3.`);
    }
    const verdicts = ['pep440', 'semver'].flatMap((format) => {
        const normal = result[format];
        return normal ? [`\u2713 Valid ${NAMES[format]} format${normal === text ? '' : ` (normalized: ${normal})`}`] : [];
    });
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_4__/* .print */ .yy)([`Version: ${text}`, ...verdicts].join('\n'));
}
const check = {
    define: (command) => command.argument('[version]', 'The version. It may also be piped in.'),
    examples: ['zerv check 1.2.3-rc.2', 'zerv check --format pep440 1.2.3rc2', 'zerv check --style pvp 1.2.3-rc-2'],
    run,
};


/***/ }),

/***/ 94900:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   flagParser: () => (/* binding */ flagParser),
/* harmony export */   readFlags: () => (/* binding */ readFlags)
/* harmony export */ });
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13735);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(911);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28807);
/* harmony import */ var _types_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24294);
// src/settings/flags.ts





function settingsOf(name) {
    return _table_js__WEBPACK_IMPORTED_MODULE_2__/* .SETTINGS */ .yy.filter(({ cli }) => cli?.includes(name));
}
function helpOf({ description, type, default: fallback }) {
    return [
        description.replaceAll('`', ''),
        type.choices && `One of: ${type.choices.join(', ')}.`,
        type.placeholder && fallback !== undefined && `The default is ${String(fallback)}.`,
        type.fromRepeated && 'Repeatable.',
    ]
        .filter(Boolean)
        .join(' ');
}
function optionOf(setting) {
    const { name, type, flag = `--${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_casing_separated)(name, '-')}${type.placeholder ? ` <${type.placeholder}>` : ''}` } = setting;
    const option = new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$(flag, helpOf(setting));
    const collect = (value, earlier) => [...(earlier ?? []), value];
    return type.fromRepeated && !option.variadic ? option.argParser(collect) : option;
}
function refuseBoth(command, name) {
    const seen = new Set();
    for (const event of [`option:${name}`, `option:no-${name}`]) {
        command.on(event, () => {
            if (seen.add(event).size > 1)
                throw new _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_ZervError(`--${name} conflicts with --no-${name}. Give only one of them.`);
        });
    }
}
function flagParser(name) {
    const command = new commander__WEBPACK_IMPORTED_MODULE_0__/* .Command */ .uB(`zerv ${name}`)
        .configureOutput({ outputError: () => undefined })
        .exitOverride((error) => {
        if (!error.exitCode)
            throw error;
        const message = error.message.replace(/^error: (.)/, (_, first) => first.toUpperCase());
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_ZervError(`${message.replace('\n', ' ').replace(/\.$/, '')}. See zerv ${name} --help.`);
    })
        .option('-v, --verbose', 'Log each git command on standard error.')
        .helpOption('-h, --help', 'Show this help.');
    for (const setting of settingsOf(name)) {
        const option = optionOf(setting);
        const { alias, negation, group = 'Options' } = setting;
        command.optionsGroup(`${group}:`).addOption(option);
        if (alias)
            command.option(alias, `Another name for --${option.name()}.`);
        if (negation)
            command.option(`--no-${option.name()}`, negation);
        if (setting.type === _types_js__WEBPACK_IMPORTED_MODULE_3__/* .eitherOr */ .Bq)
            refuseBoth(command, option.name());
    }
    if (!settingsOf(name).some((setting) => setting.name === 'configFile'))
        command.addOption(new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$('--config-file <path>').hideHelp());
    return command;
}
async function readFlags(name, command) {
    const given = command.opts();
    const flags = {};
    for (const setting of settingsOf(name)) {
        const { type, alias } = setting;
        const option = optionOf(setting);
        const raw = given[option.attributeName()] ?? (alias && given[new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$(alias).attributeName()]);
        const what = `--${option.name()}`;
        let value = raw ?? (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .entryPointDefault */ .uG)(setting);
        if (typeof raw === 'string')
            value = await type.fromText(what, raw);
        else if (Array.isArray(raw))
            value = type.fromRepeated?.(what, raw);
        if (value !== undefined)
            flags[setting.name] = value;
    }
    return flags;
}


/***/ }),

/***/ 6522:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ checkVersion)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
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


/***/ })

};
;