// The fallback for engines without `WeakRef` forgets what was used longest ago. That may cost time, but no result changes.
import { query, sum } from '@pathrx/query';
import { createStore, cursor, fromRedux, withPaths } from '@pathrx/store';
import { Map } from 'immutable';
import { legacy_createStore } from 'redux';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { record } from './support/recording';

beforeEach(() => void vi.stubGlobal('WeakRef', undefined).stubGlobal('FinalizationRegistry', undefined));
afterEach(() => vi.unstubAllGlobals());

const storeWith = (price) => createStore((state = { rows: Map({ tea: { price } }) }) => state);

it('one query stays right for more stores than it remembers', () => {
  const total = query()(['rows']).aggregate({ price: sum((row) => row.price) });
  const stores = Array.from({ length: 50 }, (_, price) => storeWith(price));
  const seen = stores.map((store) => record(store.select(total.at('price'))));
  for (const store of stores) cursor(store, ['rows', 'tea', 'price']).update((price) => price + 100);
  expect(seen.map(({ values }) => values)).toEqual(stores.map((_, price) => [price, price + 100]));
  expect(stores.map((store) => total(store.getState()).price)).toEqual(stores.map((_, price) => price + 100));
});

it('`at` keeps the selectors in use and forgets the others, which still work', () => {
  const rows = query()(['rows']);
  const store = storeWith(1);
  const [used, forgotten] = [rows.at('coffee'), rows.at(['tea', 'price'])];
  const { values } = record(store.select(forgotten));
  for (let id = 0; id < 3000; id++) [rows.at(id), rows.at('coffee')].forEach((read) => read(store.getState()));
  cursor(store, ['rows', 'tea', 'price']).set(2);
  expect([rows.at('coffee') === used, rows.at(['tea', 'price']) === forgotten, values]).toEqual([true, false, [1, 2]]);
});

it('stores without the enhancer are not all held, and one in use is still found', () => {
  const reducer = withPaths((state = 0) => state);
  const original = legacy_createStore(reducer);
  const { values } = record(fromRedux(original).action$);
  for (let request = 1; request <= 3000; request++) {
    fromRedux(legacy_createStore((state = 0) => state));
    if (request % 500 === 0) original.dispatch({ type: 'tick' });
  }
  expect(values).toHaveLength(6);
  expect([...globalThis[Symbol.for('pathrx.followers')].stores.refs()]).toHaveLength(1000);
});
