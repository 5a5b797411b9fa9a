// The storage's side of persistence: the state that an app's keys hold. It remembers their texts, so a text is decoded
// only when somebody else wrote it.
import type { Branch } from '../merge/branches';
import { conflictError, type Report } from '../persist-error';
import type { Schema } from '../schema/schema';
import { createStateWriter } from '../schema/stored-state';
import { type Contents, emptyContents, openContents, type Slot, type Texts, withSlices } from './contents';
import type { Keys } from './keys';
import type { WriteHistory } from './write-history';
import { writeMakingRoom } from './make-room';
import { createRawTexts } from './raw-texts';
import { withoutSignedOut } from './signed-out';
import { type StorageAccess, Timeout } from './storage-access';
import { type Task, together } from './task';

/**
 * What this store knows of the main key:
 * - `'unseen'`: it has never been opened. If it cannot be read, the fallback stands in for it.
 * - `'opened'`: it has been opened once, so a read that fails is waited out.
 * - `'purged'`: this store has emptied it, and nothing has been written or found since.
 */
type MainKey = 'unseen' | 'opened' | 'purged';

/** The last changes of a page that may be closing. */
export interface Unsaved {
  id: string;
  base: unknown;
  mine: unknown;
  /** Is called if the page lives on, and a read finds that another tab has stored these changes. */
  onIncluded(): void;
}

const MAX_INCLUDED = 16;

export interface StorageSide {
  /** What the keys held when they were last read or written. */
  known(): Contents;
  /** Goes up whenever a read finds something new. */
  revision(): number;
  /** Whether a write is needed even if the store has not changed. */
  needsWrite(): boolean;
  /** Reads all the keys, and tries again what could not be opened. It throws if the storage fails. */
  read(): Task<Contents>;
  /** Reads no more than a write has to. */
  readForWrite(): Task<Contents>;
  /** Treats the text that was just read as one that cannot be, and turns to the next key. */
  markUnreadable(cause: unknown): Task<Contents>;
  /** `onWritten` may be called by a later read: a write that was reported as failed can still have been made. */
  write(state: unknown, onWritten: () => void): Task;
  /** Starts to write changes under a key of their own, without reading first. */
  writeUnsaved(changes: Unsaved): Promise<unknown>;
  /** Removes all keys. An empty storage then stands for `state`. */
  clear(state: unknown): Task;
  /** Adds the defaults of late slices to what is known, and gives that. */
  addSlices(slices: Branch[]): Contents;
}

export function createStorageSide(
  storage: StorageAccess,
  keys: Keys,
  schema: Schema,
  report: Report,
  writeHistory?: WriteHistory,
): StorageSide {
  const raw = createRawTexts(storage, keys, report);
  const writeState = createStateWriter(schema);
  let known: Contents = { ...emptyContents(schema.defaults), lacksDefaults: true };
  let revision = 0;
  let mainKey: MainKey = 'unseen';
  /** A write that has not been seen to end well. */
  let unconfirmed: { contents: Contents; onWritten(): void } | undefined;

  /** This page's own unsaved changes, by name, until a stored text includes them. */
  const pendingUnsaved = new Map<unknown, () => void>();

  function* readMain(acceptsLateAnswer: boolean): Task<Texts['main']> {
    try {
      return yield* storage.read(keys.main, acceptsLateAnswer);
    } catch (cause) {
      // Some storages throw for a key that is missing.
      if (mainKey === 'purged' && !(cause instanceof Timeout)) return null;
      // A storage that has worked is waited for, and one that does not answer has no fallback to offer.
      if (mainKey !== 'unseen' || cause instanceof Timeout) throw cause;
      raw.reportUnreadable('main', cause);
      return undefined;
    }
  }

  function* read(isFullRead: boolean): Task<Contents> {
    let main = yield* readMain(isFullRead && !revision);
    if (unconfirmed?.contents.target === 'main') checkUnconfirmed(main);
    // In an async storage, a closing page may have left changes beside a main key that has not changed.
    const isOnlyMainInUse =
      mainKey !== 'unseen' && known.target === 'main' && !known.mergedSlots.length && !storage.isAsync();
    if (isOnlyMainInUse && !isFullRead && main === known.texts.main) return known;

    const [fallback, unsaved] = yield* together(
      raw.readSecondary('fallback', main === undefined),
      raw.readSecondary('unsaved', false),
    );
    if (unconfirmed) checkUnconfirmed(fallback);
    // Another tab may have moved a leftover into the main key between the two reads. Its changes would seem to be undone.
    if (known.mergedSlots.some((slot) => ({ main, fallback, unsaved })[slot] === null)) main = yield* readMain(false);
    const texts: Texts = { main, fallback, unsaved };
    const isKnown = revision > 0 && Object.entries(texts).every(([slot, text]) => text === known.texts[slot as Slot]);
    return isKnown && (known.target === 'main' || !isFullRead) ? known : yield* open(texts);
  }

  function* open(texts: Texts, usable = texts): Task<Contents> {
    const contents = yield* openContents(usable, {
      keys,
      schema,
      defaults: mainKey === 'unseen' ? schema.defaults : schema.firstDefaults,
      knowsMain: mainKey !== 'unseen',
      previous: known,
      writeHistory,
      report,
      onUnreadable: raw.reportUnreadable,
    });
    known = { ...contents, texts };
    if (mainKey === 'unseen' ? known.target === 'main' : texts.main !== null) mainKey = 'opened';
    for (const id of known.includes ?? []) {
      pendingUnsaved.get(id)?.();
      pendingUnsaved.delete(id);
    }
    revision++;
    return known;
  }

  function* markUnreadable(cause: unknown): Task<Contents> {
    const { texts, target = 'main' } = known;
    raw.reportUnreadable(target, cause);
    known = emptyContents(schema.defaults);
    mainKey = 'unseen';
    return yield* open(texts, { ...texts, main: undefined, unsaved: undefined, [target]: undefined });
  }

  /** Finds out what became of a write that failed. If it left half of its text, that may be overwritten. */
  function checkUnconfirmed(found: Texts[Slot]): void {
    const { texts, target } = unconfirmed!.contents;
    const text = texts[target!]!;
    if (found === text) confirmWrite({ needsWrite: known.mergedSlots.length > 0 });
    else if (typeof found === 'string' && text.startsWith(found))
      known = { ...known, texts: { ...known.texts, [target!]: found } };
    if (found !== undefined) unconfirmed = undefined;
  }

  function confirmWrite(changes?: Partial<Contents>): void {
    known = { ...unconfirmed!.contents, ...changes };
    if (mainKey === 'purged') mainKey = 'opened';
    unconfirmed!.onWritten();
    unconfirmed = undefined;
  }

  /** The state to write. For the fallback, that and its base lose what a newer release has signed out. */
  function prepare(state: unknown): unknown {
    if (!known.base) return state;
    const kept = withoutSignedOut({ base: known.base.state, mine: state }, known.texts.main, schema);
    report(conflictError(keys.fallback, kept.dropped));
    known = { ...known, base: { ...known.base, state: kept.base } };
    return kept.state;
  }

  function* write(given: unknown, onWritten: () => void): Task {
    const state = prepare(given);
    const { target = 'main', notes, base, backup, mergedSlots } = known;
    // Changes that a closing page has left by now are in this write too.
    const coveredWrite = raw.unsavedWrite();
    const covered = [...pendingUnsaved.keys()];
    const ids = [...(known.includes ?? []), ...covered].slice(-MAX_INCLUDED);
    const includes = ids.length ? ids : undefined;
    // Until the write is confirmed.
    known = { ...known, needsWrite: true };
    const step = target === 'main' ? writeHistory?.prepareWrite(state) : undefined;
    const text = writeState({ state, notes }, { base: base && writeState(base), writes: step?.writes, includes });
    unconfirmed = {
      contents: {
        ...known,
        texts: { ...known.texts, [target]: text },
        state,
        includes,
        backup: undefined,
        needsWrite: false,
        lacksDefaults: false,
      },
      onWritten() {
        step?.commit();
        covered.forEach((id) => pendingUnsaved.delete(id));
        onWritten();
      },
    };

    const redundantKeys = mergedSlots.map((slot) => keys[slot]);
    yield* writeMakingRoom(storage, { key: keys[target], text, backupKey: keys.backup, backup, redundantKeys }, report);
    confirmWrite({ mergedSlots: [] });

    for (const slot of mergedSlots) {
      yield* raw.discard(slot, known.texts[slot]);
      known = { ...known, texts: { ...known.texts, [slot]: null } };
    }
    if (coveredWrite && coveredWrite === raw.unsavedWrite()) yield* raw.removeUnsaved();
  }

  function writeUnsaved({ id, base, mine: state, onIncluded }: Unsaved): Promise<unknown> {
    const { notes } = known;
    pendingUnsaved.set(id, onIncluded);
    return raw.writeUnsaved(() =>
      writeState({ state, notes }, { base: writeState({ state: base, notes }), includes: [id] }),
    );
  }

  function* clear(state: unknown): Task {
    const hasUnsaved = typeof known.texts.unsaved === 'string';
    known = emptyContents(state);
    unconfirmed = undefined;
    pendingUnsaved.clear();
    mainKey = 'purged';
    revision++;
    yield* raw.removeAll(hasUnsaved);
  }

  function addSlices(slices: Branch[]): Contents {
    known = withSlices(known, slices, { keys, schema, report });
    if (unconfirmed) unconfirmed.contents = withSlices(unconfirmed.contents, slices, { keys, schema, report });
    return known;
  }

  return {
    known: () => known,
    revision: () => revision,
    needsWrite: () => !!known.needsWrite || !!raw.unsavedWrite(),
    read: () => read(true),
    readForWrite: () => read(false),
    markUnreadable,
    write,
    writeUnsaved,
    clear,
    addSlices,
  };
}
