// Reads and writes the state under an app's keys. It remembers their last texts, so it decodes a text only when another
// writer has changed it.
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
 * The status of the main key:
 * - `'unseen'`: it has never been opened. If it cannot be read, the fallback is used instead.
 * - `'opened'`: it has been opened before, so a failed read is retried and the fallback is not used.
 * - `'purged'`: this store has removed it, and nothing has been written or found since.
 */
type MainKey = 'unseen' | 'opened' | 'purged';

/** The last changes of a page that may be closing. */
export interface Unsaved {
  id: string;
  base: unknown;
  mine: unknown;
  /** Called if the page stays open, and a read finds that another tab has saved these changes. */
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
  /** Reads all the keys, and retries texts that could not be opened. Throws if the storage fails. */
  read(): Task<Contents>;
  /** Reads only the keys that a write needs. */
  readForWrite(): Task<Contents>;
  /** Marks the text that was just read as unreadable, and tries the next key. */
  markUnreadable(cause: unknown): Task<Contents>;
  /** Writes the state. If the write reports a failure but a later read finds its text, that read calls `onWritten`. */
  write(state: unknown, onWritten: () => void): Task;
  /** Starts writing changes to `<key>.unsaved`, without reading first. */
  writeUnsaved(changes: Unsaved): Promise<unknown>;
  /** Removes all keys. Later changes are measured from `state`. */
  clear(state: unknown): Task;
  /** Adds the defaults of late slices to the known contents, and returns the result. */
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
  /** A write that is in progress or has reported a failure. */
  let unconfirmed: { contents: Contents; onWritten(): void } | undefined;

  /** The `onIncluded` callbacks of this page's unsaved changes, by id, until a saved text includes those changes. */
  const pendingUnsaved = new Map<unknown, () => void>();

  function* readMain(acceptsLateAnswer: boolean): Task<Texts['main']> {
    try {
      return yield* storage.read(keys.main, acceptsLateAnswer);
    } catch (cause) {
      // Some storages throw for a key that is missing.
      if (mainKey === 'purged' && !(cause instanceof Timeout)) return null;
      // Use the fallback only if the main key has never been opened. After a timeout, the fallback would hang too.
      if (mainKey !== 'unseen' || cause instanceof Timeout) throw cause;
      raw.reportUnreadable('main', cause);
      return undefined;
    }
  }

  function* read(isFullRead: boolean): Task<Contents> {
    let main = yield* readMain(isFullRead && !revision);
    if (unconfirmed?.contents.target === 'main') checkUnconfirmed(main);
    // With an async storage, a closing page may have written `<key>.unsaved` even though the main key is unchanged.
    const isOnlyMainInUse =
      mainKey !== 'unseen' && known.target === 'main' && !known.mergedSlots.length && !storage.isAsync();
    if (isOnlyMainInUse && !isFullRead && main === known.texts.main) return known;

    const [fallback, unsaved] = yield* together(
      raw.readSecondary('fallback', main === undefined),
      raw.readSecondary('unsaved', false),
    );
    if (unconfirmed) checkUnconfirmed(fallback);
    // Between the two reads, another tab may have merged one of these keys into the main key and removed it. Read the
    // main key again, or those changes would seem to be undone.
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

  /** Checks whether a failed write took effect. If it left only the start of its text, that text may be overwritten. */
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

  /** The state to write. For the fallback, this removes data that a newer release has cleared: see signed-out.ts. */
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
    // This write also covers whatever this page has written to `<key>.unsaved` so far.
    const coveredWrite = raw.unsavedWrite();
    const covered = [...pendingUnsaved.keys()];
    const ids = [...(known.includes ?? []), ...covered].slice(-MAX_INCLUDED);
    const includes = ids.length ? ids : undefined;
    // `needsWrite` stays set until the write is confirmed.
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
