// Detects late slices, which a store gains after `persist` was called, and finds their defaults.
import { getIn, type Path } from '@pathrx/select';
import { describePath, entriesOf, isPlainObject } from '@pathrx/select/extend';
import type { Location } from '../paths/location';
import { INIT } from '../runtime/path-actions';
import type { Reduction, SubStoreListener } from '../runtime/runtime';
import { ABSENT, type Branch, branchAt, hasFields, isStableKey } from './merge/branches';
import { isRestoring } from './put-state';
import { startsWith } from './schema/chosen-paths';
import type { Schema } from './schema/schema';

/** Receives new slices. `reduction` is the first reducer call that included them, if there has been one. */
export type OnArrival = (slices: Branch[], reduction?: Reduction) => void;

/** A root with more keys than this is taken for a table of rows. Counting its keys at each dispatch is too slow. */
const MAX_SLICES = 1000;

/**
 * Whether this is the first call of a new reducer. `combineSlices().inject` dispatches nothing, so the sign is a key
 * that appears for this action and also for an unrelated one. `tables` remembers the states with too many keys, and
 * their successors.
 */
function hasNewReducer({ action, before, after, reduce }: Reduction, tables: WeakSet<object>): boolean {
  if (String(action.type).startsWith('@@redux/REPLACE')) return true;
  return gainsKey(before, after, tables) && attempt(() => gainsKey(before, reduce(before, INIT), tables)) === true;
}

function gainsKey(before: unknown, after: unknown, tables: WeakSet<object>): boolean {
  if (before === after || !isPlainObject(before) || !isPlainObject(after)) return false;
  const count = tables.has(before) ? Infinity : Object.keys(after).length;
  if (count <= MAX_SLICES) return count > Object.keys(before).length;
  tables.add(after);
  return false;
}

/** Returns `ABSENT` if the reducer throws. It may rely on a preloaded state, or reject unknown actions. */
function attempt(reduce: () => unknown): unknown {
  try {
    return reduce();
  } catch {
    return ABSENT;
  }
}

/** Adds each late slice to the schema. Returns a function that stops watching. */
export function watchSlices(location: Location, schema: Schema, onArrival: OnArrival): () => void {
  const { root, runtime } = location;
  const tables = new WeakSet<object>();
  const arrivals: Parameters<OnArrival>[] = [];
  const isNew = (path: Path): boolean =>
    branchAt(schema.firstDefaults, path) === ABSENT && !schema.slices.has(describePath(path));

  function add(slices: Branch[]): Branch[] {
    for (const slice of slices) schema.slices.set(describePath(slice.path), slice);
    return slices;
  }

  function slicesIn(defaults: unknown, state: unknown, path: Path): Branch[] {
    if (state === ABSENT) return [];
    if (isNew(path)) return [{ path, value: defaults }];
    if (!hasFields(defaults, schema.table) || schema.slices.has(describePath(path))) return [];
    return [...entriesOf(defaults)]
      .filter(([key]) => isStableKey(key))
      .flatMap(([key, child]) => slicesIn(child, branchAt(state, [key]), [...path, key]));
  }

  function onReduction(reduction: Reduction): void {
    if (!hasNewReducer(reduction, tables)) return;
    const defaults = attempt(() => getIn(reduction.reduce(undefined, INIT), location.path));
    const slices = add(slicesIn(defaults, getIn(reduction.after, location.path), []));
    // The restoring action already holds the whole state, so it is not replayed.
    if (slices.length) arrivals.push([slices, isRestoring(reduction.action) ? undefined : reduction]);
  }

  const onSubStore: SubStoreListener = (rootPath, getDefault) => {
    const path = rootPath.slice(location.path.length);
    if (!startsWith(rootPath, location.path) || !isNew(path)) return;
    const value = attempt(getDefault);
    if (value !== ABSENT) onArrival(add([{ path, value }]));
  };

  runtime.reductionListeners.add(onReduction);
  runtime.subStoreListeners.add(onSubStore);
  // Dispatching is not allowed during a reducer call, so `onArrival` waits until the store notifies its listeners.
  const unsubscribe = root.subscribe(() => arrivals.splice(0).forEach((arrival) => onArrival(...arrival)));

  return () => {
    runtime.reductionListeners.delete(onReduction);
    runtime.subStoreListeners.delete(onSubStore);
    unsubscribe();
  };
}
