// @vitest-environment jsdom
// Runs the tests of the Angular binding again, with every store tracked.
import { trackEverySource } from './track-every-source';

trackEverySource();

// Those three load zone.js. The first two have files of their own here.
const files = import.meta.glob([
  '../../packages/angular/src/**/*.test.ts',
  '!**/{server-rendering,change-detection,mock-store}.test.ts',
]);
for (const load of Object.values(files)) await load();
