import { bindStore } from '@pathrx/select/decorators';
import { sortedView } from '@pathrx/sorted';
import { createStore } from '@pathrx/store';
import { skip } from 'rxjs';
import { ControlRoom } from './control-room';
import { type FlightRow, loadFlights } from './load-flights';
import { reducer, timetable } from './state';

const rows = loadFlights();
const store = createStore(reducer, timetable(rows));

// One subscriber for each flight. `skip(1)` leaves out the value that a selection starts with.
let flightWakes = 0;
for (const id of rows.keys()) {
  store
    .select(['flights', id, 'delay'])
    .pipe(skip(1))
    .subscribe(() => flightWakes++);
}

const room = bindStore(new ControlRoom(), store);
const summaries: string[] = [];
room.summary$.subscribe((text) => summaries.push(text));

// The view moves one flight at each arrival, and its window emits only when the ten change.
const byDelay = sortedView(store, ['flights'], { by: (flight) => flight.delay, compare: (a, b) => b - a });
const boards: FlightRow[][] = [];
byDelay.window(0, 10).subscribe((worst) => boards.push(worst.map(([, flight]) => flight)));

const before = store.getState().flights;
const start = performance.now();
rows.forEach(({ delay }, id) => room.reportArrival(id, delay));
const microseconds = ((performance.now() - start) * 1000) / rows.length;
const changed = store.getState().flights.count((flight, id) => flight !== before.get(id));

const count = (n: number): string => n.toLocaleString('en-US');
const describe = ({ date, origin, destination, delay }: FlightRow): string =>
  `  ${date}  ${origin} to ${destination}  ${delay} minutes`;
console.log(`
Replayed ${count(rows.length)} arrivals, ${rows[0]?.date} to ${rows.at(-1)?.date}, with a subscriber on each flight.
Data: U.S. Bureau of Transportation Statistics.

  Flights changed      ${count(changed)} (the other ${count(rows.length - changed)} arrived on the minute)
  Subscribers woken    ${count(flightWakes)} (running every selector on every dispatch would be ${count(rows.length ** 2)} runs)
  Summary              ${summaries.at(-1)} (updated ${count(summaries.length - 1)} times)
  Time per dispatch    ${microseconds.toFixed(1)} µs, with the reducer, the sorted view and warm-up

The ten worst delays (updated ${count(boards.length - 1)} times)

${boards.at(-1)?.map(describe).join('\n')}
`);
store.destroy();
