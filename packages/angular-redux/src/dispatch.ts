import { warnIfFieldIsHidden } from '@pathrx/select/extend';
import type { AnyAction } from 'redux';
import { NgRedux } from './ng-redux';
import { scopeOf } from './with-sub-store';

type ActionCreator = (this: object | undefined, ...args: unknown[]) => AnyAction | undefined;

type Initializer = (this: object) => ActionCreator;

/**
 * Dispatches the return value of a method or an arrow-function field, unless it is `undefined`. The caller still gets that
 * value. A field needs `"useDefineForClassFields": false`.
 * @example `class Actions { @dispatch() add(n: number) { return { type: 'add', n }; } }`
 */
export function dispatch(): PropertyDecorator {
  return (target, name, given?: PropertyDescriptor & { initializer?: Initializer | null }) => {
    if (given && 'initializer' in given) return babelField(given, given.initializer);
    // A static field has no descriptor passed, but is already there.
    const existing = given ?? Object.getOwnPropertyDescriptor(target, name);
    if (!existing) warnIfFieldIsHidden(target, name, '@dispatch');
    const descriptor = existing ? { ...existing, value: dispatching(existing.value) } : dispatchingField();
    Object.defineProperty(target, name, descriptor);
    return descriptor;
  };
}

/** Babel passes a descriptor for a field too, and defines the field from the descriptor that it gets back. */
function babelField(given: PropertyDescriptor, initial: Initializer | null | undefined): object {
  if (!initial) return dispatchingField();
  return {
    ...given,
    initializer(this: object) {
      return dispatching(initial.call(this)).bind(this);
    },
  };
}

/** An accessor for the prototype, which catches each instance's function as its constructor assigns it. */
function dispatchingField(): PropertyDescriptor {
  const functions = new WeakMap<object, ActionCreator>();
  return {
    configurable: true,
    get(this: object) {
      return functions.get(this);
    },
    set(this: object, creator: ActionCreator) {
      functions.set(this, dispatching(creator).bind(this));
    },
  };
}

function dispatching(creator: ActionCreator): ActionCreator {
  return function (...args) {
    const action = creator.apply(this, args);
    // Without an NgRedux it only returns the action, which is how specs call action creators.
    if (action !== undefined) (this ? scopeOf(this)?.store : NgRedux.instance)?.dispatch(action);
    return action;
  };
}
