import { figure, table, withSpread } from '../../harness/format.js';
import { assertAgreement, isolate, summarize } from '../../harness/measure.js';
import { faster, TARGET_HEADER, within } from '../../harness/targets.js';
import { contenders } from './one-change.js';
import { WORKLOADS } from './workloads.js';

const SIZES = [10_000, 100_000];
/** How many times as fast as TanStack DB each workload must be, and aims to be. */
const SPEED_UPS = { totals: [20, 100], top: [5, 20], join: [5, 20] };

const inProcess = (file, input) => isolate(new URL(file, import.meta.url), input);
const cases = Object.entries(WORKLOADS).flatMap(([workload, { title }]) =>
  SIZES.map((size) => ({ workload, size, label: `${title}, ${figure(size)} rows` })),
);

function oneChange(targets) {
  let smaller;
  const rows = cases.map(({ workload, size, label }) => {
    const runs = contenders.map((contender) => [contender, inProcess('one-change.js', { contender, workload, size })]);
    assertAgreement(label, Object.fromEntries(runs.slice(1).map(([name, { delivered }]) => [name, delivered])));
    const timings = runs.map(([, { samples }]) => summarize(samples));
    const [reducer, ours, tanstack] = timings.map(({ median }) => median);
    targets.push([label, ...faster('TanStack DB', tanstack / ours, ...SPEED_UPS[workload])]);
    targets.push([label, ...within('the reducer alone', ours / reducer, 10, 3)]);
    if (size !== SIZES[0]) targets.push([label, ...within('a tenth of the rows', ours / smaller, 2.5)]);
    smaller = ours;
    return [label, ...timings.map(withSpread)];
  });
  return table(['µs for one changed row', ...contenders], rows);
}

function wholeTable(targets) {
  const rows = cases.map(({ workload, size, label }) => {
    const { recounts, first, input, bytesPerRow } = inProcess('whole-table.js', { workload, size });
    const recount = summarize(recounts).median;
    const cell = (name, samples) => {
      const { median } = summarize(samples);
      targets.push([`${label}: ${name}`, ...within('a recount', median / recount, 3, 1.5)]);
      return figure(median / 1000);
    };
    const cells = [cell('first result', first), input ? cell('changed input', input) : ''];
    return [label, figure(recount / 1000), ...cells, Math.round(bytesPerRow)];
  });
  return table(['The whole table', 'Recount, ms', 'First result, ms', 'Changed filter input, ms', 'Bytes a row'], rows);
}

function plainObject() {
  const rows = Object.entries({ Numbers: '', Strings: 'flight-' }).map(([ids, prefix]) => {
    const { query, loop } = inProcess('plain-object.js', prefix);
    return [`${ids} as ids`, withSpread(summarize(query)), withSpread(summarize(loop))];
  });
  return table(['µs for one of 10,000 rows in a plain object', 'pathrx', 'A loop over all rows'], rows);
}

function manyGroups() {
  const [few, many] = [100, 10_000].map((groups) => summarize(inProcess('many-groups.js', groups)).median);
  return ['10,000 groups with a subscriber each', ...within('100 groups', many / few, 2)];
}

export async function run() {
  const targets = [];
  const results = [oneChange(targets), wholeTable(targets), plainObject()].join('\n\n');
  targets.push(manyGroups());
  return { results, targets: table(TARGET_HEADER, targets) };
}
