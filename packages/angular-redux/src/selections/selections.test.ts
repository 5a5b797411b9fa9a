// Selections give what those of @angular-redux/store 10 give, however the app treats its state.
import '@angular/compiler';
import { createRequire } from 'node:module';
import fc from 'fast-check';
import { List, Map } from 'immutable';
import { take } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { record, reduxLike } from '../../../../test/support/recording';
import { RootStore } from '../root-store';

const OriginalStore = createRequire(import.meta.url)('@angular-redux/store').ɵb;

const reducer = (state, action) => (action.change ? action.change(state) : state);
const localReducer = (state, action) => action.changeLocal(state);
const change = (fn) => ({ type: 'change', change: fn });
const patch = (fields) => change((state) => ({ ...state, ...fields }));
const mutate = (fn) => change((state) => (fn(state), { ...state }));

function configured(Root, state) {
  const root = new Root({ run: (work) => work() });
  root.configureStore(reducer, state);
  return root;
}

/** A state class that keeps its data where only its methods find it. */
class Table {
  version = 'v1';
  #cells;
  constructor(cells) {
    this.#cells = cells;
  }
  getIn(path) {
    return this.#cells[path.join('.')];
  }
  setIn(path, value) {
    return new Table({ ...this.#cells, [path.join('.')]: value });
  }
}

describe.each([
  ['@pathrx/angular-redux', RootStore],
  ['@angular-redux/store', OriginalStore],
])('%s', (_, Root) => {
  it.each([
    ['a plain object', (user) => user, []],
    ['an Immutable Map', (user) => Map({ ada: user }), ['ada']],
    ['a frozen array', (user) => Object.freeze([user]), [0]],
  ])('sees what a reducer changed in place, in %s', (_, wrap, path) => {
    const user = { name: 'a' };
    const root = configured(Root, { user: wrap(user) });
    const names = record(root.select(['user', ...path, 'name']));
    root.dispatch(mutate(() => (user.name = 'b')));
    expect(names.values).toEqual(['a', 'b']);
  });

  it('sees what a local reducer changed in place', () => {
    const root = configured(Root, { user: { name: 'a' } });
    const names = record(root.select(['user', 'name']));
    const changeLocal = (user) => Object.assign(user, { name: 'b' });
    root.configureSubStore(['user'], localReducer).dispatch({ type: 'rename', changeLocal });
    expect(names.values).toEqual(['a', 'b']);
  });

  it('starts a new selection from what is in the state', () => {
    const root = configured(Root, { user: { name: 'a' } });
    record(root.select(['user', 'name']));
    root.getState().user.name = 'b';
    expect(record(root.select(['user', 'name'])).values).toEqual(['b']);
  });

  it('asks a comparator at every state', () => {
    const root = configured(Root, { list: [] });
    const lengths = [];
    root.select('list', () => false).subscribe((list) => lengths.push(list.length));
    root.dispatch(mutate((state) => state.list.push(1)));
    expect(lengths).toEqual([0, 1]);
  });

  it("delivers each state that a subscriber causes, before that subscriber's dispatch returns", () => {
    const root = configured(Root, { go: false, busy: false });
    const log = [];
    root.select('go').subscribe((go) => {
      if (!go) return;
      root.dispatch(patch({ busy: true }));
      log.push('working');
      root.dispatch(patch({ busy: false }));
    });
    root.select('busy').subscribe((busy) => log.push(busy));
    root.dispatch(patch({ go: true }));
    expect(log).toEqual([false, true, 'working', false]);
  });

  it("uses a class's own getIn and setIn", () => {
    const root = configured(Root, { table: new Table({ 'a.b': 1 }) });
    const cell = root.configureSubStore(['table', 'a', 'b'], localReducer);
    const seen = [root.select(['table', 'a', 'b']), cell.select(), cell.select((n) => [n])].map(record);
    cell.dispatch({ type: 'add', changeLocal: (n) => n + 1 });
    root.dispatch(patch({ other: 1 }));
    expect(seen.map(({ values }) => values)).toEqual([
      [1, 2],
      [1, 2],
      [[1], [2]],
    ]);
    expect(cell.getState()).toBe(2);
    expect(root.getState().table).toBeInstanceOf(Table);
  });

  it("uses a root class's getIn for a path, and its property for a key", () => {
    const root = configured(Root, new Table({ version: 'cell' }));
    expect([record(root.select(['version'])).values, record(root.select('version')).values]).toEqual([
      ['cell'],
      ['v1'],
    ]);
  });

  it("gives a sub-store's subscriber no value that an earlier subscriber has mutated away", () => {
    const root = configured(Root, { user: { name: 'a' } });
    root.select('user').subscribe((user) => user.name === 'b' && root.dispatch(mutate(() => (user.name = 'c'))));
    const names = record(root.configureSubStore(['user'], localReducer).select('name'));
    root.dispatch(patch({ user: { name: 'b' } }));
    expect(names.values).toEqual(['a', 'c']);
  });

  it('ends only the selection whose selector or getter throws', () => {
    const error = new Error('no');
    const root = configured(Root, { user: { name: 'a' }, n: 0 });
    const fail = () => {
      throw error;
    };
    const seen = [['user', 'name'], (state) => state.n && fail(), 'n'].map((selector) => record(root.select(selector)));
    root.dispatch(patch({ user: Object.defineProperty({}, 'name', { get: fail }), n: 1 }));
    expect(seen).toMatchObject([{ errors: [error] }, { errors: [error] }, { values: [0, 1], errors: [] }]);
  });
});

it('emits as the original does, in the same order, over any mix of containers, mutations and nested dispatches', () => {
  const WIDTH = 12;
  const containers = {
    object: (items) => ({ ...items }),
    frozen: (items) => Object.freeze([...items]),
    list: (items) => List(items),
    map: (items) => Map(items.map((item, i) => [i, item])),
  };
  const kind = fc.constantFrom(...Object.keys(containers));
  const index = fc.nat(WIDTH - 1);
  const edit = fc.record({
    row: index,
    n: fc.integer({ min: 1, max: 3 }),
    inPlace: fc.boolean(),
    table: kind,
    cell: kind,
  });
  const watch = fc.record({
    row: index,
    how: fc.constantFrom('path', 'function', 'sub-store', 'comparator'),
    answer: fc.option(edit, { freq: 2 }),
  });
  const script = fc.record({
    watches: fc.array(watch, { maxLength: 30, size: 'max' }),
    steps: fc.array(fc.oneof(edit, edit, fc.record({ leave: fc.nat(29) }), fc.record({ join: index })), {
      size: 'medium',
      maxLength: 30,
    }),
  });

  const at = (container, i) => (container.get ? container.get(i) : container[i]);
  const apply = ({ row, n, inPlace, table, cell }) =>
    change((state) => {
      const old = at(state.rows, row);
      if (inPlace && old.constructor === Object) old[0] = n;
      else if (inPlace && state.rows.set) state.rows = state.rows.set(row, containers[cell]([n]));
      else {
        const rows = Array.from({ length: WIDTH }, (_, i) => (i === row ? containers[cell]([n]) : at(state.rows, i)));
        return { rows: containers[table](rows) };
      }
      return { ...state };
    });

  const play = (Root, { watches, steps }) => {
    const root = configured(Root, { rows: List(Array.from({ length: WIDTH }, () => ({ 0: 1 }))) });
    const log = [];
    // What the original's sub-store makes of a mutation from within a delivery depends on who subscribed first.
    const hasSubStores = watches.some(({ how }) => how === 'sub-store');
    const subscriptions = watches.map(({ row, how, answer }, id) => {
      const selections = {
        path: () => root.select(['rows', row, 0]),
        function: () => root.select((state) => at(at(state.rows, row), 0)),
        'sub-store': () => root.configureSubStore(['rows', row], localReducer).select([0]),
        comparator: () => root.select(['rows', row, 0], (last, next) => next < last),
      };
      let heard = 0;
      return selections[how]().subscribe((value) => {
        log.push(`${id}: ${value}`);
        if (++heard === 2 && answer) root.dispatch(apply({ ...answer, inPlace: answer.inPlace && !hasSubStores }));
      });
    });
    for (const step of steps) {
      if ('leave' in step) subscriptions[step.leave]?.unsubscribe();
      else if ('join' in step) root.select(['rows', step.join, 0]).subscribe((value) => log.push(`late: ${value}`));
      else root.dispatch(apply(step));
    }
    return log;
  };

  fc.assert(
    fc.property(script, (run) => {
      expect(play(RootStore, run)).toEqual(play(OriginalStore, run));
    }),
    { seed: 1, numRuns: 500 },
  );
});

describe('beyond the original', () => {
  it('gives a subscriber that dispatches at its first value the newer one afterwards', () => {
    const root = configured(RootStore, { n: 0 });
    const shown = [];
    root.select('n').subscribe((n) => {
      if (n === 0) root.dispatch(patch({ n: 1 }));
      shown.push(n);
    });
    expect(shown).toEqual([0, 1]);
  });

  it('keeps a root class, through its setIn, when a sub-store writes', () => {
    const root = configured(RootStore, new Table({ a: 1 }));
    root.configureSubStore(['a'], localReducer).dispatch({ type: 'add', changeLocal: (n) => n + 1 });
    expect(root.getState().getIn(['a'])).toBe(2);
  });

  it('reads one key of a large Immutable collection when one changes, though the root is a plain object', () => {
    let reads = 0;
    const row = (n) => Object.assign(Map({ n }), { get: () => (reads++, n) });
    const root = configured(RootStore, { rows: Map(Array.from({ length: 1000 }, (_, i) => [i, row(0)])) });
    const seen = Array.from({ length: 1000 }, (_, i) => record(root.select(['rows', i, 'n'])).values);
    for (const i of [1, 2]) {
      reads = 0;
      root.dispatch(change(({ rows }) => ({ rows: rows.set(i, row(7)) })));
      expect({ reads, values: seen[i] }).toEqual({ reads: 1, values: [0, 7] });
    }
  });

  it('listens to the store only while something is selected', () => {
    const store = { ...reduxLike({ a: { b: 1 } }), dispatch: () => undefined };
    const root = new RootStore({});
    root.provideStore(store);
    record(root.select('a').pipe(take(1)));
    expect(store.listeners.size).toBe(0);
    const seen = [root.select(['a', 'b']), root.configureSubStore(['a'], localReducer).select('b')].map(record);
    expect(store.listeners.size).toBe(1);
    seen.forEach(({ stop }) => stop());
    expect(store.listeners.size).toBe(0);
    store.set({ a: { b: 2 } });
    expect(record(root.select(['a', 'b'])).values).toEqual([2]);
  });

  it('stops reading a path that nobody selects any more', () => {
    let reads = 0;
    const root = configured(RootStore, { user: Object.defineProperty({}, 'name', { get: () => reads++ }) });
    record(root.select('other'));
    record(root.select(['user', 'name'])).stop();
    root.dispatch(patch({ other: 1 }));
    expect(reads).toBe(1);
  });
});
