// Exactly what is written, and exactly what is refused.
import * as I from 'immutable';
import { describe, expect, it } from 'vitest';
import { deserialize, serialize } from '.';
import { leftBy, useFakeTimeouts } from './apps.test.support';

useFakeTimeouts();

class Box {
  constructor(content) {
    this.content = content;
  }
}
const box = { is: (value) => value instanceof Box, save: (value) => value.content, load: (data) => new Box(data) };
const Pair = I.Record({ a: 0, b: 0 });
const options = { types: { box }, records: { Pair } };
const read = (state) => deserialize(`{"pathrx":1,"state":${state}}`, options);

function thrownBy(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
}

describe('reading', () => {
  it.each([
    '["$undefined",1]',
    '["$Number","NaN",1]',
    '["$BigInt","1",1]',
    '["$BigInt",1]',
    '["$BigInt"," 1"]',
    '["$BigInt","1 "]',
    '["$Date",1,1]',
    '["$NullObject",{},1]',
    '["$NullObject",null]',
    '["$Custom","box",1,1]',
    '["$Record","Pair","a",1,2,2]',
  ])('refuses the malformed %s', (text) => {
    expect(() => read(text)).toThrow(`pathrx: cannot read the value at []: its ${JSON.parse(text)[0]} is malformed.`);
  });

  it.each([
    ['[0,BAD]', '[1]'],
    ['{"a":["$List",0,BAD]}', '["a", 1]'],
    ['["$Map","k",0,"l",BAD]', '["l"]'],
    ['["$Map",BAD,0]', '[]'],
    ['["$Record","Pair","a",0,"b",BAD]', '["b"]'],
    ['["$Custom","box",{"c":BAD}]', '["c"]'],
    ['["$NullObject",{"c":BAD}]', '["c"]'],
    ['["$Date",BAD]', '[]'],
    ['[["$hole",1]]', '[0]'],
  ])('names the path of a fault in %s', (text, path) => {
    expect(() => read(text.replace('BAD', '["$Bad"]'))).toThrow(`cannot read the value at ${path}: the tag`);
  });

  it.each([
    ['[', ']'],
    ['{"a":', '}'],
    ['["$List",', ']'],
  ])('refuses %s nested too deep, with the start of the path', (open, close) => {
    const { message } = thrownBy(() => read(`${open.repeat(1100)}0${close.repeat(1100)}`));
    expect(message).toMatch(
      /^pathrx: cannot read the value at \[((0|"a"), ){30}\.\.\.\]: it is nested more than 1,000/,
    );
  });

  it('shortens a long unknown tag, and keeps the parser error as the cause', () => {
    expect(() => read(`["$${'x'.repeat(99)}"]`)).toThrow(`"$${'x'.repeat(39)}" is unknown`);
    expect(thrownBy(() => deserialize('{')).cause).toBeInstanceOf(SyntaxError);
    expect(() => deserialize('{"pathrx":1,\0')).not.toThrow(/UTF-16/);
  });

  it.each(['"version":-1', '"paths":[[],1]'])('refuses the field %s', (field) => {
    expect(() => deserialize(`{"pathrx":1,"state":1,${field}}`)).toThrow(/is malformed/);
  });

  it('takes the fields of a Record in any order', () => {
    expect(read('["$Record","Pair","b",2,"a",1]').toObject()).toEqual({ a: 1, b: 2 });
  });
});

describe('writing', () => {
  it.each([
    ['a function', () => {}, 'a function. Leave it out of what is stored.'],
    [
      'an instance',
      new Error(),
      'an instance of Error. Give it a codec in the types option, or leave it out of what is stored.',
    ],
  ])('says what to do about %s', (_, value, text) => {
    expect(thrownBy(() => serialize({ a: value })).message).toBe(
      `pathrx: cannot store the value at ["a"]: it is ${text}`,
    );
  });

  it('passes over a symbol key that is not enumerable', () => {
    expect(serialize(Object.defineProperty({ a: 1 }, Symbol(), { value: 1 }))).toBe('{"pathrx":1,"state":{"a":1}}');
  });

  it.each([
    ['an array', () => new Array(2 ** 31), /20,000,000 values. Store less/],
    ['a List', () => I.List().setSize(2 ** 29), /20,000,000 values/],
    ['strings', () => Array(1000).fill('x'.repeat(1e6)), /\[200\]: the text is longer than 200,000,000 characters/],
  ])('counts %s before reading on', (_, make, message) => {
    expect(() => serialize(make())).toThrow(message);
  });

  it("does not take a codec's size field for a count", () => {
    expect(serialize(Object.assign(new Box(1), { size: 1e9 }), options)).toContain('["$Custom","box",1]');
  });

  it.each([
    ['null', null, /options to be an object, but received null/],
    ['text', 'x', /options to be an object/],
    ['a list of codecs', { types: [] }, /expected types to be an object of names/],
    ['a missing codec', { types: { box: undefined } }, /types.box.is to be a function/],
  ])('refuses %s as options', (_, bad, message) => {
    expect(() => serialize(1, bad)).toThrow(message);
  });
});

describe('the envelope of persist', () => {
  const envelope = async (...args) => JSON.parse((await leftBy(...args)).items.app);

  it('has no paths for the whole state, and does not list a changed null default as retyped', async () => {
    const stored = await envelope({ user: null }, (app) => app.at('user').set({ name: 'a' }));
    expect(stored).toStrictEqual({ pathrx: 1, version: 0, state: { user: { name: 'a' } } });
  });

  it('lists each path once, and none that another covers', async () => {
    const paths = [['a', 'x'], 'a', 'b', 'b', ['c', 'y'], 0, 'missing'];
    expect(await envelope({ a: { x: 1 }, b: 2, c: { y: 3, z: 4 }, 0: 5 }, undefined, { paths })).toStrictEqual({
      pathrx: 1,
      version: 0,
      paths: [['a'], ['b'], ['c', 'y'], [0], ['missing']],
      state: { a: { x: 1 }, b: 2, c: { y: 3 }, 0: 5 },
    });
  });

  it('keeps the sort of each container on the way to a path', async () => {
    const state = { native: new Map([[1, { a: 1, b: 2, c: 3 }]]), record: Pair({ a: 1 }) };
    const paths = [
      ['native', 1, 'a'],
      ['native', 1, 'b'],
      ['record', 'a'],
    ];
    expect((await envelope(state, undefined, { paths })).state).toStrictEqual({
      native: ['$NativeMap', 1, { a: 1, b: 2 }],
      record: ['$Map', 'a', 1],
    });
  });

  it('stores nothing for no paths', async () => {
    expect(await envelope({ a: 1 }, undefined, { paths: [] })).toMatchObject({ paths: [], state: {} });
  });
});
