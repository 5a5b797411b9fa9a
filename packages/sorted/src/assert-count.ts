import { expected } from '@pathrx/select/extend';

/**
 * Throws unless `count` can be an offset or a limit.
 * @example assertCount(limit, "the window's limit")
 */
export function assertCount(count: number, name: string): void {
  if (!(count === Infinity || (Number.isInteger(count) && count >= 0))) {
    throw expected(`${name} to be a whole number from 0, or Infinity`, count);
  }
}
