import { Injectable } from '@angular/core';
import { connect } from '@pathrx/angular';
import { dispatch, select, WithSubStore } from '@pathrx/store/decorators';
import { OrderedSet } from 'immutable';
import type { Observable } from 'rxjs';

type Toggled = { type: 'toggled'; id: number };

function localReducer(ids = OrderedSet<number>(), { type, id }: Toggled): OrderedSet<number> {
  if (type !== 'toggled') return ids;
  return ids.has(id) ? ids.delete(id) : ids.add(id);
}

/** A sub-store: its reducer, its selections and its actions know only the set of ids. */
@Injectable({ providedIn: 'root' })
@WithSubStore({ basePathMethodName: 'basePath', localReducer })
export class Watchlist {
  @select((ids: OrderedSet<number>) => ids.toArray()) declare readonly ids$: Observable<number[]>;

  constructor() {
    connect(this);
  }

  basePath(): string[] {
    return ['watchlist'];
  }

  @dispatch() toggle(id: number): Toggled {
    return { type: 'toggled', id };
  }
}
