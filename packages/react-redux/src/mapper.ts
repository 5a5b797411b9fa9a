import { describeValue, isPlainObject } from '@pathrx/select/extend';

declare const process: { env: { NODE_ENV?: string } };
declare const console: { error(message: string): void };

export type Props = Record<string, unknown>;

export interface MapToProps {
  (stateOrDispatch: unknown, ownProps?: Props): unknown;
  dependsOnOwnProps?: boolean;
}

/** The `mapStateToProps` or `mapDispatchToProps` of one component. If it is a factory, its first call shows that. */
export class Mapper {
  private hasRun = false;

  constructor(
    private map: MapToProps,
    /** As in `mapStateToProps() in Connect(Row)`. */
    readonly name: string,
  ) {}

  get dependsOnOwnProps(): boolean {
    return Boolean(this.map.dependsOnOwnProps ?? this.map.length !== 1);
  }

  run(stateOrDispatch: unknown, ownProps: Props): Props {
    const { map } = this;
    const result = map(stateOrDispatch, this.dependsOnOwnProps ? ownProps : undefined);
    if (this.hasRun) return result as Props;
    if (typeof result === 'function') {
      this.map = result as MapToProps;
      return this.run(stateOrDispatch, ownProps);
    }
    this.hasRun = true;
    if (process.env.NODE_ENV !== 'production') checkProps(result, this.name);
    return result as Props;
  }
}

export function checkProps(props: unknown, origin: string): void {
  if (!isPlainObject(props))
    console.error(`${origin} must return a plain object, but returned ${describeValue(props)}.`);
}
