import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** What an app that imports `names` from the built store gets, minified, with RxJS left out. */
export function bundle(names) {
  const { outputFiles } = buildSync({
    stdin: { contents: `export { ${names.join(', ')} } from '@pathrx/store';`, resolveDir: fileURLToPath(new URL('..', import.meta.url)) },
    // Without this, the repository's tsconfig would point the import at the source.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['rxjs'],
    write: false,
  });
  return { code: outputFiles[0].text, gzippedBytes: gzipSync(outputFiles[0].contents, { level: 9 }).length };
}
