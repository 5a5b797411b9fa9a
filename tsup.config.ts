// Builds the package in the current directory. In the repository's root, it builds `pathrx`, which holds them all.
import { readFileSync, writeFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { defineConfig, type Options } from 'tsup';
import { allEntryPoints, entryPoints, root } from './scripts/workspace.mjs';

const isRoot = resolve(root) === process.cwd();
const entries = isRoot
  ? allEntryPoints().map(({ folder, output, source }) => ({ output: `${folder}/${output}`, source }))
  : entryPoints(process.cwd());

const hasChunks = entries.length > 1;

/** `deserialize` may require Immutable, so it is a file of its own, which bundlers drop from an app that lacks the call. */
const deserializeEntries = entries
  .filter(({ output }) => output.endsWith('persist/index'))
  .map(({ output, source }) => ({
    output: output.replace(/index$/, 'deserialize'),
    source: resolve(source, '../../codec/deserialize.ts'),
  }));

const keepDeserializeApart: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'keep-deserialize-apart',
  setup(build) {
    const file = (name: string) => () => ({ path: name + build.initialOptions.outExtension?.['.js'], external: true });
    build.onResolve({ filter: /\/codec\/deserialize$/ }, file('./deserialize'));
    // `angular/transfer-state` imports this entry. Bundled, its code would move to a chunk, away from that file.
    if (isRoot) build.onResolve({ filter: /^@pathrx\/store\/persist$/ }, file('../../store/persist/index'));
  },
};

const byOutput = (list: { output: string; source: string }[]): Record<string, string> =>
  Object.fromEntries(list.map(({ output, source }) => [output, relative('.', source).replaceAll('\\', '/')]));

/** Rollup drops an entry's directive, which React needs to tell client code from server code. */
async function restoreUseClient(): Promise<void> {
  const directive = "'use client';";
  for (const { output } of entries.filter(({ source }) => readFileSync(source, 'utf8').startsWith(directive))) {
    for (const file of [`dist/${output}.js`, `dist/${output}.cjs`])
      writeFileSync(file, directive + readFileSync(file, 'utf8'));
  }
}

export default defineConfig({
  entry: byOutput([...entries, ...deserializeEntries]),
  esbuildPlugins: [keepDeserializeApart],
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  // The entries of a package share chunks, and so their state, in CommonJS too.
  splitting: hasChunks,
  // With this, Rollup writes the CommonJS chunks. Otherwise Sucrase does, and turns every `?.` into a slow helper call.
  treeshake: hasChunks,
  dts: { entry: byOutput(entries) },
  sourcemap: true,
  clean: true,
  silent: true,
  // The package's `imports` resolve these in the app, where it is known whether Immutable is installed.
  external: [/^#/],
  onSuccess: hasChunks ? restoreUseClient : undefined,
});
