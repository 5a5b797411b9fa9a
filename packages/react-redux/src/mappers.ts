import { untracked } from '@pathrx/select/tracked';
import { shallowEqual } from 'react-redux-original';
import type { Store } from 'redux';
import { Mapper, type MapToProps, type Props } from './mapper';

type Equality = (next: Props, previous: Props) => boolean;

/** The arguments of `connect`, and the name of the connected component. */
export interface Settings {
  readonly displayName: string;
  readonly mapStateToProps: MapToProps;
  readonly mapDispatchToProps?: MapToProps | Props | null;
  readonly mergeProps?: ((stateProps: Props, dispatchProps: Props, ownProps: Props) => Props) | null;
  readonly areStatesEqual?: (next: unknown, previous: unknown, nextOwnProps: Props, previousOwnProps: Props) => boolean;
  readonly areOwnPropsEqual?: Equality;
  readonly areStatePropsEqual?: Equality;
  readonly areMergedPropsEqual?: Equality;
}

/** What all the renders of one connected component share. */
export class Mappers {
  readonly state: Mapper;
  readonly dispatch: Mapper;
  readonly comparator: (previous: unknown, next: unknown) => boolean;
  private last: { state: unknown; ownProps: Props; stateProps: Props } | undefined = undefined;

  constructor(
    readonly settings: Settings,
    readonly store: Store,
  ) {
    const { displayName, mapStateToProps, mapDispatchToProps, areStatePropsEqual } = settings;
    this.state = new Mapper(mapStateToProps, `mapStateToProps() in ${displayName}`);
    this.dispatch = new Mapper(asFunction(mapDispatchToProps), `mapDispatchToProps() in ${displayName}`);
    // A new result must be stored even if `areStatePropsEqual` calls it equal, as it is used when the own props change.
    this.comparator = areStatePropsEqual
      ? (previous, next) => shallowEqual(previous, next) && areStatePropsEqual(next as Props, previous as Props)
      : shallowEqual;
  }

  selectorFor(ownProps: Props): (state: unknown) => Props {
    const { areStatesEqual, areOwnPropsEqual } = this.settings;
    if (!areStatesEqual && !areOwnPropsEqual) return (state) => this.state.run(state, ownProps);
    return untracked((state) => this.runIfChanged(state, ownProps));
  }

  /** These two options compare each state with the one before, and so must see them all. */
  private runIfChanged(state: unknown, ownProps: Props): Props {
    const { areStatesEqual = Object.is, areOwnPropsEqual = shallowEqual } = this.settings;
    const { last } = this;
    const isSame =
      last &&
      areStatesEqual(state, last.state, ownProps, last.ownProps) &&
      (!this.state.dependsOnOwnProps || areOwnPropsEqual(ownProps, last.ownProps));
    this.last = { state, ownProps, stateProps: isSame ? last.stateProps : this.state.run(state, ownProps) };
    return this.last.stateProps;
  }
}

function asFunction(mapDispatchToProps: Settings['mapDispatchToProps']): MapToProps {
  if (typeof mapDispatchToProps === 'function') return mapDispatchToProps;
  return (dispatch) => (mapDispatchToProps ? bindAll(mapDispatchToProps, dispatch as Store['dispatch']) : { dispatch });
}

function bindAll(creators: Props, dispatch: Store['dispatch']): Props {
  const bound: Props = {};
  for (const name in creators) {
    const creator = creators[name];
    if (typeof creator === 'function') bound[name] = (...args: unknown[]) => dispatch(creator(...args));
  }
  return bound;
}
