import { ZervError } from '../base/errors.js';

/** One row of the doctor's table. */

export interface Finding {
  readonly result: 'passed' | 'failed' | 'unchecked';
  /** What was seen. For a failure it ends in the fix. */
  readonly detail: string;
}

export interface Check extends Finding {
  readonly check: string;
}

export const passed = (detail = ''): Finding => ({ result: 'passed', detail });
export const failed = (detail: string): Finding => ({ result: 'failed', detail });
export const unchecked = (detail: string): Finding => ({ result: 'unchecked', detail });

/** Several findings as one, which says only the worst of them. */
export function worstOf(findings: readonly Finding[], otherwise = passed()): Finding {
  for (const result of ['failed', 'unchecked'] as const) {
    const details = findings.filter((finding) => finding.result === result).map(({ detail }) => detail);
    if (details.length) return { result, detail: [...new Set(details)].join(' ') };
  }
  return otherwise;
}

/** The work's result, or the error that names what is wrong. Any other error is a bug, and is thrown. */
export async function attempt<T>(work: () => T | Promise<T>): Promise<T | ZervError> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof ZervError) return error;
    throw error;
  }
}

/** For a check that reads: what GitHub does not show is neither right nor wrong. */
export async function reading(check: string, work: () => Promise<Finding>): Promise<Check> {
  const finding = await attempt(work);
  return { check, ...(finding instanceof ZervError ? unchecked(finding.message) : finding) };
}
