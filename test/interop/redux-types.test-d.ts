// Code that was written for Redux 5, with only its import changed.
import * as ours from '@pathrx/store';
import { applyMiddleware, bindActionCreators, combineReducers, compose, createStore } from '@pathrx/store';
import type * as redux from 'redux';
import { thunk, type ThunkAction, type ThunkDispatch } from 'redux-thunk';
import type { Observable } from 'rxjs';
import { describe, expectTypeOf, it } from 'vitest';

type State = { count: number };
type Add = { type: 'add'; n: number };
type None = NonNullable<unknown>;
declare const reducer: ours.Reducer<State, Add>;
declare const count: ours.Reducer<number, Add>;
declare const logger: ours.Middleware<None, State>;
declare const versioned: ours.StoreEnhancer<{ version: number }>;
declare const add: (n: number) => Add;

describe('an enhancer', () => {
  it('may return what it was given, or pass the call on', () => {
    const same: ours.StoreEnhancer = (next) => next;
    const passing: ours.StoreEnhancer = (next) => (inner, state) => next(inner, state);
    expectTypeOf(createStore(reducer, compose(same, passing)).getState()).toEqualTypeOf<State>();
    // @ts-expect-error it does not add what it promises
    const broken: ours.StoreEnhancer<{ version: number }> = (next) => next;
    expectTypeOf(broken).toBeFunction();
  });

  it("may name Redux's two type parameters", () => {
    const named: ours.StoreEnhancer<{ version: number }> =
      <Ext extends None, StateExt extends None>(next: ours.StoreEnhancerStoreCreator<Ext, StateExt>) =>
      (inner, state) => ({ ...next(inner, state), version: 1 });
    expectTypeOf(createStore(reducer, named).version).toEqualTypeOf<number>();
  });

  it('may be applied to createStore by hand', () => {
    expectTypeOf(versioned(createStore)(reducer).version).toEqualTypeOf<number>();
  });
});

describe('explicit type arguments', () => {
  it('of createStore', () => {
    expectTypeOf(createStore<State, Add, None, None>(reducer).select('count')).toEqualTypeOf<Observable<number>>();
    expectTypeOf(createStore<State, Add, { version: number }>(reducer, versioned).version).toEqualTypeOf<number>();
    const preloaded = createStore<State, Add, None, None>(reducer, { count: 1 }, applyMiddleware(logger));
    expectTypeOf(preloaded.getState()).toEqualTypeOf<State>();
    const five = ours.legacy_createStore<State, Add, None, None, State>(reducer, { count: 1 });
    expectTypeOf(five.action$).toEqualTypeOf<Observable<Add>>();
    expectTypeOf<ReturnType<typeof createStore<State, Add, typeof versioned>>['version']>().toEqualTypeOf<number>();
    // @ts-expect-error a wrong preloaded state
    createStore<State, Add, None, None>(reducer, { count: 'one' });
    // @ts-expect-error the same, inferred
    createStore(reducer, { count: 'one' });
  });

  it('of applyMiddleware', () => {
    type Thunks = ThunkDispatch<State, undefined, Add>;
    expectTypeOf(createStore(reducer, applyMiddleware<None, State>(logger)).getState()).toEqualTypeOf<State>();
    const two = createStore(reducer, applyMiddleware<Thunks, None, State>(thunk, logger));
    expectTypeOf(two.dispatch((_, getState) => getState())).toEqualTypeOf<State>();
    const many = createStore(reducer, applyMiddleware<Thunks>(...[thunk, logger]));
    expectTypeOf(many.dispatch(() => 1)).toEqualTypeOf<number>();
    applyMiddleware<None, None, None, None, None, State>(logger, logger, logger, logger, logger);
    // @ts-expect-error not a middleware
    applyMiddleware(5);
  });

  it('of compose', () => {
    const [double, spell] = [(n: number) => n * 2, (n: number) => `${n}`];
    expectTypeOf(compose<typeof double>(double)).toEqualTypeOf<typeof double>();
    expectTypeOf(compose<number, [number], string>(spell, double)(1)).toEqualTypeOf<string>();
    expectTypeOf(compose<number, number, [number], string>(spell, double, double)(1)).toEqualTypeOf<string>();
    expectTypeOf(compose<number, number, number, [number], string>(spell, double, double, double)(1)).toBeString();
    expectTypeOf(compose<string>(spell, double, double, double, double)(1)).toEqualTypeOf<string>();
    expectTypeOf(compose((n) => n.toFixed(), double)(1)).toEqualTypeOf<string>();
  });

  it('of bindActionCreators', () => {
    const { dispatch } = createStore(reducer);
    type Bound = { add: (n: number) => void };
    expectTypeOf(bindActionCreators<{ add: typeof add }, Bound>({ add }, dispatch)).toEqualTypeOf<Bound>();
    expectTypeOf(bindActionCreators<typeof add, Bound['add']>(add, dispatch)).toEqualTypeOf<Bound['add']>();
    expectTypeOf(bindActionCreators<Add, typeof add>(add, dispatch)).toEqualTypeOf<typeof add>();
    expectTypeOf(bindActionCreators<Add, { add: typeof add }>({ add }, dispatch).add).toEqualTypeOf<typeof add>();
  });

  it('of combineReducers', () => {
    interface Slices {
      count: typeof count;
    }
    expectTypeOf(combineReducers<Slices>({ count })).returns.toEqualTypeOf<State>();
    expectTypeOf(combineReducers<ours.ReducersMapObject<State, Add>>({ count })).returns.toEqualTypeOf<State>();
    // @ts-expect-error not a reducer
    combineReducers({ count: 5 });
  });
});

describe('a thunk may dispatch a thunk', () => {
  const read: ThunkAction<number, State, undefined, Add> = (_, getState) => getState().count;

  it('beside middleware that is written inline', () => {
    const store = createStore(
      reducer,
      applyMiddleware(thunk, (api) => (next) => (action) => (api.getState() ? next(action) : api.dispatch(read))),
    );
    expectTypeOf(store.dispatch((dispatch) => dispatch(read))).toEqualTypeOf<number>();
  });

  it('at any depth, in a sub-store too', () => {
    const store = createStore(reducer, compose(applyMiddleware(thunk), versioned));
    expectTypeOf(store.dispatch((outer) => outer((inner) => inner(read)))).toEqualTypeOf<number>();
    expectTypeOf(store.dispatch((outer) => outer((inner) => inner(add(1))))).toEqualTypeOf<Add>();
    const sub = ours.subStore(store, 'below', reducer);
    expectTypeOf(sub.dispatch((outer) => outer((inner) => inner(read)))).toEqualTypeOf<number>();
    expectTypeOf(sub.dispatch((outer) => outer((_, getState) => getState()))).toEqualTypeOf<State>();
  });
});

it('the guards narrow as they did', () => {
  expectTypeOf(ours.isAction).guards.toEqualTypeOf<redux.Action>();
  expectTypeOf(ours.isPlainObject).guards.toEqualTypeOf<object>();
});

it("the types of the same name are Redux's", () => {
  type Slices = { count: typeof count; name: redux.Reducer<string> };
  type Ours = [
    ours.AnyAction,
    ours.ActionCreator<Add, [number]>,
    ours.ActionCreatorsMapObject<Add>,
    ours.ActionFromReducer<typeof count>,
    ours.ActionFromReducersMapObject<Slices>,
    ours.Observable<State>,
    ours.Observer<State>,
    ours.PreloadedStateShapeFromReducersMapObject<Slices>,
    ours.ReducerFromReducersMapObject<Slices>,
    ours.ReducersMapObject<State, Add>,
    ours.StateFromReducersMapObject<Slices>,
    ours.StoreEnhancerStoreCreator,
    ours.Unsubscribe,
  ];
  type Theirs = [
    redux.AnyAction,
    redux.ActionCreator<Add, [number]>,
    redux.ActionCreatorsMapObject<Add>,
    redux.ActionFromReducer<typeof count>,
    redux.ActionFromReducersMapObject<Slices>,
    redux.Observable<State>,
    redux.Observer<State>,
    redux.PreloadedStateShapeFromReducersMapObject<Slices>,
    redux.ReducerFromReducersMapObject<Slices>,
    redux.ReducersMapObject<State, Add>,
    redux.StateFromReducersMapObject<Slices>,
    redux.StoreEnhancerStoreCreator,
    redux.Unsubscribe,
  ];
  expectTypeOf<Ours>().toExtend<Theirs>();
  expectTypeOf<Theirs>().toExtend<Ours>();
  expectTypeOf(createStore).toExtend<ours.StoreCreator>();
});
