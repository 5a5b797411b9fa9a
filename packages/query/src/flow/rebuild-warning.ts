// A query that is created in a render is a new query each time, and processes every row again. We detect this when a
// subscription ends and, before the next microtask, a new query with the same steps gets its first subscriber.
import { indexable, isDevelopment, warnOnce } from '@pathrx/select/extend';
import type { Stage } from './stage';

const REPLACEMENTS_BEFORE_WARNING = 3;

/** Keyed by a query's description. It is filled only in development. */
const histories = /* @__PURE__ */ new Map<string, { hasJustEnded: boolean; replacements: number }>();

let lastWarned = '';

/**
 * Wraps the stage that a new step reads from, to warn if that step keeps being recreated. `description` names the step.
 */
export function withRebuildWarning<Output>(input: Stage<Output>, description: string): Stage<Output> {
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
      if (isNew) {
        history.replacements = history.hasJustEnded ? history.replacements + 1 : 0;
        history.hasJustEnded = false;
        isNew = false;
      }
      // A query's last step is subscribed first, and its warning covers the steps before it.
      if (history.replacements >= REPLACEMENTS_BEFORE_WARNING && !lastWarned.startsWith(description)) {
        lastWarned = description;
        warnOnce(
          `${description} keeps being recreated, and each new query processes all its rows again. ` +
            'Define it once, outside your components, and pass the values that change as inputs.',
        );
      }
      return { combine: ([output]) => output, close };
    },
    description,
  );
}
