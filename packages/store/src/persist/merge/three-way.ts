// The merge that all of persistence uses: for tabs, reloads, fallbacks, late slices and changes during a slow read.
// versions.ts defines `base`, `mine` and `theirs`.
import type { Path } from '@pathrx/select';
import { entriesOf, familyOf, kindOf, withValues } from '@pathrx/select/extend';
import type { TypeTable } from '../../codec/type-table';
import {
  ABSENT,
  areSameKind,
  type Branch,
  branchAt,
  hasFields,
  keysOf,
  keysThatDiffer,
  withChildren,
} from './branches';
import { contentKey, type Index, indexByContent, indexById } from './ids';
import { type MergedList, mergeLists } from './merge-lists';
import { mergeOrders } from './merge-orders';
import { isSame, itemsOf, keepsOrder, keyFinder } from './sameness';
import { findTableOrders, mergeTableOrder } from './table-orders';
import { mapThree, type Side, type Three, type Versions } from './versions';

export interface MergeRules {
  table: TypeTable;
  /** The side that wins if both changed the value at this path. */
  winnerAt(path: Path): Side;
  /** Whether a list or a set counts as one value. */
  onlyByKey?: boolean;
}

export interface Merged {
  state: unknown;
  /** The values that lost a conflict. A removal is `undefined`. */
  dropped: Branch[];
}

type Merging = MergeRules & Pick<Merged, 'dropped'> & Pick<Versions, 'overlap'>;

/**
 * Applies the changes from `base` to `mine` to `theirs`. It descends only into branches that both sides changed.
 * `path` is the position of the three values in the state.
 * For base `{ a: 0, b: 0 }`, mine `{ a: 1, b: 0 }` and theirs `{ a: 0, b: 2 }`, the result is `{ a: 1, b: 2 }`.
 */
export function threeWay(versions: Versions, rules: MergeRules, path: Path = []): Merged {
  const dropped: Branch[] = [];
  return { state: mergeAt(versions, path, { ...rules, dropped, overlap: versions.overlap }), dropped };
}

function mergeAt(versions: Versions, path: Path, merging: Merging): unknown {
  const { base, mine, theirs } = versions;
  const { table } = merging;
  if (Object.is(mine, base)) return theirs;
  if (Object.is(theirs, base) || Object.is(theirs, mine)) return mine;

  const family = sharedFamily(versions, table);
  if (family === 'keyed') return mergeEntries(versions, path, merging);
  if (family === 'indexed' && !merging.onlyByKey) return mergeItems(versions, path, merging);
  if (family === 'set' && !merging.onlyByKey) return mergeMembers(versions, path, merging);

  if (isSame(mine, base, table)) return theirs;
  if (isSame(theirs, base, table) || isSame(theirs, mine, table)) return mine;
  // If `theirs` removed this branch, the removal wins. Keeping the edit would bring back the whole branch, such as a
  // token after signing out.
  const winner = isGone(theirs) && keepsPartOf(base, mine, table) ? 'theirs' : merging.winnerAt(path);
  dropLoser(versions, winner, path, merging);
  return versions[winner];
}

const isGone = (value: unknown): boolean => value === ABSENT || value == null;

/** Whether `next` is an edited copy of the container `old`, rather than a replacement that shares nothing with it. */
function keepsPartOf(old: unknown, next: unknown, table: TypeTable): boolean {
  if (!familyOf(old) || !areSameKind(old, next, table)) return false;
  if (hasFields(old, table))
    return [...entriesOf(old)].some(([key, child]) => isSame(child, branchAt(next, [key]), table));
  const [these, those] = [old, next].map((collection) => Array.from(entriesOf(collection), ([, item]) => item));
  const kept = indexByContent(those!, table);
  return these!.some((item) => kept.has(contentKey(item, table)));
}

/** The container family that all versions share. A codec's value is not merged, unless it is Immutable-like. */
function sharedFamily({ base, mine, theirs }: Versions, table: TypeTable): ReturnType<typeof familyOf> {
  const family = familyOf(theirs);
  const type = family && table.typeOf(theirs as object);
  if (!type || (type.codec && kindOf(theirs) !== 'immutable')) return undefined;
  return areSameKind(mine, theirs, table) && (base === ABSENT || areSameKind(base, theirs, table)) ? family : undefined;
}

function dropLoser({ mine, theirs }: Versions, winner: Side, path: Path, { dropped }: Merging): void {
  const loser = winner === 'mine' ? theirs : mine;
  dropped.push({ path, value: loser === ABSENT ? undefined : loser });
}

function mergeEntries(versions: Versions, path: Path, merging: Merging): unknown {
  const { base, mine, theirs } = versions;
  const { table } = merging;
  const [baseKeyOf, myKeyOf, theirKeyOf] = [keyFinder(base, table), keyFinder(mine, table), keyFinder(theirs, table)];
  const orders = findTableOrders(versions, table);
  const changed = keysThatDiffer(base, mine).filter((key) => !orders.some(({ list }) => list === key));
  const children = changed.map((key): [unknown, unknown] => {
    const child = {
      base: branchAt(base, [baseKeyOf(key)]),
      mine: branchAt(mine, [myKeyOf(key)]),
      theirs: branchAt(theirs, [theirKeyOf(key)]),
    };
    return [theirKeyOf(key), mergeAt(child, [...path, key], merging)];
  });
  const withoutOrders = withChildren(theirs, children);
  const lists = orders.map((found): [unknown, unknown] => {
    const listPath = [...path, found.list];
    const winner = merging.winnerAt(listPath);
    const { order, hasConflict } = mergeTableOrder(versions, found, branchAt(withoutOrders, [found.rows]), winner);
    const list = mapThree(versions, (parent) => branchAt(parent, [found.list]));
    if (hasConflict) dropLoser(list, winner, listPath, merging);
    return [found.list, withValues(list.theirs, order, 'replace')];
  });
  const merged = withChildren(withoutOrders, lists);
  return keepsOrder(merged, table) ? withMergedOrder(merged, versions, path, merging) : merged;
}

function withMergedOrder(merged: unknown, versions: Versions, path: Path, merging: Merging): unknown {
  const keys = keysOf(merged);
  const ordered = inMergedOrder(indexByContent(keys, merging.table), versions, path, merging);
  if (ordered.every((key, i) => key === keys[i])) return merged;
  const empty = kindOf(merged) === 'map' ? new Map() : (merged as { clear(): unknown }).clear();
  return withChildren(
    empty,
    ordered.map((key) => [key, branchAt(merged, [key])]),
  );
}

function mergeItems(versions: Versions, path: Path, merging: Merging): unknown {
  const { table, overlap } = merging;
  const winner = merging.winnerAt(path);
  const lists = mapThree(versions, (list) => (list === ABSENT ? [] : itemsOf(list)));
  const { base, mine, theirs } = mapThree(lists, (items) => indexById(items, table));
  const { items, hasConflict, ambiguous } =
    base && mine && theirs
      ? mergeRows({ base, mine, theirs }, path, merging)
      : mergeLists(lists.base, lists.mine, lists.theirs, {
          isSame: (a, b) => isSame(a, b, table),
          keyOf: (item) => contentKey(item, table),
          winner,
          mayRepeat: !!overlap,
          // If both sides created this list, they loaded the same data, so equal items are the same item.
          areRepeatsCertain: versions.base === ABSENT || overlap === 'certain',
          mergeItem: (base, mine, theirs, index) => mergeAt({ base, mine, theirs }, [...path, index], merging),
        });
  if (hasConflict) dropLoser(versions, winner, path, merging);
  if (ambiguous.length) merging.dropped.push({ path, value: ambiguous });
  return withValues(versions.theirs, items, 'replace');
}

/** Merges a list whose items have ids. Rows are merged by id, and their order is merged separately. */
function mergeRows(tables: Three<Index>, path: Path, merging: Merging): MergedList {
  const orders = mapThree(tables, (rows) => [...rows.keys()]);
  const mergeRow = (id: unknown, position: number): unknown =>
    mergeAt(
      mapThree(tables, (rows) => rows.get(id) ?? ABSENT),
      [...path, position],
      merging,
    );

  // Only a row that one side lacks can be removed, so merge those first. Merge the others once their final index is
  // known, because a conflict's path includes it.
  const oneSided: Index = new Map();
  for (const order of [orders.mine, orders.theirs]) {
    order.forEach((id, position) => {
      if (!tables.mine.has(id) || !tables.theirs.has(id)) oneSided.set(id, mergeRow(id, position));
    });
  }
  const { order, hasConflict } = mergeOrders(orders, (id) => oneSided.get(id) !== ABSENT, merging.winnerAt(path));
  return { items: order.map((id, position) => oneSided.get(id) ?? mergeRow(id, position)), hasConflict, ambiguous: [] };
}

function mergeMembers(versions: Versions, path: Path, merging: Merging): unknown {
  const { table } = merging;
  const { base, mine, theirs } = mapThree(versions, (set) => indexByContent(keysOf(set), table));
  const members = new Map([...theirs, ...mine].filter(([key]) => !base.has(key) || (mine.has(key) && theirs.has(key))));
  const ordered = keepsOrder(versions.theirs, table)
    ? inMergedOrder(members, versions, path, merging)
    : [...members.values()];
  return withValues(versions.theirs, ordered, 'replace');
}

/** Sorts the keys of a merged Map or set. */
function inMergedOrder(keys: Index, versions: Versions, path: Path, { table, winnerAt }: Merging): unknown[] {
  const orders = mapThree(versions, (collection) => [...indexByContent(keysOf(collection), table).keys()]);
  return mergeOrders(orders, (key) => keys.has(key), winnerAt(path)).order.map((key) => keys.get(key));
}
