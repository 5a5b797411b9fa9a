import {
  computed,
  DestroyRef,
  inject,
  type Injector,
  isSignal,
  runInInjectionContext,
  type Signal,
  untracked,
} from '@angular/core';
import type { CheckedPath, Comparator, Key, ListPath, Path, Selector, Source, ValueAt } from '@pathrx/select';
import {
  assertFunction,
  assertOptions,
  expected,
  familyOf,
  isolateDispatchesWith,
  type Settled,
  toPath,
} from '@pathrx/select/extend';
import { liveSelection } from './signals/live-selection';
import { type LiveSignal, stateOf } from './signals/live-signal';
import { assertContext, injectStoreFor } from './providers/provide-store';
import { warnOfEmptySelection } from './selector-warning';

/** A signal is a function too, and a misspelt path in one must not pass as a function of the state. */
type NotSignal = { readonly [Brand in keyof Signal<unknown>]?: never };

/** Any key or path, spelt so that `computed(() => ['rows', id()])` keeps its keys without `as const`. */
type Literal = '' | NonNullable<unknown> | readonly [] | readonly ('' | NonNullable<unknown> | null | undefined)[];

/** An unchecked selector. It is only accepted when the caller names the result, as in `selectSignal<T>(...)`. */
type Unchecked<T> = [T] extends [never] ? never : Selector | ListPath | Signal<Selector | ListPath>;

/** The options of `selectSignal`, for a signal of `T` that selects from the state `S`. */
export interface SelectSignalOptions<T, S = unknown> {
  /** Returns true if a new value counts as equal to the last one. The signal then keeps the last one. */
  equal?: Comparator<NoInfer<T>> | undefined;
  /** What to select from, in place of the provided store: a store, a sub-store or an Observable of states. */
  store?: Source<S> | undefined;
  /** Used in place of the injection context. The signal stops updating when this injector is destroyed. */
  injector?: Injector | undefined;
}

type Options<T, S> = Comparator<NoInfer<T>> | SelectSignalOptions<T, S>;

/**
 * The type of `selectSignal` for the state `S`. It checks paths and infers their values. With the `store` option, it
 * checks them against that store's state, which is `Own`.
 * @example export const selectState: SelectSignal<State> = selectSignal;
 */
export interface SelectSignal<S> {
  // This overload is first because TypeScript types an inline `computed` by the first overload that it tries. It has two
  // required type parameters so that `selectSignal<string>(...)` skips it.
  <const P extends Key | Path | ListPath, Given, Own = S>(
    selector: Signal<CheckedPath<Settled<Own>, P>> & Signal<Literal> & Given,
    options?: Options<ValueAt<Settled<Own>, P>, Own>,
  ): Signal<ValueAt<Settled<Own>, P>>;
  <Own = S>(selector?: undefined, options?: Options<Own, Own>): Signal<Settled<Own>>;
  <T, Own = S>(selector: ((state: Settled<Own>) => T) & NotSignal, options?: Options<T, Own>): Signal<T>;
  <T, Own = S>(selector: Signal<(state: Settled<Own>) => T>, options?: Options<T, Own>): Signal<T>;
  <T = never>(selector: Unchecked<T>, options?: Options<T, unknown>): Signal<Settled<T>>;
  <const P extends Key | Path | ListPath, Own = S>(
    selector: CheckedPath<Settled<Own>, P>,
    options?: Options<ValueAt<Settled<Own>, P>, Own>,
  ): Signal<ValueAt<Settled<Own>, P>>;
}

/**
 * Returns part of the state as a signal. The selector is a key, a path, a function, or a signal that holds one of those.
 * The second argument is a comparator, or `{ equal, store, injector }`. Call it in an injection context, or pass an
 * injector. The signal stops updating when that is destroyed.
 * @example readonly row = selectSignal<Row>(computed(() => ['rows', this.id()]));
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- until an app names its state, any selector is let in
export const selectSignal: SelectSignal<any> = function selectSignal(
  selector: Selector = [],
  options: Options<unknown, unknown> = {},
): () => unknown {
  const { equal, store, injector } = checkOptions(options);
  const create = (): (() => unknown) => signalOf(store ?? injectStoreFor('selectSignal'), selector, equal);
  if (injector) return runInInjectionContext(injector, create);
  assertContext('selectSignal');
  return create();
} as never;

function checkOptions(given: Options<unknown, unknown>): SelectSignalOptions<unknown> {
  if (typeof given !== 'object' || !given) {
    assertFunction(given, 'the comparator');
    return { equal: given };
  }
  assertOptions(given, ['equal', 'store', 'injector'], 'selectSignal');
  const { equal, store } = given;
  if (equal !== undefined) assertFunction(equal, "selectSignal's equal option");
  if (store === undefined) return given;
  if (typeof store?.subscribe !== 'function')
    throw expected("selectSignal's store to be a store or an Observable", store);
  // As `provideStore` does, which an app whose stores are all its components' own never calls.
  isolateDispatchesWith(untracked);
  return given;
}

function signalOf(
  store: Source<unknown>,
  selector: Selector,
  comparator: Comparator<unknown> | undefined,
): () => unknown {
  const destroyRef = inject(DestroyRef);
  // This keeps an Observable's error for the readers. Subscribing again to learn it would repeat a request.
  if (!('getState' in store)) destroyRef.onDestroy(untracked(() => stateOf(store)).stop);
  if (isSignal(selector)) return followSelectors(store, selector as Signal<Selector>, comparator, destroyRef);

  warnOfEmptySelection(store, selector);
  const { value, stop } = untracked(() => liveSelection(store, selector, comparator));
  destroyRef.onDestroy(stop);
  return value;
}

/** Switches selectors when the result is read, not in an effect. So no read is stale, and no input is read too early. */
function followSelectors(
  store: Source<unknown>,
  selectors: Signal<Selector>,
  comparator: Comparator<unknown> | undefined,
  destroyRef: DestroyRef,
): Signal<unknown> {
  let current: LiveSignal | undefined;
  let isDestroyed = false;
  destroyRef.onDestroy(() => {
    isDestroyed = true;
    current?.stop();
  });

  // A `computed` makes a new path whenever it runs, and one with the same keys need not subscribe again.
  const distinct = computed(selectors, { equal: isSameSelector });
  const selection = computed(() => {
    const previous = current;
    try {
      const selector = distinct();
      // Elsewhere no selector means the whole state. Here it is more likely an input that was not set.
      if (selector === undefined)
        throw expected("selectSignal's signal to hold a key, an array of keys or a function", selector);
      current = untracked(() => liveSelection(store, selector, comparator));
      if (isDestroyed) current.stop();
      return current.value;
    } finally {
      // Last, so that what both selectors watch stays in the index.
      previous?.stop();
    }
  });
  return computed(() => selection()());
}

function isSameSelector(a: Selector, b: Selector): boolean {
  if (familyOf(a) !== 'indexed' || familyOf(b) !== 'indexed') return Object.is(a, b);
  const [keysOfA, keysOfB] = [toPath(a), toPath(b)];
  return keysOfA.length === keysOfB.length && keysOfA.every((key, i) => Object.is(key, keysOfB[i]));
}
