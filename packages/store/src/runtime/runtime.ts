// The way of one action: the store's middleware, `Runtime.reduce` around the app's reducer, the store's listeners and
// selections, and last the `ActionQueue`, which emits it to `action$` and effects. The base store puts it into that
// queue in `createStore`, and an `ActionCollector` does in any other store. Unless an outer dispatch or batch holds the
// queue, effects have run by the time that a middleware's `next(action)` returns.
import type { Path } from '@pathrx/select';
import { assertFunction } from '@pathrx/select/extend';
import { AsyncSubject } from 'rxjs';
import type { Action, Reducer, ReduxStore } from '../redux/types';
import { ActionQueue } from './action-queue';
import { Batching } from './batching';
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
  /** That reducer, together with cursors and sub-stores. */
  reduce: RootReducer;
}

/** Is told of each new sub-store, just before it looks for its state. `getDefault` runs its reducer. */
export type SubStoreListener = (path: Path, getDefault: () => unknown) => void;

/** All that pathrx keeps for one root store. */
export class Runtime {
  readonly actions = new ActionQueue();
  readonly batching = new Batching(this.actions);
  /** These are called while the store is still in its reducer, so they cannot dispatch. */
  readonly reductionListeners = new Set<(reduction: Reduction) => void>();
  readonly subStoreListeners = new Set<SubStoreListener>();
  /** The first sub-store adds these, so that an app without sub-stores does not bundle them. */
  localReducers: LocalReducers | undefined = undefined;
  features: Features | undefined = undefined;
  /** From `pathrx()`: `getState` as it is at that place among the enhancers. */
  getEnhancerState: (() => unknown) | undefined = undefined;
  /** From `createStore`: completes when its base store is first given another reducer, which may lack this runtime. */
  readonly replaced$ = new AsyncSubject<never>();
  /** How many actions of cursors and sub-stores have reached `reduce`. */
  pathActionCount = 0;
  isReducing = false;
  private readonly kept = new Map<string, unknown>();

  /** `origin` is the function that made it. 'fromRedux' means a Redux store without `pathrx()`. */
  constructor(readonly origin: 'createStore' | 'pathrx' | 'fromRedux') {}

  /** What an optional feature, such as `persist`, keeps for this store. The first call for `name` creates it. */
  keep<T>(name: string, create: () => T): T {
    if (!this.kept.has(name)) this.kept.set(name, create());
    return this.kept.get(name) as T;
  }

  /** Runs the app's reducer, with what cursors, sub-stores and lazy features add to it. */
  reduce(reducer: RootReducer, before: unknown, action: Action): unknown {
    // `withPaths` may lie inside or outside of this runtime's own wrapper, and runs it too.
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

/** A store that has a runtime, and how to take that off again if `fromRedux` had to add it. */
export interface StoreWithRuntime {
  readonly store: ReduxStore<unknown, Action>;
  readonly release?: () => void;
}

/** The runtime of a root store that has one. */
export function runtimeOf(root: object): Runtime {
  return (root as { [RUNTIME]: Runtime })[RUNTIME];
}

/** The runtime that `pathrx()` put into a store, if it is among the enhancers. It throws if it is in the wrong place. */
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

/** Gives `wrapper` the name and the properties of the app's reducer, such as the `inject` of Toolkit's combineSlices. */
export function inPlaceOf(reducer: RootReducer, wrapper: RootReducer): RootReducer {
  assertFunction(reducer, 'the reducer');
  return Object.defineProperty(Object.assign(wrapper, reducer), 'name', { value: reducer.name });
}
