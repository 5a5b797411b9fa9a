import { count, countDistinct, descending, ascending, query, top } from '@pathrx/query';
import { figure, table as markdown, withSpread } from '../../harness/format.js';
import { assertAgreement, isolate, sample, summarize } from '../../harness/measure.js';
import { faster, TARGET_HEADER, within } from '../../harness/targets.js';
import * as range from './range.js';
import { SIZE, storeOf, table } from './rows.js';
import * as search from './search.js';

const SCREENS = { 'A range moves': range, 'A search changes': search };

const rows = query('rows');
const byMiles = rows.orderBy((row) => row.miles);
const STEPS = {
  'The reducer alone': undefined,
  '`flatMap`': rows.flatMap((row) => row.tags).size,
  '`innerJoin`': rows.innerJoin(
    query('others'),
    (row) => row.hour,
    (row, other) => [row, other],
  ).size,
  '`top`': rows.aggregate({ best: top(3, (row) => row.delay, descending) }),
  '`countDistinct`': rows.aggregate({ names: countDistinct((row) => row.name) }),
  '`map` with an input': rows.map(['input'], (input) => (row) => row.delay + input).size,
  '`groupBy` with an input': rows.groupBy(['input'], (input) => (row) => row.hour + input).aggregate({ rows: count() }),
  'A comparator for each column': rows.orderBy((row) => [row.hour, row.delay], [descending, ascending]).window(0, 20),
  '`between`': byMiles.between(['input'], (input) => [input, SIZE / 2]).size,
  'An ordered `where`': byMiles.where(['input'], (input) => (row) => row.hour % 2 === input).window(0, 20),
  '`indexOf`': byMiles.indexOf(7),
};

async function measureScreen({ screen, contender }) {
  const { contenders, inputAt, digest } = SCREENS[screen];
  const data = table().rows;
  const start = performance.now();
  const show = await contenders[contender](data);
  const delivered = [digest(show(inputAt(0)))];
  const first = performance.now() - start;
  delivered.push(digest(show(inputAt(1))), digest(show(inputAt(2))));
  // A step is four changes, so that each of the search's texts counts alike.
  const step = (n) => [3, 4, 5, 6].forEach((i) => show(inputAt(4 * n + i)));
  const samples = sample(step, { samples: contender === 'TinyBase' ? 3 : 11 });
  return { delivered, first, time: summarize(samples.map((microseconds) => microseconds / 4)) };
}

function measureStep({ step }) {
  const { rows: data, nextRow } = table();
  const changes = Array.from({ length: 2 * SIZE }, () => ({ type: 'changed', row: nextRow() }));
  const store = storeOf(data, 0);
  const start = performance.now();
  if (STEPS[step]) store.select(STEPS[step]).subscribe();
  const first = performance.now() - start;
  return {
    first,
    time: summarize(sample((n) => store.dispatch({ type: 'changed', row: { ...changes[n % changes.length].row } }))),
  };
}

/** Runs in a process of its own. */
export const measure = (input) => (input.screen ? measureScreen(input) : measureStep(input));

export function run() {
  const names = Object.keys(range.contenders);
  const [moved, typed] = Object.keys(SCREENS).map((screen) => {
    const runs = Object.fromEntries(
      names.map((contender) => [contender, isolate(import.meta.url, { screen, contender })]),
    );
    assertAgreement(screen, Object.fromEntries(names.map((name) => [name, runs[name].delivered])));
    return { screen, runs, costBeside: (peer) => runs.pathrx.time.median / runs[peer].time.median };
  });
  const [reducer, ...steps] = Object.keys(STEPS).map((step) => ({ step, ...isolate(import.meta.url, { step }) }));

  const screenRows = [moved, typed].flatMap(({ screen, runs }) => [
    [`${screen}, µs`, ...names.map((name) => withSpread(runs[name].time))],
    ['Its first result, ms', ...names.map((name) => figure(runs[name].first))],
  ]);
  const stepRows = steps.map(({ step, time, first }) => [step, withSpread(time), figure(first)]);
  const results = [
    markdown(['', ...names], screenRows),
    markdown(
      ['Step', 'One changed row, µs', 'First result, ms'],
      [[reducer.step, withSpread(reducer.time), ''], ...stepRows],
    ),
  ];
  const targets = [
    [moved.screen, ...faster('a loop', 1 / moved.costBeside('A loop'), 10)],
    [moved.screen, ...within('crossfilter', moved.costBeside('crossfilter'), undefined, 5)],
    [typed.screen, ...within('a loop', typed.costBeside('A loop'), 1)],
    [typed.screen, ...within('crossfilter', typed.costBeside('crossfilter'), undefined, 1)],
    ...steps.map(({ step, time }) => [
      `One changed row: ${step}`,
      ...within('the reducer alone', time.median / reducer.time.median, 10, 3),
    ]),
  ];
  return { results: results.join('\n\n'), targets: markdown(TARGET_HEADER, targets) };
}
