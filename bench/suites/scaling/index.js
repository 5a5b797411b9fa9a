import { writeFileSync } from 'node:fs';
import { figure, table } from '../../harness/format.js';
import { timeDispatch } from '../../stores/time-dispatch.js';
import { logLogChart } from './chart.js';

const COUNTS = [10, 100, 1_000, 10_000, 100_000];
const NAMES = ['NgRx', 'Zustand', 'MobX', 'pathrx', 'floor'];

export function run({ write }) {
  const results = COUNTS.map((subscribers) => timeDispatch({ subscribers }, NAMES));
  const series = NAMES.map((name) => ({ name, values: results.map((result) => result[name].median) }));
  const rows = series.map(({ name, values }) => [name, ...values.map(figure)]);
  if (!write) return { results: table(['µs per dispatch', ...COUNTS.map(figure)], rows) };

  const chart = logLogChart({ xs: COUNTS, series, xLabel: 'subscribers, one for each row', yLabel: 'µs per dispatch' });
  writeFileSync(new URL('../../../docs/dispatch-cost.svg', import.meta.url), chart);
  return {
    results: '![The cost of a dispatch against the number of subscribers, on logarithmic axes](dispatch-cost.svg)',
  };
}
