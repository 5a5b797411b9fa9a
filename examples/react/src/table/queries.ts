import { ascending, descending, min } from '@pathrx/query';
import { derive } from '@pathrx/store';
import { allFlights, fromAirport } from '../flights/queries';
import { type Flight, hasLanded, statusOf } from '../flights/state';
import type { State } from '../store';
import type { Column } from './state';

const SORT_KEYS: Record<Column, (flight: Flight) => unknown> = {
  departure: (flight) => flight.departure,
  origin: (flight) => flight.origin.code,
  destination: (flight) => flight.destination.code,
  miles: (flight) => flight.miles,
  delay: (flight) => flight.delay,
};

/** A flight is found if each word is in the code or the city of one of its airports. */
function searchFor(text: string) {
  const words = text.toLowerCase().split(/\s+/);
  return ({ origin, destination }: Flight) => {
    const places = `${origin.code} ${origin.city} ${destination.code} ${destination.city}`.toLowerCase();
    return words.every((word) => places.includes(word));
  };
}

export const matching = fromAirport
  .where([['view', 'status']], (status) => (flight) => !status || statusOf(flight) === status)
  .where([['view', 'text']], searchFor);

export const rows = matching.orderBy([['view', 'sort']], ({ column, direction }) => ({
  by: SORT_KEYS[column],
  compare: direction === 'ascending' ? ascending : descending,
}));

/** Where the table opens: at the next flight to land if it is in order of time, and otherwise at the top. */
export const openingRow = derive<State>()([['view', 'sort'], matching.where(hasLanded).size], (sort, landed) =>
  sort.column === 'departure' && sort.direction === 'ascending' ? landed : 0,
);

export const origins = allFlights
  .groupBy((flight) => flight.origin.code)
  .aggregate({ city: min((flight) => flight.origin.city) })
  .orderBy((_, code) => code);
