import { expected, type Settled } from '@pathrx/select/extend';
import { filter, type OperatorFunction } from 'rxjs';
import type { Action } from '../redux/types';

type OfType<A extends Action, T extends string> = A extends { type: T }
  ? A
  : [T & A['type']] extends [never]
    ? never
    : A & { type: T };

/** An action creator with a `type` property, as in Redux Toolkit and NgRx. */
type TypedCreator = ((...args: never[]) => Action) & { readonly type: string };

type Matching<A extends Action, T> = T extends TypedCreator ? ReturnType<T> : OfType<A, T & string>;

/**
 * Filters actions by type or by action creator, and narrows their TypeScript type.
 * @example action$.pipe(ofType('add', todos.actions.remove))
 */
export function ofType<A extends Action, const T extends A['type']>(
  ...types: [T, ...T[]]
): OperatorFunction<A, Settled<OfType<A, T>>>;
export function ofType<
  A extends Action,
  const T extends readonly [TypedCreator | A['type'], ...(TypedCreator | A['type'])[]],
>(...types: T): OperatorFunction<A, Settled<Matching<A, T[number]>>>;
export function ofType(...given: unknown[]): OperatorFunction<Action, Action> {
  const types = (given.length > 0 ? given : [undefined]).map(typeOf);
  return filter((action) => types.includes(action.type));
}

function typeOf(given: unknown): string {
  const type = typeof given === 'function' ? (given as Partial<TypedCreator>).type : given;
  if (typeof type === 'string') return type;
  throw expected(
    "ofType's arguments to be action types, or action creators that have a .type (for an async thunk, pass thunk.fulfilled)",
    given,
  );
}
