// @vitest-environment jsdom
import { act, lazy, Suspense, useLayoutEffect, useState, version } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { reduxLike } from '../../../test/support/recording';
import { Boundary, expectingError, failOnWarnings, mount, storeOf } from '../test/mount';
import { StoreProvider, typedHooks, useDispatch, useSelect, useStore } from './index';

const errorOf = (element) => expectingError(() => mount(<Boundary>{element}</Boundary>)).text();
const Count = () => <b>{useSelect((state) => ({ n: state.n })).n}</b>;

describe(`StoreProvider on React ${version}`, () => {
  failOnWarnings();

  it('gives the nearest store and its dispatch, without rendering at a change', () => {
    const store = storeOf(1);
    const seen = [];
    const Child = () => void seen.push(useStore(), useDispatch());
    mount(
      <StoreProvider store={storeOf(0)}>
        <StoreProvider store={store}>
          <Child />
        </StoreProvider>
      </StoreProvider>,
    );
    act(() => store.set(2));
    expect(seen).toEqual([store, store.dispatch]);
  });

  it('does not render its children when it renders itself', () => {
    const store = storeOf(1);
    const Child = vi.fn(() => useSelect());
    const child = <Child />;
    const app = () => <StoreProvider store={store} serverState={{}} children={child} />;
    mount(app()).render(app());
    expect(Child).toHaveBeenCalledTimes(1);
  });

  it('has the same hooks behind typedHooks', () => {
    expect(typedHooks()).toEqual({ useSelect, useDispatch, useStore });
  });

  it.each(Object.entries({ useSelect, useDispatch, useStore }))('is asked for by %s', (name, useHook) => {
    const Child = () => useHook();
    expect(errorOf(<Child />)).toBe(
      `pathrx: ${name} found no store. Render this component inside <StoreProvider store={store}>.`,
    );
  });

  it.each([undefined, { getState() {} }, () => {}])('rejects %s as a store', (store) => {
    expect(errorOf(<StoreProvider store={store} />)).toContain("expected StoreProvider's store prop to be a store");
  });

  it('takes a store without dispatch, except for useDispatch', () => {
    const store = reduxLike({ n: 1 });
    const { text } = mount(<StoreProvider store={store} children={<Count />} />);
    act(() => store.set({ n: 2 }));
    expect(text()).toBe('2');
    const Child = () => useDispatch();
    expect(errorOf(<StoreProvider store={store} children={<Child />} />)).toContain('to have a dispatch function');
  });

  describe('with a server', () => {
    const page = (store, child = <Count />, serverState) => (
      <StoreProvider store={store} serverState={serverState}>
        <Suspense>{child}</Suspense>
      </StoreProvider>
    );

    async function hydrate(element) {
      const container = document.createElement('div');
      container.innerHTML = renderToString(page(storeOf({ n: 1 })));
      const served = container.querySelector('b');
      const root = await act(async () => hydrateRoot(container, element, { onRecoverableError: console.error }));
      onTestFinished(() => act(() => root.unmount()));
      return { container, served };
    }

    it("renders each request's store, and subscribes to none", () => {
      const stores = [reduxLike({ n: 1 }), reduxLike({ n: 2 })];
      expect(stores.map((store) => renderToString(page(store)).match(/<b>(.*)<\/b>/)[1])).toEqual(['1', '2']);
      expect(stores.map(({ listeners }) => listeners.size)).toEqual([0, 0]);
    });

    it('hydrates, and then follows the store', async () => {
      const store = storeOf({ n: 1 });
      const { container, served } = await hydrate(page(store));
      act(() => store.set({ n: 2 }));
      expect(container.querySelector('b')).toBe(served);
      expect(served.textContent).toBe('2');
    });

    it('hydrates a part whose code arrives after a dispatch', async () => {
      const store = storeOf({ n: 1 });
      let arrive;
      const Late = lazy(() => new Promise((resolve) => (arrive = () => resolve({ default: Count }))));
      const { container, served } = await hydrate(page(store, <Late />));
      act(() => store.set({ n: 2 }));
      expect(served.textContent).toBe('1');
      await act(async () => arrive());
      expect(container.querySelector('b')).toBe(served);
      expect(served.textContent).toBe('2');
    });

    describe('and a store that a component fills in its first render', () => {
      function Fill({ children }) {
        const store = useStore();
        useState(() => store.set({ n: 1 }));
        useLayoutEffect(() => store.set({ n: 2 }), [store]);
        return <Suspense>{children}</Suspense>;
      }
      const filled = () => <StoreProvider store={storeOf({})} children={<Fill children={<Count />} />} />;

      it('renders what the store then has', () => {
        const Early = () => useSelect('n') ?? 'none';
        const FillAtOnce = () => (useStore().set({ n: 1 }), (<Count />));
        const children = [<Early key="a" />, <FillAtOnce key="b" />];
        expect(renderToString(<StoreProvider store={storeOf({})} children={children} />)).toBe('none<b>1</b>');
      });

      it('hydrates that too, and not what an effect dispatches', async () => {
        const { container, served } = await hydrate(filled());
        expect(container.querySelector('b')).toBe(served);
        expect(served.textContent).toBe('2');
      });
    });

    it('hydrates from serverState when the store is already ahead', async () => {
      const { container, served } = await hydrate(page(storeOf({ n: 5 }), <Count />, { n: 1 }));
      expect(container.querySelector('b')).toBe(served);
      expect(served.textContent).toBe('5');
    });
  });
});
