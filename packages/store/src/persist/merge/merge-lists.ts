// Merges lists whose items do not all have distinct ids, as diff3 merges lines. Insertions at one place are both kept.
//
// If both sides insert an equal item, they may mean two items or the same one:
// - The item has an id, was moved, or `areRepeatsCertain` is set: it is kept once.
// - The item is the only change that the sides share, and `mayRepeat` is not set: it is kept twice. If each side turns
//   `[]` into `['milk']`, the result is `['milk', 'milk']`.
// - Otherwise it is kept once, and returned in `ambiguous`. If each side turns `[]` into `['a', 'b']`, both have
//   probably loaded the same data, and the result is `['a', 'b']`.
import { applyEdits, diffLists, type Edit, type Matcher } from './diff-lists';
import { idOf } from './ids';
import type { Side } from './versions';

export interface ListRules {
  isSame: Matcher;
  /** The side that wins if both changed the same part. */
  winner: Side;
  /** Whether an item that both sides have inserted is known to be one item. */
  areRepeatsCertain: boolean;
  /** A Map key that is equal for equal content. */
  keyOf(item: unknown): unknown;
  /** Whether some of one side's changes may have reached the other already. */
  mayRepeat?: boolean;
  /** Merges an item that both sides edited. */
  mergeItem(base: unknown, mine: unknown, theirs: unknown, index: number): unknown;
}

export interface MergedList {
  items: unknown[];
  hasConflict: boolean;
  /** Items that both sides inserted and that are kept once, though they may have been meant twice. */
  ambiguous: unknown[];
}

type SidedEdit = Edit & { side: Side };

const haveOneId: Matcher = (a, b) => idOf(a) !== undefined && idOf(a) === idOf(b);

export function mergeLists(base: unknown[], mine: unknown[], theirs: unknown[], rules: ListRules): MergedList {
  const editsOf = (side: Side, list: unknown[]): SidedEdit[] =>
    diffLists(base, list, rules.isSame)
      .flatMap((edit) => splitByIds(base, edit))
      .map((edit) => ({ ...edit, side }));
  const edits = [...editsOf('theirs', theirs), ...editsOf('mine', mine)];
  edits.sort((a, b) => a.start - b.start || a.end - b.end);
  let hasConflict = false;

  function resolve(group: SidedEdit[]): Edit {
    const { start } = group[0]!;
    const end = group.reduce((last, edit) => Math.max(last, edit.end), start);
    const versionOf = (side: Side): unknown[] =>
      applyEdits(
        base,
        group.filter((edit) => edit.side === side),
        start,
        end,
      );
    const [old, my, their] = [base.slice(start, end), versionOf('mine'), versionOf('theirs')];
    const isEditOfOld = (items: unknown[]): boolean =>
      items.length === old.length && items.every((item, i) => rules.isSame(idOf(item), idOf(old[i])));

    if (group.every(({ items }) => !items.length)) return { start, end, items: [] };
    if (rules.isSame(my, their)) return { start, end, items: my };
    if (isEditOfOld(my) && isEditOfOld(their))
      return { start, end, items: old.map((item, i) => rules.mergeItem(item, my[i], their[i], start + i)) };
    hasConflict = true;
    return { start, end, items: versionOf(rules.winner) };
  }

  const merged = groupOverlaps(edits).map((group) => (group.length > 1 ? resolve(group) : group[0]!));
  const { once, repeats } = withoutRepeats(merged, rules);
  const removed = new Set(
    repeats.length ? edits.flatMap(({ start, end }) => base.slice(start, end).map(rules.keyOf)) : [],
  );
  const ambiguous = rules.areRepeatsCertain
    ? []
    : repeats.filter((item) => idOf(item) === undefined && !removed.has(rules.keyOf(item)));
  const haveMoreInCommon = repeats.length > 1 || merged.length < edits.length;
  if (ambiguous.length && !haveMoreInCommon && !rules.mayRepeat)
    return { items: applyEdits(base, merged), hasConflict, ambiguous: [] };
  return { items: applyEdits(base, once), hasConflict, ambiguous };
}

/** Splits an edit by item ids into additions, removals and edited items. Smaller edits conflict less often. */
function splitByIds(base: unknown[], edit: Edit): Edit[] {
  const old = base.slice(edit.start, edit.end);
  if (!old.some((item) => idOf(item) !== undefined)) return [edit];
  const parts: Edit[] = [];
  let [from, to] = [0, 0];
  const addEditedUpTo = (end: number): void => {
    for (; from < end; from++, to++) parts.push({ start: from, end: from + 1, items: [edit.items[to]] });
  };
  for (const part of diffLists(old, edit.items, haveOneId)) {
    addEditedUpTo(part.start);
    parts.push(part);
    [from, to] = [part.end, to + part.items.length];
  }
  addEditedUpTo(old.length);
  return parts.map(({ start, end, items }) => ({ start: edit.start + start, end: edit.start + end, items }));
}

/** Groups edits that overlap. Edits that are only adjacent go into separate groups. */
function groupOverlaps(edits: SidedEdit[]): SidedEdit[][] {
  const groups: SidedEdit[][] = [];
  let end = 0;
  for (const edit of edits) {
    if (edit.start < end) groups[groups.length - 1]!.push(edit);
    else groups.push([edit]);
    end = Math.max(end, edit.end);
  }
  return groups;
}

/**
 * Removes from each edit the items that the other side has inserted at the same place, and returns them as `repeats`.
 * With `mayRepeat`, an insertion at any earlier place counts too, because tabs that repair the same lost write may
 * order its items differently.
 */
function withoutRepeats(edits: (Edit & { side?: Side })[], rules: ListRules): { once: Edit[]; repeats: unknown[] } {
  const repeats: unknown[] = [];
  /** How often each side has added each item, less those that have been matched. */
  const added = new Map<Side | undefined, Map<unknown, number>>();

  function isRepeat(item: unknown, side: Side | undefined): boolean {
    const key = rules.keyOf(item);
    const [, counts] = [...added].find(([other, counts]) => other !== side && counts.get(key)) ?? [];
    counts?.set(key, counts.get(key)! - 1);
    if (counts) repeats.push(item);
    return !!counts;
  }

  const once = edits.map((edit, i) => {
    if (!rules.mayRepeat && edits[i - 1]?.end !== edit.start) added.clear();
    const replaced = edit.end - edit.start;
    const items = edit.items.filter((item, j) => j >= edit.items.length - replaced || !isRepeat(item, edit.side));
    const counts = added.get(edit.side) ?? new Map<unknown, number>();
    for (const key of items.slice(replaced).map(rules.keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
    added.set(edit.side, counts);
    return { ...edit, items };
  });
  return { once, repeats };
}
