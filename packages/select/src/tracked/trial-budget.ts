// A list's selectors all become due for a trial at the same dispatch, and a trial costs as much as dozens of runs. So one
// state pays for only a share of them, and the others wait (the "first-dispatches" benchmark).
import type { PathNode } from '../engine/path-node';
import { isObject } from './tables';

const MIN_TRIALS = 256;
const SUBSCRIPTIONS_FOR_A_TRIAL = 24;

/** For each scope, the trials that its latest state has left. The state is a weak key, so that it is not kept alive. */
const budgets = /* @__PURE__ */ new WeakMap<PathNode, WeakMap<object, { trials: number }>>();

/** Whether another trial may run at the scope's state. If so, it is counted. */
export function takeTrial(scope: PathNode): boolean {
  const state = scope.value;
  if (!isObject(state)) return true;
  let left = budgets.get(scope)?.get(state);
  if (!left) {
    const { size } = scope.host.rounds;
    // At a long list's first change, the engine is still compiling the code that runs the selectors.
    const isCold = !budgets.has(scope) && size > MIN_TRIALS;
    left = { trials: isCold ? 0 : Math.max(MIN_TRIALS, size / SUBSCRIPTIONS_FOR_A_TRIAL) };
    budgets.set(scope, new WeakMap([[state, left]]));
  }
  return left.trials-- > 0;
}
