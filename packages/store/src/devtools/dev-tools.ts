import { loadImmutable } from '#immutable-soon';
import { isDevelopment, warnOnce } from '@pathrx/select/extend';
import { moduleFrom, moduleWithin } from '../codec/immutable-module';
import type { TypeOptions } from '../codec/type-options';
import { createTypeTable } from '../codec/type-table';
import type { Action, StoreEnhancer, UnknownAction } from '../redux/types';
import { connect, type Creator, type MonitoredStore, withControls } from './connect';
import { fromMonitor } from './from-monitor';
import { toMonitor } from './to-monitor';

type Feature = 'pause' | 'lock' | 'persist' | 'jump' | 'skip' | 'reorder' | 'dispatch' | 'test';

/**
 * The app's own types, as for `persist`, and the extension's options, which are passed on.
 * @example { name: 'Flights', maxAge: 100, records: { Flight } }
 */
export interface DevToolsOptions extends TypeOptions {
  name?: string;
  instanceId?: number | string;
  actionCreators?: readonly ActionCreator[] | Readonly<Record<string, ActionCreator>>;
  latency?: number;
  maxAge?: number;
  trace?: boolean | ((action: UnknownAction) => string | undefined);
  traceLimit?: number;
  actionSanitizer?(action: Action, id: number): unknown;
  stateSanitizer?(state: unknown, index: number): unknown;
  actionsDenylist?: string | readonly string[];
  actionsAllowlist?: string | readonly string[];
  predicate?(state: unknown, action: Action): boolean;
  shouldRecordChanges?: boolean;
  pauseActionType?: string;
  autoPause?: boolean;
  shouldStartLocked?: boolean;
  shouldHotReload?: boolean;
  shouldCatchErrors?: boolean;
  features?: Partial<Record<Feature, boolean> & Record<'export' | 'import', boolean | 'custom'>>;
}

type ActionCreator = (...args: never[]) => unknown;

type Extension = (config: object) => (next: Creator) => Creator;

const ALREADY_CONNECTED =
  'the store is connected to the DevTools already, so the options of devTools() have no effect. ' +
  "Pass { devTools: false } to configureStore, or use a plain compose in place of the extension's compose.";

/**
 * Connects a store to the Redux DevTools extension, or does nothing if the extension is missing. Put it last in
 * `compose`.
 * @example createStore(reducer, compose(applyMiddleware(thunk), devTools({ records: { Todo } })));
 */
export function devTools(options: DevToolsOptions = {}): StoreEnhancer {
  // Bad options fail here for everybody, not only for those who have the extension.
  createTypeTable(options);
  const { records, types, immutable, ...config } = options;

  const enhancer: ReturnType<Extension> = (next) => (reducer, preloadedState) => {
    const page = globalThis as { window?: { __REDUX_DEVTOOLS_EXTENSION__?: Extension } };
    const extension = page.window?.__REDUX_DEVTOOLS_EXTENSION__;
    if (typeof extension !== 'function') return next(reducer, preloadedState);

    // The extension's Import is synchronous, and may need Immutable before the state has any Immutable value.
    let loaded: unknown;
    void Promise.resolve((loaded = loadImmutable())).then((module) => (loaded = module));
    const table = createTypeTable(
      { records, types, immutable },
      () => moduleWithin(store.getState()) ?? moduleFrom(loaded),
    );
    const serialize = {
      replacer: toMonitor(table),
      reviver: fromMonitor(table),
      // The extension skips the reviver on import unless this is set. Only the extension's default replacer and reviver
      // read the value. Those are replaced here, as they turn a Map's keys into strings, and unknown Records into Maps.
      immutable: {},
    };
    const connected = connect(extension({ ...config, serialize }), next, reducer, preloadedState);
    if (!connected && isDevelopment() && Object.keys(options).length) warnOnce(ALREADY_CONNECTED);
    const store: MonitoredStore = withControls(connected ?? next(reducer, preloadedState));
    return store;
  };
  return enhancer as unknown as StoreEnhancer;
}
