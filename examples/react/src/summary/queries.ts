import { avg, count, descending, max } from '@pathrx/query';
import { fromAirport, inRange } from '../flights/queries';
import { type Flight, hasLanded, statusOf } from '../flights/state';

// Figures skip `null`, so a flight counts towards these once it has landed.
const delayOf = (flight: Flight) => flight.delay;

const figures = {
  landed: count(delayOf),
  late: count((flight: Flight) => statusOf(flight) === 'late'),
};

export const totals = fromAirport.aggregate({
  ...figures,
  flights: count(),
  meanDelay: avg(delayOf),
  worstDelay: max(delayOf),
});

export const perHour = fromAirport.groupBy((flight) => new Date(flight.departure).getUTCHours()).aggregate(figures);

export const busiestAirports = inRange
  .where(hasLanded)
  .groupBy((flight) => flight.origin.code)
  .aggregate(figures)
  .orderBy((airport) => airport.landed, descending)
  .window(0, 6);
