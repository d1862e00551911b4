import { expect, test } from '@jest/globals';
import { PathFilter } from '../../src/vcs/git/path-filter.js';
import { seeded } from '../support/random.js';

/** What a list of include paths matches. */

test.each([
  ['*', ['README.md', '.env'], ['src/a']],
  ['**', ['a', 'a/b/.c'], []],
  ['*.js', ['app.js', '.js'], ['src/app.js', 'app.jsx', 'appjs']],
  ['**.js', ['index.js', 'src/js/app.js'], ['src/app.ts']],
  ['*.jsx?', ['page.js', 'page.jsx'], ['page.jsy', 'page.jsxx']],
  ['v[0-9]+/*', ['v1/a', 'v22/a'], ['v/a', 'vx/a']],
  ['[CB]at', ['Cat', 'Bat'], ['Rat', 'cat']],
  ['docs/*', ['docs/a.md'], ['docs/a/b.md', 'src/docs/a.md']],
  ['docs/**', ['docs/a.md', 'docs/a/b.md'], ['docs', 'docs2/a.md']],
  ['src/**/*.ts', ['src/index.ts', 'src/a/b/c.ts'], ['src.ts', 'srcx/a.ts', 'src/a.tsx']],
  ['**/docs/**', ['docs/a', 'x/y/docs/a/b'], ['mydocs/a']],
  ['**/README.md', ['README.md', 'js/README.md'], ['MY-README.md']],
  ['**/*src/**', ['a/src/app.js', 'my-src/code/app.js'], ['srcs/app.js']],
  ['**/migrate-*.sql', ['migrate-1.sql', 'db/sept/migrate-v1.sql'], ['db/migrate-/a.sql']],
  ['api', ['api', 'api/a/b'], ['api2/a', 'x/api/a', 'API/a']],
  ['api/', ['api/a/b'], ['api2/a']],
  ['apps/*/', ['apps/web/src/a'], ['apps/README.md']],
  ['c++/**', ['c++/a.cc'], ['d/a.cc']],
  ['app/[id]', ['app/[id]/page.tsx'], ['app/x/page.tsx']],
  ['a\\*b', ['a*b'], ['axb']],
  ['(a|b).{c,d}', ['(a|b).{c,d}'], ['a.c']],
  ['**.{md,txt}', ['a.md', 'b/c.txt', 'd.{md,txt}'], ['a.js', 'a.mdtxt']],
  ['{a,b/{c,d}}/', ['a/x', 'b/c/x', 'b/d/x'], ['b/x', 'c/x']],
  ['a{,.d}.ts', ['a.ts', 'a.d.ts'], ['a.e.ts']],
  ['{{name}}/**', ['{{name}}/a'], ['name/a', '{name}/a']],
  ['\\{a,b\\}', ['{a,b}'], ['a']],
  ['größe/?*😀', ['größe/x😀'], ['grosse/x😀']],
  ['*.md, !README.md', ['hello.md'], ['README.md', 'docs/hello.md']],
  ['*.md, !README.md, README*', ['hello.md', 'README.md', 'README.doc'], ['a.doc']],
  ['!docs, !**.md', ['src/a.ts'], ['docs/a.ts', 'src/a.md']],
])('%s matches %j and not %j', (patterns, inside, outside) => {
  const filter = new PathFilter(patterns.split(', '));
  expect([...inside, ...outside].filter((file) => filter.matches(file))).toEqual(inside);
});

test('random patterns agree with a regular expression, and their pathspecs leave no match out', () => {
  const random = seeded(1);
  const PARTS = {
    a: 'a',
    b: 'b',
    '*': '[^/]*',
    'a*': 'a[^/]*',
    '*b': '[^/]*b',
    '**b': '.*b',
    '[ab]': '[ab]',
    'ab?': 'ab?',
  };
  const some = (items) => Array.from({ length: 1 + random.below(3) }, () => random.pick(items));
  let matched = 0;
  for (let round = 0; round < 500; round++) {
    const folders = some([...Object.keys(PARTS), '**']).slice(1);
    const last = random.pick(['*', 'a*', '*b', '**b']);
    const source = folders.map((part) => (part === '**' ? '(.*/)?' : `${PARTS[part]}/`)).join('') + PARTS[last];
    const pattern = [...folders, last].join('/');
    const filter = new PathFilter([pattern]);
    const files = Array.from({ length: 20 }, () => some(['a', 'b', 'ab', 'ba']).join('/'));
    const found = files.filter((file) => filter.matches(file));
    expect([pattern, found]).toEqual([pattern, files.filter((file) => new RegExp(`^${source}$`).test(file))]);
    const folder = filter.pathspecs[0].replace(/^\.$|^:\(literal\)(.*)/, (_, name) => (name ? `${name}/` : ''));
    expect(found.filter((file) => !file.startsWith(folder))).toEqual([]);
    matched += found.length;
  }
  expect(matched).toBeGreaterThan(500);
});

test('a pattern that would make a regular expression backtrack for ever is answered', () => {
  expect(new PathFilter([`${'**a'.repeat(40)}b`]).matches('a'.repeat(2000))).toBe(false);
});
