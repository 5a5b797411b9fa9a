import { bindStore } from '@pathrx/select/decorators';
import { createStore } from '@pathrx/store';
import { skip } from 'rxjs';
import { ControlRoom } from './control-room';
import { type FlightRow, loadFlights } from './load-flights';
import { worstAirports, worstDelays } from './queries';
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

// A window emits only when its own rows change.
const boards: FlightRow[][] = [];
store.select(worstDelays).subscribe((worst) => boards.push(worst.map(([, flight]) => flight)));

let airports: string[] = [];
store.select(worstAirports).subscribe((top) => {
  airports = top.map(([code, { flights, worst }]) => `${code} ${flights} (up to ${worst} minutes)`);
});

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
  Most late arrivals   ${airports.join(', ')}
  Time per dispatch    ${microseconds.toFixed(1)} µs, with the reducer, three live queries and warm-up

The ten worst delays (updated ${count(boards.length - 1)} times)

${boards.at(-1)?.map(describe).join('\n')}
`);
store.destroy();
