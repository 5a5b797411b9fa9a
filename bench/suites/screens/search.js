// A search gains or loses a letter. Each contender returns `type`, which returns the count and the first 20 rows by name.
import { query } from '@pathrx/query';
import { storeOf } from './rows.js';

const TEXTS = ['s', 'st', 'sto', 'st'];
const byName = (a, b) => (a.name < b.name ? -1 : 1);

export const inputAt = (step) => TEXTS[step % TEXTS.length];

export const digest = ([count, top]) => [count, top.map((row) => (Array.isArray(row) ? row[1] : row).name)];

export const contenders = {
  pathrx(rows) {
    const store = storeOf(rows, inputAt(0));
    const found = query('rows')
      .orderBy((row) => row.name)
      .where(['input'], (text) => (row) => row.name.includes(text));
    const shown = [];
    [found.size, found.window(0, 20)].forEach((selector, i) =>
      store.select(selector).subscribe((value) => (shown[i] = value)),
    );
    return (input) => (store.dispatch({ type: 'input', input }), shown);
  },

  'A loop'(rows) {
    const sorted = rows.toSorted(byName);
    return (text) => {
      const top = [];
      let count = 0;
      for (const row of sorted) if (row.name.includes(text) && count++ < 20) top.push(row);
      return [count, top];
    };
  },

  async crossfilter(rows) {
    const all = (await import('crossfilter2')).default(rows);
    const names = all.dimension((row) => row.name);
    const total = all.groupAll();
    return (text) => {
      names.filterFunction((name) => name.includes(text));
      return [total.value(), names.bottom(20)];
    };
  },

  async TinyBase(rows) {
    const { createQueries, createStore } = await import('tinybase');
    const queries = createQueries(
      createStore().setTable('rows', Object.fromEntries(rows.map(({ id, name }) => [id, { name }]))),
    );
    const define = ({ select, where, param }) => {
      select('name');
      where((cell) => cell('name').includes(param('text')));
    };
    queries.setQueryDefinition('found', 'rows', define, { text: '-' });
    return (text) => {
      queries.setParamValue('found', 'text', text);
      const ids = queries.getResultSortedRowIds('found', 'name', false, 0, 20);
      return [queries.getResultRowCount('found'), ids.map((id) => queries.getResultRow('found', id))];
    };
  },
};
