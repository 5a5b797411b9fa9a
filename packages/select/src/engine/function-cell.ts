import { type Cell, listen, type Listener, notify, removeListener } from './cell';
import { NO_STATE_YET, NoValue } from './no-value';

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
    const { selector } = this;
    const state = this.scope.value;
    let result: unknown;
    try {
      result = state instanceof NoValue ? state : selector(state);
    } catch (error) {
      result = new NoValue(error);
    }
    if (Object.is(result, this.value)) return;
    this.value = result;
    notify(this);
  }

  release(): void {
    removeListener(this.scope, this.link);
  }
}
