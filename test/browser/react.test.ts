import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach, expect, it } from 'vitest';
import { launchChromium, serve } from '../../scripts/chromium.mjs';
import { root } from '../../scripts/workspace.mjs';
import { run } from '../installed/project';

const app = join(root, 'examples/react');
const flights = JSON.parse(readFileSync(join(app, 'node_modules/vega-datasets/data/flights-10k.json'), 'utf8'));
const built = mkdtempSync(join(tmpdir(), 'pathrx-'));
const FLIGHTS_URL = '**/flights-10k-*.json';
let server, browser, context, problems;

beforeAll(async () => {
  run(app, 'npm', 'run', 'build', '--', '--outDir', built);
  [server, browser] = await Promise.all([serve(built), launchChromium()]);
});

afterAll(async () => {
  await Promise.all([browser?.close(), server?.close()]);
  rmSync(built, { recursive: true });
});

beforeEach(async () => {
  context = await browser.newContext({ viewport: { width: 1280, height: 800 } });
  problems = [];
  context.on('weberror', (error) => problems.push(error.error().message));
  context.on('console', (message) => ['error', 'warning'].includes(message.type()) && problems.push(message.text()));
});

afterEach(async () => {
  await context.close();
  expect(problems).toEqual([]);
});

async function openTab() {
  const page = await context.newPage();
  await page.goto(server.url);
  return page;
}

const eventually = (read) => expect.poll(read, { timeout: 20_000 });
const button = (page, name) => page.getByRole('button', { name });
const numbersIn = (text) => text.match(/[\d,.]+/g).map((digits) => Number(digits.replaceAll(',', '')));
const totals = async (page) => numbersIn((await page.locator('.totals dd').allTextContents()).join(' '));
const useFirst = (count) => context.route(FLIGHTS_URL, (route) => route.fulfill({ json: flights.slice(0, count) }));
const takeProblems = () => problems.splice(0).join('\n');

/** Pauses the feed, and gives the flights that have landed. */
async function pause(page) {
  await button(page, 'Pause').click();
  return flights.slice(0, (await totals(page))[0]);
}

function expectedTotals(landed, all) {
  const delays = landed.map((flight) => flight.delay);
  const late = delays.filter((delay) => delay >= 15).length;
  const mean = delays.reduce((sum, delay) => sum + delay) / delays.length;
  const onTime = Math.round((100 * (delays.length - late)) / delays.length);
  return [delays.length, all.length, onTime, late, Number(mean.toFixed(1)), Math.max(...delays)];
}

/** The id of the flight that the keyboard is on, if its row is in view and uncovered. */
const activeFlight = (page) =>
  page.getByRole('grid').evaluate((grid) => {
    const row = document.getElementById(grid.getAttribute('aria-activedescendant'));
    if (!row) return undefined;
    const { x, y, height } = row.getBoundingClientRect();
    return row.contains(document.elementFromPoint(x + 20, y + height / 2)) && Number(row.id.replace('flight-', ''));
  });

async function tabTo(page, target, key = 'Tab') {
  for (let presses = 0; presses < 20; presses++) {
    await page.keyboard.press(key);
    if (await target.evaluate((element) => element === document.activeElement)) return;
  }
  throw new Error(`${key} does not reach ${target}.`);
}

async function writeNote(page, id, text) {
  await page.click(`#flight-${id}`);
  await page.getByRole('textbox', { name: 'Note' }).fill(text);
  await button(page, 'Done').click();
}

const notes = (page) => page.getByRole('region', { name: 'Notes' }).locator('li span').allTextContents();

it('keeps its totals and charts equal to a count of the flights that have landed', async () => {
  const page = await openTab();
  await page.getByLabel('Speed').selectOption('100');
  await eventually(async () => (await totals(page))[0]).toBeGreaterThan(5020);
  const landed = await pause(page);
  expect(await totals(page)).toEqual(expectedTotals(landed, flights));

  const fromChicago = (flight) => flight.origin === 'ORD';
  const chicago = landed.filter(fromChicago);
  await button(page, `ORD: ${chicago.length} flights`).click();
  expect(await totals(page)).toEqual(expectedTotals(chicago, flights.filter(fromChicago)));
  const atSix = chicago.filter((flight) => flight.date.includes(' 18:'));
  expect(await page.getByRole('region', { name: 'ORD by hour' }).locator('li').nth(18).getAttribute('title')).toBe(
    `18:00, ${atSix.length} landed, ${atSix.filter((flight) => flight.delay >= 15).length} late`,
  );

  await page.getByLabel('Status').selectOption('Late');
  await page.getByLabel('Search').fill(' MINNEAPOLIS ord');
  const found = chicago.filter((flight) => flight.destination === 'MSP' && flight.delay >= 15);
  expect(found.length).toBeGreaterThan(0);
  await eventually(() => page.locator('[role=row][id]').evaluateAll((rows) => rows.map((row) => row.id))).toEqual(
    found.map((flight) => `flight-${flights.indexOf(flight)}`),
  );
});

it('has its totals and both charts follow the range of distances', async () => {
  const page = await openTab();
  await eventually(async () => (await totals(page))[0]).toBeGreaterThan(0);
  const landed = await pause(page);
  const sliders = page.getByRole('group', { name: 'Distance' }).getByRole('slider');
  for (const [from, below] of [
    [500, 1500],
    [1000, 3000],
  ]) {
    await sliders.nth(0).fill(String(from));
    await sliders.nth(1).fill(String(below));
    const isInRange = ({ distance }) => distance >= from && (below === 3000 || distance < below);
    const shown = landed.filter(isInRange);
    expect(await totals(page)).toEqual(expectedTotals(shown, flights.filter(isInRange)));
    await button(page, `ORD: ${shown.filter(({ origin }) => origin === 'ORD').length} flights`).waitFor();
    const atSix = shown.filter((flight) => flight.date.includes(' 18:'));
    const bar = page.getByRole('region', { name: 'All airports by hour' }).locator('li').nth(18);
    expect(await bar.getAttribute('title')).toContain(`18:00, ${atSix.length} landed`);
  }
});

it('scrolls through all rows, sorts, searches and takes a note by keyboard alone', async () => {
  const page = await openTab();
  const { keyboard } = page;
  const grid = page.getByRole('grid');
  await eventually(() => activeFlight(page)).toBeGreaterThanOrEqual(5000);
  await tabTo(page, grid);
  for (const [key, id] of Object.entries({ End: 9999, PageUp: 9989, ArrowUp: 9988, Home: 0, ArrowDown: 1 })) {
    await keyboard.press(key);
    await eventually(() => activeFlight(page)).toBe(id);
  }
  expect(await page.locator('[aria-selected=true]').evaluate((row) => getComputedStyle(row).outlineStyle)).toBe(
    'solid',
  );
  expect(await grid.getAttribute('aria-rowcount')).toBe('10001');
  expect(await page.getByRole('row').count()).toBeLessThan(40);

  await keyboard.press('Enter');
  await keyboard.type('Gate 4');
  await keyboard.press('Escape');
  expect(await page.textContent('#flight-1 .note')).toBe('Gate 4');
  expect(await page.getAttribute(':focus', 'role')).toBe('grid');

  const miles = flights.map((flight) => flight.distance);
  await tabTo(page, button(page, 'Miles'));
  for (const [direction, extreme] of Object.entries({ ascending: Math.min, descending: Math.max })) {
    await keyboard.press('Enter');
    await eventually(() => activeFlight(page)).toBe(miles.indexOf(extreme(...miles)));
    expect(await page.textContent(`[aria-sort=${direction}]`)).toBe('Miles');
  }

  await tabTo(page, page.getByLabel('Search'), 'Shift+Tab');
  await keyboard.insertText('Atlantis');
  await page.getByText('No flights match').waitFor();
  await tabTo(page, button(page, 'Clear filters'));
  await keyboard.press('Enter');
  expect(await page.getAttribute(':focus', 'aria-rowcount')).toBe('10001');
});

it('keeps notes in step between two tabs and over a reload, as text', async () => {
  await useFirst(8);
  const markup = '<img src=x onerror=alert(1)> & <b>bold</b>';
  const [first, second] = [await openTab(), await openTab()];
  await Promise.all([writeNote(first, 1, markup), writeNote(second, 2, 'Crew swap')]);
  for (const page of [first, second]) await eventually(() => notes(page)).toEqual([markup, 'Crew swap']);
  expect(await second.textContent('#flight-1 .note')).toBe(markup);

  await first.getByLabel('Search').fill('Detroit');
  await button(first, 'Crew swap').click();
  await button(first, 'Delete note').click();
  await eventually(() => notes(second)).toEqual([markup]);
  expect(await second.getByLabel('Search').inputValue()).toBe('');

  await first.reload();
  await eventually(() => notes(first)).toEqual([markup]);
});

it('warns when notes cannot be saved, and keeps them on the page', async () => {
  await useFirst(8);
  await context.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('The storage is full', 'QuotaExceededError');
    };
  });
  const page = await openTab();
  await writeNote(page, 1, 'Crew swap');
  expect(await page.getByRole('alert').textContent()).toContain('notes may not be kept');
  expect(await notes(page)).toEqual(['Crew swap']);
  await page.close();
  expect(takeProblems()).toContain('The storage is full');
});

it('loads the alerts on demand, and they hear the feed to its end and its replay', async () => {
  await useFirst(400);
  const scripts = [];
  context.on('request', (request) => request.resourceType() === 'script' && scripts.push(request.url()));
  const page = await openTab();
  await pause(page);
  expect(scripts.join()).not.toContain('alerts');
  await button(page, 'Show alerts').click();
  await page.getByLabel('Alert threshold').selectOption('60');
  expect(scripts.join()).toContain('alerts');

  await page.getByLabel('Speed').selectOption('100');
  await button(page, 'Resume').click();
  await page.getByText('Ended').waitFor();
  const worst = flights.slice(0, 400).filter((flight) => flight.delay >= 60);
  expect(await page.locator('[role=log] .badge').allTextContents()).toEqual(
    [-1, -2, -3].map((index) => `${worst.at(index).delay} min late`),
  );

  await page.getByLabel('Speed').selectOption('1');
  await button(page, 'Replay').click();
  expect((await pause(page)).length).toBeLessThan(300);
});

it('shows how many subscriptions it has, how many the last dispatch woke, and the cost', async () => {
  const page = await openTab();
  await pause(page);
  const shown = () => page.locator('.cost dd').allTextContents();
  await page.getByLabel('Speed').selectOption('10');
  // Only the control for the speed reads the speed.
  await eventually(shown).toEqual([expect.stringMatching(/^\d+$/), '1', expect.stringMatching(/\d ms$/)]);
  const [withRows] = await shown();
  await page.getByLabel('Search').fill('no such flight');
  await page.getByLabel('Speed').selectOption('100');
  await eventually(async () => Number((await shown())[0])).toBeLessThan(Number(withRows));
});

it('shows that it is loading, says why it failed, and tries again', async () => {
  const requests = [];
  await context.route(FLIGHTS_URL, (route) => requests.push(route), { times: 1 });
  await context.route('**/alerts-*.js', (route) => route.fulfill({ status: 404 }));
  const page = await openTab();
  expect(await page.getByRole('status').textContent()).toBe('Loading the flights…');
  await eventually(() => requests.length).toBe(1);
  await requests[0].fulfill({ status: 503 });
  expect(await page.getByRole('alert').textContent()).toContain('HTTP 503');
  await button(page, 'Try again').click();

  await button(page, 'Show alerts').click();
  expect(await page.getByRole('alert').textContent()).toContain('The alerts could not be loaded');
  expect((await totals(page))[1]).toBe(10_000);
  problems = problems.filter((text) => !/Failed to (load resource|fetch dynamically)/.test(text));
});

it('fits a phone and a desktop with a long note, and credits the data', async () => {
  await useFirst(8);
  const page = await openTab();
  await writeNote(page, 1, 'long'.repeat(200));
  for (const width of [390, 768, 1280]) {
    await page.setViewportSize({ width, height: 800 });
    const overflowing = await page
      .locator('html, [role=grid], .panels')
      .evaluateAll((all) =>
        all.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.cloneNode().outerHTML),
      );
    expect(overflowing, `at ${width} px`).toEqual([]);
  }
  expect(await page.getByRole('contentinfo').textContent()).toContain('Bureau of Transportation Statistics');
});
