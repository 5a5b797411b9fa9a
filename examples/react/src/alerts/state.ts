import type { FeedAction } from '../feed/state';
import type { Flight } from '../flights/state';

interface Alerts {
  /** The delay, in minutes, from which a landing raises an alert. */
  threshold: number;
  latest: Flight[];
}

type AlertsAction = { type: 'alerts/thresholdChosen'; threshold: number };

const KEPT = 3;

export function alerts(state: Alerts = { threshold: 30, latest: [] }, action: AlertsAction | FeedAction): Alerts {
  switch (action.type) {
    case 'alerts/thresholdChosen':
      return { threshold: action.threshold, latest: [] };
    case 'feed/loaded':
      return { ...state, latest: [] };
    case 'feed/landed':
      if ((action.flight.delay ?? 0) < state.threshold) return state;
      return { ...state, latest: [action.flight, ...state.latest].slice(0, KEPT) };
    default:
      return state;
  }
}
