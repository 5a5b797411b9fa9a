// These run the built packages.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { root } from '../scripts/workspace.mjs';

const runExample = (name, ...args) =>
  execFileSync(process.execPath, args, { cwd: join(root, 'examples', name), encoding: 'utf8' });

it('the counter prints what its comments say', () => {
  expect(runExample('counter', 'counter.js').trim().split('\n')).toEqual([
    'count: 0',
    'label: 0 clicks',
    'count: 1',
    'label: 1 clicks',
    'label: 1 taps',
    'count: 6',
    'label: 6 taps',
  ]);
});

it('the flights report agrees with the data', () => {
  const rows = JSON.parse(
    readFileSync(join(root, 'examples/flights/node_modules/vega-datasets/data/flights-10k.json'), 'utf8'),
  );
  const moved = rows.filter(({ delay }) => delay !== 0);
  const late = rows.filter(({ delay }) => delay >= 15);
  const average = late.reduce((sum, { delay }) => sum + delay, 0) / late.length;

  const report = runExample('flights', '--import', 'tsx', 'src/main.ts')
    .replace(/(?<=\d),(?=\d)/g, '')
    .replace(/ +/g, ' ');
  expect(report).toContain('Replayed 10000 arrivals');
  expect(report).toContain(`Flights changed ${moved.length} `);
  expect(report).toContain(`Subscribers woken ${moved.length} `);
  expect(report).toContain(
    `${late.length} flights late, by ${average.toFixed(1)} minutes on average (updated ${late.length} times)`,
  );

  const airports = [...new Set(late.map(({ destination }) => destination))]
    .map((code) => [code, late.filter(({ destination }) => destination === code).map(({ delay }) => delay)])
    .sort((a, b) => b[1].length - a[1].length)
    .map(([code, delays]) => `${code} ${delays.length} (up to ${Math.max(...delays)} minutes)`);
  expect(report).toContain(`Most late arrivals ${airports.slice(0, 3).join(', ')}\n`);

  const worst = rows.toSorted((a, b) => b.delay - a.delay).slice(0, 10);
  expect(report.split('The ten worst delays')[1].trim().split(/\n+ /).slice(1)).toEqual(
    worst.map(({ date, origin, destination, delay }) => `${date} ${origin} to ${destination} ${delay} minutes`),
  );
});
