// What an editor shows for a store's state.
import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { root } from '../../scripts/workspace.mjs';

const SOURCE = `
import { combineReducers, createStore } from '@pathrx/store';
const count = (state: number = 0) => state;
const name = (state: string = '') => state;
const reducer = combineReducers({ count, user: combineReducers({ name }) });
const store = createStore(reducer);
const state = store.getState();
const user$ = store.select('user');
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
  ['store', `const store: Store<${FIELDS}, UnknownAction>`],
])('hovering over %s shows the fields', (name, text) => {
  expect(hover(name)).toBe(text);
});

it('hovering over the reducer names none of the types that work the state out', () => {
  expect(hover('reducer')).toContain(`Reducer<${FIELDS}`);
  expect(hover('reducer')).not.toMatch(/\wOf</);
});
