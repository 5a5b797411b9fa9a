import { loadImmutable } from '#immutable-soon';
import { getIn, setIn } from '@pathrx/select';
import { entriesOf, expected } from '@pathrx/select/extend';
import type { Store } from '../extend-store';
import type { WriteAction } from '../paths/path-actions';
import { ABSENT, branchAt, hasFields } from './branches';
import { shortPath } from './fault';
import { fillDefaults, type Stored } from './fill-defaults';
import { isThenable } from './job-queue';
import { keepEarlyChanges } from './keep-early-changes';
import { MissingImmutable } from './parts';
import { type Dropped, failure, type PersistError } from './persist-error';
import type { PersistOptions } from './persist-options';
import { readState, type Schema } from './stored-state';
import { backupKeyOf, type Destination, fallbackKeyOf } from './writer';

export interface Restoring {
  store: Store<unknown>;
  setState(state: unknown): void;
  options: PersistOptions;
  schema: Schema;
  /** Hands the type table a loaded `immutable` module. */
  useImmutable(loaded: unknown): void;
  isCancelled(): boolean;
  report(error: PersistError): void;
  onEnd(destination: Destination): void;
}

/**
 * Reads the key, or if that fails its fallback, into the store. Text that cannot be read is left where it is, for a
 * release that can read it. This awaits only what is a promise, so from `localStorage` the state is back on return.
 */
export async function restore(restoring: Restoring): Promise<void> {
  const { store, options, schema, isCancelled, report } = restoring;
  const { storage, migrate } = options;
  const earlyWrites: WriteAction[] = [];
  const listening = store.action$.subscribe((action) => {
    if (/^@@pathrx\/(set|setDefault|remove)$/.test(action.type)) earlyWrites.push(action as WriteAction);
  });
  let destination: Destination = { state: schema.defaults };

  for (const key of [options.key, fallbackKeyOf(options.key)]) {
    try {
      const reading = storage.getItem(key);
      const text = isThenable(reading) ? await reading : reading;
      if (isCancelled()) break;
      if (text == null) {
        destination.key = key;
        break;
      }

      let stored;
      try {
        stored = readState(text, schema);
      } catch (error) {
        if (!((error as Error).cause instanceof MissingImmutable)) throw error;
        const loading = loadImmutable();
        restoring.useImmutable(isThenable(loading) ? await loading : loading);
        stored = readState(text, schema);
      }

      const isDue = stored.version < schema.version;
      if (isDue) {
        if (!migrate) throw new Error(`it has the older version ${stored.version}. Add the migrate option`);
        const migrating = migrate(stored.state, stored.version);
        stored.state = isThenable(migrating) ? await migrating : migrating;
        if (stored.state === undefined) throw expected('migrate to return the new state', undefined);
      }
      if (isCancelled()) break;

      const { state, isWhole } = putIntoStore(stored, key, earlyWrites, restoring);
      destination = { key, state, isStored: true, isDue, backup: isWhole ? undefined : (text as string) };
      break;
    } catch (cause) {
      if (isCancelled()) break;
      report(failure('read', `restore "${key}"`, cause, 'What is stored there is left as it is.'));
    }
  }
  listening.unsubscribe();
  if (!isCancelled()) restoring.onEnd(destination);
}

function putIntoStore(
  stored: Stored,
  key: string,
  earlyWrites: WriteAction[],
  { store, setState, options, schema: { defaults, table }, report }: Restoring,
): { state: unknown; isWhole: boolean } {
  const filled = fillDefaults(defaults, stored, table);
  const current = store.getState();
  // The initial state of a sub-store that was made during the read is a default too, and not a change.
  const [start, restored] = [defaults, filled.state].map((state) => earlyWrites.reduce(withDefault, state));
  const writtenPaths = earlyWrites.filter(({ type }) => type !== '@@pathrx/setDefault').map(({ path }) => path);
  const joined = keepEarlyChanges(start, current, restored, writtenPaths, table);

  if (!Object.is(joined.state, current)) {
    try {
      setState(joined.state);
    } catch (cause) {
      if (Object.is(store.getState(), current)) throw cause;
      report(failure('read', `announce the state of "${key}"`, cause, 'It is restored all the same.'));
    }
    if (Object.is(store.getState(), current)) throw new Error("middleware held back its '@@pathrx/set' action");
  }

  // Redux's `combineReducers` drops the slices that it has no reducer for yet.
  for (const [slice, value] of hasFields(filled.state, table) ? entriesOf(joined.state) : []) {
    if (branchAt(store.getState(), [slice]) === ABSENT) filled.dropped.push({ path: [slice], value });
  }
  const reportDropped = (code: PersistError['code'], dropped: Dropped[], what: string): void => {
    const places = dropped.slice(0, 5).map(({ path }) => shortPath(path));
    const message = `pathrx: in "${key}", at ${places.join(', ')}${dropped.length > 5 ? ' and more' : ''}, ${what}.`;
    if (dropped.length) report(Object.assign(new Error(message), { code, dropped }));
  };
  reportDropped(
    'mismatch',
    filled.dropped,
    "the stored state does not fit today's, and is left out. Raise the version and convert it in migrate. " +
      `The text is copied to "${backupKeyOf(options.key)}" before it is overwritten`,
  );
  reportDropped(
    'conflict',
    joined.dropped,
    'stored values replaced changes made during the read. Await ready before changing what is stored',
  );
  return { state: filled.state, isWhole: !filled.dropped.length };
}

function withDefault(state: unknown, action: WriteAction): unknown {
  try {
    const isEmpty = action.type === '@@pathrx/setDefault' && getIn(state, action.path) === undefined;
    return isEmpty ? setIn(state, action.path, action.value) : state;
  } catch {
    // This state has no room for the sub-store, so joining it with the current one will find the conflict.
    return state;
  }
}
