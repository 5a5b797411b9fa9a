// @vitest-environment jsdom
/** @jsxRuntime classic */
// Random trees of components on the original and on the drop-in, with selectors that read more than the state, a second
// copy of the original, Suspense and transitions. Once both pages have settled, they are the same.
import fc from 'fast-check';
import { legacy_createStore } from 'redux';
import { afterEach, expect, it, vi } from 'vitest';
import { tableOf } from '../support/tracking';
import { DROP_IN, loadKit, ORIGINAL } from './kit';

const IDS = ['a', 'b', 'c', 'd'];
const initial = {
  isLoaded: true,
  ids: IDS,
  rows: tableOf(Object.fromEntries(IDS.map((id) => [id, { n: 0 }]))),
  rate: 1,
  isOn: false,
};

function reducer(state = initial, { type, id, n }) {
  const { ids, rows } = state;
  if (type === 'put') return { ...state, ids: ids.includes(id) ? ids : [...ids, id], rows: { ...rows, [id]: { n } } };
  if (type === 'remove') return { ...state, ids: ids.filter((other) => other !== id), rows: { ...rows, [id]: null } };
  if (type === 'rate') return { ...state, rate: n };
  return { ...state, isOn: type === 'toggle' ? !state.isOn : state.isOn };
}

/** Below a list, `id` is a row's, and reading that row throws if the props are older than the state. */
const SELECTORS = {
  row: (state, id) => (id ? state.rows[id].n : state.ids.length),
  branch: (state, id) => (state.isOn ? state.rate : state.rows[id ?? 'a']?.n),
  getState: (state, id, { store }) => state.ids.length * store.getState().rate,
  variable: (state, id, app) => (state.isOn ? 10 : 20) + app.variable,
  variableBranch: (state, id, app) => (app.variable % 2 ? state.rate : state.ids.length),
};

const { node } = fc.letrec((tie) => ({
  node: fc.record({
    kind: fc.constantFrom('value', 'value', 'list', 'suspending'),
    binding: fc.constantFrom('connect', 'useSelector', 'stable useSelector'),
    copy: fc.constantFrom('ReactRedux', 'ReactRedux', 'SecondCopy'),
    selector: fc.constantFrom(...Object.keys(SELECTORS)),
    children: fc.oneof({ maxDepth: 3 }, fc.constant([]), {
      arbitrary: fc.array(tie('node'), { maxLength: 3 }),
      weight: 4,
    }),
  }),
}));

const event = fc.record({
  type: fc.constantFrom(
    'put',
    'put',
    'remove',
    'rate',
    'toggle',
    'idle',
    'idle',
    'variable',
    'page',
    'transition',
    'load',
  ),
  id: fc.constantFrom(...IDS),
  n: fc.nat(5),
});
/** The events of one task, and how long it is until the next. */
const step = fc.record({
  events: fc.array(event, { minLength: 1, maxLength: 2 }),
  ms: fc.constantFrom(0, 0, 0, 300, 1100),
});

function componentFor(description, kit, app, belowList) {
  const { React } = kit;
  const { kind, binding, copy, selector } = description;
  const { connect, useSelector } = kit[copy];
  // With the original too, only a connected row of a connected list is sure never to run with an old id.
  const isSafe = binding === 'connect' && belowList === 'connect';
  const select = (state, id) => {
    if (kind === 'list') return selector === 'getState' ? state.isLoaded && app.store.getState().ids : state.ids;
    return !isSafe && id && !state.rows[id] ? 'gone' : SELECTORS[selector](state, id, app);
  };
  const children = description.children.map((child) =>
    componentFor(child, kit, app, kind === 'list' ? binding : belowList),
  );
  const renderChildren = (id, page) => children.map((Child, i) => <Child key={i} id={id} page={page} />);
  const Waiting = ({ page }) => app.waitFor(page);

  function View({ value, id, page }) {
    if (kind === 'list') return value.map((row) => <ul key={row}>{[row, renderChildren(row, page)]}</ul>);
    const content = <p>{[String(value), renderChildren(id, page)]}</p>;
    return kind === 'value' ? (
      content
    ) : (
      <React.Suspense fallback="wait">{[content, <Waiting page={page} />]}</React.Suspense>
    );
  }

  if (binding === 'connect') return connect((state, { id }) => ({ value: select(state, id) }))(View);
  return React.memo((props) => {
    const inline = (state) => select(state, props.id);
    const stable = React.useCallback(inline, [props.id]);
    return <View {...props} value={useSelector(binding === 'useSelector' ? inline : stable)} />;
  });
}

const nextTask = () => new Promise((resolve) => setImmediate(resolve));

/** Returns what the page shows after each half of the steps, once it has settled. */
async function play(kit, trees, steps) {
  const { React, ReactRedux } = kit;
  const loading = new Map();
  const app = { store: legacy_createStore(reducer), variable: 0, waitFor };
  let [setPage, lastPage, lastLoaded] = [undefined, 0, 0];

  function waitFor(page) {
    if (page <= lastLoaded) return page;
    if (!loading.has(page)) loading.set(page, withResolvers());
    throw loading.get(page).promise;
  }

  function take(event) {
    if (event.type === 'page') return setPage(++lastPage);
    if (event.type === 'transition') return React.startTransition(() => setPage(++lastPage));
    if (event.type === 'load') return [(lastLoaded = lastPage), loading.forEach(({ resolve }) => resolve())];
    // A variable changes with a dispatch, since the original shows it only then.
    if (event.type === 'variable') app.variable = event.n;
    app.store.dispatch(event);
  }

  async function wait(ms) {
    for (let i = 0; i < 3; i++) await nextTask();
    vi.advanceTimersByTime(ms);
    for (let i = 0; i < 3; i++) await nextTask();
  }

  const components = trees.map((tree) => componentFor(tree, kit, app));
  function App() {
    const [page, set] = React.useState(0);
    setPage = set;
    return components.map((Component, i) => <Component key={i} page={page} />);
  }
  const container = document.createElement('div');
  const root = kit.createRoot(container);
  kit.flushSync(() => root.render(<ReactRedux.Provider store={app.store} children={<App />} />));

  const pages = [];
  for (const half of [steps.slice(0, steps.length / 2), steps.slice(steps.length / 2)]) {
    for (const { events, ms } of half) {
      events.forEach(take);
      await wait(ms);
    }
    take({ type: 'load' });
    // React holds a loaded page back for up to half a second. The original needs an action after it has been hidden.
    do await wait(500);
    while (container.textContent.includes('wait'));
    await wait(500);
    take({ type: 'idle' });
    await wait(1500);
    pages.push(container.innerHTML.replaceAll(' style=""', ''));
  }
  root.unmount();
  return pages;
}

function withResolvers() {
  const result = {};
  result.promise = new Promise((resolve) => (result.resolve = resolve));
  return result;
}

afterEach(() => void vi.useRealTimers());

it.each([19, 18])('the pages agree once they settle, in production on React %i', async (major) => {
  // Before React loads, as it keeps its own references to the timers.
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
  const [original, dropIn] = [ORIGINAL, DROP_IN].map((binding) => loadKit(binding, major, 'production'));
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(
      fc.array(node, { minLength: 1, maxLength: 3 }),
      fc.array(step, { minLength: 16, maxLength: 40 }),
      async (trees, steps) => {
        const expected = await play(original, trees, steps);
        expect(await play(dropIn, trees, steps)).toEqual(expected);
        expected.forEach((page) => seen.add(page));
      },
    ),
    { seed: 30, numRuns: 150, endOnFailure: true },
  );
  expect(seen.size).toBeGreaterThan(100);
});
