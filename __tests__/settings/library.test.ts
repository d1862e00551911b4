import { expect, test } from '@jest/globals';
import { check, dunamai, flow, from, render, stamp, version, ZervError } from '../../src/index.js';
import { Repo } from '../support/repo.js';

const none = { source: 'none', tagVersion: '1.2.3', configFile: '/dev/null' };

test.each([
  [() => flow({ tagprefix: 'api/' }), /Unknown option 'tagprefix' of flow. Did you mean 'tagPrefix'\?/],
  [() => flow({ 'tag-prefix': 'api/' }), /Did you mean 'tagPrefix'/],
  [() => flow({ includePath: ['api'] }), /Did you mean 'includePaths'/],
  [() => flow({ packages: ['api'] }), /Did you mean 'package'/],
  [() => flow({ cwd: '.' }), /Unknown option 'cwd' of flow. Use one of: directory, /],
  [() => flow('.'), /The options of flow must be a map/],
  [() => flow(null), /The options of flow must be a map/],
  [() => flow({ dirty: 'false' }), /dirty must be true or false/],
  [() => flow({ includePaths: 'api' }), /includePaths must be a list/],
  [() => version({ major: -1 }), /major must be a whole number/],
  [() => version({ custom: 7 }), /custom must be a map/],
  [() => from('git', { commitLength: {} }), /commitLength must be a whole number/],
  [() => render(1.2), /The version must be text/],
  [async () => check(undefined), /The version is missing/],
  [async () => check('1.2', { formt: 'semver' }), /Did you mean 'format'/],
  [async () => dunamai.serialize('1.2', { stlye: 'semver' }), /Did you mean 'style'/],
])('%s is refused', async (call, message) => {
  const error = await call().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ZervError);
  expect(error.message).toMatch(message);
});

test('a mistyped dryRun writes nothing', async () => {
  const repo = Repo.start('v1.2.0', { 'package.json': '{ "version": "0.0.0" }' });
  await expect(stamp({ directory: repo.path, dryrun: true })).rejects.toThrow(/Did you mean 'dryRun'/);
  expect(repo.read('package.json')).toBe('{ "version": "0.0.0" }');
});

test('numbers, templates and objects pass where an option takes them', async () => {
  const options = { ...none, major: 2n, minor: '{{ patch }}', bumpPatch: true, custom: { id: 'x' }, dirty: undefined };
  const { output } = await version({ ...options, outputTemplate: '{{ semver }} {{ custom.id }}' });
  expect(output).toBe('2.3.4 x');
});

test("another function's option is only warned of, so that one object can serve several", async () => {
  expect(await render('1.2.3', { directory: '.' })).toMatchObject({
    semver: '1.2.3',
    warnings: ["The option 'directory' has no effect on render. Leave it out."],
  });
});
