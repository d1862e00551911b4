import { expect, test } from '@jest/globals';
import { compare as comparePep440 } from '@renovatebot/pep440';
import semver from 'semver';
import { flow } from '../../src/index.js';
import { scratch } from '../support/process.js';
import { seeded, seeds } from '../support/random.js';
import { git, Repo } from '../support/repo.js';

/** Base and distance on random graphs in real repositories, against a reference that knows no shortcut. */

const range = (count) => [...Array(count).keys()];

function randomGraph(random) {
  const size = random.pick([4, 12, 30, 30, 700, 2500]);
  const tagged = Math.min(0.5, random.pick([1, 3, 8, 30]) / size);
  const names = new Set();
  const version = () => {
    const [major, minor, patch] = [1 + random.below(2), random.below(3), random.below(3)];
    const full = `v${major}.${minor}.${patch}`;
    return random.pick([
      full,
      full,
      full,
      `${full}-rc.${random.below(12)}`,
      `v${major}`,
      `v${major}.${minor}`,
      `n${full}`,
    ]);
  };
  return range(size).map((index) => {
    const earlier = () => Math.max(0, index - 1 - random.below(random.chance(0.9) ? 3 : index));
    const count = !index || random.chance(0.5 / size) ? 0 : random.pick([1, 1, 1, 2, 2, 3]);
    const tags = range(2).flatMap(() => (random.chance(tagged) ? [version()] : []));
    return {
      parents: [...new Set(range(count).map(earlier))],
      time: 1e9 + (random.chance(0.7) ? index * 60 : random.below(size * 60)),
      tags: tags.filter((name) => names.size < names.add(name).size),
    };
  });
}

function build(graph, random) {
  const repo = new Repo(scratch());
  const stream = graph.flatMap(({ parents, time, tags }, index) => [
    `reset refs/heads/main\ncommit refs/heads/main\nmark :${index + 1}\ncommitter T <t@example.com> ${time} +0000`,
    `data <<END\n${index}\nEND`,
    ...parents.map((parent, place) => `${place ? 'merge' : 'from'} :${parent + 1}`),
    ...tags.map((name) =>
      random.chance(0.5)
        ? `reset refs/tags/${name}\nfrom :${index + 1}`
        : `tag ${name}\nfrom :${index + 1}\ntagger T <t@example.com> ${1e9 + random.below(1e6)} +0000\ndata 0`,
    ),
  ]);
  repo.git('init', '-q', '-b', 'main');
  git(repo.path, ['fast-import', '--quiet'], { input: `${stream.join('\n')}\n` });
  if (random.chance(0.5)) repo.git('pack-refs', '--all');
  return repo;
}

function reference(graph) {
  const behind = (start) => {
    const reached = new Set([start]);
    for (const index of reached) for (const parent of graph[index].parents) reached.add(parent);
    return reached;
  };
  const history = behind(graph.length - 1);
  const all = [...history].flatMap((index) =>
    graph[index].tags.flatMap((name) => {
      const numbers = /^v([\d.]+)/.exec(name)?.[1].split('.');
      return numbers
        ? [{ name, index, numbers, rank: semver.parse(name) ?? semver.coerce(name), behind: behind(index) }]
        : [];
    }),
  );
  const standsFor = (short, long) =>
    long.numbers.length > short.numbers.length &&
    short.numbers.every((number, place) => number === long.numbers[place]) &&
    semver.gte(long.rank, short.rank) &&
    short.behind.has(long.index);
  const counting = all.filter((tag) => !all.some((other) => standsFor(tag, other)));
  const nearest = counting.filter(
    (tag) => !counting.some((other) => other.index !== tag.index && other.behind.has(tag.index)),
  );
  const [base] = nearest.sort((a, b) => semver.compare(b.rank, a.rank) || (a.name < b.name ? 1 : -1));
  return { baseTag: base?.name, distance: history.size - (base?.behind.size ?? 0) };
}

const SEEDS = seeds(12);

test.each(SEEDS)('graph %i: full, shallow and fetched clones agree with the reference', async (seed) => {
  const random = seeded(seed);
  const graph = randomGraph(random);
  const repo = build(graph, random);
  const expected = reference(graph);
  expect(await flow({ directory: repo.path })).toMatchObject(expected);

  const directory = repo.clone(`--depth=${random.pick([1, 2, 5, 1 + random.below(graph.length)])}`).path;
  expect(await flow({ directory, fetch: true })).toMatchObject(expected);
  // Without a fetch, the only other fair outcome is a refusal.
  const unfetched = await flow({ directory }).catch((error) => (/is shallow/.test(error.message) ? expected : error));
  expect(unfetched).toMatchObject(expected);
});

const BRANCHES = ['main', 'develop', 'feature/x', 'release/2'];

test.each([undefined, 'v1.2.3', 'v2.0.0-alpha.1', 'v1.2.3.post4'])(
  'from the tag %s, each later commit sorts higher on every kind of branch',
  async (tag) => {
    const random = seeded(String(tag).length);
    const repo = Repo.start(tag);
    const versionsNow = () => Promise.all(BRANCHES.map((bumpedBranch) => flow({ directory: repo.path, bumpedBranch })));
    let before = await versionsNow();
    for (const step of range(5)) {
      const count = 1 + random.below(9);
      if (random.chance(0.3)) repo.branch(`side${step}`).commits(count).on('main').merge(`side${step}`);
      else repo.commits(count);
      const after = await versionsNow();
      for (const [index, later] of after.entries()) {
        const earlier = before[index];
        const order = [
          semver.compare(later.semver, earlier.semver),
          comparePep440(later.pep440Public, earlier.pep440Public),
        ];
        expect([earlier.semver, later.semver, order.map(Math.sign)]).toEqual([earlier.semver, later.semver, [1, 1]]);
      }
      before = after;
    }
  },
);
