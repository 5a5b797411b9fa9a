import { getIn } from '@pathrx/select';
import { changedKeys, entriesOf, familyOf, kindOf } from '@pathrx/select/extend';
import type { Action, StoreCreator, StoreEnhancer } from './redux/types';

/**
 * An enhancer for development. It freezes the new objects of each state, so that the line that mutates one throws.
 * @example createStore(reducer, isDevelopment ? freezeState() : undefined);
 */
export function freezeState(): StoreEnhancer {
  const enhancer: (next: StoreCreator) => StoreCreator = (next) => (reducer, preloadedState) => {
    const store = next(reducer, preloadedState);
    /** The collections whose contents have been frozen. Immutable's own objects are never frozen themselves. */
    const visited = new WeakSet<object>();
    let previous: unknown;

    function freezeLatest(): void {
      const state = store.getState();
      freezeNew(state, previous, visited);
      previous = state;
    }

    freezeLatest();
    // As the first listener, this runs before any subscriber. An enhancer may delay listeners, so `dispatch` freezes
    // the state too.
    store.subscribe(freezeLatest);
    function dispatch(action: Action, ...extra: unknown[]): unknown {
      const result = store.dispatch(action as never, ...extra);
      freezeLatest();
      return result;
    }
    return { ...store, dispatch: dispatch as typeof store.dispatch };
  };
  return enhancer as StoreEnhancer;
}

/** A loop rather than recursion, so that no depth overflows the stack. */
function freezeNew(root: unknown, previousRoot: unknown, visited: WeakSet<object>): void {
  const pending: [value: unknown, previous: unknown][] = [[root, previousRoot]];
  for (const [value, previous] of pending) {
    if (!isData(value) || visited.has(value)) continue;
    visited.add(value);
    if (kindOf(value) !== 'immutable') freeze(value);

    const changed = visited.has(previous as object) ? changedKeys(previous, value, Infinity) : undefined;
    if (changed) {
      for (const key of changed) pending.push([getIn(value as unknown, [key]), getIn(previous, [key])]);
    } else {
      for (const [key, child] of entriesOf(value)) {
        if (isData(child) && !visited.has(child)) pending.push([child, getIn(previous, [key])]);
      }
    }
  }
}

/** Class instances and React elements may mutate their own fields. A Seq is lazy, and may be infinite. */
function isData(value: unknown): value is object {
  return (
    familyOf(value) !== undefined &&
    !('$$typeof' in (value as object)) &&
    !('@@__IMMUTABLE_SEQ__@@' in (value as object))
  );
}

function freeze(collection: object): void {
  // `Object.freeze` does not protect the entries of a native Map or Set.
  if (Symbol.toStringTag in collection && Object.isExtensible(collection)) {
    for (const method of ['set', 'add', 'delete', 'clear'].filter((name) => name in collection)) {
      Object.defineProperty(collection, method, { value: () => refuse(method) });
    }
  }
  Object.freeze(collection);
}

function refuse(method: string): never {
  throw new TypeError(
    `pathrx: ${method}() would change a Map or Set that is part of the state. Change a copy of it instead.`,
  );
}
