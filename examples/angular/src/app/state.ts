import { selectSignal, type SelectSignal } from '@pathrx/angular';
import { List, OrderedSet } from 'immutable';

/** The Bureau counts a flight as late from 15 minutes. */
export const LATE_FROM = 15;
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
  problem: string | null;
  isPlaying: boolean;
  airport: string;
  watchlist: OrderedSet<number>;
}

export type Action =
  | { type: 'loaded'; flights: Flight[] }
  | { type: 'loadFailed'; problem: string }
  | { type: 'advanced' }
  | { type: 'landed'; ids: number[] }
  | { type: 'playToggled' }
  | { type: 'airportChosen'; airport: string };

/** `selectSignal`, with its paths checked against this app's state. */
export const selectState: SelectSignal<State> = selectSignal;

const initial: State = {
  flights: List(),
  problem: null,
  isPlaying: true,
  airport: EVERYWHERE,
  watchlist: OrderedSet(),
};

export function reducer(state: State = initial, action: Action): State {
  switch (action.type) {
    case 'loaded':
      return { ...state, flights: List(action.flights) };
    case 'loadFailed':
      return { ...state, problem: action.problem, isPlaying: false };
    case 'landed': {
      const land = (flights: List<Flight>, id: number) =>
        flights.update(id, (flight) => ({ ...flight!, hasLanded: true }));
      return { ...state, flights: action.ids.reduce(land, state.flights) };
    }
    case 'playToggled':
      return { ...state, isPlaying: !state.isPlaying };
    case 'airportChosen':
      return { ...state, airport: action.airport };
    default:
      return state;
  }
}
