import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { messageOf, printable, quote } from '../../base/errors.js';
import type { Fields } from '../../base/values.js';
import { templateFailure, type Template, type TemplateFunction } from './template-context.js';

/**
 * Has python/zerv_action/jinja.py render a template, exchanging one JSON value a line. The template's functions stay
 * here and Python calls them by number, so that it needs no version logic of its own.
 */

type Message =
  | { readonly kind: 'call'; readonly id: number; readonly positional: unknown[]; readonly keywords: Fields }
  | { readonly kind: 'output' | 'failure'; readonly text: string };

/** Takes the module search path of the Python that started us, which may hold a build environment or a project's Poetry plugins. */
const START = `import json, os, sys
sys.path[:] = json.loads(os.environ["ZERV_PYTHON_PATH"])
from zerv_action.jinja import main
main()`;

export async function renderWithPython(python: string, template: Template, context: Fields): Promise<string> {
  // -I keeps a json.py in the project from replacing Python's own, and -B keeps __pycache__ out of the tree.
  const child = spawn(python, ['-I', '-B', '-c', START], {
    cwd: template.directory,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  let failure = `${quote(python)} ended without an answer`;
  child.on('error', (error) => (failure = `${quote(python)} cannot be started: ${error.message}`));
  child.stdin.on('error', () => undefined);

  const functions: TemplateFunction[] = [];
  const numbering = (_key: string, value: unknown): unknown =>
    typeof value === 'function' ? { __function__: functions.push(value as TemplateFunction) - 1 } : value;
  const send = (value: unknown): void => void child.stdin.write(`${JSON.stringify(value, numbering)}\n`);

  send({ source: template.source, imports: template.imports, context });
  try {
    for await (const line of createInterface({ input: child.stdout })) {
      const message = JSON.parse(line) as Message;
      if (message.kind === 'call') send(functions[message.id]?.(message.positional, message.keywords) ?? null);
      else if (message.kind === 'output') return message.text;
      else failure = printable(message.text);
    }
  } catch (error) {
    failure = messageOf(error);
  } finally {
    child.kill();
  }
  throw templateFailure(template, failure);
}
