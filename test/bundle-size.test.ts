// These bundle the built packages.
import { expect, it } from 'vitest';
import { bundle } from '../bench/harness/bundle.js';

it('createStore and select stay within 6 kB, minified and gzipped', async () => {
  expect((await bundle(['createStore', 'select'])).gzippedBytes).toBeLessThanOrEqual(6000);
});

it('writing by path is bundled only for an app that imports it', async () => {
  const [without, withCursor] = await Promise.all(
    [
      ['createStore', 'fromRedux'],
      ['createStore', 'cursor'],
    ].map(bundle),
  );
  expect(withCursor.code).toContain('@@pathrx/set');
  expect(without.code).not.toContain('@@pathrx/');
});
