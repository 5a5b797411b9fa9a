/* eslint-disable @typescript-eslint/no-empty-object-type -- Redux's defaults */
import type { Store } from './extend-store';
import type {
  Action,
  ExtensionOf,
  Reducer,
  SomeEnhancer,
  StateExtensionOf,
  StoreEnhancer,
  UnknownAction,
} from './redux/types';

type Enhanced<S, A extends Action, E> = Store<
  keyof StateExtensionOf<E> extends never ? S : S & StateExtensionOf<E>,
  A
> &
  ExtensionOf<E>;

/** `ReturnType<typeof createStore<S, A, E>>` reads the last signature, so `Ext` may be an enhancer's type here too. */
type Extended<S, A extends Action, Ext, StateExt> = [Ext] extends [SomeEnhancer]
  ? Enhanced<S, A, Ext>
  : Store<keyof StateExt extends never ? S : S & StateExt, A> & Ext;

/** The type of `createStore`. */
export interface CreateStore {
  <S, A extends Action = UnknownAction, E extends SomeEnhancer = StoreEnhancer>(
    reducer: Reducer<S, A>,
    enhancer?: E,
  ): Enhanced<S, A, E>;
  <S, A extends Action = UnknownAction, E extends SomeEnhancer = StoreEnhancer, Preloaded = S>(
    reducer: Reducer<S, A, Preloaded>,
    preloadedState?: Preloaded | undefined,
    enhancer?: E,
  ): Enhanced<S, A, E>;
  // The remaining overloads take Redux's type arguments, as in `createStore<State, Action, {}, {}>(...)`.
  <S, A extends Action, Ext = {}, StateExt = {}>(
    reducer: Reducer<S, A>,
    enhancer?: StoreEnhancer<Ext, StateExt>,
  ): Extended<S, A, Ext, StateExt>;
  <S, A extends Action, Ext = {}, StateExt = {}, Preloaded = S>(
    reducer: Reducer<S, A, Preloaded>,
    preloadedState?: Preloaded | undefined,
    enhancer?: StoreEnhancer<Ext, StateExt>,
  ): Extended<S, A, Ext, StateExt>;
}
