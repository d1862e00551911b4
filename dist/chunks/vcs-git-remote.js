"use strict";
exports.id = 1628;
exports.ids = [1628];
exports.modules = {

/***/ 91628:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Remote: () => (/* binding */ Remote)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
;// CONCATENATED MODULE: ./src/vcs/git/authorization.js
// src/vcs/git/authorization.ts

async function hasOwnHeader(git, settings, url) {
    const entries = settings.flatMap(({ key, value }) => {
        const match = /^http(?:\.(.*))?\.extraheader$/.exec(key);
        if (!match || (value && !/^authorization:/i.test(value)))
            return [];
        const section = match[1] === undefined ? 'http' : `http ${(0,gathered.vcs_git_process_gitQuoted)(match[1])}`;
        return [`[${section}]\nextraheader = ${value && 'own'}\n`];
    });
    if (!entries.length)
        return false;
    const args = ['config', '--file', '-', '--get-urlmatch', 'http.extraheader', url.origin + url.pathname];
    return (await git.text(args, { input: entries.join(''), accept: [1] })).trim() === 'own';
}
async function authorization(git, settings, remote, credentials) {
    if (!credentials?.token)
        return [];
    const address = (await git.text(['ls-remote', '--get-url', '--', remote])).trim();
    const url = URL.canParse(address) ? new URL(address) : undefined;
    if (url?.origin !== new URL(credentials.serverUrl).origin || (await hasOwnHeader(git, settings, url)))
        return [];
    const basic = Buffer.from(`x-access-token:${credentials.token}`).toString('base64');
    return [{ key: `http.${url.origin}${url.pathname}.extraheader`, value: `AUTHORIZATION: basic ${basic}` }];
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./src/vcs/git/temporary.js
// src/vcs/git/temporary.ts





const CHECKOUT_KEYS = /^core\.(?!sshcommand|askpass|gitproxy|longpaths)|^(extensions|include|includeif|alias|branch|submodule|fetch|gc|maintenance|hook)\.|^remote\..*\.(promisor|partialclonefilter|fetch|mirror|tagopt)$/;
const LOCAL_SERVER_KEYS = /^(safe\.directory|uploadpack\.allow\w+)$/;
function makeFolder() {
    const parent = (0,external_node_path_.resolve)(process.env.RUNNER_TEMP || (0,external_node_os_.tmpdir)());
    try {
        (0,external_node_fs_.mkdirSync)(parent, { recursive: true });
        return (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(parent, 'zerv-'));
    }
    catch (error) {
        const variable = process.env.RUNNER_TEMP ? 'RUNNER_TEMP' : process.platform === 'win32' ? 'TEMP' : 'TMPDIR';
        throw new gathered.base_errors_ZervError(`Cannot make a temporary folder in ${(0,gathered.base_errors_quote)(parent)}: ${(0,gathered.base_errors_messageOf)(error)}. Point ${variable} at a folder that can be written.`);
    }
}
class TemporaryRepository {
    objectFormat;
    directory = makeFolder();
    git;
    constructor(checkout, settings, objectFormat) {
        this.objectFormat = objectFormat;
        for (const folder of ['objects', 'refs'])
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(this.directory, folder));
        this.write('HEAD', 'ref: refs/heads/main\n');
        this.resetConfig();
        const forServer = settings.filter(({ key }) => LOCAL_SERVER_KEYS.test(key));
        const entries = forServer.map(({ key, value }) => `[${key.replace('.', ']')} = ${(0,gathered.vcs_git_process_gitQuoted)(value)}\n`);
        this.write('global', entries.join(''));
        this.git = checkout
            .withEnvironment({ GIT_DIR: this.directory, GIT_WORK_TREE: undefined, GIT_COMMON_DIR: undefined })
            .withEnvironment({ GIT_CONFIG_GLOBAL: (0,external_node_path_.join)(this.directory, 'global'), GIT_CONFIG_NOSYSTEM: '1' })
            .withEnvironment({ GIT_CONFIG_COUNT: undefined, GIT_CONFIG_PARAMETERS: undefined })
            .withConfig(settings.filter(({ key }) => !CHECKOUT_KEYS.test(key)));
    }
    resetConfig() {
        const format = this.objectFormat === 'sha256' ? '[extensions]\nobjectformat = sha256\n' : '';
        this.write('config', `[core]\nrepositoryformatversion = 1\nbare = true\n${format}`);
    }
    remove() {
        try {
            (0,external_node_fs_.rmSync)(this.directory, { recursive: true, force: true, maxRetries: 5 });
        }
        catch (error) {
            this.git.log.warn(`The temporary folder ${(0,gathered.base_errors_quote)(this.directory)} could not be removed: ${(0,gathered.base_errors_messageOf)(error)}.`);
        }
    }
    write(name, text) {
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(this.directory, name), text);
    }
}

;// CONCATENATED MODULE: ./src/vcs/git/remote.js
// src/vcs/git/remote.ts







const TRANSIENT_ERROR = /error: 5\d\d|HTTP 5\d\d|RPC failed|early EOF|reset by peer|Empty reply/i;
const ACCESS_DENIED = /Authentication|could not read Username|error: 40[134]|not found|Permission denied/i;
const ATTEMPTS = 3;
const LOW_SPEED_TIMEOUT = [
    { key: 'http.lowSpeedLimit', value: '1' },
    { key: 'http.lowSpeedTime', value: '60' },
];
const ONE_UNSYNCED_PACK = [
    { key: 'fetch.unpackLimit', value: '1' },
    { key: 'core.fsync', value: 'none' },
];
class Remote {
    name;
    isGitHub;
    git;
    settings;
    added;
    repositories = [];
    constructor(name, isGitHub, git, settings, added) {
        this.name = name;
        this.isGitHub = isGitHub;
        this.git = git;
        this.settings = settings;
        this.added = added;
    }
    static async open(git, settings, name, credentials) {
        const added = [...LOW_SPEED_TIMEOUT, ...(await authorization(git, settings, name, credentials))];
        const [url = ''] = (0,gathered.vcs_git_settings_valuesOf)(settings, `remote.${name}.url`);
        const isGitHub = credentials !== undefined && url.startsWith(`${credentials.serverUrl}/`);
        return new Remote(name, isGitHub, git, settings, added);
    }
    async listTags() {
        return gathered.vcs_git_tag_list_TagList.parse(await this.call(this.git, ['ls-remote', '--tags', '--', this.name]));
    }
    async fetch({ wanted, depth, trees }) {
        const repository = new TemporaryRepository(this.git, this.settings, wanted[0]?.length === 64 ? 'sha256' : 'sha1');
        this.repositories.push(repository);
        const args = [
            ...['fetch', '--quiet', '--no-tags', '--no-auto-gc', '--no-recurse-submodules', '--stdin'],
            ...[`--depth=${depth}`, `--filter=${trees ? 'blob:none' : 'tree:0'}`, '--', this.name],
        ];
        const fetch = (names) => this.call(repository.git.withConfig(ONE_UNSYNCED_PACK), args, names.join('\n'));
        try {
            await fetch(wanted);
        }
        catch (error) {
            if (!(error instanceof gathered.vcs_git_process_GitError && /unadvertised|not our ref/.test(error.detail)))
                throw error;
            await fetch(['heads/*', 'tags/*', 'pull/*/head'].map((refs) => `+refs/${refs}:refs/${refs}`));
        }
        repository.resetConfig();
        return repository;
    }
    removeFetched() {
        for (const repository of this.repositories)
            repository.remove();
    }
    async call(git, args, input) {
        for (let attempt = 1;; attempt++) {
            try {
                return await git.withConfig(this.added).exec(args, input);
            }
            catch (error) {
                if (!(error instanceof gathered.vcs_git_process_GitError))
                    throw error;
                if (attempt === ATTEMPTS || !TRANSIENT_ERROR.test(error.detail))
                    throw await this.fetchError(error.detail);
                await (0,promises_.setTimeout)(attempt * 500);
            }
        }
    }
    async fetchError(detail) {
        const [version = '', major, minor] = /(\d+)\.(\d+)(?:\.\d+)?/.exec(await this.git.text(['version'])) ?? [];
        if (Number(major) * 1000 + Number(minor) < 2031) {
            return new gathered.vcs_git_process_GitError(`Fetching history and tags needs git 2.31 or newer, and this is git ${version}. Update git, or check out the whole history (fetch-depth: 0).`, `git ${version} is older than 2.31`);
        }
        const fix = ACCESS_DENIED.test(detail)
            ? 'Check the credentials: in a workflow, the token needs `contents: read`'
            : 'Check that it can be reached';
        return new gathered.vcs_git_process_GitError(`Could not fetch history and tags from the remote ${(0,gathered.base_errors_quote)(this.name)} (${detail}). ${fix}.`, detail);
    }
}


/***/ })

};
;