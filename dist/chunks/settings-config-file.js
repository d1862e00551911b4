"use strict";
exports.id = 5056;
exports.ids = [5056];
exports.modules = {

/***/ 94275:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ parseToml)
/* harmony export */ });
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20528);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43316);
// src/base/toml.ts



function parseToml(what, text) {
    let value;
    try {
        value = (0,smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(text, { maxDepth: _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_LIMITS.nesting, integersAsBigInt: 'asNeeded' });
    }
    catch (error) {
        const [reason = ''] = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_messageOf)(error).replace('Invalid TOML document: ', '').split('\n');
        if (reason.includes('nested'))
            throw (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_tooDeep)(what);
        const where = error instanceof smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .TomlError */ .zx ? ` at line ${error.line}, column ${error.column}` : '';
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_ZervError(`${what} is not valid TOML${where}: ${reason}.${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_unseenCause)(text)}`);
    }
    (0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_refuseDeeper)(what, value);
    return value;
}


/***/ }),

/***/ 15056:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readConfigFile: () => (/* binding */ readConfigFile),
  readConfigText: () => (/* binding */ readConfigText),
  readDeclared: () => (/* binding */ readDeclared)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/base/toml.js
var toml = __webpack_require__(94275);
;// CONCATENATED MODULE: ./src/settings/environments.js
// src/settings/environments.ts


function isAboutDeployments(key) {
    return /^(env|deploy)/i.test(key) || (0,gathered.base_choices_nearest)(key, ['environments', 'deploy', 'required_checks']) !== undefined;
}
function upstreamFirst(file, all) {
    const byName = new Map(all.map((environment) => [environment.name, environment]));
    const ordered = new Set();
    for (const start of all) {
        const [path, onPath] = [[{ at: start, next: 0 }], new Set([start])];
        for (let top = path.at(-1); top; top = path.at(-1)) {
            const name = ordered.has(top.at) ? undefined : top.at.after[top.next++];
            const what = `environment in ${file}, in after of ${(0,gathered.base_errors_quote)(top.at.name)}:`;
            const at = name === undefined ? undefined : (byName.get(name) ?? byName.get((0,gathered.base_choices_oneOf)(what, name, [...byName.keys()])));
            if (at && onPath.has(at)) {
                const circle = [...[...onPath].slice([...onPath].indexOf(at)), at].map((each) => (0,gathered.base_errors_quote)(each.name));
                throw new gathered.base_errors_ZervError(`In ${file}, the keys after make a circle: ${circle.join(' after ')}. Remove one of them.`);
            }
            if (at) {
                path.push({ at, next: 0 });
                onPath.add(at);
            }
            else {
                ordered.add(top.at);
                onPath.delete(top.at);
                path.pop();
            }
        }
    }
    return [...ordered];
}
function declaredIn(file, deploy, tables, requiredChecks = []) {
    if (!deploy && !tables.size && !requiredChecks.length)
        return undefined;
    const [needy] = [...tables].find(([, table]) => table.require?.includes('checks')) ?? [];
    if (needy !== undefined && !requiredChecks.length)
        throw new gathered.base_errors_ZervError(`In ${file}, ${(0,gathered.base_errors_quote)(needy)} requires "checks", and none are named. Add required_checks at the top.`);
    const environments = [...tables].map(([name, table]) => {
        const { branch, deploy = 'commits', after = [], holdFor, require = [], allowedBranches, services } = table;
        return { name, branch, deploy, after, holdFor, require, allowedBranches, services };
    });
    return {
        labelPrefix: deploy?.labelPrefix,
        lockPrefix: deploy?.lockPrefix,
        githubDeployments: deploy?.githubDeployments ?? false,
        commentOnFailure: deploy?.commentOnFailure ?? false,
        requiredChecks,
        environments: upstreamFirst(file, environments),
    };
}

// EXTERNAL MODULE: ./src/settings/table.js + 10 modules
var settings_table = __webpack_require__(28807);
;// CONCATENATED MODULE: ./src/settings/config-file.js
// src/settings/config-file.ts










const NAMED_TABLES = ['flow', 'version', 'release', 'deploy', 'environments'];
function locate(text, names) {
    const find = (from, name) => {
        const pattern = new RegExp(`(?<=^[ \\t"'[]*|[{,.][ \\t"']*)${name.replace(/\W/g, '\\$&')}["' \\t]*[=.\\]]`, 'gm');
        pattern.lastIndex = from;
        return pattern.exec(text)?.index ?? from;
    };
    return (0,gathered.base_errors_position)(text, names.reduce(find, 0));
}
function readTable(path, text, table, fields, names = table === 'top' ? [] : [table]) {
    const settings = settings_table/* SETTINGS */.yy.filter(({ config }) => config?.includes(table));
    const keys = [...settings.map(settings_table/* configKey */.ur), ...(table === 'top' ? NAMED_TABLES : [])];
    const values = {};
    const at = (key, read) => {
        try {
            return read();
        }
        catch (error) {
            if (!(error instanceof gathered.base_errors_ZervError))
                throw error;
            throw new gathered.base_errors_ZervError(`${(0,gathered.base_errors_quote)(path)}, ${locate(text, [...names, ...key])}: ${error.message}`);
        }
    };
    const heading = (0,gathered.base_errors_printable)(names.join('.'));
    for (const [key, value] of Object.entries(at([], () => (0,gathered.base_values_asRecord)(heading, fields ?? {})))) {
        at([key], () => {
            const setting = settings[keys.indexOf((0,gathered.base_choices_oneOf)(heading ? `key in [${heading}]` : 'key', key, keys))];
            if (setting)
                values[setting.name] = setting.type.fromConfig(key, value);
            else
                (0,gathered.base_values_asRecord)(key, value);
        });
    }
    return values;
}
function readRules(path, text, document, checks) {
    const { deploy, environments = {} } = document;
    const tables = Object.entries((0,gathered.base_values_asRecord)('environments', environments)).map(([name, fields]) => [name, readTable(path, text, 'environment', fields, ['environments', name])]);
    const shared = deploy === undefined ? undefined : readTable(path, text, 'deploy', deploy);
    return declaredIn((0,gathered.base_errors_quote)(path), shared, new Map(tables), checks);
}
function readDocument(path, text, document) {
    const top = readTable(path, text, 'top', document);
    return {
        top: {
            ...top,
            directory: top.directory === undefined ? undefined : (0,gathered.base_paths_resolvePath)((0,external_node_path_.dirname)(path), top.directory),
            includePaths: top.includePaths?.map((entry) => entry.replace(/^(!?)(?![:!/]|[a-z]:[\\/])/i, '$1/./')),
        },
        flow: readTable(path, text, 'flow', document.flow),
        version: readTable(path, text, 'version', document.version),
        release: readTable(path, text, 'release', document.release),
        declared: readRules(path, text, document, top.requiredChecks),
    };
}
function readConfigText(path, text) {
    return readDocument(path, text, (0,toml/* parseToml */.M)((0,gathered.base_errors_quote)(path), text));
}
function readConfigFile(path) {
    const text = (0,gathered.base_text_readTextIfPresent)(path, gathered.base_limits_LIMITS.documentSize);
    if (text === undefined)
        throw new gathered.base_errors_ZervError(`The config file ${(0,gathered.base_errors_quote)(path)} does not exist. Check the path.`);
    return readConfigText(path, text);
}
function readDeclared(path, text) {
    const document = (0,toml/* parseToml */.M)((0,gathered.base_errors_quote)(path), text);
    return Object.keys(document).some(isAboutDeployments) ? readDocument(path, text, document).declared : undefined;
}


/***/ })

};
;