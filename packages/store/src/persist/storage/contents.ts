// Combines the texts of the main, fallback and unsaved keys into one state, and works out what the next write must do.
import { ABSENT, type Branch, branchAt, withBranches } from '../merge/branches';
import { reuse } from '../merge/reuse';
import type { Side, Versions } from '../merge/versions';
import { conflictError, lostFieldsError, mismatchError, type Report } from '../persist-error';
import { commonPaths, haveSameContent } from '../schema/chosen-paths';
import { NO_SHAPE_CHANGES, uniteShapeChanges } from '../schema/shape-changes';
import { fillSlices } from '../schema/fill-defaults';
import { mergeStates } from '../schema/merge-states';
import type { Schema } from '../schema/schema';
import { type Opened, openText, type Snapshot } from '../schema/stored-state';
import type { Keys } from './keys';
import type { WriteHistory } from './write-history';
import type { Task } from './task';

export type Slot = 'main' | 'fallback' | 'unsaved';

/** `null` where there is no text, and `undefined` where it is not to be used, as when the read failed. */
export type Texts = Readonly<Record<Slot, string | null | undefined>>;

export interface Contents extends Snapshot {
  texts: Texts;
  /** The key to write to. `undefined` if neither key could be read, since both may hold data that must be kept. */
  target?: 'main' | 'fallback';
  /** For the fallback, the state that its changes were made to. */
  base?: Snapshot;
  /** The other keys whose changes are merged into `state`. They are removed once `state` is written. */
  mergedSlots: readonly Slot[];
  /** The ids of the `.unsaved` texts that are merged into `state`. Merging one again could undo later work. */
  includes?: readonly unknown[];
  /** A text to back up, because part of it was not restored. If `isOptional`, it does not replace an earlier backup. */
  backup?: { text: string; isOptional?: boolean };
  /** Whether to write even if the store has not changed, as after a migration. */
  needsWrite?: boolean;
  /** Whether `state` has defaults that the text lacks. Those are written only by `flush`, or along with a change. */
  lacksDefaults?: boolean;
}

export interface ReadContext {
  keys: Keys;
  schema: Schema;
  defaults: unknown;
  /** Whether the main key has been opened before. */
  knowsMain: boolean;
  /** What the keys were last known to hold. */
  previous: Contents;
  writeHistory?: WriteHistory;
  report: Report;
  onUnreadable(slot: Slot, cause: unknown): void;
}

export const NO_TEXTS: Texts = { main: null, fallback: null, unsaved: null };

export function emptyContents(state: unknown): Contents {
  return { texts: NO_TEXTS, target: 'main', state, notes: NO_SHAPE_CHANGES, mergedSlots: [] };
}

/** Opens the main key, or the fallback if that fails, and merges in the changes from the other keys. */
export function* openContents(texts: Texts, context: ReadContext): Task<Contents> {
  const { previous, schema } = context;
  let contents = (yield* openMain(texts, context)) ?? (yield* openFallback(texts, context));
  if (!contents) return { ...previous, texts, target: undefined, mergedSlots: [], needsWrite: false };
  // In a conflict the main key beats the fallback, which was written without seeing it. The unsaved key beats both, as
  // it holds the latest changes.
  if (contents.target === 'main') contents = yield* withChangesFrom(contents, 'fallback', 'theirs', context);
  contents = yield* withChangesFrom(contents, 'unsaved', 'mine', context);
  return { ...contents, state: reuse(previous.state, contents.state, schema.table) };
}

function* openMain(texts: Texts, context: ReadContext): Task<Contents | undefined> {
  const { previous, schema, writeHistory } = context;
  const opened = yield* openSlot(texts, 'main', context);
  if (!opened && texts.main !== null) return undefined;
  // A tab that still runs the other library has written over this app's work.
  if (opened?.isAdopted && context.knowsMain && typeof previous.texts.main === 'string' && !previous.backup) {
    context.report(conflictError(context.keys.main, [{ path: [], value: opened.state }]));
    return { ...previous, texts, mergedSlots: [], needsWrite: true };
  }
  const ancestor = writeHistory?.recordRead(opened?.writes, opened?.state);
  if (!opened) return { ...emptyContents(stateOfEmptyStorage(context)), texts, lacksDefaults: previous.lacksDefaults };

  const contents = contentsOf(opened, texts, 'main', context);
  if (!ancestor) return contents;
  const { state, dropped } = mergeStates(
    { base: ancestor.state, mine: contents.state, theirs: previous.state, overlap: ancestor.overlap },
    'mine',
    schema,
  );
  context.report(conflictError(context.keys.main, dropped));
  writeHistory?.prepareWrite(state).commit();
  return { ...contents, state, needsWrite: contents.needsWrite || !haveSameContent(state, contents.state, schema) };
}

function* openFallback(texts: Texts, context: ReadContext): Task<Contents | undefined> {
  const { state, notes, lacksDefaults } = context.previous;
  if (texts.fallback === null)
    return { texts, target: 'fallback', state, notes, base: { state, notes }, mergedSlots: [], lacksDefaults };
  const opened = yield* openSlot(texts, 'fallback', context);
  return opened && { ...contentsOf(opened, texts, 'fallback', context), base: yield* baseOf(opened, context) };
}

/** Merges another key's changes into the contents, as the tab that wrote them would have. That key is `mine`. */
function* withChangesFrom(contents: Contents, slot: Slot, winner: Side, context: ReadContext): Task<Contents> {
  const { texts } = contents;
  if (texts[slot] === texts.main) return contents;
  // An unreadable text here is not reported. It stays for the release that wrote it.
  const opened = yield* openSlot(texts, slot, { ...context, onUnreadable: () => undefined });
  if (!opened) return contents;
  const { includes = [] } = contents;
  const ids = slot === 'unsaved' ? (opened.includes ?? []) : [];
  const mergedSlots = [...contents.mergedSlots, slot];
  if (ids.some((id) => includes.includes(id))) return { ...contents, mergedSlots, needsWrite: true };
  const secondary = contentsOf(opened, texts, slot, context);
  const isOnlyText = slot === 'fallback' && texts.main === null;
  const base = isOnlyText ? contents : yield* baseOf(opened, context);
  const versions: Versions = { base: base.state, mine: secondary.state, theirs: contents.state, overlap: 'possible' };
  const { state, dropped } = mergeStates(versions, winner, context.schema);
  context.report(conflictError(context.keys[slot], dropped));
  const overruled = dropped.length && winner === 'theirs' ? { text: texts[slot]!, isOptional: true } : undefined;
  return {
    ...contents,
    state,
    notes: { ...contents.notes, ...uniteShapeChanges(contents.notes, secondary.notes) },
    mergedSlots,
    includes: [...includes, ...ids],
    backup: contents.backup ?? secondary.backup ?? overruled,
    needsWrite: true,
  };
}

function* openSlot(texts: Texts, slot: Slot, context: ReadContext): Task<Opened | undefined> {
  if (texts[slot] == null) return undefined;
  try {
    const schema = slot === 'main' ? context.schema : { ...context.schema, adopt: undefined };
    return yield* openText(texts[slot], context.defaults, schema);
  } catch (cause) {
    context.onUnreadable(slot, cause);
    return undefined;
  }
}

/**
 * The state that a text's changes were made to. Early releases saved no `base`, and always started from the defaults.
 */
function* baseOf({ base }: Opened, { defaults, schema }: ReadContext): Task<Snapshot> {
  try {
    if (base !== undefined) return yield* openText(base, defaults, schema);
  } catch {
    // Use the defaults instead. More values then count as changed, but nothing is lost.
  }
  return emptyContents(defaults);
}

function contentsOf(opened: Opened, texts: Texts, slot: Slot, context: ReadContext): Contents {
  const { keys, schema, previous, report } = context;
  report(mismatchError(keys[slot], keys.backup, opened.mismatches));
  report(lostFieldsError(keys[slot], keys.backup, opened.lostFields));
  // If the text comes from a release that saves fewer paths, the other paths keep their last known values.
  const uncovered = schema.paths
    .filter((path) => !commonPaths(opened.paths, [path]).length)
    .map((path) => ({ path, value: branchAt(previous.state, path) }));
  return {
    texts,
    target: slot === 'main' ? 'main' : 'fallback',
    state: withBranches(opened.state, uncovered).state,
    notes: opened.notes,
    includes: opened.includes,
    mergedSlots: [],
    backup: opened.mismatches.length || opened.lostFields.size || opened.isAdopted ? { text: texts[slot]! } : undefined,
    needsWrite: opened.isOutdated,
    lacksDefaults: opened.lacksDefaults,
  };
}

/**
 * The state to assume for an empty storage. If another tab has just emptied it, as on signing out, use the defaults.
 */
function stateOfEmptyStorage({ defaults, schema, previous }: ReadContext): unknown {
  if (previous.texts.main === null && !previous.mergedSlots.length) return previous.state;
  const held = [...schema.slices.values()].filter(({ path }) => branchAt(previous.state, path) !== ABSENT);
  return withBranches(defaults, held).state;
}

/** Adds the defaults of late slices to the contents. */
export function withSlices(
  contents: Contents,
  slices: Branch[],
  { keys, schema, report }: Pick<ReadContext, 'keys' | 'schema' | 'report'>,
): Contents {
  const dropped: Branch[] = [];
  const state = fillSlices(contents.state, slices, contents.notes, schema.table, dropped);
  if (Object.is(state, contents.state)) return contents;
  const slot = contents.target ?? 'main';
  const text = contents.texts[slot];
  report(mismatchError(keys[slot], keys.backup, dropped));
  const backup = contents.backup ?? (dropped.length && text ? { text } : undefined);
  return { ...contents, state, backup, lacksDefaults: true };
}
