// The drop-in holds what it uses of the other packages, so that its tarball can be installed alone.
import { defineConfig } from 'tsup';

export default defineConfig({
  entry: ['src/index.ts', 'src/react-server.ts'],
  noExternal: [/^@pathrx\//],
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  splitting: false,
  treeshake: true,
  // The types of `trace` are copied in too, as an app need not have @pathrx/select.
  dts: {
    entry: 'src/index.ts',
    compilerOptions: { paths: { '@pathrx/select/trace': ['../select/src/trace/index.ts'] } },
    resolve: ['@pathrx/select/trace'],
  },
  sourcemap: true,
  clean: true,
  silent: true,
});
