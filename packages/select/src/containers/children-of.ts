// A quick look at what a value holds, for code that searches the state and must get through whatever is in it.
import { containerOf } from './container-of';
import { isRecord } from './immutable';
import { object } from './object';

interface Collection {
  size: number;
  '@@__IMMUTABLE_SEQ__@@'?: true;
  toSeq(): Collection;
  values(): Iterable<unknown>;
}

/**
 * The children of a value, or of a big one at least the first `limit`. A lazy Seq has none, as it may be endless, and
 * neither has a built-in object that is no collection, such as a typed array or a DOM node.
 */
export function childrenOf(value: object, limit = Infinity): readonly unknown[] {
  if (Array.isArray(value)) return value;
  if (containerOf(value) === object)
    return Object.prototype.toString.call(value) === '[object Object]' ? Object.values(value) : [];

  const collection = value as Collection;
  if (collection['@@__IMMUTABLE_SEQ__@@']) return [];
  const children: unknown[] = [];
  for (const child of (isRecord(value) ? collection.toSeq() : collection).values()) {
    if (children.push(child) >= limit) break;
  }
  return children;
}
