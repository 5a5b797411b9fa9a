import { entriesOf, familyOf, isRecord, kindOf } from '@pathrx/select/extend';
import { reasonOf } from '../codec/fault';
import { firstChild, isKeyed, type Parts, primitiveParts, takeApart } from '../codec/parts';
import { ARRAY, OBJECT, type TypeTable } from '../codec/type-table';
import { isDigits, isSafeKey, JSAN, type Labelled } from './labelled';

/** The extension recurses too, through up to three levels for each of these. */
const MAX_DEPTH = 500;
/** A service or a component in an action may lead to the whole app, by countless routes. */
const MAX_NESTED_INSTANCES = 3;

/**
 * The replacer for the extension. Unlike storing, it never fails: anything may be in an action, and should be shown.
 * It copies a whole tree at its first call, since the extension takes some shared objects for cycles.
 */
export function toMonitor(table: TypeTable): (key: string, value: unknown) => unknown {
  const copies = new WeakSet<object>();
  const keep = <T extends object>(copy: T): T => (copies.add(copy), copy);
  const label = (name: string, data: Labelled['data'], tag?: string): Labelled =>
    keep({ __serializedType__: name, data: keep(data), ...(tag && { __serializedRef__: tag }) });

  function show(value: unknown, ancestors: object[]): unknown {
    if (typeof value === 'string' && value.endsWith(JSAN)) return label('String', [value.slice(0, -1), 'n']);
    const primitive = primitiveParts(value);
    if (primitive) return showParts(primitive, ancestors);
    if (typeof value === 'function' || typeof value === 'symbol') return showOnly(value);
    if (typeof value !== 'object' || !value) return value;
    if (ancestors.includes(value)) return label('Circular', [], '$Shown');
    if (ancestors.length > MAX_DEPTH) return label('Too deep', [], '$Shown');

    ancestors.push(value);
    try {
      const type = table.typeOf(value);
      const { toJSON } = value as { toJSON?: unknown };
      // The extension documents `toJSON` as the way to choose what is shown.
      if ((!type || type === OBJECT) && typeof toJSON === 'function' && kindOf(value) !== 'immutable')
        return show(toJSON.call(value), ancestors);
      if (type === ARRAY) return keep(Array.from(value as unknown[], (item) => show(item, ancestors)));
      if (type === OBJECT) return showObject(value, ancestors);
      return type ? showParts(takeApart(value, type), ancestors) : showUnknown(value, ancestors);
    } catch (error) {
      return label('Unreadable', [show(reasonOf(error), [])], '$Shown');
    } finally {
      ancestors.pop();
    }
  }

  function showObject(object: object, ancestors: object[]): unknown {
    const entries = Object.entries(object);
    if (!entries.every(([key]) => isSafeKey(key))) return showParts(['$Object', ...entries.flat()], ancestors, true);
    return keep(Object.fromEntries(entries.map(([key, child]) => [key, show(child, ancestors)])));
  }

  function showParts(parts: Parts, ancestors: object[], hasKeys = isKeyed(parts[0])): Labelled {
    const [tag] = parts;
    const children = parts.slice(firstChild(tag)).map((child) => show(child, ancestors));
    const data = hasKeys ? byKey(children) : children;
    return firstChild(tag) > 1 ? label(parts[1] as string, data, tag) : label(tag.slice(1), data);
  }

  /** An object reads and diffs best, but would reorder keys such as '2' and '1'. */
  function byKey(children: unknown[]): Labelled['data'] {
    const pairs: [unknown, unknown][] = [];
    for (let i = 0; i < children.length; i += 2) pairs.push([children[i], children[i + 1]]);
    const fitsObject = pairs.every(([key]) => isSafeKey(key) && !isDigits(key as string));
    return fitsObject ? Object.fromEntries(pairs as [string, unknown][]) : pairs.map(keep);
  }

  function showUnknown(value: object, ancestors: object[]): Labelled {
    const name = String(value.constructor?.name);
    // A Seq may be endless, and an event or an element leads to the whole page.
    if ('@@__IMMUTABLE_SEQ__@@' in value) return label(name, [], '$Unknown');
    if (kindOf(value) !== 'immutable' && {}.toString.call(value) !== '[object Object]') return showOnly(value);

    const tag = kindOf(value) === 'immutable' ? '$Unknown' : '$Instance';
    const isInstance = (object: object): boolean => kindOf(object) === 'object' && !table.typeOf(object);
    if (ancestors.filter(isInstance).length > MAX_NESTED_INSTANCES) return label(name, [], '$Shown');
    const hasKeys = tag === '$Instance' || familyOf(value) === 'keyed';
    const children = [...entriesOf(value)].flatMap((entry) => (hasKeys ? entry : [entry[1]]));
    const shown = children.map((child) => show(child, ancestors));
    return label(name, hasKeys ? byKey(shown) : shown, isRecord(value) ? '$UnknownRecord' : tag);
  }

  function showOnly(value: unknown): Labelled {
    const name = typeof value === 'object' ? String(value?.constructor?.name) : typeof value;
    const text = typeof value === 'function' ? value.name : String(value);
    return label(name, [show(text, [])], '$Shown');
  }

  return (_, value) => (copies.has(value as object) ? value : show(value, []));
}
