import {
  createEnvironmentInjector,
  DestroyRef,
  EnvironmentInjector,
  type EnvironmentProviders,
  ErrorHandler,
  inject,
  runInInjectionContext,
} from '@angular/core';
import { expected } from '@pathrx/select/extend';
import { type Action, runEffect, type Store } from '@pathrx/store';
import type { Observable, Subscription } from 'rxjs';
import { isClass } from './provide-store';
import { provideStep } from './setup';

declare const console: { error(...values: unknown[]): void };

/** A provider cannot know the store's type. A method's parameters are compared both ways, so this takes any `Effect`. */
type AnyEffect = {
  effect(action$: Observable<Action>, state$: Observable<unknown>): Observable<Action>;
}['effect'];

/**
 * Starts effects when the injector of the application or of a route is created, after that injector's features. An effect
 * may call `inject`. Its errors go to `ErrorHandler`, and it restarts at the next action. An argument may also be an
 * object of effects, such as a module.
 * @example provideEffects((action$, state$, http = inject(HttpClient)) => action$.pipe(ofType('load'), ...))
 */
export function provideEffects(...given: (AnyEffect | Readonly<Record<string, AnyEffect>>)[]): EnvironmentProviders {
  const effects = given.flatMap((one) => (typeof one === 'object' && one ? Object.values(one) : [one]));
  effects.forEach(assertEffect);
  const run = (store: Store): void => effects.forEach((effect) => addEffect(store, effect));
  return provideStep({ name: 'provideEffects', phase: 'effects', run });
}

function assertEffect(effect: unknown): void {
  if (typeof effect !== 'function')
    throw expected(
      'each effect to be a function, as in provideEffects(load, save) or provideEffects({ load, save })',
      effect,
    );
  if (!isClass(effect)) return;
  throw new TypeError(
    `pathrx: provideEffects was given the class ${effect.name}. Write each effect as a function: ` +
      '(action$, state$, http = inject(HttpClient)) => action$.pipe(...).',
  );
}

const effectsByStore = /* @__PURE__ */ new WeakMap<Store, Map<AnyEffect, SharedEffect>>();

function addEffect(store: Store, effect: AnyEffect): void {
  const effects = effectsByStore.get(store) ?? new Map<AnyEffect, SharedEffect>();
  effectsByStore.set(store, effects);
  const shared = effects.get(effect) ?? new SharedEffect(store, effect);
  effects.set(effect, shared);

  const owner = inject(EnvironmentInjector);
  shared.add(owner);
  inject(DestroyRef).onDestroy(() => shared.remove(owner));
}

/** One effect of one store. It runs once, for as long as any injector that lists it exists. */
class SharedEffect {
  private readonly owners = new Set<EnvironmentInjector>();
  private subscription: Subscription | undefined = undefined;
  /** Each start has an injector of its own, so its signals and its `takeUntilDestroyed` last as long as it does. */
  private context: EnvironmentInjector | undefined = undefined;

  constructor(
    private readonly store: Store,
    private readonly effect: AnyEffect,
  ) {}

  add(owner: EnvironmentInjector): void {
    const isFirst = this.owners.size === 0;
    this.owners.add(owner);
    if (isFirst) this.subscription = runEffect(this.store, this.start, { onError: this.report });
  }

  remove(owner: EnvironmentInjector): void {
    if (!this.owners.delete(owner) || this.owners.size > 0) return;
    this.subscription?.unsubscribe();
    this.endContext();
  }

  private get oldestOwner(): EnvironmentInjector {
    return this.owners.values().next().value!;
  }

  private readonly start: AnyEffect = (action$, state$) => {
    this.endContext();
    this.context = createEnvironmentInjector([], this.oldestOwner);
    return runInInjectionContext(this.context, () => this.effect.call(undefined, action$, state$));
  };

  private endContext(): void {
    this.context?.destroy();
    this.context = undefined;
  }

  /** The handler is injected late, because it may itself inject the store. */
  private readonly report = (error: unknown): void => {
    const handler = this.oldestOwner.get(ErrorHandler, null);
    if (handler) handler.handleError(error);
    else console.error(error);
  };
}
