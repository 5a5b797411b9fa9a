// The storage's side of persistence: the state that an app's keys hold. It remembers their texts, so a text is decoded
// only when somebody else wrote it.
import type { Branch } from '../merge/branches';
import { lostToOthers, type Report } from '../persist-error';
import type { Schema } from '../schema/schema';
import { createStateWriter } from '../schema/stored-state';
import { type Contents, emptyContents, openContents, type Slot, type Texts, withSlices } from './contents';
import type { Keys } from './keys';
import type { Lineage } from './lineage';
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
  name: string;
  base: unknown;
  mine: unknown;
  /** Is called if the page lives on, and a read finds that another tab has stored these changes. */
  onIncluded(): void;
}

const MAX_INCLUDED = 16;

export interface StoredCopy {
  /** What the keys held when they were last read or written. */
  known(): Contents;
  /** Goes up whenever a read finds something new. */
  revision(): number;
  /** Whether a write is needed even if the store has not changed. */
  isDue(): boolean;
  /** Reads all the keys, and tries again what could not be opened. It throws if the storage fails. */
  read(): Task<Contents>;
  /** Reads no more than a write has to. */
  readForWrite(): Task<Contents>;
  /** Treats the text that was just read as one that cannot be, and turns to the next key. */
  setAside(cause: unknown): Task<Contents>;
  /** `onWritten` may be called by a later read: a write that was reported as failed can still have been made. */
  write(state: unknown, onWritten: () => void): Task;
  /** Starts to write changes under a key of their own, without reading first. */
  writeUnsaved(changes: Unsaved): Promise<unknown>;
  /** Removes all keys. An empty storage then stands for `state`. */
  clear(state: unknown): Task;
  /** Adds the defaults of late slices to what is known, and gives that. */
  addSlices(slices: Branch[]): Contents;
}

export function createStoredCopy(
  storage: StorageAccess,
  keys: Keys,
  schema: Schema,
  report: Report,
  lineage?: Lineage,
): StoredCopy {
  const raw = createRawTexts(storage, keys, report);
  const writeState = createStateWriter(schema);
  let known: Contents = { ...emptyContents(schema.defaults), lacksDefaults: true };
  let revision = 0;
  let mainKey: MainKey = 'unseen';
  /** A write that has not been seen to end well. */
  let unconfirmed: { contents: Contents; onWritten(): void } | undefined;

  /** This page's own unsaved changes, by name, until a stored text includes them. */
  const handedOver = new Map<unknown, () => void>();

  function* readMain(takesLate: boolean): Task<Texts['main']> {
    try {
      return yield* storage.read(keys.main, takesLate);
    } catch (cause) {
      // Some storages throw for a key that is missing.
      if (mainKey === 'purged' && !(cause instanceof Timeout)) return null;
      // A storage that has worked is waited for, and one that does not answer has no fallback to offer.
      if (mainKey !== 'unseen' || cause instanceof Timeout) throw cause;
      raw.reportUnreadable('main', cause);
      return undefined;
    }
  }

  function* read(isThorough: boolean): Task<Contents> {
    let main = yield* readMain(isThorough && !revision);
    if (unconfirmed?.contents.target === 'main') checkUnconfirmed(main);
    // In an async storage, a closing page may have left changes beside a main key that has not changed.
    const isMainAllThereIs =
      mainKey !== 'unseen' && known.target === 'main' && !known.leftovers.length && !storage.isAsync();
    if (isMainAllThereIs && !isThorough && main === known.texts.main) return known;

    const [fallback, unsaved] = yield* together(
      raw.readBeside('fallback', main === undefined),
      raw.readBeside('unsaved', false),
    );
    if (unconfirmed) checkUnconfirmed(fallback);
    // Another tab may have moved a leftover into the main key between the two reads. Its changes would seem to be undone.
    if (known.leftovers.some((slot) => ({ main, fallback, unsaved })[slot] === null)) main = yield* readMain(false);
    const texts: Texts = { main, fallback, unsaved };
    const isKnown = revision > 0 && Object.entries(texts).every(([slot, text]) => text === known.texts[slot as Slot]);
    return isKnown && (known.target === 'main' || !isThorough) ? known : yield* open(texts);
  }

  function* open(texts: Texts, usable = texts): Task<Contents> {
    const contents = yield* openContents(usable, {
      keys,
      schema,
      defaults: mainKey === 'unseen' ? schema.defaults : schema.firstDefaults,
      knowsMain: mainKey !== 'unseen',
      previous: known,
      lineage,
      report,
      onUnreadable: raw.reportUnreadable,
    });
    known = { ...contents, texts };
    if (mainKey === 'unseen' ? known.target === 'main' : texts.main !== null) mainKey = 'opened';
    for (const name of known.includes ?? []) {
      handedOver.get(name)?.();
      handedOver.delete(name);
    }
    revision++;
    return known;
  }

  function* setAside(cause: unknown): Task<Contents> {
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
    if (found === text) confirmWrite({ isDue: known.leftovers.length > 0 });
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
    report(lostToOthers(keys.fallback, kept.dropped));
    known = { ...known, base: { ...known.base, state: kept.base } };
    return kept.state;
  }

  function* write(given: unknown, onWritten: () => void): Task {
    const state = prepare(given);
    const { target = 'main', notes, base, backup, leftovers } = known;
    // Changes that a closing page has left by now are in this write too.
    const coveredWrite = raw.unsavedWrite();
    const covered = [...handedOver.keys()];
    const names = [...(known.includes ?? []), ...covered].slice(-MAX_INCLUDED);
    const includes = names.length ? names : undefined;
    // Until the write is confirmed.
    known = { ...known, isDue: true };
    const step = target === 'main' ? lineage?.extend(state) : undefined;
    const text = writeState({ state, notes }, { base: base && writeState(base), writes: step?.writes, includes });
    unconfirmed = {
      contents: {
        ...known,
        texts: { ...known.texts, [target]: text },
        state,
        includes,
        backup: undefined,
        isDue: false,
        lacksDefaults: false,
      },
      onWritten() {
        step?.keep();
        covered.forEach((name) => handedOver.delete(name));
        onWritten();
      },
    };

    const redundantKeys = leftovers.map((slot) => keys[slot]);
    yield* writeMakingRoom(storage, { key: keys[target], text, backupKey: keys.backup, backup, redundantKeys }, report);
    confirmWrite({ leftovers: [] });

    for (const slot of leftovers) {
      yield* raw.discard(slot, known.texts[slot]);
      known = { ...known, texts: { ...known.texts, [slot]: null } };
    }
    if (coveredWrite && coveredWrite === raw.unsavedWrite()) yield* raw.removeUnsaved();
  }

  function writeUnsaved({ name, base, mine: state, onIncluded }: Unsaved): Promise<unknown> {
    const { notes } = known;
    handedOver.set(name, onIncluded);
    return raw.writeUnsaved(() =>
      writeState({ state, notes }, { base: writeState({ state: base, notes }), includes: [name] }),
    );
  }

  function* clear(state: unknown): Task {
    const hasUnsaved = typeof known.texts.unsaved === 'string';
    known = emptyContents(state);
    unconfirmed = undefined;
    handedOver.clear();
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
    isDue: () => !!known.isDue || !!raw.unsavedWrite(),
    read: () => read(true),
    readForWrite: () => read(false),
    setAside,
    write,
    writeUnsaved,
    clear,
    addSlices,
  };
}
