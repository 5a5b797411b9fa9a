// @vitest-environment jsdom
// Runs the tests of the React binding again, with every store tracked.
import { trackEverySource } from './track-every-source';

trackEverySource();

for (const load of Object.values(import.meta.glob('../../packages/react/src/*.test.tsx'))) await load();
