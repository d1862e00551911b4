// Runs the simulation of deployments: node scripts/simulate.js [--seeds N] [--from SEED] [--without PART] [--trace]
// It runs on plain Node, since under Jest it would take several times as long.
import { parseArgs } from 'node:util';
import { importTypeScript } from './compile.js';

const { values } = parseArgs({
  options: {
    seeds: { type: 'string', default: '2000' },
    from: { type: 'string', default: '1' },
    without: { type: 'string' },
    trace: { type: 'boolean' },
  },
});

/** For each safeguard in the source: its file, a piece of it, and what takes that piece's place. */
const SABOTAGE = {
  'record-check': ['model/refusals.ts', 'if (sha === tip) return undefined;', 'if (sha) return undefined;'],
  'second-look': ['observe.ts', 'this.recent = ++this.cache.age;', "this.cache.known.delete('heads');"],
  conditions: ['model/refusals.ts', 'pullRefusal(env, pull, [name], true)', 'undefined'],
  after: [
    'model/gates.ts',
    'return ![...verifiedIn(upstream), ...pulls].some(',
    'return ![sha].some(',
    'const isTipOnly = !first ||',
    'const isTipOnly = true ||',
  ],
  checks: ['model/gates.ts', "result.state === 'passed'", "result.state !== 'failed'"],
  pins: ['model/refusals.ts', 'command && supersededCommand(env, name, intent)', 'undefined'],
  rejections: ['model/progress.ts', 'declineOf(facts, name, run, isOver) ??', ''],
};
const PARTS = [...Object.keys(SABOTAGE), 'dispatching', 'compare-and-swap'];
if (values.without && !PARTS.includes(values.without)) throw new Error(`--without takes one of ${PARTS.join(', ')}.`);

function rewrite(text, path) {
  const [file, ...pieces] = SABOTAGE[values.without] ?? [];
  for (let at = 0; path === `src/deploy/${file}` && at < pieces.length; at += 2) {
    if (!text.includes(pieces[at])) throw new Error(`${path} no longer has: ${pieces[at]}`);
    text = text.replace(pieces[at], pieces[at + 1]);
  }
  return text;
}

const { simulate } = await importTypeScript('__tests__/support/simulation/main.ts', rewrite);
const result = await simulate({ ...values, seeds: Number(values.seeds), from: Number(values.from) });
console.log(JSON.stringify(result, undefined, 2));
process.exitCode = result.violations.length ? 1 : 0;
