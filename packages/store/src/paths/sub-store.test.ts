import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { changes } from '@pathrx/select';
import { List, Map } from 'immutable';
import { from } from 'rxjs';
import { expect, it, vi } from 'vitest';
import { add, counter } from '../../../../test/support/counter';
import { record } from '../../../../test/support/recording';
import { applyMiddleware, createStore, cursor, derive, select, subStore } from '../index';

const keep = (state = {}) => state;
const tenfold = (state = 0, action) => state + 10 * (action.n ?? 0);

it("gives the local reducer only its own actions, and the root's reducer and middleware those too", () => {
  const types = [];
  const totalling = (state = { total: 0 }, action) => ({ ...state, total: counter(state.total, action) });
  const store = createStore(
    totalling,
    applyMiddleware(() => (next) => (action) => (types.push(action.type), next(action))),
  );
  const [a, b] = ['a', 'b'].map((id) => subStore(store, ['widgets', id], counter));
  const actions = record(a.action$);
  const action = add(1);
  expect(a.dispatch(action)).toBe(action);
  b.dispatch(add(10));
  store.dispatch(add(100));
  expect(store.getState()).toEqual({ total: 111, widgets: { a: 1, b: 10 } });
  expect(types.slice(2)).toEqual(['add', 'add', 'add']);
  expect(actions.values).toStrictEqual([add(1)]);
});

it.each([0, null, false, 5])('never overwrites %s with its default', (value) => {
  const store = createStore(keep, { a: value });
  const actions = record(store.action$);
  expect(subStore(store, 'a', tenfold).getState()).toBe(value);
  expect(actions.values).toEqual([]);
});

it('keeps an array an array, and an Immutable root Immutable', () => {
  const plain = createStore(keep, { b: { c: [1, 2] } });
  const immutable = createStore(keep, Map({ b: Map({ c: List([1, 2]) }) }));
  for (const store of [plain, immutable]) subStore(store, ['b', 'c', 0], counter).dispatch(add(4));
  expect(plain.getState()).toStrictEqual({ b: { c: [5, 2] } });
  expect(immutable.getState().equals(Map({ b: Map({ c: List([5, 2]) }) }))).toBe(true);
});

it('nests, takes cursors, and disposes what is nested in it', () => {
  const store = createStore(keep);
  const outerReducer = vi.fn(keep);
  const outer = subStore(store, 'outer', outerReducer);
  const inner = subStore(outer, 'inner', counter);
  const seen = record(inner.state$);
  inner.dispatch(add(1));
  const note = cursor(outer, 'note');
  note.set('hi');
  expect([store.getState(), note.getState()]).toEqual([{ outer: { inner: 1, note: 'hi' } }, 'hi']);
  expect(outerReducer).toHaveBeenCalledTimes(1);

  outer.dispose();
  expect(seen).toMatchObject({ values: [0, 1], isComplete: true });
  expect(() => inner.dispatch(add(1))).toThrow(/sub-store at \["outer", "inner"\] was disposed/);
  expect(() => note.set('late')).toThrow(/was disposed/);
  expect(subStore(store, ['outer', 'inner'], tenfold).getState()).toBe(1);
});

it("selects through the root's index, and calls listeners only for its own changes", () => {
  const store = createStore(keep, { a: { n: 1 }, b: 0 });
  const a = subStore(store, 'a', (state, action) => ({ n: counter(state.n, action) }));
  const order = [];
  [
    a.select('n'),
    store.select(['a', 'n']),
    select(
      a,
      derive(['n'], (n) => n),
    ),
    changes(a, []),
    from(a),
    a.state$.pipe(select('n')),
  ].forEach((selection, i) => selection.subscribe(() => order.push(i)));
  const stop = a.subscribe(() => order.push('listener'));
  order.length = 0;
  cursor(store, 'b').set(1);
  a.batch(() => [1, 2].forEach((n) => a.dispatch(add(n))));
  expect(order).toEqual([0, 1, 2, 3, 4, 5, 'listener']);
  stop();
  a.dispatch(add(1));
  expect(order.at(-1)).toBe(5);
});

it('may share a path and reducer, and refuses another reducer until all have gone', () => {
  const store = createStore(keep);
  const [first, second] = [1, 2].map(() => subStore(store, ['a', 0], counter));
  first.dispatch(add(1));
  first.dispose();
  first.dispose();
  second.dispatch(add(1));
  expect(() => subStore(store, ['a', 0], tenfold)).toThrow(/at \["a", 0\] already has another reducer/);
  second.destroy();
  const third = subStore(store, ['a', 0], tenfold);
  third.dispatch(add(1));
  expect(third.getState()).toBe(12);
});

it('takes equal value objects as one path', () => {
  const store = createStore(keep, Map());
  subStore(store, [List([1])], counter);
  const other = subStore(store, [List([2])], tenfold);
  other.dispose();
  expect(() => subStore(store, [List([1])], tenfold)).toThrow(/another reducer/);
});

it('registers reducers for each root, and replays a log with those of the root it is replayed into', () => {
  const [one, two, three] = [1, 2, 3].map(() => createStore(keep));
  const a = subStore(one, 'a', counter);
  subStore(two, 'a', tenfold);
  const log = record(one.action$);
  a.dispatch(add(1));
  for (const store of [two, three])
    for (const action of [log.values[0], JSON.parse(JSON.stringify(log.values[0]))]) store.dispatch(action);
  expect([one, two, three].map((store) => store.getState())).toEqual([{ a: 1 }, { a: 20 }, {}]);
});

it('replaces its reducer', () => {
  const a = subStore(createStore(keep), 'a', counter);
  a.replaceReducer(tenfold);
  a.dispatch(add(1));
  expect(a.getState()).toBe(10);
});

it('names what is wrong, and stays unregistered after a failed start', () => {
  const store = createStore(keep, { n: 1 });
  expect(() => subStore(store, 'a')).toThrow(/sub-store's reducer to be a function/);
  expect(() => subStore(store, 'a', () => {})).toThrow(/sub-store at \["a"\] returned undefined/);
  expect(() => subStore(store, ['n', 'below'], counter)).toThrow(/cannot write \["n", "below"\]/);
  const a = subStore(store, 'a', counter);
  expect(() => a.dispatch({})).toThrow(/type to be a string/);
  expect(() => a.dispatch(null)).toThrow(/plain object/);
  expect(() => a.dispatch({ type: 'fail' })).toThrow('reducer failed');
  expect(() => subStore(store, 'n', () => {}).dispatch(add(1))).toThrow(/returned undefined for the action "add"/);
  expect(store.getState()).toEqual({ n: 1, a: 0 });
});

it('retains nothing of 100,000 that came and went', async () => {
  setFlagsFromString('--expose-gc');
  const store = createStore(keep, Map());
  const parent = subStore(store, [], keep);
  record(store.state$.pipe(select('kept')));
  const traces = [];
  const round = (i) => {
    const key = { i };
    const reducer = (state, action) => counter(state, action);
    const local = subStore(parent, [key], reducer);
    local.select().subscribe();
    local.action$.subscribe();
    local.dispatch(add(1));
    cursor(local, []).remove();
    local.dispose();
    if (i % 100 === 0) traces.push(...[key, reducer, local].map((value) => new WeakRef(value)));
  };
  for (let i = 0; i < 100_000; i++) round(i);
  await new Promise((resolve) => setTimeout(resolve));
  runInNewContext('gc')();
  expect(traces.filter((trace) => trace.deref())).toEqual([]);
  expect(parent.getState().size).toBe(0);
});
