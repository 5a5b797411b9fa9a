// Types that follow a given path through a state type. They never list a type's paths, so recursive and wide
// states cost no more than small ones. Immutable's types are matched by shape, as it need not be installed.

/** One key, as a selector. It is never split on dots. */
export type Key = string | number | symbol;

/** Keys from the root downwards. A Map's keys may be any value. */
export type Path = readonly unknown[];

/** An Immutable List of keys. It is taken wherever a path is, and its keys are not checked against the state's type. */
export interface ListPath extends Iterable<unknown> {
  readonly size: number;
  setSize(size: number): unknown;
}

/** A key, a path, or a function of the state. A `derive` and a query are such functions. */
export type Selector<S = never> = Key | Path | ((state: S) => unknown);

/** Returns true if `next` counts as equal to the value that was emitted last. An equal value is not emitted. */
export type Comparator<T> = (lastEmitted: T, next: T) => boolean;

/** Marks a step that may find nothing, apart from a stored `undefined`. Being a primitive, it has no keys itself. */
type Missing = symbol & { readonly missing: true };

/** A container whose keys are all alike. */
interface Table<K, V> {
  keys: K;
  values: V;
}

/** A container with a type for each key. */
interface Shape<Fields> {
  fields: Fields;
}

type Entries<T> = T extends { keySeq(): { toArray(): (infer K)[] }; valueSeq(): { toArray(): (infer V)[] } }
  ? Table<K, V>
  : Table<unknown, unknown>;

/** Of the collections, only a `MapOf` names its keys in `toJSON`. */
type CollectionView<T> = T extends { toJSON(): infer Json }
  ? Json extends readonly unknown[]
    ? Entries<T>
    : string extends keyof Json
      ? Entries<T>
      : Shape<Json>
  : Entries<T>;

type ArrayView<T extends readonly unknown[]> = number extends T['length']
  ? Shape<{ [index: number]: T[number]; length: number }>
  : Shape<Pick<T, Extract<keyof T, `${number}` | 'length'>>>;

/** What a step sees of each member of `T`. */
type View<T> = T extends { hashCode(): number; getIn: unknown; toObject(): infer Fields }
  ? T extends { entrySeq: unknown }
    ? CollectionView<T>
    : Shape<Fields>
  : T extends readonly unknown[]
    ? ArrayView<T>
    : T extends ReadonlyMap<infer K, infer V>
      ? Table<K, V>
      : T extends string | number | boolean | bigint | symbol | null | undefined | ((...args: never[]) => unknown)
        ? Table<never, never>
        : T extends ReadonlySet<infer Member>
          ? Shape<T & { [Key in Exclude<Member & PropertyKey, keyof T>]?: Key }>
          : Shape<T>;

/** On an object, `5` and `'5'` are one key. */
type Respelt<K> = K extends number ? `${K}` : K extends `${infer N extends number}` ? N : never;

type KeysOf<V> =
  V extends Shape<infer F>
    ? keyof F | Respelt<keyof F> | (string extends keyof F ? number : never)
    : V extends Table<infer K, unknown>
      ? K
      : never;

/** A plain `string` or `number` is only known at run time, so it is allowed wherever some key of its type is. */
type Fits<K, Keys> = [K] extends [Keys]
  ? true
  : K extends unknown
    ? string extends K
      ? Overlaps<K, Keys>
      : number extends K
        ? Overlaps<K, Keys>
        : K extends Keys
          ? true
          : false
    : never;
type Overlaps<K, Keys> = [Extract<Keys, K>] extends [never] ? false : true;

/** A key that an index signature covers, rather than one that is declared and required, may be missing. */
type Field<F, K extends keyof F> = F[K] | (K extends RequiredKeys<F> ? never : Missing);

type RequiredKeys<F> = keyof { [K in keyof F as Record<never, never> extends Pick<F, K> ? never : K]: 0 };

type Property<F, K> = K extends keyof F
  ? Field<F, K>
  : [Respelt<K>] extends [never]
    ? F[Extract<keyof F, K>] | Missing
    : Respelt<K> extends keyof F
      ? Field<F, Respelt<K>>
      : F[Extract<keyof F, K | Respelt<K>>] | Missing;

type StepInto<V, K> =
  V extends Shape<infer F> ? Property<F, K> : V extends Table<unknown, infer Value> ? Value | Missing : never;

type Step<T, K> = unknown extends T ? T : StepInto<View<T>, K>;

/** The values a path may lead to, with `Missing` among them if some step may find nothing. */
type Walk<T, P extends Path> = unknown extends T
  ? T
  : P extends readonly []
    ? T
    : P extends readonly [infer K, ...infer Rest]
      ? Walk<Step<T, K>, Rest>
      : unknown;

/** `T`, with nothing inferred from it. `NoInfer` would stay wrapped around a result, where paths cannot see into it. */
export type Settled<T> = [T][T extends unknown ? 0 : never];

type Or<T, Fallback> = Settled<unknown extends T ? T : T extends Missing ? Fallback : T>;

type AsPath<P> = P extends Path ? P : P extends ListPath ? Path : readonly [P];

/** The type that a key or path selects from `S`. A step that may be missing adds `undefined`. */
export type ValueAt<S, P> = Or<Walk<S, AsPath<P>>, undefined>;

/** The same, with `Fallback` for a missing value. */
export type ValueAtOr<S, P, Fallback> = Or<Walk<S, AsPath<P>>, Fallback>;

/** The type that may be written at a key or path of `S`. */
export type StoredAt<S, P> = Or<Walk<S, AsPath<P>>, never>;

/** `P` up to its first wrong key, and then the keys that would be right, for the error message and for completion. */
type Corrected<T, P extends Path> = unknown extends T
  ? P
  : P extends readonly [infer K, ...infer Rest]
    ? Fits<K, KeysOf<View<T>>> extends true
      ? readonly [K, ...Corrected<Step<T, K>, Rest>]
      : readonly [KeysOf<View<T>>, ...Path]
    : P;

type IsRight<S, P> = P extends unknown ? (Readonly<AsPath<P>> extends Corrected<S, AsPath<P>> ? true : false) : never;

type Suggestion<S, P> = P extends Path ? Corrected<S, P> : KeysOf<View<S>>;

/**
 * The type for a parameter that takes a key or path of `S`: `P` itself if every key exists.
 * @example function watch<const P extends Path>(path: CheckedPath<State, P>): Observable<ValueAt<State, P>>
 */
export type CheckedPath<S, P> = IsRight<S, P> extends true ? P : Suggestion<S, P>;

type FieldEntries<F> = Table<keyof F extends number ? `${keyof F}` : keyof F & (string | symbol), F[keyof F]>;

type EntriesIn<T> = T extends readonly (infer V)[]
  ? Table<number, V>
  : View<T> extends Shape<infer F>
    ? T extends ReadonlySet<infer V>
      ? Table<V, V>
      : FieldEntries<F>
    : View<T>;

/** The type of the keys of the collection `T`. */
export type EntryKey<T> = unknown extends T ? T : EntriesIn<T> extends Table<infer K, unknown> ? K : never;

/** The type of the values of the collection `T`. */
export type EntryValue<T> = unknown extends T ? T : EntriesIn<T> extends Table<unknown, infer V> ? V : never;
