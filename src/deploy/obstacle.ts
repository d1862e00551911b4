import { describe, sentence, type Literal } from './locks/describe.js';
import type { Blocker } from './locks/protocol.js';
import { ownerId } from './locks/owner.js';

/** Why a run does not get an environment. */

/** A sentence whose form depends on how its reader marks text from users. */
export type Words = (literal: Literal) => string;

export interface Refusal {
  readonly kind: 'refused' | 'superseded';
  readonly words: Words;
}

export type Obstacle =
  | ({ readonly kind: 'held' } & Blocker)
  /** It is free, but this pull request has waited longer. */
  | { readonly kind: 'queued'; readonly ahead: number }
  | Refusal;

export function heldBy(blocker: Blocker): Obstacle {
  return { kind: 'held', ...blocker };
}

export function refused(words: Words): Refusal {
  return { kind: 'refused', words };
}

export function forcedOut(label: string): Words {
  return (literal) =>
    `This pull request lost the environment to a forced unlock. To ask for it again, remove the label ${literal(label)} and add it back.`;
}

export interface Explanation {
  /** Empty if nobody has it. */
  readonly holder: string;
  readonly url: string;
  readonly reason: string;
}

export interface Reader {
  readonly literal: Literal;
  /** The repository's page. */
  readonly url: string;
  /** Given where the text may say how long ago something was. */
  readonly now?: number;
}

export function explain(obstacle: Obstacle, label: string, { literal, url, now }: Reader): Explanation {
  if (obstacle.kind === 'held') {
    const holding = describe(obstacle, label, literal);
    return { holder: holding.holder, url: holding.url, reason: sentence(holding, now) };
  }
  if (obstacle.kind !== 'queued') return { holder: '', url: '', reason: obstacle.words(literal) };
  return {
    holder: ownerId({ kind: 'pull', number: obstacle.ahead }),
    url: `${url}/pull/${obstacle.ahead}`,
    reason: `Pull request #${obstacle.ahead} has waited longer for ${literal(label)}, and goes first.`,
  };
}
