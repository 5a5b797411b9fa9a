import { query } from '@pathrx/query';
import type { State } from '../store';
import { hasLanded } from './state';

export const allFlights = query<State>()(['flights', 'entities']);

export const landed = allFlights.where(hasLanded);

/** The flights of the chosen distances. Moving a bound looks only at those that enter or leave. */
export const inRange = allFlights.orderBy((flight) => flight.miles).between([['view', 'miles']], (miles) => miles);

/** Those from the chosen airport, or all if none is chosen. */
export const fromAirport = inRange.where(
  [['view', 'airport']],
  (airport) => (flight) => !airport || flight.origin.code === airport,
);
