// What the build, the tests and the checks know about the packages. It all comes from each package's `exports`.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = join(dirname(fileURLToPath(import.meta.url)), '..');

export function readManifest(directory) {
  return JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8'));
}

/** Every published package: its folder's name, its directory and its manifest. */
export function packages() {
  return readdirSync(join(root, 'packages'))
    .map((folder) => ({ folder, directory: join(root, 'packages', folder) }))
    .filter(({ directory }) => existsSync(join(directory, 'package.json')))
    .map((found) => ({ ...found, manifest: readManifest(found.directory) }));
}

/** Whether a package is built by the shared tsup config, and so is part of the root package. A drop-in is not. */
export const hasSharedBuild = ({ manifest }) => manifest.scripts.build.endsWith('../../tsup.config.ts');

/** The entry points of a package with the shared build. `./x` is built from `src/x/index.ts` to `dist/x/index`. */
export function entryPoints(directory) {
  const { name, exports } = readManifest(directory);
  return Object.keys(exports)
    .filter((subpath) => subpath !== './package.json')
    .map((subpath) => {
      const output = `${subpath}/index`.slice(2);
      return { specifier: name + subpath.slice(1), output, source: join(directory, 'src', `${output}.ts`) };
    });
}

/** The entry points of all those packages. */
export function allEntryPoints() {
  return packages()
    .filter(hasSharedBuild)
    .flatMap(({ folder, directory }) => entryPoints(directory).map((entry) => ({ ...entry, folder })));
}

/** The peer dependencies that a package of this workspace fills under an alias, as for `@angular-redux/store`. */
export function workspacePeersOf({ peerDependencies = {}, devDependencies = {} }) {
  return Object.keys(peerDependencies).flatMap((alias) => {
    const name = /^workspace:(@.+)@/.exec(devDependencies[alias] ?? '')?.[1];
    return name ? [{ alias, name }] : [];
  });
}
