import { addListener, type Cell, type Listener, removeListener } from '../engine/cell';

/** A listener that remembers its cell, so it needs no closure. A tracked selector has one for each dependency. */
export class Link implements Listener {
  before: Listener['before'];
  after: Listener | undefined = undefined;

  constructor(
    readonly cell: Cell,
    private readonly owner: { onChange(): void },
  ) {
    this.before = cell;
    addListener(cell, this);
  }

  onChange(): void {
    this.owner.onChange();
  }

  end(): void {
    removeListener(this.cell, this);
  }
}
