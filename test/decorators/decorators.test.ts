import * as decorators from '@pathrx/select/decorators';
import { storeStrategy } from '@pathrx/select/extend';
import { combineReducers, createStore } from '@pathrx/store';
import { Map } from 'immutable';
import * as rxjs from 'rxjs';
import { afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { add, counter } from '../support/counter';
import { record } from '../support/recording';
import { builds, load } from './compile';

const { bindStore, dispatch, select, select$, setDefaultStore } = decorators;
const storeAt = (first) =>
  createStore(combineReducers({ counts: combineReducers({ first: counter }) }), Map({ counts: { first } }));

afterEach(() => setDefaultStore(undefined));

describe.each(builds)('%s', (_, compile, dialect) => {
  let Panel, WidePanel, bound;
  beforeAll(() => {
    const modules = { '@pathrx/select/decorators': decorators, rxjs };
    ({ Panel, WidePanel, bound } = load(new URL('panels.fixture.ts', import.meta.url), compile, dialect, modules));
  }, 60_000);

  it('selects by name on an Immutable root, by path, with a comparator and through a transform', () => {
    const store = storeAt(1);
    const panel = bound(new Panel(), store);
    const seen = [panel.counts$, panel.first$, panel.coarse$, panel.scaled$, panel.scaled$].map(record);
    for (const n of [6, 6]) store.dispatch(add(n));
    expect(seen.map(({ values }) => values)).toEqual([
      [{ first: 1 }, { first: 7 }, { first: 13 }],
      [1, 7, 13],
      [1, 13],
      [2, 14, 26],
      [2, 14, 26],
    ]);
    expect(panel.transforms).toBe(1);
  });

  it('gives the same observable at each read, and lets a test replace it', () => {
    const panel = bound(new Panel(), storeAt(1));
    const first$ = panel.first$;
    expect(bound(panel, storeAt(2)).first$).toBe(first$);
    panel.first$ = rxjs.EMPTY;
    expect(panel.first$).toBe(rxjs.EMPTY);
  });

  it('keeps two instances on two stores apart', () => {
    setDefaultStore(storeAt(-1));
    const [a, b] = [0, 100].map((first) => bound(new Panel(), storeAt(first)));
    b.step = 3;
    const seen = [a.first$, b.first$].map(record);
    for (const call of [() => a.add(1), () => b.add(1), a.addStep, b.addStep]) call();
    expect(seen.map(({ values }) => values)).toEqual([
      [0, 2, 4],
      [100, 103, 106],
    ]);
  });

  it('returns the action, and dispatches nothing for undefined', () => {
    const store = storeAt(0);
    const panel = bound(new Panel(), store);
    const { values } = record(store.action$);
    expect([panel.add(0), panel.add(1)]).toEqual([undefined, add(2)]);
    expect(values).toEqual([add(2)]);
  });

  it('lets a subclass inherit and override', () => {
    const store = storeAt(1);
    const [wide, plain] = [new WidePanel(), new Panel()].map((panel) => bound(panel, store));
    wide.addStep();
    wide.add(1);
    expect([wide.first$, wide.coarse$, plain.first$].map((field) => record(field).values)).toEqual([
      [1103],
      [1003],
      [1003],
    ]);
  });

  it('completes with its store', () => {
    const store = storeAt(1);
    const seen = record(bound(new Panel(), store).first$);
    store.destroy();
    expect(seen).toMatchObject({ values: [1], isComplete: true });
  });

  it('says so when there is no store to dispatch to', () => {
    expect(() => new Panel().add(1)).toThrow(/@dispatch on add has no store.*setDefaultStore/);
  });

  if (dialect.isHidden) {
    it('hides a field until bindStore repairs it', () => {
      expect(new Panel().first$).toBeUndefined();
    });
    return;
  }

  it('waits for a default store, follows its replacements, and then its own', () => {
    const panel = new Panel();
    const { values } = record(panel.first$);
    const old = storeAt(1);
    for (const store of [old, storeAt(1), undefined, storeAt(2)]) setDefaultStore(store);
    old.dispatch(add(50));
    panel.add(1);
    bound(panel, storeAt(7));
    setDefaultStore(storeAt(8));
    expect(values).toEqual([1, 2, 4, 7]);
  });

  it('follows a store that is replaced during the first emission', () => {
    const [first, second] = [storeAt(1), storeAt(2)];
    setDefaultStore(first);
    const { values, stop } = record(new Panel().first$.pipe(rxjs.tap((n) => n === 1 && setDefaultStore(second))));
    first.dispatch(add(10));
    second.dispatch(add(1));
    stop();
    expect(values).toEqual([1, 2, 3]);
  });
});

it.each([
  [() => select({}), /selector to be a key/],
  [() => select('a', 1), /comparator to be a function/],
  [() => select$('a'), /second argument of @select\$ to be a function/],
  [() => select()(() => {}, { kind: 'method', name: 'load' }), /@select decorates fields, and load is not one/],
  [() => select()({}, 'load', { value() {} }), /@select decorates fields, and load is not one/],
  [() => select$('a', (a$) => a$)({}, 'load', { value() {} }), /@select\$ decorates fields/],
  [() => dispatch({}, 'add'), /Write it as @dispatch\(\)/],
  [
    () => dispatch()(undefined, { kind: 'field', name: 'add' })(5),
    /add, which has @dispatch, to be a function, but received 5/,
  ],
  [() => setDefaultStore({}), /expected a store/],
  [() => setDefaultStore(rxjs.NEVER), /with subscribe and dispatch methods/],
  [() => bindStore({}, undefined), /expected a store/],
  [() => bindStore(undefined, storeAt(0)), /an instance to bind/],
])('refuses %s', (call, message) => {
  expect(call).toThrow(message);
});

it("leaves an instance's own field alone where it hides an accessor that is not decorated", () => {
  const instance = Object.create(Object.defineProperty({}, 'a', { get: () => 1 }), {
    a: { value: 2, configurable: true },
  });
  expect(bindStore(instance, storeAt(0)).a).toBe(2);
});

it('forgets an instance once it has unsubscribed', () => {
  const strategy = vi.fn((given) => given);
  const field = select('counts')(undefined, { kind: 'field', name: 'a$' }).call({ [storeStrategy]: strategy });
  setDefaultStore(storeAt(1));
  record(field).stop();
  expect(strategy).toHaveBeenCalled();
  strategy.mockClear();
  setDefaultStore(storeAt(2));
  expect(strategy).not.toHaveBeenCalled();
});

it('ends a transform with the store, after what it flushes on completion', () => {
  const store = storeAt(1);
  setDefaultStore(store);
  const transform = (first$) => rxjs.concat(first$.pipe(rxjs.debounceTime(1000)), rxjs.NEVER);
  const seen = record(select$(['counts', 'first'], transform)(undefined, { kind: 'field', name: 'a$' }).call({}));
  store.destroy();
  expect(seen).toMatchObject({ values: [1], isComplete: true });
});

it('reports a transform that returns no observable', () => {
  const field = select$('a', () => 5)(undefined, { kind: 'field', name: 'a$' }).call({});
  expect(record(field).errors[0].message).toMatch(/to return an Observable, but received 5/);
});
