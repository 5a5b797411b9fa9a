import { SchematicsException, type Tree } from '@angular-devkit/schematics';
import { existsSync } from 'node:fs';
import { JsonFile } from './json-file';

const OWN_NAME = '@pathrx/angular-redux';
const STORE = '@angular-redux/store';
const SECTIONS = ['dependencies', 'devDependencies', 'optionalDependencies'];

/** What each replacement adds to this package's name. They are released together, with one version. */
const SUFFIXES: Record<string, string> = {
  [STORE]: '',
  '@angular-redux/router': '-router',
  '@angular-redux/form': '-form',
};

const IS_REPLACEMENT = /pathrx[/-]angular-redux/;
const OWN_TARBALL = /pathrx-angular-redux(?=-\d[^/\\]*\.tgz$)/;

interface Dependency {
  readonly section: string;
  readonly specifier: string;
}

/** Installs a drop-in under the name of each original that the app has. Returns a line for each change. */
export function swapPackages(tree: Tree): string[] {
  const manifest = new JsonFile(tree, 'package.json');
  const originals = Object.keys(SUFFIXES).filter((name) => find(manifest, name));
  // Such an app imports this package by its own name.
  if (!originals.length) return [];

  // `ng add` has just listed this package, which shows where the others come from.
  const own = find(manifest, OWN_NAME);
  const source = (own ?? find(manifest, STORE))?.specifier ?? '';
  if (!own && !IS_REPLACEMENT.test(source))
    throw new SchematicsException(`pathrx: package.json does not list ${OWN_NAME}. Run: ng add ${OWN_NAME}`);

  const changes: string[] = [];
  // The router and the form import the store by its old name, whether or not the app lists it.
  for (const name of new Set([STORE, ...originals])) {
    const before = find(manifest, name);
    const specifier = specifierFor(SUFFIXES[name]!, source);
    if (before?.specifier === specifier) continue;
    manifest.set([before?.section ?? 'dependencies', name], specifier);
    changes.push(`package.json: ${name} is now ${specifier} (it was ${before?.specifier ?? 'not listed'}).`);
  }
  // A second copy would have an NgRedux of its own.
  if (own) manifest.set([own.section, OWN_NAME], undefined);
  return changes;
}

function find(manifest: JsonFile, name: string): Dependency | undefined {
  for (const section of SECTIONS) {
    const specifier = manifest.get(section, name);
    if (typeof specifier === 'string') return { section, specifier };
  }
  return undefined;
}

/** The specifier of a drop-in from the same place as this one: the registry, or the same folder of tarballs. */
function specifierFor(suffix: string, source: string): string {
  if (OWN_TARBALL.test(source)) return checkedTarball(source.replace(OWN_TARBALL, `$&${suffix}`));
  const range = source.replace(`npm:${OWN_NAME}@`, '');
  if (!/[:/\\]/.test(range)) return `npm:${OWN_NAME}${suffix}@${range}`;
  if (!suffix) return source;
  throw new SchematicsException(
    `pathrx: cannot tell where ${OWN_NAME}${suffix} is, as ${OWN_NAME} came from ${source}. Run ng add with the package's name, or with a tarball that has not been renamed.`,
  );
}

function checkedTarball(specifier: string): string {
  const file = specifier.replace(/^file:/, '');
  if (/^https?:/.test(file) || existsSync(file)) return specifier;
  throw new SchematicsException(
    `pathrx: there is no ${file}. Keep the tarballs that "npm run pack" writes in one folder, and run ng add again.`,
  );
}
