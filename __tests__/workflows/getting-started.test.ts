import { expect, test } from '@jest/globals';
import { join } from 'node:path';
import { pullRequest, push } from '../support/events.js';
import { holderOf } from '../support/locks.js';
import { CLI, output, scratch } from '../support/process.js';
import { Repo } from '../support/repo.js';
import { blocksOf } from '../support/workflow/documents.js';
import { Project } from '../support/workflow/project.js';

/** Types the commands of the page, and expects what it says will be printed. What `gh` asks of GitHub is done here. */

const PAGE = 'docs/getting-started.md';
const programs = {
  gh: '#!/bin/sh\ncase $1 in repo) git clone -q "$REMOTE" "$3" ;; auth) echo "$TOKEN" ;; esac\n',
  zerv: `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`,
};

test('the walk from an empty repository goes as the page says', async () => {
  const [create, pushFirst, check, propose, merge, rollBack, pushFix, unfreeze] = blocksOf(PAGE, 'sh');
  const [firstRelease, preview, secondRelease, rolledBack, fixed] = blocksOf(PAGE, 'text');
  const home = scratch();
  const repo = new Repo(join(home, 'app'));
  const project = await Project.start(undefined, join(repo.path, '.github/workflows/zerv.yml'), { programs });
  const { hub } = project;
  hub.grant({ actions: 'write', checks: 'read', statuses: 'read' });
  const env = { ...project.env, ...hub.env, GITHUB_REPOSITORY: 'acme/app', REMOTE: hub.store.path, TOKEN: hub.token };
  const type = (commands, cwd = repo.path) => output('bash', ['-e', '-c', commands], { cwd, env });
  const printedOn = async (happening) => {
    const jobs = await project.run(happening);
    expect(Object.values(jobs).filter(({ result }) => result === 'failure')).toEqual([]);
    const lines = Object.values(jobs).flatMap(({ log = '' }) => log.match(/^(Building|Deploying) .*\n/gm) ?? []);
    const next = project.nextDispatch();
    return lines.join('') + (next ? await printedOn(next) : '');
  };

  await type(create, home);
  repo.write({ '.github/workflows/zerv.yml': blocksOf(PAGE, 'yaml')[0] });
  await type(pushFirst);
  expect(await printedOn(push('main', repo.head))).toBe(firstRelease);
  expect(hub.releases).toMatchObject([{ tag_name: 'v0.1.0', body: expect.stringContaining('add a deploy script') }]);

  hub.labels.push(/gh label create (.*)/.exec(check)[1]);
  expect(await type(check)).toContain(' 0 failed');

  await type(propose);
  // The page's rules must keep a pull request out of production, whatever its labels.
  const opened = pullRequest(hub.propose(repo, 1, ['deploy-staging', 'deploy-production']), 'opened');
  expect(await printedOn(opened)).toBe(preview.replaceAll('4e9af24', repo.head.slice(0, 7)));
  expect(project.commentOn(1)).toMatch(/staging.*Locked by this pull request.*0\.1\.1-alpha\.1/);
  expect(holderOf(hub, 'staging')).toBe('refs/pull/1/merge');

  await type(merge);
  repo.on('main').git('merge', '--squash', 'feature/1/greeting');
  repo.commit('feat: add a greeting (#1)');
  hub.push(repo);
  expect(await printedOn(pullRequest(hub.close(1, { merged: true, merge_commit_sha: repo.head }), 'closed'))).toBe('');
  expect(await printedOn(push('main', repo.head))).toBe(secondRelease);
  expect([hub.latest, holderOf(hub, 'staging')]).toEqual(['v0.2.0', undefined]);

  const command = (text) => project.byHand('refs/heads/main', { order: /order='(.*)'/.exec(text)[1] });
  expect(await printedOn(command(rollBack))).toBe(rolledBack);

  await type(pushFix);
  const whileFrozen = await printedOn(push('main', repo.head));
  expect(whileFrozen).not.toContain('production');
  expect(whileFrozen + (await printedOn(command(unfreeze)))).toBe(fixed);
});
