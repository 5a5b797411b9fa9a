/** Returns a function that runs work in the context that is current now, or `undefined` if there is none. */
type Capture = () => (<T>(work: () => T) => T) | undefined;

let capture: Capture | undefined;

/**
 * Has every effect restart in the context in which it was started, such as Angular's injection context.
 * @example captureContextsWith(() => { const zone = Zone.current; return (work) => zone.run(work); });
 */
export function captureContextsWith(next: Capture): void {
  capture = next;
}

/**
 * The same function, run at each call in the context that is current now, if `captureContextsWith` finds one.
 * @example const restart = inCurrentContext(start);
 */
export function inCurrentContext<Args extends unknown[], R>(work: (...args: Args) => R): (...args: Args) => R {
  const run = capture?.();
  return run ? (...args) => run(() => work(...args)) : work;
}
