// The drop-in under the tools that apps already have: three package managers, and Jest.
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { createProject, run } from './project';
import { goBack, swap } from './react-redux-swap';

/** Prints whether the app, each library, and the drop-in's own dependency get the drop-in. */
const WHO_HAS_IT = `
const { createRequire } = require('node:module');
const from = (name) => createRequire(require.resolve(name));
const found = [require, from('@hello-pangea/dnd'), from('pinned')].map((load) => load('react-redux'));
if (found[0].untracked) found.push(from('react-redux')('react-redux-original'));
console.log(found.map((copy) => (copy.untracked ? 'drop-in' : 'original')).join());
`;

describe.each([
  ['npm', 'npm@10'],
  ['npm', 'npm@11'],
  ['pnpm', 'pnpm@10'],
  ['yarn', 'yarn@1'],
  ['yarn', '@yarnpkg/cli-dist@4'],
])('the steps for %s, on %s', (manager, release) => {
  const [tools, project] = [createProject(), createProject()];
  let runManager;
  const whoHasIt = () => (manager === 'yarn' ? runManager('node', 'who.cjs') : project.run('node', 'who.cjs'));

  beforeAll(() => {
    tools.run('npm', 'install', release);
    // Yarn 4 reads none of npm's settings, and in CI refuses to change a lockfile.
    const registry = new URL(tools.run('npm', 'config', 'get', 'registry'));
    const settings = [`YARN_NPM_REGISTRY_SERVER=${registry}`, `YARN_UNSAFE_HTTP_WHITELIST=${registry.hostname}`];
    // Yarn 1 caches a tarball by its name and version.
    const env = [...settings, 'YARN_ENABLE_IMMUTABLE_INSTALLS=false', `YARN_CACHE_FOLDER=${tools.directory}/cache`];
    runManager = (...args) => project.run('env', ...env, join(tools.directory, 'node_modules/.bin', manager), ...args);

    // A library whose range excludes the drop-in's version.
    tools.write('pinned/index.js', '');
    tools.write(
      'pinned/package.json',
      JSON.stringify({
        name: 'pinned',
        version: '1.0.0',
        dependencies: { 'react-redux': '9.2.0' },
        peerDependencies: { react: '*' },
      }),
    );
    run(project.directory, 'npm', 'pack', join(tools.directory, 'pinned'));
    const dependencies = {
      '@hello-pangea/dnd': '18.0.1',
      pinned: 'file:./pinned-1.0.0.tgz',
      react: '19.2.0',
      'react-dom': '19.2.0',
      'react-redux': '^9.3.1',
      redux: '5.0.1',
    };
    project.write('package.json', JSON.stringify({ name: 'app', private: true, dependencies }));
    project.write('who.cjs', WHO_HAS_IT);
    runManager('install');
  });

  it('give the drop-in to the app and to its libraries, and can be undone', () => {
    swap(project, manager, runManager);
    expect(whoHasIt()).toMatch(/^drop-in,drop-in,drop-in,original$/m);
    goBack(project, manager, runManager);
    expect(whoHasIt()).toMatch(/^original,original,original$/m);
  });
});

const SPECS = {
  'automock.test.js': `
    jest.mock('react-redux');
    const mocked = require('react-redux');
    const actual = jest.requireActual('react-redux');
    it.each(Object.keys(actual))('mocks %s', (name) => {
      expect(typeof mocked[name]).toBe(typeof actual[name]);
      expect(jest.isMockFunction(mocked[name])).toBe(typeof actual[name] === 'function');
    });
    it('mocks withTypes', () => expect(jest.isMockFunction(mocked.useDispatch.withTypes)).toBe(true));`,
  'spy.test.js': `
    const library = require('react-redux');
    it.each(Object.keys(library).filter((name) => typeof library[name] === 'function'))('spies on %s', (name) => {
      const spy = jest.spyOn(library, name).mockReturnValue('spied');
      expect(require('react-redux')[name]()).toBe('spied');
      spy.mockRestore();
    });`,
  'partial.test.js': `
    import { Provider, useDispatch, useSelector } from 'react-redux';
    import { createElement } from 'react';
    import { renderToString } from 'react-dom/server';
    jest.mock('react-redux', () => ({ ...jest.requireActual('react-redux'), useDispatch: () => 'mocked ' }));
    it('mocks one export, and keeps the others', () => {
      const Page = () => useDispatch() + useSelector((state) => state.name);
      const store = { getState: () => ({ name: 'Ada' }) };
      expect(renderToString(createElement(Provider, { store }, createElement(Page)))).toBe('mocked Ada');
    });`,
};

describe("an app's Jest tests", () => {
  const project = createProject();
  function passedTests() {
    const { success, numPassedTests } = JSON.parse(project.run('npx', 'jest', '--json'));
    expect(success).toBe(true);
    return numPassedTests;
  }

  it('pass on the original and on the drop-in', () => {
    const babel = '@babel/plugin-transform-modules-commonjs';
    project.run('npm', 'install', 'jest@30', `${babel}@7`, 'react@19', 'react-dom@19', 'react-redux@9');
    project.write('babel.config.json', JSON.stringify({ plugins: [babel] }));
    for (const [name, text] of Object.entries(SPECS)) project.write(name, text);
    const before = passedTests();
    swap(project, 'npm', (...args) => project.run('npm', ...args));
    // Two files have a test for each export, and the drop-in adds trace and untracked.
    expect(passedTests()).toBe(before + 4);
  });
});
