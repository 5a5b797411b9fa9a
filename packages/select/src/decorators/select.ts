import { defer, isObservable, merge, NEVER, type Observable } from 'rxjs';
import { catchError, distinctUntilChanged, endWith, ignoreElements, switchMap, takeWhile } from 'rxjs/operators';
import { NOT_SET } from '../containers/container';
import { assertFunction, expected } from '../errors/describe-value';
import { checkSelector } from '../engine/cell-for';
import type { Comparator, ListPath, Selector } from '../paths/path-types';
import { selectFrom } from '../select';
import { warnIfFieldStaysHidden } from './hidden-field';
import { defineLegacyField } from './legacy-field';
import { warningOfNoStore } from './no-store-warning';
import { followStore, noteRead } from './store-registry';

// A decorator cannot know the state's type, so its callbacks take `any` unless they declare their parameters.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Untyped = any;

/** Decorates a field, as a standard decorator or under `experimentalDecorators`. */
type FieldDecorator = {
  (prototype: object, name: string | symbol): void;
  <This, V>(value: undefined, context: ClassFieldDecoratorContext<This, V>): (this: This, initial: V) => V;
  <This, V>(
    value: ClassAccessorDecoratorTarget<This, V>,
    context: ClassAccessorDecoratorContext<This, V>,
  ): ClassAccessorDecoratorResult<This, V>;
};

/**
 * Makes a field an observable of part of the state. Without a selector, the key is the field's name less a final `$`.
 * @example class Panel { @select(['counts', 'first']) declare first$: Observable<number>; }
 */
export function select(selector?: Selector<Untyped> | ListPath, comparator?: Comparator<Untyped>): FieldDecorator {
  return selection('@select', selector, comparator, (selected$) => selected$);
}

/**
 * Like `@select`, with the selection passed through `transform`, which runs once for each instance.
 * @example class Search { @select$('query', (query$) => query$.pipe(debounceTime(50))) declare query$: Observable<string>; }
 */
export function select$(
  selector: Selector<Untyped> | ListPath | undefined,
  transform: (selected$: Observable<Untyped>, instance: Untyped) => Observable<unknown>,
  comparator?: Comparator<Untyped>,
): FieldDecorator {
  assertFunction(transform, 'the second argument of @select$');
  return selection('@select$', selector, comparator, (selected$, instance) => {
    let transformed$: Observable<unknown> | undefined;
    // Not before the first subscription, since the instance may still be under construction.
    return defer(() => {
      transformed$ ??= transform(selected$, instance);
      if (!isObservable(transformed$))
        throw expected('the transform of @select$ to return an Observable', transformed$);
      return endingWithStore(transformed$, instance);
    });
  });
}

function selection(
  decorator: string,
  selector: Selector | ListPath | undefined,
  comparator: Comparator<unknown> | undefined,
  finish: (selected$: Observable<unknown>, instance: object) => Observable<unknown>,
): FieldDecorator {
  const checked = selector === undefined ? undefined : checkSelector(selector as Selector);
  if (comparator !== undefined) assertFunction(comparator, 'the comparator');

  return ((
    target: object | undefined,
    context: string | symbol | DecoratorContext,
    descriptor?: PropertyDescriptor,
  ) => {
    const name = typeof context === 'object' ? context.name! : context;
    const isField =
      typeof context === 'object'
        ? context.kind === 'field' || context.kind === 'accessor'
        : typeof descriptor?.value !== 'function';
    if (!isField)
      throw new TypeError(
        `pathrx: ${decorator} decorates fields, and ${String(name)} is not one. Declare it as a field.`,
      );

    const key = typeof name === 'string' ? name.replace(/^#|\$$/g, '') : name;
    const create = (instance: object): Observable<unknown> =>
      finish(warningOfNoStore(follow(instance, checked ?? [key], comparator), instance, name), instance);

    if (typeof context !== 'object') {
      warnIfFieldStaysHidden(target!, name, decorator);
      return defineLegacyField(target!, name, create, (_, value) => value);
    }
    function init(this: object): Observable<unknown> {
      return create(this);
    }
    function get(this: object): unknown {
      noteRead(this);
      return (target as ClassAccessorDecoratorTarget<object, unknown>).get.call(this);
    }
    return context.kind === 'field' ? init : { init, get };
  }) as FieldDecorator;
}

/** A selection from whichever store the instance has. It waits while there is none, and ends when that store does. */
function follow(
  instance: object,
  selector: Selector,
  comparator: Comparator<unknown> | undefined,
): Observable<unknown> {
  return followStore(instance).pipe(
    switchMap((store) => (store ? selectFrom(store, selector).pipe(endWith(NOT_SET)) : NEVER)),
    takeWhile((value) => value !== NOT_SET),
    distinctUntilChanged((lastEmitted, next) => Object.is(lastEmitted, next) || !!comparator?.(lastEmitted, next)),
  );
}

/** A transform may outlive its input, as a `switchMap` to a timer does. Its input completes first, so it can flush. */
function endingWithStore(transformed$: Observable<unknown>, instance: object): Observable<unknown> {
  // Any selection completes with the store, and a key that never changes costs least. The transform handles errors.
  const end$ = follow(instance, '@@pathrx/end', undefined).pipe(
    ignoreElements(),
    catchError(() => NEVER),
  );
  return merge(transformed$.pipe(endWith(NOT_SET)), end$.pipe(endWith(NOT_SET))).pipe(
    takeWhile((value) => value !== NOT_SET),
  );
}
