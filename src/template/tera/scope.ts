import { ZervError } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import type { Callable, Value } from './values.js';

/** What one render can see and call, and how much work it has left. */
export class Scope {
  private readonly frames: Map<string, Value>[];
  private steps = 0;

  constructor(
    variables: ReadonlyMap<string, Value>,
    readonly functions: ReadonlyMap<string, Callable>,
  ) {
    this.frames = [new Map(variables)];
  }

  get names(): string[] {
    return this.frames.flatMap((frame) => [...frame.keys()]);
  }

  get(name: string): Value | undefined {
    return this.frames.findLast((frame) => frame.has(name))?.get(name);
  }

  set(name: string, value: Value, where: 'local' | 'global'): void {
    this.frames.at(where === 'global' ? 0 : -1)?.set(name, value);
  }

  within<T>(frame: Map<string, Value>, work: () => T): T {
    this.frames.push(frame);
    const result = work();
    this.frames.pop();
    return result;
  }

  spend(steps = 1): void {
    this.steps += steps;
    if (this.steps > LIMITS.templateSteps) {
      throw new ZervError(`it takes more than the limit of ${LIMITS.templateSteps} steps. Simplify it.`);
    }
  }
}
