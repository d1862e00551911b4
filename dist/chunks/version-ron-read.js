"use strict";
exports.id = 4248;
exports.ids = [4248];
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

/***/ 44248:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  rulesFromRon: () => (/* binding */ rulesFromRon),
  schemaFromRon: () => (/* binding */ schemaFromRon),
  versionFromRon: () => (/* binding */ versionFromRon)
});

// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/base/cursor.js
var cursor = __webpack_require__(47001);
;// CONCATENATED MODULE: ./src/version/ron/parse.js
// src/version/ron/parse.ts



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
class Reader extends cursor/* Cursor */.b {
    what;
    offsets;
    constructor(what, text, offsets) {
        super(text);
        this.what = what;
        this.offsets = offsets;
    }
    document() {
        const value = this.value(0);
        if (this.here() < this.text.length)
            throw this.expected('the end');
        return value;
    }
    problem(message, at = this.at) {
        return new gathered.base_errors_ZervError(`${this.what} is not valid RON at ${(0,gathered.base_errors_position)(this.text, at)}: ${message}.`);
    }
    here() {
        while (this.exec(BLANK) ?? this.blockComment())
            ;
        return this.at;
    }
    blockComment() {
        if (!this.text.startsWith('/*', this.at))
            return false;
        const start = this.at;
        let depth = 0;
        do {
            const mark = this.exec(/\/\*|\*\//g);
            if (!mark)
                throw this.problem('this comment has no closing */', start);
            depth += mark[0] === '/*' ? 1 : -1;
        } while (depth);
        return true;
    }
    value(depth) {
        if (depth > gathered.base_limits_LIMITS.nesting)
            throw (0,gathered.base_limits_tooDeep)(this.what);
        const start = this.here();
        const value = this.bareValue(start, depth + 1);
        if (typeof value === 'object' && value !== null)
            this.offsets.set(value, start);
        return value;
    }
    bareValue(start, depth) {
        if (this.take(/\[/y))
            return this.list(']', () => this.value(depth));
        if (this.take(/\{/y))
            return this.fields('}', depth, () => String(this.value(depth)));
        if (this.take(/\(/y))
            return this.parenthesized(depth);
        if (this.take(/"/y))
            return this.string(start);
        const raw = this.exec(/r(#*)"/y);
        if (raw)
            return this.rawString(`"${raw[1] ?? ''}`, start);
        const number = this.exec(NUMBER)?.[0];
        if (number)
            return this.number(number, start);
        const name = this.need(NAME, 'a value');
        if (LITERALS.has(name))
            return LITERALS.get(name);
        if (!this.take(/\(/y))
            return new Variant(name);
        const inner = this.parenthesized(depth);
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
        if (this.take(/\)/y))
            return null;
        const start = this.at;
        const isStruct = this.exec(NAME) && this.take(/:/y);
        this.at = start;
        if (!isStruct)
            return this.list(')', () => this.value(depth));
        return this.fields(')', depth, () => this.need(NAME, "a field name or ')'").replace('r#', ''));
    }
    fields(close, depth, readKey) {
        const entries = new Map();
        this.list(close, () => {
            const start = this.at;
            const key = readKey();
            if (entries.has(key))
                throw this.problem(`${(0,gathered.base_errors_quote)(key)} is given twice`, start);
            this.need(/:/y, "':'");
            entries.set(key, this.value(depth));
        });
        return Object.fromEntries(entries);
    }
    string(start) {
        let result = '';
        for (;;) {
            result += this.exec(/[^"\\]*/y)?.[0] ?? '';
            if (this.at >= this.text.length)
                throw this.problem('this string has no closing quote', start);
            if (this.exec(/"/y))
                return result;
            const [, braced, four, two, letter] = this.exec(ESCAPE) ?? [];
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
class LocatedError extends gathered.base_errors_ZervError {
}
function parseRon(what, text) {
    (0,gathered.base_limits_refuseLarger)(what, text.length, gathered.base_limits_LIMITS.documentSize);
    const offsets = new WeakMap();
    const at = (value, check) => {
        try {
            return check();
        }
        catch (error) {
            const offset = typeof value === 'object' && value !== null ? offsets.get(value) : undefined;
            if (offset === undefined || error instanceof LocatedError || !(error instanceof gathered.base_errors_ZervError))
                throw error;
            throw new LocatedError(`${what}, ${(0,gathered.base_errors_position)(text, offset)}: ${error.message}`);
        }
    };
    return { value: new Reader(what, text, offsets).document(), at };
}

;// CONCATENATED MODULE: ./src/version/ron/read.js
// src/version/ron/read.ts







function nameOf(value) {
    return value instanceof Variant && value.argument === undefined ? value.name : value;
}
function readVariable(value) {
    if (value instanceof Variant && value.name === 'custom') {
        return { kind: 'custom', value: (0,gathered.base_values_asText)('The key in custom(\u2026)', value.argument) };
    }
    if (value instanceof Variant && value.name === 'ts') {
        const pattern = (0,gathered.base_values_asText)('The pattern in ts(\u2026)', value.argument);
        if (pattern.startsWith('%'))
            (0,gathered.version_time_strftime)(pattern, 0n);
        else
            (0,gathered.base_choices_oneOf)('time pattern', pattern, [...gathered.version_time_TIME_PATTERNS.keys()]);
        return { kind: 'ts', value: pattern };
    }
    return { kind: 'var', value: (0,gathered.base_choices_oneOf)('variable', nameOf(value), gathered.version_model_VAR_NAMES) };
}
function readComponent(value) {
    if (value instanceof Variant && value.argument !== undefined) {
        if (value.name === 'var')
            return readVariable(value.argument);
        if (value.name === 'ts' || value.name === 'custom')
            return readVariable(value);
        if (value.name === 'str')
            return { kind: 'str', value: (0,gathered.base_values_asText)('The value in str(\u2026)', value.argument) };
        if (value.name === 'uint')
            return { kind: 'uint', value: (0,gathered.base_values_asWholeNumber)('The value in uint(\u2026)', value.argument) };
    }
    throw new gathered.base_errors_ZervError(`${(0,gathered.base_errors_quote)(value)} is no schema part. Write var(Major), str("text"), uint(1) or var(ts("YYYY")).`);
}
const SECTION_VARIABLES = { core: gathered.version_model_PRIMARY, extra_core: gathered.version_model_SECONDARY };
function readSection(section, value, at) {
    const seen = [];
    return (0,gathered.base_values_asList)(`The schema's ${section}`, value).map((item) => at(item, () => {
        const component = readComponent(item);
        if (component.kind !== 'var')
            return component;
        const name = component.value;
        const [ownSection, order] = Object.entries(SECTION_VARIABLES).find(([, names]) => names.includes(name)) ?? [];
        if (!order)
            return component;
        if (ownSection !== section)
            throw new gathered.base_errors_ZervError(`var(${name}) cannot be in ${section}. Move it to ${ownSection ?? ''}.`);
        if (seen.includes(name))
            throw new gathered.base_errors_ZervError(`var(${name}) is there twice. Give it once.`);
        if (ownSection === 'core' && seen.some((earlier) => order.indexOf(earlier) > order.indexOf(name))) {
            throw new gathered.base_errors_ZervError(`var(${name}) is out of order. Write Major, then Minor, then Patch.`);
        }
        seen.push(name);
        return component;
    }));
}
function readSchema(value, at) {
    return at(value, () => {
        const fields = (0,gathered.base_values_asRecord)('the schema', value, ['core', 'extra_core', 'build', 'precedence_order']);
        const order = (0,gathered.base_values_optional)(gathered.base_values_asList, 'precedence_order', fields.precedence_order);
        const steps = order?.map((step) => at(step, () => (0,gathered.base_choices_oneOf)('precedence', nameOf(step), gathered.version_model_PRECEDENCE)));
        const schema = {
            core: readSection('core', fields.core, at),
            extraCore: readSection('extra_core', fields.extra_core, at),
            build: readSection('build', fields.build, at),
            precedence: steps ? [...new Set(steps)] : gathered.version_model_PRECEDENCE,
        };
        if (schema.core.length + schema.extraCore.length + schema.build.length)
            return schema;
        throw new gathered.base_errors_ZervError('The schema is empty. Put at least var(Major) in core.');
    });
}
function readPreRelease(what, value) {
    const fields = (0,gathered.base_values_asRecord)(what, value);
    const label = (0,gathered.base_values_asText)('The pre-release label', nameOf(fields.label)).toLowerCase();
    return {
        label: (0,gathered.base_choices_oneOf)('pre-release label', label, gathered.version_model_LABELS),
        number: (0,gathered.base_values_optional)(gathered.base_values_asWholeNumber, 'The pre-release number', fields.number),
    };
}
function plain(value) {
    if (value instanceof Variant)
        return value.toJSON();
    if (typeof value === 'bigint')
        return Number.isSafeInteger(Number(value)) ? Number(value) : value;
    if (Array.isArray(value))
        return value.map(plain);
    return (0,gathered.base_values_isRecord)(value) ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item)])) : value;
}
function readVars(value) {
    const fields = (0,gathered.base_values_asRecord)('vars', value ?? (value === null ? {} : undefined));
    const number = (key) => (0,gathered.base_values_optional)(gathered.base_values_asWholeNumber, key, fields[key]);
    const text = (key) => (0,gathered.base_values_optional)(gathered.base_values_asText, key, fields[key]);
    return {
        major: number('major'),
        minor: number('minor'),
        patch: number('patch'),
        epoch: number('epoch'),
        preRelease: (0,gathered.base_values_optional)(readPreRelease, 'pre_release', fields.pre_release),
        post: number('post'),
        dev: number('dev'),
        distance: number('distance'),
        dirty: (0,gathered.base_values_optional)(gathered.base_values_asBoolean, 'dirty', fields.dirty),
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
        throw new gathered.base_errors_ZervError(`The piped input ${(0,gathered.base_errors_quote)(text.trim())} is not zerv's RON at line 1, column 1. Pipe from --output-format zerv, pass a plain version as --tag-version, or add --source git.`);
    }
    const { value, at } = parseRon('The piped input', text);
    return at(value, () => {
        const fields = (0,gathered.base_values_asRecord)('The piped input', value);
        return { schema: readSchema(fields.schema, at), vars: at(fields.vars, () => readVars(fields.vars)) };
    });
}
function rulesFromRon(text) {
    const { value, at } = parseRon('The list of branch rules', text);
    return (0,gathered.base_values_asList)('The branch rules', value).map((rule, index) => at(rule, () => (0,gathered.version_branch_rules_readRule)(plain(rule), index)));
}


/***/ })

};
;