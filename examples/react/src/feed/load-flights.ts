// Flights: U.S. Bureau of Transportation Statistics. Airports: Federal Aviation Administration. Both come from the
// vega-datasets package.
import { csvParse } from 'd3-dsv';
import airportsUrl from 'vega-datasets/data/airports.csv?url';
import flightsUrl from 'vega-datasets/data/flights-10k.json?url';
import type { Airport, Flight } from '../flights/state';

interface FlightRow {
  /** As in `2001/01/31 18:05`. */
  date: string;
  origin: string;
  destination: string;
  distance: number;
  delay: number;
}

async function download(url: string): Promise<string> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`The server answered with HTTP ${response.status}.`);
  return response.text();
}

/** Every flight as it ended, in order of departure. */
export async function loadFlights(): Promise<Flight[]> {
  const [flightsJson, airportsCsv] = await Promise.all([download(flightsUrl), download(airportsUrl)]);
  const cities = new Map(csvParse<'iata' | 'city'>(airportsCsv).map(({ iata, city }) => [iata, city]));
  const airport = (code: string): Airport => ({ code, city: cities.get(code) ?? code });
  return (JSON.parse(flightsJson) as FlightRow[]).map((row, id) => ({
    id,
    departure: Date.parse(`${row.date.replaceAll('/', '-').replace(' ', 'T')}Z`),
    origin: airport(row.origin),
    destination: airport(row.destination),
    miles: row.distance,
    delay: row.delay,
  }));
}
