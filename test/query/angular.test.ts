import { computed, createEnvironmentInjector, Injector, runInInjectionContext, signal } from '@angular/core';
import { provideStore, selectSignal } from '@pathrx/angular';
import { bindStore, select } from '@pathrx/select/decorators';
import { createStore, derive, subStore } from '@pathrx/store';
import { ActionCreators, instrument } from '@redux-devtools/instrument';
import { expect, it, onTestFinished } from 'vitest';
import { record } from '../support/recording';
import { move, taskQueries, tasksReducer } from './tasks.fixture';

function signalsOf(store) {
  const injector = createEnvironmentInjector([provideStore(() => store)], Injector.NULL);
  onTestFinished(() => injector.destroy());
  return (selector) => runInInjectionContext(injector, () => selectSignal(selector));
}

it('selectSignal takes a query, and an `at` or a `window` from a computed', () => {
  const { statusOf, perStatus, busiest } = taskQueries();
  const store = createStore(tasksReducer);
  const signalOf = signalsOf(store);
  const status = signal('open');
  const tasks = signalOf(computed(() => perStatus.at([status(), 'tasks'])));
  const top = signalOf(computed(() => busiest.window(status() === 'open' ? 0 : 1, 1)));
  const statuses = signalOf(perStatus.size);
  const shown = computed(() => `${tasks()} ${top()[0][0]} ${statuses()}`);
  expect(shown()).toBe('3 done 2');
  store.dispatch(move(0, 'held'));
  expect(shown()).toBe('3 open 3');
  status.set('held');
  expect(shown()).toBe('1 done 3');
  expect(statusOf).toHaveBeenCalledTimes(7);
});

it('a signal throws while a row is bad, and recovers by a jump back in time or by mending it', () => {
  const store = createStore(tasksReducer, instrument());
  const open = signalsOf(store)(taskQueries().perStatus.at(['open', 'tasks']));
  store.dispatch(move(1, 'bad'));
  expect(open).toThrow('groupBy failed at the row with the key "1": no such status');
  store.liftedStore.dispatch(ActionCreators.jumpToState(0));
  expect(open()).toBe(3);
  store.liftedStore.dispatch(ActionCreators.jumpToState(1));
  store.dispatch(move(1, 'done'));
  expect(open()).toBe(2);
});

it.each([
  ['a store', () => createStore(tasksReducer)],
  [
    'a sub-store',
    () =>
      subStore(
        createStore((state = {}) => state),
        ['deep', 'tasks'],
        tasksReducer,
      ),
  ],
])('@select and derive take a query on %s, and hear once of a batch', (_, create) => {
  const { statusOf, perStatus } = taskQueries();
  const store = create();
  const counts = ['open', 'done'].map((status) => perStatus.at([status, 'tasks']));
  class Panel {}
  select(counts[0])(Panel.prototype, 'open$');
  select(derive(counts, (open, done) => `${open}+${done}`))(Panel.prototype, 'summary$');
  const panel = bindStore(new Panel(), store);
  const seen = [record(panel.open$), record(panel.summary$)];
  store.batch(() => [0, 2].forEach((id) => store.dispatch(move(id, 'open'))));
  expect(seen.map(({ values }) => values)).toEqual([
    [3, 5],
    ['3+3', '5+1'],
  ]);
  expect(statusOf).toHaveBeenCalledTimes(8);
});
