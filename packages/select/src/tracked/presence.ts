import { kindOf } from '../containers/read';
import { type Cell, type Listener, notify } from '../engine/cell';
import type { Children } from '../engine/children';

/** Holds whether a container has a key. A path cannot say, as it gives `undefined` for a missing key and a stored one. */
export class Presence implements Cell {
  value: boolean | undefined;
  after: Listener | undefined = undefined;

  constructor(
    private readonly siblings: Children<Presence>,
    readonly key: unknown,
    container: unknown,
  ) {
    this.value = hasKey(container, key);
    siblings.add(this);
  }

  readFrom(container: unknown): void {
    const value = hasKey(container, this.key);
    if (value === this.value) return;
    this.value = value;
    notify(this);
  }

  release(): void {
    this.siblings.delete(this);
  }
}

/** `undefined` if asking throws, as a comparator may. The selector then runs, and meets the error itself. */
function hasKey(container: unknown, key: unknown): boolean | undefined {
  const kind = kindOf(container);
  if (kind === 'leaf') return false;
  try {
    const isCollection = kind === 'immutable' || kind === 'map' || container instanceof Set;
    return isCollection ? (container as Set<unknown>).has(key) : Object.hasOwn(container as object, key as PropertyKey);
  } catch {
    return undefined;
  }
}
