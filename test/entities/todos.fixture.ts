export const byDue = (a, b) => a.due - b.due;

/** Ten rows tie on each `due`. */
export const todosUpTo = (count) => Array.from({ length: count }, (_, id) => ({ id, due: (id * 7) % (count / 10) }));

export const SORTINGS = [
  ['unsorted', false],
  ['sorted', byDue],
];
