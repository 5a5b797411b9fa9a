import { typedHooks } from '@pathrx/react';
import { type ActionFromReducer, combineReducers, createStore, freezeState } from '@pathrx/store';
import { feed } from './feed/state';
import { flights } from './flights/state';
import { editor, notes } from './notes/state';
import { view } from './table/state';

const reducer = combineReducers({ feed, flights, notes, editor, view });

export const store = createStore(reducer, import.meta.env.DEV ? freezeState() : undefined);

export type AppStore = typeof store;
export type State = ReturnType<typeof reducer>;
export type AppAction = ActionFromReducer<typeof reducer>;

export const { useSelect, useDispatch, useStore } = typedHooks<AppStore>();
