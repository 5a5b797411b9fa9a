import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { versions } from '../../../test/support/sorted-versions';

const descending = (a, b) => b - a;
const caseless = (a, b) => a.toLowerCase().localeCompare(b.toLowerCase());
const range = (length) => Array.from({ length }, (_, i) => i);

describe.each(versions)('beside %s', (_, Immutable, sorted) => {
  const { is, List, OrderedMap, OrderedSet } = Immutable;
  const { isSortedMap, isSortedSet, SortedMap, SortedSet, toSortedMap, toSortedSet } = sorted;

  it('has SortedSet.of and SortedSet.fromKeys, which take what those of Set do', () => {
    expect(SortedSet.of(3, 1, 2, 1).toString()).toBe('SortedSet { 1, 2, 3 }');
    expect(SortedSet.of().size).toBe(0);
    const pairs = Object.entries({ b: 1, a: 2, comparator: descending });
    for (const keyed of [pairs, List(pairs), new Map(pairs), OrderedMap(pairs), Object.fromEntries(pairs)]) {
      expect(SortedSet.fromKeys(keyed).toArray()).toEqual(Immutable.Set.fromKeys(keyed).toArray().sort());
    }
    const numbered = [1, 3].map((n) => [n, 'x']);
    expect(SortedSet.fromKeys(numbered, descending).toArray()).toEqual([3, 1]);
    expect(SortedSet.fromKeys(SortedMap(numbered, descending)).add(2).toArray()).toEqual([3, 2, 1]);
    expect(() => SortedSet.fromKeys('ab')).toThrow('a keyed collection or an object, but received "ab"');
  });

  describe('from and fromIndex', () => {
    const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

    it.each([SortedSet(letters), SortedMap(letters.map((letter) => [letter, letter]))])('walk A to Z', (abc) => {
      const five = (seq) => seq.take(5).join('');
      expect(five(abc.from('R'))).toBe('RSTUV');
      expect(five(abc.from('R', true))).toBe('RQPON');
      expect(five(abc.fromIndex(4))).toBe('EFGHI');
      expect(five(abc.fromIndex(4, true))).toBe('EDCBA');
      expect([abc.from('Ra'), abc.from('Ra', true)].map(five)).toEqual(['STUVW', 'RQPON']);
      expect([abc.from('0', true), abc.from('a'), abc.from('a', true)].map(five)).toEqual(['', '', 'ZYXWV']);
      expect([abc.fromIndex(-2), abc.fromIndex(-30), abc.fromIndex(-30, true)].map(five)).toEqual(['YZ', 'ABCDE', '']);
      expect([abc.fromIndex(26), abc.fromIndex(99, true)].map(five)).toEqual(['', 'ZYXWV']);
      expect(Immutable.isSeq(abc.from('R'))).toBe(true);
      expect(() => abc.fromIndex(0.5)).toThrow('expected the index to be a whole number');
    });

    it('compare O(log n) keys, as do get and has, and first and last none', () => {
      let comparisons = 0;
      const set = SortedSet(range(50_000), (a, b) => (comparisons++, a - b));
      const cost = (read) => ((comparisons = 0), read(), comparisons);
      expect(cost(() => set.from(40_000).skip(5000).take(3).toArray())).toBeLessThan(25);
      expect(cost(() => set.has(123))).toBeLessThan(25);
      expect(cost(() => set.add(0.5).equals(set.add(0.5)))).toBeLessThan(50);
      expect(cost(() => [set.first(), set.last(), set.fromIndex(9).first(), set.slice(9, 99)])).toBe(0);
    });
  });

  describe('against a sorted array', () => {
    const key = fc.nat(150);
    const keys = fc.array(key, { maxLength: 120, size: 'max' });
    const steps = (...names) =>
      fc.array(fc.tuple(fc.constantFrom(...names), key, keys), { size: 'medium', maxLength: 25 });
    // Under the last, 6 and 7 are one key.
    const comparators = fc.constantFrom(undefined, descending, (a, b) => (a >> 1) - (b >> 1));

    function check(create, operations) {
      const property = fc.property(comparators, steps(...Object.keys(operations)), (comparator, script) => {
        const order = comparator ?? ((a, b) => a - b);
        const model = {
          put(pairs, added) {
            const result = pairs.map((pair) => [...pair]);
            for (const [k, v] of added) {
              const found = result.find(([other]) => !order(k, other));
              if (found) found[1] = v;
              else result.push([k, v]);
            }
            return result.sort((a, b) => order(a[0], b[0]));
          },
          keep: (pairs, list, isWanted) => pairs.filter(([k]) => list.some((other) => !order(k, other)) === isWanted),
        };
        const history = [[create([], comparator), []]];
        for (const [name, one, many] of script) {
          const [before, pairs] = history.at(-1);
          const [after, next] = operations[name](before, pairs, model, one, many);
          if (name !== 'pack' && name !== 'draft') expect(after === before).toBe(`${next}` === `${pairs}`);
          history.push([after, next]);
        }
        const probe = script[0]?.[1] ?? 0;
        for (const [collection, pairs] of history) {
          const stored = pairs.map(([k]) => k);
          const values = isSortedSet(collection) ? stored : pairs.map(([, v]) => v);
          const keysIn = (seq) => [...seq.keys()].join();
          expect([keysIn(collection), collection.join(), collection.size]).toEqual([
            `${stored}`,
            `${values}`,
            pairs.length,
          ]);
          expect(collection.comparator).toBe(comparator);
          expect([collection.first(), collection.last()]).toEqual([values[0], values.at(-1)]);
          expect(collection.get(probe)).toBe(values[stored.findIndex((k) => !order(k, probe))]);
          expect(keysIn(collection.from(probe))).toBe(`${stored.filter((k) => order(k, probe) >= 0)}`);
          expect(keysIn(collection.from(probe, true))).toBe(`${stored.filter((k) => order(k, probe) <= 0).reverse()}`);
          expect(keysIn(collection.fromIndex(probe))).toBe(`${stored.slice(probe)}`);
          expect(keysIn(collection.fromIndex(probe, true))).toBe(`${stored.slice(0, probe + 1).reverse()}`);
          expect(collection.equals(history.at(-1)[0])).toBe(`${pairs}` === `${history.at(-1)[1]}`);
        }
      });
      fc.assert(property, { seed: 6, numRuns: 80 });
    }

    const common = {
      delete: (c, pairs, { keep }, one) => [c.delete(one), keep(pairs, [one], false)],
      clear: (c) => [c.clear(), []],
      pack: (c, pairs) => [c.pack(), pairs],
      filter: (c, pairs, _, one) => [c.filter((_, k) => k !== one), pairs.filter(([k]) => k !== one)],
    };
    const paired = (list, value) => list.map((k) => [k, value]);

    it('a SortedSet agrees, and its old versions stay intact', () => {
      check(SortedSet, {
        ...common,
        add: (c, pairs, { put }, one) => [c.add(one), put(pairs, [[one, 0]])],
        union: (c, pairs, { put }, one, many) => [c.union(many, List([one])), put(pairs, paired([...many, one], 0))],
        merge: (c, pairs, { put }, _, many) => [c.merge(OrderedSet(many)), put(pairs, paired(many, 0))],
        intersect: (c, pairs, { keep }, _, many) => [c.intersect(many), keep(pairs, many, true)],
        subtract: (c, pairs, { keep }, _, many) => [c.subtract(new Set(many)), keep(pairs, many, false)],
        draft: (c, pairs, { put, keep }, one, many) => [
          c.withMutations((draft) => draft.union(many).delete(one)),
          keep(put(pairs, paired(many, 0)), [one], false),
        ],
      });
    });

    it('a SortedMap agrees, and its old versions stay intact', () => {
      check(SortedMap, {
        ...common,
        set: (c, pairs, { put }, one, many) => [c.set(one, many.length % 3), put(pairs, [[one, many.length % 3]])],
        update: (c, pairs, { put, keep }, one) => [
          c.update(one, 5, (n) => n + 1),
          put(pairs, [[one, (keep(pairs, [one], true)[0]?.[1] ?? 5) + 1]]),
        ],
        merge: (c, pairs, { put }, one, many) => [c.merge(paired(many, one % 3)), put(pairs, paired(many, one % 3))],
        deleteAll: (c, pairs, { keep }, _, many) => [c.deleteAll(many), keep(pairs, many, false)],
        draft: (c, pairs, { put, keep }, one, many) => [
          c.withMutations((draft) => draft.merge(paired(many, 1)).delete(one)),
          keep(put(pairs, paired(many, 1)), [one], false),
        ],
      });
    });
  });

  describe("Immutable's read API", () => {
    const numbers = range(100).reverse();
    const pairs = numbers.map((n) => [n, (n * 7) % 100]);
    const isEven = (n) => n % 2 === 0;
    const CALLS = [
      ...['toArray', 'toJS', 'toJSON', 'toObject', 'toList', 'toOrderedMap', 'toOrderedSet', 'toStack'].map((m) => [m]),
      ...['keySeq', 'valueSeq', 'entrySeq', 'keys', 'values', 'entries', 'hashCode', 'isEmpty'].map((m) => [m]),
      ...['first', 'last', 'min', 'max', 'rest', 'butLast', 'reverse', 'count', 'join', 'sort'].map((m) => [m]),
      ...['filter', 'filterNot', 'partition', 'groupBy', 'countBy', 'count', 'every', 'some'].map((m) => [m, isEven]),
      ...['find', 'findLast', 'findKey', 'findLastKey', 'findEntry', 'findLastEntry'].map((m) => [m, isEven]),
      ...['skipWhile', 'skipUntil', 'takeWhile', 'takeUntil', 'forEach'].map((m) => [m, (n) => n > 50]),
      ...['minBy', 'maxBy', 'sortBy'].map((m) => [m, (n) => n % 9]),
      ...['get', 'has', 'includes', 'contains', 'keyOf', 'lastKeyOf'].flatMap((m) => [
        [m, 42],
        [m, 500],
      ]),
      ...['take', 'takeLast', 'skip', 'skipLast', 'slice'].flatMap((m) => [1, 40, 500, -3, 2.5].map((n) => [m, n])),
      ...[
        ['take', 0],
        ['takeLast', 0],
        ['skip', 0],
        ['slice', 5, -5],
        ['slice', 9, 3],
        ['slice', -9, Infinity],
      ],
      ...[
        ['getIn', [42]],
        ['hasIn', [500]],
        ['isSubset', range(200)],
        ['isSuperset', [7, 14]],
      ],
      ['reduce', (text, value, key) => `${text} ${key}:${value}`, ''],
      ['reduceRight', (text, value, key) => `${text} ${key}:${value}`, ''],
    ];
    const plain = (result) => {
      if (Immutable.isCollection(result)) return plain([result.toKeyedSeq().toArray(), [...result]]);
      return Array.isArray(result) || result?.next ? [...result].map(plain) : result;
    };

    it.each([
      ['SortedSet', SortedSet(range(100), descending), OrderedSet(numbers)],
      ['SortedMap', SortedMap([...pairs].reverse(), descending), OrderedMap(pairs)],
      ['an empty SortedMap', SortedMap(), OrderedMap()],
      ["a SortedSet's from", SortedSet(range(600)).from(99, true), OrderedSet(numbers)],
      ["a SortedMap's from", SortedMap([...pairs, [500, 0]], descending).fromIndex(1), OrderedMap(pairs)],
      ['incSort', sorted.incSort(range(100), descending), List(numbers)],
    ])('of %s answers as the ordered collection does', (_, ours, theirs) => {
      for (const [method, ...args] of CALLS) {
        expect(plain(ours[method](...args)), `${method}(${args})`).toEqual(plain(theirs[method](...args)));
      }
      expect([is(ours, theirs), is(theirs, ours)]).toEqual([true, true]);
    });

    it('keeps the kind and the comparator in what it derives', () => {
      for (const [collection, isOfKind] of [
        [SortedSet(numbers, descending), isSortedSet],
        [SortedMap(pairs, descending), isSortedMap],
      ]) {
        const derived = [
          ...[collection.filter(isEven), collection.filter(() => false), collection.map((n) => n * 2)],
          ...[collection.take(3), collection.skipWhile(isEven), collection.reverse().reverse()],
          ...[...collection.partition(isEven), ...collection.groupBy(isEven).values()],
          ...[collection.clear().concat(collection.reverse()), collection.clear().merge(collection.reverse())],
        ];
        for (const same of [collection.map((n) => n), collection.take(500)]) expect(same).toBe(collection);
        for (const result of derived) expect([isOfKind(result), result.comparator]).toEqual([true, descending]);
      }
      expect(SortedMap().merge(SortedMap(pairs, descending)).comparator).toBe(undefined);
      expect(
        SortedSet([1, 2], descending)
          .map((n) => -n)
          .toArray(),
      ).toEqual([-1, -2]);
      expect(
        SortedSet([1, 2])
          .flatMap((n) => [n + 1, -n])
          .toArray(),
      ).toEqual([-2, -1, 2, 3]);
      expect(SortedSet([1, 3]).reverse().add(2).toArray()).toEqual([3, 2, 1]);
      expect([
        ...SortedMap({ a: 1, b: 2 })
          .mapKeys((_, value) => -value)
          .keys(),
      ]).toEqual([-2, -1]);
      expect(
        is(
          SortedMap({ a: 2, b: 1 }, caseless).flip(),
          OrderedMap([
            [2, 'a'],
            [1, 'b'],
          ]),
        ),
      ).toBe(true);
    });

    it('takes them for values, but not for its own Map or Set', () => {
      const map = SortedMap({ b: List([2]), a: SortedSet([1]) });
      expect([Immutable.isCollection, Immutable.isKeyed, Immutable.isOrdered].map((test) => test(map))).toEqual([
        true,
        true,
        true,
      ]);
      expect([Immutable.isMap(map), Immutable.isSet(map.get('a'))]).toEqual([false, false]);
      expect([isSortedMap(OrderedMap(map)), isSortedSet(map), isSortedMap(null)]).toEqual([false, false, false]);
      expect([map instanceof SortedMap, map instanceof SortedSet, new SortedSet([1]).size]).toEqual([true, false, 1]);
      expect(Immutable.Map([[map, 'found']]).get(map.set('b', List([2])))).toBe('found');
      expect(map.equals(map.set('b', List([3])))).toBe(false);
      expect(SortedSet([1]).equals(SortedSet(['1']))).toBe(false);
      expect(SortedSet(['a'], caseless).equals(SortedSet(['A'], caseless))).toBe(false);
      expect(List([map]).toJS()).toEqual([{ a: [1], b: [2] }]);
      expect(JSON.stringify(map)).toBe('{"a":[1],"b":[2]}');
      expect(`${map}`).toBe('SortedMap { "a": SortedSet { 1 }, "b": List [ 2 ] }');
    });
  });

  it("takes Immutable's deep updates, from within and from above", () => {
    const map = SortedMap({ b: { n: 1 } }, caseless);
    const results = [
      map.setIn(['A', 'n'], 2),
      map.updateIn(['A', 'n'], 1, (n) => n + 1),
      map.mergeIn(['A'], { n: 2 }),
      map.mergeDeep({ B: {}, A: { n: 2 } }),
      map.mergeWith((previous) => previous, { B: 0, A: { n: 2 } }),
      map.merge({ A: { n: 2, m: 0 } }).deleteIn(['a', 'm']),
      Immutable.Map({ map }).setIn(['map', 'A', 'n'], 2).get('map'),
      Immutable.mergeDeep({ map }, { map: { A: { n: 2 } } }).map,
    ];
    for (const result of results) {
      expect([JSON.stringify(result), result.comparator]).toEqual(['{"A":{"n":2},"b":{"n":1}}', caseless]);
    }
  });

  it('builds and converts', () => {
    const set = SortedSet([1, 2], descending);
    const map = SortedMap({ a: 2, B: 1 }, caseless);
    for (const again of [SortedSet(set), toSortedSet(set), SortedSet(set, descending)]) expect(again).toBe(set);
    for (const again of [SortedMap(map), toSortedMap(map)]) expect(again).toBe(map);
    expect(SortedSet(set, (a, b) => a - b).toArray()).toEqual([1, 2]);
    expect(toSortedSet(map).toArray()).toEqual([1, 2]);
    expect(toSortedMap(List(['x', 'y']), descending).join()).toBe('y,x');
    for (const input of [new Map(map), map.entries(), Immutable.Map(map), Immutable.Record({ a: 2, B: 1 })()]) {
      expect(SortedMap(input).toArray().join(' ')).toBe('B,1 a,2');
    }
    expect([SortedSet(null).size, SortedMap(null).size]).toEqual([0, 0]);
    expect(SortedSet().union('ab').union('cd').toArray()).toEqual(['ab', 'cd']);
    expect(() => SortedSet(5)).toThrow('expected an array, a collection or another iterable, but received 5');
    expect(() => SortedMap('ab')).toThrow('expected [key, value] pairs');
    expect(() => SortedMap([1])).toThrow('Expected [K, V] tuple');
  });

  it('packs only what is loose', () => {
    const built = SortedSet(range(2000));
    const grown = range(2000).reduce((set, n) => set.add(n), SortedSet());
    const packed = grown.pack();
    expect([built.pack() === built, packed === grown, packed.pack() === packed]).toEqual([true, false, true]);
    expect(packed.equals(built)).toBe(true);
  });

  it('keeps what was read from a draft apart from its later edits', () => {
    const original = SortedSet(range(100));
    let tail, copy, leaked;
    expect(original.withMutations((draft) => (leaked = draft.add(1)))).toBe(original);
    expect(leaked.add(-1)).not.toBe(leaked);
    const result = original.withMutations((draft) => {
      [tail, copy] = [draft.add(100).from(99), SortedSet(draft)];
      draft.hashCode();
      draft.forEach((n) => void (n > 0 && draft.delete(n)));
    });
    expect([tail.toArray(), copy.size, original.size, result.toArray()]).toEqual([[99, 100], 101, 100, [0]]);
    expect(result.hashCode()).toBe(OrderedSet([0]).hashCode());
  });
});

it('can be shown in a snapshot', () => {
  const { SortedMap, SortedSet } = versions[1][2];
  expect(SortedMap({ b: SortedSet([2]), a: 1 })).toMatchInlineSnapshot(`
    Immutable.SortedMap {
      "a": 1,
      "b": Immutable.SortedSet {
        2: 2,
      },
    }
  `);
});
