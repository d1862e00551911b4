"use strict";
exports.id = 5432;
exports.ids = [5432];
exports.modules = {

/***/ 11604:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Yz: () => (/* binding */ debug),
  z3: () => (/* binding */ error),
  dN: () => (/* binding */ exportVariable),
  lm: () => (/* binding */ notice),
  LZ: () => (/* binding */ saveState),
  uH: () => (/* binding */ setOutput),
  $e: () => (/* binding */ warning)
});

// UNUSED EXPORTS: ExitCode, addPath, endGroup, getBooleanInput, getIDToken, getInput, getMultilineInput, getState, group, info, isDebug, markdownSummary, platform, setCommandEcho, setFailed, setSecret, startGroup, summary, toPlatformPath, toPosixPath, toWin32Path

// EXTERNAL MODULE: external "os"
var external_os_ = __webpack_require__(70857);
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
function toCommandProperties(annotationProperties) {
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
var external_crypto_ = __webpack_require__(76982);
// EXTERNAL MODULE: external "fs"
var external_fs_ = __webpack_require__(79896);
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
var external_path_ = __webpack_require__(16928);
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
    command_issueCommand('error', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a warning issue
 * @param message warning issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function warning(message, properties = {}) {
    command_issueCommand('warning', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a notice issue
 * @param message notice issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function notice(message, properties = {}) {
    command_issueCommand('notice', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Writes info to log with console.log.
 * @param message info message
 */
function info(message) {
    process.stdout.write(message + os.EOL);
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

/***/ }),

/***/ 25432:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  lock: () => (/* binding */ lock_lock),
  releaseJobLock: () => (/* binding */ releaseJobLock),
  unlock: () => (/* binding */ lock_unlock)
});

// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/base/markdown.js
var markdown = __webpack_require__(67886);
// EXTERNAL MODULE: ./src/deploy/apply.js
var apply = __webpack_require__(95177);
// EXTERNAL MODULE: ./src/deploy/commands/lock.js + 4 modules
var lock = __webpack_require__(62878);
// EXTERNAL MODULE: ./src/deploy/commands/unlock.js
var unlock = __webpack_require__(89882);
// EXTERNAL MODULE: ./src/deploy/locks/file.js
var file = __webpack_require__(87286);
// EXTERNAL MODULE: ./src/deploy/names.js
var names = __webpack_require__(2453);
// EXTERNAL MODULE: ./src/deploy/report/locks.js
var locks = __webpack_require__(45764);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ../../node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(70458);
// EXTERNAL MODULE: ./src/deploy/model/decide/config.js
var config = __webpack_require__(46008);
// EXTERNAL MODULE: ./src/github/shapes.js
var shapes = __webpack_require__(64319);
;// CONCATENATED MODULE: ./src/action/deployment-entry.js
// src/action/deployment-entry.ts









const MatrixEntry = dist/* object */.Ikc({
    environment: dist/* string */.YjP(),
    service: dist/* optional */.lqM(dist/* string */.YjP()),
    sha: shapes/* Sha */.$R,
    reason: dist/* picklist */.KIO(config/* REASONS */.ez),
    version: dist/* optional */.lqM(dist/* string */.YjP()),
    pep440: dist/* optional */.lqM(dist/* string */.YjP()),
});
const DROPPED = "The output deployments arrived empty. The runner drops an output that contains the text of a secret, such as an environment's name or a digit of the version. Keep such a short value in a variable instead of a secret, and run the workflow again.";
function parsed(text) {
    try {
        return JSON.parse(text ?? 'null');
    }
    catch {
        return undefined;
    }
}
function refuseOtherCheckout(entry, { sha, payload }) {
    if (entry?.pep440 === undefined || entry.sha === sha || payload.pull_request)
        return;
    const workspace = process.env.GITHUB_WORKSPACE ?? '.';
    const found = (0,gathered.base_paths_isFolder)((0,external_node_path_.join)(workspace, '.git')) ? (0,gathered.vcs_git_process_askGit)(workspace, ['rev-parse', 'HEAD']) : undefined;
    if (sha === undefined || found?.stdout.trim() !== sha)
        return;
    throw new gathered.base_errors_ZervError(`This job is to deploy ${(0,gathered.base_errors_short)(entry.sha)}, and has checked out the run's commit ${(0,gathered.base_errors_short)(sha)}. Give actions/checkout ref: \${{ matrix.sha }}. If the job needs only scripts from there, check them out after lock.`);
}
function entryFor({ deployment, environment, service = '' }) {
    const value = parsed(deployment);
    if ((0,gathered.base_values_isRecord)(value) && value.dropped === true)
        throw new gathered.base_errors_ZervError(DROPPED);
    const result = dist/* safeParse */.xLC(MatrixEntry, value);
    const entry = result.success ? result.output : undefined;
    if (environment !== undefined) {
        return entry && (0,names/* isSameName */.yS)(entry.environment, environment) && (0,names/* isSameName */.yS)(entry.service ?? '', service)
            ? entry
            : undefined;
    }
    if (entry)
        return entry;
    const given = (0,gathered.base_values_isRecord)(value) ? ` This job's is ${(0,gathered.base_errors_quote)(value)}.` : '';
    throw new gathered.base_errors_ZervError(`The input environment is missing. Add it under with:, or give the job a matrix whose include is plan's output deployments.${given}`);
}

// EXTERNAL MODULE: ./src/action/deploy-inputs.js + 1 modules
var deploy_inputs = __webpack_require__(13568);
// EXTERNAL MODULE: ./src/action/inputs.js
var action_inputs = __webpack_require__(35891);
// EXTERNAL MODULE: ./src/action/runner.js
var runner = __webpack_require__(55964);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 3 modules
var core = __webpack_require__(11604);
;// CONCATENATED MODULE: ./src/action/commands/lock.js
// src/action/commands/lock.ts














const LONGEST_STATE = 16_000;
function remember(post) {
    const whole = JSON.stringify(post);
    (0,core/* saveState */.LZ)('lock', whole.length > LONGEST_STATE ? { ...post, files: undefined, stored: undefined } : whole);
    if (post.owner.kind === 'run')
        (0,core/* exportVariable */.dN)(deploy_inputs/* JOB_TOKEN */.IK, post.owner.token);
}
async function lock_lock(host) {
    const inputs = await (0,action_inputs/* readInputs */.Ko)('lock');
    const entry = entryFor(inputs);
    refuseOtherCheckout(entry, host.event);
    const named = inputs.owner === undefined ? undefined : (0,file/* namedOwner */.Dv)(inputs.owner);
    const isFreeze = named?.kind === 'name';
    const { environment = entry?.environment, service = entry?.service } = inputs;
    const given = (0,deploy_inputs/* oneLock */.cj)({ ...inputs, environment, service }, isFreeze);
    if (inputs.force && !isFreeze)
        runner/* log */.Rm.warn('force is ignored: only a freeze may take a held environment. Give it an owner.');
    const run = (0,deploy_inputs/* currentRun */.xh)(host, inputs.waitSeconds);
    const request = {
        ...{ name: given, label: inputs.labelPrefix + given.environment, named, entry, job: (0,deploy_inputs/* currentJob */.bH)(run) },
        allowedBranches: (0,deploy_inputs/* rules */.aO)(inputs).get((0,names/* fold */.AU)(given.environment))?.allowedBranches,
        note: inputs.reason,
        waitSeconds: inputs.waitSeconds,
        force: inputs.force && isFreeze,
        isRollback: entry?.reason === 'rollback' || (0,names/* includesName */.VH)(inputs.rollback ?? [], given.environment),
        version: inputs.version,
    };
    const result = await (0,lock/* lock */.s2)(run, request, remember).catch((error) => {
        (0,runner/* setOutputs */.n0)({ acquired: false });
        throw error;
    });
    const { name, label } = result;
    if ('owner' in result) {
        const holder = (0,file/* ownerId */.fj)(result.owner);
        (0,runner/* setOutputs */.n0)({ acquired: true, holder });
        runner/* log */.Rm.info(`Locked ${(0,gathered.base_errors_quote)(name.key)} for ${holder}.`);
        (0,runner/* writeSummary */.Sy)(() => `Locked ${(0,markdown/* code */.aY)(name.key)} for ${(0,markdown/* code */.aY)(holder)}.`);
        return;
    }
    const { holder, reason } = (0,locks/* explain */.WE)(result.obstacle, label, { literal: gathered.base_errors_quote, url: run.url, now: Date.now() });
    const isOrdered = entry?.reason === 'order' || entry?.reason === 'pin' || (entry?.reason === 'rollback' && !inputs.environment);
    const isFatal = inputs.ifBlocked === 'fail' || isOrdered;
    const heading = isFatal ? 'Blocked' : 'Skipped';
    (0,runner/* setOutputs */.n0)({ acquired: false, holder });
    (0,runner/* writeSummary */.Sy)(() => `${heading}: ${(0,locks/* explain */.WE)(result.obstacle, label, { literal: markdown/* code */.aY, url: run.url }).reason}`);
    const message = isFreeze ? `${reason} To freeze it all the same, give force: true.` : reason;
    if (isFatal)
        throw new gathered.base_errors_ZervError(message);
    runner/* log */.Rm[request.isRollback || isFreeze ? 'warn' : 'info'](`${heading}: ${message}`);
}
function implicitOwner(run) {
    const number = run.event.payload.pull_request?.number;
    return number === undefined ? (0,deploy_inputs/* currentJob */.bH)(run) : { kind: 'pull', number };
}
async function lock_unlock(host) {
    const inputs = await (0,action_inputs/* readInputs */.Ko)('unlock');
    const name = (0,deploy_inputs/* oneLock */.cj)(inputs, inputs.force || inputs.owner !== undefined);
    const run = (0,deploy_inputs/* currentRun */.xh)(host);
    const isNamed = inputs.owner !== undefined;
    const owner = inputs.force ? 'anyone' : inputs.owner === undefined ? implicitOwner(run) : (0,file/* namedOwner */.Dv)(inputs.owner);
    const isStrict = isNamed || !run.event.payload.pull_request;
    const { isReleased, dispatched } = await (0,unlock/* unlock */.T)(run, { name, owner, isStrict });
    (0,runner/* setOutputs */.n0)({ released: isReleased ? [name.environment] : [], woken: dispatched });
    runner/* log */.Rm.info(isReleased ? `Unlocked ${(0,gathered.base_errors_quote)(name.key)}.` : `Nothing to unlock for ${(0,gathered.base_errors_quote)(name.key)}.`);
}
async function releaseJobLock(host) {
    const status = (0,action_inputs/* inputText */.AN)('job-status')?.toLowerCase();
    const result = status === 'failure' || status === 'cancelled' ? status : 'success';
    try {
        await (0,lock/* finish */.O9)((0,deploy_inputs/* currentRun */.xh)(host), JSON.parse(process.env.STATE_lock ?? ''), result);
    }
    catch (error) {
        if (!(error instanceof apply/* StateWriteError */.Z))
            throw error;
        (0,runner/* fail */.fJ)(`The result of the deployment (${result}) is not recorded. ${error.message}`);
    }
}


/***/ })

};
;