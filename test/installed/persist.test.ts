// Immutable is optional, and how it is found differs for each runtime and bundler: see optional-immutable/ in the source.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build as esbuild } from 'esbuild';
import { build as vite, createServer } from 'vite';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { launchChromium, serve } from '../../scripts/chromium.mjs';
import { createProject, tarball } from './project';

const TEXT = JSON.stringify('{"pathrx":1,"state":{"doc":["$Map",5,["$List",1]]}}');
const HEAD = `
  import { createStore, cursor } from '@pathrx/store';
  import { devTools } from '@pathrx/store/devtools';
  import { deserialize, persist, serialize } from '@pathrx/store/persist';

  async function launch(items) {
    const storage = { getItem: (key) => items[key], setItem: (key, text) => (items[key] = text), removeItem() {} };
    const store = createStore((state = { doc: null }) => state, devTools());
    const errors = [];
    const saved = persist(store, { key: 'app', storage, onError: (error) => errors.push(error.message) });
    await saved.ready;
    const { doc } = store.getState();
    cursor(store, 'doc').set(new Date(7));
    await saved.flush();
    return { doc, errors };
  }
  Promise.resolve().then(main).then((result) => console.log(JSON.stringify(result)), (error) => console.log(JSON.stringify(error.message)));
`;

const APPS = {
  plain: `${HEAD}
    async function main() {
      const items = {};
      await launch(items);
      return (await launch(items)).doc.getTime();
    }`,
  missing: `${HEAD}
    async function main() {
      const items = { app: ${TEXT} };
      const { errors } = await launch(items);
      try {
        deserialize(${TEXT});
      } catch (error) {
        errors.push(error.message);
      }
      return { errors, isKept: items.app === ${TEXT}, plain: deserialize(serialize([new Date(7)]))[0].getTime() };
    }`,
  immutable: `${HEAD}
    import * as all from 'immutable';
    async function main() {
      const Immutable = all.Map ? all : Object(all).default;
      const docs = [deserialize(${TEXT}).doc, (await launch({ app: ${TEXT} })).doc];
      return docs.map((doc) => doc instanceof Immutable.Map && doc.get(5) instanceof Immutable.List);
    }`,
};

const toCommonJs = (source) => source.replace(/import (?:\* as )?(.+?) from ('.+?');/g, 'const $1 = require($2);');

let browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser?.close());

/** The first thing that a page logs. */
async function visit(url) {
  const page = await browser.newPage();
  try {
    const logged = new Promise((resolve, reject) => {
      page.on('console', (message) => message.type() === 'log' && resolve(message.text()));
      page.on('pageerror', reject);
    });
    return (await Promise.all([logged, page.goto(url)]))[0];
  } finally {
    await page.close();
  }
}

const project = createProject();
const { directory } = project;
const out = join(directory, 'out');
const PAGE = '<!doctype html><script type="module" src="./app.js"></script>';
const ANGULAR = {
  conditions: ['es2020', 'es2015', 'module', 'production'],
  mainFields: ['es2020', 'es2015', 'browser', 'module', 'main'],
};

async function withEsbuild(options = {}) {
  const { warnings, metafile } = await esbuild({
    absWorkingDir: directory,
    entryPoints: ['app.js'],
    outdir: 'out',
    bundle: true,
    splitting: true,
    format: 'esm',
    metafile: true,
    ...options,
  });
  expect(warnings).toEqual([]);
  project.write('out/index.html', PAGE);
  return metafile;
}

const BUNDLERS = {
  esbuild: withEsbuild,
  async 'esbuild as Angular sets it up'() {
    const { inputs } = await withEsbuild(ANGULAR);
    // Angular warns of each CommonJS file.
    expect(Object.keys(inputs).filter((file) => file.includes('@pathrx') && inputs[file].format !== 'esm')).toEqual([]);
  },
  async Vite() {
    const { NODE_ENV } = process.env;
    process.env.NODE_ENV = 'production';
    try {
      await vite({ root: directory, logLevel: 'error', build: { outDir: 'out' } });
    } finally {
      process.env.NODE_ENV = NODE_ENV;
    }
  },
  webpack() {
    const config = { mode: 'production', entry: './app.js', output: { path: out, filename: 'app.js' } };
    const report = '(error, stats) => { if (error || stats.hasErrors()) throw error ?? new Error(String(stats)); }';
    const options = JSON.stringify({ ...config, optimization: { minimize: false } });
    project.run('node', '-e', `require('webpack')(${options}, ${report})`);
    project.write('out/index.html', PAGE);
  },
};

async function bundle(name, source) {
  rmSync(out, { recursive: true, force: true });
  project.write('app.js', source);
  await BUNDLERS[name]();
}

async function visitBundle() {
  const server = await serve(out);
  return visit(server.url).finally(server.close);
}

const RUNNERS = {
  'Node, as a module': (source) => (project.write('app.mjs', source), project.run('node', 'app.mjs')),
  'Node, as CommonJS': (source) => (project.write('app.cjs', toCommonJs(source)), project.run('node', 'app.cjs')),
  'esbuild, from CommonJS': (source) => bundle('esbuild', toCommonJs(source)).then(visitBundle),
  ...Object.fromEntries(
    Object.keys(BUNDLERS).map((name) => [name, (source) => bundle(name, source).then(visitBundle)]),
  ),
  async "Vite's dev server"(source) {
    project.write('app.js', source);
    const server = await createServer({
      root: directory,
      logLevel: 'error',
      optimizeDeps: { force: true, entries: ['index.html'] },
      server: { host: '127.0.0.1', port: 0, watch: null },
    });
    await server.listen();
    return visit(server.resolvedUrls.local[0]).finally(() => server.close());
  },
};

beforeAll(() => {
  project.write('index.html', PAGE);
  project.run('npm', 'install', 'webpack@5', ...['select', 'store'].map(tarball));
});

describe('without Immutable', () => {
  it.each(Object.keys(RUNNERS))('%s stores plain state, and keeps text that needs Immutable', async (name) => {
    expect(readdirSync(join(directory, 'node_modules'))).not.toContain('immutable');
    const advice = expect.stringMatching(/Immutable was not found.*\{ immutable \}/);
    expect(JSON.parse(await RUNNERS[name](APPS.missing))).toEqual({ errors: [advice, advice], isKept: true, plain: 7 });
    expect(JSON.parse(await RUNNERS[name](APPS.plain))).toBe(7);
  });
});

describe.each([3, 4, 5])('with Immutable %i', (version) => {
  beforeAll(() => void project.run('npm', 'install', `immutable@${version}`));

  it.each(Object.keys(RUNNERS))("%s builds collections with the app's own copy", async (name) => {
    expect(JSON.parse(await RUNNERS[name](APPS.immutable))).toEqual([true, true]);
  });

  it.each(Object.keys(BUNDLERS))('%s keeps it out of the main bundle of an app that does not use it', async (name) => {
    await bundle(name, APPS.plain);
    const scripts = readdirSync(out, { recursive: true }).filter((file) => file.endsWith('.js'));
    const isImmutable = (file) => readFileSync(join(out, file), 'utf8').includes('@@__IMMUTABLE_STACK__@@');
    const loaded = [];
    const server = await serve(
      new Proxy(Object.fromEntries(['index.html', ...scripts].map((file) => [file, readFileSync(join(out, file))])), {
        get: (files, file) => (loaded.push(file), files[file]),
      }),
    );
    expect(await visit(server.url).finally(server.close)).toBe('7');
    expect(scripts.filter(isImmutable)).toHaveLength(1);
    expect(loaded.filter(isImmutable)).toEqual([]);
  });
});
