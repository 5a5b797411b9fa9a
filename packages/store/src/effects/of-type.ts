import { expected, type Settled } from '@pathrx/select/extend';
import { filter, type OperatorFunction } from 'rxjs';
import type { Action } from '../redux/types';

type OfType<A extends Action, T extends string> = A extends { type: T }
  ? A
  : [T & A['type']] extends [never]
    ? never
    : A & { type: T };

/**
 * Keeps the actions of the given types, and narrows to them.
 * @example action$.pipe(ofType('add', 'remove'))
 */
export function ofType<A extends Action, const T extends A['type']>(
  ...types: [T, ...T[]]
): OperatorFunction<A, Settled<OfType<A, T>>> {
  for (const type of types.length ? types : [undefined]) {
    if (typeof type !== 'string')
      throw expected("ofType's arguments to be action types (for an action creator, pass its .type)", type);
  }
  return filter((action): action is Settled<OfType<A, T>> => types.includes(action.type as T));
}
