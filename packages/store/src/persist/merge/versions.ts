// The terms of a three-way merge, as in git:
//   base     the value that both sides started from
//   mine     that value with one side's changes, usually this store's
//   theirs   that value with the other side's changes, usually those found in the storage

export type Side = 'mine' | 'theirs';

/** The three inputs of a merge. */
export type Three<T> = Record<'base' | Side, T>;

/** Any of them may be `ABSENT`. */
export interface Versions extends Three<unknown> {
  /** Whether `theirs` already has some of the changes from `base` to `mine`, as it may after a failed write. */
  overlap?: 'possible' | 'certain';
}

export function mapThree<T, U>({ base, mine, theirs }: Three<T>, convert: (value: T) => U): Three<U> {
  return { base: convert(base), mine: convert(mine), theirs: convert(theirs) };
}
