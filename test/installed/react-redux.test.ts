// A Vite app on react-redux and RTK Query, in which the package is swapped by the steps of docs/react-redux.md.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { launchChromium, serve } from '../../scripts/chromium.mjs';
import { readManifest, root } from '../../scripts/workspace.mjs';
import { goBack, swap } from './react-redux-swap';
import { createProject, createViteApp, run, tarball } from './project';

const books = Array.from({ length: 100 }, (_, id) => ({ id, title: `Book ${id}`, votes: 0 }));

const SERVER = `
const { connect, Provider, useDispatch, useSelector } = require('react-redux');
const { createElement } = require('react');
const { renderToString } = require('react-dom/server');
const store = require('redux').legacy_createStore(() => ({ name: 'Ada' }));
const Both = connect((state) => state)(({ name }) => name + useSelector((state) => state.name) + typeof useDispatch());
console.log(renderToString(createElement(Provider, { store }, createElement(Both))));
`;

it('the tarball passes publint and Are the Types Wrong, and holds the licence', () => {
  const bin = (name) => join(root, 'node_modules/.bin', name);
  expect(run(root, bin('publint'), 'run', '--strict', tarball('react-redux'))).toContain('All good');
  expect(run(root, bin('attw'), tarball('react-redux'))).toContain('No problems found');
  expect(run(root, 'tar', '-tf', tarball('react-redux'))).toContain('package/LICENSE');
});

describe.each([18, 19])('a Vite app on React %i', (major) => {
  const project = createProject();
  const manifestOf = (folder) => JSON.parse(readFileSync(join(project.directory, folder, 'package.json'), 'utf8'));

  /** Type-checks and builds the app, and votes for six books. Returns the page, and the selector runs of the last vote. */
  async function use() {
    project.run('npm', 'run', 'build');
    const server = await serve(join(project.directory, 'dist'));
    onTestFinished(server.close);
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(server.url);
    for (let id = 0; id < 6; id++) {
      await page.evaluate(() => (window.selectorRuns = 0));
      await page.getByText(`Book ${id}: 0`).click();
      await page.getByText(`${id + 1} votes`).waitFor();
    }
    expect(errors).toEqual([]);
    return { html: await page.innerHTML('#root'), runs: await page.evaluate(() => window.selectorRuns) };
  }

  beforeAll(() => {
    createViteApp(project, major, ['react-redux@9', '@reduxjs/toolkit@2']);
    cpSync(join(import.meta.dirname, 'react-redux-app'), join(project.directory, 'src'), { recursive: true });
    project.write('public/books.json', JSON.stringify(books));
  });

  it('gets no newer react-redux 9 than the one whose behaviour the drop-in follows', () => {
    const { dependencies } = readManifest(join(root, 'packages/react-redux'));
    expect(dependencies['react-redux-original']).toBe(
      `npm:react-redux@${manifestOf('node_modules/react-redux').version}`,
    );
  });

  it('has no peer conflict, and shows the same with fewer selector runs', async () => {
    const original = await use();
    swap(project, 'npm', (...args) => project.run('npm', ...args, '--strict-peer-deps'));
    expect(manifestOf('node_modules/react-redux').name).toBe('@pathrx/react-redux');
    // This fails if any package's peer range is not met.
    project.run('npm', 'ls', '--all');

    const dropIn = await use();
    expect(dropIn.html).toBe(original.html);
    expect(original.runs).toBeGreaterThanOrEqual(books.length);
    expect(dropIn.runs).toBeLessThan(15);
  });

  it('renders on a server from CommonJS, and loads in a Server Component', () => {
    project.write('server.cjs', SERVER);
    expect(project.run('node', 'server.cjs')).toBe('AdaAdafunction\n');
    project.write('rsc.mjs', "import { shallowEqual } from 'react-redux';\nconsole.log(shallowEqual([1], [1]));");
    expect(project.run('node', '--conditions=react-server', 'rsc.mjs')).toBe('true\n');
  });

  it('goes back to the original', () => {
    goBack(project, 'npm', (...args) => project.run('npm', ...args));
    expect(manifestOf('node_modules/react-redux').name).toBe('react-redux');
  });
});
