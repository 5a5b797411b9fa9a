// One row changes and the state is saved, and both are timed.
// The peers hold plain rows in an array, the form that JSON writes fastest.
import { createStore, cursor } from '@pathrx/store';
import { deserialize, persist } from '@pathrx/store/persist';
import { legacy_createStore as createReduxStore } from 'redux';
import { persistReducer, persistStore } from 'redux-persist';
import { createJSONStorage, persist as zustandPersist } from 'zustand/middleware';
import { createStore as createZustandStore } from 'zustand/vanilla';
import { seededIntegers, summarize } from '../../harness/measure.js';
import { digestOf, options, plainRows, SHAPES } from './rows.js';
import { STORAGES } from './storages.js';

const WARM_UPS = 4;
const SAMPLES = 11;

const withPrice = (rows, id, price) => rows.with(id, { ...rows[id], price });

/** Each gives a function that changes a row and saves, and one that reads the rows back from the storage. */
export const CONTENDERS = {
  async pathrx(rows, storage, shape) {
    const store = createStore((state = { rows: null }) => state);
    const saved = persist(store, { key: 'app', storage, ...options });
    await saved.ready;
    cursor(store, 'rows').set(rows);
    return {
      save(id, price) {
        cursor(store, ['rows', SHAPES[shape].keyOf(id), 'price']).set(price);
        return saved.flush();
      },
      read: () => Object.values(JSON.parse(JSON.stringify(deserialize(storage.getItem('app'), options).rows))),
    };
  },
  'JSON.stringify': (rows, storage) => ({
    save(id, price) {
      rows = withPrice(rows, id, price);
      storage.setItem('app', JSON.stringify({ rows }));
    },
    read: () => JSON.parse(storage.getItem('app')).rows,
  }),
  async 'redux-persist'(rows, storage) {
    const reducer = (state = { rows }, { type, id, price }) =>
      type === 'price' ? { rows: withPrice(state.rows, id, price) } : state;
    const promising = Object.entries(storage).map(([name, method]) => [name, async (...args) => method(...args)]);
    const store = createReduxStore(persistReducer({ key: 'app', storage: Object.fromEntries(promising) }, reducer));
    let persistor;
    await new Promise((resolve) => (persistor = persistStore(store, null, resolve)));
    return {
      save(id, price) {
        store.dispatch({ type: 'price', id, price });
        return persistor.flush();
      },
      read: () => JSON.parse(JSON.parse(storage.getItem('persist:app')).rows),
    };
  },
  Zustand(rows, storage) {
    const store = createZustandStore(
      zustandPersist(() => ({ rows }), { name: 'app', storage: createJSONStorage(() => storage) }),
    );
    return {
      save: (id, price) => store.setState((state) => ({ rows: withPrice(state.rows, id, price) })),
      read: () => JSON.parse(storage.getItem('app')).state.rows,
    };
  },
};

async function timeSaves({ save }, size) {
  const nextId = seededIntegers();
  const milliseconds = [];
  for (let count = 0; count < WARM_UPS + SAMPLES; count++) {
    const start = performance.now();
    await save(nextId(size), -count - 1);
    milliseconds.push(performance.now() - start);
  }
  return summarize(milliseconds.slice(WARM_UPS));
}

/** What a storage that reads costs any writer: the text is ready but for one number, so it only has to be joined. */
function timeFloor(text) {
  const storage = STORAGES.reads();
  return timeSaves({ save: (id) => storage.setItem('app', text + id) }, 10);
}

/** Node keeps a long string that it made from bytes outside the heap. */
function memoryUsed() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external, arrayBuffers } = process.memoryUsage();
  return heapUsed + external - arrayBuffers;
}

export async function measure({ contender, shape, size }) {
  const makeRows = () => SHAPES[shape].make(plainRows(size));
  const start = (storage, rows = makeRows()) => CONTENDERS[contender](rows, storage, shape);

  // This storage holds only bytes, and the first rows are let go of, so what is added to memory is the library's.
  const storage = STORAGES.copies();
  const first = [makeRows()];
  const before = memoryUsed();
  const app = await start(storage, first.pop());
  const copies = await timeSaves(app, size);
  const keptBytes = memoryUsed() - before;

  const text = storage.getItem('app');
  return {
    keptBytes,
    characters: text?.length,
    floor: text && (await timeFloor(text)),
    copies,
    reads: await timeSaves(await start(STORAGES.reads()), size),
    keeps: await timeSaves(await start(STORAGES.keeps()), size),
    digest: digestOf(app.read().sort((a, b) => a.id - b.id)),
  };
}
