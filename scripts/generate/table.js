// The table of settings, for the scripts that write files from it.
import { importTypeScript } from '../compile.js';

export const product = await importTypeScript('scripts/generate/product.ts');

export const { SETTINGS, configKey, inputName } = product;
export const INPUTS = SETTINGS.filter(({ action }) => action);
export const OUTPUTS = product
  .outputGroups()
  .flatMap(({ outputs, ...shared }) =>
    Object.entries(outputs).map(([name, description]) => ({ name, description, ...shared })),
  );

export const actionDefault = (setting) => setting.expression ?? setting.actionDefault ?? setting.default;

/** A setting's description, with its choices if it does not name them all. */
export function meaningOf({ description, type }) {
  const choices = type?.choices?.map((choice) => `\`${choice}\``) ?? [];
  const namesAll = choices.every((choice) => description.includes(choice));
  return namesAll ? description : `${description} One of: ${choices.join(', ')}.`;
}

export const ALL_COMMANDS = INPUTS.find(({ name }) => name === 'command').action;
export const commandsOf = ({ action }) => (action.length === ALL_COMMANDS.length ? 'all' : action.join(', '));
