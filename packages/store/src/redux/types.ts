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

/** Computes the next state. It gets `undefined` at first, and then returns its default. */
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
  /** Reduces an action, and then tells the listeners. */
  dispatch: Dispatch<A>;
  /** The current state. */
  getState(): S & StateExt;
  /** Calls `listener` after every dispatch, until the returned function is called. */
  subscribe(listener: () => void): () => void;
  /** Swaps the reducer, and lets the new one add its defaults. */
  replaceReducer(next: Reducer<S, A>): void;
  [Symbol.observable](): InteropObservable<S & StateExt>;
}

/** What a middleware gets of its store. */
export interface MiddlewareAPI<D extends Dispatch = Dispatch, S = any> {
  dispatch: D;
  getState(): S;
}

/** Wraps `dispatch`. `DispatchExt` is what it lets `dispatch` accept besides actions. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- only applyMiddleware reads it, by inference
export interface Middleware<DispatchExt = {}, S = any, D extends Dispatch = Dispatch> {
  (api: MiddlewareAPI<D, S>): (next: (action: unknown) => unknown) => (action: unknown) => unknown;
}

/** What an enhancer is given and returns: a function that makes a store, with `Ext` added to it and `StateExt` to its state. */
export type StoreCreator<Ext = {}, StateExt = {}> = <S, A extends Action, Preloaded>(
  reducer: Reducer<S, A, Preloaded>,
  preloadedState?: Preloaded | undefined,
) => ReduxStore<S, A, StateExt> & Ext;

/** Wraps the making of a store. `Ext` is what it adds to the store, and `StateExt` to the state. */
export type StoreEnhancer<Ext = {}, StateExt = {}> = <NextExt extends {}>(
  next: StoreCreator<NextExt, {}>,
) => <S, A extends Action, Preloaded>(
  // Spelt out: TypeScript would compare two uses of one alias by their arguments, and refuse `(next) => next`.
  reducer: Reducer<S, A, Preloaded>,
  preloadedState?: Preloaded | undefined,
) => ReduxStore<S, A, StateExt> & NextExt & Ext & AnyStateExt;

/** TypeScript cannot carry an inner enhancer's `StateExt` between Redux's types and these, so any is let through. */
type AnyStateExt = Pick<ReduxStore, 'getState' | typeof Symbol.observable>;

/** An enhancer in Redux's types or in these. `Made` is the store it makes, for some state that is not known yet. */
export type SomeEnhancer<Made = unknown> = (next: any) => (reducer: any, preloadedState?: any) => Made;

/** What an enhancer adds to a store. */
export type ExtensionOf<E> = E extends SomeEnhancer<infer Made> ? AddedMembers<Made> & WiderDispatch<Made> : unknown;

// Both are spelt out, so that the type of a store mentions nothing that an app's declarations could not name.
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
