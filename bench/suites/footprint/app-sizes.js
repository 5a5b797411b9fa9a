// What typical apps import, and the size of that with all its dependencies but React.
import { bundleApp } from '../../harness/bundle.js';

const CORE = "export { createStore, select } from '@pathrx/store';";
const REACT_APP = `export { combineReducers, createStore, cursor } from '@pathrx/store';
  export { StoreProvider, typedHooks } from '@pathrx/react';`;
const QUERY = "export { count, query } from '@pathrx/query'; export { Map } from 'immutable';";
const PERSIST = "export { persist } from '@pathrx/store/persist';";
const toolkitWith = (binding) => `export { configureStore, createEntityAdapter, createSlice } from '@reduxjs/toolkit';
  export { Provider, useDispatch, useSelector } from '${binding}';`;

/** Each app's imports, and the packages that it has not installed. */
const APPS = {
  '`createStore` and `select`': [CORE],
  'A React app: the store, cursors and hooks': [REACT_APP],
  'That React app with `persist`, and no Immutable': [REACT_APP + PERSIST, 'immutable'],
  'That React app with a query and Immutable': [REACT_APP + QUERY],
  'That React app with a query, Immutable and `persist`': [REACT_APP + QUERY + PERSIST],
  'Redux Toolkit and the react-redux drop-in': [toolkitWith('@pathrx/react-redux')],
  'Redux Toolkit and react-redux': [toolkitWith('react-redux')],
  'Redux Toolkit, react-redux and redux-persist': [
    `${toolkitWith('react-redux')} export { persistReducer, persistStore } from 'redux-persist';`,
  ],
  "Zustand's `create`": ["export { create } from 'zustand';"],
};

const leavingOut = (names) => ({
  name: 'leave-out',
  setup: ({ onResolve }) => onResolve({ filter: new RegExp(`^(${names.join('|')})$`) }, () => ({ external: true })),
});

/** Rows of a label and gzipped kB. */
export function appSizes() {
  return Promise.all(
    Object.entries(APPS).map(async ([label, [code, ...missing]]) => {
      const { gzippedBytes } = await bundleApp(code, [leavingOut(['react', ...missing])]);
      return [label, (gzippedBytes / 1000).toFixed(1)];
    }),
  );
}
