/**
 * Saves and restores instances of a class. The result of `save` is serialized too, so it may contain Maps, Dates and
 * values of other codecs.
 * @example
 * const url: Codec<URL> = { is: (value) => value instanceof URL, save: String, load: (href) => new URL(String(href)) };
 */
export interface Codec<T> {
  is(value: unknown): value is T;
  save(value: T): unknown;
  load(data: unknown): T;
}

/**
 * The app's own types. Their names go into the stored text, so keep them when a class is renamed.
 * @example serialize(state, { records: { Todo }, types: { URL: urlCodec } });
 */
export interface TypeOptions {
  /** Immutable Record classes by name. A subclass needs a name of its own. */
  records?: Readonly<Record<string, abstract new (...values: never[]) => object>>;
  /** Codecs by name. The first whose `is` returns true is used. Plain objects and arrays never go to a codec. */
  types?: Readonly<Record<string, Codec<unknown>>>;
  /** The `immutable` module to build collections with. Pass it if the app has several copies, or if it is not found. */
  immutable?: ImmutableModule;
}

export const COLLECTIONS = ['Map', 'OrderedMap', 'List', 'Set', 'OrderedSet', 'Stack'] as const;

export type CollectionName = (typeof COLLECTIONS)[number];

export type ImmutableModule = Readonly<Record<CollectionName, (items: never) => unknown>>;
