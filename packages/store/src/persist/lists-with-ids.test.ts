// In a list with ids, rows are merged by id, and their order is merged separately.
import fc from 'fast-check';
import * as I from 'immutable';
import { describe, expect, it } from 'vitest';
import { launch, leftBy, settle, storedIn, stubChannels, useFakeTimeouts } from './apps.test.support';

useFakeTimeouts();

const row = (id, fields) => ({ id, ...fields });
const rowsOf = (ids) => [...ids].map((id) => row(id));
const idsOf = (rows) => rows.map(({ id }) => id).join('');

const tableOf = (rows) => Object.fromEntries(rows.map((it) => [it.id, it]));

/** Each makes a state of an array of rows, and reads them back. */
const SHAPES = {
  'an array': { make: (rows) => rows, read: (rows) => rows },
  'a List of Maps': { make: (rows) => I.List(rows.map((it) => I.Map(it))), read: (rows) => rows.toJS() },
  '{ ids, entities }': {
    make: (rows) => ({ ids: rows.map(({ id }) => id), entities: tableOf(rows) }),
    read({ ids, entities }) {
      expect(ids.toSorted()).toEqual(Object.keys(entities).sort());
      return ids.map((id) => entities[id]);
    },
  },
  '{ byId, allIds } in Immutable': {
    make: (rows) => I.Map({ byId: I.Map(tableOf(rows)), allIds: I.List(rows.map(({ id }) => id)) }),
    read: (state) =>
      SHAPES['{ ids, entities }'].read({ ids: state.get('allIds').toArray(), entities: state.get('byId').toObject() }),
  },
};

/** Tabs that all start from `before`, and store their rows one after another. */
async function afterTabs({ make, read }, before, ...edited) {
  const storage = await leftBy(make([]), (app) => app.at().set(make(before)));
  const tabs = edited.map(() => launch(storage, make([])));
  for (const [i, tab] of tabs.entries()) {
    tab.at().set(make(edited[i]));
    await tab.flush();
  }
  await settle();
  return {
    rows: read(storedIn(storage)),
    dropped: tabs.flatMap(({ errors }) => errors.flatMap((error) => error.dropped)),
  };
}

const ticked = (ids, id) => rowsOf(ids).map((it) => (it.id === id ? row(id, { done: true }) : it));

describe.each(Object.entries(SHAPES))('two tabs on %s', (_, shape) => {
  const inBothOrders = async (before, ...edits) => [
    await afterTabs(shape, rowsOf(before), ...edits),
    await afterTabs(shape, rowsOf(before), ...edits.toReversed()),
  ];

  it.each([
    ['both move one row to one place', 'abcde', rowsOf('cabde'), rowsOf('cabde'), rowsOf('cabde')],
    ['each moves a row', 'abcde', rowsOf('bcade'), rowsOf('eabcd'), rowsOf('ebcad')],
    ['one moves a row, and one ticks it', 'abcde', rowsOf('bcdea'), ticked('abcde', 'a'), ticked('bcdea', 'a')],
    ['one sorts, and one ticks', 'abcd', rowsOf('adcb'), ticked('abcd', 'b'), ticked('adcb', 'b')],
    ['one removes a row, and one moves it', 'abcde', rowsOf('bcde'), rowsOf('bcade'), rowsOf('bcde')],
    ['one sorts, and one adds at both ends', 'abcde', rowsOf('ebdca'), rowsOf('xabcdey'), rowsOf('xebdcay')],
    ['both sort, and one also removes', 'abcde', rowsOf('edcba'), rowsOf('edcb'), rowsOf('edcb')],
    ['both load rows, and one has more', '', rowsOf('ab'), rowsOf('xaybz'), rowsOf('xaybz')],
  ])('lose nothing when %s', async (_, before, first, second, rows) => {
    expect(await inBothOrders(before, first, second)).toEqual(Array(2).fill({ rows, dropped: [] }));
  });

  it('keep the later order where they move one row to two places, and report the other', async () => {
    const results = await inBothOrders('abcde', rowsOf('cabde'), rowsOf('abdec'));
    expect(results.map(({ rows, dropped }) => [idsOf(rows), dropped.length])).toEqual([
      ['abdec', 1],
      ['cabde', 1],
    ]);
  });

  it('keep an id that both add once, and report the field that differs', async () => {
    const [first, second] = [
      [...rowsOf('ab'), row('m', { at: 1 })],
      [row('m', { at: 2 }), ...rowsOf('ab')],
    ];
    const { rows, dropped } = await afterTabs(shape, rowsOf('ab'), first, second);
    expect([rows, dropped.map(({ path, value }) => [path.at(-1), value])]).toEqual([second, [['at', 1]]]);
  });

  it('report an edit to a row that the other has removed', async () => {
    for (const { rows, dropped } of await inBothOrders('ab', rowsOf('b'), ticked('ab', 'a')))
      expect([rows, I.fromJS(dropped).toJS()]).toMatchObject([rowsOf('b'), [{ value: { done: true } }]]);
  });
});

it.each(['_id', 'uuid', 'key'])('the field %s is an id, and so is one that holds an object', async (field) => {
  const rows = (...days) => days.map((day) => ({ [field]: new Date(day) }));
  const result = await afterTabs(SHAPES['an array'], rows(1, 2, 3), rows(3, 1, 2), rows(1, 2));
  expect(result).toEqual({ rows: rows(1, 2), dropped: [] });
});

it("a list of only some of a table's keys keeps its places", async () => {
  const hands = (left) => ({ items: { axe: 1, bow: 2, cup: 3, net: 4 }, hands: [left, 'bow'] });
  const { rows, dropped } = await afterTabs(
    { make: (state) => (state.hands ? state : {}), read: (state) => state.hands },
    hands('axe'),
    hands('cup'),
    hands('net'),
  );
  expect([rows, dropped]).toEqual([['net', 'bow'], [{ path: ['hands', 0], value: 'cup' }]]);
});

describe.each(Object.entries(SHAPES))('after random edits to %s', (_, shape) => {
  /** `mark` is unique, so that each edit can be followed. */
  const EDITS = {
    add: (rows, _, to, mark) => rows.toSpliced(to, 0, row(mark)),
    addShared: (rows, _, to, mark) =>
      rows.some(({ id }) => id === 'm') ? rows : rows.toSpliced(to, 0, row('m', { x: mark })),
    remove: (rows, from) => rows.toSpliced(from, 1),
    edit: (rows, from, to, mark) => rows.map((it, i) => (i === from ? { ...it, ['xy'[to % 2]]: mark } : it)),
    move: (rows, from, to) => rows.toSpliced(from, 1).toSpliced(to, 0, ...rows.slice(from, from + 1)),
    sort: (rows, from) =>
      rows.toSorted((a, b) => ((a.id.charCodeAt(0) * (from + 2)) % 11) - ((b.id.charCodeAt(0) * (from + 2)) % 11)),
  };
  const anyEdit = fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(6), fc.nat(6));
  const anyTabs = fc.array(fc.array(anyEdit, { minLength: 1, maxLength: 4 }), { minLength: 2, maxLength: 3 });
  const before = rowsOf('abcdef');
  const marksIn = (value) => JSON.stringify(value).match(/mark \d \d/g) ?? [];
  const has = (rows, id) => rows.some((it) => it.id === id);

  it('in two or three tabs, each row is there once, and each edit is kept or reported', async () => {
    const totals = { conflicts: 0, orders: 0 };
    const check = async (tabs) => {
      const edited = tabs.map((edits, tab) =>
        edits.reduce((rows, [kind, from, to], i) => EDITS[kind](rows, from, to, `mark ${tab} ${i}`), before),
      );
      const { rows, dropped } = await afterTabs(shape, before, ...edited);

      const untouched = before.filter(({ id }) => edited.every((it) => has(it, id)));
      const added = edited.flat().filter(({ id }) => !has(before, id));
      const expected = new Set([...untouched, ...added].map(({ id }) => id));
      expect(rows.map(({ id }) => id).sort()).toEqual([...expected].sort());
      const accountedFor = marksIn([rows, dropped]);
      expect(marksIn(edited).filter((mark) => !accountedFor.includes(mark))).toEqual([]);

      // Where only one tab has changed the order of the rows that stay, that is their order.
      const orderIn = (list) => idsOf(list.filter(({ id }) => has(untouched, id)));
      const orders = new Set(edited.map(orderIn).filter((order) => order !== idsOf(untouched)));
      if (orders.size <= 1 && tabs.length === 2) {
        expect(orderIn(rows)).toBe([...orders][0] ?? idsOf(untouched));
        totals.orders += orders.size;
      }
      totals.conflicts += dropped.length;
    };
    await fc.assert(fc.asyncProperty(anyTabs, check), { seed: 23, numRuns: 400 });
    expect(Math.min(totals.conflicts, totals.orders)).toBeGreaterThan(20);
  });
});

it.each([
  ['ticks', (rows) => rows.map((it) => ({ ...it, done: true }))],
  ['reverses', (rows) => rows.toReversed()],
])('an idle synced tab reads each row a few times when another %s them all', async (_, change) => {
  stubChannels();
  let reads = 0;
  class Counted {}
  const types = {
    Counted: { is: (value) => value instanceof Counted, save: () => void reads++, load: () => new Counted() },
  };
  const rows = Array.from({ length: 300 }, (_, id) => ({ at: new Counted(), id, done: false }));
  const storage = await leftBy([], (app) => app.at().set(rows), { types });
  const [busy, idle] = [0, 1].map(() => launch(storage, [], { types, sync: true }));
  const held = idle.state();
  busy.at().update(change);
  await busy.flush();
  reads = 0;
  await settle();
  expect(idle.state()).toEqual(change(rows));
  expect(idle.state().find(({ id }) => id === 7).at).toBe(held[7].at);
  expect(reads).toBeLessThanOrEqual(4 * rows.length);
});
