// The table of settings, compiled in memory since Node 20 cannot import TypeScript.
import { rolldown } from 'rolldown';

const build = await rolldown({
  input: 'src/settings/table.ts',
  platform: 'node',
  tsconfig: false,
  resolve: { extensionAlias: { '.js': ['.ts', '.js'] } },
  // Only the reading of a value needs the YAML parser, and nothing is read here.
  external: [/base\/yaml\.js$/],
});
const { output } = await build.generate({ format: 'esm', codeSplitting: false });
const table = await import(`data:text/javascript;base64,${Buffer.from(output[0].code).toString('base64')}`);

export const { SETTINGS, configKey, inputName } = table;
export const INPUTS = SETTINGS.filter(({ action }) => action);
export const OUTPUTS = table.allOutputs();

export const actionDefault = (setting) => setting.expression ?? setting.actionDefault ?? setting.default;

/** A setting's description, with its choices if it has any. */
export function meaningOf({ description, type }) {
  return description + (type?.choices ? ` One of: ${type.choices.map((choice) => `\`${choice}\``).join(', ')}.` : '');
}

const ALL_COMMANDS = INPUTS.find(({ name }) => name === 'command').action;
export const commandsOf = ({ action }) => (action.length === ALL_COMMANDS.length ? 'all' : action.join(', '));
