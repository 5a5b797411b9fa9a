import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import * as I5 from 'immutable';
import I3 from 'immutable3';
import * as I4 from 'immutable4';
import * as I6 from 'immutable6';
import { describe, expect, it, vi } from 'vitest';
import { deserialize } from './deserialize';
import { serialize } from './serialize';
import { anyValue, recordsOf, spell } from './storable-values.test.support';

const VERSIONS = [
  ['3', I3],
  ['4', I4],
  ['5', I5],
  ['6', I6],
];
const stored = (state) => `{"pathrx":1,"state":${state}}`;
const nest = (levels, wrap, value = undefined) => Array.from({ length: levels }).reduce(wrap, value);
const url = { is: (value) => value instanceof URL, save: String, load: (href) => new URL(href) };

describe.each(VERSIONS)('with Immutable %s', (_, I) => {
  const records = recordsOf(I);
  const { Todo, Urgent } = records;
  const roundTrip = (value, options = { records }) => deserialize(serialize(value, options), options);

  it('any value comes back exactly, and is itself left as it was', () => {
    fc.assert(
      fc.property(anyValue(I, records), (value) => {
        const before = spell(value);
        expect(spell(roundTrip(value))).toEqual(before);
        expect(spell(value)).toEqual(before);
      }),
      { seed: 1, numRuns: 600 },
    );
  });

  it("keeps 5 and '5' apart, and finds value objects as keys", () => {
    const map = roundTrip(
      I.Map()
        .set(5, 'number')
        .set('5', 'string')
        .set(I.List([1]), 'list'),
    );
    expect([map.get(5), map.get('5'), map.get(I.List([1]))]).toEqual(['number', 'string', 'list']);
  });

  it('tells a Record from its subclass', () => {
    const [todo, urgent] = roundTrip([new Todo({ title: 'a' }), new Urgent({ title: 'b' })]);
    expect(todo).not.toBeInstanceOf(Urgent);
    expect(urgent.shout()).toBe('B');
  });

  it("does not run a subclass's constructor again", () => {
    class Price extends I.Record({ cents: 0 }) {
      constructor(euros) {
        super({ cents: Number(euros.toFixed(2)) * 100 });
      }
    }
    const price = roundTrip(new Price(3), { records: { Price } });
    expect([price.constructor, price.cents]).toEqual([Price, 300]);
  });

  it("gives a Record's new fields their defaults, drops its old ones, and keeps a value that was the default", () => {
    const Old = I.Record({ gone: 1, size2: 10 });
    const New = I.Record({ added: 'x', size2: 20 });
    const text = serialize(new Old(), { records: { R: Old } });
    expect(deserialize(text, { records: { R: New } }).toObject()).toEqual({ added: 'x', size2: 10 });
  });

  it('writes the first name of a class, and reads any', () => {
    const text = serialize(new Todo(), { records: { Old: Todo } });
    expect(deserialize(text, { records: { New: Todo, Old: Todo } })).toBeInstanceOf(Todo);
    expect(serialize(new Todo(), { records: { New: Todo, Old: Todo } })).toContain('"New"');
  });

  it('builds with the module in the options', () => {
    expect(roundTrip(I5.Stack([1]), { immutable: I }).constructor).toBe(I.Stack().constructor);
  });

  it('names the path of an unregistered Record, even a subclass of a registered one', () => {
    const state = I.Map({ todos: I.List([new Todo(), new Urgent()]) });
    expect(() => serialize(state, { records: { Todo } })).toThrow(/\["todos", 1\].*Urgent.*records option/);
  });

  it('refuses a lazy Seq without reading it', () => {
    expect(() => serialize({ ids: I.Range(0, Infinity) })).toThrow(/\["ids"\].*List or a Map/);
  });

  it.each([
    ['objects', (a) => ({ a })],
    ['Maps', (a) => I.Map({ a })],
    ['Records', (title) => new Todo({ title })],
    ['Sets', (a) => I.Set([a])],
  ])('reads the 1,000 levels of %s that it writes, and refuses more', (_, wrap) => {
    const text = serialize(nest(1000, wrap), { records });
    expect(serialize(deserialize(text, { records }), { records })).toBe(text);
    expect(() => serialize(nest(1001, wrap), { records })).toThrow(/more than 1,000 levels/);
  });

  it('reads and writes the fixture of format 1', () => {
    const text = readFileSync(new URL('format-1.fixture.json', import.meta.url), 'utf8');
    const value = {
      json: { text: 'naïve "☃"\n', number: -1.5, yes: true, nothing: null, list: [1, [2]] },
      primitives: [undefined, NaN, Infinity, -Infinity, -0, -12345678901234567890n],
      dates: [new Date(Date.UTC(2024, 1, 29)), new Date(NaN)],
      lookalike: ['$Map', '$hole'],
      sparse: Object.assign([1], { 2: 3 }),
      bare: Object.assign(Object.create(null), { a: 1 }),
      native: [new Map([[1, 'one']]), new Set(['b', 'a'])],
      map: I.Map()
        .set(5, 'number')
        .set('5', 'string')
        .set(I.List([5]), 'list'),
      orderedMap: I.OrderedMap({ z: 1, a: 2 }),
      sets: [I.Set([1]), I.OrderedSet(['z', 'a'])],
      stack: I.Stack(['top', 'bottom']),
      records: [new Todo({ title: 'a' }), new Urgent({ done: true })],
      custom: new URL('https://example.com/'),
    };
    const options = { records, types: { URL: url } };
    expect(spell(deserialize(text, options))).toEqual(spell(value));
    expect(JSON.parse(serialize(value, options)).state).toEqual(JSON.parse(text).state);
  });
});

describe('serialize and deserialize', () => {
  it('find the installed Immutable with no option', () => {
    expect(I5.is(deserialize(stored('["$Map","a",["$List",1]]')), I5.Map({ a: I5.List([1]) }))).toBe(true);
  });

  it('store plain JSON as it is', () => {
    expect(serialize({ a: [1, 'b', null] })).toBe(stored('{"a":[1,"b",null]}'));
  });

  it('keep data that looks like stored text or its tags', () => {
    const value = [['$undefined'], ['$Array', '$hole'], ['$hole'], { pathrx: 1, state: ['$Date', 1] }, serialize(1n)];
    expect(deserialize(serialize(value))).toStrictEqual(value);
  });

  it('keep __proto__ as a key', () => {
    const value = deserialize(serialize({ ['__proto__']: new Date(5) }));
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
    expect(Object.entries(value)).toEqual([['__proto__', new Date(5)]]);
  });

  it('take values from another realm', () => {
    const source = '({ a: [new Date(1), new Map([[1, 2]]), new Set([3])] })';
    expect(serialize(runInNewContext(source))).toBe(serialize({ a: [new Date(1), new Map([[1, 2]]), new Set([3])] }));
  });

  it('take the Dates of fake timers', ({ onTestFinished }) => {
    vi.useFakeTimers({ now: 7 });
    onTestFinished(() => void vi.useRealTimers());
    expect(serialize(new Date())).toBe(stored('["$Date",7]'));
  });

  const cyclic = { list: [] };
  cyclic.list.push(new Map([['back', cyclic]]));
  it.each([
    ['a function', { a: [0, { b() {} }] }, /\["a", 1, "b"\]: it is a function/],
    ['a symbol', I5.Map([[5, Symbol('s')]]), /\[5\]: it is Symbol\(s\)/],
    ['a symbol key', { a: { [Symbol('s')]: 1 } }, /\["a", Symbol\(s\)\]: its key is a symbol/],
    ['a key of a Map', { a: new Map([[/x/, 1]]) }, /\["a"\]: it is an instance of RegExp/],
    ['an instance', { e: I5.List([new Error('x')]) }, /\["e", 0\]: it is an instance of Error.*codec/],
    ['a subclass of Map', [new (class Cache extends Map {})()], /\[0\].*Cache/],
    ['a subclass of Array', [new (class Row extends Array {})()], /\[0\].*Row/],
    ['a subclass of Date', [new (class Day extends Date {})()], /\[0\].*Day/],
    ['a typed array', [new Uint8Array(1)], /\[0\].*Uint8Array/],
    ['inherited fields', [Object.create(Object.assign(Object.create(null), { a: 1 }))], /\[0\]/],
    ['a cycle', cyclic, /\["list", 0, "back"\]: it contains itself/],
  ])('name the path of %s', (_, value, message) => {
    expect(() => serialize(value)).toThrow(message);
  });

  it('refuse what is too large', () => {
    expect(() => serialize({ a: new Array(2 ** 31) })).toThrow(/\["a"\].*20,000,000 values/);
    expect(() => serialize(I5.List().setSize(2 ** 29))).toThrow(/20,000,000 values/);
    expect(() => serialize(nest(4, (a) => Array(1000).fill(a), 0))).toThrow(/20,000,000 values/);
    expect(() => serialize(Array(1000).fill('x'.repeat(1e6)))).toThrow(/200,000,000 characters/);
    expect(() => deserialize(' '.repeat(200_000_001))).toThrow(/200,000,000 characters/);
    expect(() => deserialize(stored('['.repeat(1e5) + ']'.repeat(1e5)))).toThrow(/more than 1,000 levels/);
  });

  it('visit each row once', () => {
    const codec = { ...url, save: vi.fn(url.save), load: vi.fn(url.load) };
    const rows = I5.Map(Array.from({ length: 2000 }, (_, i) => [i, I5.List([new URL('https://example.com/')])]));
    deserialize(serialize(rows, { types: { codec } }), { types: { codec } });
    expect([codec.save.mock.calls.length, codec.load.mock.calls.length]).toEqual([2000, 2000]);
  });

  it.each([
    ['', /not JSON/],
    ['{\n"a":\nNaN\n}', /^.*not JSON.*$/],
    ['{\0"\0p\0', /UTF-16/],
    [' ', /is empty.*getItem must return null/],
    ['\0\0\0', /only NUL characters/],
    [{ n: 1 }, /to be a string.*JSON.stringify.*adopt/],
    ['{"a":1}', /not written by serialize/],
    ['null', /not written by serialize/],
    ['{"pathrx":2,"state":1}', /newer format 2/],
    ['{"pathrx":1}', /no "state"/],
    ['{"pathrx":1,"version":"2","state":1}', /"version" is malformed/],
    ['{"pathrx":1,"removed":["a"],"state":1}', /"removed" is malformed/],
    [stored('{"a":["$Map","k",["$Record","Gone"]]}'), /\["a", "k"\]: the Record "Gone" is unknown/],
    [stored('["$Record","constructor"]'), /Record "constructor" is unknown/],
    [stored('["$Custom","toString",1]'), /type "toString" is unknown/],
    [stored('["$fromJS",1]'), /tag "\$fromJS" is unknown/],
    [stored('["$hole"]'), /tag "\$hole" is unknown/],
    ...['"$Map",1', '"$Date","1"', '"$Date",null', '"$BigInt",""', '"$Number","1"', '"$NullObject",[]'].map((parts) => [
      stored(`[${parts}]`),
      /is malformed/,
    ]),
    [null, /expected the stored text to be a string/],
  ])('refuse the text %j', (text, message) => {
    expect(() => deserialize(text)).toThrow(message);
  });

  it('read text that an editor saved with a byte-order mark, and fields from a later release', () => {
    expect(deserialize('\uFEFF{"pathrx":1,"later":true,"state":[1]}\r\n')).toEqual([1]);
  });

  it.each([
    [{ records: [I5.Record({})] }, /records to be an object of names/],
    [{ records: { A: class {} } }, /records.A to be an Immutable Record class/],
    [{ records: { A: I5.OrderedMap } }, /records.A to be an Immutable Record class/],
    [{ records: { A: undefined } }, /records.A to be an Immutable Record class/],
    [{ types: { A: { is() {} } } }, /types.A.save to be a function/],
    [{ immutable: I5.Map }, /'immutable' module/],
  ])('refuse bad options (%#)', (options, message) => {
    expect(() => serialize(1, options)).toThrow(message);
  });
});

describe('codecs', () => {
  class Sorted {
    '@@__IMMUTABLE_ITERABLE__@@' = true;
    '@@__IMMUTABLE_KEYED__@@' = true;
    '@@__IMMUTABLE_ORDERED__@@' = true;
    constructor(entries) {
      this.map = I5.Map(entries);
    }
    get(key) {
      return this.map.get(key);
    }
  }
  const types = { Sorted: { is: (v) => v instanceof Sorted, save: (v) => v.map, load: (map) => new Sorted(map) } };
  const value = { index: new Sorted([[1n, new Date(3)]]) };

  it('have what they save stored in turn', () => {
    const { index } = deserialize(serialize(value, { types }), { types });
    expect([index.constructor, index.get(1n)]).toEqual([Sorted, new Date(3)]);
  });

  it("are needed for a collection that only carries Immutable's brands", () => {
    expect(() => serialize(value)).toThrow(/\["index"\]: it is an instance of Sorted.*codec/);
    const mapLike = Object.assign(Object.create(Object.create(I5.Map.prototype)), I5.Map({ a: 1 }));
    expect(() => serialize({ mapLike })).toThrow(/\["mapLike"\].*codec/);
  });

  it('are asked before the built-in rules, but not about plain data', () => {
    const all = { is: vi.fn(() => true), save: (date) => date.getUTCFullYear(), load: Number };
    expect(serialize([{ a: new Date(0) }], { types: { Year: all } })).toBe(stored('[{"a":["$Custom","Year",1970]}]'));
    expect(all.is).toHaveBeenCalledOnce();
  });

  it('have their errors reported with the path', () => {
    expect(() => deserialize(stored('{"a":["$Custom","url","?"]}'), { types: { url } })).toThrow(
      /\["a"\]: Invalid URL/,
    );
  });
});
