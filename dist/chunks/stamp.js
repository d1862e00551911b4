"use strict";
exports.id = 404;
exports.ids = [404,4269];
exports.modules = {

/***/ 4269:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _: () => (/* binding */ matchesBranch),
  l: () => (/* binding */ patternMatcher)
});

// EXTERNAL MODULE: ../../node_modules/picomatch/index.js
var picomatch = __webpack_require__(71026);
// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
;// CONCATENATED MODULE: ./src/base/linear-regex.js
// src/base/linear-regex.ts


const END = { next: [] };
const TOKEN = /\((?:\?(?:<?[=!]|:|<\w+>))?|\[(?:\\.|[^\]\\])*\]|(?:[*+?]|\{1,2\})\??|\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|.)|./gs;
const MOST_READINGS = 1000;
function repeated(piece, quantifier) {
    if (quantifier.startsWith('?'))
        return (next) => ({ next: [piece(next), next] });
    if (quantifier.startsWith('{'))
        return (next) => piece({ next: [piece(next), next] });
    return (next) => {
        const loop = { next: [next] };
        const start = piece(loop);
        loop.next.push(start);
        return quantifier.startsWith('*') ? loop : start;
    };
}
function pieceOf(what, token, rest, depth) {
    if (/^(\(\?<[=!]|\\[1-9])/.test(token))
        throw new gathered.base_errors_ZervError(`${what} refers to earlier text. Write it without that.`);
    if (!token.startsWith('(')) {
        const atom = new RegExp(token, 'y');
        return (next) => ({ atom, next: [next] });
    }
    const group = groupOf(what, rest, depth + 1);
    if (token !== '(?=' && token !== '(?!')
        return group;
    return (next) => ({ ahead: { start: group(END), isWanted: token === '(?=' }, next: [next] });
}
function groupOf(what, tokens, depth) {
    if (depth > gathered.base_limits_LIMITS.nesting)
        throw (0,gathered.base_limits_tooDeep)(what);
    let pieces = [];
    const choices = [pieces];
    for (let token = tokens.next().value; token !== undefined && token !== ')'; token = tokens.next().value) {
        const last = /^([*+?]|\{1,2\})/.test(token) ? pieces.pop() : undefined;
        if (token === '|')
            choices.push((pieces = []));
        else
            pieces.push(last ? repeated(last, token) : pieceOf(what, token, tokens, depth));
    }
    return (next) => ({ next: choices.map((choice) => choice.reduceRight((after, piece) => piece(after), next)) });
}
function linearTest(what, { source }) {
    const first = groupOf(what, (source.match(TOKEN) ?? []).values(), 0)(END);
    return (text) => {
        let stepsLeft = Math.max(MOST_READINGS, source.length) * (text.length + source.length);
        const matchesAt = (start, from) => {
            for (let at = from, states = new Set([start]); states.size; at++) {
                const following = new Set();
                for (const state of states) {
                    if (state === END)
                        return true;
                    if (!stepsLeft--)
                        throw new gathered.base_errors_ZervError(`${what} takes too long to match. Simplify its !(\u2026).`);
                    const { atom, ahead, next } = state;
                    if (atom)
                        atom.lastIndex = at;
                    if (atom ? !atom.test(text) : ahead && matchesAt(ahead.start, at) !== ahead.isWanted)
                        continue;
                    for (const each of next)
                        (atom && atom.lastIndex > at ? following : states).add(each);
                }
                states = following;
            }
            return false;
        };
        return matchesAt(first, 0);
    };
}

;// CONCATENATED MODULE: ./src/base/patterns.js
// src/base/patterns.ts




function patternMatcher(pattern, { dot = true } = {}) {
    if (!pattern)
        throw new gathered.base_errors_ZervError('A pattern is empty. Fill it in, or leave it out.');
    const what = `The pattern ${(0,gathered.base_errors_quote)(pattern)}`;
    (0,gathered.base_limits_refuseLarger)(what, pattern.length, gathered.base_limits_LIMITS.patternLength);
    if (pattern.split('(').length - 1 > gathered.base_limits_LIMITS.nesting)
        throw new gathered.base_errors_ZervError(`${what} has more than ${gathered.base_limits_LIMITS.nesting} parentheses. Split it into several.`);
    const matches = linearTest(what, picomatch.makeRe(pattern, { dot, windows: false }));
    return (text) => text === pattern || (text !== '' && matches(text));
}
function matchesBranch(patterns, branch) {
    const matches = (pattern) => pattern !== '' && patternMatcher(pattern)(branch ?? '');
    const last = patterns.findLast((pattern) => matches(pattern.replace(/^!/, '')));
    return last !== undefined && !last.startsWith('!');
}


/***/ }),

/***/ 67952:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ry: () => (/* binding */ stillStamped),
  JA: () => (/* binding */ whileWritten),
  M9: () => (/* binding */ write),
  T7: () => (/* binding */ writeAround)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/gathered.js + 68 modules
var gathered = __webpack_require__(43316);
;// CONCATENATED MODULE: ../../node_modules/node-diff3/dist/diff3.mjs
// src/diff3.mjs
function LCS(buffer1, buffer2) {
  let equivalenceClasses = Object.create(null);
  for (let j = 0;j < buffer2.length; j++) {
    const item = buffer2[j];
    if (equivalenceClasses[item]) {
      equivalenceClasses[item].push(j);
    } else {
      equivalenceClasses[item] = [j];
    }
  }
  const NULLRESULT = { buffer1index: -1, buffer2index: -1, chain: null };
  let candidates = [NULLRESULT];
  for (let i = 0;i < buffer1.length; i++) {
    const item = buffer1[i];
    const buffer2indices = equivalenceClasses[item] || [];
    let r = 0;
    let c = candidates[0];
    for (const j of buffer2indices) {
      let s;
      for (s = r;s < candidates.length; s++) {
        if (candidates[s].buffer2index < j && (s === candidates.length - 1 || candidates[s + 1].buffer2index > j)) {
          break;
        }
      }
      if (s < candidates.length) {
        const newCandidate = { buffer1index: i, buffer2index: j, chain: candidates[s] };
        if (r === candidates.length) {
          candidates.push(c);
        } else {
          candidates[r] = c;
        }
        r = s + 1;
        c = newCandidate;
        if (r === candidates.length) {
          break;
        }
      }
    }
    candidates[r] = c;
  }
  return candidates[candidates.length - 1];
}
function diffComm(buffer1, buffer2) {
  const lcs = LCS(buffer1, buffer2);
  let result = [];
  let tail1 = buffer1.length;
  let tail2 = buffer2.length;
  let common = { common: [] };
  function processCommon() {
    if (common.common.length) {
      common.common.reverse();
      result.push(common);
      common = { common: [] };
    }
  }
  for (let candidate = lcs;candidate !== null; candidate = candidate.chain) {
    let different = { buffer1: [], buffer2: [] };
    while (--tail1 > candidate.buffer1index) {
      different.buffer1.push(buffer1[tail1]);
    }
    while (--tail2 > candidate.buffer2index) {
      different.buffer2.push(buffer2[tail2]);
    }
    if (different.buffer1.length || different.buffer2.length) {
      processCommon();
      different.buffer1.reverse();
      different.buffer2.reverse();
      result.push(different);
    }
    if (tail1 >= 0) {
      common.common.push(buffer1[tail1]);
    }
  }
  processCommon();
  result.reverse();
  return result;
}
function diffIndices(buffer1, buffer2) {
  const lcs = LCS(buffer1, buffer2);
  let result = [];
  let tail1 = buffer1.length;
  let tail2 = buffer2.length;
  for (let candidate = lcs;candidate !== null; candidate = candidate.chain) {
    const mismatchLength1 = tail1 - candidate.buffer1index - 1;
    const mismatchLength2 = tail2 - candidate.buffer2index - 1;
    tail1 = candidate.buffer1index;
    tail2 = candidate.buffer2index;
    if (mismatchLength1 || mismatchLength2) {
      result.push({
        buffer1: [tail1 + 1, mismatchLength1],
        buffer1Content: buffer1.slice(tail1 + 1, tail1 + 1 + mismatchLength1),
        buffer2: [tail2 + 1, mismatchLength2],
        buffer2Content: buffer2.slice(tail2 + 1, tail2 + 1 + mismatchLength2)
      });
    }
  }
  result.reverse();
  return result;
}
function diffPatch(buffer1, buffer2) {
  const lcs = LCS(buffer1, buffer2);
  let result = [];
  let tail1 = buffer1.length;
  let tail2 = buffer2.length;
  function chunkDescription(buffer, offset, length) {
    let chunk = [];
    for (let i = 0;i < length; i++) {
      chunk.push(buffer[offset + i]);
    }
    return {
      offset,
      length,
      chunk
    };
  }
  for (let candidate = lcs;candidate !== null; candidate = candidate.chain) {
    const mismatchLength1 = tail1 - candidate.buffer1index - 1;
    const mismatchLength2 = tail2 - candidate.buffer2index - 1;
    tail1 = candidate.buffer1index;
    tail2 = candidate.buffer2index;
    if (mismatchLength1 || mismatchLength2) {
      result.push({
        buffer1: chunkDescription(buffer1, candidate.buffer1index + 1, mismatchLength1),
        buffer2: chunkDescription(buffer2, candidate.buffer2index + 1, mismatchLength2)
      });
    }
  }
  result.reverse();
  return result;
}
function diff3MergeRegions(a, o, b) {
  let hunks = [];
  function addHunk(h, ab) {
    hunks.push({
      ab,
      oStart: h.buffer1[0],
      oLength: h.buffer1[1],
      abStart: h.buffer2[0],
      abLength: h.buffer2[1]
    });
  }
  diffIndices(o, a).forEach((item) => addHunk(item, "a"));
  diffIndices(o, b).forEach((item) => addHunk(item, "b"));
  hunks.sort((x, y) => x.oStart - y.oStart);
  let results = [];
  let currOffset = 0;
  function advanceTo(endOffset) {
    if (endOffset > currOffset) {
      results.push({
        stable: true,
        buffer: "o",
        bufferStart: currOffset,
        bufferLength: endOffset - currOffset,
        bufferContent: o.slice(currOffset, endOffset)
      });
      currOffset = endOffset;
    }
  }
  while (hunks.length) {
    let hunk = hunks.shift();
    let regionStart = hunk.oStart;
    let regionEnd = hunk.oStart + hunk.oLength;
    let regionHunks = [hunk];
    advanceTo(regionStart);
    while (hunks.length) {
      const nextHunk = hunks[0];
      const nextHunkStart = nextHunk.oStart;
      if (nextHunkStart > regionEnd)
        break;
      regionEnd = Math.max(regionEnd, nextHunkStart + nextHunk.oLength);
      regionHunks.push(hunks.shift());
    }
    if (regionHunks.length === 1) {
      if (hunk.abLength > 0) {
        const buffer = hunk.ab === "a" ? a : b;
        results.push({
          stable: true,
          buffer: hunk.ab,
          bufferStart: hunk.abStart,
          bufferLength: hunk.abLength,
          bufferContent: buffer.slice(hunk.abStart, hunk.abStart + hunk.abLength)
        });
      }
    } else {
      let bounds = {
        a: [a.length, -1, o.length, -1],
        b: [b.length, -1, o.length, -1]
      };
      while (regionHunks.length) {
        hunk = regionHunks.shift();
        const oStart = hunk.oStart;
        const oEnd = oStart + hunk.oLength;
        const abStart = hunk.abStart;
        const abEnd = abStart + hunk.abLength;
        let b2 = bounds[hunk.ab];
        b2[0] = Math.min(abStart, b2[0]);
        b2[1] = Math.max(abEnd, b2[1]);
        b2[2] = Math.min(oStart, b2[2]);
        b2[3] = Math.max(oEnd, b2[3]);
      }
      const aStart = bounds.a[0] + (regionStart - bounds.a[2]);
      const aEnd = bounds.a[1] + (regionEnd - bounds.a[3]);
      const bStart = bounds.b[0] + (regionStart - bounds.b[2]);
      const bEnd = bounds.b[1] + (regionEnd - bounds.b[3]);
      let result = {
        stable: false,
        aStart,
        aLength: aEnd - aStart,
        aContent: a.slice(aStart, aEnd),
        oStart: regionStart,
        oLength: regionEnd - regionStart,
        oContent: o.slice(regionStart, regionEnd),
        bStart,
        bLength: bEnd - bStart,
        bContent: b.slice(bStart, bEnd)
      };
      results.push(result);
    }
    currOffset = regionEnd;
  }
  advanceTo(o.length);
  return results;
}
function diff3Merge(a, o, b, options) {
  let defaults = {
    excludeFalseConflicts: true,
    stringSeparator: /\s+/
  };
  options = Object.assign(defaults, options);
  if (typeof a === "string")
    a = a.split(options.stringSeparator);
  if (typeof o === "string")
    o = o.split(options.stringSeparator);
  if (typeof b === "string")
    b = b.split(options.stringSeparator);
  let results = [];
  const regions = diff3MergeRegions(a, o, b);
  let okBuffer = [];
  function flushOk() {
    if (okBuffer.length) {
      results.push({ ok: okBuffer });
    }
    okBuffer = [];
  }
  function isFalseConflict(a2, b2) {
    if (a2.length !== b2.length)
      return false;
    for (let i = 0;i < a2.length; i++) {
      if (a2[i] !== b2[i])
        return false;
    }
    return true;
  }
  regions.forEach((region) => {
    if (region.stable) {
      okBuffer.push(...region.bufferContent);
    } else {
      if (options.excludeFalseConflicts && isFalseConflict(region.aContent, region.bContent)) {
        okBuffer.push(...region.aContent);
      } else {
        flushOk();
        results.push({
          conflict: {
            a: region.aContent,
            aIndex: region.aStart,
            o: region.oContent,
            oIndex: region.oStart,
            b: region.bContent,
            bIndex: region.bStart
          }
        });
      }
    }
  });
  flushOk();
  return results;
}
function mergeDiff3(a, o, b, options) {
  const defaults = {
    excludeFalseConflicts: true,
    stringSeparator: /\s+/,
    label: {}
  };
  options = Object.assign(defaults, options);
  const aSection = "<<<<<<<" + (options.label.a ? ` ${options.label.a}` : "");
  const oSection = "|||||||" + (options.label.o ? ` ${options.label.o}` : "");
  const xSection = "=======";
  const bSection = ">>>>>>>" + (options.label.b ? ` ${options.label.b}` : "");
  const regions = diff3Merge(a, o, b, options);
  let conflict = false;
  let result = [];
  regions.forEach((region) => {
    if (region.ok) {
      result = result.concat(region.ok);
    } else if (region.conflict) {
      conflict = true;
      result = result.concat([aSection], region.conflict.a, [oSection], region.conflict.o, [xSection], region.conflict.b, [bSection]);
    }
  });
  return {
    conflict,
    result
  };
}
function merge(a, o, b, options) {
  const defaults = {
    excludeFalseConflicts: true,
    stringSeparator: /\s+/,
    label: {}
  };
  options = Object.assign(defaults, options);
  const aSection = "<<<<<<<" + (options.label.a ? ` ${options.label.a}` : "");
  const xSection = "=======";
  const bSection = ">>>>>>>" + (options.label.b ? ` ${options.label.b}` : "");
  const regions = diff3Merge(a, o, b, options);
  let conflict = false;
  let result = [];
  regions.forEach((region) => {
    if (region.ok) {
      result = result.concat(region.ok);
    } else if (region.conflict) {
      conflict = true;
      result = result.concat([aSection], region.conflict.a, [xSection], region.conflict.b, [bSection]);
    }
  });
  return {
    conflict,
    result
  };
}
function mergeDigIn(a, o, b, options) {
  const defaults = {
    excludeFalseConflicts: true,
    stringSeparator: /\s+/,
    label: {}
  };
  options = Object.assign(defaults, options);
  const aSection = "<<<<<<<" + (options.label.a ? ` ${options.label.a}` : "");
  const xSection = "=======";
  const bSection = ">>>>>>>" + (options.label.b ? ` ${options.label.b}` : "");
  const regions = diff3Merge(a, o, b, options);
  let conflict = false;
  let result = [];
  regions.forEach((region) => {
    if (region.ok) {
      result = result.concat(region.ok);
    } else {
      const c = diffComm(region.conflict.a, region.conflict.b);
      for (const inner of c) {
        if (inner.common) {
          result = result.concat(inner.common);
        } else {
          conflict = true;
          result = result.concat([aSection], inner.buffer1, [xSection], inner.buffer2, [bSection]);
        }
      }
    }
  });
  return {
    conflict,
    result
  };
}
function patch(buffer, patch2) {
  let result = [];
  let currOffset = 0;
  function advanceTo(targetOffset) {
    while (currOffset < targetOffset) {
      result.push(buffer[currOffset]);
      currOffset++;
    }
  }
  for (const chunk of patch2) {
    advanceTo(chunk.buffer1.offset);
    for (const item of chunk.buffer2.chunk) {
      result.push(item);
    }
    currOffset += chunk.buffer1.length;
  }
  advanceTo(buffer.length);
  return result;
}
function stripPatch(patch2) {
  return patch2.map((chunk) => ({
    buffer1: { offset: chunk.buffer1.offset, length: chunk.buffer1.length },
    buffer2: { chunk: chunk.buffer2.chunk }
  }));
}
function invertPatch(patch2) {
  return patch2.map((chunk) => ({
    buffer1: chunk.buffer2,
    buffer2: chunk.buffer1
  }));
}


//# debugId=78A7F40B895BC9BF64756E2164756E21
//# sourceMappingURL=diff3.mjs.map

;// CONCATENATED MODULE: ./src/stamp/write/merge.js
// src/stamp/write/merge.ts


const MOST_LINES_FOR_DIFF3 = 500;
function linesOf(bytes) {
    return bytes.toString('latin1').split(/(?<=\n)/);
}
function positionsOf(items) {
    const positions = new Map();
    for (const [index, item] of items.entries())
        (0,gathered.base_maps_append)(positions, item, index);
    return positions;
}
function* partsOf({ original, stamped, edited }) {
    const [inOriginal, inStamped, inEdited] = [positionsOf(original), positionsOf(stamped), positionsOf(edited)];
    const only = (positions = []) => (positions.length === 1 ? Number(positions[0]) : -1);
    let from = { original: 0, stamped: 0, edited: 0 };
    const upTo = (to) => ({
        original: original.slice(from.original, to.original),
        stamped: stamped.slice(from.stamped, to.stamped),
        edited: edited.slice(from.edited, to.edited),
    });
    for (const [line, positions] of inStamped) {
        const at = { original: only(inOriginal.get(line)), stamped: only(positions), edited: only(inEdited.get(line)) };
        if (at.original < from.original || at.stamped < from.stamped || at.edited < from.edited)
            continue;
        yield upTo(at);
        yield { original: [line], stamped: [line], edited: [line] };
        from = { original: at.original + 1, stamped: at.stamped + 1, edited: at.edited + 1 };
    }
    yield upTo({});
}
function byLines({ original, stamped, edited }) {
    if (Math.max(original.length, stamped.length, edited.length) > MOST_LINES_FOR_DIFF3)
        return undefined;
    const { conflict, result } = merge([...edited], [...stamped], [...original]);
    return conflict ? undefined : result.join('');
}
function byEntries(sides) {
    const entriesOf = (text) => text.split(/([,{}\r\n]\s*)/);
    const [original, stamped, edited] = [entriesOf(sides.original), entriesOf(sides.stamped), entriesOf(sides.edited)];
    if (original.length !== stamped.length)
        return undefined;
    const inEdited = positionsOf(edited);
    for (const [entry, positions] of positionsOf(stamped)) {
        if (positions.every((position) => original[position] === entry))
            continue;
        const now = inEdited.get(entry);
        if (now?.length !== positions.length)
            return undefined;
        for (const [index, position] of now.entries())
            edited[position] = original[Number(positions[index])] ?? entry;
    }
    return edited.join('');
}
function merged(part) {
    const [original, stamped, edited] = [part.original.join(''), part.stamped.join(''), part.edited.join('')];
    if (original === stamped || original === edited)
        return edited;
    if (edited === stamped)
        return original;
    return byLines(part) ?? byEntries({ original, stamped, edited });
}
function withoutStamp({ original, stamped, edited }) {
    const lines = { original: linesOf(original), stamped: linesOf(stamped), edited: linesOf(edited) };
    const parts = Array.from(partsOf(lines), merged);
    return parts.includes(undefined) ? undefined : Buffer.from(parts.join(''), 'latin1');
}

;// CONCATENATED MODULE: ./src/stamp/write/write.js
// src/stamp/write/write.ts







const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
function undo({ path, before, folders }) {
    if (before)
        return (0,external_node_fs_.writeFileSync)(path, before);
    if ((0,external_node_fs_.existsSync)(path))
        (0,external_node_fs_.rmSync)(path);
    for (const made of folders) {
        try {
            (0,external_node_fs_.rmdirSync)(made);
        }
        catch {
        }
    }
}
function restore(written, undoOne = undo) {
    return written.toReversed().flatMap((change) => {
        try {
            undoOne(change);
            return [];
        }
        catch {
            return [(0,gathered.base_errors_quote)(change.name)];
        }
    });
}
function writeAll(changes) {
    const written = [];
    for (const change of changes.filter(({ before, after }) => !before?.equals(after))) {
        const folders = (0,gathered.base_paths_upwards)((0,external_node_path_.dirname)(change.path)).filter((folder) => !(0,external_node_fs_.existsSync)(folder));
        try {
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(change.path), { recursive: true });
            (0,external_node_fs_.writeFileSync)(change.path, change.after);
            written.push({ ...change, folders });
        }
        catch (error) {
            restore([{ ...change, folders }]);
            const stuck = restore(written);
            const state = stuck.length ? `Restore ${stuck.join(', ')} from version control.` : 'No file was changed.';
            throw new gathered.base_errors_ZervError(`Cannot write ${(0,gathered.base_errors_quote)(change.name)}: ${(0,gathered.base_errors_messageOf)(error)}. Make it writable. ${state}`);
        }
    }
    return written;
}
function stillStamped(names) {
    return `The stamp is still in ${names.join(', ')}, since the stamped lines were edited while the command ran. Undo it by hand; git diff shows it.`;
}
async function whileWritten(changes, work, onSignal = () => undefined) {
    for (const signal of SIGNALS)
        process.on(signal, onSignal);
    try {
        const temporary = writeAll(changes).filter(({ isKept }) => !isKept);
        const [ended] = await Promise.allSettled([(async () => work())()]);
        const merged = [];
        const unmerged = [];
        const stuck = restore(temporary, (change) => {
            const { path, before, after } = change;
            const edited = (0,external_node_fs_.existsSync)(path) ? (0,external_node_fs_.readFileSync)(path) : after;
            if (edited.equals(after))
                return undo(change);
            const content = before && withoutStamp({ original: before, stamped: after, edited });
            if (content)
                (0,external_node_fs_.writeFileSync)(path, content);
            (content ? merged : unmerged).unshift(change);
        });
        if (stuck.length)
            throw new gathered.base_errors_ZervError(`Could not restore ${stuck.join(', ')}. Restore them from version control.`);
        if (ended.status === 'rejected')
            throw ended.reason;
        return { result: ended.value, merged, unmerged };
    }
    finally {
        for (const signal of SIGNALS)
            process.off(signal, onSignal);
    }
}
async function write(changes) {
    const kept = changes.map((change) => ({ ...change, isKept: true }));
    await whileWritten(kept, () => Promise.resolve());
}
async function writeAround(changes, { argv, cwd, env }, log) {
    const [program = '', ...args] = argv;
    const start = process.platform === 'win32' ? (await __webpack_require__.e(/* import() */ 9412).then(__webpack_require__.bind(__webpack_require__, 49412))).spawn : external_node_child_process_.spawn;
    let child;
    const forward = (signal) => {
        if (signal !== 'SIGINT' || !process.stdin.isTTY)
            child?.kill(signal);
    };
    const run = () => new Promise((resolve, reject) => {
        child = start(program, args, { cwd, env, stdio: 'inherit' });
        child.on('error', reject);
        child.on('exit', (code, signal) => resolve(code ?? 128 + external_node_os_.constants.signals[signal ?? 'SIGTERM']));
    }).catch((error) => {
        const reason = (0,gathered.base_errors_codeOf)(error) === 'ENOENT' ? 'it was not found on PATH' : (0,gathered.base_errors_messageOf)(error);
        throw new gathered.base_errors_ZervError(`Cannot run ${(0,gathered.base_errors_quote)(program)}: ${reason}. Check the command after --.`);
    });
    const { result, unmerged } = await whileWritten(changes, run, forward);
    if (unmerged.length)
        log.warn(stillStamped(unmerged.map(({ name }) => (0,gathered.base_errors_quote)(name))));
    return result;
}


/***/ })

};
;