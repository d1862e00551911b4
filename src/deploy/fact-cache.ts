import { ZervError } from '../base/errors.js';

/** Lets a pure function ask for facts that are read asynchronously: it is stopped, and run again once it has them. */

/** Thrown through a decision that asks for a fact which is still to be read. There is one, since a stack costs time. */
const UNKNOWN = new Error('A fact is still to be read.');

interface CachedFact {
  readonly value?: unknown;
  readonly error?: ZervError;
  /** A fact that can never change has no age. */
  readonly age?: number;
}

export class FactCache {
  readonly known = new Map<string, CachedFact>();
  /** Raising it outdates every fact that can change. */
  age = 0;
  private pending?: () => Promise<void>;

  /** `oldest` gives the age from which a fact may still be used. */
  constructor(private readonly oldest: () => number) {}

  async ask<T>(question: () => T): Promise<T> {
    for (;;) {
      try {
        return question();
      } catch (error) {
        if (error !== UNKNOWN) throw error;
      }
      await this.pending?.();
    }
  }

  peek(key: string): CachedFact | undefined {
    const entry = this.known.get(key);
    return entry && (entry.age ?? Infinity) >= this.oldest() ? entry : undefined;
  }

  get<T>(key: string, read: () => Promise<T>, isFinal?: (value: T) => boolean): T {
    const entry = this.peek(key);
    if (entry?.error) throw entry.error;
    if (entry) return entry.value as T;
    this.pending = async () => {
      try {
        const value = await read();
        this.known.set(key, { value, age: isFinal?.(value) ? undefined : this.age });
      } catch (error) {
        if (!(error instanceof ZervError)) throw error;
        this.known.set(key, { error, age: this.age });
      }
    };
    throw UNKNOWN;
  }
}
