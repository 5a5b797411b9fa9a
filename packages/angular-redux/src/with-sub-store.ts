import { assertFunction } from '@pathrx/select/extend';
import type { AnyAction, Reducer } from 'redux';
import type { Observable } from 'rxjs';
import { NgRedux, type ObservableStore } from './ng-redux';
import type { PathSelector, Untyped } from './selector';

interface SubStoreOptions {
  /** The name of the method that returns the base path, or `null` to use the root store. */
  basePathMethodName: string;
  localReducer: Reducer<Untyped, AnyAction>;
}

/** What the decorators of one instance share. It lasts until the instance's base path changes. */
interface Scope {
  readonly pathKey: string | undefined;
  readonly subStore: ObservableStore<unknown> | undefined;
  readonly selections: Map<object, Observable<unknown>>;
}

const OPTIONS = /* @__PURE__ */ Symbol('WithSubStore');
const scopes = /* @__PURE__ */ new WeakMap<object, Scope>();

/**
 * Makes the `@select`, `@select$` and `@dispatch` members of a class use a sub-store. The base path method is called each
 * time a member is used, so the path may depend on an input.
 * @example `@WithSubStore({ basePathMethodName: 'path', localReducer }) class Row { path = () => ['rows', 0]; }`
 */
export function WithSubStore({ basePathMethodName, localReducer }: SubStoreOptions): ClassDecorator {
  return (constructor) => {
    const value: SubStoreOptions = { basePathMethodName, localReducer };
    Object.defineProperty(constructor.prototype, OPTIONS, { value, configurable: true });
  };
}

/** The store that an instance's decorators use now, and the selections it has made. `undefined` until an `NgRedux` exists. */
export function scopeOf(
  instance: object,
): { store: ObservableStore<unknown>; selections: Scope['selections'] } | undefined {
  const root = NgRedux.instance;
  if (!root) return undefined;

  const options = (instance as { [OPTIONS]?: SubStoreOptions })[OPTIONS];
  const path = options && basePathOf(instance, options.basePathMethodName);
  const pathKey = path && JSON.stringify(path);
  let scope = scopes.get(instance);
  if (!scope || scope.pathKey !== pathKey) {
    const subStore = path && root.configureSubStore(path, options.localReducer);
    scope = { pathKey, subStore, selections: new Map() };
    scopes.set(instance, scope);
  }
  return { store: scope.subStore ?? root, selections: scope.selections };
}

function basePathOf(instance: object, methodName: string): PathSelector | undefined {
  const method = (instance as Record<string, () => PathSelector | null>)[methodName]!;
  assertFunction(method, `${methodName}, the basePathMethodName of @WithSubStore,`);
  return method.call(instance) || undefined;
}
