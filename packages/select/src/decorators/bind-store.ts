import { expected } from '../errors/describe-value';
import { isSource } from '../engine/source';
import { revealLegacyFields } from './legacy-field';
import { assignStore, type DecoratedStore } from './store-registry';

function assertStore(store: DecoratedStore): void {
  if (!isSource(store) || typeof store.dispatch !== 'function')
    throw expected('a store, with subscribe and dispatch methods', store);
}

/**
 * Sets the store of every instance that is not bound to one. Live selections move to it; `undefined` clears it.
 * @example setDefaultStore(createStore(reducer));
 */
export function setDefaultStore(store: DecoratedStore | undefined): void {
  if (store !== undefined) assertStore(store);
  assignStore(undefined, store);
}

/**
 * Binds the decorators of one instance to a store, and repairs decorated fields that the compiler has hidden.
 * @example constructor(store: Store<State>) { bindStore(this, store); }
 */
export function bindStore<T extends object>(instance: T, store: DecoratedStore): T {
  if (Object(instance) !== instance) throw expected('an instance to bind, as in bindStore(this, store)', instance);
  assertStore(store);
  revealLegacyFields(instance);
  assignStore(instance, store);
  return instance;
}
