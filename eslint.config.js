import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** What `ng add` needs. */
const SCHEMATICS = [
  '@angular-devkit/schematics',
  '@angular-devkit/schematics/tasks',
  'jsonc-parser',
  'node:fs',
  'node:path',
];

/** What the source of each package may import. The arrows point one way, and only at public entry points. */
const MAY_IMPORT = {
  select: ['rxjs'],
  store: ['rxjs', '@pathrx/select'],
  sorted: ['rxjs', '@pathrx/select', 'immutable'],
  query: ['rxjs', '@pathrx/select', '@pathrx/sorted', 'immutable'],
  angular: [
    'rxjs',
    '@pathrx/select',
    '@pathrx/store',
    '@pathrx/store/persist',
    '@angular/core',
    '@angular/core/testing',
    '@angular/router',
  ],
  'angular-redux': ['rxjs', '@pathrx/select', '@angular/common', '@angular/core', 'redux', ...SCHEMATICS],
  'angular-redux-router': [
    'rxjs',
    '@angular-redux/store',
    '@angular/common',
    '@angular/core',
    '@angular/router',
    'redux',
  ],
  'angular-redux-form': [
    'rxjs',
    '@pathrx/select',
    '@angular-redux/store',
    '@angular/common',
    '@angular/core',
    '@angular/forms',
    'redux',
  ],
  react: ['rxjs', '@pathrx/select', '@pathrx/store', 'react'],
  'react-redux': [
    '@pathrx/select',
    '@pathrx/select/trace',
    '@pathrx/select/tracked',
    '@pathrx/react',
    'react',
    'react-redux-original',
    'redux',
  ],
};

const TESTS = ['**/*.test.*', '**/*.test-d.*', '**/*.fixture.*'];

const importsOf = (folder, allowed) => ({
  files: [`packages/${folder}/src/**/*.{ts,tsx}`],
  ignores: TESTS,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(?![.#]|(${allowed.join('|')})(/(extend|decorators|operators))?$)`,
            message: `${folder} may import only: ${allowed.join(', ')}.`,
          },
        ],
      },
    ],
  },
});

/** The folders of a package, from the bottom up. Each may import only those before it. `*.ts` is the root's files. */
const LAYERS = {
  select: [
    'errors',
    'containers',
    'diff',
    'equality',
    'paths',
    'engine',
    '*.ts',
    'decorators',
    'tracked',
    'extend',
    'trace',
  ],
  store: [
    'redux',
    'codec',
    'merge',
    'runtime',
    'without-enhancer',
    '*.ts',
    'paths',
    'effects',
    'decorators',
    'devtools',
    'persist',
  ],
};

const zones = Object.entries(LAYERS).flatMap(([folder, layers]) => {
  // An index.ts only lists exports, from any folder.
  const globs = layers.map((layer) => `./packages/${folder}/src/${layer === '*.ts' ? '!(index).ts' : `${layer}/**`}`);
  return globs.slice(0, -1).map((target, i) => ({ target, from: globs.slice(i + 1) }));
});

export default tseslint.config(
  { ignores: ['**/dist/', '**/.*/', 'release/', 'coverage/', 'reports/', 'docs/reference/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['packages/*/src/**/*.{ts,tsx}'],
    ignores: TESTS,
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.tsx'] })],
    },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: "CallExpression[callee.property.name='at'] > :matches(UnaryExpression, BinaryExpression, Literal)",
          message: 'Older Hermes and Safari have no Array.prototype.at. Use an index.',
        },
      ],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-relative-packages': 'error',
      'import-x/no-restricted-paths': ['error', { zones }],
    },
  },
  Object.entries(MAY_IMPORT).map(([folder, allowed]) => importsOf(folder, allowed)),
  {
    files: ['**/*.test-d.{ts,tsx}'],
    rules: { '@typescript-eslint/no-explicit-any': 'off' },
  },
);
