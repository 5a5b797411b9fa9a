import { del, get, set } from 'idb-keyval';
import * as immutable from 'immutable';
import { legacy_createStore } from 'redux';
import { expectTypeOf, it } from 'vitest';
import { anyKey, type Codec, deserialize, persist, serialize } from '.';
import { createStore } from '..';

const reducer = (state = { n: 0 }) => state;

it('takes both kinds of store and of storage', () => {
  persist(createStore(reducer), { key: 'app', storage: localStorage, paths: ['n', ['n']] });
  persist(legacy_createStore(reducer), { key: 'app', storage: { getItem: get, setItem: set, removeItem: del } });
  persist(createStore(reducer), { key: 'app', storage: () => localStorage, sync: true, timeout: 500 });
  persist(createStore(reducer), { key: 'app', storage: undefined as Storage | undefined });
  expectTypeOf<import('./index').PersistOptions['storage']>().toHaveProperty('getItem');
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

it('checks the paths that are written out against the state', () => {
  const typed = createStore((state: { todos: string[]; user: { theme: string } } = null!) => state);
  const base = { key: 'app', storage: localStorage };
  persist(typed, { ...base, paths: ['todos', ['user', 'theme']] });
  persist(typed, { ...base, paths: ['widgets'] as string[] });
  persist(typed, base as import('./index').PersistOptions);
  persist(typed, { ...base, exclude: [['user', 'theme']] });
  // @ts-expect-error a misspelt secret would be stored
  persist(typed, { ...base, exclude: [['user', 'them']] });
  // @ts-expect-error a misspelt key
  persist(typed, { ...base, paths: ['todoz'] });
  // @ts-expect-error one path, taken for two keys
  persist(typed, { ...base, paths: ['user', 'theme'] });
});

it('checks an excluded path on both sides of anyKey', () => {
  type Account = { token: string; cards: { pin: number }[] };
  type State = { byName: Record<string, Account>; list: Account[]; map: immutable.Map<number, Account> | null };
  const typed = createStore((state: State = null!) => state);
  const base = { key: 'app', storage: localStorage };
  persist(typed, { ...base, exclude: [['byName', anyKey, 'token'], ['map', anyKey], 'list', ['list', 0, 'token']] });
  persist(typed, { ...base, exclude: [['list', anyKey, 'cards', anyKey, 'pin']] });
  persist(typed, { ...base, exclude: [['list']] as string[][], adopt: (text) => JSON.parse(text) });
  const untyped: any = 'list';
  persist(typed, { ...base, exclude: [[untyped], [untyped, 0]] });
  // @ts-expect-error misspelt after it
  persist(typed, { ...base, exclude: [['map', anyKey, 'tokn']] });
  // @ts-expect-error misspelt before it
  persist(typed, { ...base, exclude: [['lst', anyKey, 'token']] });
  // @ts-expect-error misspelt after the second
  persist(typed, { ...base, exclude: [['list', anyKey, 'cards', anyKey, 'pn']] });
});
