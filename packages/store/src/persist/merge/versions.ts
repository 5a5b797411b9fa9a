export type Side = 'mine' | 'theirs';

/** Two values, and the one that both were made from. */
export type Three<T> = Record<'base' | Side, T>;

/** Any of them may be `ABSENT`. */
export interface Versions extends Three<unknown> {
  /** Whether some of the changes from base to mine are in theirs already. After a failed write, that is possible. */
  overlap?: 'possible' | 'certain';
}

export function mapThree<T, U>({ base, mine, theirs }: Three<T>, convert: (value: T) => U): Three<U> {
  return { base: convert(base), mine: convert(mine), theirs: convert(theirs) };
}
