// Apps that were written for react-redux, with their selectors as they are, in Chromium and in a production build.
import { setTimeout as sleep } from 'node:timers/promises';
import { figure, table, withSpread } from '../../harness/format.js';
import { assertAgreement } from '../../harness/measure.js';
import { inTurns, withPages, withSite } from '../../harness/pages.js';
import { faster, TARGET_HEADER, within } from '../../harness/targets.js';

const ORIGINAL = 'react-redux';
const CONNECTING = [ORIGINAL, 'the drop-in'];
const WITH_HOOKS = [...CONNECTING, 'useSelect'];

/** Each change has its label, and the speed beside the original that it must reach. */
const APPS = {
  byId: { names: WITH_HOOKS, changes: { edit: ['2,000 rows through `selectById`', 2.5] } },
  computing: { names: WITH_HOOKS, changes: { edit: ['10,000 rows that compute', 1] } },
  filtering: { names: WITH_HOOKS, changesInSample: 4, changes: { edit: ['200 selectors that filter one table', 0.9] } },
  timeline: {
    names: CONNECTING,
    changes: {
      keystroke: ['500 connected posts: a keystroke', 4, 8],
      like: ['The same: a like', 4, 8],
      arrival: ['The same: a new post', 1.4, 3],
    },
  },
};

/** One page can be slower than its twin throughout. So each contender gets three, and of each figure the middle counts. */
async function inThreePages(site, names, measure) {
  const rounds = [];
  for (let i = 0; i < 3; i++) rounds.push(await withPages(site, names, measure));
  const middleOf = (name, key) => rounds.map((round) => round[name][key]).sort((a, b) => a - b)[1];
  const figuresOf = (name) => Object.fromEntries(Object.keys(rounds[0][name]).map((key) => [key, middleOf(name, key)]));
  return Object.fromEntries(names.map((name) => [name, figuresOf(name)]));
}

const measureChange = (site, app, change, { names, changesInSample = 40 }) =>
  inThreePages(site, names, async (call) => {
    const [firstTen, texts] = [{}, {}];
    for (const name of names) await call(name, 'start', name, app);
    // Chromium is still busy with its new pages, which would fall on the first contender.
    await sleep(1500);
    for (const name of names) {
      const before = await call(name, 'inspect');
      const firstTenMs = 10 * (await call(name, 'timeChanges', change, 10));
      const { text, bytes } = await call(name, 'inspect');
      if (text === before.text) throw new Error(`${name} did not change the page.`);
      firstTen[name] = { firstTenMs, bytes };
      texts[name] = text;
    }
    assertAgreement(`${app}: ${change}`, texts);
    // Where a change is slow, short turns let the contenders share the machine's slow moments.
    const turns = { warmUp: 40 / changesInSample, samples: 240 / changesInSample };
    const ms = await inTurns(names, turns, (name) => call(name, 'timeChanges', change, changesInSample));
    return Object.fromEntries(names.map((name) => [name, { ...firstTen[name], ...ms[name] }]));
  });

const measureMounts = (site, app, names) =>
  inThreePages(site, names, (call) =>
    inTurns(names, { warmUp: 2, samples: 9 }, (name) => call(name, 'timeMounts', name, app, 100)),
  );

async function measureApp(site, app, description) {
  const { names, changes } = description;
  const [results, targets] = [[], []];
  const ours = names.slice(1);
  const overOriginal = (summaries, name) => summaries[name].median / summaries[ORIGINAL].median;
  const mounts = await measureMounts(site, app, names);
  for (const [change, [label, must, aim]] of Object.entries(changes)) {
    const ms = await measureChange(site, app, change, description);
    const isFirst = results.length === 0;
    for (const name of names) {
      const { firstTenMs, bytes } = ms[name];
      const ofApp = isFirst ? [withSpread(mounts[name]), figure(bytes / 1e6)] : ['', ''];
      results.push([name === ORIGINAL ? label : '', name, withSpread(ms[name]), figure(firstTenMs), ...ofApp]);
    }
    for (const name of ours)
      targets.push([`${label}, ${name}`, ...faster(ORIGINAL, 1 / overOriginal(ms, name), must, aim)]);
  }
  for (const name of ours)
    targets.push([`Mounting that, ${name}`, ...within(ORIGINAL, overOriginal(mounts, name), 1.15, 1)]);
  return { results, targets };
}

export const run = () =>
  withSite(new URL('page.jsx', import.meta.url), async (site) => {
    const measured = [];
    for (const [app, description] of Object.entries(APPS)) measured.push(await measureApp(site, app, description));
    return {
      results: table(
        ['App', 'Contender', 'A change, ms', 'The first ten, ms', 'Mounting, ms', 'Heap, MB'],
        measured.flatMap(({ results }) => results),
      ),
      targets: table(
        TARGET_HEADER,
        measured.flatMap(({ targets }) => targets),
      ),
    };
  });
