import { figure, table, times, withSpread } from '../../harness/format.js';
import { assertAgreement, isolate } from '../../harness/measure.js';
import { SHAPES } from './contenders.js';

const SIZES = [10_000, 100_000];
const CONTENDERS = ['save', 'stringify', 'restore', 'parse'];
const TARGET = 2;

function measureAll(shape, rows) {
  const url = new URL('contenders.js', import.meta.url);
  const results = CONTENDERS.map((contender) => [contender, isolate(url, { contender, shape, rows })]);
  assertAgreement(shape, Object.fromEntries(results.map(([contender, { digest }]) => [contender, digest])));
  return { shape, rows, ...Object.fromEntries(results) };
}

export async function run() {
  const groups = Object.keys(SHAPES).map((shape) => SIZES.map((rows) => measureAll(shape, rows)));
  const compare = (ours, theirs) =>
    groups.flat().map((result) => {
      const ratio = result[ours].time.median / result[theirs].time.median;
      const cells = [result.shape, figure(result.rows), withSpread(result[ours].time), withSpread(result[theirs].time)];
      return [...cells, times(ratio), ...(ours === 'save' ? [ratio <= TARGET ? 'yes' : 'no'] : [])];
    });
  const growth = groups.flatMap(([small, large]) =>
    ['save', 'restore'].map((step) => [
      small.shape,
      step,
      times(large[step].time.median / small[step].time.median),
      times(large[step].bytes / small[step].bytes),
      figure(large[step].bytes / large.rows),
    ]),
  );

  return [
    table(
      ['Saving', 'Rows', '`persist`, ms', '`JSON.stringify(state.toJS())`, ms', 'Ratio', `Within ${TARGET}×`],
      compare('save', 'stringify'),
    ),
    table(['Restoring', 'Rows', '`persist`, ms', '`JSON.parse` and rebuild, ms', 'Ratio'], compare('restore', 'parse')),
    table(['Ten times the rows', 'Step', 'Time (linear is 10×)', 'Memory allocated', 'Bytes a row'], growth),
  ].join('\n\n');
}
