// @vitest-environment jsdom
// Runs the named blocks of the migration guide as the files of an app, in a TestBed. Then it makes the likely mistakes.
import '@angular/compiler';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { dispatch, NgRedux, NgReduxModule, select, WithSubStore } from '@angular-redux/store';
import { MockNgRedux, NgReduxTestingModule } from '@angular-redux/store/testing';
import { importProvidersFrom, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { BrowserTestingModule, platformBrowserTesting } from '@angular/platform-browser/testing';
import { injectStore, provideStore, selectSignal } from '@pathrx/angular';
import { setIn } from '@pathrx/select';
import { createStore, cursor, freezeState } from '@pathrx/store';
import { ActionCreators, instrument } from '@redux-devtools/instrument';
import { afterAll, afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { record } from '../support/recording';
import { compileAngular } from './compile-angular';
import { fences, fileNameOf } from './pages';

const PAGE = 'docs/migrating-from-angular-redux.md';
const scratch = join(import.meta.dirname, '.angular');
const blocks = fences.filter((block) => block.page === PAGE && fileNameOf(block));

// A migrated app is likely to have Redux 4, as Toolkit 1 does. docs.test.ts checks the blocks against Redux 5.
const redux4 = createRequire(createRequire(import.meta.url).resolve('rtk1')).resolve('redux/package.json');

// `ng add` turns `useDefineForClassFields` off.
const typeErrors = compileAngular(blocks, scratch, {
  useDefineForClassFields: false,
  paths: { redux: [join(dirname(redux4), 'index.d.ts')] },
});
const load = (name) => import(/* @vite-ignore */ join(scratch, `${name}.js`));
const { initialState, rootReducer, scoreReducer } = await load('state');
const { StoreModule } = await load('store.module');
const { Round: OldRound } = await load('round-before');
const { Round } = await load('round');
const { Score } = await load('score');
const { Players } = await load('players');

TestBed.initTestEnvironment(BrowserTestingModule, platformBrowserTesting());
let warnings;
beforeEach(() => {
  warnings = [];
  vi.spyOn(console, 'warn').mockImplementation((message) => warnings.push(message));
});
afterEach(() => {
  TestBed.resetTestingModule();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

function render(component, inputs = {}) {
  const fixture = TestBed.createComponent(component);
  const set = (name, value) => fixture.componentRef.setInput(name, value);
  for (const [name, value] of Object.entries(inputs)) set(name, value);
  fixture.detectChanges();
  return {
    set,
    click: () => fixture.nativeElement.querySelector('button').click(),
    async text() {
      await fixture.whenStable();
      return fixture.nativeElement.textContent;
    },
  };
}

const textsOf = (views) => Promise.all(views.map((view) => view.text()));

function installDevTools() {
  const extension = { liftedStore: undefined, listen: (onMessage) => (extension.send = onMessage) };
  const enhancer = (next) => (reducer, state) => {
    const store = instrument()(next)(reducer, state);
    extension.liftedStore = store.liftedStore;
    return store;
  };
  vi.stubGlobal(
    '__REDUX_DEVTOOLS_EXTENSION__',
    Object.assign(() => enhancer, extension),
  );
  return extension;
}

it("compiles with Redux 4's types", () => {
  expect(typeErrors).toEqual([]);
});

it('runs every block of the guide', () => {
  const names = ['state', 'store.module', 'round-before', 'round', 'score', 'players', 'round.spec'];
  expect(blocks.map(fileNameOf)).toEqual(names.map((name) => `${name}.ts`));
});

it.each([
  ['-', 'mutates the old state', 'Grace'],
  ['+', 'leaves the old state alone', 'Ada'],
])("the reducer on the diff's %s lines %s", (sign, _, oldName) => {
  const diff = fences.find(({ page, language }) => page === PAGE && language === 'diff').code;
  const lines = diff.split('\n').filter((line) => line.startsWith(sign));
  const reducer = new Function('state', 'action', 'setIn', lines.map((line) => line.slice(1)).join('\n'));
  const before = structuredClone(initialState);
  const after = reducer(before, { name: 'Grace' }, setIn);
  expect([before.players.ada.name, after.players.ada.name]).toEqual([oldName, 'Grace']);
});

describe.each([
  ['an NgModule', { imports: [StoreModule] }, false],
  ['a standalone app, with the DevTools', { providers: [importProvidersFrom(StoreModule)] }, true],
])('the shared store, in %s', (_, setUp, hasDevTools) => {
  beforeEach(() => {
    if (hasDevTools) installDevTools();
    TestBed.configureTestingModule(setUp);
  });
  afterEach(() => expect(warnings).toEqual([]));

  it('shows the old and the moved component what the other dispatches', async () => {
    const views = [render(OldRound), render(Round)];
    views[0].click();
    expect(await textsOf(views)).toEqual(['Round 2', 'Round 2']);
    views[1].click();
    expect(await textsOf(views)).toEqual(['Round 3', 'Round 3']);
  });

  it('has an old and a moved sub-store on one path, and the moved one follows its input', async () => {
    class OldScore {
      path = () => ['players', 'ada', 'score'];
      point() {
        return { type: 'point' };
      }
    }
    select([])(OldScore.prototype, 'score$');
    dispatch()(OldScore.prototype, 'point');
    WithSubStore({ basePathMethodName: 'path', localReducer: scoreReducer })(OldScore);
    const view = render(Score, { id: 'ada' });
    const old = new OldScore();
    const scores = record(old.score$);
    old.point();
    view.click();
    expect([await view.text(), scores.values]).toEqual(['2', [0, 1, 2]]);

    view.set('id', 'alan');
    view.click();
    expect([await view.text(), scores.values]).toEqual(['1', [0, 1, 2]]);
  });

  it('is selected from outside a constructor', () => {
    const players = TestBed.inject(Players);
    const [score, scores] = [players.score('ada'), record(players.score$('ada'))];
    cursor(TestBed.runInInjectionContext(injectStore), ['players', 'ada', 'score']).set(5);
    expect([score(), scores.values]).toEqual([5, [0, 5]]);
  });

  it("selects with [] what the drop-in selects with ''", () => {
    const state = TestBed.runInInjectionContext(() => selectSignal([]));
    expect([state(), ...record(TestBed.inject(NgRedux).select('')).values]).toEqual([initialState, initialState]);
  });
});

it('travels in time, in both kinds of component and in a sub-store', async () => {
  const extension = installDevTools();
  TestBed.configureTestingModule({ imports: [StoreModule] });
  const views = [render(OldRound), render(Round), render(Score, { id: 'ada' })];
  extension.send({ type: 'START' });
  views.forEach((view) => view.click());
  extension.liftedStore.dispatch(ActionCreators.jumpToState(1));
  expect(await textsOf(views)).toEqual(['Round 2', 'Round 2', '0']);
  extension.liftedStore.dispatch(ActionCreators.jumpToState(3));
  expect(await textsOf(views)).toEqual(['Round 3', 'Round 3', '1']);
});

describe("the guide's spec", () => load('round.spec'));

describe('a mistake', () => {
  const mutating = (state, action) => {
    if (action.type !== 'point') return state;
    state.players.ada.score++;
    return { ...state };
  };
  const start = (imports, ...providers) => TestBed.configureTestingModule({ imports, providers });

  it('a reducer that mutates is found by freezeState, among the enhancers of configureStore', () => {
    const ngRedux = start([NgReduxModule]).inject(NgRedux);
    ngRedux.configureStore(mutating, structuredClone(initialState), [], [freezeState()]);
    expect(() => ngRedux.dispatch({ type: 'point' })).toThrow("read only property 'score'");
  });

  it('a reducer that mutates leaves the view as it is, with a warning', async () => {
    const store = createStore(mutating, structuredClone(initialState));
    start(
      [],
      provideStore(() => store),
    );
    const view = render(Score, { id: 'ada' });
    store.dispatch({ type: 'point' });
    expect([await view.text(), ...warnings]).toEqual(['0', expect.stringContaining('["players", "ada", "score"]')]);
  });

  it('a spec that has only the mocks is told to provide a store', () => {
    start([NgReduxTestingModule]);
    expect(() => render(Round)).toThrow(/found no store\. Add provideStore.* of the TestBed/);
  });

  it('a spec that provides the mock as the store is told that selectSignal ignores stubs', async () => {
    start(
      [NgReduxTestingModule],
      provideStore(() => inject(NgRedux)),
    );
    const view = render(Round);
    MockNgRedux.getSelectorStub('round').next(3);
    expect([await view.text(), ...warnings]).toEqual([
      'Round ',
      expect.stringContaining('selectSignal ignores its stubs'),
    ]);
  });

  it('NgRedux, provided as the store before it has one, says what to call', () => {
    start(
      [NgReduxModule],
      provideStore(() => inject(NgRedux)),
    );
    expect(() => render(Round)).toThrow('Call configureStore or provideStore first');
  });

  it('a call of configureStore that was left in is refused', () => {
    const ngRedux = start([StoreModule]).inject(NgRedux);
    expect(() => ngRedux.configureStore(rootReducer, initialState)).toThrow('Store already configured');
  });

  it('an old sub-store asks for enableFractalReducers', () => {
    const ngRedux = start([NgReduxModule]).inject(NgRedux);
    ngRedux.provideStore(createStore(rootReducer));
    const score = ngRedux.configureSubStore(['players', 'ada', 'score'], scoreReducer);
    expect(() => score.dispatch({ type: 'point' })).toThrow('with enableFractalReducers(rootReducer)');
  });
});
