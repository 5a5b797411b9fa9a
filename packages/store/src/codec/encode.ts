import { describeValue, isRecord, kindOf } from '@pathrx/select/extend';
import { Fault } from './fault';
import { MAX_CHARACTERS, MAX_DEPTH, MAX_VALUES, TOO_DEEP, TOO_LONG, TOO_MANY } from './limits';
import { firstChild, type Parts, primitiveParts, stepTo, takeApart } from './parts';
import { ARRAY, OBJECT, type TypeTable } from './type-table';

const STORE_LESS = 'Store less, as with the paths option';

/** The position of a traversal, and how much more it may read before it exceeds a limit. */
export interface Walk {
  ancestors: object[];
  valuesLeft: number;
  charactersLeft: number;
}

/** Converts a value to data that `JSON.stringify` preserves exactly. Parts that are already JSON are not copied. */
export function encode(root: unknown, table: TypeTable): unknown {
  try {
    return createEncoder(table, { ancestors: [], valuesLeft: MAX_VALUES, charactersLeft: MAX_CHARACTERS })(root);
  } catch (error) {
    throw Fault.below([], error).toError('cannot store');
  }
}

/**
 * Like `encode`, for values nested in another. It updates `walk`, and after an error leaves it at the failing value.
 */
export function createEncoder(table: TypeTable, walk: Walk): (value: unknown) => unknown {
  const { ancestors } = walk;

  function count(values: number): void {
    walk.valuesLeft -= values;
    if (walk.valuesLeft < 0) throw new RangeError(`${TOO_MANY}. ${STORE_LESS}`);
  }

  function encodeValue(value: unknown): unknown {
    if (typeof value === 'string') {
      walk.charactersLeft -= value.length;
      if (walk.charactersLeft < 0) throw new RangeError(`${TOO_LONG}. ${STORE_LESS}`);
      return value;
    }
    if (typeof value === 'number') return value && value - value === 0 ? value : (primitiveParts(value) ?? value);
    if (typeof value === 'boolean' || value === null) return value;
    if (typeof value !== 'object') return primitiveParts(value) ?? refuse(value);

    const type = table.typeOf(value) ?? refuse(value);
    if (ancestors.includes(value)) throw new TypeError('it contains itself. Refer to it by an id');
    if (ancestors.push(value) > MAX_DEPTH) throw new RangeError(`${TOO_DEEP}. Flatten it`);
    let encoded;
    if (type === OBJECT) encoded = encodeObject(value as Record<string, unknown>);
    else if (type === ARRAY) encoded = encodeArray(value as unknown[]);
    else {
      // A List can be far longer than the memory it takes, so it is counted before it is read.
      const size = type.codec || type.record ? 1 : ((value as { size?: number }).size ?? 1);
      count(size);
      walk.valuesLeft += size;
      encoded = encodeParts(takeApart(value, type));
    }
    ancestors.pop();
    return encoded;
  }

  function encodeObject(object: Record<string, unknown>): unknown {
    const keys = Object.keys(object);
    count(keys.length);
    refuseSymbolKeys(object);
    let encoded = object;
    let i = 0;
    try {
      for (; i < keys.length; i++) {
        const child = object[keys[i]!];
        const data = encodeValue(child);
        if (data === child) continue;
        // The copy owns the key, so even `__proto__` is assigned as data.
        if (encoded === object) encoded = { ...object };
        encoded[keys[i]!] = data;
      }
    } catch (error) {
      throw Fault.below([keys[i]], error);
    }
    return encoded;
  }

  function encodeArray(array: unknown[]): unknown {
    count(array.length);
    let encoded = array;
    let i = 0;
    try {
      for (; i < array.length; i++) {
        const child = array[i];
        const data = child === undefined && !(i in array) ? ['$hole'] : encodeValue(child);
        if (data === child) continue;
        if (encoded === array) encoded = array.slice();
        encoded[i] = data;
      }
    } catch (error) {
      throw Fault.below([i], error);
    }
    return isTagged(array) ? ['$Array', ...encoded] : encoded;
  }

  function encodeParts(parts: Parts): unknown {
    let i = firstChild(parts[0]);
    let previous: unknown;
    count(parts.length - i);
    try {
      for (; i < parts.length; i++) {
        const child = parts[i];
        parts[i] = encodeValue(child);
        previous = child;
      }
    } catch (error) {
      throw Fault.below(stepTo(parts, i, previous), error);
    }
    return parts;
  }

  return encodeValue;
}

export function refuseSymbolKeys(object: object): void {
  for (const symbol of Object.getOwnPropertySymbols(object)) {
    if ({}.propertyIsEnumerable.call(object, symbol))
      throw Fault.below([symbol], new TypeError('its key is a symbol. Use a string'));
  }
}

/** Whether an array would be read as a tagged value, such as `['$Date', 0]`. */
export function isTagged(array: unknown[]): array is Parts {
  return typeof array[0] === 'string' && array[0].startsWith('$');
}

function refuse(value: unknown): never {
  let remedy = 'Give it a codec in the types option, or leave it out of what is stored';
  if (typeof value !== 'object') remedy = 'Leave it out of what is stored';
  else if (isRecord(value)) remedy = 'Add this Record class to the records option, as in { records: { Todo } }';
  else if (kindOf(value) === 'immutable')
    remedy = 'Give it a codec in the types option, or turn it into a List or a Map';
  throw new TypeError(`it is ${describeValue(value)}. ${remedy}`);
}
