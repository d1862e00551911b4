"use strict";
const require_rolldown_runtime = require("../rolldown-runtime.js");
var require_minijinja_js = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	let imports = {};
	imports["__wbindgen_placeholder__"] = module.exports;
	let wasm;
	const { TextEncoder, TextDecoder } = require("util");
	const heap = new Array(128).fill(void 0);
	heap.push(void 0, null, true, false);
	function getObject(idx) {
		return heap[idx];
	}
	let WASM_VECTOR_LEN = 0;
	let cachedUint8ArrayMemory0 = null;
	function getUint8ArrayMemory0() {
		if (cachedUint8ArrayMemory0 === null || cachedUint8ArrayMemory0.byteLength === 0) cachedUint8ArrayMemory0 = new Uint8Array(wasm.memory.buffer);
		return cachedUint8ArrayMemory0;
	}
	let cachedTextEncoder = new TextEncoder("utf-8");
	const encodeString = typeof cachedTextEncoder.encodeInto === "function" ? function(arg, view) {
		return cachedTextEncoder.encodeInto(arg, view);
	} : function(arg, view) {
		const buf = cachedTextEncoder.encode(arg);
		view.set(buf);
		return {
			read: arg.length,
			written: buf.length
		};
	};
	function passStringToWasm0(arg, malloc, realloc) {
		if (realloc === void 0) {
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
			if (code > 127) break;
			mem[ptr + offset] = code;
		}
		if (offset !== len) {
			if (offset !== 0) arg = arg.slice(offset);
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
		if (cachedDataViewMemory0 === null || cachedDataViewMemory0.buffer.detached === true || cachedDataViewMemory0.buffer.detached === void 0 && cachedDataViewMemory0.buffer !== wasm.memory.buffer) cachedDataViewMemory0 = new DataView(wasm.memory.buffer);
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
	let cachedTextDecoder = new TextDecoder("utf-8", {
		ignoreBOM: true,
		fatal: true
	});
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
		return x === void 0 || x === null;
	}
	function debugString(val) {
		const type = typeof val;
		if (type == "number" || type == "boolean" || val == null) return `${val}`;
		if (type == "string") return `"${val}"`;
		if (type == "symbol") {
			const description = val.description;
			if (description == null) return "Symbol";
			else return `Symbol(${description})`;
		}
		if (type == "function") {
			const name = val.name;
			if (typeof name == "string" && name.length > 0) return `Function(${name})`;
			else return "Function";
		}
		if (Array.isArray(val)) {
			const length = val.length;
			let debug = "[";
			if (length > 0) debug += debugString(val[0]);
			for (let i = 1; i < length; i++) debug += ", " + debugString(val[i]);
			debug += "]";
			return debug;
		}
		const builtInMatches = /\[object ([^\]]+)\]/.exec(toString.call(val));
		let className;
		if (builtInMatches && builtInMatches.length > 1) className = builtInMatches[1];
		else return toString.call(val);
		if (className == "Object") try {
			return "Object(" + JSON.stringify(val) + ")";
		} catch (_) {
			return "Object";
		}
		if (val instanceof Error) return `${val.name}: ${val.message}\n${val.stack}`;
		return className;
	}
	const __wbindgen_enum_UndefinedBehavior = [
		"strict",
		"chainable",
		"lenient",
		"semi_strct"
	];
	const EnvironmentFinalization = typeof FinalizationRegistry === "undefined" ? {
		register: () => {},
		unregister: () => {}
	} : new FinalizationRegistry((ptr) => wasm.__wbg_environment_free(ptr >>> 0, 1));
	var Environment = class {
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
		addTemplate(name, source) {
			try {
				const retptr = wasm.__wbindgen_add_to_stack_pointer(-16);
				const ptr0 = passStringToWasm0(name, wasm.__wbindgen_export_0, wasm.__wbindgen_export_1);
				const len0 = WASM_VECTOR_LEN;
				const ptr1 = passStringToWasm0(source, wasm.__wbindgen_export_0, wasm.__wbindgen_export_1);
				const len1 = WASM_VECTOR_LEN;
				wasm.environment_addTemplate(retptr, this.__wbg_ptr, ptr0, len0, ptr1, len1);
				var r0 = getDataViewMemory0().getInt32(retptr + 0, true);
				if (getDataViewMemory0().getInt32(retptr + 4, true)) throw takeObject(r0);
			} finally {
				wasm.__wbindgen_add_to_stack_pointer(16);
			}
		}
		removeTemplate(name) {
			const ptr0 = passStringToWasm0(name, wasm.__wbindgen_export_0, wasm.__wbindgen_export_1);
			const len0 = WASM_VECTOR_LEN;
			wasm.environment_removeTemplate(this.__wbg_ptr, ptr0, len0);
		}
		clearTemplates() {
			wasm.environment_clearTemplates(this.__wbg_ptr);
		}
		renderTemplate(name, ctx) {
			let deferred3_0;
			let deferred3_1;
			try {
				const retptr = wasm.__wbindgen_add_to_stack_pointer(-16);
				const ptr0 = passStringToWasm0(name, wasm.__wbindgen_export_0, wasm.__wbindgen_export_1);
				const len0 = WASM_VECTOR_LEN;
				wasm.environment_renderTemplate(retptr, this.__wbg_ptr, ptr0, len0, addHeapObject(ctx));
				var r0 = getDataViewMemory0().getInt32(retptr + 0, true);
				var r1 = getDataViewMemory0().getInt32(retptr + 4, true);
				var r2 = getDataViewMemory0().getInt32(retptr + 8, true);
				var r3 = getDataViewMemory0().getInt32(retptr + 12, true);
				var ptr2 = r0;
				var len2 = r1;
				if (r3) {
					ptr2 = 0;
					len2 = 0;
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
		renderStr(source, ctx) {
			let deferred3_0;
			let deferred3_1;
			try {
				const retptr = wasm.__wbindgen_add_to_stack_pointer(-16);
				const ptr0 = passStringToWasm0(source, wasm.__wbindgen_export_0, wasm.__wbindgen_export_1);
				const len0 = WASM_VECTOR_LEN;
				wasm.environment_renderStr(retptr, this.__wbg_ptr, ptr0, len0, addHeapObject(ctx));
				var r0 = getDataViewMemory0().getInt32(retptr + 0, true);
				var r1 = getDataViewMemory0().getInt32(retptr + 4, true);
				var r2 = getDataViewMemory0().getInt32(retptr + 8, true);
				var r3 = getDataViewMemory0().getInt32(retptr + 12, true);
				var ptr2 = r0;
				var len2 = r1;
				if (r3) {
					ptr2 = 0;
					len2 = 0;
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
				var r0 = getDataViewMemory0().getInt32(retptr + 0, true);
				var r1 = getDataViewMemory0().getInt32(retptr + 4, true);
				var r2 = getDataViewMemory0().getInt32(retptr + 8, true);
				var r3 = getDataViewMemory0().getInt32(retptr + 12, true);
				var ptr3 = r0;
				var len3 = r1;
				if (r3) {
					ptr3 = 0;
					len3 = 0;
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
		evalExpr(expr, ctx) {
			try {
				const retptr = wasm.__wbindgen_add_to_stack_pointer(-16);
				const ptr0 = passStringToWasm0(expr, wasm.__wbindgen_export_0, wasm.__wbindgen_export_1);
				const len0 = WASM_VECTOR_LEN;
				wasm.environment_evalExpr(retptr, this.__wbg_ptr, ptr0, len0, addHeapObject(ctx));
				var r0 = getDataViewMemory0().getInt32(retptr + 0, true);
				var r1 = getDataViewMemory0().getInt32(retptr + 4, true);
				if (getDataViewMemory0().getInt32(retptr + 8, true)) throw takeObject(r1);
				return takeObject(r0);
			} finally {
				wasm.__wbindgen_add_to_stack_pointer(16);
			}
		}
		addFilter(name, func) {
			const ptr0 = passStringToWasm0(name, wasm.__wbindgen_export_0, wasm.__wbindgen_export_1);
			const len0 = WASM_VECTOR_LEN;
			wasm.environment_addFilter(this.__wbg_ptr, ptr0, len0, addHeapObject(func));
		}
		addTest(name, func) {
			const ptr0 = passStringToWasm0(name, wasm.__wbindgen_export_0, wasm.__wbindgen_export_1);
			const len0 = WASM_VECTOR_LEN;
			wasm.environment_addTest(this.__wbg_ptr, ptr0, len0, addHeapObject(func));
		}
		enablePyCompat() {
			wasm.environment_enablePyCompat(this.__wbg_ptr);
		}
		get debug() {
			return wasm.environment_debug(this.__wbg_ptr) !== 0;
		}
		set debug(yes) {
			wasm.environment_set_debug(this.__wbg_ptr, yes);
		}
		get trimBlocks() {
			return wasm.environment_trimBlocks(this.__wbg_ptr) !== 0;
		}
		set trimBlocks(yes) {
			wasm.environment_set_trimBlocks(this.__wbg_ptr, yes);
		}
		get lstripBlocks() {
			return wasm.environment_lstripBlocks(this.__wbg_ptr) !== 0;
		}
		set lstripBlocks(yes) {
			wasm.environment_set_lstripBlocks(this.__wbg_ptr, yes);
		}
		get keepTrailingNewline() {
			return wasm.environment_keepTrailingNewline(this.__wbg_ptr) !== 0;
		}
		set keepTrailingNewline(yes) {
			wasm.environment_set_keepTrailingNewline(this.__wbg_ptr, yes);
		}
		get undefinedBehavior() {
			const ret = wasm.environment_undefinedBehavior(this.__wbg_ptr);
			return __wbindgen_enum_UndefinedBehavior[ret];
		}
		set undefinedBehavior(value) {
			try {
				const retptr = wasm.__wbindgen_add_to_stack_pointer(-16);
				wasm.environment_set_undefinedBehavior(retptr, this.__wbg_ptr, (__wbindgen_enum_UndefinedBehavior.indexOf(value) + 1 || 5) - 1);
				var r0 = getDataViewMemory0().getInt32(retptr + 0, true);
				if (getDataViewMemory0().getInt32(retptr + 4, true)) throw takeObject(r0);
			} finally {
				wasm.__wbindgen_add_to_stack_pointer(16);
			}
		}
		get fuel() {
			const ret = wasm.environment_fuel(this.__wbg_ptr);
			return ret === 4294967297 ? void 0 : ret;
		}
		set fuel(value) {
			wasm.environment_set_fuel(this.__wbg_ptr, isLikeNone(value) ? 4294967297 : value >>> 0);
		}
		addGlobal(name, value) {
			try {
				const retptr = wasm.__wbindgen_add_to_stack_pointer(-16);
				const ptr0 = passStringToWasm0(name, wasm.__wbindgen_export_0, wasm.__wbindgen_export_1);
				const len0 = WASM_VECTOR_LEN;
				wasm.environment_addGlobal(retptr, this.__wbg_ptr, ptr0, len0, addHeapObject(value));
				var r0 = getDataViewMemory0().getInt32(retptr + 0, true);
				if (getDataViewMemory0().getInt32(retptr + 4, true)) throw takeObject(r0);
			} finally {
				wasm.__wbindgen_add_to_stack_pointer(16);
			}
		}
		removeGlobal(name) {
			const ptr0 = passStringToWasm0(name, wasm.__wbindgen_export_0, wasm.__wbindgen_export_1);
			const len0 = WASM_VECTOR_LEN;
			wasm.environment_removeGlobal(this.__wbg_ptr, ptr0, len0);
		}
	};
	module.exports.Environment = Environment;
	module.exports.__wbg_String_8f0eb39a4a4c2f66 = function(arg0, arg1) {
		const ptr1 = passStringToWasm0(String(getObject(arg1)), wasm.__wbindgen_export_0, wasm.__wbindgen_export_1);
		const len1 = WASM_VECTOR_LEN;
		getDataViewMemory0().setInt32(arg0 + 4, len1, true);
		getDataViewMemory0().setInt32(arg0 + 0, ptr1, true);
	};
	module.exports.__wbg_apply_36be6a55257c99bf = function() {
		return handleError(function(arg0, arg1, arg2) {
			return addHeapObject(getObject(arg0).apply(getObject(arg1), getObject(arg2)));
		}, arguments);
	};
	module.exports.__wbg_buffer_609cc3eee51ed158 = function(arg0) {
		return addHeapObject(getObject(arg0).buffer);
	};
	module.exports.__wbg_call_672a4d21634d4a24 = function() {
		return handleError(function(arg0, arg1) {
			return addHeapObject(getObject(arg0).call(getObject(arg1)));
		}, arguments);
	};
	module.exports.__wbg_done_769e5ede4b31c67b = function(arg0) {
		return getObject(arg0).done;
	};
	module.exports.__wbg_entries_3265d4158b33e5dc = function(arg0) {
		return addHeapObject(Object.entries(getObject(arg0)));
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
		return addHeapObject(Array.from(getObject(arg0)));
	};
	module.exports.__wbg_get_67b2ba62fc30de12 = function() {
		return handleError(function(arg0, arg1) {
			return addHeapObject(Reflect.get(getObject(arg0), getObject(arg1)));
		}, arguments);
	};
	module.exports.__wbg_get_b9b93047fe3cf45b = function(arg0, arg1) {
		return addHeapObject(getObject(arg0)[arg1 >>> 0]);
	};
	module.exports.__wbg_instanceof_ArrayBuffer_e14585432e3737fc = function(arg0) {
		let result;
		try {
			result = getObject(arg0) instanceof ArrayBuffer;
		} catch (_) {
			result = false;
		}
		return result;
	};
	module.exports.__wbg_instanceof_Map_f3469ce2244d2430 = function(arg0) {
		let result;
		try {
			result = getObject(arg0) instanceof Map;
		} catch (_) {
			result = false;
		}
		return result;
	};
	module.exports.__wbg_instanceof_Uint8Array_17156bcf118086a9 = function(arg0) {
		let result;
		try {
			result = getObject(arg0) instanceof Uint8Array;
		} catch (_) {
			result = false;
		}
		return result;
	};
	module.exports.__wbg_isArray_a1eab7e0d067391b = function(arg0) {
		return Array.isArray(getObject(arg0));
	};
	module.exports.__wbg_isSafeInteger_343e2beeeece1bb0 = function(arg0) {
		return Number.isSafeInteger(getObject(arg0));
	};
	module.exports.__wbg_iterator_9a24c88df860dc65 = function() {
		return addHeapObject(Symbol.iterator);
	};
	module.exports.__wbg_length_a446193dc22c12f8 = function(arg0) {
		return getObject(arg0).length;
	};
	module.exports.__wbg_length_e2d2a49132c1b256 = function(arg0) {
		return getObject(arg0).length;
	};
	module.exports.__wbg_new_405e22f390576ce2 = function() {
		return addHeapObject(new Object());
	};
	module.exports.__wbg_new_5e0be73521bc8c17 = function() {
		return addHeapObject(new Map());
	};
	module.exports.__wbg_new_78feb108b6472713 = function() {
		return addHeapObject(new Array());
	};
	module.exports.__wbg_new_8a6f238a6ece86ea = function() {
		return addHeapObject(new Error());
	};
	module.exports.__wbg_new_a12002a7f91c75be = function(arg0) {
		return addHeapObject(new Uint8Array(getObject(arg0)));
	};
	module.exports.__wbg_newwithbyteoffsetandlength_d97e637ebe145a9a = function(arg0, arg1, arg2) {
		return addHeapObject(new Uint8Array(getObject(arg0), arg1 >>> 0, arg2 >>> 0));
	};
	module.exports.__wbg_next_25feadfc0913fea9 = function(arg0) {
		return addHeapObject(getObject(arg0).next);
	};
	module.exports.__wbg_next_6574e1a8a62d1055 = function() {
		return handleError(function(arg0) {
			return addHeapObject(getObject(arg0).next());
		}, arguments);
	};
	module.exports.__wbg_push_737cfc8c1432c2c6 = function(arg0, arg1) {
		return getObject(arg0).push(getObject(arg1));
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
		return addHeapObject(getObject(arg0).set(getObject(arg1), getObject(arg2)));
	};
	module.exports.__wbg_stack_0ed75d68575b0f3c = function(arg0, arg1) {
		const ptr1 = passStringToWasm0(getObject(arg1).stack, wasm.__wbindgen_export_0, wasm.__wbindgen_export_1);
		const len1 = WASM_VECTOR_LEN;
		getDataViewMemory0().setInt32(arg0 + 4, len1, true);
		getDataViewMemory0().setInt32(arg0 + 0, ptr1, true);
	};
	module.exports.__wbg_value_cd1ffa7b1ab794f1 = function(arg0) {
		return addHeapObject(getObject(arg0).value);
	};
	module.exports.__wbindgen_bigint_from_i128 = function(arg0, arg1) {
		return addHeapObject(arg0 << BigInt(64) | BigInt.asUintN(64, arg1));
	};
	module.exports.__wbindgen_bigint_from_i64 = function(arg0) {
		return addHeapObject(arg0);
	};
	module.exports.__wbindgen_bigint_from_u128 = function(arg0, arg1) {
		return addHeapObject(BigInt.asUintN(64, arg0) << BigInt(64) | BigInt.asUintN(64, arg1));
	};
	module.exports.__wbindgen_bigint_from_u64 = function(arg0) {
		return addHeapObject(BigInt.asUintN(64, arg0));
	};
	module.exports.__wbindgen_bigint_get_as_i64 = function(arg0, arg1) {
		const v = getObject(arg1);
		const ret = typeof v === "bigint" ? v : void 0;
		getDataViewMemory0().setBigInt64(arg0 + 8, isLikeNone(ret) ? BigInt(0) : ret, true);
		getDataViewMemory0().setInt32(arg0 + 0, !isLikeNone(ret), true);
	};
	module.exports.__wbindgen_boolean_get = function(arg0) {
		const v = getObject(arg0);
		return typeof v === "boolean" ? v ? 1 : 0 : 2;
	};
	module.exports.__wbindgen_debug_string = function(arg0, arg1) {
		const ptr1 = passStringToWasm0(debugString(getObject(arg1)), wasm.__wbindgen_export_0, wasm.__wbindgen_export_1);
		const len1 = WASM_VECTOR_LEN;
		getDataViewMemory0().setInt32(arg0 + 4, len1, true);
		getDataViewMemory0().setInt32(arg0 + 0, ptr1, true);
	};
	module.exports.__wbindgen_error_new = function(arg0, arg1) {
		return addHeapObject(new Error(getStringFromWasm0(arg0, arg1)));
	};
	module.exports.__wbindgen_in = function(arg0, arg1) {
		return getObject(arg0) in getObject(arg1);
	};
	module.exports.__wbindgen_is_array = function(arg0) {
		return Array.isArray(getObject(arg0));
	};
	module.exports.__wbindgen_is_bigint = function(arg0) {
		return typeof getObject(arg0) === "bigint";
	};
	module.exports.__wbindgen_is_function = function(arg0) {
		return typeof getObject(arg0) === "function";
	};
	module.exports.__wbindgen_is_object = function(arg0) {
		const val = getObject(arg0);
		return typeof val === "object" && val !== null;
	};
	module.exports.__wbindgen_is_string = function(arg0) {
		return typeof getObject(arg0) === "string";
	};
	module.exports.__wbindgen_jsval_eq = function(arg0, arg1) {
		return getObject(arg0) === getObject(arg1);
	};
	module.exports.__wbindgen_jsval_loose_eq = function(arg0, arg1) {
		return getObject(arg0) == getObject(arg1);
	};
	module.exports.__wbindgen_memory = function() {
		return addHeapObject(wasm.memory);
	};
	module.exports.__wbindgen_number_get = function(arg0, arg1) {
		const obj = getObject(arg1);
		const ret = typeof obj === "number" ? obj : void 0;
		getDataViewMemory0().setFloat64(arg0 + 8, isLikeNone(ret) ? 0 : ret, true);
		getDataViewMemory0().setInt32(arg0 + 0, !isLikeNone(ret), true);
	};
	module.exports.__wbindgen_number_new = function(arg0) {
		return addHeapObject(arg0);
	};
	module.exports.__wbindgen_object_drop_ref = function(arg0) {
		takeObject(arg0);
	};
	module.exports.__wbindgen_string_get = function(arg0, arg1) {
		const obj = getObject(arg1);
		const ret = typeof obj === "string" ? obj : void 0;
		var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_export_0, wasm.__wbindgen_export_1);
		var len1 = WASM_VECTOR_LEN;
		getDataViewMemory0().setInt32(arg0 + 4, len1, true);
		getDataViewMemory0().setInt32(arg0 + 0, ptr1, true);
	};
	module.exports.__wbindgen_string_new = function(arg0, arg1) {
		return addHeapObject(getStringFromWasm0(arg0, arg1));
	};
	module.exports.__wbindgen_throw = function(arg0, arg1) {
		throw new Error(getStringFromWasm0(arg0, arg1));
	};
	const path = require("path").join(__dirname, "minijinja_js_bg.wasm");
	const bytes = require("fs").readFileSync(path);
	const wasmModule = new WebAssembly.Module(bytes);
	wasm = new WebAssembly.Instance(wasmModule, imports).exports;
	module.exports.__wasm = wasm;
}));
Object.defineProperty(exports, "require_minijinja_js", {
	enumerable: true,
	get: function() {
		return require_minijinja_js;
	}
});
