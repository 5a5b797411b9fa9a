// @vitest-environment jsdom
/** @jsxRuntime classic */
// What the drop-in does and the original does not.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { query } from '@pathrx/query';
import { untracked as untrackedOfSelect } from '@pathrx/select/tracked';
import { cursor, withPaths } from '@pathrx/store';
import { fromJS } from 'immutable';
import { legacy_createStore } from 'redux';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { readManifest, root } from '../../scripts/workspace.mjs';
import { DROP_IN, loadKit, ORIGINAL } from './kit';

afterEach(() => vi.restoreAllMocks());

const storeOf = (initial) => legacy_createStore((state = initial, { update }) => update?.(state) ?? state);
const ids = Array.from({ length: 200 }, (_, i) => `id${i}`);
const rows = Object.fromEntries(ids.map((id) => [id, { n: 0 }]));

it('has the exports of the original, with trace and untracked', () => {
  const [original, dropIn] = [ORIGINAL, DROP_IN].map((binding) => Object.keys(loadKit(binding, 19).ReactRedux));
  expect(dropIn.sort()).toEqual([...original, 'trace', 'untracked'].sort());
});

it('depends on exactly the original that the manual names and that these tests compare with', () => {
  const compared = createRequire(import.meta.url)('react-redux/package.json').version;
  const { version, dependencies } = readManifest(join(root, 'packages/react-redux'));
  expect(dependencies['react-redux-original']).toBe(`npm:react-redux@${compared}`);
  expect(readFileSync(join(root, 'docs/react-redux.md'), 'utf8')).toContain(`for react-redux ${compared},`);
  // A library's range that accepts the original must accept the drop-in, whose patch number may be ahead.
  const [ours, theirs] = [version, compared].map((it) => it.split('.').map((part) => parseInt(part)));
  expect([ours[0], ours[1], ours[2] >= theirs[2]]).toEqual([theirs[0], theirs[1], true]);
});

describe.each([18, 19])('in production on React %i', (major) => {
  const { React, ReactRedux, act, mount } = loadKit(DROP_IN, major, 'production');
  const { connect, Provider, useSelector } = ReactRedux;

  describe.each([
    [
      'plain',
      { rows },
      (state, id) => state.rows[id].n,
      (id) => (state) => ({ rows: { ...state.rows, [id]: { n: 1 } } }),
    ],
    [
      'Immutable',
      fromJS({ rows }),
      (state, id) => state.getIn(['rows', id, 'n']),
      (id) => (state) => state.setIn(['rows', id, 'n'], 1),
    ],
  ])('with %s state', (_, initial, read, edit) => {
    it.each([
      ['useSelector', (read) => React.memo(({ id }) => useSelector((state) => read(state, id)))],
      ['connect', (read) => connect((state, { id }) => ({ n: read(state, id) }))(({ n }) => n)],
    ])('an edit of one row soon runs only a handful of %s', (_, rowOf) => {
      const counted = vi.fn(read);
      const Row = rowOf(counted);
      const List = connect(() => ({}))(() => ids.map((id) => <Row key={id} id={id} />));
      const store = storeOf(initial);
      const { text } = mount(
        <Provider store={store}>
          <List />
        </Provider>,
      );
      expect(counted).toHaveBeenCalledTimes(ids.length);
      const runs = ids.slice(0, 10).map((id) => {
        counted.mockClear();
        act(() => store.dispatch({ type: 'edit', update: edit(id) }));
        return counted.mock.calls.length;
      });
      expect(Math.max(...runs.slice(3))).toBeLessThan(10);
      expect(text()).toBe('1'.repeat(10).padEnd(ids.length, '0'));
    });
  });

  it('mounting does not list the slices of the state', () => {
    const ownKeys = vi.fn(Reflect.ownKeys);
    const Count = () => useSelector((state) => state.n);
    const { text } = mount(
      <Provider store={storeOf(new Proxy({ n: 1 }, { ownKeys }))}>
        <Count />
      </Provider>,
    );
    expect(text()).toBe('1');
    expect(ownKeys).not.toHaveBeenCalled();
  });
});

describe('in development', () => {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- the JSX below calls this React
  const { React, ReactRedux, act, mount, useSelect } = loadKit(DROP_IN, 19);
  const { connect, Provider, untracked, useSelector } = ReactRedux;

  /** Mounts a component, lets its selector be tracked, calls `change`, and goes through `count` more states. */
  function play(Component, change, count) {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const store = storeOf({ n: 1, slice: {} });
    const { text } = mount(
      <Provider store={store}>
        <Component />
      </Provider>,
    );
    const pass = () => act(() => void store.dispatch({ type: 'copy', update: (state) => ({ ...state }) }));
    for (let i = 0; i < 5; i++) pass();
    change(store.getState());
    for (let i = 0; i < count; i++) pass();
    return { text: text(), warnings: warn.mock.calls.map(([message]) => message) };
  }

  const kinds = {
    useSelector: (read) =>
      function Deadline() {
        return useSelector(read);
      },
    connect: (read) =>
      connect((state) => ({ value: read(state) }))(function Deadline({ value }) {
        return value;
      }),
  };

  describe.each(Object.keys(kinds))('a selector of %s that reads a variable', (kind) => {
    function playImpure(wrap, count) {
      let now = 0;
      const Component = kinds[kind](wrap((state) => state.n + now));
      return play(Component, () => now++, count);
    }

    it.each([
      ['the drop-in', untracked],
      ['@pathrx/select', untrackedOfSelect],
    ])('runs at every state inside the untracked of %s', (_, wrap) => {
      expect(playImpure(wrap, 1)).toEqual({ text: '2', warnings: [] });
    });
  });

  it('untracked leaves a mapStateToProps as dependent on own props as it was', () => {
    expect([untracked((state) => state).length, untracked((state, props) => props).length]).toEqual([1, 2]);
  });

  it('a slice that is changed in place is named', () => {
    const { warnings } = play(
      kinds.useSelector((state) => state.n),
      (state) => (state.slice.added = true),
      1,
    );
    expect(warnings).toEqual([expect.stringMatching(/changed the slice "slice" in place/)]);
  });

  it('a component that stays mounted takes the mapStateToProps that hot reloading brings', () => {
    const [before, after] = ['a', 'b'].map((key) => connect((state) => ({ value: state[key] }))(({ value }) => value));
    // As React's Fast Refresh does, this runs the new function with the hooks of the old.
    const Reloaded = ({ version }) => version.type({});
    const store = storeOf({ a: 'A', b: 'B' });
    const app = (version) => (
      <Provider store={store}>
        <Reloaded version={version} />
      </Provider>
    );
    const { render, text } = mount(app(before));
    render(app(after));
    expect(text()).toBe('B');
  });

  it('one provider serves useSelector, useSelect, a query and a cursor', () => {
    const store = legacy_createStore(withPaths((state = { rows }) => state));
    const edited = query('rows').where((row) => row.n > 0).size;
    const Mixed = () =>
      [
        useSelector((state) => state.rows.id5.n),
        useSelect(['rows', 'id5', 'n']),
        useSelect(edited),
        useSelector(edited),
      ].join();
    const { text } = mount(
      <Provider store={store}>
        <Mixed />
      </Provider>,
    );
    for (const n of [1, 2, 3]) for (const id of ids.slice(0, 7)) act(() => cursor(store, ['rows', id, 'n']).set(n));
    expect(text()).toBe('3,3,7,7');
  });
});
