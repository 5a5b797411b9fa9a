import { expected } from '@pathrx/select/extend';
import type { Dispatch, Store } from '@pathrx/store';
import {
  type Context,
  createContext,
  createElement,
  type ReactElement,
  type ReactNode,
  useContext,
  useInsertionEffect,
  useMemo,
  useSyncExternalStore,
} from 'react';

/** The methods that a store must have to be used with the hooks. */
export interface ReadableStore<S = unknown> {
  getState(): S;
  subscribe(listener: () => void): () => void;
}

interface Provided {
  store: ReadableStore;
  /** What the server renders and the client hydrates. */
  getServerState(): unknown;
  /** Called when the provider is being rendered on the server or hydrated. */
  noteHydration(): void;
  /** Called when the provider has been committed, before its children's effects run. */
  noteCommit(): void;
}

/**
 * Until the first commit, `getServerState` returns the store's current state, because a component may fill the store while
 * it renders. After that commit it keeps returning the same state, so that a part of the page that hydrates after a dispatch
 * still matches its HTML. A page that is not hydrated keeps no such state.
 */
function provide(store: ReadableStore, serverState: unknown): Provided {
  let fixed = serverState;
  let isHydrating = false;
  const getServerState = (): unknown => (fixed === undefined ? store.getState() : fixed);
  return {
    store,
    getServerState,
    noteHydration() {
      isHydrating = true;
    },
    noteCommit() {
      if (isHydrating) fixed = getServerState();
    },
  };
}

const doNothing = (): void => {};
const subscribeToNothing = (): (() => void) => doNothing;

type StoreContext = Context<Provided | undefined>;

/** An app may load both the ES module and the CommonJS build. They share one context for each copy of React. */
function sharedContext(): StoreContext {
  const registry = globalThis as Record<symbol, WeakMap<object, StoreContext> | undefined>;
  const contexts = (registry[Symbol.for('pathrx.reactContexts')] ??= new WeakMap());
  if (!contexts.has(createContext)) contexts.set(createContext, createContext<Provided | undefined>(undefined));
  return contexts.get(createContext)!;
}

const context = /* @__PURE__ */ sharedContext();

interface StoreProviderProps<S> {
  /** A pathrx store or sub-store, or any other store with `getState` and `subscribe`. */
  store: ReadableStore<S>;
  /** The state that the server rendered. It is needed only if the store changes before hydration begins. */
  serverState?: NoInfer<S>;
  children?: ReactNode;
}

/**
 * Provides a store to the hooks below it.
 * @example <StoreProvider store={store}><App /></StoreProvider>
 */
export function StoreProvider<S>({ store, serverState, children }: StoreProviderProps<S>): ReactElement {
  // `serverState` is read once for a store: a new context value would render every component that selects.
  const value = useMemo(() => {
    if (typeof store?.getState !== 'function' || typeof store.subscribe !== 'function')
      throw expected("StoreProvider's store prop to be a store, with getState and subscribe", store);
    return provide(store, serverState);
  }, [store]);
  // React calls the third function only on the server and while it hydrates, which nothing else reveals.
  useSyncExternalStore(subscribeToNothing, doNothing, value.noteHydration);
  // This kind of effect runs before those of the children, which may dispatch.
  useInsertionEffect(value.noteCommit, [value]);
  return createElement(context.Provider, { value }, children);
}

export function useProvided(hook: string): Provided {
  const provided = useContext(context);
  if (provided) return provided;
  throw new Error(`pathrx: ${hook} found no store. Render this component inside <StoreProvider store={store}>.`);
}

/**
 * Returns the store of the nearest `StoreProvider`. Changes of the state do not re-render the component.
 * @example const store = useStore<typeof appStore>();
 */
export function useStore<T extends ReadableStore = Store>(): T {
  return useProvided('useStore').store as T;
}

/**
 * Returns the `dispatch` of the nearest `StoreProvider`'s store.
 * @example const dispatch = useDispatch();
 */
export function useDispatch<D = Dispatch>(): D {
  const { dispatch } = useProvided('useDispatch').store as { dispatch?: D };
  if (typeof dispatch !== 'function') throw expected("useDispatch's store to have a dispatch function", dispatch);
  return dispatch;
}
