import {
  concat,
  delay,
  EMPTY,
  filter,
  finalize,
  from,
  map,
  merge,
  NEVER,
  of,
  Subject,
  throwError,
  withLatestFrom,
} from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { add, counter } from '../../../../test/support/counter';
import { record } from '../../../../test/support/recording';
import { createStore, ofType, runEffect, select, subStore } from '../index';

const answer = (type, respond) => (action$) => action$.pipe(ofType(type), map(respond));
const ping = { type: 'ping' };

it('dispatches what an effect emits, with the state already reduced, until it is unsubscribed', () => {
  const store = createStore(counter);
  const effect = runEffect(store, (action$, state$) =>
    action$.pipe(
      ofType('add'),
      filter(({ n }) => n === 1),
      withLatestFrom(state$),
      map(([, state]) => add(state * 10)),
    ),
  );
  store.dispatch(add(1));
  effect.unsubscribe();
  store.dispatch(add(1));
  expect(store.getState()).toBe(12);
});

it('has the reduced state even if a selection dispatches from its first emission', () => {
  const store = createStore(counter);
  const seen = [];
  runEffect(store, (action$, state$) =>
    action$.pipe(
      withLatestFrom(state$.pipe(select())),
      filter(([, state]) => !seen.push(state)),
    ),
  );
  store.select().subscribe((n) => n || store.dispatch(add(1)));
  expect(seen).toEqual([1]);
});

it('ends when the effect completes, and when the store is destroyed', () => {
  const store = createStore(counter);
  const ended = vi.fn();
  const [done, endless] = [EMPTY, NEVER.pipe(finalize(ended))].map((emitted$) => runEffect(store, () => emitted$));
  expect([done.closed, endless.closed]).toEqual([true, false]);
  store.destroy();
  runEffect(store, () => of(add(1)));
  expect([endless.closed, ended.mock.calls.length, store.getState()]).toEqual([true, 1, 0]);
});

it("runs on a sub-store with that store's actions and state", () => {
  const store = createStore((state = {}) => state);
  const [a, b] = ['a', 'b'].map((id) => subStore(store, id, (state = 5, action) => counter(state, action)));
  runEffect(a, (action$, state$) =>
    action$.pipe(
      ofType('ping'),
      withLatestFrom(state$),
      map(([, state]) => add(state)),
    ),
  );
  for (const target of [store, b, a]) target.dispatch(ping);
  expect(store.getState()).toEqual({ a: 10, b: 5 });
});

describe('a start-up action', () => {
  it('is not received again by an effect that is stopped and started', () => {
    const store = createStore(counter);
    const effect = (action$) => merge(of(ping), answer('ping', () => add(1))(action$));
    runEffect(store, effect).unsubscribe();
    runEffect(store, effect);
    expect(store.getState()).toBe(2);
  });

  it('reaches the reducer once, and each effect once: earlier ones, its own, and later ones', () => {
    const store = createStore(counter);
    runEffect(
      store,
      answer('ping', () => add(1)),
    );
    runEffect(store, (action$) => merge(of(ping, add(1000)), answer('ping', () => add(10))(action$)));
    runEffect(
      store,
      answer('ping', () => add(100)),
    );
    expect(store.getState()).toBe(1111);
  });

  it.each([
    ['another action', (store) => store.dispatch(add(0))],
    ['the task has yielded', () => {}],
  ])('is not replayed after %s', async (name, pass) => {
    const store = createStore(counter);
    runEffect(store, () => of(ping));
    pass(store);
    if (name !== 'another action') await null;
    runEffect(
      store,
      answer('ping', () => add(1)),
    );
    expect(store.getState()).toBe(0);
  });
});

describe('a failure', () => {
  it('in an effect is reported, spares the others, and the very next action is received', () => {
    const store = createStore(counter);
    const onError = vi.fn();
    runEffect(
      store,
      answer('ping', ({ text }) => add(JSON.parse(text))),
      { onError },
    );
    runEffect(
      store,
      answer('ping', () => add(100)),
    );
    store.batch(() => ['{', '1', '}', '2'].forEach((text) => store.dispatch({ ...ping, text })));
    expect(store.getState()).toBe(403);
    expect(onError.mock.calls).toEqual([[expect.any(SyntaxError)], [expect.any(SyntaxError)]]);
  });

  it('in a reducer, or an emitted non-action, is reported and leaves the effect running', () => {
    const store = createStore(counter);
    const errors = [];
    const emitted = new Subject();
    runEffect(store, () => emitted, { onError: ({ message }) => errors.push(message) });
    for (const action of [{ type: 'fail' }, undefined, add(1)]) emitted.next(action);
    expect([store.getState(), errors]).toEqual([1, ['reducer failed', expect.stringMatching(/ignoreElements/)]]);
  });

  it('at each start is retried once an action, and does not repeat the start-up action', () => {
    const store = createStore(counter);
    const onError = vi.fn();
    runEffect(
      store,
      () =>
        concat(
          of(add(1)),
          throwError(() => 'broken'),
        ),
      { onError },
    );
    onError.mockClear();
    store.dispatch(ping);
    expect([store.getState(), onError.mock.calls]).toEqual([1, [['broken']]]);
  });

  it('that comes later waits for an action too', () => {
    vi.useFakeTimers();
    const onError = vi.fn();
    runEffect(
      createStore(counter),
      () =>
        concat(
          of(add(1)).pipe(delay(1)),
          throwError(() => 'broken'),
        ),
      { onError },
    );
    vi.advanceTimersByTime(1000);
    vi.useRealTimers();
    expect(onError).toHaveBeenCalledTimes(1);
  });

  describe.each([
    ['a root store', () => createStore(counter)],
    [
      'a sub-store',
      () =>
        subStore(
          createStore((state = {}) => state),
          'a',
          counter,
        ),
    ],
  ])('whose onError dispatches, on %s, does not restart for that action', (_, create) => {
    it.each([
      ['as it starts', () => throwError(() => 'broken'), 3],
      ['at every action', (action$) => action$.pipe(map(() => JSON.parse('{'))), 2],
    ])('when it fails %s', (_, effect, failures) => {
      const store = create();
      runEffect(store, effect, { onError: () => store.dispatch(add(1)) });
      store.batch(() => [ping, ping].forEach((action) => store.dispatch(action)));
      expect(store.getState()).toBe(failures);
    });

    it('when it fails later', async () => {
      const store = create();
      const onError = () => store.getState() < 100 && store.dispatch(add(1));
      runEffect(store, () => from(Promise.reject('broken')), { onError });
      await new Promise((resolve) => setTimeout(resolve));
      expect(store.getState()).toBe(1);
    });
  });

  it('goes to the console by default', () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    runEffect(createStore(counter), () => add(1));
    expect(logged.mock.calls[0][1].message).toMatch(/effect to return an Observable of actions/);
    logged.mockRestore();
  });
});

it('ofType keeps any of several types', () => {
  expect(record(of(ping, add(1), { type: 'other' }).pipe(ofType('add', 'ping'))).values).toEqual([ping, add(1)]);
});

it.each([
  [() => runEffect(createStore(counter), () => NEVER, { dispatch: false }), /among onError, but received "dispatch"/],
  [() => ofType(), /action types/],
  [() => ofType(add), /action creators that have a \.type/],
  [() => runEffect(createStore(counter), of(ping)), /effect to be a function/],
  [() => runEffect(createStore(counter), () => NEVER, { onError: 1 }), /onError to be a function/],
])('refuses %s', (call, message) => {
  expect(call).toThrow(message);
});
