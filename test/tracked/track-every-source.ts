import { expect, it, vi } from 'vitest';
import { installTracking, tracking } from '../../packages/select/src/engine/tracking';
import { select } from '../../packages/select/src/select';
import { trackSelectors } from '../../packages/select/src/tracked';
import { sourceOf } from '../../packages/select/src/engine/subscription-index';
import { record, reduxLike } from '../support/recording';

/** Has `trackSelectors` called for each source that this file's tests select from. */
export function trackEverySource() {
  trackSelectors(reduxLike({}));
  const real = tracking;
  const everywhere = {
    ...real,
    covers: () => true,
    cellFor(scope, ...rest) {
      trackSelectors(sourceOf(scope));
      installTracking(everywhere);
      return real.cellFor(scope, ...rest);
    },
  };
  installTracking(everywhere);

  it('runs with every source tracked', () => {
    const source = reduxLike({ n: 1 });
    const selector = vi.fn((state) => state.n);
    record(select(source, selector));
    source.set({ n: 1 });
    selector.mockClear();
    source.set({ n: 1 });
    expect(selector).not.toHaveBeenCalled();
  });
}
