// Runs in Chromium.
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { lists } from './lists';
import { renders, ROW_COUNT } from './lists/rows';

const pause = () => new Promise((resolve) => setTimeout(resolve));

/** Mounts a contender, effects and so subscriptions included, and gives the milliseconds that took. */
function mount(name, groupSize) {
  const { element, paint } = lists[name](groupSize);
  // Hidden, as layout and paint come after the commit and are the same for all.
  const container = document.body.appendChild(Object.assign(document.createElement('div'), { hidden: true }));
  const root = createRoot(container);
  const start = performance.now();
  flushSync(() => root.render(createElement('ul', null, element)));
  const ms = performance.now() - start;
  let changes = 0;
  // A stride that visits every row, and a hue that the row does not have yet.
  const change = () => flushSync(() => paint((++changes * 7919) % ROW_COUNT, 360 + changes));
  return { ms, container, change, unmount: () => (root.unmount(), container.remove()) };
}

async function digest(text) {
  return new Uint8Array(await crypto.subtle.digest('SHA-1', new TextEncoder().encode(text))).join('.');
}

let list;

globalThis.contender = {
  /** Mounts for good, makes ten changes, and tells what they rendered. */
  async start(name, groupSize) {
    list = mount(name, groupSize);
    const before = list.container.innerHTML;
    renders.count = 0;
    for (let i = 0; i < 10; i++) list.change();
    if (list.container.innerHTML === before) throw new Error(`${name} did not change the page.`);
    return { renders: renders.count / 10, html: await digest(list.container.innerHTML) };
  },

  /** Milliseconds from dispatch to commit, averaged over as many changes as fill `forMs`. */
  timeChanges(forMs) {
    const start = performance.now();
    let count = 0;
    for (; performance.now() - start < forMs; count++) list.change();
    return (performance.now() - start) / count;
  },

  async timeMount(name) {
    globalThis.gc();
    await pause();
    const { ms, unmount } = mount(name);
    unmount();
    return ms;
  },
};
