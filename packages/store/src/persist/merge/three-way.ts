// The one merge. Tabs, reloads, fallbacks, late slices and changes during a slow read all go through it.
import type { Path } from '@pathrx/select';
import { entriesOf, familyOf, kindOf, withValues } from '@pathrx/select/extend';
import type { TypeTable } from '../../codec/type-table';
import {
  ABSENT,
  areSameKind,
  type Branch,
  branchAt,
  hasFields,
  isStableKey,
  keysOf,
  keysThatDiffer,
  withChildren,
} from './branches';
import { mergeLists, type Side } from './merge-lists';
import { isSame, itemsOf, keepsOrder, keyFinder, spell } from './sameness';

/** Two values, and the one that both were made from. Any may be `ABSENT`. */
export interface Versions {
  base: unknown;
  mine: unknown;
  theirs: unknown;
  /** Whether some of the changes from base to mine are in theirs already. After a failed write, that is possible. */
  overlap?: 'possible' | 'certain';
}

export interface MergeRules {
  table: TypeTable;
  /** Whose value stays where both changed the same one. */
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

/** Theirs, with the changes from base to mine. Only what both have changed is read. `path` is where they lie. */
export function threeWay(versions: Versions, rules: MergeRules, path: Path = []): Merged {
  const dropped: Branch[] = [];
  return { state: mergeAt(versions, path, { ...rules, dropped, overlap: versions.overlap }), dropped };
}

function mergeAt(versions: Versions, path: Path, merging: Merging, parent?: Versions): unknown {
  const { base, mine, theirs } = versions;
  const { table } = merging;
  if (Object.is(mine, base)) return theirs;
  if (Object.is(theirs, base) || Object.is(theirs, mine)) return mine;

  const family = sharedFamily(versions, table);
  if (family === 'keyed') return mergeEntries(versions, path, merging);
  if (family === 'indexed' && !merging.onlyByKey) return mergeItems(versions, path, merging, parent);
  if (family === 'set' && !merging.onlyByKey) return mergeMembers(versions, path, merging);

  if (isSame(mine, base, table)) return theirs;
  if (isSame(theirs, base, table) || isSame(theirs, mine, table)) return mine;
  // To keep an edit within what they have removed would bring back all the rest, such as a token after signing out.
  const winner = isGone(theirs) && keepsPartOf(base, mine, table) ? 'theirs' : merging.winnerAt(path);
  dropLoser(versions, winner, path, merging);
  return versions[winner];
}

const isGone = (value: unknown): boolean => value === ABSENT || value == null;

/** Whether `next` is an edit of the container `old`, and no new value in its place. */
function keepsPartOf(old: unknown, next: unknown, table: TypeTable): boolean {
  if (!familyOf(old) || !areSameKind(old, next, table)) return false;
  if (hasFields(old, table))
    return [...entriesOf(old)].some(([key, child]) => isSame(child, branchAt(next, [key]), table));
  const [these, those] = [old, next].map((collection) =>
    byContent(
      Array.from(entriesOf(collection), ([, item]) => item),
      table,
    ),
  ) as [ByContent, ByContent];
  return [...these.keys()].some((id) => those.has(id));
}

/** A codec's value is one value, unless it is a collection that works as Immutable's do. */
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
  const children = keysThatDiffer(base, mine).map((key): [unknown, unknown] => {
    const child = {
      base: branchAt(base, [baseKeyOf(key)]),
      mine: branchAt(mine, [myKeyOf(key)]),
      theirs: branchAt(theirs, [theirKeyOf(key)]),
    };
    return [theirKeyOf(key), mergeAt(child, [...path, key], merging, versions)];
  });
  const merged = withChildren(theirs, children);
  if (!keepsOrder(merged, table)) return merged;

  const keys = keysOf(merged);
  const ordered = inMergedOrder(keys, versions, path, merging);
  if (ordered.every((key, i) => key === keys[i])) return merged;
  const empty = kindOf(merged) === 'map' ? new Map() : (merged as { clear(): unknown }).clear();
  return withChildren(
    empty,
    ordered.map((key) => [key, branchAt(merged, [key])]),
  );
}

function mergeItems(versions: Versions, path: Path, merging: Merging, parent?: Versions): unknown {
  const { base, mine, theirs } = versions;
  const { table, overlap } = merging;
  const winner = merging.winnerAt(path);
  const isNew = base === ABSENT;
  const { items, hasConflict, doubtful } = mergeLists(isNew ? [] : itemsOf(base), itemsOf(mine), itemsOf(theirs), {
    isSame: (a, b) => isSame(a, b, table),
    winner,
    mayRepeat: !!overlap,
    // A list that both have made is part of something that both have loaded.
    isUnique: (item) => isNew || overlap === 'certain' || (!!parent && isNewKeyIn(parent, item, table)),
    mergeItem: (base, mine, theirs, index) => mergeAt({ base, mine, theirs }, [...path, index], merging),
  });
  if (hasConflict) dropLoser(versions, winner, path, merging);
  if (doubtful.length) merging.dropped.push({ path, value: doubtful });
  return withValues(theirs, items, 'replace');
}

/** Whether a list's item names a new row of a table beside the list, as in `{ ids, entities }`. */
function isNewKeyIn({ base, mine }: Versions, item: unknown, table: TypeTable): boolean {
  if (!isStableKey(item)) return false;
  return [...entriesOf(mine)].some(
    ([name, rows]) =>
      hasFields(rows, table) && branchAt(rows, [item]) !== ABSENT && branchAt(base, [name, item]) === ABSENT,
  );
}

function mergeMembers(versions: Versions, path: Path, merging: Merging): unknown {
  const { table } = merging;
  const [base, mine, theirs] = [versions.base, versions.mine, versions.theirs].map((set) =>
    byContent(keysOf(set), table),
  ) as [ByContent, ByContent, ByContent];
  const members = [...new Map([...theirs, ...mine])]
    .filter(([id]) => !base.has(id) || (mine.has(id) && theirs.has(id)))
    .map(([, member]) => member);
  const ordered = keepsOrder(versions.theirs, table) ? inMergedOrder(members, versions, path, merging) : members;
  return withValues(versions.theirs, ordered, 'replace');
}

/** Sorts the keys of a merged Map or set, by merging the three orders as lists. */
function inMergedOrder(keys: unknown[], { base, mine, theirs }: Versions, path: Path, merging: Merging): unknown[] {
  const { table } = merging;
  const winner = merging.winnerAt(path);
  const { items } = mergeLists(keysOf(base), keysOf(mine), keysOf(theirs), {
    isSame: (a, b) => isSame(a, b, table),
    winner,
    isUnique: () => true,
    mergeItem: (_, mine, theirs) => ({ mine, theirs })[winner],
  });
  const present = byContent(keys, table);
  const ids = [...byContent([...items, ...keys], table).keys()];
  return ids.filter((id) => present.has(id)).map((id) => present.get(id));
}

type ByContent = Map<unknown, unknown>;

/** Files values so that two of the same content meet. A string is spelled too, lest it meet an object's text. */
function byContent(values: unknown[], table: TypeTable): ByContent {
  const idOf = (value: unknown): unknown =>
    isStableKey(value) && typeof value !== 'string' ? value : (spell(value, table) ?? value);
  return new Map(values.map((value) => [idOf(value), value]));
}
