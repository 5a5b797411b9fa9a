import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** RxJS is left out, but as free of side effects as it declares itself, so that unused imports of it go as in an app. */
const rxjsAside = {
  name: 'rxjs-aside',
  setup: ({ onResolve }) => onResolve({ filter: /^rxjs(\/operators)?$/ }, () => ({ external: true, sideEffects: false })),
};

/** What an app that imports `names` from the built store gets, minified, with RxJS left out. */
export async function bundle(names) {
  const { outputFiles } = await build({
    stdin: {
      contents: `export { ${names.join(', ')} } from '@pathrx/store';`,
      resolveDir: fileURLToPath(new URL('..', import.meta.url)),
    },
    // Without this, the repository's tsconfig would point the import at the source.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    plugins: [rxjsAside],
    write: false,
    logLevel: 'error',
  });
  return { code: outputFiles[0].text, gzippedBytes: gzipSync(outputFiles[0].contents, { level: 9 }).length };
}
