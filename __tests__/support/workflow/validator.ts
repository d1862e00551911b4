import { validate } from '@actions/languageservice';
import { readFileSync } from 'node:fs';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { parse } from 'yaml';
import { METADATA } from '../action.js';
import { CI_WORKFLOW } from './project.js';

/** What GitHub's own parser and validator say of a workflow. */

let documents = 0;

export async function problemsIn(text, name = `.github/workflows/${++documents}.yml`) {
  const diagnostics = await validate(TextDocument.create(`file:///app/${name}`, 'yaml', 1, text), {
    fileProvider: {
      getFileContent: async ({ path }) => ({ name: path, content: CI_WORKFLOW[path] ?? readFileSync(path, 'utf8') }),
    },
    actionsMetadataProvider: {
      // Other people's actions are taken to have the inputs that they are given.
      fetchActionMetadata: async ({ name: action }) => {
        const given = Object.values(parse(text).jobs).flatMap(({ steps = [] }) => steps.map((step) => step.with));
        const inputs = Object.keys(Object.assign({}, ...given)).map((input) => [input, { description: '' }]);
        return action === 'zerv-action' ? METADATA : { name: action, inputs: Object.fromEntries(inputs) };
      },
    },
  });
  // A caller's own variables and secrets cannot be known here.
  return diagnostics
    .map(({ message }) => message)
    .filter((message) => !/invalid: (REGISTRY|APP_ID|APP_KEY)$/.test(message));
}
