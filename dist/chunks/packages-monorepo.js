"use strict";
exports.id = 4846;
exports.ids = [4846];
exports.modules = {

/***/ 3174:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  declaredPackages: () => (/* binding */ declaredPackages),
  readTable: () => (/* binding */ readTable)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/settings/table/prepare.js
var prepare = __webpack_require__(44667);
// EXTERNAL MODULE: ./src/settings/table/release.js
var release = __webpack_require__(24097);
// EXTERNAL MODULE: ./src/vcs/git/include-paths.js + 1 modules
var include_paths = __webpack_require__(62146);
// EXTERNAL MODULE: ./src/workspaces/go.js
var go = __webpack_require__(72988);
// EXTERNAL MODULE: ./src/packages/directories.js
var packages_directories = __webpack_require__(85168);
// EXTERNAL MODULE: ./src/packages/discovery/discover.js
var discover = __webpack_require__(11115);
// EXTERNAL MODULE: ./src/packages/names.js
var packages_names = __webpack_require__(23383);
;// CONCATENATED MODULE: ./src/packages/order.js
// src/packages/order.ts
function inGroups(packages, edges) {
    const groups = [];
    const byName = new Map(packages.map((member) => [member.name, member]));
    const visits = new Map();
    const placed = new Set();
    const unplaced = [];
    const path = [];
    const enter = (name) => {
        const member = byName.get(name);
        if (!member || visits.has(name))
            return;
        const visit = { member, index: visits.size, lowest: visits.size, waiting: edges(member).toSorted().reverse() };
        visits.set(name, visit);
        path.push(visit);
        unplaced.push(member);
    };
    for (const name of [...byName.keys()].sort()) {
        enter(name);
        for (let visit = path.at(-1); visit; visit = path.at(-1)) {
            const next = visit.waiting.at(-1);
            if (next === undefined) {
                path.pop();
                if (visit.lowest < visit.index)
                    continue;
                const cycle = unplaced.splice(unplaced.lastIndexOf(visit.member));
                groups.push(cycle.sort((a, b) => (a.name < b.name ? -1 : 1)));
                for (const member of cycle)
                    placed.add(member);
            }
            else if (visits.has(next) || !byName.has(next)) {
                const other = visits.get(next);
                if (other && !placed.has(other.member))
                    visit.lowest = Math.min(visit.lowest, other.lowest);
                visit.waiting.pop();
            }
            else
                enter(next);
        }
    }
    return groups;
}
function inPublishingOrder(packages) {
    const atRunTime = ({ dependsOn, requires }) => requires.filter((name) => dependsOn.includes(name));
    return inGroups(packages, ({ dependsOn, requires }) => [...dependsOn, ...requires]).flatMap((cycle) => cycle.length > 1 ? inGroups(cycle, atRunTime).flat() : cycle);
}

// EXTERNAL MODULE: ./src/packages/package.js
var packages_package = __webpack_require__(86639);
;// CONCATENATED MODULE: ./src/packages/declare.js
// src/packages/declare.ts















const KEYS = [
    ...['include_paths', 'tag_prefix', 'depends_on', 'release'],
    ...['shared_paths', 'dev_dependencies', 'rules', 'first_version', 'feat_below_1', 'changelog', 'extra_files'],
];
function asPaths(what, value, root) {
    const paths = (0,gathered.base_values_asTexts)(what, value);
    if (paths.every((path) => path.trim()))
        return paths.map((path) => (0,include_paths.normaliseIncludePath)(root, path));
    throw new gathered.base_errors_ZervError(`${what} has an empty entry. Name a file or a folder in it.`);
}
function readTable(name, value, root) {
    const title = (0,packages_package/* titleOf */.Gg)(name);
    const fields = (0,gathered.base_values_asRecord)(title, value, KEYS);
    const field = (check, key) => (0,gathered.base_values_optional)(check, `${key} in ${title}`, fields[key]);
    const [includePaths, sharedPaths] = ['include_paths', 'shared_paths'].map((key) => field((what, paths) => asPaths(what, paths, root), key));
    if (includePaths?.length === 0) {
        throw new gathered.base_errors_ZervError(`include_paths in ${title} is empty. Name the package's folder in it.`);
    }
    if (sharedPaths?.length && sharedPaths.every((path) => path.startsWith('!'))) {
        throw new gathered.base_errors_ZervError(`shared_paths in ${title} only excludes. To leave out a package's own files, use include_paths.`);
    }
    return {
        identity: (0,gathered.base_values_defined)({
            includePaths,
            tagPrefix: field(gathered.base_values_asText, 'tag_prefix'),
            dependsOn: field(gathered.base_values_asTexts, 'depends_on'),
            isReleased: field(gathered.base_values_asBoolean, 'release'),
        }),
        settings: (0,gathered.base_values_defined)({
            sharedPaths,
            changelog: field(prepare/* readChangelog */.Tn, 'changelog'),
            extraFiles: field(prepare/* readExtraFiles */.gj, 'extra_files'),
            devDependencies: field(gathered.base_values_asBoolean, 'dev_dependencies'),
            rules: field(gathered.base_values_asList, 'rules'),
            firstVersion: field(gathered.base_values_asText, 'first_version'),
            featBelowOne: field((what, level) => (0,gathered.base_choices_oneOf)(`${what}:`, (0,gathered.base_values_asText)(what, level), release/* FEATURE_LEVELS */.dI), 'feat_below_1'),
        }),
    };
}
function tablesFor(discovered, given, root) {
    const discoveredNames = new packages_names/* Names */.f(discovered);
    const tables = new Map(discovered.map((name) => [name, { identity: {}, settings: {} }]));
    const titles = new Map();
    const [patterns, named] = [true, false].map((is) => Object.entries(given).filter(([key]) => key.includes('*') === is));
    for (const [key, value] of named ?? []) {
        const table = readTable(key, value, root);
        const { includePaths } = table.identity;
        const isNew = !discoveredNames.matching(key).length;
        if (isNew && !includePaths && !discovered.length) {
            throw new gathered.base_errors_ZervError(`${(0,packages_package/* titleOf */.Gg)(key)} has no include_paths. Add them, or set discover_packages = true.`);
        }
        const name = isNew && includePaths ? key : discoveredNames.resolve(key, ` in ${(0,packages_package/* titleOf */.Gg)(key)}`);
        const earlier = titles.get(name);
        if (earlier)
            throw new gathered.base_errors_ZervError(`${earlier} and ${(0,packages_package/* titleOf */.Gg)(key)} are both for ${(0,gathered.base_errors_quote)(name)}. Keep one of them.`);
        titles.set(name, (0,packages_package/* titleOf */.Gg)(key));
        tables.set(name, table);
    }
    const [names, isDiscovered] = [new packages_names/* Names */.f([...tables.keys()]), new Set(discovered)];
    for (const [pattern, value] of patterns?.reverse() ?? []) {
        const { identity, settings } = readTable(pattern, value, root);
        for (const name of names.expand(pattern, ` in ${(0,packages_package/* titleOf */.Gg)(pattern)}`)) {
            const own = tables.get(name);
            tables.set(name, {
                identity: { ...((isDiscovered.has(name) || !discovered.length) && identity), ...own?.identity },
                settings: { ...settings, ...own?.settings },
            });
        }
    }
    return tables;
}
function packageOf(name, { identity, settings }, found, names) {
    const { sharedPaths, devDependencies, changelog, extraFiles, ...policy } = settings;
    const { links = [], entries = [], folder, includePaths, statedVersion, alias } = found ?? {};
    const linked = (keep) => links.filter(keep).map((link) => link.name);
    const needed = identity.dependsOn?.map((other) => names.resolve(other, ` in depends_on of ${(0,packages_package/* titleOf */.Gg)(name)}`)) ??
        linked(({ use }) => use === 'runtime');
    return {
        ...{ name, folder, includePaths, statedVersion, alias, isReleased: true },
        ...identity,
        ...{ sharedPaths, changelog, extraFiles, policy },
        dependsOn: [...needed, ...(devDependencies ? linked(({ use }) => use !== 'runtime') : [])],
        requires: needed,
        pins: linked(discover/* isPin */.um),
        entries: entries.filter(({ use }) => devDependencies === true || use === 'runtime'),
    };
}
function withPins(member, outside) {
    const others = (names) => [...new Set(names)].filter((name) => name !== member.name);
    const pins = others([...(member.pins ?? []), ...(outside?.pins ?? [])]);
    const [dependsOn, requires] = [others(member.dependsOn), others([...member.requires, ...pins])];
    return { ...member, dependsOn, requires, pins, isPublic: outside?.isPublic };
}
function withDirectories(member, directories, root) {
    const folders = directories.map((directory) => (0,gathered.base_paths_pathFrom)(root, directory));
    const paths = member.folder === undefined ? member.includePaths : undefined;
    const hasRoot = paths && (folders.includes('') || paths.includes('**') || paths.every((path) => path.startsWith('!')));
    const [goFolder, other] = folders.filter((folder) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, folder, 'go.mod')));
    if (goFolder === undefined || other !== undefined)
        return { ...member, hasRoot };
    const goPrefix = (0,go/* tagPrefixOf */.OX)(goFolder, (0,go/* modulePath */.Mw)((0,go/* readDirectives */.Vl)((0,external_node_path_.join)(root, goFolder, 'go.mod'))) ?? '');
    return { ...member, hasRoot, goFolder, goPrefix };
}
async function declaredPackages(root, declarations) {
    const { discoverPackages: folders = [], packageTables = {} } = declarations;
    const discovered = await (0,discover/* discoverPackages */.d7)(root, folders);
    const byName = new Map(discovered.map((found) => [found.name, found]));
    const tables = tablesFor([...byName.keys()], packageTables, root);
    if (!tables.size) {
        throw new gathered.base_errors_ZervError(folders.length
            ? 'discover_packages found a workspace with no members. Check its patterns, and that the checkout has their folders.'
            : 'This repository declares no packages. Put discover_packages = true in zerv.toml, or write [packages.NAME] tables there.');
    }
    const names = new packages_names/* Names */.f([...tables.keys()]);
    const packages = [...tables].map(([name, table]) => packageOf(name, table, byName.get(name), names));
    const layout = tables.size > discovered.length ? new packages_directories.PackageDirectories(packages, root) : undefined;
    const declared = packages.filter(({ name }) => !byName.has(name));
    const directories = new Map(declared.map((member) => [member.name, layout?.of(member) ?? []]));
    const pins = await (0,discover/* findPins */.mP)(root, discovered, directories);
    const directoriesOf = ({ name }) => directories.get(name) ??
        byName.get(name)?.manifests.flatMap((each) => (each.ecosystem === 'go' ? each.folder : [])) ??
        [];
    const pinned = packages.map((member) => withPins(member, pins.get(member.name)));
    return inPublishingOrder(pinned.map((member) => withDirectories(member, directoriesOf(member), root)));
}


/***/ }),

/***/ 64846:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Monorepo: () => (/* binding */ Monorepo),
  withMonorepo: () => (/* binding */ withMonorepo),
  withPackageConfig: () => (/* binding */ withPackageConfig)
});

// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/release/plan/project.js
var project = __webpack_require__(72130);
// EXTERNAL MODULE: ./src/vcs/git/include-paths.js + 1 modules
var include_paths = __webpack_require__(62146);
;// CONCATENATED MODULE: ./src/packages/attribution.js
// src/packages/attribution.ts



class Attribution {
    checkout;
    owners;
    entries;
    moves;
    files = new Map();
    entryUsers = new Map();
    toolUsers = [];
    effects = [];
    byOwners = new Map();
    requests = new WeakMap();
    affectedByFile = new Map();
    batch = new gathered.vcs_git_batch_Batch((commits) => this.read(commits));
    constructor(checkout, owners, entries, moves) {
        this.checkout = checkout;
        this.owners = owners;
        this.entries = entries;
        this.moves = moves;
    }
    async touching(name, commits) {
        await this.checkout.history.settled();
        const answers = await (0,gathered.base_maps_once)(this.requests, commits, () => this.batch.request(commits).then(() => new Map()));
        const number = this.owners.numberOf(name);
        return (0,gathered.base_maps_once)(answers, name, () => commits.filter(({ index }) => this.effects[index]?.affected[number] === 1));
    }
    merging(name, merges) {
        const number = this.owners.numberOf(name);
        return merges.filter(({ index }) => this.effects[index]?.reached[number] === 1);
    }
    dependenciesIn(name, { index }, byItself = false) {
        const tools = this.toolUsers[index]?.flatMap((user) => (user.name === name && user.tool) || []);
        if (tools?.length)
            return tools;
        const effect = this.effects[index];
        if (!effect || (byItself ? effect.edited : effect.own).has(name))
            return [];
        const found = this.owners.dependenciesAmong(effect.own, name);
        return found.length > 1 ? found.filter((other) => other !== name) : found;
    }
    async differing(from, to) {
        const { changes, history } = this.checkout;
        const files = await changes.between(from, to);
        const pair = { commit: history.graph.get(to), parent: history.graph.get(from) };
        const users = await this.entries.changedBy(this.entries.areIn(files) ? [pair] : []);
        return this.owners.withDependents([
            ...files.flatMap((file) => this.owners.of(file)),
            ...users.flat().map(({ name }) => name),
        ]);
    }
    affectedBy(file) {
        return (0,gathered.base_maps_once)(this.affectedByFile, file, () => this.owners.withDependents([...this.owners.of(file), ...this.entries.usersOfDirty(file)]));
    }
    async read(requested) {
        const commits = requested.filter((commit) => !this.files.has(commit));
        if (!commits.length)
            return;
        const changed = await this.checkout.changes.filesOf(commits);
        const pairs = (0,gathered.vcs_git_diff_pairsWhere)(changed, (files) => this.entries.areIn(files));
        const [hasMoves, users] = await Promise.all([
            this.moves.learn(this.checkout.history.offlineGit, changed),
            this.entries.changedBy(pairs),
        ]);
        pairs.forEach(({ commit, parent }, index) => this.entryUsers.set(commit.id + parent.id, users[index] ?? []));
        for (const [commit, lists] of changed)
            this.files.set(commit, lists);
        for (const [commit, lists] of hasMoves ? this.files : changed) {
            const owners = lists.map((files, index) => {
                const users = this.entryUsers.get(commit.id + (commit.parents?.[index]?.id ?? '')) ?? [];
                const names = new Set(users.flatMap(({ name, tool }) => (tool ? [] : name)));
                for (const file of files) {
                    for (const name of this.owners.of(file, this.moves.destination(file, commit)))
                        names.add(name);
                }
                if (!users.length)
                    return [...names];
                if (!index)
                    this.toolUsers[commit.index] = users.filter(({ name }) => !names.has(name));
                return [...new Set([...names, ...users.map(({ name }) => name)])];
            });
            this.effects[commit.index] = this.effectOf(owners);
        }
    }
    effectOf(owners) {
        return (0,gathered.base_maps_once)(this.byOwners, JSON.stringify(owners), () => {
            const [reached = this.owners.marks([]), ...others] = owners.map((names) => this.owners.marks(names));
            const affected = others.reduce((common, marks) => common.map((mark, number) => mark & (marks[number] ?? 0)), reached);
            const [own = new Set(), ...rest] = owners.map((names) => new Set(names));
            const edited = new Set([...own].filter((name) => rest.every((names) => names.has(name))));
            return { own, edited, reached, affected };
        });
    }
}

// EXTERNAL MODULE: ./src/packages/declare.js + 1 modules
var declare = __webpack_require__(3174);
// EXTERNAL MODULE: ./src/workspaces/manifests.js
var manifests = __webpack_require__(42098);
// EXTERNAL MODULE: ./src/packages/package.js
var packages_package = __webpack_require__(86639);
;// CONCATENATED MODULE: ./src/packages/moves.js
// src/packages/moves.ts





function foldersIn(changes) {
    const folders = new Map(changes.filter(({ isFolder }) => isFolder).map(({ path }) => [path, new Map()]));
    for (const { path, isFolder, before, after } of folders.size ? changes : []) {
        if (isFolder)
            continue;
        for (const folder of (0,packages_package/* withFolders */.Qy)(path))
            folders.get(folder)?.set(path.slice(folder.length + 1), before ?? after ?? '');
    }
    return folders;
}
async function readFolderDiffs(git, pairs) {
    const diffs = await (0,gathered.vcs_git_diff_rawDiffs)(git, pairs, ['-t']);
    return pairs.flatMap((pair, index) => {
        const changes = diffs[index] ?? [];
        const added = foldersIn(changes.filter(({ before }) => before === undefined));
        if (!added.size)
            return [];
        const left = changes.filter(({ path, after }) => manifests/* DISCOVERED_MANIFESTS */.oe.includes(path) || (!after && !path.includes('/')));
        const leftRoot = new Map(left.flatMap(({ path, before }) => (before ? [[path, before]] : [])));
        return { ...pair, added, deleted: foldersIn(changes.filter(({ after }) => after === undefined)), leftRoot };
    });
}
function originOf(to, files, deleted) {
    let [best, bestScore] = [undefined, 0];
    for (const [from, oldFiles] of deleted) {
        if (oldFiles.size >= 2 * files.size)
            continue;
        const kept = [...oldFiles].filter(([path]) => files.has(path));
        const unchanged = kept.filter(([path, id]) => files.get(path) === id).length;
        const keptName = (0,packages_package/* lastPart */.S_)(from) === (0,packages_package/* lastPart */.S_)(to);
        const score = 2 * unchanged + Number(keptName);
        const isAlike = 2 * kept.length > oldFiles.size && (keptName || 2 * unchanged >= kept.length);
        if (isAlike && score > bestScore)
            [best, bestScore] = [from, score];
    }
    return best;
}
function cameFromRoot(to, { added, deleted, leftRoot }, isRootPackage) {
    const files = added.get(to) ?? new Map();
    const hasSources = ['src', (0,packages_package/* lastPart */.S_)(to)].some((folder) => deleted.has(folder) && added.has(`${to}/${folder}`));
    const isIts = (name) => !isRootPackage || hasSources || files.get(name) === leftRoot.get(name);
    const hasManifest = manifests/* DISCOVERED_MANIFESTS */.oe.some((name) => files.has(name) && leftRoot.has(name) && isIts(name));
    const hasLeft = (path) => {
        const [top = ''] = path.split('/', 1);
        return top === path ? leftRoot.has(path) : Boolean(deleted.get(top)?.has(path.slice(top.length + 1)));
    };
    const moved = hasManifest ? [...files.keys()].filter(hasLeft).length : 0;
    return moved > 1 && 2 * moved >= files.size;
}
function originsOf(to, diff, isRootPackage) {
    const { added, deleted, leftRoot } = diff;
    const from = originOf(to, added.get(to) ?? new Map(), deleted);
    if (from !== undefined)
        return [{ from, to, wasPackage: manifests/* DISCOVERED_MANIFESTS */.oe.some((name) => deleted.get(from)?.has(name)) }];
    const isWhole = cameFromRoot(to, diff, isRootPackage);
    return [...leftRoot.keys()]
        .filter((folder) => deleted.has(folder) && added.has(`${to}/${folder}`))
        .map((folder) => ({ from: folder, to: `${to}/${folder}`, wasPackage: isWhole || !isRootPackage }))
        .concat(isWhole ? { from: '', to, wasPackage: true } : []);
}
function mayBeMove({ addedOrDeleted: files = [] }) {
    return files.length > 1 && new Set(files.map(packages_package/* lastPart */.S_)).size < files.length;
}
class FolderMoves {
    currentFolders;
    byFolder = new Map();
    diffs = new Map();
    byOrigin = new Map();
    constructor(currentFolders) {
        this.currentFolders = currentFolders;
    }
    async learn(git, changed) {
        const candidates = (0,gathered.vcs_git_diff_pairsWhere)(changed, mayBeMove);
        for (const diff of candidates.length ? await readFolderDiffs(git, candidates) : []) {
            for (const folder of diff.added.keys())
                (0,gathered.base_maps_append)(this.diffs, folder, diff);
        }
        this.byOrigin = (0,gathered.base_maps_groupBy)(this.find(), ({ from }) => from);
        this.byFolder.clear();
        return this.byOrigin.size > 0;
    }
    destination(file, commit) {
        if (!this.byOrigin.size)
            return undefined;
        let found;
        for (let [path, at] = [file, commit];;) {
            const applies = (move) => move.earlier.has(at) || (move.commit === at && !found);
            const [ofFolders, ofRoot] = this.movesOf(path);
            const move = ofFolders.find(applies) ?? ofRoot.find(applies);
            if (!move)
                return found;
            [path, at] = [move.to + (move.from ? path.slice(move.from.length) : `/${path}`), move.commit];
            found = { path, wasPackage: found?.wasPackage ?? move.wasPackage };
        }
    }
    movesOf(path) {
        return (0,gathered.base_maps_once)(this.byFolder, path.slice(0, path.lastIndexOf('/') + 1), () => {
            const folders = (0,packages_package/* withFolders */.Qy)(path).slice(1, -1);
            const from = (origins) => origins.flatMap((origin) => this.byOrigin.get(origin) ?? []).sort((a, b) => a.earlier.size - b.earlier.size);
            return [from(folders), from(folders.some((folder) => this.currentFolders.has(folder)) ? [] : [''])];
        });
    }
    find() {
        const ancestries = new Map();
        const moves = [];
        const folders = new Set(this.currentFolders);
        for (const to of folders) {
            for (const diff of this.diffs.get(to) ?? []) {
                const { commit, parent } = diff;
                for (const origin of originsOf(to, diff, this.currentFolders.has(''))) {
                    moves.push({ ...origin, commit, earlier: (0,gathered.base_maps_once)(ancestries, parent, () => (0,gathered.vcs_git_graph_ancestry)([parent])) });
                    folders.add(origin.from);
                }
            }
        }
        return moves;
    }
}

// EXTERNAL MODULE: ./src/packages/names.js
var packages_names = __webpack_require__(23383);
;// CONCATENATED MODULE: ./src/packages/owners.js
// src/packages/owners.ts


class Owners {
    byFolder = new Map();
    around = new Map();
    byAnchor = new Map();
    reached = new Map();
    needed = new Map();
    numbers = new Map();
    dependencies = new Map();
    dependents = new Map();
    constructor(packages, filters) {
        for (const member of packages) {
            this.numbers.set(member.name, this.numbers.size);
            this.dependencies.set(member.name, member.dependsOn);
            if (member.folder !== undefined)
                this.byFolder.set(member.folder, member);
            for (const dependency of member.dependsOn)
                (0,gathered.base_maps_append)(this.dependents, dependency, member.name);
        }
        for (const [name, own] of filters) {
            for (const filter of own) {
                const anchors = filter.rules.filter(({ excludes }) => !excludes).map(({ within }) => within);
                for (const anchor of new Set(anchors))
                    (0,gathered.base_maps_append)(this.byAnchor, anchor, { name, filter });
            }
        }
    }
    of(file, moved) {
        const path = moved?.wasPackage ? moved.path : file;
        const [discovered] = (0,gathered.base_maps_once)(this.around, path, () => (0,packages_package/* withFolders */.Qy)(path).flatMap((folder) => this.byFolder.get(folder) ?? []));
        return [
            ...(discovered && !discovered.includePaths ? [discovered.name] : []),
            ...this.matching(file),
            ...(moved ? this.matching(moved.path) : []),
        ];
    }
    withDependents(names) {
        return (0,gathered.base_maps_reachable)(names, (name) => this.dependents.get(name) ?? []);
    }
    numberOf(name) {
        return this.numbers.get(name) ?? -1;
    }
    marks(names) {
        const marks = new Uint8Array(this.numbers.size);
        for (const name of names) {
            if (marks[this.numberOf(name)])
                continue;
            const reached = (0,gathered.base_maps_once)(this.reached, name, () => [...this.withDependents([name])].map((each) => this.numberOf(each)));
            for (const number of reached)
                marks[number] = 1;
        }
        return marks;
    }
    dependenciesAmong(names, name) {
        const all = (0,gathered.base_maps_once)(this.needed, name, () => (0,gathered.base_maps_reachable)([name], (each) => this.dependencies.get(each) ?? []));
        const [fewer, more] = names.size < all.size ? [names, all] : [all, names];
        const found = [];
        for (const each of fewer)
            if (more.has(each))
                found.push(each);
        return found.sort();
    }
    matching(file) {
        if (!this.byAnchor.size)
            return [];
        return (0,packages_package/* withFolders */.Qy)(file)
            .flatMap((folder) => this.byAnchor.get(folder) ?? [])
            .filter(({ filter }) => filter.matches(file))
            .map(({ name }) => name);
    }
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/vcs/git/fetch-objects.js
var fetch_objects = __webpack_require__(83388);
// EXTERNAL MODULE: ./src/packages/discovery/manifests.js
var discovery_manifests = __webpack_require__(69560);
;// CONCATENATED MODULE: ./src/packages/shared-entries.js
// src/packages/shared-entries.ts










async function parsed(file, read) {
    try {
        const text = read();
        return text === undefined || text.length > discovery_manifests/* MANIFEST_SIZE */.QX ? undefined : await (0,discovery_manifests/* parseWorkspaceFile */.P2)(file, text);
    }
    catch (error) {
        if (error instanceof gathered.base_errors_ZervError)
            return undefined;
        throw error;
    }
}
class SharedEntries {
    history;
    uses = new Map();
    dirty = new Map();
    versions = new Map();
    constructor(packages, history) {
        this.history = history;
        const known = new Map();
        for (const { name, entries = [] } of packages) {
            for (const { file, keys, use: kind } of entries) {
                const use = (0,gathered.base_maps_once)(known, JSON.stringify([file, keys]), () => ({ keys, users: [] }));
                if (use.users.push({ name, tool: kind === 'runtime' ? undefined : keys.at(-1) }) === 1)
                    (0,gathered.base_maps_append)(this.uses, file, use);
            }
        }
    }
    static async read(packages, { history, status, repository }) {
        const entries = new SharedEntries(packages, history);
        for (const file of status.dirtyFiles.filter((name) => entries.uses.has(name))) {
            const [bytes] = await (0,gathered.vcs_git_objects_readObjects)(history.git, [`${status.commit}:${file}`]);
            const before = await parsed(file, () => bytes && (0,gathered.base_text_decodeUnicode)(file, bytes));
            const after = await parsed(file, () => (0,gathered.base_text_readTextIfPresent)((0,external_node_path_.join)(repository.root, file), discovery_manifests/* MANIFEST_SIZE */.QX));
            entries.dirty.set(file, entries.users(file, before, after).map(({ name }) => name));
        }
        return entries;
    }
    usersOfDirty(file) {
        return this.dirty.get(file) ?? [];
    }
    areIn(files) {
        return this.uses.size > 0 && files.some((file) => this.uses.has(file));
    }
    async changedBy(pairs) {
        if (!pairs.length)
            return [];
        const { history } = this;
        const pathspecs = [...this.uses.keys()].map((file) => `:(literal)${file}`);
        const commits = pairs.flatMap(({ commit, parent }) => [commit, parent]);
        const diffs = await history.withTrees(commits, (git) => (0,gathered.vcs_git_diff_rawDiffs)(git, pairs, ['--', ...pathspecs]));
        const ids = diffs.flat().flatMap(({ before, after }) => [before ?? [], after ?? []].flat());
        const contents = await (0,fetch_objects/* readOrFetch */.G)(history, ids);
        const versionOf = (file, id = '') => {
            const bytes = contents.get(id);
            return (0,gathered.base_maps_once)(this.versions, `${id} ${file}`, () => parsed(file, () => bytes && (0,gathered.base_text_decodeUnicode)(file, bytes)));
        };
        const usersIn = async ({ path, before, after }) => this.users(path, await versionOf(path, before), await versionOf(path, after));
        return Promise.all(diffs.map(async (files) => (await Promise.all(files.map(usersIn))).flat()));
    }
    users(file, before, after) {
        return (this.uses.get(file) ?? []).flatMap(({ keys, users }) => (0,external_node_util_.isDeepStrictEqual)((0,manifests/* valueAt */.fK)(before, ...keys), (0,manifests/* valueAt */.fK)(after, ...keys)) ? [] : users);
    }
}

// EXTERNAL MODULE: ./src/release/numbering/branches.js
var branches = __webpack_require__(17059);
;// CONCATENATED MODULE: ./src/packages/tag-formats.js
// src/packages/tag-formats.ts






const STEMS = [
    ({ name }) => name,
    ({ name }) => (0,packages_package/* lastPart */.S_)(name),
    ({ name }) => name.replace(/^@/, ''),
    ({ name }) => name.replace(/^@/, '').replace('/', '-'),
    ({ alias }) => alias,
    (member) => (0,packages_package/* foldersOf */.pd)(member)[0],
    (member) => (0,packages_package/* lastPart */.S_)((0,packages_package/* foldersOf */.pd)(member)[0] ?? ''),
];
const FORMS = [
    ...STEMS.flatMap((stemOf, rank) => ['/', '-', '@', '_', '--', '=='].map((separator) => ({
        rank,
        prefixOf: (member) => {
            const stem = stemOf(member);
            return stem ? stem + separator : undefined;
        },
    }))),
    { rank: STEMS.length, prefixOf: (member) => ((0,packages_package/* foldersOf */.pd)(member).includes('') ? '' : undefined) },
];
function withoutLetter(prefix) {
    return prefix.replace(/v$/i, '');
}
function defaultLetter(prefix) {
    return /(@|==|(^|[^a-z])v)$/i.test(prefix) ? '' : 'v';
}
function groupByPrefix(tags) {
    const groups = new Map();
    const starts = /(?<=^|[-/@_=])v?\d/gi;
    for (const name of tags) {
        for (let start = starts.exec(name); start; start = starts.exec(name))
            (0,gathered.base_maps_append)(groups, name.slice(0, start.index), name);
    }
    return groups;
}
const MOST_AMBIGUITIES = 30;
class TagFormats {
    packages;
    format;
    groups;
    own = new Map();
    contested = new Map();
    claims = new Map();
    unclaimed;
    byStem;
    tagFormats = new Map();
    ambiguities = new Map();
    constructor(packages, tags, format) {
        this.packages = packages;
        this.format = format;
        this.groups = groupByPrefix(tags);
        const given = new Set(packages.flatMap(({ tagPrefix }) => tagPrefix ?? []).map(withoutLetter));
        this.claimPrefixes(given);
        const unclaimed = [...this.groups.keys()].filter((prefix) => !this.claims.has(prefix) && !given.has(prefix));
        this.unclaimed = (0,gathered.base_maps_groupBy)(unclaimed, (prefix) => (0,packages_package/* lastPart */.S_)(prefix.replace(/[-/@_=]{1,2}$/, '')));
    }
    static async read(packages, workspace) {
        const { list, filter } = workspace.checkout.tags;
        const tagFormats = new TagFormats(packages, list.keys(), filter.format);
        const several = new Map([...tagFormats.own].filter(([, prefixes]) => prefixes.length > 1));
        if (several.size) {
            const { currentPrefixes } = await __webpack_require__.e(/* import() */ 9606).then(__webpack_require__.bind(__webpack_require__, 79606));
            for (const [name, prefix] of await currentPrefixes(workspace, several))
                tagFormats.own.set(name, [prefix]);
        }
        return tagFormats.inferred();
    }
    of(name) {
        const tagFormat = this.tagFormats.get(name);
        if (tagFormat)
            return tagFormat;
        const ambiguities = [...this.ambiguities].sort(([a], [b]) => Number(b === name) - Number(a === name));
        const messages = ambiguities
            .slice(0, MOST_AMBIGUITIES)
            .map(([other, { problem, fix }]) => `${problem}. Set tag_prefix in ${(0,packages_package/* titleOf */.Gg)(other)} in zerv.toml${fix}.`);
        const others = ambiguities.slice(MOST_AMBIGUITIES).map(([other]) => other);
        throw new gathered.base_errors_ZervError([...messages, ...(others.length ? [`The same goes for ${(0,gathered.base_errors_listNames)(others)}.`] : [])].join(' '));
    }
    inferred() {
        const common = this.commonTagFormat();
        for (const member of this.packages) {
            const tagFormat = this.inferFormat(member, common);
            if ('problem' in tagFormat)
                this.ambiguities.set(member.name, tagFormat);
            else
                this.tagFormats.set(member.name, tagFormat);
        }
        const shared = [...(0,gathered.base_maps_groupBy)(this.tagFormats, ([, { prefix }]) => withoutLetter(prefix))].flatMap(([prefix, owners]) => {
            const [last = '', ...others] = owners.map(([name]) => name).reverse();
            const all = others.length > 1 ? 'all' : 'both';
            return others.length
                ? `The packages ${(0,gathered.base_errors_listNames)(others.reverse())} and ${(0,gathered.base_errors_quote)(last)} ${all} have the tag prefix ${(0,gathered.base_errors_quote)(prefix)}.`
                : [];
        });
        if (shared.length)
            throw new gathered.base_errors_ZervError(`${shared.slice(0, MOST_AMBIGUITIES).join(' ')} Give each its own tag_prefix in zerv.toml.`);
        return this;
    }
    impliedPrefix(member) {
        const isOnlyRoot = member.hasRoot &&
            this.packages.every((other) => other === member || !(other.hasRoot || other.tagPrefix === 'v' || other.tagPrefix === ''));
        return member.goPrefix ?? (isOnlyRoot && !this.claims.has('') && this.example('') !== undefined ? '' : undefined);
    }
    packageCalled(text) {
        this.byStem ??= [({ tagPrefix }) => tagPrefix && (0,branches/* withoutSeparator */.uj)(tagPrefix), ...STEMS].map((stemOf) => (0,gathered.base_maps_groupBy)(this.packages, stemOf));
        const [member, rival] = this.byStem.map((packages) => packages.get(text)).find(Boolean) ?? [];
        return text && !rival ? member?.name : undefined;
    }
    example(prefix) {
        return this.groups.get(prefix)?.findLast((name) => {
            const tag = (0,gathered.version_tags_readTag)(name, '', { prefix, format: this.format });
            return typeof tag !== 'string' && tag.version.release.length > 1;
        });
    }
    claimPrefixes(given) {
        for (const member of this.packages.filter(({ tagPrefix }) => tagPrefix === undefined)) {
            for (const { rank, prefixOf } of FORMS) {
                const prefix = prefixOf(member);
                if (prefix === undefined || !this.groups.has(prefix) || given.has(prefix))
                    continue;
                const claim = this.claims.get(prefix);
                if (claim?.rank === rank)
                    claim.names.add(member.name);
                else if (!claim || rank < claim.rank)
                    this.claims.set(prefix, { rank, names: new Set([member.name]) });
            }
        }
        for (const [prefix, { names }] of this.claims) {
            if (this.example(prefix) === undefined)
                continue;
            for (const name of names) {
                if (names.size > 1)
                    this.contested.set(name, prefix);
                else
                    (0,gathered.base_maps_append)(this.own, name, prefix);
            }
        }
    }
    commonTagFormat() {
        const tagged = this.packages.flatMap((member) => {
            const [prefix, second] = this.own.get(member.name) ?? [];
            return prefix && second === undefined ? [{ member, prefix }] : [];
        });
        const form = FORMS.find(({ prefixOf }) => tagged.every(({ member, prefix }) => prefixOf(member) === prefix));
        if (!form || !tagged.length)
            return undefined;
        const hasLetter = tagged.some(({ prefix }) => /^v/i.test(this.example(prefix)?.slice(prefix.length) ?? ''));
        const wanted = (0,gathered.base_maps_groupBy)(this.packages, (member) => withoutLetter(member.tagPrefix ?? form.prefixOf(member) ?? ''));
        const prefixes = new Map();
        for (const [prefix, [member, rival]] of wanted)
            if (prefix && member && !rival)
                prefixes.set(member.name, prefix);
        return { prefixes, letter: hasLetter ? 'v' : '' };
    }
    inferFormat(member, common) {
        const { name, tagPrefix, goPrefix } = member;
        const claimed = this.own.get(name) ?? [];
        const own = goPrefix !== undefined && claimed.includes(goPrefix) ? [goPrefix] : claimed;
        if (own.length > 1) {
            const examples = (0,gathered.base_errors_listNames)(own.flatMap((prefix) => this.example(prefix) ?? []));
            const problem = `The package ${(0,gathered.base_errors_quote)(name)} has tags in more than one spelling: ${examples}`;
            return { problem, fix: ` to one of ${(0,gathered.base_errors_listNames)(own)}` };
        }
        const known = tagPrefix ?? own[0] ?? this.impliedPrefix(member);
        const contested = known === undefined ? this.contested.get(name) : undefined;
        if (contested !== undefined) {
            const names = (0,gathered.base_errors_listNames)([...(this.claims.get(contested)?.names ?? [])]);
            const problem = `The tag ${(0,gathered.base_errors_quote)(this.example(contested))} could belong to any of the packages ${names}`;
            return { problem, fix: ` to ${(0,gathered.base_errors_quote)(contested)} if it is that package's, or else to another prefix` };
        }
        const followed = known === undefined ? common?.prefixes.get(name) : undefined;
        const prefix = known ?? followed ?? `${name}/`;
        if (!(0,gathered.base_ref_name_isValidRefName)(`${prefix}1.0.0`)) {
            return { problem: `The package ${(0,gathered.base_errors_quote)(name)} cannot have tags that start with ${(0,gathered.base_errors_quote)(prefix)}`, fix: '' };
        }
        const letter = common && followed !== undefined ? common.letter : defaultLetter(prefix);
        const former = tagPrefix === undefined && !own.length ? this.unclaimed.get((0,packages_package/* lastPart */.S_)(name)) : undefined;
        return { prefix, letter, formerTag: former?.flatMap((other) => this.example(other) ?? [])[0] };
    }
}

;// CONCATENATED MODULE: ./src/packages/monorepo.js
// src/packages/monorepo.ts















function naming(name, log) {
    return {
        debug: (message) => log.debug(`${name}: ${message}`),
        info: (message) => log.info(`${name}: ${message}`),
        warn: (message) => log.warn(`${name}: ${message}`),
    };
}
class Monorepo {
    all;
    selected;
    attribution;
    tagFormats;
    workspace;
    options;
    host;
    byName;
    views = new Map();
    constructor(all, selected, attribution, tagFormats, workspace, options, host) {
        this.all = all;
        this.selected = selected;
        this.attribution = attribution;
        this.tagFormats = tagFormats;
        this.workspace = workspace;
        this.options = options;
        this.host = host;
        this.byName = new Map(all.map((member) => [member.name, member]));
    }
    withDependencies(members) {
        const needed = (0,gathered.base_maps_reachable)(members, ({ dependsOn }) => dependsOn.flatMap((name) => this.byName.get(name) ?? []));
        return this.all.filter((member) => needed.has(member));
    }
    firstTag({ name }, version) {
        const { prefix, letter } = this.tagFormats.of(name);
        return prefix + letter + version;
    }
    view({ name }) {
        return (0,gathered.base_maps_once)(this.views, name, () => this.narrow(name));
    }
    narrow(name) {
        const member = this.byName.get(name);
        if (!member)
            throw new Error(`There is no package ${(0,gathered.base_errors_quote)(name)}.`);
        const { attribution, host } = this;
        const { prefix, letter, formerTag } = this.tagFormats.of(name);
        const { checkout, target } = this.workspace;
        const narrowed = checkout.narrow({
            prefix,
            paths: {
                matches: (file) => attribution.affectedBy(file).has(name),
                touching: (commits) => attribution.touching(name, commits),
                merging: (merges) => Promise.resolve(attribution.merging(name, merges)),
            },
        });
        return {
            member,
            workspace: {
                checkout: narrowed,
                target,
                member: {
                    name,
                    table: (0,packages_package/* titleOf */.Gg)(name),
                    packageCalled: (text) => this.tagFormats.packageCalled(text),
                    letter,
                    formerTag,
                    statedVersion: member.statedVersion,
                    dependenciesIn: (commit, byItself) => attribution.dependenciesIn(name, commit, byItself),
                },
            },
            options: { ...this.options, ...member.policy, tagPrefix: prefix },
            host: { ...host, log: naming(name, host.log) },
        };
    }
    map(members, work) {
        const views = members.map((member) => ({ name: member.name, view: this.view(member) }));
        return (0,project/* forEachPart */.a)(this, views, ({ view }) => work(view));
    }
}
function refuseConflicts({ tagPrefix, includePaths, source, stdin }) {
    const given = tagPrefix === undefined ? (includePaths?.length ? 'include-paths' : undefined) : 'tag-prefix';
    if (given) {
        throw new gathered.base_errors_ZervError(`${given} conflicts with naming packages. Leave it out, or set it in [packages.NAME] in zerv.toml.`);
    }
    if ((source ?? 'git') !== 'git' || stdin !== undefined) {
        throw new gathered.base_errors_ZervError(`The source ${(0,gathered.base_errors_quote)(source ?? 'stdin')} conflicts with naming packages, which are read from git. Leave it out.`);
    }
}
async function withPackageConfig(given, ...tables) {
    refuseConflicts(given);
    const options = await (0,gathered.engine_config_withConfig)(given, ...tables);
    return { ...options, configFile: '/dev/null', tagPrefix: undefined, includePaths: undefined };
}
function monorepo_select(all, options) {
    const names = new packages_names/* Names */.f(all.map(({ name }) => name));
    if (options.package === 'all' && !names.matching('all').length) {
        throw new gathered.base_errors_ZervError("This command answers for one package, not for 'all'. Name one, or use zerv packages.");
    }
    const wanted = new Set(options.package === undefined
        ? (options.packages ?? ['all']).flatMap((given) => names.expand(given === 'all' ? '*' : given))
        : [names.resolve(options.package)]);
    const selected = all.filter(({ name }) => wanted.has(name));
    if (options.tagVersion !== undefined && selected.length > 1) {
        throw new gathered.base_errors_ZervError(`tag-version would give ${selected.length} packages the same base. Name one package with it.`);
    }
    return selected;
}
function filtersOf(packages, root) {
    const filters = new Map();
    const filterOf = (paths) => paths?.length ? [(0,gathered.base_maps_once)(filters, paths, () => (0,include_paths.pathsFromRoot)(root, paths))] : [];
    return new Map(packages.map(({ name, includePaths, sharedPaths }) => [name, [includePaths, sharedPaths].flatMap(filterOf)]));
}
async function withMonorepo(options, host, use) {
    const repository = (0,gathered.vcs_git_repository_findRepository)(options.directory);
    if (!repository)
        throw (0,gathered.vcs_git_repository_notARepository)(options.directory ?? '.');
    const all = await (0,declare.declaredPackages)(repository.root, options);
    const selected = monorepo_select(all, options);
    return (0,gathered.engine_read_workspace_withWorkspace)({ ...options, forPackages: true }, host, async (workspace) => {
        const { checkout } = workspace;
        if (options.fetch)
            await checkout.trustedTags();
        const filters = filtersOf(all, repository.root);
        const entries = await SharedEntries.read(all, checkout);
        const tagFormats = await TagFormats.read(all, workspace);
        const moves = new FolderMoves(new Set(all.flatMap(packages_package/* foldersOf */.pd)));
        const attribution = new Attribution(checkout, new Owners(all, filters), entries, moves);
        const monorepo = new Monorepo(all, selected, attribution, tagFormats, workspace, options, host);
        const used = monorepo.withDependencies(selected).flatMap(({ name }) => filters.get(name) ?? []);
        if (used.length)
            await checkout.refuseUnmatched([...new Set(used)]);
        return use(monorepo);
    });
}


/***/ }),

/***/ 23383:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ Names)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _base_wildcards_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(21460);
/* harmony import */ var _package_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86639);
// src/packages/names.ts





class Names {
    all;
    byLastPart;
    constructor(names) {
        this.all = new Set(names);
        this.byLastPart = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_maps_groupBy)(names, _package_js__WEBPACK_IMPORTED_MODULE_1__/* .lastPart */ .S_);
    }
    matching(given) {
        return this.all.has(given) ? [given] : (this.byLastPart.get(given) ?? []);
    }
    expand(given, place = '') {
        if (!given.includes('*'))
            return [this.resolve(given, place)];
        const matches = [...this.all].filter((name) => (0,_base_wildcards_js__WEBPACK_IMPORTED_MODULE_2__/* .matchesWildcards */ .H)(given, name));
        if (matches.length)
            return matches;
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`The pattern ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(given)}${place} matches no package. They are: ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_listNames)([...this.all])}.`);
    }
    resolve(given, place = '') {
        const matches = this.matching(given);
        if (matches[0] !== undefined && matches.length === 1)
            return matches[0];
        if (matches.length) {
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`The package ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(given)}${place} could be any of ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_listNames)(matches)}. Give the whole name.`);
        }
        const names = [...this.all];
        const guess = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_choices_nearest)(given, [...names, ...this.byLastPart.keys()]);
        const hint = guess === undefined ? '' : `Did you mean ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_listNames)(this.matching(guess))}? `;
        throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`Unknown package ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(given)}${place}. ${hint}Use one of: ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_listNames)(names)}.`);
    }
}


/***/ }),

/***/ 83388:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ readOrFetch)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/vcs/git/fetch-objects.ts




async function readOrFetch(history, wanted) {
    const found = new Map();
    const read = async (ids) => {
        const objects = await (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.vcs_git_objects_readObjects)(history.offlineGit, ids).catch((error) => {
            if (error instanceof _gathered_js__WEBPACK_IMPORTED_MODULE_0__.vcs_git_process_GitError)
                return [];
            throw error;
        });
        for (const [index, id] of ids.entries())
            if (objects[index])
                found.set(id, objects[index]);
        return ids.filter((id) => !found.has(id));
    };
    const missing = await read([...new Set(wanted)]);
    if (!missing.length)
        return found;
    if (history.isCutOff)
        throw (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.vcs_git_history_shallowError)();
    await history.fetchAlone(missing);
    const [lost] = await read(missing);
    if (lost === undefined)
        return found;
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`The remote does not give out the object ${lost}, which this clone lacks. Use a full clone.`);
}


/***/ })

};
;