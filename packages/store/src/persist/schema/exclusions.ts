// The branches that the option `exclude` keeps out of the storage.
import { type Path, valueEqual } from '@pathrx/select';
import { entriesOf, familyOf, withValues } from '@pathrx/select/extend';
import type { TypeTable } from '../../codec/type-table';
import { ABSENT, branchAt, withBranch, withBranches, withChildren } from '../merge/branches';
import { contentKey, idOf } from '../merge/ids';
import { itemsOf, keyFinder } from '../merge/sameness';

/**
 * In a path of `exclude`, it stands for every key there, and for every item of a list.
 * @example persist(store, { key: 'app', storage, exclude: [['accounts', anyKey, 'token']] });
 */
export const anyKey: unique symbol = /* @__PURE__ */ Symbol.for('pathrx.anyKey');

export interface Exclusions {
  excluded: readonly Path[];
  table: TypeTable;
}

export function isExcluded(path: Path, excluded: readonly Path[]): boolean {
  return excluded.some(
    (pattern) => pattern.length <= path.length && pattern.every((key, i) => key === anyKey || valueEqual(key, path[i])),
  );
}

/** Whether the container that a path leads into is there. */
export const hasParent = (state: unknown, path: Path): boolean =>
  !path.length || !!familyOf(branchAt(state, path.slice(0, -1)));

export const withoutExcluded = (state: unknown, exclusions: Exclusions): unknown =>
  withExcludedFrom(ABSENT, state, exclusions);

/** The state with what `source` has at the excluded paths, wherever it has a place for that, and nothing else there. */
export function withExcludedFrom(source: unknown, state: unknown, { excluded, table }: Exclusions): unknown {
  let result = state;
  for (const pattern of excluded) {
    const at = pattern.indexOf(anyKey);
    if (at < 0) {
      result = replaceOne(result, branchAt(source, pattern), pattern);
      continue;
    }
    // The patterns that go into the same children are taken together, at the first of them.
    const path = pattern.slice(0, at);
    const group = excluded.filter((other) => other[at] === anyKey && path.every((key, i) => valueEqual(key, other[i])));
    const children = branchAt(result, path);
    if (group[0] !== pattern || children === ABSENT) continue;
    const within = { excluded: group.map((other) => other.slice(at + 1)), table };
    result = withBranch(result, path, replaceInEach(children, branchAt(source, path), within));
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
  const family = familyOf(children);
  const isSameFamily = !!family && familyOf(sources) === family;
  // Every child is excluded, so the source's are all that there is.
  if (isSameFamily && within.excluded.some((rest) => !rest.length)) return sources;
  if (family === 'indexed' || family === 'set') {
    const items = itemsOf(children);
    const others = isSameFamily ? sourcesOf(items, itemsOf(sources), within) : items.map(() => ABSENT);
    const replaced = items.map((item, i) => withExcludedFrom(others[i], item, within));
    return withValues(
      children,
      replaced.filter((item) => item !== ABSENT),
      'replace',
    );
  }
  const sourceKeyOf = keyFinder(sources, within.table);
  return withChildren(
    children,
    Array.from(entriesOf(children), ([key, child]) => [
      key,
      withExcludedFrom(branchAt(sources, [sourceKeyOf(key)]), child, within),
    ]),
  );
}

/**
 * Another tab may have moved an item, and one account must not get another's token. So an item's source is the one with
 * its id, or else with its content, or else the one in its place if that is left over and no item has come or gone.
 */
function sourcesOf(items: unknown[], sources: unknown[], within: Exclusions): unknown[] {
  const keyOf = (item: unknown): unknown => contentKey(idOf(item) ?? [withoutExcluded(item, within)], within.table);
  const positions = new Map<unknown, number[]>();
  sources.forEach((source, i) => {
    const key = keyOf(source);
    if (!positions.get(key)?.push(i)) positions.set(key, [i]);
  });
  const matches = items.map((item) => positions.get(keyOf(item))?.shift());
  const taken = new Set(matches);
  const isEdited = (i: number): boolean =>
    items.length === sources.length && !taken.has(i) && idOf(items[i]) === undefined;
  return matches.map((match, i) => {
    if (match !== undefined) return sources[match];
    return isEdited(i) ? sources[i] : ABSENT;
  });
}
