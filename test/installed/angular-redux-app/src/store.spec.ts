import { enableFractalReducers, NgRedux, NgReduxModule, ObservableStore } from '@angular-redux/store';
import { TestBed } from '@angular/core/testing';
import { createStore, Reducer, Store } from 'redux';
import { AppState, INITIAL_STATE, Player, playerReducer, rootReducer } from './state';

describe('on a provided store', () => {
  let ngRedux: NgRedux<AppState>;

  beforeEach(() => {
    TestBed.configureTestingModule({ imports: [NgReduxModule] });
    ngRedux = TestBed.inject(NgRedux);
  });

  it('runs a sub-store', () => {
    const reducer: Reducer<AppState> = enableFractalReducers(rootReducer);
    const store: Store<AppState> = createStore(reducer, INITIAL_STATE);
    ngRedux.provideStore(store);
    const player: ObservableStore<Player> = ngRedux.configureSubStore<Player>(['players', 0], playerReducer);
    const scores: number[] = [];
    player.select<number>('score').subscribe((score) => scores.push(score));
    player.dispatch({ type: 'SCORE', points: 2 });

    expect(scores).toEqual([0, 2]);
    expect(store.getState().players).toEqual({ 0: { name: 'Red', score: 2 }, 1: INITIAL_STATE.players[1] });
  });

  it('sees what a reducer changed in place', () => {
    const state = { ...INITIAL_STATE, players: [{ name: 'Red', score: 0 }] };
    const rename: Reducer<AppState> = (current = state, { type }) => {
      if (type === 'RENAME') current.players[0].name = 'Green';
      return { ...current };
    };
    ngRedux.provideStore(createStore(rename));
    const names: string[] = [];
    ngRedux.select<string>(['players', 0, 'name']).subscribe((name) => names.push(name));
    ngRedux.dispatch({ type: 'RENAME' });
    expect(names).toEqual(['Red', 'Green']);
  });
});
