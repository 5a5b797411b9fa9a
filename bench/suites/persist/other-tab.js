// What it costs an idle tab to read a list in which another tab has changed every row.
import { createStore } from '@pathrx/store';
import { persist, serialize } from '@pathrx/store/persist';
import { assertAgreement, sample, summarize } from '../../harness/measure.js';
import { plainRows } from './rows.js';

const time = (step) => summarize(sample(step).map((microseconds) => microseconds / 1000));

function open(getText) {
  const store = createStore((state = { rows: [] }) => state);
  const storage = { getItem: (key) => (key === 'app' ? getText() : null), setItem() {}, removeItem() {} };
  return { store, saved: persist(store, { key: 'app', storage }) };
}

export function measure({ rows: length }) {
  const rows = plainRows(length);
  const first = serialize({ rows });

  function timeChange(changed) {
    const texts = [first, serialize({ rows: changed })];
    let turn = 0;
    const { store, saved } = open(() => texts[turn % 2]);
    const result = time(() => {
      turn++;
      saved.reload();
    });
    assertAgreement('another tab', { store: serialize(store.getState()), storage: texts[turn % 2] });
    return result;
  }

  return {
    restore: time(() => open(() => first).saved.stop()),
    tick: timeChange(rows.map((row) => ({ ...row, done: !row.done }))),
    reverse: timeChange(rows.toReversed()),
  };
}
