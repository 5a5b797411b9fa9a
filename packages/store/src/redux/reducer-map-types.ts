// Redux 5's types for an object of reducers, such as `combineReducers` takes.
/* eslint-disable @typescript-eslint/no-explicit-any -- a reducer of any state and any action */
import type { Action, Reducer, UnknownAction } from './types';

type SomeReducer = Reducer<any, any, any>;

/** `Result`, if each value of `M` is a reducer. */
type IfReducers<M, Result> = M[keyof M] extends SomeReducer | undefined ? Result : never;

/** A reducer for each key of the state `S`. */
export type ReducersMapObject<
  S = any,
  A extends Action = UnknownAction,
  Preloaded = S,
> = keyof Preloaded extends keyof S
  ? { [K in keyof S]: Reducer<S[K], A, K extends keyof Preloaded ? Preloaded[K] : never> }
  : never;

/** The state that an object of reducers produces. */
export type StateFromReducersMapObject<M> = IfReducers<
  M,
  { [K in keyof M]: M[K] extends Reducer<infer S, any, any> ? S : never }
>;

/** The state that an object of reducers may start from. */
export type PreloadedStateShapeFromReducersMapObject<M> = IfReducers<
  M,
  { [K in keyof M]: M[K] extends (state: infer Preloaded, action: UnknownAction) => unknown ? Preloaded : never }
>;

/** The union of the reducers in an object of reducers. */
export type ReducerFromReducersMapObject<M> = IfReducers<M, M[keyof M]>;

/** The actions that a reducer takes. */
export type ActionFromReducer<R> = R extends Reducer<any, infer A, any> ? A : never;

/** The union of the actions that an object of reducers takes. */
export type ActionFromReducersMapObject<M> = ActionFromReducer<ReducerFromReducersMapObject<M>>;
