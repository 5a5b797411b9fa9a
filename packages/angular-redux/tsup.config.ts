// Bundles what ngc has compiled. ng-packagr would make `/testing` import the main entry by this package's name, which
// does not exist where it is installed under an alias. Here the two share a chunk.
import { defineConfig } from 'tsup';

const entries = (extension: string): Record<string, string> =>
  Object.fromEntries(['index', 'testing/index'].map((name) => [name, `.angular/partial/${name}${extension}`]));

export default defineConfig({
  entry: entries('.js'),
  dts: { entry: entries('.d.ts') },
  format: 'esm',
  // Jest's Angular preset transforms only the .mjs files of node_modules.
  outExtension: () => ({ js: '.mjs' }),
  // Angular finds the files to link by searching their text for "ɵɵngDeclare", which esbuild would escape.
  esbuildOptions: (options) => void (options.charset = 'utf8'),
  target: 'es2022',
  platform: 'neutral',
  splitting: true,
  clean: true,
  silent: true,
});
