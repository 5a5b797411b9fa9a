import { loadImmutable } from '#immutable-soon';
import { describeValue, entriesOf, expected } from '@pathrx/select/extend';
import type { Location } from '../paths/location';
import { ABSENT, branchAt, hasFields } from './branches';
import { restoringAction, type Step } from './early-actions';
import { shortPath } from '../codec/fault';
import { fillDefaults, type Stored } from './fill-defaults';
import { isThenable } from './job-queue';
import { MissingImmutable } from '../codec/parts';
import { type Dropped, failure, type PersistError } from './persist-error';
import type { PersistOptions } from './persist-options';
import { replay } from './replay';
import { readState, type Schema } from './stored-state';
import { backupKeyOf, type Destination, fallbackKeyOf } from './writer';

export interface Restoring {
  location: Location;
  /** Grows until the restore ends. */
  earlySteps: readonly Step[];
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
  const { options, schema, isCancelled, report } = restoring;
  const { storage, migrate } = options;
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

      const { state, isWhole } = putIntoStore(stored, key, restoring);
      destination = { key, state, isStored: true, isDue, backup: isWhole ? undefined : (text as string) };
      break;
    } catch (cause) {
      if (isCancelled()) break;
      report(failure('read', `restore "${key}"`, cause, 'What is stored there is left as it is.'));
    }
  }
  if (!isCancelled()) restoring.onEnd(destination);
}

function putIntoStore(
  stored: Stored,
  key: string,
  { location, earlySteps, options, schema, report }: Restoring,
): { state: unknown; isWhole: boolean } {
  const { store } = location;
  const { defaults, table } = schema;
  const filled = fillDefaults(defaults, stored, table);
  const current = store.getState();
  const joined = replay(earlySteps, filled.state, current, location.path, schema);

  if (!Object.is(joined.state, current)) {
    try {
      location.dispatchToRoot(restoringAction(location.path, joined.state));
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
  if (stored.lostFields.size) {
    const message =
      `pathrx: "${key}" has Record fields that their classes no longer have, and they are left out: ${[...stored.lostFields].slice(0, 5).join(', ')}. ` +
      'To read them in migrate, keep the old class in records under its name, and give the new class another. ' +
      `The text is copied to "${backupKeyOf(options.key)}" before it is overwritten.`;
    report(Object.assign(new Error(message), { code: 'mismatch' as const }));
  }
  for (const { action, cause } of joined.failures) {
    const attempt = `reduce the early action ${describeValue(action.type)} on the state of "${key}"`;
    report(failure('conflict', attempt, cause, 'What it changed in the defaults is joined with the stored state.'));
  }
  reportDropped(
    'conflict',
    joined.dropped,
    'stored values replaced changes made during the read. Await ready before changing what is stored',
  );
  return { state: filled.state, isWhole: !filled.dropped.length && !stored.lostFields.size };
}
