// An Angular CLI app with server rendering, whose lazy route shows an entity table from an API that the test runs.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { launchChromium } from '../../scripts/chromium.mjs';
import { createAngularProject } from './angular-project';

const STORES = {
  createStore: `import { createStore } from '@pathrx/store';
    export const createAppStore = () => createStore((state = {}) => state);`,
  Toolkit: `import { pathrx } from '@pathrx/store';
    import { configureStore } from '@reduxjs/toolkit';
    export const createAppStore = () =>
      configureStore({
        reducer: { theme: () => 'dark' },
        middleware: (defaults) => defaults({ serializableCheck: false }),
        enhancers: (defaults) => defaults().concat(pathrx()),
      });`,
};

const booksOn = (shelf) =>
  [2001, 1999].map((year) => ({ id: shelf.charCodeAt(0) * year, title: `<${shelf}>`, added: `${year}-06-01` }));

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server.address().port;
}

describe.each([
  { version: 21, store: 'createStore', options: [] },
  { version: 20, store: 'Toolkit', options: ['--zoneless=false'] },
])('Angular $version with server rendering, on $store', ({ version, store, options }) => {
  const app = createAngularProject(version);
  const requests = [];
  /** What the API waits for before it answers. */
  let gate = async () => {};
  const api = createServer(async (request, response) => {
    requests.push(request.url);
    await gate();
    response.writeHead(200, { 'Content-Type': 'application/json', 'Access-Control-Allow-Origin': '*' });
    response.end(JSON.stringify(booksOn(request.url.slice(1))));
  });
  let server;
  let url;

  beforeAll(async () => {
    const folders = ['select', 'store', 'sorted', 'query', 'angular'];
    app.generate(['--ssr', ...options], folders, ['immutable@5', '@reduxjs/toolkit@2']);
    cpSync(new URL('angular-server-app', import.meta.url), join(app.directory, 'src/app'), { recursive: true });
    app.write('src/app/store.ts', STORES[store]);
    app.write('src/app/api.ts', `export const API = 'http://127.0.0.1:${await listen(api)}/';`);
    app.run('ng', 'build');

    const spare = createServer();
    const port = await listen(spare);
    await once(spare.close(), 'close');
    url = `http://127.0.0.1:${port}`;
    const env = { PATH: app.path, PORT: port, NG_ALLOWED_HOSTS: '127.0.0.1' };
    server = spawn('node', ['dist/app/server/server.mjs'], {
      cwd: app.directory,
      env,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    await once(server.stdout, 'data');
  });
  afterAll(() => {
    server?.kill();
    api.close().closeAllConnections();
  });

  it('hydrates the table without a second request, and goes on from it', async () => {
    requests.length = 0;
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => /error|warning/.test(message.type()) && problems.push(message.text()));
    // The scripts wait until the server's elements have been marked.
    let release;
    const marked = new Promise((resolve) => (release = resolve));
    await page.route('**/*.js', (route) => marked.then(() => route.continue()));
    await page.goto(`${url}/shelves/a`, { waitUntil: 'commit' });
    await page.waitForSelector('a');
    await page.$$eval('button', (buttons) => buttons.forEach((button) => (button.isFromServer = true)));
    release();
    await page.waitForSelector('[data-running]');
    await page.waitForLoadState('networkidle');

    const rows = () => page.$$eval('button', (all) => all.map((it) => [it.textContent, !!it.isFromServer].join()));
    const shows = (...expected) => expect.poll(rows, { timeout: 20_000 }).toEqual(expected);
    await shows('<a> 1999,true', '<a> 2001,true');
    await page.click('button');
    await shows('<a> 2001,true');
    expect(requests).toEqual(['/a']);

    await page.click('a');
    await shows('<c> 1999,false', '<a> 2001,true', '<c> 2001,false');
    expect([await page.textContent('h1'), requests, problems]).toEqual(['c', ['/a', '/c'], []]);
  });

  it('shares no state between two requests at once', async () => {
    // Neither page gets its books until both have asked for them.
    const waiting = [];
    gate = () => new Promise((resolve) => waiting.push(resolve) === 2 && waiting.forEach((answer) => answer()));
    const pages = await Promise.all(['a', 'b'].map(async (shelf) => (await fetch(`${url}/shelves/${shelf}`)).text()));
    // A title is escaped in one way in the table, and in another in the transferred state.
    const titlesIn = (html) =>
      [...html.matchAll(/(?:&lt;|\\u003C)([ab])(?:&gt;|>)/g)].map(([, shelf]) => shelf).join('');
    expect(pages.map(titlesIn)).toEqual(['aaaa', 'bbbb']);
  });
});
