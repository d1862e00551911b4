import { nearest } from '../base/choices.js';
import { quote, ZervError } from '../base/errors.js';
import { LIMITS, refuseLarger } from '../base/limits.js';
import type { Inputs } from '../settings/options.js';
import type { ActionCommand } from '../settings/setting.js';
import { entryPointDefault, inputName, SETTINGS } from '../settings/table.js';

/** Reads the action's inputs, as the table of settings declares them. */

/** Returns an input's trimmed text. An empty input counts as not given. */
export function inputText(name: string): string | undefined {
  const value = process.env[`INPUT_${name.toUpperCase()}`]?.trim();
  refuseLarger(`The input ${name}`, value?.length ?? 0, LIMITS.documentSize);
  return value || undefined;
}

/**
 * The runner only warns of an input that it does not know, and the run would go on with a default. A workflow's own
 * variables may start with INPUT_ too, so only a near miss of one of this command's inputs is refused.
 */
function refuseMisspelt(wanted: readonly string[]): void {
  const known = SETTINGS.filter(({ action }) => action).map(inputName);
  for (const key of Object.keys(process.env)) {
    const given = key.slice('INPUT_'.length).toLowerCase();
    if (!key.startsWith('INPUT_') || known.includes(given) || !process.env[key]) continue;
    const meant = nearest(given, known);
    if (meant && wanted.includes(meant)) throw new ZervError(`Unknown input ${quote(given)}. Did you mean '${meant}'?`);
  }
}

/** Reads all inputs of a command at once, so that a mistake in one is reported before anything is written. */
export async function readInputs<C extends ActionCommand>(
  command: C,
  except: readonly string[] = [],
): Promise<Inputs<C>> {
  const settings = SETTINGS.filter(({ name, action }) => action?.includes(command) && !except.includes(name));
  refuseMisspelt(settings.map(inputName));
  const inputs: Record<string, unknown> = {};
  for (const setting of settings) {
    const name = inputName(setting);
    const text = inputText(name);
    const value =
      text === undefined
        ? entryPointDefault(setting, setting.actionDefault)
        : await setting.type.fromText(`The input ${name}`, text);
    if (value !== undefined) inputs[setting.name] = value;
  }
  return inputs as Inputs<C>;
}

export function required<T>(name: string, value: T | undefined): T {
  if (value === undefined) throw new ZervError(`The input ${name} is missing. Add it under with:.`);
  return value;
}
