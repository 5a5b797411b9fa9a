// An app written for @angular-redux/store, with our tarball installed under that name, on each supported Angular.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { chromiumPath, launchChromium, serve } from '../../scripts/chromium.mjs';
import { readManifest, root } from '../../scripts/workspace.mjs';
import { createProject, run, tarball } from './project';

// The oldest row has the oldest of everything: webpack, Node 10's module resolution, and the first Redux 4.
const setups = [
  {
    angular: '17.3.12',
    cli: '17.3.17',
    builder: ['@angular-devkit/build-angular', 'browser'],
    moduleResolution: 'node',
    versions: { typescript: '5.2.2', 'zone.js': '0.14.10', rxjs: '7.4.0', redux: '4.0.0' },
  },
  {
    angular: '21.2.28',
    cli: '21.2.32',
    builder: ['@angular/build', 'application'],
    moduleResolution: 'bundler',
    versions: { typescript: '5.9.3', 'zone.js': '0.15.1', rxjs: '7.8.2', redux: '4.2.1' },
  },
  {
    angular: '22.0.8',
    cli: '22.0.9',
    builder: ['@angular/build', 'application'],
    moduleResolution: 'bundler',
    versions: { typescript: '6.0.2', 'zone.js': '0.16.0', rxjs: '7.8.2', redux: '5.0.1', node: '24.21.0' },
  },
];

describe('the tarball of angular-redux', () => {
  it('passes publint and Are the Types Wrong, and holds the licence', () => {
    const [file, bin] = [tarball('angular-redux'), join(root, 'node_modules/.bin')];
    expect(run(root, join(bin, 'publint'), 'run', '--strict', file)).toContain('All good');
    // Like Angular itself, it is only ES modules.
    const onlyModules = ['--ignore-rules', 'cjs-resolves-to-esm'];
    expect(run(root, join(bin, 'attw'), file, ...onlyModules)).toContain('No problems found');
    expect(run(root, 'tar', '-tf', file)).toContain('package/LICENSE');
  });

  it('has peer ranges that start at the releases tested here', () => {
    const { peerDependencies } = readManifest(join(root, 'packages/angular-redux'));
    const tested = setups.map(({ angular }) => `^${angular.replace(/\d+$/, '0')}`);
    const [oldest, , newest] = setups.map(({ versions }) => versions);
    expect(peerDependencies).toEqual({
      '@angular/core': tested.join(' || '),
      redux: `^${oldest.redux} || ^${newest.redux}`,
      rxjs: `^${oldest.rxjs}`,
    });
  });
});

function manifestFor({ angular, cli, builder: [builder], versions }) {
  const framework = ['common', 'compiler', 'compiler-cli', 'core', 'platform-browser', 'platform-browser-dynamic'];
  return {
    private: true,
    scripts: { build: 'ng build', test: 'ng test' },
    devDependencies: {
      '@angular-redux/store': `file:${tarball('angular-redux')}`,
      '@pathrx/select': `file:${tarball('select')}`,
      ...Object.fromEntries(framework.map((name) => [`@angular/${name}`, angular])),
      '@angular/cli': cli,
      [builder]: cli,
      ...versions,
      '@types/jasmine': '5.1.4',
      'jasmine-core': '5.1.2',
      karma: '6.4.4',
      'karma-chrome-launcher': '3.2.0',
      'karma-jasmine': '5.1.0',
    },
  };
}

function workspaceFor({ builder: [builder, kind] }) {
  const entry =
    kind === 'browser'
      ? { main: 'src/main.ts', outputPath: 'dist/browser' }
      : { browser: 'src/main.ts', outputPath: 'dist' };
  const build = { ...entry, index: 'src/index.html', tsConfig: 'tsconfig.json', polyfills: ['zone.js'] };
  const test = {
    tsConfig: 'tsconfig.spec.json',
    karmaConfig: 'karma.conf.cjs',
    polyfills: ['zone.js', 'zone.js/testing'],
    watch: false,
  };
  const architect = {
    build: { builder: `${builder}:${kind}`, options: { ...build, aot: true, optimization: true, progress: false } },
    test: { builder: `${builder}:karma`, options: { ...test, progress: false } },
  };
  return {
    version: 1,
    cli: { analytics: false, cache: { enabled: false } },
    projects: { app: { projectType: 'application', root: '', sourceRoot: 'src', architect } },
  };
}

describe.each(setups.map((setup) => [setup.angular, setup]))('an NgModule app on Angular %s', (_, setup) => {
  const project = createProject();

  beforeAll(() => {
    vi.stubEnv('NG_CLI_ANALYTICS', 'false');
    vi.stubEnv('CHROME_BIN', chromiumPath());
    cpSync(join(import.meta.dirname, 'angular-redux-app'), project.directory, { recursive: true });
    const tsconfig = readFileSync(join(project.directory, 'tsconfig.json'), 'utf8');
    project.write('tsconfig.json', tsconfig.replace('"bundler"', `"${setup.moduleResolution}"`));
    project.write('package.json', JSON.stringify(manifestFor(setup)));
    project.write('angular.json', JSON.stringify(workspaceFor(setup)));
    project.run('npm', 'install', '--prefer-offline', '--no-audit', '--no-fund');
    return () => vi.unstubAllEnvs();
  });

  it('passes its TestBed specs', () => {
    expect(project.run('npm', 'test')).toMatch(/Executed 6 of 6.*SUCCESS/);
  });

  it('builds for production, and runs', async () => {
    project.run('npm', 'run', 'build');
    const [server, browser] = await Promise.all([serve(join(project.directory, 'dist/browser')), launchChromium()]);
    onTestFinished(async () => void (await Promise.all([server.close(), browser.close()])));
    const page = await browser.newPage();
    const logged = [];
    page.on('console', (message) => logged.push(message.text()));
    page.on('pageerror', (error) => logged.push(error.message));
    const shows = (selector, texts) =>
      expect.poll(() => page.locator(selector).allTextContents(), { timeout: 20_000 }).toEqual(texts);

    await page.goto(server.url);
    expect(logged).toEqual([]);
    await shows('h1', ['Round 1: 10 points, 2 players']);
    await page.getByText('Blue 10').click();
    await shows('app-player', ['Red 0', 'Blue 15']);
    await page.click('#next');
    await shows('h1', ['Round 2: 15 points, 2 players']);
    expect(logged).toEqual([
      JSON.stringify({ type: 'SCORE', points: 5, '@angular-redux::fractalkey': '["players",1]' }),
      JSON.stringify({ type: 'NEXT_ROUND' }),
    ]);

    await page.click('#outside');
    await shows('#history', ['1 2 3']);
    await shows('#zone', ['in the zone']);
  });
});
