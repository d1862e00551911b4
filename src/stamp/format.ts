import { position, quote } from '../base/errors.js';
import type { Log } from '../base/log.js';
import type { Span } from '../base/syntax.js';
import type { SourceFile, Sources } from './sources.js';

/** The interface of a file format. Each module in formats/ exports one, and formats/index.ts lists them. */

/** One version, in each format that a file can need. */
export interface Stamp {
  readonly semver: string;
  readonly pep440: string;
  /** For files that take any format: the version as the user gave it, or else SemVer. */
  readonly text: string;
}

/** Where a project's own version stands. Its `value` is the version that is there now. */
export interface Place extends Span {
  readonly file: SourceFile;
  /** The characters that take the span's place. */
  readonly write: (stamp: Stamp) => string;
  /** Set where no convention says that this is the project's version, so that only naming the file does. */
  readonly isGuess?: boolean;
  /** Set where a mark or a JSONPath found it and the format did not. Nothing follows it, and other edits go first. */
  readonly isLoose?: boolean;
}

/** A file that was named or found, with its places. */
export interface Chosen {
  readonly file: SourceFile;
  readonly places: readonly Place[];
  /** Set if the user named only this lock file of the manifest. */
  readonly lock?: SourceFile;
  /** Set if the file's folder does not decide which version it gets. */
  readonly stamp?: Stamp;
}

export interface Stamped {
  /** The file that was named or found. The place can be in another one, from which it takes its version. */
  readonly source: SourceFile;
  readonly place: Place;
  readonly stamp: Stamp;
}

export interface Edit {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface Context {
  readonly sources: Sources;
  /** The folders of a monorepo's packages, if each gets its own version. A version that they share is left alone. */
  readonly packageFolders?: readonly string[];
  /** Asks for every place that an earlier stamp could have written to, with or without packages. */
  readonly isReplay?: boolean;
  /** Whether Helm's `appVersion` is stamped too. */
  readonly appVersion: boolean;
  /** `leftOut` is given if the warning says only that these files keep their version. */
  readonly warn: (message: string, leftOut?: readonly SourceFile[]) => void;
}

export interface Format {
  /** Matches the names of its files, without their folder. */
  readonly files: RegExp;
  /** Where a placeholder belongs, to finish the sentence "Give it …". */
  readonly placeholder: string;
  /** Lock files that `follow` keeps in step, and the name of the manifest beside them. */
  readonly locks?: { readonly names: readonly string[]; readonly manifest: string };
  /** The project's own version, where that is a plain literal. It throws if the file is ambiguous. */
  places(file: SourceFile, context: Context): Place[];
  /** Where `places` finds nothing and a placeholder would not help: the cause and the fix, in full sentences. */
  whyNone?(file: SourceFile, context: Context): string | undefined;
  /** The edits that keep siblings' requirements and lock files in step. It is called once, for all its files. */
  follow?(stamped: readonly Stamped[], context: Context): Edit[];
}

/** A context that gives each warning once. */
export function contextFor(
  sources: Sources,
  log: Pick<Log, 'warn'>,
  settings: Partial<Pick<Context, 'packageFolders' | 'appVersion'>> = {},
): Context {
  const warned = new Set<string>();
  const warn = (message: string): void => {
    if (!warned.has(message)) log.warn(message);
    warned.add(message);
  };
  return { appVersion: false, ...settings, sources, warn };
}

export function quiet(context: Context): Context {
  return { ...context, warn: () => undefined };
}

export function placesOf(
  file: SourceFile,
  spans: readonly (Span | undefined)[],
  write: keyof Stamp | Place['write'],
): Place[] {
  const writer = typeof write === 'string' ? (stamp: Stamp): string => stamp[write] : write;
  return spans.flatMap((span) => (span ? [{ ...span, file, write: writer }] : []));
}

export function asGuesses(places: readonly Place[]): Place[] {
  return places.map((place) => ({ ...place, isGuess: true }));
}

/** The edit that replaces a span, or none if there is no span or no text for it. */
export function replacing(file: SourceFile, span: Span | undefined, text: string | undefined): Edit[] {
  return span && text !== undefined ? [{ file, start: span.start, end: span.end, text }] : [];
}

/** Several spans count as the project's version only while they agree. */
export function agreeing<T extends Span>(file: SourceFile, spans: readonly T[]): readonly T[] {
  const [first] = spans;
  const other = spans.find(({ value }) => value !== first?.value);
  if (!first || !other) return spans;
  const shown = ({ value, start }: Span): string => `${quote(value)} at ${position(file.text, start)}`;
  throw file.refusal(
    `it has two versions, ${shown(first)} and ${shown(other)}, and either could be the project's. Keep the version in one place, and name that file.`,
  );
}
