// @vitest-environment jsdom
import '@angular/compiler';
import { computed, provideZoneChangeDetection, provideZonelessChangeDetection } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { BrowserTestingModule, platformBrowserTesting } from '@angular/platform-browser/testing';
import { derive, select } from '@pathrx/select';
import { select as selectField } from '@pathrx/select/decorators';
import { createStore, cursor, ofType } from '@pathrx/store';
import { map } from 'rxjs';
import { afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { add, counter } from '../../../../test/support/counter';
import { record } from '../../../../test/support/recording';
import { connect, injectStore, provideEffects, provideState, provideStore, selectSignal } from '../index';
import { injectMockStore, provideMockStore } from './index';

TestBed.initTestEnvironment(BrowserTestingModule, platformBrowserTesting());
afterEach(() => TestBed.resetTestingModule());

// One provider for all tests, as a shared list of providers would have it.
const mock = provideMockStore({ initialState: { n: 1, user: { name: 'Ada' } } });
const run = (work) => TestBed.runInInjectionContext(work);

// Zoneless is first, since zone.js cannot be unloaded.
describe.each([
  ['zoneless', provideZonelessChangeDetection, false],
  ['with zone.js', provideZoneChangeDetection, true],
])('%s', (_, changeDetection, hasZone) => {
  if (hasZone) beforeAll(() => import('zone.js'));

  function setUp(...providers) {
    TestBed.configureTestingModule({ providers: [changeDetection(), mock, providers] });
    return injectMockStore();
  }

  /** Returns what each way of selecting shows now. */
  function selectEveryWay(store, selector) {
    class Panel {}
    selectField(selector)(Panel.prototype, 'value$');
    const panel = new Panel();
    run(() => connect(panel));
    const signals = run(() => [selectSignal(selector), selectSignal(computed(() => selector))]);
    const observables = [store.select(selector), select(store, selector), select(store.state$, selector), panel.value$];
    const seen = observables.map(record);
    return () => [...new Set([...signals.map((signal) => signal()), ...seen.map(({ values }) => values.at(-1))])];
  }

  it.each([
    ['key', 'n'],
    ['path', ['n']],
    ['function', (state) => state.n],
    ['derive', derive(['n'], (n) => n)],
  ])('sets the state and overrides a %s, for this test only', (_, selector) => {
    for (let test = 0; test < 2; test++) {
      const store = setUp();
      const shown = selectEveryWay(store, selector);
      expect(shown()).toEqual([1]);
      store.setState({ n: 2 });
      expect(shown()).toEqual([2]);
      store.overrideSelector(selector, 7);
      expect([shown(), selectEveryWay(store, selector)()]).toEqual([[7], [7]]);
      store.setState({ n: 3 });
      expect(shown()).toEqual([7]);
      store.overrideSelector(selector, 8);
      expect([shown(), store.actions]).toEqual([[8], []]);
      store.dispatch(add(1));
      TestBed.resetTestingModule();
    }
  });

  it('does not run a function that is overridden, so the state need not have its slice', () => {
    const store = setUp();
    const selectTitle = vi.fn((state) => state.books.title);
    store.overrideSelector(selectTitle, 'Emma');
    expect(selectEveryWay(store, selectTitle)()).toEqual(['Emma']);
    expect(selectTitle).not.toHaveBeenCalled();
  });

  it('shows an overridden path to every selector that reads it', () => {
    const store = setUp();
    store.overrideSelector(['user', 'name'], 'Alan');
    expect(selectEveryWay(store, (state) => state.user.name.toUpperCase())()).toEqual(['ALAN']);
  });

  it('lists what was dispatched, by effects too, and runs no thunk', () => {
    const answer = (action$) =>
      action$.pipe(
        ofType('ping'),
        map(() => add(1)),
      );
    const store = setUp(provideEffects(answer), provideState('feature', counter));
    const thunk = vi.fn();
    run(injectStore).dispatch({ type: 'ping' });
    store.dispatch(thunk);
    cursor(store, 'n').set(5);
    expect(store.actions).toEqual([{ type: 'ping' }, add(1), thunk, { type: '@@pathrx/set', path: ['n'], value: 5 }]);
    expect(thunk).not.toHaveBeenCalled();
    expect(run(injectMockStore).getState()).toMatchObject({ n: 5, feature: 1 });
  });

  it('completes its observables when the test ends', () => {
    const store = setUp();
    const seen = [store.select('n'), store.select((state) => state.n), store.action$].map(record);
    TestBed.resetTestingModule();
    expect(seen.map(({ isComplete }) => isComplete)).toEqual([true, true, true]);
  });

  it('names the remedy for a missing or a real store, and for a misspelt option', () => {
    TestBed.configureTestingModule({ providers: [changeDetection()] });
    expect(injectMockStore).toThrow('found no store. Add provideMockStore(');
    TestBed.resetTestingModule();
    expect(() => setUp(provideStore(() => createStore(counter)))).toThrow('found a real store. Add provideMockStore(');
    expect(() => provideMockStore({ state: {} })).toThrow('to be among initialState');
  });
});
