type Isolate = <T>(work: () => T) => T;

let isolate: Isolate | undefined;

/**
 * Has every store run its dispatches inside `next`, so that a framework's reactive caller does not come to depend on
 * what middleware, reducers and subscribers read.
 * @example isolateDispatchesWith(untracked);
 */
export function isolateDispatchesWith(next: Isolate): void {
  isolate = next;
}

/**
 * The same function, run inside what `isolateDispatchesWith` was given, if anything.
 * @example const dispatch = isolated(store.dispatch);
 */
export function isolated<Args extends unknown[], R>(work: (...args: Args) => R): (...args: Args) => R {
  return (...args) => (isolate ? isolate(() => work(...args)) : work(...args));
}
