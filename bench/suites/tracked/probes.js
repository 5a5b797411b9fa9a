// Each probe runs in a process of its own. 10,000 subscribers each select the value of one row.
import { sample } from '../../harness/measure.js';
import { contenders } from '../../stores/contenders.js';
import { createWorkload } from '../../stores/workloads.js';

const CHECKED_ACTIONS = 24;

const readers = {
  Map: (key) => (state) => state.rows.get(key).value,
  object: (key) => (state) => state.rows[key].value,
};

/** Gives `dispatch`, and `watch(key, callback)`, which returns a subscription. */
async function start(contender, workload, container) {
  if (contender === 'Zustand') {
    const { dispatch, watch } = await contenders.Zustand(workload);
    return { dispatch, watch: (key, callback) => watch({ read: readers[container](key) }, callback) };
  }
  const { createStore } = await import('@pathrx/store');
  const store = createStore(workload.reducer, workload.state);
  if (contender === 'tracked') (await import('@pathrx/select/tracked')).trackSelectors(store);
  const selectorFor = contender === 'path' ? (key) => ['rows', key, 'value'] : readers[container];
  return { dispatch: store.dispatch, watch: (key, callback) => store.select(selectorFor(key)).subscribe(callback) };
}

const keysOf = (workload) => workload.selections.map(({ path }) => path[1]);

function heapUsed() {
  globalThis.gc();
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const probes = {
  /** Microseconds for a step, which is one dispatch for each of `changes`. */
  async dispatch({ contender, container, changes }) {
    const workloads = changes.map((change) => createWorkload({ container, change }));
    const { dispatch, watch } = await start(contender, workloads[0], container);
    let [count, sum] = [0, 0];
    const callback = (value) => {
      count++;
      sum += value;
    };
    for (const key of keysOf(workloads[0])) watch(key, callback);
    const step = (n) => {
      for (const { actionAt } of workloads) dispatch(actionAt(n));
    };
    const delivered = Array.from({ length: CHECKED_ACTIONS }, (_, n) => {
      [count, sum] = [0, 0];
      step(n);
      return [count, sum];
    });
    globalThis.gc();
    return { delivered, samples: sample((n) => step(CHECKED_ACTIONS + n), { samples: 5 }) };
  },

  /** Microseconds for each subscription to come and go, and the bytes that it holds while it lasts. */
  async subscribing({ contender }) {
    const workload = createWorkload({});
    const { watch } = await start(contender, workload, 'Map');
    const keys = keysOf(workload);
    let sum = 0;
    const callback = (value) => (sum += value);
    const subscribeAll = () => keys.map((key) => watch(key, callback));
    const leave = (subscriptions) => subscriptions.forEach((subscription) => subscription.unsubscribe());

    const before = heapUsed();
    const live = subscribeAll();
    const bytes = (heapUsed() - before) / keys.length;
    leave(live);
    const rounds = sample(() => leave(subscribeAll()), { warmUpMs: 400, sampleMs: 100, samples: 7 });
    return { bytes, samples: rounds.map((time) => time / keys.length) };
  },
};

export const measure = ({ probe, ...input }) => probes[probe](input);
