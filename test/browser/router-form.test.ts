// The router and form drop-ins under their old names, in a production build without zone.js.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { launchChromium, serve } from '../../scripts/chromium.mjs';
import { root } from '../../scripts/workspace.mjs';

const app = join(import.meta.dirname, 'router-form-app');
const rex = { id: 1, name: 'Rex', toys: ['ball', 'bone'] };
const tom = { id: 2, name: 'Tom', toys: ['wool'] };

let server, browser, page, errors;

beforeAll(async () => {
  execFileSync(process.execPath, [join(root, 'test/node_modules/@angular/cli/bin/ng.js'), 'build'], { cwd: app });
  [server, browser] = await Promise.all([serve(join(app, 'dist/browser')), launchChromium()]);
});
afterAll(() => Promise.all([browser?.close(), server?.close()]));

beforeEach(async () => {
  page = await browser.newPage();
  errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.goto(server.url);
  await page.locator('legend').waitFor();
});
afterEach(async () => {
  await page.close();
  expect(errors).toEqual([]);
});

const poll = (read) => expect.poll(read, { timeout: 20_000 });
const state = () => page.evaluate(() => globalThis.store.getState());
const owner = async () => (await state()).owner;
const dispatch = (action) => page.evaluate((action) => globalThis.store.dispatch(action), action);
const request = (payload) => dispatch({ type: '@angular-redux/router::UPDATE_LOCATION', payload });
const urls = async () => [page.url().slice(server.url.length - 1), (await state()).router];
const values = () => page.locator('input').evaluateAll((inputs) => inputs.map((input) => input.value));

it('keeps the URL and the store together, through links, history, actions and guards', async () => {
  await page.click('a');
  await poll(urls).toEqual(['/reactive#top', '/reactive#top']);
  await page.goBack();
  await poll(urls).toEqual(['/', '']);
  await request('/reactive?from=store');
  await poll(urls).toEqual(['/reactive?from=store', '/reactive?from=store']);
  await request('/refused');
  await poll(urls).toEqual(['/reactive?from=store', '/reactive?from=store']);
});

describe.each([
  ['a template-driven form', '', 'input[ngModel]'],
  ['a reactive form', '/reactive', 'input[formControlName]'],
])('%s', (_, url, marker) => {
  beforeEach(async () => {
    await request(url);
    await page.locator(marker).first().waitFor();
    await poll(values).toEqual(['Ada', 'Rex', 'ball', 'bone']);
  });

  it('writes what is typed, in a nested array too, and nothing else', async () => {
    expect(await owner()).toEqual({ name: 'Ada', pets: [rex] });
    await page.locator('input').first().press('End');
    await page.keyboard.type(' Lovelace');
    await page.locator('input').last().fill('stick');
    await poll(owner).toEqual({ name: 'Ada Lovelace', pets: [{ ...rex, toys: ['ball', 'stick'] }] });
  });

  it("follows the store's rows, and validates new ones", async () => {
    await dispatch({ type: 'pets', pets: [rex, tom] });
    await poll(values).toEqual(['Ada', 'Rex', 'ball', 'bone', 'Tom', 'wool']);
    expect(await page.locator('legend').allTextContents()).toEqual(['1', '2']);
    await page.locator('input').nth(4).fill('');
    await poll(owner).toEqual({ name: 'Ada', pets: [rex, { ...tom, name: '' }] });
    await poll(() => page.textContent('output')).toBe('false');

    await dispatch({ type: 'pets', pets: [tom] });
    await poll(values).toEqual(['Ada', 'Tom', 'wool']);
    await poll(() => page.textContent('output')).toBe('true');
    expect(await owner()).toEqual({ name: 'Ada', pets: [tom] });
  });
});
