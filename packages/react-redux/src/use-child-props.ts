import type { Selection } from '@pathrx/select/extend';
import { useEffect, useLayoutEffect, useMemo, useRef, useSyncExternalStore } from 'react';
import type { Store } from 'redux';
import { ChildProps } from './child-props';
import type { Props } from './mapper';
import type { Settings } from './mappers';
import type { Subscriber } from './subscriber';

declare const process: { env: { NODE_ENV?: string } };
declare const console: { error(message: string, error: unknown): void };

/** React 18 warns of a layout effect on a server. React Native has a `window` too. */
const useCommitEffect = 'window' in globalThis ? useLayoutEffect : useEffect;

interface Committed {
  readonly childProps: ChildProps;
  readonly shown: Props;
}

/** The props for the component that `connect` wraps. When they change, the subscribers below wait until they are committed. */
export function useChildProps(
  settings: Settings,
  store: Store,
  subscriber: Subscriber,
  ownProps: Props,
  getServerState: (() => unknown) | undefined,
): Props {
  const committed = useRef<Committed | undefined>(undefined);
  const childProps = ChildProps.after(committed.current?.childProps, settings, store, subscriber.store, ownProps);
  const subscribe = useMemo(
    () => subscribeFor(settings, committed, store, subscriber, childProps.selection.subscribe),
    [subscriber, childProps.selection.subscribe],
  );
  const getSnapshot = (): Props => childProps.at(store.getState());
  const shown = useSyncExternalStore(
    subscribe,
    getSnapshot,
    getServerState ? () => childProps.at(getServerState()) : getSnapshot,
  );

  useCommitEffect(() => {
    childProps.commit(committed.current?.childProps);
    committed.current = { childProps, shown };
    subscriber.resume();
    // React cleans up all components of a commit before it runs an effect, so a child waits for its parent's.
    return () => subscriber.pause();
  });
  return shown;
}

function subscribeFor(
  settings: Settings,
  committed: { current: Committed | undefined },
  store: Store,
  subscriber: Subscriber,
  subscribe: Selection['subscribe'],
): Selection['subscribe'] {
  const { everyTime } = subscriber.tree;
  return (render) => {
    const unsubscribe = subscriber.listen(subscribe, () => {
      const mustRender = isOutdated(committed.current!, store, settings);
      if (committed.current!.childProps.heldBack) everyTime.add(subscriber);
      else everyTime.delete(subscriber);
      if (mustRender) render();
      return mustRender;
    });
    if (committed.current) subscriber.check();
    subscriber.flush();
    return () => {
      everyTime.delete(subscriber);
      unsubscribe();
    };
  };
}

function isOutdated({ childProps, shown }: Committed, store: Store, { displayName }: Settings): boolean {
  try {
    return childProps.at(store.getState()) !== shown;
  } catch (error) {
    // The render throws the error, unless a parent removes the component first.
    if (process.env.NODE_ENV !== 'production')
      console.error(`An error occurred in \`mapStateToProps\` of the component "${displayName}".`, error);
    return true;
  }
}
