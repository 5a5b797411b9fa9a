import { query } from '@pathrx/query';
import type { State } from '../store';
import { hasLanded } from './state';

export const allFlights = query<State>()(['flights', 'entities']);

export const landed = allFlights.where(hasLanded);

/** The flights from the chosen airport, or all if none is chosen. */
export const fromAirport = allFlights.where(
  [['view', 'airport']],
  (airport) => (flight) => !airport || flight.origin.code === airport,
);
