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

export const isBuiltByTsup = ({ manifest }) => manifest.scripts.build.startsWith('tsup');

/** The entry points of a package that tsup builds. `./x` is built from `src/x/index.ts` to `dist/x/index`. */
export function entryPoints(directory) {
  const { name, exports } = readManifest(directory);
  return Object.keys(exports)
    .filter((subpath) => subpath !== './package.json')
    .map((subpath) => {
      const output = `${subpath}/index`.slice(2);
      return { specifier: name + subpath.slice(1), output, source: join(directory, 'src', `${output}.ts`) };
    });
}

/** The entry points of all the packages that tsup builds. */
export function allEntryPoints() {
  return packages()
    .filter(isBuiltByTsup)
    .flatMap(({ folder, directory }) => entryPoints(directory).map((entry) => ({ ...entry, folder })));
}
