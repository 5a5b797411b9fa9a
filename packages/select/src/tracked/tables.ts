// A table is a collection with many entries. Only a table, or a container on the way to one, is worth a proxy.
import { childrenOf, knownSizeOf } from '../containers/children-of';

const TABLE_SIZE = 32;

type Size = 'table' | 'holds a table' | 'small';

/** Every selector of a row asks about the same table, and a plain object can be counted only by listing it. */
const sizes = /* @__PURE__ */ new WeakMap<object, Size>();

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function isTable(value: unknown): boolean {
  return sizeOf(value) === 'table';
}

/** Whether a value is a table, or has one somewhere inside. */
export function isLarge(value: unknown): value is object {
  return sizeOf(value) !== 'small';
}

function sizeOf(value: unknown): Size {
  if (!isObject(value)) return 'small';
  if ((knownSizeOf(value) ?? 0) >= TABLE_SIZE) return 'table';
  return sizes.get(value) ?? measure(value);
}

function measure(value: object): Size {
  // This is the answer if the value is met again inside itself, or if a getter throws.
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
