import { readFileSync } from 'node:fs';
import { parse } from 'yaml';

/** Workflows as users get them: from a file, or from a page of the docs. */

export const readWorkflow = (path) => parse(readFileSync(path, 'utf8'));

/** The text of each of the page's code blocks in that language. */
export const blocksOf = (page, language) =>
  [...readFileSync(page, 'utf8').matchAll(/^```(\w+)\n([^]*?)^```/gm)].flatMap(([, given, text]) =>
    given === language ? [text] : [],
  );

/** The page's first block that is a whole workflow. */
export const workflowIn = (page) =>
  blocksOf(page, 'yaml')
    .map((text) => parse(text))
    .find(({ on, jobs }) => on && jobs);
