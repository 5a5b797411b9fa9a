import { type EnvironmentProviders, ErrorHandler, inject, Injector, makeStateKey, TransferState } from '@angular/core';
import { getIn, hasIn, removeIn, setIn } from '@pathrx/select';
import { entriesOf, familyOf } from '@pathrx/select/extend';
import { type Store, subStore } from '@pathrx/store';
import { deserialize, serialize, type TypeOptions } from '@pathrx/store/persist';
import { featureKeysOf } from '../providers/provide-state';
import { ON_STORE_CREATED, STORE } from '../providers/provide-store';
import { assertRootInjector, provideStep } from '../providers/setup';

/** What the server writes into the page: its state as text, and the keys of that state which features have added. */
interface Transferred {
  readonly text: string;
  readonly features: readonly string[];
}

const KEY = /* @__PURE__ */ makeStateKey<Transferred | undefined>('pathrx');

/** By this mark, `persist` knows that the action is not the user's edit. */
const IS_TRANSFERRED = /* @__PURE__ */ Symbol.for('pathrx.isTransferred');

/**
 * Starts the browser's store from the state that the server rendered, with its Maps, Dates and tables whole. Put it
 * beside `provideStore`, in the providers that the server and the browser share. It takes the options of `serialize`.
 * @example providers: [provideStore(() => createStore(reducer)), provideTransferState({ records: { Book } })]
 */
export function provideTransferState(options: TypeOptions = {}): EnvironmentProviders {
  // Bad options fail here, and not only once a server has rendered.
  serialize(null, options);
  return provideStep(
    { name: 'provideTransferState', phase: 'connections', run: assertBesideStore },
    // No service can see the store before this has run, however early it is created.
    { provide: ON_STORE_CREATED, useValue: (store: Store) => transfer(store, options) },
  );
}

function assertBesideStore(): void {
  assertRootInjector('provideTransferState');
  if (inject(STORE, { self: true, optional: true })) return;
  throw new Error('pathrx: provideTransferState() must be in the same providers as provideStore(). Move one of them.');
}

/** Only a server serializes, and only a browser finds something transferred. */
function transfer(store: Store, options: TypeOptions): void {
  const transferState = inject(TransferState);
  const injector = inject(Injector);
  const report = (message: string, cause: unknown): void =>
    injector.get(ErrorHandler).handleError(new Error(`pathrx: ${message} ${(cause as Error)?.message}`, { cause }));

  const transferred = transferState.get(KEY, undefined);
  transferState.remove(KEY);
  try {
    if (transferred) startFrom(store, deserialize(transferred.text, options), transferred.features);
  } catch (cause) {
    // Not now, because the handler may inject the store, which is still being created.
    void Promise.resolve().then(() =>
      report("the server's state cannot be used, so the store starts without it.", cause),
    );
  }

  transferState.onSerialize(KEY, () => {
    try {
      return { text: serialize(store.getState(), options), features: featureKeysOf(store) };
    } catch (cause) {
      report('the state cannot be transferred, so the browser will start without it.', cause);
      return undefined;
    }
  });
}

function startFrom(store: Store, state: unknown, features: readonly string[]): void {
  const withoutFeatures = features.reduce((rest, key) => removeIn(rest, [key]), state);
  const action = { type: '@@pathrx/set', path: [], value: withKeysOf(store.getState(), withoutFeatures) };
  store.dispatch(Object.defineProperty(action, IS_TRANSFERRED, { value: true }));

  // Redux's `combineReducers` would drop a slice whose feature has not loaded yet. It keeps one that a feature has left.
  for (const key of features) {
    const slice = getIn(state, [key]);
    if (slice === undefined || hasIn(store.getState(), [key])) continue;
    subStore(store, key, (current = slice) => current, { actions: 'all' }).dispose();
  }
}

/** The server's state, with the keys that only the browser's has. */
function withKeysOf(browser: unknown, server: unknown): unknown {
  if (familyOf(browser) !== 'keyed' || familyOf(server) !== 'keyed') return server;
  return [...entriesOf(browser)].reduce(
    (all, [key, value]) => (hasIn(all, [key]) ? all : setIn(all, [key], value)),
    server,
  );
}
