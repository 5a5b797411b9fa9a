// Apps that were written for react-redux, with their selectors as they are, in Chromium and in a production build.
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
  filtering: { names: WITH_HOOKS, changes: { edit: ['200 selectors that filter one table', 0.9] } },
  timeline: {
    names: CONNECTING,
    changes: {
      keystroke: ['500 connected posts: a keystroke', 4, 8],
      like: ['The same: a like', 4, 8],
      arrival: ['The same: a new post', 1.4, 3],
    },
  },
};

const measureChange = (site, app, change, names) =>
  withPages(site, names, async (call) => {
    const starts = {};
    for (const name of names) starts[name] = await call(name, 'start', name, app, change);
    assertAgreement(`${app}: ${change}`, Object.fromEntries(names.map((name) => [name, starts[name].text])));
    const ms = await inTurns(names, { warmUp: 3, samples: 15 }, (name) => call(name, 'timeChanges', change, 40));
    return { starts, ms };
  });

const measureMounts = (site, app, names) =>
  withPages(site, names, (call) =>
    inTurns(names, { warmUp: 3, samples: 21 }, (name) => call(name, 'timeMounts', name, app, 100)),
  );

async function measureApp(site, app, { names, changes }) {
  const [results, targets] = [[], []];
  const ours = names.slice(1);
  const overOriginal = (summaries, name) => summaries[name].median / summaries[ORIGINAL].median;
  const mounts = await measureMounts(site, app, names);
  for (const [change, [label, must, aim]] of Object.entries(changes)) {
    const { starts, ms } = await measureChange(site, app, change, names);
    const isFirst = results.length === 0;
    for (const name of names) {
      const { firstTenMs, bytes } = starts[name];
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
