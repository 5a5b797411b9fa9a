import { createSelection, type Selection } from '@pathrx/select/extend';
import { type Context, useContext, useDebugValue, useEffect, useRef, useSyncExternalStore } from 'react';
import {
  createStoreHook,
  type EqualityFn,
  ReactReduxContext,
  type ReactReduxContextValue,
  type UseSelector,
} from 'react-redux-original';
import { type CheckedCall, checkArguments, startChecks, withChecks } from './selector-checks';
import { Subscriber } from './subscriber';
import { nearestIn } from './subscriber-tree';

declare const process: { env: { NODE_ENV?: string } };

export type SelectorFunction = (state: unknown) => unknown;
export type Options = Exclude<Parameters<UseSelector>[1], EqualityFn<unknown> | undefined>;

/** What one render of a hook selects, and below which subscriber. */
interface Rendered {
  readonly parent: Subscriber;
  readonly selection: Selection;
  readonly subscribe: Selection['subscribe'];
}

/**
 * Returns a `useSelector` for the `Provider`s that have this `context`.
 * @example const useWidgetSelector = createSelectorHook(WidgetContext);
 */
export function createSelectorHook(
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the original's type, which takes the context of any store
  context: Context<ReactReduxContextValue<any, any> | null> = ReactReduxContext,
): UseSelector {
  const useStore = createStoreHook(context);

  function useSelector(given: SelectorFunction, options?: EqualityFn<unknown> | Options): unknown {
    const equalityFn = typeof options === 'function' ? options : options?.equalityFn;
    const provided = useContext(context)!;
    let selector = given;
    let checks: CheckedCall | undefined;
    if (process.env.NODE_ENV !== 'production') {
      checkArguments(given, equalityFn);
      // This throws the original's error if there is no provider.
      useStore();
      const call = useRef<CheckedCall | undefined>(undefined);
      checks = call.current ??= startChecks();
      selector = withChecks(checks, given, equalityFn, { ...provided, ...(options as Options)?.devModeChecks });
    }

    const committed = useRef<Rendered | undefined>(undefined);
    const rendered = renderAfter(committed.current, nearestIn(provided), selector, equalityFn, checks);
    const { selection } = rendered;
    useEffect(() => {
      committed.current = rendered;
      selection.commit();
    }, [rendered]);

    const { store, getServerState } = provided;
    const getSnapshot = (): unknown => selection.read(store.getState());
    const value = useSyncExternalStore(
      rendered.subscribe,
      getSnapshot,
      getServerState ? () => selection.read(getServerState()) : getSnapshot,
    );
    useDebugValue(value);
    return value;
  }

  return Object.assign(useSelector, { withTypes: () => useSelector }) as UseSelector;
}

function renderAfter(
  last: Rendered | undefined,
  parent: Subscriber,
  selector: SelectorFunction,
  equalityFn: EqualityFn<unknown> | undefined,
  checks: CheckedCall | undefined,
): Rendered {
  const selection =
    last?.selection.with(parent.store, selector, equalityFn) ??
    createSelection(parent.store, selector, equalityFn, checks);
  if (last?.parent !== parent || last.selection.subscribe !== selection.subscribe)
    return { parent, selection, subscribe: subscribeBelow(parent, selection.subscribe) };
  return selection === last.selection ? last : { parent, selection, subscribe: last.subscribe };
}

function subscribeBelow(parent: Subscriber, subscribe: Selection['subscribe']): Selection['subscribe'] {
  // With no connected component above it, a hook has nobody to wait for.
  if (!parent.parent) return subscribe;
  return (listener) => new Subscriber(parent.tree, parent).listen(subscribe, listener);
}

/**
 * react-redux's `useSelector`, with tracking. A selector that keeps returning the same result is skipped until a
 * part of the state that it reads changes.
 * @example const name = useSelector((state: State) => state.users[id].name);
 */
export const useSelector: UseSelector = /* @__PURE__ */ createSelectorHook();
