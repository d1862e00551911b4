import { separated } from '../base/casing.js';
import { messageOf, quote, ZervError } from '../base/errors.js';
import { asText } from '../base/values.js';
import { splitWords } from '../base/words.js';
import { runScheme } from '../engine/pipeline.js';
import { renderText } from '../engine/render/text.js';
import { manualScheme } from '../engine/schemes/manual.js';
import type { Versioned } from '../engine/schemes/scheme.js';
import type { OutputFormat } from '../settings/choices.js';
import type { Inputs, VersionOptions } from '../settings/options.js';
import { log } from './runner.js';

/** Outputs that the user names: by a template, a format, or arguments for `zerv version`. */

export interface Extras {
  /** Each becomes an output of its own, and a key of `versions`. */
  readonly templates: Record<string, string>;
  /** From the inputs of zerv's shared workflow. These are keys of `versions` only. */
  readonly versions: Record<string, string>;
}

type Render = (value: string, versioned: Versioned) => Promise<string>;

const byTemplate: Render = (outputTemplate, versioned) => renderText(versioned, { outputTemplate });

/** Like piping the flow's RON into `zerv version`. */
const byArguments: Render = async (args, { version }) => {
  const { flagParser, readFlags } = await import('../settings/flags.js');
  const { toRon } = await import('../version/ron/write.js');
  const parser = flagParser('version').helpOption(false).parse(splitWords(args), { from: 'user' });
  const options: VersionOptions = { ...(await readFlags('version', parser)), source: 'stdin', stdin: toRon(version) };
  return renderText(await runScheme(await manualScheme(options), { log, refreshesTags: false }), options);
};

const RENDERERS = {
  templates: byTemplate,
  outputFormats: (format, versioned) => renderText(versioned, { outputFormat: format as OutputFormat }),
  // zerv's workflow passed these through a shell, so its users write \" for a quote.
  outputTemplates: (template, versioned) => byTemplate(template.replaceAll('\\"', '"'), versioned),
  customOutputs: byArguments,
} satisfies Record<string, Render>;

export async function renderExtras(
  versioned: Versioned,
  inputs: Inputs<'version'>,
  reserved: readonly string[],
): Promise<Extras> {
  const extras = { templates: new Map<string, string>(), versions: new Map<string, string>() };
  const seen = new Set<string>();
  for (const input of Object.keys(RENDERERS) as (keyof typeof RENDERERS)[]) {
    for (const [name, value] of Object.entries(inputs[input] ?? {})) {
      const problem = (fault: string): ZervError =>
        new ZervError(`${quote(name)} in the input ${separated(input, '-')}: ${fault}`);
      // The runner ignores the case of output names.
      const folded = name.toLowerCase();
      if (!/^[A-Za-z_][\w-]*$/.test(name)) throw problem('this is no output name. Use letters, digits, - and _.');
      if (seen.has(folded) || (input === 'templates' && reserved.includes(folded))) {
        throw problem('another output has this name. Pick a different one.');
      }
      seen.add(folded);
      try {
        const rendered = await RENDERERS[input](asText('Its value', value), versioned);
        extras[input === 'templates' ? 'templates' : 'versions'].set(name, rendered);
      } catch (error) {
        throw problem(messageOf(error));
      }
    }
  }
  return { templates: Object.fromEntries(extras.templates), versions: Object.fromEntries(extras.versions) };
}
