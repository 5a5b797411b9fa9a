// One program, from the tarballs, on each engine and through each compiler that the README names.
import { spawnSync } from 'node:child_process';
import { cpSync, renameSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import ts from 'typescript';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { fences, fileNameOf } from '../docs/pages';
import { createProject, tarball } from './project';

const RESULTS = {
  store: [0, 1],
  withoutEnhancer: ['direct'],
  tracking: { prices: [0.1, 5], needlessRuns: 0 },
  query: { huge: 2 ** 70, totals: [5, 6], dearest: [0, 7], isCached: true },
  entities: ['b', 'a'],
  sorted: [
    ['c', 'a'],
    [6, 4, 2],
  ],
  persist: { errors: [], ids: [1, 2, 3], doc: [7, 8] },
  slowStorage: { readsBeforeReady: 1, n: 1 },
};

const TOOLS = [
  ...['metro@0.84', '@react-native/metro-config@0.85', '@react-native/babel-preset@0.85', 'hermes-engine-cli@0.12'],
  ...['@babel/core@7', '@babel/runtime@7', '@babel/preset-env@7', '@babel/plugin-proposal-decorators@7', '@swc/core@1'],
  ...['deno@2', 'workerd@1'],
];

const project = createProject();
const { directory } = project;
const installed = createRequire(join(directory, 'package.json'));
const manualBlock = (name) =>
  fences.find((block) => block.page === 'docs/persistence.md' && fileNameOf(block) === name);

beforeAll(() => {
  const peers = ['rxjs@7', 'immutable@5', 'redux@5', 'react@19.2', 'react-test-renderer@19.2'];
  const packages = ['select', 'store', 'sorted', 'query', 'react', 'react-redux'].map(tarball);
  project.run('npm', 'install', '--no-audit', ...TOOLS, ...peers, ...packages);
  cpSync(join(import.meta.dirname, 'engines-app'), directory, { recursive: true });
  project.write('main.mjs', "import { runParts } from './program.js'; runParts().then(console.log);");
});

function bundled(entry, options) {
  const { outputFiles } = buildSync({
    absWorkingDir: directory,
    entryPoints: [entry],
    bundle: true,
    write: false,
    ...options,
  });
  return outputFiles[0].text;
}

describe("Metro with React Native's preset, on Hermes", () => {
  const folder = { linux: 'linux64-bin', darwin: 'osx-bin', win32: 'win64-bin' }[process.platform];
  const hermes = (file) => project.run(join(directory, 'node_modules/hermes-engine-cli', folder, 'hermes'), '-w', file);

  function runWithMetro(entry, ...options) {
    project.run(
      'npx',
      'metro',
      'build',
      entry,
      '--config=metro.config.cjs',
      '--platform=android',
      '--out=bundle.js',
      ...options,
    );
    return JSON.parse(hermes('bundle.js'));
  }

  beforeAll(() => {
    const plugins = [['@babel/plugin-proposal-decorators', { version: 'legacy' }]];
    project.write('babel.config.json', JSON.stringify({ presets: ['module:@react-native/babel-preset'], plugins }));
  });

  it('has no weak references, so the fallback is what runs', () => {
    project.write('probe.js', 'print(typeof WeakRef, typeof FinalizationRegistry)');
    expect(hermes('probe.js').trim()).toBe('undefined undefined');
  });

  it('runs a development build, with React and legacy decorators', () => {
    expect(runWithMetro('native.js', '--dev')).toEqual({ ...RESULTS, decorators: [0, 1], react: '1 1' });
  });

  it('runs a minified release build', () => {
    expect(runWithMetro('main.mjs', '--minify')).toEqual(RESULTS);
  });

  it("saves with the manual's recipe for AsyncStorage, in an app without Immutable", () => {
    project.write('native-store.ts', manualBlock('native-store.ts').code);
    // The two native modules, which need a phone.
    project.write('node_modules/react-native/package.json', '{}');
    project.write(
      'node_modules/react-native/index.js',
      'exports.AppState = { addEventListener(_, listener) { exports.emit = listener; } };',
    );
    project.write('node_modules/@react-native-async-storage/async-storage/package.json', '{}');
    project.write(
      'node_modules/@react-native-async-storage/async-storage/index.js',
      `const items = { app: '{"pathrx":1,"state":{"note":"saved"}}' };
       export default { items, getItem: async (key) => items[key] ?? null, setItem: async (key, text) => { items[key] = text; }, removeItem: async () => {} };`,
    );
    project.write(
      'recipe.js',
      `import AsyncStorage from '@react-native-async-storage/async-storage';
       import { cursor } from '@pathrx/store';
       import { emit } from 'react-native';
       import { saved, store } from './native-store';
       saved.ready.then(() => {
         cursor(store, 'note').update((note) => note + ' and edited');
         emit('background');
         setTimeout(() => console.log(AsyncStorage.items.app), 20);
       });`,
    );
    const immutable = join(directory, 'node_modules/immutable');
    renameSync(immutable, join(directory, 'set-aside'));
    onTestFinished(() => renameSync(join(directory, 'set-aside'), immutable));
    expect(runWithMetro('recipe.js').state).toEqual({ note: 'saved and edited' });
  });
});

const COMPILERS = {
  Babel: (code) => {
    const presets = [[installed('@babel/preset-env'), { targets: 'ie 11' }]];
    return installed('@babel/core').transformSync(code, { presets, configFile: false, compact: true }).code;
  },
  swc: (code) => installed('@swc/core').transformSync(code, { jsc: { target: 'es5' } }).code,
  tsc: (code) => ts.transpile(code, { target: ts.ScriptTarget.ES5, downlevelIteration: true }),
};

it.each(Object.keys(COMPILERS))('runs after %s has compiled it to ES5', (name) => {
  const lowered = COMPILERS[name](
    bundled('main.mjs', { platform: 'node', mainFields: ['module', 'main'], external: ['rxjs', 'immutable', 'redux'] }),
  );
  expect(lowered).not.toMatch(/\bclass \w+ extends/);
  project.write('lowered.cjs', lowered);
  expect(JSON.parse(project.run('node', 'lowered.cjs'))).toEqual(RESULTS);
});

it('runs in a Cloudflare Worker from before weak references', () => {
  project.write(
    'worker.js',
    `import { runParts } from './program.js';
     export default { async test() { console.log('RESULTS', typeof WeakRef, await runParts()); } };`,
  );
  project.write(
    'worker.bundle.js',
    bundled('worker.js', { format: 'esm', conditions: ['workerd', 'worker', 'browser'] }),
  );
  project.write(
    'worker.capnp',
    `using Workerd = import "/workerd/workerd.capnp";
     const config :Workerd.Config = (services = [(name = "main", worker = (
       modules = [(name = "worker.js", esModule = embed "worker.bundle.js")], compatibilityDate = "2024-01-01"))]);`,
  );
  const { stdout, stderr } = spawnSync('npx', ['workerd', 'test', 'worker.capnp'], {
    cwd: directory,
    encoding: 'utf8',
  });
  const [, weakRef, results] = /RESULTS (\w+) (\{.*\})/.exec(stdout + stderr) ?? expect.fail(stderr);
  expect([weakRef, JSON.parse(results)]).toEqual(['undefined', RESULTS]);
});

describe('Deno, whose localStorage is real', () => {
  /** Fails unless the process ends by itself. */
  function deno(file) {
    const binary = join(directory, 'node_modules/deno', process.platform === 'win32' ? 'deno.exe' : 'deno');
    const env = { ...process.env, DENO_DIR: join(directory, '.deno'), DENO_NO_UPDATE_CHECK: '1' };
    const options = { cwd: directory, env, encoding: 'utf8', timeout: 60_000 } as const;
    const { status, stdout, stderr } = spawnSync(binary, ['run', '--allow-read', '--allow-env', file], options);
    expect(status, stderr).toBe(0);
    return { stdout: stdout.trim(), stderr };
  }

  /** Loads a module for each of two requests. The first signs in, and the second prints its user. */
  function twoRequests(code) {
    project.write('store.ts', code);
    project.write(
      'server.mjs',
      `import { cursor } from '@pathrx/store';
       const first = await import('./store.ts?1');
       cursor(first.store, ['user', 'name']).set('first');
       await first.saved.flush();
       console.log(JSON.stringify((await import('./store.ts?2')).store.getState().user.name));`,
    );
    return deno('server.mjs');
  }

  // Deno links its binary into place at the first call.
  beforeAll(() => void project.run('npx', 'deno', '--version'));

  it('runs the program', () => {
    expect(JSON.parse(deno('main.mjs').stdout)).toEqual(RESULTS);
  });

  it("keeps one request's user from the next with the manual's first example", () => {
    expect(twoRequests(manualBlock('store.ts').code).stdout).toBe('""');
  });

  it('warns an app that passes the global localStorage, which it still uses, and ends although it syncs', () => {
    const { stdout, stderr } = twoRequests(manualBlock('store.ts').code.replace('window.localStorage', 'localStorage'));
    expect(stdout).toBe('"first"');
    expect(stderr).toContain('every request shares it');
  });

  it('keeps two synced stores in step', () => {
    project.write(
      'synced.mjs',
      `import { createStore, cursor } from '@pathrx/store';
       import { persist } from '@pathrx/store/persist';
       const [writer, reader] = [0, 1].map(() => createStore((state = { n: 0 }) => state));
       const [saved] = [writer, reader].map((store) => persist(store, { key: 'n', storage: sessionStorage, sync: true }));
       const waiting = setTimeout(() => {}, 10_000);
       reader.select('n').subscribe((n) => n && (console.log(String(n)), clearTimeout(waiting)));
       cursor(writer, 'n').set(1);
       await saved.flush();`,
    );
    expect(deno('synced.mjs').stdout).toBe('1');
  });
});
