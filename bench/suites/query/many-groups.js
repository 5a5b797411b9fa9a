// One of 100,000 flights changes, and each airport's figures have a subscriber of their own.
import assert from 'node:assert/strict';
import { sample } from '../../harness/measure.js';
import { storeOf, timetable, WORKLOADS } from './workloads.js';

export function measure(groups) {
  const { flights, nextChange } = timetable(100_000, groups);
  const store = storeOf(flights);
  const perAirport = WORKLOADS.totals.query();
  const shown = [];
  for (let from = 0; from < groups; from++) {
    store.select(perAirport.at(from)).subscribe((figures) => (shown[from] = figures));
  }
  const samples = sample(() => store.dispatch({ type: 'changed', flight: nextChange() }));
  const expected = WORKLOADS.totals.recount(store.getState());
  shown.forEach((figures, from) => assert.deepEqual(figures, expected.get(from)));
  return samples;
}
