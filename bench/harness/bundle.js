import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** RxJS is left out, but as free of side effects as it declares itself, so that unused imports of it go as in an app. */
const rxjsAside = {
  name: 'rxjs-aside',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^rxjs(\/operators)?$/ }, () => ({ external: true, sideEffects: false })),
};

/** What an app that imports `names` from the built store gets, minified, with RxJS left out. */
export function bundle(names) {
  return bundleApp(`export { ${names.join(', ')} } from '@pathrx/store';`, [rxjsAside]);
}

/** What an app whose code is `contents` gets, minified, in a production build. */
export async function bundleApp(contents, plugins = []) {
  const { outputFiles } = await build({
    stdin: {
      contents,
      resolveDir: fileURLToPath(new URL('..', import.meta.url)),
    },
    // Without this, the repository's tsconfig would point the import at the source.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    plugins,
    write: false,
    logLevel: 'error',
  });
  return { code: outputFiles[0].text, gzippedBytes: gzipSync(outputFiles[0].contents, { level: 9 }).length };
}
