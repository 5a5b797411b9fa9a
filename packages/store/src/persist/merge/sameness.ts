// Comparing by content. What comes from a storage is identical to nothing that the store holds.
import { entriesOf, familyOf, kindOf, withValues } from '@pathrx/select/extend';
import { encode } from '../../codec/encode';
import { MAX_DEPTH } from '../../codec/limits';
import type { TypeTable } from '../../codec/type-table';
import {
  ABSENT,
  areSameKind,
  branchAt,
  hasFields,
  isStableKey,
  keysOf,
  keysThatDiffer,
  withChildren,
} from './branches';
import { applyEdits, diffLists } from './diff-lists';

/** The text of a value, or `undefined` if it cannot be stored. */
export function spell(value: unknown, table: TypeTable): string | undefined {
  try {
    return JSON.stringify(encode(value, table));
  } catch {
    return undefined;
  }
}

export const isList = (value: unknown, table: TypeTable): boolean =>
  familyOf(value) === 'indexed' && !table.typeOf(value as object)?.codec;

export const itemsOf = (list: unknown): unknown[] => [...(list as Iterable<unknown>)];

/** Whether the app decides in what order a Map or a set has its entries. */
export function keepsOrder(collection: unknown, table: TypeTable): boolean {
  return /^\$(Ordered|Native)/.test(table.typeOf(collection as object)?.tag ?? '');
}

/** Gives a container's own key for one of the same content. */
export function keyFinder(container: unknown, table: TypeTable): (key: unknown) => unknown {
  let byText: Map<unknown, unknown> | undefined;
  return (key) => {
    if (isStableKey(key) || branchAt(container, [key]) !== ABSENT) return key;
    byText ??= new Map(keysOf(container).map((own) => [spell(own, table) ?? own, own]));
    return byText.get(spell(key, table)) ?? key;
  };
}

/** Whether two values have the same content. What they share is not read. */
export function isSame(a: unknown, b: unknown, table: TypeTable, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (kindOf(a) === 'leaf' || depth > MAX_DEPTH || !areSameKind(a, b, table)) return false;
  const areSame = (x: unknown, y: unknown): boolean => isSame(x, y, table, depth + 1);

  if (isList(a, table) && !hasHoles(a) && !hasHoles(b)) {
    const [these, those] = [itemsOf(a), itemsOf(b)];
    return these.length === those.length && these.every((item, i) => areSame(item, those[i]));
  }
  if (hasFields(a, table)) {
    const keys = keysThatDiffer(a, b);
    if (keys.every(isStableKey)) {
      const haveSameEntries = keys.every((key) => areSame(branchAt(a, [key]), branchAt(b, [key])));
      return haveSameEntries && (!keepsOrder(a, table) || areSame(keysOf(a), keysOf(b)));
    }
  }
  const text = spell(a, table);
  return text !== undefined && text === spell(b, table);
}

/** `next`, made of the parts of `old` wherever those have the same content. They then wake nobody, and are skipped. */
export function reuse(old: unknown, next: unknown, table: TypeTable): unknown {
  if (Object.is(old, next) || kindOf(next) === 'leaf' || !areSameKind(old, next, table)) return next;
  if (hasFields(next, table)) return reuseEntries(old, next, table);
  if (isList(next, table)) return reuseItems(old, next, table);
  return isSame(old, next, table) ? old : next;
}

function reuseEntries(old: unknown, next: unknown, table: TypeTable): unknown {
  const oldKeys = keysOf(old);
  if (!oldKeys.length) return keysOf(next).length ? next : old;
  const oldKeyOf = keyFinder(old, table);
  const children = Array.from(entriesOf(next), ([key, child]): [unknown, unknown] => [
    key,
    reuse(branchAt(old, [oldKeyOf(key)]), child, table),
  ]);
  const hasOldKeys = children.length === oldKeys.length && children.every(([key], i) => oldKeyOf(key) === oldKeys[i]);
  if (!hasOldKeys) return withChildren(next, children);
  return withChildren(
    old,
    children.map(([, child], i) => [oldKeys[i], child]),
  );
}

function reuseItems(old: unknown, next: unknown, table: TypeTable): unknown {
  const [oldItems, items] = [itemsOf(old), itemsOf(next)];
  if (hasHoles(old) || hasHoles(next)) return isSame(old, next, table) ? old : next;
  if (!oldItems.length) return items.length ? next : old;
  const edits = diffLists(oldItems, items, (a, b) => isSame(a, b, table));
  if (!edits.length) return old;
  const reused = edits.map((edit) => ({
    ...edit,
    items: edit.items.map((item, i) =>
      edit.start + i < edit.end ? reuse(oldItems[edit.start + i], item, table) : item,
    ),
  }));
  return withValues(next, applyEdits(oldItems, reused), 'replace');
}

const hasHoles = (list: unknown): boolean =>
  Array.isArray(list) && list.includes(undefined) && Object.keys(list).length < list.length;
