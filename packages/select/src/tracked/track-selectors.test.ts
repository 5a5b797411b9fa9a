import { BehaviorSubject, Subject } from 'rxjs';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { trackSelectors, untracked } from '.';
import { select } from '..';
import { record, reduxLike } from '../../../../test/support/recording';
import { selectStrategy } from '../extend';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

/** How often `selector` runs while the source goes through so many states. */
function runsIn(source, selector, states, stateAt = (n) => ({ ...source.getState(), clock: n })) {
  selector.mockClear();
  for (let n = 0; n < states; n++) source.set(stateAt(n));
  return selector.mock.calls.length;
}

describe('trackSelectors', () => {
  it('holds for its own source, and for later subscriptions only', () => {
    const [source, other] = [reduxLike({ n: 1 }), reduxLike({ n: 1 })];
    const [before, after, elsewhere] = [1, 2, 3].map(() => vi.fn((state) => state.n));
    record(select(source, before));
    expect(trackSelectors(source)).toBe(source);
    record(select(source, after));
    record(select(other, elsewhere));
    expect([runsIn(source, before, 3), runsIn(source, after, 3), runsIn(other, elsewhere, 3)]).toEqual([3, 0, 3]);
  });

  it('subscribes to nothing, lets go with the last subscriber, and still holds after that', () => {
    const source = trackSelectors(reduxLike({ a: { n: 1 } }));
    expect(source.listeners.size).toBe(0);
    const selector = vi.fn((state) => 'b' in state || state.a.n);
    record(select(source, selector)).stop();
    expect(source.listeners.size).toBe(0);
    const { stop } = record(select(source, selector));
    // One run that is wasted, and the trial.
    expect(runsIn(source, selector, 10)).toBe(2);
    stop();
    expect(source.listeners.size).toBe(0);
  });

  it('runs a selector once to subscribe, on the real state', () => {
    const source = trackSelectors(reduxLike({ n: 1 }));
    const selector = vi.fn((state) => state.n);
    record(select(source, selector));
    expect(selector.mock.calls.map(([state]) => state === source.getState())).toEqual([true]);
  });

  it('tracks an observable from its first state, and passes its end on', () => {
    const state$ = trackSelectors(new Subject());
    const selector = vi.fn((state) => state.n);
    const [seen, constant] = [record(state$.pipe(select(selector))), record(select(state$, () => 1))];
    state$.next({ n: 1 });
    state$.next({ n: 1 });
    selector.mockClear();
    state$.next({ n: 1, other: 1 });
    expect(selector).not.toHaveBeenCalled();
    state$.complete();
    expect([seen.values, seen.isComplete, constant.isComplete]).toEqual([[1], true, true]);
  });

  it('takes a state that is a primitive', () => {
    const state$ = trackSelectors(new BehaviorSubject(1));
    const { values } = record(select(state$, (n) => n * 2));
    state$.next(2);
    expect(values).toEqual([2, 4]);
  });

  it('says so if a store selects through another copy of the package', async () => {
    vi.resetModules();
    const copy = await import('..');
    const inner = reduxLike({});
    const store = { ...inner, [selectStrategy]: (selector) => copy.select(inner, selector) };
    expect(() => trackSelectors(store)).toThrow(/another copy of @pathrx\/select/);
  });

  it('refuses what is no source', () => {
    expect(() => trackSelectors({})).toThrow(/argument of trackSelectors to be a store or an Observable/);
  });
});

describe('a selector that gains nothing', () => {
  const list = Array.from({ length: 100 }, (_, i) => i);

  it('runs just once for each state while its result changes, and is tracked as soon as that stays', () => {
    const source = trackSelectors(reduxLike({ n: -1 }));
    const selector = vi.fn((state) => state.n);
    const { values } = record(select(source, selector));
    expect(runsIn(source, selector, 40, (n) => ({ n }))).toBe(40);
    expect(runsIn(source, selector, 10)).toBe(2);
    source.set({ n: 40 });
    expect(values).toEqual(Array.from({ length: 42 }, (_, i) => i - 1));
  });

  it.each([
    ['reads a value that changes at each state', (state) => state.clock > 1e6, (clock) => ({ clock })],
    ['filters a table that does', (state) => state.list.filter((n) => n < 0).length, () => ({ list: [...list] })],
    ['goes over the whole state', (state) => Object.keys(state).length, (clock) => ({ clock })],
    ['changes its result at every other state', (state) => state.n, (clock) => ({ n: clock >> 1 })],
    [
      'takes two tables in turns',
      (state) => state[state.side][0],
      (n) => ({ a: [...list], b: [...list], side: 'ab'[n % 2] }),
    ],
  ])('is tried ever more rarely if it %s', (_, read, stateAt) => {
    const source = trackSelectors(reduxLike(stateAt(0)));
    const selector = vi.fn(read);
    record(select(source, selector));
    expect(runsIn(source, selector, 1000, stateAt)).toBeLessThan(1000 * 1.05);
  });

  it('is tracked again when the busy time is over', () => {
    vi.stubEnv('NODE_ENV', 'production');
    const source = trackSelectors(reduxLike({ n: 0 }));
    const selector = vi.fn((state) => state.n);
    record(select(source, selector));
    runsIn(source, selector, 1000, (clock) => ({ n: clock >> 1 }));
    expect(runsIn(source, selector, 1000)).toBeLessThan(40);
  });
});

describe('untracked', () => {
  it('runs once at every state, and never on a proxy', () => {
    const source = trackSelectors(reduxLike({ n: 1 }));
    let offset = 0;
    const selector = vi.fn((state) => state.n + offset);
    const { values } = record(select(source, untracked(selector)));
    expect(selector).toHaveBeenCalledTimes(1);
    offset = 1;
    expect(runsIn(source, selector, 30)).toBe(30);
    expect(values).toEqual([1, 2]);
  });

  it('holds for a selector that calls it, with any arguments', () => {
    const source = trackSelectors(reduxLike({ n: 1 }));
    let offset = 0;
    const add = untracked((n, m) => n + m + offset);
    const { values } = record(select(source, (state) => add(state.n, 10)));
    source.set({ n: 1 });
    source.set({ n: 1 });
    offset = 1;
    source.set({ n: 1 });
    expect(values).toEqual([11, 12]);
  });

  it('holds if it comes from another copy of the package', async () => {
    vi.resetModules();
    const copy = await import('.');
    const source = trackSelectors(reduxLike({ n: 1 }));
    let offset = 0;
    const { values } = record(
      select(
        source,
        copy.untracked((state) => state.n + offset),
      ),
    );
    source.set({ n: 1 });
    offset = 1;
    source.set({ n: 1 });
    expect(values).toEqual([1, 2]);
  });

  it('refuses what is no function', () => {
    expect(() => untracked(['n'])).toThrow(/untracked's argument/);
  });
});

it('a selector that waits for a trial misses no change, although it has taken another branch', () => {
  const rows = Array.from({ length: 600 }, () => 0);
  const source = trackSelectors(reduxLike({ isOn: false, off: rows, on: rows }));
  const seen = rows.map((_, i) => record(select(source, (state) => (state.isOn ? state.on : state.off)[i])));
  const change = (fields) => source.set({ ...source.getState(), ...fields });
  for (let clock = 0; clock < 6; clock++) change({ clock });
  change({ isOn: true });
  change({ on: rows.map(() => 1) });
  expect(new Set(seen.map(({ values }) => values.join()))).toEqual(new Set(['0,1']));
});

describe('the check in development', () => {
  function watchImpure() {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const source = trackSelectors(reduxLike({ n: 1 }));
    let offset = 0;
    const pure = vi.fn((state) => state.n);
    for (let i = 0; i < 250; i++) record(select(source, pure));
    const { values } = record(select(source, (state) => state.n + offset));
    source.set({ n: 1 });
    offset = 1;
    return { warn, values, runs: runsIn(source, pure, 60) };
  }

  it('comes to each selector in turn, and names the one that reads a variable', () => {
    const { warn, values, runs } = watchImpure();
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(/`\(state\) => state.n \+ offset`.*wrap it in untracked/)],
    ]);
    expect(values).toEqual([1, 2]);
    expect(runs).toBeLessThan(600);
  });

  it('takes no notice of an equal result from a cache that has lost its entry', () => {
    const warn = vi.spyOn(console, 'warn');
    const source = trackSelectors(reduxLike({ list: [1] }));
    let cached;
    const { values } = record(select(source, (state) => (state.list, (cached ??= { rows: [{ n: 1 }] }))));
    source.set({ ...source.getState() });
    cached = undefined;
    runsIn(source, vi.fn(), 40);
    expect([values.length, warn.mock.calls]).toEqual([1, []]);
  });

  it('takes no notice of what the comparator ignores', () => {
    const warn = vi.spyOn(console, 'warn');
    const source = trackSelectors(reduxLike({ rows: Array(50).fill(0) }));
    const selector = vi.fn(({ rows }) => ({ first: rows[0], rows }));
    record(select(source, selector, (a, b) => a.first === b.first));
    expect(runsIn(source, selector, 45, (n) => ({ rows: source.getState().rows.with(5, n) }))).toBeLessThan(10);
    expect(warn).not.toHaveBeenCalled();
  });

  it('is not made in production', () => {
    vi.stubEnv('NODE_ENV', 'production');
    const { values, runs } = watchImpure();
    expect([values, runs]).toEqual([[1], 0]);
  });
});
