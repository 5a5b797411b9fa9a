// @vitest-environment jsdom
/** @jsxRuntime classic */
// A row in <Activity> can stay stale because of a fault in React 19.3, whichever library feeds it, or none.
//
// A list that has removed a child keeps its deletion flag after the commit. A transition that suspends makes the list's
// alternate fiber share its children. Hiding the Activity acts on the old flag again, and unlinks the alternate's
// children, which are now the live ones (`detachAlternateSiblings`). React no longer reaches any row but the first.
// Any commit that touches the list in between clears the flag, so a needless render can hide the fault.
import { legacy_createStore } from 'redux';
import { describe, expect, it } from 'vitest';
import { DROP_IN, loadKit, ORIGINAL } from './kit';

const never = new Promise(() => {});
const pause = () => new Promise((resolve) => setTimeout(resolve, 50));
const initial = { ids: ['a', 'b', 'c'], text: 'old' };

/** Each returns a provider, a hook that reads one key of the state, and a function that changes the state. */
const bindings = {
  'React alone': ({ React }) => {
    const store = legacy_createStore((state = initial, { change }) => ({ ...state, ...change }));
    return [React.Fragment, (key) => React.useSyncExternalStore(store.subscribe, () => store.getState()[key]), store];
  },
  'react-redux': ({ React, ReactRedux: { Provider, useSelector } }) => {
    const store = legacy_createStore((state = initial, { change }) => ({ ...state, ...change }));
    return [
      (props) => React.createElement(Provider, { store, ...props }),
      (key) => useSelector((state) => state[key]),
      store,
    ];
  },
};

describe.each([
  ['no binding', ORIGINAL, bindings['React alone']],
  ['the original', ORIGINAL, bindings['react-redux']],
  ['the drop-in', DROP_IN, bindings['react-redux']],
])('a row in <Activity>, with %s', (_, library, bind) => {
  const kit = loadKit(library, 19, 'production');
  const { React, act, mount } = kit;

  async function play(hasSuspendedTransition) {
    const [Provider, useKey, store] = bind(kit);
    const Row = React.memo(({ id }) => `${id}:${useKey('text')} `);
    const List = React.memo(() => useKey('ids').map((id) => <Row key={id} id={id} />));
    const Page = ({ isWaiting }) => (isWaiting ? React.use(never) : null);
    let set;
    function App() {
      const [mode, setMode] = React.useState('visible');
      const [isWaiting, setWaiting] = React.useState(false);
      set = { setMode, setWaiting };
      return (
        <>
          <React.Activity mode={mode}>
            <p>
              <List />
            </p>
          </React.Activity>
          <React.Suspense>
            <Page isWaiting={isWaiting} />
          </React.Suspense>
        </>
      );
    }
    const { text } = mount(
      <Provider>
        <App />
      </Provider>,
    );
    for (const step of [
      () => store.dispatch({ type: 'remove', change: { ids: ['a', 'b'] } }),
      () => hasSuspendedTransition && React.startTransition(() => set.setWaiting(true)),
      () => set.setMode('hidden'),
      () => store.dispatch({ type: 'edit', change: { text: 'new' } }),
      () => set.setMode('visible'),
    ]) {
      act(step);
      await pause();
    }
    return text();
  }

  it('is current when it is shown again', async () => {
    expect(await play(false)).toBe('a:new b:new ');
  });

  // When this fails, React has mended the fault. Remove it from docs/react-redux.md.
  it('is stale if its list lost a row before a transition suspended', async () => {
    expect(await play(true)).toBe('a:new b:old ');
  });
});
