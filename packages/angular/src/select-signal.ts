import { computed, DestroyRef, inject, isSignal, type Signal, untracked } from '@angular/core';
import type { CheckedPath, Comparator, Key, ListPath, Path, Selector, ValueAt } from '@pathrx/select';
import { assertFunction, expected, familyOf, type Settled, toPath } from '@pathrx/select/extend';
import type { Store } from '@pathrx/store';
import { liveSelection } from './live-selection';
import type { LiveSignal } from './live-signal';
import { injectStoreFor } from './provide-store';
import { warnOfEmptySelection } from './selector-warning';

/** A signal is a function too, and a misspelt path in one must not pass as a function of the state. */
type NotSignal = { readonly [Brand in keyof Signal<unknown>]?: never };

/** Any key or path, spelt so that `computed(() => ['rows', id()])` keeps its keys without `as const`. */
type Literal = '' | NonNullable<unknown> | readonly [] | readonly ('' | NonNullable<unknown> | null | undefined)[];

/** An unchecked selector. It is only accepted when the caller names the result, as in `selectSignal<T>(...)`. */
type Unchecked<T> = [T] extends [never] ? never : Selector | ListPath | Signal<Selector | ListPath>;

/**
 * The type of `selectSignal` for the state `S`. It checks paths and infers their values.
 * @example export const selectState: SelectSignal<State> = selectSignal;
 */
export interface SelectSignal<S> {
  // This overload is first because TypeScript types an inline `computed` by the first overload that it tries. It has two
  // type parameters so that `selectSignal<string>(...)` skips it.
  <const P extends Key | Path | ListPath, Given>(
    selector: Signal<CheckedPath<S, P>> & Signal<Literal> & Given,
    comparator?: Comparator<NoInfer<ValueAt<S, P>>>,
  ): Signal<ValueAt<S, P>>;
  (selector?: undefined, comparator?: Comparator<S>): Signal<S>;
  <T>(selector: ((state: S) => T) & NotSignal, comparator?: Comparator<NoInfer<T>>): Signal<T>;
  <T>(selector: Signal<(state: S) => T>, comparator?: Comparator<NoInfer<T>>): Signal<T>;
  <T = never>(selector: Unchecked<T>, comparator?: Comparator<NoInfer<T>>): Signal<Settled<T>>;
  <const P extends Key | Path | ListPath>(
    selector: CheckedPath<S, P>,
    comparator?: Comparator<NoInfer<ValueAt<S, P>>>,
  ): Signal<ValueAt<S, P>>;
}

/**
 * Returns part of the state as a signal. The selector is a key, a path, a function, or a signal that holds one of those.
 * Call it in an injection context. The signal stops updating when that context is destroyed.
 * @example readonly row = selectSignal<Row>(computed(() => ['rows', this.id()]));
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- until an app names its state, any selector is let in
export const selectSignal: SelectSignal<any> = function selectSignal(
  selector: Selector = [],
  comparator?: Comparator<unknown>,
): () => unknown {
  const store = injectStoreFor('selectSignal');
  if (comparator !== undefined) assertFunction(comparator, 'the comparator');
  const destroyRef = inject(DestroyRef);
  if (isSignal(selector)) return followSelectors(store, selector as Signal<Selector>, comparator, destroyRef);

  warnOfEmptySelection(store, selector);
  const { value, stop } = untracked(() => liveSelection(store, selector, comparator));
  destroyRef.onDestroy(stop);
  return value;
} as never;

/** Switches selectors when the result is read, not in an effect. So no read is stale, and no input is read too early. */
function followSelectors(
  store: Store,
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
