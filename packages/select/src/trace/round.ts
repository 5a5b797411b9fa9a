/**
 * What one state change cost. A dispatch, or a batch, makes one round. A subscriber that dispatches starts another.
 * @example trace(store, (round: Round) => console.log(round.ran.length, 'selectors ran in', round.milliseconds));
 */
export interface Round {
  /** The time taken by selectors and subscribers. The reducer ran before it, and React or Angular renders after it. */
  readonly milliseconds: number;
  /** How many subscriptions the store has. Each hook and each connected component counts as one. */
  readonly subscriptions: number;
  /** The functions, derives and queries that ran. A path runs nothing, so it is never listed here. */
  readonly ran: readonly SelectorRun[];
  /** The subscriptions that passed on a new value. In React, each makes its component render. */
  readonly emitted: readonly Emission[];
}

/**
 * One run of a selector.
 * @example round.ran.filter((run: SelectorRun) => !run.changed) // the runs that were not needed
 */
export interface SelectorRun {
  /** A function's name or text. For a derive, its inputs. For a query, its steps. */
  readonly name: string;
  /** The React component that subscribed. It is known in development, if the component mounted after `trace` was called. */
  readonly component?: string;
  /** Whether the result differs from the one before, by `Object.is`. */
  readonly changed: boolean;
  /** Why the selector ran. If it is not tracked, this says why not. */
  readonly reason: string;
  /** True if it ran because something that it reads had changed. False if it runs at every state change. */
  readonly tracked: boolean;
}

/**
 * One value that a subscription passed on.
 * @example round.emitted.filter((emission: Emission) => emission.sameContent) // the renders that were not needed
 */
export interface Emission {
  /** The path, or the name as in `ran`. */
  readonly name: string;
  /** The React component that subscribed, as in `ran`. */
  readonly component?: string;
  readonly previous: unknown;
  readonly value: unknown;
  /** True if `value` is only a copy of `previous`. At most 10,000 values are compared; beyond that it is false. */
  readonly sameContent: boolean;
}
