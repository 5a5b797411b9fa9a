// All that the board shows is worked out from the flights. When one lands, each query looks at that flight alone.
import { avg, count, descending, min, query } from '@pathrx/query';
import { derive } from '@pathrx/store';
import { EVERYWHERE, LATE_FROM, type State } from './state';

const flights = query<State>()(['flights']);
const landed = flights.where((flight) => flight.hasLanded);
const late = landed.where((flight) => flight.delay >= LATE_FROM);

export const flightCount = flights.size;
export const landedCount = landed.size;
export const lateCount = late.size;
export const onTimeShare = derive([landedCount, lateCount], (all, late) => (all ? 1 - late / all : null));
export const averageDelay = late.aggregate({ delay: avg((flight) => flight.delay) }).at('delay');

/** The busiest first. */
export const airports = flights
  .groupBy((flight) => flight.destination.code)
  .aggregate({ flights: count() })
  .orderBy((airport) => airport.flights, descending);

const arrivals = flights.where(
  ['airport'],
  (airport) => (flight) => airport === EVERYWHERE || flight.destination.code === airport,
);

/** The ids on the board, in order. A landing changes no id, so this list stays the same. */
export const board = derive([arrivals.map((_, id) => id).orderBy((id) => id)], (rows) => rows.map(([id]) => id));

const progress = arrivals.aggregate({
  landed: count((flight) => flight.hasLanded),
  nextId: min((flight, id) => (flight.hasLanded ? null : id)),
});

/** The position on the board of the next flight to land, and that flight's id. */
export const nextPosition = progress.at('landed');
export const nextId = progress.at('nextId');
