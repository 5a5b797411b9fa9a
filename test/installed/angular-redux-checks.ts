// What the app in angular-redux-app/ must do, with the originals and with the drop-ins alike.
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { launchChromium, serve } from '../../scripts/chromium.mjs';
import { read, sourceFiles } from './angular-redux-workspace';

/** Runs the TestBed specs, and checks that none was left out. The one about signals needs Angular 16. */
export function expectSpecsToPass(project) {
  const hasSignals = parseInt(JSON.parse(read(project, 'node_modules/@angular/core/package.json')).version) >= 16;
  const specs = sourceFiles(project).flatMap((name) => read(project, name).match(/^ +it\(.*/gm) ?? []);
  const count = specs.filter((spec) => hasSignals || !spec.includes('in an effect')).length;
  expect(project.run('npm', 'test')).toMatch(new RegExp(`Executed ${count} of ${count}\\b.*SUCCESS`));
}

/** A plain `npm install` stops at a peer conflict, and `npm ls` at any package whose range is not met. */
export function expectNoPeerConflict(project) {
  project.run('npm', 'install');
  const names = ['@angular-redux/store', '@angular/core', '@angular/forms', '@angular/router', 'redux', 'rxjs'];
  expect(project.run('npm', 'ls', ...names)).toContain('@pathrx/angular-redux-form');
}

/** Builds for production, and uses the app in Chromium. */
export async function expectAppToWork(project) {
  project.run('npm', 'run', 'build');
  const [server, browser] = await Promise.all([serve(join(project.directory, 'dist/browser')), launchChromium()]);
  onTestFinished(() => Promise.all([server.close(), browser.close()]));
  const page = await browser.newPage();
  const logged = [];
  page.on('console', (message) => logged.push(message.text()));
  page.on('pageerror', (error) => logged.push(error.message));
  const eventually = (get) => expect.poll(get, { timeout: 20_000 });
  const shows = (selector, texts) => eventually(() => page.locator(selector).allTextContents()).toEqual(texts);
  const logs = (...actions) =>
    eventually(() => logged)
      .toEqual(actions.map((action) => JSON.stringify(action)))
      .then(() => logged.splice(0));
  const located = (payload) => ({ type: '@angular-redux/router::UPDATE_LOCATION', payload });

  await page.goto(server.url);
  await logs(located('/board'));
  await shows('h1', ['Round 1: 10 points, 2 players']);
  await page.getByText('Blue 10').click();
  await shows('app-player', ['Red 0', 'Blue 15']);
  await shows('#status', ['Cup at /board, 1 cheers']);
  await page.click('#next');
  await shows('h1', ['Round 2: 15 points, 2 players']);
  await page.click('#outside');
  await shows('#history', ['1 2 3']);
  await shows('#zone', ['in the zone']);
  await logs(
    { type: 'SCORE', points: 5, '@angular-redux::fractalkey': '["players",1]' },
    { type: 'CHEER' },
    { type: 'NEXT_ROUND' },
    { type: 'NEXT_ROUND' },
  );

  await page.getByText('Settings').click();
  await eventually(() => page.inputValue('[name=city]')).toBe('Oslo');
  await shows('#status', ['Cup at /settings, 1 cheers']);
  await page.fill('[name=title]', 'League');
  await shows('#status', ['League at /settings, 1 cheers']);
  expect(JSON.parse(logged.at(-1))).toEqual({
    type: '@@angular-redux/form/FORM_CHANGED',
    payload: { path: ['settings'], valid: true, value: { title: 'League', venue: { city: 'Oslo' } } },
  });
  await page.click('#reset');
  await eventually(() => page.inputValue('[name=title]')).toBe('Cup');

  await page.click('#back');
  await shows('h1', ['Round 3: 15 points, 2 players']);
  expect(page.url()).toBe(`${server.url}board`);
  await page.goBack();
  await shows('#status', ['Cup at /settings, 1 cheers']);
  expect(logged.filter((line) => !line.startsWith('{"type"'))).toEqual([]);
}
