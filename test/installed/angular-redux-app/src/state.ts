import { routerReducer } from '@angular-redux/router';
import { AnyAction, Reducer } from 'redux';

export interface Player {
  name: string;
  score: number;
}

export interface AppState {
  round: number;
  players: Record<number, Player>;
  cheers: number;
  router: string;
  settings: { title: string; venue: { city: string } };
}

export const INITIAL_STATE: AppState = {
  round: 1,
  players: {
    0: { name: 'Red', score: 0 },
    1: { name: 'Blue', score: 10 },
  },
  cheers: 0,
  router: '',
  settings: { title: 'Cup', venue: { city: 'Oslo' } },
};

export const rootReducer: Reducer<AppState> = (state = INITIAL_STATE, action) => ({
  ...state,
  round: action.type === 'NEXT_ROUND' ? state.round + 1 : state.round,
  cheers: action.type === 'CHEER' ? state.cheers + 1 : state.cheers,
  router: routerReducer(state.router, action),
  settings: action.type === 'RESET_SETTINGS' ? INITIAL_STATE.settings : state.settings,
});

export function playerReducer(state: Player = { name: '', score: 0 }, action: AnyAction): Player {
  return action.type === 'SCORE' ? { ...state, score: state.score + action['points'] } : state;
}
