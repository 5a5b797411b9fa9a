// A table of flights, and three things to show of it: each as a query, with Immutable's own methods, and as a loop.
import { count, descending, max, query } from '@pathrx/query';
import { createStore } from '@pathrx/store';
import { Map as ImmutableMap } from 'immutable';
import { seededIntegers } from '../../harness/measure.js';

export const AIRPORTS = 100;
export const DELAYS = 1e6;
/** Half of the flights pass the filter. */
export const LATE_FROM = DELAYS / 2;

export const airports = Array.from({ length: AIRPORTS }, (_, id) => ({ id, city: `City ${id}` }));

/** The flights, and a function that gives a random one of them with another delay. */
export function timetable(size, airportCount = AIRPORTS) {
  const random = seededIntegers();
  const flight = (id) => ({ id, from: id % airportCount, delay: random(DELAYS) });
  return { flights: Array.from({ length: size }, (_, id) => flight(id)), nextChange: () => flight(random(size)) };
}

export const stateOf = (flights) => ({
  flights: ImmutableMap(flights.entries()),
  airports: ImmutableMap(airports.entries()),
  lateFrom: LATE_FROM,
});

export function reducer(state, { type, flight, lateFrom }) {
  if (type === 'changed') return { ...state, flights: state.flights.set(flight.id, flight) };
  return type === 'filtered' ? { ...state, lateFrom } : state;
}

export const storeOf = (flights) => createStore(reducer, stateOf(flights));

const isLate = (lateFrom) => (flight) => flight.delay >= lateFrom;
const late = () => query('flights').where(['lateFrom'], isLate);
const place = ({ id, delay }, airport) => ({ id, delay, city: airport.city });
const worstFirst = (a, b) => b.delay - a.delay || a.id - b.id;
const byId = (a, b) => a[0] - b[0];

/** `digest` turns the rows of any contender's result into something that can be compared. */
export const WORKLOADS = {
  totals: {
    title: 'Filter, group, count and max',
    query: () =>
      late()
        .groupBy((flight) => flight.from)
        .aggregate({ flights: count(), worst: max((flight) => flight.delay) }),
    recount: ({ flights, lateFrom }) =>
      flights
        .filter(isLate(lateFrom))
        .groupBy((flight) => flight.from)
        .map((group) => ({ flights: group.size, worst: group.maxBy((flight) => flight.delay).delay })),
    loop(flights) {
      const totals = new Map();
      flights.forEach(({ from, delay }) => {
        if (delay < LATE_FROM) return;
        if (!totals.has(from)) totals.set(from, { flights: 0, worst: delay });
        const total = totals.get(from);
        total.flights++;
        total.worst = Math.max(total.worst, delay);
      });
      return totals;
    },
    digest: (entries) => entries.map(([from, { flights, worst }]) => [from, flights, worst]).sort(byId),
  },
  top: {
    title: 'Filtered top 20',
    query: () =>
      late()
        .orderBy((flight) => flight.delay, descending)
        .window(0, 20),
    recount: ({ flights, lateFrom }) => flights.filter(isLate(lateFrom)).toSeq().sort(worstFirst).take(20).toArray(),
    loop(flights) {
      const passing = [];
      flights.forEach((flight) => {
        if (flight.delay >= LATE_FROM) passing.push(flight);
      });
      const top = passing.sort(worstFirst).slice(0, 20);
      return top.map((flight) => [flight.id, flight]);
    },
    digest: (entries) => entries.map(([id, { delay }]) => [id, delay]),
  },
  join: {
    title: 'Join',
    query: () => query('flights').join(query('airports'), (flight) => flight.from, place),
    recount: (state) => state.flights.map((flight) => place(flight, state.airports.get(flight.from))),
    loop(flights) {
      const placed = [];
      flights.forEach((flight) => placed.push([flight.id, place(flight, airports[flight.from])]));
      return placed;
    },
    digest: (entries) => [
      entries.length,
      entries.reduce((total, [, { id, delay, city }]) => total + ((id + delay * Number(city.slice(5))) % 1009), 0),
    ],
  },
};
