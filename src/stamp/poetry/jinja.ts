import { ZervError } from '../../base/errors.js';
import { LIMITS, refuseLarger } from '../../base/limits.js';
import type { Fields } from '../../base/values.js';
import type { Parts } from '../../dunamai/options.js';
import { templateContext, type Template } from './template-context.js';

/** Renders the plugin's templates: with Jinja itself when the Python package started us, and with MiniJinja otherwise. */

async function renderWithEngine(template: Template, context: Fields): Promise<string> {
  const python = process.env.ZERV_PYTHON;
  if (python) return (await import('./python-jinja.js')).renderWithPython(python, template, context);
  if (template.imports.length) {
    throw new ZervError(
      'format-jinja-imports in pyproject.toml imports Python modules, which needs Python. Use the zerv command or the Poetry plugin of the Python package zerv-action, or pass the values through env in the template.',
    );
  }
  return (await import('./minijinja.js')).renderWithMiniJinja(template, context);
}

export async function renderJinja(template: Template, parts: Parts, extra: Fields = {}): Promise<string> {
  refuseLarger(template.key, template.source.length, LIMITS.templateSize);
  // In a template, a bumped version does not serialize as a pre-release unless it is asked to.
  const output = await renderWithEngine(template, { ...templateContext({ ...parts, isBumped: false }), ...extra });
  refuseLarger(`The output of ${template.key}`, output.length, LIMITS.templateOutput);
  return output;
}
