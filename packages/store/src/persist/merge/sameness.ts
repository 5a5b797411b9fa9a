// Comparing by content.
import { familyOf, kindOf } from '@pathrx/select/extend';
import { encode } from '../../codec/encode';
import { MAX_DEPTH } from '../../codec/limits';
import type { TypeTable } from '../../codec/type-table';
import { ABSENT, areSameKind, branchAt, hasFields, isStableKey, keysOf, keysThatDiffer } from './branches';

/** The stored text of a value, or `undefined` if it cannot be stored. */
export function storedTextOf(value: unknown, table: TypeTable): string | undefined {
  try {
    return JSON.stringify(typeof value === 'string' ? value : encode(value, table));
  } catch {
    return undefined;
  }
}

export const isList = (value: unknown, table: TypeTable): boolean =>
  familyOf(value) === 'indexed' && !table.typeOf(value as object)?.codec;

export const itemsOf = (list: unknown): unknown[] => [...(list as Iterable<unknown>)];

/** Whether a Map or a set keeps its entries in insertion order. */
export function keepsOrder(collection: unknown, table: TypeTable): boolean {
  return /^\$(Ordered|Native)/.test(table.typeOf(collection as object)?.tag ?? '');
}

/** Returns a function that finds the container's own key with the same content as a given key. */
export function keyFinder(container: unknown, table: TypeTable): (key: unknown) => unknown {
  let byText: Map<unknown, unknown> | undefined;
  return (key) => {
    if (isStableKey(key) || branchAt(container, [key]) !== ABSENT) return key;
    byText ??= new Map(keysOf(container).map((own) => [storedTextOf(own, table) ?? own, own]));
    return byText.get(storedTextOf(key, table)) ?? key;
  };
}

/** Whether two values have the same content. Identical branches are skipped. */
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
  const text = storedTextOf(a, table);
  return text !== undefined && text === storedTextOf(b, table);
}

export const hasHoles = (list: unknown): boolean =>
  Array.isArray(list) && list.includes(undefined) && Object.keys(list).length < list.length;
