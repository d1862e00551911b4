import { Environment } from 'minijinja-js';
import { messageOf } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import { withinTimeLimit } from '../../base/time-limit.js';
import { asText, isRecord, type Fields } from '../../base/values.js';
import { asPython, FILTERS, METHODS, withPythonSemantics, type Word } from './python-compat.js';
import { templateFailure, withParameters, type Template, type TemplateFunction } from './template-context.js';

/** Renders a Jinja template without Python. */

type Callback = (...args: unknown[]) => unknown;

/** Hands values to the engine. A function that throws would leave its WebAssembly broken, so errors are kept here. */
class Bridge {
  failure?: unknown;

  wrap(work: TemplateFunction): Callback {
    return (...args) => {
      // The engine passes keyword arguments as one last map.
      const keywords = args.at(-1) instanceof Map ? Object.fromEntries(args.pop() as Map<string, unknown>) : {};
      return this.attempt(() => this.convert(work(args, keywords)));
    };
  }

  attempt<T>(work: () => T): T | '' {
    try {
      return work();
    } catch (error) {
      this.failure ??= error;
      return '';
    }
  }

  convert(value: unknown): unknown {
    if (typeof value === 'function') return this.wrap(value as TemplateFunction);
    if (!isRecord(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([name, field]) => [name, this.convert(field)]));
  }
}

const callMethod: TemplateFunction = ([name, text, ...args], keywords) =>
  METHODS[String(name)]?.(
    asText(`What .${String(name)}() is called on`, text),
    args as Word[],
    keywords as Record<string, Word>,
  );

const getVariable = withParameters(
  ['key', 'default'],
  (key: string, fallback?: unknown) => process.env[key] ?? fallback ?? null,
);

function newEnvironment(bridge: Bridge): Environment {
  const environment = new Environment();
  environment.fuel = LIMITS.templateSteps;
  environment.enablePyCompat();
  environment.addFilter('as_python', asPython);
  environment.addFilter('string', (value: unknown) => String(asPython(value)));
  for (const [name, filter] of Object.entries(FILTERS)) environment.addFilter(name, bridge.wrap(filter));
  return environment;
}

export function renderWithMiniJinja(template: Template, context: Fields): string {
  const bridge = new Bridge();
  const variables = bridge.convert({ ...context, env: { ...process.env, get: getVariable }, method: callMethod });
  // On a busy machine the work can be interrupted and started again, and an interrupted environment cannot be reused.
  const output = withinTimeLimit(template.key, () =>
    bridge.attempt(() => newEnvironment(bridge).renderStr(withPythonSemantics(template.source), variables)),
  );
  if (bridge.failure === undefined) return output;

  const [reason = ''] = messageOf(bridge.failure).split('\n');
  // WebAssembly reports only "unreachable" when it runs out of memory.
  const said =
    reason === 'unreachable'
      ? 'it needs more memory than the limit'
      : reason.replace(/\(in <string>:(\d+)\)/, 'at line $1');
  throw templateFailure(template, said);
}
