// These bundle the built packages.
import { expect, it } from 'vitest';
import { bundle, bundleApp } from '../bench/harness/bundle.js';

it('createStore and select stay within 9.5 kB, minified and gzipped', async () => {
  expect((await bundle(['createStore', 'select'])).gzippedBytes).toBeLessThanOrEqual(9500);
});

it.each([
  ['cursor', "update's argument"],
  ['subStore', 'a sub-store at'],
  ['runEffect', 'an effect failed'],
  ['pathrx', 'the enhancer is pathrx()'],
  ['withPaths', 'pathrx.followers'],
])('%s is bundled only for an app that imports it', async (name, itsText) => {
  const [without, withIt] = await Promise.all([['createStore'], ['createStore', name]].map(bundle));
  expect(withIt.code).toContain(itsText);
  expect(without.code).not.toContain(itsText);
});

it('trace is bundled only for an app that imports it', async () => {
  const app = "export { createStore } from '@pathrx/store'; export { trackSelectors } from '@pathrx/select/tracked';";
  const [without, withIt] = await Promise.all(
    [app, `${app} export * from '@pathrx/select/trace';`].map((text) => bundleApp(text)),
  );
  expect([without, withIt].map(({ code }) => code.includes('sameContent'))).toEqual([false, true]);
});

it("createStore replays a cursor's writes in an app that imports nothing else", async () => {
  const { code } = await bundleApp("export { createStore } from '@pathrx/store';");
  const { createStore } = await import(/* @vite-ignore */ `data:text/javascript,${encodeURIComponent(code)}`);
  const store = createStore((state = {}) => state);
  store.dispatch({ type: '@@pathrx/set', path: ['user'], value: { name: 'Ada' } });
  store.dispatch({ type: '@@pathrx/merge', path: ['user'], value: { age: 36 } });
  expect(store.getState()).toEqual({ user: { name: 'Ada', age: 36 } });
});
