import type { Observable } from 'rxjs';

/** A store in Redux's shape, such as one from Redux, Redux Toolkit, Zustand or pathrx. */
export interface ReduxLike<S> {
  getState(): S;
  subscribe(listener: () => void): () => void;
}

/** Something to select from: an observable of states, or a store. */
export type Source<S> = Observable<S> | ReduxLike<S>;

/**
 * Lets a source answer `select(source, selector, comparator)` itself, as a view of another store does to share
 * that store's index.
 * @example const view = { getState, subscribe, [selectStrategy]: (selector, comparator) => select(root, within(path, selector), comparator) };
 */
export const selectStrategy: unique symbol = /* @__PURE__ */ Symbol.for('pathrx.selectStrategy');

export function isSource(value: unknown): value is Source<unknown> {
  return typeof (value as Partial<Source<unknown>> | undefined)?.subscribe === 'function';
}
