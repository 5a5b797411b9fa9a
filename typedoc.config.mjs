// The API reference: `npm run docs:api` writes it to docs/reference/, from the doc comments of every entry point.
import { allEntryPoints } from './scripts/workspace.mjs';

export default {
  name: 'pathrx',
  entryPoints: allEntryPoints().map(({ source }) => source),
  tsconfig: 'tsconfig.docs.json',
  out: 'docs/reference',
  readme: 'none',
  disableSources: true,
  excludeExternals: true,
  // The packages are type-checked by `npm run typecheck`, and many helper types are left unexported on purpose.
  skipErrorChecking: true,
  validation: { notExported: false, invalidLink: false },
  treatWarningsAsErrors: true,
  plugin: ['./scripts/typedoc-names.mjs'],
};
