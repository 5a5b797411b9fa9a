import { expected } from '@pathrx/select/extend';

export function assertCount(count: number, name: string): void {
  if (!(count === Infinity || (Number.isInteger(count) && count >= 0))) {
    throw expected(`${name} to be a whole number from 0, or Infinity`, count);
  }
}
