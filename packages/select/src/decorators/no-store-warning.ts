import { defer, type Observable } from 'rxjs';
import { isDevelopment, warnOnce } from '../errors/development';
import { classNameOf } from './hidden-field';
import { givenStoreOf } from './store-registry';

/**
 * A field waits for a store, which other classes may be given at any time. But a class that Angular creates gets its
 * store in the constructor, or never. In development this warns of one that has a subscriber and no store.
 */
export function warningOfNoStore<T>(field$: Observable<T>, instance: object, name: string | symbol): Observable<T> {
  // Angular's compiler gives a factory of this name to each component, directive, pipe and service.
  if (!('ɵfac' in Object(instance.constructor)) || !isDevelopment()) return field$;
  return defer(() => {
    // The constructor may subscribe before it calls `connect`.
    void Promise.resolve().then(() => {
      if (givenStoreOf(instance)) return;
      warnOnce(
        `the field ${String(name)} of ${classNameOf(instance)} has no store, so it emits nothing. Call connect(this), ` +
          'from @pathrx/angular, in the constructor.',
      );
    });
    return field$;
  });
}
