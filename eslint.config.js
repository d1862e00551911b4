import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

/** What each folder of src/ may import besides itself. Imports point one way: down this list. */
const USE_CASES = ['deploy', 'release', 'stamp', 'dunamai'];
const BELOW_ENGINE = ['vcs', 'github', 'template', 'version', 'base'];
const LAYERS = {
  action: ['cli', ...USE_CASES, 'engine', ...BELOW_ENGINE],
  cli: [...USE_CASES, 'engine', ...BELOW_ENGINE],
  deploy: ['github', 'base'],
  release: ['engine', ...BELOW_ENGINE],
  stamp: ['dunamai', 'engine', ...BELOW_ENGINE],
  dunamai: ['engine', ...BELOW_ENGINE],
  engine: BELOW_ENGINE,
  vcs: ['version', 'base'],
  github: ['base'],
  template: ['version', 'base'],
  version: ['base'],
  base: [],
};

function layerRules([folder, allowed]) {
  const forbidden = Object.keys(LAYERS).filter((other) => other !== folder && !allowed.includes(other));
  const regex = `^(\\.\\.\\x2F)+(${[...forbidden, 'index\\.js', 'main\\.js'].join('|')})(\\x2F|$)`;
  const message = `${folder}/ may import only: ${allowed.join(', ') || 'itself'}.`;
  const pure = folder === 'version' ? [{ regex: '^(node:|@actions/)', message: 'version/ is pure.' }] : [];
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex, message }, ...pure] }],
      'no-restricted-syntax': ['error', { selector: `ImportExpression[source.value=/${regex}/]`, message }],
    },
  };
}

const nodeGlobals = ['process', 'console', 'Buffer', 'URL', 'performance', 'setTimeout'];

export default defineConfig(
  { ignores: ['dist', '.cache', 'coverage'] },
  js.configs.recommended,
  ts.configs.recommended,
  { files: ['**/*.js'], languageOptions: { globals: Object.fromEntries(nodeGlobals.map((name) => [name, false])) } },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true, allowBoolean: true }],
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
      'max-lines': ['error', 300],
    },
  },
  Object.entries(LAYERS).map(layerRules),
);
