import { defineConfig } from 'vitest/config';

const AN_HOUR = 3_600_000;

export default defineConfig({
  test: {
    dir: import.meta.dirname,
    reporters: 'verbose',
    bail: 1,
    testTimeout: AN_HOUR,
    hookTimeout: AN_HOUR,
  },
});
