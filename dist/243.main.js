"use strict";
exports.id = 243;
exports.ids = [243,523];
exports.modules = {

/***/ 523:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   withinTimeLimit: () => (/* binding */ withinTimeLimit)
/* harmony export */ });
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(714);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5791);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1476);



/**
 * Stops synchronous work on a user's template or pattern. The vm's timer also interrupts regexes and WebAssembly. It
 * follows the clock, so work that only waited for a busy machine starts again with more time, and must allow that.
 */
function withinTimeLimit(what, work, milliseconds = _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.cpuMilliseconds) {
    const start = process.cpuUsage();
    for (let timeout = milliseconds;; timeout *= 2) {
        try {
            return (0,node_vm__WEBPACK_IMPORTED_MODULE_0__.runInNewContext)('work()', { work }, { timeout, displayErrors: false });
        }
        catch (error) {
            if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT')
                throw error;
        }
        const { user, system } = process.cpuUsage(start);
        if ((user + system) / 1000 > milliseconds / 2) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ZervError */ .a$(`${what} takes longer than the limit of ${milliseconds} ms. Simplify it.`);
        }
    }
}


/***/ }),

/***/ 2243:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderVersionTemplate: () => (/* binding */ renderVersionTemplate)
});

// EXTERNAL MODULE: ./.cache/compiled/base/choices.js
var choices = __webpack_require__(7586);
// EXTERNAL MODULE: ./.cache/compiled/base/errors.js
var errors = __webpack_require__(5791);
// EXTERNAL MODULE: ./.cache/compiled/base/limits.js
var limits = __webpack_require__(1476);
// EXTERNAL MODULE: ./.cache/compiled/version/format.js
var format = __webpack_require__(4814);
// EXTERNAL MODULE: ./.cache/compiled/version/hash.js
var hash = __webpack_require__(9173);
// EXTERNAL MODULE: ./.cache/compiled/version/model.js
var model = __webpack_require__(1856);
// EXTERNAL MODULE: ./.cache/compiled/version/pep440.js
var version_pep440 = __webpack_require__(7870);
// EXTERNAL MODULE: ./.cache/compiled/version/sanitize.js
var sanitize = __webpack_require__(6338);
// EXTERNAL MODULE: ./.cache/compiled/version/semver.js
var version_semver = __webpack_require__(4001);
// EXTERNAL MODULE: ./.cache/compiled/version/time.js
var time = __webpack_require__(8684);
// EXTERNAL MODULE: ./.cache/compiled/base/time-limit.js
var time_limit = __webpack_require__(523);
// EXTERNAL MODULE: ./.cache/compiled/version/order.js
var order = __webpack_require__(1585);
;// CONCATENATED MODULE: ./.cache/compiled/template/tera/values.js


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
    (0,limits/* refuseLarger */.MO)('its output', value.length, limits/* LIMITS */.b1.templateOutput);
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
    if (isList(owner))
        return /^\d+$/.test(toText(key)) ? owner[Number(key)] : undefined;
    return isMap(owner) ? owner.get(toText(key)) : undefined;
}
function wrongKind(kind, value) {
    return new errors/* ZervError */.a$(`expected ${kind}, but the value is ${(0,errors/* quote */.hD)(toJson(value))}.`);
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
/** The keyword arguments of a filter or function. */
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
            throw new errors/* ZervError */.a$(`${this.owner} needs the argument ${name}=….`);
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

;// CONCATENATED MODULE: ./.cache/compiled/template/tera/filters.js






function characters(value) {
    return Array.from(values_text(value));
}
function capitalize(word) {
    const [first = '', ...rest] = characters(word);
    return first.toUpperCase() + rest.join('').toLowerCase();
}
/** The size is checked first, since a replacement can multiply it. */
function joined(parts, separator) {
    (0,limits/* refuseLarger */.MO)('its output', parts.length * separator.length, limits/* LIMITS */.b1.templateOutput);
    return parts.join(separator);
}
function trimMatches(value, pattern, side) {
    let result = values_text(value);
    while (pattern && (side === 'start' ? result.startsWith(pattern) : result.endsWith(pattern))) {
        result = side === 'start' ? result.slice(pattern.length) : result.slice(0, -pattern.length);
    }
    return result;
}
/** Tera reads `\n` and `\t` in a separator, although its strings have no escapes. */
function separator(raw) {
    return raw.replaceAll('\\n', '\n').replaceAll('\\t', '\t');
}
function toInteger(value, args) {
    const radix = { 2: '0b', 8: '0o', 16: '0x' }[args.integer('base', 10)];
    const digits = toText(value).trim();
    try {
        if (digits)
            return BigInt(radix ? radix + digits.replace(radix, '') : digits.replace(/\.\d*$/, ''));
    }
    catch {
        // Tera gives the default for text that is no number.
    }
    return BigInt(args.integer('default', 0));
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
        throw new errors/* ZervError */.a$('date formats in UTC only. Leave timezone out.');
    const written = toText(value);
    const seconds = isNumber(value) ? Number(value) : Date.parse(written.replace(/T[\d:.]+$/, '$&Z')) / 1000;
    if (!Number.isFinite(seconds))
        throw new errors/* ZervError */.a$(`${(0,errors/* quote */.hD)(written)} is no date. Give a Unix time or an ISO date.`);
    return (0,time/* strftime */.d)(args.text('format', '%Y-%m-%d'), BigInt(Math.floor(seconds)));
}
function attribute(item, args) {
    const path = args.text('attribute', '');
    return (path ? path.split('.').reduce(member, item) : item) ?? null;
}
function compare(a, b) {
    return isNumber(a) && isNumber(b) ? (0,order/* compareValues */.ck)(a, b) : (0,order/* compareValues */.ck)(toText(a), toText(b));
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
    trim: (value) => values_text(value).trim(),
    trim_start: (value) => values_text(value).trimStart(),
    trim_end: (value) => values_text(value).trimEnd(),
    trim_start_matches: (value, args) => trimMatches(value, args.text('pat'), 'start'),
    trim_end_matches: (value, args) => trimMatches(value, args.text('pat'), 'end'),
    replace: (value, args) => joined(values_text(value).split(args.text('from')), args.text('to')),
    split: (value, args) => values_text(value).split(separator(args.text('pat'))),
    slugify: (value) => (0,sanitize/* sanitize */.aj)(values_text(value), { separator: '-', lowercase: true, keepZeros: true }),
    truncate: (value, args) => {
        const [all, length] = [characters(value), args.integer('length', 255)];
        return all.length > length ? all.slice(0, length).join('') + args.text('end', '…') : value;
    },
    wordcount: (value) => BigInt(values_text(value).match(/\S+/g)?.length ?? 0),
    addslashes: (value) => values_text(value).replace(/[\\'"]/g, '\\$&'),
    urlencode: percentEncode,
    safe: (value) => value,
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
    get: (value, args) => member(value, args.get('key')) ?? args.get('default'),
}));
function matching(value, pattern) {
    const [, flags, source = ''] = /^(?:\(\?([ims]+)\))?(.*)$/s.exec(pattern) ?? [];
    try {
        return new RegExp(source.replaceAll('(?P<', '(?<'), flags).test(values_text(value));
    }
    catch (error) {
        if (error instanceof errors/* ZervError */.a$)
            throw error;
        throw new errors/* ZervError */.a$(`${(0,errors/* quote */.hD)(pattern)} is no regular expression. Correct it.`);
    }
}
/** All but `defined` and `undefined`, which the expression syntax answers. */
const TESTS = new Map(Object.entries({
    string: (value) => typeof value === 'string',
    number: isNumber,
    iterable: (value) => isList(value) || isMap(value),
    object: isMap,
    odd: (value) => Number(number(value)) % 2 !== 0,
    even: (value) => Number(number(value)) % 2 === 0,
    divisibleby: (value, by) => Number(number(value)) % Number(number(by)) === 0,
    starting_with: (value, start) => values_text(value).startsWith(values_text(start)),
    ending_with: (value, end) => values_text(value).endsWith(values_text(end)),
    containing: contains,
    matching: (value, pattern) => matching(value, values_text(pattern)),
}));

;// CONCATENATED MODULE: ./.cache/compiled/template/tera/operators.js


/** Far above any version number, and low enough that squaring in a loop ends at once. */
const LARGEST = 2n ** 128n;
function arithmetic(whole, float) {
    return (left, right) => {
        const [a, b] = [number(left), number(right)];
        const result = typeof a === 'bigint' && typeof b === 'bigint' ? whole(a, b) : float(Number(a), Number(b));
        if (Math.abs(Number(result)) < LARGEST)
            return result;
        throw new errors/* ZervError */.a$('the result is too large, or a division by zero.');
    };
}
/** Tera's operators between two values, apart from `and` and `or`. */
const OPERATORS = {
    '+': arithmetic((a, b) => a + b, (a, b) => a + b),
    '-': arithmetic((a, b) => a - b, (a, b) => a - b),
    '*': arithmetic((a, b) => a * b, (a, b) => a * b),
    '/': arithmetic((a, b) => (b && a % b === 0n ? a / b : Number(a) / Number(b)), (a, b) => a / b),
    '%': arithmetic((a, b) => (b ? a % b : NaN), (a, b) => a % b),
    '~': (a, b) => bounded(toText(a) + toText(b)),
    '==': equal,
    '!=': (a, b) => !equal(a, b),
    '<': (a, b) => number(a) < number(b),
    '<=': (a, b) => number(a) <= number(b),
    '>': (a, b) => number(a) > number(b),
    '>=': (a, b) => number(a) >= number(b),
    in: (a, b) => contains(b, a),
    'not in': (a, b) => !contains(b, a),
};

;// CONCATENATED MODULE: ./.cache/compiled/template/tera/scanner.js


/** A fault at an offset in the template. */
class TemplateFault extends errors/* ZervError */.a$ {
    at;
    constructor(message, at) {
        super(message);
        this.at = at;
    }
}
const NAME = /[A-Za-z_]\w*/y;
/** A cursor over a template's text. Inside tags, its methods pass over leading blanks. */
class Scanner {
    text;
    at = 0;
    depth = 0;
    constructor(text) {
        this.text = text;
    }
    /** Takes a match of a sticky pattern exactly here, or of a global one anywhere from here. */
    exec(pattern) {
        pattern.lastIndex = this.at;
        const match = pattern.exec(this.text);
        if (match)
            this.at = pattern.lastIndex;
        return match;
    }
    /** The offset of the next token. */
    here() {
        this.exec(/\s*/y);
        return this.at;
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
    name(wanted) {
        return this.need(NAME, wanted);
    }
    expected(wanted) {
        const found = this.text.slice(this.at, this.at + 20);
        return new TemplateFault(`expected ${wanted}, found ${found ? (0,errors/* quote */.hD)(found) : 'the end'}.`, this.at);
    }
    /** Items separated by commas, up to the closing bracket. */
    list(close, item) {
        const end = close === ')' ? /\)/y : /\]/y;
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
    nested(read) {
        if (++this.depth > limits/* LIMITS */.b1.nesting) {
            throw new TemplateFault(`it is nested deeper than the limit of ${limits/* LIMITS */.b1.nesting} levels. Flatten it.`, this.at);
        }
        const result = read();
        this.depth--;
        return result;
    }
}

;// CONCATENATED MODULE: ./.cache/compiled/template/tera/expression.js






function expression(scanner, at, evaluate) {
    const end = scanner.at;
    const maybe = (scope) => {
        try {
            scope.spend();
            return evaluate(scope);
        }
        catch (error) {
            throw error instanceof errors/* ZervError */.a$ && !(error instanceof TemplateFault)
                ? new TemplateFault(error.message, at)
                : error;
        }
    };
    const value = (scope) => {
        const result = maybe(scope);
        if (result !== undefined)
            return result;
        const name = scanner.text.slice(at, end).trim();
        const guess = (0,choices/* nearest */.pA)(name, scope.names);
        const fix = guess ? `Did you mean '${guess}'?` : 'Check the name, or add | default(value=…).';
        throw new TemplateFault(`${(0,errors/* quote */.hD)(name)} is undefined. ${fix}`, at);
    };
    return { maybe, value };
}
function lookUp(kind, name, table, at) {
    const found = table.get(name);
    if (found)
        return found;
    throw new TemplateFault(`unknown ${kind} ${(0,errors/* quote */.hD)(name)}. ${(0,choices/* suggest */.ZA)(name, [...table.keys()])}`, at);
}
/** `(name=value, …)`, if it is there. */
function keywordArguments(scanner) {
    if (!scanner.take(/\(/y))
        return new Map();
    return new Map(scanner.list(')', () => {
        const name = scanner.need(/[A-Za-z_]\w*(?=\s*=)/y, 'an argument written as name=value');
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
    const boolean = scanner.take(/([tT]rue|[fF]alse)\b/y);
    return boolean && boolean.toLowerCase() === 'true';
}
function primary(scanner) {
    const at = scanner.here();
    const constant = literal(scanner);
    if (constant !== undefined)
        return expression(scanner, at, () => constant);
    if (scanner.take(/-(?![%}]\})/y)) {
        const operand = scanner.nested(() => primary(scanner));
        return expression(scanner, at, (scope) => -number(operand.value(scope)));
    }
    if (scanner.take(/\(/y)) {
        const inner = parseExpression(scanner);
        scanner.need(/\)/y, "')'");
        return inner;
    }
    if (scanner.take(/\[/y)) {
        const items = scanner.list(']', () => parseExpression(scanner));
        return expression(scanner, at, (scope) => items.map((item) => item.value(scope)));
    }
    const name = scanner.name('a value');
    if (scanner.take(/(?=\()/y) !== undefined) {
        const args = keywordArguments(scanner);
        return expression(scanner, at, (scope) => lookUp('function', name, scope.functions, at)(evaluated(name, args, scope)));
    }
    const keys = [];
    for (let step = scanner.take(/\.\w+|\[/y); step; step = scanner.take(/\.\w+|\[/y)) {
        const key = step.slice(1);
        keys.push(key ? () => key : parseExpression(scanner).value);
        if (!key)
            scanner.need(/\]/y, "']'");
    }
    return expression(scanner, at, (scope) => keys.reduce((owner, key) => member(owner, key(scope)), scope.get(name)));
}
/** A run of operators of one rank. It is folded in a loop, so a long run needs no deep stack. */
function chain(scanner, pattern, operand, first) {
    const at = scanner.here();
    const head = first ?? operand(scanner);
    const rest = [];
    for (let sign = scanner.take(pattern); sign; sign = scanner.take(pattern)) {
        rest.push([sign.replace(/\s+/, ' '), operand(scanner)]);
    }
    if (!rest.length)
        return head;
    return expression(scanner, at, (scope) => rest.reduce((left, [sign, right]) => OPERATORS[sign]?.(left, right.value(scope)) ?? null, head.value(scope)));
}
const TIMES = /[*/]|%(?!\})/y;
const PLUS = /[+~]|-(?![%}]\})/y;
function sum(scanner, first) {
    const product = () => chain(scanner, TIMES, primary);
    return chain(scanner, PLUS, product, first && chain(scanner, TIMES, primary, first));
}
/** One filter after its `|`, as a function of the expression that it filters. */
function parseFilter(scanner) {
    const at = scanner.here();
    const name = scanner.name("a filter's name");
    const filter = name === 'default' ? undefined : lookUp('filter', name, FILTERS, at);
    const args = keywordArguments(scanner);
    return (input) => expression(scanner, at, (scope) => {
        if (!filter)
            return input.maybe(scope) ?? evaluated(name, args, scope).get('value');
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
    const [argument] = scanner.take(/\(/y) ? scanner.list(')', () => parseExpression(scanner)) : [];
    return expression(scanner, at, (scope) => test(subject.value(scope), argument?.value(scope) ?? null) === wanted);
}
function negation(scanner) {
    const at = scanner.here();
    if (!scanner.take(/not\b/y))
        return chain(scanner, /[=!]=|[<>]=?|(not\s+)?in\b/y, tested);
    const operand = scanner.nested(() => negation(scanner));
    return expression(scanner, at, (scope) => !isTruthy(operand.maybe(scope)));
}
function logic(scanner, word, method, operand) {
    const at = scanner.here();
    const first = operand();
    const all = [first];
    while (scanner.take(word))
        all.push(operand());
    return all.length === 1
        ? first
        : expression(scanner, at, (scope) => all[method]((one) => isTruthy(one.maybe(scope))));
}
function parseExpression(scanner) {
    return scanner.nested(() => logic(scanner, /or\b/y, 'some', () => logic(scanner, /and\b/y, 'every', () => negation(scanner))));
}

;// CONCATENATED MODULE: ./.cache/compiled/template/tera/scope.js


/** What one render can see and call, and how much work it has left. */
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
        if (this.steps > limits/* LIMITS */.b1.templateSteps) {
            throw new errors/* ZervError */.a$(`it takes more than the limit of ${limits/* LIMITS */.b1.templateSteps} steps. Simplify it.`);
        }
    }
}

;// CONCATENATED MODULE: ./.cache/compiled/template/tera/render.js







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
    /** Reads up to one of the closing tags, whose name it returns, or up to the end if there are none. */
    body(closers) {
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
                return [sequence(nodes), ''];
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
                    return [sequence(nodes), tag];
                nodes.push(scanner.nested(() => this.tag(tag, at)));
            }
        }
    }
    close() {
        this.scanner.need(/-%\}\s*|%\}/y, "'%}'");
    }
    closedBody(closer) {
        this.close();
        const [body] = this.body([closer]);
        this.close();
        return body;
    }
    tag(name, at) {
        if (name === 'if')
            return this.condition();
        if (name === 'for')
            return this.loop(at);
        if (name === 'set' || name === 'set_global')
            return this.assignment(name === 'set' ? 'local' : 'global');
        if (name === 'filter')
            return this.filterSection();
        if (name === 'raw')
            return this.raw();
        if ((name === 'break' || name === 'continue') && this.loops) {
            this.close();
            return () => name;
        }
        throw new TemplateFault(`the tag ${(0,errors/* quote */.hD)(name)} cannot be used here. Use if, for, set, set_global, filter or raw.`, at);
    }
    condition() {
        const branches = [];
        let closer = 'elif';
        while (closer === 'elif') {
            const test = parseExpression(this.scanner);
            this.close();
            const [body, found] = this.body(['elif', 'else', 'endif']);
            branches.push([test, body]);
            closer = found;
        }
        const otherwise = this.otherwise(closer, 'endif');
        return (scope, output) => (branches.find(([test]) => isTruthy(test.maybe(scope)))?.[1] ?? otherwise)(scope, output);
    }
    otherwise(found, closer) {
        if (found === 'else')
            return this.closedBody(closer);
        this.close();
        return sequence([]);
    }
    loop(at) {
        const { scanner } = this;
        const first = scanner.name("the loop variable's name");
        const second = scanner.take(/,/y) && scanner.name("the value variable's name");
        scanner.need(/in\b/y, "'in'");
        const source = parseExpression(scanner);
        this.close();
        this.loops++;
        const [body, closer] = this.body(['else', 'endfor']);
        this.loops--;
        const otherwise = this.otherwise(closer, 'endfor');
        const bindings = (value) => {
            if (second && isMap(value))
                return [...value].map(([key, item]) => [
                    [first, key],
                    [second, item],
                ]);
            const items = typeof value === 'string' ? Array.from(value) : value;
            if (!second && isList(items))
                return items.map((item) => [[first, item]]);
            throw new TemplateFault('write `for item in list`, or `for key, value in map`.', at);
        };
        return (scope, output) => {
            const rounds = bindings(source.value(scope));
            if (!rounds.length)
                return otherwise(scope, output);
            for (const [index, round] of rounds.entries()) {
                scope.spend();
                const loop = fromData({ index: index + 1, index0: index, first: !index, last: index === rounds.length - 1 });
                if (scope.within(new Map([...round, ['loop', loop]]), () => body(scope, output)) === 'break')
                    break;
            }
            return undefined;
        };
    }
    assignment(where) {
        const name = this.scanner.name("a variable's name");
        this.scanner.need(/=/y, "'='");
        const { value } = parseExpression(this.scanner);
        this.close();
        return (scope) => {
            scope.set(name, value(scope), where);
            return undefined;
        };
    }
    filterSection() {
        const filter = parseFilter(this.scanner);
        const body = this.closedBody('endfilter');
        const value = (scope) => {
            const inner = { text: '' };
            body(scope, inner);
            return inner.text;
        };
        return print(filter({ value, maybe: value }).value);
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
    (0,limits/* refuseLarger */.MO)(what, template.length, limits/* LIMITS */.b1.templateSize);
    return (0,time_limit.withinTimeLimit)(what, () => {
        try {
            const output = { text: '' };
            const [root] = new Parser(new Scanner(template)).body([]);
            root(new Scope(fromData(data), new Map(Object.entries(functions))), output);
            return output.text;
        }
        catch (error) {
            // Lists inside lists can outgrow the engine's stack or string size before a limit of ours sees them.
            const overflow = error.name === 'RangeError';
            if (!(error instanceof errors/* ZervError */.a$) && !overflow)
                throw error;
            const where = error instanceof TemplateFault ? ` at ${(0,errors/* position */.G1)(template, error.at)}` : '';
            const reason = overflow ? 'its values are past the size limit. Simplify it.' : error.message;
            throw new errors/* ZervError */.a$(`${what} fails${where}: ${reason}`);
        }
    });
}

;// CONCATENATED MODULE: ./.cache/compiled/template/zerv.js












/** The variables and functions that zerv gives a template. */
function variablesOf(version, now) {
    const { vars } = version;
    const { major, minor, patch, epoch, post, dev, distance, dirty, preRelease, custom } = vars;
    const [semver, pep440] = [(0,format/* toSemver */.Ud)(version), (0,format/* toPep440 */.tj)(version)];
    const [base, suffix, local] = (0,version_pep440/* pep440Parts */.mK)(pep440);
    const code = preRelease && version_pep440/* LABEL_CODES */.An[preRelease.label];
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
        bumped_commit_hash_short: (0,model/* shortHash */.BC)(vars.bumpedCommitHash),
        bumped_timestamp: vars.bumpedTimestamp,
        last_commit_hash: vars.lastCommitHash,
        last_commit_hash_short: (0,model/* shortHash */.BC)(vars.lastCommitHash),
        last_timestamp: vars.lastTimestamp,
        semver: (0,version_semver/* formatSemver */.a1)(semver),
        pep440: (0,version_pep440/* formatPep440 */.J4)(pep440),
        semver_obj: {
            base_part: semver.release.join('.'),
            pre_release_part: semver.pre.join('.') || null,
            build_part: semver.build.join('.') || null,
            docker: (0,format/* toDocker */.k5)(version),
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
        const preset = (0,choices/* oneOf */.yL)('sanitize preset', args.text('preset', 'semver'), PRESETS);
        if (preset === 'uint')
            return (0,sanitize/* sanitizeNumber */.vC)(input(args));
        const dotted = (0,sanitize/* identifiers */.H2)(input(args)).join('.');
        return /^(pep440|lower)/.test(preset) ? dotted.toLowerCase() : dotted;
    }
    if (args.has('preset'))
        throw new errors/* ZervError */.a$('sanitize takes a preset or its own settings. Give only one of them.');
    return (0,sanitize/* sanitize */.aj)(input(args), {
        separator: args.has('separator') ? args.text('separator') : undefined,
        lowercase: args.flag('lowercase'),
        keepZeros: args.flag('keep_zeros'),
        maxLength: args.integer('max_length', Infinity),
    });
}
function range(args) {
    const [start, step] = [args.integer('start', 0), Math.max(1, args.integer('step_by', 1))];
    const length = Math.ceil((args.integer('end') - start) / step);
    (0,limits/* refuseLarger */.MO)('the range', length, limits/* LIMITS */.b1.templateSteps);
    return Array.from({ length }, (_, index) => BigInt(start + index * step));
}
function functionsAt(now) {
    return {
        sanitize: sanitizeValue,
        hash: (args) => (0,hash/* hashText */.q)(input(args)).toString(16).slice(0, args.integer('length', 7)),
        hash_int: (args) => {
            const length = Math.min(args.integer('length', 7), limits/* LIMITS */.b1.versionLength);
            return String((0,hash/* hashText */.q)(input(args)))
                .padStart(args.flag('allow_leading_zero') ? length : 0, '0')
                .slice(0, length);
        },
        prefix: (args) => Array.from(input(args)).slice(0, args.integer('length', 10)).join(''),
        prefix_if: (args) => input(args) && args.text('prefix') + input(args),
        format_timestamp: (args) => {
            const format = args.text('format', '%Y-%m-%d');
            const named = format.startsWith('compact_') ? time/* TIME_PATTERNS */.s.get(format) : undefined;
            return (0,time/* strftime */.d)(named ?? format, BigInt(args.integer('value')));
        },
        range,
        now: (args) => (args.flag('timestamp') ? now : (0,time/* strftime */.d)('%+', now)),
        throw: (args) => {
            throw new errors/* ZervError */.a$(args.text('message'));
        },
    };
}
function renderVersionTemplate(what, template, version, now) {
    return renderTera(what, template, variablesOf(version, now), functionsAt(now));
}


/***/ })

};
;