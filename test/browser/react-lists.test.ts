// The lists that bench/suites/react times.
import { afterAll, beforeAll, expect, it } from 'vitest';
import { serveLists } from '../../bench/suites/react/index.js';
import { launchChromium } from '../../scripts/chromium.mjs';

let server, browser, expectedHtml;

async function changeRows(name, groupSize) {
  const page = await browser.newPage();
  await page.goto(server.url);
  const outcome = await page.evaluate((args) => globalThis.contender.start(...args), [name, groupSize]);
  await page.close();
  return outcome;
}

beforeAll(async () => {
  [server, browser] = await Promise.all([serveLists(), launchChromium()]);
  expectedHtml = (await changeRows('React alone')).html;
});

afterAll(() => Promise.all([browser?.close(), server?.close()]));

it.each([
  ['No render guard', 10_000],
  ['react-immutable-pure-component', 1],
  ['ImmutablePureComponent', 1],
  ['react-redux', 1],
  ['Zustand', 1],
  ['useSelect', 1],
  ['React with a context', 1],
])('with %s, a change renders %i of the rows, and gives the page that React alone gives', async (name, renders) => {
  expect(await changeRows(name)).toEqual({ renders, html: expectedHtml });
});

it('gives the same page with the rows in groups', async () => {
  expect(await changeRows('useSelect', 100)).toEqual({ renders: 1, html: expectedHtml });
});
