import { type Cell, listen, type Listener, notify, removeListener } from './cell';
import { NO_STATE_YET, NoValue } from './no-value';

/** What a cell is to hold for a function and the value of its scope. */
export function resultOf(selector: (state: unknown) => unknown, state: unknown): unknown {
  try {
    return state instanceof NoValue ? state : selector(state);
  } catch (error) {
    return new NoValue(error);
  }
}

/** The result of a plain function. It may read anything, so it runs whenever the value that it is given changes. */
export class FunctionCell implements Cell {
  value: unknown = NO_STATE_YET;
  after: Listener | undefined = undefined;
  private readonly link: Listener;

  constructor(
    private readonly scope: Cell,
    private readonly selector: (state: unknown) => unknown,
  ) {
    this.link = listen(scope, () => this.run());
    this.run();
  }

  private run(): void {
    const result = resultOf(this.selector, this.scope.value);
    if (Object.is(result, this.value)) return;
    this.value = result;
    notify(this);
  }

  release(): void {
    removeListener(this.scope, this.link);
  }
}
