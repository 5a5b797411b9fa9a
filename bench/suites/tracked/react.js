import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { launchChromium, serve } from '../../../scripts/chromium.mjs';
import { assertAgreement, summarize } from '../../harness/measure.js';

const NAMES = ['tracked', 'untracked', 'path'];
const [WARM_UP, SAMPLES, SAMPLE_MS] = [5, 15, 80];

/** Each contender has a page of its own. They take turns, so that a slow moment of the machine falls on all alike. */
async function timeList(browser, url, groupSize) {
  const [pages, texts, taken] = [{}, {}, {}];
  for (const name of NAMES) {
    pages[name] = await browser.newPage();
    await pages[name].goto(url);
    texts[name] = await pages[name].evaluate((args) => globalThis.contender.start(...args), [name, groupSize]);
    taken[name] = [];
  }
  assertAgreement('one row of 10,000', texts);
  for (let turn = 0; turn < WARM_UP + SAMPLES; turn++) {
    for (const name of NAMES)
      taken[name].push(await pages[name].evaluate((ms) => globalThis.contender.timeChanges(ms), SAMPLE_MS));
  }
  for (const page of Object.values(pages)) await page.close();
  return Object.fromEntries(NAMES.map((name) => [name, summarize(taken[name].slice(WARM_UP))]));
}

/** Microseconds from dispatch to commit in a production build, for one list and for groups of 100 rows. */
export async function timeReact() {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('page.js', import.meta.url))],
    define: { 'process.env.NODE_ENV': '"production"' },
    // Without this, the repository's tsconfig would point some imports at the source, and others at the build.
    tsconfigRaw: { compilerOptions: { jsx: 'react-jsx' } },
    logLevel: 'error',
    bundle: true,
    minify: true,
    write: false,
  });
  const server = await serve({
    'index.html': '<!doctype html><body><script src="page.js"></script>',
    'page.js': outputFiles[0].text,
  });
  let browser;
  try {
    browser = await launchChromium([]);
    return { flat: await timeList(browser, server.url), grouped: await timeList(browser, server.url, 100) };
  } finally {
    await browser?.close();
    await server.close();
  }
}
