// @vitest-environment jsdom
import { StoreProvider, useSelect } from '@pathrx/react';
import { shallowEqual } from '@pathrx/select';
import { trackSelectors, untracked } from '@pathrx/select/tracked';
import { act, memo, useEffect, useState } from 'react';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { useShallow } from 'zustand/react/shallow';
import { failOnWarnings, mount, storeOf } from '../../packages/react/test/mount';
import { FILLER, tableOf } from '../support/tracking';

const inside = (store, children) => <StoreProvider store={store}>{children}</StoreProvider>;
const pass = (store, count, stateAt = (n) => ({ ...store.getState(), n })) => {
  for (let n = 0; n < count; n++) act(() => store.set(stateAt(n)));
};

describe('useSelect on a tracked store', () => {
  failOnWarnings();

  it.each([
    ['a short list', ['a']],
    ['a table', FILLER],
  ])("renders twice with Zustand's useShallow over %s, and an effect that sets state", (_, tags) => {
    const store = trackSelectors(storeOf({ user: { tags } }));
    let renders = 0;
    function Tags() {
      if (++renders > 20) throw new Error('It renders without end.');
      const picked = useSelect(useShallow((state) => ({ tags: state.user.tags })));
      const [, setCopy] = useState();
      useEffect(() => setCopy({ ...picked }), [picked]);
      return null;
    }
    mount(inside(store, <Tags />));
    pass(store, 5);
    pass(store, 50, (n) => ({ user: { tags, n } }));
    expect(renders).toBe(2);
  });

  it('notices that the row which is a prop has been selected', () => {
    const [todo, other] = [{ editable: true }, { editable: true }];
    const store = trackSelectors(storeOf({ selected: other }));
    const Row = ({ todo }) => `${useSelect((state) => state.selected.editable && state.selected === todo)}`;
    const { text } = mount(inside(store, <Row todo={todo} />));
    pass(store, 5);
    act(() => store.set({ selected: todo }));
    expect(text()).toBe('true');
  });

  it('soon stops running a function that makes an object, if it has a comparator', () => {
    const store = trackSelectors(storeOf({ ui: { tab: 'home' } }));
    const selector = vi.fn((state) => ({ tab: state.ui.tab }));
    const Tab = () => useSelect(selector, shallowEqual).tab;
    const { text } = mount(inside(store, <Tab />));
    pass(store, 1);
    selector.mockClear();
    pass(store, 10);
    expect(selector).not.toHaveBeenCalled();
    act(() => store.set({ ui: { tab: 'inbox' } }));
    expect(text()).toBe('inbox');
  });

  it('follows an inline function to another row, and forgets the row before', () => {
    const store = trackSelectors(storeOf({ rows: tableOf({ a: 1, b: 1 }) }));
    const read = vi.fn((state, id) => state.rows[id]);
    const Row = memo(({ id }) => useSelect((state) => read(state, id)));
    const { render, text } = mount(inside(store, <Row id="a" />));
    const edit = (fields) => ({ rows: { ...store.getState().rows, ...fields } });
    pass(store, 5, (n) => edit({ n }));
    render(inside(store, <Row id="b" />));
    pass(store, 5, (n) => edit({ n }));
    read.mockClear();
    act(() => store.set(edit({ a: 2 })));
    expect(read).not.toHaveBeenCalled();
    act(() => store.set(edit({ b: 3 })));
    expect(text()).toBe('3');
  });

  it('runs a function once to mount', () => {
    vi.stubEnv('NODE_ENV', 'production');
    onTestFinished(() => vi.unstubAllEnvs());
    const selector = vi.fn((state) => state.n);
    const Value = () => useSelect(selector);
    mount(inside(trackSelectors(storeOf({ n: 1 })), <Value />));
    expect(selector).toHaveBeenCalledTimes(1);
  });

  it('runs an untracked function just once at every state', () => {
    const store = trackSelectors(storeOf({ a: 1 }));
    const selector = vi.fn((state) => state.a);
    const excused = untracked(selector);
    const Value = () => useSelect(excused);
    mount(inside(store, <Value />));
    selector.mockClear();
    pass(store, 30);
    expect(selector).toHaveBeenCalledTimes(30);
  });

  it('names a function that reads a variable, and not one that is untracked', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const store = trackSelectors(storeOf({ a: 1 }));
    let offset = 0;
    const [withOffset, excused] = [(state) => state.a + offset, untracked((state) => state.a - offset)];
    Object.defineProperty(withOffset, 'name', { value: 'withOffset' });
    const Both = () => `${useSelect(withOffset)} ${useSelect(excused)}`;
    const { text } = mount(inside(store, <Both />));
    pass(store, 2);
    offset = 1;
    pass(store, 25);
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/`withOffset`.*untracked/)]]);
    expect(text()).toBe('2 0');
  });
});
