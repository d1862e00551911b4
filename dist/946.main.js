"use strict";
exports.id = 946;
exports.ids = [946];
exports.modules = {

/***/ 7946:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Remote: () => (/* binding */ Remote)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8500);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5791);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4655);
/* harmony import */ var _tags_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(337);







/** The checkout's own settings that reaching its remote may depend on. */
const TRANSPORT = /^(http|url|credential|protocol|ssh)\.|^core\.(sshcommand|askpass|gitproxy)$|^remote\..*\.(url|proxy|uploadpack)$/;
const PASSING = /error: 5\d\d|HTTP 5\d\d|RPC failed|early EOF|reset by peer|Empty reply/i;
const REFUSED = /Authentication|could not read Username|error: 40[134]|not found|Permission denied/i;
const ATTEMPTS = 3;
async function readSettings(git) {
    const fields = (await git.text(['config', '--list', '--show-scope', '-z'])).split('\0');
    const all = [];
    const local = [];
    for (let index = 0; index + 1 < fields.length; index += 2) {
        const [, key = '', value = 'true'] = /^([^\n]*)(?:\n(.*))?$/s.exec(fields[index + 1] ?? '') ?? [];
        all.push([key, value]);
        if (/^(local|worktree)$/.test(fields[index] ?? '') && TRANSPORT.test(key))
            local.push([key, value]);
    }
    return { all, local };
}
/** Nothing if the checkout kept its own header: a second one would make the server refuse both. */
function authorization(settings, credentials) {
    if (!credentials?.token)
        return [];
    const scope = `http.${new URL(credentials.serverUrl).origin}`;
    const applies = (key) => key === 'http.extraheader' || key.startsWith(scope);
    if (settings.some(([key, value]) => applies(key) && /^authorization:/i.test(value)))
        return [];
    const basic = Buffer.from(`x-access-token:${credentials.token}`).toString('base64');
    return [[`${scope}/.extraheader`, `AUTHORIZATION: basic ${basic}`]];
}
class Remote {
    git;
    name;
    transport;
    directories = [];
    constructor(git, name, transport) {
        this.git = git;
        this.name = name;
        this.transport = transport;
    }
    static async open(git, credentials) {
        const { all, local } = await readSettings(git);
        const names = all.flatMap(([key]) => /^remote\.(.*)\.url$/.exec(key)?.[1] ?? []);
        const name = names.includes('origin') ? 'origin' : names[0];
        if (name === undefined) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .ZervError */ .a$('This clone is shallow and has no remote to fetch from. Add one, or use a full clone.');
        }
        const giveUpOnSilence = [
            ['http.lowSpeedLimit', '1'],
            ['http.lowSpeedTime', '60'],
        ];
        return new Remote(git.withConfig([...giveUpOnSilence, ...authorization(all, credentials)]), name, local);
    }
    async listTags() {
        return (0,_tags_js__WEBPACK_IMPORTED_MODULE_5__/* .parseTagList */ .cl)(await this.call(this.git, ['ls-remote', '--tags', '--', this.name]));
    }
    /** Fetches `depth` generations from these commits: with folders if paths are to be compared, never with files. */
    async fetch(commits, depth, trees) {
        const directory = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(process.env.RUNNER_TEMP || (0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), 'zerv-'));
        this.directories.push(directory);
        for (const folder of ['objects', 'refs'])
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(directory, folder));
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(directory, 'HEAD'), 'ref: refs/heads/main\n');
        const format = commits[0]?.length === 64 ? '[extensions]\nobjectformat = sha256\n' : '';
        const configure = () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(directory, 'config'), `[core]\nrepositoryformatversion = 1\nbare = true\n${format}`);
        configure();
        const git = this.git.withEnvironment({ GIT_DIR: directory, GIT_WORK_TREE: undefined });
        const fetch = (wanted) => this.call(git.withConfig([...this.transport, ['fetch.unpackLimit', '1'], ['core.fsync', 'none']]), [
            ...['fetch', '--quiet', '--no-tags', '--no-auto-gc', '--no-recurse-submodules', '--stdin'],
            ...[`--depth=${depth}`, `--filter=${trees ? 'blob:none' : 'tree:0'}`, '--', this.name],
        ], { input: wanted.join('\n') });
        try {
            await fetch(commits);
        }
        catch (error) {
            // Some servers give out commits only by the name of a ref.
            if (!(error instanceof _process_js__WEBPACK_IMPORTED_MODULE_4__/* .GitError */ .X && /unadvertised|not our ref/.test(error.detail)))
                throw error;
            await fetch(['heads/*', 'tags/*', 'pull/*/head'].map((refs) => `+refs/${refs}:refs/${refs}`));
        }
        // The fetch marked the repository as partial, and reading it would then fetch more behind our back.
        configure();
        return { git, directory };
    }
    close() {
        for (const directory of this.directories)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(directory, { recursive: true, force: true, maxRetries: 5 });
    }
    async call(git, args, options) {
        for (let attempt = 1;; attempt++) {
            try {
                return await git.text(args, options);
            }
            catch (error) {
                if (!(error instanceof _process_js__WEBPACK_IMPORTED_MODULE_4__/* .GitError */ .X))
                    throw error;
                if (attempt === ATTEMPTS || !PASSING.test(error.detail))
                    throw this.unreachable(error.detail);
                await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_3__.setTimeout)(attempt * 500);
            }
        }
    }
    unreachable(detail) {
        const fix = REFUSED.test(detail)
            ? 'Check the credentials: in a workflow, the token needs `contents: read`'
            : 'Check that it can be reached';
        return new _process_js__WEBPACK_IMPORTED_MODULE_4__/* .GitError */ .X(`Could not fetch the missing history and tags from the remote ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(this.name)} (${detail}). ${fix}. A full clone (fetch-depth: 0) needs no fetch.`, detail);
    }
}


/***/ })

};
;