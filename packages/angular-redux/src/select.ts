import { assertFunction, warnIfFieldIsHidden } from '@pathrx/select/extend';
import type { Observable } from 'rxjs';
import { distinctUntilChanged } from 'rxjs/operators';
import type { ObservableStore } from './ng-redux';
import { type Comparator, type Selector, selectorOr, type Transformer, type Untyped } from './selector';
import { scopeOf } from './with-sub-store';

/**
 * Makes a field an observable of part of the state. Without a selector, a field `count$` selects the key `'count'`.
 * It needs `"useDefineForClassFields": false`.
 * @example `class Panel { @select(['user', 'name']) name$: Observable<string>; }`
 */
export function select<T>(selector?: Selector<Untyped, T>, comparator?: Comparator): PropertyDecorator {
  return (prototype, name) => {
    warnIfFieldIsHidden(prototype, name, '@select');
    const key = typeof name === 'string' ? name.replace(/\$$/, '') : name;
    defineSelection(prototype, name, (store) => store.select(selectorOr(selector, key), comparator));
  };
}

/**
 * Like `@select`, but passes the observable through `transformer`. The comparator applies to the transformed values.
 * @example `class Search { @select$('query', (query$) => query$.pipe(debounceTime(50))) query$: Observable<string>; }`
 */
export function select$<T>(
  selector: Selector<Untyped, T>,
  transformer: Transformer<Untyped, T>,
  comparator?: Comparator,
): PropertyDecorator {
  return (prototype, name) => {
    warnIfFieldIsHidden(prototype, name, '@select$');
    defineSelection(prototype, name, (store, instance) => {
      if (!transformer) return store.select(selector, comparator);
      assertFunction(transformer, `the transformer of ${String(name)}`);
      return transformer(store.select(selector), instance).pipe(distinctUntilChanged(comparator));
    });
  };
}

function defineSelection(
  prototype: object,
  name: string | symbol,
  create: (store: ObservableStore<unknown>, instance: object) => Observable<unknown>,
): void {
  Object.defineProperty(prototype, name, {
    configurable: true,
    enumerable: true,
    get(this: object) {
      const scope = scopeOf(this);
      // The `async` pipe subscribes again whenever it is given another observable.
      if (scope && !scope.selections.has(create)) scope.selections.set(create, create(scope.store, this));
      return scope?.selections.get(create);
    },
  });
}
