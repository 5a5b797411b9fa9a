import { Component } from 'react';
import { areEqualOn, assertUpdateOn, type UpdateOn } from './update-on';

/**
 * Like `PureComponent`, but compares props and state by value, as `Immutable.is` does.
 * @example class Avatar extends ImmutablePureComponent<Props> { updateOnProps = ['size', ['user', 'photo']]; }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-explicit-any -- the defaults of React's Component
export class ImmutablePureComponent<P = {}, S = {}, Snapshot = any> extends Component<P, S, Snapshot> {
  // Not `keyof P`: TypeScript widens the names in a subclass's field to `string`, and would reject every list.
  /** The props to compare, as names and key paths. If it is not set, all are compared. If it is empty, none are. */
  declare updateOnProps?: UpdateOn<PropertyKey>;
  /** Like `updateOnProps`, for the component's state. */
  declare updateOnStates?: UpdateOn<PropertyKey>;

  override shouldComponentUpdate(nextProps: Readonly<P>, nextState?: Readonly<S>, nextContext?: unknown): boolean;
  override shouldComponentUpdate(nextProps: Readonly<P>, nextState?: Readonly<S>): boolean {
    const { updateOnProps, updateOnStates } = this;
    if (updateOnProps !== undefined) assertUpdateOn(updateOnProps, `${this.constructor.name}'s updateOnProps`);
    if (updateOnStates !== undefined) assertUpdateOn(updateOnStates, `${this.constructor.name}'s updateOnStates`);
    return !areEqualOn(updateOnProps, this.props, nextProps) || !areEqualOn(updateOnStates, this.state, nextState);
  }
}
