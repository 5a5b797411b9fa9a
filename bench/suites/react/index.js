// A list of 10,000 coloured rows in Chromium, in a production build. Each contender has a page of its own.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { launchChromium, serve } from '../../../scripts/chromium.mjs';
import { figure, table, times, withSpread } from '../../harness/format.js';
import { assertAgreement, summarize } from '../../harness/measure.js';

const [UNGUARDED, ORIGINAL, PURE] = ['No render guard', 'react-immutable-pure-component', 'ImmutablePureComponent'];
const [REDUX, ZUSTAND, OURS] = ['react-redux', 'Zustand', 'useSelect'];
const [FLOOR, CONTEXT_FLOOR] = ['React alone', 'React with a context'];
const SUBSCRIBING = [REDUX, ZUSTAND, OURS, CONTEXT_FLOOR, FLOOR];

const pathTo = (relative) => fileURLToPath(new URL(relative, import.meta.url));

async function bundle() {
  const { outputFiles } = await build({
    entryPoints: [pathTo('page.js')],
    nodePaths: [pathTo('../../../examples/react/node_modules')],
    define: { 'process.env.NODE_ENV': '"production"' },
    bundle: true,
    minify: true,
    write: false,
  });
  return outputFiles[0].text;
}

/** Opens a page for each name, and gives `work` a function that calls a method of `contender` in one. */
async function withPages({ browser, url }, names, work) {
  const pages = {};
  for (const name of names) await (pages[name] = await browser.newPage()).goto(url);
  const result = await work((name, ...call) =>
    pages[name].evaluate(([method, ...args]) => globalThis.contender[method](...args), call),
  );
  for (const page of Object.values(pages)) await page.close();
  return result;
}

/** The contenders take turns, so that a slow moment of the machine falls on all alike. */
async function inTurns(names, { warmUp, samples }, measure) {
  const taken = Object.fromEntries(names.map((name) => [name, []]));
  for (let turn = 0; turn < warmUp + samples; turn++) for (const name of names) taken[name].push(await measure(name));
  return Object.fromEntries(names.map((name) => [name, summarize(taken[name].slice(warmUp))]));
}

const measureChanges = (site, names, groupSize) =>
  withPages(site, names, async (call) => {
    const [renders, html] = [{}, {}];
    for (const name of names)
      ({ renders: renders[name], html: html[name] } = await call(name, 'start', name, groupSize));
    assertAgreement('one row of 10,000', html);
    return { renders, ms: await inTurns(names, { warmUp: 5, samples: 15 }, (name) => call(name, 'timeChanges', 100)) };
  });

const measureMounts = (site, names) =>
  withPages(site, names, (call) => inTurns(names, { warmUp: 2, samples: 11 }, (name) => call(name, 'timeMount', name)));

function report(flat, grouped, mounts) {
  const ratio = (ms, a, b) => ms[a].median / ms[b].median;
  const reached = (isReached) => (isReached ? 'yes' : '**no**');
  const atLeast = (what, value, target) => [what, times(value), `at least ${target}×`, reached(value >= target)];
  const mounting = ratio(mounts, OURS, REDUX);
  const cell = (summary) => (summary ? withSpread(summary) : '');

  return [
    table(
      ['Contender', 'Rows rendered', 'One list (ms)', '100 groups of 100 (ms)', 'Mounting (ms)'],
      Object.keys(flat.ms).map((name) => [
        [FLOOR, CONTEXT_FLOOR].includes(name) ? `Floor: ${name}` : name,
        figure(flat.renders[name]),
        ...[flat.ms, grouped.ms, mounts].map((ms) => cell(ms[name])),
      ]),
    ),
    table(
      ['Comparison', 'Measured', 'Target', 'Reached'],
      [
        atLeast('`ImmutablePureComponent` over no guard', ratio(flat.ms, UNGUARDED, PURE), 4),
        atLeast('`useSelect` over no guard', ratio(flat.ms, UNGUARDED, OURS), 4),
        ['Rows that `useSelect` renders', figure(flat.renders[OURS]), '1', reached(flat.renders[OURS] === 1)],
        atLeast('`useSelect` over react-redux, one list', ratio(flat.ms, REDUX, OURS), 3),
        ...[CONTEXT_FLOOR, FLOOR].map((name) => [
          `${name} over react-redux, one list`,
          times(ratio(flat.ms, REDUX, name)),
          'a floor',
          '',
        ]),
        atLeast('`useSelect` over react-redux, in groups', ratio(grouped.ms, REDUX, OURS), 10),
        [`${FLOOR} over react-redux, in groups`, times(ratio(grouped.ms, REDUX, FLOOR)), 'a floor', ''],
        ['Mounting time of `useSelect` against react-redux', times(mounting), 'at most 1.3×', reached(mounting <= 1.3)],
      ],
    ),
  ].join('\n\n');
}

export async function run() {
  const server = await serve({
    'index.html': '<!doctype html><body><script src="page.js"></script>',
    'page.js': await bundle(),
  });
  let browser;
  try {
    browser = await launchChromium(['--js-flags=--expose-gc']);
    const site = { browser, url: server.url };
    const flat = await measureChanges(site, [UNGUARDED, ORIGINAL, PURE, ...SUBSCRIBING]);
    const grouped = await measureChanges(site, SUBSCRIBING, 100);
    return report(flat, grouped, await measureMounts(site, [REDUX, ZUSTAND, OURS, FLOOR]));
  } finally {
    await browser?.close();
    await server.close();
  }
}
