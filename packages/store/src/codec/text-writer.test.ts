import fc from 'fast-check';
import * as I5 from 'immutable';
import I3 from 'immutable3';
import * as I4 from 'immutable4';
import * as I6 from 'immutable6';
import { describe, expect, it } from 'vitest';
import { encode } from './encode';
import { writeEnvelope } from './envelope';
import { serialize } from './serialize';
import { anyValue, recordsOf } from './storable-values.test.support';
import { createTextWriter } from './text-writer';
import { createTypeTable } from './type-table';

const numbers = (length) => Array.from({ length }, (_, i) => i);
const nest = (levels, wrap, value) => Array.from({ length: levels }).reduce(wrap, value);

class Box {
  constructor(content) {
    this.content = content;
  }
}

/** A writer, and how many Boxes its last write had to read. */
function createWriter(records = {}) {
  const writer = { reads: 0 };
  const box = { is: (value) => value instanceof Box, save: ({ content }) => (writer.reads++, content), load() {} };
  const options = { records, types: { box } };
  const write = createTextWriter(createTypeTable(options));
  /** Fails unless the text is that of `serialize`. A diff of two such texts would take minutes. */
  writer.write = (state) => {
    const expected = serialize(state, options);
    writer.reads = 0;
    expect(write(state) === expected).toBe(true);
    return writer.reads;
  };
  return writer;
}

/** For each type of container: how to make one from entries, and how to put and remove at a place. */
function containersOf(I) {
  const values = (entries) => entries.map(([, value]) => value);
  const copying = (make, entriesOf) => ({
    make,
    put: (container, key, value) => make([...entriesOf(container), [key, value]]),
    remove: (container, key) => make([...entriesOf(container)].filter(([other]) => String(other) !== String(key))),
  });
  const keyed = (make) => ({
    make,
    put: (map, key, value) => map.set(key, value),
    remove: (map, key) => map.delete(key),
  });
  const set = (make) => ({
    make: (entries) => make(values(entries)),
    put: (members, _, value) => members.add(value),
    remove: (members) => members.delete(members.last()),
  });
  return {
    array: {
      make: values,
      put: (array, at, value) =>
        at % 2 ? array.toSpliced(at, 0, value) : Object.assign(array.slice(), { [at]: value }),
      remove: (array, at) => array.toSpliced(at, 1),
    },
    object: copying(Object.fromEntries, Object.entries),
    'object without a prototype': copying(
      (all) => Object.setPrototypeOf(Object.fromEntries(all), null),
      Object.entries,
    ),
    'native Map': copying(
      (all) => new Map(all),
      (map) => map,
    ),
    'native Set': copying(
      (all) => new Set(values(all)),
      (members) => values([...members.entries()]).entries(),
    ),
    Map: keyed(I.Map),
    OrderedMap: keyed(I.OrderedMap),
    List: {
      make: (entries) => I.List(values(entries)),
      put: (list, at, value) => (at % 2 ? list.unshift(value) : list.set(at, value)),
      remove: (list, at) => (at % 2 ? list.shift() : list.delete(at)),
    },
    Stack: {
      make: (all) => I.Stack(values(all)),
      put: (stack, _, value) => stack.push(value),
      remove: (stack) => stack.pop(),
    },
    Set: set(I.Set),
    OrderedSet: set(I.OrderedSet),
  };
}

describe.each([
  ['3', I3],
  ['4', I4],
  ['5', I5],
  ['6', I6],
])('with Immutable %s', (_, I) => {
  const records = recordsOf(I);
  const containers = containersOf(I);

  it('the text is that of serialize, for any values that take the place of each other', () => {
    // Long strings make small containers heavy, at every level.
    const value = anyValue(I, records, ['x'.repeat(6_000), '$'.repeat(17_000)]);
    fc.assert(
      fc.property(fc.array(value, { minLength: 2, maxLength: 5 }), (states) => {
        const { write } = createWriter(records);
        for (const state of [...states, states, states.toReversed(), states.slice(1)]) write(state);
      }),
      { seed: 2, numRuns: 80 },
    );
  });

  it.each(Object.keys(containers))('the text is that of serialize, while a long %s is edited', (name) => {
    const { make, put, remove } = containers[name];
    const heavy = numbers(1200);
    const first = make(numbers(2300).map((i) => [i, i % 3 ? i % 700 : { i }]));
    const value = fc.oneof(fc.constantFrom(heavy, [...heavy, 0], '$Map', undefined, 0, -0), anyValue(I, records));
    const place = fc.oneof(fc.nat(3), fc.nat(2400));
    const edits = fc.array(fc.tuple(fc.constantFrom(put, put, remove), place, value), { minLength: 6, maxLength: 12 });
    fc.assert(
      fc.property(edits, (list) => {
        const { write } = createWriter(records);
        let rows = first;
        write({ rows });
        for (const [edit, at, item] of list) {
          rows = edit(rows, at, item);
          write({ rows });
        }
      }),
      { seed: 4, numRuns: 6 },
    );
  });

  it.each(Object.keys(containers))('a change to a long %s reads the rows near it, and no others', (name) => {
    const { make, put, remove } = containers[name];
    const writer = createWriter(records);
    const stateOf = (rows) => I.Map({ deep: new records.Todo({ title: [{ rows }] }) });
    let rows = make(numbers(5000).map((i) => [i, new Box(numbers(20))]));
    expect(writer.write(stateOf(rows))).toBeGreaterThanOrEqual(5000);
    for (const [edit, at] of [
      [put, 2500],
      [remove, 3000],
      [put, 1],
      [remove, 1],
      [put, 5000],
    ]) {
      rows = edit(rows, at, new Box(0));
      // To delete from the middle of a List rebuilds its tree, and moves a row over the edge of each section.
      expect(writer.write(stateOf(rows))).toBeLessThan(name === 'List' && at === 3000 ? 300 : 100);
    }
  });
});

describe('a text writer', () => {
  const rows = numbers(3000).map((id) => ({ id }));
  const write = () => createTextWriter(createTypeTable({}));

  it('puts the fields in front of the state', () => {
    const fields = { version: 3, paths: [['rows']], removed: undefined };
    const state = encode({ rows }, createTypeTable({}));
    expect(write()({ rows }, fields)).toBe(writeEnvelope({ ...fields, state }));
  });

  it('loses no row of an array that was sorted in place', () => {
    const writer = createWriter();
    const sorted = [...rows];
    writer.write(sorted);
    writer.write([...sorted.reverse(), 0]);
  });

  it('reuses the text of rows that moved, and of a heavy row that changed', () => {
    const writer = createWriter();
    const boxes = () => numbers(2000).map(() => new Box(numbers(20)));
    const [a, b] = [boxes(), boxes()];
    writer.write({ a, b });
    expect(writer.write({ b, a: [0, ...a.slice(0, 900), ...a.slice(1000), 1, 2] })).toBeLessThan(100);
  });

  const cyclic = [...rows];
  cyclic.push({ back: cyclic });
  it.each([
    ['a function', [...rows, { f() {} }]],
    ['a symbol key', { ...rows, [Symbol('s')]: 1 }],
    ['a key of a Map', new Map([...rows.entries(), [/x/, 1]])],
    ['an instance where a list was', /x/],
    ['a cycle', cyclic],
    ['too many levels', nest(1000, (inner) => [inner], rows)],
    ['a sparse array that is too long', new Array(2 ** 31)],
    ['a List that is too long', I5.List().setSize(2 ** 29)],
    ['too many characters', Array(300).fill('x'.repeat(1e6))],
  ])('refuses %s as serialize does, and goes on working', (_, value) => {
    const writeText = write();
    writeText({ rows });
    let refusal;
    try {
      serialize({ rows: value });
    } catch (error) {
      refusal = error;
    }
    expect(() => writeText({ rows: value })).toThrow(refusal.message);
    expect(writeText({ rows: rows.slice(1) })).toBe(serialize({ rows: rows.slice(1) }));
  });

  it('counts reused values towards the limit', () => {
    const writeText = write();
    const million = Array(1e6).fill(0);
    let state = [];
    for (let i = 0; i < 19; i++) writeText((state = [...state, million]));
    expect(() => writeText([...state, million])).toThrow(/\[19\].*20,000,000 values/);
  });

  it('writes the 1,000 levels that can be read', () => {
    createWriter().write(nest(998, (inner) => ({ inner }), rows));
  });
});
