import { ActionCreators, instrument } from '@redux-devtools/instrument';
import { immutableSerialize } from '@redux-devtools/serialize';
import fc from 'fast-check';
import * as I5 from 'immutable';
import I3 from 'immutable3';
import * as I4 from 'immutable4';
import * as I6 from 'immutable6';
import jsan from 'jsan';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { devTools } from '.';
import { applyMiddleware, compose, createStore, cursor, subStore } from '..';
import { add, counter } from '../../../../test/support/counter';
import { record } from '../../../../test/support/recording';
import { anyValue, recordsOf, spell } from '../codec/storable-values.test.support';

afterEach(() => void vi.unstubAllGlobals());

/** A store on a page with the extension, which is put together here from the three libraries that it is made of. */
function connect(reducer, options, enhance = (enhancer) => enhancer) {
  const extension = vi.fn(() => instrument());
  vi.stubGlobal('window', { __REDUX_DEVTOOLS_EXTENSION__: extension });
  const store = createStore(reducer, enhance(devTools(options)));
  const [[config]] = extension.mock.calls;
  const { immutable, refs, replacer, reviver } = config.serialize;
  // The extension uses a reviver only together with `immutable`.
  const used = immutable ? immutableSerialize(immutable, refs, replacer, reviver) : { replacer, options: true };
  const send = (value) => jsan.stringify(value, used.replacer, undefined, used.options);
  const parse = (text) => jsan.parse(text, used.reviver);

  return {
    store,
    config,
    send,
    parse,
    exportFile() {
      const { stagedActionIds, actionsById, committedState } = store.liftedStore.getState();
      const actions = stagedActionIds.slice(1).map((id) => actionsById[id].action);
      return JSON.stringify({ payload: send(actions), preloadedState: committedState && send(committedState) });
    },
    importFile(text) {
      const { payload, preloadedState } = parse(text);
      const imported = { nextLiftedState: parse(payload), preloadedState: preloadedState && parse(preloadedState) };
      store.liftedStore.dispatch({ type: 'IMPORT_STATE', ...imported });
    },
  };
}

const holder = (state = { value: null }) => state;

/** What another page has after importing an export of `value`. */
function transfer(value, options) {
  const from = connect(holder, options);
  cursor(from.store, 'value').set(value);
  const to = connect(holder, options);
  to.importFile(from.exportFile());
  return to.store.getState().value;
}

describe('devTools', () => {
  it.each([undefined, {}])('does nothing where window is %j', (page) => {
    vi.stubGlobal('window', page);
    const store = createStore(counter, 1, devTools());
    store.dispatch(add(1));
    expect([store.getState(), 'liftedStore' in store]).toEqual([2, false]);
  });

  it("passes on the extension's options, and checks its own without the extension", () => {
    expect(() => devTools({ records: { A: Date } })).toThrow(/records.A/);
    const { config } = connect(counter, { name: 'app', maxAge: 5, records: recordsOf(I5) });
    expect(config).toEqual({ name: 'app', maxAge: 5, serialize: expect.anything() });
  });

  it('lets time travel reach selections, cursors and sub-stores, without running middleware again', () => {
    const seen = [];
    const log = () => (next) => (action) => (seen.push(action.type), next(action));
    const { store } = connect(holder, {}, (enhancer) => compose(applyMiddleware(log), enhancer));
    const count = subStore(store, 'count', counter);
    const counts = record(store.select('count'));
    count.dispatch(add(1));
    count.dispatch(add(10));
    store.liftedStore.dispatch(ActionCreators.toggleAction(2));
    store.liftedStore.dispatch(ActionCreators.jumpToState(1));
    expect(counts.values).toEqual([0, 1, 11, 10, 0]);
    expect(seen).toEqual(['@@pathrx/setDefault', 'add', 'add']);
  });

  it('shows collections under their labels', () => {
    const records = recordsOf(I5);
    const shown = JSON.parse(connect(holder, { records }).send(I5.Map({ a: I5.List([new records.Todo()]) })));
    expect(shown).toMatchObject({
      __serializedType__: 'Map',
      data: { a: { __serializedType__: 'List', data: [{ __serializedType__: 'Todo', data: { title: '' } }] } },
    });
  });
});

describe('objects that refer to each other', () => {
  const numbers = (length) => Array.from({ length }, (_, i) => i);
  class Service {}

  /** `count` objects, each with the others that `isLinked` picks, and how many references that makes. */
  function graph(count, isLinked, make = (id) => ({ id })) {
    const nodes = numbers(count).map(make);
    nodes.forEach((node, i) => (node.links = nodes.filter((_, j) => isLinked(i, j))));
    return { nodes, references: count + nodes.flatMap((node) => node.links).length };
  }

  it.each([
    ['9 that all do', graph(9, (i, j) => i !== j)],
    ['100 that all do', graph(100, (i, j) => i !== j)],
    [
      '100 instances that all do',
      graph(
        100,
        (i, j) => i !== j,
        () => new Service(),
      ),
    ],
    ['a doubly linked list', graph(1000, (i, j) => Math.abs(i - j) === 1)],
  ])('make a text that is linear in their references: %s', (_, { nodes, references }) => {
    const { send } = connect(holder);
    for (const payload of [nodes, nodes[0], I5.List(nodes)]) {
      const action = { type: 'link', payload };
      expect(send({ type: 'PERFORM_ACTION', action }).length).toBeLessThan(120 * references);
    }
  });

  it('make a bounded text when they form no cycle, but each is reached by twice as many routes as the last', () => {
    const { nodes } = graph(60, (i, j) => j > i);
    expect(connect(holder).send({ type: 'link', payload: nodes }).length).toBeLessThan(500_000);
  });

  it('are each shown once', () => {
    const { nodes } = graph(9, (i, j) => i !== j);
    const ids = connect(holder)
      .send({ payload: nodes })
      .match(/(?<="id":)\d/g);
    expect(ids.map(Number)).toEqual(numbers(9));
  });
});

describe('export and import', () => {
  it.each([
    ['3', I3],
    ['4', I4],
    ['5', I5],
    ['6', I6],
  ])('keep every type of Immutable %s, in actions and in committed state', (_, I) => {
    const records = recordsOf(I);
    fc.assert(
      fc.property(anyValue(I, records), anyValue(I, records), (committed, value) => {
        const from = connect(holder, { records });
        cursor(from.store, 'committed').set(committed);
        from.store.liftedStore.dispatch(ActionCreators.commit());
        cursor(from.store, 'value').set(value);
        const to = connect(holder, { records });
        to.importFile(from.exportFile());
        expect(spell(to.store.getState())).toEqual(spell({ value, committed }));
      }),
      { seed: 6, numRuns: 200 },
    );
  });

  it('read a file that the monitor wrote, which has objects for labelled arrays', () => {
    const { send, parse } = connect(holder);
    const value = I5.Map([[5, I5.List([undefined, I5.Map({ a: I5.Set() })])]]);
    const spread = (_, node) => (node?.__serializedType__ ? { ...node, data: { ...node.data } } : node);
    expect(spell(parse(JSON.stringify(JSON.parse(send(value), spread))))).toEqual(spell(value));
  });

  it('find Immutable when the state has none of it yet', () => {
    expect(I5.is(transfer(I5.OrderedMap([[5, I5.Set([1])]])), I5.OrderedMap([[5, I5.Set([1])]]))).toBe(true);
  });

  it('keep shared objects, and values with a codec', () => {
    const shared = { url: new URL('https://example.com/') };
    const types = { Map: { is: (value) => value instanceof URL, save: String, load: (href) => new URL(href) } };
    const value = I5.Map({ todo: shared, todos: { first: shared } });
    expect(spell(transfer(value, { types }))).toEqual(spell(value));
  });

  it('keep a row that a grid repeats, and refuse what had to be left out for being shared in too many ways', () => {
    const grid = Array(120).fill(Array(120).fill(0));
    expect(transfer(grid)).toEqual(grid);
    const diamonds = Array.from({ length: 40 }).reduce((inner) => [inner, inner], 0);
    expect(() => transfer(diamonds)).toThrow(/cannot import.*referenced from too many places/);
  });

  it('keep a cycle in each action that has it', () => {
    const ring = { name: 'ring' };
    ring.self = ring;
    const from = connect(holder);
    for (const key of ['value', 'other']) cursor(from.store, key).set(ring);
    const to = connect(holder);
    to.importFile(from.exportFile());
    const shown = { name: 'ring', self: '[Circular]' };
    expect(to.store.getState()).toEqual({ value: shown, other: shown });
  });

  it('refuse to turn an unknown Record or collection into something else', () => {
    expect(() => transfer(new (recordsOf(I5).Urgent)())).toThrow(/cannot import.*Urgent.*records option/);
    expect(() => transfer(I5.Range(0, Infinity))).toThrow(/cannot import.*Range.*types option/);
  });

  it('bring what cannot be stored as a description of it', () => {
    class Link {
      constructor(next) {
        this.next = next;
      }
    }
    const cyclic = new Map();
    const value = {
      cyclic: cyclic.set('self', cyclic),
      error: new TypeError('bad'),
      callback: function done() {},
      chain: new Link(new Link(new Link(new Link(1)))),
      chosen: { large: [], toJSON: () => 'small' },
      broken: {
        get field() {
          throw new Error('no');
        },
      },
    };
    expect(transfer(value)).toEqual({
      cyclic: new Map([['self', '[Circular]']]),
      error: 'TypeError: bad',
      callback: 'done',
      chain: { next: { next: { next: '[Link]' } } },
      chosen: 'small',
      broken: 'no',
    });
  });
});
