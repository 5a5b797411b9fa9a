import { createHash } from 'node:crypto';
import { GCProfiler } from 'node:v8';
import { createStore, cursor } from '@pathrx/store';
import { deserialize, persist, serialize } from '@pathrx/store/persist';
import { fromJS, List, Map, Record } from 'immutable';
import { sample, summarize } from '../../harness/measure.js';

const rowAt = (id) => ({ id, title: `Row number ${id}`, done: id % 3 === 0, price: id / 4, owner: `user${id % 50}` });
const Row = Record(rowAt(0));
const options = { records: { Row } };

/** How each shape is made from plain rows, and what a hand-written restore does with parsed JSON. */
export const SHAPES = {
  'Map of Maps': { make: (rows) => Map(rows.map((row) => [`r${row.id}`, Map(row)])), revive: fromJS },
  'List of Records': {
    make: (rows) => List(rows.map((row) => Row(row))),
    revive: ({ rows, ...rest }) => Map({ ...rest, rows: List(rows.map((row) => Row(row))) }),
  },
  'array of objects': { make: (rows) => rows, revive: (state) => Map(state) },
};

/** Each gives a step to time, and a way to get the state back from what the step returns. */
const CONTENDERS = {
  stringify: (state, { revive }) => [() => JSON.stringify(state.toJS()), (text) => revive(JSON.parse(text))],
  save(state) {
    let stored;
    const storage = { getItem: () => null, setItem: (_, text) => (stored = text), removeItem() {} };
    const store = createStore((current = state.set('rows', null)) => current);
    const saved = persist(store, { key: 'app', storage, ...options });
    const step = () => {
      // A new root with the same content, so that there is something to save.
      cursor(store, []).set(state.set('page', 0).set('page', 1));
      saved.flush();
      return stored;
    };
    return [step, (text) => deserialize(text, options)];
  },
  parse(state, { revive }) {
    const text = JSON.stringify(state.toJS());
    return [() => revive(JSON.parse(text)), (restored) => restored];
  },
  restore(state) {
    const text = serialize(state, options);
    const step = () => {
      const store = createStore((current = Map({ page: 0, rows: null })) => current);
      persist(store, {
        key: 'app',
        storage: { getItem: () => text, setItem() {}, removeItem() {} },
        ...options,
      }).stop();
      return store.getState();
    };
    return [step, (restored) => restored];
  },
};

/** All that a step allocates, collected or not, which bounds its peak. */
function allocatedBy(step) {
  globalThis.gc();
  const profiler = new GCProfiler();
  profiler.start();
  const before = process.memoryUsage().heapUsed;
  const result = step();
  let bytes = process.memoryUsage().heapUsed - before;
  for (const { beforeGC, afterGC } of profiler.stop().statistics)
    bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  return { bytes, result };
}

export function measure({ contender, shape, rows }) {
  const state = Map({ page: 1, rows: SHAPES[shape].make(Array.from({ length: rows }, (_, id) => rowAt(id))) });
  const [step, toState] = CONTENDERS[contender](state, SHAPES[shape]);
  const milliseconds = sample(step, { samples: 7 }).map((microseconds) => microseconds / 1000);
  const { bytes, result } = allocatedBy(step);
  const digest = createHash('sha1')
    .update(JSON.stringify(toState(result)))
    .digest('hex');
  return { time: summarize(milliseconds), bytes, digest };
}
