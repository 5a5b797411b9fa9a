import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import { avg, count, max, query, sum } from '@pathrx/query';
import { createStore } from '@pathrx/store';
import { Map } from 'immutable';
import { seededIntegers } from '../../bench/harness/measure.js';

const CHANGES = 1_000_000;
const ROWS = 500;
/** Less than one 8-byte reference for each of the 90,000 keys, groups and selectors that pass after the first reading. */
const ALLOWED_GROWTH = 700_000;

const rows = query('rows');
const kept = rows.where(['from'], (from) => (row) => row.value >= from);
const joined = kept.join(
  rows,
  (row) => row.parent,
  (row, parent) => ({ ...row, isOrphan: !parent }),
);
const groups = joined.groupBy((row) => row.group);
const perGroup = groups.aggregate({ rows: count(), most: max((row) => row.value), mean: avg((row) => row.value) });
const total = kept.aggregate({ total: sum((row) => row.value) }).at('total');
const sorted = joined.orderBy((row) => row.value);
const everything = [joined, groups, perGroup, total, sorted.window(0, 5)];

/** Values are eighths, so that adding them up one by one is exact too. */
const rowOf = (id, eighths) => ({ group: id >> 1, parent: id - 1, value: eighths / 8 });

function storeOf(size) {
  const initial = { from: 0, rows: Map(Array.from({ length: size }, (_, id) => [id, rowOf(id, id)])) };
  return createStore((state = initial, { type, id, eighths }) => {
    if (type === 'set') return { ...state, rows: state.rows.set(id, rowOf(id, eighths)) };
    if (type === 'slide') return { ...state, rows: state.rows.remove(id - size).set(id, rowOf(id, 0)) };
    return type === 'filter' ? { ...state, from: eighths / 8 } : state;
  });
}

/** A selector that was collected leaves its cache in a later task, and that entry needs another collection. */
async function heapUsed() {
  for (let round = 0; round < 3; round++) {
    await setTimeout(5);
    globalThis.gc();
  }
  return process.memoryUsage().heapUsed;
}

const megabytes = (readings) => readings.map((bytes) => (bytes / 1e6).toFixed(1)).join(' ');

/** Rows are a sliding window of ids, so that no key, group, path or window is ever seen twice. */
export async function checkQueryChurn() {
  const store = storeOf(ROWS);
  const random = seededIntegers();
  const subscriptions = everything.map((selector) => store.select(selector).subscribe());
  // Called once and then left behind, while the steps before it go on.
  const idle = kept.map((row) => row.value);
  idle(store.getState());
  const readings = [];
  let newest = ROWS - 1;
  let visitor;

  for (let n = 1; n <= CHANGES; n++) {
    store.dispatch({ type: 'set', id: newest - random(ROWS), eighths: random(1e6) });
    if (n % 10 === 0) {
      newest++;
      store.dispatch({ type: 'slide', id: newest });
      visitor?.unsubscribe();
      visitor = store.select(newest % 2 ? perGroup.at([newest >> 1, 'most']) : sorted.window(newest, 5)).subscribe();
    }
    if (n % 1000 === 0) {
      store.dispatch({ type: 'filter', eighths: random(5e5) });
      await setTimeout();
    }
    if (n % (CHANGES / 10) === 0) readings.push(await heapUsed());
  }

  const recount = idle(store.getState()).reduce((all, value) => all + value, 0);
  assert.equal(total(store.getState()), recount);
  assert.ok(readings.at(-1) - readings[0] < ALLOWED_GROWTH, `The heap grew: ${megabytes(readings)} MB`);
  [...subscriptions, visitor].forEach((subscription) => subscription.unsubscribe());
  return `Queries: heap after each 100,000 changes: ${megabytes(readings)} MB`;
}

/** Subscribes as React does, with a direct call before and after. */
function subscribeToAll(store) {
  return everything.map((selector) => {
    selector(store.getState());
    const subscription = store.select(selector).subscribe();
    selector(store.getState());
    return subscription;
  });
}

export async function checkQueriesAreFreed() {
  const store = storeOf(8_000);
  const before = await heapUsed();
  const subscriptions = subscribeToAll(store);
  const during = await heapUsed();
  while (subscriptions.length) subscriptions.pop().unsubscribe();
  const after = await heapUsed();
  subscribeToAll(storeOf(8_000));
  const dropped = await heapUsed();

  const readings = megabytes([before, during, after, dropped]);
  assert.ok(during - before > 10 * ALLOWED_GROWTH, `The queries are too small to tell: ${readings} MB`);
  assert.ok(Math.max(after, dropped) - before < ALLOWED_GROWTH, `The queries were not freed: ${readings} MB`);
  store.destroy();
  return `Queries: heap before, with subscribers, after the last, and after a dropped store: ${readings} MB`;
}
