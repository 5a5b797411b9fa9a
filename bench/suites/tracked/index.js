// Function selectors with and without `trackSelectors`, beside the same selections as paths, and beside Zustand.
import { figure, table, withSpread } from '../../harness/format.js';
import { measureInTurns } from '../../harness/measure.js';
import { faster, TARGET_HEADER, within } from '../../harness/targets.js';
import { timeReact } from './react.js';

const COLUMNS = { tracked: 'Tracked functions', untracked: 'Untracked functions', path: 'Paths', Zustand: 'Zustand' };
const NAMES = Object.keys(COLUMNS);
const PROCESSES = 2;

const probes = new URL('probes.js', import.meta.url);
const measure = (input) => measureInTurns(probes, input, NAMES, PROCESSES);
const timeDispatch = (container, ...changes) => measure({ probe: 'dispatch', container, changes });

const overZustand = (must, aim) => (result) =>
  faster('Zustand', result.Zustand.median / result.tracked.median, must, aim);
const against = (name, must, aim) => (result) =>
  within(COLUMNS[name].toLowerCase(), result.tracked.median / result[name].median, must, aim);

export async function run() {
  const subscribing = measure({ probe: 'subscribing' });
  const react = await timeReact();
  const rows = [
    ['One row of a Map changes', timeDispatch('Map', 'one'), overZustand(50, 150)],
    ['Plain objects, another slice changes', timeDispatch('object', 'clock'), overZustand(50, 500)],
    ['Every row changes, at each dispatch', timeDispatch('Map', 'all'), against('untracked', 4, 1.5)],
    ['Two dispatches: every row, then another slice', timeDispatch('Map', 'all', 'clock'), against('untracked', 4)],
    ['React, one list: dispatch to commit', react.flat, against('path', 1.2)],
    ['React, 100 groups of 100', react.grouped, against('path', 1.2)],
    ['Subscribing and unsubscribing, each', subscribing],
  ];
  return {
    results: table(
      ['10,000 selectors, µs', ...Object.values(COLUMNS)],
      [
        ...rows.map(([label, result]) => [
          label,
          ...NAMES.map((name) => (result[name] ? withSpread(result[name]) : '')),
        ]),
        ['Memory for each, in bytes', ...NAMES.map((name) => figure(subscribing[name].bytes))],
      ],
    ),
    targets: table(
      TARGET_HEADER,
      rows.filter(([, , judge]) => judge).map(([label, result, judge]) => [label, ...judge(result)]),
    ),
  };
}
