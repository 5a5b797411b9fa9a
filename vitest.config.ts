import { defineConfig } from 'vitest/config';
import { allEntryPoints } from './scripts/workspace.mjs';

export default defineConfig({
  resolve: {
    alias: allEntryPoints().map(({ specifier, source }) => ({
      find: new RegExp(`^${specifier}$`),
      replacement: source,
    })),
  },
  test: {
    include: ['packages/*/src/**/*.test.{ts,tsx}', 'test/**/*.test.{ts,tsx}'],
    // These have scripts of their own: they need Chromium, or the registry.
    exclude: ['**/node_modules/**', 'test/browser/**', 'test/installed/**'],
    testTimeout: 60_000,
    typecheck: { enabled: true, include: ['packages/*/src/**/*.test-d.ts', 'test/**/*.test-d.ts'] },
  },
});
