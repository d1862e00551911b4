import { placesOf, type Format } from '../format.js';
import { textAt } from '../syntax/tree.js';

/** CITATION.cff, which is YAML. `cff-version` and the versions of cited works are left alone. */
export const citation: Format = {
  files: /\.cff$/,
  placeholder: 'a placeholder such as version: 0.0.0',
  places: (file) => placesOf(file, [textAt(file.tree, 'version')], 'semver'),
};
