// @vitest-environment jsdom
/** @jsxRuntime classic */
// An app in which a library brings its own copy of the original. Props are never older than the state there either.
import { legacy_createStore } from 'redux';
import { describe, expect, it, vi } from 'vitest';
import { DROP_IN, loadKit, ORIGINAL } from './kit';

describe.each([
  [ORIGINAL, 19],
  [DROP_IN, 19],
  [DROP_IN, 18],
])('%s on React %i, in production', (binding, major) => {
  const { React, ReactRedux, SecondCopy, act, mount } = loadKit(binding, major, 'production');
  const copies = { app: ReactRedux, library: SecondCopy };

  function start(page) {
    const initial = { ids: ['a', 'b'], items: { a: { t: 'A' }, b: { t: 'B' } } };
    const store = legacy_createStore((state = initial, { change }) => (change ? { ...state, ...change } : state));
    const dispatch = (change) => void store.dispatch({ type: 'change', change });
    const mounted = mount(<ReactRedux.Provider store={store}>{page(dispatch)}</ReactRedux.Provider>);
    return { ...mounted, set: (change) => act(() => dispatch(change)) };
  }
  const withoutA = { ids: ['b'], items: { b: { t: 'B' } } };

  it('has two copies', () => {
    expect(SecondCopy.useStore).not.toBe(ReactRedux.useStore);
  });

  const rows = {
    connect: ({ connect }, read) => connect((state, { id }) => ({ t: read(state, id) }))(({ t }) => t),
    useSelector: ({ useSelector }, read) => React.memo(({ id }) => useSelector((state) => read(state, id))),
  };
  const names = Object.keys(copies);
  const mixes = names.flatMap((outer) =>
    names.flatMap((list) => names.flatMap((row) => Object.keys(rows).map((kind) => [outer, list, row, kind]))),
  );

  it.each(mixes)("a row is deleted: the %s's page, the %s's list, the %s's rows with %s", (...mix) => {
    const [outer, list, row] = mix.map((name) => copies[name]);
    const read = vi.fn((state, id) => state.items[id].t);
    const Row = rows[mix[3]](row, read);
    const List = list.connect(({ ids }) => ({ ids }))(({ ids }) => ids.map((id) => <Row key={id} id={id} />));
    const Page = outer.connect(({ theme }) => ({ theme }))(List);
    const { set, text } = start(() => <Page />);
    for (let clock = 0; clock < 6; clock++) set({ clock });
    set(withoutA);
    expect(text()).toBe('B');
    set({ items: { b: { t: 'C' } } });
    // A removed hook is subscribed until its effect is cleaned up, with the original too. React ignores its error.
    const thrown = mix[3] === 'connect' ? read.mock.results.filter(({ type }) => type === 'throw') : [];
    expect([text(), thrown]).toEqual(['C', []]);
  });

  it.each(names)("the %s's row does not run when an effect deletes it, before its list has subscribed", (name) => {
    const read = vi.fn((state, id) => state.items[id].t);
    const Row = rows.connect(copies[name], read);
    const Deleting = ({ dispatch }) => React.useEffect(() => dispatch(withoutA), []);
    const List = ReactRedux.connect(({ ids }) => ({ ids }))(({ ids, remove }) => [
      ids.map((id) => <Row key={id} id={id} />),
      <Deleting key="deleting" dispatch={remove} />,
    ]);
    const { text } = start((dispatch) => <List remove={dispatch} />);
    expect([text(), read.mock.results.filter(({ type }) => type === 'throw')]).toEqual(['B', []]);
  });

  it("a listener to the context's subscription runs at each dispatch, after the component above has rendered", () => {
    const log = [];
    let stop, seen;
    function Listener() {
      const { subscription } = React.useContext(ReactRedux.ReactReduxContext);
      seen = subscription;
      React.useEffect(() => (stop = subscription.addNestedSub(() => log.push('listener'))), [subscription]);
    }
    const Parent = ReactRedux.connect(({ ids }) => ({ ids }))(() => (log.push('render'), (<Listener />)));
    const { set } = start(() => <Parent />);
    const after = (change) => ((log.length = 0), set(change), log.join());
    expect([after(withoutA), after({ clock: 1 }), after(undefined)]).toEqual([
      'render,listener',
      'listener',
      'listener',
    ]);
    stop();
    expect(after({ clock: 2 })).toBe('');
    for (const name of 'abc') seen.addNestedSub(() => log.push(name));
    expect(after({ clock: 3 })).toBe('a,b,c');
  });
});
