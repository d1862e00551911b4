import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { stringify } from 'yaml';
import { readList, readOneName } from '../../src/settings/lists.js';

test.each([
  ['a, b,c', ['a', 'b', 'c']],
  ['a\r\n\r\n  b  \r\na', ['a', 'b']],
  ['\uFEFFa,\u00a0b', ['a', 'b']],
  ['- \'main\'\n- "v1"\n-   next', ['main', 'v1', 'next']],
  ['# all of them\n- a # the first, really\n  # - b\n- "c" # third', ['a', 'c']],
  ['["a", "", "b"]', ['a', '', 'b']],
  ['[1.10, 2]', ['1.10', '2']],
  ['[a, \'b]\', "c,d",] # three', ['a', 'b]', 'c,d']],
  ['# branches\n[\n  main, # [trunk\n  1.x\n]', ['main', '1.x']],
  ['[]', []],
  ["'it''s', it's, 'a # b', c#, load test", ["it's", 'a # b', 'c#', 'load test']],
  ['*.x, !docs/**, src/*.{js,ts}, -a', ['*.x', '!docs/**', 'src/*.{js,ts}', '-a']],
  ['[0-9]*.x, v[12]', ['[0-9]*.x', 'v[12]']],
  ['[[:digit:]].x', ['[[:digit:]].x']],
  ['[v[12].x, b]', ['v[12].x', 'b']],
])('%j is the list %j', (text, entries) => {
  expect(readList('It', text)).toEqual(entries);
});

test.each([
  ['["a", "b"', /does not end with its \]/],
  ['[a] b', /does not end with its \]/],
  ['"a', /pair of plain quotes/],
  ['"a" "b"', /a comma between entries/],
  ['\u201cmain\u201d', /plain quotes/],
  ['"a\\qb"', /Use single quotes/],
  ['[{"a": "b"}]', /Give only text/],
  ['[null]', /Give only text/],
])('%j is refused', (text, message) => {
  expect(() => readList('It', text)).toThrow(message);
});

test('whatever a YAML library writes as a list is read back', () => {
  const entry = fc
    .string({ unit: fc.constantFrom(...'ab1 ,#\'"*!-[]/:\\'), minLength: 1 })
    .filter((e) => e === e.trim());
  const style = fc.record({
    collectionStyle: fc.constantFrom('block', 'flow'),
    defaultStringType: fc.constantFrom('QUOTE_SINGLE', 'QUOTE_DOUBLE'),
  });
  const property = fc.property(fc.uniqueArray(entry), style, (entries, options) => {
    expect(readList('It', stringify(entries, { ...options, lineWidth: 0 }))).toEqual(entries);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('one name may be written like a list of one, but not of two', () => {
  expect(['prod', '"prod"', '- prod # live', '["prod"]'].map((text) => readOneName('It', text))).toEqual(
    Array(4).fill('prod'),
  );
  expect(() => readOneName('The input environment', 'qa, prod')).toThrow(/environment takes one name, not 'qa, prod'/);
});
