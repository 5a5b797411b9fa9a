import { table, withSpread } from '../../harness/format.js';
import { measureInTurns, sample } from '../../harness/measure.js';
import { TARGET_HEADER, within } from '../../harness/targets.js';

const PROCESSES = 9;
const IDLE_STORES = [0, 1000];

const reducer = (state = { count: 0 }, action) => (action.type === 'add' ? { count: state.count + 1 } : state);

const stores = {
  '`createStore`': ({ createStore }) => createStore(reducer),
  'Redux with `pathrx()`': ({ fromRedux, pathrx }, { legacy_createStore }) =>
    fromRedux(legacy_createStore(reducer, pathrx())),
  'Toolkit with `pathrx()`': ({ fromRedux, pathrx }, { configureStore }) =>
    fromRedux(configureStore({ reducer, enhancers: (defaults) => defaults().concat(pathrx()) })),
  'Toolkit with `withPaths`': ({ fromRedux, withPaths }, { configureStore }) =>
    fromRedux(configureStore({ reducer: withPaths(reducer) })),
};

/** Runs in a process of its own. */
export async function measure({ contender, idle }) {
  const libraries = await Promise.all([import('@pathrx/store'), import('@reduxjs/toolkit')]);
  const all = Array.from({ length: idle + 1 }, () => stores[contender](...libraries));
  let received = 0;
  for (const store of all) store.action$.subscribe(() => received++);
  const dispatchOne = () => all.at(-1).dispatch({ type: 'add' });
  dispatchOne();
  const delivered = [received, all.at(-1).getState()];
  globalThis.gc();
  return { delivered, samples: sample(dispatchOne, { samples: 5 }) };
}

export function run() {
  const results = IDLE_STORES.map((idle) => measureInTurns(import.meta.url, { idle }, Object.keys(stores), PROCESSES));
  const labels = ['Alone', 'Beside 1,000 idle stores'];
  const timings = Object.keys(stores).map((name) => [name, ...results.map((result) => withSpread(result[name]))]);
  const targets = ['Redux with `pathrx()`', 'Toolkit with `pathrx()`'].flatMap((name) =>
    results.map((result, i) => [
      `${name}, ${labels[i].toLowerCase()}`,
      ...within('`createStore`', result[name].median / result['`createStore`'].median, 2),
    ]),
  );
  return { results: table(['µs per dispatch', ...labels], timings), targets: table(TARGET_HEADER, targets) };
}
