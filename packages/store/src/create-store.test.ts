import { from } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { add, counter } from '../../../test/support/counter';
import { record } from '../../../test/support/recording';
import { createStore, select } from './index';

describe("Redux's contract", () => {
  it("starts from the preloaded state, or else the reducer's default", () => {
    expect([createStore(counter).getState(), createStore(counter, 5).getState()]).toEqual([0, 5]);
  });

  it('reduces an action, returns it, and calls each listener without arguments', () => {
    const store = createStore(counter);
    const listener = vi.fn();
    store.subscribe(listener);
    const action = add(2);
    expect(store.dispatch(action)).toBe(action);
    store.dispatch({ type: 'ignored' });
    expect(store.getState()).toBe(2);
    expect(listener.mock.calls).toEqual([[], []]);
  });

  it('counts one listener subscribed twice as two, and unsubscribes each once', () => {
    const store = createStore(counter);
    const listener = vi.fn();
    const unsubscribe = store.subscribe(listener);
    store.subscribe(listener);
    store.dispatch(add(1));
    unsubscribe();
    unsubscribe();
    store.dispatch(add(1));
    expect(listener).toHaveBeenCalledTimes(3);
  });

  it('calls the listeners there were when the dispatch began, and in a nested dispatch the newer ones', () => {
    const store = createStore(counter);
    const calls = [];
    const stopFirst = store.subscribe(() => {
      stopFirst();
      stopSecond();
      store.subscribe(() => calls.push('third'));
      store.dispatch(add(1));
    });
    const stopSecond = store.subscribe(() => calls.push('second'));
    store.dispatch(add(1));
    expect(calls).toEqual(['third', 'second']);
  });

  it('keeps the state through replaceReducer, and lets the new reducer add to it', () => {
    const store = createStore((state = { a: 1 }) => state);
    const { values } = record(store.select('b'));
    store.replaceReducer((state) => ({ b: 2, ...state }));
    expect(store.getState()).toEqual({ a: 1, b: 2 });
    expect(values).toEqual([undefined, 2]);
  });

  it('is an interop observable, for enhancers too', () => {
    let seenByEnhancer;
    const store = createStore(counter, (next) => (reducer) => {
      const inner = next(reducer);
      seenByEnhancer = record(from(inner));
      return inner;
    });
    const { values } = record(from(store));
    store.dispatch(add(1));
    expect([values, seenByEnhancer.values]).toEqual([
      [0, 1],
      [0, 1],
    ]);
  });

  it('keeps what an enhancer adds, and selects through its getState', () => {
    const doubling = (next) => (reducer, state) => {
      const inner = next(reducer, state);
      return { ...inner, extra: true, getState: () => inner.getState() * 2 };
    };
    const store = createStore(counter, 1, doubling);
    const { values } = record(store.select());
    store.dispatch(add(1));
    expect([store.extra, values]).toEqual([true, [2, 4]]);
  });

  it('keeps the state and goes on working when a reducer throws', () => {
    const store = createStore(counter, 1);
    const actions = record(store.action$);
    expect(() => store.dispatch({ type: 'fail' })).toThrow('reducer failed');
    store.dispatch(add(1));
    expect([store.getState(), actions.values]).toEqual([2, [add(1)]]);
  });
});

describe('an error names its cause', () => {
  const enhancer = (next) => next;

  it.each([
    [() => createStore({}), /reducer to be a function, but received an instance of Object/],
    [() => createStore(counter, 0, 'big'), /enhancer to be a function, but received "big"/],
    [() => createStore(counter, enhancer, enhancer), /one enhancer.*compose/],
    [() => createStore(counter, 0, enhancer, enhancer), /one enhancer.*compose/],
    [() => createStore(counter, () => (next) => (action) => next(action)), /enhancer to make a store.*applyMiddleware/],
    [() => createStore(counter, () => () => {}), /enhancer to make a store.*applyMiddleware/],
    [() => createStore(counter).replaceReducer(), /reducer to be a function, but received undefined/],
    [() => createStore(counter).subscribe(null), /listener to be a function, but received null/],
    [() => createStore(counter).batch(1), /batch to be a function/],
    [() => createStore(counter).select(null), /selector to be a key/],
    [() => createStore(counter).dispatch({}), /action's type to be a string, but received undefined/],
    [() => createStore(counter).dispatch({ type: Symbol('s') }), /type to be a string, but received Symbol\(s\)/],
    [() => createStore(counter).dispatch(() => {}), /plain object.*received a function.*redux-thunk/],
    [() => createStore(counter).dispatch(Promise.resolve()), /plain object.*an instance of Promise/],
  ])('%s', (call, message) => {
    expect(call).toThrow(message);
  });

  it.each(['dispatch', 'getState', 'subscribe', 'unsubscribe'])('for %s inside a reducer', (name) => {
    const store = createStore((state = 0, action) => (action.run?.(), counter(state, action)));
    const calls = { ...store, unsubscribe: store.subscribe(() => {}) };
    const run = () => calls[name](name === 'dispatch' ? add(1) : () => {});
    expect(() => store.dispatch({ ...add(1), run })).toThrow(`a reducer may not call ${name}`);
    store.dispatch(add(5));
    expect(store.getState()).toBe(5);
  });
});

describe('selections', () => {
  it('share one index, however they reach the store', () => {
    const subscribe = vi.fn();
    const store = createStore(counter, (next) => (reducer) => {
      const inner = next(reducer);
      return { ...inner, subscribe: subscribe.mockImplementation(inner.subscribe) };
    });
    const seen = [store.select(), store.state$, select(store), store.state$.pipe(select())].map(record);
    store.dispatch(add(1));
    store.dispatch(add(0));
    expect(seen.map(({ values }) => values)).toEqual(Array(4).fill([0, 1]));
    expect(subscribe).toHaveBeenCalledTimes(1);
  });

  it('start on the current state when made by a listener that runs before the index', () => {
    const store = createStore(counter);
    let late;
    store.subscribe(() => (late ??= record(store.select())));
    const early = record(store.select());
    store.dispatch(add(1));
    expect([early.values, late.values]).toEqual([[0, 1], [1]]);
  });
});

describe('action$', () => {
  it('emits in the order of reduction, whoever dispatches, with selections up to date', () => {
    const store = createStore(counter);
    store.subscribe(() => store.getState() === 1 && store.dispatch(add(10)));
    store.action$.subscribe(({ n }) => n === 1 && store.dispatch(add(100)));
    const states = record(store.state$);
    const seen = [];
    store.action$.subscribe(({ n }) => seen.push([n, states.values.at(-1) === store.getState()]));
    store.dispatch(add(1));
    expect(seen).toEqual([
      [1, true],
      [10, true],
      [100, true],
    ]);
  });

  it('emits an action even if a listener throws', () => {
    const store = createStore(counter);
    const { values } = record(store.action$);
    store.subscribe(() => JSON.parse('{'));
    expect(() => store.dispatch(add(1))).toThrow(SyntaxError);
    expect(values).toEqual([add(1)]);
  });

  it('stops subscribers that answer every action with another', () => {
    const store = createStore(counter);
    const echo = store.action$.subscribe(() => store.dispatch(add(1)));
    expect(() => store.dispatch(add(1))).toThrow(/kept dispatching for 10,000 rounds/);
    echo.unsubscribe();
    const { values } = record(store.action$);
    store.dispatch(add(0));
    expect(values).toEqual([add(0)]);
  });
});

describe('batch', () => {
  it('reduces at once, and tells listeners and selections once, after the outermost batch', () => {
    const store = createStore(counter);
    const listener = vi.fn();
    store.subscribe(listener);
    const [states, actions] = [store.state$, store.action$].map(record);
    const result = store.batch(() => {
      store.dispatch(add(1));
      store.batch(() => store.dispatch(add(2)));
      return [store.getState(), listener.mock.calls.length, actions.values.length];
    });
    expect(result).toEqual([3, 0, 0]);
    expect([listener.mock.calls.length, states.values, actions.values]).toEqual([1, [0, 3], [add(1), add(2)]]);
  });

  it('tells them even if the work throws', () => {
    const store = createStore(counter);
    const { values } = record(store.state$);
    expect(() => store.batch(() => [add(1), { type: 'fail' }].forEach((action) => store.dispatch(action)))).toThrow(
      'reducer failed',
    );
    store.dispatch(add(1));
    expect(values).toEqual([0, 1, 2]);
  });

  it('tells nobody if nothing was dispatched, nor a listener that has left', () => {
    const store = createStore(counter);
    const listener = vi.fn();
    const unsubscribe = store.subscribe(listener);
    store.batch(() => {});
    store.batch(() => (store.dispatch(add(1)), unsubscribe()));
    expect(listener).not.toHaveBeenCalled();
  });

  it('starts a new selection on the current state, without waking the others', () => {
    const store = createStore(counter);
    const early = record(store.select());
    const late = store.batch(() => {
      store.dispatch(add(1));
      const seen = record(store.select());
      store.dispatch(add(-1));
      return seen;
    });
    expect([early.values, late.values]).toEqual([[0], [1, 0]]);
  });
});

it('a batch inside a notification shows its half-way state only to what it subscribes itself', () => {
  const store = createStore(counter);
  store
    .select()
    .subscribe(
      (n) =>
        n === 1 &&
        store.batch(() => (store.dispatch(add(10)), record(store.select()).stop(), store.dispatch(add(100)))),
    );
  const { values } = record(store.select());
  store.dispatch(add(1));
  expect(values).toEqual([0, 111]);
});

describe('destroy', () => {
  it('completes every stream, after what a batch still holds', () => {
    const store = createStore(counter);
    const seen = [store.state$, select(store, (n) => -n), store.action$].map(record);
    store.batch(() => (store.dispatch(add(1)), store.destroy()));
    expect(seen).toMatchObject([[0, 1], [-0, -1], [add(1)]].map((values) => ({ values, isComplete: true })));
  });

  it('leaves a store that still reduces, and whose new streams end at once', () => {
    const store = createStore(counter);
    store.destroy();
    store.destroy();
    store.dispatch(add(1));
    expect(record(store.select())).toMatchObject({ values: [1], isComplete: true });
    expect(record(store.action$)).toMatchObject({ values: [], isComplete: true });
  });
});
