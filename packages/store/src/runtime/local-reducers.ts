import { type Path, updateIn, valueEqual } from '@pathrx/select';
import { describePath, describeValue } from '@pathrx/select/extend';
import type { Action, Reducer } from '../redux/types';

/** The path array in a sub-store's actions holds its `Registration` under this key. */
const REGISTRATION = /* @__PURE__ */ Symbol.for('pathrx.registration');

/** The reducer of the sub-stores at one path. */
export class Registration {
  /** The sub-store's actions carry this same array, so time travel finds the reducer even after `dispose`. */
  readonly path: Path;
  users = 0;

  constructor(
    readonly owner: LocalReducers,
    path: Path,
    public reducer: Reducer<unknown, Action>,
    readonly isFeature: boolean,
  ) {
    this.path = Object.freeze(Object.defineProperty([...path], REGISTRATION, { value: this }));
  }

  /** Runs the reducer on its part of the root's state. */
  reduce(rootState: unknown, action: Action): unknown {
    return updateIn(rootState, this.path, (state) => assertState(this.reducer(state, action), this.path, action));
  }
}

export function registrationMarkedBy(path: Path): Registration | undefined {
  return (path as { [REGISTRATION]?: Registration })[REGISTRATION];
}

/** Which reducer belongs to which path of one root store. */
export class LocalReducers {
  /** Keyed by `describePath(path)`. Different paths can have the same text, hence the arrays. */
  private readonly byPathText = new Map<string, Registration[]>();

  /** The registration for an action's path. A path from a log or from another store is looked up by its keys. */
  find(path: Path): Registration | undefined {
    const marked = registrationMarkedBy(path);
    return marked?.owner === this ? marked : this.at(path);
  }

  register(path: Path, reducer: Reducer<unknown, Action>, isFeature: boolean): Registration {
    let registration = this.at(path);
    const name = describePath(path);
    if (!registration) {
      registration = new Registration(this, path, reducer, isFeature);
      this.byPathText.set(name, [...(this.byPathText.get(name) ?? []), registration]);
    } else if (registration.reducer !== reducer) {
      throw new Error(
        `pathrx: a sub-store at ${name} already has another reducer. Pass the same function, dispose that sub-store, or choose another path.`,
      );
    } else if (registration.isFeature !== isFeature) {
      throw new Error(
        `pathrx: a sub-store at ${name} already has another actions option. Pass the same option, or dispose that sub-store.`,
      );
    }
    registration.users++;
    return registration;
  }

  unregister(registration: Registration): void {
    registration.users--;
    if (registration.users > 0) return;
    const name = describePath(registration.path);
    const others = this.byPathText.get(name)!.filter((other) => other !== registration);
    if (others.length) this.byPathText.set(name, others);
    else this.byPathText.delete(name);
  }

  private at(path: Path): Registration | undefined {
    return this.byPathText.get(describePath(path))?.find((registration) => isSamePath(registration.path, path));
  }
}

export function isSamePath(a: Path | undefined, b: Path | undefined): boolean {
  return a && b ? a.length === b.length && a.every((key, i) => valueEqual(key, b[i])) : a === b;
}

export function assertState(state: unknown, path: Path, action: Action): unknown {
  if (state !== undefined) return state;
  throw new Error(
    `pathrx: the reducer of the sub-store at ${describePath(path)} returned undefined for the action ${describeValue(action.type)}. ` +
      'Return the previous state to ignore an action, and a default when the state is undefined.',
  );
}
