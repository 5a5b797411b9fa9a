// Benchmarks in Chromium. A page's script sets `globalThis.contender`, and each contender gets a page of its own.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { launchChromium, serve } from '../../scripts/chromium.mjs';
import { summarize } from './measure.js';

/** Serves a page that runs a production build of the script at `url`. */
export async function servePage(url) {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(url)],
    define: { 'process.env.NODE_ENV': '"production"' },
    // Without this, the repository's tsconfig would point some imports at the source, and others at the build.
    tsconfigRaw: { compilerOptions: { jsx: 'react-jsx' } },
    logLevel: 'error',
    bundle: true,
    minify: true,
    write: false,
  });
  return serve({
    'index.html': '<!doctype html><body><script src="page.js"></script>',
    'page.js': outputFiles[0].text,
  });
}

/** Gives `work` a browser, and the address of that page. */
export async function withSite(url, work) {
  const server = await servePage(url);
  let browser;
  try {
    browser = await launchChromium(['--js-flags=--expose-gc', '--enable-precise-memory-info']);
    return await work({ browser, url: server.url });
  } finally {
    await browser?.close();
    await server.close();
  }
}

/** Opens a page for each name, and gives `work` a function that calls a method of `contender` in one. */
export async function withPages({ browser, url }, names, work) {
  const pages = {};
  for (const name of names) {
    pages[name] = await browser.newPage();
    await pages[name].goto(url);
  }
  const result = await work((name, ...call) =>
    pages[name].evaluate(([method, ...args]) => globalThis.contender[method](...args), call),
  );
  for (const page of Object.values(pages)) await page.close();
  return result;
}

/** The contenders take turns, so that a slow moment of the machine falls on all alike. */
export async function inTurns(names, { warmUp, samples }, measure) {
  const taken = Object.fromEntries(names.map((name) => [name, []]));
  for (let turn = 0; turn < warmUp + samples; turn++) for (const name of names) taken[name].push(await measure(name));
  return Object.fromEntries(names.map((name) => [name, summarize(taken[name].slice(warmUp))]));
}
