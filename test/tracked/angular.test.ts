// @vitest-environment jsdom
// Runs the tests of the Angular binding again, with every store tracked.
import { trackEverySource } from './track-every-source';

trackEverySource();

// Those two load zone.js, and so have files of their own.
const files = import.meta.glob([
  '../../packages/angular/src/*.test.ts',
  '!**/{server-rendering,change-detection}.test.ts',
]);
for (const load of Object.values(files)) await load();
