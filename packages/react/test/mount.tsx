// Real React in jsdom, at the version that the test file chose.
import { createStore } from '@pathrx/store';
import { act, Component } from 'react';
import { createRoot } from 'react-dom/client';
import { afterEach, beforeEach, expect, onTestFinished, vi } from 'vitest';

/** Fails each test of the enclosing suite in which React warns, as it does of a loop or a hydration mismatch. */
export function failOnWarnings() {
  let warnings;
  beforeEach(() => {
    globalThis.IS_REACT_ACT_ENVIRONMENT = true;
    warnings = vi.spyOn(console, 'error').mockImplementation(() => {});
  });
  afterEach(() => {
    const { calls } = warnings.mock;
    warnings.mockRestore();
    expect(calls).toEqual([]);
  });
}

export function mount(element) {
  const container = document.createElement('div');
  const root = createRoot(container);
  const render = (next) => act(() => root.render(next));
  onTestFinished(() => act(() => root.unmount()));
  render(element);
  return { container, render, text: () => container.textContent };
}

/** Shows the message of an error below it. */
export class Boundary extends Component {
  state = { message: undefined };
  static getDerivedStateFromError = ({ message }) => ({ message });
  render = () => this.state.message ?? this.props.children;
}

/** Runs `work`, in which a `Boundary` catches an error, and drops what React logs about that. */
export function expectingError(work) {
  const ignore = (event) => event.preventDefault();
  window.addEventListener('error', ignore);
  try {
    return work();
  } finally {
    window.removeEventListener('error', ignore);
    console.error.mockClear();
  }
}

/** A store whose `set` replaces the state. */
export function storeOf(initial, create = createStore) {
  const store = create((state = initial, action) => (action.type === 'set' ? action.state : state));
  return Object.assign(store, { set: (state) => void store.dispatch({ type: 'set', state }) });
}
