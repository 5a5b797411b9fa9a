import { defineConfig } from 'vitest/config';
import quick from '../../vitest.config';

export default defineConfig({
  resolve: quick.resolve,
  test: {
    include: [
      'packages/{select,store}/src/**/*.test.ts',
      'test/decorators/*.test.ts',
      'test/interop/{redux,writing}-*.test.ts',
    ],
    setupFiles: ['test/mutation/setup.ts'],
    testTimeout: 60_000,
  },
});
