// One `withPaths` reducer may serve many stores, as on a server. This module finds out for which of them it is running.
import { type Ref, WeakList } from '@pathrx/select/extend';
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

/** How many stores are followed on an engine without `WeakRef`: those that were made or found last. */
const MAX_FOLLOWERS = 1000;

interface Registry {
  /** Weak, so that a store is freed without being destroyed. */
  readonly followers: WeakList<Follower>;
  /** All followers of the store that was found last. They are tried first, so that idle stores cost nothing. */
  latest: Ref<Follower>[];
  /** How many probes have reached a `withPaths` reducer. */
  probes: number;
  /** So that a reducer that is wrapped twice reports an action once. */
  isInsideWithPaths: boolean;
}

const REGISTRY = /* @__PURE__ */ Symbol.for('pathrx.followers');

/** It is global, as `withPaths` may come from the ES build and `cursor` from the CommonJS build. */
export function sharedRegistry(): Registry {
  const shared = globalThis as { [REGISTRY]?: Registry };
  shared[REGISTRY] ??= { followers: new WeakList(MAX_FOLLOWERS), latest: [], probes: 0, isInsideWithPaths: false };
  return shared[REGISTRY];
}

/** Follows a store until the result is called, or until nothing else refers to `follower`. */
export function follow(follower: Follower): () => void {
  const registry = sharedRegistry();
  const { followers } = registry;
  const ref = followers.add(follower);
  registry.latest = [];
  return () => {
    followers.delete(ref);
    registry.latest = [];
  };
}

/** The followers of the store that is in its reducer: those that are interested, or with `isForAll` all of them. */
export function followersNowReducing(isForAll: boolean): Follower[] {
  const registry = sharedRegistry();
  const isWanted = (ref: Ref<Follower>): boolean => isForAll || !!ref.deref()?.isInterested();
  let found = registry.latest.filter((ref) => isWanted(ref) && isReducing(ref));
  if (found.length === 0) {
    const all = [...registry.followers.refs()];
    found = all.filter((ref) => isWanted(ref) && isReducing(ref));
    if (found.length > 0) registry.latest = [...found, ...all.filter((ref) => !isWanted(ref) && isReducing(ref))];
  }
  for (const ref of found) registry.followers.touch(ref);
  return found.map((ref) => ref.deref()!);
}

/** By Redux's contract, a store refuses `getState` while it is in its reducer. */
function isReducing(ref: Ref<Follower>): boolean {
  try {
    ref.deref()?.store.getState();
    return false;
  } catch {
    return true;
  }
}
