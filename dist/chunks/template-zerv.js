"use strict";
exports.id = 6289;
exports.ids = [6289];
exports.modules = {

/***/ 47001:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ Cursor)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
// src/base/cursor.ts

class Cursor {
    text;
    at = 0;
    constructor(text) {
        this.text = text;
    }
    exec(pattern) {
        pattern.lastIndex = this.at;
        const match = pattern.exec(this.text);
        if (match)
            this.at = pattern.lastIndex;
        return match;
    }
    take(pattern) {
        this.here();
        return this.exec(pattern)?.[0];
    }
    need(pattern, wanted) {
        const token = this.take(pattern);
        if (token === undefined)
            throw this.expected(wanted);
        return token;
    }
    expected(wanted) {
        const found = /^\s*[^\n]*/.exec(this.text.slice(this.at, this.at + 20))?.[0];
        return this.problem(`expected ${wanted}, found ${found ? (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_quote)(found) : 'the end'}`);
    }
    list(close, item) {
        const end = new RegExp(`\\${close}`, 'y');
        const items = [];
        while (!this.take(end)) {
            items.push(item());
            if (this.take(/,/y))
                continue;
            this.need(end, `',' or '${close}'`);
            break;
        }
        return items;
    }
}


/***/ }),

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

/***/ 16289:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderVersionTemplate: () => (/* binding */ renderVersionTemplate)
});

// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/base/time-limit.js
var time_limit = __webpack_require__(11952);
;// CONCATENATED MODULE: ./src/template/tera/values.js
// src/template/tera/values.ts


function isList(value) {
    return Array.isArray(value);
}
function isMap(value) {
    return value instanceof Map;
}
function isNumber(value) {
    return typeof value === 'bigint' || typeof value === 'number';
}
function fromData(data) {
    if (data === undefined || data === null)
        return null;
    if (typeof data === 'number')
        return Number.isInteger(data) ? BigInt(data) : data;
    if (typeof data !== 'object')
        return data;
    if (Array.isArray(data))
        return data.map(fromData);
    const keys = Object.keys(data).sort();
    return new Map(keys.map((key) => [key, fromData(data[key])]));
}
function bounded(value) {
    (0,gathered.base_limits_refuseLarger)('its output', value.length, gathered.base_limits_LIMITS.templateOutput);
    return value;
}
function toText(value) {
    if (isList(value))
        return bounded(`[${value.map(toText).join(', ')}]`);
    return isMap(value) ? '[object]' : String(value ?? '');
}
function toJson(value) {
    if (isList(value))
        return bounded(`[${value.map(toJson).join(',')}]`);
    if (isMap(value))
        return `{${[...value].map(([key, item]) => `${toJson(key)}:${toJson(item)}`).join(',')}}`;
    return typeof value === 'string' ? JSON.stringify(value) : String(value);
}
function isTruthy(value) {
    return isList(value) ? value.length > 0 : isMap(value) ? value.size > 0 : Boolean(value);
}
function equal(a, b) {
    return isNumber(a) && isNumber(b) ? a == b : toJson(a) === toJson(b);
}
function member(owner, key) {
    if (isMap(owner))
        return owner.get(toText(key));
    const items = typeof owner === 'string' ? Array.from(owner) : owner;
    return isList(items) && /^-?\d+$/.test(toText(key)) ? items.at(Number(key)) : undefined;
}
function slice(owner, [start, end, step = 1]) {
    if (!step)
        throw new gathered.base_errors_ZervError('the step of a slice is 0. Use another number.');
    const items = typeof owner === 'string' ? Array.from(owner) : list(owner);
    const [lowest, highest] = step > 0 ? [0, items.length] : [-1, items.length - 1];
    const place = (bound) => Math.min(highest, Math.max(lowest, bound < 0 ? bound + items.length : bound));
    const [from, to] = [place(start ?? -step * Infinity), place(end ?? step * Infinity)];
    const length = Math.ceil((to - from) / step);
    const picked = Array.from({ length }, (_, index) => items[from + index * step] ?? null);
    return isList(owner) ? picked : picked.map(toText).join('');
}
function wrongKind(kind, value) {
    return new gathered.base_errors_ZervError(`expected ${kind}, but the value is ${(0,gathered.base_errors_quote)(toJson(value))}.`);
}
function contains(owner, item) {
    if (isList(owner))
        return owner.some((other) => equal(other, item));
    return isMap(owner) ? owner.has(values_text(item)) : values_text(owner).includes(values_text(item));
}
function values_text(value) {
    if (typeof value !== 'string')
        throw wrongKind('text', value);
    return value;
}
function number(value) {
    if (!isNumber(value))
        throw wrongKind('a number', value);
    return value;
}
function list(value) {
    if (!isList(value))
        throw wrongKind('a list', value);
    return value;
}
function map(value) {
    if (!isMap(value))
        throw wrongKind('a map', value);
    return value;
}
class Arguments {
    owner;
    values;
    constructor(owner, values) {
        this.owner = owner;
        this.values = values;
    }
    has(name) {
        return this.values.has(name);
    }
    get(name, fallback) {
        const value = this.values.has(name) ? this.values.get(name) : fallback;
        if (value === undefined)
            throw new gathered.base_errors_ZervError(`${this.owner} needs the argument ${name}=\u2026.`);
        return value;
    }
    text(name, fallback) {
        return values_text(this.get(name, fallback));
    }
    integer(name, fallback) {
        return Math.trunc(Number(number(this.get(name, fallback))));
    }
    flag(name) {
        return isTruthy(this.get(name, false));
    }
}

;// CONCATENATED MODULE: ./src/template/tera/filters.js
// src/template/tera/filters.ts







const WIDEST_INDENT = 1000;
function characters(value) {
    return Array.from(values_text(value));
}
function capitalize(word) {
    const [first = '', ...rest] = characters(word);
    return first.toUpperCase() + rest.join('').toLowerCase();
}
function joined(parts, separator) {
    (0,gathered.base_limits_refuseLarger)('its output', parts.length * separator.length, gathered.base_limits_LIMITS.templateOutput);
    return parts.join(separator);
}
function trimMatches(value, pattern, side) {
    let result = values_text(value);
    while (pattern && (side === 'start' ? result.startsWith(pattern) : result.endsWith(pattern))) {
        result = side === 'start' ? result.slice(pattern.length) : result.slice(0, -pattern.length);
    }
    return result;
}
function trim(value, args, side) {
    if (args.has('pat'))
        return trimMatches(value, args.text('pat'), side);
    return side === 'start' ? values_text(value).trimStart() : values_text(value).trimEnd();
}
function indent(value, args) {
    const margin = args.text('indentation', ' ').repeat(Math.max(0, Math.min(args.integer('width', 4), WIDEST_INDENT)));
    const rows = values_text(value).split(/(?<=\n)/);
    (0,gathered.base_limits_refuseLarger)('its output', rows.length * margin.length, gathered.base_limits_LIMITS.templateOutput);
    const isIndented = (row, index) => index ? row !== '\n' || args.flag('blank') : args.flag('first');
    return rows.map((row, index) => (isIndented(row, index) ? margin + row : row)).join('');
}
function escapeMarkup(value, apostrophe) {
    const entities = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' };
    return values_text(value).replace(/[&<>"']/g, (character) => `&${entities[character] ?? apostrophe};`);
}
function separator(raw) {
    return raw.replaceAll('\\n', '\n').replaceAll('\\t', '\t');
}
function toInteger(value, args) {
    const base = args.integer('base', 10);
    if (base < 2 || base > 36)
        throw new gathered.base_errors_ZervError(`int has the base ${base}. Use 2 to 36.`);
    const prefix = { 2: '0b', 8: '0o', 16: '0x' }[base] ?? '';
    const written = toText(value).trim().replace(prefix, '');
    const [, sign, digits = ''] = /^([+-]?)([\da-z]{1,128})(?:\.\d*)?$/i.exec(written) ?? [];
    const places = Array.from(digits, (digit) => parseInt(digit, base));
    if (!digits || places.some(Number.isNaN))
        return BigInt(args.integer('default', 0));
    const size = places.reduce((total, place) => total * BigInt(base) + BigInt(place), 0n);
    return sign === '-' ? -size : size;
}
function round(value, args) {
    const scale = 10 ** args.integer('precision', 0);
    const method = args.text('method', 'common');
    const scaled = Number(number(value)) * scale;
    if (method === 'ceil' || method === 'floor')
        return Math[method](scaled) / scale;
    return (Math.sign(scaled) * Math.round(Math.abs(scaled))) / scale;
}
function date(value, args) {
    if (args.text('timezone', 'UTC') !== 'UTC')
        throw new gathered.base_errors_ZervError('date formats in UTC only. Leave timezone out.');
    const written = toText(value);
    const seconds = isNumber(value) ? Number(value) : Date.parse(written.replace(/T[\d:.]+$/, '$&Z')) / 1000;
    if (!Number.isFinite(seconds))
        throw new gathered.base_errors_ZervError(`${(0,gathered.base_errors_quote)(written)} is no date. Give a Unix time or an ISO date.`);
    return (0,gathered.version_time_strftime)(args.text('format', '%Y-%m-%d'), BigInt(Math.floor(seconds)));
}
function attribute(item, args) {
    const path = args.text('attribute', '');
    return (path ? path.split('.').reduce(member, item) : item) ?? null;
}
function groupByAttribute(value, args) {
    const items = list(value).filter((item) => attribute(item, args) !== null);
    return (0,gathered.base_maps_groupBy)(items, (item) => toText(attribute(item, args)));
}
function compare(a, b) {
    return isNumber(a) && isNumber(b) ? (0,gathered.version_order_compareValues)(a, b) : (0,gathered.version_order_compareValues)(toText(a), toText(b));
}
function percentEncode(value) {
    return Array.from(Buffer.from(values_text(value)), (byte) => {
        const character = String.fromCharCode(byte);
        return /[\w.~/-]/.test(character) ? character : `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
    }).join('');
}
const FILTERS = new Map(Object.entries({
    lower: (value) => values_text(value).toLowerCase(),
    upper: (value) => values_text(value).toUpperCase(),
    capitalize: (value) => capitalize(values_text(value)),
    title: (value) => values_text(value).replace(/[\p{L}\p{N}_][\p{L}\p{N}_']*/gu, capitalize),
    trim: (value, args) => trim(trim(value, args, 'start'), args, 'end'),
    trim_start: (value, args) => trim(value, args, 'start'),
    trim_end: (value, args) => trim(value, args, 'end'),
    trim_start_matches: (value, args) => trimMatches(value, args.text('pat'), 'start'),
    trim_end_matches: (value, args) => trimMatches(value, args.text('pat'), 'end'),
    replace: (value, args) => joined(values_text(value).split(args.text('from')), args.text('to')),
    split: (value, args) => values_text(value).split(separator(args.text('pat'))),
    slugify: (value) => (0,gathered.version_sanitize_sanitize)(values_text(value), { separator: '-', lowercase: true, keepZeros: true }),
    truncate: (value, args) => {
        const [all, length] = [characters(value), args.integer('length', 255)];
        return all.length > length ? all.slice(0, length).join('') + args.text('end', '\u2026') : value;
    },
    wordcount: (value) => BigInt(values_text(value).match(/\S+/g)?.length ?? 0),
    addslashes: (value) => values_text(value).replace(/[\\'"]/g, '\\$&'),
    urlencode: percentEncode,
    indent,
    escape: (value) => escapeMarkup(value, '#39'),
    escape_html: (value) => escapeMarkup(value, '#39'),
    escape_xml: (value) => escapeMarkup(value, 'apos'),
    newlines_to_br: (value) => values_text(value).replace(/\r\n?|\n/g, '<br>'),
    safe: (value) => value,
    str: toText,
    as_str: toText,
    json_encode: toJson,
    int: toInteger,
    float: (value, args) => (/^-?\d+(\.\d+)?$/.test(toText(value)) ? Number(value) : args.get('default', 0)),
    abs: (value) => (number(value) < 0 ? -number(value) : value),
    round,
    pluralize: (value, args) => Math.abs(Number(number(value))) === 1 ? args.text('singular', '') : args.text('plural', 's'),
    date,
    length: (value) => BigInt(isMap(value) ? value.size : (isList(value) ? value : characters(value)).length),
    reverse: (value) => (isList(value) ? value.toReversed() : characters(value).reverse().join('')),
    first: (value) => list(value)[0] ?? '',
    last: (value) => list(value).at(-1) ?? '',
    nth: (value, args) => list(value)[args.integer('n')] ?? '',
    join: (value, args) => joined(list(value).map(toText), separator(args.text('sep', ''))),
    slice: (value, args) => list(value).slice(args.integer('start', 0), args.integer('end', list(value).length)),
    concat: (value, args) => list(value).concat(args.get('with')),
    sort: (value, args) => list(value).toSorted((a, b) => compare(attribute(a, args), attribute(b, args))),
    unique: (value, args) => {
        const seen = new Set();
        const key = (item) => toJson(attribute(item, args));
        const fold = (written) => (args.flag('case_sensitive') ? written : written.toLowerCase());
        return list(value).filter((item) => seen.size < seen.add(fold(key(item))).size);
    },
    map: (value, args) => list(value).flatMap((item) => (attribute(item, args) === null ? [] : [attribute(item, args)])),
    filter: (value, args) => list(value).filter((item) => args.has('value') ? equal(attribute(item, args), args.get('value')) : attribute(item, args) !== null),
    group_by: groupByAttribute,
    keys: (value) => [...map(value).keys()],
    values: (value) => [...map(value).values()],
    pairs: (value) => [...map(value)],
    get: (value, args) => member(value, args.get('key')) ?? args.get('default'),
}));

// EXTERNAL MODULE: ./src/base/cursor.js
var cursor = __webpack_require__(47001);
;// CONCATENATED MODULE: ./src/template/tera/scanner.js
// src/template/tera/scanner.ts



class TemplateError extends gathered.base_errors_ZervError {
    at;
    constructor(message, at) {
        super(message);
        this.at = at;
    }
}
class Scanner extends cursor/* Cursor */.b {
    depth = 0;
    here() {
        this.exec(/\s*/y);
        return this.at;
    }
    problem(message, at = this.at) {
        return new TemplateError(`${message}.`, at);
    }
    name(wanted) {
        return this.need(/[A-Za-z_]\w*/y, wanted);
    }
    nested(read) {
        if (++this.depth > gathered.base_limits_LIMITS.nesting) {
            throw this.problem(`it is nested deeper than the limit of ${gathered.base_limits_LIMITS.nesting} levels. Flatten it`);
        }
        const result = read();
        this.depth--;
        return result;
    }
}

;// CONCATENATED MODULE: ./src/template/tera/nodes.js
// src/template/tera/nodes.ts





class Scope {
    functions;
    frames;
    steps = 0;
    constructor(variables, functions) {
        this.functions = functions;
        this.frames = [new Map(variables)];
    }
    get names() {
        return this.frames.flatMap((frame) => [...frame.keys()]);
    }
    get(name) {
        return this.frames.findLast((frame) => frame.has(name))?.get(name);
    }
    set(name, value, where) {
        this.frames.at(where === 'global' ? 0 : -1)?.set(name, value);
    }
    within(frame, work) {
        this.frames.push(frame);
        const result = work();
        this.frames.pop();
        return result;
    }
    spend(steps = 1) {
        this.steps += steps;
        if (this.steps > gathered.base_limits_LIMITS.templateSteps) {
            throw new gathered.base_errors_ZervError(`it takes more than the limit of ${gathered.base_limits_LIMITS.templateSteps} steps. Simplify it.`);
        }
    }
}
function expression(scanner, at, evaluate) {
    const end = scanner.at;
    const maybe = (scope) => {
        try {
            scope.spend();
            return evaluate(scope);
        }
        catch (error) {
            throw error instanceof gathered.base_errors_ZervError && !(error instanceof TemplateError)
                ? new TemplateError(error.message, at)
                : error;
        }
    };
    const value = (scope) => {
        const result = maybe(scope);
        if (result !== undefined)
            return result;
        const name = scanner.text.slice(at, end).trim();
        const guess = (0,gathered.base_choices_nearest)(name, scope.names);
        const fix = guess ? `Did you mean '${guess}'?` : 'Check the name, or add | default(value=\u2026).';
        throw new TemplateError(`${(0,gathered.base_errors_quote)(name)} is undefined. ${fix}`, at);
    };
    return { maybe, value };
}
function lookUp(kind, name, table, at) {
    const found = table.get(name);
    if (found)
        return found;
    throw new TemplateError(`unknown ${kind} ${(0,gathered.base_errors_quote)(name)}. ${(0,gathered.base_choices_suggest)(name, [...table.keys()])}`, at);
}
function parseLoopHead(scanner) {
    const at = scanner.here();
    const first = scanner.name("the loop variable's name");
    const second = scanner.take(/,/y) && scanner.name("the value variable's name");
    scanner.need(/in\b/y, "'in'");
    return (source) => {
        if (second && isMap(source))
            return [...source].map(([key, item]) => new Map().set(first, key).set(second, item));
        const items = typeof source === 'string' ? Array.from(source) : isMap(source) ? [...source.values()] : source;
        if (!second && isList(items))
            return items.map((item) => new Map([[first, item]]));
        throw new TemplateError('write `for item in list`, or `for key, value in map`.', at);
    };
}

;// CONCATENATED MODULE: ./src/template/tera/operators.js
// src/template/tera/operators.ts



const LARGEST = 2n ** 128n;
function wholeQuotient(a, b) {
    if (!b)
        return NaN;
    return a % b >= 0 ? a / b : a / b - (b > 0 ? 1n : -1n);
}
function operators_compare(a, b) {
    return typeof a === 'string' && typeof b === 'string' ? (0,gathered.version_order_compareValues)(a, b) : (0,gathered.version_order_compareValues)(number(a), number(b));
}
const ON_INTEGERS = {
    '+': (a, b) => a + b,
    '-': (a, b) => a - b,
    '*': (a, b) => a * b,
    '/': (a, b) => (b && a % b === 0n ? a / b : Number(a) / Number(b)),
    '//': wholeQuotient,
    '**': (a, b) => (b >= 0 && Math.abs(Number(a) ** Number(b)) < LARGEST ? a ** b : Number(a) ** Number(b)),
    '%': (a, b) => (b ? a % b : NaN),
};
const ON_FLOATS = {
    '+': (a, b) => a + b,
    '-': (a, b) => a - b,
    '*': (a, b) => a * b,
    '/': (a, b) => a / b,
    '//': (a, b) => Math.sign(b) * Math.floor(a / Math.abs(b)),
    '**': (a, b) => a ** b,
    '%': (a, b) => a % b,
};
const ON_ANY_VALUES = {
    '~': (a, b) => bounded(toText(a) + toText(b)),
    '==': equal,
    '!=': (a, b) => !equal(a, b),
    '<': (a, b) => operators_compare(a, b) < 0,
    '<=': (a, b) => operators_compare(a, b) <= 0,
    '>': (a, b) => operators_compare(a, b) > 0,
    '>=': (a, b) => operators_compare(a, b) >= 0,
    in: (a, b) => contains(b, a),
    'not in': (a, b) => !contains(b, a),
};
function operate(sign, left, right) {
    if (ON_ANY_VALUES[sign])
        return ON_ANY_VALUES[sign](left, right);
    const [a, b] = [number(left), number(right)];
    const areIntegers = typeof a === 'bigint' && typeof b === 'bigint';
    const result = (areIntegers ? ON_INTEGERS[sign]?.(a, b) : ON_FLOATS[sign]?.(Number(a), Number(b))) ?? NaN;
    if (Math.abs(Number(result)) < LARGEST)
        return result;
    throw new gathered.base_errors_ZervError('the result is too large, or a division by zero.');
}
function matching(value, pattern) {
    const [, flags, source = ''] = /^(?:\(\?([ims]+)\))?(.*)$/s.exec(pattern) ?? [];
    try {
        return new RegExp(source.replaceAll('(?P<', '(?<'), flags).test(values_text(value));
    }
    catch (error) {
        if (error instanceof gathered.base_errors_ZervError)
            throw error;
        throw new gathered.base_errors_ZervError(`${(0,gathered.base_errors_quote)(pattern)} is no regular expression. Correct it.`);
    }
}
function isDivisible(value, divisor) {
    return Number(number(value)) % Number(number(divisor)) === 0;
}
const TESTS = new Map(Object.entries({
    string: (value) => typeof value === 'string',
    number: isNumber,
    integer: (value) => typeof value === 'bigint',
    float: (value) => typeof value === 'number',
    bool: (value) => typeof value === 'boolean',
    none: (value) => value === null,
    array: isList,
    map: isMap,
    iterable: (value) => isList(value) || isMap(value),
    object: isMap,
    odd: (value) => Number(number(value)) % 2 !== 0,
    even: (value) => Number(number(value)) % 2 === 0,
    divisibleby: isDivisible,
    divisible_by: isDivisible,
    starting_with: (value, start) => values_text(value).startsWith(values_text(start)),
    ending_with: (value, end) => values_text(value).endsWith(values_text(end)),
    containing: contains,
    matching: (value, pattern) => matching(value, values_text(pattern)),
}));

;// CONCATENATED MODULE: ./src/template/tera/expression.js
// src/template/tera/expression.ts




const SPREAD = /\.\.\./y;
const ARGUMENT_NAME = /[A-Za-z_]\w*(?=\s*=(?!=))/y;
function keywordArguments(scanner) {
    if (!scanner.take(/\(/y))
        return new Map();
    return new Map(scanner.list(')', () => {
        const name = scanner.need(ARGUMENT_NAME, 'an argument written as name=value');
        scanner.take(/=/y);
        return [name, parseExpression(scanner)];
    }));
}
function evaluated(owner, args, scope) {
    return new Arguments(owner, new Map([...args].map(([name, argument]) => [name, argument.value(scope)])));
}
function literal(scanner) {
    const string = scanner.take(/"[^"]*"|'[^']*'|`[^`]*`/y);
    if (string)
        return string.slice(1, -1);
    const digits = scanner.take(/\d{1,38}(\.\d+)?/y);
    if (digits)
        return digits.includes('.') ? Number(digits) : BigInt(digits);
    if (scanner.take(/([nN]one|null)\b/y))
        return null;
    const boolean = scanner.take(/([tT]rue|[fF]alse)\b/y);
    return boolean && boolean.toLowerCase() === 'true';
}
function comprehension(scanner, item) {
    const roundsOf = parseLoopHead(scanner);
    const source = disjunction(scanner);
    const condition = scanner.take(/if\b/y) ? disjunction(scanner) : undefined;
    return (scope) => roundsOf(source.value(scope)).flatMap((round) => scope.within(round, () => (!condition || isTruthy(condition.maybe(scope)) ? [item.value(scope)] : [])));
}
function parseList(scanner, at) {
    const runs = scanner.list(']', () => {
        const isSpread = scanner.take(SPREAD);
        const item = parseExpression(scanner);
        if (isSpread)
            return (scope) => list(item.value(scope));
        return scanner.take(/for\b/y) ? comprehension(scanner, item) : (scope) => [item.value(scope)];
    });
    return expression(scanner, at, (scope) => bounded(runs.flatMap((run) => run(scope))));
}
function parseMap(scanner, at) {
    const runs = scanner.list('}', () => {
        const isSpread = scanner.take(SPREAD);
        const first = parseExpression(scanner);
        if (isSpread)
            return (scope) => map(first.value(scope));
        scanner.need(/:/y, "':'");
        const item = parseExpression(scanner);
        return (scope) => [[toText(first.value(scope)), item.value(scope)]];
    });
    return expression(scanner, at, (scope) => new Map(runs.flatMap((run) => [...run(scope)])));
}
function subscript(scanner) {
    const bound = () => scanner.take(/(?=[:\]])/y) === undefined ? parseExpression(scanner) : undefined;
    const bounds = [bound()];
    while (bounds.length < 3 && scanner.take(/:/y))
        bounds.push(bound());
    const [key] = bounds;
    if (bounds.length === 1 && !key)
        throw scanner.expected('a key or an index');
    scanner.need(/\]/y, "']'");
    if (bounds.length === 1 && key)
        return (owner, scope) => member(owner, key.value(scope));
    return (owner, scope) => {
        if (owner === undefined || owner === null)
            return undefined;
        const values = bounds.map((each) => each?.value(scope) ?? null);
        return slice(owner, values.map((value) => (value === null ? undefined : Math.trunc(Number(number(value))))));
    };
}
function accessors(scanner) {
    const found = [];
    const next = () => scanner.take(/\??(\.\w+|\[)/y);
    for (let token = next(); token; token = next()) {
        const name = token.split('.')[1];
        found.push(name ? (owner) => member(owner, name) : subscript(scanner));
    }
    return found;
}
function atom(scanner, at) {
    const constant = literal(scanner);
    if (constant !== undefined)
        return { ...expression(scanner, at, () => constant), isLiteral: true };
    if (scanner.take(/\(/y)) {
        const inner = parseExpression(scanner);
        scanner.need(/\)/y, "')'");
        return inner;
    }
    if (scanner.take(/\[/y))
        return parseList(scanner, at);
    if (scanner.take(/\{/y))
        return parseMap(scanner, at);
    const name = scanner.name('a value');
    if (scanner.take(/(?=\()/y) === undefined)
        return expression(scanner, at, (scope) => scope.get(name));
    const args = keywordArguments(scanner);
    return expression(scanner, at, (scope) => lookUp('function', name, scope.functions, at)(evaluated(name, args, scope)));
}
function primary(scanner) {
    const at = scanner.here();
    if (scanner.take(/-(?![%}]\})/y)) {
        const operand = scanner.nested(() => primary(scanner));
        return expression(scanner, at, (scope) => -number(operand.value(scope)));
    }
    const owner = atom(scanner, at);
    const steps = accessors(scanner);
    if (!steps.length)
        return owner;
    const partOf = (whole, scope) => steps.reduce((part, step) => step(part, scope), whole);
    return {
        ...expression(scanner, at, (scope) => partOf(owner.maybe(scope), scope)),
        orNone: expression(scanner, at, (scope) => partOf(owner.value(scope), scope) ?? null).value,
    };
}
function power(scanner, first) {
    const at = scanner.here();
    const base = first ?? primary(scanner);
    if (!scanner.take(/\*\*/y))
        return base;
    const exponent = scanner.nested(() => power(scanner));
    return expression(scanner, at, (scope) => operate('**', base.value(scope), exponent.value(scope)));
}
function chain(scanner, signs, operand, first) {
    const at = scanner.here();
    const head = first ?? operand();
    const rest = [];
    for (let sign = scanner.take(signs); sign; sign = scanner.take(signs)) {
        rest.push({ sign: sign.replace(/\s+/, ' '), right: operand() });
    }
    if (!rest[0])
        return head;
    const acceptsNone = /^([=!]=|in|not in)$/.test(rest[0].sign);
    const read = ({ value, orNone = value }, scope) => (acceptsNone ? orNone : value)(scope);
    return expression(scanner, at, (scope) => rest.reduce((left, { sign, right }) => operate(sign, left, read(right, scope)), read(head, scope)));
}
function product(scanner, first) {
    return chain(scanner, /\*|\/\/?|%(?!\})/y, () => power(scanner), first && power(scanner, first));
}
function sum(scanner, first) {
    return chain(scanner, /[+~]|-(?![%}]\})/y, () => product(scanner), first && product(scanner, first));
}
function withDefault(input, args, scope) {
    const value = input.maybe(scope);
    const isMissing = isTruthy(args.get('boolean')?.value(scope)) && !isTruthy(value);
    return (isMissing ? undefined : value) ?? evaluated('default', args, scope).get('value');
}
function parseFilter(scanner) {
    const at = scanner.here();
    const name = scanner.name("a filter's name");
    const filter = name === 'default' ? undefined : lookUp('filter', name, FILTERS, at);
    const args = keywordArguments(scanner);
    return (input) => expression(scanner, at, (scope) => {
        if (!filter)
            return withDefault(input, args, scope);
        const result = filter(input.value(scope), evaluated(name, args, scope));
        return typeof result === 'string' || isList(result) ? bounded(result) : result;
    });
}
function filtered(scanner, input = sum(scanner)) {
    if (!scanner.take(/\|/y))
        return input;
    const result = sum(scanner, parseFilter(scanner)(input));
    return scanner.nested(() => filtered(scanner, result));
}
function testArgument(scanner) {
    if (!scanner.take(/\(/y))
        return undefined;
    return scanner.list(')', () => {
        scanner.take(/(pat|divisor)\s*=(?!=)/y);
        return parseExpression(scanner);
    })[0];
}
function tested(scanner) {
    const at = scanner.here();
    const subject = filtered(scanner);
    if (!scanner.take(/is\b/y))
        return subject;
    const wanted = !scanner.take(/not\b/y);
    const name = scanner.name("a test's name");
    if (/^(un)?defined$/.test(name)) {
        return expression(scanner, at, (scope) => ((subject.maybe(scope) !== undefined) === (name === 'defined')) === wanted);
    }
    const test = lookUp('test', name, TESTS, at);
    const argument = testArgument(scanner);
    return expression(scanner, at, (scope) => test(subject.value(scope), argument?.value(scope) ?? null) === wanted);
}
function negation(scanner) {
    const at = scanner.here();
    if (!scanner.take(/not\b/y))
        return chain(scanner, /[=!]=|[<>]=?|(not\s+)?in\b/y, () => tested(scanner));
    const operand = scanner.nested(() => negation(scanner));
    return expression(scanner, at, (scope) => !isTruthy(operand.maybe(scope)));
}
function logic(scanner, word, operand) {
    const at = scanner.here();
    const first = operand();
    const rest = [];
    while (scanner.take(word === 'or' ? /or\b/y : /and\b/y))
        rest.push(operand());
    const last = rest.at(-1);
    if (!last)
        return first;
    return expression(scanner, at, (scope) => {
        const isDecided = (value) => isTruthy(value) === (word === 'or');
        const decider = rest.reduce((value, next) => (isDecided(value) ? value : next.maybe(scope)), first.maybe(scope));
        if (decider === undefined)
            return false;
        return !last.isLiteral && (decider === null || isNumber(decider)) ? isTruthy(decider) : decider;
    });
}
function disjunction(scanner) {
    return scanner.nested(() => logic(scanner, 'or', () => logic(scanner, 'and', () => negation(scanner))));
}
function parseExpression(scanner) {
    const at = scanner.here();
    const first = disjunction(scanner);
    if (!scanner.take(/if\b/y))
        return first;
    const condition = disjunction(scanner);
    scanner.need(/else\b/y, "'else'");
    const otherwise = scanner.nested(() => parseExpression(scanner));
    return expression(scanner, at, (scope) => (isTruthy(condition.maybe(scope)) ? first : otherwise).maybe(scope));
}

;// CONCATENATED MODULE: ./src/template/tera/render.js
// src/template/tera/render.ts







function print(value) {
    return (scope, output) => {
        output.text = bounded(output.text + toText(value(scope)));
        return undefined;
    };
}
function sequence(nodes) {
    return (scope, output) => nodes.reduce((signal, node) => signal ?? node(scope, output), undefined);
}
class Parser {
    scanner;
    loops = 0;
    constructor(scanner) {
        this.scanner = scanner;
    }
    block(closers) {
        const { scanner } = this;
        const nodes = [];
        for (;;) {
            const start = scanner.at;
            const open = scanner.exec(/\{[{%#]-?|$/g)?.[0] ?? '';
            const raw = scanner.text.slice(start, scanner.at - open.length);
            nodes.push(print(() => (open.endsWith('-') ? raw.trimEnd() : raw)));
            if (!open) {
                if (closers.length)
                    throw scanner.expected(`{% ${closers.at(-1) ?? ''} %}`);
                return { body: sequence(nodes), closer: '' };
            }
            if (open[1] === '#') {
                if (!scanner.exec(/-#\}\s*|#\}/g))
                    throw scanner.expected("'#}' to end the comment");
            }
            else if (open[1] === '{') {
                nodes.push(print(parseExpression(scanner).value));
                scanner.need(/-\}\}\s*|\}\}/y, "'}}'");
            }
            else {
                const at = scanner.here();
                const tag = scanner.name("a tag's name");
                if (closers.includes(tag))
                    return { body: sequence(nodes), closer: tag };
                nodes.push(scanner.nested(() => this.tag(tag, at)));
            }
        }
    }
    close() {
        this.scanner.need(/-%\}\s*|%\}/y, "'%}'");
    }
    closedBody(closer) {
        this.close();
        const { body } = this.block([closer]);
        this.close();
        return body;
    }
    tag(name, at) {
        if (name === 'if')
            return this.condition();
        if (name === 'for')
            return this.loop();
        if (name === 'set' || name === 'set_global')
            return this.assignment(name === 'set' ? 'local' : 'global');
        if (name === 'filter')
            return print(this.captured('endfilter', [parseFilter(this.scanner)]).value);
        if (name === 'raw')
            return this.raw();
        if ((name === 'break' || name === 'continue') && this.loops) {
            this.close();
            return () => name;
        }
        throw new TemplateError(`the tag ${(0,gathered.base_errors_quote)(name)} cannot be used here. Use if, for, set, set_global, filter or raw.`, at);
    }
    condition() {
        const branches = [];
        let closer = 'elif';
        while (closer === 'elif') {
            const test = parseExpression(this.scanner);
            this.close();
            const block = this.block(['elif', 'else', 'endif']);
            branches.push({ test, body: block.body });
            closer = block.closer;
        }
        const otherwise = this.otherwise(closer, 'endif');
        return (scope, output) => (branches.find(({ test }) => isTruthy(test.maybe(scope)))?.body ?? otherwise)(scope, output);
    }
    otherwise(found, closer) {
        if (found === 'else')
            return this.closedBody(closer);
        this.close();
        return sequence([]);
    }
    loop() {
        const { scanner } = this;
        const roundsOf = parseLoopHead(scanner);
        const source = parseExpression(scanner);
        this.close();
        this.loops++;
        const { body, closer } = this.block(['else', 'endfor']);
        this.loops--;
        const otherwise = this.otherwise(closer, 'endfor');
        return (scope, output) => {
            const rounds = roundsOf(source.value(scope));
            if (!rounds.length)
                return otherwise(scope, output);
            for (const [index, round] of rounds.entries()) {
                scope.spend();
                const { length } = rounds;
                const loop = fromData({ index: index + 1, index0: index, first: !index, last: index === length - 1, length });
                if (scope.within(round.set('loop', loop), () => body(scope, output)) === 'break')
                    break;
            }
            return undefined;
        };
    }
    assignment(where) {
        const name = this.scanner.name("a variable's name");
        const isBlock = !this.scanner.take(/=/y);
        const { value } = isBlock ? this.captured('endset', []) : parseExpression(this.scanner);
        if (!isBlock)
            this.close();
        return (scope) => {
            scope.set(name, value(scope), where);
            return undefined;
        };
    }
    captured(closer, filters) {
        while (this.scanner.take(/\|/y))
            filters.push(parseFilter(this.scanner));
        const body = this.closedBody(closer);
        const value = (scope) => {
            const inner = { text: '' };
            body(scope, inner);
            return inner.text;
        };
        return filters.reduce((input, filter) => filter(input), { value, maybe: value });
    }
    raw() {
        this.close();
        const start = this.scanner.at;
        const end = this.scanner.exec(/\{%(-?)\s*endraw/g);
        if (!end)
            throw this.scanner.expected('{% endraw %}');
        const text = this.scanner.text.slice(start, end.index);
        this.close();
        return print(() => (end[1] ? text.trimEnd() : text));
    }
}
function renderTera(what, template, data, functions) {
    (0,gathered.base_limits_refuseLarger)(what, template.length, gathered.base_limits_LIMITS.templateSize);
    return (0,time_limit/* withinTimeLimit */.A)(what, () => {
        try {
            const output = { text: '' };
            const { body } = new Parser(new Scanner(template)).block([]);
            body(new Scope(fromData(data), new Map(Object.entries(functions))), output);
            return output.text;
        }
        catch (error) {
            const overflow = error.name === 'RangeError';
            if (!(error instanceof gathered.base_errors_ZervError) && !overflow)
                throw error;
            const where = error instanceof TemplateError ? ` at ${(0,gathered.base_errors_position)(template, error.at)}` : '';
            const reason = overflow ? 'its values are past the size limit. Simplify it.' : error.message;
            throw new gathered.base_errors_ZervError(`${what} fails${where}: ${reason}`);
        }
    });
}

;// CONCATENATED MODULE: ./src/template/zerv.js
// src/template/zerv.ts












function variablesOf(version, now) {
    const { vars } = version;
    const { major, minor, patch, epoch, post, dev, distance, dirty, preRelease, custom } = vars;
    const [semver, pep440] = [(0,gathered.version_format_toSemver)(version), (0,gathered.version_format_toPep440)(version)];
    const { base, suffix, local } = (0,gathered.version_pep440_pep440Parts)(pep440);
    const code = preRelease && gathered.version_pep440_LABEL_CODES[preRelease.label];
    return {
        ...{ major, minor, patch, epoch, post, dev, distance, dirty, custom },
        pre_release: preRelease && {
            label: preRelease.label,
            number: preRelease.number,
            label_code: code,
            label_pep440: code,
        },
        current_timestamp: now,
        bumped_branch: vars.bumpedBranch,
        bumped_commit_hash: vars.bumpedCommitHash,
        bumped_commit_hash_short: (0,gathered.version_model_shortHash)(vars.bumpedCommitHash),
        bumped_timestamp: vars.bumpedTimestamp,
        last_commit_hash: vars.lastCommitHash,
        last_commit_hash_short: (0,gathered.version_model_shortHash)(vars.lastCommitHash),
        last_timestamp: vars.lastTimestamp,
        semver: (0,gathered.version_semver_formatSemver)(semver),
        pep440: (0,gathered.version_pep440_formatPep440)(pep440),
        semver_obj: {
            base_part: semver.release.join('.'),
            pre_release_part: semver.pre.join('.') || null,
            build_part: semver.build.join('.') || null,
            docker: (0,gathered.version_format_toDocker)(version),
        },
        pep440_obj: { base_part: base, pre_release_part: suffix || null, build_part: local || null },
    };
}
function input(args) {
    const value = args.get('value');
    return isList(value) || isMap(value) ? toJson(value) : toText(value);
}
const PRESETS = ['semver', 'semver_str', 'dotted', 'pep440', 'pep440_local_str', 'lower_dotted', 'uint'];
function sanitizeValue(args) {
    if (!['separator', 'lowercase', 'keep_zeros', 'max_length'].some((name) => args.has(name))) {
        const preset = (0,gathered.base_choices_oneOf)('sanitize preset', args.text('preset', 'semver'), PRESETS);
        if (preset === 'uint')
            return (0,gathered.version_sanitize_sanitizeNumber)(input(args));
        const dotted = (0,gathered.version_sanitize_identifiers)(input(args)).join('.');
        return /^(pep440|lower)/.test(preset) ? dotted.toLowerCase() : dotted;
    }
    if (args.has('preset'))
        throw new gathered.base_errors_ZervError('sanitize takes a preset or its own settings. Give only one of them.');
    return (0,gathered.version_sanitize_sanitize)(input(args), {
        separator: args.has('separator') ? args.text('separator') : undefined,
        lowercase: args.flag('lowercase'),
        keepZeros: args.flag('keep_zeros'),
        maxLength: args.integer('max_length', Infinity),
    });
}
function range(args) {
    const [start, step] = [args.integer('start', 0), args.integer('step_by', 1) || 1];
    const length = Math.ceil((args.integer('end') - start) / step);
    (0,gathered.base_limits_refuseLarger)('the range', length, gathered.base_limits_LIMITS.templateSteps);
    return Array.from({ length }, (_, index) => BigInt(start + index * step));
}
function functionsAt(now) {
    return {
        sanitize: sanitizeValue,
        hash: (args) => (0,gathered.version_hash_hashText)(input(args)).toString(16).slice(0, args.integer('length', 7)),
        hash_int: (args) => {
            const length = Math.min(args.integer('length', 7), gathered.base_limits_LIMITS.versionLength);
            return String((0,gathered.version_hash_hashText)(input(args)))
                .padStart(args.flag('allow_leading_zero') ? length : 0, '0')
                .slice(0, length);
        },
        prefix: (args) => Array.from(input(args)).slice(0, args.integer('length', 10)).join(''),
        prefix_if: (args) => input(args) && args.text('prefix') + input(args),
        format_timestamp: (args) => {
            const format = args.text('format', '%Y-%m-%d');
            const named = format.startsWith('compact_') ? gathered.version_time_TIME_PATTERNS.get(format) : undefined;
            return (0,gathered.version_time_strftime)(named ?? format, BigInt(args.integer('value')));
        },
        range,
        now: (args) => (args.flag('timestamp') ? now : (0,gathered.version_time_strftime)('%+', now)),
        throw: (args) => {
            throw new gathered.base_errors_ZervError(args.text('message'));
        },
    };
}
function renderVersionTemplate(what, template, version, now) {
    return renderTera(what, template, variablesOf(version, now), functionsAt(now));
}


/***/ })

};
;