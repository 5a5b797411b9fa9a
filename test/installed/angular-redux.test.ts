// An app written for @angular-redux/store, /router and /form moves to the drop-ins with `ng add`.
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { readManifest, root } from '../../scripts/workspace.mjs';
import { expectAppToWork, expectNoPeerConflict, expectSpecsToPass } from './angular-redux-checks';
import {
  addDropInSpecs,
  edit,
  installApp,
  ngAdd,
  read,
  setups,
  sourceFiles,
  stubEnvironment,
} from './angular-redux-workspace';
import { createProject, run, tarball } from './project';

describe.each(['angular-redux', 'angular-redux-router', 'angular-redux-form'])('the tarball of %s', (folder) => {
  it('passes publint and Are the Types Wrong, and holds the licence', () => {
    const [file, bin] = [tarball(folder), join(root, 'node_modules/.bin')];
    expect(run(root, join(bin, 'publint'), 'run', '--strict', file)).toContain('All good');
    // Like Angular itself, it is only ES modules.
    const onlyModules = ['--ignore-rules', 'cjs-resolves-to-esm'];
    expect(run(root, join(bin, 'attw'), file, ...onlyModules)).toContain('No problems found');
    expect(run(root, 'tar', '-tf', file)).toContain('package/LICENSE');
  });

  it('takes every Angular from the oldest that is tested here to the newest', () => {
    const { peerDependencies } = readManifest(join(root, 'packages', folder));
    const [oldest, newest] = [setups.oldest, setups.newest].map(({ angular }) => parseInt(angular));
    const ranges = Object.keys(peerDependencies)
      .filter((name) => name.startsWith('@angular/'))
      .map((name) => peerDependencies[name]);
    expect(new Set(ranges)).toEqual(new Set([`>=${oldest}.0.0 <${newest + 1}.0.0`]));
  });
});

describe.each(Object.values(setups).map((setup) => [setup.angular, setup]))(
  'an NgModule app on Angular %s',
  (_, setup) => {
    const project = createProject();
    const contents = (names) => Object.fromEntries(names.map((name) => [name, read(project, name)]));

    beforeAll(stubEnvironment);
    beforeAll(() => installApp(project, setup));

    if (setup === setups.lastWithOriginals) {
      it('passes its specs with the originals', () => expectSpecsToPass(project));
      it('works in Chromium with the originals', () => expectAppToWork(project));
    }

    it('moves with ng add, which changes no source file, and leaves no peer conflict', () => {
      const [source, tsconfig] = [contents(sourceFiles(project)), read(project, 'tsconfig.json')];
      const printed = ngAdd(project);
      for (const name of ['store', 'router', 'form'])
        expect(printed).toMatch(new RegExp(`@angular-redux/${name} is now file:`));
      expect(contents(sourceFiles(project))).toEqual(source);
      expect(read(project, 'tsconfig.json')).toBe(
        tsconfig.replace('"compilerOptions": {', '$&\n    "useDefineForClassFields": false,'),
      );
      expectNoPeerConflict(project);
    });

    if (setup === setups.lastWithOriginals) {
      it('is not changed by a second ng add', () => {
        const files = ['package.json', 'package-lock.json', 'tsconfig.json', 'tsconfig.spec.json'];
        const before = contents(files);
        expect(ngAdd(project)).toContain('Nothing to change');
        expect(contents(files)).toEqual(before);
      });
    }

    it('passes its specs, and those of the drop-in, with the declarations checked too', () => {
      addDropInSpecs(project, setup);
      edit(project, 'tsconfig.json', (text) => text.replace('"skipLibCheck": true', '"skipLibCheck": false'));
      expectSpecsToPass(project);
    });

    it('works in Chromium', () => expectAppToWork(project));
  },
);
