import type { Dispatchable, NotCreator } from '@pathrx/select/extend';
import type { StoreAdditions } from '@pathrx/store';
import { injectStore } from './providers/provide-store';
import { selectSignal, type SelectSignal } from './select-signal';

interface AnyStore {
  getState(): unknown;
  dispatch(action: never): unknown;
}

/** Lets a creator past the constraint, so that the error for it is the message of `NotCreator`. */
type Creator = { type: string; call: unknown };

type Dispatched<T> = T extends (...args: never[]) => infer Result ? Result : T;

/** A `dispatch` that takes `Accepted`, but no action creator that has not been called. For a thunk it returns its result. */
export interface TypedDispatch<Accepted> {
  // With two signatures, TypeScript lets this stand in for the store's own `dispatch`.
  <T extends Accepted>(action: T, extra: unknown, ...more: unknown[]): Dispatched<T>;
  <T extends Accepted | Creator>(action: T & NoInfer<NotCreator<T>>): Dispatched<T>;
}

/** The store `T` as `injectStore` returns it: with pathrx's additions, if it is a Redux store, and with `TypedDispatch`. */
export type TypedStore<T extends AnyStore> = Omit<T, 'dispatch'> &
  (T extends { action$: unknown } ? unknown : StoreAdditions<ReturnType<T['getState']>>) & {
    dispatch: TypedDispatch<Dispatchable<T>>;
  };

/**
 * Returns `injectStore` and `selectSignal`, typed for your store. Paths are checked against its state, and `dispatch`
 * accepts whatever its middleware accepts.
 * @example export const { injectStore, selectSignal } = typedInject<Store<State, AppAction>>();
 */
export function typedInject<T extends AnyStore>(): {
  injectStore: () => TypedStore<T>;
  selectSignal: SelectSignal<ReturnType<T['getState']>>;
} {
  return { injectStore: injectStore as never, selectSignal };
}
