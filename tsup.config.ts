// Builds the package in the current directory. In the repository's root, it builds `pathrx`, which holds them all.
import { relative, resolve } from 'node:path';
import { defineConfig } from 'tsup';
import { allEntryPoints, entryPoints, readManifest, root } from './scripts/workspace.mjs';

const isRoot = resolve(root) === process.cwd();
const entries = isRoot
  ? allEntryPoints().map(({ folder, output, source }) => ({ output: `${folder}/${output}`, source }))
  : entryPoints(process.cwd());

// Field names that never leave the engine of @pathrx/select. An app's minifier cannot know that, so they are shortened
// here, which keeps `createStore` and `select` within their 4 kB. The source maps have the real names.
const ENGINE_FIELDS =
  /^(after|before|byAlias|cell|children|comparator|hear|isDue|lastEmitted|only|order|parent|release|subscriber)$/;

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
  esbuildOptions(options) {
    if (readManifest('.').name === '@pathrx/select') options.mangleProps = ENGINE_FIELDS;
  },
});
