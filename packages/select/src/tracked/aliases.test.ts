// A proxy cannot tell when it is compared. In each case the selector is waiting, and no key that it read changes.
import { List } from 'immutable';
import { describe, expect, it } from 'vitest';
import { trackSelectors } from '.';
import { select } from '..';
import { record, reduxLike } from '../../../../test/support/recording';
import { FILLER, tableOf, watchTracked } from '../../../../test/support/tracking';

/** The selector, tracked over `stateAt`, sleeps through one more such state, and is right about `next`. */
function expectToNotice(stateAt, selector, next, value) {
  const { set, seen } = watchTracked(stateAt, selector);
  expect(set(stateAt(6))).toBe(false);
  set(next);
  expect(seen.values.at(-1)).toBe(value);
  expect(seen.values).toHaveLength(2);
}

describe('a comparison with an object from outside the state', () => {
  it('of a small object that is also read into', () => {
    const [todo, other] = [{ editable: true }, { editable: true }];
    const isEdited = (state) => state.selected.editable && state.selected === todo;
    expectToNotice((n) => ({ selected: other, n }), isEdited, { selected: todo }, true);
  });

  it('of an empty list with a constant', () => {
    const [NOT_SEARCHED, hits] = [[], []];
    const summary = (state) => (state.hits === NOT_SEARCHED ? 'type' : state.hits.length);
    expectToNotice((n) => ({ hits, n }), summary, { hits: NOT_SEARCHED }, 'type');
  });

  it('of a row, however large, as by a WeakSet', () => {
    const [row, marked] = [tableOf({ n: 1 }), tableOf({ n: 1 })];
    const marks = new WeakSet([marked]);
    const isMarked = ({ rows }) => rows.a.n > 0 && marks.has(rows.a);
    expectToNotice((n) => ({ rows: tableOf({ a: row, n }) }), isMarked, { rows: tableOf({ a: marked }) }, true);
  });

  it('of a table that is reset to a small constant', () => {
    const EMPTY = {};
    const label = ({ rows }) => rows.a ?? (rows === EMPTY ? 'loading' : 'gone');
    expectToNotice((n) => ({ rows: tableOf({ n }) }), label, { rows: EMPTY }, 'loading');
  });

  it('of a table or a state that is not read into', () => {
    const saved = tableOf({});
    const states = (n) => ({ rows: tableOf({ n }) });
    expect(watchTracked(states, (state) => state.rows === saved).set({ rows: saved })).toBe(true);
    expect(watchTracked(states, (state) => state === saved).set(saved)).toBe(true);
  });

  it('of the state with the one that it began as', () => {
    const initial = { status: 'new' };
    const selector = (state) => state.status + (state === initial ? '' : '*');
    const source = watchTracked(
      () => initial,
      (state) => selector(state),
    );
    for (let n = 0; n < 5; n++) source.set({ status: 'new' });
    expect(source.set({ status: 'new' })).toBe(false);
    source.set(initial);
    expect(source.seen.values).toEqual(['new', 'new*', 'new']);
  });
});

describe('a table that is read from becomes', () => {
  const saved = tableOf({ a: 1 });
  const draft = (n) => tableOf({ a: 1, n });

  it('another kind of value', () => {
    const kind = ({ rows }) => rows?.a ?? `${Array.isArray(rows)}`;
    expectToNotice((n) => ({ rows: tableOf({ n }) }), kind, { rows: [...FILLER] }, 'true');
  });

  it('one new object with another table that is read from', () => {
    const selector = ({ x, y }) => x.a + y.a + Number(x === y);
    expectToNotice((n) => ({ x: draft(n), y: draft(n) }), selector, { x: saved, y: saved }, 3);
  });

  it('what another table that is read from already is', () => {
    const { set, seen, source } = watchTracked(
      (n) => ({ x: draft(n), y: draft(n) }),
      ({ x, y }) => x.a + y.a + Number(x === y),
    );
    const { y } = source.getState();
    expect(set({ x: draft(9), y })).toBe(false);
    set({ x: y, y });
    expect(seen.values).toEqual([2, 3]);
  });

  it.each([
    ['a table that is only compared', saved, (other, rows) => other === rows],
    ['a field of a small object', { rows: saved }, (other, rows) => other.rows === rows],
    ['a member of a short list', [saved], (other, rows) => other.includes(rows)],
    ['a member of a long list', [...FILLER, saved], (other, rows) => other.includes(rows)],
    ['a field of a row', List([...FILLER, { rows: saved }]), (other, rows) => other.last().rows === rows],
  ])('%s', (_, other, isSame) => {
    const selector = (state) => state.rows.a + Number(isSame(state.other, state.rows));
    expectToNotice((n) => ({ rows: draft(n), other }), selector, { rows: saved, other }, 2);
  });

  it('a member that a list has gained since it was first looked through', () => {
    let history = List(FILLER);
    const { set, seen } = watchTracked(
      (n) => ({ rows: draft(n), history }),
      (state) => state.rows.a + Number(state.history.some((past) => past === state.rows)),
    );
    history = history.push(saved);
    for (let n = 0; n < 300; n++) set({ rows: draft(n), history });
    set({ rows: saved, history });
    expect(seen.values).toEqual([1, 2]);
  });
});

describe('follows the real branch, though both agree, while a table is also', () => {
  function valuesOf(first, second, isSame) {
    const source = trackSelectors(reduxLike({ ...first, same: 1, apart: 1 }));
    const { values } = record(select(source, (state) => state.rows.a + (isSame(state) ? state.same : state.apart)));
    for (const change of [{}, second, { same: 2 }]) source.set({ ...source.getState(), ...change });
    return values;
  }
  const [before, rows] = [tableOf({ a: 1 }), tableOf({ a: 1 })];

  it('another table', () => {
    const isSame = (state) => state.other.a > 0 && state.rows === state.other;
    expect(valuesOf({ rows: before, other: before }, { rows, other: rows }, isSame)).toEqual([2, 3]);
  });

  it('a member of a list', () => {
    const isSame = (state) => state.other.includes(state.rows);
    expect(valuesOf({ rows: before, other: [before, rows] }, { rows }, isSame)).toEqual([2, 3]);
  });
});

it('runs only the selectors of the rows that differ when a table goes back to an earlier version', () => {
  const versions = Array.from({ length: 6 }, (_, n) => ({ rows: tableOf({ a: 1, n }) }));
  const { set } = watchTracked(
    (n) => versions[n],
    (state) => state.rows.a,
  );
  expect(versions.map(({ rows }) => set({ rows }))).not.toContain(true);
});
