import { messageOf, quote, ZervError } from '../base/errors.js';
import { asText } from '../base/values.js';
import { splitWords } from '../base/words.js';
import { manualScheme, type Computed } from '../engine/compute.js';
import { readDraft } from '../engine/draft.js';
import type { OutputFormat, VersionOptions } from '../engine/options.js';
import { formatOutput } from '../engine/output.js';
import { map } from './inputs.js';
import { log } from './runner.js';

/** Outputs that the user names: by a template, a format, or arguments for `zerv version`. */

export interface Extras {
  /** Each becomes an output of its own, and a key of `versions`. */
  readonly templates: Record<string, string>;
  /** From the inputs of zerv's shared workflow. These are keys of `versions` only. */
  readonly versions: Record<string, string>;
}

type Render = (value: string, computed: Computed) => Promise<string>;

const byTemplate: Render = (outputTemplate, computed) => formatOutput(computed, { outputTemplate });

/** Like piping the flow's RON into `zerv version`. */
const byArguments: Render = async (args, { version }) => {
  const [{ newCommand, optionsOf }, { version: subcommand }, { toRon }] = await Promise.all([
    import('../cli/flags.js'),
    import('../cli/commands/version.js'),
    import('../version/ron/write.js'),
  ]);
  const command = subcommand.define(newCommand('zerv version').helpOption(false));
  const given: VersionOptions = optionsOf(command.parse(splitWords(args), { from: 'user' }));
  const options: VersionOptions = { ...given, source: 'stdin', stdin: toRon(version) };
  const scheme = await manualScheme(options);
  return formatOutput(await scheme(await readDraft(options, { log, refreshesTags: false })), options);
};

const RENDERERS = {
  templates: byTemplate,
  'output-formats': (format, computed) => formatOutput(computed, { outputFormat: format as OutputFormat }),
  // zerv's workflow passed these through a shell, so its users write \" for a quote.
  'output-templates': (template, computed) => byTemplate(template.replaceAll('\\"', '"'), computed),
  'custom-outputs': byArguments,
} satisfies Record<string, Render>;

export async function renderExtras(computed: Computed, reserved: readonly string[]): Promise<Extras> {
  const extras = { templates: new Map<string, string>(), versions: new Map<string, string>() };
  const seen = new Set<string>();
  for (const input of Object.keys(RENDERERS) as (keyof typeof RENDERERS)[]) {
    for (const [name, value] of Object.entries(await map(input))) {
      const problem = (fault: string): ZervError => new ZervError(`${quote(name)} in the input ${input}: ${fault}`);
      // The runner ignores the case of output names.
      const folded = name.toLowerCase();
      if (!/^[A-Za-z_][\w-]*$/.test(name)) throw problem('this is no output name. Use letters, digits, - and _.');
      if (seen.has(folded) || (input === 'templates' && reserved.includes(folded))) {
        throw problem('another output has this name. Pick a different one.');
      }
      seen.add(folded);
      try {
        const rendered = await RENDERERS[input](asText('Its value', value), computed);
        extras[input === 'templates' ? 'templates' : 'versions'].set(name, rendered);
      } catch (error) {
        throw problem(messageOf(error));
      }
    }
  }
  return { templates: Object.fromEntries(extras.templates), versions: Object.fromEntries(extras.versions) };
}
