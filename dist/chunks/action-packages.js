"use strict";
exports.id = 90;
exports.ids = [90,2130];
exports.modules = {

/***/ 65555:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   packageOptions: () => (/* binding */ packageOptions),
/* harmony export */   packageOutputs: () => (/* binding */ packageOutputs),
/* harmony export */   releasesTable: () => (/* binding */ releasesTable),
/* harmony export */   versionPackages: () => (/* binding */ versionPackages),
/* harmony export */   versionsTable: () => (/* binding */ versionsTable)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _base_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67886);
/* harmony import */ var _packages_entry_points_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69343);
/* harmony import */ var _packages_overview_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(11472);
/* harmony import */ var _release_numbering_next_release_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46843);
/* harmony import */ var _runner_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(55964);
/* harmony import */ var _version_inputs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69876);
/* harmony import */ var _version_outputs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(16719);
// src/action/packages.ts









function packageOptions(inputs) {
    (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_choices_oneOf)('scheme for packages:', inputs.scheme, ['flow']);
    return (0,_version_inputs_js__WEBPACK_IMPORTED_MODULE_6__/* .flowOptions */ .pO)(inputs);
}
function asText(outputs) {
    return Object.fromEntries(Object.entries(outputs).map(([name, value]) => [name, (0,_runner_js__WEBPACK_IMPORTED_MODULE_5__/* .outputText */ .jO)(value)]));
}
async function packageOutputs(reports, inputs) {
    const all = new Map();
    for (const { name, versioned, more } of reports)
        all.set(name, { ...more, ...(await (0,_version_outputs_js__WEBPACK_IMPORTED_MODULE_7__/* .versionOutputs */ .V)(versioned, inputs)) });
    const [only] = (0,_packages_entry_points_js__WEBPACK_IMPORTED_MODULE_2__/* .namesOne */ .B6)(inputs) ? all.values() : [];
    return { packages: Object.fromEntries([...all].map(([name, outputs]) => [name, asText(outputs)])), ...only };
}
function versionsTable(reports) {
    const rows = reports.map(({ name, versioned }) => [(0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(name), (0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)((0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_render_describe_describe)(versioned).semver)]);
    return `### Packages\n\n${(0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp)(['Package', 'Version'], rows)}`;
}
function releasesTable(heading, rows) {
    const cells = rows.map(({ name, versioned, next, url, remark }) => {
        const release = next.kind === 'none' ? 'none' : (0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)((0,_release_numbering_next_release_js__WEBPACK_IMPORTED_MODULE_4__.versionOf)(next.tag));
        const why = [(0,_packages_overview_js__WEBPACK_IMPORTED_MODULE_3__/* .whyOf */ .g)(next), remark].filter(Boolean).join('; ');
        return [(0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(name), (0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)((0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_render_describe_describe)(versioned).semver), url ? `[${release}](<${url}>)` : release, (0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .escape */ .ih)(why)];
    });
    return `### Packages\n\n${(0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp)(['Package', 'Version', heading, 'Why'], cells)}`;
}
async function versionPackages(inputs, host) {
    const statuses = await (0,_packages_overview_js__WEBPACK_IMPORTED_MODULE_3__.readPackageStatuses)(packageOptions(inputs), host);
    const rows = statuses.map(({ member: { name }, versioned, next }) => ({ name, versioned, next }));
    (0,_runner_js__WEBPACK_IMPORTED_MODULE_5__/* .setOutputs */ .n0)(await packageOutputs(rows, inputs));
    (0,_runner_js__WEBPACK_IMPORTED_MODULE_5__/* .writeSummary */ .Sy)(() => releasesTable('Next release', rows));
    for (const { name, versioned } of rows)
        _runner_js__WEBPACK_IMPORTED_MODULE_5__/* .log */ .Rm.info(`${name} ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_render_describe_describe)(versioned).semver}`);
}


/***/ }),

/***/ 21460:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ matchesWildcards)
/* harmony export */ });
// src/base/wildcards.ts
function matchesWildcards(pattern, text) {
    const [first = '', ...others] = pattern.split('*');
    const last = others.pop();
    if (last === undefined)
        return text === first;
    let at = first.length;
    for (const part of others) {
        const found = text.indexOf(part, at);
        if (found < 0)
            return false;
        at = found + part.length;
    }
    return text.startsWith(first) && text.slice(at).endsWith(last);
}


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
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/packages/entry-points.ts



async function runFlow(given, host) {
    return given.package === undefined
        ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_pipeline_runFlow)(given, host)
        : (await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(9970), __webpack_require__.e(1804), __webpack_require__.e(3676), __webpack_require__.e(4846), __webpack_require__.e(7752)]).then(__webpack_require__.bind(__webpack_require__, 72726))).packageFlow(given, host);
}
async function runManual(given, host) {
    return given.package === undefined
        ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_pipeline_runManual)(given, host)
        : (await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(9970), __webpack_require__.e(1804), __webpack_require__.e(3676), __webpack_require__.e(4846), __webpack_require__.e(7752)]).then(__webpack_require__.bind(__webpack_require__, 72726))).packageManual(given, host);
}
function namesAny(options) {
    return options.package !== undefined || options.packages !== undefined;
}
async function configFor(given, ...tables) {
    return namesAny(given)
        ? (await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(9970), __webpack_require__.e(1804), __webpack_require__.e(3676), __webpack_require__.e(4846), __webpack_require__.e(6394)]).then(__webpack_require__.bind(__webpack_require__, 64846))).withPackageConfig(given, ...tables)
        : (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_config_withConfig)(given, ...tables);
}
async function withProject(options, host, use) {
    if (options.configFile === undefined)
        (await __webpack_require__.e(/* import() */ 6940).then(__webpack_require__.bind(__webpack_require__, 16940))).warnOfOtherTools(options.directory, host.log);
    if (namesAny(options))
        return (await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(528), __webpack_require__.e(9970), __webpack_require__.e(1804), __webpack_require__.e(3676), __webpack_require__.e(4846), __webpack_require__.e(7752)]).then(__webpack_require__.bind(__webpack_require__, 72726))).withPackages(options, host, use);
    const { wholeRepository } = await __webpack_require__.e(/* import() */ 2130).then(__webpack_require__.bind(__webpack_require__, 72130));
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_read_workspace_withWorkspace)(options, host, (workspace) => use(wholeRepository(workspace, options, host)));
}
async function runNext(given, host) {
    const options = await configFor({ ...given, ignoreUntracked: true }, 'flow', 'release');
    const { nextIn } = await Promise.all(/* import() */[__webpack_require__.e(1026), __webpack_require__.e(6843), __webpack_require__.e(6225), __webpack_require__.e(5682)]).then(__webpack_require__.bind(__webpack_require__, 54982));
    return withProject(options, { ...host, remoteDecides: true }, nextIn);
}
function namesOne({ packages = [] }) {
    return packages.length === 1 && !/^all$|\*/.test(packages[0] ?? '');
}


/***/ }),

/***/ 11472:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ whyOf),
/* harmony export */   infoOf: () => (/* binding */ infoOf),
/* harmony export */   readPackageStatuses: () => (/* binding */ readPackageStatuses)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _release_numbering_next_release_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46843);
/* harmony import */ var _release_plan_assemble_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67781);
/* harmony import */ var _release_plan_plan_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16996);
/* harmony import */ var _monorepo_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64846);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72726);
// src/packages/overview.ts






const MOST_WARNINGS = 5;
async function readPackageStatuses(given, host) {
    return (0,_versions_js__WEBPACK_IMPORTED_MODULE_5__.withPackages)(await (0,_monorepo_js__WEBPACK_IMPORTED_MODULE_4__.withPackageConfig)(given, 'flow', 'release'), host, async (project) => {
        const { selected, workspace, options } = project;
        const target = { ...workspace.target, branch: options.bumpedBranch ?? workspace.target.branch };
        const [plan, versions] = await Promise.all([
            (0,_release_plan_assemble_js__WEBPACK_IMPORTED_MODULE_2__/* .assemble */ .f)(project, { target, tolerant: true }),
            project.versionsOf(selected),
        ]);
        const warnings = (0,_release_plan_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .warningsOf */ .n)(plan);
        const more = warnings.length - MOST_WARNINGS;
        for (const warning of warnings.slice(0, MOST_WARNINGS))
            host.log.warn(warning);
        if (more > 0)
            host.log.warn(`There are ${more} more such warnings. zerv next --package NAME shows a package's own.`);
        return selected.flatMap((member, index) => {
            const [versioned, next] = [versions.get(member.name), plan.packages[index]?.next];
            const { tagPrefix = '' } = project.view(member).options;
            return versioned && next ? [{ member, tagPrefix, versioned, next }] : [];
        });
    });
}
const KINDS = ['breaking change', 'feature', 'fix', 'other change'];
const MOST_DEPENDENCIES = 5;
function kindOf({ isBreaking, type = '' }) {
    if (isBreaking)
        return 'breaking change';
    return /^feat$/i.test(type) ? 'feature' : /^fix$/i.test(type) ? 'fix' : 'other change';
}
function inWords(items) {
    return [items.slice(0, -1).join(', '), ...items.slice(-1)].filter(Boolean).join(' and ');
}
function whyOf(next) {
    if (next.kind !== 'new' || next.named || !next.changes.length)
        return next.why;
    const own = next.changes.filter(({ dependencies }) => !dependencies.length);
    const counts = KINDS.flatMap((kind) => {
        const count = own.filter((change) => kindOf(change) === kind).length;
        return count ? [`${count} ${kind}${count === 1 ? '' : kind === 'fix' ? 'es' : 's'}`] : [];
    });
    const through = new Set();
    for (const { dependencies } of next.changes)
        for (const name of dependencies)
            through.add(name);
    const causes = [...through].sort();
    const more = causes.length - MOST_DEPENDENCIES;
    const named = inWords([...causes.slice(0, MOST_DEPENDENCIES), ...(more > 0 ? [`${more} more`] : [])]);
    const changed = causes.length ? `its ${causes.length > 1 ? 'dependencies' : 'dependency'} ${named} changed` : '';
    const reasons = [inWords(counts), changed].filter(Boolean).join(', and ');
    return `${reasons} ${next.base ? `since ${next.base.name}` : 'so far'}`;
}
function infoOf({ member, tagPrefix, versioned, next }) {
    const { name, folder, dependsOn } = member;
    const tag = next.kind === 'none' ? undefined : next.tag;
    return {
        name,
        folder: folder === '' ? '.' : folder,
        tagPrefix,
        dependsOn,
        ...(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_render_describe_describe)(versioned),
        nextVersion: tag && (0,_release_numbering_next_release_js__WEBPACK_IMPORTED_MODULE_1__.versionOf)(tag),
        nextTag: tag?.name,
        why: whyOf(next),
    };
}


/***/ }),

/***/ 72726:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   flowVersion: () => (/* binding */ flowVersion),
/* harmony export */   flowVersions: () => (/* binding */ flowVersions),
/* harmony export */   packageFlow: () => (/* binding */ packageFlow),
/* harmony export */   packageManual: () => (/* binding */ packageManual),
/* harmony export */   withPackages: () => (/* binding */ withPackages)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _release_plan_project_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72130);
/* harmony import */ var _monorepo_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64846);
// src/packages/versions.ts







async function flowVersion({ member, workspace, options, host }, scheme, isDirt = () => true) {
    const read = await (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_read_repository_flowStateOf)(workspace, options, host);
    const state = { ...read, dirtyFiles: read.dirtyFiles.filter(isDirt) };
    const needsTag = options.strict && member.isReleased;
    return scheme.apply(needsTag ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_read_reading_readingOf)(state, options, host) : (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_read_reading_quietReadingOf)(state, options));
}
async function flowVersions(monorepo, members, isDirt) {
    const scheme = await (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_schemes_flow_flowScheme)(monorepo.options);
    const rows = await monorepo.map(members, async (view) => ({
        ...view,
        versioned: await flowVersion(view, scheme, isDirt),
    }));
    const untagged = rows.filter(({ member, versioned }) => member.isReleased && !versioned.origin.baseTag);
    const [first] = untagged;
    if (first) {
        const names = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_listNames)(untagged.map(({ member }) => member.name));
        monorepo.host.log.warn(`There is no version tag in this commit's history for ${names}, so versions start from 0.0.0. Tag a release, such as ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(monorepo.firstTag(first.member, '0.1.0'))}, to start elsewhere.`);
    }
    return rows;
}
function withPackages(options, host, use) {
    return (0,_monorepo_js__WEBPACK_IMPORTED_MODULE_2__.withMonorepo)(options, host, (monorepo) => {
        const { all, selected, workspace } = monorepo;
        const versionsOf = async (parts) => new Map((await flowVersions(monorepo, parts)).map(({ member, versioned }) => [member.name, versioned]));
        return use({ workspace, options, host, all, selected, view: (part) => monorepo.view(part), versionsOf });
    });
}
async function packageFlow(given, host) {
    const options = await (0,_monorepo_js__WEBPACK_IMPORTED_MODULE_2__.withPackageConfig)(given, 'flow', 'release');
    const rows = await (0,_monorepo_js__WEBPACK_IMPORTED_MODULE_2__.withMonorepo)(options, host, (monorepo) => flowVersions(monorepo, monorepo.selected));
    return { versioned: (0,_release_plan_project_js__WEBPACK_IMPORTED_MODULE_1__/* .firstOrThrow */ .W)(rows).versioned, options };
}
async function packageManual(given, host) {
    const options = await (0,_monorepo_js__WEBPACK_IMPORTED_MODULE_2__.withPackageConfig)(given, 'version');
    const scheme = await (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_schemes_manual_manualScheme)(options);
    const readings = await (0,_monorepo_js__WEBPACK_IMPORTED_MODULE_2__.withMonorepo)(options, host, (monorepo) => monorepo.map(monorepo.selected, async (view) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_read_reading_readingOf)(await (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_read_repository_stateOf)(view.workspace, view.options), view.options, view.host)));
    return { versioned: await scheme.apply((0,_release_plan_project_js__WEBPACK_IMPORTED_MODULE_1__/* .firstOrThrow */ .W)(readings)), options };
}


/***/ }),

/***/ 67781:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  f: () => (/* binding */ assemble)
});

// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/release/commits/changes.js + 2 modules
var changes = __webpack_require__(45621);
// EXTERNAL MODULE: ./src/release/numbering/channels.js
var channels = __webpack_require__(93183);
// EXTERNAL MODULE: ./src/release/commits/elsewhere.js
var elsewhere = __webpack_require__(39734);
// EXTERNAL MODULE: ./src/release/commits/range.js
var commits_range = __webpack_require__(46707);
;// CONCATENATED MODULE: ./src/release/commits/contents.js
// src/release/commits/contents.ts






async function contentsOf(workspace, tag, policy) {
    const { checkout, target } = workspace;
    const label = [...policy.channels.values()].find((name) => (0,channels/* countIn */.ry)(name, tag.version) !== undefined);
    const isEarlier = ({ commit, version }) => commit !== tag.commit && ((0,gathered.version_parse_isFinal)(version) || (0,channels/* countIn */.ry)(label, version) !== undefined);
    const position = await checkout.locate(target.commit, { counts: isEarlier });
    let range = await (0,commits_range/* readRange */.q)(workspace, position);
    const higher = position.tag && range.counted.length ? await checkout.higherThan(position.tag.version) : [];
    const between = higher.filter((other) => isEarlier(other) && (0,gathered.version_parse_compareParsed)(other.version, tag.version) < 0);
    for (const other of between.filter(({ version }) => (0,gathered.version_parse_isFinal)(version)).sort(gathered.version_tags_compareTags)) {
        if (await (0,elsewhere/* holdsCopies */.S)(checkout.history, other, range, policy)) {
            range = await (0,elsewhere/* following */.C)(checkout.history, other, range);
        }
    }
    return { ...(0,changes/* changesIn */.N)(range, policy), base: position.tag, ahead: position.ahead };
}

// EXTERNAL MODULE: ./src/release/numbering/next-release.js + 2 modules
var next_release = __webpack_require__(46843);
// EXTERNAL MODULE: ./src/release/policy.js
var policy = __webpack_require__(6269);
// EXTERNAL MODULE: ./src/release/plan/requirable.js
var requirable = __webpack_require__(33323);
;// CONCATENATED MODULE: ./src/release/plan/decisions.js
// src/release/plan/decisions.ts




class Decisions {
    project;
    target;
    decide;
    selected;
    byName;
    requirers = new Map();
    views = new Map();
    own = new Map();
    settled = new Map();
    superseded;
    constructor(project, target, decide) {
        this.project = project;
        this.target = target;
        this.decide = decide;
        this.selected = new Set(project.selected);
        this.byName = new Map(project.all.map((part) => [part.name, part]));
        for (const part of project.all)
            for (const name of part.requires)
                (0,gathered.base_maps_append)(this.requirers, name, part);
    }
    view(part) {
        return (0,gathered.base_maps_once)(this.views, part, () => {
            const view = this.project.view(part);
            const own = this.selected.has(part) ? {} : { bump: undefined, tagVersion: undefined };
            return { ...view, options: { ...view.options, ...own }, workspace: { ...view.workspace, target: this.target } };
        });
    }
    named(names) {
        return [...new Set(names)].flatMap((name) => this.byName.get(name) ?? []);
    }
    of(part) {
        return (0,gathered.base_maps_once)(this.settled, part, async () => {
            const next = await this.unlessSuperseded(part);
            if (next.kind !== 'none' || next.isSuperseded || !part.isReleased)
                return next;
            const requirer = await this.waitingFor(part);
            if (!requirer)
                return next;
            const view = this.view(part);
            const first = await this.decide({ ...view, options: { ...view.options, bump: 'patch' } });
            return first.kind === 'new' ? { ...first, why: `a first release, since ${requirer.name} requires it` } : next;
        });
    }
    ofSibling(part) {
        return this.of(part).catch(asNothing);
    }
    alone(part) {
        return (0,gathered.base_maps_once)(this.own, part, async () => part.isReleased ? this.decide(this.view(part)) : (0,next_release/* nothing */.s6)('zerv.toml says release = false'));
    }
    async unlessSuperseded(part) {
        const next = await this.alone(part);
        const cause = next.kind === 'new' ? (await (this.superseded ??= this.findSuperseded())).get(part) : undefined;
        if (cause === undefined)
            return next;
        const why = `a newer commit has released its dependency ${cause}, so its release is left to that commit`;
        return { ...(0,next_release/* nothing */.s6)(why), isSuperseded: true };
    }
    async findSuperseded() {
        const { all, selected } = this.project;
        const dependents = new Map();
        for (const part of all)
            for (const name of part.dependsOn)
                (0,gathered.base_maps_append)(dependents, name, part);
        const nexts = await Promise.all(selected.map((part) => this.alone(part).catch(asNothing)));
        const causes = new Map();
        for (const [index, part] of selected.entries()) {
            const next = nexts[index];
            if (next?.kind === 'none' && next.isSuperseded)
                causes.set(part, part.name);
        }
        for (const [{ name }, cause] of causes) {
            for (const dependent of dependents.get(name) ?? [])
                if (!causes.has(dependent))
                    causes.set(dependent, cause);
        }
        return causes;
    }
    async waitingFor(part) {
        for (const kind of ['final', 'any']) {
            const lacking = new Set([part]);
            for (const lacker of lacking) {
                const requirers = this.requirers.get(lacker.name);
                if (!requirers || !lacker.isReleased || (await (0,requirable/* lastRequirable */.hO)(this.view(lacker).workspace, kind)))
                    continue;
                const nexts = await Promise.all(requirers.map((other) => this.unlessSuperseded(other).catch(asNothing)));
                const found = requirers[nexts.findIndex((next) => next.kind !== 'none' && (0,requirable/* requirableBy */.mk)(next.tag) === kind)];
                if (found)
                    return found;
                for (const other of requirers)
                    lacking.add(other);
            }
        }
        return undefined;
    }
}
function asNothing(error) {
    if (error instanceof gathered.base_errors_ZervError)
        return (0,next_release/* nothing */.s6)(error.message);
    throw error;
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/workspaces/go.js
var go = __webpack_require__(72988);
;// CONCATENATED MODULE: ./src/release/plan/go.js
// src/release/plan/go.ts




function moduleIn(root, folder) {
    return (0,go/* modulePath */.Mw)((0,gathered.base_errors_unlessRefused)(() => (0,go/* readDirectives */.Vl)((0,external_node_path_.join)(root, folder, 'go.mod'))));
}
function goWarnings(root, folder, tag) {
    const [major = 0n] = tag.version.release;
    const path = moduleIn(root, folder);
    if (path === undefined || !/^[^/]*\./.test(path))
        return [];
    const file = (0,gathered.base_errors_quote)(external_node_path_.posix.join(folder, 'go.mod'));
    const prefix = `${(0,go/* tagPrefixOf */.OX)(folder, path)}v`;
    if (tag.name !== prefix + (0,next_release.versionOf)(tag)) {
        return [
            `Go will not see the tag ${(0,gathered.base_errors_quote)(tag.name)}, since it looks for ${(0,gathered.base_errors_quote)(prefix + (0,next_release.versionOf)(tag))} for ${file}. If others import the module, tag its last release in that form, and set the tag prefix to ${(0,gathered.base_errors_quote)(prefix)}.`,
        ];
    }
    const suffix = /(?:\/|(?<=^gopkg\.in\/.*)\.)v(\d+)$/.exec(path)?.[1];
    const isAllowed = suffix === undefined ? major < 2n : BigInt(suffix) === major;
    if (isAllowed || moduleIn(root, external_node_path_.posix.join(folder, `v${major}`)) === `${path}/v${major}`)
        return [];
    const fix = suffix !== undefined && BigInt(suffix) > major
        ? `Add the footer Release-As: ${suffix}.0.0 to a commit`
        : `End that path in /v${major} before the release, or choose a lower bump`;
    return [`Go could never use the tag ${(0,gathered.base_errors_quote)(tag.name)}, since ${file} names the module ${(0,gathered.base_errors_quote)(path)}. ${fix}.`];
}

// EXTERNAL MODULE: ./src/release/plan/project.js
var plan_project = __webpack_require__(72130);
;// CONCATENATED MODULE: ./src/release/plan/assemble.js
// src/release/plan/assemble.ts









class Assembly {
    project;
    decisions;
    details;
    constructor(project, decisions, details) {
        this.project = project;
        this.decisions = decisions;
        this.details = details;
    }
    async plan(part) {
        const { name, folder, goFolder } = part;
        const next = await this.decisions.of(part);
        if (next.kind === 'none')
            return { name, folder, next };
        const release = this.details && (await this.releaseOf(part, next.tag));
        const { root } = this.project.workspace.checkout.repository;
        const warnings = [
            ...next.warnings,
            ...(next.kind === 'new' && goFolder !== undefined ? goWarnings(root, goFolder, next.tag) : []),
            ...(release ? await this.checkSiblings(part, release, next.kind) : []),
        ];
        return { name, folder, next: { ...next, warnings }, release };
    }
    async releaseOf(part, tag) {
        const { workspace, options } = this.decisions.view(part);
        const { base, changes, ahead } = await contentsOf(workspace, tag, (0,policy/* policyOf */.U)(options));
        const siblings = this.decisions.named([...part.requires, ...changes.flatMap(({ dependencies }) => dependencies)]);
        const dependencies = await Promise.all(siblings.map(async (sibling) => {
            const found = await this.releaseFor(tag, sibling);
            if (!found)
                return [];
            const isNew = ahead.some(({ id }) => id === found.commit);
            return [{ name: sibling.name, version: (0,next_release.versionOf)(found), tag: found.name, isNew }];
        }));
        const previous = base && { tag: base };
        return { tag, version: (0,next_release.versionOf)(tag), previous, changes, dependencies: dependencies.flat() };
    }
    async releaseFor(tag, sibling) {
        const kind = (0,requirable/* requirableBy */.mk)(tag);
        const isPlanned = this.details === 'all' || this.decisions.selected.has(sibling);
        const next = isPlanned ? await this.decisions.ofSibling(sibling) : undefined;
        if (next && next.kind !== 'none' && (kind === 'any' || (0,requirable/* requirableBy */.mk)(next.tag) === kind))
            return next.tag;
        return (0,requirable/* lastRequirable */.hO)(this.decisions.view(sibling).workspace, kind);
    }
    async checkSiblings(part, release, kind) {
        const { decisions } = this;
        const { selected } = decisions;
        const has = new Set(release.dependencies.map(({ name }) => name));
        const missing = part.isPublic ? decisions.named(part.requires).filter(({ name }) => !has.has(name)) : [];
        const unnamed = missing
            .filter((other) => other.isReleased && !selected.has(other) && part.pins?.includes(other.name))
            .map(({ name }) => name);
        if (unnamed.length && kind === 'new' && this.details === 'selected') {
            throw new gathered.base_errors_ZervError(`${release.tag.name} would require ${(0,gathered.base_errors_listNames)(unnamed)}, of which there is no release. Name each too, or use packages: all.`);
        }
        const warnings = missing.map(requirable/* unreleasedWarning */.VX);
        if (this.details === 'all' || selected.size === this.project.all.length)
            return warnings;
        const others = [...(0,gathered.base_maps_reachable)([part], ({ dependsOn }) => decisions.named(dependsOn))].filter((other) => !selected.has(other));
        const nexts = await Promise.all(others.map((other) => decisions.ofSibling(other)));
        const behind = others.filter((_, index) => nexts[index]?.kind === 'new');
        return [...warnings, ...behind.map(({ name }) => leftBehindWarning(name))];
    }
}
function leftBehindWarning(name) {
    return `The dependency ${(0,gathered.base_errors_quote)(name)} has changes that are not released, and is not among the packages named. Name it too, or use packages: all.`;
}
async function assemble(project, request = {}) {
    const { target = project.workspace.target } = request;
    const decide = request.decide ?? (({ workspace, options }) => (0,next_release/* findNext */.Hg)(workspace, options));
    const decisions = new Decisions(project, target, decide);
    for (const part of project.selected)
        (0,policy/* checkedPolicy */.y)(decisions.view(part).options, project.host.log);
    const assembly = new Assembly(project, decisions, request.details);
    const packages = await (0,plan_project/* forEachPart */.a)(project, project.selected, (part) => assembly.plan(part).catch((error) => {
        if (!request.tolerant || !(error instanceof gathered.base_errors_ZervError))
            throw error;
        const { name, folder } = part;
        return { name, folder, next: (0,next_release/* nothing */.s6)(`a release would fail: ${error.message}`), problem: error.message };
    }));
    return { commit: target.commit.id, packages };
}


/***/ }),

/***/ 16996:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ withoutNewTags),
/* harmony export */   n: () => (/* binding */ warningsOf)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _numbering_next_release_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46843);
// src/release/plan/plan.ts


function warningsOf({ packages }) {
    const names = new Map();
    for (const { name, next } of packages)
        for (const warning of next.warnings)
            (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_maps_append)(names, warning, name);
    return [...names].map(([warning, [name, other]]) => (name && !other ? `${name}: ${warning}` : warning));
}
function withoutNewTags(plan, why) {
    const packages = plan.packages.map((planned) => planned.next.kind === 'new'
        ? { ...planned, release: undefined, next: { ...(0,_numbering_next_release_js__WEBPACK_IMPORTED_MODULE_1__/* .nothing */ .s6)(why), warnings: planned.next.warnings } }
        : planned);
    return { ...plan, packages };
}


/***/ }),

/***/ 72130:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ firstOrThrow),
/* harmony export */   a: () => (/* binding */ forEachPart),
/* harmony export */   wholeRepository: () => (/* binding */ wholeRepository)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/release/plan/project.ts





function wholeRepository(workspace, options, host) {
    const goPrefix = /^(?:(.*)\/)?v?$/.exec(options.tagPrefix ?? '');
    const goFolder = goPrefix ? (goPrefix[1] ?? '') : undefined;
    const parts = [{ name: '', folder: '', dependsOn: [], requires: [], isReleased: true, goFolder }];
    const view = { workspace, options, host };
    const version = async () => (await (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_schemes_flow_flowScheme)(options)).apply((0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_read_reading_readingOf)(await (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.engine_read_repository_flowStateOf)(workspace, options, host), options, host));
    return {
        ...view,
        all: parts,
        selected: parts,
        view: () => view,
        versionsOf: async ({ length }) => new Map(length ? [['', await version()]] : []),
    };
}
const MOST_ERRORS = 10;
async function forEachPart({ selected }, parts, work) {
    const results = await Promise.allSettled(parts.map(async (part) => work(part)));
    const failed = new Map();
    for (const [index, result] of results.entries()) {
        if (result.status === 'fulfilled')
            continue;
        const error = result.reason;
        if (!(error instanceof _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError) || Math.max(parts.length, selected.length) < 2)
            throw error;
        (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_maps_append)(failed, error.message, parts[index]?.name ?? '');
    }
    if (!failed.size)
        return results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));
    const told = [...failed]
        .slice(0, MOST_ERRORS)
        .map(([message, names]) => `In the package${names.length > 1 ? 's' : ''} ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_listNames)(names)}: ${message}`);
    const others = [...failed.values()].slice(MOST_ERRORS).flat();
    throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError([...told, ...(others.length ? [`These fail too: ${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_listNames)(others)}.`] : [])].join(' '));
}
function firstOrThrow([result]) {
    if (result === undefined)
        throw new Error('No package was selected.');
    return result;
}


/***/ }),

/***/ 33323:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VX: () => (/* binding */ unreleasedWarning),
/* harmony export */   hO: () => (/* binding */ lastRequirable),
/* harmony export */   mk: () => (/* binding */ requirableBy)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/release/plan/requirable.ts


function requirableBy({ version }) {
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_isFinal)(version) ? 'final' : 'any';
}
async function lastRequirable({ checkout, target }, kind) {
    const counts = ({ version }) => kind === 'any' || (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_parse_isFinal)(version);
    return (await checkout.locate(target.commit, { counts })).tag;
}
function unreleasedWarning({ name, isReleased }) {
    const fix = isReleased ? 'Release it first' : 'Drop its release = false, or mark its dependents as private';
    return `${(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(name)} has no release, yet a released package requires it and could not be installed from a registry. ${fix}.`;
}


/***/ }),

/***/ 72988:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mw: () => (/* binding */ modulePath),
/* harmony export */   OX: () => (/* binding */ tagPrefixOf),
/* harmony export */   Vl: () => (/* binding */ readDirectives)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/workspaces/go.ts


function readDirectives(path) {
    const text = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_text_readTextIfPresent)(path, _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_limits_LIMITS.manifestSize);
    let block = [];
    return text?.split(/[\r\n]+/).flatMap((line) => {
        const tokens = Array.from(line.match(/\/\/.*|"[^"]*"|`[^`]*`|[()]|(?:(?!\/\/)[^\s()])+/g) ?? []);
        const words = tokens.flatMap((token) => (token.startsWith('//') ? [] : token.replace(/^["`]|["`]$/g, '')));
        if (words.at(-1) === '(')
            block = words.slice(0, 1);
        else if (words.at(-1) === ')')
            block = [];
        else if (words.length)
            return [[...block, ...words]];
        return [];
    });
}
function modulePath(directives) {
    return directives?.find(([verb]) => verb === 'module')?.[1];
}
function tagPrefixOf(folder, module) {
    const [major] = /(?<=^|\/)v\d+$/.exec(folder) ?? [];
    return major && module.endsWith(`/${major}`) ? folder.slice(0, -major.length) : folder && `${folder}/`;
}


/***/ })

};
;