// @vitest-environment jsdom
/** @jsxRuntime classic */
// One app on the original and on the drop-in, under the same random actions.
import fc from 'fast-check';
import { legacy_createStore } from 'redux';
import { expect, it, vi } from 'vitest';
import { CARDS, createBoard, reducer, TYPES } from './board.fixture';
import { DROP_IN, loadKit, ORIGINAL } from './kit';

const action = fc.record({
  type: fc.oneof({ arbitrary: fc.constantFrom(...TYPES, 'vote', 'rename'), weight: 20 }, fc.constant('jump')),
  id: fc.nat(CARDS - 1),
  n: fc.nat(99),
});
/** Actions that are dispatched before one render, and whether their notification is held back until after another. */
const step = fc.record({
  actions: fc.array(action, { minLength: 1, maxLength: 3 }),
  isLate: fc.constantFrom(false, false, false, true),
});

function start(kit) {
  const { React, ReactRedux, act, mount } = kit;
  const onStaleProps = vi.fn();
  const Board = createBoard(kit, onStaleProps);
  const { render, container } = mount(null);
  let store, states, postponed;
  const show = () =>
    render(
      <ReactRedux.Provider store={store}>
        <Board again={{}} />
      </ReactRedux.Provider>,
    );

  function restart() {
    const inner = legacy_createStore(reducer);
    // As Redux Toolkit's auto-batching does.
    const subscribe = (listener) => inner.subscribe(() => (postponed ? postponed.add(listener) : listener()));
    store = { ...inner, subscribe };
    states = [store.getState()];
    show();
  }

  function take({ actions, isLate }) {
    const listeners = new Set();
    postponed = isLate ? listeners : undefined;
    act(() => {
      for (const action of actions) {
        store.dispatch({ ...action, state: states[action.n % states.length] });
        states.push(store.getState());
      }
    });
    postponed = undefined;
    if (isLate) show();
    act(() => listeners.forEach((listener) => listener()));
    return container.innerHTML;
  }

  return { restart, take, onStaleProps };
}

it.each([
  [19, 'production'],
  [18, 'production'],
  [19, 'development'],
])('the DOM is the same after each action, on React %i in %s', (major, mode) => {
  const warn = vi.spyOn(console, 'warn');
  const [original, dropIn] = [ORIGINAL, DROP_IN].map((binding) => start(loadKit(binding, major, mode)));
  const pages = new Set();
  fc.assert(
    fc.property(fc.array(step, { minLength: 40, maxLength: 80 }), (steps) => {
      original.restart();
      dropIn.restart();
      for (const next of steps) {
        const expected = original.take(next);
        expect(dropIn.take(next)).toBe(expected);
        pages.add(expected);
      }
    }),
    { seed: 21, numRuns: 12 },
  );
  expect(pages.size).toBeGreaterThan(300);
  expect(dropIn.onStaleProps).not.toHaveBeenCalled();
  expect(warn).not.toHaveBeenCalled();
});
