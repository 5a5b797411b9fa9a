import type { List, Map as IMap, MapOf, OrderedMap, RecordOf } from 'immutable';
import type * as I4 from 'immutable4';
import type { BehaviorSubject, Observable } from 'rxjs';
import { describe, expectTypeOf, it } from 'vitest';
import {
  type Change,
  changes,
  derive,
  getIn,
  removeIn,
  select,
  type Select,
  setIn,
  updateIn,
  valueEqual,
} from '../index';

interface Tree {
  name: string;
  left?: Tree;
  children: Tree[];
}

interface State {
  count: number;
  user: { name: string; address: { city: string } | null };
  pair: [string, number];
  byId: { [id: string]: { done: boolean } };
  dictionary: Record<string, { done: boolean }>;
  byNumber: { 5: 'five' };
  native: Map<number, { label: string }>;
  flights: IMap<string, RecordOf<{ delay: number; stops: List<string> }>>;
  old: I4.Map<string, I4.List<I4.RecordOf<{ n: number }>>>;
  ordered: OrderedMap<number, string>;
  settings: MapOf<{ theme: 'dark' | 'light'; size: { width: number } }>;
  shape: { kind: 'circle'; radius: number } | { kind: 'square'; side: number };
  a: { b: { c: { d: { e: { f: { g: { h: { i: Date } } } } } } } };
  tree: Tree;
  loose: any;
}

declare const state: State;
declare const state$: BehaviorSubject<State>;
declare const store: { getState(): State; subscribe(listener: () => void): () => void; select: Select<State> };
declare const id: string;
declare const index: number;

describe('a path infers its result', () => {
  it('through plain data', () => {
    expectTypeOf(select(store, 'count')).toEqualTypeOf<Observable<number>>();
    expectTypeOf(select(state$, ['user', 'name'])).toEqualTypeOf<Observable<string>>();
    expectTypeOf(select(store, [])).toEqualTypeOf<Observable<State>>();
    expectTypeOf(select(store)).toEqualTypeOf<Observable<State>>();
    expectTypeOf(store.select(['pair', 1])).toEqualTypeOf<Observable<number>>();
    expectTypeOf(getIn(state, ['byNumber', '5'])).toEqualTypeOf<'five'>();
    expectTypeOf(getIn(state, ['tree', 'children', 'length'])).toEqualTypeOf<number>();
    expectTypeOf(getIn(state, ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i'])).toEqualTypeOf<Date>();
  });

  it('through Immutable and native collections', () => {
    expectTypeOf(getIn(state, ['settings', 'theme'])).toEqualTypeOf<'dark' | 'light'>();
    expectTypeOf(getIn(state, ['settings', 'size', 'width'])).toEqualTypeOf<number>();
    expectTypeOf(getIn(state, ['flights', id, 'delay'])).toEqualTypeOf<number | undefined>();
    expectTypeOf(getIn(state, ['flights', id, 'stops', -1])).toEqualTypeOf<string | undefined>();
    expectTypeOf(getIn(state, ['old', id, index, 'n'])).toEqualTypeOf<number | undefined>();
    expectTypeOf(getIn(state, ['ordered', 1])).toEqualTypeOf<string | undefined>();
    expectTypeOf(getIn(state, ['native', 1, 'label'])).toEqualTypeOf<string | undefined>();
  });

  it('with undefined for a step that may be missing', () => {
    expectTypeOf(getIn(state, ['user', 'address', 'city'])).toEqualTypeOf<string | undefined>();
    expectTypeOf(getIn(state, ['byId', id, 'done'])).toEqualTypeOf<boolean | undefined>();
    expectTypeOf(getIn(state, ['byId', 'one', 'done'])).toEqualTypeOf<boolean | undefined>();
    expectTypeOf(getIn(state, ['dictionary', 'one', 'done'])).toEqualTypeOf<boolean | undefined>();
    expectTypeOf(getIn(state, ['dictionary', index, 'done'])).toEqualTypeOf<boolean | undefined>();
    expectTypeOf(getIn(state, ['shape', 'radius'])).toEqualTypeOf<number | undefined>();
    expectTypeOf(getIn(state, ['tree', 'children', 0, 'name'])).toEqualTypeOf<string | undefined>();
    expectTypeOf(
      getIn(state, ['tree', 'left', 'left', 'children', index, 'left', 'left', 'left', 'name']),
    ).toEqualTypeOf<string | undefined>();
    expectTypeOf(getIn(state, ['flights', id, 'delay'], 0)).toEqualTypeOf<number>();
  });

  it('in the operator, in functions and in comparators', () => {
    expectTypeOf(state$.pipe(select(['user', 'name']))).toEqualTypeOf<Observable<string>>();
    expectTypeOf(state$.pipe(select('count', valueEqual))).toEqualTypeOf<Observable<number>>();
    expectTypeOf(state$.pipe(select((s) => s.count))).toEqualTypeOf<Observable<number>>();
    expectTypeOf(select(store, (s) => s.count, valueEqual)).toEqualTypeOf<Observable<number>>();
    expectTypeOf(store.select('count', (a, b) => a.toFixed() === b.toFixed())).toEqualTypeOf<Observable<number>>();
    expectTypeOf(select(store, ['user'], (a, b) => a.name === b.name)).toEqualTypeOf<Observable<State['user']>>();
  });

  it('from the result of another selection', () => {
    const flight$ = select(store, ['flights', id]);
    expectTypeOf(select(flight$, 'delay')).toEqualTypeOf<Observable<number | undefined>>();
    expectTypeOf(state$.pipe(select('settings'), select('size'), select('width'))).toEqualTypeOf<Observable<number>>();
    expectTypeOf(select(store.select<State['settings']>('other'), ['size', 'width'])).toEqualTypeOf<
      Observable<number>
    >();
  });

  it('in changes', () => {
    expectTypeOf(changes(store, ['ordered'])).toEqualTypeOf<Observable<Change<number, string>[]>>();
    expectTypeOf(changes(store, ['tree', 'left', 'children'])).toEqualTypeOf<Observable<Change<number, Tree>[]>>();
    expectTypeOf(changes(store, ['byId'])).toEqualTypeOf<Observable<Change<string, { done: boolean }>[]>>();
  });
});

describe('a wrong key is rejected', () => {
  it('when selecting', () => {
    // @ts-expect-error a misspelt key
    store.select('cuont');
    // @ts-expect-error a misspelt key in a path
    select(store, ['user', 'nmae']);
    // @ts-expect-error even where the result's type is known
    store.select(['user', 'nmae']) satisfies Observable<string>;
    // @ts-expect-error in the operator
    state$.pipe(select(['user', 'nmae']));
    // @ts-expect-error in a Record
    store.select(['flights', id, 'dealy']);
    // @ts-expect-error in a MapOf
    store.select(['settings', 'thmee']);
    // @ts-expect-error a Map's keys have a type
    store.select(['ordered', '1']);
    // @ts-expect-error a collection's methods are not its keys
    store.select(['flights', id, 'stops', 'size']);
    // @ts-expect-error nor are an array's
    store.select(['tree', 'children', 'map']);
    // @ts-expect-error a primitive has no keys
    store.select(['user', 'name', 'length']);
    // @ts-expect-error at the ninth level
    store.select(['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'x']);
  });

  it('when writing, as is a wrong value', () => {
    expectTypeOf(setIn(state, ['flights', id, 'delay'], 5)).toEqualTypeOf<State>();
    expectTypeOf(updateIn(state, ['count'], (n) => n + 1)).toEqualTypeOf<State>();
    expectTypeOf(updateIn(state, ['flights', id, 'delay'], (n = 0) => n + 1)).toEqualTypeOf<State>();
    // @ts-expect-error a step that may be missing does not make undefined a valid value
    setIn(state, ['flights', id, 'delay'], undefined);
    // @ts-expect-error the wrong type of value
    setIn(state, ['settings', 'theme'], 'blue');
    // @ts-expect-error a misspelt key
    removeIn(state, ['usr']);
  });
});

describe('the ways out', () => {
  it('allow run-time paths, any state and a named result', () => {
    expectTypeOf(store.select(id.split('.'))).toEqualTypeOf<Observable<unknown>>();
    expectTypeOf(store.select(['user', ...id.split('.')])).toEqualTypeOf<Observable<unknown>>();
    expectTypeOf(getIn(state, ['settings', 'size', id])).toEqualTypeOf<number | undefined>();
    expectTypeOf(getIn(state, ['loose', 'what', 'ever'])).toBeAny();
    expectTypeOf(select({} as Observable<any>, ['what', 'ever'])).toEqualTypeOf<Observable<any>>();
    expectTypeOf(store.select<string>('elsewhere')).toEqualTypeOf<Observable<string>>();
    expectTypeOf(select<Date>(store, ['not', 'typed'])).toEqualTypeOf<Observable<Date>>();
    expectTypeOf(state$.pipe(select<Date>(['not', 'typed']))).toEqualTypeOf<Observable<Date>>();
    expectTypeOf(getIn<Date>(state, ['not', 'typed'])).toEqualTypeOf<Date>();
  });
});

describe('derive', () => {
  it('checks its inputs against a named state', () => {
    const label = derive<State>()(['count', ['user', 'name'], (s) => s.pair], (count, name, pair) => {
      expectTypeOf([count, name, pair] as const).toEqualTypeOf<readonly [number, string, [string, number]]>();
      return name.repeat(count);
    });
    expectTypeOf(label).toEqualTypeOf<(state: State) => string>();
    expectTypeOf(store.select(derive<State>()([label], (text) => text.length))).toEqualTypeOf<Observable<number>>();
    // @ts-expect-error a misspelt key
    derive<State>()([['user', 'nmae']], (name) => name);
  });

  it('otherwise takes its types from the functions that it is given', () => {
    const sum = derive([['user', 'age'], (s: State) => s.count], (age: number, count) => age + count);
    expectTypeOf(store.select(sum)).toEqualTypeOf<Observable<number>>();
    expectTypeOf(store.select(derive(['count'], (count: number) => `${count}`))).toEqualTypeOf<Observable<string>>();
    // @ts-expect-error a function input needs more than this state has
    sum({ count: 1 });
  });
});
