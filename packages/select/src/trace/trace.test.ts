import fc from 'fast-check';
import { fromJS, Map } from 'immutable';
import { BehaviorSubject, config } from 'rxjs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { derive } from '../derive';
import { tracer } from '../engine/tracing';
import { shallowEqual } from '../equality/shallow-equal';
import { select } from '../select';
import { trackSelectors, untracked } from '../tracked';
import { hasSameContent } from './same-content';
import { trace } from './trace';

function traced(initial, prepare = (source) => source) {
  const state$ = prepare(new BehaviorSubject(initial));
  const rounds = [];
  const stop = trace(state$, (round) => rounds.push(round));
  onTestFinished(stop);
  /** Changes the state, and returns the last round. */
  const set = (changes) => (state$.next({ ...state$.value, ...changes }), rounds.at(-1));
  return { state$, rounds, stop, set };
}

describe('a round', () => {
  it('lists the selectors that ran, and the subscriptions that emitted', () => {
    const { state$, set } = traced({ user: { name: 'Ada' }, n: 1, idle: 0 });
    const selectName = (state) => state.user.name;
    const doubled = derive(['n'], function double(n) {
      return 2 * n;
    });
    for (const selector of [['user', 'name'], 'n', 'idle', selectName, doubled]) select(state$, selector).subscribe();
    const { ran, emitted, subscriptions, milliseconds } = set({ n: 2 });
    expect(ran).toEqual([
      { name: 'selectName', changed: false, tracked: false, reason: expect.stringContaining('trackSelectors') },
      { name: 'derive(["n"], double)', changed: true, tracked: true, reason: 'One of its inputs changed.' },
    ]);
    expect(emitted).toEqual([
      { name: '["n"]', previous: 1, value: 2, sameContent: false },
      { name: 'derive(["n"], double)', previous: 2, value: 4, sameContent: false },
    ]);
    expect([subscriptions, typeof milliseconds]).toEqual([5, 'number']);
  });

  it('is reported for each new state, and not for the first or for a repeat', () => {
    const { state$, rounds, set } = traced({ n: 0 });
    select(state$, 'n').subscribe();
    state$.next(state$.value);
    set({ other: 1 });
    expect(rounds).toMatchObject([{ ran: [], emitted: [] }]);
  });

  it('points out a copy, and names an inline function by its text', () => {
    const { state$, set } = traced({ todos: [{ done: false }], n: 0 });
    select(state$, (state) => state.todos.filter((todo) => !todo.done)).subscribe();
    expect(set({ n: 1 }).emitted).toMatchObject([{ name: expect.stringContaining('todos.filter'), sameContent: true }]);
  });

  it('leaves out the first run and the first value of a subscription that starts in it', () => {
    const { state$, set } = traced({ n: 0 });
    select(state$, 'n').subscribe((n) => n && select(state$, (state) => state.n).subscribe());
    expect(set({ n: 1 })).toMatchObject({ ran: [], emitted: [{ name: '["n"]' }], subscriptions: 2 });
  });

  it("leaves out another source's work, and reports a subscriber's own change as the next round", () => {
    const { state$, rounds, set } = traced({ n: 0, echo: 0 });
    const other$ = new BehaviorSubject({ x: 0 });
    select(other$, 'x').subscribe();
    select(state$, 'n').subscribe((n) => n && (other$.next({ x: n }), set({ echo: n })));
    select(state$, 'echo').subscribe();
    set({ n: 1 });
    expect(rounds.slice(-2).map(({ emitted }) => emitted.map(({ name }) => name))).toEqual([['["n"]'], ['["echo"]']]);
  });

  it('agrees with a count that the selectors and subscribers keep themselves', () => {
    const keys = ['a', 'b', 'c'];
    const step = fc.record({ key: fc.constantFrom(...keys), value: fc.nat(2), toggle: fc.option(fc.nat(2)) });
    fc.assert(
      fc.property(fc.array(step, { maxLength: 30 }), (steps) => {
        const { state$, set, stop } = traced({ a: 0, b: 0, c: 0 });
        const subscriptions = [];
        let [runs, emissions] = [0, 0];
        select(state$, 'none').subscribe();
        for (const { key, value, toggle } of steps) {
          if (subscriptions[toggle]?.closed === false) subscriptions[toggle].unsubscribe();
          else if (toggle !== null)
            subscriptions[toggle] = select(state$, (state) => (runs++, state[keys[toggle]])).subscribe(
              () => emissions++,
            );
          [runs, emissions] = [0, 0];
          const round = set({ [key]: value });
          const open = subscriptions.filter(({ closed }) => !closed).length;
          expect([round.ran.length, round.emitted.length, round.subscriptions]).toEqual([runs, emissions, open + 1]);
        }
        stop();
      }),
      { seed: 1 },
    );
  });
});

describe('with tracking on, the reason', () => {
  const rows = Object.fromEntries(Array.from({ length: 300 }, (_, id) => [id, { id }]));
  const total = derive([(state) => [state.n]], ([n]) => n);
  let calls = 0;

  it.each([
    ['a copy', (state) => ({ n: state.n }), /new object with the same content/],
    ['untracked', untracked((state) => state.n), /wrapped in untracked/],
    ['a call of untracked', (state) => untracked((all) => all.n)(state), /wrapped in untracked/],
    ['a call of a derive', (state) => total(state), /calls a query or a derive/],
    ['a function of no state', () => 0, /reads no key of the state/],
    ['a spread', (state) => ({ ...state }).n, /uses the whole state/],
    ['a loop', (state) => Object.keys(rows).reduce((sum, id) => sum + (state[id] ?? 0), 0), /more than 200 keys/],
    ['an impure function', (state) => state.n + (++calls === 3 ? 1 : 0), /another result/],
    ['a changing result', (state) => state.clock, /same result twice in a row\.$/],
  ])('explains %s', (_, selector, reason) => {
    const { state$, set } = traced({ n: 0, clock: 0 }, trackSelectors);
    select(state$, selector).subscribe();
    expect(set({ clock: 1 }).ran).toMatchObject([{ tracked: false, reason: expect.stringMatching(reason) }]);
  });

  it('follows a selector until it is tracked, and then names what it depends on', () => {
    const { state$, set } = traced({ rows, clock: 0 }, trackSelectors);
    select(state$, (state) => ({ row: state.rows[7] }), shallowEqual).subscribe();
    const edit = (id) => set({ rows: { ...state$.value.rows, [id]: { id, isEdited: true } } });
    expect([set({ clock: 1 }), set({ clock: 2 }), edit(1), edit(2), edit(7)].map(({ ran }) => ran[0]?.reason)).toEqual([
      expect.stringContaining('tracked from now on'),
      undefined,
      'It depends on ["rows"].',
      undefined,
      'It depends on ["rows", 7].',
    ]);
  });
});

describe('trace', () => {
  it('sees subscriptions from before it started, and leaves nothing behind once all traces have stopped', () => {
    const state$ = new BehaviorSubject({ n: 0 });
    select(state$, 'n').subscribe();
    const listeners = [vi.fn(), vi.fn()];
    const [stopFirst, stopSecond] = listeners.map((listener) => trace(state$, listener));
    state$.next({ n: 1 });
    stopFirst();
    stopFirst();
    state$.next({ n: 2 });
    stopSecond();
    state$.next({ n: 3 });
    expect(listeners.map(({ mock }) => mock.calls.map(([{ emitted }]) => emitted[0].value))).toEqual([[1], [1, 2]]);
    expect(tracer).toBeUndefined();
  });

  it('does not let an error in its listener interrupt the state change', async () => {
    config.onUnhandledError = vi.fn();
    onTestFinished(() => void (config.onUnhandledError = null));
    const state$ = new BehaviorSubject({ n: 0 });
    const values = [];
    select(state$, 'n').subscribe((n) => (values.push(n), n === 1 && state$.next({ n: 2 })));
    onTestFinished(trace(state$, () => expect.fail('in the listener')));
    state$.next({ n: 1 });
    expect(values).toEqual([0, 1, 2]);
    await vi.waitFor(() => expect(config.onUnhandledError).toHaveBeenCalledTimes(2));
  });

  it('names a wrong argument', () => {
    expect(() => trace({}, () => {})).toThrow('the first argument of trace to be a store or an Observable');
    expect(() => trace(new BehaviorSubject(0))).toThrow('the second argument of trace to be a function');
  });
});

describe('sameContent', () => {
  it('agrees with a comparison of JSON, for plain and Immutable data', () => {
    const small = fc.jsonValue({ maxDepth: 3 }).map((value) => JSON.stringify(value));
    fc.assert(
      fc.property(small, small, fc.boolean(), (a, other, isCopy) => {
        const b = isCopy ? a : other;
        expect(hasSameContent(JSON.parse(a), JSON.parse(b))).toBe(a === b);
        expect(hasSameContent(fromJS(JSON.parse(a)), fromJS(JSON.parse(b)))).toBe(a === b);
      }),
      { seed: 1 },
    );
  });

  it('is false where it cannot be sure', () => {
    const cycle = () => ((value) => Object.assign(value, { value }))({});
    const unsure = [() => new URL(`a:${Math.random()}`), cycle, () => ({ call() {} }), () => Array(20_000).fill(0)];
    expect(unsure.map((make) => hasSameContent(make(), make()))).toEqual([false, false, false, false]);
    expect([new Date(1), new Date(2)].map((date) => hasSameContent(Map({ date }), Map({ date: new Date(1) })))).toEqual(
      [true, false],
    );
  });
});

it('does not call a selector impure because two of its tables have become one object', () => {
  const table = () => Object.fromEntries(Array.from({ length: 40 }, (_, id) => [id, 0]));
  const { state$, rounds, set } = traced({ a: table(), b: table() }, trackSelectors);
  select(state$, (state) => state.a[1] + state.b[1]).subscribe();
  // Tracking has to pay off, or the selector is not tried on both tables again.
  for (let i = 0; i < 59; i++) set({ a: table(), b: table() });
  for (let i = 0; i < 3; i++) ((shared) => set({ a: shared, b: shared }))(table());
  const reasons = rounds.flatMap(({ ran }) => ran.filter(({ tracked }) => !tracked).map(({ reason }) => reason));
  expect(reasons.length).toBeGreaterThan(1);
  expect(reasons.join()).not.toContain('Check that it is pure');
});
