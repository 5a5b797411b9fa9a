// What may be merged into a value of a given type. Immutable's types are matched by shape, as it need not be installed.
import type { EntryKey, EntryValue } from '@pathrx/select/extend';
import type { mergeStrategy } from './merge-strategy';

type Opaque =
  string | number | boolean | bigint | symbol | null | undefined | Date | RegExp | ((...args: never[]) => unknown);

type Below<V, Deep> = Deep extends true ? (V extends Opaque ? V : V | Mergeable<V, true>) : V;

type SomeFields<F, Deep> = { [K in keyof F]?: Below<F[K], Deep> };

type SomeEntries<K, V, Deep> =
  Iterable<readonly [K, Below<V, Deep>]> | (K extends string ? { [Name in K]?: Below<V, Deep> } : never);

type Shaped<F, Deep> = SomeFields<F, Deep> | Iterable<readonly [keyof F, unknown]>;

/** The `toJSON` type of a Record or a `MapOf` lists its keys. Of the other collections, only keyed ones have `flip`. */
type IntoImmutable<T, Deep> = T extends { toJSON(): infer Json }
  ? Json extends readonly unknown[]
    ? IntoCollection<T, Deep>
    : string extends keyof Json
      ? IntoCollection<T, Deep>
      : Shaped<Json, Deep>
  : IntoCollection<T, Deep>;

type IntoCollection<T, Deep> =
  | T
  | (T extends { flip: unknown }
      ? SomeEntries<EntryKey<T>, EntryValue<T>, Deep>
      : Iterable<Below<EntryValue<T>, Deep>>);

type Mergeable<T, Deep> = unknown extends T
  ? T
  : T extends Opaque
    ? never
    : T extends { [mergeStrategy](partial: infer Partial): unknown }
      ? Partial
      : T extends { hashCode(): number; getIn: unknown }
        ? IntoImmutable<T, Deep>
        : T extends ReadonlyMap<infer K, infer V>
          ? SomeEntries<K, V, Deep>
          : T extends Iterable<infer V>
            ? Iterable<Below<V, Deep>>
            : Shaped<T, Deep>;

/** What `merge` takes for a target of type `T`. */
export type PartialOf<T> = Mergeable<T, false>;

/** What `mergeDeep` takes for a target of type `T`. */
export type DeepPartialOf<T> = Mergeable<T, true>;
