"use strict";
exports.id = 2519;
exports.ids = [2519,4900];
exports.modules = {

/***/ 94900:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   flagParser: () => (/* binding */ flagParser),
/* harmony export */   readFlags: () => (/* binding */ readFlags)
/* harmony export */ });
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13735);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43316);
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
    const { name, type } = setting;
    const argument = type.argument ?? (type.placeholder && `<${type.placeholder}>`);
    const option = new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$(setting.flag ?? `--${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_casing_separated)(name, '-')} ${argument ?? ''}`.trim(), helpOf(setting));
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


/***/ })

};
;