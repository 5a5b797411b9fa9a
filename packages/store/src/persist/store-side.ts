// The store's side of persistence. There are three states: the *base* (the store's when it last read or wrote), *mine*
// (the store's now) and *theirs* (the storage's). The changes from base to mine are this store's own.
import { getIn } from '@pathrx/select';
import { describeValue } from '@pathrx/select/extend';
import type { Location } from '../paths/location';
import type { Reduction } from '../runtime/runtime';
import { ABSENT, type Branch, branchAt, withBranches } from './merge/branches';
import { shareAsDefaults } from './merge/reuse';
import type { Side, Versions } from './merge/versions';
import { failure, conflictError, earlyChangeError, type Report } from './persist-error';
import { putState, withoutDroppedKeys } from './put-state';
import { type Recording, recordEarlyActions, replay, type Step } from './replay';
import { differ } from './schema/chosen-paths';
import { fillSlices } from './schema/fill-defaults';
import { mergeStates } from './schema/merge-states';
import { forgetGoneSlices, type Schema } from './schema/schema';
import type { Snapshot } from './schema/stored-state';
import type { Contents } from './storage/contents';
import { randomId } from './storage/write-history';
import type { Unsaved } from './storage/storage-side';

/**
 * What the store has been given:
 * - `'waiting'`: nothing yet. Its actions are noted, to be reduced again on what is read.
 * - `'fallback'`: only the fallback, which stands in for a main key that cannot be read.
 * - `'main'`: the main key. The fallback is no newer than that.
 */
type Phase = { name: 'waiting'; early: Recording } | { name: 'fallback' | 'main' };

export interface StoreSide {
  /** Whether nothing has been read yet. */
  isWaiting(): boolean;
  /** Whether the store's changes were made before it had seen these contents' key. They then give way. */
  isFirstRead(found: Contents): boolean;
  hasChanges(): boolean;
  /** The store's own changes, for another store to write if this one does not get to. Equal ones have the same name. */
  unsavedChanges(): Unsaved;
  /** Applies the changes from base to theirs to the store. It throws if the store does not take them. */
  pull(found: Contents): void;
  /** Theirs with the store's own changes. Once that is written, `onWritten` makes them part of the base. */
  push(theirs: unknown): { state: unknown; onWritten(): void };
  /** Gives new slices what is stored for them. `fit` adds their defaults to theirs, and gives that. */
  restoreSlices(slices: Branch[], addDefaults: (slices: Branch[]) => Snapshot, reduction?: Reduction): void;
  /** Takes the state as it is now for the base, and gives it. */
  forgetChanges(): unknown;
  /** Goes on with a copy of the state, and leaves the store alone. */
  detach(): void;
}

/** `hasTwin` says whether another call of `persist` stores the same branches of this store. */
export function createStoreSide(
  location: Location,
  key: string,
  schema: Schema,
  report: Report,
  hasOverlappingCall: () => boolean,
): StoreSide {
  const { table } = schema;
  let phase: Phase = { name: 'waiting', early: recordEarlyActions(location) };
  let detached: { state: unknown } | undefined;
  let base = schema.defaults;
  /** The state that needs no write. It is the base, unless the reducer answered a pull with changes of its own. */
  let cleanState = base;
  /** The next base, while its write is under way. */
  let pendingBase: { state: unknown } | undefined;
  /** The last changes that were handed over, until a write that began after that has been made. */
  let pendingUnsaved: Unsaved | undefined;
  /** What the last pull found, to tell a slice that was stored from one that the app has just made. */
  let pulled: unknown = ABSENT;
  /** The store's listeners hear of a pull before the base has moved. It is no change of the store's own. */
  let isDispatching = false;

  const getState = (): unknown => (detached ? detached.state : location.store.getState());

  const isFirstRead = ({ target }: Contents): boolean =>
    phase.name === 'waiting' || (target === 'main' && phase.name !== 'main');

  function withSharing(state: unknown): unknown {
    const slices = [{ path: [], value: schema.firstDefaults }, ...schema.slices.values()];
    const shared = slices.map(({ path, value }) => ({
      path,
      value: shareAsDefaults(value, branchAt(state, path), table),
    }));
    return withBranches(
      state,
      shared.filter(({ path, value }) => value !== branchAt(state, path)),
    ).state;
  }

  function put(state: unknown): unknown {
    if (detached) {
      detached.state = state;
      return state;
    }
    isDispatching = true;
    try {
      return putState(location, state, (cause) =>
        report(failure('read', `announce the state of "${key}"`, cause, 'It is restored all the same.')),
      );
    } finally {
      isDispatching = false;
    }
  }

  function replayed(steps: readonly Step[], versions: Versions): { state: unknown; report(): void } {
    const { state, dropped, failures } = replay(
      steps,
      { ...versions, theirs: withSharing(versions.theirs) },
      location.path,
      schema,
    );
    function reportAll(): void {
      for (const { action, cause } of failures) {
        const attempt = `reduce the early action ${describeValue(action.type)} on the state of "${key}"`;
        report(failure('conflict', attempt, cause, 'What it changed in the defaults is merged with the stored state.'));
      }
      report(earlyChangeError(key, dropped));
    }
    return { state, report: reportAll };
  }

  function overlap(): Versions['overlap'] {
    if (hasOverlappingCall()) return 'certain';
    return pendingBase || pendingUnsaved ? 'possible' : undefined;
  }

  function merged(versions: Versions, winner: Side): { state: unknown; report(): void } {
    const { state, dropped } = mergeStates({ ...versions, overlap: overlap() }, winner, schema);
    return { state, report: () => report(conflictError(key, dropped)) };
  }

  function enter(name: 'fallback' | 'main'): void {
    if (phase.name === 'waiting') phase.early.stop();
    phase = { name };
  }

  function pull(found: Contents): void {
    const { state: theirs, target = 'main' } = found;
    if (target === 'fallback' && phase.name === 'main') return;
    const isStored = typeof found.texts[target] === 'string' || found.mergedSlots.length > 0;
    const winner = isFirstRead(found) ? 'theirs' : 'mine';
    const early = phase.name === 'waiting' ? phase.early : undefined;
    const mine = getState();
    const versions = { base, mine, theirs };
    const hadChanges = !!early?.steps.length || differ(cleanState, mine, schema);
    // With nothing stored, reducing the early actions again could only give what they gave.
    const result = early && isStored ? replayed(early.steps, versions) : merged(versions, winner);
    const needsDispatch = !Object.is(result.state, mine) || (!!early && isStored);
    const kept = needsDispatch ? put(withSharing(result.state)) : mine;
    result.report();
    enter(target);
    // What the store never held it cannot have removed.
    base = withoutDroppedKeys(theirs, result.state, kept, table);
    cleanState = hadChanges ? base : kept;
    pulled = isStored ? theirs : ABSENT;
  }

  function push(theirs: unknown): ReturnType<StoreSide['push']> {
    const next = { state: getState() };
    const covered = pendingUnsaved;
    const result = merged({ base, mine: next.state, theirs }, 'mine');
    if (!detached) forgetGoneSlices(next.state, schema);
    // Now, as a write that seems to fail may have been made.
    result.report();
    pendingBase = next;
    return {
      state: result.state,
      onWritten() {
        if (pendingBase === next) rebase(next.state);
        if (pendingUnsaved === covered) pendingUnsaved = undefined;
      },
    };
  }

  function unsavedChanges(): Unsaved {
    if (pendingUnsaved && pendingUnsaved.mine === getState()) return pendingUnsaved;
    const changes: Unsaved = { id: randomId(), base, mine: getState(), onIncluded };
    function onIncluded(): void {
      rebase(
        mergeStates({ base: changes.base, mine: changes.mine, theirs: base, overlap: 'certain' }, 'mine', schema).state,
      );
      if (pendingUnsaved === changes) pendingUnsaved = undefined;
    }
    pendingUnsaved = changes;
    return changes;
  }

  function rebase(state: unknown): void {
    base = state;
    cleanState = state;
    pendingBase = undefined;
  }

  function restoreSlices(arrived: Branch[], addDefaults: (slices: Branch[]) => Snapshot, reduction?: Reduction): void {
    if (phase.name === 'waiting') return;
    const mine = getState();
    const before = reduction ? getIn(reduction.before, location.path) : mine;
    const has = (state: unknown, { path }: Branch): boolean => branchAt(state, path) !== ABSENT;
    const held = arrived.filter((slice) => has(before, slice) && has(pulled, slice));
    const missing = arrived.filter((slice) => !has(before, slice) && !has(base, slice));
    const theirs = addDefaults([...held, ...missing]);
    const stored = missing
      .filter((slice) => has(theirs.state, slice))
      .map(({ path }) => ({ path, value: branchAt(theirs.state, path) }));
    const complete = (state: unknown): unknown =>
      withBranches(fillSlices(state, held, theirs.notes, table), stored).state;

    const restored = complete(before);
    if (Object.is(restored, before)) return;
    const steps = reduction ? [{ ...reduction, wasEmitted: true }] : [];
    const result = replayed(steps, { base: before, mine, theirs: restored });
    const hadChanges = differ(cleanState, before, schema);
    put(withSharing(result.state));
    result.report();
    base = complete(base);
    cleanState = hadChanges ? base : restored;
    if (pendingBase) pendingBase.state = complete(pendingBase.state);
  }

  return {
    isWaiting: () => phase.name === 'waiting',
    isFirstRead,
    hasChanges: () => !isDispatching && differ(cleanState, getState(), schema),
    unsavedChanges,
    pull,
    push,
    restoreSlices,
    forgetChanges() {
      enter('main');
      rebase(getState());
      pulled = ABSENT;
      return base;
    },
    detach() {
      detached = { state: getState() };
      if (phase.name === 'waiting') phase.early.stop();
    },
  };
}
