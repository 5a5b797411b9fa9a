import { assertAgreement } from '../../harness/measure.js';
import { inTurns, withPages, withSite } from '../../harness/pages.js';

const NAMES = ['tracked', 'untracked', 'path'];

const timeList = (site, groupSize) =>
  withPages(site, NAMES, async (call) => {
    const texts = {};
    for (const name of NAMES) texts[name] = await call(name, 'start', name, groupSize);
    assertAgreement('one row of 10,000', texts);
    return inTurns(NAMES, { warmUp: 5, samples: 15 }, (name) => call(name, 'timeChanges', 80));
  });

/** Microseconds from dispatch to commit in a production build, for one list and for groups of 100 rows. */
export const timeReact = () =>
  withSite(new URL('page.js', import.meta.url), async (site) => ({
    flat: await timeList(site),
    grouped: await timeList(site, 100),
  }));
