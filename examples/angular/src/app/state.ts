import { selectSignal, type SelectSignal } from '@pathrx/angular';
import { derive } from '@pathrx/store';
import { List, Map, OrderedSet } from 'immutable';

/** The Bureau counts a flight as late from 15 minutes. */
export const LATE_FROM = 15;
export const PAGE_SIZE = 12;
export const EVERYWHERE = '';

export interface Airport {
  code: string;
  city: string;
}

export interface Flight {
  /** As in "2001/01/01 06:05". */
  date: string;
  origin: Airport;
  destination: Airport;
  /** Minutes late on arrival; negative if early. */
  delay: number;
  hasLanded: boolean;
}

export interface State {
  /** In the order of their dates. A flight's id is its position. */
  flights: List<Flight>;
  /** The ids of the flights to each airport. */
  arrivals: Map<string, List<number>>;
  totals: { landed: number; late: number; minutesLate: number };
  problem: string | null;
  isPlaying: boolean;
  airport: string;
  watchlist: OrderedSet<number>;
}

export type Action =
  | { type: 'loaded'; flights: Flight[] }
  | { type: 'loadFailed'; problem: string }
  | { type: 'advanced' }
  | { type: 'playToggled' }
  | { type: 'airportChosen'; airport: string };

/** `selectSignal`, with its paths checked against this app's state. */
export const selectState: SelectSignal<State> = selectSignal;

const initial: State = {
  flights: List(),
  arrivals: Map(),
  totals: { landed: 0, late: 0, minutesLate: 0 },
  problem: null,
  isPlaying: true,
  airport: EVERYWHERE,
  watchlist: OrderedSet(),
};

export function reducer(state: State = initial, action: Action): State {
  switch (action.type) {
    case 'loaded': {
      const flights = List(action.flights);
      const ids = List(flights.keys());
      const arrivals = ids.groupBy((id) => action.flights[id].destination.code).set(EVERYWHERE, ids);
      return { ...state, flights, arrivals };
    }
    case 'loadFailed':
      return { ...state, problem: action.problem, isPlaying: false };
    case 'advanced': {
      // Time runs on to the chosen airport's next arrival, so flights elsewhere land meanwhile.
      const next = state.arrivals.get(state.airport)?.find((id) => id >= state.totals.landed);
      if (next === undefined) return state;
      while (state.totals.landed <= next) state = landNext(state);
      return state;
    }
    case 'playToggled':
      return { ...state, isPlaying: !state.isPlaying };
    case 'airportChosen':
      return { ...state, airport: action.airport };
    default:
      return state;
  }
}

function landNext(state: State): State {
  const { landed, late, minutesLate } = state.totals;
  const flight = state.flights.get(landed)!;
  const lateness = flight.delay >= LATE_FROM && { late: late + 1, minutesLate: minutesLate + flight.delay };
  return {
    ...state,
    flights: state.flights.set(landed, { ...flight, hasLanded: true }),
    totals: { ...state.totals, landed: landed + 1, ...lateness },
  };
}

/** The ids on the board: the page that has the chosen airport's latest arrival. */
export const page = derive<State>()(['arrivals', 'airport', ['totals', 'landed']], (arrivals, airport, landed) => {
  const ids = arrivals.get(airport, List<number>());
  const latest = Math.max(ids.takeWhile((id) => id < landed).size - 1, 0);
  const start = latest - (latest % PAGE_SIZE);
  return ids.slice(start, start + PAGE_SIZE).toArray();
});

export const airports = derive<State>()(['arrivals'], (arrivals) =>
  [...arrivals.delete(EVERYWHERE)]
    .map(([code, ids]) => ({ code, flights: ids.size }))
    .sort((a, b) => b.flights - a.flights),
);

export const onTimeShare = derive<State>()(['totals'], ({ landed, late }) => (landed ? 1 - late / landed : null));

export const averageDelay = derive<State>()(['totals'], ({ late, minutesLate }) => (late ? minutesLate / late : null));
