import { figure, table, withSpread } from '../../harness/format.js';
import { assertAgreement, isolate } from '../../harness/measure.js';
import { faster, TARGET_HEADER, within } from '../../harness/targets.js';
import { SHAPES } from './rows.js';

const ROWS = 100_000;
const PEERS = ['JSON.stringify', 'redux-persist', 'Zustand'];
const STEPS = ['save', 'stringify', 'restore', 'parse'];

const megabytes = (bytes) => figure(Math.max(0, Math.round(bytes / 1e5) / 10));

function measureOneChange() {
  const url = new URL('one-change.js', import.meta.url);
  const measure = (contender, shape) => ({
    name: `${contender}, ${shape}`,
    ...isolate(url, { contender, shape, size: ROWS }),
  });
  const ours = Object.keys(SHAPES).map((shape) => measure('pathrx', shape));
  const peers = PEERS.map((peer) => measure(peer, 'array of objects'));
  assertAgreement('one change', Object.fromEntries([...ours, ...peers].map(({ name, digest }) => [name, digest])));
  return { ours, peers };
}

function measureWholeState(shape) {
  const url = new URL('whole-state.js', import.meta.url);
  const results = STEPS.map((contender) => [contender, isolate(url, { contender, shape, rows: ROWS })]);
  assertAgreement(shape, Object.fromEntries(results.map(([contender, { digest }]) => [contender, digest])));
  return { shape, ...Object.fromEntries(results.map(([contender, { time }]) => [contender, time])) };
}

function measureOtherTab() {
  const url = new URL('other-tab.js', import.meta.url);
  return [1000, 10_000].map((rows) => ({ rows, ...isolate(url, { rows }) }));
}

export async function run() {
  const others = measureOtherTab();
  const { ours, peers } = measureOneChange();
  const wholes = Object.keys(SHAPES).map(measureWholeState);
  const [map] = ours;
  const [stringify] = peers;

  const results = [
    table(
      [
        `Saving one changed row of ${figure(ROWS)}`,
        'Text handed over, ms',
        'Read by the storage, ms',
        'With reads copied too, ms',
        'Memory kept, MB',
      ],
      [...ours, ...peers].map(({ name, keeps, reads, copies, keptBytes }) => [
        name,
        ...[keeps, reads, copies].map(withSpread),
        megabytes(keptBytes),
      ]),
    ),
    `A save builds its text by concatenation. The JavaScript engine joins the pieces only when the storage reads the text. ` +
      `Joining the Map's ${megabytes(map.characters)} MB takes ${figure(map.floor.median)} ms, with any library.`,
    table(
      [
        `All ${figure(ROWS)} rows, ms`,
        'First save',
        '`JSON.stringify(state.toJS())`',
        'Restore',
        '`JSON.parse` and rebuild',
      ],
      wholes.map((whole) => [whole.shape, ...STEPS.map((step) => withSpread(whole[step]))]),
    ),
    table(
      ['An idle tab reads a list with ids, ms', 'Restore', 'Another has ticked every row', 'Another has reversed them'],
      others.map(({ rows, restore, tick, reverse }) => [
        `${figure(rows)} rows`,
        ...[restore, tick, reverse].map(withSpread),
      ]),
    ),
  ].join('\n\n');

  const speedUp = (storage) => faster('`JSON.stringify`', stringify[storage].median / map[storage].median, 5, 20);
  const most = (list, ratioOf) => Math.max(...list.map(ratioOf));
  const targets = table(TARGET_HEADER, [
    ['Saving one row of a Map, until the text is handed over', ...speedUp('keeps')],
    ['The same, until a storage has read it', ...speedUp('reads')],
    [
      'Memory kept between saves, at most',
      ...within(
        'the text',
        most(ours, (each) => each.keptBytes / each.characters),
        3,
      ),
    ],
    [
      'The first save, at most',
      ...within(
        '`JSON.stringify`',
        most(wholes, (each) => each.save.median / each.stringify.median),
        2,
      ),
    ],
    ...others.map(({ rows, restore, tick, reverse }) => [
      `Another tab's change to all of ${figure(rows)} rows, at most`,
      ...within('a restore', Math.max(tick.median, reverse.median) / restore.median, 5),
    ]),
  ]);
  return { results, targets };
}
