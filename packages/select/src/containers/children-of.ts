// A quick look at what a value holds, for code that searches the state and must get through whatever is in it. A lazy Seq
// holds nothing, as it may be endless, and nor does a built-in object that is no collection, such as a typed array.
import { containerOf } from './container-of';
import { isRecord } from './immutable';
import { object } from './object';

interface Collection {
  size?: number;
  '@@__IMMUTABLE_SEQ__@@'?: true;
  toSeq(): Collection;
  values(): Iterable<unknown>;
}

/** How many children a value has, if it knows without counting them. */
export function knownSizeOf(value: object): number | undefined {
  if (Array.isArray(value)) return value.length;
  if (containerOf(value) === object) return undefined;
  const collection = value as Collection;
  return collection['@@__IMMUTABLE_SEQ__@@'] ? 0 : collection.size;
}

export function childrenOf(value: object): readonly unknown[] {
  if (Array.isArray(value)) return value;
  if (containerOf(value) === object)
    return Object.prototype.toString.call(value) === '[object Object]' ? Object.values(value) : [];
  if (knownSizeOf(value) === 0) return [];
  const collection = value as Collection;
  return [...(isRecord(value) ? collection.toSeq() : collection).values()];
}
