export interface SanitizeOptions {
  readonly separator?: string;
  readonly lowercase?: boolean;
  readonly keepZeros?: boolean;
  readonly maxLength?: number;
}

function dropLeadingZeros(word: string): string {
  return /^0\d+$/.test(word) ? word.replace(/^0+(?=\d)/, '') : word;
}

/** The runs of ASCII letters and digits in any text. Accents come off, so `über` gives `uber`. */
function words(text: string): string[] {
  const ascii = /[^ -~]/.test(text) ? text.normalize('NFKD').replace(/[\u0300-\u036f]/g, '') : text;
  return ascii.match(/[A-Za-z0-9]+/g) ?? [];
}

/** Any text as identifiers that are valid in SemVer and, in lower case, in a PEP 440 local part. */
export function identifiers(text: string): string[] {
  return words(text).map(dropLeadingZeros);
}

/** The text as a number without leading zeros, or '' if it is none. */
export function sanitizeNumber(text: string): string {
  return /^\d+$/.test(text.trim()) ? dropLeadingZeros(text.trim()) : '';
}

/** Joins the words of a text with the separator. Without one, the text keeps the characters between its words. */
export function sanitize(text: string, { separator, lowercase, keepZeros, maxLength }: SanitizeOptions): string {
  const cased = lowercase ? text.toLowerCase() : text;
  const parts = separator === undefined ? [cased] : words(cased);
  const result = (keepZeros ? parts : parts.map(dropLeadingZeros)).join(separator).slice(0, maxLength);
  return separator && result.endsWith(separator) ? result.slice(0, -separator.length) : result;
}
