"use strict";
exports.id = 9334;
exports.ids = [9334,2146,5168];
exports.modules = {

/***/ 11952:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ withinTimeLimit)
/* harmony export */ });
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30714);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43316);
// src/base/time-limit.ts



function withinTimeLimit(what, work, milliseconds = _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_limits_LIMITS.cpuMilliseconds) {
    const start = process.cpuUsage();
    for (let timeout = milliseconds;; timeout *= 2) {
        try {
            return (0,node_vm__WEBPACK_IMPORTED_MODULE_0__.runInNewContext)('work()', { work }, { timeout, displayErrors: false });
        }
        catch (error) {
            if ((0,_gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_codeOf)(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT')
                throw error;
        }
        const { user, system } = process.cpuUsage(start);
        if ((user + system) / 1000 > milliseconds / 2) {
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_1__.base_errors_ZervError(`${what} takes longer than the limit of ${milliseconds} ms. Simplify it.`);
        }
    }
}


/***/ }),

/***/ 83758:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ givenVersion)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/engine/schemes/given.ts



function givenVersion(text, options = {}) {
    return { version: (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_presets_versionFromText)(text, (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_read_workspace_tagFilter)(options).format), origin: (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_read_origin_originOf)({}) };
}


/***/ }),

/***/ 53551:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BC: () => (/* binding */ addComment),
/* harmony export */   QA: () => (/* binding */ editComment),
/* harmony export */   Su: () => (/* binding */ findComments),
/* harmony export */   Tu: () => (/* binding */ deleteComment)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70458);
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36731);
/* harmony import */ var _reviews_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79556);
/* harmony import */ var _shapes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64319);
// src/github/comments.ts




const Comment = valibot__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    id: valibot__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig(),
    body: valibot__WEBPACK_IMPORTED_MODULE_3__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), ''),
    user: valibot__WEBPACK_IMPORTED_MODULE_3__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ login: valibot__WEBPACK_IMPORTED_MODULE_3__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()), type: valibot__WEBPACK_IMPORTED_MODULE_3__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()) })),
    author_association: valibot__WEBPACK_IMPORTED_MODULE_3__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()),
});
const PURPOSE = { doing: 'comment on the pull request', needs: '`pull-requests: write`' };
function isFromUs({ user, author_association: association }) {
    return !user || user.type === 'Bot' || user.login?.endsWith('[bot]') || (0,_reviews_js__WEBPACK_IMPORTED_MODULE_1__/* .isInsider */ .H)(association);
}
function threadOf(on) {
    if (typeof on === 'number')
        return { path: `issues/${on}/comments`, ...PURPOSE };
    return { path: `commits/${on}/comments`, doing: 'comment on the commit', needs: _refs_js__WEBPACK_IMPORTED_MODULE_0__/* .WRITE */ .Cm };
}
async function findComments(client, on, marker) {
    const all = await client.list({ ...threadOf(on), reply: valibot__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(Comment) });
    return all.filter((comment) => comment.body.startsWith(marker) && isFromUs(comment));
}
async function addComment(client, on, marker, body) {
    const retry = async () => (await findComments(client, on, marker))[0];
    await client.write({ ...threadOf(on), method: 'POST', body: { body }, reply: Comment, retry });
}
async function editComment(client, comment, body) {
    const path = `issues/comments/${comment.id}`;
    await client.write({ method: 'PATCH', path, body: { body }, reply: Comment, retry: 'repeat', ...PURPOSE });
}
async function deleteComment(client, { id }) {
    const path = `issues/comments/${id}`;
    await client.write({ method: 'DELETE', path, reply: _shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .NoContent */ .R1, retry: 'never', ...PURPOSE });
}


/***/ }),

/***/ 28921:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ isWithin),
/* harmony export */   v: () => (/* binding */ commitNamed)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70458);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60632);
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36731);
/* harmony import */ var _shapes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64319);
/* harmony import */ var _tags_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87844);
// src/github/history.ts






const Comparison = valibot__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ status: valibot__WEBPACK_IMPORTED_MODULE_5__/* .picklist */ .KIO(['ahead', 'behind', 'identical', 'diverged']) });
const MOST_PAGES = 10;
function isUnprocessable(error) {
    return error instanceof _client_js__WEBPACK_IMPORTED_MODULE_1__/* .ApiError */ .hD && error.status === 422;
}
async function isListedBehind(client, commit, newer) {
    const call = { path: `commits?sha=${newer}`, reply: valibot__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(_shapes_js__WEBPACK_IMPORTED_MODULE_3__/* .Written */ .ye), doing: 'list commits', needs: _refs_js__WEBPACK_IMPORTED_MODULE_2__/* .READ */ .Pz };
    let pages = 0;
    for await (const page of client.pages(call)) {
        if (page.some(({ sha }) => sha === commit))
            return true;
        if (++pages === MOST_PAGES)
            return undefined;
    }
    return false;
}
async function isWithin(client, commit, newer) {
    const path = `compare/${newer}...${commit}?per_page=1`;
    try {
        const found = await client.find({ path, reply: Comparison, doing: 'compare two commits', needs: _refs_js__WEBPACK_IMPORTED_MODULE_2__/* .READ */ .Pz });
        return found && (found.status === 'behind' || found.status === 'identical');
    }
    catch (error) {
        const listed = isUnprocessable(error) ? await isListedBehind(client, commit, newer) : undefined;
        if (listed === undefined)
            throw error;
        return listed;
    }
}
async function commitNamed(client, name) {
    const tag = await new _tags_js__WEBPACK_IMPORTED_MODULE_4__/* .Tags */ .Y(client).read(name);
    if (tag || !/^[0-9a-f]{7,64}$/i.test(name))
        return tag?.commit;
    const call = { path: `commits/${name}?per_page=1`, reply: _shapes_js__WEBPACK_IMPORTED_MODULE_3__/* .Written */ .ye, doing: `read ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name)}`, needs: _refs_js__WEBPACK_IMPORTED_MODULE_2__/* .READ */ .Pz };
    try {
        return (await client.find(call))?.sha;
    }
    catch (error) {
        if (isUnprocessable(error))
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 79556:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ isInsider),
/* harmony export */   S: () => (/* binding */ isApproved)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70458);
// src/github/reviews.ts

const Review = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    user: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ login: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })),
    state: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    commit_id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    author_association: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
});
const NEEDS = '`pull-requests: read`';
function isInsider(association) {
    return /^(OWNER|MEMBER|COLLABORATOR)$/.test(association ?? '');
}
async function counts(client, login, review) {
    if (review.author_association === 'OWNER')
        return true;
    const path = `collaborators/${encodeURIComponent(login)}/permission`;
    const reply = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ permission: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() });
    const found = await client.find({ path, reply, doing: "check a reviewer's access", needs: NEEDS });
    return found?.permission === 'write' || found?.permission === 'admin';
}
async function isApproved(client, { number, head }) {
    const doing = `read the reviews of pull request #${number}`;
    const reviews = await client.list({ path: `pulls/${number}/reviews`, reply: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(Review), doing, needs: NEEDS });
    const lastWords = new Map();
    for (const review of reviews) {
        if (review.user && !['COMMENTED', 'PENDING'].includes(review.state))
            lastWords.set(review.user.login, review);
    }
    let hasApproval = false;
    for (const [login, review] of lastWords) {
        if (review.state === 'CHANGES_REQUESTED' && (await counts(client, login, review)))
            return false;
        hasApproval ||= review.state === 'APPROVED' && review.commit_id === head && (await counts(client, login, review));
    }
    return hasApproval;
}


/***/ }),

/***/ 85168:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PackageDirectories: () => (/* binding */ PackageDirectories)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43316);
/* harmony import */ var _vcs_git_include_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62146);
/* harmony import */ var _workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42098);
/* harmony import */ var _package_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(86639);
// src/packages/directories.ts








class PackageDirectories {
    all;
    root;
    owners = new Map();
    directories = new Map();
    filters = new Map();
    manifests = new Map();
    constructor(all, root) {
        this.all = all;
        this.root = root;
        for (const member of all)
            if (member.includePaths)
                this.filters.set(member, (0,_vcs_git_include_paths_js__WEBPACK_IMPORTED_MODULE_3__.pathsFromRoot)(root, member.includePaths));
        this.assign(all, (member) => this.claimsOf(member));
        const unassigned = all.filter((member) => !this.directories.has(member));
        this.assign(unassigned, (member) => this.plainFolders(member).filter((folder) => !this.manifestsIn(folder).length));
    }
    of(member) {
        return (this.directories.get(member) ?? []).map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(this.root, folder));
    }
    unclaimedManifests(member) {
        if (this.hasManifest(member))
            return [];
        const folders = this.projectsAround(member).filter((folder) => folder && !this.owners.has(folder));
        return folders.flatMap((folder) => this.manifestsIn(folder));
    }
    packageAt(directory) {
        const folder = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_paths_pathFrom)(this.root, directory);
        const owner = this.owners.get(folder);
        if (owner || !folder)
            return owner;
        const manifests = this.manifestsIn(folder);
        const [first, second] = this.all.filter((member) => !this.hasManifest(member) && this.includes(member, manifests));
        if (first && !second)
            return first;
        const doubtful = first && second
            ? [first, second]
            : this.all.filter((member) => this.unclaimedManifests(member).some((file) => manifests.includes(file)));
        if (doubtful.length) {
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_ZervError(`The project in ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_quote)(folder)} has files of ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_listNames)(doubtful.map(({ name }) => name))}, but is no package's own, so its version is in doubt. In zerv.toml, put ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_errors_quote)(folder)} in the include_paths of the one package whose version it has.`);
        }
        return (0,_package_js__WEBPACK_IMPORTED_MODULE_5__/* .withFolders */ .Qy)(folder)
            .flatMap((each) => this.owners.get(each) ?? [])
            .find((member) => !member.includePaths || !manifests.length || this.includes(member, manifests));
    }
    assign(packages, foldersFor) {
        const claimed = new Map(packages.map((member) => [member, foldersFor(member)]));
        const claims = new Map();
        for (const [member, folders] of claimed)
            for (const folder of folders)
                (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_maps_append)(claims, folder, member);
        for (const [folder, members] of claims) {
            const discovered = members.filter((member) => member.folder === folder);
            const confined = members.filter((member) => claimed.get(member)?.length === 1);
            const [owner] = [members, discovered, confined].find(({ length }) => length === 1) ?? [];
            if (!owner || this.owners.has(folder))
                continue;
            this.owners.set(folder, owner);
            (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_maps_append)(this.directories, owner, folder);
        }
    }
    plainFolders(member) {
        const folders = member.folder === undefined ? (0,_package_js__WEBPACK_IMPORTED_MODULE_5__/* .foldersOf */ .pd)(member) : [member.folder];
        return folders.filter((folder) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_paths_isFolder)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(this.root, folder)));
    }
    claimsOf(member) {
        const plain = this.plainFolders(member);
        if (member.folder !== undefined)
            return plain;
        const isSharedRoot = (folder) => !folder && this.all.some((other) => other !== member && this.includes(other, this.manifestsIn('')));
        const included = this.projectsAround(member).filter((folder) => this.includes(member, this.manifestsIn(folder)) && !isSharedRoot(folder));
        const listed = included.filter((folder) => !included.some((other) => other !== folder && (0,_package_js__WEBPACK_IMPORTED_MODULE_5__/* .withFolders */ .Qy)(other).includes(folder)));
        const isPartOfListed = (folder) => (0,_package_js__WEBPACK_IMPORTED_MODULE_5__/* .withFolders */ .Qy)(folder).some((each) => listed.includes(each));
        return [...listed, ...plain.filter((folder) => !isPartOfListed(folder))];
    }
    projectsAround(member) {
        const rules = this.filters.get(member)?.rules.filter(({ excludes }) => !excludes) ?? [];
        const nearest = (path) => (0,_package_js__WEBPACK_IMPORTED_MODULE_5__/* .withFolders */ .Qy)(path).find((folder) => this.manifestsIn(folder).length);
        return [...new Set(rules.flatMap(({ within }) => nearest(within) ?? []))];
    }
    hasManifest(member) {
        return (member.folder !== undefined || (this.directories.get(member) ?? []).some((each) => this.manifestsIn(each).length));
    }
    includes(member, files) {
        return files.some((file) => this.filters.get(member)?.matches(file));
    }
    manifestsIn(folder) {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(this.root, folder);
        return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_maps_once)(this.manifests, folder, () => ((0,_gathered_js__WEBPACK_IMPORTED_MODULE_2__.base_paths_isFolder)(path) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(path) : []).filter(_workspaces_manifests_js__WEBPACK_IMPORTED_MODULE_4__/* .isManifest */ .Yh).map((name) => node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(folder, name)));
    }
}


/***/ }),

/***/ 86639:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gg: () => (/* binding */ titleOf),
/* harmony export */   Qy: () => (/* binding */ withFolders),
/* harmony export */   S_: () => (/* binding */ lastPart),
/* harmony export */   pd: () => (/* binding */ foldersOf)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _vcs_git_braces_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57237);
// src/packages/package.ts


function foldersOf({ folder, includePaths }) {
    const plain = (includePaths ?? [])
        .flatMap(_vcs_git_braces_js__WEBPACK_IMPORTED_MODULE_1__/* .expandBraces */ .P)
        .map((path) => path.replace(/\/\*\*$/, ''))
        .filter((path) => !/^[!:]|[*?[+]/.test(path))
        .map((path) => path.replace(/^(\.?\/)+|^\.$|\/+$/g, ''));
    return [...new Set([...(folder === undefined ? [] : [folder]), ...plain])];
}
function titleOf(name) {
    return `[packages.${/^[\w-]+$/.test(name) ? name : (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name)}]`;
}
function lastPart(name) {
    return name.slice(name.lastIndexOf('/') + 1);
}
function withFolders(path) {
    const paths = [path];
    for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1))
        paths.push(path.slice(0, end));
    return path ? [...paths, ''] : paths;
}


/***/ }),

/***/ 98957:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  releaseByPullRequest: () => (/* binding */ releaseByPullRequest)
});

// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/github/release-branch.js
var release_branch = __webpack_require__(78489);
// EXTERNAL MODULE: ./src/github/releases.js
var releases = __webpack_require__(84851);
// EXTERNAL MODULE: ./src/github/required-checks.js
var required_checks = __webpack_require__(41132);
// EXTERNAL MODULE: ./src/release/commits/log.js
var commits_log = __webpack_require__(93860);
// EXTERNAL MODULE: ./src/release/notes/prose.js
var prose = __webpack_require__(43390);
// EXTERNAL MODULE: ./src/release/numbering/next-release.js + 2 modules
var next_release = __webpack_require__(46843);
// EXTERNAL MODULE: ./src/release/plan/assemble.js + 3 modules
var assemble = __webpack_require__(67781);
// EXTERNAL MODULE: ./src/release/plan/context.js
var plan_context = __webpack_require__(98852);
// EXTERNAL MODULE: ./src/release/plan/release.js + 5 modules
var release = __webpack_require__(24763);
// EXTERNAL MODULE: ./src/release/plan/required-checks.js
var plan_required_checks = __webpack_require__(35954);
// EXTERNAL MODULE: ./src/release/publish/publishing-run.js
var publishing_run = __webpack_require__(65762);
// EXTERNAL MODULE: ./src/github/client.js + 1 modules
var github_client = __webpack_require__(60632);
// EXTERNAL MODULE: ./src/github/comments.js
var comments = __webpack_require__(53551);
// EXTERNAL MODULE: ./src/github/errors.js
var errors = __webpack_require__(13226);
// EXTERNAL MODULE: ./src/github/push-by-hand.js
var push_by_hand = __webpack_require__(95873);
// EXTERNAL MODULE: ./src/github/refs.js
var github_refs = __webpack_require__(36731);
;// CONCATENATED MODULE: ./src/prepare/decide.js
// src/prepare/decide.ts
function openPull(pulls) {
    return pulls.find(({ isOpen }) => isOpen);
}
function nextAction({ commit, pulls, branch, isSuperseded }, wanted) {
    const pull = openPull(pulls);
    const { record, parent } = branch?.own ?? {};
    const updateText = pull && record && !pull.body.includes(record.text) ? { kind: 'edit', pull } : { kind: 'none' };
    if (isSuperseded)
        return updateText;
    if (!wanted)
        return pull && record ? { kind: 'close', pull } : { kind: 'none' };
    const isCurrent = record?.digest === wanted.digest && record.text === wanted.text && record.bump === wanted.bump;
    if (pull && branch) {
        if (!record)
            return { kind: 'refuse' };
        if (!isCurrent)
            return branch.isEdited ? { kind: 'hold', pull } : { kind: 'push' };
        return updateText;
    }
    const isKept = pulls.some(({ head }) => head === branch?.sha);
    if (branch?.isEdited)
        return { kind: isKept ? 'push' : 'refuse' };
    return { kind: isCurrent && parent === commit ? 'open' : 'push' };
}

// EXTERNAL MODULE: ../../node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(70458);
;// CONCATENATED MODULE: ./src/prepare/record.js
// src/prepare/record.ts

const ReleaseRecord = dist/* object */.Ikc({
    tags: dist/* array */.YOg(dist/* string */.YjP()),
    time: dist/* number */.aig(),
    bump: dist/* optional */.lqM(dist/* picklist */.KIO(['major', 'minor', 'patch'])),
    digest: dist/* string */.YjP(),
    text: dist/* string */.YjP(),
    tree: dist/* string */.YjP(),
});
function messageWith(title, record) {
    return `${title}\n\nZerv-Release: ${JSON.stringify(record)}`;
}
function recordIn({ message }) {
    try {
        return dist/* parse */.qgA(ReleaseRecord, JSON.parse(/^.*\n\nZerv-Release: (.*)/.exec(message)?.[1] ?? ''));
    }
    catch {
        return undefined;
    }
}
function isOurs(commit) {
    const record = recordIn(commit);
    return record !== undefined && (record.tree === commit.tree || commit.isByGitHub);
}
function isUpdateFrom(base, { isByGitHub, parents, message }) {
    return isByGitHub && parents.length === 2 && message.startsWith(`Merge branch '${base}' into `);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/release/notes/notes.js + 1 modules
var notes_notes = __webpack_require__(10290);
// EXTERNAL MODULE: ./src/release/release-commit.js
var release_commit = __webpack_require__(61078);
;// CONCATENATED MODULE: ./src/prepare/wording.js
// src/prepare/wording.ts






const [MOST_IN_BODY, BODY_SIZE] = [65_000, 60_000];
const TITLE_SIZE = 100;
const [WARNING_SIZE, WARNINGS_SIZE] = [4000, 25_000];
const CLOSES_ISSUE = /\b((?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)(?::[ \t]*|[ \t]+))(?=<?(?:[\w./\\-]{0,200}#|GH-|https?:\S{0,200}\/(?:issues|pull)\/)\d)/gi;
const SKIP_MARKER = /\\?\[(skip[ -](?:ci|actions|release)|(?:ci|actions|release)[ -]skip|no[ -]ci)\\?\]/gi;
function digestOf(parts) {
    const hash = (0,external_node_crypto_.createHash)('sha256');
    for (const part of parts)
        hash.update(`${part?.length ?? ''}:`).update(part ?? '');
    return hash.digest('hex').slice(0, 16);
}
function branchFor(base, scope) {
    const name = scope.packages?.toSorted().join(' ') ?? scope.tagPrefix ?? '';
    const plain = name.replace(/\W+/g, '-').replace(/^-|-$/g, '').slice(0, 40);
    const suffix = [plain, plain === name ? '' : digestOf([name]).slice(0, 6)].filter(Boolean).join('-');
    return release_branch/* RELEASE_BRANCH_PREFIX */.a + base + (suffix && `--${suffix}`);
}
function titleOf(due) {
    const names = due.map(({ name, release }) => (name ? release.tag.name : release.version)).join(', ');
    return release_commit/* TITLE_PREFIX */.u1 + (due.length > 1 && names.length > TITLE_SIZE ? `${due.length} packages` : names);
}
function notesOf(due, size) {
    const tags = due.map(({ release }) => (0,prose/* codeSpan */.SS)(release.tag.name));
    const parts = [];
    const roomForNames = Math.min(tags.join(', ').length, size / 2);
    let room = size - roomForNames;
    for (const [index, { notes }] of due.entries()) {
        const [url, tag = ''] = [(0,notes_notes/* commitsUrl */.sW)(notes), tags[index]];
        const heading = `## ${url ? `[${tag}](${url})` : tag}`;
        if (room < heading.length) {
            let left = roomForNames + 2;
            const named = tags.slice(index).filter(({ length }) => (left -= length + 2) >= 0);
            return [...parts, `## And ${due.length - index} more`, named.join(', ')];
        }
        const text = `${heading}\n\n${(0,notes_notes/* changeList */.Fs)(notes, 3, room - heading.length)}`.trimEnd();
        parts.push(text);
        room -= text.length + 2;
    }
    return parts;
}
function withoutKeywords(markdown) {
    return markdown.replace(CLOSES_ISSUE, '$1issue ').replace(SKIP_MARKER, '($1)');
}
function alertsOf(warnings) {
    const alert = (text) => `> [!WARNING]\n> ${(0,prose/* inline */.mG)(text.slice(0, WARNING_SIZE))}`;
    let room = WARNINGS_SIZE;
    const shown = warnings.map(alert).filter(({ length }) => (room -= length + 2) >= 0);
    const more = warnings.length - shown.length;
    return more ? [...shown, alert(`The run's log has ${more} more warnings.`)] : shown;
}
function textOf(due, warnings = []) {
    const title = titleOf(due);
    const footer = 'Merge this pull request to release. It follows each push, until someone adds a commit to it.';
    const alerts = alertsOf(warnings);
    const bodyFor = (size) => withoutKeywords([...alerts, ...notesOf(due, size - alerts.join().length), '---', footer].join('\n\n'));
    const whole = bodyFor(BODY_SIZE);
    const notes = whole.length < MOST_IN_BODY ? whole : bodyFor(BODY_SIZE / 2);
    const text = digestOf([title, notes]);
    return { title, body: `${notes}\n\n<!-- zerv-release ${text} -->`, text };
}
function contentDigest({ stamps, changelogs }) {
    return digestOf([
        ...stamps.flatMap(({ name, before, after }) => (before?.equals(after) ? [] : [name, before, after])),
        ...changelogs.flatMap(({ name, before, due: { notes } }) => [
            name,
            before,
            (0,notes_notes/* commitsUrl */.sW)(notes),
            (0,notes_notes/* changeList */.Fs)(notes, 3),
        ]),
    ]);
}
const HELD = 'is out of date, and is not rewritten because a person has committed to it. Close it, and the next run opens a new one. Merged as it is, it releases only if its versions are still right.';
const CLOSED_COMMENT = 'Nothing is left to release, so this is closed. Its commits stay here.';
function heldComment(warnings) {
    return [`This pull request ${HELD}`, ...alertsOf(warnings)].join('\n\n');
}
function heldWarning(pull) {
    return `The release pull request #${pull} ${HELD}`;
}
function rebuiltComment(commit, formerTip) {
    return `This is made anew from ${(0,gathered.base_errors_short)(commit)}. After "Update branch" it was at ${formerTip}.`;
}

;// CONCATENATED MODULE: ./src/prepare/update.js
// src/prepare/update.ts









const MARKER = '<!-- zerv-release -->';
async function upsertComment({ client }, { number }, text) {
    const body = `${MARKER}\n${text}`;
    const [comment] = await (0,comments/* findComments */.Su)(client, number, MARKER);
    if (!comment)
        await (0,comments/* addComment */.BC)(client, number, MARKER, body);
    else if (comment.body !== body)
        await (0,comments/* editComment */.QA)(client, comment, body);
}
class PullRequestUpdater {
    observer;
    proposed;
    textFor;
    log;
    constructor(observer, proposed, textFor, log) {
        this.observer = observer;
        this.proposed = proposed;
        this.textFor = textFor;
        this.log = log;
    }
    async update(first) {
        const { observer, proposed, log } = this;
        let facts = first;
        for (let attempt = 1;; attempt++) {
            if (proposed && nextAction(facts, proposed).kind === 'push')
                facts = await this.push(facts, proposed);
            const done = await this.take(facts);
            if (done && facts.isSuperseded)
                log.info(`${observer.base} has moved on, and has a newer release pull request or none.`);
            if (done)
                return done.pull;
            if (!(await observer.client.backOff(attempt, github_client/* ATTEMPTS */.PY))) {
                throw new gathered.base_errors_ZervError(`Other runs kept changing the branch ${(0,gathered.base_errors_quote)(observer.branch)}. Run the job again.`);
            }
            facts = await observer.facts();
        }
    }
    async push({ branch, pulls }, proposed) {
        const { observer, log } = this;
        const { commits, refs, head, branch: name } = observer;
        const { title, tags, time, bump, digest, text } = proposed;
        const tree = await commits.writeTree(proposed.tree, proposed.files);
        const record = { tags, time, bump, digest, text, tree };
        const sha = await commits.write(messageWith(title, record), tree, head.id);
        const pull = openPull(pulls);
        if (pull && branch?.isUpdated)
            await upsertComment(observer, pull, rebuiltComment(head.id, branch.sha));
        const ref = `heads/${name}`;
        const isWritten = await refs.swap(ref, branch?.sha, sha, `${github_refs/* WRITE */.Cm} for this branch`).catch((error) => {
            throw error instanceof errors/* PermissionError */.i_
                ? new gathered.base_errors_ZervError((0,push_by_hand/* pushByHand */.L)(error, [{ ref, sha, before: branch?.sha }]))
                : error;
        });
        if (!isWritten)
            return observer.facts();
        if (branch?.isEdited)
            log.info(`${name} was at ${(0,gathered.base_errors_short)(branch.sha)}, which its last pull request still shows.`);
        const facts = await observer.facts();
        const isLagging = facts.branch?.sha === branch?.sha;
        return isLagging ? { ...facts, branch: { sha, isEdited: false, own: { record, parent: head.id } } } : facts;
    }
    async take(facts) {
        const { observer, proposed, log } = this;
        const action = nextAction(facts, proposed);
        switch (action.kind) {
            case 'push':
                return undefined;
            case 'none':
                return { pull: facts.branch?.own && openPull(facts.pulls) };
            case 'refuse':
                throw new gathered.base_errors_ZervError(`The branch ${(0,gathered.base_errors_quote)(observer.branch)} is needed for the release pull request, but holds somebody's own commits. Rename or delete it, and run the job again.`);
            case 'hold':
                await upsertComment(observer, action.pull, heldComment(proposed?.warnings ?? []));
                log.warn(heldWarning(action.pull.number));
                return action;
            case 'close':
                await upsertComment(observer, action.pull, CLOSED_COMMENT);
                await observer.proposals.edit(action.pull, { state: 'closed' });
                log.info(`Closed #${action.pull.number}, since nothing is left to release.`);
                return {};
            default:
                return this.describe(facts);
        }
    }
    async describe({ branch, pulls }) {
        const open = openPull(pulls);
        const { observer, proposed, log } = this;
        const own = branch?.own;
        const wanted = own && own.record.text !== proposed?.text ? await this.textFor(own) : proposed;
        if (!wanted)
            return { pull: open };
        const text = { title: wanted.title, body: wanted.body };
        if (open)
            await observer.proposals.edit(open, text);
        const pull = open ?? (await observer.proposals.open(text));
        if (!pull)
            return undefined;
        log.info(`${open ? 'Updated' : 'Opened'} the release pull request #${pull.number}.`);
        return (await observer.refs.read(`heads/${observer.branch}`))?.sha === branch?.sha ? { pull } : undefined;
    }
}

// EXTERNAL MODULE: ./src/prepare/files.js + 4 modules
var prepare_files = __webpack_require__(80129);
// EXTERNAL MODULE: ./src/prepare/changelog/pending.js
var pending = __webpack_require__(35987);
// EXTERNAL MODULE: ./src/prepare/layout.js
var layout = __webpack_require__(68135);
;// CONCATENATED MODULE: ./src/prepare/plans.js
// src/prepare/plans.ts



function withOptions(project, given) {
    const changed = (view) => ({
        ...view,
        options: { ...view.options, ...given },
    });
    return { ...changed(project), view: (part) => changed(project.view(part)) };
}
async function atLeastBumped(workspace, options) {
    const asked = await (0,next_release/* findNext */.Hg)(workspace, { ...options, bump: 'auto' });
    if (options.bump === 'auto' || asked.kind === 'released')
        return asked;
    const bumped = await (0,next_release/* findNext */.Hg)(workspace, options);
    const isLower = asked.kind === 'new' && (bumped.kind === 'none' || (0,gathered.version_parse_compareParsed)(bumped.tag.version, asked.tag.version) < 0);
    return isLower ? asked : bumped;
}
function planAt(project, target, { bump, time }) {
    const decide = ({ workspace, options }) => atLeastBumped({ ...workspace, time }, options);
    return (0,assemble/* assemble */.f)(withOptions(project, { bump: bump ?? 'auto' }), { target, decide, details: 'selected' });
}
function onlyReleases(plan) {
    return { ...plan, packages: plan.packages.filter(({ release }) => release) };
}

;// CONCATENATED MODULE: ./src/prepare/merged.js
// src/prepare/merged.ts









function merged_textOf({ name, before }) {
    return before ? (0,gathered.base_text_decode)((0,gathered.base_errors_quote)(name), before).text : '';
}
function disagreeing({ stamps, changelogs }) {
    const without = changelogs.filter(({ hasEntry }) => !hasEntry);
    return [...stamps.filter(prepare_files/* isChanged */.Hq), ...without].map(({ name }) => name);
}
function gapsIn(changelog) {
    const listed = new Set((0,pending/* commitsIn */.kS)(merged_textOf(changelog)));
    const missing = [...new Set((0,pending/* commitsIn */.kS)((0,notes_notes/* changeList */.Fs)(changelog.due.notes, 3)))].filter((id) => !listed.has(id));
    const tag = changelog.due.release.tag.name;
    return missing.length
        ? [`${tag} has commits that ${(0,gathered.base_errors_quote)(changelog.name)} does not list: ${(0,gathered.base_errors_listNames)(missing)}.`]
        : [];
}
async function check({ commit: id, record }, branch, project) {
    if (!record)
        return { problem: 'it holds no commit that a run has made' };
    const { checkout, target } = project.workspace;
    const commit = await checkout.commit(id);
    const plan = await planAt(project, { commit, branch }, record);
    const due = (0,layout/* dueIn */.M)(plan, project);
    const tags = plan.packages.flatMap(({ release }) => release?.tag.name ?? []);
    const [recorded, planned] = [new Set(record.tags), new Set(tags)];
    if (due.some(({ release }) => !recorded.has(release.tag.name)) || record.tags.some((tag) => !planned.has(tag))) {
        return {
            problem: `it was made for ${(0,gathered.base_errors_listNames)(record.tags)}, but its commits ask for ${(0,gathered.base_errors_listNames)(tags) || 'no release'}`,
        };
    }
    if (!due.length)
        return { plan, warnings: [] };
    const files = await (0,prepare_files/* preparedAt */.pK)(commit, due, project, { findsLeftBehind: false });
    const wrong = disagreeing(files);
    if (wrong.length)
        return { problem: `the version of ${(0,gathered.base_errors_listNames)(record.tags)} is missing from ${(0,gathered.base_errors_listNames)(wrong)}` };
    if (commit !== target.commit) {
        const reverted = disagreeing(await (0,prepare_files/* preparedAt */.pK)(target.commit, due, project, { findsLeftBehind: false }));
        if (reverted.length)
            return { problem: `the version is gone from ${(0,gathered.base_errors_listNames)(reverted)} at ${(0,gathered.base_errors_short)(target.commit.id)}` };
    }
    return { plan, warnings: files.changelogs.flatMap(gapsIn) };
}
async function verifyMerge(merged, branch, project) {
    try {
        return await check(merged, branch, project);
    }
    catch (error) {
        const isTransient = error instanceof github_client/* ApiError */.hD || error instanceof gathered.vcs_git_process_GitError;
        if (!(error instanceof gathered.base_errors_ZervError) || isTransient || merged.commit === project.workspace.target.commit.id)
            throw error;
        return { problem: `its release is refused (${error.message})` };
    }
}

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./src/github/shapes.js
var shapes = __webpack_require__(64319);
;// CONCATENATED MODULE: ./src/github/commits.js
// src/github/commits.ts





const Identity = dist/* nullish */.cl6(dist/* object */.Ikc({ name: dist/* optional */.lqM(dist/* string */.YjP(), ''), email: dist/* optional */.lqM(dist/* string */.YjP(), '') }));
const Details = dist/* object */.Ikc({
    message: dist/* string */.YjP(),
    tree: shapes/* Written */.ye,
    author: Identity,
    committer: Identity,
});
const Linked = dist/* object */.Ikc({ sha: shapes/* Sha */.$R, parents: dist/* array */.YOg(shapes/* Written */.ye) });
const INLINE_BYTES = 512 * 1024;
const FILES_PER_TREE = 100;
function isBot(identity) {
    return (/\[bot]$|^github-actions$/.test(identity?.name ?? '') ||
        /\[bot]@|^actions?@github\.com$/.test(identity?.email ?? ''));
}
function toCommit({ sha, parents }, details) {
    const isByGitHub = /^GitHub( Enterprise)?$/.test(details.committer?.name ?? '');
    return {
        sha,
        parents: parents.map((each) => each.sha),
        tree: details.tree.sha,
        message: details.message,
        isByGitHub,
        isByBot: isBot(details.author) && (isByGitHub || isBot(details.committer)),
    };
}
class Commits {
    client;
    constructor(client) {
        this.client = client;
    }
    async read(sha) {
        const reply = dist/* object */.Ikc({ ...Linked.entries, ...Details.entries });
        const raw = await this.client.get({
            path: `git/commits/${sha}`,
            reply,
            doing: `read commit ${(0,gathered.base_errors_short)(sha)}`,
            needs: github_refs/* READ */.Pz,
        });
        return toCommit(raw, raw);
    }
    async ofPull(number) {
        const all = await this.client.list({
            path: `pulls/${number}/commits`,
            reply: dist/* array */.YOg(dist/* object */.Ikc({ ...Linked.entries, commit: Details })),
            doing: `list the commits of pull request #${number}`,
            needs: '`pull-requests: read`',
        });
        return all.map((raw) => toCommit(raw, raw.commit));
    }
    async writeTree(base, files) {
        let tree = base;
        for (let start = 0; start < files.length; start += FILES_PER_TREE) {
            const entries = [];
            for (const { path, mode, bytes } of files.slice(start, start + FILES_PER_TREE)) {
                const content = bytes.length <= INLINE_BYTES && (0,external_node_buffer_.isUtf8)(bytes) && !bytes.includes(0)
                    ? { content: bytes.toString() }
                    : { sha: await this.create('blobs', { content: bytes.toString('base64'), encoding: 'base64' }) };
                entries.push({ path, mode, type: 'blob', ...content });
            }
            tree = await this.create('trees', { base_tree: tree, tree: entries });
        }
        return tree;
    }
    write(message, tree, parent) {
        return this.create('commits', { message, tree, parents: [parent] });
    }
    async create(kind, body) {
        const needs = `${github_refs/* WRITE */.Cm} (and, to change a workflow file, to be an App token with the workflows permission)`;
        const call = { method: 'POST', reply: shapes/* Written */.ye, retry: 'repeat', doing: 'write a commit', needs };
        return (await this.client.write({ ...call, path: `git/${kind}`, body })).sha;
    }
}

// EXTERNAL MODULE: ./src/github/history.js
var github_history = __webpack_require__(28921);
// EXTERNAL MODULE: ./src/github/pulls.js
var pulls = __webpack_require__(16669);
;// CONCATENATED MODULE: ./src/github/proposals.js
// src/github/proposals.ts






const NEEDS = '`pull-requests: write`';
const RawProposal = dist/* object */.Ikc({
    number: dist/* number */.aig(),
    html_url: dist/* string */.YjP(),
    state: dist/* picklist */.KIO(['open', 'closed']),
    title: dist/* string */.YjP(),
    body: dist/* nullish */.cl6(dist/* string */.YjP(), ''),
    merged_at: dist/* nullish */.cl6(dist/* string */.YjP()),
    merge_commit_sha: dist/* nullish */.cl6(shapes/* Sha */.$R),
    head: dist/* object */.Ikc({ ref: dist/* string */.YjP(), sha: shapes/* Sha */.$R, repo: dist/* nullable */.mee(dist/* object */.Ikc({ full_name: dist/* string */.YjP() })) }),
    base: dist/* object */.Ikc({ ref: dist/* string */.YjP() }),
});
const SAVE = { reply: RawProposal, retry: 'repeat', needs: NEEDS };
const IssueEvent = dist/* object */.Ikc({ event: dist/* string */.YjP(), commit_id: dist/* nullish */.cl6(shapes/* Sha */.$R) });
function toProposal(raw) {
    const { number, title, body, html_url: url, state, head, merged_at: mergedAt, merge_commit_sha: sha } = raw;
    const mergedAs = (mergedAt && sha) || undefined;
    return { number, title, body, url, isOpen: state === 'open', head: head.sha, mergedAs };
}
class Proposals {
    client;
    branch;
    base;
    mergeCommits = new Map();
    constructor(client, branch, base) {
        this.client = client;
        this.branch = branch;
        this.base = base;
    }
    async list() {
        const { client, branch, base } = this;
        const [owner = ''] = client.repository.split('/');
        const query = new URLSearchParams({ state: 'all', head: `${owner}:${branch}`, base, per_page: '100' });
        const path = `pulls?${query.toString()}`;
        const all = await client.get({ path, reply: dist/* array */.YOg(RawProposal), doing: 'list the pull requests', needs: NEEDS });
        const own = all
            .filter((raw) => !(0,pulls/* isFromFork */.ty)(raw, client.repository) && raw.head.ref === branch && raw.base.ref === base)
            .sort((a, b) => b.number - a.number);
        const merged = own.find((raw) => raw.merged_at);
        if (merged)
            merged.merge_commit_sha ??= await (0,gathered.base_maps_once)(this.mergeCommits, merged.number, () => this.mergeCommit(merged));
        return own.map(toProposal);
    }
    async mergeCommit({ number }) {
        const doing = `read the events of pull request #${number}`;
        const call = { path: `issues/${number}/events`, reply: dist/* array */.YOg(IssueEvent), doing, needs: NEEDS };
        for (let attempt = 1;; attempt++) {
            const commit = (await this.client.list(call)).find(({ event }) => event === 'merged')?.commit_id;
            if (commit)
                return commit;
            if (!(await this.client.backOff(attempt, github_client/* ATTEMPTS */.PY))) {
                throw new gathered.base_errors_ZervError(`GitHub does not show yet which commit #${number} was merged as. Run the job again.`);
            }
        }
    }
    async open(text) {
        const { client, branch, base } = this;
        const doing = `open a pull request for ${(0,gathered.base_errors_quote)(branch)}`;
        const body = { ...text, head: branch, base };
        try {
            return toProposal(await client.write({ ...SAVE, method: 'POST', path: 'pulls', body, doing }));
        }
        catch (error) {
            if (!(error instanceof github_client/* ApiError */.hD))
                throw error;
            if (error.status === 422 && error.message.includes('already exists'))
                return undefined;
            if (!error.message.includes('not permitted to create'))
                throw error;
            throw new github_client/* ApiError */.hD(`GitHub does not let this workflow ${doing}. Turn on "Allow GitHub Actions to create and approve pull requests" under Settings > Actions > General, in the repository and in its organisation, or pass an App's token as token. Then run the job again.`, error.status, 'refused');
        }
    }
    async edit({ number }, body) {
        const [path, doing] = [`pulls/${number}`, `change pull request #${number}`];
        await this.client.write({ ...SAVE, method: 'PATCH', path, body, doing });
    }
}

// EXTERNAL MODULE: ./src/release/commits/message.js + 1 modules
var commits_message = __webpack_require__(62701);
;// CONCATENATED MODULE: ./src/prepare/observe.js
// src/prepare/observe.ts









class Observer {
    client;
    branch;
    base;
    head;
    proposals;
    commits;
    refs;
    firstSeen = [];
    constructor(client, branch, base, head) {
        this.client = client;
        this.branch = branch;
        this.base = base;
        this.head = head;
        this.proposals = new Proposals(client, branch, base);
        this.commits = new Commits(client);
        this.refs = new github_refs/* Refs */.dz(client);
    }
    async merged(entry) {
        const pulls = (this.firstSeen = await this.settledPulls(entry));
        return this.readMerged(pulls.find(({ mergedAs }) => mergedAs === this.head.id) ?? pulls[0]);
    }
    lastMerged() {
        return this.readMerged(this.firstSeen.find(({ mergedAs }) => mergedAs));
    }
    async readMerged(pull) {
        if (!pull?.mergedAs || !(await this.isWithin(pull.mergedAs, this.head.id)))
            return undefined;
        const commits = await this.commits.ofPull(pull.number);
        const titles = commits.map(({ message }) => (0,commits_message/* readMessage */._)(message).title);
        return { pull, commit: pull.mergedAs, record: commits.map(recordIn).findLast(Boolean), titles };
    }
    get merges() {
        return this.firstSeen.flatMap(({ mergedAs, number }) => mergedAs ? { commit: mergedAs, pull: String(number) } : []);
    }
    async facts() {
        const sha = (await this.refs.read(`heads/${this.branch}`))?.sha;
        const pulls = await this.proposals.list();
        const late = pulls.find(({ number }) => number === openPull(this.firstSeen)?.number);
        if (late?.mergedAs && (await this.isWithin(late.mergedAs, this.head.id))) {
            throw new gathered.base_errors_ZervError(`GitHub has only now shown that #${late.number} is merged. Run the job again to release it.`);
        }
        const branch = sha === undefined ? undefined : await this.readBranch(sha, openPull(pulls));
        return { commit: this.head.id, pulls, branch, isSuperseded: await this.isSuperseded(pulls, branch) };
    }
    async isWithin(commit, newer) {
        return commit === newer || (await (0,github_history/* isWithin */.U)(this.client, commit, newer)) === true;
    }
    async settledPulls({ title, pull: number }) {
        const { id, parents } = this.head;
        for (let attempt = 1;; attempt++) {
            const pulls = await this.proposals.list();
            const open = openPull(pulls);
            const isItsMerge = open && (number === String(open.number) || parents?.[1]?.id === open.head);
            if (!open || (!isItsMerge && title !== open.title))
                return pulls;
            if (await this.client.backOff(attempt, github_client/* ATTEMPTS */.PY))
                continue;
            if (!isItsMerge)
                return pulls;
            throw new gathered.base_errors_ZervError(`Commit ${(0,gathered.base_errors_short)(id)} merges #${open.number} from ${(0,gathered.base_errors_quote)(this.branch)}, which GitHub shows as open. Run the job again. If it was merged by hand, close it first.`);
        }
    }
    async readBranch(sha, open) {
        const tip = await this.commits.read(sha);
        const all = open && !isOurs(tip) ? await this.commits.ofPull(open.number) : [tip];
        const ours = all.findLast(recordIn);
        const record = ours && recordIn(ours);
        const others = [...all, tip].filter(({ isByBot }) => !(record && isByBot));
        const isEdited = others.some((commit) => !isOurs(commit) && !isUpdateFrom(this.base, commit));
        const isUpdated = tip.isByBot ? all.some(({ parents }) => parents.length > 1) : recordIn(tip)?.tree !== tip.tree;
        return { sha, isEdited, isUpdated, own: record && { record, parent: ours.parents[0] ?? '' } };
    }
    async isSuperseded([newest], branch) {
        const { id } = this.head;
        const tip = (await this.refs.read(`heads/${this.base}`))?.sha;
        if (tip === undefined)
            return true;
        if (await this.isWithin(tip, id))
            return false;
        if (!(await this.isWithin(id, tip)) || (newest && !newest.isOpen && !newest.mergedAs))
            return true;
        for (const commit of [newest?.mergedAs, branch?.own?.parent]) {
            if (commit && !(await this.isWithin(commit, id)))
                return true;
        }
        return false;
    }
}

// EXTERNAL MODULE: ./src/release/plan/check.js
var plan_check = __webpack_require__(88227);
// EXTERNAL MODULE: ./src/release/plan/plan.js
var plan_plan = __webpack_require__(16996);
// EXTERNAL MODULE: ./src/release/policy.js
var policy = __webpack_require__(6269);
;// CONCATENATED MODULE: ./src/prepare/propose.js
// src/prepare/propose.ts










const DRY_RUN = {
    none: 'would be left as it is',
    refuse: "could not be kept, since its branch holds somebody's own commits",
    push: 'would be written',
    open: 'would be opened',
    edit: 'would get its text',
    close: 'would be closed',
    hold: "is out of date, and would be left because it holds a person's commits",
};
function warningsFor({ project }, plan, files) {
    const aboutRules = (0,policy/* policyOf */.U)(project.options).rules.flatMap(({ warnings }) => warnings);
    return [...new Set([...(0,plan_plan/* warningsOf */.n)(plan), ...files.warnings, ...aboutRules])];
}
async function proposalOf(run, plan, bump) {
    const { project, steps, observer, entry } = run;
    const due = (0,layout/* dueIn */.M)(plan, project, steps.repositoryUrl);
    if (!due.length)
        return undefined;
    const result = await (0,prepare_files/* preparedAt */.pK)(observer.head, due, project);
    for (const warning of result.warnings)
        project.host.log.warn(warning);
    const warnings = warningsFor(run, plan, result);
    return {
        ...textOf(due, warnings),
        warnings,
        tags: due.map(({ release: { tag } }) => tag.name),
        time: observer.head.time ?? 0,
        bump,
        digest: contentDigest(result),
        tree: entry.tree ?? '',
        files: result.changes.map(({ name, after }) => ({ path: name, mode: result.files.modeOf(name), bytes: after })),
    };
}
async function textFor(run, { record, parent }) {
    const { project, observer, steps } = run;
    const commit = await project.workspace.checkout.commit(parent);
    const plan = await planAt(project, { commit, branch: observer.base }, record);
    const due = (0,layout/* dueIn */.M)(plan, project, steps.repositoryUrl);
    if (!due.length)
        return undefined;
    const text = textOf(due, warningsFor(run, plan, await (0,prepare_files/* preparedAt */.pK)(commit, due, project)));
    return text.text === record.text ? text : undefined;
}
async function propose(run, inherited) {
    const { project, context, observer, steps } = run;
    const { log } = project.host;
    const facts = await observer.facts();
    const open = openPull(facts.pulls);
    const bump = (0,policy/* policyOf */.U)(project.options).bump ?? (open ? facts.branch?.own?.record.bump : inherited);
    const plan = await planAt(project, { commit: observer.head, branch: observer.base }, { bump });
    await (0,plan_check/* check */.z)(onlyReleases(plan), withOptions(project, { assets: [] }), context, steps);
    const current = (0,plan_plan/* withoutNewTags */.C)(plan, 'the release waits for its pull request to be merged');
    const released = await (0,release/* release */._)(project, context, steps, () => Promise.resolve(current));
    const proposed = await proposalOf(run, plan, bump);
    if (steps.dryRun)
        log.info(`Dry run: the release pull request ${DRY_RUN[nextAction(facts, proposed).kind]}.`);
    const pull = steps.dryRun
        ? open
        : await new PullRequestUpdater(observer, proposed, (own) => textFor(run, own), log).update(facts);
    return { released, pull, proposed: proposed && plan.packages.map(({ next }) => next) };
}

;// CONCATENATED MODULE: ./src/prepare/release.js
// src/prepare/release.ts


















async function isFinished({ project, context: { client, policy } }, { record }) {
    if (!record?.tags.every((name) => project.workspace.checkout.tags.list.has(name)))
        return false;
    return !policy.githubRelease || (await new releases/* Releases */.h(client).find(record.tags.at(-1) ?? '')) !== undefined;
}
async function mergedToRelease(run) {
    const { observer, context } = run;
    const merged = await observer.merged(run.entry);
    if (merged && (merged.commit === observer.head.id || !(await isFinished(run, merged))))
        return merged;
    const last = context.host.run.attempt > 1 ? (merged ?? (await observer.lastMerged())) : undefined;
    const tag = last?.record?.tags.at(-1);
    return tag !== undefined && (await (0,publishing_run/* isFromEarlierAttempt */.qK)(tag, context)) ? last : undefined;
}
function releaseMerged({ project, context, steps, observer }, merged, first) {
    let asked = 0;
    return (0,release/* release */._)(project, context, steps, async () => {
        const verdict = asked++ ? await verifyMerge(merged, observer.base, project) : { plan: first };
        if ('plan' in verdict)
            return verdict.plan;
        throw new gathered.base_errors_ZervError(`Another release came first, so #${merged.pull.number} cannot be tagged: ${verdict.problem}. Run the job again for a new pull request.`);
    });
}
async function releaseEarlier(run, merged, plan) {
    const { project, context, steps } = run;
    const given = project.options.assets?.length ? { assets: [], draft: true, floatingTags: false } : {};
    const changed = {
        project: withOptions(project, given),
        context: { ...context, policy: { ...context.policy, ...given } },
    };
    const earlier = await releaseMerged({ ...run, ...changed }, merged, onlyReleases(plan));
    const done = steps.dryRun
        ? 'Would tag'
        : earlier.some(({ isDraft }) => isDraft)
            ? 'Tagged, with a draft,'
            : 'Released';
    project.host.log.warn(`${done} ${(0,gathered.base_errors_listNames)(merged.record?.tags ?? [])} on the earlier commit ${(0,gathered.base_errors_short)(merged.commit)}, whose own run has not got that far. Steps that go by the output tag or attach assets miss this release, unlike those that go by the output publish. For them, run that commit's workflow again, or run the workflow on the tag.`);
    return earlier;
}
async function replaceMerged(run, { pull, record }, problem) {
    const text = `Nothing is tagged for #${pull.number}, since ${problem}. The next release pull request fixes that.`;
    run.project.host.log.warn(text);
    if (!run.steps.dryRun)
        await upsertComment(run.observer, pull, (0,prose/* inline */.mG)(text));
    return propose(run, record?.bump);
}
async function willNotPass({ state, pending }, { observer, context }) {
    return state === 'failed' || (!pending.length && (await (0,plan_required_checks/* checksOf */.tg)(observer.head.id, context)).state === 'passed');
}
async function entryOf({ workspace: { checkout } }, id) {
    const [log, commit] = [(0,commits_log/* logOf */.G)(checkout.history), await checkout.commit(id)];
    await log.load([commit]);
    return log.entryOf(commit);
}
async function withoutReleaseMerges(run, merged) {
    const releaseMerges = run.observer.merges;
    if (merged && !merged.titles.includes((await entryOf(run.project, merged.commit)).title)) {
        releaseMerges.push({ commit: merged.commit });
    }
    return { ...run, project: withOptions(run.project, { releaseMerges }) };
}
async function onReleaseBranch(given) {
    const merged = await mergedToRelease(given);
    const run = await withoutReleaseMerges(given, merged);
    const { observer, project, context, steps } = run;
    if (!merged)
        return propose(run);
    const verdict = await verifyMerge(merged, observer.base, project);
    if ('problem' in verdict)
        return replaceMerged(run, merged, verdict.problem);
    const { plan, warnings } = verdict;
    for (const warning of warnings)
        project.host.log.warn(warning);
    if (merged.commit === observer.head.id)
        return { released: await releaseMerged(run, merged, plan) };
    const checks = (0,plan_required_checks/* newTagsIn */.Zz)(plan).length ? await (0,plan_required_checks/* checksOf */.tg)(merged.commit, context) : undefined;
    if (checks && checks.state !== 'passed') {
        const problem = `the required checks of ${(0,gathered.base_errors_short)(merged.commit)} have not passed: ${(0,required_checks/* describeChecks */.Pt)(checks)}`;
        if (await willNotPass(checks, run))
            return replaceMerged(run, merged, problem);
        (0,plan_required_checks/* reportUnchecked */.Td)(plan, checks, context);
    }
    else {
        const earlier = await releaseEarlier(run, merged, plan);
        if (!steps.dryRun)
            return { ...(await propose(run)), earlier };
    }
    return releaseNone(run, 'an earlier release comes first');
}
async function releaseNone(run, why) {
    const decide = () => Promise.resolve((0,next_release/* nothing */.s6)(why));
    return { released: await (0,release/* release */._)(run.project, run.context, run.steps, () => (0,assemble/* assemble */.f)(run.project, { decide })) };
}
async function releaseByPullRequest(project, context, steps) {
    const { client, host, policy } = context;
    const { target } = project.workspace;
    const base = policy.bumpedBranch ?? target.branch;
    const isPush = !host.event.payload.pull_request && host.event.tag === undefined;
    if (!isPush || base === undefined || !(await (0,plan_context/* isReleaseBranch */.S9)(base, context))) {
        return { released: await (0,release/* release */._)(project, context, steps) };
    }
    if (base.startsWith(release_branch/* RELEASE_BRANCH_PREFIX */.a)) {
        return releaseNone({ project, context, steps }, 'this is the branch of a release pull request');
    }
    const observer = new Observer(client, branchFor(base, policy), base, target.commit);
    return onReleaseBranch({ project, context, steps, observer, entry: await entryOf(project, target.commit.id) });
}


/***/ }),

/***/ 57237:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ expandBraces)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/vcs/git/braces.ts

const MOST_ALTERNATIVES = 256;
function firstGroup(pattern) {
    const open = [];
    for (const { 0: token, index } of pattern.matchAll(/\\.|[{,}]/gs)) {
        if (token === '{')
            open.push([index]);
        else if (token === ',')
            open.at(-1)?.push(index);
        else if (token === '}') {
            const cuts = open.pop() ?? [];
            const choices = cuts.map((cut, place) => pattern.slice(cut + 1, cuts[place + 1] ?? index).trim());
            if (choices.length > 1)
                return { start: cuts[0] ?? 0, end: index + 1, choices };
        }
    }
    return undefined;
}
function expandBraces(pattern) {
    const patterns = new Set([pattern]);
    for (const current of patterns) {
        const group = firstGroup(current);
        if (!group)
            continue;
        patterns.delete(current);
        for (const choice of group.choices)
            patterns.add(current.slice(0, group.start) + choice + current.slice(group.end));
        if (patterns.size > MOST_ALTERNATIVES) {
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`The braces in the include path ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(pattern)} stand for more than ${MOST_ALTERNATIVES} patterns. Use * for some of them.`);
        }
    }
    return [...patterns];
}


/***/ }),

/***/ 46143:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DU: () => (/* binding */ unescapeGlob),
/* harmony export */   fU: () => (/* binding */ globMatcher),
/* harmony export */   sL: () => (/* binding */ fixedPart),
/* harmony export */   yk: () => (/* binding */ escapeGlob)
/* harmony export */ });
// src/vcs/git/glob.ts
const FOLDERS = { accepts: () => true, isOptional: true, repeats: true };
const ANYTHING = { ...FOLDERS };
const NAME = { ...FOLDERS, accepts: (character) => character !== '/' };
const TOKEN = /\\.|(?<=^|\/)\*{2,}\/|\*+|\[[!^]?[^\]/]+\]|./gsu;
const PLAIN_TOKEN = /\\.|(?<=^|\/)\*{2,}\/|\*+|./gsu;
function escapeGlob(text) {
    return text.replace(/[\\*?+[\]!{}]/g, '\\$&');
}
function unescapeGlob(pattern) {
    return pattern.replace(/\\(.)/gsu, '$1');
}
function fixedPart(pattern) {
    const parts = pattern.split('/');
    const end = parts.findIndex((part) => /[*?+[]/.test(part.replace(/\\./gsu, '')));
    const isSlashOpen = /^[?+]/.test(parts[end] ?? '');
    return unescapeGlob((end < 0 ? parts : parts.slice(0, Math.max(0, end - Number(isSlashOpen)))).join('/'));
}
function characterClass(token) {
    const isNegated = /^\[[!^]./.test(token.slice(0, -1));
    const ranges = [...token.slice(isNegated ? 2 : 1, -1).matchAll(/(.)(?:-(.))?/gsu)];
    const holds = (character) => ranges.some(([, first = '', last = first]) => first <= character && character <= last);
    return { accepts: (character) => character !== '/' && holds(character) !== isNegated };
}
function tokenOf(token) {
    if (token.startsWith('*'))
        return token.endsWith('/') ? FOLDERS : token.length > 1 ? ANYTHING : NAME;
    if (token.startsWith('[') && token.length > 1)
        return characterClass(token);
    const wanted = unescapeGlob(token);
    return { accepts: (character) => character === wanted };
}
function parse(pattern) {
    const steps = [];
    for (const token of pattern.match(TOKEN) ?? []) {
        const previous = token === '?' || token === '+' ? steps.pop() : undefined;
        if (!previous)
            steps.push(tokenOf(token));
        else if (previous === FOLDERS)
            steps.push(previous, tokenOf(token));
        else
            steps.push(token === '?' ? { ...previous, isOptional: true } : { ...previous, repeats: true });
    }
    return steps;
}
function matchesTokens(steps, path) {
    let ends = [true];
    for (const step of steps) {
        const next = [Boolean(step.isOptional && ends[0])];
        let isRunning = false;
        for (const [index, character] of path.entries()) {
            isRunning = (ends[index] === true || (isRunning && step.repeats === true)) && step.accepts(character);
            const canEnd = isRunning && (step !== FOLDERS || character === '/');
            next.push(canEnd || Boolean(step.isOptional && ends[index + 1]));
        }
        if (!next.includes(true))
            return false;
        ends = next;
    }
    return ends[path.length] === true;
}
function globMatcher(pattern) {
    const fixed = fixedPart(pattern);
    const literal = unescapeGlob(pattern);
    const isWithin = (path, folder) => path.startsWith(folder) && (path.length === folder.length || path[folder.length] === '/');
    if (fixed === literal)
        return (path) => isWithin(path, fixed);
    const plainTokens = pattern.match(PLAIN_TOKEN) ?? [];
    const hasStar = plainTokens.some((token) => token.startsWith('*'));
    const readings = /[?+[]/.test(pattern) ? [parse(pattern), plainTokens.map(tokenOf)] : [parse(pattern)];
    return (path) => {
        if (!path.startsWith(fixed))
            return false;
        if (!hasStar && isWithin(path, literal))
            return true;
        const characters = Array.from(path);
        return readings.some((steps) => matchesTokens(steps, characters));
    };
}


/***/ }),

/***/ 62146:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  normaliseIncludePath: () => (/* binding */ normaliseIncludePath),
  pathsFromRoot: () => (/* binding */ pathsFromRoot),
  resolvePaths: () => (/* binding */ resolvePaths)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/vcs/git/braces.js
var braces = __webpack_require__(57237);
// EXTERNAL MODULE: ./src/vcs/git/glob.js
var git_glob = __webpack_require__(46143);
;// CONCATENATED MODULE: ./src/vcs/git/path-filter.js
// src/vcs/git/path-filter.ts




const PATHSPECS_LENGTH = 16_000;
function pathspecsFor(paths) {
    if (paths.includes(''))
        return ['.'];
    const pathspecs = [...new Set(paths)].map((path) => `:(literal)${path}`);
    if (pathspecs.join('" "').length <= PATHSPECS_LENGTH)
        return pathspecs;
    const depth = paths.reduce((most, path) => Math.max(most, path.split('/', gathered.base_limits_LIMITS.nesting).length), 0);
    return pathspecsFor(paths.map((path) => path.split('/', depth - 1).join('/')));
}
function ruleOf(path, excludes) {
    const isEverything = path === '' || path === '.';
    const pattern = isEverything ? '**' : path.replace(/\/$/, path.includes('*') ? '/**' : '');
    const alternatives = (0,braces/* expandBraces */.P)(path).flatMap((other) => (other === path ? [] : ruleOf(other, excludes)));
    return { pattern, excludes, alternatives, within: (0,git_glob/* fixedPart */.sL)(pattern), matches: (0,git_glob/* globMatcher */.fU)(pattern) };
}
class PathFilter {
    patterns;
    written;
    rules;
    answers = new Map();
    constructor(patterns) {
        this.patterns = patterns;
        const rules = patterns.map((text) => ruleOf(text.replace(/^!/, ''), text.startsWith('!')));
        this.written = rules.every(({ excludes }) => excludes) ? [ruleOf('**', false), ...rules] : rules;
        this.rules = this.written.flatMap((rule) => [rule, ...rule.alternatives]);
    }
    get pathspecs() {
        return pathspecsFor(this.rules.flatMap(({ excludes, within }) => (excludes ? [] : [within])));
    }
    matches(file) {
        return (0,gathered.base_maps_once)(this.answers, file, () => this.rules.findLast((rule) => rule.matches(file))?.excludes === false);
    }
}

;// CONCATENATED MODULE: ./src/vcs/git/include-paths.js
// src/vcs/git/include-paths.ts








const ABSOLUTE = external_node_path_.sep === '/' ? /^\/(?!\.\/)/ : /^([a-z]:|\/)\//i;
function fromPathspec(given) {
    const [, long, short = '', path = ''] = /^:(?:\(([^)]*)\)|([/!^]*):?)(.*)/s.exec(given) ?? [];
    const magic = long?.split(',').filter(Boolean) ?? [];
    const unknown = magic.find((word) => !['top', 'exclude', 'glob', 'literal'].includes(word));
    if (unknown !== undefined) {
        throw new gathered.base_errors_ZervError(`The include path ${(0,gathered.base_errors_quote)(given)} uses git's ${(0,gathered.base_errors_quote)(unknown)}, which is not supported. Write it as in a workflow's paths, such as 'src/**/*.ts'.`);
    }
    const glob = path.replaceAll('+', '\\+').replaceAll('?', '[!/]');
    const pattern = magic.includes('literal')
        ? (0,git_glob/* escapeGlob */.yk)(path)
        : magic.includes('glob')
            ? glob
            : glob.replace(/\*+/g, '**');
    return { given, excludes: magic.includes('exclude') || /[!^]/.test(short), pattern, from: 'root' };
}
function fromAbsolute(path, root) {
    const parts = ABSOLUTE.test(path) ? path.split('/', root.split(external_node_path_.sep).length + gathered.base_limits_LIMITS.nesting) : [];
    const starts = parts.map((_, index) => `${parts.slice(0, index + 1).join('/')}/`);
    const linksIn = (start) => (0,gathered.base_paths_contains)(root, (0,gathered.base_paths_realPath)(start)) && !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, start));
    const start = starts.find((each) => (0,gathered.base_paths_contains)(root, each)) ?? starts.find(linksIn);
    if (start === undefined)
        return undefined;
    const folder = (0,gathered.base_paths_pathFrom)(root, (0,gathered.base_paths_contains)(root, start) ? start : (0,gathered.base_paths_realPath)(start));
    return external_node_path_.posix.join((0,git_glob/* escapeGlob */.yk)(folder), path.slice(start.length));
}
function normaliseIncludePath(folder, given) {
    if (given.startsWith(':'))
        return given;
    const [, sign = '', text = ''] = /^(!?)(.*)/s.exec(given) ?? [];
    const slashed = text.includes('/') ? text : text.replaceAll(external_node_path_.sep, '/');
    const path = ABSOLUTE.test(slashed) || !slashed.startsWith('/') ? (0,gathered.base_paths_normalisePath)(folder, slashed) : slashed;
    return sign + (path.startsWith('/') ? (0,gathered.base_paths_normalisePath)(folder, `.${path}`).slice(1) : path);
}
function parseIncludePath(given, root, directory) {
    if (given.startsWith(':'))
        return fromPathspec(given);
    const excludes = given.startsWith('!');
    const local = given.includes('/./') ? given : normaliseIncludePath(directory, given);
    const pattern = normaliseIncludePath(root, local).slice(Number(excludes));
    const inside = fromAbsolute(pattern, root);
    if (inside !== undefined)
        return { given, excludes, pattern: inside, from: 'root' };
    if (/^\.\.?(\/|$)/.test(pattern))
        return { given, excludes, pattern, from: 'directory' };
    return { given, excludes, pattern, from: (0,external_node_path_.isAbsolute)(pattern) ? 'root' : 'either' };
}
function joined(folder, { given, pattern }) {
    const path = external_node_path_.posix.join('.', (0,git_glob/* escapeGlob */.yk)(folder), pattern);
    if (path.split('/')[0] !== '..')
        return path.replace(/^\.\/$/, '.').replace(/^!/, '\\!');
    throw new gathered.base_errors_ZervError(`The include path ${(0,gathered.base_errors_quote)(given)} is outside the repository. Give a path inside it.`);
}
function parseIncludePaths(paths, root, directory = root) {
    const isLast = ({ given, excludes }) => Number(excludes && given.startsWith(':'));
    return paths.map((path) => parseIncludePath(path, root, directory)).sort((a, b) => isLast(a) - isLast(b));
}
function pathsFromRoot(root, paths) {
    return new PathFilter(parseIncludePaths(paths, root).map((entry) => (entry.excludes ? '!' : '') + joined('', entry)));
}
async function resolvePaths(git, { root, bare }, directory, paths) {
    const folder = !bare && (0,gathered.base_paths_contains)(root, directory) ? (0,gathered.base_paths_pathFrom)(root, directory) : '';
    const entries = parseIncludePaths(paths, root, directory);
    const startsOf = ({ pattern, from }) => (folder && from === 'either' ? [...new Set([pattern, ...(0,braces/* expandBraces */.P)(pattern)])] : [])
        .map((one) => (0,git_glob/* fixedPart */.sL)(one) || (0,git_glob/* unescapeGlob */.DU)(one.replace(/[/*].*/s, '')))
        .flatMap((start) => (start ? external_node_path_.posix.join(folder, start, '.') : []));
    const starts = entries.flatMap(startsOf).filter((start) => start.split('/')[0] !== '..');
    const tracked = `\0${starts.length ? await git.text(['ls-files', '-z', '--', ...pathspecsFor(starts)]) : ''}`;
    const isTracked = (start) => tracked.includes(`\0${start}/`) || tracked.includes(`\0${start}\0`);
    const isLocal = (entry) => entry.from === 'directory' || startsOf(entry).some(isTracked);
    const patterns = entries.map((entry) => (entry.excludes ? '!' : '') + joined(isLocal(entry) ? folder : '', entry));
    return new PathFilter(patterns);
}


/***/ })

};
;