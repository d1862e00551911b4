import { quote } from '../../base/errors.js';
import { publicPart } from '../../version/format.js';
import { placesOf, type Format } from '../format.js';
import { textAt } from '../syntax/tree.js';

/** Dart's and Flutter's pubspec.yaml. */

/** Flutter gives a numeric + part to the app stores as the build number, which must never go down. */
const BUILD_NUMBER = /\+\d+$/;

export const pubspec: Format = {
  files: /^pubspec\.yaml$/,
  placeholder: 'a placeholder such as version: 0.0.0',
  places(file, { warn }) {
    const version = textAt(file.tree, 'version');
    const build = BUILD_NUMBER.exec(version?.value ?? '')?.[0];
    return placesOf(file, [version], ({ semver }) => {
      if (!build || BUILD_NUMBER.test(semver)) return semver;
      const kept = publicPart(semver) + build;
      if (semver.includes('+'))
        warn(
          `${quote(file.name)} gets ${quote(kept)}, since it keeps its build number in place of the version's + part. To set the number, give a version such as 1.2.3+45.`,
        );
      return kept;
    });
  },
};
