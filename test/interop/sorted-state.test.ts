import { changes, getIn, removeIn, select, setIn, shallowEqual, valueEqual } from '@pathrx/select';
import { createStore, cursor, mergeDeep, subStore } from '@pathrx/store';
import { deserialize, persist, serialize } from '@pathrx/store/persist';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { record, reduxLike } from '../support/recording';
import { versions } from '../support/sorted-versions';

const descending = (a, b) => b - a;
const caseless = (a, b) => {
  const [x, y] = [a.toLowerCase(), b.toLowerCase()];
  return x < y ? -1 : Number(x > y);
};
const range = (length) => Array.from({ length }, (_, i) => i);
const storeOf = (state) => createStore((current = state) => current);

describe.each(versions)('as state, beside %s', (_, Immutable, sorted) => {
  const { SortedMap, sortedMapCodec, SortedSet, sortedSetCodec, sortedView } = sorted;

  it('changes() reports a key that a new comparator has merged away', () => {
    const map = Immutable.Map({ a: 1, A: 1 });
    const store = reduxLike(map);
    const { values } = record(changes(store, []));
    store.set(SortedMap(map, caseless));
    expect(values[1].map(({ kind }) => kind)).toEqual(['removed']);
  });

  describe('selection', () => {
    it.each([
      ['the default order', undefined, (n) => n, (n) => n],
      ['array keys', undefined, (n) => [n, 'x'], (n) => [n, 'x']],
      ['Date keys', undefined, (n) => new Date(n), (n) => new Date(n)],
      ['a caseless order', caseless, (n, loud) => `${loud ? 'Key' : 'key'}${n}`, (n) => `${n % 2 ? 'KEY' : 'key'}${n}`],
      ['a loose order', descending, (n) => n, (n) => (n % 2 ? `${n}` : n)],
    ])('is exact under %s, while subscribers come and go', (_, comparator, stored, spelt) => {
      const id = fc.nat(80);
      const edits = fc.array(fc.tuple(id, fc.option(fc.nat(2), { freq: 3 }), fc.boolean()), { maxLength: 4 });
      const script = fc.array(fc.tuple(edits, fc.array(id, { maxLength: 8 })), { maxLength: 30, size: 'max' });
      fc.assert(
        fc.property(script, (steps) => {
          const model = new Map(range(60).map((n) => [n, 0]));
          const source = reduxLike(
            SortedMap(
              range(60).map((n) => [stored(n), 0]),
              comparator,
            ),
          );
          const watching = new Map();
          const toggle = (n) => {
            watching.get(n)?.seen.stop();
            if (!watching.delete(n))
              watching.set(n, { seen: record(select(source, [spelt(n)])), expected: [model.get(n)] });
          };
          range(20).forEach((n) => toggle(n * 4 + (n % 2)));
          const lists = record(changes(source, []));

          for (const [batch, toggled] of steps) {
            const before = new Map(model);
            let map = source.getState();
            for (const [n, value, loud] of batch) {
              if (loud) map = map.delete(stored(n));
              map = value === null ? map.delete(stored(n)) : map.set(stored(n, loud), value);
              if (value === null) model.delete(n);
              else model.set(n, value);
            }
            lists.values.length = 0;
            source.set(map);

            const changed = range(81).filter((n) => before.get(n) !== model.get(n));
            const reported = lists.values.flat().map(({ key, previous, value }) => {
              const n = key instanceof Date ? +key : +/\d+/.exec(key)[0];
              return [n, previous, value];
            });
            expect(reported.sort(([a], [b]) => a - b)).toEqual(changed.map((n) => [n, before.get(n), model.get(n)]));
            for (const n of changed) watching.get(n)?.expected.push(model.get(n));
            const all = [...watching.values()];
            expect(all.map(({ seen }) => seen.values).join(' ')).toBe(all.map(({ expected }) => expected).join(' '));
            toggled.forEach(toggle);
          }
        }),
        { seed: 7, numRuns: 30 },
      );
    });

    it('costs O(log n) comparisons for one change, however its watchers spell their keys', () => {
      let comparisons = 0;
      const counting = (a, b) => (comparisons++, caseless(a, b));
      const source = reduxLike(
        SortedMap(
          range(10_000).map((n) => [`key${n}`, 0]),
          counting,
        ),
      );
      const woken = [];
      const watch = (key) => select(source, [key]).subscribe((value) => value !== 0 && woken.push(key));
      for (const n of range(10_000)) watch(`KEY${n}`);
      const lists = record(changes(source, []));
      const cost = (next) => ((comparisons = 0), source.set(next), comparisons);
      cost(source.getState().set('key1', 1));

      expect(cost(source.getState().set('key2', 1))).toBeLessThan(100);
      watch('Key3');
      expect(cost(source.getState().delete('key3'))).toBeLessThan(200);
      expect(cost(source.getState().set('kEy3', 1))).toBeLessThan(200);
      expect(woken).toEqual(['KEY1', 'KEY2', 'KEY3', 'Key3', 'KEY3', 'Key3']);
      expect(lists.values.slice(2).map(([{ kind }]) => kind)).toEqual(['updated', 'removed', 'added']);
    });

    it('reads only the changed key in the default order', () => {
      const source = reduxLike(SortedMap(range(10_000).map((n) => [n, 0])));
      const seen = range(10_000).map((n) => record(select(source, [n])));
      const next = source.getState().set(77, 1);
      const reads = [];
      next.get = (key, notSet) => (reads.push(key), SortedMap.prototype.get.call(next, key, notSet));
      source.set(next);
      expect([reads, seen[77].values]).toEqual([[77], [0, 1]]);
    });

    it("sends a comparator's error to the subscriber whose key caused it, and to no other", () => {
      const source = reduxLike(SortedMap({}, caseless));
      const [bad, ...good] = [5, ...'ABCDEF'].map((key) => record(select(source, [key])));
      source.set(source.getState().set('b', 1));
      source.set(source.getState().set('b', 2));
      expect(bad.errors).toEqual([expect.any(TypeError)]);
      expect(good.flatMap(({ errors }) => errors)).toEqual([]);
      expect(good[1].values).toEqual([undefined, 1, 2]);
    });

    it('follows a change of comparator, of key type and of collection', () => {
      const source = reduxLike(SortedMap({ a: 1 }, caseless));
      const [seen] = [...'ABCDEF'].map((key) => record(select(source, [key])));
      const lists = record(changes(source, []));
      const states = [SortedMap({ a: 2 }), SortedMap([[0, 3]]), Immutable.Map({ A: 4 }), SortedMap({ A: 5 })];
      for (const state of states) source.set(state);
      expect(seen.values).toEqual([1, undefined, 4, 5]);
      expect(lists.values.map((list) => list.map(({ kind, key }) => `${kind} ${key}`).join())).toEqual([
        'added a',
        'updated a',
        'removed a,added 0',
        'removed 0,added A',
        'updated A',
      ]);
    });

    it('lists the changes of a SortedSet', () => {
      const source = reduxLike(SortedSet(range(100)));
      const { values } = record(changes(source, []));
      source.set(source.getState().delete(5).add(200).pack());
      expect(values[1]).toEqual([
        { key: 5, kind: 'removed', previous: 5, value: undefined },
        { key: 200, kind: 'added', previous: undefined, value: 200 },
      ]);
    });
  });

  it('is compared by valueEqual and shallowEqual', () => {
    const map = SortedMap({ a: Immutable.List([1]), b: 2 });
    const others = [map.delete('b').set('b', 2), map.set('a', Immutable.List([1])), map.set('b', 3), map.reverse()];
    others.push(map.toOrderedMap(), map.toMap(), SortedSet(['a', 'b']));
    expect(others.map((other) => valueEqual(map, other))).toEqual([true, true, false, false, true, false, false]);
    expect(others.map((other) => valueEqual(other, map))).toEqual(others.map((other) => Immutable.is(map, other)));
    expect(others.map((other) => shallowEqual(map, other))).toEqual([true, false, false, false, false, false, false]);
    expect([shallowEqual(SortedSet(), SortedSet()), shallowEqual(SortedSet([1]), SortedSet([2]))]).toEqual([
      true,
      false,
    ]);
  });

  it('is written by path', () => {
    const state = { users: SortedMap({ bob: { age: 1 } }, caseless), tags: SortedSet(['x']) };
    const next = setIn(setIn(state, ['users', 'BOB', 'age'], 2), ['users', 'Ada', 'age'], 3);
    expect(JSON.stringify(next.users)).toBe('{"Ada":{"age":3},"bob":{"age":2}}');
    expect(getIn(next, ['users', 'ada'])).toBeInstanceOf(Immutable.Map);
    expect(setIn(state, ['users', 'Bob', 'age'], 1)).toBe(state);
    expect([...removeIn(next, ['users', 'ADA']).users.keys()]).toEqual(['bob']);
    expect(() => setIn(state, ['tags', 'y'], 1)).toThrow('cannot write ["tags", "y"]');
  });

  it('is merged into by mergeDeep', () => {
    const state = { users: SortedMap({ bob: { age: 1 }, cy: {} }, caseless), ids: SortedSet([1, 3], descending) };
    const next = mergeDeep(state, { users: { BOB: { admin: true }, Ada: {} }, ids: Immutable.Set([2]) });
    expect(JSON.stringify(next)).toBe('{"users":{"Ada":{},"bob":{"age":1,"admin":true},"cy":{}},"ids":[3,2,1]}');
    expect([next.users.comparator, next.ids.comparator]).toEqual([caseless, descending]);
    expect(next.users.get('cy')).toBe(state.users.get('cy'));
    expect(mergeDeep(state, { users: SortedMap({ Bob: { age: 1 } }), ids: new Set([3]) })).toBe(state);
    const emptied = mergeDeep(
      { users: state.users.clear(), ids: state.ids.clear() },
      { users: SortedMap({ a: 1 }), ids: SortedSet([1]) },
    );
    expect([emptied.users.comparator, emptied.ids.comparator]).toEqual([caseless, descending]);
  });

  describe('persistence', () => {
    const types = { ByName: sortedMapCodec(caseless), Plain: sortedMapCodec(), Top: sortedSetCodec(descending) };

    it('brings back each collection with its own comparator', async () => {
      const items = new Map();
      const storage = {
        getItem: (key) => items.get(key) ?? null,
        setItem: (key, text) => void items.set(key, text),
        removeItem: (key) => void items.delete(key),
      };
      const users = SortedMap({ a: SortedSet([1, 2], descending), B: SortedMap([[new Date(1), NaN]]) }, caseless);
      const [first, second] = [
        storeOf({ users: SortedMap({}, caseless) }),
        storeOf({ users: SortedMap({ z: 0 }, caseless) }),
      ];
      const errors = [];
      const options = { key: 'app', storage, types, onError: (error) => errors.push(error) };
      const saving = persist(first, options);
      await saving.ready;
      cursor(first, ['users']).set(users);
      await saving.flush();
      saving.stop();

      const loading = persist(second, options);
      await loading.ready;
      loading.stop();
      const loaded = second.getState().users;
      expect(errors).toEqual([]);
      expect(Immutable.is(loaded, users)).toBe(true);
      expect([loaded, loaded.get('A'), loaded.get('b')].map((c) => c.comparator)).toEqual([
        caseless,
        descending,
        undefined,
      ]);
    });

    it('refuses a collection whose comparator has no codec', () => {
      expect(() => serialize({ ids: SortedSet([1]) }, { types })).toThrow(/"ids".*SortedSet.*Give it a codec/);
      expect(() => serialize(SortedMap([], descending), { types })).toThrow('Give it a codec');
      expect(() => types.Plain.save(SortedMap([], descending))).toThrow('the same comparator function as its codec');
    });

    it('refuses to load into another order, or to lose an entry', () => {
      const english = (a, b) => a.localeCompare(b, 'en');
      const text = serialize(SortedMap({ a: 1, A: 2 }, english), { types: { Names: sortedMapCodec(english) } });
      expect(() => deserialize(text, { types: { Names: sortedMapCodec() } })).toThrow('not saved in the default order');
      expect(() => deserialize(text, { types: { Names: sortedMapCodec(caseless) } })).toThrow(
        'ties keys that differed',
      );
      expect(() => types.Top.load(null)).toThrow('expected the data of a saved SortedSet');
    });
  });

  describe("a view's delivery", () => {
    function setUp() {
      const store = storeOf({ scores: Immutable.Map({ a: 1, b: 2, c: 3 }) });
      const view = sortedView(store, ['scores'], { by: (score) => -score });
      return { store, view, set: (key, score) => cursor(store, ['scores', key]).set(score) };
    }
    const text = (rows) => rows.map((row) => row.join('')).join(' ');

    it('takes its turn among the other selections', () => {
      const { store, view, set } = setUp();
      const heard = [];
      const selections = [view.window(0, 1), store.select('scores'), view.size$, view.window(1, 1)];
      selections.forEach((selection, i) => selection.subscribe(() => heard.push(i)));
      set('d', 9);
      expect(heard).toEqual([0, 1, 2, 3, 0, 1, 2, 3]);
    });

    it('never goes back when a subscriber dispatches, and a window opened there starts on the latest', () => {
      const { view, set } = setUp();
      const first = [];
      let opened;
      view.window(0, 1).subscribe((rows) => {
        if (text(rows) === 'c3') set('a', 4);
        if (text(rows) === 'b5') {
          set('c', 6);
          opened = record(view.window(0, 2));
          first.push(`opened on ${opened.values.map(text)}`);
        }
        first.push(text(rows));
      });
      const second = record(view.window(0, 1));
      set('b', 5);
      expect(first).toEqual(['c3', 'a4', 'opened on c6 b5', 'b5', 'c6']);
      expect(second.values.map(text)).toEqual(['a4', 'c6']);
      expect(opened.values).toHaveLength(1);
    });

    it('is once for a batch, though a window opened inside is current', () => {
      const { store, view, set } = setUp();
      const { values } = record(view.window(0, 1));
      store.batch(() => {
        set('a', 4);
        expect(record(view.window(0, 1)).values.map(text)).toEqual(['a4']);
        set('a', 1);
        set('b', 0);
      });
      expect(values.map(text)).toEqual(['c3']);
    });

    it('ends with unsubscribe, even within a round, and completes with the store', () => {
      const { store, view, set } = setUp();
      const staying = record(view.size$);
      view.size$.subscribe((size) => size > 3 && leaving.stop());
      const leaving = record(view.size$);
      set('d', 0);
      store.destroy();
      expect([leaving.values, staying.values, staying.isComplete]).toEqual([[3], [3, 4], true]);
    });

    it('stops a subscriber that never settles, and a view that throws, but no other', () => {
      const { store, view, set } = setUp();
      const calm = record(view.window(0, 1));
      const broken = record(sortedView(store, ['scores'], { by: (score) => score.no.such }).size$);
      let failure;
      view
        .window(0, 1)
        .subscribe({ next: ([[key, score]]) => set(key, score + 1), error: (error) => (failure = error) });
      expect(failure.message).toContain('10,000 rounds');
      expect(broken.errors).toEqual([expect.any(TypeError)]);
      set('a', Infinity);
      expect(text(calm.values.at(-1))).toBe('aInfinity');
    });

    it('works on a sub-store', () => {
      const { store, set } = setUp();
      const part = subStore(store, ['scores'], (state) => state);
      const { values } = record(sortedView(part, [], { by: (score) => score }).window(0, 1));
      set('c', 0);
      expect(values.map(text)).toEqual(['a1', 'c0']);
    });
  });
});
