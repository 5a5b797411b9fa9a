// Runs in Chromium: one contender, one shape of state and one kind of watcher for each page.
import '@angular/compiler';
import { ChangeDetectionStrategy, Component, runInInjectionContext } from '@angular/core';
import { createWatch } from '@angular/core/primitives/signals';
import { createApplication } from '@angular/platform-browser';
import { Map } from 'immutable';
import { sample, seededIntegers } from '../../harness/measure.js';
import { contenders } from './contenders.js';

const shapes = {
  'Immutable Map': {
    make: (rows) => Map(rows.entries()),
    read: (rows, id) => rows.get(id),
    write: (rows, id, row) => rows.set(id, row),
  },
  array: { make: (rows) => rows, read: (rows, id) => rows[id], write: (rows, id, row) => rows.with(id, row) },
  'plain object': {
    make: (rows) => ({ ...rows }),
    read: (rows, id) => rows[id],
    write: (rows, id, row) => ({ ...rows, [id]: row }),
  },
};

/** Each returns `flush`, which brings the watchers up to date, and `shown`, which lists what they hold. */
const watchers = {
  // Live consumers, as templates and effects are, without Angular's walk over the views.
  graph(app, contender, ids) {
    const shown = [];
    const due = [];
    for (const id of ids) {
      const value = runInInjectionContext(app.injector, () => contender.row(id));
      createWatch(
        () => void (shown[id] = value()),
        (watch) => due.push(watch),
        false,
      ).run();
    }
    return { flush: () => due.splice(0).forEach((watch) => watch.run()), shown: () => shown };
  },
  components(app, contender, ids) {
    const changeDetection = ChangeDetectionStrategy.OnPush;
    let made = 0;
    class Row {
      value = contender.row(ids[made++]);
    }
    class Table {
      ids = ids;
    }
    Component({ selector: 'app-row', template: '{{ value() }}', changeDetection })(Row);
    const template = '@for (id of ids; track id) {<app-row />}';
    Component({ selector: 'app-table', template, imports: [Row], changeDetection })(Table);
    app.bootstrap(Table);
    const shown = () => Array.from(document.querySelectorAll('app-row'), (row) => Number(row.textContent));
    return { flush: () => app.tick(), shown };
  },
};

globalThis.measure = async ({ name, shape, watcher, size }) => {
  const { make, read, write } = shapes[shape];
  const ids = Array.from({ length: size }, (_, id) => id);
  const initial = make(ids.map(() => ({ value: 0 })));
  const reducer = (rows = initial, { type, id, value }) => (type === 'set' ? write(rows, id, { value }) : rows);

  const contender = contenders[name](reducer, read);
  const app = await createApplication({ providers: contender.providers });
  const store = runInInjectionContext(app.injector, contender.injectStore);
  const { flush, shown } = watchers[watcher](app, contender, ids);

  const nextId = seededIntegers();
  const written = ids.map(() => 0);
  let value = 0;
  const step = () => {
    const id = nextId(size);
    store.dispatch({ type: 'set', id, value: (written[id] = ++value) });
    flush();
  };

  for (let i = 0; i < 50; i++) step();
  const delivered = shown().flatMap((held, id) => (held ? [[id, held]] : []));
  const samples = sample(step);
  if (shown().join() !== written.join()) throw new Error(`The watchers of "${name}" do not hold what was written.`);
  return { samples, delivered };
};
