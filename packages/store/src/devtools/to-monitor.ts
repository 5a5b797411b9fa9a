import { entriesOf, familyOf, isRecord, kindOf } from '@pathrx/select/extend';
import { reasonOf } from '../codec/fault';
import { firstChild, isKeyed, type Parts, primitiveParts, takeApart } from '../codec/parts';
import { ARRAY, OBJECT, type TypeTable } from '../codec/type-table';
import { isDigits, isSafeKey, JSAN, type Labelled } from './labelled';
import { Visits } from './visits';

/** Limits stack depth. The extension also recurses, through up to three levels for each level here. */
const MAX_DEPTH = 500;
/** A service or a component in an action may refer to the whole app, through countless chains of references. */
const MAX_NESTED_INSTANCES = 3;

/**
 * The replacer for the extension. Unlike `serialize`, it never throws, because an action may contain any value. It
 * copies the whole tree at its first call, because the extension mistakes some shared objects for cycles.
 */
export function toMonitor(table: TypeTable): (key: string, value: unknown) => unknown {
  const copies = new WeakSet<object>();
  const keep = <T extends object>(copy: T): T => (copies.add(copy), copy);
  const label = (name: string, data: Labelled['data'], tag?: string): Labelled =>
    keep({ __serializedType__: name, data: keep(data), ...(tag && { __serializedRef__: tag }) });

  function show(value: unknown, visits: Visits): unknown {
    visits.count();
    if (typeof value === 'string' && value.endsWith(JSAN)) return label('String', [value.slice(0, -1), 'n']);
    const primitive = primitiveParts(value);
    if (primitive) return showParts(primitive, visits);
    if (typeof value === 'function' || typeof value === 'symbol') return showOnly(value, visits);
    if (typeof value !== 'object' || !value) return value;
    if (visits.ancestors.length > MAX_DEPTH) return label('Too deep', [], '$Shown');

    const refusal = visits.enter(value);
    if (refusal) return label(refusal, [], refusal === 'Circular' ? '$Shown' : '$Repeated');
    try {
      const type = table.typeOf(value);
      const { toJSON } = value as { toJSON?: unknown };
      // The extension documents `toJSON` as the way to choose what is shown.
      if ((!type || type === OBJECT) && typeof toJSON === 'function' && kindOf(value) !== 'immutable')
        return show(toJSON.call(value), visits);
      if (type === ARRAY) return keep(Array.from(value as unknown[], (item) => show(item, visits)));
      if (type === OBJECT) return showObject(value, visits);
      return type ? showParts(takeApart(value, type), visits) : showUnknown(value, visits);
    } catch (error) {
      return label('Unreadable', [show(reasonOf(error), visits)], '$Shown');
    } finally {
      visits.leave();
    }
  }

  function showObject(object: object, visits: Visits): unknown {
    const entries = Object.entries(object);
    if (!entries.every(([key]) => isSafeKey(key))) return showParts(['$Object', ...entries.flat()], visits, true);
    return keep(Object.fromEntries(entries.map(([key, child]) => [key, show(child, visits)])));
  }

  function showParts(parts: Parts, visits: Visits, hasKeys = isKeyed(parts[0])): Labelled {
    const [tag] = parts;
    const children = parts.slice(firstChild(tag)).map((child) => show(child, visits));
    const data = hasKeys ? byKey(children) : children;
    return firstChild(tag) > 1 ? label(parts[1] as string, data, tag) : label(tag.slice(1), data);
  }

  /**
   * The monitor displays and diffs objects best. Pairs are used if an object would reorder keys such as '2' and '1'.
   */
  function byKey(children: unknown[]): Labelled['data'] {
    const pairs: [unknown, unknown][] = [];
    for (let i = 0; i < children.length; i += 2) pairs.push([children[i], children[i + 1]]);
    const fitsObject = pairs.every(([key]) => isSafeKey(key) && !isDigits(key as string));
    return fitsObject ? Object.fromEntries(pairs as [string, unknown][]) : pairs.map(keep);
  }

  function showUnknown(value: object, visits: Visits): Labelled {
    const name = String(value.constructor?.name);
    // A Seq may be infinite, and a DOM event or element refers to the whole page.
    if ('@@__IMMUTABLE_SEQ__@@' in value) return label(name, [], '$Unknown');
    if (kindOf(value) !== 'immutable' && {}.toString.call(value) !== '[object Object]') return showOnly(value, visits);

    const tag = kindOf(value) === 'immutable' ? '$Unknown' : '$Instance';
    const isInstance = (object: object): boolean => kindOf(object) === 'object' && !table.typeOf(object);
    if (visits.ancestors.filter(isInstance).length > MAX_NESTED_INSTANCES) return label(name, [], '$Shown');
    const hasKeys = tag === '$Instance' || familyOf(value) === 'keyed';
    const children = [...entriesOf(value)].flatMap((entry) => (hasKeys ? entry : [entry[1]]));
    const shown = children.map((child) => show(child, visits));
    return label(name, hasKeys ? byKey(shown) : shown, isRecord(value) ? '$UnknownRecord' : tag);
  }

  function showOnly(value: unknown, visits: Visits): Labelled {
    const name = typeof value === 'object' ? String(value?.constructor?.name) : typeof value;
    const text = typeof value === 'function' ? value.name : String(value);
    return label(name, [show(text, visits)], '$Shown');
  }

  return (_, value) => (copies.has(value as object) ? value : show(value, new Visits()));
}
