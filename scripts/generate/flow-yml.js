// Fills in the marked parts of flow.yml, which only pass the action's inputs and outputs through.
import { actionDefault, inputName, INPUTS, OUTPUTS } from './table.js';

const inputs = INPUTS.filter(({ workflow }) => workflow);
const outputs = OUTPUTS.filter(({ workflow }) => workflow);
const isBoolean = ({ type }) => type.placeholder === undefined;

function declaration(setting) {
  const type = isBoolean(setting)
    ? ['  type: boolean', `  default: ${actionDefault(setting) ?? false}`]
    : ['  type: string'];
  return [`${inputName(setting)}:`, ...type];
}

function passedOn(setting) {
  const name = inputName(setting);
  if (!isBoolean(setting) || !setting.config) return `${name}: \${{ inputs.${name} }}`;
  // A workflow's boolean input is never empty. It is passed on only when changed, so that zerv.toml can set it too.
  const changed = actionDefault(setting) ? `!inputs.${name} && 'false'` : `inputs.${name} && 'true'`;
  return `${name}: \${{ ${changed} || '' }}`;
}

const passedTo = (command) => inputs.filter(({ action }) => action.includes(command)).map(passedOn);
const stepOf = ({ action }) => (action.includes('plan') ? 'plan' : 'version');

const PARTS = {
  inputs: inputs.flatMap(declaration),
  outputs: outputs.flatMap(({ name }) => [`${name}:`, `  value: \${{ jobs.flow.outputs.${name} }}`]),
  'job outputs': outputs.map((output) => `${output.name}: \${{ steps.${stepOf(output)}.outputs.${output.name} }}`),
  'inputs of plan': passedTo('plan'),
  'inputs of release': passedTo('release'),
};

export function flowYml(text) {
  const part = /^( *)(# Generated from src\/settings: (.*))\n[^]*?^ *(# End of what is generated)$/gm;
  return text.replace(part, (_, indent, start, name, end) =>
    [start, ...PARTS[name], end].map((line) => indent + line).join('\n'),
  );
}
