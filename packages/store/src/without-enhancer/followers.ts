// One `withPaths` reducer may serve many stores, as on a server. This module finds out for which of them it is running.
import type { Action } from '../redux/types';
import type { Runtime } from '../runtime/runtime';

/** A store's runtime, waiting for `withPaths` to run it. */
export interface Follower {
  readonly store: { getState(): unknown };
  readonly runtime: Runtime;
  /** Finding the store costs an exception, so it is done only while somebody needs it. */
  isInterested(): boolean;
  onReduced?(action: Action, state: unknown): void;
}

type Ref = Pick<WeakRef<Follower>, 'deref'>;

interface Registry {
  /** Weak, so that a store is freed without being destroyed. */
  readonly followers: Set<Ref>;
  /** All followers of the store that was found last. They are tried first, so that idle stores cost nothing. */
  latest: Ref[];
  sweepAt: number;
  /** How many probes have reached a `withPaths` reducer. */
  probes: number;
  /** So that a reducer that is wrapped twice reports an action once. */
  isInsideWithPaths: boolean;
}

const REGISTRY = /* @__PURE__ */ Symbol.for('pathrx.followers');

/** It is global, as `withPaths` may come from the ES build and `cursor` from the CommonJS build. */
export function sharedRegistry(): Registry {
  const shared = globalThis as { [REGISTRY]?: Registry };
  shared[REGISTRY] ??= { followers: new Set(), latest: [], sweepAt: 16, probes: 0, isInsideWithPaths: false };
  return shared[REGISTRY];
}

/** Not every engine has `WeakRef`, and there a follower is held until its store is destroyed. */
function weakly(follower: Follower): Ref {
  return typeof WeakRef === 'function' ? new WeakRef(follower) : { deref: () => follower };
}

/** Follows a store until the result is called, or until nothing else refers to `follower`. */
export function follow(follower: Follower): () => void {
  const registry = sharedRegistry();
  const { followers } = registry;
  // A sweep whenever the set has doubled keeps it small in an app that never runs `withPaths`.
  if (followers.size >= registry.sweepAt) {
    for (const other of followers) if (!other.deref()) followers.delete(other);
    registry.sweepAt = 2 * followers.size + 16;
  }
  const ref = weakly(follower);
  followers.add(ref);
  registry.latest = [];
  return () => {
    followers.delete(ref);
    registry.latest = [];
  };
}

/** The followers of the store that is in its reducer: those that are interested, or with `isForAll` all of them. */
export function followersNowReducing(isForAll: boolean): Follower[] {
  const registry = sharedRegistry();
  const isWanted = (ref: Ref): boolean => isForAll || !!ref.deref()?.isInterested();
  let found = registry.latest.filter((ref) => isWanted(ref) && isReducing(ref));
  if (found.length === 0) {
    const all = [...registry.followers];
    found = all.filter((ref) => isWanted(ref) && isReducing(ref));
    if (found.length > 0) registry.latest = [...found, ...all.filter((ref) => !isWanted(ref) && isReducing(ref))];
  }
  return found.map((ref) => ref.deref()!);
}

/** By Redux's contract, a store refuses `getState` while it is in its reducer. */
function isReducing(ref: Ref): boolean {
  try {
    ref.deref()?.store.getState();
    return false;
  } catch {
    return true;
  }
}
