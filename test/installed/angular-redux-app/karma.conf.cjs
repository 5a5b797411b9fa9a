// eslint-disable-next-line @typescript-eslint/no-require-imports -- Karma loads this file as CommonJS
const { dependencies } = require('./package.json');

const isWebpack = '@angular-devkit/build-angular' in dependencies;
const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
const quiet = ['--disable-quic', '--disable-background-networking', '--disable-component-update', '--disable-sync'];
// Karma's limits, a few seconds each, fail a sound run on a busy machine.
const PATIENCE = 240_000;

module.exports = (config) =>
  config.set({
    frameworks: isWebpack ? ['jasmine', '@angular-devkit/build-angular'] : ['jasmine'],
    plugins: [
      'karma-jasmine',
      'karma-chrome-launcher',
      ...(isWebpack ? ['@angular-devkit/build-angular/plugins/karma'] : []),
    ],
    captureTimeout: PATIENCE,
    pingTimeout: PATIENCE,
    browserSocketTimeout: PATIENCE,
    browserDisconnectTimeout: PATIENCE,
    browserNoActivityTimeout: PATIENCE,
    client: { jasmine: { timeoutInterval: PATIENCE } },
    reporters: ['dots'],
    listenAddress: '127.0.0.1',
    hostname: '127.0.0.1',
    browsers: ['Chromium'],
    customLaunchers: { Chromium: { base: 'ChromeHeadless', flags: [...asRoot, ...quiet] } },
  });
