// Reduces actions again on the stored state: those from while the storage was being read, and a late slice's first.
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

/** Each step keeps a state alive, and a read may never end. Later changes are joined, as unheard ones are. */
const MAX_STEPS = 10_000;

export interface Step extends Reduction {
  /** Whether `action$` had it. Time travel runs the reducer too, for actions that must not count twice. */
  wasEmitted?: boolean;
}

export interface Recording {
  steps: readonly Step[];
  stop(): void;
}

/** Steps are taken at the reducer, since the `action$` of a store without the enhancer also has what its middleware swallowed. */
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

/** The cursor writes whose values may have been computed from the defaults, and how many levels of them are keys. */
const VALUE_WRITES = /* @__PURE__ */ new Map([
  ['@@pathrx/set', 0],
  ['@@pathrx/merge', 1],
  ['@@pathrx/mergeDeep', Infinity],
]);

export interface Replayed extends Merged {
  failures: { action: Action; cause: unknown }[];
}

/**
 * Takes theirs along the way that the store went from base to mine. Actions go through the reducers again, and through
 * nothing else. What changed between them is merged. `root` is where the store lies in its root store.
 */
export function replay(steps: readonly Step[], versions: Versions, root: Path, schema: Schema): Replayed {
  const result: Replayed = { state: versions.theirs, dropped: [], failures: [] };
  /** The state of the store that `result.state` stands for. */
  let reached = versions.base;
  let writtenPaths: Path[] = [];
  /** What each earlier state of the store stood for. Undo and time travel go back to one without an action. */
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
      // Its own replay has rebuilt branches that it does not store.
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
 * Where both changed one value or list, the stored one stays: it may be years of work, and the other was made from the
 * defaults a moment ago. `writtenPaths` are where cursors put values.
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

  // Writing a default leaves no change to find.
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
  // Redux's `combineReducers` drops a slice that has no reducer, at any action. The slice is carried along: its reducer
  // may have come by the end of the read, and otherwise the restore has to see it go.
  const idle = getIn(reduce(root, INIT), path);
  if (idle === state || !hasFields(state, table) || !hasFields(next, table)) return next;
  const slicesWithoutReducer = [...entriesOf(state)].filter(([key]) =>
    [idle, next].every((it) => branchAt(it, [key]) === ABSENT),
  );
  return withChildren(next, slicesWithoutReducer);
}
