import { createEnvironmentInjector, Injector, runInInjectionContext } from '@angular/core';
import { dispatch, select, setDefaultStore } from '@pathrx/select/decorators';
import { combineReducers, createStore, subStore } from '@pathrx/store';
import { WithSubStore } from '@pathrx/store/decorators';
import { afterEach, expect, it, vi } from 'vitest';
import { add, counter } from '../../../test/support/counter';
import { record } from '../../../test/support/recording';
import { connect, provideStore } from './index';

// As a new Angular app compiles `@select() count$!: T`: with an own field that hides the decorator's accessor.
class Panel {
  count$;
  add = add;
  constructor() {
    connect(this);
  }
}
select()(Panel.prototype, 'count$');
dispatch()(Panel.prototype, 'add');

function setUp(store = createStore(combineReducers({ count: counter }))) {
  const root = createEnvironmentInjector([provideStore(() => store)], Injector.NULL);
  const injector = createEnvironmentInjector([], root);
  return { store, injector, panel: runInInjectionContext(injector, () => new Panel()) };
}

afterEach(() => setDefaultStore(undefined));

it("binds each instance to its injector's store, and not to the default", () => {
  setDefaultStore(createStore(() => ({ count: 100 })));
  const [a, b] = [setUp(), setUp()];
  const seen = [record(a.panel.count$), record(b.panel.count$)];
  a.panel.add(1);
  b.panel.add(2);
  expect(seen.map(({ values }) => values)).toEqual([
    [0, 1],
    [0, 2],
  ]);
});

it('completes the selections of one instance with its injection context, and no others', () => {
  const gone = setUp();
  const staying = setUp(gone.store);
  const [ended, live] = [record(gone.panel.count$), record(staying.panel.count$)];
  gone.injector.destroy();
  gone.panel.add(1);
  expect(ended).toMatchObject({ values: [0], isComplete: true });
  expect(record(gone.panel.count$)).toMatchObject({ values: [], isComplete: true });
  expect(live).toMatchObject({ values: [0, 1], isComplete: false });
});

it('serves @WithSubStore, and frees its path with the injection context', () => {
  class Widget extends Panel {
    basePath() {
      return ['widget'];
    }
  }
  WithSubStore({ basePathMethodName: 'basePath', localReducer: combineReducers({ count: counter }) })(Widget);
  const store = createStore((state = {}) => state);
  const { injector } = setUp(store);
  const widget = runInInjectionContext(injector, () => new Widget());
  const seen = record(widget.count$);
  widget.add(2);
  expect(store.getState()).toEqual({ widget: { count: 2 } });
  expect(() => subStore(store, 'widget', counter)).toThrow('already has another reducer');

  injector.destroy();
  expect(seen).toMatchObject({ values: [0, 2], isComplete: true });
  expect(subStore(store, 'widget', (state) => state).getState()).toEqual({ count: 2 });
});

it('reaches a spy that was put on the store afterwards', () => {
  const { store, panel } = setUp();
  const spy = vi.spyOn(store, 'dispatch');
  panel.add(3);
  expect(spy).toHaveBeenCalledExactlyOnceWith(add(3));
});

it('says how to call it when the instance is left out', () => {
  expect(() => connect()).toThrow('as in connect(this)');
});
