import { getIn, type Path, setIn } from '@pathrx/select';
import { entriesOf } from '@pathrx/select/extend';
import { INIT, type WriteAction } from '../paths/path-actions';
import type { Action } from '../redux/types';
import { ABSENT, branchAt, hasFields, withChildren } from './branches';
import { startsWith } from './chosen-paths';
import { isRestoring, type Step } from './early-actions';
import { keepEarlyChanges } from './keep-early-changes';
import type { Dropped } from './persist-error';
import type { Schema } from './stored-state';
import type { TypeTable } from '../codec/type-table';

/** The cursor writes whose values may have been computed from the defaults, and how many levels of them are keys. */
const VALUE_WRITES = /* @__PURE__ */ new Map([
  ['@@pathrx/set', 0],
  ['@@pathrx/merge', 1],
  ['@@pathrx/mergeDeep', Infinity],
]);

export interface Replayed {
  state: unknown;
  dropped: Dropped[];
  failures: { action: Action; cause: unknown }[];
}

/**
 * Takes `restored` along the way that the store went from its defaults to `current`. Actions go through the reducers
 * again, and through nothing else. What changed between them is joined. `base` is where the store lies in its root.
 */
export function replay(
  steps: readonly Step[],
  restored: unknown,
  current: unknown,
  base: Path,
  schema: Schema,
): Replayed {
  const result: Replayed = { state: restored, dropped: [], failures: [] };
  /** The state of the store that `result.state` stands for. */
  let reached = schema.defaults;
  let writtenPaths: Path[] = [];

  function joinUpTo(end: unknown, mayBeCopies?: boolean): void {
    const joined = keepEarlyChanges({ start: reached, end, writtenPaths, mayBeCopies }, result.state, schema);
    result.state = joined.state;
    for (const lost of joined.dropped) result.dropped.push(lost);
    reached = end;
    writtenPaths = [];
  }

  for (const step of steps) {
    const { action } = step;
    const [before, after] = [getIn(step.before, base), getIn(step.after, base)];
    const levels = VALUE_WRITES.get(action.type);
    if (isRestoring(action)) {
      // Its own replay has rebuilt branches that it does not store.
      joinUpTo(before);
      joinUpTo(after, true);
    } else if (levels !== undefined) {
      const { path, value } = action as WriteAction & { value: unknown };
      for (const written of pathsWithin(value, path, levels, schema.table)) {
        if (startsWith(written, base)) writtenPaths.push(written.slice(base.length));
      }
    } else if (step.isHeard || action.type === '@@pathrx/setDefault') {
      joinUpTo(before);
      try {
        result.state = Object.is(result.state, before) ? after : reduceAgain(step, result.state, base, schema.table);
        reached = after;
      } catch (cause) {
        result.failures.push({ action, cause });
      }
    }
  }
  joinUpTo(current);
  return result;
}

function pathsWithin(value: unknown, path: Path, levels: number, table: TypeTable): Path[] {
  if (!levels || !hasFields(value, table)) return [path];
  return [...entriesOf(value)].flatMap(([key, child]) => pathsWithin(child, [...path, key], levels - 1, table));
}

function reduceAgain({ action, before, reduce }: Step, state: unknown, base: Path, table: TypeTable): unknown {
  const root = setIn(before, base, state);
  const next = getIn(reduce(root, action), base);
  // Redux's `combineReducers` drops a slice that has no reducer, at any action. The slice is carried along: its reducer
  // may have come by the end of the read, and otherwise the restore has to see it go.
  const idle = getIn(reduce(root, INIT), base);
  if (idle === state || !hasFields(state, table) || !hasFields(next, table)) return next;
  const strays = [...entriesOf(state)].filter(([key]) => [idle, next].every((it) => branchAt(it, [key]) === ABSENT));
  return withChildren(next, strays);
}
