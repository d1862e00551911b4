"use strict";
exports.id = 2146;
exports.ids = [2146];
exports.modules = {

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