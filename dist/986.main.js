"use strict";
exports.id = 986;
exports.ids = [986];
exports.modules = {

/***/ 4986:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  rulesFromRon: () => (/* binding */ rulesFromRon),
  schemaFromRon: () => (/* binding */ schemaFromRon),
  versionFromRon: () => (/* binding */ versionFromRon)
});

// EXTERNAL MODULE: ./.cache/compiled/base/choices.js
var choices = __webpack_require__(7586);
// EXTERNAL MODULE: ./.cache/compiled/base/errors.js
var errors = __webpack_require__(5791);
// EXTERNAL MODULE: ./.cache/compiled/base/values.js
var values = __webpack_require__(3434);
// EXTERNAL MODULE: ./.cache/compiled/version/branch-rules.js
var branch_rules = __webpack_require__(3523);
// EXTERNAL MODULE: ./.cache/compiled/version/model.js
var model = __webpack_require__(1856);
// EXTERNAL MODULE: ./.cache/compiled/version/time.js
var time = __webpack_require__(8684);
// EXTERNAL MODULE: ./.cache/compiled/base/limits.js
var limits = __webpack_require__(1476);
;// CONCATENATED MODULE: ./.cache/compiled/version/ron/parse.js


/**
 * A reader for Rusty Object Notation. Structs and maps become objects, lists and tuples arrays, integers bigints,
 * `None` and `()` null, and `Some(x)` x.
 */
/** `Major`, or `var(Major)` with its argument. */
class Variant {
    name;
    argument;
    constructor(name, argument) {
        this.name = name;
        this.argument = argument;
    }
    toJSON() {
        return this.argument === undefined ? this.name : `${this.name}(…)`;
    }
}
const BLANK = /\s+|\/\/[^\n]*|#!\[[^\]]*\]/y;
const NAME = /(?:r#)?[A-Za-z_]\w*/y;
const NUMBER = /[+-]?(?:0x[\da-fA-F_]+|0b[01_]+|0o[0-7_]+|\d[\d_]*(?:\.\d*)?(?:[eE][+-]?\d+)?)(?:[iu](?:8|16|32|64))?/y;
const ESCAPE = /\\(?:u\{([\da-fA-F]{1,6})\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|([nrt0"'\\/bf]))/y;
const ESCAPED = { n: '\n', r: '\r', t: '\t', '0': '\0', b: '\b', f: '\f' };
const LITERALS = new Map(Object.entries({ true: true, false: false, None: null }));
class Reader {
    what;
    text;
    offsets;
    at = 0;
    constructor(what, text, offsets) {
        this.what = what;
        this.text = text;
        this.offsets = offsets;
    }
    document() {
        const value = this.value(0);
        this.skip();
        if (this.at < this.text.length)
            throw this.expected('the end');
        return value;
    }
    problem(text, at = this.at) {
        return new errors/* ZervError */.a$(`${this.what} is not valid RON at ${(0,errors/* position */.G1)(this.text, at)}: ${text}.`);
    }
    expected(wanted) {
        const [found] = this.text.slice(this.at, this.at + 20).split('\n');
        return this.problem(`expected ${wanted}, found ${found ? (0,errors/* quote */.hD)(found) : 'the end'}`);
    }
    match(pattern) {
        pattern.lastIndex = this.at;
        const match = pattern.exec(this.text);
        if (match)
            this.at = pattern.lastIndex;
        return match;
    }
    skip() {
        do {
            while (this.match(BLANK))
                ;
        } while (this.blockComment());
    }
    blockComment() {
        if (!this.text.startsWith('/*', this.at))
            return false;
        const start = this.at;
        let depth = 0;
        do {
            const mark = this.match(/\/\*|\*\//g);
            if (!mark)
                throw this.problem('this comment has no closing */', start);
            depth += mark[0] === '/*' ? 1 : -1;
        } while (depth);
        return true;
    }
    take(character) {
        this.skip();
        if (this.text[this.at] !== character)
            return false;
        this.at++;
        return true;
    }
    until(close, item) {
        while (!this.take(close)) {
            item();
            if (this.take(','))
                continue;
            if (!this.take(close))
                throw this.expected(`',' or '${close}'`);
            return;
        }
    }
    value(depth) {
        if (depth > limits/* LIMITS */.b1.nesting)
            throw (0,limits/* tooDeep */.DI)(this.what);
        this.skip();
        const start = this.at;
        const value = this.bareValue(depth + 1);
        if (typeof value === 'object' && value !== null)
            this.offsets.set(value, start);
        return value;
    }
    bareValue(depth) {
        const start = this.at;
        if (this.take('['))
            return this.list(']', depth);
        if (this.take('{'))
            return this.fields('}', depth, () => String(this.value(depth)));
        if (this.take('('))
            return this.parenthesized(depth);
        if (this.take('"'))
            return this.string(start);
        const raw = this.match(/r(#*)"/y);
        if (raw)
            return this.rawString(`"${raw[1] ?? ''}`, start);
        const number = this.match(NUMBER)?.[0];
        if (number)
            return this.number(number, start);
        const name = this.match(NAME)?.[0];
        if (!name)
            throw this.expected('a value');
        if (LITERALS.has(name))
            return LITERALS.get(name);
        if (!this.take('('))
            return new Variant(name);
        const inner = this.parenthesized(depth);
        // A struct may carry its type's name, which adds nothing.
        if (!Array.isArray(inner) && inner !== null)
            return inner;
        if (inner?.length !== 1)
            throw this.problem(`${name}(…) takes one value`, start);
        return name === 'Some' ? inner[0] : new Variant(name, inner[0]);
    }
    number(text, start) {
        const digits = text.replace(/[iu]\d+$|_/g, '').replace(/^[+-]/, '');
        const negative = text.startsWith('-');
        if (digits.length > 100 || /^0[xbo]$/.test(digits))
            throw this.problem('this is no number', start);
        if (/^\d+[.eE]/.test(digits))
            return negative ? -Number(digits) : Number(digits);
        return negative ? -BigInt(digits) : BigInt(digits);
    }
    parenthesized(depth) {
        if (this.take(')'))
            return null;
        const start = this.at;
        const isStruct = this.match(NAME) && this.take(':');
        this.at = start;
        if (!isStruct)
            return this.list(')', depth);
        return this.fields(')', depth, () => {
            const name = this.match(NAME)?.[0];
            if (!name)
                throw this.expected("a field name or ')'");
            return name.replace('r#', '');
        });
    }
    list(close, depth) {
        const items = [];
        this.until(close, () => items.push(this.value(depth)));
        return items;
    }
    fields(close, depth, readKey) {
        const entries = new Map();
        this.until(close, () => {
            const start = this.at;
            const key = readKey();
            if (entries.has(key))
                throw this.problem(`${(0,errors/* quote */.hD)(key)} is given twice`, start);
            if (!this.take(':'))
                throw this.expected("':'");
            entries.set(key, this.value(depth));
        });
        return Object.fromEntries(entries);
    }
    string(start) {
        let result = '';
        for (;;) {
            result += this.match(/[^"\\]*/y)?.[0] ?? '';
            if (this.at >= this.text.length)
                throw this.problem('this string has no closing quote', start);
            if (this.match(/"/y))
                return result;
            const [, braced, four, two, letter] = this.match(ESCAPE) ?? [];
            const point = parseInt(braced ?? four ?? two ?? '', 16);
            if (letter)
                result += ESCAPED[letter] ?? letter;
            else if (point <= 0x10ffff)
                result += String.fromCodePoint(point);
            else
                throw this.expected(String.raw `an escape such as \n, \" or \\`);
        }
    }
    rawString(close, start) {
        const end = this.text.indexOf(close, this.at);
        if (end < 0)
            throw this.problem('this string has no closing quote', start);
        const result = this.text.slice(this.at, end);
        this.at = end + close.length;
        return result;
    }
}
class LocatedError extends errors/* ZervError */.a$ {
}
function parseRon(what, text) {
    (0,limits/* refuseLarger */.MO)(what, text.length, limits/* LIMITS */.b1.documentSize);
    const offsets = new WeakMap();
    const at = (value, check) => {
        try {
            return check();
        }
        catch (error) {
            const offset = typeof value === 'object' && value !== null ? offsets.get(value) : undefined;
            if (offset === undefined || error instanceof LocatedError || !(error instanceof errors/* ZervError */.a$))
                throw error;
            throw new LocatedError(`${what}, ${(0,errors/* position */.G1)(text, offset)}: ${error.message}`);
        }
    };
    return { value: new Reader(what, text, offsets).document(), at };
}

;// CONCATENATED MODULE: ./.cache/compiled/version/ron/read.js







/** zerv's three RON documents: a schema, a whole version, and branch rules. */
function nameOf(value) {
    return value instanceof Variant && value.argument === undefined ? value.name : value;
}
function readVariable(value) {
    if (value instanceof Variant && value.name === 'custom') {
        return { kind: 'custom', value: (0,values/* asText */.e1)('The key in custom(…)', value.argument) };
    }
    if (value instanceof Variant && value.name === 'ts') {
        const pattern = (0,values/* asText */.e1)('The pattern in ts(…)', value.argument);
        // A strftime format is tried here, so that a bad one fails where it is written.
        if (pattern.startsWith('%'))
            (0,time/* strftime */.d)(pattern, 0n);
        else
            (0,choices/* oneOf */.yL)('time pattern', pattern, [...time/* TIME_PATTERNS */.s.keys()]);
        return { kind: 'ts', value: pattern };
    }
    return { kind: 'var', value: (0,choices/* oneOf */.yL)('variable', nameOf(value), model/* VAR_NAMES */.F_) };
}
function readComponent(value) {
    if (value instanceof Variant && value.argument !== undefined) {
        if (value.name === 'var')
            return readVariable(value.argument);
        if (value.name === 'ts' || value.name === 'custom')
            return readVariable(value);
        if (value.name === 'str')
            return { kind: 'str', value: (0,values/* asText */.e1)('The value in str(…)', value.argument) };
        if (value.name === 'uint')
            return { kind: 'uint', value: (0,values/* asWholeNumber */.ZE)('The value in uint(…)', value.argument) };
    }
    throw new errors/* ZervError */.a$(`${(0,errors/* quote */.hD)(value)} is no schema part. Write var(Major), str("text"), uint(1) or var(ts("YYYY")).`);
}
const HOMES = { core: model/* PRIMARY */.jd, extra_core: model/* SECONDARY */.lS };
function readSection(section, value, at) {
    const seen = [];
    return (0,values/* asList */.DD)(`The schema's ${section}`, value).map((item) => at(item, () => {
        const component = readComponent(item);
        if (component.kind !== 'var')
            return component;
        const name = component.value;
        const [home, order] = Object.entries(HOMES).find(([, names]) => names.includes(name)) ?? [];
        if (!order)
            return component;
        if (home !== section)
            throw new errors/* ZervError */.a$(`var(${name}) cannot be in ${section}. Move it to ${home ?? ''}.`);
        if (seen.includes(name))
            throw new errors/* ZervError */.a$(`var(${name}) is there twice. Give it once.`);
        if (home === 'core' && seen.some((earlier) => order.indexOf(earlier) > order.indexOf(name))) {
            throw new errors/* ZervError */.a$(`var(${name}) is out of order. Write Major, then Minor, then Patch.`);
        }
        seen.push(name);
        return component;
    }));
}
function readSchema(value, at) {
    return at(value, () => {
        const fields = (0,values/* asRecord */.qY)('the schema', value, ['core', 'extra_core', 'build', 'precedence_order']);
        const order = (0,values/* optional */.lq)(values/* asList */.DD, 'precedence_order', fields.precedence_order);
        const steps = order?.map((step) => at(step, () => (0,choices/* oneOf */.yL)('precedence', nameOf(step), model/* PRECEDENCE */.LZ)));
        const schema = {
            core: readSection('core', fields.core, at),
            extraCore: readSection('extra_core', fields.extra_core, at),
            build: readSection('build', fields.build, at),
            precedence: steps ? [...new Set(steps)] : model/* PRECEDENCE */.LZ,
        };
        if (schema.core.length + schema.extraCore.length + schema.build.length)
            return schema;
        throw new errors/* ZervError */.a$('The schema is empty. Put at least var(Major) in core.');
    });
}
function readPreRelease(what, value) {
    const fields = (0,values/* asRecord */.qY)(what, value);
    const label = (0,values/* asText */.e1)('The pre-release label', nameOf(fields.label)).toLowerCase();
    return {
        label: (0,choices/* oneOf */.yL)('pre-release label', label, model/* LABELS */.kg),
        number: (0,values/* optional */.lq)(values/* asWholeNumber */.ZE, 'The pre-release number', fields.number),
    };
}
/** Bare words become text, and integers numbers where they fit, as if the value had come from JSON. */
function plain(value) {
    if (value instanceof Variant)
        return value.toJSON();
    if (typeof value === 'bigint')
        return Number.isSafeInteger(Number(value)) ? Number(value) : value;
    if (Array.isArray(value))
        return value.map(plain);
    return (0,values/* isRecord */.u4)(value) ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item)])) : value;
}
/** Unknown fields are passed over, so that RON from a newer zerv still opens. */
function readVars(value) {
    const fields = (0,values/* asRecord */.qY)('vars', value ?? (value === null ? {} : undefined));
    const number = (key) => (0,values/* optional */.lq)(values/* asWholeNumber */.ZE, key, fields[key]);
    const text = (key) => (0,values/* optional */.lq)(values/* asText */.e1, key, fields[key]);
    return {
        major: number('major'),
        minor: number('minor'),
        patch: number('patch'),
        epoch: number('epoch'),
        preRelease: (0,values/* optional */.lq)(readPreRelease, 'pre_release', fields.pre_release),
        post: number('post'),
        dev: number('dev'),
        distance: number('distance'),
        dirty: (0,values/* optional */.lq)(values/* asBoolean */.tB, 'dirty', fields.dirty),
        bumpedBranch: text('bumped_branch'),
        bumpedCommitHash: text('bumped_commit_hash'),
        bumpedTimestamp: number('bumped_timestamp'),
        lastBranch: text('last_branch'),
        lastCommitHash: text('last_commit_hash'),
        lastTimestamp: number('last_timestamp'),
        lastTagVersion: text('last_tag_version'),
        custom: plain(fields.custom) ?? undefined,
    };
}
function schemaFromRon(text) {
    const { value, at } = parseRon('The schema', text);
    return readSchema(value, at);
}
function versionFromRon(text) {
    if (!/^\s*(Zerv\s*)?(\(|\/[/*]|#!)/.test(text)) {
        throw new errors/* ZervError */.a$(`The piped input ${(0,errors/* quote */.hD)(text.trim())} is not zerv's RON at line 1, column 1. Pipe from --output-format zerv, pass a plain version as --tag-version, or add --source git.`);
    }
    const { value, at } = parseRon('The piped input', text);
    return at(value, () => {
        const fields = (0,values/* asRecord */.qY)('The piped input', value);
        return { schema: readSchema(fields.schema, at), vars: at(fields.vars, () => readVars(fields.vars)) };
    });
}
function rulesFromRon(text) {
    const { value, at } = parseRon('The list of branch rules', text);
    return (0,values/* asList */.DD)('The branch rules', value).map((rule, index) => at(rule, () => (0,branch_rules/* readRule */.dH)(plain(rule), index)));
}


/***/ })

};
;