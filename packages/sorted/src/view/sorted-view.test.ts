import fc from 'fast-check';
import { List, Map as ImmutableMap, OrderedMap, Set as ImmutableSet } from 'immutable';
import { BehaviorSubject, of, Subject, switchMap } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { SortedMap, SortedSet, sortedView } from '..';
import { record, reduxLike } from '../../../../test/support/recording';

const same = (value) => value;
const keysOf = (rows) => rows.map(([key]) => key);
const caseless = (a, b) => a.toLowerCase().localeCompare(b.toLowerCase());
const scores = (size) => ImmutableMap(Array.from({ length: size }, (_, id) => [id, id]));

function setUp(collection, options = {}) {
  const source = reduxLike(collection);
  const by = vi.fn(options.by ?? same);
  const edit = (update) => source.set(update(source.getState()));
  return { source, by, edit, view: sortedView(source, [], { ...options, by }) };
}

describe('against a full sort', () => {
  const CONVERSIONS = [
    (pairs) => ImmutableMap(pairs),
    (pairs) => OrderedMap(pairs),
    (pairs) => SortedMap(pairs),
    (pairs) => SortedMap(pairs, (a, b) => b - a),
    (pairs) => List(pairs.map(([, value]) => value)),
    (pairs) => pairs.map(([, value]) => value),
    (pairs) => new Map(pairs),
    (pairs) => Object.fromEntries(pairs),
    () => undefined,
  ];
  const pairsOf = (rows) => (rows?.entries ? [...rows.entries()] : Object.entries(rows ?? {}));
  const numbered = (rows) => pairsOf(rows).map(([key, value]) => [Number(key), value]);
  const step = fc.record({
    conversion: fc.option(fc.constantFrom(...CONVERSIONS), { freq: 2 }),
    edits: fc.array(fc.tuple(fc.nat(200), fc.option(fc.nat(12))), { maxLength: 4 }),
  });

  it('shows the same rows, and emits only when they change', () => {
    const windows = fc.array(fc.tuple(fc.nat(120), fc.nat(60)), { minLength: 1, maxLength: 3 });
    const steps = fc.array(fc.array(step, { maxLength: 5 }), { maxLength: 6 });
    fc.assert(
      fc.property(fc.constantFrom(...CONVERSIONS), steps, windows, (first, groups, spans) => {
        let convert = first;
        const { source, view } = setUp(convert(Array.from({ length: 150 }, (_, id) => [id, id % 13])), {
          compare: (a, b) => b - a,
          where: (value) => value % 4 !== 0,
        });
        const seen = [view.size$, ...spans.map((span) => view.window(...span))].map(record);
        const expected = seen.map(() => []);
        const check = () => {
          const rows = pairsOf(source.getState())
            .filter(([, value]) => value !== undefined && value % 4 !== 0)
            .sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1));
          [rows.length, ...spans.map(([offset, limit]) => rows.slice(offset, offset + limit))].forEach((now, i) => {
            if (JSON.stringify(now) !== expected[i].at(-1)) expected[i].push(JSON.stringify(now));
          });
          expect(seen.map(({ values }) => values.map((value) => JSON.stringify(value)))).toEqual(expected);
        };
        check();
        for (const group of groups) {
          group.forEach(({ conversion, edits }, i) => {
            let rows = source.getState();
            if (i === 0 && conversion) rows = (convert = conversion)(numbered(rows));
            for (const [id, value] of edits) {
              const key = List.isList(rows) ? id % (rows.size || 1) : id;
              if (rows?.toSeq) rows = value === null ? rows.delete(key) : rows.set(key, value);
              else rows = convert([...numbered(rows).filter(([k]) => k !== key), ...(value ? [[key, value]] : [])]);
            }
            source.set(rows);
            check();
          });
        }
      }),
      { seed: 5, numRuns: 150 },
    );
  });
});

describe('keys', () => {
  it('breaks ties by number, then string, then arrival', () => {
    const [x, y] = [{ x: 1 }, { y: 1 }];
    const { view, edit } = setUp(OrderedMap([y, 'b', 10, 'a', 9].map((key) => [key, 0])), { by: () => 0 });
    const { values } = record(view.window(0, Infinity));
    edit((map) => map.set(x, 0));
    edit((map) => map.set(y, 1));
    expect(keysOf(values.at(-1))).toEqual([9, 10, 'a', 'b', y, x]);
  });

  it('takes equal value objects for one key in an Immutable Map, and for two in a native one', () => {
    const { view, edit } = setUp(ImmutableMap([1, 2, 3].map((n) => [List([n]), n])));
    const { values } = record(view.window(0, 9));
    edit((map) => map.set(List([1]), 4));
    expect(JSON.stringify(values.at(-1))).toBe('[[[2],2],[[3],3],[[1],4]]');
    edit(() => new Map([1, 2].map((n) => [List([1]), n])));
    expect(JSON.stringify(values.at(-1))).toBe('[[[1],1],[[1],2]]');
  });

  it('follows a key of a SortedMap into another spelling, and a change of comparator', () => {
    const { view, edit } = setUp(SortedMap({ ada: 1, bob: 2, cy: 3 }, caseless));
    const { values } = record(view.window(0, 9));
    edit((map) => map.delete('ada').set('ADA', 1));
    edit((map) => map.delete('ada').set('Ada', 4));
    edit((map) => SortedMap([...map, ['ada', 4]]));
    edit((map) => SortedMap(map, caseless));
    expect(values.map((rows) => keysOf(rows).join(' '))).toEqual([
      'ada bob cy',
      'ADA bob cy',
      'bob cy Ada',
      'bob cy Ada ada',
      'bob cy Ada',
    ]);
  });

  it.each([ImmutableSet, SortedSet])('sorts the members of a set', (create) => {
    const { view, edit } = setUp(create([1, 3, 5]), { by: (member) => -member });
    const { values } = record(view.window(0, 2));
    edit((set) => set.add(4));
    expect(values.map(keysOf)).toEqual([
      [5, 3],
      [5, 4],
    ]);
  });
});

describe('cost', () => {
  it.each([ImmutableMap, OrderedMap, SortedMap, (map) => map.toList()])('is O(log n) for one change', (convert) => {
    let comparisons = 0;
    const { view, by, edit } = setUp(convert(scores(20_000)), { compare: (a, b) => (comparisons++, a - b) });
    const windows = [0, 50, 10_000].map((offset) => record(view.window(offset, 10)));
    record(view.size$);
    expect(by).toHaveBeenCalledTimes(20_000);
    comparisons = 0;
    edit((rows) => rows.set(15_000, -1));
    expect(by).toHaveBeenCalledTimes(20_001);
    expect(comparisons).toBeLessThan(50);
    expect(windows[0].values[1][0]).toEqual([15_000, -1]);
  });

  it('keeps the pair of an unchanged row', () => {
    const { view, edit } = setUp(scores(10));
    const { values } = record(view.window(0, 3));
    edit((map) => map.delete(0));
    expect(values[1][0]).toBe(values[0][1]);
  });

  it('rebuilds nothing when one window gives way to the next', async () => {
    const { view, by } = setUp(scores(100));
    const offset$ = new BehaviorSubject(0);
    const { values } = record(offset$.pipe(switchMap((offset) => view.window(offset, 1))));
    for (const offset of [10, 20]) {
      offset$.next(offset);
      await Promise.resolve();
    }
    expect(values.map(keysOf)).toEqual([[0], [10], [20]]);
    expect(by).toHaveBeenCalledTimes(100);
  });

  it('is nothing before the first subscriber, and drops the index after the last', async () => {
    const { view, by, source, edit } = setUp(scores(100));
    const top$ = view.window(0, 1);
    expect([by.mock.calls.length, source.listeners.size]).toEqual([0, 0]);
    const [top, size] = [record(top$), record(view.size$)];
    top.stop();
    await Promise.resolve();
    edit((map) => map.set(0, 1));
    size.stop();
    edit((map) => map.set(5, -1));
    expect([by.mock.calls.length, source.listeners.size]).toEqual([101, 0]);
    await Promise.resolve();
    expect(record(top$).values).toEqual([[[5, -1]]]);
    expect(by).toHaveBeenCalledTimes(201);
  });

  it('catches up with what changed between one window and the next', () => {
    const { view, edit } = setUp(scores(100));
    record(view.window(0, 1)).stop();
    edit((map) => map.set(5, -1));
    expect(record(view.window(0, 1)).values).toEqual([[[5, -1]]]);
  });
});

describe('errors and endings', () => {
  it('waits for a source, and passes its ending on', () => {
    const source = new Subject();
    const seen = record(sortedView(source, ['rows'], { by: same }).window(0, 1));
    expect(seen.values).toEqual([]);
    source.next({});
    source.error('lost');
    expect(seen).toMatchObject({ values: [[]], errors: ['lost'] });
    const finite = record(sortedView(of([2, 1], [0]), [], { by: same }).window(0, 1));
    expect(finite).toMatchObject({ values: [[[1, 1]], [[0, 0]]], isComplete: true });
  });

  it.each([
    [NaN, /cannot order NaN.* The row's key is 3\.$/],
    ['late', /cannot order \d and "late".* The rows' keys are \d and 3\.$/],
    [{}, /cannot order an instance of Object.* The row's key is 3\.$/],
  ])('fails all its windows on the sort key %s, and works again when that has gone', (bad, message) => {
    const { view, by, edit } = setUp(scores(10));
    const seen = [record(view.window(0, 1)), record(view.size$)];
    edit((map) => map.set(3, bad));
    for (const { errors } of seen) expect(errors[0].message).toMatch(message);
    expect(by).toHaveBeenCalledTimes(11);
    edit((map) => map.set(3, -1));
    expect(record(view.window(0, 1)).values).toEqual([[[3, -1]]]);
  });

  it('says so when a sort key was mutated', () => {
    const rows = scores(200).map((n) => [n]);
    const { view, edit } = setUp(rows);
    const { errors } = record(view.size$);
    rows.get(3)[0] = 150;
    edit((map) => map.delete(3));
    expect(errors[0].message).toContain('do not mutate what `by` returns');
  });

  it('refuses bad arguments at once', () => {
    const source = of([]);
    expect(() => sortedView(undefined, [], { by: same })).toThrow('expected the source');
    expect(() => sortedView(source, undefined, { by: same })).toThrow('a key or an array of keys');
    expect(() => sortedView(source, [], { by: same, filter: same })).toThrow('among by, compare, where');
    expect(() => sortedView(source, [])).toThrow('expected options');
    expect(() => sortedView(source, [], { by: 'delay' })).toThrow('`by` to be a function');
    expect(() => sortedView(source, [], { by: same, compare: 'desc' })).toThrow('`compare` to be a function');
    expect(() => sortedView(source, [], { by: same, where: true })).toThrow('`where` to be a function');
    const view = sortedView(source, [], { by: same });
    expect(() => view.window(-1, 1)).toThrow("the window's offset");
    expect(() => view.window(0)).toThrow("the window's limit");
  });
});
