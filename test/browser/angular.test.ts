// examples/angular, built ahead of time, and checked against the data that it shows.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach, expect, it } from 'vitest';
import { launchChromium, serve } from '../../scripts/chromium.mjs';
import { root } from '../../scripts/workspace.mjs';

const example = join(root, 'examples/angular');
const flights = JSON.parse(readFileSync(join(example, 'node_modules/vega-datasets/data/flights-10k.json'), 'utf8'));
const STEP_MS = 1200;

let server, browser, page, errors;

beforeAll(async () => {
  execFileSync(process.execPath, ['node_modules/@angular/cli/bin/ng.js', 'build'], { cwd: example });
  server = await serve(join(example, 'dist/angular-example/browser'));
  browser = await launchChromium();
});
afterAll(() => Promise.all([browser?.close(), server?.close()]));

beforeEach(async () => {
  page = await browser.newPage();
  errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  // The replay's timer is the test's to fire. Angular's own timers stay real.
  await page.addInitScript((stepMs) => {
    const { setInterval, clearInterval } = globalThis;
    const timers = (globalThis.replayTimers = new Set());
    globalThis.setInterval = (work, ms) => (ms === stepMs ? (timers.add(work), work) : setInterval(work, ms));
    globalThis.clearInterval = (id) => timers.delete(id) || clearInterval(id);
  }, STEP_MS);
});
afterEach(async () => {
  await page.close();
  expect(errors).toEqual([]);
});

const poll = (read) => expect.poll(read, { timeout: 20_000 });
const button = (name) => page.getByRole('button', { name });
const list = (name) => page.getByRole('list', { name }).getByRole('listitem');
/** The rows that are in view. A virtual list renders a few more. */
const shown = (name) =>
  page.getByRole('list', { name }).evaluate((list) => {
    const { top, bottom } = list.getBoundingClientRect();
    const isInView = ({ y, height }) => y + height / 2 > top && y + height / 2 < bottom;
    return Array.from(list.querySelectorAll('[role=listitem]'))
      .filter((row) => isInView(row.getBoundingClientRect()))
      .map((row) => Array.from(row.querySelectorAll('b, .status'), (cell) => cell.textContent).join(' '));
  });
const totals = () => page.locator('dd').allInnerTexts();
const play = (steps) =>
  page.evaluate((steps) => {
    while (steps--) globalThis.replayTimers.forEach((work) => work());
  }, steps);

/** The rows that the data gives for some ids, once `landed` flights have landed. */
const rowsOf = (ids, landed) =>
  ids.map((id) => {
    const { date, origin, destination, delay } = flights[id];
    const status = id >= landed ? 'En route' : delay >= 15 ? `+${delay} min` : 'On time';
    return `${date.slice(-5)} ${origin} ${destination} ${status}`;
  });
const all = [...flights.keys()];

async function open() {
  await page.goto(server.url);
  await list('Arrivals').first().waitFor();
}

it('replays the real flights, with totals that agree with the data, and credits them', async () => {
  await open();
  expect(await shown('Arrivals')).toEqual(rowsOf(all.slice(0, 12), 0));
  expect(await list('Arrivals').first().innerText()).toMatch(/Jan 1[^]*Detroit[^]*Las Vegas/);

  await play(500);
  await poll(() => shown('Arrivals')).toEqual(rowsOf(all.slice(499, 511), 500));
  const late = flights.slice(0, 500).filter(({ delay }) => delay >= 15);
  const average = late.reduce((sum, { delay }) => sum + delay, 0) / late.length;
  expect(await totals()).toEqual([
    '500 of 10,000',
    `${Math.round(100 - late.length / 5)}%`,
    `${late.length}`,
    `${Math.round(average)} min`,
  ]);
  expect(await page.innerText('footer')).toContain('U.S. Bureau of Transportation Statistics');
});

it('scrolls through all the flights by keyboard, renders few, and stays where the user went', async () => {
  await open();
  await page.getByRole('list', { name: 'Arrivals' }).press('End');
  await poll(() => shown('Arrivals')).toEqual(rowsOf(all.slice(-12), 0));
  expect(await list('Arrivals').count()).toBeLessThan(30);
  expect(await list('Arrivals').last().getAttribute('aria-posinset')).toBe('10000');
  await play(50);
  await poll(async () => (await totals())[0]).toBe('50 of 10,000');
  expect(await shown('Arrivals')).toEqual(rowsOf(all.slice(-12), 50));

  await page.getByLabel('Airport').selectOption('ORD');
  const toChicago = all.filter((id) => flights[id].destination === 'ORD');
  const latest = toChicago.findLastIndex((id) => id < 50);
  await poll(() => shown('Arrivals')).toEqual(rowsOf(toChicago.slice(latest, latest + 12), 50));
});

it('pauses, steps and plays on', async () => {
  await open();
  await button('Pause').click();
  await play(5);
  await button('Next arrival').click();
  await poll(() => shown('Arrivals')).toEqual(rowsOf(all.slice(0, 12), 1));
  await button('Play').click();
  await play(2);
  await poll(() => shown('Arrivals')).toEqual(rowsOf(all.slice(0, 12), 3));
});

it('follows starred flights, and keeps them and the airport over a reload', async () => {
  const toDenver = all.filter((id) => flights[id].destination === 'DEN').slice(0, 12);
  await open();
  await page.getByLabel('Airport').selectOption('DEN');
  await poll(() => shown('Arrivals')).toEqual(rowsOf(toDenver, 0));
  for (const row of [2, 0, 1]) await list('Arrivals').nth(row).getByRole('button').click();
  await list('Watchlist').nth(2).getByRole('button').click();
  const starred = [toDenver[2], toDenver[0]];
  await play(1);
  await poll(() => shown('Watchlist')).toEqual(rowsOf(starred, toDenver[0] + 1));

  await open();
  await poll(() => shown('Watchlist')).toEqual(rowsOf(starred, 0));
  expect(await shown('Arrivals')).toEqual(rowsOf(toDenver, 0));
  expect(await page.getByLabel('Airport').inputValue()).toBe('DEN');
  expect(await list('Arrivals').getByRole('button', { pressed: true }).count()).toBe(2);
});

it('says so when the data cannot be loaded', async () => {
  await page.route('**/flights-10k.json', (route) => route.fulfill({ status: 503 }));
  await page.goto(server.url);
  expect(await page.getByRole('alert').innerText()).toContain('flights-10k.json could not be loaded (HTTP 503)');
  expect(errors.splice(0)).toEqual([expect.stringContaining('503')]);
});

it('fits a phone', async () => {
  await page.setViewportSize({ width: 375, height: 700 });
  await open();
  const veryLate = flights.findIndex(({ delay }) => delay >= 200);
  await play(veryLate + 1);
  await page.getByText(`+${flights[veryLate].delay} min`).waitFor();
  const clipped = await page.evaluate(() =>
    Array.from(document.querySelectorAll('html, [role=list], app-flight-row, app-flight-row > span'))
      .filter((element) => element.scrollWidth > element.clientWidth)
      .map((element) => element.textContent),
  );
  expect(clipped).toEqual([]);
});
