import {
  type ComponentType,
  createElement,
  forwardRef,
  memo,
  type ReactNode,
  type Ref,
  useContext,
  useMemo,
} from 'react';
import { type Connect, connect as originalConnect, ReactReduxContext } from 'react-redux-original';
import type { Store } from 'redux';
import type { Props } from './mapper';
import type { Settings } from './mappers';
import { Subscriber } from './subscriber';
import { contextBelow, nearestIn, rootOf } from './subscriber-tree';
import { useChildProps } from './use-child-props';

type ReduxContext = typeof ReactReduxContext;
type Component = ComponentType<Props>;

interface Options extends Omit<Settings, 'displayName' | 'mapStateToProps' | 'mapDispatchToProps' | 'mergeProps'> {
  forwardRef?: boolean;
  context?: ReduxContext;
}

type Arguments = [Settings['mapStateToProps']?, Settings['mapDispatchToProps']?, Settings['mergeProps']?, Options?];

/** What React itself keeps on the result of `memo` or `forwardRef`. */
const REACTS_KEYS: readonly PropertyKey[] = ['$$typeof', 'type', 'compare', 'render', 'displayName'];

function connectTracked(...args: Arguments): (wrapped: Component) => object {
  const [mapStateToProps, mapDispatchToProps, mergeProps, options = {}] = args;
  const wrapInOriginal = (originalConnect as (...args: Arguments) => (wrapped: Component) => Component)(...args);
  // The original handles a component that reads no state, and reports invalid arguments.
  if (typeof mapStateToProps !== 'function' || !areValid(mapDispatchToProps, mergeProps)) return wrapInOriginal;

  return (wrapped) => {
    // The original also checks the component, names the result and collects the statics.
    const original = wrapInOriginal(wrapped);
    const displayName = original.displayName!;
    const settings = { ...options, displayName, mapStateToProps, mapDispatchToProps, mergeProps };
    const context = options.context ?? ReactReduxContext;
    const Connected = (props: Props, ref?: Ref<unknown>): ReactNode =>
      useConnected(settings, context, wrapped, props, ref);
    const inner = options.forwardRef ? forwardRef(Connected) : (props: Props) => Connected(props);
    const connected = Object.assign(memo(Object.assign(inner, { displayName })), { displayName });
    for (const key of Reflect.ownKeys(original)) {
      if (!REACTS_KEYS.includes(key))
        Object.defineProperty(connected, key, Object.getOwnPropertyDescriptor(original, key)!);
    }
    return connected;
  };
}

function areValid(mapDispatchToProps: unknown, mergeProps: unknown): boolean {
  const isMapDispatch = !mapDispatchToProps || ['function', 'object'].includes(typeof mapDispatchToProps);
  return isMapDispatch && (!mergeProps || typeof mergeProps === 'function');
}

function useConnected(
  settings: Settings,
  defaultContext: ReduxContext,
  wrapped: Component,
  props: Props,
  ref: Ref<unknown> | undefined,
): ReactNode {
  // A prop named `context` or `store` may be an ordinary prop, so check what it holds.
  const context = (props.context as ReduxContext | undefined)?.Consumer
    ? (props.context as ReduxContext)
    : defaultContext;
  const ownStore = isStore(props.store) ? props.store : undefined;
  const provided = useContext(context);
  const store = ownStore ?? provided?.store;
  if (!store) {
    throw new Error(
      `Could not find "store" in the context of "${settings.displayName}". Render the component inside a <Provider>. ` +
        'If the Provider has a custom context, pass the same context in the options of connect.',
    );
  }

  const [subscriber, childContext] = useMemo(() => {
    const parent = ownStore ? rootOf(ownStore) : nearestIn(provided!);
    const subscriber = new Subscriber(parent.tree, parent);
    // A store from the props is this component's alone.
    return [subscriber, ownStore ? provided : contextBelow(provided!, subscriber)];
  }, [ownStore, provided]);
  const childProps = useChildProps(settings, store, subscriber, props, provided?.getServerState);

  return useMemo(() => {
    // Without `forwardRef` there is no ref to add. On React 19, a parent's ref is then among the props.
    const child = createElement(wrapped, { ...childProps, ...(ref !== undefined && { ref }) });
    return createElement(context.Provider, { value: childContext }, child);
  }, [context, childContext, childProps, ref]);
}

function isStore(value: unknown): value is Store {
  const store = value as Partial<Store> | undefined;
  return !!store?.getState && !!store.dispatch;
}

/**
 * react-redux's `connect`, with tracking. A `mapStateToProps` that keeps returning the same props is skipped until the
 * component's own props change, or a part of the state that it reads changes.
 * @example export default connect((state: State, { id }: Props) => ({ todo: state.todos[id] }))(Todo);
 */
export const connect = connectTracked as Connect;

/**
 * The same as `connect`.
 * @example export default legacy_connect(mapStateToProps)(Todo);
 */
export const legacy_connect = connectTracked as Connect;
