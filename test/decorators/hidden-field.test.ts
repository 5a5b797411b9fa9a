// The warning about a field that the compiler hides, over what real compilers and minifiers make of a class.
import * as decorators from '@pathrx/select/decorators';
import { transformSync } from 'esbuild';
import ts from 'typescript';
import { beforeEach, describe, expect, it, vi } from 'vitest';

const settings = (useDefineForClassFields) => ({ experimentalDecorators: true, useDefineForClassFields });
const tsc = (target) => (source, define) => ts.transpile(source, { ...settings(define), target, module: 'CommonJS' });
const esbuild = (options) => (source, define) =>
  transformSync(source, { loader: 'ts', format: 'cjs', tsconfigRaw: { compilerOptions: settings(define) }, ...options })
    .code;

const compilers = {
  'tsc to ES2022': tsc('ES2022'),
  'tsc to ES2017': tsc('ES2017'),
  'tsc to ES5': tsc('ES5'),
  'esbuild to ES2022': esbuild({ target: 'es2022' }),
  'esbuild to ES2020': esbuild({ target: 'es2020' }),
};

let classesMade = 0;
let warn;
beforeEach(() => {
  warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
  return () => warn.mockRestore();
});

/** Defines a class with these members twice, and gives its name and the warnings. */
function defineWith(compile, members, useDefineForClassFields = true) {
  const name = `Panel${classesMade++}`;
  const source = `import { bindStore, dispatch, select, select$ } from 'decorators';
      import { connect, register } from 'others';
      export class ${name} { ${members} }`;
  const run = new Function('module', 'exports', 'require', compile(source, useDefineForClassFields));
  for (const module of [{}, {}]) run(module, {}, () => decorators);
  return { name, warnings: warn.mock.calls.map(([message]) => message) };
}

describe.each(Object.entries(compilers))('with %s', (_, compile) => {
  const define = (...args) => defineWith(compile, ...args);

  it.each([
    ['@select', 'a$', '@select() a$!: unknown;'],
    ['@select$', 'size$', "@select$('a', (a$) => a$) size$!: unknown; other = 1;"],
    ['@dispatch', 'add', "other = {}; @dispatch() add = () => ({ type: 'add' });"],
  ])('names %s on a hidden field, the class and the setting, once', (decorator, field, members) => {
    const { name, warnings } = define(members);
    expect(warnings).toEqual([expect.stringContaining(`${decorator} has no effect on the field ${field} of ${name},`)]);
    expect(warnings[0]).toContain('"useDefineForClassFields": false');
  });

  it.each([
    ['strings', `x = '}' + "{{" + '\\'{';`],
    ['templates', 'x = `{ ${{ a: `}${1}` }.a} \\` {`;'],
    ['regular expressions', `x = /[/{'"]\\/{/.test('a'); m(a) { return /}/.test(a) ? a / 2 : a++ / 3; }`],
    ['comments', "m() { /* { ' */ return 1; // }\n }"],
    ['a mention of bindStore', "x = 'bindStore(this, store)';"],
    ['other calls', 'constructor(socket) { socket.connect(); register(this); this.m = this.m.bind(this); } m() {}'],
  ])('finds the field after %s', (_, members) => {
    expect(define(`${members} @select() a$!: unknown;`).warnings).toHaveLength(1);
  });

  it.each([
    ['a declared field', '@select() declare a$: unknown;'],
    [
      'a declared field whose name is used',
      "@select() declare a$: unknown; x = '; a$;'; m() { let a$; a$ = this.a$; register(this, 'a$'); return { a$ }; }",
    ],
    ['a static field of the same name', '@select() declare a$: unknown; static a$ = 1;'],
    ['a method', "@dispatch() add() { return { type: 'add' }; }"],
    ['a class that calls bindStore', '@select() a$!: unknown; constructor(store) { bindStore(this, store); }'],
    ['a class that calls connect', '@dispatch() add = () => 1; constructor() { connect(this); }'],
  ])('says nothing of %s', (_, members) => {
    expect(define(members).warnings).toEqual([]);
  });

  it('says nothing once the setting is off', () => {
    expect(define('@select() a$!: unknown; @dispatch() add = () => 1;', false).warnings).toEqual([]);
  });
});

it('tells a class that binds its store from one that does not, in a minified bundle', () => {
  const minified = (source, define) =>
    esbuild({ target: 'es2022', minify: true })(`${source}; function bind(...args) { bindStore(...args); }`, define);
  expect(defineWith(minified, '@select() a$!: unknown; constructor(store) { bind(this, store); }').warnings).toEqual(
    [],
  );
  expect(defineWith(minified, '@select() b$!: unknown;').warnings).toEqual([expect.stringContaining('the field b$')]);
});
