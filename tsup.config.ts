// Builds the package in the current directory. In the repository's root, it builds `pathrx`, which holds them all.
import { relative, resolve } from 'node:path';
import { defineConfig } from 'tsup';
import { allEntryPoints, entryPoints, root } from './scripts/workspace.mjs';

const isRoot = resolve(root) === process.cwd();
const entries = isRoot
  ? allEntryPoints().map(({ folder, output, source }) => ({ output: `${folder}/${output}`, source }))
  : entryPoints(process.cwd());

export default defineConfig({
  entry: Object.fromEntries(entries.map(({ output, source }) => [output, relative('.', source).replaceAll('\\', '/')])),
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  // The entries of a package share chunks, and so their state, in CommonJS too.
  splitting: true,
  dts: true,
  sourcemap: true,
  clean: true,
  silent: true,
});
