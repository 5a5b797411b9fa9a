// Data: U.S. Bureau of Transportation Statistics, on-time performance, as sampled by the vega-datasets package.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

export interface FlightRow {
  date: string;
  origin: string;
  destination: string;
  /** Minutes late on arrival; negative if early. */
  delay: number;
}

export function loadFlights(): FlightRow[] {
  // The package exports only its script, which fetches from the web, so the file is found beside that script.
  const script = createRequire(import.meta.url).resolve('vega-datasets');
  return JSON.parse(readFileSync(join(dirname(script), '../data/flights-10k.json'), 'utf8')) as FlightRow[];
}
