// One of 10,000 rows changes in a plain object, such as an entity table of Redux Toolkit. The reducer is not timed.
import { assertAgreement, sample } from '../../harness/measure.js';
import { LATE_FROM, timetable, WORKLOADS } from './workloads.js';

const { query, loop, digest } = WORKLOADS.totals;

export function measure(prefix) {
  const { flights, nextChange } = timetable(10_000);
  const table = Object.fromEntries(flights.map((flight) => [prefix + flight.id, flight]));
  const changed = nextChange();
  const states = [table, { ...table, [prefix + changed.id]: changed }].map((rows) => ({
    flights: rows,
    lateFrom: LATE_FROM,
  }));
  const selectors = { query: query(), loop: (state) => loop(Object.values(state.flights)) };
  const forEach = (use) => Object.fromEntries(Object.entries(selectors).map(([name, select]) => [name, use(select)]));

  const samples = forEach((select) => sample((step) => select(states[step % 2])));
  assertAgreement(
    'plain object',
    forEach((select) => digest([...select(states[1])])),
  );
  return samples;
}
