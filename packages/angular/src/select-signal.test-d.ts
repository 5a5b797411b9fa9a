import { computed, input, signal, type Signal } from '@angular/core';
import { createStore, derive, type Store } from '@pathrx/store';
import type { List, Map } from 'immutable';
import { legacy_createStore } from 'redux';
import { expectTypeOf, it } from 'vitest';
import { injectStore, provideStore, selectSignal, type SelectSignal } from './index';

type Row = { name: string; tags: List<string> };
type State = { count: number; theme: string; rows: Map<number, Row> };

const selectState: SelectSignal<State> = selectSignal;
const id = input.required<number>();

it('infers what store.select infers', () => {
  expectTypeOf(selectState()).toEqualTypeOf<Signal<State>>();
  expectTypeOf(selectState('count')).toEqualTypeOf<Signal<number>>();
  expectTypeOf(selectState(['rows', 1, 'tags', 0])).toEqualTypeOf<Signal<string | undefined>>();
  expectTypeOf(selectState((state) => state.rows.size)).toEqualTypeOf<Signal<number>>();
  expectTypeOf(selectState(derive<State>()(['count'], (count) => count > 0))).toEqualTypeOf<Signal<boolean>>();
  expectTypeOf(selectState('a.b'.split('.'))).toEqualTypeOf<Signal<unknown>>();
  selectState('count', (last, next) => expectTypeOf(last).toEqualTypeOf<number>() && last === next);
});

it('takes a List as a path', () => {
  const path = {} as List<string>;
  expectTypeOf(selectState(path)).toEqualTypeOf<Signal<unknown>>();
  expectTypeOf(selectState(signal(path))).toEqualTypeOf<Signal<unknown>>();
  expectTypeOf(selectState<Date>(path)).toEqualTypeOf<Signal<Date>>();
  expectTypeOf(selectState<Date>(signal(path))).toEqualTypeOf<Signal<Date>>();
});

it('infers through a signal', () => {
  const path = computed(() => ['rows', id(), 'name'] as const);
  expectTypeOf(selectState(path)).toEqualTypeOf<Signal<string | undefined>>();
  const inline = selectState(computed(() => ['rows', id(), 'name']));
  expectTypeOf(inline).toEqualTypeOf<Signal<string | undefined>>();
  expectTypeOf(selectState(signal<'count' | 'theme'>('count'))).toEqualTypeOf<Signal<number | string>>();
  expectTypeOf(selectState(computed(() => (state: State) => state.count))).toEqualTypeOf<Signal<number>>();
});

it('refuses a misspelt key', () => {
  // @ts-expect-error as a key
  selectState('cuont');
  // @ts-expect-error in a path
  selectState(['rows', 1, 'nmae']);
  // @ts-expect-error as the key in a signal
  selectState(computed(() => 'cuont'));
  // @ts-expect-error in a signal
  selectState(computed(() => ['rows', id(), 'nmae'] as const));
  // @ts-expect-error in a signal, without `as const`
  selectState(computed(() => ['rows', id(), 'nmae']));
});

it('takes any selector once the result is named', () => {
  expectTypeOf(selectState<Date>(['not', 'there'])).toEqualTypeOf<Signal<Date>>();
  expectTypeOf(selectState<Date>(computed(() => ['not', id()]))).toEqualTypeOf<Signal<Date>>();
  expectTypeOf(selectState<string>(signal('count'))).toEqualTypeOf<Signal<string>>();
  expectTypeOf(selectSignal<Row>(computed(() => ['rows', id()]))).toEqualTypeOf<Signal<Row>>();
});

it('needs no state type', () => {
  expectTypeOf(selectSignal(['rows', 1])).toEqualTypeOf<Signal<any>>();
  expectTypeOf(selectSignal(computed(() => ['rows', id()]))).toEqualTypeOf<Signal<any>>();
  expectTypeOf(selectSignal((state: State) => state.count)).toEqualTypeOf<Signal<number>>();
});

it('provides a pathrx or a Redux store, from a function', () => {
  const reducer = (state = 0, action: { type: 'add' }) => state + action.type.length;
  provideStore(() => createStore(reducer));
  provideStore(() => legacy_createStore(reducer));
  // @ts-expect-error a store is not a function
  provideStore(createStore(reducer));
  expectTypeOf(injectStore<State>()).toEqualTypeOf<Store<State>>();
});
