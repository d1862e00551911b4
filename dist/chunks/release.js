"use strict";
exports.id = 6225;
exports.ids = [6225,2130];
exports.modules = {

/***/ 10290:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Fs: () => (/* binding */ changeList),
  sW: () => (/* binding */ commitsUrl),
  fk: () => (/* binding */ releaseNotes),
  et: () => (/* binding */ subjectOf)
});

// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/release/notes/prose.js
var prose = __webpack_require__(43390);
;// CONCATENATED MODULE: ./src/release/notes/headings.js
// src/release/notes/headings.ts


const USUAL = {
    breaking: 'Breaking changes',
    feat: 'Features',
    fix: 'Fixes',
    perf: 'Performance',
    revert: 'Reverts',
    docs: 'Documentation',
    refactor: 'Refactoring',
    style: 'Style',
    test: 'Tests',
    build: 'Build',
    ci: 'Continuous integration',
    chore: 'Chores',
};
const LAST = { other: 'Other changes', deps: 'Dependencies', dependencies: 'Dependencies' };
function kindOf({ dependencies, isBreaking, level, isRevert, type }) {
    if (dependencies.length)
        return 'dependencies';
    if (isBreaking || level === 'major')
        return 'breaking';
    return isRevert ? 'revert' : (type?.toLowerCase() ?? 'other');
}
function byHeading(items, sections = {}) {
    const named = new Map(Object.entries(sections).map(([kind, heading]) => [kind.toLowerCase(), heading.trim()]));
    const headings = new Map([...Object.entries({ ...USUAL, ...LAST }), ...named]);
    const headingOf = (kind) => headings.get(kind) ?? (0,prose/* inline */.mG)(kind.charAt(0).toUpperCase() + kind.slice(1));
    const order = [
        ...(named.has('breaking') ? [] : ['breaking']),
        ...named.keys(),
        ...Object.keys(USUAL),
        ...[...new Set(items.map(({ kind }) => kind))].filter((kind) => !headings.has(kind)).sort(),
        ...Object.keys(LAST),
    ];
    const groups = (0,gathered.base_maps_groupBy)(items, ({ kind }) => headingOf(kind));
    return [...new Set(order.map(headingOf))].flatMap((heading) => {
        const group = groups.get(heading);
        return group ? [[heading, group]] : [];
    });
}

;// CONCATENATED MODULE: ./src/release/notes/notes.js
// src/release/notes/notes.ts





const NOTES_SIZE = 120_000;
const FOOTER_SIZE = 10_000;
function notes_link(text, address) {
    return address ? `[${text}](${address})` : text;
}
function issueLink(issue, url) {
    const [repository, number = ''] = issue.split('#');
    const home = repository ? url?.replace(/[^/]+\/[^/]+$/, repository) : url;
    return notes_link((0,prose/* inline */.mG)(issue), home && `${home}/issues/${number}`);
}
function references({ id, pull, closes }, url) {
    const commit = notes_link((0,gathered.base_errors_short)(id), url && `${url}/commit/${id}`);
    const sources = pull ? `${notes_link(`#${pull}`, url && `${url}/pull/${pull}`)}, ${commit}` : commit;
    const issues = closes.filter((issue) => issue !== `#${pull ?? ''}`).map((issue) => issueLink(issue, url));
    return `(${sources})${issues.length ? `, closing ${issues.join(', ')}` : ''}`;
}
function listItem(change, depth, lead, url) {
    const indent = '  '.repeat(depth);
    const footers = change.dependencies.length ? '' : change.footers.join('\n\n');
    const cut = footers.length > FOOTER_SIZE ? ['The commit has the rest of this text.'] : [];
    const details = [...(0,prose/* blocks */.Bv)(footers.slice(0, FOOTER_SIZE)), ...cut].map((block) => block.replace(/^(?=.)/gm, `${indent}  `));
    const line = `${indent}- ${lead}${(0,prose/* inline */.mG)(change.subject)} ${references(change, url)}`;
    return details.length ? `${[line, ...details].join('\n\n')}\n` : line;
}
function listItems(items, url) {
    const sorted = items.toSorted((a, b) => (0,gathered.version_order_compareValues)(a.group, b.group));
    return sorted.map(({ group, change }, index) => {
        if (!change)
            return `- ${group}`;
        if (!group)
            return listItem(change, 0, '', url);
        if (sorted[index - 1]?.group === group)
            return listItem(change, 1, '', url);
        return sorted[index + 1]?.group === group
            ? `- ${group}\n${listItem(change, 1, '', url)}`
            : listItem(change, 0, `${group}: `, url);
    });
}
function withoutDuplicates(changes) {
    const said = changes
        .filter(({ isMerge, type, isBreaking, isRevert }) => !isMerge || type !== undefined || isBreaking || isRevert)
        .reverse();
    const keyOf = (change) => JSON.stringify([kindOf(change), change.dependencies, change.scopes, change.subject, change.footers]);
    const kept = new Map();
    for (const alike of (0,gathered.base_maps_groupBy)(said, keyOf).values()) {
        const firstPull = alike.find(({ pull }) => pull)?.pull;
        for (const [pull, same] of (0,gathered.base_maps_groupBy)(alike, (change) => change.pull ?? firstPull)) {
            const first = same.find((change) => change.pull === pull);
            if (first)
                kept.set(first, { ...first, closes: [...new Set(same.flatMap(({ closes }) => closes))] });
        }
    }
    return said.flatMap((change) => kept.get(change) ?? []);
}
function itemsOf({ changes, dependencies = [] }) {
    const versions = new Map(dependencies.map(({ name, version }) => [name, version]));
    const withVersion = (name) => [(0,prose/* codeSpan */.SS)(name), versions.get(name)].filter(Boolean).join(' ');
    const listed = withoutDuplicates(changes);
    const named = new Set(listed.flatMap((change) => change.dependencies));
    return [
        ...listed.map((change) => ({
            kind: kindOf(change),
            group: change.dependencies.map(withVersion).join(', ') || (0,prose/* codeSpan */.SS)(change.scopes.join(', ')),
            change,
        })),
        ...dependencies.flatMap(({ name }) => (named.has(name) ? [] : { kind: 'dependencies', group: withVersion(name) })),
    ];
}
function changeList(subject, level, room = Infinity) {
    const sections = byHeading(itemsOf(subject), subject.sections).map(([heading, items]) => {
        const all = listItems(items, subject.repositoryUrl);
        const shown = all.filter((text) => (room -= text.length + 1) >= 0);
        const more = all.length > shown.length ? [`- and ${all.length - shown.length} more`] : [];
        return [`${'#'.repeat(level)} ${heading}\n`, ...shown, ...more].join('\n').trimEnd();
    });
    return sections.join('\n\n');
}
function commitsUrl({ tag, since, repositoryUrl: url }) {
    const ref = (name) => encodeURIComponent(name).replaceAll('%2F', '/').replaceAll('(', '%28').replaceAll(')', '%29');
    return url && `${url}/${since ? `compare/${ref(since)}...${ref(tag)}` : `commits/${ref(tag)}`}`;
}
function releaseNotes(subject, size = NOTES_SIZE) {
    const url = commitsUrl(subject);
    return [changeList(subject, 2, size), url && `All changes: <${url}>`].filter(Boolean).join('\n\n');
}
function subjectOf(release, { sections }, repositoryUrl) {
    const { tag, previous, changes } = release;
    const dependencies = release.dependencies.filter(({ isNew }) => isNew);
    return { tag: tag.name, since: previous?.tag.name, changes, dependencies, sections, repositoryUrl };
}


/***/ }),

/***/ 43390:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bv: () => (/* binding */ blocks),
/* harmony export */   SS: () => (/* binding */ codeSpan),
/* harmony export */   mG: () => (/* binding */ inline)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _commits_body_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8556);
// src/release/notes/prose.ts



const ADDRESS = /(https?:\/\/[\w.~:/?#@!$&'*+,;=%-]*[\w/#=])/;
const MENTION = /((?<![a-z\d])@[a-z\d](?:[\w@/.-]*\w)?)/i;
const MARKUP = /[<>`*[\]|\\~$]|(?<![a-z\d])_|_(?![a-z\d])|&(?=#|\w{1,32};)/gi;
function oneLine(text) {
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_printable)((0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_text_withoutDirectionOverrides)(text).replace(/\s+/g, ' ').trim());
}
function fenceFor(text, least) {
    return '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}
function codeSpan(name) {
    const text = oneLine(name);
    const fence = fenceFor(text, 1);
    return fence.length > 1 ? `${fence} ${text} ${fence}` : text && fence + text + fence;
}
function words(text) {
    const plain = (part) => part.split(MENTION).map((piece, index) => (index % 2 ? `\`${piece}\`` : piece.replace(MARKUP, '\\$&')));
    return text.split(ADDRESS).flatMap((part, index) => (index % 2 ? `<${part}>` : plain(part)));
}
function inline(text) {
    const parts = oneLine(text).split(/(`+)/);
    const closers = new Map();
    const nextRun = new Map();
    for (let index = parts.length - 2; index > 0; index -= 2) {
        closers.set(index, nextRun.get(parts[index]) ?? 0);
        nextRun.set(parts[index], index);
    }
    const pieces = [];
    for (let index = 0; index < parts.length; index++) {
        const end = closers.get(index);
        for (const piece of end ? [parts.slice(index, end + 1).join('')] : words(parts[index] ?? '')) {
            if (piece)
                pieces.push(piece.startsWith('`') && pieces.at(-1)?.endsWith('`') ? ` ${piece}` : piece);
        }
        if (end)
            index = end;
    }
    return pieces
        .join('')
        .replace(/^(BREAKING[ -]CHANGE|Release-As):/i, '$1\\:')
        .replace(/^(#(?!\d)|[+=:-])/, '\\$1')
        .replace(/^(\d+)([.)](?: |$))/, '$1\\$2');
}
function codeBlock(lines, language = '') {
    const text = lines.map((line) => line.split('\t').map(_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_printable).join('\t')).join('\n');
    const fence = fenceFor(text, 3);
    return `${fence}${language}\n${text}\n${fence}`;
}
const LIST_ITEM = /^\s*(?:[*+-]|(\d{1,9}[.)])) +(?=\S)/;
const INDENT = /^( {4}|\t)/;
function blocks(text) {
    const lines = (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_text_withoutDirectionOverrides)(text).split('\n');
    const found = [];
    let at = 0;
    let outerItem;
    const takeWhile = (belongs) => {
        const from = at;
        while (at < lines.length && belongs(lines[at] ?? ''))
            at++;
        return lines.slice(from, at);
    };
    while (at < lines.length) {
        const line = lines[at++] ?? '';
        const fence = _commits_body_js__WEBPACK_IMPORTED_MODULE_1__/* .FENCE */ .AK.exec(line)?.[1];
        if (fence) {
            const language = /^\s*[`~]+ *([\w+#-]*)/.exec(line)?.[1];
            const code = takeWhile((other) => !(0,_commits_body_js__WEBPACK_IMPORTED_MODULE_1__/* .closesFence */ .Tv)(other, fence));
            found.push(codeBlock(code, language));
            at++;
        }
        else if (INDENT.test(line) && !LIST_ITEM.test(line)) {
            const code = [line, ...takeWhile((other) => INDENT.test(other))];
            found.push(codeBlock(code.map((other) => other.replace(INDENT, ''))));
        }
        else if (line) {
            const [marker = '', number] = LIST_ITEM.exec(line) ?? [];
            const rest = takeWhile((other) => other !== '' && !_commits_body_js__WEBPACK_IMPORTED_MODULE_1__/* .FENCE */ .AK.test(other) && !LIST_ITEM.test(other));
            const depth = marker.search(/\S/);
            const bullet = marker && `${number ?? '-'} `;
            const isNested = outerItem !== undefined && depth > outerItem.depth;
            if (!isNested)
                outerItem = marker ? { depth, indent: ' '.repeat(bullet.length) } : undefined;
            const indent = isNested ? (outerItem?.indent ?? '') : '';
            found.push(indent + bullet + inline([line.slice(marker.length), ...rest].join(' ')));
        }
    }
    return found;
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