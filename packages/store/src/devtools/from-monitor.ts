import { isPlainObject } from '@pathrx/select/extend';
import { reasonOf } from '../codec/fault';
import { firstChild, isKeyed, putTogether } from '../codec/parts';
import type { TypeTable } from '../codec/type-table';
import { isDigits, type Labelled } from './labelled';

/** A reviver that returns `undefined` deletes the key, so this placeholder is used until the parent is revived. */
const UNDEFINED = /* @__PURE__ */ Symbol('undefined');

/** The reviver for the extension. If it throws, the extension reports the error and leaves the store unchanged. */
export function fromMonitor(table: TypeTable): (key: string, value: unknown) => unknown {
  function revive({ __serializedType__: name, data, __serializedRef__: tag = `$${name}` }: Labelled): unknown {
    // With `features: { export: true }` the monitor writes the file, and turns a labelled array into an object.
    const isList = Object.keys(data).every(isDigits);
    const items = Object.values(data);
    const entries = (): [string, unknown][] => (isList ? (items as [string, unknown][]) : Object.entries(data));
    switch (tag) {
      case '$String':
        return items.join('');
      case '$Shown':
        return items[0] ?? `[${name}]`;
      case '$Object':
      case '$Instance':
        return Object.fromEntries(entries());
      case '$Repeated':
        throw new Error(
          'an object was referenced from too many places to be exported. Refer to it by an id, and export again',
        );
      case '$UnknownRecord':
        throw new Error(`a ${name} was exported without a name. Add its class to the records option, and export again`);
      case '$Unknown':
        throw new Error(`a ${name} was exported without a codec. Add one to the types option, and export again`);
    }
    const children = isKeyed(tag) ? entries().flat() : items;
    return putTogether(firstChild(tag) > 1 ? [tag, name, ...children] : [tag, ...children], table);
  }

  return (_, value) => {
    if (typeof value !== 'object' || !value) return value;
    const fields = value as Record<string, unknown>;
    for (const key of Object.keys(fields)) if (fields[key] === UNDEFINED) fields[key] = undefined;
    if (!isPlainObject(value) || !('__serializedType__' in value)) return value;
    try {
      const revived = revive(value as unknown as Labelled);
      return revived === undefined ? UNDEFINED : revived;
    } catch (cause) {
      throw new Error(`pathrx: cannot import the state: ${reasonOf(cause)}.`, { cause });
    }
  };
}
