// The first save and the restore, which both read every row.
import { createStore, cursor } from '@pathrx/store';
import { deserialize, persist, serialize } from '@pathrx/store/persist';
import { Map } from 'immutable';
import { sample, summarize } from '../../harness/measure.js';
import { digestOf, options, plainRows, SHAPES } from './rows.js';
import { STORAGES } from './storages.js';

/** Each gives a step to time, and a way to get the state back from what the step returns. */
const CONTENDERS = {
  stringify(state, { revive }) {
    const storage = STORAGES.reads();
    const step = () => {
      storage.removeItem('app');
      storage.setItem('app', JSON.stringify(state.toJS()));
    };
    return [step, () => revive(JSON.parse(storage.getItem('app')))];
  },
  save(state) {
    const storage = STORAGES.reads();
    const step = () => {
      storage.removeItem('app');
      const store = createStore((current = state.set('rows', null)) => current);
      const saved = persist(store, { key: 'app', storage, ...options });
      cursor(store, []).set(state);
      saved.stop();
    };
    return [step, () => deserialize(storage.getItem('app'), options)];
  },
  parse(state, { revive }) {
    const text = JSON.stringify(state.toJS());
    return [() => revive(JSON.parse(text)), (restored) => restored];
  },
  restore(state) {
    const storage = STORAGES.keeps();
    storage.setItem('app', serialize(state, options));
    const step = () => {
      const store = createStore((current = Map({ page: 0, rows: null })) => current);
      persist(store, { key: 'app', storage, ...options }).stop();
      return store.getState();
    };
    return [step, (restored) => restored];
  },
};

export function measure({ contender, shape, rows }) {
  const state = Map({ page: 1, rows: SHAPES[shape].make(plainRows(rows)) });
  const [step, toState] = CONTENDERS[contender](state, SHAPES[shape]);
  const milliseconds = sample(step, { samples: 5 }).map((microseconds) => microseconds / 1000);
  return { time: summarize(milliseconds), digest: digestOf(toState(step())) };
}
