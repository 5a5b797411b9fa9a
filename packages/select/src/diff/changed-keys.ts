import { kindOf } from '../containers/read';
import { diffImmutable } from './immutable-layout';

/**
 * Lets a container of your own say which of its keys changed, so that its watchers cost what changed.
 * The method is called on the newer version. It returns every key that was added, removed or updated (extra keys and
 * repeats do no harm), or `undefined` if it cannot tell or there are more than `limit`.
 * @example class Table { [diffStrategy](previous: unknown, limit: number) { return previous === this.parent ? this.edited : undefined; } }
 */
export const diffStrategy: unique symbol = /* @__PURE__ */ Symbol.for('pathrx.diffStrategy');

/**
 * The keys that are watched below a container. A container that finds an entry by several keys that are not
 * `valueEqual`, as one with a comparator may, must also return each watched spelling of a changed key.
 */
export interface WatchedKeys {
  keys(): Iterable<unknown>;
  /** Changes whenever the keys do, so that work on them can be cached. */
  readonly revision: number;
}

interface Diffable {
  [diffStrategy]?(previous: unknown, limit: number, watched?: WatchedKeys): unknown[] | undefined;
}

/** Comparing this many array slots costs about as much as the reads that one key of a limit stands for. */
const SLOTS_PER_KEY = 128;

/**
 * The keys at which two versions of a container may differ. `undefined` if that cannot be told without reading
 * them, or not for about the cost of `limit` changed keys.
 * @example changedKeys(List([1, 2]), List([1, 3]), Infinity) // [1]
 */
export function changedKeys(
  previous: unknown,
  next: unknown,
  limit: number,
  watched?: WatchedKeys,
): unknown[] | undefined {
  const kind = kindOf(next);
  if (kind === 'leaf' || kind !== kindOf(previous)) return undefined;
  if (kind === 'array') return diffArrays(previous as unknown[], next as unknown[], limit);
  const custom = next as Diffable;
  if (custom[diffStrategy]) return custom[diffStrategy](previous, limit, watched);
  return kind === 'immutable' ? diffImmutable(previous, next, limit) : undefined;
}

function diffArrays(a: unknown[], b: unknown[], limit: number): unknown[] | undefined {
  const length = Math.max(a.length, b.length);
  if (length > limit * SLOTS_PER_KEY) return undefined;
  const keys: number[] = [];
  const common = Math.min(a.length, b.length);
  for (let i = 0; i < common; i++) {
    // `Object.is` is slower, and needed only to tell 0 from -0 ("Plain array" benchmark).
    if (typeof a[i] === 'number' ? !Object.is(a[i], b[i]) : a[i] !== b[i]) keys.push(i);
  }
  for (let i = common; i < length; i++) keys.push(i);
  return keys;
}
