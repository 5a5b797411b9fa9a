// A feature is a sub-store whose reducer hears every action of the root, as if `combineReducers` had it as a slice.
import { getIn, hasIn, removeIn, setIn } from '@pathrx/select';
import { isPlainObject } from '@pathrx/select/extend';
import { alwaysFollowed } from '../followers';
import type { Action, Reducer } from '../redux/types';
import { assertState, type Registration } from './local-reducers';
import { INIT } from './path-actions';

/** The features of one root store. */
class Features {
  readonly registrations = new Set<Registration>();
  /** For each key of the root that has held a feature: whether it must be hidden from the root reducer. */
  private readonly isHidden = new Map<unknown, boolean>();

  reduce(rootReducer: Reducer<unknown, Action>, before: unknown, action: Action): unknown {
    let state = this.reduceRoot(rootReducer, before, action);
    for (const { path, reducer } of this.registrations) {
      state = setIn(state, path, assertState(reducer(getIn(state, path), action), path, action));
    }
    return state;
  }

  /** Redux's `combineReducers` drops a key that it has no reducer for, so it is not shown those of features. */
  private reduceRoot(rootReducer: Reducer<unknown, Action>, before: unknown, action: Action): unknown {
    const hidden: unknown[] = [];
    let shown = before;
    for (const key of new Set([...this.isHidden.keys(), ...[...this.registrations].map(({ path }) => path[0])])) {
      if (!this.isHidden.has(key)) this.isHidden.set(key, wouldDrop(rootReducer, shown, key));
      if (!this.isHidden.get(key) || !hasIn(before, [key])) continue;
      hidden.push(key);
      shown = removeIn(shown, [key]);
    }
    const after = rootReducer(shown, action);
    if (after === shown) return before;
    return hidden.reduce((state, key) => setIn(state, [key], getIn(before, [key])), after);
  }
}

/** Redux warns of an unknown key unless every object has it, and no app has a slice of this name. */
const TRIAL_KEY = 'toLocaleString';

/** Tries a reducer on a state with an unknown key, to see whether it would drop `key` too. */
function wouldDrop(reducer: Reducer<unknown, Action>, state: unknown, key: unknown): boolean {
  if (!isPlainObject(state) || key === undefined) return false;
  const result = reducer(setIn(removeIn(state as unknown, [key]), [TRIAL_KEY], null), INIT);
  return !hasIn(result, [TRIAL_KEY]) && !hasIn(result, [key]);
}

const byRoot = /* @__PURE__ */ new WeakMap<object, Features>();

export function featuresOf(root: object | undefined): Features | undefined {
  return root && byRoot.get(root);
}

export function addFeature(registration: Registration): void {
  const { root } = registration;
  if (!byRoot.has(root)) byRoot.set(root, new Features());
  byRoot.get(root)!.registrations.add(registration);
  alwaysFollowed.add(root);
}
