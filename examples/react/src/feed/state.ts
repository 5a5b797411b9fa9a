import type { Flight } from '../flights/state';

interface Feed {
  status: 'loading' | 'ready' | 'failed';
  error: string | null;
  isPaused: boolean;
  flightsPerSecond: number;
}

export type FeedAction =
  | { type: 'feed/requested' }
  | { type: 'feed/loaded'; flights: Flight[] }
  | { type: 'feed/failed'; error: string }
  | { type: 'feed/landed'; flight: Flight }
  | { type: 'feed/toggled' }
  | { type: 'feed/speedChosen'; flightsPerSecond: number };

const initial: Feed = { status: 'loading', error: null, isPaused: false, flightsPerSecond: 1 };

export function feed(state = initial, action: FeedAction): Feed {
  switch (action.type) {
    case 'feed/requested':
      return { ...state, status: 'loading', error: null };
    case 'feed/loaded':
      return { ...state, status: 'ready' };
    case 'feed/failed':
      return { ...state, status: 'failed', error: action.error };
    case 'feed/toggled':
      return { ...state, isPaused: !state.isPaused };
    case 'feed/speedChosen':
      return { ...state, flightsPerSecond: action.flightsPerSecond };
    default:
      return state;
  }
}
