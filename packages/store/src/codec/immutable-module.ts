// Finds Immutable's constructors without importing it. Any Immutable value can be converted to each collection type.
import { entriesOf, isRecord, kindOf } from '@pathrx/select/extend';
import { type CollectionName, COLLECTIONS, type ImmutableModule } from './type-options';

interface Empty {
  constructor: ImmutableModule[CollectionName];
  /** Since Immutable 6, where `Map` is no longer the constructor of a Map. */
  create?: ImmutableModule[CollectionName];
}

interface Convertible {
  toSeq(): { take(count: number): Record<`to${CollectionName}`, () => Empty> };
}

/** An empty collection from the copy of Immutable that made a collection or Record. */
const emptyBeside = (sample: unknown, name: CollectionName): Empty =>
  (sample as Convertible).toSeq().take(0)[`to${name}`]();

function moduleOf(sample: unknown): ImmutableModule {
  const factories = COLLECTIONS.map((name) => {
    const empty = emptyBeside(sample, name);
    return [name, empty.create ?? empty.constructor];
  });
  return Object.fromEntries(factories) as ImmutableModule;
}

/** The name of a built-in Immutable collection. `undefined` for a Seq, a subclass or another library's imitation. */
export function collectionNameOf(value: object): CollectionName | undefined {
  const brands = ['MAP', 'LIST', 'SET', 'STACK'];
  if (kindOf(value) !== 'immutable' || !brands.some((brand) => `@@__IMMUTABLE_${brand}__@@` in value)) return undefined;
  return COLLECTIONS.find((name) => Object.getPrototypeOf(emptyBeside(value, name)) === Object.getPrototypeOf(value));
}

/** The constructors of the copy of Immutable that made the first Immutable value in `root`, if there is one. */
export function moduleWithin(root: unknown): ImmutableModule | undefined {
  const found = new Set([root]);
  for (const value of found) {
    if (kindOf(value) === 'leaf') continue;
    if (isRecord(value) || collectionNameOf(value as object)) return moduleOf(value);
    // Reading a lazy Seq might never end.
    if (kindOf(value) === 'immutable') continue;
    for (const [, child] of entriesOf(value)) if (typeof child === 'object') found.add(child);
  }
  return undefined;
}

/** The constructors in a loaded module. Immutable 3 is CommonJS, so an `import` may have them under `default`. */
export function moduleFrom(loaded: unknown): ImmutableModule | undefined {
  return [loaded, (loaded as { default?: unknown } | undefined)?.default].find(
    (candidate): candidate is ImmutableModule =>
      COLLECTIONS.every((name) => typeof (candidate as ImmutableModule | undefined)?.[name] === 'function'),
  );
}
