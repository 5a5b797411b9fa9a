import { measureInTurns, sample } from '../harness/measure.js';
import { contenders } from './contenders.js';
import { createWorkload } from './workloads.js';

const CHECKED_ACTIONS = 12;
const PROCESSES = 3;

/** Runs in a process of its own. */
export async function measure({ contender, options }) {
  const workload = createWorkload(options);
  const { dispatch, watch } = await contenders[contender](workload);
  let count = 0;
  let sum = 0;
  const callback = (selected) => {
    count++;
    sum += typeof selected === 'number' ? selected : selected.value;
  };
  for (const selection of workload.selections) watch(selection, callback);

  const delivered = Array.from({ length: CHECKED_ACTIONS }, (_, n) => {
    count = sum = 0;
    dispatch(workload.actionAt(n));
    return [count, sum];
  });
  globalThis.gc();
  const { actionAt } = workload;
  return { delivered, samples: sample((n) => dispatch(actionAt(CHECKED_ACTIONS + n)), { samples: 5 }) };
}

/** Microseconds per dispatch for each named contender. */
export function timeDispatch(options, names = Object.keys(contenders)) {
  return measureInTurns(import.meta.url, { options }, names, PROCESSES);
}
