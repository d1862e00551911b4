import { expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { output, runCli, scratch } from '../support/process.js';
import { Repo } from '../support/repo.js';

/** Archives of a release that has floating tags. */

const COMMANDS = [
  ['flow', '--output-format', 'pep440'],
  ['from', 'git'],
];
const [, DOCUMENTED] = /^describe-name: .*match=(.*)\)\$$/m.exec(readFileSync('docs/reference/python.md', 'utf8'));

async function archiveOf(match, ...tags) {
  const repo = Repo.start(undefined, {
    '.gitattributes': '.git_archival.txt export-subst\n',
    '.git_archival.txt': `node: $Format:%H$\ndescribe-name: $Format:%(describe:tags=true,match=${match})$\n`,
  });
  for (const tag of tags) repo.git('tag', tag);
  const folder = scratch();
  await output('sh', ['-c', 'git archive HEAD | tar -xC "$0"', folder], { cwd: repo.path });
  return folder;
}

test.each(COMMANDS)("with the manual's pattern, %s takes the release", async (...args) => {
  const cwd = await archiveOf(DOCUMENTED, 'v1', 'v1.2', 'v1.2.3');
  expect(await runCli(args, { cwd })).toMatchObject({ code: 0, stdout: '1.2.3\n', stderr: '' });
});

test.each(COMMANDS)('with a pattern that takes a floating tag, %s warns and gives the fix', async (...args) => {
  for (const tag of ['v1', 'v1.2']) {
    const { code, stderr } = await runCli(args, { cwd: await archiveOf('*[0-9]*', tag, 'v1.2.3') });
    expect(code).toBe(0);
    expect(stderr).toContain(`names the tag '${tag}'. If that is a floating tag`);
    expect(stderr).toContain(`match=${DOCUMENTED} `);
  }
});
