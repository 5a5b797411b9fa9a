import { List, Map as IMap, Record } from 'immutable';
import { BehaviorSubject, config, Observable, of, range, retry, Subject, take, tap } from 'rxjs';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { record, reduxLike } from '../../../test/support/recording';
import { select, shallowEqual } from './index';

afterEach(() => {
  config.onUnhandledError = null;
});

describe('selectors', () => {
  it.each([
    ['a key on an Immutable root', IMap({ counts: 3 }), 'counts', 3],
    ['the key 0', ['first'], 0, 'first'],
    ["the key ''", { '': 'empty' }, '', 'empty'],
    ['a key with a dot', { 'a.b': 1, a: { b: 2 } }, 'a.b', 1],
    ['a symbol', { [Symbol.for('s')]: 1 }, Symbol.for('s'), 1],
    ['a path through 0', { a: 0 }, ['a', 'b'], undefined],
    ['a path through null', { a: null }, ['a', 'b'], undefined],
    ['the empty path', 7, [], 7],
    ['no selector', 7, undefined, 7],
    ['a function', { a: 2 }, (state) => state.a * 2, 4],
  ])('selects by %s', (_, state, selector, value) => {
    expect(record(select(reduxLike(state), selector)).values).toEqual([value]);
    expect(record(of(state).pipe(select(selector))).values).toEqual([value]);
  });

  it('lets falsy leaves through, and does not repeat NaN', () => {
    const store = reduxLike({ a: 0 });
    const { values } = record(select(store, 'a'));
    for (const a of ['', false, null, NaN, NaN, undefined, 0, -0]) store.set({ a });
    expect(values).toEqual([0, '', false, null, NaN, undefined, 0, -0]);
  });

  it('notifies below a branch that appears, changes kind, or is removed', () => {
    const store = reduxLike({});
    const { values } = record(select(store, ['a', 'b']));
    for (const a of [{ b: 1 }, IMap({ b: 1 }), new Map([['b', 2]]), Record({ b: 3 })(), List([1])]) store.set({ a });
    store.set({ a: { b: 4 } });
    store.set({});
    expect(values).toEqual([undefined, 1, 2, 3, undefined, 4, undefined]);
  });

  it('is not affected by later changes to the path array', () => {
    const path = ['a'];
    const a$ = select(reduxLike({ a: 1, b: 2 }), path);
    path[0] = 'b';
    expect(record(a$).values).toEqual([1]);
  });

  it.each([null, true, {}, new Set(['a'])])('refuses %s as a selector', (selector) => {
    expect(() => select(reduxLike({}), selector)).toThrow(/selector to be a key, an array of keys or a function/);
    expect(() => select(selector)).toThrow(/selector to be a key/);
  });

  it('refuses a missing source and a comparator that is no function', () => {
    expect(() => select(undefined, ['a'])).toThrow(/a store or an Observable, but received undefined/);
    expect(() => select(reduxLike({}), 'a', 'b')).toThrow(/comparator to be a function, but received "b"/);
  });

  it('follows a path 1,000 levels deep', () => {
    const nest = (value) => Array.from({ length: 1000 }).reduce((down) => ({ down }), value);
    const store = reduxLike(nest(1));
    const seen = record(select(store, Array(1000).fill('down')));
    store.set(nest(2));
    seen.stop();
    expect(seen.values).toEqual([1, 2]);
  });
});

describe('comparators', () => {
  it('get the last emitted value, not the last seen', () => {
    const store = reduxLike(0);
    const { values } = record(select(store, [], (last, next) => next - last < 3));
    for (const n of [1, 2, 3, 4, 6]) store.set(n);
    expect(values).toEqual([0, 3, 6]);
  });

  it('hold back fresh but equal objects, in the operator too', () => {
    const same$ = of({ a: 1 }, { a: 1 }, { a: 2 }).pipe(select(({ a }) => ({ a }), shallowEqual));
    expect(record(same$).values).toEqual([{ a: 1 }, { a: 2 }]);
  });
});

describe('sources', () => {
  it('are subscribed once for all selections, not before the first, and not after the last', () => {
    const store = reduxLike({ a: 1, b: 2 });
    const selections = [select(store, 'a'), select(store, 'b'), select(store, (state) => state.a)];
    expect(store.listeners.size).toBe(0);
    const [a, b, c] = selections.map(record);
    expect(store.listeners.size).toBe(1);
    a.stop();
    b.stop();
    store.set({ a: 5 });
    c.stop();
    expect(c.values).toEqual([1, 5]);
    expect(store.listeners.size).toBe(0);
    expect(record(selections[0]).values).toEqual([5]);
  });

  it('that have not emitted yet give nothing, and a late subscriber gets the current value', () => {
    const source = new Subject();
    const selector = vi.fn((state) => state.a);
    const early = record(select(source, selector));
    expect(selector).not.toHaveBeenCalled();
    source.next({ a: 1 });
    expect(early.values).toEqual([1]);
    expect(record(select(source, 'a')).values).toEqual([1]);
  });

  it('pass completion and errors through', () => {
    expect(record(select(of({ a: 1 }, { a: 2 }), 'a'))).toMatchObject({ values: [1, 2], isComplete: true });
    const source = new BehaviorSubject({ a: 1 });
    const all = [select(source, ['a', 'b']), select(source, () => 1)].map(record);
    source.error('broken');
    expect(all.map(({ errors }) => errors)).toEqual([['broken'], ['broken']]);
  });

  it('that end during a round still deliver their last state', () => {
    const source = new Subject();
    select(source).subscribe((n) => n === 1 && (source.next(2), source.complete()));
    const second = record(select(source));
    source.next(1);
    expect(second).toMatchObject({ values: [1, 2], isComplete: true });
  });

  it('can be retried', () => {
    let attempts = 0;
    const source = new Observable((subscriber) => {
      subscriber.next(++attempts);
      if (attempts < 3) subscriber.error('again');
    });
    expect(record(select(source).pipe(retry())).values).toEqual([1, 2, 3]);
  });

  it('that emit synchronously are left as soon as nobody listens', () => {
    const produced = vi.fn();
    expect(record(range(0, 1000).pipe(tap(produced), select(), take(2))).values).toEqual([0, 1]);
    expect(produced).toHaveBeenCalledTimes(2);
  });

  it('that are re-entered by an earlier subscriber never lead back to an older value', () => {
    const source = new BehaviorSubject(0);
    source.subscribe((n) => n === 1 && source.next(2));
    const { values } = record(select(source));
    source.next(1);
    expect(values).toEqual([0, 2]);
  });

  it('whose getState throws fail their selections', () => {
    const store = reduxLike(1);
    const { errors } = record(select(store));
    store.getState = () => {
      throw 'unreadable';
    };
    store.set(2);
    expect(errors).toEqual(['unreadable']);
  });
});

describe('delivery', () => {
  it('is in the order of subscription', () => {
    const store = reduxLike({ a: 0, b: 0 });
    const order = [];
    ['b', (state) => state.a, 'a', [], 'b'].forEach((selector, i) =>
      select(store, selector).subscribe(() => order.push(i)),
    );
    store.set({ a: 1, b: 1 });
    expect(order.slice(5)).toEqual([0, 1, 2, 3, 4]);
  });

  it('ends the second subscriber on the newer value when the first dispatches', () => {
    const store = reduxLike(0);
    select(store).subscribe((n) => n === 1 && store.set(2));
    const { values } = record(select(store));
    store.set(1);
    expect(values).toEqual([0, 1, 2]);
  });

  it('lets the first emission finish before a dispatch from it is heard', () => {
    const store = reduxLike(0);
    const values = [];
    select(store).subscribe((n) => {
      if (n === 0) store.set(1);
      values.push(n);
    });
    expect(values).toEqual([0, 1]);
  });

  it('gives nothing more to a subscriber that another has unsubscribed', () => {
    const store = reduxLike(0);
    select(store).subscribe((n) => n === 1 && second.stop());
    const second = record(select(store));
    store.set(1);
    expect(second.values).toEqual([0]);
  });

  it('starts a subscriber that joins during a round on the newest state, and follows it back', () => {
    const store = reduxLike({ a: 0 });
    let late;
    select(store, 'a').subscribe((a) => {
      if (a !== 1) return;
      store.set({ a: 2 });
      late = record(select(store, 'a'));
      store.set({ a: 1 });
    });
    store.set({ a: 1 });
    expect(late.values).toEqual([2, 1]);
  });

  it("sends a selector's, a getter's and a comparator's error to its own subscribers only", () => {
    const fail = (error) => {
      throw error;
    };
    const store = reduxLike({ n: 0, box: {} });
    const all = [
      select(store, ({ n }) => n && fail('selector')),
      select(store, ['box', 'bad', 'below']),
      select(store, 'n', () => fail('comparator')),
      select(store, 'n'),
    ].map(record);
    store.set({ n: 1, box: Object.defineProperty({}, 'bad', { get: () => fail('getter') }) });
    store.set({ n: 2 });
    expect(all.map(({ errors }) => errors)).toEqual([['selector'], ['getter'], ['comparator'], []]);
    expect(all[3].values).toEqual([0, 1, 2]);
  });

  it('lets RxJS report a subscriber that throws, and goes on', async () => {
    const reported = new Promise((resolve) => (config.onUnhandledError = resolve));
    const store = reduxLike(0);
    select(store).subscribe((n) => {
      if (n === 1) throw 'subscriber';
    });
    const { values } = record(select(store));
    store.set(1);
    expect(values).toEqual([0, 1]);
    expect(await reported).toBe('subscriber');
  });

  it('stops a subscriber that dispatches for more than 10,000 rounds, and only that one', () => {
    const store = reduxLike(0);
    const bystander = record(select(store));
    const runaway = record(select(store).pipe(tap((n) => n > 0 && store.set(n + 1))));
    store.set(1);
    expect(runaway.errors[0].message).toMatch(/kept dispatching for 10,000 rounds/);
    expect(bystander.values.at(-1)).toBe(10_002);
    store.set(-1);
    expect(bystander).toMatchObject({ errors: [] });
    expect(bystander.values.at(-1)).toBe(-1);
  });

  it('allows 10,000 rounds, and any number of dispatches in one', () => {
    const store = reduxLike(0);
    const counter = record(select(store).pipe(tap((n) => n > 0 && n <= 10_000 && store.set(n + 1))));
    store.set(1);
    const burst = record(select(store).pipe(tap((n) => n === -1 && range(2, 30_000).subscribe((i) => store.set(-i)))));
    store.set(-1);
    expect([counter.errors, burst.errors]).toEqual([[], []]);
    expect(burst.values).toEqual([10_001, -1, -30_001]);
  });

  it('gives up on a runaway subscriber that keeps resubscribing', async () => {
    const reported = new Promise((resolve) => (config.onUnhandledError = resolve));
    const store = reduxLike(0);
    const bystander = record(select(store));
    const runaway = record(
      select(store).pipe(
        tap((n) => n > 0 && store.set(n + 1)),
        retry(),
      ),
    );
    store.set(1);
    expect((await reported).message).toMatch(/kept dispatching/);
    runaway.stop();
    store.set(-1);
    expect(bystander.values.at(-1)).toBe(-1);
  });
});
