import { derive, shallowEqual } from '@pathrx/select';
import { createStore, type Cursor, type Dispatch, type Store, subStore } from '@pathrx/store';
import { List, Map, Record } from 'immutable';
import { Component, createElement, createRef, forwardRef } from 'react';
import { legacy_createStore } from 'redux';
import { of } from 'rxjs';
import { expectTypeOf, it } from 'vitest';
import {
  immutableMemo,
  ImmutablePureComponent,
  StoreProvider,
  typedHooks,
  useDispatch,
  useImmutableState,
  useSelect,
} from './index';

type State = { count: number; users: Map<string, { name: string; tags: List<string> }> };
declare const store: Store<State, { type: 'add' }>;
const hooks = typedHooks<typeof store>();

it('infers what store.select infers', () => {
  expectTypeOf(of(hooks.useSelect(['users', 'ada', 'tags', 0]))).toEqualTypeOf(
    store.select(['users', 'ada', 'tags', 0]),
  );
  expectTypeOf(hooks.useSelect(['users', 'ada', 'name'])).toEqualTypeOf<string | undefined>();
  expectTypeOf(hooks.useSelect()).toEqualTypeOf<State>();
  expectTypeOf(hooks.useSelect('count', (last, next) => last > next)).toEqualTypeOf<number>();
  expectTypeOf(hooks.useSelect((state) => ({ n: state.count }), shallowEqual)).toEqualTypeOf<{ n: number }>();
  expectTypeOf(hooks.useSelect(derive<State>()(['count'], (count) => `${count}`))).toEqualTypeOf<string>();
  expectTypeOf(hooks.useSelect('a.b'.split('.'))).toEqualTypeOf<unknown>();
  expectTypeOf(hooks.useSelect(List(['count']))).toEqualTypeOf<unknown>();
  expectTypeOf(hooks.useSelect<Date>(List(['a']))).toEqualTypeOf<Date>();
  expectTypeOf(hooks.useSelect<Date>(['not', 'there'])).toEqualTypeOf<Date>();
  // @ts-expect-error a misspelt key
  hooks.useSelect(['users', 'ada', 'nmae']);
  // @ts-expect-error a function of another state
  hooks.useSelect((state: { other: true }) => state.other);
});

it('types dispatch and the store', () => {
  expectTypeOf(hooks.useStore()).toEqualTypeOf<typeof store>();
  hooks.useDispatch()({ type: 'add' });
  // @ts-expect-error an action that the store does not take
  hooks.useDispatch()({ type: 'remove' });
});

it('works without typedHooks', () => {
  expectTypeOf(useSelect((state: State) => state.count)).toEqualTypeOf<number>();
  expectTypeOf(useSelect<number>(['count'])).toEqualTypeOf<number>();
  expectTypeOf(useSelect(['count'])).toBeAny();
  expectTypeOf(useDispatch()).toEqualTypeOf<Dispatch>();
});

it('takes sub-stores and Redux stores', () => {
  const reducer = (state = { on: true }) => state;
  const [sub, redux] = [subStore(createStore(reducer), 'sub', reducer), legacy_createStore(reducer)];
  expectTypeOf(typedHooks<typeof sub>().useSelect('on')).toEqualTypeOf<boolean>();
  expectTypeOf(typedHooks<typeof redux>().useSelect('on')).toEqualTypeOf<boolean>();
  StoreProvider({ store: sub, serverState: { on: false } });
  // @ts-expect-error the state of another store
  StoreProvider({ store: redux, serverState: { off: true } });
});

it("gives component state the store's cursor", () => {
  const Form = Record({ name: '', age: 0 });
  const [form, cursor] = useImmutableState(() => Form());
  expectTypeOf(form).toEqualTypeOf<ReturnType<typeof Form>>();
  expectTypeOf(cursor).toEqualTypeOf<Cursor<ReturnType<typeof Form>>>();
  cursor.merge({ age: 1 });
  // @ts-expect-error a value of the wrong type
  cursor.merge({ age: 'old' });
  expectTypeOf(
    useImmutableState(Map({ n: 0 }))[1]
      .at('n')
      .getState(),
  ).toEqualTypeOf<number>();
});

type Props = { size: number; user: { id: string } };

it('takes lists in a subclass, with or without an annotation', () => {
  class Avatar extends ImmutablePureComponent<Props, { open: boolean }> {
    override updateOnProps = ['size', ['user', 'id']];
    override updateOnStates: 'open'[] = ['open'];
  }
  expectTypeOf(new Avatar({} as Props).props.size).toEqualTypeOf<number>();
});

it('keeps the props and the ref of a memoised component', () => {
  const props: Props = { size: 1, user: { id: 'a' } };
  const Plain = ({ size }: Props) => size;
  createElement(immutableMemo(Plain, ['size', ['user', 'id']]), props);
  // @ts-expect-error a missing prop
  createElement(immutableMemo(Plain), { size: 1 });
  // @ts-expect-error a misspelt prop
  immutableMemo(Plain, ['szie']);

  const Input = immutableMemo(forwardRef<HTMLInputElement, Props>(Plain), ['size']);
  Input({ ...props, ref: createRef<HTMLInputElement>() });
  class Instance extends Component<Props> {}
  immutableMemo(Instance, ['size'])({ ...props, ref: createRef<Instance>() });
});
