export const add = (n) => ({ type: 'add', n });

export function counter(state = 0, action) {
  if (action.type === 'fail') throw new Error('reducer failed');
  return action.type === 'add' ? state + action.n : state;
}
