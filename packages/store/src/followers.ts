// A store that pathrx did not create shows what it reduces only through `withPaths`. One such reducer may serve many
// stores, as on a server, so this module finds out for which of them it is running.
import type { Action } from './redux/types';

/** Stands for one store that `fromRedux` has extended. */
export interface Follower {
  readonly rootId: object;
  getState(): unknown;
  /** Finding the store costs an exception, so it is done only while somebody needs it. */
  isInterested(): boolean;
  onReduced(action: Action, state: unknown): void;
}

type Ref = Pick<WeakRef<Follower>, 'deref'>;

/** Weak, so that a store is freed without being destroyed. */
const followers = /* @__PURE__ */ new Set<Ref>();
let sweepAt = 16;

/** Not every engine has `WeakRef`, and there a follower is held until its store is destroyed. */
function weakly(follower: Follower): Ref {
  return typeof WeakRef === 'function' ? new WeakRef(follower) : { deref: () => follower };
}

/** Follows a store until the result is called, or until nothing else refers to `follower`. */
export function follow(follower: Follower): () => void {
  // A sweep whenever the set has doubled keeps it small in an app that never runs `withPaths`.
  if (followers.size >= sweepAt) {
    for (const other of followers) if (!other.deref()) followers.delete(other);
    sweepAt = 2 * followers.size + 16;
  }
  const ref = weakly(follower);
  followers.add(ref);
  return () => followers.delete(ref);
}

/** The followers of the store that is in its reducer. By Redux's contract, that store alone refuses `getState`. */
export function followersNowReducing(): Follower[] {
  const found: Follower[] = [];
  for (const ref of followers) {
    const follower = ref.deref();
    if (!follower?.isInterested()) continue;
    try {
      follower.getState();
    } catch {
      found.push(follower);
    }
  }
  return found;
}

/** The `rootId` of each store that has to be found even while nobody hears its actions. */
export const alwaysFollowed = /* @__PURE__ */ new WeakSet<object>();
