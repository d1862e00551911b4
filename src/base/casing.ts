export function camelCase(snakeCase: string): string {
  return snakeCase.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** `camelCase` as `camel_case` or `camel-case`. */
export function separated(camel: string, separator: '_' | '-'): string {
  return camel.replace(/[A-Z]/g, (letter) => separator + letter.toLowerCase());
}

/** The fields as the CLI's JSON has them: in snake case, and with null for what is not set. */
export function jsonFields(fields: object): object {
  return Object.fromEntries(Object.entries(fields).map(([key, value]) => [separated(key, '_'), value ?? null]));
}

export function uncapitalized<T extends string>(name: T): Uncapitalize<T> {
  return (name.charAt(0).toLowerCase() + name.slice(1)) as Uncapitalize<T>;
}
