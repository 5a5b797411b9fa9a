// Apps that were written for react-redux, with their selectors as they are, in Chromium and in a production build.
import { figure, table, withSpread } from '../../harness/format.js';
import { assertAgreement } from '../../harness/measure.js';
import { inTurns, withPages, withSite } from '../../harness/pages.js';
import { faster, TARGET_HEADER, within } from '../../harness/targets.js';

const ORIGINAL = 'react-redux';
const NAMES = [ORIGINAL, 'useSelect'];

const WORKLOADS = [
  { label: '2,000 rows through `selectById`', app: 'byId', change: 'edit', must: 2.5 },
  { label: '10,000 rows that compute', app: 'computing', change: 'edit', must: 1 },
  { label: '200 selectors that filter one table', app: 'filtering', change: 'edit', must: 0.9 },
];

async function measure(site, { label, app, change }) {
  const running = await withPages(site, NAMES, async (call) => {
    const starts = {};
    for (const name of NAMES) starts[name] = await call(name, 'start', name, app, change);
    assertAgreement(label, Object.fromEntries(NAMES.map((name) => [name, starts[name].text])));
    const ms = await inTurns(NAMES, { warmUp: 3, samples: 15 }, (name) => call(name, 'timeChanges', change, 40));
    return { starts, ms };
  });
  const mounts = await withPages(site, NAMES, (call) =>
    inTurns(NAMES, { warmUp: 3, samples: 15 }, (name) => call(name, 'timeMounts', name, app, 60)),
  );
  return { ...running, mounts };
}

function resultRows({ label }, { starts, ms, mounts }) {
  return NAMES.map((name, i) => [
    i === 0 ? label : '',
    name,
    withSpread(ms[name]),
    figure(starts[name].firstTenMs),
    withSpread(mounts[name]),
    figure(starts[name].bytes / 1e6),
  ]);
}

function targetRows({ label, must }, { ms, mounts }) {
  return NAMES.slice(1).flatMap((name) => [
    [`${label}, ${name}`, ...faster(ORIGINAL, ms[ORIGINAL].median / ms[name].median, must)],
    ['The same, mounting', ...within(ORIGINAL, mounts[name].median / mounts[ORIGINAL].median, 1.15, 1)],
  ]);
}

export const run = () =>
  withSite(new URL('page.jsx', import.meta.url), async (site) => {
    const measured = [];
    for (const workload of WORKLOADS) measured.push([workload, await measure(site, workload)]);
    return {
      results: table(
        ['App', 'Contender', 'A change, ms', 'The first ten, ms', 'Mounting, ms', 'Heap, MB'],
        measured.flatMap((pair) => resultRows(...pair)),
      ),
      targets: table(
        TARGET_HEADER,
        measured.flatMap((pair) => targetRows(...pair)),
      ),
    };
  });
