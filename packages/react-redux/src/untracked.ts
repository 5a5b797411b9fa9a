import { untracked as runAtEveryState } from '@pathrx/select/tracked';

/**
 * Makes a selector or a `mapStateToProps` run at every new state, as with the original react-redux. Use it for a selector that
 * reads more than the state and its props, such as a clock or a variable. Any selector that calls the wrapped one also runs at
 * every new state.
 * @example const isOverdue = useSelector(untracked((state: State) => state.deadline < Date.now()));
 */
export function untracked<Args extends unknown[], T>(selector: (...args: Args) => T): (...args: Args) => T {
  // `connect` reads `length` to tell whether a `mapStateToProps` takes own props.
  return Object.defineProperty(runAtEveryState(selector), 'length', { value: selector.length });
}
