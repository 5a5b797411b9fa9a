// The warnings as bundlers see them.
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, it, vi } from 'vitest';
import { root } from '../../scripts/workspace.mjs';

const APP = `
import { useSelect } from '@pathrx/react';
import { combineReducers, createStore, cursor } from '@pathrx/store';
globalThis.app = { useSelect, cursor, state: createStore(combineReducers({ todos: (state = 0) => state }), { todo: 1 }).getState() };
`;

async function bundle(mode) {
  const { outputFiles } = await build({
    stdin: { contents: APP, resolveDir: `${root}/test` },
    // Unless told, a build for this platform leaves `process.env.NODE_ENV` as it is.
    platform: 'neutral',
    mainFields: ['module', 'main'],
    define: mode ? { 'process.env.NODE_ENV': `"${mode}"` } : {},
    external: ['react'],
    format: 'cjs',
    bundle: true,
    minify: true,
    write: false,
  });
  return outputFiles[0].text;
}

it.each([
  ['development', 1],
  ['production', 0],
  [undefined, 0],
])('a bundle for the mode %s runs without `process`, and warns %i times', async (mode, warnings) => {
  const { default: react } = await import('react');
  const page = { console: { warn: vi.fn() }, require: () => react };
  runInNewContext(await bundle(mode), page);
  expect(page.app.state).toEqual({ todo: 1, todos: 0 });
  expect(page.console.warn).toHaveBeenCalledTimes(warnings);
});

it('a production bundle has none of their text', async () => {
  const [development, production] = await Promise.all(['development', 'production'].map(bundle));
  for (const text of [
    'given no reducers',
    'rename the key',
    'create the whole row',
    'different object for the same state',
  ]) {
    expect(development).toContain(text);
    expect(production).not.toContain(text);
  }
});
