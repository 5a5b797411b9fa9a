// What takes a pass over the table, beside a recount with Immutable's own methods, and the memory that a query keeps.
import { setImmediate } from 'node:timers/promises';
import { assertAgreement, sample } from '../../harness/measure.js';
import { LATE_FROM, storeOf, timetable, WORKLOADS } from './workloads.js';

const SAMPLING = { samples: 7 };

async function heapUsed() {
  await setImmediate();
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** A loop of `sample` would never yield, and until it does, the engine keeps alive whatever a WeakRef was made for. */
async function sampleApart(step) {
  const samples = [];
  for (const end = performance.now() + 1000; performance.now() < end || samples.length < 9; await setImmediate()) {
    const start = performance.now();
    step();
    samples.push((performance.now() - start) * 1000);
  }
  return samples.slice(2);
}

export async function measure({ workload, size }) {
  const { query, recount, digest } = WORKLOADS[workload];
  const store = storeOf(timetable(size).flights);
  const subscribe = (next) => store.select(query()).subscribe(next);

  const recounts = await sampleApart(() => recount(store.getState()));
  const first = await sampleApart(() => subscribe().unsubscribe());

  const before = await heapUsed();
  let shown;
  subscribe((result) => (shown = result));
  const bytesPerRow = ((await heapUsed()) - before) / size;

  // Each new input lets a quarter of the table in or out, and on average half of it passes, as in the recount.
  const refilter = (step) => store.dispatch({ type: 'filtered', lateFrom: LATE_FROM * (step % 2 ? 0.75 : 1.25) });
  const input = workload === 'join' ? undefined : sample(refilter, SAMPLING);
  assertAgreement(workload, { query: digest([...shown]), recount: digest([...recount(store.getState())]) });
  return { recounts, first, input, bytesPerRow };
}
