/** Choices that the engine and releases need. They stand apart so that they can be checked without loading the table. */

export const SOURCES = ['git', 'stdin', 'none'] as const;
export const BUMPS = ['auto', 'major', 'minor', 'patch'] as const;
export const OUTPUT_FORMATS = ['semver', 'pep440', 'pep440-public', 'docker', 'json', 'zerv'] as const;
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];
