import { expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { push } from '../support/events.js';
import { Hub } from '../support/github/server.js';
import { ENV, output, scratch } from '../support/process.js';
import { CI_WORKFLOW, resultsOf } from '../support/workflow/project.js';
import { Runner } from '../support/workflow/runner.js';
import { npmWorkspace, started } from './support.js';

const FILES = npmWorkspace({
  'packages/core': '@acme/core',
  'packages/api': { name: '@acme/api', dependencies: { '@acme/core': '^0.0.0' } },
  'packages/web': '@acme/web',
});
const TAGS = ['@acme/core@1.0.0', '@acme/api@2.0.0', '@acme/web@3.0.0'];
const OFFLINE = { npm_config_offline: 'true', npm_config_audit: 'false', npm_config_update_notifier: 'false' };

test('the npm example publishes what changed and its dependents, and a re-run only what is missing', async () => {
  const repo = started({ ...FILES, ...CI_WORKFLOW, '.gitignore': 'node_modules\n' }, TAGS);
  await output('npm', ['install', '--package-lock-only'], { cwd: repo.path, env: OFFLINE });
  const hub = await Hub.start(repo.commit('feat: a', 'packages/core/a'));
  // The real npm installs, offline. A file stands in for the registry, and refuses the second package once.
  const tools = scratch({
    registry: '',
    npm: `#!/bin/sh
      cd "$(dirname "$0")" && tools=$PWD && cd "$OLDPWD"
      case $1 in
        ci) PATH=\${PATH#*${delimiter}} npm "$@" ;;
        view) grep "^$2 " "$tools/registry" ;;
        publish)
          [ "$3" = @acme/api ] && mkdir "$tools/refused" 2>/dev/null && exit 1
          node -p "p = require('./node_modules/$3/package.json'), [p.name + '@' + p.version, '\${5:-latest}', Object.values(p.dependencies ?? {})].join(' ')" >> "$tools/registry" ;;
      esac`,
  });
  const env = { ...OFFLINE, PATH: tools + delimiter + ENV.PATH };
  const attempt = () => new Runner(hub, push('main', repo.head), { env }).run('examples/npm-monorepo.yml');
  const results = (api) => ({
    ci: 'success',
    flow: 'success',
    'publish (@acme/core@1.1.0)': 'success',
    'publish (@acme/api@2.0.1)': api,
  });
  expect(resultsOf(await attempt())).toEqual(results('failure'));
  expect(resultsOf(await attempt())).toEqual(results('success'));
  expect(readFileSync(join(tools, 'registry'), 'utf8')).toBe(
    '@acme/core@1.1.0 latest \n@acme/api@2.0.1 latest ^1.1.0\n',
  );
});
