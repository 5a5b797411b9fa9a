import { assertFunction } from '../errors/describe-value';
import { warnIfFieldStaysHidden } from './hidden-field';
import { defineLegacyField } from './legacy-field';
import { storeOf } from './store-registry';

type ActionCreator = (this: object, ...args: unknown[]) => unknown;

/** TypeScript passes a descriptor only for a method. Babel passes one for a field too, with its `initializer`. */
type LegacyDescriptor = PropertyDescriptor & { initializer?: ((this: object) => unknown) | null };

/** Decorates a method or an arrow-function field, as a standard decorator or under `experimentalDecorators`. */
type CreatorDecorator = {
  (prototype: object, name: string | symbol, descriptor?: PropertyDescriptor): void;
  <Method>(method: Method, context: { kind: 'method' }): Method;
  <This, V>(value: undefined, context: ClassFieldDecoratorContext<This, V>): (this: This, initial: V) => V;
  <This, V>(
    value: ClassAccessorDecoratorTarget<This, V>,
    context: ClassAccessorDecoratorContext<This, V>,
  ): ClassAccessorDecoratorResult<This, V>;
};

/**
 * Dispatches what a method or an arrow-function field returns, unless that is `undefined`, and still returns it.
 * @example class Panel { @dispatch() add(n: number) { return { type: 'add', n }; } }
 */
export function dispatch(): CreatorDecorator;
export function dispatch(...misplaced: unknown[]): CreatorDecorator {
  if (misplaced.length) throw new TypeError('pathrx: @dispatch takes no arguments. Write it as @dispatch().');

  return ((target: unknown, context: string | symbol | DecoratorContext, descriptor?: LegacyDescriptor) => {
    const name = String(typeof context === 'object' ? context.name : context);
    const forField = (instance: object, creator: unknown): ActionCreator => dispatching(name, creator).bind(instance);

    if (typeof context !== 'object') {
      if (descriptor && !('initializer' in descriptor))
        return { ...descriptor, value: dispatching(name, descriptor.value) };
      const initial = descriptor?.initializer;
      if (initial) {
        return {
          ...descriptor,
          initializer(this: object) {
            return forField(this, initial.call(this));
          },
        };
      }
      warnIfFieldStaysHidden(target as object, context, '@dispatch');
      return defineLegacyField(target as object, context, () => undefined, forField);
    }
    function init(this: object, creator: unknown): ActionCreator {
      return forField(this, creator);
    }
    if (context.kind === 'field') return init;
    if (context.kind === 'accessor') return { init };
    return dispatching(name, context.kind === 'method' ? target : undefined);
  }) as CreatorDecorator;
}

function dispatching(name: string, creator: unknown): ActionCreator {
  assertFunction(creator, `${name}, which has @dispatch,`);
  return function (...args) {
    const action = (creator as ActionCreator).apply(this, args);
    if (action === undefined) return action;
    const store = storeOf(this);
    if (!store) {
      throw new Error(
        `pathrx: @dispatch on ${name} has no store. Call setDefaultStore(store) or bindStore(instance, store) first, or in Angular connect(this).`,
      );
    }
    store.dispatch(action as never);
    return action;
  };
}
