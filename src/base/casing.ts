export function camelCase(snakeCase: string): string {
  return snakeCase.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** `camelCase` as `camel_case` or `camel-case`. */
export function separated(camel: string, separator: '_' | '-'): string {
  return camel.replace(/[A-Z]/g, (letter) => separator + letter.toLowerCase());
}
