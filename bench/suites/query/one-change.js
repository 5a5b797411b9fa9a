// One flight changes while a subscriber watches a workload's result. The write to the store is timed too.
import { action, autorun, computed, observable } from 'mobx';
import { legacy_createStore } from 'redux';
import { createSelector, lruMemoize } from 'reselect';
import { sample } from '../../harness/measure.js';
import { reducer, stateOf, storeOf, timetable, WORKLOADS } from './workloads.js';

const changing = (store) => (flight) => store.dispatch({ type: 'changed', flight });

const CONTENDERS = {
  'Reducer alone': (_, flights) => ({ change: changing(storeOf(flights)) }),

  pathrx(workload, flights) {
    const store = storeOf(flights);
    let shown;
    store.select(WORKLOADS[workload].query()).subscribe((result) => (shown = result));
    return { change: changing(store), shown: () => shown };
  },

  'TanStack DB': async (workload, flights) => (await import('./tanstack.js')).tanstack(workload, flights),

  MobX(workload, flights) {
    // An array is MobX's quickest collection to read whole.
    const rows = observable.array(flights, { deep: false });
    const result = computed(() => WORKLOADS[workload].loop(rows));
    let shown;
    autorun(() => (shown = result.get()));
    return { change: action((flight) => (rows[flight.id] = flight)), shown: () => shown };
  },

  reselect(workload, flights) {
    const store = legacy_createStore(reducer, stateOf(flights));
    const memoizers = { memoize: lruMemoize, argsMemoize: lruMemoize };
    const selector = createSelector([(state) => state.flights], WORKLOADS[workload].loop, memoizers);
    let shown;
    store.subscribe(() => (shown = selector(store.getState())));
    return { change: changing(store), shown: () => shown };
  },
};

export const contenders = Object.keys(CONTENDERS);

export async function measure({ contender, workload, size }) {
  const { flights, nextChange } = timetable(size);
  const { change, shown } = await CONTENDERS[contender](workload, flights);
  // The contenders get through different numbers of timed steps, so they are compared before those. These changes
  // enter the top 20, and the result is read at once, so a contender that had put its work off would disagree.
  for (const delay of [3e6, 1e6, 2e6]) change({ ...nextChange(), delay });
  const delivered = shown && WORKLOADS[workload].digest([...shown()]);
  return { delivered, samples: sample(() => change(nextChange())) };
}
