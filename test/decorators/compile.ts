import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import * as babel from '@babel/core';
import { transformSync } from 'esbuild';
import ts from 'typescript';

const legacy = { experimentalDecorators: true };
const FIELD = /(\w+\$)!:/g;

/** The ways to write and compile a decorated field. `spell` rewrites a fixture's `name$!: T` fields. */
export const dialects = {
  'standard fields': { options: {}, spell: (text) => text },
  'standard accessors': {
    options: {},
    spell: (text) =>
      text.replace(FIELD, 'accessor $1!:').replaceAll(/@dispatch\(\) (\w+ =)/g, '@dispatch() accessor $1'),
  },
  'experimental, assign semantics': { options: { ...legacy, useDefineForClassFields: false }, spell: (text) => text },
  'experimental, define semantics, declared': {
    options: { ...legacy, useDefineForClassFields: true },
    spell: (text) => text.replace(FIELD, 'declare $1:'),
  },
  'experimental, define semantics, hidden': {
    options: { ...legacy, useDefineForClassFields: true },
    spell: (text) => text,
    isHidden: true,
  },
};

const parsed = new Map();

/** Both turn TypeScript into CommonJS. `tsc` also checks its types, against the packages' source. */
export const compilers = {
  tsc(text, options, file) {
    const config = ts.getParsedCommandLineOfConfigFile(
      fileURLToPath(new URL('../../tsconfig.json', import.meta.url)),
      {},
      ts.sys,
    );
    const all = { ...config.options, ...options, noImplicitOverride: false };
    const host = ts.createCompilerHost(all);
    const read = host.getSourceFile;
    host.getSourceFile = (name, ...rest) => {
      if (name === file) return ts.createSourceFile(name, text, all.target);
      if (!parsed.has(name)) parsed.set(name, read(name, ...rest));
      return parsed.get(name);
    };
    const program = ts.createProgram([file], all, host);
    // 2612 is tsc's own warning that a redeclared field hides its base, which is the case under test.
    const problems = program.getSemanticDiagnostics(program.getSourceFile(file)).filter(({ code }) => code !== 2612);
    if (problems.length) throw new Error(ts.formatDiagnostics(problems, host));
    return ts.transpileModule(text, { compilerOptions: { ...options, target: 'ES2022', module: 'CommonJS' } })
      .outputText;
  },
  esbuild: (text, options) =>
    transformSync(text, { loader: 'ts', format: 'cjs', target: 'es2022', tsconfigRaw: { compilerOptions: options } })
      .code,
};

/** Compiles and runs a fixture. `modules` holds what it may import. */
export function load(url, compile, { options, spell }, modules) {
  const file = fileURLToPath(url);
  const module = { exports: {} };
  const code = compile(spell(readFileSync(file, 'utf8')), options, file);
  new Function('module', 'exports', 'require', code)(module, module.exports, (name) => modules[name]);
  return module.exports;
}

/** Babel has a plugin for each part of the work, and ignores tsconfig. */
export function withBabel(version, loose) {
  const plugins = [
    ['@babel/plugin-transform-typescript', { allowDeclareFields: true }],
    ['@babel/plugin-proposal-decorators', { version }],
    ...(version === 'legacy' ? [['@babel/plugin-transform-class-properties', { loose }]] : []),
  ];
  return (text, _, filename) => {
    const options = { filename, plugins, cwd: import.meta.dirname, configFile: false };
    const { code } = babel.transformSync(text, options);
    return transformSync(code, { format: 'cjs' }).code;
  };
}

const asWritten = { spell: (text) => text };

/** Every compiler with every dialect, for `describe.each`. */
export const builds = [
  ...Object.entries(compilers).flatMap(([compiler, compile]) =>
    Object.entries(dialects).map(([name, dialect]) => [`${compiler}: ${name}`, compile, dialect]),
  ),
  ['Babel: legacy, define semantics', withBabel('legacy', false), asWritten],
  ['Babel: legacy, assign semantics', withBabel('legacy', true), asWritten],
  ['Babel: standard fields', withBabel('2023-11'), asWritten],
];
