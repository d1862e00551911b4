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

function expression(setting) {
  const name = inputName(setting);
  if (!isBoolean(setting) || !setting.config) return `inputs.${name}`;
  // A workflow's boolean input is never empty. It is passed on only when changed, so that zerv.toml can set it too.
  return actionDefault(setting) ? `!inputs.${name} && 'false' || ''` : `inputs.${name} && 'true' || ''`;
}

/**
 * The runner drops a job's output that contains a secret's text, and an empty matrix is an error that names no cause.
 * If `plan` did give outputs, this entry takes the place of the lost ones, and `lock` says what happened.
 */
const IF_DROPPED = {
  deployments: ` || (jobs.flow.outputs.deploy && '[{"dropped":true}]') || ''`,
  // Its text is also in `deployments`, whose error says more.
  builds: ` || '[]'`,
  // A dropped list stays empty and fails the run, which must not end green with nothing published.
  publish: ` || (!jobs.flow.outputs.deploy && '[]') || ''`,
};

/** A run that releases nothing must not look like one with something to publish. */
const IF_UNSET = { 'released-packages': ` || (inputs.packages && '[]') || ''`, publish: ` || '[]'` };

const passedTo = (command) =>
  inputs
    .filter(({ action }) => action.includes(command))
    .map((setting) => `${inputName(setting)}: \${{ ${expression(setting)} }}`);
const stepOf = ({ action }) => (action.includes('plan') ? 'plan' : 'version');

const PARTS = {
  inputs: inputs.flatMap(declaration),
  outputs: outputs.flatMap(({ name }) => [
    `${name}:`,
    `  value: \${{ jobs.flow.outputs.${name}${IF_DROPPED[name] ?? ''} }}`,
  ]),
  'job outputs': outputs.map(
    (output) => `${output.name}: \${{ steps.${stepOf(output)}.outputs.${output.name}${IF_UNSET[output.name] ?? ''} }}`,
  ),
  'inputs of plan': passedTo('plan'),
  'inputs of release': passedTo('release'),
};

export function flowYml(text) {
  const part = /^( *)(# Generated from src\/settings: (.*))\n[^]*?^ *(# End of what is generated)$/gm;
  return text.replace(part, (_, indent, start, name, end) =>
    [start, ...PARTS[name], end].map((line) => indent + line).join('\n'),
  );
}
