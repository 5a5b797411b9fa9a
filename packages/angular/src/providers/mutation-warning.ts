// A signal misses a change that a reducer makes in place, and the view just stays as it is. So in development the top of
// each state is copied, and an object that is still in the next state is compared with its copy.
import { getIn } from '@pathrx/select';
import { describePath, entriesOf, familyOf, kindOf, warnOnce } from '@pathrx/select/extend';
import type { Store } from '@pathrx/store';

type Entries = Map<unknown, unknown>;

/** The check reads this many values of a state, from the root down, and skips any collection with more entries. */
const MAX_VALUES = 1000;
const MAX_ENTRIES = 100;

/** Warns of the first change in place that it finds, until the returned function is called. */
export function warnOfMutation(store: Store): () => void {
  const copies = new WeakMap<object, Entries | 'unchecked'>();
  findMutation(store.getState(), copies);
  const unsubscribe = store.subscribe(() => {
    const path = findMutation(store.getState(), copies);
    if (!path) return;
    unsubscribe();
    warnOnce(
      `the state at ${describePath(path)} was changed in place, so signals and views may miss the change. Make the ` +
        'reducer return a copy. To find the mutation, add the freezeState() enhancer, which makes it throw.',
    );
  });
  return unsubscribe;
}

function findMutation(state: unknown, copies: WeakMap<object, Entries | 'unchecked'>): unknown[] | undefined {
  const pending: [value: unknown, path: unknown[]][] = [[state, []]];
  let valuesRead = 0;
  for (const [value, path] of pending) {
    if (valuesRead >= MAX_VALUES) break;
    if (!isMutableData(value)) continue;
    const before = copies.get(value);
    if (before === 'unchecked') continue;
    const now = copyOf(value);
    copies.set(value, now ?? 'unchecked');
    if (!now) continue;

    const changed = before && changedKeysOf(value, before, now);
    if (changed?.length) return [...path, changed[0]];
    valuesRead += now.size;
    for (const [key, child] of now) if (typeof child === 'object') pending.push([child, [...path, key]]);
  }
  return undefined;
}

/** Class instances may mutate their own fields. A frozen object is taken to be deeply frozen, by Immer or `freezeState`. */
function isMutableData(value: unknown): value is object {
  return familyOf(value) !== undefined && kindOf(value) !== 'immutable' && !Object.isFrozen(value);
}

function copyOf(collection: object): Entries | undefined {
  const entries: Entries = new Map();
  try {
    for (const [key, value] of entriesOf(collection)) {
      if (entries.size === MAX_ENTRIES) return undefined;
      entries.set(key, value);
    }
  } catch {
    // A getter that throws must not make a dispatch fail.
    return undefined;
  }
  return entries;
}

function changedKeysOf(collection: object, before: Entries, now: Entries): unknown[] {
  const differing = [...now.keys()].filter((key) => !Object.is(before.get(key), now.get(key)));
  // A getter that makes a new object at each read has not changed.
  const written = differing.filter((key) => Object.is(now.get(key), getIn(collection as unknown, [key])));
  return [...written, ...[...before.keys()].filter((key) => !now.has(key))];
}
