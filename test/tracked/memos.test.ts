// A tracked selector is also run on proxies. The caches of the selectors that it calls must not notice.
import { query } from '@pathrx/query';
import { derive, select } from '@pathrx/select';
import { trackSelectors } from '@pathrx/select/tracked';
import { Map } from 'immutable';
import { createSelector, createSelectorCreator, lruMemoize, weakMapMemoize } from 'reselect';
import { describe, expect, it } from 'vitest';
import { record, reduxLike } from '../support/recording';
import { FILLER } from '../support/tracking';

const createLruSelector = createSelectorCreator({ memoize: lruMemoize, argsMemoize: lruMemoize });

const rows = Map(FILLER).map((n) => ({ n }));
const first = { shop: { rows: rows.set('a', { n: 1 }), user: { name: 'Ada' } }, clock: 0 };
const steps = [
  (state) => ({ ...state, clock: 1 }),
  (state) => ({ ...state, shop: { ...state.shop, note: 'x' } }),
  (state) => ({ ...state, shop: { ...state.shop, rows: state.shop.rows.set('a', { n: 3 }) } }),
  (state) => ({ ...state, clock: 2 }),
  (state) => ({ ...state, shop: { ...state.shop, user: { name: 'Bo' } } }),
  (state) => ({ ...state, clock: 3 }),
];

/** What two subscribers hear, whether that is what a direct call gives, and how many results were computed. */
function play(makeSelector, prepare) {
  let computed = 0;
  const counted =
    (compute) =>
    (...args) => {
      const result = compute(...args);
      computed++;
      return result;
    };
  const selector = makeSelector(counted);
  const source = prepare(reduxLike(first));
  const seen = [1, 2].map(() => record(select(source, (state) => selector(state))));
  const isIdentical = steps.map((step) => {
    source.set(step(source.getState()));
    return seen.every(({ values }) => values.at(-1) === selector(source.getState()));
  });
  return { values: seen.map(({ values }) => JSON.stringify(values)), isIdentical, computed };
}

const large = (rows) => rows.filter((row) => row.n > 1);
const label = (user) => ({ label: user.name });
const pair = (rows, user) => ({ rows, user });
const onSlice = (selector) => (state) => selector(state.shop);
const rowsOf = (state) => state.shop.rows;
const userOf = (state) => state.shop.user;
const ofShop = [(shop) => shop.rows, (shop) => shop.user];

const cases = {
  ...Object.fromEntries(
    Object.entries({ createSelector, createLruSelector, derive }).flatMap(([name, create]) => [
      [`${name} that iterates`, (counted) => create([rowsOf], counted(large))],
      [`${name} that reads by key`, (counted) => create([userOf], counted(label))],
      [`${name} that reads nothing`, (counted) => create([rowsOf, userOf], counted(pair))],
      [`${name} on a slice`, (counted) => onSlice(create(ofShop, counted(pair)))],
      [
        `${name} whose result is read from`,
        (counted) => {
          const selector = create([(shop) => shop.user], counted(label));
          return (state) => selector(state.shop).label;
        },
      ],
    ]),
  ),
  ...Object.fromEntries(
    Object.entries({ lruMemoize, weakMapMemoize }).flatMap(([name, memoize]) => [
      [`${name} that iterates`, (counted) => onSlice(memoize(counted((shop) => large(shop.rows))))],
      [`${name} that reads by key`, (counted) => onSlice(memoize(counted((shop) => label(shop.user))))],
      [
        `${name} whose result is read from`,
        (counted) => {
          const selector = memoize(counted(large));
          return (state) => selector(state.shop.rows).size;
        },
      ],
    ]),
  ),
  'a query': (counted) => query(['shop', 'rows']).where(counted((row) => row.n > 1)),
  "a query's size": (counted) => query(rowsOf).where(counted((row) => row.n > 1)).size,
  'a part of a query': (counted) =>
    query(rowsOf)
      .map(counted((row) => row.n))
      .at('a'),
};

describe('inside a tracked function, the results and the work are the same for', () => {
  it.each(Object.keys(cases))('%s', (name) => {
    const untracked = play(cases[name], (source) => source);
    expect(untracked.isIdentical).not.toContain(false);
    expect(play(cases[name], trackSelectors)).toEqual(untracked);
  });
});
