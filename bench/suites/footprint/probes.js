// Each probe runs in a process of its own.
import { sample } from '../../harness/measure.js';
import { contenders } from '../../stores/contenders.js';
import { createWorkload } from '../../stores/workloads.js';

function heapUsed() {
  globalThis.gc();
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const probes = {
  /** Microseconds for each subscription to come and go, when all come before any goes. */
  async churn({ contender, subscribers, isOnePath }) {
    const workload = createWorkload({ subscribers });
    const { watch } = await contenders[contender](workload);
    const selections = isOnePath ? workload.selections.map(() => workload.selections[0]) : workload.selections;
    let sum = 0;
    const callback = ({ value }) => (sum += value + 1);
    const round = () => {
      sum = 0;
      for (const subscription of selections.map((selection) => watch(selection, callback))) subscription.unsubscribe();
    };
    const samples = sample(round, { warmUpMs: 600, sampleMs: 200, samples: 7 }).map((time) => time / subscribers);
    return { samples, delivered: sum };
  },

  /** Bytes for each live subscription, RxJS's own objects included, and bytes left after unsubscribing. */
  async heap({ subscribers }) {
    const workload = createWorkload({ subscribers });
    const { watch } = await contenders.pathrx(workload);
    const callback = () => {};
    const subscriptions = workload.selections.map(() => undefined);
    // This one stays, so that the index is pruned and not simply dropped.
    const keeper = watch(workload.selections[0], callback);
    const subscribeAll = () =>
      workload.selections.forEach((selection, i) => (subscriptions[i] = watch(selection, callback)));
    const unsubscribeAll = () =>
      subscriptions.forEach((subscription, i) => (subscriptions[i] = subscription.unsubscribe()));

    const start = heapUsed();
    subscribeAll();
    const live = heapUsed();
    unsubscribeAll();
    const end = heapUsed();
    keeper.unsubscribe();
    return { each: (live - start) / subscriptions.length, left: (end - start) / workload.selections.length };
  },

  /** Microseconds to compare two Maps that are one edit apart. Every other edit put in an equal value. */
  async equality({ contender }) {
    const { is, List, Map } = await import('immutable');
    const compare = contender === 'pathrx' ? (await import('@pathrx/select')).valueEqual : is;
    const a = Map(Array.from({ length: 10_000 }, (_, i) => [`row${i}`, List([i])]));
    const edited = (step) => Array.from({ length: 50 }, (_, i) => a.set(`row${i * 200}`, List([i * 200 + step])));
    const unequal = edited(1);
    const versions = edited(0).flatMap((equal, i) => [equal, unequal[i]]);
    return { samples: sample((n) => compare(a, versions[n % 100])), delivered: versions.map((b) => compare(a, b)) };
  },
};

export const measure = ({ probe, ...input }) => probes[probe](input);
