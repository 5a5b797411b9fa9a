import { Record } from 'immutable';
import { expectTypeOf, it } from 'vitest';
import { devTools } from '.';
import { applyMiddleware, compose, createStore } from '..';

it('leaves the type of the state alone, on its own or composed', () => {
  const reducer = (state = { n: 0 }) => state;
  const enhancer = devTools({ name: 'app', records: { Todo: Record({ title: '' }) } });
  expectTypeOf(createStore(reducer, enhancer).getState()).toEqualTypeOf<{ n: number }>();
  expectTypeOf(createStore(reducer, compose(applyMiddleware(), enhancer)).getState().n).toEqualTypeOf<number>();
  // @ts-expect-error -- devTools sets this itself
  devTools({ serialize: true });
});
