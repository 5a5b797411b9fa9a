import assert from 'node:assert/strict';
import { setImmediate } from 'node:timers/promises';
import { changes } from '@pathrx/select';
import { sortedView } from '@pathrx/sorted';
import { createStore, cursor, derive, ofType, runEffect, subStore } from '@pathrx/store';
import { Map } from 'immutable';
import { map, Subscription } from 'rxjs';
import { seededIntegers } from '../../bench/harness/measure.js';

const DISPATCHES = 1_000_000;
const ROWS = 500;
const VISITORS = 60;
/** Less than one 8-byte reference for each of the 90,000 visitors that come and go after the first reading. */
const ALLOWED_GROWTH = 700_000;

const count = (state = 0, action) => (action.type === 'add' ? state + 1 : state);

/** Rows are a sliding window of ids, so that no key, path or sub-store is ever seen twice. */
function reducer(state, action) {
  if (action.type === 'set') return state.setIn(['rows', action.id], action.value);
  if (action.type === 'slide') return state.update('rows', (rows) => rows.remove(action.id - ROWS).set(action.id, 0));
  return state;
}

/** Each starts something, and returns the subscription that ends it. */
const visitors = [
  (store, id, hear) => store.select(['rows', id]).subscribe(hear),
  (store, id, hear) =>
    store.select(derive([['rows', id], derive([['rows', id - 1]], String)], Array.of)).subscribe(hear),
  (store, id, hear) => store.select((state) => state.getIn(['rows', id])).subscribe(hear),
  (store, id, hear) => store.select(['rows', new Date(id), -id]).subscribe(hear),
  (store, id, hear) => store.select(['widgets', id]).subscribe(hear),
  (store, id, hear) => {
    const local = subStore(store, ['widgets', id], count);
    runEffect(local, (action$) =>
      action$.pipe(
        ofType('ping'),
        map(() => ({ type: 'add' })),
      ),
    );
    local.select().subscribe(hear);
    local.dispatch({ type: 'ping' });
    assert.equal(local.getState(), 1);
    return new Subscription(() => {
      cursor(local, []).remove();
      local.dispose();
    });
  },
];

const rareVisitors = [
  (store, id, hear) => changes(store, ['rows']).subscribe(hear),
  (store, id, hear) =>
    sortedView(store, ['rows'], { by: (value) => value })
      .window(id % 50, 5)
      .subscribe(hear),
];

export async function checkChurn() {
  const store = createStore(reducer, Map({ rows: Map(Array.from({ length: ROWS }, (_, id) => [id, 0])) }));
  const random = seededIntegers();
  const present = [];
  const readings = [];
  let newest = ROWS - 1;
  let heard = 0;
  const hear = () => heard++;

  let lowest;
  sortedView(store, ['rows'], { by: (value) => value })
    .window(0, 1)
    .subscribe(([[, value]]) => (lowest = value));

  for (let n = 1; n <= DISPATCHES; n++) {
    store.dispatch({ type: 'set', id: newest - random(ROWS), value: random(1e6) - 5e5 });
    if (n % 10 === 0) {
      store.dispatch({ type: 'slide', id: ++newest });
      const kinds = newest % VISITORS ? visitors : rareVisitors;
      present[newest % VISITORS]?.unsubscribe();
      present[newest % VISITORS] = kinds[random(kinds.length)](store, newest, hear);
    }
    // An app yields now and then, and the start-up of effects ends when it does.
    if (n % 1000 === 0) await setImmediate();
    if (n % (DISPATCHES / 10) === 0) {
      assert.equal(lowest, store.getState().get('rows').min());
      globalThis.gc();
      readings.push(process.memoryUsage().heapUsed);
    }
  }

  const megabytes = readings.map((bytes) => (bytes / 1e6).toFixed(1)).join(' ');
  assert.ok(readings.at(-1) - readings[0] < ALLOWED_GROWTH, `The heap grew: ${megabytes} MB`);
  return `Churn: ${heard.toLocaleString('en-US')} notifications; heap after each 100,000 dispatches: ${megabytes} MB`;
}
