import { derive } from '@pathrx/store';
import { Map, Record, type RecordOf } from 'immutable';
import type { FlightRow } from './load-flights';

/** The Bureau counts a flight as late from 15 minutes. */
const LATE_FROM = 15;

const Flight = Record<FlightRow>({ date: '', origin: '', destination: '', delay: 0 });
const Totals = Record({ late: 0, minutesLate: 0 });

export type State = RecordOf<{
  flights: Map<number, RecordOf<FlightRow>>;
  totals: ReturnType<typeof Totals>;
}>;

export type Arrived = { type: 'arrived'; id: number; delay: number };

/** Every flight starts on time. */
export function timetable(rows: FlightRow[]): State {
  const flights = Map(rows.map((row, id) => [id, Flight({ ...row, delay: 0 })]));
  return Record({ flights, totals: Totals() })();
}

export function reducer(state: State = timetable([]), action: Arrived): State {
  if (action.type !== 'arrived') return state;
  const { id, delay } = action;
  const next = state.setIn(['flights', id, 'delay'], delay);
  if (delay < LATE_FROM) return next;
  return next.update('totals', ({ late, minutesLate }) => Totals({ late: late + 1, minutesLate: minutesLate + delay }));
}

export const summary = derive<State>()(
  [
    ['totals', 'late'],
    ['totals', 'minutesLate'],
  ],
  (late, minutes) =>
    `${late.toLocaleString('en-US')} flights late, by ${(late && minutes / late).toFixed(1)} minutes on average`,
);
