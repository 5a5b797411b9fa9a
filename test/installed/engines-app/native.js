// The entry for Metro. It adds the parts that need React or Babel's decorators.
import { StoreProvider, useSelect } from '@pathrx/react';
import { Provider, useSelector } from '@pathrx/react-redux';
import { createStore } from '@pathrx/store';
import { bindStore, dispatch, select } from '@pathrx/store/decorators';
import { act, createElement } from 'react';
import { create } from 'react-test-renderer';
import { runParts } from './program.js';

const counterStore = () => createStore((state = { n: 0 }, { type }) => (type === 'add' ? { n: state.n + 1 } : state));

class Panel {
  @select('n') n$;
  @dispatch() add = () => ({ type: 'add' });
}

function decorators() {
  const panel = bindStore(new Panel(), counterStore());
  const values = [];
  panel.n$.subscribe((n) => values.push(n));
  panel.add();
  return values;
}

function react() {
  const store = counterStore();
  const Counter = () => `${useSelect('n')} ${useSelector((state) => state.n)}`;
  const app = createElement(Provider, { store }, createElement(StoreProvider, { store }, createElement(Counter)));
  let renderer;
  act(() => void (renderer = create(app)));
  act(() => void store.dispatch({ type: 'add' }));
  return renderer.toJSON();
}

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
runParts({ decorators, react }).then(console.log);
