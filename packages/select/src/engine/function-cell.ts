import { type Cell, listen, type Listener, NO_STATE_YET, notify, Signal, unlisten } from './cell';

/** A plain function may read anything, so it runs whenever the value it is given changes. */
export class FunctionCell implements Cell, Listener {
  value: unknown = NO_STATE_YET;
  listeners: Listener | undefined;
  before: Listener | undefined;
  after: Listener | undefined;

  constructor(
    private readonly scope: Cell,
    private readonly selector: (state: unknown) => unknown,
  ) {
    listen(scope, this);
    this.hear();
  }

  hear(): void {
    const { selector } = this;
    let { value } = this.scope;
    try {
      if (!(value instanceof Signal)) value = selector(value);
    } catch (error) {
      value = new Signal(error);
    }
    if (Object.is(value, this.value)) return;
    this.value = value;
    notify(this);
  }

  release(): void {
    unlisten(this.scope, this);
  }
}
