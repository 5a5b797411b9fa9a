import { createSelection, type Selection } from '@pathrx/select/extend';
import { shallowEqual } from 'react-redux-original';
import type { Store } from 'redux';
import { checkProps, type Props } from './mapper';
import { Mappers, type Settings } from './mappers';
import type { TrackedStore } from './subscriber';

declare const process: { env: { NODE_ENV?: string } };

/** With this delay, the first dispatch calls `mapStateToProps` as often as the original does. Apps' tests rely on that. */
const TRACKING_DELAY = 1;
const NOT_MERGED = {};

/** The props that `connect` passes to the wrapped component, for one set of own props. It has no effect until `commit`. */
export class ChildProps {
  private readonly selector: (state: unknown) => Props;
  readonly selection: Selection;
  private dispatchProps: Props | undefined = undefined;
  /** The latest state props that `merged` is valid for. */
  private stateProps: Props = NOT_MERGED;
  private merged: Props | undefined = undefined;
  /** Set while `areStatePropsEqual` holds new state props back. It may read a ref, so it is asked again at each state. */
  heldBack: { atState: unknown } | undefined = undefined;
  private successor: ChildProps | undefined = undefined;

  static after(
    last: ChildProps | undefined,
    settings: Settings,
    store: Store,
    tracked: TrackedStore,
    ownProps: Props,
  ): ChildProps {
    // Hot reloading brings new settings to a component that stays mounted.
    if (last?.mappers.store !== store || last.mappers.settings !== settings)
      return new ChildProps(new Mappers(settings, store), tracked, ownProps);
    if (last.ownProps === ownProps && last.tracked === tracked) return last;
    return new ChildProps(last.mappers, tracked, ownProps, last);
  }

  private constructor(
    private readonly mappers: Mappers,
    private readonly tracked: TrackedStore,
    private readonly ownProps: Props,
    last?: ChildProps,
  ) {
    const { state, dispatch, comparator, settings } = mappers;
    const isSame = !!last && (settings.areOwnPropsEqual ?? shallowEqual)(ownProps, last.ownProps);
    const keepsSelector = last && !state.dependsOnOwnProps && !settings.areStatesEqual;
    this.selector = keepsSelector ? last.selector : mappers.selectorFor(ownProps);
    this.selection =
      last?.selection.with(tracked, this.selector, comparator) ??
      createSelection(tracked, this.selector, comparator, {
        name: state.name,
        delay: TRACKING_DELAY,
      });
    if (!last) return;
    if (isSame || !dispatch.dependsOnOwnProps) this.dispatchProps = last.dispatchProps;
    if (isSame) this.stateProps = last.stateProps;
    if (isSame) this.heldBack = last.heldBack;
    this.merged = last.merged;
  }

  /** Replaces `last`. React may still read `last` for a moment, so `last` forwards those reads here. */
  commit(last: ChildProps | undefined): void {
    if (last && last !== this) last.successor = this;
    this.successor = undefined;
    this.selection.commit();
  }

  at(state: unknown): Props {
    if (this.successor) return this.successor.at(state);
    const stateProps = this.selection.read(state) as Props;
    if (stateProps !== this.stateProps || (this.heldBack && this.heldBack.atState !== state)) {
      const isTolerated =
        this.stateProps !== NOT_MERGED && this.mappers.settings.areStatePropsEqual?.(stateProps, this.stateProps);
      if (!isTolerated) this.merged = this.merge(stateProps);
      this.heldBack = isTolerated ? { atState: state } : undefined;
      this.stateProps = stateProps;
    }
    return this.merged!;
  }

  private merge(stateProps: Props): Props {
    this.dispatchProps ??= this.mappers.dispatch.run(this.mappers.store.dispatch, this.ownProps);
    const { mergeProps, areMergedPropsEqual = shallowEqual, displayName } = this.mappers.settings;
    const { ownProps, dispatchProps, merged: previous } = this;
    if (!mergeProps) return { ...ownProps, ...stateProps, ...dispatchProps };
    const next = mergeProps(stateProps, dispatchProps, ownProps);
    if (previous) return areMergedPropsEqual(next, previous) ? previous : next;
    if (process.env.NODE_ENV !== 'production') checkProps(next, `mergeProps() in ${displayName}`);
    return next;
  }
}
