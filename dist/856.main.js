"use strict";
exports.id = 856;
exports.ids = [856];
exports.modules = {

/***/ 2364:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ computeVersion),
/* harmony export */   r: () => (/* binding */ version)
/* harmony export */ });
/* harmony import */ var _engine_info_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2561);
/* harmony import */ var _engine_run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2668);
/* harmony import */ var _version_inputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7099);
/* harmony import */ var _version_outputs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1882);




async function computeVersion(host, dirt) {
    if ((0,_version_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .scheme */ .KR)() === 'dunamai')
        return (await Promise.all(/* import() */[__webpack_require__.e(179), __webpack_require__.e(493), __webpack_require__.e(842)]).then(__webpack_require__.bind(__webpack_require__, 5842))).dunamaiVersion(host, dirt);
    const [computed] = await (0,_engine_run_js__WEBPACK_IMPORTED_MODULE_1__/* .runFlow */ .c)((0,_version_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .flowOptions */ .pO)(), host, dirt);
    return [computed, (0,_engine_info_js__WEBPACK_IMPORTED_MODULE_0__/* .infoOf */ ._)(computed)];
}
async function version(host) {
    const [computed, info] = await computeVersion(host);
    (0,_version_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .reportVersion */ .f)(computed, await (0,_version_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .versionOutputs */ .V)(computed, info));
}


/***/ }),

/***/ 5540:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jt: () => (/* binding */ flag),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   Tj: () => (/* binding */ map),
/* harmony export */   mw: () => (/* binding */ required),
/* harmony export */   p_: () => (/* binding */ list),
/* harmony export */   rD: () => (/* binding */ wholeNumber),
/* harmony export */   st: () => (/* binding */ toList)
/* harmony export */ });
/* unused harmony export INPUT_NAMES */
/* harmony import */ var _base_choices_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7586);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5791);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1476);
/* harmony import */ var _base_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3434);




/** Reads the action's inputs. An empty input is one that was not given. */
/** A test holds this list to action.yml. */
const INPUT_NAMES = [
    ...['command', 'token', 'working-directory', 'config-file', 'summary'],
    ...['schema', 'schema-ron', 'branch-rules', 'branch', 'tag-version', 'tag-prefix', 'include-paths'],
    ...['ignore-untracked', 'fetch', 'strict', 'templates', 'output-formats', 'output-templates'],
    ...['custom-outputs', 'scheme', 'dunamai-args'],
    ...['environments', 'services', 'label-prefix', 'deploy-label', 'lock-prefix', 'allowed-branches'],
    ...['comment', 'environment', 'service', 'owner', 'reason', 'wait-seconds', 'force', 'sweep'],
    ...['bump', 'release-branches', 'pre-release-tag-label', 'pre-release-branches', 'floating-tags'],
    ...['github-release', 'dry-run', 'tags', 'version', 'files', 'public'],
];
let strangers;
/**
 * The runner only warns of an input that it does not know, and the run would go on with a default. Only near misses of
 * an input that is being read count, since a workflow's own variables may start with INPUT_ too.
 */
function refuseMisspelt(name) {
    strangers ??= Object.keys(process.env)
        .flatMap((key) => (key.startsWith('INPUT_') && process.env[key] ? [key.slice(6).toLowerCase()] : []))
        .filter((given) => !INPUT_NAMES.includes(given));
    const misspelt = strangers.find((given) => (0,_base_choices_js__WEBPACK_IMPORTED_MODULE_1__/* .nearest */ .pA)(given, INPUT_NAMES) === name);
    if (misspelt)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ZervError */ .a$(`Unknown input ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(misspelt)}. Did you mean '${name}'?`);
}
function text(name) {
    refuseMisspelt(name);
    const value = process.env[`INPUT_${name.toUpperCase()}`]?.trim();
    (0,_base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .refuseLarger */ .MO)(`The input ${name}`, value?.length ?? 0, _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.documentSize);
    return value || undefined;
}
function required(name) {
    const value = text(name);
    if (value === undefined)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ZervError */ .a$(`The input ${name} is missing. Add it under with:.`);
    return value;
}
function flag(name, fallback) {
    const value = text(name) ?? fallback;
    if (/^(true|false)$/i.test(value))
        return value.toLowerCase() === 'true';
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ZervError */ .a$(`The input ${name} is ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(value)}. Use true or false.`);
}
function wholeNumber(name) {
    return Number((0,_base_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asWholeNumber */ .ZE)(`The input ${name}`, text(name) ?? 0));
}
/** A list in any of its spellings: an array, JSON, commas, or one entry a line. */
function toList(what, value) {
    let items = value;
    if (typeof value === 'string' && value.startsWith('[')) {
        try {
            items = JSON.parse(value);
        }
        catch (error) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ZervError */ .a$(`${what} ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(value)} is not JSON: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}. Write ["a", "b"], or a, b.`);
        }
    }
    else if (typeof value === 'string') {
        // A comma inside braces belongs to a pattern, and a leading dash to YAML habit.
        const entries = value.match(/(?:\{[^{}\r\n]*\}|[^,\r\n])+/g) ?? [];
        items = entries.map((entry) => entry.trim().replace(/^- +/, '')).filter(Boolean);
    }
    const names = (0,_base_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asList */ .DD)(what, items).map((item) => {
        if (typeof item === 'string' || typeof item === 'number')
            return String(item).trim();
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ZervError */ .a$(`${what} holds ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(item)}. Give only text.`);
    });
    return [...new Set(names)];
}
function list(name) {
    const value = text(name);
    return value === undefined ? undefined : toList(`The input ${name}`, value);
}
async function map(name) {
    const value = text(name);
    if (value === undefined)
        return {};
    const what = `The input ${name}`;
    return (0,_base_values_js__WEBPACK_IMPORTED_MODULE_3__/* .asRecord */ .qY)(what, (await (await __webpack_require__.e(/* import() */ 795).then(__webpack_require__.bind(__webpack_require__, 3795))).parseYamlOrJson(what, value)) ?? {});
}


/***/ }),

/***/ 9475:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: () => (/* binding */ run),
/* harmony export */   runPost: () => (/* binding */ runPost)
/* harmony export */ });
/* harmony import */ var _base_choices_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7586);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5791);
/* harmony import */ var _commands_version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2364);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5540);
/* harmony import */ var _runner_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2567);





/** Only `version` is loaded up front; the others bring an HTTP client or file parsers. */
const COMMANDS = {
    version: _commands_version_js__WEBPACK_IMPORTED_MODULE_0__/* .version */ .r,
    plan: async (host) => (await Promise.all(/* import() */[__webpack_require__.e(6), __webpack_require__.e(413), __webpack_require__.e(760), __webpack_require__.e(207)]).then(__webpack_require__.bind(__webpack_require__, 9207))).plan(host),
    lock: async (host) => (await Promise.all(/* import() */[__webpack_require__.e(6), __webpack_require__.e(413), __webpack_require__.e(760), __webpack_require__.e(142)]).then(__webpack_require__.bind(__webpack_require__, 9142))).lock(host),
    unlock: async (host) => (await Promise.all(/* import() */[__webpack_require__.e(6), __webpack_require__.e(413), __webpack_require__.e(760), __webpack_require__.e(142)]).then(__webpack_require__.bind(__webpack_require__, 9142))).unlock(host),
    status: async (host) => (await Promise.all(/* import() */[__webpack_require__.e(6), __webpack_require__.e(413), __webpack_require__.e(760), __webpack_require__.e(812)]).then(__webpack_require__.bind(__webpack_require__, 6812))).status(host),
    release: async (host) => (await Promise.all(/* import() */[__webpack_require__.e(6), __webpack_require__.e(413), __webpack_require__.e(365)]).then(__webpack_require__.bind(__webpack_require__, 6365))).release(host),
    tag: async (host) => (await Promise.all(/* import() */[__webpack_require__.e(413), __webpack_require__.e(403)]).then(__webpack_require__.bind(__webpack_require__, 4403))).tag(host),
    stamp: async (host) => (await Promise.all(/* import() */[__webpack_require__.e(6), __webpack_require__.e(815), __webpack_require__.e(292), __webpack_require__.e(321), __webpack_require__.e(493), __webpack_require__.e(598), __webpack_require__.e(323)]).then(__webpack_require__.bind(__webpack_require__, 2323))).stamp(host),
};
async function run() {
    try {
        // Checked now, because every command reads it last, when it may have written already.
        (0,_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)('summary', 'true');
        const names = Object.keys(COMMANDS);
        await COMMANDS[(0,_base_choices_js__WEBPACK_IMPORTED_MODULE_3__/* .oneOf */ .yL)('command', (0,_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('command') ?? 'version', names)]((0,_runner_js__WEBPACK_IMPORTED_MODULE_2__/* .actionHost */ .LX)());
    }
    catch (error) {
        (0,_runner_js__WEBPACK_IMPORTED_MODULE_2__/* .fail */ .fJ)((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error));
    }
}
/** A failure here must not fail a finished deployment: once the run has ended, the next comer takes the lock over. */
async function runPost() {
    try {
        await (await Promise.all(/* import() */[__webpack_require__.e(6), __webpack_require__.e(413), __webpack_require__.e(760), __webpack_require__.e(142)]).then(__webpack_require__.bind(__webpack_require__, 9142))).releaseJobLock((0,_runner_js__WEBPACK_IMPORTED_MODULE_2__/* .actionHost */ .LX)());
    }
    catch (error) {
        _runner_js__WEBPACK_IMPORTED_MODULE_2__/* .log */ .Rm.warn(`${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)} The lock can be taken over once this run has ended.`);
    }
}


/***/ }),

/***/ 2567:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  LX: () => (/* binding */ actionHost),
  dN: () => (/* reexport */ exportVariable),
  fJ: () => (/* binding */ fail),
  Rm: () => (/* binding */ log),
  LZ: () => (/* reexport */ saveState),
  n0: () => (/* binding */ setOutputs),
  Sy: () => (/* binding */ writeSummary)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "os"
var external_os_ = __webpack_require__(857);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/utils.js
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */
/**
 * Sanitizes an input into a string so it can be passed into issueCommand safely
 * @param input input to sanitize into a string
 */
function toCommandValue(input) {
    if (input === null || input === undefined) {
        return '';
    }
    else if (typeof input === 'string' || input instanceof String) {
        return input;
    }
    return JSON.stringify(input);
}
/**
 *
 * @param annotationProperties
 * @returns The command properties to send with the actual annotation command
 * See IssueCommandProperties: https://github.com/actions/runner/blob/main/src/Runner.Worker/ActionCommandManager.cs#L646
 */
function utils_toCommandProperties(annotationProperties) {
    if (!Object.keys(annotationProperties).length) {
        return {};
    }
    return {
        title: annotationProperties.title,
        file: annotationProperties.file,
        line: annotationProperties.startLine,
        endLine: annotationProperties.endLine,
        col: annotationProperties.startColumn,
        endColumn: annotationProperties.endColumn
    };
}
//# sourceMappingURL=utils.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/command.js


/**
 * Issues a command to the GitHub Actions runner
 *
 * @param command - The command name to issue
 * @param properties - Additional properties for the command (key-value pairs)
 * @param message - The message to include with the command
 * @remarks
 * This function outputs a specially formatted string to stdout that the Actions
 * runner interprets as a command. These commands can control workflow behavior,
 * set outputs, create annotations, mask values, and more.
 *
 * Command Format:
 *   ::name key=value,key=value::message
 *
 * @example
 * ```typescript
 * // Issue a warning annotation
 * issueCommand('warning', {}, 'This is a warning message');
 * // Output: ::warning::This is a warning message
 *
 * // Set an environment variable
 * issueCommand('set-env', { name: 'MY_VAR' }, 'some value');
 * // Output: ::set-env name=MY_VAR::some value
 *
 * // Add a secret mask
 * issueCommand('add-mask', {}, 'secretValue123');
 * // Output: ::add-mask::secretValue123
 * ```
 *
 * @internal
 * This is an internal utility function that powers the public API functions
 * such as setSecret, warning, error, and exportVariable.
 */
function command_issueCommand(command, properties, message) {
    const cmd = new Command(command, properties, message);
    process.stdout.write(cmd.toString() + external_os_.EOL);
}
function command_issue(name, message = '') {
    command_issueCommand(name, {}, message);
}
const CMD_STRING = '::';
class Command {
    constructor(command, properties, message) {
        if (!command) {
            command = 'missing.command';
        }
        this.command = command;
        this.properties = properties;
        this.message = message;
    }
    toString() {
        let cmdStr = CMD_STRING + this.command;
        if (this.properties && Object.keys(this.properties).length > 0) {
            cmdStr += ' ';
            let first = true;
            for (const key in this.properties) {
                if (this.properties.hasOwnProperty(key)) {
                    const val = this.properties[key];
                    if (val) {
                        if (first) {
                            first = false;
                        }
                        else {
                            cmdStr += ',';
                        }
                        cmdStr += `${key}=${escapeProperty(val)}`;
                    }
                }
            }
        }
        cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
        return cmdStr;
    }
}
function escapeData(s) {
    return toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A');
}
function escapeProperty(s) {
    return toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A')
        .replace(/:/g, '%3A')
        .replace(/,/g, '%2C');
}
//# sourceMappingURL=command.js.map
// EXTERNAL MODULE: external "crypto"
var external_crypto_ = __webpack_require__(6982);
// EXTERNAL MODULE: external "fs"
var external_fs_ = __webpack_require__(9896);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/file-command.js
// For internal use, subject to change.
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */




function file_command_issueFileCommand(command, message) {
    const filePath = process.env[`GITHUB_${command}`];
    if (!filePath) {
        throw new Error(`Unable to find environment variable for file command ${command}`);
    }
    if (!external_fs_.existsSync(filePath)) {
        throw new Error(`Missing file at path: ${filePath}`);
    }
    external_fs_.appendFileSync(filePath, `${toCommandValue(message)}${external_os_.EOL}`, {
        encoding: 'utf8'
    });
}
function prepareKeyValueMessage(key, value) {
    const delimiter = `ghadelimiter_${external_crypto_.randomUUID()}`;
    const convertedValue = toCommandValue(value);
    // These should realistically never happen, but just in case someone finds a
    // way to exploit uuid generation let's not allow keys or values that contain
    // the delimiter.
    if (key.includes(delimiter)) {
        throw new Error(`Unexpected input: name should not contain the delimiter "${delimiter}"`);
    }
    if (convertedValue.includes(delimiter)) {
        throw new Error(`Unexpected input: value should not contain the delimiter "${delimiter}"`);
    }
    return `${key}<<${delimiter}${external_os_.EOL}${convertedValue}${external_os_.EOL}${delimiter}`;
}
//# sourceMappingURL=file-command.js.map
// EXTERNAL MODULE: external "path"
var external_path_ = __webpack_require__(6928);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/core.js
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};






/**
 * The code to exit an action
 */
var ExitCode;
(function (ExitCode) {
    /**
     * A code indicating that the action was successful
     */
    ExitCode[ExitCode["Success"] = 0] = "Success";
    /**
     * A code indicating that the action was a failure
     */
    ExitCode[ExitCode["Failure"] = 1] = "Failure";
})(ExitCode || (ExitCode = {}));
//-----------------------------------------------------------------------
// Variables
//-----------------------------------------------------------------------
/**
 * Sets env variable for this action and future actions in the job
 * @param name the name of the variable to set
 * @param val the value of the variable. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function exportVariable(name, val) {
    const convertedVal = toCommandValue(val);
    process.env[name] = convertedVal;
    const filePath = process.env['GITHUB_ENV'] || '';
    if (filePath) {
        return file_command_issueFileCommand('ENV', prepareKeyValueMessage(name, val));
    }
    command_issueCommand('set-env', { name }, convertedVal);
}
/**
 * Registers a secret which will get masked from logs
 *
 * @param secret - Value of the secret to be masked
 * @remarks
 * This function instructs the Actions runner to mask the specified value in any
 * logs produced during the workflow run. Once registered, the secret value will
 * be replaced with asterisks (***) whenever it appears in console output, logs,
 * or error messages.
 *
 * This is useful for protecting sensitive information such as:
 * - API keys
 * - Access tokens
 * - Authentication credentials
 * - URL parameters containing signatures (SAS tokens)
 *
 * Note that masking only affects future logs; any previous appearances of the
 * secret in logs before calling this function will remain unmasked.
 *
 * @example
 * ```typescript
 * // Register an API token as a secret
 * const apiToken = "abc123xyz456";
 * setSecret(apiToken);
 *
 * // Now any logs containing this value will show *** instead
 * console.log(`Using token: ${apiToken}`); // Outputs: "Using token: ***"
 * ```
 */
function setSecret(secret) {
    issueCommand('add-mask', {}, secret);
}
/**
 * Prepends inputPath to the PATH (for this action and future actions)
 * @param inputPath
 */
function addPath(inputPath) {
    const filePath = process.env['GITHUB_PATH'] || '';
    if (filePath) {
        issueFileCommand('PATH', inputPath);
    }
    else {
        issueCommand('add-path', {}, inputPath);
    }
    process.env['PATH'] = `${inputPath}${path.delimiter}${process.env['PATH']}`;
}
/**
 * Gets the value of an input.
 * Unless trimWhitespace is set to false in InputOptions, the value is also trimmed.
 * Returns an empty string if the value is not defined.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string
 */
function getInput(name, options) {
    const val = process.env[`INPUT_${name.replace(/ /g, '_').toUpperCase()}`] || '';
    if (options && options.required && !val) {
        throw new Error(`Input required and not supplied: ${name}`);
    }
    if (options && options.trimWhitespace === false) {
        return val;
    }
    return val.trim();
}
/**
 * Gets the values of an multiline input.  Each value is also trimmed.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string[]
 *
 */
function getMultilineInput(name, options) {
    const inputs = getInput(name, options)
        .split('\n')
        .filter(x => x !== '');
    if (options && options.trimWhitespace === false) {
        return inputs;
    }
    return inputs.map(input => input.trim());
}
/**
 * Gets the input value of the boolean type in the YAML 1.2 "core schema" specification.
 * Support boolean input list: `true | True | TRUE | false | False | FALSE` .
 * The return value is also in boolean type.
 * ref: https://yaml.org/spec/1.2/spec.html#id2804923
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   boolean
 */
function getBooleanInput(name, options) {
    const trueValue = ['true', 'True', 'TRUE'];
    const falseValue = ['false', 'False', 'FALSE'];
    const val = getInput(name, options);
    if (trueValue.includes(val))
        return true;
    if (falseValue.includes(val))
        return false;
    throw new TypeError(`Input does not meet YAML 1.2 "Core Schema" specification: ${name}\n` +
        `Support boolean input list: \`true | True | TRUE | false | False | FALSE\``);
}
/**
 * Sets the value of an output.
 *
 * @param     name     name of the output to set
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function setOutput(name, value) {
    const filePath = process.env['GITHUB_OUTPUT'] || '';
    if (filePath) {
        return file_command_issueFileCommand('OUTPUT', prepareKeyValueMessage(name, value));
    }
    process.stdout.write(external_os_.EOL);
    command_issueCommand('set-output', { name }, toCommandValue(value));
}
/**
 * Enables or disables the echoing of commands into stdout for the rest of the step.
 * Echoing is disabled by default if ACTIONS_STEP_DEBUG is not set.
 *
 */
function setCommandEcho(enabled) {
    issue('echo', enabled ? 'on' : 'off');
}
//-----------------------------------------------------------------------
// Results
//-----------------------------------------------------------------------
/**
 * Sets the action status to failed.
 * When the action exits it will be with an exit code of 1
 * @param message add error issue message
 */
function setFailed(message) {
    process.exitCode = ExitCode.Failure;
    error(message);
}
//-----------------------------------------------------------------------
// Logging Commands
//-----------------------------------------------------------------------
/**
 * Gets whether Actions Step Debug is on or not
 */
function isDebug() {
    return process.env['RUNNER_DEBUG'] === '1';
}
/**
 * Writes debug message to user log
 * @param message debug message
 */
function debug(message) {
    command_issueCommand('debug', {}, message);
}
/**
 * Adds an error issue
 * @param message error issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function error(message, properties = {}) {
    command_issueCommand('error', utils_toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a warning issue
 * @param message warning issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function warning(message, properties = {}) {
    command_issueCommand('warning', utils_toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a notice issue
 * @param message notice issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function notice(message, properties = {}) {
    issueCommand('notice', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Writes info to log with console.log.
 * @param message info message
 */
function info(message) {
    process.stdout.write(message + external_os_.EOL);
}
/**
 * Begin an output group.
 *
 * Output until the next `groupEnd` will be foldable in this group
 *
 * @param name The name of the output group
 */
function startGroup(name) {
    issue('group', name);
}
/**
 * End an output group.
 */
function endGroup() {
    issue('endgroup');
}
/**
 * Wrap an asynchronous function call in a group.
 *
 * Returns the same type as the function itself.
 *
 * @param name The name of the group
 * @param fn The function to wrap in the group
 */
function group(name, fn) {
    return __awaiter(this, void 0, void 0, function* () {
        startGroup(name);
        let result;
        try {
            result = yield fn();
        }
        finally {
            endGroup();
        }
        return result;
    });
}
//-----------------------------------------------------------------------
// Wrapper action state
//-----------------------------------------------------------------------
/**
 * Saves state for current action, the state can only be retrieved by this action's post job execution.
 *
 * @param     name     name of the state to store
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function saveState(name, value) {
    const filePath = process.env['GITHUB_STATE'] || '';
    if (filePath) {
        return file_command_issueFileCommand('STATE', prepareKeyValueMessage(name, value));
    }
    command_issueCommand('save-state', { name }, toCommandValue(value));
}
/**
 * Gets the value of an state set by this action's main execution.
 *
 * @param     name     name of the state to get
 * @returns   string
 */
function getState(name) {
    return process.env[`STATE_${name}`] || '';
}
function getIDToken(aud) {
    return __awaiter(this, void 0, void 0, function* () {
        return yield OidcClient.getIDToken(aud);
    });
}
/**
 * Summary exports
 */

/**
 * @deprecated use core.summary
 */

/**
 * Path exports
 */

/**
 * Platform utilities exports
 */

//# sourceMappingURL=core.js.map
// EXTERNAL MODULE: ./.cache/compiled/base/errors.js
var errors = __webpack_require__(5791);
// EXTERNAL MODULE: ./.cache/compiled/github/event.js
var github_event = __webpack_require__(6196);
// EXTERNAL MODULE: ./.cache/compiled/action/inputs.js
var inputs = __webpack_require__(5540);
;// CONCATENATED MODULE: ./.cache/compiled/action/runner.js





/** Everything that the action tells the runner. */

/** One line that the runner cannot take for a command, in its present or its older `##[…]` syntax, and no token. */
function harmless(message) {
    const token = process.env.INPUT_TOKEN?.trim() ?? '';
    // A short stand-in for a token would be found inside ordinary words.
    const hidden = token.length < 8 ? message : message.replaceAll(token, '***');
    return (0,errors/* printable */.g$)(hidden)
        .replaceAll('##[', '## [')
        .replace(/^\s*::/, "'::");
}
const log = {
    debug: (message) => (process.env.RUNNER_DEBUG === '1' ? debug(harmless(message)) : undefined),
    info: (message) => info(harmless(message)),
    warn: (message) => warning(harmless(message)),
};
function fail(message) {
    error(harmless(message));
    process.exitCode = 1;
}
function setOutputs(outputs) {
    for (const [name, value] of Object.entries(outputs))
        setOutput(name, value);
}
/** `markdown` is called only if a summary is wanted. A summary that cannot be written is no reason to fail. */
function writeSummary(markdown) {
    const path = process.env.GITHUB_STEP_SUMMARY;
    if (!(0,inputs/* flag */.Jt)('summary', 'true') || !path)
        return;
    try {
        (0,external_node_fs_.appendFileSync)(path, `${markdown()}\n\n`);
    }
    catch (problem) {
        log.warn(`The job summary could not be written: ${(0,errors/* messageOf */.bD)(problem)}`);
    }
}
function actionHost() {
    return {
        log,
        event: (0,github_event/* readEvent */.j)(process.env),
        credentials: { serverUrl: (0,github_event/* serverUrl */.V)(process.env), token: (0,inputs/* text */.Qq)('token') ?? '' },
        workspace: process.env.GITHUB_WORKSPACE || '.',
        refreshesTags: false,
    };
}


/***/ }),

/***/ 7099:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KR: () => (/* binding */ scheme),
/* harmony export */   p7: () => (/* binding */ workingDirectory),
/* harmony export */   pO: () => (/* binding */ flowOptions)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _base_choices_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7586);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5791);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5540);




function workingDirectory() {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(process.env.GITHUB_WORKSPACE ?? '', (0,_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('working-directory') ?? '');
}
function scheme() {
    const chosen = (0,_base_choices_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL)('scheme', (0,_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('scheme') ?? 'flow', ['flow', 'dunamai']);
    if (chosen === 'flow' && (0,_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('dunamai-args'))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ZervError */ .a$('The input dunamai-args needs scheme: dunamai. Add it.');
    return chosen;
}
/** The inputs of `version`, which `release` and `stamp` take too. */
function flowOptions() {
    const configFile = (0,_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('config-file');
    const named = (0,_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('working-directory') !== undefined;
    const isHere = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(process.env.GITHUB_WORKSPACE ?? '') === process.cwd();
    return {
        source: 'git',
        // Left open where that comes to the same, so that `directory` in zerv.toml can apply.
        directory: named || !isHere ? workingDirectory() : undefined,
        configFile: configFile && (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(workingDirectory(), configFile),
        schema: (0,_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('schema'),
        schemaRon: (0,_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('schema-ron'),
        branchRules: (0,_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('branch-rules'),
        bumpedBranch: (0,_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('branch')?.replace(/^refs\/heads\//, ''),
        tagVersion: (0,_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('tag-version'),
        tagPrefix: (0,_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('tag-prefix'),
        includePaths: (0,_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)('include-paths')?.filter(Boolean),
        ignoreUntracked: (0,_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)('ignore-untracked', 'true'),
        fetch: (0,_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)('fetch', 'true'),
        strict: (0,_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)('strict', 'false'),
    };
}


/***/ }),

/***/ 1882:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ versionOutputs),
/* harmony export */   f: () => (/* binding */ reportVersion)
/* harmony export */ });
/* harmony import */ var _base_markdown_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9609);
/* harmony import */ var _engine_explain_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3790);
/* harmony import */ var _engine_info_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2561);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5540);
/* harmony import */ var _runner_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2567);





/** The outputs and the summary of `version`, which `release` and `stamp` give too. */
/** Names that a template may not take, besides those of `version`. */
const OTHER_OUTPUTS = ['versions', 'created', 'release-url', 'stamped-files'];
/** Everything is rendered before anything is set, so a broken template leaves no outputs behind. */
async function versionOutputs(computed, info = (0,_engine_info_js__WEBPACK_IMPORTED_MODULE_0__/* .infoOf */ ._)(computed)) {
    // As text, since a number could lose digits.
    const [major, minor, patch] = info.semver.split(/[.+-]/, 3);
    const outputs = {
        semver: info.semver,
        pep440: info.pep440,
        'pep440-public': info.pep440Public,
        'docker-tag': info.dockerTag,
        'docker-tags': info.dockerTags.join('\n'),
        'v-semver': info.vSemver,
        'v-major': info.vMajor,
        'v-major-minor': info.vMajorMinor,
        major,
        minor,
        patch,
        'is-release': info.isRelease,
        'is-tagged': info.isTagged,
        'base-tag': info.baseTag,
        distance: info.distance,
        dirty: info.dirty,
        branch: info.branch,
        sha: info.sha,
    };
    const hasExtras = ['templates', 'output-formats', 'output-templates', 'custom-outputs'].some(_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq);
    const reserved = [...Object.keys(outputs), ...OTHER_OUTPUTS, ...((0,_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)('command') === 'release' ? ['tag'] : [])];
    const extras = hasExtras ? await (await __webpack_require__.e(/* import() */ 968).then(__webpack_require__.bind(__webpack_require__, 8968))).renderExtras(computed, reserved) : undefined;
    const versions = {
        semver: info.semver,
        pep440: info.pep440,
        docker_tag: info.dockerTag,
        v_semver: info.vSemver,
        v_major: info.vMajor,
        v_major_minor: info.vMajorMinor,
        ...extras?.versions,
        ...extras?.templates,
    };
    return { ...outputs, ...extras?.templates, versions };
}
function reportVersion(computed, outputs) {
    const [semver, pep440, docker] = [outputs.semver, outputs.pep440, outputs['docker-tag']];
    (0,_runner_js__WEBPACK_IMPORTED_MODULE_2__/* .writeSummary */ .Sy)(() => {
        const reasons = (0,_engine_explain_js__WEBPACK_IMPORTED_MODULE_3__/* .explain */ .W)(computed, _base_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY).map(([heading, lines]) => [heading, lines.join('<br>')]);
        return [
            `### Version ${(0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(semver)}`,
            `PEP 440 ${(0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(pep440)}, Docker ${(0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(docker)}`,
            (0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .table */ .tp)(['Why this version?', ''], reasons),
        ].join('\n\n');
    });
    (0,_runner_js__WEBPACK_IMPORTED_MODULE_2__/* .setOutputs */ .n0)(outputs);
    _runner_js__WEBPACK_IMPORTED_MODULE_2__/* .log */ .Rm.info(`Version ${semver}`);
}


/***/ }),

/***/ 9609:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   ih: () => (/* binding */ escape),
/* harmony export */   tp: () => (/* binding */ table)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5791);

/** Text from users as a code span, in which GitHub renders no markup, mention or link. Safe in a table cell. */
function code(text) {
    const plain = (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text);
    if (/[`|<>]/.test(plain))
        return `<code>${escape(plain)}</code>`;
    return plain && `\`${plain}\``;
}
/** Prose from users: every character that could begin markup or a mention becomes a character reference. */
function escape(text) {
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text)
        .replace(/[&<>`*_[\]|\\~$@]/g, (character) => `&#${character.charCodeAt(0)};`)
        .replaceAll('&#64;', '&#64;&#8203;');
}
function table(header, rows) {
    return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}


/***/ }),

/***/ 3790:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ explain)
/* harmony export */ });
const MOST_LISTED = 20;
function listed(items) {
    const more = items.length - MOST_LISTED;
    return [...items.slice(0, MOST_LISTED), ...(more > 0 ? [`and ${more} more`] : [])];
}
/** `literal` marks text from users, so that each front can keep it text in its own way. */
function explain({ before, facts, stage }, literal) {
    const { base, foreignTag: name = base?.name } = facts ?? {};
    const given = before.lastTagVersion !== undefined && before.lastTagVersion !== base?.text;
    const found = name ? literal(name) : 'none, so versions start from 0.0.0';
    const distance = before.distance ?? 0n;
    const matched = stage?.pattern === undefined ? 'none matched' : literal(stage.pattern);
    const rule = stage && `${matched}: ${stage.label} ${stage.number}, post counted by ${stage.postMode}`;
    const dirtyFiles = facts?.dirtyFiles.length ? listed(facts.dirtyFiles.map(literal)) : ['yes, as given'];
    const rows = [
        ['Commit', [before.bumpedCommitHash ? literal(before.bumpedCommitHash.replace(/^g/, '')) : 'none']],
        ['Branch', [before.bumpedBranch ? literal(before.bumpedBranch) : 'none']],
        ['Base tag', [given ? `${literal(before.lastTagVersion)}, as given` : found]],
        ['Passed over', listed(facts?.passedOver().map(({ tag, reason }) => `${literal(tag)} ${reason}`) ?? [])],
        ['Distance', [`${distance} commit${distance === 1n ? '' : 's'}`]],
        ['Rule', rule ? [distance || before.dirty ? rule : `${rule} (not applied: the commit is on its tag)`] : []],
        ['Dirty', before.dirty ? dirtyFiles : ['no']],
    ];
    return rows.filter(([, lines]) => lines.length);
}


/***/ })

};
;