// The dispatches straight after a long list has mounted, during which tracking records what each row reads.
import { setTimeout as sleep } from 'node:timers/promises';
import { figure, table, withSpread } from '../../harness/format.js';
import { assertAgreement, summarize } from '../../harness/measure.js';
import { withPages, withSite } from '../../harness/pages.js';
import { TARGET_HEADER, within } from '../../harness/targets.js';

const ORIGINAL = 'react-redux';
const NAMES = [ORIGINAL, 'the drop-in', 'useSelect'];
const PAGES = 9;
const FIRST = 12;
const WATCHED = 120;

/** The time of each dispatch, in a new page for each contender. */
const measure = (site) =>
  withPages(site, NAMES, async (call) => {
    const [times, texts] = [{}, {}];
    for (const name of NAMES) await call(name, 'start', name, 'plainRows');
    // Chromium is still busy with its new pages, which would fall on the first contender.
    await sleep(1500);
    for (const name of NAMES) {
      times[name] = await call(name, 'timeEach', 'edit', WATCHED);
      texts[name] = (await call(name, 'inspect')).text;
    }
    assertAgreement('first dispatches', texts);
    return times;
  });

export const run = () =>
  withSite(new URL('../redux-apps/page.jsx', import.meta.url), async (site) => {
    const pages = [];
    for (let i = 0; i < PAGES; i++) pages.push(await measure(site));
    const over = (name, figureOf) => summarize(pages.map((times) => figureOf(times[name])));
    const slowest = (name) => over(name, (times) => Math.max(...times.slice(0, FIRST)));
    const mean = (name, from, to) => over(name, (times) => times.slice(from, to).reduce((a, b) => a + b) / (to - from));
    return {
      results: table(
        ['Contender', 'Slowest of the first 12, ms', 'Mean of the first 60, ms', 'Mean of the next 60, ms'],
        NAMES.map((name) => [
          name,
          withSpread(slowest(name)),
          figure(mean(name, 0, WATCHED / 2).median),
          figure(mean(name, WATCHED / 2, WATCHED).median),
        ]),
      ),
      targets: table(
        TARGET_HEADER,
        NAMES.slice(1).map((name) => [
          `The slowest of the first 12, ${name}`,
          ...within(ORIGINAL, slowest(name).median / slowest(ORIGINAL).median, 2),
        ]),
      ),
    };
  });
