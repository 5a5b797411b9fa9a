import { isTagged } from './encode';
import { Fault } from './fault';
import { MAX_DEPTH, TOO_DEEP } from './limits';
import { firstChild, type OnDrift, type Parts, putTogether, stepTo } from './parts';
import type { TypeTable } from './type-table';

/** The inverse of `encode`. It mutates the data, so pass it a fresh result of `JSON.parse`. */
export function decode(root: unknown, table: TypeTable, onDrift?: OnDrift): unknown {
  function decodeValue(data: unknown, depth: number): unknown {
    if (typeof data !== 'object' || !data) return data;
    // A tagged primitive is an array here, and so one level deeper than it was in the value.
    if (depth > MAX_DEPTH + 1) throw new RangeError(TOO_DEEP);
    if (!Array.isArray(data)) return decodeObject(data as Record<string, unknown>, depth);
    if (!isTagged(data)) return decodeArray(data, depth);
    return data[0] === '$Array' ? decodeArray(data.slice(1), depth) : decodeParts(data, depth);
  }

  function decodeObject(object: Record<string, unknown>, depth: number): unknown {
    for (const key of Object.keys(object)) {
      try {
        // `JSON.parse` made the key an own property, so even `__proto__` is assigned as data.
        if (typeof object[key] === 'object') object[key] = decodeValue(object[key], depth + 1);
      } catch (error) {
        throw Fault.below([key], error);
      }
    }
    return object;
  }

  function decodeArray(array: unknown[], depth: number): unknown {
    for (let i = 0; i < array.length; i++) {
      const item = array[i];
      try {
        if (Array.isArray(item) && item[0] === '$hole' && item.length === 1) delete array[i];
        else array[i] = decodeValue(item, depth + 1);
      } catch (error) {
        throw Fault.below([i], error);
      }
    }
    return array;
  }

  function decodeParts(parts: Parts, depth: number): unknown {
    for (let i = firstChild(parts[0]); i < parts.length; i++) {
      try {
        parts[i] = decodeValue(parts[i], depth + 1);
      } catch (error) {
        throw Fault.below(stepTo(parts, i, parts[i - 1]), error);
      }
    }
    return putTogether(parts, table, onDrift);
  }

  try {
    return decodeValue(root, 1);
  } catch (error) {
    throw Fault.below([], error).toError('cannot read');
  }
}
