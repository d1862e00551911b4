/** Choices that the version path needs. They stand apart so that it can check them without loading the table. */

export const SOURCES = ['git', 'stdin', 'none'] as const;
export const OUTPUT_FORMATS = ['semver', 'pep440', 'pep440-public', 'docker', 'json', 'zerv'] as const;
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];
