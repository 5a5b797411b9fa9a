// A range of half the table moves, and three histograms follow. Each contender returns `move`, which returns those.
import { count, query } from '@pathrx/query';
import { SIZE, storeOf } from './rows.js';

const READERS = { hour: (row) => row.hour, delay: (row) => row.delay, day: (row) => row.day };
const COLUMNS = Object.keys(READERS);
const STEP = 200;

export function inputAt(step) {
  const low = STEP * Math.abs((step % 200) - 100);
  return [low, low + SIZE / 2];
}

/** A histogram is any collection of `[value, count]`. */
export const digest = (histograms) =>
  histograms.map((bars) =>
    [...bars]
      .map(([value, n]) => [Number(value), n.rows ?? n])
      .filter(([, n]) => n)
      .sort(([a], [b]) => a - b),
  );

export const contenders = {
  pathrx(rows) {
    const store = storeOf(rows, inputAt(0));
    const within = query('rows')
      .orderBy((row) => row.miles)
      .between(['input'], (range) => range);
    const shown = [];
    COLUMNS.forEach((column, i) => {
      store.select(within.groupBy(READERS[column]).aggregate({ rows: count() })).subscribe((bars) => (shown[i] = bars));
    });
    return (input) => (store.dispatch({ type: 'input', input }), shown);
  },

  'A loop':
    (rows) =>
    ([low, high]) => {
      const [hours, delays, days] = COLUMNS.map(() => Array(30).fill(0));
      for (const row of rows) {
        if (row.miles < low || row.miles >= high) continue;
        hours[row.hour]++;
        delays[row.delay]++;
        days[row.day]++;
      }
      return [hours, delays, days].map((bars) => bars.entries());
    },

  async crossfilter(rows) {
    const all = (await import('crossfilter2')).default(rows);
    const miles = all.dimension((row) => row.miles);
    const groups = COLUMNS.map((column) => all.dimension(READERS[column]).group());
    return (range) => {
      miles.filterRange(range);
      return groups.map((group) => group.all().map(({ key, value }) => [key, value]));
    };
  },

  async TinyBase(rows) {
    const { createQueries, createStore } = await import('tinybase');
    const queries = createQueries(
      createStore().setTable(
        'rows',
        Object.fromEntries(rows.map(({ id, miles, hour, delay, day }) => [id, { miles, hour, delay, day }])),
      ),
    );
    for (const column of COLUMNS) {
      const define = ({ select, where, group, param }) => {
        select(column);
        select('miles');
        where((cell) => cell('miles') >= param('low') && cell('miles') < param('high'));
        group('miles', 'count').as('rows');
      };
      queries.setQueryDefinition(column, 'rows', define, { low: 0, high: 0 });
    }
    return ([low, high]) =>
      COLUMNS.map((column) => {
        queries.setParamValues(column, { low, high });
        return Object.values(queries.getResultTable(column)).map((bar) => [bar[column], bar.rows]);
      });
  },
};
