import { agreeing, asGuesses, placesOf, type Format } from '../format.js';
import { jsonTree } from '../syntax/json.js';
import { textAt, type Tree } from '../syntax/tree.js';

/** Any other JSON, TOML or YAML file. */

function topLevel(text: string): Tree {
  return jsonTree(text, (path) => path.length === 1 && path[0] === 'version');
}

export const data: Format = {
  files: /\.(jsonc?|toml|ya?ml)$/,
  placeholder: 'a top-level version with a placeholder such as "0.0.0"',
  places(file) {
    const tree = /\.jsonc?$/.test(file.basename) ? file.parsed(topLevel) : file.tree;
    const tables = file.basename.endsWith('.toml') ? ['package', 'project'] : [];
    const found = [textAt(tree, 'version'), ...tables.map((table) => textAt(tree, table, 'version'))];
    // A whole number such as `version: 2` says which format the file has.
    const versions = found.filter((span) => span !== undefined).filter(({ value }) => !/^[1-9]\d*$/.test(value));
    return asGuesses(placesOf(file, agreeing(file, versions), 'semver'));
  },
};
