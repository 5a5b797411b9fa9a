// Tracks which of the store's changes are not saved yet, and merges saved state into the store. It uses three states:
//   base     the state that the store last read or wrote
//   mine     the store's state now
//   theirs   the state in the storage now
// The store's own changes are the difference between `base` and `mine`.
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
 * What has been restored into the store:
 * - `'waiting'`: nothing yet. Actions are recorded, to be replayed on the saved state.
 * - `'fallback'`: only `<key>.fallback`, because the main key cannot be read.
 * - `'main'`: the main key. The fallback is ignored from then on, as it holds nothing newer.
 */
type Phase = { name: 'waiting'; early: Recording } | { name: 'fallback' | 'main' };

export interface StoreSide {
  /** Whether nothing has been read yet. */
  isWaiting(): boolean;
  /** Whether the store has not seen the key of these contents before. If so, saved values win a conflict. */
  isFirstRead(found: Contents): boolean;
  hasChanges(): boolean;
  /** The unsaved changes, for another tab to save if this page closes. They keep their id until the state changes. */
  unsavedChanges(): Unsaved;
  /** Merges the saved state into the store. Throws if the restoring action does not reach the reducer. */
  pull(found: Contents): void;
  /**
   * Returns the saved state merged with the store's own changes. Call `onWritten` after writing it, to update `base`.
   */
  push(theirs: unknown): { state: unknown; onWritten(): void };
  /** Restores slices that were added late. `addDefaults` returns the saved state with their defaults filled in. */
  restoreSlices(slices: Branch[], addDefaults: (slices: Branch[]) => Snapshot, reduction?: Reduction): void;
  /** Puts back what was restored into `before`, now that a server's state has replaced it. Saved values win. */
  keepRestored(before: unknown): void;
  /** Makes the current state the new `base`, and returns it. */
  forgetChanges(): unknown;
  /** Continues with a snapshot of the state, and no longer reads the store or dispatches to it. */
  detach(): void;
}

/** `hasOverlappingCall` returns whether another call of `persist` saves the same branches of this store. */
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
  /** The state that needs no write. It equals `base`, unless the reducer altered the state that was restored. */
  let cleanState = base;
  /** The next `base`, while its write is in progress. */
  let pendingBase: { state: unknown } | undefined;
  /** The last result of `unsavedChanges`. It is cleared when a write that began later has finished. */
  let pendingUnsaved: Unsaved | undefined;
  /** The saved state at the last `pull`. It distinguishes a saved slice from one that the app has just created. */
  let pulled: unknown = ABSENT;
  /** Listeners run during a restore, before `base` is updated. This flag keeps that from counting as a change. */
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
        report(
          failure('read', `finish dispatching the saved state of "${key}"`, cause, 'The state was still restored.'),
        ),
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
        const attempt = `replay the action ${describeValue(action.type)} on the saved state of "${key}"`;
        report(
          failure('conflict', attempt, cause, 'The changes that it made before the restore are merged in instead.'),
        );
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
    // If nothing is saved, replaying the early actions would only produce the current state again.
    const result = early && isStored ? replayed(early.steps, versions) : merged(versions, winner);
    const needsDispatch = !Object.is(result.state, mine) || (!!early && isStored);
    const kept = needsDispatch ? put(withSharing(result.state)) : mine;
    result.report();
    enter(target);
    // Keys that the reducer dropped stay out of `base`. Otherwise the next save would delete them from the storage.
    base = withoutDroppedKeys(theirs, result.state, kept, table);
    cleanState = hadChanges ? base : kept;
    pulled = isStored ? theirs : ABSENT;
  }

  function push(theirs: unknown): ReturnType<StoreSide['push']> {
    const next = { state: getState() };
    const covered = pendingUnsaved;
    const result = merged({ base, mine: next.state, theirs }, 'mine');
    if (!detached) forgetGoneSlices(next.state, schema);
    // Report conflicts before the write, because a write that reports a failure may still have succeeded.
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
    keepRestored(before) {
      if (phase.name === 'waiting') return;
      put(withSharing(replayed([], { base: schema.defaults, mine: getState(), theirs: before }).state));
    },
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
