import { del, get, set } from 'idb-keyval';
import * as immutable from 'immutable';
import { legacy_createStore } from 'redux';
import { expectTypeOf, it } from 'vitest';
import { type Codec, deserialize, persist, serialize } from '.';
import { createStore } from '..';

const reducer = (state = { n: 0 }) => state;

it('takes both kinds of store and of storage', () => {
  persist(createStore(reducer), { key: 'app', storage: localStorage, paths: ['n', ['a', 0]] });
  persist(legacy_createStore(reducer), { key: 'app', storage: { getItem: get, setItem: set, removeItem: del } });
  // @ts-expect-error -- a Map is not a storage
  persist(createStore(reducer), { key: 'app', storage: new Map() });
});

it('takes Record factories, subclasses, codecs and the module', () => {
  const Todo = immutable.Record({ title: '' });
  class Named extends Todo {
    constructor(title: string) {
      super({ title });
    }
  }
  const url: Codec<URL> = { is: (value) => value instanceof URL, save: String, load: (href) => new URL(String(href)) };
  const text = serialize(1, { records: { Todo, Named }, types: { url }, immutable });
  expectTypeOf(deserialize(text)).toBeUnknown();
  expectTypeOf(deserialize<number>(text)).toBeNumber();
});
