import { join, resolve } from 'node:path';
import { quote, ZervError } from '../../base/errors.js';
import { LIMITS, refuseLarger } from '../../base/limits.js';
import { readTextIfPresent } from '../../base/text.js';
import { withinTimeLimit } from '../../base/time-limit.js';
import type { Fields } from '../../base/values.js';
import type { Parts } from '../../dunamai/options.js';
import { partsOf } from '../../dunamai/pattern.js';
import { pythonRegex, search } from '../../dunamai/python-regex.js';
import { bump, serialize } from '../../dunamai/serialize.js';
import type { DirtyFilesFilter, Host } from '../../engine/host.js';
import { readDunamai, type DunamaiReading } from '../../engine/read/dunamai.js';
import { publicPart } from '../../version/format.js';
import { checked } from '../../version/styles.js';
import type { Target } from '../changes.js';
import type { Sources } from '../sources.js';
import { verbatim } from '../version.js';
import type { PoetryConfig } from './config.js';
import { editPyproject } from './pyproject.js';
import { substitute } from './substitutions.js';
import type { Template } from './template-context.js';

/** The version and the substitutions that poetry-dynamic-versioning would give. */

export const BYPASS = 'POETRY_DYNAMIC_VERSIONING_BYPASS';

const NO_TAG = 'No tag matches the pattern, so versions start from 0.0.0. Tag a release, such as v0.1.0.';

function fromEnvironment(name: string | undefined): string | undefined {
  const pairs = process.env.POETRY_DYNAMIC_VERSIONING_OVERRIDE?.split(',').map((pair) => pair.split(/=(.*)/s)) ?? [];
  const own = pairs.find(([key, value]) => key?.trim() === name && value !== undefined)?.[1];
  return (own ?? process.env[BYPASS])?.trim() || undefined;
}

function fromFile(root: string, { source, pattern }: PoetryConfig['fromFile']): string | undefined {
  if (source === undefined) return undefined;
  const text = readTextIfPresent(resolve(root, source), LIMITS.fileSize)?.trim().replaceAll('\r\n', '\n');
  if (text === undefined) throw new ZervError(`The from-file source ${quote(source)} does not exist. Check the path.`);
  if (pattern === undefined) return text;
  const found = withinTimeLimit('The from-file pattern', () => search(pythonRegex(pattern, 'm'), text)?.[1]);
  if (found === undefined)
    throw new ZervError(`${quote(source)} has no match for the first group of ${quote(pattern)}. Correct the pattern.`);
  return found;
}

/** Python's `textwrap.dedent`. */
function dedent(text: string): string {
  const blanked = text.replace(/^[ \t]+$/gm, '');
  const indents = blanked.match(/^[ \t]*(?=\S)/gm) ?? [];
  let margin = indents[0] ?? '';
  for (const indent of indents) while (!indent.startsWith(margin)) margin = margin.slice(0, -1);
  return blanked.replace(new RegExp(`^${margin}`, 'gm'), '');
}

/** Uses Jinja itself when the Python package started us, and MiniJinja otherwise. */
async function renderJinja(template: Template, context: Fields): Promise<string> {
  const python = process.env.ZERV_PYTHON;
  if (python) return (await import('./python-jinja.js')).renderWithPython(python, template, context);
  if (template.imports.length) {
    throw new ZervError(
      'format-jinja-imports in pyproject.toml imports Python modules, which needs Python. Use the zerv command or the Poetry plugin of the Python package zerv-action, or pass the values through env in the template.',
    );
  }
  return (await import('./minijinja.js')).renderWithMiniJinja(template, context);
}

export class Plugin {
  /** The initial content of each generated file, by path. It is filled in once the version is known. */
  readonly generated = new Map<string, string>();

  constructor(
    private readonly config: PoetryConfig,
    private readonly sources: Sources,
  ) {}

  /** As in the plugin, a file belongs to the first folder that finds it, and is substituted after it is generated. */
  targets(): Target[] {
    const { config, sources } = this;
    const pathOf = (name: string): string => resolve(sources.root, name);
    const generated = config.files
      .filter(({ content, template }) => (template ?? content) !== undefined)
      .map(({ path }) => pathOf(path));
    const substituted = new Map<string, Target>();
    for (const { path, files, patterns } of config.folders) {
      const edit = substitute(patterns);
      // A link out of the project cannot be written, but is in the way only if its file has a version to replace.
      const matters = (file: string): boolean =>
        sources.reach(file) !== undefined ||
        edit(readTextIfPresent(file, LIMITS.fileSize) ?? '', verbatim('0.0.0')) !== undefined;
      for (const file of sources.glob(files, pathOf(path), { planned: generated }).filter(matters))
        if (!substituted.has(file)) substituted.set(file, { path: file, edit });
    }
    return [
      { path: join(sources.root, 'pyproject.toml'), edit: editPyproject },
      ...generated.map((path) => ({ path, edit: () => this.generated.get(path), isGenerated: true })),
      ...substituted.values(),
      ...config.files
        .filter(({ isKept }) => isKept)
        .map(({ path }) => ({ path: pathOf(path), edit: () => undefined, isKept: true })),
    ];
  }

  async version(
    given: { version?: string; fetch?: boolean; isPublic?: boolean; otherwise?: () => string | undefined },
    host: Host,
    dirt: DirtyFilesFilter,
  ): Promise<{ text: string; reading: DunamaiReading }> {
    const { config, sources } = this;
    for (const warning of config.warnings) host.log.warn(warning);
    const fixed =
      given.version ?? fromEnvironment(config.name) ?? fromFile(sources.root, config.fromFile) ?? given.otherwise?.();
    const options = { ...config.options, path: sources.root, fetch: given.fetch || config.options.fetch };
    // The plugin knows nothing of CI events, and versions what is checked out.
    const reading: DunamaiReading =
      fixed === undefined
        ? await readDunamai(config.vcs, options, { ...host, event: undefined, filterDirty: dirt })
        : { parts: partsOf(fixed), unmatched: [], dirtyFiles: [], higher: [] };
    if (fixed === undefined && reading.parts.tag === undefined) host.log.warn(NO_TAG);
    const parts = config.bumpIndex === undefined ? reading.parts : bump(reading.parts, config.bumpIndex);
    const whole = fixed ?? (await this.format(parts));
    const text = given.isPublic ? publicPart(whole) : whole;
    if (!/^[^\s"'\\]+$/.test(text))
      throw new ZervError(`The version ${quote(text)} is empty or has blanks or quotes. Correct its format.`);

    for (const { path, content, template } of config.files) {
      const written =
        template === undefined
          ? content
          : await this.render('initial-content-jinja', template, parts, { formatted_version: text });
      if (written !== undefined) this.generated.set(resolve(sources.root, path), dedent(written));
    }
    return { text, reading };
  }

  private async format(parts: Parts): Promise<string> {
    const { template, options } = this.config;
    if (template === undefined) return serialize(parts, options);
    const text = await this.render('format-jinja', template, parts);
    return options.style ? checked(text, options.style) : text;
  }

  private async render(key: string, source: string, parts: Parts, extra?: Fields): Promise<string> {
    refuseLarger(key, source.length, LIMITS.templateSize);
    const { templateContext } = await import('./template-context.js');
    // In a template, a bumped version does not serialize as a pre-release unless it is asked to.
    const context = { ...templateContext({ ...parts, isBumped: false }), ...extra };
    const output = await renderJinja(
      { key, source, imports: this.config.imports, directory: this.sources.root },
      context,
    );
    refuseLarger(`The output of ${key}`, output.length, LIMITS.templateOutput);
    return output;
  }
}
