import { readFileSync } from 'node:fs';
import { parse } from 'yaml';

/** Workflows as users get them: from a file, or from a page of the docs. */

export const readWorkflow = (path) => parse(readFileSync(path, 'utf8'));

export const yamlBlocksOf = (page) =>
  [...readFileSync(page, 'utf8').matchAll(/^```yaml\n([^]*?)^```/gm)].map(([, text]) => text);

/** The page's first block that is a whole workflow. */
export const workflowIn = (page) =>
  yamlBlocksOf(page)
    .map((text) => parse(text))
    .find(({ on, jobs }) => on && jobs);
