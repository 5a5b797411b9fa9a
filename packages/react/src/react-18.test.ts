// @vitest-environment jsdom
// Runs every component test of this package again, on React 18.
import { createRequire } from 'node:module';
import { expect, it, vi } from 'vitest';

function from18(name) {
  const module = createRequire(createRequire(import.meta.url).resolve('react-18/package.json'))(name);
  return { ...module, default: module };
}

for (const name of ['react', 'react/jsx-dev-runtime', 'react-dom', 'react-dom/client', 'react-dom/server'])
  vi.doMock(name, () => from18(name));

it('runs on React 18', async () => {
  for (const { version } of [await import('react'), await import('react-dom'), await import('react-dom/server')])
    expect(version).toMatch(/^18\./);
});

for (const load of Object.values(import.meta.glob('./*.test.tsx'))) await load();
