// One project, and the runtimes and bundlers that persist.test.ts puts its apps through.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { build as esbuild } from 'esbuild';
import { build as vite, createServer } from 'vite';
import { afterAll, beforeAll, expect } from 'vitest';
import { launchChromium, serve } from '../../scripts/chromium.mjs';
import { createProject, tarball } from './project';

const toCommonJs = (source) => source.replace(/import (?:\* as )?(.+?) from ('.+?');/g, 'const $1 = require($2);');

let browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser?.close());

/** The first thing that a page logs. */
export async function visit(url) {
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

export const project = createProject();
const { directory } = project;
export const out = join(directory, 'out');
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

function withRollup(plugins, ...options) {
  const names = plugins.flatMap((name) => ['--plugin', name]);
  project.run('npx', 'rollup', 'app.js', ...names, ...options);
  project.write('out/index.html', PAGE);
}

const ROLLUP_PLUGINS = ['node-resolve', 'commonjs'];

/** These cannot set a file aside, so they take in an installed Immutable, unless it is marked as external. */
export const SINGLE_FILE_BUNDLERS = {
  esbuild: (external) => withEsbuild({ splitting: false, format: 'iife', external }),
  Rollup: (external) =>
    withRollup(ROLLUP_PLUGINS, '--format=iife', '--file=out/app.js', ...external.map((name) => `--external=${name}`)),
};

export const BUNDLERS = {
  esbuild: withEsbuild,
  async 'esbuild as Angular sets it up'() {
    const { inputs } = await withEsbuild(ANGULAR);
    // Angular warns of each CommonJS file.
    expect(Object.keys(inputs).filter((file) => file.includes('@pathrx') && inputs[file].format !== 'esm')).toEqual([]);
  },
  async Vite() {
    const { NODE_ENV } = process.env;
    process.env.NODE_ENV = 'production';
    const warnings = [];
    const rollupOptions = { onwarn: ({ message }) => warnings.push(message) };
    try {
      await vite({ root: directory, logLevel: 'error', build: { outDir: 'out', rollupOptions } });
      expect(warnings.join()).not.toContain('also statically imported');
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
  'Rollup for browsers': () => withRollup(['node-resolve={browser:true}', 'commonjs'], '--dir=out'),
  'Next.js'() {
    project.write('next.config.mjs', "export default { output: 'export' };");
    project.write('pages/index.js', "import '../app.js'; export default function Page() { return null; }");
    process.env.NEXT_TELEMETRY_DISABLED = '1';
    project.run('npx', 'next', 'build');
  },
};

export const bareRollup = () => withRollup(['node-resolve'], '--dir=out');

export async function bundle(bundler, source) {
  rmSync(out, { recursive: true, force: true });
  project.write('app.js', source);
  await bundler();
}

export async function visitBundle() {
  const server = await serve(out);
  return visit(server.url).finally(server.close);
}

export async function withViteServer(source, exclude = []) {
  project.write('app.js', source);
  const server = await createServer({
    root: directory,
    logLevel: 'error',
    optimizeDeps: { force: true, entries: ['index.html'], exclude },
    server: { host: '127.0.0.1', port: 0, watch: null },
  });
  await server.listen();
  return visit(server.resolvedUrls.local[0]).finally(() => server.close());
}

function withJest(source, testEnvironment) {
  project.write('app.mjs', source);
  project.write(
    'app.test.mjs',
    `test('app', async () => {
      const logged = new Promise((resolve) => (console.log = resolve));
      await import('./app.mjs');
      process.stdout.write(await logged);
    });`,
  );
  const config = JSON.stringify({ testEnvironment, transform: {}, testRegex: 'app.test.mjs$', watchman: false });
  return project.run('node', '--experimental-vm-modules', 'node_modules/jest/bin/jest.js', '--config', config);
}

/** Each runs an app, and gives what it logs. */
export const RUNNERS = {
  'Node, as a module': (source) => (project.write('app.mjs', source), project.run('node', 'app.mjs')),
  'Node, as CommonJS': (source) => (project.write('app.cjs', toCommonJs(source)), project.run('node', 'app.cjs')),
  'esbuild, from CommonJS': (source) => bundle(withEsbuild, toCommonJs(source)).then(visitBundle),
  ...Object.fromEntries(
    Object.entries(BUNDLERS).map(([name, bundler]) => [name, (source) => bundle(bundler, source).then(visitBundle)]),
  ),
  "Vite's dev server": withViteServer,
  "Jest's ESM mode, in Node": (source) => withJest(source, 'node'),
  "Jest's ESM mode, in jsdom": (source) => withJest(source, 'jsdom'),
};

beforeAll(() => {
  project.write('index.html', PAGE);
  const rollup = ['rollup@4', ...ROLLUP_PLUGINS.map((name) => `@rollup/plugin-${name}`)];
  const tools = ['webpack@5', ...rollup, 'next@16', 'react@19', 'react-dom@19', 'jest@30', 'jest-environment-jsdom@30'];
  project.run('npm', 'install', '--no-audit', ...tools, ...['select', 'store'].map(tarball));
});
