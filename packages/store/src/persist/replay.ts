// Replays actions on the saved state: those dispatched while it was loading, and the first action of a late slice.
import { getIn, type Path, setIn } from '@pathrx/select';
import { entriesOf } from '@pathrx/select/extend';
import type { TypeTable } from '../codec/type-table';
import type { Location } from '../paths/location';
import type { Action } from '../redux/types';
import { INIT, type WriteAction } from '../runtime/path-actions';
import type { Reduction } from '../runtime/runtime';
import { ABSENT, branchAt, hasFields, withChildren } from './merge/branches';
import { isSame } from './merge/sameness';
import { type Merged, threeWay } from './merge/three-way';
import type { Versions } from './merge/versions';
import { isRestoring } from './put-state';
import { commonPaths, startsWith } from './schema/chosen-paths';
import { isExcluded } from './schema/exclusions';
import { baseWithSlices } from './schema/merge-states';
import type { Schema } from './schema/schema';

/** Each step retains a state, and a read may never finish. Changes beyond this limit are merged, not replayed. */
const MAX_STEPS = 10_000;

export interface Step extends Reduction {
  /** Whether `action$` emitted the action. Time travel also runs the reducer, and those runs must not be replayed. */
  wasEmitted?: boolean;
}

export interface Recording {
  steps: readonly Step[];
  stop(): void;
}

/**
 * Records reducer calls. `action$` alone is not enough: without the enhancer, it also emits actions that middleware
 * swallowed.
 */
export function recordEarlyActions({ root, runtime }: Location): Recording {
  const steps: Step[] = [];
  const notEmitted = new Map<Action, Step[]>();

  function note(reduction: Reduction): void {
    if (steps.length === MAX_STEPS) return;
    const step: Step = { ...reduction };
    steps.push(step);
    if (!notEmitted.get(step.action)?.push(step)) notEmitted.set(step.action, [step]);
  }

  runtime.reductionListeners.add(note);
  const listening = root.action$.subscribe((action) => {
    const step = notEmitted.get(action)?.pop();
    if (step) step.wasEmitted = true;
  });

  function stop(): void {
    runtime.reductionListeners.delete(note);
    listening.unsubscribe();
    notEmitted.clear();
    steps.length = 0;
  }

  return { steps, stop };
}

/**
 * Cursor writes are merged, not replayed, because their values may have been computed from the defaults. The number is
 * how many levels of the value the write merges by key.
 */
const VALUE_WRITES = /* @__PURE__ */ new Map([
  ['@@pathrx/set', 0],
  ['@@pathrx/merge', 1],
  ['@@pathrx/mergeDeep', Infinity],
]);

export interface Replayed extends Merged {
  failures: { action: Action; cause: unknown }[];
}

/**
 * Repeats on the saved state (`theirs`) what the store did to get from `base` to `mine`. If one `increment` took the
 * store from 0 to 1 and the saved count is 10, the result is 11. Only reducers run again, not middleware or effects.
 * Changes that cannot be replayed are merged. `root` is the store's path in its root store.
 */
export function replay(steps: readonly Step[], versions: Versions, root: Path, schema: Schema): Replayed {
  const result: Replayed = { state: versions.theirs, dropped: [], failures: [] };
  /** The store's state at the point that the replay has reached. `result.state` is its replayed counterpart. */
  let reached = versions.base;
  let writtenPaths: Path[] = [];
  /** The replayed counterpart of each earlier state. Undo and time travel can return to one without an action. */
  const visited = new Map<unknown, unknown>();

  function mergeUpTo(mine: unknown): void {
    if (!writtenPaths.length && !Object.is(mine, reached) && visited.has(mine)) {
      result.state = visited.get(mine);
      reached = mine;
    }
    const merged = mergeEarly({ base: reached, mine, theirs: result.state }, writtenPaths, schema);
    result.state = merged.state;
    for (const lost of merged.dropped) result.dropped.push(lost);
    reached = mine;
    visited.set(mine, result.state);
    writtenPaths = [];
  }

  for (const step of steps) {
    const { action } = step;
    const [before, after] = [getIn(step.before, root), getIn(step.after, root)];
    const levels = VALUE_WRITES.get(action.type);
    if (isRestoring(action)) {
      // Another `persist` restored this store. Its replay also rebuilt branches that it does not save, so merge them.
      mergeUpTo(before);
      mergeUpTo(after);
    } else if (levels !== undefined) {
      const { path, value } = action as WriteAction & { value: unknown };
      for (const written of pathsWithin(value, path, levels, schema.table)) {
        if (startsWith(written, root)) writtenPaths.push(written.slice(root.length));
      }
    } else if (step.wasEmitted || action.type === '@@pathrx/setDefault') {
      mergeUpTo(before);
      try {
        result.state = Object.is(result.state, before) ? after : reduceAgain(step, result.state, root, schema.table);
        reached = after;
      } catch (cause) {
        result.failures.push({ action, cause });
      }
    }
  }
  mergeUpTo(versions.mine);
  return result;
}

/**
 * Merges changes made during the read. If the saved state has changed the same value or list, the saved one wins: it
 * may be years of work, while the other was made from the defaults a moment ago. `writtenPaths` are the paths that
 * cursors wrote to.
 */
function mergeEarly(versions: Versions, writtenPaths: readonly Path[], schema: Schema): Merged {
  const { table } = schema;
  const isStored = (path: Path): boolean =>
    commonPaths(schema.paths, [path]).length > 0 && !isExcluded(path, schema.excluded);
  const merged = threeWay(
    { ...versions, base: baseWithSlices(versions, schema) },
    { table, winnerAt: (path) => (isStored(path) ? 'theirs' : 'mine'), onlyByKey: true },
  );
  const dropped = merged.dropped.filter(({ path }) => isStored(path));

  // A cursor that wrote the default value left no difference for the merge to find, so check those writes here.
  for (const path of writtenPaths.filter(isStored)) {
    const value = branchAt(versions.mine, path);
    const isIn = (state: unknown): boolean => isSame(value, branchAt(state, path), table);
    const isReported = dropped.some((other) => startsWith(other.path, path) || startsWith(path, other.path));
    if (value !== ABSENT && isIn(versions.base) && !isIn(merged.state) && !isReported) dropped.push({ path, value });
  }
  return { state: merged.state, dropped };
}

function pathsWithin(value: unknown, path: Path, levels: number, table: TypeTable): Path[] {
  if (!levels || !hasFields(value, table)) return [path];
  return [...entriesOf(value)].flatMap(([key, child]) => pathsWithin(child, [...path, key], levels - 1, table));
}

function reduceAgain({ action, before, reduce }: Step, state: unknown, path: Path, table: TypeTable): unknown {
  const root = setIn(before, path, state);
  const next = getIn(reduce(root, action), path);
  // Redux's `combineReducers` drops a slice that has no reducer, at any action. Put such slices back, as the reducer
  // may be injected before the read ends. If it is not, `pull` must see the reducer drop the slice.
  const idle = getIn(reduce(root, INIT), path);
  if (idle === state || !hasFields(state, table) || !hasFields(next, table)) return next;
  const slicesWithoutReducer = [...entriesOf(state)].filter(([key]) =>
    [idle, next].every((it) => branchAt(it, [key]) === ABSENT),
  );
  return withChildren(next, slicesWithoutReducer);
}
