import { untracked as runAtEveryState } from '@pathrx/select/tracked';

/**
 * Makes a selector or a `mapStateToProps` run at every new state, as with the original react-redux. Use it for a selector that
 * reads more than the state and its props, such as a clock or a variable. Any selector that calls the wrapped one also runs at
 * every new state.
 * @example const isOverdue = useSelector(untracked((state: State) => state.deadline < Date.now()));
 */
export function untracked<Args extends unknown[], T>(selector: (...args: Args) => T): (...args: Args) => T {
  const wrapper = runAtEveryState(selector);
  // `connect` reads these two to tell whether a `mapStateToProps` takes own props.
  const { length, dependsOnOwnProps } = selector as { length: number; dependsOnOwnProps?: boolean };
  return Object.defineProperties(wrapper, {
    length: { value: length },
    dependsOnOwnProps: { value: dependsOnOwnProps },
  });
}
