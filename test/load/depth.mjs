import assert from 'node:assert/strict';
import { changes, getIn, removeIn, setIn, valueEqual } from '@pathrx/select';
import { createStore, cursor, derive, mergeDeep, subStore } from '@pathrx/store';
import { deserialize, serialize } from '@pathrx/store/persist';
import { Map } from 'immutable';

const path = Array(1000).fill('down');

function lastOf(observable, change) {
  let last;
  let failure;
  const subscription = observable.subscribe({ next: (value) => (last = value), error: (error) => (failure = error) });
  change();
  subscription.unsubscribe();
  if (failure) throw failure;
  return last;
}

/** Each gets a state with 1 at the bottom and a store of it, and must end with 2. */
const uses = {
  removeIn: (state) => getIn(removeIn(state, path), path, 2),
  select: (state, store) => lastOf(store.select(path), () => cursor(store, path).set(2)),
  changes: (state, store) => lastOf(changes(store, path.slice(1)), () => cursor(store, path).set(2))[0].value,
  'nested derives': (state, store) =>
    lastOf(store.select(path.reduce((inner) => derive([inner], (value) => value), path)), () =>
      cursor(store, path).set(2),
    ),
  subStore(state, store) {
    const local = subStore(store, path, (n, action) => n + (action.type === 'add'));
    return lastOf(local.state$, () => local.dispatch({ type: 'add' }));
  },
  mergeDeep: (state) => getIn(mergeDeep(state, setIn({}, path, 2)), path),
  valueEqual: (state) => (valueEqual(state, setIn(state, path, 2)) ? 1 : 2),
  serialize: (state) => getIn(deserialize(serialize(setIn(state, path, 2))), path),
};

export function checkDepth() {
  const refused = new Set();
  for (const empty of [{}, Map()]) {
    for (const [name, use] of Object.entries(uses)) {
      const state = setIn(empty, path, 1);
      try {
        assert.equal(
          use(
            state,
            createStore((current) => current, state),
          ),
          2,
          name,
        );
      } catch (error) {
        if (!/^pathrx: .*(deep|levels)/.test(error.message)) throw error;
        refused.add(name);
      }
    }
  }
  const working = Object.keys(uses).filter((name) => !refused.has(name));
  return `1,000 levels deep: ${working.join(', ')} work; refused with a clear error: ${[...refused].join(', ') || 'none'}`;
}
