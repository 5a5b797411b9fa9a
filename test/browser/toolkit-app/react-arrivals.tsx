import { useSelect } from '@pathrx/react';
import { subStore } from '@pathrx/store';
import { arrivals } from './arrivals';

const Arrivals = () => <p id="arrivals">{useSelect(['arrivals', 'count'])}</p>;

export function addTo(store) {
  subStore(store, 'arrivals', arrivals.reducer, { actions: 'all' });
  return { default: Arrivals };
}
