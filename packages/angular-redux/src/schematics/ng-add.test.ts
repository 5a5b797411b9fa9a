// `ng add` on a workspace in memory. test/installed runs it with the real CLI.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Tree } from '@angular-devkit/schematics';
import { describe, expect, it, onTestFinished } from 'vitest';
import { ngAdd } from './index';

const SET_UP = '{ "compilerOptions": { "experimentalDecorators": true, "useDefineForClassFields": false } }';
const added = { '@pathrx/angular-redux': '^0.1.0' };
const store = { '@angular-redux/store': '^10.0.0' };

/** Runs the schematic on files, given as text or as JSON. */
function run(given) {
  const files = { 'package.json': { dependencies: { ...added, ...store } }, 'tsconfig.json': SET_UP, ...given };
  const tree = Tree.empty();
  for (const [path, content] of Object.entries(files))
    tree.create(path, typeof content === 'string' ? content : JSON.stringify(content, null, 2));
  const [printed, tasks] = [[], []];
  ngAdd()(tree, { logger: { info: (line) => printed.push(line) }, addTask: (task) => tasks.push(task) });
  const after = Object.fromEntries(Object.keys(files).map((path) => [path, tree.read(path).toString()]));
  return { after, printed, installs: tasks.length, manifest: JSON.parse(after['package.json']) };
}

function folderWith(...names) {
  const folder = mkdtempSync(join(tmpdir(), 'pathrx-tarballs-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const name of names) writeFileSync(join(folder, `pathrx-${name}-0.1.0.tgz`), '');
  return (name) => `file:${folder}/pathrx-${name}-0.1.0.tgz`;
}

describe('the packages', () => {
  it('swaps those that the app has, where it has them, and says so', () => {
    const { manifest, printed, installs } = run({
      'package.json': {
        dependencies: { ...store, ...added, redux: '4' },
        devDependencies: { '@angular-redux/form': '9.0.1' },
      },
    });
    expect(manifest).toEqual({
      dependencies: { '@angular-redux/store': 'npm:@pathrx/angular-redux@^0.1.0', redux: '4' },
      devDependencies: { '@angular-redux/form': 'npm:@pathrx/angular-redux-form@^0.1.0' },
    });
    expect(printed).toEqual([
      'package.json: @angular-redux/store is now npm:@pathrx/angular-redux@^0.1.0 (it was ^10.0.0).',
      'package.json: @angular-redux/form is now npm:@pathrx/angular-redux-form@^0.1.0 (it was 9.0.1).',
    ]);
    expect(installs).toBe(1);
  });

  it("takes the others from the folder of its own tarball, and adds the router's store", () => {
    const tarball = folderWith('angular-redux', 'angular-redux-router');
    const dependencies = { '@angular-redux/router': '10.0.0', '@pathrx/angular-redux': tarball('angular-redux') };
    expect(run({ 'package.json': { dependencies } }).manifest.dependencies).toEqual({
      '@angular-redux/store': tarball('angular-redux'),
      '@angular-redux/router': tarball('angular-redux-router'),
    });
  });

  it('leaves this package under its own name in an app that has no original', () => {
    expect(run({ 'package.json': { dependencies: added } })).toMatchObject({
      manifest: { dependencies: added },
      installs: 0,
    });
  });

  it('changes nothing the second time', () => {
    const { after, manifest } = run({ 'tsconfig.json': '{}' });
    const printed = ['Nothing to change: the app is already set up.'];
    expect(run(after)).toMatchObject({ after, printed, installs: 0 });
    // The CLI lists this package again before it runs the schematic.
    expect(run({ ...after, 'package.json': { dependencies: { ...manifest.dependencies, ...added } } })).toMatchObject({
      after,
      printed,
    });
  });

  it.each([
    [(tarball) => tarball('angular-redux'), /there is no .*pathrx-angular-redux-form-0.1.0.tgz. Keep the tarballs/],
    [() => 'file:renamed.tgz', 'cannot tell where @pathrx/angular-redux-form is'],
    [() => undefined, 'Run: ng add @pathrx/angular-redux'],
  ])('says why it cannot find a replacement %#', (source, message) => {
    const dependencies = {
      ...store,
      '@angular-redux/form': '10.0.0',
      '@pathrx/angular-redux': source(folderWith('angular-redux')),
    };
    expect(() => run({ 'package.json': { dependencies } })).toThrow(message);
  });
});

describe('the compiler options', () => {
  it.each([
    ['spaces', (text) => text],
    ['tabs, CRLF and a byte order mark', (text) => `\uFEFF${text.replaceAll('  ', '\t').replaceAll('\n', '\r\n')}`],
  ])('are set without disturbing comments, in a file with %s', (_, spell) => {
    const lines = [
      '/* To learn more, see the handbook. */',
      '{',
      '  "compilerOptions": {',
      '    // Angular needs it.',
      '    "experimentalDecorators": true,',
      '    "lib": ["es2018", "dom"], // For now.',
      '  },',
      '}',
    ];
    const { after, printed } = run({ 'tsconfig.json': spell(lines.join('\n')) });
    lines.splice(3, 0, '    "useDefineForClassFields": false,');
    expect(after['tsconfig.json']).toBe(spell(lines.join('\n')));
    expect(printed).toContain('tsconfig.json: "useDefineForClassFields" is now false.');
  });

  it('are set in the file that decides them, for each project of the workspace', () => {
    const target = (tsConfig) => ({ architect: { build: { options: { tsConfig } } } });
    const { printed } = run({
      'angular.json': {
        projects: { a: target('./a/tsconfig.app.json'), b: target(['b.json', 'missing.json']), c: target('c.json') },
      },
      'base.json': { compilerOptions: { experimentalDecorators: true } },
      'tsconfig.json': { extends: './base' },
      'a/tsconfig.app.json': { extends: '../tsconfig.json', compilerOptions: { useDefineForClassFields: true } },
      'b.json': { extends: ['@tsconfig/strictest', './b.json'] },
      'c.json': { extends: './tsconfig.json' },
    });
    expect(printed.slice(1)).toEqual([
      'base.json: "useDefineForClassFields" is now false.',
      'a/tsconfig.app.json: "useDefineForClassFields" is now false.',
      'b.json: "experimentalDecorators" is now true.',
      'b.json: "useDefineForClassFields" is now false.',
    ]);
  });

  it('are not guessed at in a broken file', () => {
    expect(() => run({ 'tsconfig.json': '{\n"a": 1\n"b": 2 }' })).toThrow(
      'tsconfig.json is not valid JSON (CommaExpected on line 3)',
    );
  });
});
