import { Document } from 'yaml';
import { actionDefault, commandsOf, inputName, INPUTS, meaningOf, OUTPUTS } from './table.js';

function inputOf(setting) {
  const description = `${commandsOf(setting)}: ${meaningOf(setting)}`;
  const fallback = actionDefault(setting);
  if (fallback === undefined) return { description };
  // The runner passes a default as if the user had given it, and it would then hide what zerv.toml says.
  if (setting.config) return { description: `${description} Unless \`zerv.toml\` sets it, it is \`${fallback}\`.` };
  return { description, default: String(fallback) };
}

export function actionYml() {
  const document = new Document({
    name: 'zerv-action',
    description: 'A version for every commit, deployments by label, and releases',
    branding: { icon: 'tag', color: 'blue' },
    inputs: Object.fromEntries(INPUTS.map((setting) => [inputName(setting), inputOf(setting)])),
    outputs: Object.fromEntries(
      OUTPUTS.map((output) => [output.name, { description: `${commandsOf(output)}: ${output.description}` }]),
    ),
    runs: { using: 'node20', main: 'dist/action.js', post: 'dist/post.js', 'post-if': 'always()' },
  });
  document.commentBefore = ' Written by `npm run generate` from src/settings/. A description starts with its commands.';
  return document.toString({ lineWidth: 0, singleQuote: true });
}
