import { AsyncPipe } from '@angular/common';
import { HttpClient } from '@angular/common/http';
import { Component, inject } from '@angular/core';
import { RouterLink, type Routes } from '@angular/router';
import { connect, provideEffects, provideState, typedInject } from '@pathrx/angular';
import { routeChanged, type RouterState } from '@pathrx/angular/router';
import { createEntityAdapter } from '@pathrx/query/entities';
import { type Effect, ofType, type Store } from '@pathrx/store';
import { typedDecorators } from '@pathrx/store/decorators';
import { filter, map, type Observable, switchMap, withLatestFrom } from 'rxjs';
import { API } from './api';

type Book = { id: number; title: string; added: Date };
type ShelfAction = { type: 'loaded'; name: string; books: Book[] } | { type: 'removed'; id: number };

const adapter = createEntityAdapter<Book>({ sortComparer: (a, b) => +a.added - +b.added });
const empty = adapter.getInitialState({ name: '' });
type State = { router: RouterState; shelf: typeof empty };

function shelf(state = empty, action: ShelfAction): typeof empty {
  if (action.type === 'loaded') return adapter.addMany({ ...state, name: action.name }, action.books);
  return action.type === 'removed' ? adapter.removeOne(state, action.id) : state;
}

const load: Effect<State> = (action$, state$, http = inject(HttpClient)) =>
  action$.pipe(
    ofType(routeChanged),
    withLatestFrom(state$, ({ payload }, state) => ({ name: payload.params['name'], loaded: state.shelf.name })),
    filter(({ name, loaded }) => name !== loaded),
    switchMap(({ name }) =>
      http.get<Book[]>(API + name).pipe(
        map((books) => books.map((book) => ({ ...book, added: new Date(book.added) }))),
        map((books) => ({ type: 'loaded', name, books })),
      ),
    ),
  );

const { selectSignal } = typedInject<Store<State, ShelfAction>>();
const { select, dispatch } = typedDecorators<Store<State, ShelfAction>>();
const { selectAll } = adapter.getSelectors((state: State) => state.shelf);

@Component({
  imports: [AsyncPipe, RouterLink],
  template: `<h1>{{ name$ | async }}</h1>
    @for (book of books(); track book.id) {
      <button (click)="remove(book.id)">{{ book.title }} {{ book.added.getUTCFullYear() }}</button>
    }
    <a routerLink="/shelves/c">Next</a>`,
})
export class Shelf {
  protected readonly books = selectSignal(selectAll);
  @select(['router', 'params', 'name']) name$!: Observable<string | undefined>;

  constructor() {
    connect(this);
  }

  @dispatch() protected remove(id: number): ShelfAction {
    return { type: 'removed', id };
  }
}

export default [
  { path: ':name', component: Shelf, providers: [provideEffects(load), provideState('shelf', shelf)] },
] as Routes;
