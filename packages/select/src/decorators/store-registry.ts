import { Observable } from 'rxjs';
import type { Source } from '../engine/source';

/** What the decorators need of a store. `never` admits a `dispatch` for any type of action. */
export type DecoratedStore = Source<unknown> & { dispatch(action: never): unknown };

/** A store that may be replaced, and the subscriptions that follow it. */
interface Slot {
  store?: DecoratedStore | undefined;
  followers: Set<() => void>;
}

interface Registry {
  fallback: Slot;
  bound: WeakMap<object, Slot>;
}

const REGISTRY = /* @__PURE__ */ Symbol.for('pathrx.decorators');

/** Kept on `globalThis`, so that the ES module and the CommonJS build in one app agree on the default store. */
function registry(): Registry {
  const host = globalThis as { [REGISTRY]?: Registry };
  host[REGISTRY] ??= { fallback: { followers: new Set() }, bound: new WeakMap() };
  return host[REGISTRY];
}

function slotOf(instance: object): Slot {
  const { bound } = registry();
  if (!bound.has(instance)) bound.set(instance, { followers: new Set() });
  return bound.get(instance)!;
}

/** Sets the store of one instance, or with no instance the default store. */
export function assignStore(instance: object | undefined, store: DecoratedStore | undefined): void {
  const slot = instance ? slotOf(instance) : registry().fallback;
  slot.store = store;
  for (const follow of [...slot.followers]) follow();
}

/**
 * Lets a class put a store of its own between its decorators and the store it was given, as `@WithSubStore` does.
 * The method is called at each use of a decorated member, and returns the same store for the same argument.
 * @example class Row { [storeStrategy](given: Store) { return (this.store ??= subStore(given, ['row'], reducer)); } }
 */
export const storeStrategy: unique symbol = /* @__PURE__ */ Symbol.for('pathrx.storeStrategy');

export function storeOf(
  instance: { [storeStrategy]?(given: DecoratedStore): DecoratedStore } | undefined,
): DecoratedStore | undefined {
  const given = givenStoreOf(instance);
  return given && (instance?.[storeStrategy]?.(given) ?? given);
}

/** The store that an instance is bound to, or else the default store. */
export function givenStoreOf(instance: object | undefined): DecoratedStore | undefined {
  const { bound, fallback } = registry();
  return bound.get(instance!)?.store ?? fallback.store;
}

/** The store of an instance, now and whenever it is replaced. */
export function followStore(instance: object): Observable<DecoratedStore | undefined> {
  return new Observable((subscriber) => {
    const own = slotOf(instance);
    const { fallback } = registry();
    let current: DecoratedStore | undefined;
    let isEmitting = false;

    const follow = (): void => {
      // The default store must not keep a bound instance, such as one of a server request, alive.
      if (own.store || subscriber.closed) fallback.followers.delete(follow);
      else fallback.followers.add(follow);
      // A subscriber may replace the store from its first emission. The loop below then emits the new store.
      if (isEmitting) return;
      isEmitting = true;
      while (current !== storeOf(instance)) {
        current = storeOf(instance);
        subscriber.next(current);
      }
      isEmitting = false;
    };

    own.followers.add(follow);
    subscriber.add(() => [own, fallback].forEach((slot) => slot.followers.delete(follow)));
    follow();
  });
}

/** A template reads its fields at each check, which is the moment for a `storeStrategy` to notice a changed input. */
export function noteRead(instance: object): void {
  storeOf(instance);
}
