// The app in angular-redux-app/, which is written for Angular 15 and the three @angular-redux packages, as a workspace.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { vi } from 'vitest';
import { chromiumPath } from '../../scripts/chromium.mjs';
import { tarball } from './project';

const WEBPACK = '@angular-devkit/build-angular';
const QUIET_INSTALL = { npm_config_prefer_offline: 'true', npm_config_audit: 'false', npm_config_fund: 'false' };

/** The oldest row has the oldest of everything that Angular 12 allows. */
export const setups = {
  oldest: {
    angular: '12.0.5',
    cli: '12.0.5',
    builder: WEBPACK,
    versions: {
      typescript: '4.2.4',
      'zone.js': '0.11.4',
      rxjs: '6.5.3',
      redux: '4.0.0',
      'redux-observable': '2.0.0',
      '@types/jasmine': '3.6.11',
    },
    adapt: adaptToAngular12,
  },
  lastWithOriginals: {
    angular: '15.2.10',
    cli: '15.2.11',
    builder: WEBPACK,
    versions: {
      typescript: '4.9.5',
      'zone.js': '0.12.0',
      rxjs: '6.6.7',
      redux: '4.2.1',
      'redux-observable': '2.0.0',
      '@types/jasmine': '4.3.6',
      // The original's declarations import it.
      'redux-devtools-extension': '2.13.9',
    },
  },
  newest: {
    angular: '22.3.4',
    cli: '22.3.1',
    builder: '@angular/build',
    versions: {
      typescript: '6.0.2',
      'zone.js': '0.16.0',
      rxjs: '7.8.2',
      redux: '5.0.1',
      'redux-observable': '3.0.0-rc.2',
      '@types/jasmine': '5.1.4',
      node: '24.21.0',
    },
    adapt: adaptToAngular22,
  },
};

/** Sets the environment of the commands that follow. Returns what undoes that. */
export function stubEnvironment() {
  const variables = { ...QUIET_INSTALL, NG_CLI_ANALYTICS: 'false', CHROME_BIN: chromiumPath() };
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  return () => vi.unstubAllEnvs();
}

/** Writes the app and installs the originals. Their peers end at Angular 7, so npm must be told to look away. */
export function installApp(project, setup) {
  cpSync(join(import.meta.dirname, 'angular-redux-app'), project.directory, { recursive: true });
  project.write('package.json', JSON.stringify(manifestFor(setup), null, 2));
  project.write('angular.json', JSON.stringify(workspaceFor(setup), null, 2));
  setup.adapt?.(project);
  project.run('npm', 'install', '--legacy-peer-deps');
}

/** The command of the migration guide, for tarballs. Returns what `ng add` printed. */
export function ngAdd(project) {
  return project.run('npx', '--legacy-peer-deps', 'ng', 'add', tarball('angular-redux'), '--skip-confirmation');
}

/** Adds the specs that the originals would fail. */
export function addDropInSpecs(project, { angular }) {
  cpSync(join(import.meta.dirname, 'angular-redux-specs'), join(project.directory, 'src/drop-in'), { recursive: true });
  if (parseInt(angular) < 14) removeStandaloneFlags(project);
}

export const read = (project, name) => readFileSync(join(project.directory, name), 'utf8');

export function edit(project, name, change) {
  project.write(name, change(read(project, name)));
}

export function sourceFiles(project) {
  const names = readdirSync(join(project.directory, 'src'), { recursive: true });
  return names.filter((name) => /\.(ts|html)$/.test(name)).map((name) => `src/${name}`);
}

function manifestFor({ angular, cli, builder, versions }) {
  const framework = 'common compiler compiler-cli core forms platform-browser platform-browser-dynamic router'.split(
    ' ',
  );
  return {
    private: true,
    scripts: { build: 'ng build', test: 'ng test' },
    dependencies: {
      '@angular-redux/form': '10.0.0',
      '@angular-redux/router': '10.0.0',
      '@angular-redux/store': '10.0.0',
      ...Object.fromEntries(framework.map((name) => [`@angular/${name}`, angular])),
      '@angular/cli': cli,
      [builder]: cli,
      ...versions,
      'jasmine-core': '5.1.2',
      karma: '6.4.4',
      'karma-chrome-launcher': '3.2.0',
      'karma-jasmine': '5.1.0',
    },
  };
}

function workspaceFor({ builder }) {
  const [kind, entry] =
    builder === WEBPACK
      ? ['browser', { main: 'src/main.ts', outputPath: 'dist/browser' }]
      : ['application', { browser: 'src/main.ts', outputPath: 'dist' }];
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

function removeStandaloneFlags(project) {
  for (const name of sourceFiles(project)) edit(project, name, (text) => text.replaceAll('standalone: false,', ''));
}

/** Before Angular 15, the polyfills and the list of specs are files of the app's. */
function adaptToAngular12(project) {
  removeStandaloneFlags(project);
  // Otherwise it builds for ES5 as well, which is slow.
  project.write('.browserslistrc', 'last 1 Chrome version');
  project.write('src/polyfills.ts', "import 'zone.js';");
  project.write(
    'src/test.ts',
    `import 'zone.js/testing';
    import { getTestBed } from '@angular/core/testing';
    import { BrowserDynamicTestingModule, platformBrowserDynamicTesting } from '@angular/platform-browser-dynamic/testing';
    declare const require: any;
    getTestBed().initTestEnvironment(BrowserDynamicTestingModule, platformBrowserDynamicTesting());
    const specs = require.context('./', true, /\\.spec\\.ts$/);
    specs.keys().forEach(specs);`,
  );
  edit(project, 'tsconfig.json', (text) => text.replace('"src/main.ts"', '$&, "src/polyfills.ts"'));
  edit(project, 'angular.json', (text) => {
    const workspace = JSON.parse(text);
    const { build, test } = workspace.projects.app.architect;
    delete workspace.cli.cache;
    build.options.polyfills = 'src/polyfills.ts';
    Object.assign(test.options, { polyfills: 'src/polyfills.ts', main: 'src/test.ts' });
    return JSON.stringify(workspace);
  });
  // Its webpack hashes with MD4, which Node 17 and later provide only when asked.
  edit(project, 'package.json', (text) => text.replaceAll('"ng ', '"NODE_OPTIONS=--openssl-legacy-provider ng '));
}

/** What `ng update` does on the way. With this target, the decorators need the option that `ng add` sets. */
function adaptToAngular22(project) {
  edit(project, 'tsconfig.json', (text) => text.replaceAll('ES2020', 'ES2022').replace('"node"', '"bundler"'));
  edit(project, 'src/main.ts', (text) => {
    const withZone = text.replace(
      '(AppModule)',
      '(AppModule, { applicationProviders: [provideZoneChangeDetection()] })',
    );
    return `import { provideZoneChangeDetection } from '@angular/core';\n${withZone}`;
  });
}
