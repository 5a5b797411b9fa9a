// Uses each package as an app would, with nothing but the language. engines.test.ts has what it must return.
import { avg, count, query, sum } from '@pathrx/query';
import { createEntityAdapter } from '@pathrx/query/entities';
import { trackSelectors } from '@pathrx/select/tracked';
import { SortedMap, SortedSet } from '@pathrx/sorted';
import { createStore, cursor, fromRedux, ofType, runEffect, withPaths } from '@pathrx/store';
import { deserialize, persist, serialize } from '@pathrx/store/persist';
import { List, Map, Range } from 'immutable';
import { legacy_createStore } from 'redux';
import { map } from 'rxjs';

const rows = Map(Range(0, 100).map((id) => [id, { id, team: id % 2 ? 'odd' : 'even', price: 0.1 }]));
const storeOf = (initial) => createStore((state = initial) => state);
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

function emitted(observable) {
  const values = [];
  observable.subscribe((value) => values.push(value));
  return values;
}

function asyncStorage(items = {}) {
  return {
    getItem: async (key) => items[key],
    setItem: async (key, text) => void (items[key] = text),
    removeItem: async (key) => void delete items[key],
  };
}

const parts = {
  store() {
    const store = createStore((state = { pongs: 0 }, { type }) => (type === 'pong' ? { pongs: 1 } : state));
    const pongs = emitted(store.select('pongs'));
    runEffect(store, (action$) =>
      action$.pipe(
        ofType('ping'),
        map(() => ({ type: 'pong' })),
      ),
    );
    store.dispatch({ type: 'ping' });
    return pongs;
  },

  withoutEnhancer() {
    const original = legacy_createStore(withPaths((state = {}) => state));
    const actions = emitted(fromRedux(original).action$);
    original.dispatch({ type: 'direct' });
    return actions.map(({ type }) => type);
  },

  tracking() {
    const store = trackSelectors(storeOf({ rows }));
    let runs = 0;
    const prices = emitted(store.select((state) => (runs++, state.rows.get(7).price)));
    const raise = (id) => cursor(store, ['rows', id, 'price']).set(5);
    for (let id = 10; id < 20; id++) raise(id);
    runs = 0;
    raise(20);
    const needlessRuns = runs;
    raise(7);
    return { prices, needlessRuns };
  },

  query() {
    const store = storeOf({ rows });
    const all = query()(['rows']);
    const teams = all.groupBy((row) => row.team).aggregate({ size: count(), total: sum((row) => row.price) });
    const totals = emitted(store.select(teams.at(['odd', 'total'])));
    const dearest = emitted(store.select(all.orderBy((row) => [-row.price, row.id]).window(0, 1)));
    cursor(store, ['rows', 7, 'price']).set(1.1);
    const { huge } = all.aggregate({ huge: avg(() => BigInt(2 ** 70)) })(store.getState());
    return { huge, totals, dearest: dearest.map(([[id]]) => id), isCached: teams.at('odd') === teams.at('odd') };
  },

  entities() {
    const adapter = createEntityAdapter({ sortComparer: (a, b) => a.rank - b.rank });
    const added = adapter.addMany(adapter.getInitialState(), [
      { id: 'a', rank: 2 },
      { id: 'b', rank: 3 },
    ]);
    return adapter.getSelectors().selectIds(adapter.updateOne(added, { id: 'b', changes: { rank: 1 } }));
  },

  sorted() {
    const descending = (a, b) => b - a;
    const letters = SortedMap([[1, 'a']], descending)
      .set(3, 'c')
      .set(2, 'b');
    const numbers = new SortedSet([1, 2], descending).add(3);
    return [
      letters
        .filter((letter) => letter !== 'b')
        .valueSeq()
        .toArray(),
      numbers.map((n) => n * 2).toArray(),
    ];
  },

  async persist() {
    const storage = asyncStorage();
    const errors = [];
    async function launch() {
      const store = storeOf({ todos: [{ id: 1 }], doc: null });
      const saved = persist(store, { key: 'app', storage, sync: true, onError: (error) => errors.push(error.message) });
      await saved.ready;
      return { store, saved };
    }
    const writers = [await launch(), await launch()];
    for (const [i, { store }] of writers.entries()) cursor(store, 'todos').update((todos) => [...todos, { id: i + 2 }]);
    cursor(writers[0].store, 'doc').set(Map([[5, List([new Date(7), BigInt(8)])]]));
    for (const { saved } of writers) await saved.flush();
    const reader = await launch();
    for (const { saved } of [...writers, reader]) saved.stop();
    const { todos, doc } = deserialize(serialize(reader.store.getState()));
    return { errors, ids: todos.map(({ id }) => id).sort(), doc: doc.get(5).map(Number).toArray() };
  },

  async slowStorage() {
    const store = storeOf({ n: 0 });
    let answer;
    const text = new Promise((resolve) => (answer = resolve));
    let reads = 0;
    const storage = { ...asyncStorage(), getItem: (key) => (key === 'app' ? (reads++, text) : null) };
    const saved = persist(store, { key: 'app', storage, timeout: 1, onError() {} });
    await saved.ready;
    const readsBeforeReady = reads;
    answer(serialize({ n: 1 }));
    await pause(20);
    saved.stop();
    return { readsBeforeReady, n: store.getState().n };
  },
};

export async function runParts(more = {}) {
  const results = {};
  for (const [name, part] of Object.entries({ ...parts, ...more })) {
    try {
      results[name] = await part();
    } catch (error) {
      results[name] = String(error);
    }
  }
  return JSON.stringify(results);
}
