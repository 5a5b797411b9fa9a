/**
 * Makes a class storable. What `save` returns is stored in turn, so it may hold Maps, Dates and other codecs' values.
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
  /** Codecs by name. They are asked, in order, about every object but plain objects and arrays. */
  types?: Readonly<Record<string, Codec<unknown>>>;
  /** The `immutable` module to build collections with. It is found without this, unless an app has several. */
  immutable?: ImmutableModule;
}

export const COLLECTIONS = ['Map', 'OrderedMap', 'List', 'Set', 'OrderedSet', 'Stack'] as const;

export type CollectionName = (typeof COLLECTIONS)[number];

export type ImmutableModule = Readonly<Record<CollectionName, (items: never) => unknown>>;
