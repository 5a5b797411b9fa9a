import { Map as ImmutableMap } from 'immutable';

const isPrimitive = (key: unknown): boolean => typeof key !== 'object' || key === null;

/** A mutable map that compares keys as an Immutable Map does. Primitive keys go in a native Map, which is faster. */
export class KeyMap<V> {
  private readonly primitives = new Map<unknown, V>();
  private objects: ImmutableMap<unknown, V> | undefined;

  get(key: unknown): V | undefined {
    return isPrimitive(key) ? this.primitives.get(key) : this.objects?.get(key);
  }

  set(key: unknown, value: V): void {
    if (isPrimitive(key)) {
      this.primitives.set(key, value);
    } else {
      this.objects ??= ImmutableMap<unknown, V>().asMutable();
      this.objects.set(key, value);
    }
  }

  delete(key: unknown): void {
    if (isPrimitive(key)) this.primitives.delete(key);
    else this.objects?.delete(key);
  }
}
