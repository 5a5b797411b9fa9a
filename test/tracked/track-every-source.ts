import { beforeEach, expect, it, vi } from 'vitest';
import { installTracking, tracking } from '../../packages/select/src/engine/tracking';
import { select } from '../../packages/select/src/select';
import { trackSelectors } from '../../packages/select/src/tracked';
import { sourceOf } from '../../packages/select/src/engine/subscription-index';
import { record, reduxLike } from '../support/recording';

/**
 * Has `trackSelectors` called for each source that this file's tests select from. The tests whose names match
 * `countingRuns` are skipped: they state how often an untracked function runs, which is just what tracking changes.
 */
export function trackEverySource(countingRuns) {
  trackSelectors(reduxLike({}));
  const real = tracking;
  const everywhere = {
    ...real,
    covers: () => true,
    cellFor(scope, selector) {
      trackSelectors(sourceOf(scope));
      installTracking(everywhere);
      return real.cellFor(scope, selector);
    },
  };
  installTracking(everywhere);

  beforeEach(({ task, skip }) => skip(!!countingRuns?.test(task.name)));

  it('runs with every source tracked', () => {
    const source = reduxLike({ n: 1 });
    const selector = vi.fn((state) => state.n);
    record(select(source, selector));
    selector.mockClear();
    source.set({ n: 1 });
    expect(selector).not.toHaveBeenCalled();
  });
}
