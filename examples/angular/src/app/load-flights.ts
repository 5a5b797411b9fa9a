// Flights: U.S. Bureau of Transportation Statistics. Airports: Federal Aviation Administration. Both come from the
// vega-datasets package, and angular.json copies them into the build.
import { csvParse } from 'd3-dsv';
import type { Airport, Flight } from './state';

interface FlightRow {
  date: string;
  origin: string;
  destination: string;
  delay: number;
}

async function load(name: string): Promise<string> {
  const response = await fetch(`data/${name}`);
  if (!response.ok) throw new Error(`${name} could not be loaded (HTTP ${response.status}).`);
  return response.text();
}

export async function loadFlights(): Promise<Flight[]> {
  const [flights, airports] = await Promise.all([load('flights-10k.json'), load('airports.csv')]);
  const cities = new Map(csvParse<'iata' | 'city'>(airports).map(({ iata, city }) => [iata, city]));
  const airport = (code: string): Airport => ({ code, city: cities.get(code) ?? code });
  return (JSON.parse(flights) as FlightRow[]).map(({ date, origin, destination, delay }) => ({
    date,
    origin: airport(origin),
    destination: airport(destination),
    delay,
    hasLanded: false,
  }));
}
