// A new Vite app, set up with nothing but docs/react.md.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { launchChromium, serve } from '../../scripts/chromium.mjs';
import { root } from '../../scripts/workspace.mjs';
import { createProject, createViteApp, tarball } from './project';

const manual = readFileSync(join(root, 'docs/react.md'), 'utf8');
const files = [...manual.matchAll(/```tsx\n(\/\/ (\S+\.tsx)\n[^]*?)```/g)].map(([, code, name]) => ({ name, code }));
const named = manual.match(/^npm install (.*)$/m)[1].split(' ');

// The provider comes from the ES module and the hook from CommonJS, as when a dependency requires the package.
const SERVER = `
import { createRequire } from 'node:module';
import Pure, { ImmutablePureComponent, StoreProvider } from '@pathrx/react';
import { createStore } from '@pathrx/store';
import { createElement, version } from 'react';
import { renderToString } from 'react-dom/server';

const required = createRequire(import.meta.url)('@pathrx/react');
const child = createElement(() => required.useSelect(['user', 'name']));
const store = createStore(() => ({ user: { name: 'Ada' } }));
const html = renderToString(createElement(StoreProvider, { store }, child));
console.log(parseInt(version), html, Pure === ImmutablePureComponent, required.default === required.ImmutablePureComponent);
`;

describe.each([18, 19])('a Vite app on React %i', (major) => {
  const project = createProject();

  beforeAll(() => {
    // @pathrx/select would come from the registry, as a dependency.
    const packages = named.map((name) => name.replace(/^@pathrx\/(.*)/, (_, own) => tarball(own)));
    createViteApp(project, major, packages);
    for (const { name, code } of files) project.write(`src/${name}`, code);
  });

  it("type-checks the manual's examples, and its first one works in a browser", async () => {
    project.run('npm', 'run', 'build');
    const server = await serve(join(project.directory, 'dist'));
    onTestFinished(server.close);
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(server.url);
    expect(await page.textContent('output')).toBe('3 to do');
    await page.getByLabel('Test').check();
    expect(await page.textContent('output')).toBe('2 to do');
  });

  it('renders on a server, with both module formats at once', () => {
    project.write('server.mjs', SERVER);
    expect(project.run('node', 'server.mjs')).toBe(`${major} Ada true true\n`);
  });

  it.each(['index.js', 'index.cjs'])('%s begins with the directive for Server Components', (file) => {
    const code = readFileSync(join(project.directory, 'node_modules/@pathrx/react/dist', file), 'utf8');
    expect(code).toMatch(/^("use strict";\s*)?"use client";/);
  });
});
