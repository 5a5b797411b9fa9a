import { expected, isRecord } from '@pathrx/select/extend';

interface RecordValue {
  get(field: unknown): unknown;
  toSeq(): { keySeq(): { toArray(): string[] } };
}

/** A registered Record class. */
export interface RecordClass {
  name: string;
  prototype: object;
  /** An instance with every field at its default. */
  blank: object;
  fields: readonly string[];
  read(record: object, field: string): unknown;
  create(entries: unknown[][]): object;
}

/**
 * Creates instances as `record.set` does, without calling a subclass's constructor. That constructor may take other
 * arguments or change the values, and it already ran when the saved Record was created.
 */
export function describeRecordClass(name: string, type: unknown): RecordClass {
  const chain: object[] = [];
  let link = (type as { prototype?: object } | undefined)?.prototype;
  for (; link; link = Object.getPrototypeOf(link) as object | undefined) chain.push(link);
  // The topmost owner of `asMutable` is `Record.prototype`, and just below it is what `Record(defaults)` made.
  const base = chain[chain.map((owner) => Object.hasOwn(owner, 'asMutable')).lastIndexOf(true) - 1];
  const create = (entries: unknown[][]): object => Reflect.construct(base!.constructor, [entries], type as never);
  const blank = base && create([]);
  if (!blank || !isRecord(blank)) throw expected(`records.${name} to be an Immutable Record class`, type);

  const { get, toSeq } = base as RecordValue;
  return {
    name,
    prototype: chain[0]!,
    blank,
    fields: toSeq.call(blank).keySeq().toArray(),
    read: (record, field) => get.call(record, field),
    create,
  };
}
