// @vitest-environment jsdom
import { query } from '@pathrx/query';
import { StoreProvider, useSelect } from '@pathrx/react';
import { createStore } from '@pathrx/store';
import { ActionCreators, instrument } from '@redux-devtools/instrument';
import { prepareAutoBatched } from '@reduxjs/toolkit';
import { act, memo, startTransition, StrictMode, useLayoutEffect, useState } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { Provider, useSelector } from 'react-redux';
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { actions, move, taskQueries, toolkitStore } from './tasks.fixture';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

let warnings;
beforeEach(() => {
  warnings = ['error', 'warn'].map((level) => vi.spyOn(console, level));
});
afterEach(() => {
  expect(warnings.flatMap(({ mock }) => mock.calls)).toEqual([]);
  vi.restoreAllMocks();
});

function mount(element) {
  const container = document.createElement('div');
  const root = createRoot(container);
  act(() => root.render(element));
  onTestFinished(() => act(() => root.unmount()));
  return container;
}

describe.each([
  ['useSelect', StoreProvider, useSelect],
  ["react-redux's useSelector", Provider, useSelector],
])('a query in %s', (_, StoreOf, use) => {
  function board() {
    const { statusOf, perStatus, busiest } = taskQueries();
    const renders = [];
    const Status = memo(function Status({ status }) {
      renders.push(status);
      return `${status} ${use(perStatus.at(status))?.tasks ?? 0}, `;
    });
    const Busiest = ({ offset }) => use(busiest.window(offset, 1))[0][0];
    const Board = ({ store, offset = 0, ...rest }) => (
      <StoreOf store={store} {...rest}>
        {['open', 'done', 'held'].map((status) => (
          <Status key={status} status={status} />
        ))}
        <Busiest offset={offset} />
      </StoreOf>
    );
    return { Board, statusOf, renders };
  }

  it('looks at each row once, and renders only what changed', () => {
    const { Board, statusOf, renders } = board();
    const store = toolkitStore();
    const page = mount(<Board store={store} />);
    expect(page.textContent).toBe('open 3, done 3, held 0, done');
    renders.length = 0;
    act(() => store.dispatch(move(0, 'held')));
    act(() => store.dispatch(actions.typed('x')));
    expect(page.textContent).toBe('open 3, done 2, held 1, open');
    expect(renders).toEqual(['done', 'held']);
    expect(statusOf).toHaveBeenCalledTimes(7);
  });

  it('moves a window, in strict mode too, without looking at the rows again', async () => {
    const { Board, statusOf } = board();
    const store = toolkitStore();
    const Pager = () => {
      const [offset, setOffset] = useState(0);
      return (
        <button onClick={() => setOffset(1)}>
          <Board store={store} offset={offset} />
        </button>
      );
    };
    const page = mount(<StrictMode children={<Pager />} />);
    await Promise.resolve();
    await act(async () => page.firstChild.click());
    expect(page.textContent).toBe('open 3, done 3, held 0, open');
    expect(statusOf).toHaveBeenCalledTimes(6);
  });

  it('renders each request on a server, and hydrates into a store that has moved on', () => {
    const { Board } = board();
    const [first, second] = [toolkitStore(), toolkitStore()];
    first.dispatch(move(0, 'open'));
    const [page, other] = [first, second].map((store) =>
      Object.assign(document.createElement('div'), { innerHTML: renderToString(<Board store={store} />) }),
    );
    expect([page.textContent, other.textContent]).toEqual([
      'open 4, done 2, held 0, open',
      'open 3, done 3, held 0, done',
    ]);

    const serverState = first.getState();
    first.dispatch(move(1, 'held'));
    const onRecoverableError = vi.fn();
    let root;
    act(() => {
      root = hydrateRoot(page, <Board store={first} serverState={serverState} />, { onRecoverableError });
    });
    expect(page.textContent).toBe('open 3, done 2, held 1, open');
    expect(onRecoverableError).not.toHaveBeenCalled();
    act(() => root.unmount());
  });

  it('travels in time with the DevTools', () => {
    const { Board } = board();
    const store = toolkitStore({ enhancers: (defaults) => defaults().concat(instrument()) });
    const page = mount(<Board store={store} />);
    const history = [page.textContent];
    for (const id of [0, 1, 2]) {
      act(() => store.dispatch(move(id, 'held')));
      history.push(page.textContent);
    }
    expect(new Set(history).size).toBe(4);
    for (const index of [1, 3, 0, 2]) {
      act(() => store.liftedStore.dispatch(ActionCreators.jumpToState(index)));
      expect(page.textContent).toBe(history[index]);
    }
  });

  it.each([
    ['a dispatch', {}],
    ['a dispatch that is not announced yet', { meta: prepareAutoBatched()().meta }],
  ])('does not tear when %s comes in the middle of a concurrent render', async (_, extra) => {
    const { perStatus } = taskQueries();
    const store = toolkitStore();
    const commits = [];
    let hasDispatched = false;
    const Count = ({ status }) => use(perStatus.at([status, 'tasks']));
    // Stands for an event that arrives while React has yielded between two components.
    function Interruption() {
      if (!hasDispatched) store.dispatch({ ...move(0, 'open'), ...extra });
      hasDispatched = true;
      return '+';
    }
    function Counts() {
      useLayoutEffect(() => {
        commits.push(page.textContent);
      });
      return [<Count key={0} status="open" />, <Interruption key={1} />, <Count key={2} status="done" />];
    }
    function Toggle() {
      const [isShown, setShown] = useState(false);
      return <button onClick={() => startTransition(() => setShown(true))}>{isShown && <Counts />}</button>;
    }
    const page = mount(<StoreOf store={store} children={<Toggle />} />);
    await act(async () => page.firstChild.click());
    expect(commits).toEqual(['4+2']);
  });
});

it('two stores under useSelect do not disturb each other', () => {
  const { statusOf, perStatus } = taskQueries();
  const renders = [0, 0];
  function Open({ side }) {
    renders[side]++;
    return useSelect(perStatus.at('open')).tasks;
  }
  const stores = [toolkitStore(), toolkitStore()];
  stores[1].dispatch(move(1, 'done'));
  const pages = stores.map((store, side) => mount(<StoreProvider store={store} children={<Open side={side} />} />));
  statusOf.mockClear();
  for (const id of [0, 2]) {
    act(() => stores[0].dispatch(move(id, 'open')));
    act(() => stores[1].dispatch(move(id, 'held')));
  }
  expect(pages.map((page) => page.textContent)).toEqual(['5', '2']);
  expect(renders).toEqual([3, 1]);
  expect(statusOf).toHaveBeenCalledTimes(4);
});

describe('a warning of a query that keeps being recreated', () => {
  function renderOften(use) {
    let setRenders;
    function List() {
      const [renders, set] = useState(0);
      setRenders = set;
      return use(renders).length;
    }
    const store = createStore(() => ({ rows: [1, 2, 3] }));
    mount(
      <StrictMode>
        <StoreProvider store={store}>
          <List />
        </StoreProvider>
      </StrictMode>,
    );
    for (let n = 1; n < 10; n++) act(() => setRenders(n));
  }
  const shared = query('rows');

  it.each([
    [
      'from the start',
      () =>
        query('rows')
          .map((n) => n)
          .orderBy((n) => n),
      'query(["rows"]).map.orderBy',
    ],
    ['on a shared one', () => shared.where((n) => n).size, 'query(["rows"]).where'],
  ])('comes once for one that a component builds %s', (_, build, name) => {
    const warn = warnings[1].mockImplementation(() => {});
    renderOften(() => useSelect(build()));
    expect(warn.mock.calls).toEqual([[expect.stringContaining(`${name} keeps being recreated`)]]);
    warn.mockClear();
  });

  it('does not come for windows, or for turns between queries that were built once', () => {
    const turns = [0, 1, 2].map(() => shared.orderBy((n) => n));
    renderOften((renders) => useSelect(turns[0].window(renders, 1)));
    renderOften((renders) => useSelect(turns[renders % 3]));
    expect(warnings[1]).not.toHaveBeenCalled();
  });
});
