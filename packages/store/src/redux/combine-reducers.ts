import { getIn, setIn } from '@pathrx/select';
import { assertFunction, describeValue, expected, familyOf, isDevelopment, kindOf } from '@pathrx/select/extend';
import type {
  ActionFromReducersMapObject,
  PreloadedStateShapeFromReducersMapObject,
  StateFromReducersMapObject,
} from './reducer-map-types';
import { hintFor, withWarnings } from './slice-warnings';
import type { Action, Reducer, UnknownAction } from './types';

declare const process: { env: { NODE_ENV?: string } };

type Slice = (state: never, action: never) => unknown;

type Slices = Record<string, Slice>;

// With `& {}`, an editor shows the fields of these two types in place of their names.
type StateOf<M extends Slices> = { [K in keyof M]: ReturnType<M[K]> } & {};

type PreloadedOf<M extends Slices> = { [K in keyof M]?: Parameters<M[K]>[0] } & {};

/** A reducer without an action parameter adds nothing to the union of actions. */
type ActionOfSlice<R> = R extends (state: never) => unknown
  ? never
  : R extends (state: never, action: infer A) => unknown
    ? A extends Action
      ? A
      : UnknownAction
    : never;

type ActionOf<M extends Slices> = [ActionOfSlice<M[keyof M]>] extends [never]
  ? UnknownAction
  : ActionOfSlice<M[keyof M]>;

/**
 * Combines an object of slice reducers into one reducer. The root state is a plain object, unless `getDefaultState` or
 * the preloaded state is an Immutable Map or Record. Keys that have no reducer are kept.
 * @example combineReducers({ todos, filter }, () => Map());
 */
export function combineReducers<M extends Slices>(reducers: M): Reducer<StateOf<M>, ActionOf<M>, PreloadedOf<M>>;
// For reducers typed by an interface, which has no index signature. Redux also allows optional keys there.
export function combineReducers<M extends { [K in keyof M]: Slice | undefined }>(
  reducers: M,
): Reducer<
  StateFromReducersMapObject<M>,
  ActionFromReducersMapObject<M>,
  Partial<PreloadedStateShapeFromReducersMapObject<M>>
>;
export function combineReducers<M extends Slices, Root extends object>(
  reducers: M,
  getDefaultState: () => Root,
): Reducer<Root, ActionOf<M>>;
export function combineReducers(reducers: Slices, getDefaultState: () => unknown = () => ({})): unknown {
  if (kindOf(reducers) !== 'object') throw expected('an object with a reducer for each key', reducers);
  assertFunction(getDefaultState, "combineReducers' second argument, as in () => Map(),");
  const slices = Object.entries(reducers).map(([key, reducer]) => {
    assertFunction(reducer, `the reducer for "${key}"`);
    return { path: [key], reducer: reducer as Reducer<unknown, Action> };
  });

  const combined = (state: unknown = getDefaultState(), action: Action): unknown => {
    if (familyOf(state) !== 'keyed') {
      throw expected("combineReducers' state to be a plain object, a Map or a Record", state);
    }
    let next: unknown = state;
    for (const { path, reducer } of slices) {
      const previous = getIn(state as unknown, path);
      const slice = reducer(previous, action);
      if (slice === undefined) {
        throw new Error(
          `pathrx: the reducer for "${path[0]}" returned undefined for the action ${describeValue(action?.type)}. ` +
            'Return the previous state to ignore an action, a default when the state is undefined, and null for no value.' +
            (isDevelopment() && process.env.NODE_ENV !== 'production' ? hintFor(path[0]!) : ''),
        );
      }
      if (!Object.is(slice, previous)) next = setIn(next, path, slice);
    }
    return next;
  };
  // The first test is safe where there is no `process`. The second lets a bundler drop the warnings' code.
  if (isDevelopment() && process.env.NODE_ENV !== 'production') return withWarnings(combined, Object.keys(reducers));
  return combined;
}
