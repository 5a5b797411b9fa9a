// An action passes through the store's middleware, then `Runtime.reduce` around the app's reducer, then the store's
// listeners and selections. Last, the `ActionQueue` emits it to `action$` and effects. In `createStore`, the base store
// adds the action to that queue. In any other store, an `ActionCollector` does. Effects have run by the time a
// middleware's `next(action)` returns, unless an outer dispatch or batch holds the queue.
import type { Path } from '@pathrx/select';
import { assertFunction } from '@pathrx/select/extend';
import { AsyncSubject } from 'rxjs';
import type { Action, Reducer, ReduxStore } from '../redux/types';
import { ActionQueue } from './action-queue';
import { Batching } from './batching';
import { EarlySelections } from './early-selections';
import type { Features } from './features';
import type { LocalReducers } from './local-reducers';
import { isPathAction, reducePathAction } from './path-actions';

type RootReducer = Reducer<unknown, Action>;

/** A root store keeps its runtime under this key, which the ES and CommonJS builds share. */
export const RUNTIME = /* @__PURE__ */ Symbol.for('pathrx.runtime');

/** One run of the root reducer. */
export interface Reduction {
  action: Action;
  before: unknown;
  after: unknown;
  /** The root reducer, including what cursors and sub-stores add to it. */
  reduce: RootReducer;
}

/** Called for each new sub-store, just before the sub-store reads its state. `getDefault` runs its reducer. */
export type SubStoreListener = (path: Path, getDefault: () => unknown) => void;

/** All that pathrx keeps for one root store. */
export class Runtime {
  readonly early = new EarlySelections();
  readonly actions = new ActionQueue(this.early);
  readonly batching = new Batching(this.actions, this.early);
  /** These are called while the store is still in its reducer, so they cannot dispatch. */
  readonly reductionListeners = new Set<(reduction: Reduction) => void>();
  readonly subStoreListeners = new Set<SubStoreListener>();
  /** The first sub-store adds these, so that an app without sub-stores does not bundle them. */
  localReducers: LocalReducers | undefined = undefined;
  features: Features | undefined = undefined;
  /** Set by `pathrx()`: the `getState` of the store that it wraps. */
  getEnhancerState: (() => unknown) | undefined = undefined;
  /** Completes when the base store of `createStore` first gets another reducer, which may bypass this runtime. */
  readonly replaced$ = new AsyncSubject<never>();
  /** How many actions of cursors and sub-stores have reached `reduce`. */
  pathActionCount = 0;
  isReducing = false;
  private readonly kept = new Map<string, unknown>();

  /** `origin` is the function that created the runtime. 'fromRedux' means a Redux store without `pathrx()`. */
  constructor(readonly origin: 'createStore' | 'pathrx' | 'fromRedux') {}

  /** Returns the data that an optional feature, such as `persist`, has for this store. The first call creates it. */
  keep<T>(name: string, create: () => T): T {
    if (!this.kept.has(name)) this.kept.set(name, create());
    return this.kept.get(name) as T;
  }

  /** Runs the app's reducer, with what cursors, sub-stores and lazy features add to it. */
  reduce(reducer: RootReducer, before: unknown, action: Action): unknown {
    // `withPaths` also calls this method, from inside or outside the runtime's own wrapper. Only one call applies.
    if (this.isReducing) return reducer(before, action);
    this.isReducing = true;
    try {
      const after = this.nextState(reducer, before, action);
      if (this.reductionListeners.size > 0) this.announce(reducer, before, action, after);
      return after;
    } finally {
      this.isReducing = false;
    }
  }

  private nextState(reducer: RootReducer, state: unknown, action: Action): unknown {
    const whole = this.features?.after(reducer) ?? reducer;
    if (!isPathAction(action)) return whole(state, action);
    this.pathActionCount++;
    return reducePathAction(whole, state, action, this.localReducers);
  }

  private announce(reducer: RootReducer, before: unknown, action: Action, after: unknown): void {
    const reduce: RootReducer = (state, other) => this.nextState(reducer, state, other);
    for (const listener of this.reductionListeners) listener({ action, before, after, reduce });
  }
}

/** A store that has a runtime. If `fromRedux` had to attach the runtime, `release` detaches it. */
export interface StoreWithRuntime {
  readonly store: ReduxStore<unknown, Action>;
  readonly release?: () => void;
}

/** The runtime of a root store that has one. */
export function runtimeOf(root: object): Runtime {
  return (root as { [RUNTIME]: Runtime })[RUNTIME];
}

/** The runtime that `pathrx()` added to a store, if any. Throws if `pathrx()` is in the wrong place. */
export function enhancerRuntimeOf(store: { getState(): unknown; liftedStore?: object }): Runtime | undefined {
  // Redux DevTools hide what the enhancers after them have added.
  const runtime: Runtime | undefined = runtimeOf(store) ?? runtimeOf(store.liftedStore ?? {});
  if (runtime?.origin !== 'pathrx') return undefined;
  assertSameState(runtime.getEnhancerState!, store.getState);
  return runtime;
}

function assertSameState(getEnhancerState: () => unknown, getState: () => unknown): void {
  if (getEnhancerState === getState || Object.is(getEnhancerState(), getState())) return;
  throw new Error(
    'pathrx: an enhancer before pathrx() changes the shape of the state, as undo and DevTools do. Put pathrx() before it.',
  );
}

/** Copies the reducer's name and properties to `wrapper`, such as the `inject` of Toolkit's combineSlices. */
export function withPropertiesOf(reducer: RootReducer, wrapper: RootReducer): RootReducer {
  assertFunction(reducer, 'the reducer');
  return Object.defineProperty(Object.assign(wrapper, reducer), 'name', { value: reducer.name });
}
