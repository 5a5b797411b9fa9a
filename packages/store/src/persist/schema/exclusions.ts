// The branches that the option `exclude` keeps out of the storage.
import { type Path, valueEqual } from '@pathrx/select';
import { entriesOf, familyOf, withValues } from '@pathrx/select/extend';
import type { TypeTable } from '../../codec/type-table';
import { ABSENT, branchAt, withBranch, withBranches, withChildren } from '../merge/branches';
import { contentKey, idOf } from '../merge/ids';
import { itemsOf, keyFinder } from '../merge/sameness';

/**
 * A wildcard for a path in `exclude`. It matches every key of an object or Map, and every item of a list.
 * @example persist(store, { key: 'app', storage, exclude: [['accounts', anyKey, 'token']] });
 */
export const anyKey: unique symbol = /* @__PURE__ */ Symbol.for('pathrx.anyKey');

export interface Exclusions {
  excluded: readonly Path[];
  table: TypeTable;
  /** For each pattern with `anyKey`, the exclusions that apply to each child that it matches. */
  readonly below: Map<Path, Exclusions>;
  /**
   * Caches each object without its excluded parts. An unchanged row then keeps its identity, and is not encoded again.
   */
  readonly stripped: WeakMap<object, unknown>;
  /** The same cache, for the collections that hold those objects. */
  readonly strippedParents: WeakMap<object, unknown>;
}

export const exclusionsOf = (excluded: readonly Path[], table: TypeTable): Exclusions => ({
  excluded,
  table,
  below: new Map(),
  stripped: new WeakMap(),
  strippedParents: new WeakMap(),
});

export function isExcluded(path: Path, excluded: readonly Path[]): boolean {
  return excluded.some(
    (pattern) => pattern.length <= path.length && pattern.every((key, i) => key === anyKey || valueEqual(key, path[i])),
  );
}

/** Whether the state has a container at the path's parent. */
export const hasParent = (state: unknown, path: Path): boolean =>
  !path.length || !!familyOf(branchAt(state, path.slice(0, -1)));

export function withoutExcluded(state: unknown, exclusions: Exclusions): unknown {
  if (!exclusions.excluded.length) return state;
  return cached(state, exclusions.stripped, () => withExcludedFrom(ABSENT, state, exclusions));
}

function cached(value: unknown, cache: WeakMap<object, unknown>, compute: () => unknown): unknown {
  if (typeof value !== 'object' || !value) return compute();
  if (!cache.has(value)) cache.set(value, compute());
  return cache.get(value);
}

/**
 * Replaces the excluded paths of `state` with the values that `source` has there. A path that `source` lacks is
 * removed. A path whose parent `state` lacks is skipped.
 */
export function withExcludedFrom(source: unknown, state: unknown, { excluded, table, below }: Exclusions): unknown {
  let result = state;
  for (const pattern of excluded) {
    const at = pattern.indexOf(anyKey);
    if (at < 0) {
      result = replaceOne(result, branchAt(source, pattern), pattern);
      continue;
    }
    // Patterns with the same path before `anyKey` are applied together, when the loop reaches the first of them.
    const path = pattern.slice(0, at);
    const group = excluded.filter((other) => other[at] === anyKey && path.every((key, i) => valueEqual(key, other[i])));
    const children = branchAt(result, path);
    if (group[0] !== pattern || children === ABSENT) continue;
    const within =
      below.get(pattern) ??
      exclusionsOf(
        group.map((other) => other.slice(at + 1)),
        table,
      );
    below.set(pattern, within);
    const sources = branchAt(source, path);
    const replace = (): unknown => replaceInEach(children, sources, within);
    result = withBranch(
      result,
      path,
      sources === ABSENT ? cached(children, within.strippedParents, replace) : replace(),
    );
  }
  return result;
}

function replaceOne(state: unknown, value: unknown, path: Path): unknown {
  if (!path.length) return value;
  if (value !== ABSENT && hasParent(state, path)) return withBranches(state, [{ path, value }]).state;
  if (branchAt(state, path) === ABSENT) return state;
  // An item of a list becomes `undefined`, so that the others keep their places.
  const isItem = familyOf(branchAt(state, path.slice(0, -1))) === 'indexed';
  return withBranch(state, path, isItem ? undefined : ABSENT);
}

function replaceInEach(children: unknown, sources: unknown, within: Exclusions): unknown {
  const replace = (child: unknown, source: unknown): unknown =>
    source === ABSENT ? withoutExcluded(child, within) : withExcludedFrom(source, child, within);
  const family = familyOf(children);
  const isSameFamily = !!family && familyOf(sources) === family;
  // Every child is excluded, so all the children come from the source.
  if (isSameFamily && within.excluded.some((rest) => !rest.length)) return sources;
  if (family === 'indexed' || family === 'set') {
    const items = itemsOf(children);
    const others = isSameFamily ? sourcesOf(items, itemsOf(sources), within) : items.map(() => ABSENT);
    const replaced = items.map((item, i) => replace(item, others[i]));
    return withValues(
      children,
      replaced.filter((item) => item !== ABSENT),
      'replace',
    );
  }
  const sourceKeyOf = keyFinder(sources, within.table);
  return withChildren(
    children,
    Array.from(entriesOf(children), ([key, child]) => [key, replace(child, branchAt(sources, [sourceKeyOf(key)]))]),
  );
}

/**
 * Finds each item's source by id, or else by content. Position is not safe: another tab may have moved a row, and one
 * account must not get another's token.
 */
function sourcesOf(items: unknown[], sources: unknown[], within: Exclusions): unknown[] {
  function keyOf(item: unknown): unknown {
    const rest = withoutExcluded(item, within);
    return contentKey(idOf(rest) ?? [rest], within.table);
  }
  const byKey = new Map<unknown, unknown[]>();
  for (const source of sources) {
    const key = keyOf(source);
    if (!byKey.get(key)?.push(source)) byKey.set(key, [source]);
  }
  return items.map((item) => byKey.get(keyOf(item))?.shift() ?? ABSENT);
}
