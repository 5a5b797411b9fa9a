// @vitest-environment jsdom
// Runs the named blocks of the React guide, the react-redux guide and the package's README, and uses what they render.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { StoreProvider, useSelect } from '@pathrx/react';
import { Provider } from '@pathrx/react-redux';
import { createStore } from '@pathrx/store';
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { Map as ImmutableMap } from 'immutable';
import { createElement as h, lazy, StrictMode, Suspense } from 'react';
import { renderToString } from 'react-dom/server';
import { legacy_createStore } from 'redux';
import { afterAll, afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { fences, fileNameOf } from './pages';

const FOLDERS = {
  'docs/react.md': 'react',
  'docs/react-redux.md': 'react-redux',
  'packages/react/README.md': 'readme',
};
const scratch = join(import.meta.dirname, '.react');
const files = fences
  .filter((block) => FOLDERS[block.page] && fileNameOf(block))
  .map((block) => ({ code: block.code, name: `${FOLDERS[block.page]}/${fileNameOf(block)}` }));

for (const { name, code } of files) {
  mkdirSync(dirname(join(scratch, name)), { recursive: true });
  writeFileSync(join(scratch, name), code);
}
const compilerOptions = { jsx: 'react-jsx', target: 'es2022' };
writeFileSync(join(scratch, 'tsconfig.json'), JSON.stringify({ compilerOptions }));

const loaded = new Set();
function load(name) {
  loaded.add(name);
  return import(/* @vite-ignore */ join(scratch, name));
}

async function startApp(name) {
  document.body.innerHTML = '<div id="root"></div>';
  await act(() => load(name));
}

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
let spies;
beforeEach(() => void (spies = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')]));
afterEach(() => {
  cleanup();
  document.body.innerHTML = '';
  const complaints = spies.flatMap((spy) => spy.mock.calls);
  vi.restoreAllMocks();
  expect(complaints).toEqual([]);
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

it("the README's app counts clicks", async () => {
  await startApp('readme/main.tsx');
  fireEvent.click(screen.getByText('0'));
  expect(document.body.textContent).toBe('1');
});

describe('the React guide', () => {
  it('has an app in which a click renders one Todo and the count', async () => {
    await startApp('react/main.tsx');
    expect(document.body.textContent).toBe('WriteTestShip3 to do');
    // React keeps an element's props on its DOM node, and each render of a component makes new ones.
    const propsOf = (node) => Object.entries(node).find(([key]) => key.startsWith('__reactProps'))[1];
    const boxes = screen.getAllByRole('checkbox');
    const before = boxes.map(propsOf);

    fireEvent.click(screen.getByLabelText('Test'));
    expect(boxes.map((box) => box.checked)).toEqual([false, true, false]);
    expect(boxes.map((box, i) => propsOf(box) !== before[i])).toEqual([false, true, false]);
    expect(screen.getByRole('status').textContent).toBe('2 to do');
  });

  it('has a lazy feature whose reducer receives every action after it has loaded', async () => {
    const store = createStore((state = { todos: [] }) => state);
    store.dispatch({ type: 'toggle' });
    const Clicks = lazy(async () => (await load('react/clicks.tsx')).addTo(store));
    await act(async () => render(h(StrictMode, null, h(StoreProvider, { store }, h(Suspense, null, h(Clicks))))));
    const clicks = await screen.findByText('0 clicks', {}, { timeout: 30_000 });
    act(() => void store.dispatch({ type: 'toggle' }));
    expect([clicks.textContent, store.getState()]).toEqual(['1 clicks', { todos: [], clicks: 1 }]);
  });

  it('has a provider that makes a store for each request, and hydrates', async () => {
    const { Providers } = await load('react/providers.tsx');
    const User = () => h('p', null, useSelect('user'));
    const pageOf = (user) => h(StrictMode, null, h(Providers, { user }, h(User)));
    const pages = ['Ada', 'Alan'].map((user) => renderToString(pageOf(user)));
    expect(pages).toEqual(['<p>Ada</p>', '<p>Alan</p>']);

    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = pages[0];
    const fromServer = container.firstChild;
    render(pageOf('Ada'), { container, hydrate: true });
    expect(screen.getByText('Ada')).toBe(fromServer);
  });

  it('has a form that is edited and reset through a cursor', async () => {
    render(h((await load('react/signup.tsx')).Signup));
    const [name, seats] = [screen.getByRole('textbox'), screen.getByText('1 seats')];
    fireEvent.change(name, { target: { value: 'Ada' } });
    fireEvent.click(seats);
    expect([name.value, seats.textContent]).toEqual(['Ada', '2 seats']);
    fireEvent.click(screen.getByText('Reset'));
    expect([name.value, seats.textContent]).toEqual(['', '1 seats']);
  });

  it('has components that render only for the props and paths that they list', async () => {
    const { Avatar, Name } = await load('react/avatar.tsx');
    const renders = { Avatar: vi.spyOn(Avatar.prototype, 'render'), Name: vi.spyOn(Name, 'type') };
    const view = (size, user) => [Avatar, Name].map((type, key) => h(type, { key, size, user: ImmutableMap(user) }));
    const { container, rerender } = render(view(32, { name: 'Ada', photo: 'a.png' }));
    function renderedBy(size, user) {
      Object.values(renders).forEach((spy) => spy.mockClear());
      rerender(view(size, user));
      return Object.keys(renders).filter((name) => renders[name].mock.calls.length > 0);
    }

    expect(renderedBy(32, { name: 'Ada', photo: 'a.png', city: 'London' })).toEqual([]);
    expect(renderedBy(32, { name: 'Alan', photo: 'a.png' })).toEqual(['Name']);
    expect(renderedBy(32, { name: 'Alan', photo: 'b.png' })).toEqual(['Avatar']);
    expect(renderedBy(64, { name: 'Alan', photo: 'b.png' })).toEqual(['Avatar']);
    expect(container.innerHTML).toBe('<img width="64" src="b.png"><b>Alan</b>');
  });
});

it("the react-redux guide's untracked selector reads the clock at an unrelated change of the state", async () => {
  const { Overdue } = await load('react-redux/overdue.tsx');
  const now = vi.spyOn(Date, 'now').mockReturnValue(0);
  const store = legacy_createStore((state = { deadline: 100, ticks: 0 }) => ({ ...state, ticks: state.ticks + 1 }));
  const tick = () => act(() => void store.dispatch({ type: 'tick' }));
  const { container } = render(h(Provider, { store }, h(Overdue)));
  // After these, a tracked selector would no longer run.
  for (let i = 0; i < 5; i++) tick();
  now.mockReturnValue(101);
  expect(container.textContent).toBe('');
  tick();
  expect(container.textContent).toBe('Overdue');
});

it('has run every file', () => {
  expect([...loaded].sort()).toEqual(files.map(({ name }) => name).sort());
});
