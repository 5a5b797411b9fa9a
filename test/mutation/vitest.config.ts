import { relative } from 'node:path';
import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';
import quick from '../../vitest.config';

/** Neighbouring mutants tend to die in the same file, and a run ends at its first failure. Then come the quick files. */
class LikelyKillerFirst extends BaseSequencer {
  async sort(files) {
    const cost = ({ moduleId }) => {
      const last = this.ctx.cache.getFileTestResults(`:${relative(this.ctx.config.root, moduleId)}`);
      return last?.failed ? -1 : (last?.duration ?? 0);
    };
    return files.toSorted((a, b) => cost(a) - cost(b));
  }
}

export default defineConfig({
  resolve: quick.resolve,
  test: {
    include: [
      'packages/{select,store}/src/**/*.test.ts',
      'test/decorators/*.test.ts',
      'test/interop/{redux,writing}-*.test.ts',
    ],
    setupFiles: ['test/mutation/setup.ts'],
    sequence: { sequencer: LikelyKillerFirst },
    testTimeout: 60_000,
  },
});
