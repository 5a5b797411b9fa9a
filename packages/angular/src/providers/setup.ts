// `provideState`, `provideEffects` and their like each add a step. An injector runs its steps when it is created, by
// phase, so the order of the providers does not matter.
import {
  EnvironmentInjector,
  type EnvironmentProviders,
  forwardRef,
  inject,
  InjectionToken,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
  type Provider,
  runInInjectionContext,
} from '@angular/core';
import type { Store } from '@pathrx/store';
import { ADD_FEATURES, injectStoreFor } from './provide-store';

type Phase = 'features' | 'connections' | 'effects';

interface Step {
  /** The function that the app called, for errors. */
  readonly name: string;
  readonly phase: Phase;
  /** Runs in the injector's injection context. */
  run(store: Store): void;
}

const STEPS = /* @__PURE__ */ new InjectionToken<Step[]>('pathrx setup steps');
const SETUP = /* @__PURE__ */ new InjectionToken<void>('pathrx setup');
const ROOT_INJECTOR = /* @__PURE__ */ new InjectionToken('pathrx root injector', {
  providedIn: 'root',
  factory: () => inject(EnvironmentInjector),
});

export function provideStep(step: Step, ...others: Provider[]): EnvironmentProviders {
  const providers = makeEnvironmentProviders([
    others,
    { provide: STEPS, useValue: step, multi: true },
    { provide: ADD_FEATURES, useFactory: addingFeaturesOnce },
    // Each step's initializer asks for this, and the injector calls the factory once.
    { provide: SETUP, useFactory: runSteps },
    provideEnvironmentInitializer(() => inject(SETUP)),
  ]);
  // Only a component or a directive reads `provide` here. Angular's own error would blame `importProvidersFrom`.
  const provide = forwardRef(() => {
    throw new Error(
      `pathrx: ${step.name}() cannot be in the providers of a component or a directive. Move it to the providers of ` +
        'the application, a route or an NgModule.',
    );
  });
  return Object.assign(providers, { provide });
}

function runSteps(): void {
  inject(ADD_FEATURES)();
  runPhase('connections');
  runPhase('effects');
}

/** Only features can be added early. Other steps inject services, one of which may be what is asking for the store. */
function addingFeaturesOnce(): () => void {
  const injector = inject(EnvironmentInjector);
  let hasRun = false;
  return () => {
    if (hasRun) return;
    hasRun = true;
    runInInjectionContext(injector, () => runPhase('features'));
  };
}

function runPhase(phase: Phase): void {
  for (const step of inject(STEPS)) if (step.phase === phase) step.run(injectStoreFor(step.name));
}

/** Throws unless the injector that is being created is the application's. */
export function assertRootInjector(name: string): void {
  if (inject(ROOT_INJECTOR, { optional: true }) === inject(EnvironmentInjector)) return;
  throw new Error(
    `pathrx: ${name}() serves the whole application, so it cannot be in the providers of a route or a lazy module. ` +
      'Move it to the providers of the application.',
  );
}
