// Immutable is optional, and how it is found differs for each runtime and bundler: see optional-immutable/ in the source.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { serve } from '../../scripts/chromium.mjs';
import { APPS } from './persist-apps';
import {
  bareRollup,
  bundle,
  BUNDLERS,
  out,
  project,
  RUNNERS,
  SINGLE_FILE_BUNDLERS,
  visit,
  visitBundle,
  withViteServer,
} from './persist-tools';

const ADVICE = expect.stringMatching(/Immutable was not found.*\{ immutable \}/);
const KEPT = { errors: [ADVICE, ADVICE], isKept: true, plain: 7 };

/** Each version with the tools that it is put through. The slow ones, such as Next.js, get only the current one. */
const VERSIONS = [
  ['3', /Node,|esbuild|Vite|webpack/],
  ['4', /Node,|esbuild|Vite|webpack/],
  ['6.0.0-beta.1', /Node,|esbuild/],
  ['5', /./],
];

/** How many of the scripts of the plain app have Immutable in them, and how many of those its page fetches. */
async function copiesOfImmutable(bundler) {
  await bundle(bundler, APPS.plain);
  const scripts = readdirSync(out, { recursive: true }).filter((file) => file.endsWith('.js'));
  const isImmutable = (file) =>
    scripts.includes(file) && readFileSync(join(out, file), 'utf8').includes('@@__IMMUTABLE_STACK__@@');
  const loaded = [];
  const server = await serve(
    new Proxy(Object.fromEntries(['index.html', ...scripts].map((file) => [file, readFileSync(join(out, file))])), {
      get: (files, file) => (loaded.push(file), files[file]),
    }),
  );
  expect(await visit(server.url).finally(server.close)).toBe('7');
  return { built: scripts.filter(isImmutable).length, fetched: loaded.filter(isImmutable).length };
}

describe('without Immutable', () => {
  it.each(Object.keys(RUNNERS))('%s stores plain state, and keeps text that needs Immutable', async (name) => {
    expect(readdirSync(join(project.directory, 'node_modules'))).not.toContain('immutable');
    expect(JSON.parse(await RUNNERS[name](APPS.missing))).toEqual(KEPT);
    expect(JSON.parse(await RUNNERS[name](APPS.plain))).toBe(7);
  });

  it('Rollup without its CommonJS plugin does the same', async () => {
    expect(JSON.parse(await bundle(bareRollup, APPS.missing).then(visitBundle))).toEqual(KEPT);
  });

  it.each(Object.keys(SINGLE_FILE_BUNDLERS))('%s makes a single file', async (name) => {
    expect(await copiesOfImmutable(() => SINGLE_FILE_BUNDLERS[name]([]))).toEqual({ built: 0, fetched: 0 });
  });
});

describe.each(VERSIONS)('with Immutable %s', (version, chosen) => {
  const namesIn = (tools) => Object.keys(tools).filter((name) => chosen.test(name));
  beforeAll(() => void project.run('npm', 'install', '--no-audit', `immutable@${version}`));

  it.each(namesIn(RUNNERS))("%s builds collections with the app's own copy", async (name) => {
    expect(JSON.parse(await RUNNERS[name](APPS.immutable))).toEqual([true, true]);
  });

  it.each(namesIn(BUNDLERS))('%s keeps it out of the main bundle of an app that does not use it', async (name) => {
    expect(await copiesOfImmutable(BUNDLERS[name])).toEqual({ built: 1, fetched: 0 });
  });
});

describe('with Immutable 5, in a rarer set-up', () => {
  beforeAll(() => void project.run('npm', 'install', '--no-audit', 'immutable@5'));

  it('Rollup without its CommonJS plugin restores collections, and keeps Immutable out of the main bundle', async () => {
    expect(await bundle(bareRollup, APPS.persistOnly).then(visitBundle)).toBe('true');
    expect(await copiesOfImmutable(bareRollup)).toEqual({ built: 1, fetched: 0 });
  });

  it.each(Object.keys(SINGLE_FILE_BUNDLERS))('%s makes a single file, with it or, if told, without', async (name) => {
    const bundler = SINGLE_FILE_BUNDLERS[name];
    expect(await bundle(() => bundler([]), APPS.persistOnly).then(visitBundle)).toBe('true');
    expect(await copiesOfImmutable(() => bundler(['immutable']))).toEqual({ built: 0, fetched: 0 });
  });

  it.each(Object.keys(SINGLE_FILE_BUNDLERS))('%s makes a single file of an app that does not use it', async (name) => {
    expect(await bundle(() => SINGLE_FILE_BUNDLERS[name]([]), APPS.plain).then(visitBundle)).toBe('7');
  });

  it("Vite's dev server finds it soon after the start, where it does not bundle the package", async () => {
    expect(JSON.parse(await withViteServer(APPS.deserializeLater, ['@pathrx/store']))).toEqual([true, true]);
  });
});
