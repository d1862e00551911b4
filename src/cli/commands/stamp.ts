import { printable } from '../../base/errors.js';
import type { Host } from '../../engine/host.js';
import { namesOne } from '../../packages/entry-points.js';
import type { Flags } from '../../settings/options.js';
import { write, writeAround } from '../../stamp/write/write.js';
import { diffLines } from '../../stamp/changes.js';
import { planStamp, requestOf, type StampPlan, type StampRequest } from '../../stamp/stamp.js';
import type { Subcommand } from '../command.js';
import { tellWhy } from '../report.js';
import { print, tell } from '../terminal.js';

interface Planned extends Pick<StampPlan, 'root' | 'changes' | 'env'> {
  /** The version or, for several packages, a line with the name and version of each. */
  readonly lines: readonly string[];
}

async function planOf(request: StampRequest, options: Flags<'stamp'>, host: Host): Promise<Planned> {
  if (!options.packages) {
    const plan = await planStamp(request, host);
    if (options.explain) tellWhy(plan.versioned());
    return { ...plan, lines: [plan.version] };
  }
  const { planPackages } = await import('../../stamp/packages.js');
  const { packages, changes } = await planPackages(request, options, host);
  for (const { name, versioned } of options.explain ? packages : []) {
    tell(`Package:     ${printable(name)}`);
    tellWhy(versioned);
  }
  const lines = packages.map(({ name, version }) => (namesOne(options) ? version : `${printable(name)} ${version}`));
  return { root: request.directory, changes, env: {}, lines };
}

export default {
  define: (command) =>
    command.usage('[options] [files...] [-- command...]').argument('[files...]', 'The same as --file.'),
  examples: [
    'zerv stamp --dry-run',
    'zerv stamp --public -- poetry build',
    'zerv stamp charts/*/Chart.yaml',
    'zerv stamp --package all',
  ],
  run: async (options, host, args, argv) => {
    const files = [...args.slice(0, args.length - argv.length), ...(options.files ?? [])];
    const request = { ...requestOf(options), files, isTemporary: argv.length > 0 };
    const { lines, changes, root, env } = await planOf(request, options, host);
    const names = printable(changes.map(({ name }) => name).join(', '));
    if (options.dryRun) {
      print([...lines, ...changes.flatMap(diffLines)].join('\n'));
    } else if (argv.length) {
      tell(`Stamping ${lines.join(', ')} into ${names}`);
      process.exitCode = await writeAround(changes, { argv, cwd: root, env: { ...process.env, ...env } }, host.log);
    } else {
      await write(changes);
      tell(`Stamped ${names}`);
      print(lines.join('\n'));
    }
  },
} satisfies Subcommand<'stamp'>;
