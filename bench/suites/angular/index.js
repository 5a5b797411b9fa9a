// selectSignal beside NgRx's, in Chromium: a dispatch that changes one row, and bringing every watcher up to date.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { launchChromium, serve } from '../../../scripts/chromium.mjs';
import { table, withSpread } from '../../harness/format.js';
import { assertAgreement, summarize } from '../../harness/measure.js';
import { faster, TARGET_HEADER } from '../../harness/targets.js';

const SIZE = 10_000;
const TARGET = 20;
const PATHS = ['pathrx, path', 'pathrx, signal of a path'];
const NGRX = ['NgRx, createSelector', 'NgRx, function'];
const NAMES = [...PATHS, 'pathrx, function', ...NGRX];
const WORKLOADS = [
  { title: 'Signal graph, Immutable Map', watcher: 'graph', shape: 'Immutable Map' },
  { title: 'Signal graph, array', watcher: 'graph', shape: 'array' },
  { title: 'Signal graph, plain object', watcher: 'graph', shape: 'plain object' },
  { title: 'Components and `tick()`, Immutable Map', watcher: 'components', shape: 'Immutable Map' },
];

async function bundle() {
  // The page uses only the harness's timing, so its Node imports are dropped.
  const dropNode = (bundler) => bundler.onResolve({ filter: /^node:/ }, () => ({ external: true, sideEffects: false }));
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('page.js', import.meta.url))],
    bundle: true,
    format: 'esm',
    write: false,
    define: { ngDevMode: 'false', ngServerMode: 'false' },
    plugins: [{ name: 'drop-node', setup: dropNode }],
  });
  return outputFiles[0].text;
}

async function measureInPage(browser, url, input) {
  const page = await browser.newPage();
  await page.goto(url);
  const result = await page.evaluate((input) => globalThis.measure(input), input);
  await page.close();
  return result;
}

export async function run() {
  // Hidden, so that layout is not measured.
  const html = '<app-table hidden></app-table><script type="module" src="page.js"></script>';
  const server = await serve({ 'index.html': html, 'page.js': await bundle() });
  const browser = await launchChromium();
  const rows = [];
  const targets = [];
  try {
    for (const { title, ...workload } of WORKLOADS) {
      const [timings, deliveries] = [{}, {}];
      for (const name of NAMES) {
        const { samples, delivered } = await measureInPage(browser, server.url, { ...workload, name, size: SIZE });
        timings[name] = summarize(samples);
        deliveries[name] = delivered;
      }
      assertAgreement(title, deliveries);
      const medians = (names) => names.map((name) => timings[name].median);
      const ratio = Math.min(...medians(NGRX)) / Math.max(...medians(PATHS));
      rows.push([title, ...NAMES.map((name) => withSpread(timings[name]))]);
      targets.push([title, ...faster('NgRx', ratio, TARGET)]);
    }
  } finally {
    await browser.close();
    await server.close();
  }
  return { results: table(['µs per step', ...NAMES], rows), targets: table(TARGET_HEADER, targets) };
}
