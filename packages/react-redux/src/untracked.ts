import { untracked as runAtEveryState } from '@pathrx/select/tracked';

/**
 * A selector or a `mapStateToProps` that runs at every state, as with the original react-redux. It is for one that reads
 * more than the state and its props, such as a clock or a variable. A selector that calls it is not tracked either.
 * @example const isOverdue = useSelector(untracked((state: State) => state.deadline < Date.now()));
 */
export function untracked<Args extends unknown[], T>(selector: (...args: Args) => T): (...args: Args) => T {
  // `connect` tells by this whether a `mapStateToProps` takes own props.
  return Object.defineProperty(runAtEveryState(selector), 'length', { value: selector.length });
}
