import { AnyAction, Reducer } from 'redux';

export interface Player {
  name: string;
  score: number;
}

export interface AppState {
  round: number;
  players: Player[];
}

export const INITIAL_STATE: AppState = {
  round: 1,
  players: [
    { name: 'Red', score: 0 },
    { name: 'Blue', score: 10 },
  ],
};

export const rootReducer: Reducer<AppState> = (state = INITIAL_STATE, action) =>
  action.type === 'NEXT_ROUND' ? { ...state, round: state.round + 1 } : state;

export function playerReducer(state: Player = { name: '', score: 0 }, action: AnyAction): Player {
  return action.type === 'SCORE' ? { ...state, score: state.score + action['points'] } : state;
}
