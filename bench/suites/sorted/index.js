import { figure, table, withSpread } from '../../harness/format.js';
import { assertAgreement, isolate, summarize } from '../../harness/measure.js';
import { faster, TARGET_HEADER } from '../../harness/targets.js';
import { libraries, shapes } from './collections.js';
import { sorters } from './first-ten.js';
import { tables } from './live-table.js';

const inProcess = (file, input) => isolate(new URL(file, import.meta.url), input);

/** Checks that the contenders delivered the same, and adds a `time` to each result. */
function compare(workload, names, resultOf) {
  const results = names.map((name) => ({ name, ...resultOf(name) }));
  assertAgreement(workload, Object.fromEntries(results.map(({ name, delivered }) => [name, delivered])));
  return results.map((result) => ({ ...result, time: summarize(result.samples) }));
}

function collections(targets) {
  const rows = shapes.flatMap((shape) => {
    const runs = Object.fromEntries(
      libraries.map((library) => [library, inProcess('collections.js', { library, shape })]),
    );
    return Object.keys(runs.pathrx).map((operation) => {
      const [ours, theirs] = compare(operation, libraries, (library) => runs[library][operation]);
      targets.push([`${shape}: \`${operation}\``, ...faster(theirs.name, theirs.time.median / ours.time.median, 1, 2)]);
      return [shape, `\`${operation}\``, withSpread(ours.time), withSpread(theirs.time)];
    });
  });
  return table(['100,000 entries', 'Operation', ...libraries.map((name) => `${name}, µs`)], rows);
}

function firstTen(targets) {
  const results = compare('first ten', sorters, (name) => inProcess('first-ten.js', name));
  const [partial, , ...full] = results;
  for (const { name, time } of full)
    targets.push(['`partialSort`', ...faster(name, time.median / partial.time.median, 5)]);
  return table(
    ['First 10 of 100,000', 'µs'],
    results.map(({ name, time }) => [name, withSpread(time)]),
  );
}

function liveTable(targets) {
  const results = compare('live table', tables, (name) => inProcess('live-table.js', name));
  const [view, ...others] = results;
  for (const { name, time } of others)
    targets.push(['`sortedView`', ...faster(name, time.median / view.time.median, 500)]);
  return table(
    ['One of 100,000 rows changes', 'First emission, ms (one run)', 'µs a dispatch'],
    results.map(({ name, firstMs, time }) => [name, figure(firstMs), withSpread(time)]),
  );
}

export async function run() {
  const targets = [];
  const results = [collections, firstTen, liveTable].map((part) => part(targets)).join('\n\n');
  return { results, targets: table(TARGET_HEADER, targets) };
}
