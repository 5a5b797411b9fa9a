// Where `@pathrx/select/trace` plugs into the engine, so that an app that does not import it bundles none of it.
import type { Cell, Listener } from './cell';

/** What made a tracked selector run: its dependencies. */
export type Cause = { cells(): Cell[] };

export interface Tracer {
  /** Runs `work`, which is one round of delivery for `source`. With `isAhead`, it is the first part of the next round. */
  round(source: object, work: () => void, isAhead?: boolean): void;
  /** The function of a cell has run. `previous` is its result from before. Only a tracked selector has a `cause`. */
  ran(cell: Cell, previous: unknown, result: unknown, cause?: Cause): void;
  /** A subscription has passed on a new value. */
  emitted(subscription: Listener, previous: unknown, value: unknown): void;
  /** Names the React component that is rendering now, if that can be found out. */
  component(): string | undefined;
}

export let tracer: Tracer | undefined;

export function setTracer(given: Tracer | undefined): void {
  tracer = given;
}

/**
 * Runs `work`, and has `trace` report it as one round of `source`. It is for a binding that runs selectors after the
 * index has notified it.
 * @example store.subscribe(() => asOneRound(source, () => { notifyIndex(); notifyComponents(); }));
 */
export function asOneRound(source: object, work: () => void): void {
  if (tracer) tracer.round(source, work);
  else work();
}
