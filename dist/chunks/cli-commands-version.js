"use strict";
exports.id = 3575;
exports.ids = [3575,4900,2519];
exports.modules = {

/***/ 53575:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   version: () => (/* binding */ version)
/* harmony export */ });
/* harmony import */ var _packages_entry_points_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69343);
/* harmony import */ var _settings_flags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94900);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67560);
// src/cli/commands/version.ts



const version = {
    examples: [
        'zerv version --bump-minor --schema standard-base',
        'zerv version --source none --tag-version 1.2.3 --bump-core 0',
        'zerv flow --output-format zerv | zerv version --output-format pep440',
    ],
    run: async (command, host) => (0,_report_js__WEBPACK_IMPORTED_MODULE_2__/* .report */ .z8)(await (0,_packages_entry_points_js__WEBPACK_IMPORTED_MODULE_0__/* .runManual */ .CC)(await (0,_settings_flags_js__WEBPACK_IMPORTED_MODULE_1__.readFlags)('version', command), host)),
};


/***/ }),

/***/ 69343:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B6: () => (/* binding */ namesOne),
/* harmony export */   C3: () => (/* binding */ withProject),
/* harmony export */   CC: () => (/* binding */ runManual),
/* harmony export */   PI: () => (/* binding */ runNext),
/* harmony export */   c: () => (/* binding */ runFlow),
/* harmony export */   m3: () => (/* binding */ configFor)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(911);
// src/packages/entry-points.ts



async function runFlow(given, host) {
    return given.package === undefined
        ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_pipeline_runFlow)(given, host)
        : (await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(9970), __webpack_require__.e(1804), __webpack_require__.e(3676), __webpack_require__.e(4846), __webpack_require__.e(9578)]).then(__webpack_require__.bind(__webpack_require__, 72726))).packageFlow(given, host);
}
async function runManual(given, host) {
    return given.package === undefined
        ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_pipeline_runManual)(given, host)
        : (await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(9970), __webpack_require__.e(1804), __webpack_require__.e(3676), __webpack_require__.e(4846), __webpack_require__.e(9578)]).then(__webpack_require__.bind(__webpack_require__, 72726))).packageManual(given, host);
}
function namesAny(options) {
    return options.package !== undefined || options.packages !== undefined;
}
async function configFor(given, ...tables) {
    return namesAny(given)
        ? (await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(9970), __webpack_require__.e(1804), __webpack_require__.e(3676), __webpack_require__.e(4846), __webpack_require__.e(1124)]).then(__webpack_require__.bind(__webpack_require__, 64846))).withPackageConfig(given, ...tables)
        : (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_config_withConfig)(given, ...tables);
}
async function withProject(options, host, use) {
    if (options.configFile === undefined)
        (await __webpack_require__.e(/* import() */ 6940).then(__webpack_require__.bind(__webpack_require__, 16940))).warnOfOtherTools(options.directory, host.log);
    if (namesAny(options))
        return (await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(9970), __webpack_require__.e(1804), __webpack_require__.e(3676), __webpack_require__.e(4846), __webpack_require__.e(9578)]).then(__webpack_require__.bind(__webpack_require__, 72726))).withPackages(options, host, use);
    const { wholeRepository } = await __webpack_require__.e(/* import() */ 2130).then(__webpack_require__.bind(__webpack_require__, 72130));
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_read_workspace_withWorkspace)(options, host, (workspace) => use(wholeRepository(workspace, options, host)));
}
async function runNext(given, host) {
    const options = await configFor({ ...given, ignoreUntracked: true }, 'flow', 'release');
    const { nextIn } = await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(2660), __webpack_require__.e(5099), __webpack_require__.e(5794)]).then(__webpack_require__.bind(__webpack_require__, 54982));
    return withProject(options, { ...host, remoteDecides: true }, nextIn);
}
function namesOne({ packages = [] }) {
    return packages.length === 1 && !/^all$|\*/.test(packages[0] ?? '');
}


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


/***/ })

};
;