// Decoding creates new objects, even for unchanged data. These functions restore structural sharing.
import { entriesOf, kindOf, withValues } from '@pathrx/select/extend';
import type { TypeTable } from '../../codec/type-table';
import { areSameKind, branchAt, fewEntriesOf, hasFields, isStableKey, withChildren } from './branches';
import { contentKey, idOf, indexById } from './ids';
import { hasHoles, isList, isSame, itemsOf, keyFinder } from './sameness';

/** Returns `next`, reusing each part of `old` that has the same content. Selectors of those parts then do not run. */
export function reuse(old: unknown, next: unknown, table: TypeTable): unknown {
  if (Object.is(old, next) || kindOf(next) === 'leaf' || !areSameKind(old, next, table)) return next;
  if (hasFields(next, table)) return reuseEntries(old, next, table);
  if (isList(next, table) && !hasHoles(old) && !hasHoles(next)) return reuseItems(old, next, table);
  return isSame(old, next, table) ? old : next;
}

function reuseEntries(old: unknown, next: unknown, table: TypeTable): unknown {
  const [oldEntries, entries] = [[...entriesOf(old)], [...entriesOf(next)]];
  // A row nearly always has its old keys, and then needs no look-ups (the "idle tab" benchmark).
  if (entries.length === oldEntries.length && entries.every(([key], i) => key === oldEntries[i]![0])) {
    const children = entries.map(([key, child], i): [unknown, unknown] => [
      key,
      reuse(oldEntries[i]![1], child, table),
    ]);
    const changed = children.filter(([, child], i) => !Object.is(child, oldEntries[i]![1]));
    return changed.length ? withChildren(old, changed) : old;
  }
  if (!oldEntries.length) return next;
  if (!entries.every(([key]) => isStableKey(key)) && isSame(old, next, table)) return old;
  const oldKeyOf = keyFinder(old, table);
  return withChildren(
    next,
    entries.map(([key, child]) => [key, reuse(branchAt(old, [oldKeyOf(key)]), child, table)]),
  );
}

function reuseItems(old: unknown, next: unknown, table: TypeTable): unknown {
  const [oldItems, items] = [itemsOf(old), itemsOf(next)];
  if (!oldItems.length) return items.length ? next : old;
  const counterparts = counterpartsIn(oldItems, items, table);
  return withValues(
    old,
    items.map((item, i) => reuse(counterparts[i], item, table)),
    'replace',
  );
}

/**
 * Pairs each of `items` with the item of `others` that has its id. Without ids, it pairs by position from both ends.
 */
function counterpartsIn(others: unknown[], items: unknown[], table: TypeTable): unknown[] {
  const byId = indexById(others, table);
  if (byId) return items.map((item) => byId.get(contentKey(idOf(item), table)));
  if (others.length === items.length) return others;
  const shorter = Math.min(others.length, items.length);
  let head = 0;
  while (head < shorter && isSame(others[head], items[head], table)) head++;
  return items.map((_, i) => (i < head ? others[i] : others[i - items.length + others.length]));
}

/**
 * If two fields are the same object in the defaults and have equal content in `state`, makes them the same object
 * again. A reducer may compare them by identity, as redux-undo does with `present` and `_latestUnfiltered`.
 */
export function shareAsDefaults(defaults: unknown, state: unknown, table: TypeTable): unknown {
  if (defaults === state || !hasFields(defaults, table) || !hasFields(state, table)) return state;
  const fields = fewEntriesOf(defaults);
  const children: [unknown, unknown][] = [];
  for (const [key, initial] of fields) {
    const child = branchAt(state, [key]);
    const equalField = children.find(([, other], i) => fields[i]![1] === initial && isSame(other, child, table));
    children.push([key, equalField ? equalField[1] : shareAsDefaults(initial, child, table)]);
  }
  return withChildren(state, children);
}
