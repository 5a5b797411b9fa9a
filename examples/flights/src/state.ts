import { Map, Record, type RecordOf } from 'immutable';
import type { FlightRow } from './load-flights';

const Flight = Record<FlightRow>({ date: '', origin: '', destination: '', delay: 0 });

export type State = RecordOf<{ flights: Map<number, RecordOf<FlightRow>> }>;

export type Arrived = { type: 'arrived'; id: number; delay: number };

/** Every flight starts on time. */
export function timetable(rows: FlightRow[]): State {
  return Record({ flights: Map(rows.map((row, id) => [id, Flight({ ...row, delay: 0 })])) })();
}

export function reducer(state: State = timetable([]), action: Arrived): State {
  return action.type === 'arrived' ? state.setIn(['flights', action.id, 'delay'], action.delay) : state;
}
