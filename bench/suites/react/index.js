// A list of 10,000 coloured rows in Chromium, in a production build. Each contender has a page of its own.
import { figure, table, withSpread } from '../../harness/format.js';
import { assertAgreement } from '../../harness/measure.js';
import { inTurns, servePage, withPages, withSite } from '../../harness/pages.js';
import { atMost, faster, TARGET_HEADER, within } from '../../harness/targets.js';

const [UNGUARDED, ORIGINAL, PURE] = ['No render guard', 'react-immutable-pure-component', 'ImmutablePureComponent'];
const [REDUX, ZUSTAND, OURS] = ['react-redux', 'Zustand', 'useSelect'];
const [FLOOR, CONTEXT_FLOOR] = ['React alone', 'React with a context'];
const SUBSCRIBING = [REDUX, ZUSTAND, OURS, CONTEXT_FLOOR, FLOOR];

const page = new URL('page.js', import.meta.url);

/** Serves the page that holds the lists. */
export const serveLists = () => servePage(page);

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
  const speedUp = (ms, name, peer, must) => faster(peer, ratio(ms, peer, name), must);
  const cell = (summary) => (summary ? withSpread(summary) : '');

  return {
    results: table(
      ['Contender', 'Rows rendered', 'One list (ms)', '100 groups of 100 (ms)', 'Mounting (ms)'],
      Object.keys(flat.ms).map((name) => [
        [FLOOR, CONTEXT_FLOOR].includes(name) ? `Floor: ${name}` : name,
        figure(flat.renders[name]),
        ...[flat.ms, grouped.ms, mounts].map((ms) => cell(ms[name])),
      ]),
    ),
    targets: table(TARGET_HEADER, [
      ['One list, `ImmutablePureComponent`', ...speedUp(flat.ms, PURE, UNGUARDED, 4)],
      ['One list, `useSelect`', ...speedUp(flat.ms, OURS, UNGUARDED, 4)],
      ['One list, `useSelect`', ...speedUp(flat.ms, OURS, REDUX, 3)],
      [`One list, the floor: ${CONTEXT_FLOOR}`, ...speedUp(flat.ms, CONTEXT_FLOOR, REDUX)],
      [`One list, the floor: ${FLOOR}`, ...speedUp(flat.ms, FLOOR, REDUX)],
      ['In groups, `useSelect`', ...speedUp(grouped.ms, OURS, REDUX, 10)],
      [`In groups, the floor: ${FLOOR}`, ...speedUp(grouped.ms, FLOOR, REDUX)],
      ['Renders for one change, `useSelect`', ...atMost(flat.renders[OURS], 'row', 1)],
      ['Mounting, `useSelect`', ...within(REDUX, ratio(mounts, OURS, REDUX), 1.3)],
    ]),
  };
}

export const run = () =>
  withSite(page, async (site) => {
    const flat = await measureChanges(site, [UNGUARDED, ORIGINAL, PURE, ...SUBSCRIBING]);
    const grouped = await measureChanges(site, SUBSCRIBING, 100);
    return report(flat, grouped, await measureMounts(site, [REDUX, ZUSTAND, OURS, FLOOR]));
  });
