// Random calls go to this adapter and to Redux Toolkit's, which must then have the same rows in the same order.
import { createEntityAdapter } from '@pathrx/query/entities';
import { deserialize, serialize } from '@pathrx/store/persist';
import * as toolkit from '@reduxjs/toolkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const byRank = (a, b) => a.rank - b.rank;

const ID_KINDS = {
  numeric: (n) => n,
  string: (n) => `row ${n}`,
  // An object lists the keys that look like whole numbers first.
  'partly numeric string': (n) => (n % 2 ? String(n) : `row ${n}`),
};

function callsWith(id, renames) {
  const rank = fc.nat(3);
  const row = fc.record({ id, rank, text: fc.nat(2) }, { requiredKeys: ['id', 'rank'] });
  const list = fc.array(row, { maxLength: 6 });
  const rows = fc.oneof(
    list,
    list.map((all) => Object.fromEntries(all.map((one) => [one.id, one]))),
  );
  const changes = fc.oneof(
    { weight: 6, arbitrary: fc.record({ rank }) },
    { weight: 2, arbitrary: fc.record({ rank, text: fc.nat(2) }, { requiredKeys: [] }) },
    { weight: renames, arbitrary: fc.record({ id, rank }, { requiredKeys: ['id'] }) },
  );
  const update = fc.record({ id, changes });
  const call = (weight, name, argument) => ({ weight, arbitrary: fc.tuple(fc.constant(name), argument, fc.boolean()) });
  return fc.oneof(
    call(6, 'addOne', row),
    call(6, 'addMany', rows),
    call(6, 'setOne', row),
    call(6, 'setMany', rows),
    call(1, 'setAll', rows),
    call(30, 'updateOne', update),
    call(30, 'updateMany', fc.array(update, { maxLength: 8 })),
    call(6, 'upsertOne', row),
    call(6, 'upsertMany', rows),
    call(6, 'removeOne', id),
    call(3, 'removeMany', fc.array(id, { maxLength: 4 })),
    call(1, 'removeMany', fc.record({ where: fc.record({ rank, text: fc.nat(2) }, { requiredKeys: [] }) })),
    call(1, 'removeAll', fc.constant(undefined)),
  );
}

const WAYS = {
  plain: (adapter, state, name, argument) => adapter[name](state, argument),
  draft: (adapter, state, name, payload) =>
    toolkit.createNextState(state, (draft) => {
      adapter[name](draft, { type: name, payload });
    }),
};

function compare(sortComparer, apply, first, calls) {
  const ours = createEntityAdapter({ sortComparer });
  const theirs = toolkit.createEntityAdapter({ sortComparer });
  const [select, selectTheirs] = [ours.getSelectors(), theirs.getSelectors()];
  let state = ours.getInitialState({ page: 1 }, structuredClone(first));
  let model = theirs.getInitialState({ page: 1 }, structuredClone(first));
  let shown = select.selectIds(state);
  const history = [];
  for (const [name, argument, isRead] of calls) {
    state = apply(ours, state, name, structuredClone(argument));
    model = apply(theirs, model, name, structuredClone(argument));
    history.push([state, selectTheirs.selectAll(model)]);
    if (!isRead) continue;
    const ids = select.selectIds(state);
    expect(ids).toEqual(model.ids);
    expect(ids === shown).toBe(JSON.stringify(ids) === JSON.stringify(shown));
    expect(select.selectAll(state)).toEqual(selectTheirs.selectAll(model));
    expect(select.selectTotal(state)).toBe(selectTheirs.selectTotal(model));
    shown = ids;
  }
  expect(state.page).toBe(1);
  const restored = createEntityAdapter({ sortComparer }).getSelectors();
  expect(restored.selectAll(deserialize(serialize(state)))).toEqual(selectTheirs.selectAll(model));
  for (const [past, rows] of history.reverse()) expect(restored.selectAll(past)).toEqual(rows);
}

describe.each([
  ['unsorted', false],
  ['sorted', byRank],
])('an %s adapter agrees with Toolkit', (_, sortComparer) => {
  describe.each(Object.entries(ID_KINDS))('with %s ids', (_, toId) => {
    it.each(Object.entries(WAYS))('on a %s state', (_, apply) => {
      // Few ids make rows collide. Many, with a long history, make the collections compact themselves.
      for (const [size, renames, maxLength, numRuns] of [
        [6, 4, 25, 150],
        [40, 0, 150, 8],
      ]) {
        const id = fc.nat(size).map(toId);
        const first = fc.array(fc.record({ id, rank: fc.nat(3) }), { minLength: size, maxLength: 2 * size });
        const calls = fc.array(callsWith(id, renames), { maxLength, size: 'max' });
        fc.assert(
          fc.property(first, calls, (rows, list) => compare(sortComparer, apply, rows, list)),
          { seed: 7, numRuns },
        );
      }
    });
  });
});
