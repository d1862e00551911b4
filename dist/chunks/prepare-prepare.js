"use strict";
exports.id = 1142;
exports.ids = [1142,2146,5168];
exports.modules = {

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

/***/ 91142:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runPrepare: () => (/* binding */ runPrepare)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _packages_entry_points_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69343);
/* harmony import */ var _release_plan_assemble_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67781);
/* harmony import */ var _release_plan_next_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54982);
/* harmony import */ var _release_plan_plan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16996);
/* harmony import */ var _stamp_find_whole_repository_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(33103);
/* harmony import */ var _stamp_format_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(68126);
/* harmony import */ var _stamp_sources_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(54031);
/* harmony import */ var _stamp_write_write_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(67952);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(80129);
/* harmony import */ var _last_release_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(31625);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(68135);
// src/prepare/prepare.ts












async function runPrepare(given, host) {
    const { package: one, ...others } = given;
    const packages = one === undefined ? given.packages : [...(given.packages ?? []), one];
    const options = await (0,_packages_entry_points_js__WEBPACK_IMPORTED_MODULE_1__/* .configFor */ .m3)({ ...others, packages, ignoreUntracked: true }, 'flow', 'release');
    return (0,_packages_entry_points_js__WEBPACK_IMPORTED_MODULE_1__/* .withProject */ .C3)(options, { ...host, remoteDecides: true }, async (project) => {
        const { checkout, target } = project.workspace;
        const plan = await (0,_release_plan_assemble_js__WEBPACK_IMPORTED_MODULE_2__/* .assemble */ .f)(project, { details: 'selected' });
        for (const warning of (0,_release_plan_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .warningsOf */ .n)(plan))
            host.log.warn(warning);
        const due = (0,_layout_js__WEBPACK_IMPORTED_MODULE_11__/* .dueIn */ .M)(plan, project, await (0,_release_plan_next_js__WEBPACK_IMPORTED_MODULE_3__/* .repositoryUrl */ .E)(project.workspace));
        const isOne = !packages || (0,_packages_entry_points_js__WEBPACK_IMPORTED_MODULE_1__/* .namesOne */ .B6)({ packages });
        const result = {
            plan,
            isOne,
            version: isOne ? plan.packages[0]?.release?.version : undefined,
            packages: Object.fromEntries(packages ? due.map(({ name, release }) => [name, release.version]) : []),
        };
        if (!due.length)
            return { ...result, files: [] };
        if (!packages) {
            const context = (0,_stamp_format_js__WEBPACK_IMPORTED_MODULE_6__/* .contextFor */ .BT)(new _stamp_sources_js__WEBPACK_IMPORTED_MODULE_7__/* .Sources */ .j((0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_paths_realDirectory)(options.directory ?? '.')), host.log);
            await (0,_stamp_find_whole_repository_js__WEBPACK_IMPORTED_MODULE_5__/* .checkNoPackage */ .c)(context, [], given);
        }
        const sources = new _stamp_sources_js__WEBPACK_IMPORTED_MODULE_7__/* .Sources */ .j(checkout.repository.root);
        const released = await (0,_last_release_js__WEBPACK_IMPORTED_MODULE_10__/* .releasedLines */ .nR)(checkout, due);
        const { changes, warnings } = (0,_files_js__WEBPACK_IMPORTED_MODULE_9__/* .prepared */ .sb)(due, project, { time: target.commit.time ?? 0, released }, sources);
        for (const warning of warnings)
            host.log.warn(warning);
        if (!options.dryRun)
            await (0,_stamp_write_write_js__WEBPACK_IMPORTED_MODULE_8__/* .write */ .M9)(changes);
        return { ...result, files: changes.map(({ name }) => name) };
    });
}


/***/ }),

/***/ 54982:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ repositoryUrl),
/* harmony export */   nextIn: () => (/* binding */ nextIn)
/* harmony export */ });
/* harmony import */ var _notes_notes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10290);
/* harmony import */ var _assemble_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67781);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16996);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72130);
// src/release/plan/next.ts




function webAddress(remote) {
    const [, scheme, host, port = '', path] = /^(?:(https?|ssh|git):\/\/(?:[^/]*@)?|\w+@)([\w.-]+)(:\d+(?=\/))?[:/]([\w./~-]+?)(?:\.git)?\/?$/.exec(remote) ?? [];
    return host && path && `${scheme?.startsWith('http') ? `${scheme}://${host}${port}` : `https://${host}`}/${path}`;
}
async function repositoryUrl({ checkout }) {
    const remote = await checkout.history.git.text(['ls-remote', '--get-url'], { accept: [128] });
    return webAddress(remote.trim());
}
async function nextIn(project) {
    const plan = await (0,_assemble_js__WEBPACK_IMPORTED_MODULE_1__/* .assemble */ .f)(project, { details: project.options.notes ? 'all' : undefined });
    for (const warning of (0,_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .warningsOf */ .n)(plan))
        project.host.log.warn(warning);
    const { next, release } = (0,_project_js__WEBPACK_IMPORTED_MODULE_3__/* .firstOrThrow */ .W)(plan.packages);
    const subject = release && (0,_notes_notes_js__WEBPACK_IMPORTED_MODULE_0__/* .subjectOf */ .et)(release, project.options, await repositoryUrl(project.workspace));
    return { next, notes: subject && (0,_notes_notes_js__WEBPACK_IMPORTED_MODULE_0__/* .releaseNotes */ .fk)(subject) };
}


/***/ }),

/***/ 33103:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ checkNoPackage)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/stamp/find/whole-repository.ts



async function checkNoPackage(context, chosen, given) {
    if (given.tagPrefix !== undefined || given.tagVersion !== undefined || given.includePaths?.length)
        return;
    const directory = context.sources.root;
    const root = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.vcs_git_repository_findRepository)(directory)?.root;
    if (root === undefined)
        return;
    const options = await (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_config_withConfig)({ directory, configFile: given.configFile }, 'flow');
    if (!options.discoverPackages?.length && !options.packageTables)
        return;
    const [{ declaredPackages }, { PackageDirectories }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(3676), __webpack_require__.e(3174)]).then(__webpack_require__.bind(__webpack_require__, 3174)),
        __webpack_require__.e(/* import() */ 5168).then(__webpack_require__.bind(__webpack_require__, 85168)),
    ]);
    const packageDirectories = new PackageDirectories(await declaredPackages(root, options), root);
    const fix = (name) => `Add --package ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name)} (in the action, packages: ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name)}).`;
    const member = directory === root ? undefined : packageDirectories.packageAt(directory);
    if (member) {
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(directory)} is in the package ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(member.name)}, whose version is not the repository's. ${fix(member.name)}`);
    }
    for (const { file } of chosen) {
        const owner = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_unlessRefused)(() => packageDirectories.packageAt(file.folder));
        if (!owner)
            continue;
        context.warn(`${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(file.name)} gets the repository's version, although the package ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(owner.name)} has its own. ${fix(owner.name)}`);
        return;
    }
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