import { table, withSpread } from '../../harness/format.js';
import { measureInTurns, sample } from '../../harness/measure.js';
import { faster, TARGET_HEADER } from '../../harness/targets.js';
import { contenders } from './contenders.js';
import { byDue, rowsOf, workloads } from './workloads.js';

const PROCESSES = 3;
const CHECKED_STEPS = 6;
const ROUND = 10;

/** Runs in a process of its own. */
export async function measure({ contender, workload }) {
  const { isSorted, hasList, createSteps } = workloads[workload];
  const rows = rowsOf(0);
  const { actions, dispatch, watchRow, watchIds, readIds } = await contenders[contender](rows, isSorted && byDue);
  let count = 0;
  let sum = 0;
  const onRow = (row) => {
    count++;
    sum += row?.due ?? -1;
  };
  for (const { id } of rows) watchRow(id, onRow);
  if (hasList) watchIds(() => count++);

  const step = createSteps({ actions, dispatch, watchRow: (id) => watchRow(id, onRow) });
  const delivered = Array.from({ length: CHECKED_STEPS }, (_, n) => {
    count = sum = 0;
    step.prepare?.(1);
    step.run(n);
    return [count, sum];
  });
  if (hasList) delivered.push(readIds().join());
  globalThis.gc();
  const samples = step.prepare ? sampleRounds(step) : sample((n) => step.run(CHECKED_STEPS + n), { samples: 5 });
  return { delivered, samples };
}

/** For steps that change the table's size. Between rounds, and off the clock, it is brought back to 10,000 rows. */
function sampleRounds({ prepare, run }) {
  const timeFor = (duration) => {
    let [elapsed, steps] = [0, 0];
    for (const end = performance.now() + duration; performance.now() < end;) {
      prepare(ROUND);
      const start = performance.now();
      for (let i = 0; i < ROUND; i++) run();
      elapsed += performance.now() - start;
      steps += ROUND;
    }
    return (elapsed / steps) * 1000;
  };
  timeFor(300);
  return Array.from({ length: 5 }, () => timeFor(100));
}

export function run() {
  const timings = [];
  const targets = [];
  for (const [name, { must, aim }] of Object.entries(workloads)) {
    const result = measureInTurns(import.meta.url, { workload: name }, Object.keys(contenders), PROCESSES);
    timings.push([name, ...Object.values(result).map(withSpread)]);
    targets.push([name, ...faster('Toolkit', result.Toolkit.median / result.pathrx.median, must, aim)]);
  }
  return {
    results: table(['µs per dispatch', ...Object.keys(contenders)], timings),
    targets: table(TARGET_HEADER, targets),
  };
}
