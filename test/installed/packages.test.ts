import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, it } from 'vitest';
import { allEntryPoints, hasSharedBuild, packages, root } from '../../scripts/workspace.mjs';
import { createProject, run, tarball } from './project';

const bin = (name) => join(root, 'node_modules/.bin', name);

describe.each(packages().filter(hasSharedBuild))('the tarball of $folder', ({ folder }) => {
  it('passes publint and Are the Types Wrong, and holds the licence', () => {
    expect(run(root, bin('publint'), 'run', '--strict', tarball(folder))).toContain('All good');
    expect(run(root, bin('attw'), tarball(folder))).toContain('No problems found');
    expect(run(root, 'tar', '-tf', tarball(folder))).toContain('package/LICENSE');
  });
});

describe.each([
  ['the tarballs', '@pathrx', (folders) => folders.map(tarball)],
  ['the git repository, as committed', 'pathrx', () => [`git+${pathToFileURL(root).href}`]],
])('installed from %s', (_, scope, specs) => {
  const project = createProject();
  const fixture = (name) =>
    readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8').replaceAll('@pathrx', scope);
  beforeAll(() => void project.run('npm', 'install', ...specs(['select', 'store'])));

  it.each([
    ['module', 'nodenext', 'app.mts'],
    ['CommonJS', 'nodenext', 'app.cts'],
    ['module for a bundler', 'preserve', 'bundled.mts'],
  ])('a %s type-checks and runs without Immutable or Redux', (_, module, file) => {
    project.write(file, fixture('app.ts'));
    project.run(bin('tsc'), '--strict', '--declaration', '--target', 'es2022', '--module', module, file);
    expect(project.run('node', file.replace(/ts$/, 'js'))).toBe('count 0\ncount 2\n');
  });

  it('the ES modules and CommonJS share the default store', () => {
    project.write('both.mjs', fixture('both-formats.mjs'));
    expect(project.run('node', 'both.mjs')).toBe('42\n');
  });

  describe('with every package and its peers', () => {
    const specifiers = allEntryPoints().map(({ specifier }) => specifier.replace('@pathrx', scope));
    const imports = specifiers.map((specifier, i) => `export * as entry${i} from '${specifier}';`).join('\n');

    beforeAll(() => {
      // The git repository holds them all already.
      const ours =
        scope === 'pathrx'
          ? []
          : specs(
              packages()
                .filter(hasSharedBuild)
                .map(({ folder }) => folder),
            );
      const angular = ['core', 'compiler', 'router'].map((name) => `@angular/${name}@21`);
      const peers = ['immutable@5', 'react@19', '@types/react@19', ...angular];
      project.run('npm', 'install', ...ours, ...peers, 'typescript@7');
      for (const file of ['all.mts', 'all.cts']) project.write(file, imports);
      project.write('app.mts', fixture('app.ts'));
    });

    describe.each([
      ['5.9', bin('tsc')],
      ['7', join(project.directory, 'node_modules/.bin/tsc')],
    ])('TypeScript %s', (_, tsc) => {
      it.each([
        ['bundler', 'preserve'],
        ['nodenext', 'nodenext'],
      ])('finds no fault in the declarations under %s', (resolution, module) => {
        const options = [
          '--noEmit',
          '--strict',
          '--target',
          'es2022',
          '--module',
          module,
          '--moduleResolution',
          resolution,
        ];
        expect(project.run(tsc, ...options, 'all.mts', 'all.cts', 'app.mts')).toBe('');
      });
    });

    it.each(['queries.mts', 'queries.cts'])('%s type-checks and runs', (file) => {
      project.write(file, fixture('queries.ts'));
      project.run(bin('tsc'), '--strict', '--declaration', '--target', 'es2022', '--module', 'nodenext', file);
      expect(project.run('node', file.replace(/ts$/, 'js'))).toBe(
        '[["JFK",{"flights":2,"worst":2}]]\n[["SFO",{"flights":1,"worst":9}]]\n',
      );
    });

    it.each(['await import', 'require'])('every entry loads with %s', (load) => {
      const counts = specifiers.map((specifier) => `Object.keys(${load}('${specifier}')).length`);
      const file = load === 'require' ? 'load.cjs' : 'load.mjs';
      project.write(file, `${load}('@angular/compiler');\nconsole.log(Math.min(${counts.join(', ')}));`);
      expect(Number(project.run('node', file))).toBeGreaterThan(0);
    });
  });
});
