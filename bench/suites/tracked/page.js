// Runs in Chromium: the list of the "react" suite, whose rows select by a path or by an inline function.
import { StoreProvider, useSelect } from '@pathrx/react';
import { trackSelectors } from '@pathrx/select/tracked';
import { createStore } from '@pathrx/store';
import { List } from 'immutable';
import { createElement, memo } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { drawRow, initialRows, ROW_COUNT, Rows } from '../react/lists/rows';

const PathRow = memo(({ id }) => drawRow(useSelect(['rows', id])));
const FunctionRow = memo(({ id }) => drawRow(useSelect((state) => state.rows.get(id))));

const reducer = (state = { rows: List(initialRows()) }, { type, id, hue }) =>
  type === 'paint' ? { rows: state.rows.set(id, { id, hue }) } : state;

let change;

globalThis.contender = {
  /** Mounts the list, makes ten changes, and returns its text. */
  start(name, groupSize) {
    const store = createStore(reducer);
    if (name === 'tracked') trackSelectors(store);
    const rows = createElement(Rows, { Row: name === 'path' ? PathRow : FunctionRow, groupSize });
    // Hidden, as layout and paint come after the commit and are the same for all.
    const container = document.body.appendChild(Object.assign(document.createElement('ul'), { hidden: true }));
    flushSync(() => createRoot(container).render(createElement(StoreProvider, { store }, rows)));

    let changes = 0;
    change = () => {
      changes++;
      // A stride that visits every row, and a hue that the row does not have yet.
      flushSync(() => store.dispatch({ type: 'paint', id: (changes * 7919) % ROW_COUNT, hue: 360 + changes }));
    };
    const before = container.textContent;
    for (let i = 0; i < 10; i++) change();
    if (container.textContent === before) throw new Error(`${name} did not change the page.`);
    return container.textContent;
  },

  /** Microseconds from dispatch to commit, averaged over as many changes as fill `forMs`. */
  timeChanges(forMs) {
    const start = performance.now();
    let count = 0;
    for (; performance.now() - start < forMs; count++) change();
    return ((performance.now() - start) / count) * 1000;
  },
};
