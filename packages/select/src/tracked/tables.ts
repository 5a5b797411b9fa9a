// A table is a collection with many entries. Only a table, or an object that contains one, is worth a proxy.
import { childrenOf, knownSizeOf } from '../containers/children-of';

const TABLE_SIZE = 32;

type Size = 'table' | 'holds a table' | 'small';

/**
 * A cache. The selectors of all rows ask about the same table, and counting a plain object's keys means listing them.
 */
const sizes = /* @__PURE__ */ new WeakMap<object, Size>();

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function isTable(value: unknown): boolean {
  return sizeOf(value) === 'table';
}

/** Whether a value is a table, or contains one at any depth. */
export function isLarge(value: unknown): value is object {
  return sizeOf(value) !== 'small';
}

function sizeOf(value: unknown): Size {
  if (!isObject(value)) return 'small';
  if ((knownSizeOf(value) ?? 0) >= TABLE_SIZE) return 'table';
  return sizes.get(value) ?? measure(value);
}

function measure(value: object): Size {
  // This answer stands if the value contains itself, or if a getter throws.
  sizes.set(value, 'small');
  try {
    const children = childrenOf(value);
    if (children.length >= TABLE_SIZE) sizes.set(value, 'table');
    else if (children.some(isLarge)) sizes.set(value, 'holds a table');
  } catch {
    return 'small';
  }
  return sizes.get(value)!;
}
