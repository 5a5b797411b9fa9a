import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, it } from 'vitest';
import { isBuiltByTsup, packages, root } from '../../scripts/workspace.mjs';
import { createProject, run, tarball } from './project';

const bin = (name) => join(root, 'node_modules/.bin', name);

describe.each(packages().filter(isBuiltByTsup))('the tarball of $folder', ({ folder }) => {
  it('passes publint and Are the Types Wrong, and holds the licence', () => {
    expect(run(root, bin('publint'), 'run', '--strict', tarball(folder))).toContain('All good');
    expect(run(root, bin('attw'), tarball(folder))).toContain('No problems found');
    expect(run(root, 'tar', '-tf', tarball(folder))).toContain('package/LICENSE');
  });
});

describe.each([
  ['the tarballs', '@pathrx', () => ['select', 'store'].map(tarball)],
  ['the git repository, as committed', 'pathrx', () => [`git+${pathToFileURL(root).href}`]],
])('installed from %s', (_, scope, specs) => {
  const project = createProject();
  const fixture = (name) =>
    readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8').replaceAll('@pathrx', scope);
  beforeAll(() => void project.run('npm', 'install', ...specs()));

  it.each([
    ['module', 'nodenext', 'app.mts'],
    ['CommonJS', 'nodenext', 'app.cts'],
    ['module for a bundler', 'preserve', 'bundled.mts'],
  ])('a %s type-checks and runs without Immutable or Redux', (_, module, file) => {
    project.write(file, fixture('app.ts'));
    project.run(bin('tsc'), '--strict', '--target', 'es2022', '--module', module, file);
    expect(project.run('node', file.replace(/ts$/, 'js'))).toBe('count 0\ncount 2\n');
  });

  it('the ES modules and CommonJS share the default store', () => {
    project.write('both.mjs', fixture('both-formats.mjs'));
    expect(project.run('node', 'both.mjs')).toBe('42\n');
  });
});
