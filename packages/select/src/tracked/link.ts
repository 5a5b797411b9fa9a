import { addListener, type Cell, type Listener, removeListener } from '../engine/cell';

/** A listener that knows its cell, and needs no closure. A tracked selector has one for each thing it depends on. */
export class Link implements Listener {
  before: Listener['before'];
  after: Listener | undefined = undefined;

  constructor(
    readonly cell: Cell,
    private readonly owner: { hear(): void },
  ) {
    this.before = cell;
    addListener(cell, this);
  }

  hear(): void {
    this.owner.hear();
  }

  end(): void {
    removeListener(this.cell, this);
  }
}
