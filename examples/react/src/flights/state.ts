import { createEntityAdapter, type EntityState } from '@pathrx/query/entities';
import type { FeedAction } from '../feed/state';

export interface Airport {
  code: string;
  city: string;
}

export interface Flight {
  id: number;
  departure: number;
  origin: Airport;
  destination: Airport;
  miles: number;
  /** Minutes late on arrival, negative if early, and `null` until the flight has landed. */
  delay: number | null;
}

/** The Bureau counts a flight as late from 15 minutes. */
const LATE_FROM = 15;

export const STATUS_NAMES = { expected: 'Expected', onTime: 'On time', late: 'Late' };

export type Status = keyof typeof STATUS_NAMES;

export function statusOf({ delay }: Flight): Status {
  if (delay === null) return 'expected';
  return delay < LATE_FROM ? 'onTime' : 'late';
}

export const hasLanded = (flight: Flight) => flight.delay !== null;

export const routeOf = ({ origin, destination }: Flight) => `${origin.code} → ${destination.code}`;

const adapter = createEntityAdapter<Flight>();

/** Only the flights are kept. Every total, ranking and sorted list is a query on them. */
export function flights(state = adapter.getInitialState(), action: FeedAction): EntityState<Flight, number> {
  switch (action.type) {
    case 'feed/loaded':
      return adapter.setAll(state, action.flights);
    case 'feed/landed':
      return adapter.setOne(state, action.flight);
    default:
      return state;
  }
}
