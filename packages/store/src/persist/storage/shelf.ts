// The keys of one app in a storage. It remembers their texts, so a text is decoded only when somebody else wrote it.
import type { Branch } from '../merge/branches';
import { failure, type Report } from '../persist-error';
import type { Schema } from '../schema/schema';
import { createStateWriter } from '../schema/stored-state';
import { type Contents, emptyContents, openContents, type Slot, type Texts, withSlices } from './contents';
import type { Keys } from './keys';
import type { Lineage } from './lineage';
import { writeMakingRoom } from './make-room';
import { type StorageAccess, Timeout } from './storage-access';
import { run, type Task, together, wait } from './task';

export interface Shelf {
  /** What the keys held when they were last read or written. */
  known(): Contents;
  /** Goes up whenever a read finds something new. */
  edition(): number;
  /** Whether a write is needed even if the store has not changed. */
  isDue(): boolean;
  /** Reads all the keys, and tries again what could not be opened. It throws if the storage fails. */
  read(): Task<Contents>;
  /** Reads no more than a write has to. */
  readForWrite(): Task<Contents>;
  /** Treats the text that was just read as one that cannot be, and turns to the next key. */
  setAside(cause: unknown): Task<Contents>;
  /** `onLanded` may be called by a later read: a write that was reported as failed can still have been made. */
  write(state: unknown, onLanded: () => void): Task;
  /** Starts to write the changes from `base` to `state` under a key of their own, without reading first. */
  writeUnsaved(base: unknown, state: unknown): void;
  /** Removes all keys. An empty storage then stands for `state`. */
  clear(state: unknown): Task;
  /** Adds the defaults of late slices to what is known, and gives that. */
  addSlices(slices: Branch[]): Contents;
}

export function createShelf(
  storage: StorageAccess,
  keys: Keys,
  schema: Schema,
  report: Report,
  lineage?: Lineage,
): Shelf {
  const writeState = createStateWriter(schema);
  let known: Contents = { ...emptyContents(schema.defaults), lacksDefaults: true };
  let edition = 0;
  let hasOpenedMain = false;
  /** Whether this store has emptied the storage, and nothing has been written or found since. */
  let isPurged = false;
  /** A write that has not been seen to end well. */
  let sent: { contents: Contents; onLanded(): void } | undefined;
  /** This store's own write to the key for unsaved changes. */
  let unsavedWrite: unknown;
  /** Texts that hold nothing new: this store wrote them, or has merged them and could not remove them. */
  const spent = new Map<Slot, Texts[Slot]>();
  /** A read is tried many times, and each reason for its failure is told once. */
  const reported = new Set<string>();

  function reportUnreadable(slot: Slot, cause: unknown): void {
    const error = failure('read', `restore "${keys[slot]}"`, cause, 'What is stored there is left as it is.');
    if (!reported.has(error.message)) report(error);
    reported.add(error.message);
  }

  function* readMain(takesLate: boolean): Task<Texts['main']> {
    try {
      return yield* storage.read(keys.main, takesLate);
    } catch (cause) {
      // Some storages throw for a key that is missing.
      if (isPurged && !(cause instanceof Timeout)) return null;
      // A storage that has worked is waited for, and one that does not answer has no fallback to offer.
      if (hasOpenedMain || cause instanceof Timeout) throw cause;
      reportUnreadable('main', cause);
      return undefined;
    }
  }

  function* readBeside(slot: Slot, isNeeded: boolean): Task<Texts[Slot]> {
    try {
      const text = yield* storage.read(keys[slot]);
      return text === spent.get(slot) ? null : text;
    } catch (cause) {
      if (isNeeded) reportUnreadable(slot, cause);
      return undefined;
    }
  }

  function* read(isThorough: boolean): Task<Contents> {
    const main = yield* readMain(isThorough && !edition);
    if (sent?.contents.target === 'main') checkSent(main);
    const isPlain = hasOpenedMain && known.target === 'main' && !known.leftovers.length;
    if (isPlain && !isThorough && main === known.texts.main) return known;

    const [fallback, unsaved] = yield* together(
      readBeside('fallback', main === undefined),
      readBeside('unsaved', false),
    );
    if (sent) checkSent(fallback);
    const texts: Texts = { main, fallback, unsaved };
    const isKnown = edition > 0 && Object.entries(texts).every(([slot, text]) => text === known.texts[slot as Slot]);
    return isKnown && (known.target === 'main' || !isThorough) ? known : yield* open(texts);
  }

  function* open(texts: Texts, usable = texts): Task<Contents> {
    const contents = yield* openContents(usable, {
      keys,
      schema,
      defaults: hasOpenedMain ? schema.firstDefaults : schema.defaults,
      previous: known,
      lineage,
      report,
      onUnreadable: reportUnreadable,
    });
    known = { ...contents, texts };
    hasOpenedMain ||= known.target === 'main';
    isPurged &&= texts.main === null;
    edition++;
    return known;
  }

  function* setAside(cause: unknown): Task<Contents> {
    const { texts, target = 'main' } = known;
    reportUnreadable(target, cause);
    known = emptyContents(schema.defaults);
    hasOpenedMain = false;
    return yield* open(texts, { ...texts, main: undefined, unsaved: undefined, [target]: undefined });
  }

  /** Finds out what became of a write that failed. Half of this store's own text is nothing to be kept. */
  function checkSent(found: Texts[Slot]): void {
    const { texts, target } = sent!.contents;
    const text = texts[target!]!;
    if (found === text) land({ isDue: known.leftovers.length > 0 });
    else if (typeof found === 'string' && text.startsWith(found))
      known = { ...known, texts: { ...known.texts, [target!]: found } };
    if (found !== undefined) sent = undefined;
  }

  function land(changes?: Partial<Contents>): void {
    known = { ...sent!.contents, ...changes };
    isPurged = false;
    sent!.onLanded();
    sent = undefined;
  }

  function* write(state: unknown, onLanded: () => void): Task {
    const { target = 'main', notes, base, backup, leftovers } = known;
    const coveredWrite = unsavedWrite;
    known = { ...known, isDue: true };
    const step = target === 'main' ? lineage?.extend(state) : undefined;
    const text = writeState({ state, notes }, { base: base && writeState(base), writes: step?.writes });
    sent = {
      contents: {
        ...known,
        texts: { ...known.texts, [target]: text },
        state,
        backup: undefined,
        isDue: false,
        lacksDefaults: false,
      },
      onLanded() {
        step?.keep();
        onLanded();
      },
    };

    const redundantKeys = leftovers.map((slot) => keys[slot]);
    yield* writeMakingRoom(storage, { key: keys[target], text, backupKey: keys.backup, backup, redundantKeys }, report);
    land({ leftovers: [] });

    for (const slot of leftovers) {
      if (!(yield* remove(keys[slot]))) spent.set(slot, known.texts[slot]);
      known = { ...known, texts: { ...known.texts, [slot]: null } };
    }
    if (coveredWrite && coveredWrite === unsavedWrite) yield* removeUnsaved();
  }

  function writeUnsaved(base: unknown, state: unknown): void {
    function* attempt(): Task {
      try {
        const text = writeState(
          { state, notes: known.notes },
          { base: writeState({ state: base, notes: known.notes }) },
        );
        spent.set('unsaved', text);
        yield* storage.write(keys.unsaved, text);
      } catch {
        // The usual write follows, and reports its own failure.
      }
    }
    unsavedWrite = Promise.resolve(run(attempt()));
  }

  function* removeUnsaved(): Task {
    unsavedWrite = undefined;
    yield* remove(keys.unsaved);
  }

  function* remove(key: string): Task<boolean> {
    try {
      yield* storage.remove(key);
      return true;
    } catch (cause) {
      report(failure('purge', `remove "${key}"`, cause, 'It may still be stored.'));
      return false;
    }
  }

  function* clear(state: unknown): Task {
    const hasUnsaved = typeof known.texts.unsaved === 'string';
    known = emptyContents(state);
    sent = undefined;
    hasOpenedMain = true;
    isPurged = true;
    edition++;
    for (const key of [keys.main, keys.fallback, keys.backup]) yield* remove(key);
    yield* wait(unsavedWrite);
    if (hasUnsaved || storage.isAsync()) yield* removeUnsaved();
  }

  function addSlices(slices: Branch[]): Contents {
    known = withSlices(known, slices, { keys, schema, report });
    if (sent) sent.contents = withSlices(sent.contents, slices, { keys, schema, report });
    return known;
  }

  return {
    known: () => known,
    edition: () => edition,
    isDue: () => !!known.isDue || !!unsavedWrite,
    read: () => read(true),
    readForWrite: () => read(false),
    setAside,
    write,
    writeUnsaved,
    clear,
    addSlices,
  };
}
