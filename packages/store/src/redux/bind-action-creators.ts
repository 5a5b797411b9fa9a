import { assertFunction, expected } from '@pathrx/select/extend';
import type { ActionCreator, ActionCreatorsMapObject } from './types';

type Creator = (...args: never[]) => unknown;

type Creators<A = unknown> = ActionCreator<A> | ActionCreatorsMapObject<A>;

type Bound<C> = C extends Creator ? C : { [K in keyof C as C[K] extends Creator ? K : never]: C[K] };

/**
 * Wraps an action creator, or each one in an object, so that calling it dispatches its action.
 * @example const { add } = bindActionCreators({ add: (n: number) => ({ type: 'add', n }) }, store.dispatch);
 */
export function bindActionCreators<C extends object>(creators: C, dispatch: (action: never) => unknown): Bound<C>;
// The remaining overloads take Redux's type arguments: <creators, bound creators> or <action, creators>.
export function bindActionCreators<Given extends Creators, Result extends Creators>(
  creators: Given,
  dispatch: (action: never) => unknown,
): Result;
export function bindActionCreators<A, C extends Creators<A>>(creators: C, dispatch: (action: never) => unknown): C;
export function bindActionCreators(creators: object, dispatch: (action: never) => unknown): unknown {
  assertFunction(dispatch, 'dispatch');
  const bind = (creator: Creator): Creator =>
    function (this: unknown, ...args) {
      return dispatch(creator.apply(this, args) as never);
    };

  if (typeof creators === 'function') return bind(creators as Creator);
  if (typeof creators !== 'object' || !creators) {
    throw expected('an action creator or an object of them (a module of them needs "import * as")', creators);
  }
  const functions = Object.entries(creators).filter(([, creator]) => typeof creator === 'function');
  return Object.fromEntries(functions.map(([name, creator]) => [name, bind(creator as Creator)]));
}
