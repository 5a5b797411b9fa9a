import { seededIntegers } from '../../harness/measure.js';

const SIZE = 10_000;
/** About ten rows tie on each. */
const DUE_DATES = 1000;

export const byDue = (a, b) => a.due - b.due;

const rowOf = (id, due) => ({ id, title: `Todo ${id}`, due, done: false });

export function rowsOf(version) {
  const random = seededIntegers(version + 1);
  return Array.from({ length: SIZE }, (_, id) => rowOf(id, random(DUE_DATES)));
}

/** The changed field is the one that a sorted table is sorted by. */
function updateOne({ actions, dispatch }) {
  const random = seededIntegers(7);
  return { run: () => dispatch(actions.updateOne({ id: random(SIZE), changes: { due: random(DUE_DATES) } })) };
}

/** Each new row has a new id, and its subscriber is waiting for it. */
function addOne({ actions, dispatch, watchRow }) {
  const random = seededIntegers(7);
  let nextId = SIZE;
  let watched = [];
  return {
    prepare(steps) {
      for (const { stop } of watched) stop();
      dispatch(actions.removeMany(watched.map(({ id }) => id)));
      watched = Array.from({ length: steps }, (_, i) => ({ id: nextId + i, stop: watchRow(nextId + i) }));
    },
    run: () => dispatch(actions.addOne(rowOf(nextId++, random(DUE_DATES)))),
  };
}

function removeOne({ actions, dispatch }) {
  const random = seededIntegers(7);
  let removed = [];
  let waiting = [];
  return {
    prepare(steps) {
      dispatch(actions.addMany(removed.map((id) => rowOf(id, random(DUE_DATES)))));
      const ids = new Set();
      while (ids.size < steps) ids.add(random(SIZE));
      removed = [...ids];
      waiting = [...ids];
    },
    run: () => dispatch(actions.removeOne(waiting.pop())),
  };
}

/** The rows are new each time, as from a server. Making them is timed too, and costs both contenders the same. */
function setAll({ actions, dispatch }) {
  return { run: (n) => dispatch(actions.setAll(rowsOf(n + 1))) };
}

export const workloads = {
  '`updateOne`': { createSteps: updateOne, must: 100, aim: 500 },
  '`updateOne`, sorted': { createSteps: updateOne, isSorted: true, must: 20, aim: 100 },
  '`updateOne`, sorted, with `selectIds`': {
    createSteps: updateOne,
    isSorted: true,
    hasList: true,
    must: 20,
    aim: 100,
  },
  '`addOne`': { createSteps: addOne, must: 20, aim: 100 },
  '`removeOne`': { createSteps: removeOne, must: 20, aim: 100 },
  '`setAll`': { createSteps: setAll },
};
