import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';
import noImportCircles from './scripts/no-import-circles.js';

/** What each folder of src/ may import besides itself. Imports point one way: down this list. */
const USE_CASES = ['init', 'doctor', 'deploy', 'prepare', 'stamp', 'packages', 'release'];
const BELOW_ENGINE = ['settings', 'dunamai', 'workspaces', 'vcs', 'github', 'template', 'version', 'base'];
const LAYERS = {
  action: [...USE_CASES, 'engine', ...BELOW_ENGINE],
  cli: [...USE_CASES, 'engine', ...BELOW_ENGINE],
  python: [...USE_CASES, 'engine', ...BELOW_ENGINE],
  init: ['deploy', 'prepare', 'stamp', 'packages', 'release', 'engine', ...BELOW_ENGINE],
  doctor: ['deploy', 'settings', 'github', 'base'],
  deploy: ['settings', 'github', 'base'],
  prepare: ['stamp', 'packages', 'release', 'engine', ...BELOW_ENGINE],
  stamp: ['packages', 'engine', ...BELOW_ENGINE],
  packages: ['release', 'engine', ...BELOW_ENGINE],
  release: ['engine', ...BELOW_ENGINE],
  engine: BELOW_ENGINE,
  settings: ['version', 'base'],
  dunamai: ['settings', 'version', 'base'],
  workspaces: ['base'],
  vcs: ['version', 'base'],
  github: ['base'],
  template: ['version', 'base'],
  version: ['base'],
  base: [],
};

function layerRules([folder, allowed]) {
  const forbidden = Object.keys(LAYERS).filter((other) => other !== folder && !allowed.includes(other));
  const regex = `^(\\.\\.\\x2F)+(${[...forbidden, 'index\\.js'].join('|')})(\\x2F|$)`;
  const message = `${folder}/ may import only: ${allowed.join(', ') || 'itself'}.`;
  const pure = folder === 'version' ? [{ regex: '^(node:|@actions/)', message: 'version/ is pure.' }] : [];
  const backtracks = { regex: '^(picomatch|tinyglobby)$', message: 'It backtracks. Use patternMatcher or findFiles.' };
  const globs = folder === 'base' ? [] : [backtracks];
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex, message }, ...pure, ...globs] }],
      'no-restricted-syntax': ['error', { selector: `ImportExpression[source.value=/${regex}/]`, message }],
    },
  };
}

/** A decision is run again and again as its facts come in, so it must be pure and synchronous. */
const isPure = 'deploy/model/ decides on facts alone.';
const pureModel = {
  files: ['src/deploy/model/**'],
  rules: {
    'no-restricted-globals': [
      'error',
      ...['process', 'fetch', 'setTimeout'].map((name) => ({ name, message: isPure })),
    ],
    'no-restricted-properties': [
      'error',
      { object: 'Date', property: 'now', message: isPure },
      { object: 'Math', property: 'random', message: isPure },
    ],
    'no-restricted-syntax': ['error', { selector: ':function[async=true], ImportExpression', message: isPure }],
    '@typescript-eslint/no-restricted-imports': [
      'error',
      {
        patterns: [
          { regex: '^(node:|@actions/)|(observe|apply|session|protocol|client)\\.js$', message: isPure },
          { regex: '/(commands|report)/', message: isPure },
        ],
      },
    ],
  },
};

const nodeGlobals = ['process', 'console', 'Buffer', 'URL', 'performance', 'setTimeout', 'WebAssembly'];

export default defineConfig(
  { ignores: ['dist', '.cache', 'coverage'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    files: ['**/*.{js,cjs}'],
    languageOptions: { globals: Object.fromEntries(nodeGlobals.map((name) => [name, false])) },
  },
  {
    files: ['**/*.cjs'],
    languageOptions: { sourceType: 'commonjs', globals: { __dirname: false } },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { own: { rules: { 'no-import-circles': noImportCircles } } },
    rules: {
      'own/no-import-circles': 'error',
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
  pureModel,
);
