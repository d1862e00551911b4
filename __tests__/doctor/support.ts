import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { examine } from '../../src/doctor/doctor.js';
import { Client } from '../../src/github/client.js';
import { Hub } from '../support/github/server.js';
import { Repo } from '../support/repo.js';

/** A repository in good order, of which each test breaks one thing. */

export const PERMISSIONS = { contents: 'write', 'pull-requests': 'write', actions: 'write' };
export const FILE = '.github/workflows/deploy.yml';

export const WORKFLOW = `on:
  push: { branches: [main] }
  pull_request: { types: [opened, synchronize, reopened, labeled, unlabeled, closed] }
  workflow_dispatch:
permissions: { contents: write, pull-requests: write, actions: write }
jobs:
  flow:
    uses: org/zerv-action/.github/workflows/flow.yml@v1
    with:
      environments: n, p
      hand-over: true
  deploy:
    needs: flow
    runs-on: ubuntu-latest
    environment: \${{ matrix.environment }}
    steps:
      - uses: org/zerv-action@v1
        with: { command: lock, environment: '\${{ matrix.environment }}' }
`;

/** The workflow with some texts replaced, as pairs of old and new. */
export function edited(...texts) {
  let yaml = WORKFLOW;
  for (let index = 0; index < texts.length; index += 2) {
    if (!yaml.includes(texts[index])) throw new Error(`The workflow has no ${texts[index]}`);
    yaml = yaml.replace(texts[index], () => texts[index + 1]);
  }
  return { [FILE]: yaml };
}

const inOrder = (hub, state) =>
  Object.assign(hub, { token: hub.tokenWith(PERMISSIONS), labels: ['deploy-n', 'Deploy-P'] }, state);

/** On a real repository, for the built action and CLI. */
export const startRealHub = async () => inOrder(await Hub.start(Repo.start(undefined, edited())));

/** The id of the commit that is this many before the default branch's head. */
export const olderCommit = (distance) => String(distance).padStart(40, '0');

/** Refs and files without git, which a table of cases would start thousands of times. */
class Memory {
  heads = new Map();
  objects = new Map();

  refs = () => new Map(this.heads);
  setRef = (ref, sha) => (sha ? this.heads.set(ref, { type: 'commit', sha }) : this.heads.delete(ref));
  writeTree = (files) => this.writeCommit(Object.fromEntries(files.map(({ path, content }) => [path, content])));
  file = (commit, path) => this.objects.get(this.objects.get(this.heads.get(commit)?.sha ?? commit).tree)[path];

  commits = (sha) => [{ sha }, ...Array.from({ length: 20 }, (_, index) => ({ sha: olderCommit(index + 1) }))];

  writeCommit(object) {
    const sha = String(this.objects.size + 1).padEnd(40, 'f');
    this.objects.set(sha, object);
    return sha;
  }

  /** Makes a branch whose one commit has these files. */
  branch(name, files) {
    const sha = this.writeCommit({ tree: this.writeCommit(files) });
    this.setRef(`refs/heads/${name}`, sha);
    return sha;
  }
}

/** `files` replace those of the repository in good order. */
export async function startHub(state = {}, files = edited()) {
  const store = new Memory();
  store.branch('main', files);
  const workflowFiles = () => Object.keys(files).flatMap((path) => /^\.github\/workflows\/(.*)/.exec(path)?.[1] ?? []);
  return inOrder(await Hub.start(undefined, store), { workflowFiles, ...state });
}

/** Octokit takes several times as long for a request. The tests of the fronts use it. */
const transportWith =
  (token) =>
  ({ method, url, body }) =>
    new Promise((resolve) => {
      const json = JSON.stringify(body) ?? '';
      const answer = async (response) => {
        const data = await text(response)
          .then(JSON.parse)
          .catch(() => '');
        resolve({ status: response.statusCode, headers: response.headers, data });
      };
      request(url, { method, headers: { authorization: `token ${token}` } }, answer)
        .on('error', (data) => resolve({ status: 0, headers: {}, data }))
        .end(json);
    });

/** The doctor in this process, with pauses that take no time. */
export function runDoctor(hub, { given, token = hub.token, ...visit } = {}) {
  const client = new Client({
    transport: transportWith(token),
    clock: { now: Date.now, sleep: async () => undefined, random: () => 0.5 },
    ...{ apiUrl: hub.env.GITHUB_API_URL, graphqlUrl: hub.env.GITHUB_GRAPHQL_URL },
    ...{ repository: 'acme/app', deadline: Date.now() + 120_000, log: { info: () => undefined } },
  });
  const inputs = { labelPrefix: 'deploy-', handOver: false, ...given };
  return examine({ client, given: inputs, defaultBranch: 'main', isWorkflowToken: true, ...visit });
}

const SPARED = 'This test is not about writes.';

/** Each check that did not pass, by its name. */
export const troubles = (checks) =>
  Object.fromEntries(
    checks
      .filter(({ result, detail }) => result !== 'passed' && detail !== SPARED)
      .map(({ check, result, detail }) => [check, `${result}: ${detail}`]),
  );

/** The troubles among the checks that only read. */
export async function readingTroubles(files, state, options) {
  return troubles(await runDoctor(await startHub(state, files), { readOnly: SPARED, ...options }));
}

export const refsOf = (hub) => [...hub.refs().keys()];
