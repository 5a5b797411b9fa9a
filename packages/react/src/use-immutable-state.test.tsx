// @vitest-environment jsdom
import { mergeStrategy } from '@pathrx/store';
import { fromJS, Map, Record } from 'immutable';
import { act, startTransition, StrictMode, useLayoutEffect, version } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, vi } from 'vitest';
import { record } from '../../../test/support/recording';
import { failOnWarnings, mount } from '../test/mount';
import { useImmutableState } from './index';

function mountState(initial) {
  const [states, cursors] = [[], []];
  function Owner() {
    const [state, cursor] = useImmutableState(initial);
    states.push(state);
    cursors.push(cursor);
  }
  const { render } = mount(<Owner />);
  return { states, cursors, cursor: cursors[0], renderAgain: () => render(<Owner />) };
}

function Counter() {
  const [state, cursor] = useImmutableState(Map({ n: 0 }));
  return (
    <button onClick={() => [1, 10].forEach((by) => cursor.at('n').update((n) => n + by))}>{state.get('n')}</button>
  );
}

class Form extends Record({ a: 1, b: 2 }) {}

class Total {
  constructor(readonly sum) {}
  [mergeStrategy]({ add }) {
    return add ? new Total(this.sum + add) : this;
  }
}

describe(`useImmutableState on React ${version}`, () => {
  failOnWarnings();

  it.each([
    ['a Map', Map({ a: 1, b: 2 }), { a: 5 }, Map({ a: 5, b: 2 }), { a: 5 }],
    ['a Record', new Form(), { a: 5 }, new Form({ a: 5 }), { a: 5 }],
    ['a plain object', { a: 1, b: 2 }, { a: 5 }, { a: 5, b: 2 }, { a: 5 }],
    ['a value with a mergeStrategy', new Total(1), { add: 2 }, new Total(3), { add: 0 }],
  ])('holds %s itself, and renders only for a merge that changes it', (_, initial, partial, merged, idle) => {
    const { states, cursor } = mountState(initial);
    act(() => cursor.merge(partial));
    act(() => cursor.merge(idle));
    act(() => cursor.update((state) => state));
    act(() => cursor.set(states[1]));
    expect(states).toEqual([initial, merged]);
    expect(states[0]).toBe(initial);
    expect(states[1]).toBeInstanceOf(initial.constructor);
  });

  it('replaces the state by update, so that keys can go', () => {
    const { states, cursor } = mountState(Map({ a: 1, b: 2 }));
    act(() => cursor.update((state) => state.remove('a')));
    expect(states[1].toJS()).toEqual({ b: 2 });
  });

  it('composes the writes of one event, in one render', () => {
    const { states, cursor } = mountState(fromJS({ n: 1, user: { name: 'Ada', age: 36 }, spare: true }));
    act(() => {
      cursor.merge({ n: 2 });
      cursor.update((state) => state.update('n', (n) => n * 10));
      cursor.mergeDeep({ user: { age: 37 } });
      cursor.at('spare').remove();
      expect(cursor.getState().get('n')).toBe(20);
    });
    expect(states.slice(1).map((state) => state.toJS())).toEqual([{ n: 20, user: { name: 'Ada', age: 37 } }]);
  });

  it('makes the state once, and keeps its cursor', () => {
    const initial = vi.fn(() => Map({ n: 0 }));
    const { cursors, cursor, renderAgain } = mountState(initial);
    act(() => cursor.merge({ n: 1 }));
    renderAgain();
    expect([cursors.length, new Set(cursors).size, initial.mock.calls.length]).toEqual([3, 1, 1]);
  });

  it('can be observed through the cursor', () => {
    const { cursor } = mountState(Map({ a: 1, b: 1 }));
    const { values } = record(cursor.select('a'));
    act(() => [{ b: 2 }, { a: 2 }].forEach((partial) => cursor.merge(partial)));
    expect(values).toEqual([1, 2]);
  });

  it('holds undefined and null, and takes a write in a transition', async () => {
    const { states, cursor } = mountState(null);
    await act(async () => startTransition(() => cursor.set(undefined)));
    expect(states).toEqual([null, undefined]);
  });

  it('keeps its state when a write throws', () => {
    const { states, cursor } = mountState(new Form());
    expect(() => cursor.at('c').set(1)).toThrow('the Record has no such field');
    act(() => cursor.merge({ b: 3 }));
    expect(states.at(-1).toJS()).toEqual({ a: 1, b: 3 });
  });

  it('shows a write made while mounting', () => {
    function Measured() {
      const [state, cursor] = useImmutableState(Map({ width: 0 }));
      useLayoutEffect(() => cursor.merge({ width: 80 }), [cursor]);
      return state.get('width');
    }
    expect(mount(<Measured />).text()).toBe('80');
  });

  it('applies each write once under StrictMode, and to one instance', () => {
    const { container, text } = mount(<StrictMode>{[<Counter key="a" />, <Counter key="b" />]}</StrictMode>);
    act(() => container.querySelector('button').click());
    expect(text()).toBe('110');
  });

  it('renders on a server, and hydrates', async () => {
    const container = document.createElement('div');
    container.innerHTML = renderToString(<Counter />);
    const served = container.firstChild;
    const root = await act(async () => hydrateRoot(container, <Counter />, { onRecoverableError: console.error }));
    act(() => served.click());
    expect(container.innerHTML).toBe('<button>11</button>');
    act(() => root.unmount());
  });
});
