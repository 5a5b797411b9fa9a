import { type Cell, listen, type Listener, notify, removeListener } from './cell';
import { NO_STATE_YET, NoValue } from './no-value';
import { tracer } from './tracing';

export type SelectorFunction = (state: unknown) => unknown;

/** A cell that holds the result of a plain function. */
export interface FunctionResult extends Cell {
  /** Says that the function now stands for another selector. The caller must then read the cell. */
  restart(): void;
  /** Whether tracking has spared the function its run at the current state. */
  readonly wasSkipped?: boolean;
}

/** What a cell is to hold for a function and the value of its scope. */
export function resultOf(selector: SelectorFunction, state: unknown): unknown {
  try {
    return state instanceof NoValue ? state : selector(state);
  } catch (error) {
    return new NoValue(error);
  }
}

/** The result of a plain function. It may read anything, so it runs whenever the value that it is given changes. */
export class FunctionCell implements FunctionResult {
  value: unknown = NO_STATE_YET;
  after: Listener | undefined = undefined;
  private readonly link: Listener;

  constructor(
    private readonly scope: Cell,
    readonly selector: SelectorFunction,
  ) {
    this.link = listen(scope, () => this.restart());
    this.restart();
  }

  restart(): void {
    const result = resultOf(this.selector, this.scope.value);
    tracer?.ran(this, this.value, result);
    if (Object.is(result, this.value)) return;
    this.value = result;
    notify(this);
  }

  release(): void {
    removeListener(this.scope, this.link);
  }
}
