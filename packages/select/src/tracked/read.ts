/** In `Read.from`, the state that the selector was given. */
export const STATE = -1;

/** One thing that a selector found out about a container. A run makes a list of them, which holds none of the state. */
export interface Read {
  /** The position in the list of the read that gave the container, or `STATE`. */
  readonly from: number;
  /** The child at `key`, whether there is one, or something that any change of the container may affect. */
  readonly asks: 'value' | 'presence' | 'whole';
  readonly key: unknown;
  /** What the selector got. What it does with a real object goes unseen, so it depends on all of that. */
  gives: 'leaf' | 'object' | 'stand-in';
}

export function isSameQuestion(a: Read, b: Read | undefined): boolean {
  return !!b && a.from === b.from && a.asks === b.asks && Object.is(a.key, b.key);
}

/** Whether a value may hold other parts of the state. */
export function mayHoldState(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !(value instanceof Date);
}
