import { assertFunction, expected, isPlainObject } from '@pathrx/select/extend';
import { collectionNameOf, moduleFrom, moduleWithin } from './immutable-module';
import { describeRecordClass, type RecordClass } from './record-class';
import type { Codec, ImmutableModule, TypeOptions } from './type-options';

/** How objects of one type are stored. */
export interface StoredType {
  /** `'object'` and `'array'` for what JSON has, and otherwise the tag in the stored text. */
  tag: string;
  name?: string;
  record?: RecordClass;
  codec?: Codec<unknown>;
}

/** The types that can be stored: the built-in ones, and those in the options. */
export interface TypeTable {
  records: ReadonlyMap<unknown, RecordClass>;
  codecs: ReadonlyMap<unknown, StoredType>;
  /** Returns the same object for any two values of one type, and `undefined` for a value that cannot be stored. */
  typeOf(value: object): StoredType | undefined;
  immutable(): ImmutableModule | undefined;
}

export const OBJECT: StoredType = { tag: 'object' };
export const ARRAY: StoredType = { tag: 'array' };
const NULL_OBJECT: StoredType = { tag: '$NullObject' };
const NATIVE_TAGS: Record<string, string | undefined> = {
  '[object Date]': '$Date',
  '[object Map]': '$NativeMap',
  '[object Set]': '$NativeSet',
};

/** Checks the options. `findImmutable` is called only when a collection is needed and the options lack Immutable. */
export function createTypeTable(options: TypeOptions, findImmutable?: () => ImmutableModule | undefined): TypeTable {
  if (typeof options !== 'object' || !options) throw expected('the options to be an object', options);
  const records = new Map(
    entriesOfOption('records', options.records).map(([name, type]) => [name, describeRecordClass(name, type)]),
  );
  const codecList = entriesOfOption('types', options.types).map(([name, codec]) => {
    for (const method of ['is', 'save', 'load'] as const) assertFunction(codec?.[method], `types.${name}.${method}`);
    return { tag: '$Custom', name, codec };
  });
  let immutable = moduleFrom(options.immutable);
  if (options.immutable && !immutable) throw expected("immutable to be the 'immutable' module", options.immutable);

  const byPrototype = new Map<unknown, StoredType | undefined>();
  const byTag = new Map([OBJECT, ARRAY].map((type) => [type.tag, type]));
  for (const record of records.values()) {
    // A class may have an old name too. The first is the one that is written.
    if (!byPrototype.has(record.prototype))
      byPrototype.set(record.prototype, { tag: '$Record', name: record.name, record });
  }

  function typeOf(value: object): StoredType | undefined {
    const prototype = Object.getPrototypeOf(value) as object | null;
    if (prototype === Object.prototype) return OBJECT;
    if (prototype === Array.prototype) return ARRAY;
    if (!prototype) return NULL_OBJECT;
    for (const type of codecList) if (type.codec.is(value)) return type;
    const known = byPrototype.get(prototype);
    if (known || byPrototype.has(prototype)) return known;
    const tag = builtInTagOf(value, prototype);
    if (tag && !byTag.has(tag)) byTag.set(tag, { tag });
    byPrototype.set(prototype, tag ? byTag.get(tag) : undefined);
    return byPrototype.get(prototype);
  }

  return {
    records,
    codecs: new Map(codecList.map((type) => [type.name, type])),
    typeOf,
    immutable: () => (immutable ??= moduleWithin([...records.values()].map(({ blank }) => blank)) ?? findImmutable?.()),
  };
}

function entriesOfOption<T>(name: string, option: Readonly<Record<string, T>> = {}): [string, T][] {
  if (!isPlainObject(option)) throw expected(`${name} to be an object of names, as in { Name: value }`, option);
  return Object.entries(option);
}

/**
 * Checks the prototype chain's shape. `instanceof` would reject another realm's values, and accept subclasses, which
 * would be restored without their class.
 */
function builtInTagOf(value: object, prototype: object): string | undefined {
  if (Array.isArray(value)) return Array.isArray(prototype) ? ARRAY.tag : undefined;
  // Under fake timers, `Date` itself is a subclass.
  if (prototype === Date.prototype) return '$Date';
  const parent = Object.getPrototypeOf(prototype) as object | null;
  if (!parent) return Object.hasOwn(prototype, 'isPrototypeOf') ? OBJECT.tag : undefined;
  const collection = collectionNameOf(value);
  if (collection) return `$${collection}`;
  return Object.getPrototypeOf(parent) ? undefined : NATIVE_TAGS[{}.toString.call(value)];
}
