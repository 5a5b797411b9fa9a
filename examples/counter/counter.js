import { combineReducers, createStore, derive } from '@pathrx/store';

// A reducer computes the next state from an action, and never changes the old state.
function count(state = 0, action) {
  return action.type === 'add' ? state + action.amount : state;
}

function name(state = 'clicks', action) {
  return action.type === 'rename' ? action.name : state;
}

const store = createStore(combineReducers({ count, name }));

// A selection is an RxJS observable. It emits now, and then only when its own value changes.
store.select('count').subscribe((value) => console.log('count:', value));

// A derive combines selections, and runs only when one of them changes.
const label = derive(['count', 'name'], (value, text) => `${value} ${text}`);
store.select(label).subscribe((text) => console.log('label:', text));

store.dispatch({ type: 'add', amount: 1 }); // count: 1, label: 1 clicks
store.dispatch({ type: 'rename', name: 'taps' }); // label: 1 taps

// In a batch, subscribers hear once, at the end.
store.batch(() => {
  store.dispatch({ type: 'add', amount: 2 });
  store.dispatch({ type: 'add', amount: 3 });
}); // count: 6, label: 6 taps

store.destroy();
