// Represents a non-JSON value as a flat list: its tag, its name if it has one, and then its children. Children are not
// converted, so the codec and the DevTools can each nest them in their own way.
import { describeValue } from '@pathrx/select/extend';
import type { RecordClass } from './record-class';
import { type CollectionName, COLLECTIONS } from './type-options';
import type { StoredType, TypeTable } from './type-table';

export type Parts = [tag: string, ...rest: unknown[]];

/** Thrown when stored text has an Immutable collection, and Immutable has not been found. */
export class MissingImmutable extends Error {
  constructor(message: string) {
    super(message);
    // Keeps `instanceof` working where `tsc` has compiled this class to ES5.
    Object.setPrototypeOf(this, MissingImmutable.prototype);
  }
}

/** Whether keys and values alternate under a tag. */
export const isKeyed = (tag: string): boolean => tag.endsWith('Map') || tag === '$Record';

/** Where the children begin under a tag. */
export const firstChild = (tag: string): number => (tag === '$Record' || tag === '$Custom' ? 2 : 1);

/** The parts of a primitive that JSON lacks, or `undefined` for any other value. */
export function primitiveParts(value: unknown): Parts | undefined {
  if (value === undefined) return ['$undefined'];
  if (typeof value === 'bigint') return ['$BigInt', String(value)];
  if (Object.is(value, -0)) return ['$Number', '-0'];
  return typeof value === 'number' && !Number.isFinite(value) ? ['$Number', String(value)] : undefined;
}

/** The parts of an object that is neither plain nor an array. */
export function takeApart(value: object, { tag, name, record, codec }: StoredType): Parts {
  if (codec) return [tag, name, codec.save(value)];
  if (tag === '$NullObject') return [tag, { ...value }];
  if (tag === '$Date') return [tag, (value as Date).getTime()];
  const parts: Parts = [tag];
  const collection = value as Map<unknown, unknown>;
  if (record) {
    parts.push(name);
    for (const field of record.fields) parts.push(field, record.read(value, field));
  } else if (isKeyed(tag)) collection.forEach((child, key) => parts.push(key, child));
  else collection.forEach((child) => parts.push(child));
  return parts;
}

export type OnDrift = (record: RecordClass, field: string) => void;

/**
 * Builds a value from untrusted parts, whose children are already decoded. `onDrift` is called for each field that is
 * in the current Record class or in the parts, but not in both.
 */
export function putTogether(parts: Parts, table: TypeTable, onDrift?: OnDrift): unknown {
  const [tag, first] = parts;
  const check = (isValid: unknown): void => {
    if (!isValid) throw new Error(`its ${tag} is malformed`);
  };
  const pairs = (): unknown[][] => {
    const entries = [];
    check((parts.length - firstChild(tag)) % 2 === 0);
    for (let i = firstChild(tag); i < parts.length; i += 2) entries.push([parts[i], parts[i + 1]]);
    return entries;
  };

  switch (tag) {
    case '$undefined':
      check(parts.length === 1);
      return undefined;
    case '$Number':
      check(parts.length === 2 && ['NaN', 'Infinity', '-Infinity', '-0'].includes(first as string));
      return Number(first);
    case '$BigInt':
      check(parts.length === 2 && typeof first === 'string' && /^-?\d+$/.test(first));
      return BigInt(first as string);
    case '$Date':
      check(parts.length === 2 && Object.is(new Date(first as number).getTime(), first));
      return new Date(first as number);
    case '$NullObject':
      check(parts.length === 2 && first && Object.getPrototypeOf(first) === Object.prototype);
      return Object.setPrototypeOf(first, null);
    case '$NativeMap':
      return new Map(pairs() as [unknown, unknown][]);
    case '$NativeSet':
      return new Set(parts.slice(1));
    case '$Custom': {
      check(parts.length === 3);
      const codec = table.codecs.get(first)?.codec;
      if (!codec) throw new Error(`the type ${describeValue(first)} is unknown. Add its codec to the types option`);
      return codec.load(parts[2]);
    }
    case '$Record': {
      const record = table.records.get(first);
      if (!record)
        throw new Error(`the Record ${describeValue(first)} is unknown. Add its class to the records option`);
      const entries = pairs();
      check(entries.every(([field]) => typeof field === 'string'));
      if (record.fields.length === entries.length && record.fields.every((field, i) => field === entries[i]![0]))
        return record.create(entries);
      for (const field of record.fields) if (!entries.some(([key]) => key === field)) onDrift?.(record, field);
      for (const [field] of entries) if (!record.fields.includes(field as string)) onDrift?.(record, field as string);
      return record.create(entries.filter(([field]) => record.fields.includes(field as string)));
    }
  }

  const name = tag.slice(1) as CollectionName;
  if (!COLLECTIONS.includes(name)) throw new Error(`the tag ${describeValue(tag.slice(0, 40))} is unknown`);
  const immutable = table.immutable();
  if (!immutable) {
    throw new MissingImmutable(
      `it has an Immutable ${name}, and Immutable was not found. Install it. If the error remains, pass it as an ` +
        "option: import * as immutable from 'immutable', and then { immutable }",
    );
  }
  return immutable[name]((isKeyed(tag) ? pairs() : parts.slice(1)) as never);
}

/** The path segment for `parts[position]`. It is empty for a key, and for the content of a wrapper such as `$Date`. */
export function stepTo(parts: Parts, position: number, key: unknown): unknown[] {
  const [tag] = parts;
  if (isKeyed(tag)) return (position - firstChild(tag)) % 2 ? [key] : [];
  return tag === '$Custom' || tag === '$NullObject' || tag === '$Date' ? [] : [position - 1];
}
