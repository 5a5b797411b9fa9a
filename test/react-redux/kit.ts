// React, react-redux and the libraries that import it, bundled as an app's build would, so that each can be swapped.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { root } from '../../scripts/workspace.mjs';

const require = createRequire(import.meta.url);
const react18 = createRequire(createRequire(join(root, 'packages/react/')).resolve('react-18/package.json'));

const ENTRY = `
export * as React from 'react';
export * as ReactRedux from 'react-redux';
export * as SecondCopy from 'second-copy';
export { flushSync } from 'react-dom';
export { createRoot, hydrateRoot } from 'react-dom/client';
export { renderToString } from 'react-dom/server';
export { useSelect } from '@pathrx/react';
export { createApi } from '@reduxjs/toolkit/query/react';
export * as reduxForm from 'redux-form';
export * as loadingBar from 'react-redux-loading-bar';
`;

export const ORIGINAL = 'react-redux';
export const DROP_IN = '@pathrx/react-redux';

/** By the command line, as esbuild's module refuses to load in jsdom. */
function bundle(binding, major, mode) {
  const folderOf = (name) => dirname((major === 18 ? react18 : require).resolve(`${name}/package.json`));
  const options = [
    `--alias:react-redux=${binding}`,
    // Another file of the original, and so another copy of it.
    `--alias:second-copy=${join(dirname(require.resolve('react-redux/package.json')), 'dist/react-redux.legacy-esm.js')}`,
    ...['react', 'react-dom'].map((name) => `--alias:${name}=${folderOf(name)}`),
    `--define:process.env.NODE_ENV="${mode}"`,
    // Without this, the repository's tsconfig would point some imports at the source.
    '--tsconfig-raw={}',
    '--platform=node',
    '--bundle',
    '--log-level=error',
  ];
  const cwd = join(root, 'test');
  return execFileSync(join(cwd, 'node_modules/.bin/esbuild'), options, {
    cwd,
    input: ENTRY,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
}

export function loadKit(binding, major, mode = 'development') {
  const module = { exports: {} };
  new Function('module', 'require', bundle(binding, major, mode))(module, require);
  const kit = module.exports;
  if (parseInt(kit.React.version) !== major) throw new Error(`This is React ${kit.React.version}, not ${major}.`);

  /** Runs `work`, and commits what it causes. A production build of React has no `act`. */
  function act(work) {
    globalThis.IS_REACT_ACT_ENVIRONMENT = mode === 'development';
    return mode === 'development' ? kit.React.act(work) : kit.flushSync(work);
  }

  function mount(element) {
    const container = document.body.appendChild(document.createElement('div'));
    const reactRoot = kit.createRoot(container);
    const render = (next) => act(() => reactRoot.render(next));
    onTestFinished(() => {
      act(() => reactRoot.unmount());
      container.remove();
    });
    render(element);
    return { container, render, text: () => container.textContent };
  }

  return { ...kit, act, mount };
}
