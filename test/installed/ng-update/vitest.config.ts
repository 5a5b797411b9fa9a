import { defineConfig } from 'vitest/config';

const HALF_AN_HOUR = 1_800_000;

export default defineConfig({
  test: {
    dir: import.meta.dirname,
    reporters: 'verbose',
    bail: 1,
    testTimeout: HALF_AN_HOUR,
    hookTimeout: HALF_AN_HOUR,
  },
});
