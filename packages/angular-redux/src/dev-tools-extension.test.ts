import 'zone.js/node';
import '@angular/compiler';
import { NgZone } from '@angular/core';
import { ActionCreators, instrument } from '@redux-devtools/instrument';
import { afterEach, expect, it, vi } from 'vitest';
import { add, counter } from '../../../test/support/counter';
import { record } from '../../../test/support/recording';
import { DevToolsExtension } from './dev-tools-extension';
import { RootStore } from './root-store';

afterEach(() => void vi.unstubAllGlobals());

/** An app, and a browser extension made of the instrument that the real one uses. */
function connect(globalName = '__REDUX_DEVTOOLS_EXTENSION__') {
  const app = { rendered: [], root: new RootStore(new NgZone({})) };
  const extension = (options) => (createStore) => (reducer, state) => {
    const store = instrument(undefined, options)(createStore)(reducer, state);
    app.jumpTo = (index) => store.liftedStore.dispatch(ActionCreators.jumpToState(index));
    return store;
  };
  extension.listen = (listener) => (app.send = (type) => listener({ type }));
  vi.stubGlobal('window', { [globalName]: extension });
  app.appRef = { tick: () => app.rendered.push(app.count.values.at(-1)) };
  app.root.configureStore(counter, 0, [], [new DevToolsExtension(app.appRef, app.root).enhancer({ maxAge: 3 })]);
  return app;
}

const settle = () => new Promise((resolve) => setTimeout(resolve));

it('is disabled, with no enhancer, on a server and without the extension', () => {
  const devTools = new DevToolsExtension({}, {});
  expect([devTools.isEnabled(), devTools.enhancer()]).toEqual([false, null]);
  vi.stubGlobal('window', {});
  expect([devTools.isEnabled(), devTools.enhancer()]).toEqual([false, null]);
});

it.each([undefined, 'devToolsExtension'])('passes its options on, and renders time travel once', async (name) => {
  const app = connect(name);
  app.send('START');
  app.count = record(app.root.select());
  [1, 10, 100].forEach((n) => app.root.dispatch(add(n)));
  await settle();
  expect(app.rendered).toEqual([]);
  app.jumpTo(1);
  app.jumpTo(0);
  await settle();
  // With maxAge 3, the oldest state left is the one after the first action.
  expect(app.rendered).toEqual([1]);
});

it('renders nothing after STOP, however the messages came, or once the app is destroyed', async () => {
  const app = connect();
  app.count = record(app.root.select());
  ['STOP', 'START', 'START', 'STOP'].forEach(app.send);
  app.jumpTo(0);
  await settle();
  app.send('START');
  app.jumpTo(0);
  app.appRef.destroyed = true;
  await settle();
  expect(app.rendered).toEqual([]);
});
