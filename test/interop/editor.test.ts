// What an editor shows for a store's state, and for a misspelt key.
import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { root } from '../../scripts/workspace.mjs';

/** A line with a misspelt key, that key, and the one that was meant. */
const MISSPELT = [
  ["useSelect('cuont')", 'cuont', 'count'],
  ["useSelect(['user', 'nmae'])", 'nmae', 'name'],
  ["useSelect(['usr', 'name'])", 'usr', 'user'],
  ["selectState(['user', 'nmae'])", 'nmae', 'name'],
  ["derive<typeof state>()(['cuont', ['user', 'name']], () => 0)", 'cuont', 'count'],
  ["derive<typeof state>()(['count', ['user', 'nmae']], () => 0)", 'nmae', 'name'],
  ["persist(store, { key: 'app', storage: null, paths: ['count', ['user', 'nmae']] })", 'nmae', 'name'],
  ["persist(store, { key: 'app', storage: null, exclude: ['cuont', ['user', 'name']] })", 'cuont', 'count'],
];

const SOURCE = `
import type { SelectSignal } from '@pathrx/angular';
import { typedHooks } from '@pathrx/react';
import { combineReducers, createStore, derive } from '@pathrx/store';
import { persist } from '@pathrx/store/persist';
const count = (state: number = 0) => state;
const name = (state: string = '') => state;
const reducer = combineReducers({ count, user: combineReducers({ name }) });
const store = createStore(reducer);
const state = store.getState();
const user$ = store.select('user');

const { useSelect } = typedHooks<typeof store>();
declare const selectState: SelectSignal<typeof state>;
${MISSPELT.map(([line]) => line).join(';\n')};
`;

const file = join(root, 'test/hovered.ts');
const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
const read = (name) => (name === file ? SOURCE : ts.sys.readFile(name));
const editor = ts.createLanguageService({
  getCompilationSettings: () => ts.parseJsonConfigFileContent({ ...config, include: [] }, ts.sys, root).options,
  getScriptFileNames: () => [file],
  getScriptVersion: () => '1',
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name) ?? ''),
  getCurrentDirectory: () => root,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  fileExists: ts.sys.fileExists,
  realpath: ts.sys.realpath,
  readFile: read,
});

function hover(name) {
  const { displayParts } = editor.getQuickInfoAtPosition(file, SOURCE.indexOf(`const ${name} =`) + 'const '.length);
  return ts.displayPartsToString(displayParts).replace(/\s+/g, ' ');
}

const FIELDS = '{ count: number; user: { name: string; }; }';

it.each([
  ['state', `const state: ${FIELDS}`],
  ['user$', 'const user$: Observable<{ name: string; }>'],
  ['store', `const store: Store<${FIELDS}, UnknownAction, unknown>`],
])('hovering over %s shows the fields', (name, text) => {
  expect(hover(name)).toBe(text);
});

it('hovering over the reducer names none of the types that work the state out', () => {
  expect(hover('reducer')).toContain(`Reducer<${FIELDS}`);
  expect(hover('reducer')).not.toMatch(/\wOf</);
});

it.each(MISSPELT)('%s is reported at the key, in a few lines that name it', (line, key, meant) => {
  const from = SOURCE.indexOf(line);
  const errors = editor.getSemanticDiagnostics(file).filter(({ start }) => start >= from && start < from + line.length);
  expect(errors.map(({ start, length }) => SOURCE.slice(start, start + length))).toEqual([`'${key}'`]);
  const message = ts.flattenDiagnosticMessageText(errors[0].messageText, '\n');
  expect(message).toContain(`"${key}"`);
  expect(message).toContain(`"${meant}"`);
  expect(message.split('\n').length).toBeLessThanOrEqual(3);
  expect(message.length).toBeLessThan(250);
});
