import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach, expect, it } from 'vitest';
import { launchChromium, serve } from '../../scripts/chromium.mjs';
import { root } from '../../scripts/workspace.mjs';
import { run } from '../installed/project';

const built = mkdtempSync(join(tmpdir(), 'pathrx-'));
let server, browser, page, problems;

beforeAll(async () => {
  run(join(root, 'examples/react'), 'npm', 'run', 'build', '--', '--outDir', built);
  [server, browser] = await Promise.all([serve(built), launchChromium()]);
});

afterAll(async () => {
  await Promise.all([browser?.close(), server?.close()]);
  rmSync(built, { recursive: true });
});

beforeEach(async () => {
  page = await browser.newPage();
  problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  await page.goto(server.url);
});

afterEach(async () => {
  await page.close();
  expect(problems).toEqual([]);
});

const choose = (name) => page.check(`input[value="${name}"]`);
const press = (name) => page.click(`button:text-is("${name}")`);
const count = async (id) => Number((await page.textContent(`#${id}`)).replaceAll(',', ''));
const colours = () => page.evaluate(() => [...document.querySelectorAll('li')].map((row) => row.style.backgroundColor));
const changedSince = async (before) => (await colours()).flatMap((colour, id) => (colour === before[id] ? [] : [id]));

it.each([
  ['No render guard', 10_000],
  ['react-immutable-pure-component', 1],
  ['ImmutablePureComponent', 1],
  ['react-redux', 1],
  ['Zustand', 1],
  ['useSelect', 1],
  ['React alone', 1],
  ['React with a context', 1],
])('with %s, a click recolours its row alone, and renders %i', async (name, renders) => {
  await choose(name);
  const before = await colours();
  expect(before).toHaveLength(10_000);
  await page.click('li[data-id="7777"]');
  expect(await changedSince(before)).toEqual([7777]);
  expect([await count('changes'), await count('renders')]).toEqual([1, renders]);
  expect(await page.textContent('.card:has(:checked) .time')).toMatch(/^\d+\.\d+ ms$/);
});

it('keeps changing rows until it is stopped, one render each, in groups too', async () => {
  await page.check('input[type=checkbox]');
  const before = await colours();
  await press('Keep changing');
  await expect.poll(() => count('changes'), { timeout: 60_000 }).toBeGreaterThan(5);
  await press('Stop');
  const changes = await count('changes');
  await press('Change a row');
  expect([await count('changes'), await count('renders')]).toEqual([changes + 1, changes + 1]);
  expect((await changedSince(before)).length).toBeGreaterThan(1);
});

it('keeps the counts of an approach after a switch', async () => {
  await choose('No render guard');
  await press('Change a row');
  await choose('useSelect');
  expect(await count('renders')).toBe(0);
  expect(await page.textContent('.card:has([value="No render guard"]) .count')).toBe('10,000 renders');
});
