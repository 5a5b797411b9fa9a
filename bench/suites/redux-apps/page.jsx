// Runs in Chromium.
import { StoreProvider, useSelect } from '@pathrx/react';
import * as dropIn from '@pathrx/react-redux';
import { trackSelectors } from '@pathrx/select/tracked';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import * as original from 'react-redux';
import { timeline } from './timeline';
import { byId, computing, filtering, plainRows } from './toolkit-apps';

const apps = { byId, computing, filtering, plainRows, timeline };
const bindings = {
  'react-redux': original,
  'the drop-in': dropIn,
  useSelect: {
    Provider: ({ store, children }) => <StoreProvider store={trackSelectors(store)}>{children}</StoreProvider>,
    useSelector: useSelect,
  },
};

/** Mounts an app, effects and so subscriptions included. */
function mount(name, app) {
  const { Provider } = bindings[name];
  const { store, element, changes } = apps[app](bindings[name]);
  // Hidden, as layout and paint come after the commit and are the same for all.
  const container = document.body.appendChild(Object.assign(document.createElement('ul'), { hidden: true }));
  const root = createRoot(container);
  const start = performance.now();
  flushSync(() => root.render(<Provider store={store}>{element}</Provider>));
  const ms = performance.now() - start;
  let steps = 0;
  function change(kind) {
    steps++;
    flushSync(() => changes[kind](steps));
  }
  function unmount() {
    root.unmount();
    container.remove();
  }
  return { ms, container, change, unmount };
}

async function heapUsed() {
  await new Promise((resolve) => setTimeout(resolve));
  globalThis.gc();
  return performance.memory.usedJSHeapSize;
}

let mounted, heapBefore;

globalThis.contender = {
  /** Mounts for good. */
  async start(name, app) {
    heapBefore = await heapUsed();
    mounted = mount(name, app);
    // The garbage of mounting is not the changes' to collect.
    await heapUsed();
  },

  /** The text of the page, and the bytes that the app holds. */
  async inspect() {
    return { text: mounted.container.textContent, bytes: (await heapUsed()) - heapBefore };
  },

  /** Milliseconds from dispatch to commit, averaged over `count` changes. */
  timeChanges(kind, count) {
    const start = performance.now();
    for (let i = 0; i < count; i++) mounted.change(kind);
    return (performance.now() - start) / count;
  },

  /** The same for each change, with a pause between two, as a user makes. */
  async timeEach(kind, count) {
    const times = [];
    for (let i = 0; i < count; i++) {
      times.push(this.timeChanges(kind, 1));
      await new Promise((resolve) => setTimeout(resolve));
    }
    return times;
  },

  /** Milliseconds to mount, averaged over as many mounts as fill `forMs`. */
  async timeMounts(name, app, forMs) {
    await heapUsed();
    let [total, count] = [0, 0];
    for (; total < forMs; count++) {
      const { ms, unmount } = mount(name, app);
      total += ms;
      unmount();
    }
    return total / count;
  },
};
