import { figure, table, times, withSpread } from '../../harness/format.js';
import { assertAgreement, isolate, summarize } from '../../harness/measure.js';
import { libraries, shapes } from './collections.js';
import { sorters } from './first-ten.js';
import { tables } from './live-table.js';

const inProcess = (file, input) => isolate(new URL(file, import.meta.url), input);
const verdict = (ratio, target) => [times(ratio), times(target), ratio >= target ? 'yes' : 'no'];

/** Checks that the contenders delivered the same, and adds a `time` to each result. */
function compare(workload, names, resultOf) {
  const results = names.map((name) => ({ name, ...resultOf(name) }));
  assertAgreement(workload, Object.fromEntries(results.map(({ name, delivered }) => [name, delivered])));
  return results.map((result) => ({ ...result, time: summarize(result.samples) }));
}

function collections() {
  const rows = shapes.flatMap((shape) => {
    const runs = Object.fromEntries(
      libraries.map((library) => [library, inProcess('collections.js', { library, shape })]),
    );
    return Object.keys(runs.pathrx).map((operation) => {
      const [ours, theirs] = compare(operation, libraries, (library) => runs[library][operation]);
      const ratio = theirs.time.median / ours.time.median;
      return [
        shape,
        `\`${operation}\``,
        withSpread(ours.time),
        withSpread(theirs.time),
        ...verdict(ratio, 1),
        ratio >= 2 ? 'yes' : 'no',
      ];
    });
  });
  const header = ['100,000 entries', 'Operation', ...libraries.map((name) => `${name}, µs`)];
  return table([...header, 'Ratio', 'Target', 'Reached', 'Aim of 2× reached'], rows);
}

function firstTen() {
  const [partial, lazy, ...full] = compare('first ten', sorters, (name) => inProcess('first-ten.js', name));
  return table(
    ['First 10 of 100,000', 'µs', 'Ratio to `partialSort`', 'Target', 'Reached'],
    [
      ...[partial, lazy].map(({ name, time }) => [`\`${name}\``, withSpread(time), '', '', '']),
      ...full.map(({ name, time }) => [name, withSpread(time), ...verdict(time.median / partial.time.median, 5)]),
    ],
  );
}

function liveTable() {
  const [view, ...others] = compare('live table', tables, (name) => inProcess('live-table.js', name));
  const cells = ({ name, firstMs, time }) => [name, figure(firstMs), withSpread(time)];
  return table(
    [
      'One of 100,000 rows changes',
      'First emission, ms (one run)',
      'µs a dispatch',
      'Ratio to the view',
      'Target',
      'Reached',
    ],
    [
      [...cells(view), '', '', ''],
      ...others.map((other) => [...cells(other), ...verdict(other.time.median / view.time.median, 500)]),
    ],
  );
}

export async function run() {
  return [collections(), firstTen(), liveTable()].join('\n\n');
}
