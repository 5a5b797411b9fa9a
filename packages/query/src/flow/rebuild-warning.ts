// A query that is built in a render is a new query each time, and starts from nothing. That shows as a subscription
// which ends just as a query with the same steps gets its first.
import { indexable, isDevelopment, warnOnce } from '@pathrx/select/extend';
import type { Stage } from './stage';

const REPLACEMENTS_BEFORE_WARNING = 3;

/** By the queries' descriptions. It is filled only in development. */
const histories = /* @__PURE__ */ new Map<string, { hasJustEnded: boolean; replacements: number }>();

let lastWarned = '';

/** The same stage, for one new step to read from. `description` names the query up to that step. */
export function warningOfRebuilds<Output>(input: Stage<Output>, description: string): Stage<Output> {
  if (!isDevelopment()) return input;
  const history = histories.get(description) ?? { hasJustEnded: false, replacements: 0 };
  histories.set(description, history);
  let isNew = true;

  function close(): void {
    history.hasJustEnded = true;
    void Promise.resolve().then(() => {
      history.hasJustEnded = false;
    });
  }

  return indexable(
    (state) => input(state),
    [input],
    () => {
      if (isNew) history.replacements = history.hasJustEnded ? history.replacements + 1 : 0;
      if (isNew) history.hasJustEnded = false;
      isNew = false;
      // A query's last step is subscribed first, and speaks for those before it.
      if (history.replacements >= REPLACEMENTS_BEFORE_WARNING && !lastWarned.startsWith(description)) {
        lastWarned = description;
        warnOnce(
          `${description} keeps being built anew, and each time it goes through all its rows. ` +
            'Define it once, outside your components, and let it take what varies as an input.',
        );
      }
      return { combine: ([output]) => output, close };
    },
  );
}
