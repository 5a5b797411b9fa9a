// Rewrites the `exports` and `imports` of the root package from those of the packages it holds.
// With --check, it only compares.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { allEntryPoints, hasSharedBuild, packages, readManifest, root } from './workspace.mjs';

const manifest = readManifest(root);
const entries = allEntryPoints().map(({ specifier, folder, output }) => [
  specifier.slice('@pathrx/'.length),
  `./dist/${folder}/${output}`,
]);
const conditions = (file) => ({
  import: { types: `${file}.d.ts`, default: `${file}.js` },
  require: { types: `${file}.d.cts`, default: `${file}.cjs` },
});
const held = packages().filter(hasSharedBuild);

// The files that `imports` points at are published as source, at their paths in the repository.
const imports = held.map(({ folder, manifest: { imports = {} } }) =>
  JSON.parse(JSON.stringify(imports).replaceAll('"./', `"./packages/${folder}/`)),
);
const sources = held.flatMap(({ folder, manifest: { files } }) =>
  files.filter((file) => file !== 'dist').map((file) => `packages/${folder}/${file}`),
);

const synced = {
  ...manifest,
  files: ['dist', ...sources],
  imports: Object.assign({}, ...imports),
  exports: {
    ...Object.fromEntries(entries.map(([name, file]) => [`./${name}`, conditions(file)])),
    './package.json': './package.json',
  },
  typesVersions: { '*': Object.fromEntries(entries.map(([name, file]) => [name, [`${file}.d.ts`]])) },
};

if (!process.argv.includes('--check')) {
  writeFileSync(join(root, 'package.json'), `${JSON.stringify(synced, null, 2)}\n`);
} else if (JSON.stringify(synced) !== JSON.stringify(manifest)) {
  console.error('The exports of the root package.json are out of date. Run: node scripts/sync-exports.mjs');
  process.exit(1);
}
