// A feature is a sub-store whose reducer receives every action of the root, as if `combineReducers` had it as a slice.
import { getIn, hasIn, type Path, removeIn, setIn } from '@pathrx/select';
import { describePath, isPlainObject } from '@pathrx/select/extend';
import type { Action, Reducer } from '../redux/types';
import { isSamePath, type Registration } from './local-reducers';
import { INIT } from './path-actions';

type RootReducer = Reducer<unknown, Action>;

/** The features of one root store. */
export class Features {
  readonly registrations = new Set<Registration>();
  /** Redux's `combineReducers` drops unknown keys, so these paths are hidden from the root reducer. */
  private hidden: Path[] = [];
  /** The root reducer that `hidden` was computed for, and the features whose paths have been tested against it. */
  private tried: { rootReducer: RootReducer; features: WeakSet<Registration> } | undefined = undefined;
  /** The feature that `assertUnclaimed` is asking about, and the answer. */
  private asked: { feature: Registration; isClaimed: boolean } | undefined = undefined;

  /**
   * Throws if the root reducer has a slice of its own at the feature's path. That is found out during a dispatch, so that
   * a root reducer which logs or saves has the real state last.
   */
  assertUnclaimed(feature: Registration, dispatch: () => void): void {
    const asked = { feature, isClaimed: false };
    this.asked = asked;
    try {
      dispatch();
    } finally {
      this.asked = undefined;
    }
    if (!asked.isClaimed) return;
    throw new Error(
      `pathrx: the root reducer already has a reducer for ${describePath(feature.path)}. Remove that one, or choose another key.`,
    );
  }

  /** Returns a reducer that runs the root reducer, and then the reducer of each feature. */
  after(rootReducer: RootReducer): RootReducer {
    return (before, action) => {
      this.updateHidden(rootReducer, before);
      const { asked } = this;
      if (asked) asked.isClaimed = wouldRecreate(rootReducer, without(before, this.hidden), asked.feature.path);
      let state = this.reduceRoot(rootReducer, before, action);
      const refused = asked?.isClaimed ? asked.feature : undefined;
      for (const feature of this.registrations) if (feature !== refused) state = feature.reduce(state, action);
      return state;
    };
  }

  private reduceRoot(rootReducer: RootReducer, before: unknown, action: Action): unknown {
    const hidden = this.hidden.filter((path) => hasIn(before, path));
    const shown = without(before, hidden);
    const after = rootReducer(shown, action);
    if (after === shown) return before;
    return hidden.reduce((state, path) => setIn(state, path, getIn(before, path)), after);
  }

  private updateHidden(rootReducer: RootReducer, state: unknown): void {
    if (state === undefined) return;
    if (this.tried?.rootReducer !== rootReducer) {
      const rest = without(state, this.hidden);
      this.hidden = this.hidden.filter((path) => wouldDrop(rootReducer, rest, path));
      this.tried = { rootReducer, features: new WeakSet() };
    }
    for (const feature of this.registrations) {
      if (this.tried.features.has(feature) || !hasIn(state, feature.path)) continue;
      this.tried.features.add(feature);
      const prefixes = feature.path.map((_, i) => feature.path.slice(0, i + 1));
      if (prefixes.some((prefix) => this.hidden.some((path) => isSamePath(path, prefix)))) continue;
      const rest = without(state, this.hidden);
      const dropped = prefixes.find((prefix) => wouldDrop(rootReducer, rest, prefix));
      if (dropped) this.hidden.push(dropped);
    }
  }
}

function without(state: unknown, paths: readonly Path[]): unknown {
  return paths.reduce((rest, path) => removeIn(rest, path), state);
}

/** Redux does not warn of an unknown key that all objects inherit, and no app has a slice of this name. */
const TRIAL_KEY = 'toLocaleString';

/** Whether the reducer would drop the key at `path`. To find out, it is run with `TRIAL_KEY` in place of that key. */
function wouldDrop(reducer: RootReducer, state: unknown, path: Path): boolean {
  const parentPath = path.slice(0, -1);
  if (!isPlainObject(getIn(state, parentPath))) return false;
  const trialPath = [...parentPath, TRIAL_KEY];
  try {
    const result = reducer(setIn(removeIn(state, path), trialPath, null), INIT);
    return !hasIn(result, trialPath) && !hasIn(result, path);
  } catch {
    // The reducer failed on the changed keys, so it manages that object itself.
    return false;
  }
}

/** Whether the reducer, given the state without the key at `path`, fills that in with a default of its own. */
function wouldRecreate(reducer: RootReducer, state: unknown, path: Path): boolean {
  try {
    return hasIn(state, path) && hasIn(reducer(removeIn(state, path), INIT), path);
  } catch {
    // The reducer cannot do without the key.
    return true;
  }
}
