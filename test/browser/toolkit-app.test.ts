// One app with createSlice, an entity adapter, RTK Query, the listener middleware and a lazy feature, in each binding.
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { launchChromium, serve } from '../../scripts/chromium.mjs';

const PAGE =
  '<!doctype html><base href="/"><link rel="icon" href="data:,"><app-root></app-root>' +
  '<script type="module" src="main.js"></script>';

async function bundle(entry, mode) {
  const { outputFiles } = await build({
    entryPoints: { main: join(import.meta.dirname, 'toolkit-app', entry) },
    // Without the repository's `paths`, so that the built packages are used.
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true, jsx: 'react-jsx' } },
    define: { 'process.env.NODE_ENV': `"${mode}"`, ...(mode === 'production' && { ngDevMode: 'false' }) },
    minify: mode === 'production',
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: 'unwritten',
    write: false,
  });
  return Object.fromEntries(outputFiles.map(({ path, text }) => [basename(path), text]));
}

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

describe.each([
  ['react-main.tsx', 'development'],
  ['react-main.tsx', 'production'],
  ['angular-main.ts', 'development'],
  ['angular-main.ts', 'production'],
])('%s, built for %s', (entry, mode) => {
  let server;
  beforeAll(async () => {
    server = await serve({ 'index.html': PAGE, ...(await bundle(entry, mode)) });
  });
  afterAll(() => server?.close());

  it.each(['pathrx', 'toolkit'])('runs on a store from %s', async (store) => {
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    const [problems, requests] = [[], []];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => ['error', 'warning'].includes(message.type()) && problems.push(message.text()));
    page.on('request', (request) => requests.push(request.url()));
    const press = (name) => page.click(`button:text-is("${name}")`);
    const texts = () => page.$$eval('p', (all) => Object.fromEntries(all.map((p) => [p.id, p.textContent])));
    const shows = (expected) => expect.poll(texts, { timeout: 20_000 }).toEqual(expected);

    await page.goto(`${server.url}?store=${store}`);
    await shows({ fetched: '', status: 'uninitialized', count: '0', first: '', log: '' });
    await press('Fetch');
    const afterOne = { fetched: 'Emma', status: 'fulfilled', count: '1', first: 'Emma', log: 'Emma' };
    await shows(afterOne);

    expect(requests.join()).not.toContain('arrivals');
    await press('Toggle');
    await shows({ ...afterOne, arrivals: '0' });
    expect(requests.join()).toContain('arrivals');

    // The feature's slice goes on hearing the root while its page is closed.
    await press('Toggle');
    await shows(afterOne);
    await press('Fetch');
    await press('Toggle');
    await shows({ ...afterOne, fetched: 'Ulysses', count: '2', log: 'Emma,Ulysses', arrivals: '1' });
    expect(problems).toEqual([]);
  });
});
