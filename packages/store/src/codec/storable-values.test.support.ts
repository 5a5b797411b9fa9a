// Random values of every storable type, and a naive spelling to compare them by. `I` is a version of Immutable.
import fc from 'fast-check';

export function recordsOf(I) {
  const Todo = I.Record({ title: '', done: false });
  class Urgent extends Todo {
    shout() {
      return this.title.toUpperCase();
    }
  }
  return { Todo, Urgent };
}

const TRICKY = [
  '$Map',
  '$Array',
  '$hole',
  '$',
  '$jsan',
  'a"$jsan',
  '__serializedType__',
  'data',
  '__proto__',
  '5',
  '2',
];
const text = fc.oneof(fc.constantFrom(...TRICKY, 'toJSON', 'length', '\ud800', ''), fc.string({ maxLength: 4 }));
const primitive = fc.oneof(
  text,
  fc.double(),
  fc.bigInt(),
  fc.constantFrom(undefined, null, true, false, NaN, Infinity, -Infinity, -0, 0, 5),
);

export function anyValue(I, { Todo, Urgent }, moreLeaves = []) {
  return fc.letrec((tie) => {
    const items = fc.array(tie('value'), { maxLength: 4 });
    const pairs = fc.array(fc.tuple(fc.oneof(text, tie('value')), tie('value')), { maxLength: 4 });
    const fields = fc.array(fc.tuple(text, tie('value')), { maxLength: 4 }).map(Object.fromEntries);
    // Immutable calls `valueOf` on keys, which an object without a prototype lacks.
    const bare = fields.map((object) => [Object.setPrototypeOf(object, null)]);
    const record = fc.record({ title: tie('value'), done: tie('value') }, { noNullPrototype: true });
    return {
      value: fc.oneof(
        { maxDepth: 3, depthSize: 'large' },
        primitive,
        primitive,
        ...moreLeaves.map((leaf) => fc.constant(leaf)),
        fc.date(),
        items,
        fields,
        bare,
        pairs.map((entries) => new Map(entries)),
        items.map((values) => new Set(values)),
        ...[I.Map, I.OrderedMap].map((make) => pairs.map((entries) => make(entries))),
        ...[I.List, I.Set, I.OrderedSet, I.Stack].map((make) => items.map((values) => make(values))),
        ...[Todo, Urgent].map((Type) => record.map((values) => new Type(values))),
      ),
    };
  }).value;
}

/** Plain data that is equal only for values with the same classes, contents and order. */
export function spell(value) {
  if (typeof value !== 'object' || value === null) return value;
  const prototype = Object.getPrototypeOf(value);
  if (!prototypes.includes(prototype)) prototypes.push(prototype);
  const type = `${prototype?.constructor.name} ${prototypes.indexOf(prototype)}`;
  if (value instanceof Date || value instanceof URL) return [type, String(value.valueOf())];
  const isCollection = prototype && prototype !== Object.prototype && !Array.isArray(value);
  const entries = isCollection ? [...value.entries()] : Object.entries(value);
  const size = Array.isArray(value) ? value.length : entries.length;
  return [type, size, entries.map((entry) => entry.map((part) => spell(part)))];
}

const prototypes = [];
