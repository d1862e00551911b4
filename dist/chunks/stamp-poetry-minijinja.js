exports.id = 5040;
exports.ids = [5040,3731];
exports.modules = {

/***/ 84364:
/***/ (function (module, __unused_webpack_exports, __webpack_require__) {


let imports = {};
imports['__wbindgen_placeholder__'] = module.exports;
let wasm;
const { TextEncoder, TextDecoder } = __webpack_require__(39023);

const heap = new Array(128).fill(undefined);

heap.push(undefined, null, true, false);

function getObject(idx) { return heap[idx]; }

let WASM_VECTOR_LEN = 0;

let cachedUint8ArrayMemory0 = null;

function getUint8ArrayMemory0() {
    if (cachedUint8ArrayMemory0 === null || cachedUint8ArrayMemory0.byteLength === 0) {
        cachedUint8ArrayMemory0 = new Uint8Array(wasm.memory.buffer);
    }
    return cachedUint8ArrayMemory0;
}

let cachedTextEncoder = new TextEncoder('utf-8');

const encodeString = (typeof cachedTextEncoder.encodeInto === 'function'
    ? function (arg, view) {
    return cachedTextEncoder.encodeInto(arg, view);
}
    : function (arg, view) {
    const buf = cachedTextEncoder.encode(arg);
    view.set(buf);
    return {
        read: arg.length,
        written: buf.length
    };
});

function passStringToWasm0(arg, malloc, realloc) {

    if (realloc === undefined) {
        const buf = cachedTextEncoder.encode(arg);
        const ptr = malloc(buf.length, 1) >>> 0;
        getUint8ArrayMemory0().subarray(ptr, ptr + buf.length).set(buf);
        WASM_VECTOR_LEN = buf.length;
        return ptr;
    }

    let len = arg.length;
    let ptr = malloc(len, 1) >>> 0;

    const mem = getUint8ArrayMemory0();

    let offset = 0;

    for (; offset < len; offset++) {
        const code = arg.charCodeAt(offset);
        if (code > 0x7F) break;
        mem[ptr + offset] = code;
    }

    if (offset !== len) {
        if (offset !== 0) {
            arg = arg.slice(offset);
        }
        ptr = realloc(ptr, len, len = offset + arg.length * 3, 1) >>> 0;
        const view = getUint8ArrayMemory0().subarray(ptr + offset, ptr + len);
        const ret = encodeString(arg, view);

        offset += ret.written;
        ptr = realloc(ptr, len, offset, 1) >>> 0;
    }

    WASM_VECTOR_LEN = offset;
    return ptr;
}

let cachedDataViewMemory0 = null;

function getDataViewMemory0() {
    if (cachedDataViewMemory0 === null || cachedDataViewMemory0.buffer.detached === true || (cachedDataViewMemory0.buffer.detached === undefined && cachedDataViewMemory0.buffer !== wasm.memory.buffer)) {
        cachedDataViewMemory0 = new DataView(wasm.memory.buffer);
    }
    return cachedDataViewMemory0;
}

let heap_next = heap.length;

function addHeapObject(obj) {
    if (heap_next === heap.length) heap.push(heap.length + 1);
    const idx = heap_next;
    heap_next = heap[idx];

    heap[idx] = obj;
    return idx;
}

function handleError(f, args) {
    try {
        return f.apply(this, args);
    } catch (e) {
        wasm.__wbindgen_export_2(addHeapObject(e));
    }
}

let cachedTextDecoder = new TextDecoder('utf-8', { ignoreBOM: true, fatal: true });

cachedTextDecoder.decode();

function getStringFromWasm0(ptr, len) {
    ptr = ptr >>> 0;
    return cachedTextDecoder.decode(getUint8ArrayMemory0().subarray(ptr, ptr + len));
}

function dropObject(idx) {
    if (idx < 132) return;
    heap[idx] = heap_next;
    heap_next = idx;
}

function takeObject(idx) {
    const ret = getObject(idx);
    dropObject(idx);
    return ret;
}

function isLikeNone(x) {
    return x === undefined || x === null;
}

function debugString(val) {
    // primitive types
    const type = typeof val;
    if (type == 'number' || type == 'boolean' || val == null) {
        return  `${val}`;
    }
    if (type == 'string') {
        return `"${val}"`;
    }
    if (type == 'symbol') {
        const description = val.description;
        if (description == null) {
            return 'Symbol';
        } else {
            return `Symbol(${description})`;
        }
    }
    if (type == 'function') {
        const name = val.name;
        if (typeof name == 'string' && name.length > 0) {
            return `Function(${name})`;
        } else {
            return 'Function';
        }
    }
    // objects
    if (Array.isArray(val)) {
        const length = val.length;
        let debug = '[';
        if (length > 0) {
            debug += debugString(val[0]);
        }
        for(let i = 1; i < length; i++) {
            debug += ', ' + debugString(val[i]);
        }
        debug += ']';
        return debug;
    }
    // Test for built-in
    const builtInMatches = /\[object ([^\]]+)\]/.exec(toString.call(val));
    let className;
    if (builtInMatches && builtInMatches.length > 1) {
        className = builtInMatches[1];
    } else {
        // Failed to match the standard '[object ClassName]'
        return toString.call(val);
    }
    if (className == 'Object') {
        // we're a user defined class or Object
        // JSON.stringify avoids problems with cycles, and is generally much
        // easier than looping through ownProperties of `val`.
        try {
            return 'Object(' + JSON.stringify(val) + ')';
        } catch (_) {
            return 'Object';
        }
    }
    // errors
    if (val instanceof Error) {
        return `${val.name}: ${val.message}\n${val.stack}`;
    }
    // TODO we could test for more things here, like `Set`s and `Map`s.
    return className;
}

const __wbindgen_enum_UndefinedBehavior = ["strict", "chainable", "lenient", "semi_strct"];

const EnvironmentFinalization = (typeof FinalizationRegistry === 'undefined')
    ? { register: () => {}, unregister: () => {} }
    : new FinalizationRegistry(ptr => wasm.__wbg_environment_free(ptr >>> 0, 1));
/**
 * Represents a MiniJinja environment.
 */
class Environment {

    __destroy_into_raw() {
        const ptr = this.__wbg_ptr;
        this.__wbg_ptr = 0;
        EnvironmentFinalization.unregister(this);
        return ptr;
    }

    free() {
        const ptr = this.__destroy_into_raw();
        wasm.__wbg_environment_free(ptr, 0);
    }
    constructor() {
        const ret = wasm.environment_new();
        this.__wbg_ptr = ret >>> 0;
        EnvironmentFinalization.register(this, this.__wbg_ptr, this);
        return this;
    }
    /**
     * Registers a new template by name and source.
     * @param {string} name
     * @param {string} source
     */
    addTemplate(name, source) {
        try {
            const retptr = wasm.__wbindgen_add_to_stack_pointer(-16);
            const ptr0 = passStringToWasm0(name, wasm.__wbindgen_export_0, wasm.__wbindgen_export_1);
            const len0 = WASM_VECTOR_LEN;
            const ptr1 = passStringToWasm0(source, wasm.__wbindgen_export_0, wasm.__wbindgen_export_1);
            const len1 = WASM_VECTOR_LEN;
            wasm.environment_addTemplate(retptr, this.__wbg_ptr, ptr0, len0, ptr1, len1);
            var r0 = getDataViewMemory0().getInt32(retptr + 4 * 0, true);
            var r1 = getDataViewMemory0().getInt32(retptr + 4 * 1, true);
            if (r1) {
                throw takeObject(r0);
            }
        } finally {
            wasm.__wbindgen_add_to_stack_pointer(16);
        }
    }
    /**
     * Removes a template by name.
     * @param {string} name
     */
    removeTemplate(name) {
        const ptr0 = passStringToWasm0(name, wasm.__wbindgen_export_0, wasm.__wbindgen_export_1);
        const len0 = WASM_VECTOR_LEN;
        wasm.environment_removeTemplate(this.__wbg_ptr, ptr0, len0);
    }
    /**
     * Clears all templates from the environment.
     */
    clearTemplates() {
        wasm.environment_clearTemplates(this.__wbg_ptr);
    }
    /**
     * Renders a registered template by name with the given context.
     * @param {string} name
     * @param {any} ctx
     * @returns {string}
     */
    renderTemplate(name, ctx) {
        let deferred3_0;
        let deferred3_1;
        try {
            const retptr = wasm.__wbindgen_add_to_stack_pointer(-16);
            const ptr0 = passStringToWasm0(name, wasm.__wbindgen_export_0, wasm.__wbindgen_export_1);
            const len0 = WASM_VECTOR_LEN;
            wasm.environment_renderTemplate(retptr, this.__wbg_ptr, ptr0, len0, addHeapObject(ctx));
            var r0 = getDataViewMemory0().getInt32(retptr + 4 * 0, true);
            var r1 = getDataViewMemory0().getInt32(retptr + 4 * 1, true);
            var r2 = getDataViewMemory0().getInt32(retptr + 4 * 2, true);
            var r3 = getDataViewMemory0().getInt32(retptr + 4 * 3, true);
            var ptr2 = r0;
            var len2 = r1;
            if (r3) {
                ptr2 = 0; len2 = 0;
                throw takeObject(r2);
            }
            deferred3_0 = ptr2;
            deferred3_1 = len2;
            return getStringFromWasm0(ptr2, len2);
        } finally {
            wasm.__wbindgen_add_to_stack_pointer(16);
            wasm.__wbindgen_export_3(deferred3_0, deferred3_1, 1);
        }
    }
    /**
     * Renders a string template with the given context.
     *
     * This is useful for one-off template rendering without registering the template.  The
     * template is parsed and rendered immediately.
     * @param {string} source
     * @param {any} ctx
     * @returns {string}
     */
    renderStr(source, ctx) {
        let deferred3_0;
        let deferred3_1;
        try {
            const retptr = wasm.__wbindgen_add_to_stack_pointer(-16);
            const ptr0 = passStringToWasm0(source, wasm.__wbindgen_export_0, wasm.__wbindgen_export_1);
            const len0 = WASM_VECTOR_LEN;
            wasm.environment_renderStr(retptr, this.__wbg_ptr, ptr0, len0, addHeapObject(ctx));
            var r0 = getDataViewMemory0().getInt32(retptr + 4 * 0, true);
            var r1 = getDataViewMemory0().getInt32(retptr + 4 * 1, true);
            var r2 = getDataViewMemory0().getInt32(retptr + 4 * 2, true);
            var r3 = getDataViewMemory0().getInt32(retptr + 4 * 3, true);
            var ptr2 = r0;
            var len2 = r1;
            if (r3) {
                ptr2 = 0; len2 = 0;
                throw takeObject(r2);
            }
            deferred3_0 = ptr2;
            deferred3_1 = len2;
            return getStringFromWasm0(ptr2, len2);
        } finally {
            wasm.__wbindgen_add_to_stack_pointer(16);
            wasm.__wbindgen_export_3(deferred3_0, deferred3_1, 1);
        }
    }
    /**
     * Like `renderStr` but with a named template for auto escape detection.
     * @param {string} name
     * @param {string} source
     * @param {any} ctx
     * @returns {string}
     */
    renderNamedStr(name, source, ctx) {
        let deferred4_0;
        let deferred4_1;
        try {
            const retptr = wasm.__wbindgen_add_to_stack_pointer(-16);
            const ptr0 = passStringToWasm0(name, wasm.__wbindgen_export_0, wasm.__wbindgen_export_1);
            const len0 = WASM_VECTOR_LEN;
            const ptr1 = passStringToWasm0(source, wasm.__wbindgen_export_0, wasm.__wbindgen_export_1);
            const len1 = WASM_VECTOR_LEN;
            wasm.environment_renderNamedStr(retptr, this.__wbg_ptr, ptr0, len0, ptr1, len1, addHeapObject(ctx));
            var r0 = getDataViewMemory0().getInt32(retptr + 4 * 0, true);
            var r1 = getDataViewMemory0().getInt32(retptr + 4 * 1, true);
            var r2 = getDataViewMemory0().getInt32(retptr + 4 * 2, true);
            var r3 = getDataViewMemory0().getInt32(retptr + 4 * 3, true);
            var ptr3 = r0;
            var len3 = r1;
            if (r3) {
                ptr3 = 0; len3 = 0;
                throw takeObject(r2);
            }
            deferred4_0 = ptr3;
            deferred4_1 = len3;
            return getStringFromWasm0(ptr3, len3);
        } finally {
            wasm.__wbindgen_add_to_stack_pointer(16);
            wasm.__wbindgen_export_3(deferred4_0, deferred4_1, 1);
        }
    }
    /**
     * Evaluates an expression with the given context.
     *
     * This is useful for evaluating expressions outside of templates.  The expression is
     * parsed and evaluated immediately.
     * @param {string} expr
     * @param {any} ctx
     * @returns {any}
     */
    evalExpr(expr, ctx) {
        try {
            const retptr = wasm.__wbindgen_add_to_stack_pointer(-16);
            const ptr0 = passStringToWasm0(expr, wasm.__wbindgen_export_0, wasm.__wbindgen_export_1);
            const len0 = WASM_VECTOR_LEN;
            wasm.environment_evalExpr(retptr, this.__wbg_ptr, ptr0, len0, addHeapObject(ctx));
            var r0 = getDataViewMemory0().getInt32(retptr + 4 * 0, true);
            var r1 = getDataViewMemory0().getInt32(retptr + 4 * 1, true);
            var r2 = getDataViewMemory0().getInt32(retptr + 4 * 2, true);
            if (r2) {
                throw takeObject(r1);
            }
            return takeObject(r0);
        } finally {
            wasm.__wbindgen_add_to_stack_pointer(16);
        }
    }
    /**
     * Registers a filter function.
     * @param {string} name
     * @param {Function} func
     */
    addFilter(name, func) {
        const ptr0 = passStringToWasm0(name, wasm.__wbindgen_export_0, wasm.__wbindgen_export_1);
        const len0 = WASM_VECTOR_LEN;
        wasm.environment_addFilter(this.__wbg_ptr, ptr0, len0, addHeapObject(func));
    }
    /**
     * Registers a test function.
     * @param {string} name
     * @param {Function} func
     */
    addTest(name, func) {
        const ptr0 = passStringToWasm0(name, wasm.__wbindgen_export_0, wasm.__wbindgen_export_1);
        const len0 = WASM_VECTOR_LEN;
        wasm.environment_addTest(this.__wbg_ptr, ptr0, len0, addHeapObject(func));
    }
    /**
     * Enables python compatibility.
     */
    enablePyCompat() {
        wasm.environment_enablePyCompat(this.__wbg_ptr);
    }
    /**
     * Enables or disables debug mode.
     * @returns {boolean}
     */
    get debug() {
        const ret = wasm.environment_debug(this.__wbg_ptr);
        return ret !== 0;
    }
    /**
     * @param {boolean} yes
     */
    set debug(yes) {
        wasm.environment_set_debug(this.__wbg_ptr, yes);
    }
    /**
     * Enables or disables block trimming.
     * @returns {boolean}
     */
    get trimBlocks() {
        const ret = wasm.environment_trimBlocks(this.__wbg_ptr);
        return ret !== 0;
    }
    /**
     * @param {boolean} yes
     */
    set trimBlocks(yes) {
        wasm.environment_set_trimBlocks(this.__wbg_ptr, yes);
    }
    /**
     * Enables or disables the lstrip blocks feature.
     * @returns {boolean}
     */
    get lstripBlocks() {
        const ret = wasm.environment_lstripBlocks(this.__wbg_ptr);
        return ret !== 0;
    }
    /**
     * @param {boolean} yes
     */
    set lstripBlocks(yes) {
        wasm.environment_set_lstripBlocks(this.__wbg_ptr, yes);
    }
    /**
     * Enables or disables keeping of the final newline.
     * @returns {boolean}
     */
    get keepTrailingNewline() {
        const ret = wasm.environment_keepTrailingNewline(this.__wbg_ptr);
        return ret !== 0;
    }
    /**
     * @param {boolean} yes
     */
    set keepTrailingNewline(yes) {
        wasm.environment_set_keepTrailingNewline(this.__wbg_ptr, yes);
    }
    /**
     * Reconfigures the behavior of undefined variables.
     * @returns {UndefinedBehavior}
     */
    get undefinedBehavior() {
        const ret = wasm.environment_undefinedBehavior(this.__wbg_ptr);
        return __wbindgen_enum_UndefinedBehavior[ret];
    }
    /**
     * @param {UndefinedBehavior} value
     */
    set undefinedBehavior(value) {
        try {
            const retptr = wasm.__wbindgen_add_to_stack_pointer(-16);
            wasm.environment_set_undefinedBehavior(retptr, this.__wbg_ptr, (__wbindgen_enum_UndefinedBehavior.indexOf(value) + 1 || 5) - 1);
            var r0 = getDataViewMemory0().getInt32(retptr + 4 * 0, true);
            var r1 = getDataViewMemory0().getInt32(retptr + 4 * 1, true);
            if (r1) {
                throw takeObject(r0);
            }
        } finally {
            wasm.__wbindgen_add_to_stack_pointer(16);
        }
    }
    /**
     * Configures the max-fuel for template evaluation.
     * @returns {number | undefined}
     */
    get fuel() {
        const ret = wasm.environment_fuel(this.__wbg_ptr);
        return ret === 0x100000001 ? undefined : ret;
    }
    /**
     * @param {number | null} [value]
     */
    set fuel(value) {
        wasm.environment_set_fuel(this.__wbg_ptr, isLikeNone(value) ? 0x100000001 : (value) >>> 0);
    }
    /**
     * Registers a value as global.
     * @param {string} name
     * @param {any} value
     */
    addGlobal(name, value) {
        try {
            const retptr = wasm.__wbindgen_add_to_stack_pointer(-16);
            const ptr0 = passStringToWasm0(name, wasm.__wbindgen_export_0, wasm.__wbindgen_export_1);
            const len0 = WASM_VECTOR_LEN;
            wasm.environment_addGlobal(retptr, this.__wbg_ptr, ptr0, len0, addHeapObject(value));
            var r0 = getDataViewMemory0().getInt32(retptr + 4 * 0, true);
            var r1 = getDataViewMemory0().getInt32(retptr + 4 * 1, true);
            if (r1) {
                throw takeObject(r0);
            }
        } finally {
            wasm.__wbindgen_add_to_stack_pointer(16);
        }
    }
    /**
     * Removes a global again.
     * @param {string} name
     */
    removeGlobal(name) {
        const ptr0 = passStringToWasm0(name, wasm.__wbindgen_export_0, wasm.__wbindgen_export_1);
        const len0 = WASM_VECTOR_LEN;
        wasm.environment_removeGlobal(this.__wbg_ptr, ptr0, len0);
    }
}
module.exports.Environment = Environment;

module.exports.__wbg_String_8f0eb39a4a4c2f66 = function(arg0, arg1) {
    const ret = String(getObject(arg1));
    const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_export_0, wasm.__wbindgen_export_1);
    const len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32(arg0 + 4 * 1, len1, true);
    getDataViewMemory0().setInt32(arg0 + 4 * 0, ptr1, true);
};

module.exports.__wbg_apply_36be6a55257c99bf = function() { return handleError(function (arg0, arg1, arg2) {
    const ret = getObject(arg0).apply(getObject(arg1), getObject(arg2));
    return addHeapObject(ret);
}, arguments) };

module.exports.__wbg_buffer_609cc3eee51ed158 = function(arg0) {
    const ret = getObject(arg0).buffer;
    return addHeapObject(ret);
};

module.exports.__wbg_call_672a4d21634d4a24 = function() { return handleError(function (arg0, arg1) {
    const ret = getObject(arg0).call(getObject(arg1));
    return addHeapObject(ret);
}, arguments) };

module.exports.__wbg_done_769e5ede4b31c67b = function(arg0) {
    const ret = getObject(arg0).done;
    return ret;
};

module.exports.__wbg_entries_3265d4158b33e5dc = function(arg0) {
    const ret = Object.entries(getObject(arg0));
    return addHeapObject(ret);
};

module.exports.__wbg_error_7534b8e9a36f1ab4 = function(arg0, arg1) {
    let deferred0_0;
    let deferred0_1;
    try {
        deferred0_0 = arg0;
        deferred0_1 = arg1;
        console.error(getStringFromWasm0(arg0, arg1));
    } finally {
        wasm.__wbindgen_export_3(deferred0_0, deferred0_1, 1);
    }
};

module.exports.__wbg_from_2a5d3e218e67aa85 = function(arg0) {
    const ret = Array.from(getObject(arg0));
    return addHeapObject(ret);
};

module.exports.__wbg_get_67b2ba62fc30de12 = function() { return handleError(function (arg0, arg1) {
    const ret = Reflect.get(getObject(arg0), getObject(arg1));
    return addHeapObject(ret);
}, arguments) };

module.exports.__wbg_get_b9b93047fe3cf45b = function(arg0, arg1) {
    const ret = getObject(arg0)[arg1 >>> 0];
    return addHeapObject(ret);
};

module.exports.__wbg_instanceof_ArrayBuffer_e14585432e3737fc = function(arg0) {
    let result;
    try {
        result = getObject(arg0) instanceof ArrayBuffer;
    } catch (_) {
        result = false;
    }
    const ret = result;
    return ret;
};

module.exports.__wbg_instanceof_Map_f3469ce2244d2430 = function(arg0) {
    let result;
    try {
        result = getObject(arg0) instanceof Map;
    } catch (_) {
        result = false;
    }
    const ret = result;
    return ret;
};

module.exports.__wbg_instanceof_Uint8Array_17156bcf118086a9 = function(arg0) {
    let result;
    try {
        result = getObject(arg0) instanceof Uint8Array;
    } catch (_) {
        result = false;
    }
    const ret = result;
    return ret;
};

module.exports.__wbg_isArray_a1eab7e0d067391b = function(arg0) {
    const ret = Array.isArray(getObject(arg0));
    return ret;
};

module.exports.__wbg_isSafeInteger_343e2beeeece1bb0 = function(arg0) {
    const ret = Number.isSafeInteger(getObject(arg0));
    return ret;
};

module.exports.__wbg_iterator_9a24c88df860dc65 = function() {
    const ret = Symbol.iterator;
    return addHeapObject(ret);
};

module.exports.__wbg_length_a446193dc22c12f8 = function(arg0) {
    const ret = getObject(arg0).length;
    return ret;
};

module.exports.__wbg_length_e2d2a49132c1b256 = function(arg0) {
    const ret = getObject(arg0).length;
    return ret;
};

module.exports.__wbg_new_405e22f390576ce2 = function() {
    const ret = new Object();
    return addHeapObject(ret);
};

module.exports.__wbg_new_5e0be73521bc8c17 = function() {
    const ret = new Map();
    return addHeapObject(ret);
};

module.exports.__wbg_new_78feb108b6472713 = function() {
    const ret = new Array();
    return addHeapObject(ret);
};

module.exports.__wbg_new_8a6f238a6ece86ea = function() {
    const ret = new Error();
    return addHeapObject(ret);
};

module.exports.__wbg_new_a12002a7f91c75be = function(arg0) {
    const ret = new Uint8Array(getObject(arg0));
    return addHeapObject(ret);
};

module.exports.__wbg_newwithbyteoffsetandlength_d97e637ebe145a9a = function(arg0, arg1, arg2) {
    const ret = new Uint8Array(getObject(arg0), arg1 >>> 0, arg2 >>> 0);
    return addHeapObject(ret);
};

module.exports.__wbg_next_25feadfc0913fea9 = function(arg0) {
    const ret = getObject(arg0).next;
    return addHeapObject(ret);
};

module.exports.__wbg_next_6574e1a8a62d1055 = function() { return handleError(function (arg0) {
    const ret = getObject(arg0).next();
    return addHeapObject(ret);
}, arguments) };

module.exports.__wbg_push_737cfc8c1432c2c6 = function(arg0, arg1) {
    const ret = getObject(arg0).push(getObject(arg1));
    return ret;
};

module.exports.__wbg_set_37837023f3d740e8 = function(arg0, arg1, arg2) {
    getObject(arg0)[arg1 >>> 0] = takeObject(arg2);
};

module.exports.__wbg_set_3f1d0b984ed272ed = function(arg0, arg1, arg2) {
    getObject(arg0)[takeObject(arg1)] = takeObject(arg2);
};

module.exports.__wbg_set_65595bdd868b3009 = function(arg0, arg1, arg2) {
    getObject(arg0).set(getObject(arg1), arg2 >>> 0);
};

module.exports.__wbg_set_8fc6bf8a5b1071d1 = function(arg0, arg1, arg2) {
    const ret = getObject(arg0).set(getObject(arg1), getObject(arg2));
    return addHeapObject(ret);
};

module.exports.__wbg_stack_0ed75d68575b0f3c = function(arg0, arg1) {
    const ret = getObject(arg1).stack;
    const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_export_0, wasm.__wbindgen_export_1);
    const len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32(arg0 + 4 * 1, len1, true);
    getDataViewMemory0().setInt32(arg0 + 4 * 0, ptr1, true);
};

module.exports.__wbg_value_cd1ffa7b1ab794f1 = function(arg0) {
    const ret = getObject(arg0).value;
    return addHeapObject(ret);
};

module.exports.__wbindgen_bigint_from_i128 = function(arg0, arg1) {
    const ret = arg0 << BigInt(64) | BigInt.asUintN(64, arg1);
    return addHeapObject(ret);
};

module.exports.__wbindgen_bigint_from_i64 = function(arg0) {
    const ret = arg0;
    return addHeapObject(ret);
};

module.exports.__wbindgen_bigint_from_u128 = function(arg0, arg1) {
    const ret = BigInt.asUintN(64, arg0) << BigInt(64) | BigInt.asUintN(64, arg1);
    return addHeapObject(ret);
};

module.exports.__wbindgen_bigint_from_u64 = function(arg0) {
    const ret = BigInt.asUintN(64, arg0);
    return addHeapObject(ret);
};

module.exports.__wbindgen_bigint_get_as_i64 = function(arg0, arg1) {
    const v = getObject(arg1);
    const ret = typeof(v) === 'bigint' ? v : undefined;
    getDataViewMemory0().setBigInt64(arg0 + 8 * 1, isLikeNone(ret) ? BigInt(0) : ret, true);
    getDataViewMemory0().setInt32(arg0 + 4 * 0, !isLikeNone(ret), true);
};

module.exports.__wbindgen_boolean_get = function(arg0) {
    const v = getObject(arg0);
    const ret = typeof(v) === 'boolean' ? (v ? 1 : 0) : 2;
    return ret;
};

module.exports.__wbindgen_debug_string = function(arg0, arg1) {
    const ret = debugString(getObject(arg1));
    const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_export_0, wasm.__wbindgen_export_1);
    const len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32(arg0 + 4 * 1, len1, true);
    getDataViewMemory0().setInt32(arg0 + 4 * 0, ptr1, true);
};

module.exports.__wbindgen_error_new = function(arg0, arg1) {
    const ret = new Error(getStringFromWasm0(arg0, arg1));
    return addHeapObject(ret);
};

module.exports.__wbindgen_in = function(arg0, arg1) {
    const ret = getObject(arg0) in getObject(arg1);
    return ret;
};

module.exports.__wbindgen_is_array = function(arg0) {
    const ret = Array.isArray(getObject(arg0));
    return ret;
};

module.exports.__wbindgen_is_bigint = function(arg0) {
    const ret = typeof(getObject(arg0)) === 'bigint';
    return ret;
};

module.exports.__wbindgen_is_function = function(arg0) {
    const ret = typeof(getObject(arg0)) === 'function';
    return ret;
};

module.exports.__wbindgen_is_object = function(arg0) {
    const val = getObject(arg0);
    const ret = typeof(val) === 'object' && val !== null;
    return ret;
};

module.exports.__wbindgen_is_string = function(arg0) {
    const ret = typeof(getObject(arg0)) === 'string';
    return ret;
};

module.exports.__wbindgen_jsval_eq = function(arg0, arg1) {
    const ret = getObject(arg0) === getObject(arg1);
    return ret;
};

module.exports.__wbindgen_jsval_loose_eq = function(arg0, arg1) {
    const ret = getObject(arg0) == getObject(arg1);
    return ret;
};

module.exports.__wbindgen_memory = function() {
    const ret = wasm.memory;
    return addHeapObject(ret);
};

module.exports.__wbindgen_number_get = function(arg0, arg1) {
    const obj = getObject(arg1);
    const ret = typeof(obj) === 'number' ? obj : undefined;
    getDataViewMemory0().setFloat64(arg0 + 8 * 1, isLikeNone(ret) ? 0 : ret, true);
    getDataViewMemory0().setInt32(arg0 + 4 * 0, !isLikeNone(ret), true);
};

module.exports.__wbindgen_number_new = function(arg0) {
    const ret = arg0;
    return addHeapObject(ret);
};

module.exports.__wbindgen_object_drop_ref = function(arg0) {
    takeObject(arg0);
};

module.exports.__wbindgen_string_get = function(arg0, arg1) {
    const obj = getObject(arg1);
    const ret = typeof(obj) === 'string' ? obj : undefined;
    var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export_0, wasm.__wbindgen_export_1);
    var len1 = WASM_VECTOR_LEN;
    getDataViewMemory0().setInt32(arg0 + 4 * 1, len1, true);
    getDataViewMemory0().setInt32(arg0 + 4 * 0, ptr1, true);
};

module.exports.__wbindgen_string_new = function(arg0, arg1) {
    const ret = getStringFromWasm0(arg0, arg1);
    return addHeapObject(ret);
};

module.exports.__wbindgen_throw = function(arg0, arg1) {
    throw new Error(getStringFromWasm0(arg0, arg1));
};

const path = __webpack_require__.ab + "minijinja_js_bg.wasm";
const bytes = (__webpack_require__(79896).readFileSync)(__webpack_require__.ab + "minijinja_js_bg.wasm");

const wasmModule = new WebAssembly.Module(bytes);
const wasmInstance = new WebAssembly.Instance(wasmModule, imports);
wasm = wasmInstance.exports;
module.exports.__wasm = wasm;



/***/ }),

/***/ 25040:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

"use strict";
// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderWithMiniJinja: () => (/* binding */ renderWithMiniJinja)
});

// EXTERNAL MODULE: ../../node_modules/minijinja-js/dist/node/minijinja_js.js
var minijinja_js = __webpack_require__(84364);
// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
// EXTERNAL MODULE: ./src/base/time-limit.js
var time_limit = __webpack_require__(11952);
// EXTERNAL MODULE: ./src/dunamai/python-format.js
var python_format = __webpack_require__(25815);
// EXTERNAL MODULE: ./src/stamp/poetry/template-context.js
var template_context = __webpack_require__(23731);
;// CONCATENATED MODULE: ./src/stamp/poetry/python-compat.js
// src/stamp/poetry/python-compat.ts



function asPython(value) {
    if (value instanceof Map && value.has('__str__'))
        return asPython(value.get('__str__'));
    if (value === undefined || value === null)
        return 'None';
    return typeof value === 'boolean' ? (value ? 'True' : 'False') : value;
}
function splitAt(text, index, separator) {
    return index < 0 ? undefined : [text.slice(0, index), separator, text.slice(index + separator.length)];
}
const METHODS = {
    format: (text, args, named) => {
        let next = 0;
        const numbered = text.replace(/\{\{|\{(?=[:!}])/g, (open) => (open === '{' ? `{${next++}` : open));
        const fields = [...args.entries(), ...Object.entries(named)].map(([key, value]) => [key, asPython(value)]);
        return (0,python_format/* pythonFormat */.U)(numbered, Object.fromEntries(fields));
    },
    zfill: (text, [width]) => (0,python_format/* formatField */.W)(text, `0>${width ?? ''}`),
    rjust: (text, [width, fill = ' ']) => (0,python_format/* formatField */.W)(text, `${fill}>${width ?? ''}`),
    ljust: (text, [width, fill = ' ']) => (0,python_format/* formatField */.W)(text, `${fill}<${width ?? ''}`),
    removeprefix: (text, [start = '']) => (text.startsWith(String(start)) ? text.slice(String(start).length) : text),
    removesuffix: (text, [end = '']) => (end && text.endsWith(String(end)) ? text.slice(0, -String(end).length) : text),
    partition: (text, [mark]) => splitAt(text, text.indexOf(String(mark)), String(mark)) ?? [text, '', ''],
    rpartition: (text, [mark]) => splitAt(text, text.lastIndexOf(String(mark)), String(mark)) ?? ['', '', text],
    rsplit: (text, [separator = ' ', most = Infinity]) => {
        const parts = text.split(String(separator));
        const kept = Math.max(1, parts.length - Number(most));
        return [parts.slice(0, kept).join(String(separator)), ...parts.slice(kept)];
    },
};
function percentFormat(format, values) {
    return format.replace(/%(?:%|(0?\d*(?:\.\d+)?)([dsx]))/g, (_whole, width, type) => type ? (0,python_format/* formatField */.W)(asPython(values.shift()), `>${width ?? ''}${type}`) : '%');
}
function truncate(s, length = 255, killwords = false, end = '...', leeway = 5) {
    if (length < end.length)
        throw new gathered.base_errors_ZervError(`truncate needs a length of at least ${end.length}, not ${length}`);
    if (s.length <= length + leeway)
        return s;
    const kept = s.slice(0, length - end.length);
    return (killwords || !kept.includes(' ') ? kept : kept.slice(0, kept.lastIndexOf(' '))) + end;
}
function toInteger(value, fallback = 0, base = 10) {
    if (typeof value === 'number' || typeof value === 'boolean')
        return Math.trunc(Number(value));
    const text = String(value).trim().toLowerCase();
    const radix = { 2: '0b', 8: '0o', 16: '0x' }[base] ?? '';
    try {
        return text ? BigInt(text.startsWith(radix) ? text : radix + text) : fallback;
    }
    catch {
        return Number.isFinite(Number(text)) ? Math.trunc(Number(text)) : fallback;
    }
}
function replace(s, old, replacement, count = Infinity) {
    let done = 0;
    return String(asPython(s)).replaceAll(String(old), (found) => count < 0 || done++ < count ? String(replacement) : found);
}
const FILTERS = {
    format: ([format, ...values]) => percentFormat(String(format), values),
    truncate: (0,template_context/* withParameters */.z)(['s', 'length', 'killwords', 'end', 'leeway'], truncate),
    int: (0,template_context/* withParameters */.z)(['value', 'default', 'base'], toInteger),
    replace: (0,template_context/* withParameters */.z)(['s', 'old', 'new', 'count'], replace),
};
const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/s.source;
const PRINTED = "|default('')|as_python";
function callingMethods(source) {
    const token = new RegExp(`${STRING}|\\.(?:${Object.keys(METHODS).join('|')})\\(|\\.?\\w+|.`, 'gs');
    const starts = [];
    let [result, start, isInOperand] = ['', 0, false];
    for (const [text] of source.matchAll(token)) {
        if (!isInOperand)
            start = result.length;
        const isMethod = /^\..+\($/.test(text);
        if (isMethod)
            result = `${result.slice(0, start)}method("${text.slice(1, -1)}", ${result.slice(start)}, `;
        else
            result += text;
        if (isMethod || /^[([{]$/.test(text))
            starts.push(start);
        if (/^[)\]}]$/.test(text))
            start = starts.pop() ?? start;
        isInOperand = !isMethod && /^[\w."')\]}]/.test(text);
    }
    return result;
}
function enclosingKeywordValues(source) {
    const isInValue = [];
    return source.replace(new RegExp(`${STRING}|[=!<>]=|[=,()[\\]{}]`, 'gs'), (token) => {
        if (/^[([{]$/.test(token))
            isInValue.push(false);
        if (token.length > 1 || '([{'.includes(token) || !isInValue.length)
            return token;
        const closing = isInValue.pop() ? ')' : '';
        if (token === '=' || token === ',')
            isInValue.push(token === '=');
        return token === '=' ? '=(' : closing + token;
    });
}
function rewriteCode(source) {
    const pattern = new RegExp(`(${STRING})(\\s*%\\s*(?:(\\()|([\\w.]+)))?|~(\\s*\\w+\\b(?!\\s*[.|([]))?`, 'gs');
    const operators = source.replace(pattern, (whole, text, percent, tuple, one) => {
        if (text === undefined)
            return `${PRINTED} ${whole}${whole === '~' ? '' : PRINTED}`;
        return percent ? `${text}|format(${tuple ? '' : `${one ?? ''})`}` : text;
    });
    return callingMethods(enclosingKeywordValues(operators)).replace(/^(\s*set\s+)(\w+(?:\s*,\s*\w+)+)/, '$1($2)');
}
function printed(code) {
    return `(${code})${PRINTED} if (${code}) is not float else (${code})`;
}
function withPythonSemantics(template) {
    const verbatim = /\{%[-+]?\s*raw\s*[-+]?%\}.*?\{%[-+]?\s*endraw|\{#.*?#\}/.source;
    const tag = `(\\{[{%][-+]?)((?:${STRING}|[^"'])*?)([-+]?[%}]\\})`;
    return template.replace(new RegExp(`${verbatim}|${tag}`, 'gs'), (whole, open, code = '', close = '') => {
        if (open === undefined)
            return whole;
        const rewritten = rewriteCode(String(code));
        return `${open} ${open[1] === '{' ? printed(rewritten) : rewritten} ${String(close)}`;
    });
}

;// CONCATENATED MODULE: ./src/stamp/poetry/minijinja.js
// src/stamp/poetry/minijinja.ts







class Bridge {
    failure;
    wrap(work) {
        return (...args) => {
            const keywords = args.at(-1) instanceof Map ? Object.fromEntries(args.pop()) : {};
            return this.attempt(() => this.convert(work(args, keywords)));
        };
    }
    attempt(work) {
        try {
            return work();
        }
        catch (error) {
            this.failure ??= error;
            return '';
        }
    }
    convert(value) {
        if (typeof value === 'function')
            return this.wrap(value);
        if (!(0,gathered.base_values_isRecord)(value))
            return value;
        return Object.fromEntries(Object.entries(value).map(([name, field]) => [name, this.convert(field)]));
    }
}
const callMethod = ([name, text, ...args], keywords) => METHODS[String(name)]?.((0,gathered.base_values_asText)(`What .${String(name)}() is called on`, text), args, keywords);
const getVariable = (0,template_context/* withParameters */.z)(['key', 'default'], (key, fallback) => process.env[key] ?? fallback ?? null);
function newEnvironment(bridge) {
    const environment = new minijinja_js.Environment();
    environment.fuel = gathered.base_limits_LIMITS.templateSteps;
    environment.enablePyCompat();
    environment.addFilter('as_python', asPython);
    environment.addFilter('string', (value) => String(asPython(value)));
    for (const [name, filter] of Object.entries(FILTERS))
        environment.addFilter(name, bridge.wrap(filter));
    return environment;
}
function renderWithMiniJinja(template, context) {
    const bridge = new Bridge();
    const variables = bridge.convert({ ...context, env: { ...process.env, get: getVariable }, method: callMethod });
    const output = (0,time_limit/* withinTimeLimit */.A)(template.key, () => bridge.attempt(() => newEnvironment(bridge).renderStr(withPythonSemantics(template.source), variables)));
    if (bridge.failure === undefined)
        return output;
    const [reason = ''] = (0,gathered.base_errors_messageOf)(bridge.failure).split('\n');
    const said = reason === 'unreachable'
        ? 'it needs more memory than the limit'
        : reason.replace(/\(in <string>:(\d+)\)/, 'at line $1');
    throw (0,template_context/* templateFailure */.P)(template, said);
}


/***/ }),

/***/ 23731:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ templateFailure),
/* harmony export */   templateContext: () => (/* binding */ templateContext),
/* harmony export */   z: () => (/* binding */ withParameters)
/* harmony export */ });
/* harmony import */ var _gathered_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43316);
/* harmony import */ var _dunamai_serialize_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13307);
/* harmony import */ var _version_styles_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36458);
// src/stamp/poetry/template-context.ts





function templateFailure({ key }, reason) {
    return new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`${key} in pyproject.toml fails: ${reason.replace(/\.$/, '')}. Correct the template.`);
}
function withParameters(names, work) {
    return (positional, keywords) => {
        const known = `Use ${names.join(', ') || 'none'}`;
        const unknown = Object.keys(keywords).find((key) => !names.includes(key));
        if (unknown !== undefined)
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`there is no argument ${unknown}. ${known}`);
        if (positional.length > names.length)
            throw new _gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_ZervError(`a call has too many arguments. ${known}`);
        return work(...names.map((name, index) => positional[index] ?? keywords[name] ?? undefined));
    };
}
function withOptions(names, work) {
    return withParameters(names, (...values) => work(Object.fromEntries(names.map((name, index) => [(0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_casing_camelCase)(name), values[index]]))));
}
function fieldsOf(parts) {
    const { base, distance, stage = null, commit = null, dirty = null, branch = null } = parts;
    const revision = parts.revision === undefined ? null : Number(parts.revision);
    return { base, distance, revision, stage, commit, dirty, branch, tagged_metadata: parts.taggedMetadata ?? null };
}
function datetimeOf(timestamp) {
    const time = (format) => (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.version_time_strftime)(format, BigInt(timestamp));
    const fields = Object.entries({ year: '%Y', month: '%m', day: '%d', hour: '%H', minute: '%M', second: '%S' });
    return {
        ...Object.fromEntries(fields.map(([name, format]) => [name, Number(time(format))])),
        strftime: withParameters(['format'], time),
        isoformat: () => time('%+'),
        timestamp: () => timestamp,
        __str__: time('%Y-%m-%d %H:%M:%S+00:00'),
        __datetime__: timestamp,
    };
}
const SERIALIZE = ['metadata', 'dirty', 'format', 'style', 'bump', 'tagged_metadata', 'commit_prefix', 'escape_with'];
const PEP_440 = ['base', 'stage', 'revision', 'post', 'dev', 'epoch', 'metadata'];
function defaultText(parts) {
    return (0,_gathered_js__WEBPACK_IMPORTED_MODULE_0__.base_errors_unlessRefused)(() => (0,_dunamai_serialize_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(parts, {})) ?? null;
}
function versionOf(parts) {
    return {
        ...fieldsOf(parts),
        epoch: parts.epoch === undefined ? null : Number(parts.epoch),
        timestamp: parts.timestamp === undefined ? null : datetimeOf(parts.timestamp),
        serialize: withOptions(SERIALIZE, (options) => (0,_dunamai_serialize_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(parts, options)),
        bump: withParameters(['index', 'increment', 'smart'], (index, increment, smart) => versionOf((smart ? _dunamai_serialize_js__WEBPACK_IMPORTED_MODULE_1__/* .bump */ .$p : _dunamai_serialize_js__WEBPACK_IMPORTED_MODULE_1__/* .bumpAlways */ .y_)(parts, index, increment))),
        __str__: defaultText(parts),
    };
}
function templateContext(parts) {
    const [major, minor, patch] = [0, 1, 2].map((index) => Number(parts.base.split('.')[index]) || 0);
    return {
        ...fieldsOf(parts),
        ...{ major, minor, patch, timestamp: (0,_dunamai_serialize_js__WEBPACK_IMPORTED_MODULE_1__/* .compactTime */ .dh)(parts) ?? null, version: versionOf(parts) },
        branch_escaped: parts.branch === undefined ? null : (0,_dunamai_serialize_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeBranch */ .mj)(parts.branch),
        bump_version: withParameters(['base', 'index', 'increment'], _dunamai_serialize_js__WEBPACK_IMPORTED_MODULE_1__/* .bumpBase */ .Cs),
        serialize_pep440: withOptions(PEP_440, (pieces) => (0,_version_styles_js__WEBPACK_IMPORTED_MODULE_2__/* .pep440Style */ .ph)(pieces.base, pieces)),
        serialize_semver: withParameters(['base', 'pre', 'metadata'], _version_styles_js__WEBPACK_IMPORTED_MODULE_2__/* .semverStyle */ .G$),
        serialize_pvp: withParameters(['base', 'metadata'], _version_styles_js__WEBPACK_IMPORTED_MODULE_2__/* .pvpStyle */ .oK),
    };
}


/***/ })

};
;