// Types in the shapes that Redux 5 declares, so that its middleware, enhancers and stores fit without it installed.
/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-empty-object-type -- where Redux's types have `any` or `{}`, only the same is assignable both ways */

declare global {
  interface SymbolConstructor {
    readonly observable: symbol;
  }
}

/** A plain object that says what happened. */
export type Action<T extends string = string> = { type: T };

/** An action with any further fields. */
export interface UnknownAction extends Action {
  [field: string]: unknown;
}

/** An action whose further fields may be used unchecked. `UnknownAction` is safer. */
export interface AnyAction extends Action {
  [field: string]: any;
}

/** A function that makes an action, or whatever else middleware lets `dispatch` accept. */
export interface ActionCreator<A, Args extends any[] = any[]> {
  (...args: Args): A;
}

/** Action creators by name. */
export interface ActionCreatorsMapObject<A = any, Args extends any[] = any[]> {
  [name: string]: ActionCreator<A, Args>;
}

/** Computes the next state. It first receives `undefined` as the state, and must then return its default. */
export type Reducer<S = any, A extends Action = UnknownAction, Preloaded = S> = (
  state: S | Preloaded | undefined,
  action: A,
) => S;

/** Sends an action to a store. */
export interface Dispatch<A extends Action = UnknownAction> {
  <T extends A>(action: T, ...extra: any[]): T;
}

/** Removes a listener. */
export interface Unsubscribe {
  (): void;
}

/** What a store's `Symbol.observable` method takes as a subscriber. */
export type Observer<T> = { next?(value: T): void };

/** What a store's `Symbol.observable` method returns, and RxJS's `from` takes. */
export interface InteropObservable<T> {
  subscribe(observer: Observer<T>): { unsubscribe(): void };
  [Symbol.observable](): InteropObservable<T>;
}

/** A store as Redux defines it, which is what enhancers see. */
export interface ReduxStore<S = any, A extends Action = UnknownAction, StateExt = unknown> {
  /** Reduces an action, and then calls the listeners. */
  dispatch: Dispatch<A>;
  /** The current state. */
  getState(): S & StateExt;
  /** Calls `listener` after every dispatch, until the returned function is called. */
  subscribe(listener: () => void): () => void;
  /** Swaps the reducer, and lets the new one add its defaults. */
  replaceReducer(next: Reducer<S, A>): void;
  [Symbol.observable](): InteropObservable<S & StateExt>;
}

/** The part of the store that a middleware receives. */
export interface MiddlewareAPI<D extends Dispatch = Dispatch, S = any> {
  dispatch: D;
  getState(): S;
}

/** Wraps `dispatch`. `DispatchExt` is what it lets `dispatch` accept besides actions. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- only applyMiddleware reads it, by inference
export interface Middleware<DispatchExt = {}, S = any, D extends Dispatch = Dispatch> {
  (api: MiddlewareAPI<D, S>): (next: (action: unknown) => unknown) => (action: unknown) => unknown;
}

/**
 * A function that creates a store, as an enhancer receives and returns it. `Ext` is added to the store, and `StateExt`
 * to its state.
 */
export type StoreCreator<Ext = {}, StateExt = {}> = <S, A extends Action, Preloaded>(
  reducer: Reducer<S, A, Preloaded>,
  preloadedState?: Preloaded | undefined,
) => ReduxStore<S, A, StateExt> & Ext;

/** Wraps the creation of a store. `Ext` is what it adds to the store, and `StateExt` to the state. */
export type StoreEnhancer<Ext = {}, StateExt = {}> = <NextExt extends {}>(
  next: StoreCreator<NextExt, {}>,
) => <S, A extends Action, Preloaded>(
  // Not `StoreCreator`: TypeScript compares two uses of an alias by their arguments, and would reject `(next) => next`.
  reducer: Reducer<S, A, Preloaded>,
  preloadedState?: Preloaded | undefined,
) => ReduxStore<S, A, StateExt> & NextExt & Ext & AnyStateExt;

/** TypeScript cannot carry an inner enhancer's `StateExt` between Redux's types and these, so any is accepted. */
type AnyStateExt = Pick<ReduxStore, 'getState' | typeof Symbol.observable>;

/** An enhancer with Redux's types or pathrx's. `Made` is the store that it creates, for a state not yet known. */
export type SomeEnhancer<Made = unknown> = (next: any) => (reducer: any, preloadedState?: any) => Made;

/** What an enhancer adds to a store. */
export type ExtensionOf<E> = E extends SomeEnhancer<infer Made> ? AddedMembers<Made> & WiderDispatch<Made> : unknown;

// These two expand to plain object types, so that an app's declaration files need no unexported type for a store.
type AddedMembers<Made> = keyof Made extends keyof ReduxStore
  ? unknown
  : { [K in Exclude<keyof Made, keyof ReduxStore>]: Made[K] } & {};

type WiderDispatch<Made> = Made extends { dispatch: infer D }
  ? unknown extends Widening<D>
    ? unknown
    : { dispatch: D }
  : unknown;

/** The `dispatch` type `D` if it accepts more than actions. */
export type Widening<D> = D extends (value: infer Accepted, ...extra: any[]) => unknown
  ? [Accepted] extends [Action]
    ? unknown
    : D
  : unknown;

/** What an enhancer adds to the state. The second signature skips the one of `AnyStateExt`. */
export type StateExtensionOf<E> =
  E extends SomeEnhancer<{ getState: { (): infer X; (): any } }> ? (unknown extends X ? {} : X) : {};
