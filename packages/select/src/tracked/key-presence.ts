import { kindOf } from '../containers/read';
import { type Cell, type Listener, notify } from '../engine/cell';
import type { Children } from '../engine/children';

/**
 * Holds whether a container has a key. A path cannot tell: it reads `undefined` for a missing key and for a stored
 * `undefined`.
 */
export class KeyPresence implements Cell {
  value: boolean | undefined;
  after: Listener | undefined = undefined;

  constructor(
    private readonly siblings: Children<KeyPresence>,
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

/**
 * Returns `undefined` if the lookup throws, as a sorted map's comparator may. The selector then runs, and throws that
 * error itself.
 */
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
