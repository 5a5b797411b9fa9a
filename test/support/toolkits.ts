import * as newest from '@reduxjs/toolkit';
import * as newestQuery from '@reduxjs/toolkit/query';
import { createRequire } from 'node:module';

// The ES build of version 1 is for bundlers only.
const require = createRequire(import.meta.url);

export const toolkits = [
  ['Toolkit 1.9', { ...require('rtk1'), ...require('rtk1/query') }],
  ['Toolkit 2.14', { ...require('rtk2.14'), ...require('rtk2.14/query') }],
  ['the newest Toolkit', { ...newest, ...newestQuery }],
];

/** A store with RTK Query and a slice for sub-stores. `arrange` makes its enhancers from the default ones. */
export function storeWithApi(toolkit, { arrange = (defaults) => defaults, wrap = (reducer) => reducer } = {}) {
  const api = toolkit.createApi({
    baseQuery: toolkit.fakeBaseQuery(),
    endpoints: (build) => ({
      double: build.query({ queryFn: async (n) => ({ data: 2 * n }) }),
      save: build.mutation({ queryFn: async (text) => ({ data: `saved ${text}` }) }),
    }),
  });
  const original = toolkit.configureStore({
    reducer: wrap(toolkit.combineReducers({ api: api.reducer, widgets: (state = {}) => state })),
    middleware: (defaults) => defaults().concat(api.middleware),
    enhancers: (defaults) => arrange([...(Array.isArray(defaults) ? defaults : defaults())]),
  });
  return { api, original };
}
