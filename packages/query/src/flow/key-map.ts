import { Map as ImmutableMap } from 'immutable';

const isPrimitive = (key: unknown): boolean => typeof key !== 'object' || key === null;

/** A mutable map that takes the same keys for equal as an Immutable Map does, at a native one's speed for primitives. */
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
