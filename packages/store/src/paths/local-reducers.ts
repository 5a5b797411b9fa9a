// Which reducer belongs to which path, for each root store.
import { type Path, valueEqual } from '@pathrx/select';
import { describePath, describeValue } from '@pathrx/select/extend';
import type { Action, Reducer } from '../redux/types';

export interface Registration {
  /** This very array marks the sub-store's actions. */
  readonly path: Path;
  readonly root: object;
  reducer: Reducer<unknown, Action>;
  readonly hearsAll: boolean;
  users: number;
}

/** For each root, its registrations, filed by how their paths read. */
const byRoot = /* @__PURE__ */ new WeakMap<object, Map<string, Registration[]>>();

/** Lasts as long as a marked action does, so time travel can replay it after its sub-store has gone. */
const byMark = /* @__PURE__ */ new WeakMap<Path, Registration>();

export function isSamePath(a: Path | undefined, b: Path | undefined): boolean {
  return a && b ? a.length === b.length && a.every((key, i) => valueEqual(key, b[i])) : a === b;
}

function find(root: object, path: Path): Registration | undefined {
  return byRoot
    .get(root)
    ?.get(describePath(path))
    ?.find((registration) => isSamePath(registration.path, path));
}

export function register(root: object, path: Path, reducer: Reducer<unknown, Action>, hearsAll: boolean): Registration {
  let registration = find(root, path);
  const name = describePath(path);
  if (!registration) {
    registration = { path: Object.freeze([...path]), root, reducer, hearsAll, users: 0 };
    const filed = byRoot.get(root) ?? new Map<string, Registration[]>();
    byRoot.set(root, filed.set(name, [...(filed.get(name) ?? []), registration]));
    byMark.set(registration.path, registration);
  } else if (registration.reducer !== reducer) {
    throw new Error(
      `pathrx: a sub-store at ${name} already has another reducer. Pass the same function, dispose that sub-store, or choose another path.`,
    );
  } else if (registration.hearsAll !== hearsAll) {
    throw new Error(
      `pathrx: a sub-store at ${name} already has another actions option. Pass the same one, or dispose that sub-store.`,
    );
  }
  registration.users++;
  return registration;
}

export function unregister(registration: Registration): void {
  registration.users--;
  if (registration.users > 0) return;
  const filed = byRoot.get(registration.root)!;
  const name = describePath(registration.path);
  const others = filed.get(name)!.filter((other) => other !== registration);
  if (others.length) filed.set(name, others);
  else filed.delete(name);
}

/**
 * The reducer for an action marked with `path`. A `withPaths` reducer may serve many stores and knows no `root`, so
 * there the mark decides. An action from a log or from another store goes by this root's own registrations.
 */
export function localReducerFor(path: Path, root?: object): Reducer<unknown, Action> | undefined {
  const marked = byMark.get(path);
  return (!root || marked?.root === root ? marked : find(root, path))?.reducer;
}

export function assertState(state: unknown, path: Path, action: Action): unknown {
  if (state !== undefined) return state;
  throw new Error(
    `pathrx: the reducer of the sub-store at ${describePath(path)} returned undefined for the action ${describeValue(action.type)}. ` +
      'Return the previous state to ignore an action, and a default when the state is undefined.',
  );
}
