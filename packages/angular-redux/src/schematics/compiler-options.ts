import type { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { JsonFile } from './json-file';

/** What `@select` and `@dispatch` fields need. */
const NEEDED = { experimentalDecorators: true, useDefineForClassFields: false };

/** Gives every TypeScript project of the workspace the options it needs. Returns a line for each change. */
export function setCompilerOptions(tree: Tree): string[] {
  const changes: string[] = [];
  for (const path of projectConfigs(tree)) {
    const chain = withBases(tree, path);
    for (const [option, value] of Object.entries(NEEDED)) {
      // The file that decides the option now, or else the one that the others extend.
      const file = chain.find((file) => file.get('compilerOptions', option) !== undefined) ?? chain[chain.length - 1];
      if (!file || file.get('compilerOptions', option) === value) continue;
      file.set(['compilerOptions', option], value);
      changes.push(`${file.path}: "${option}" is now ${value}.`);
    }
  }
  return changes;
}

/** The root's tsconfig.json, and each that angular.json names. */
function projectConfigs(tree: Tree): string[] {
  const workspace = tree.exists('angular.json') ? new JsonFile(tree, 'angular.json').get() : undefined;
  return ['tsconfig.json', ...namedConfigs(workspace)].map((path) => posix.normalize(path));
}

function namedConfigs(value: unknown): string[] {
  if (typeof value !== 'object' || !value) return [];
  return Object.entries(value).flatMap(([key, child]) => (key === 'tsConfig' ? stringsOf(child) : namedConfigs(child)));
}

/** A file and those of the workspace that it extends, each before those that it overrides. */
function withBases(tree: Tree, path: string, seen = new Set<string>()): JsonFile[] {
  const isOutside = path.startsWith('../') || path.split('/').includes('node_modules');
  if (isOutside || seen.has(path) || !tree.exists(path)) return [];
  seen.add(path);
  const file = new JsonFile(tree, path);
  const bases = stringsOf(file.get('extends'))
    .filter((base) => base.startsWith('.'))
    .map((base) => posix.join(posix.dirname(path), base.endsWith('.json') ? base : `${base}.json`));
  return [file, ...bases.reverse().flatMap((base) => withBases(tree, base, seen))];
}

function stringsOf(value: unknown): string[] {
  return [value].flat().filter((item): item is string => typeof item === 'string');
}
