// Each of these looks at one flight when one flight arrives, and the three share one filter.
import { avg, count, descending, max, query } from '@pathrx/query';
import { derive } from '@pathrx/store';
import type { State } from './state';

/** The Bureau counts a flight as late from 15 minutes. */
const LATE_FROM = 15;

const late = query<State>()(['flights']).where((flight) => flight.delay >= LATE_FROM);

export const summary = derive(
  [late.aggregate({ flights: count(), delay: avg((flight) => flight.delay) })],
  ({ flights, delay }) =>
    `${flights.toLocaleString('en-US')} flights late, by ${(delay ?? 0).toFixed(1)} minutes on average`,
);

export const worstAirports = late
  .groupBy((flight) => flight.destination)
  .aggregate({ flights: count(), worst: max((flight) => flight.delay) })
  .orderBy((airport) => airport.flights, descending)
  .window(0, 3);

export const worstDelays = late.orderBy((flight) => flight.delay, descending).window(0, 10);
