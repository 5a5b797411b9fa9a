// One `withPaths` reducer may serve many stores, as on a server. This module finds the store that is running it now.
import { type Ref, WeakList } from '@pathrx/select/extend';
import type { Action } from '../redux/types';
import type { Runtime } from '../runtime/runtime';

/** A store, and the runtime that `withPaths` runs for that store's actions. */
export interface RegisteredStore {
  readonly store: { getState(): unknown };
  readonly runtime: Runtime;
  /** Whether the runtime needs to run now. Finding the store costs an exception, so it is skipped otherwise. */
  isInterested(): boolean;
  onReduced?(action: Action, state: unknown): void;
}

/** On an engine without `WeakRef`, the registry keeps only this many stores: those created or found most recently. */
const MAX_STORES = 1000;

interface Registry {
  /** The list is weak, so that a store can be garbage-collected without `destroy`. */
  readonly stores: WeakList<RegisteredStore>;
  /** The entries for the store that was found last. They are tried first, so that idle stores cost nothing. */
  latest: Ref<RegisteredStore>[];
  /** How many probes have reached a `withPaths` reducer. */
  probes: number;
  /** Makes a reducer that is wrapped twice report each action once. */
  isInsideWithPaths: boolean;
}

const REGISTRY = /* @__PURE__ */ Symbol.for('pathrx.followers');

/** The registry is global, as `withPaths` may come from the ES build and `cursor` from the CommonJS build. */
export function sharedRegistry(): Registry {
  const shared = globalThis as { [REGISTRY]?: Registry };
  shared[REGISTRY] ??= { stores: new WeakList(MAX_STORES), latest: [], probes: 0, isInsideWithPaths: false };
  return shared[REGISTRY];
}

/** Registers a store until the returned function is called, or until nothing else refers to `entry`. */
export function registerStore(entry: RegisteredStore): () => void {
  const registry = sharedRegistry();
  const { stores } = registry;
  const ref = stores.add(entry);
  registry.latest = [];
  return () => {
    stores.delete(ref);
    registry.latest = [];
  };
}

/** The entries for the store whose reducer is running. Without `isForAll`, only those whose `isInterested` is true. */
export function storesNowReducing(isForAll: boolean): RegisteredStore[] {
  const registry = sharedRegistry();
  const isWanted = (ref: Ref<RegisteredStore>): boolean => isForAll || !!ref.deref()?.isInterested();
  let found = registry.latest.filter((ref) => isWanted(ref) && isReducing(ref));
  if (found.length === 0) {
    const all = [...registry.stores.refs()];
    found = all.filter((ref) => isWanted(ref) && isReducing(ref));
    if (found.length > 0) registry.latest = [...found, ...all.filter((ref) => !isWanted(ref) && isReducing(ref))];
  }
  for (const ref of found) registry.stores.touch(ref);
  return found.map((ref) => ref.deref()!);
}

/** By Redux's contract, a store's `getState` throws while its reducer is running. */
function isReducing(ref: Ref<RegisteredStore>): boolean {
  try {
    ref.deref()?.store.getState();
    return false;
  } catch {
    return true;
  }
}
