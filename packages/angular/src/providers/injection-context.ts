import { DestroyRef, inject, Injector, runInInjectionContext } from '@angular/core';

/** The injector of the injection context, if there is one. Angular has no other test for that than to try. */
export function currentInjector(): Injector | undefined {
  try {
    return inject(Injector);
  } catch {
    return undefined;
  }
}

/** Returns a function that runs work in the current injection context, for as long as that is not destroyed. */
export function captureInjectionContext(): (<T>(work: () => T) => T) | undefined {
  let injector = currentInjector();
  if (!injector) return undefined;
  injector.get(DestroyRef).onDestroy(() => (injector = undefined));
  return (work) => (injector ? runInInjectionContext(injector, work) : work());
}
