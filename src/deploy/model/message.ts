import { quote, short, ZervError } from '../../base/errors.js';

/** Sentences with text from users in them, which a log quotes and a comment sets as code. */

/** Marks text from users in the reader's own way, so that it stays text. */
export type Literal = (value: string) => string;

export type Message = (mark: Literal) => string;

/** What may stand in a message. `false` and `undefined` leave nothing. */
export type Part = string | number | Message | false | undefined;

/** The tag of a template that gives a message. */
export function text(strings: TemplateStringsArray, ...parts: readonly Part[]): Message {
  return (mark) =>
    String.raw(
      { raw: strings },
      ...parts.map((part) => (typeof part === 'function' ? part(mark) : part === false ? '' : (part ?? ''))),
    );
}

/** The tag of a template that gives an error. */
export function userError(strings: TemplateStringsArray, ...parts: readonly Part[]): ZervError {
  return new ZervError(text(strings, ...parts)(quote));
}

export function literal(value: string): Message {
  return (mark) => mark(value);
}

export function literals(values: readonly string[]): Message {
  return (mark) => values.map((value) => mark(value)).join(', ');
}

/** How a person gives a command, for the end of a sentence. */
export function commandText(...words: readonly string[]): Message {
  const command = words.map((word) => (/\s/.test(word) ? `"${word}"` : word)).join(' ');
  return text`run the workflow on the default branch with the command ${literal(command)}`;
}

export function commitText(sha: string, version: string | undefined): Message {
  return version ? text`${literal(version)} (${short(sha)})` : text`${short(sha)}`;
}
