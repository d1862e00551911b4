// An ESLint rule against import circles. It counts imports of types too, which the usual plugins pass over: those
// cannot crash a run, but they tie a reader's way through the code into the same knot.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const imports = new Map();

function importsOf(file) {
  if (!imports.has(file)) {
    const { importedFiles } = ts.preProcessFile(existsSync(file) ? readFileSync(file, 'utf8') : '');
    const own = importedFiles.map(({ fileName }) => fileName).filter((name) => name.startsWith('.'));
    imports.set(
      file,
      own.map((name) => resolve(dirname(file), name.replace(/\.js$/, '.ts'))),
    );
  }
  return imports.get(file);
}

/** The shortest chain of imports that leads from the file back to it. */
function circleThrough(file) {
  const chains = new Map([[file, [file]]]);
  for (const [last, chain] of chains) {
    for (const next of importsOf(last)) {
      if (next === file) return [...chain, file];
      if (!chains.has(next)) chains.set(next, [...chain, next]);
    }
  }
  return undefined;
}

export default {
  create: (context) => ({
    Program(node) {
      const circle = circleThrough(context.filename)?.map((file) => relative(context.cwd, file));
      if (circle) context.report({ node, message: `These files import each other: ${circle.join(' -> ')}` });
    },
  }),
};
