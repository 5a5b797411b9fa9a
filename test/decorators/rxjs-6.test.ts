import { dispatch, select, select$, setDefaultStore } from '@pathrx/select/decorators';
import { List } from 'immutable';
import { Observable } from 'rxjs6';
import { map } from 'rxjs6/operators';
import { expect, it, vi } from 'vitest';
import { record, reduxLike } from '../support/recording';

vi.mock('rxjs', () => import('rxjs6'));
vi.mock('rxjs/operators', () => import('rxjs6/operators'));

it('selects, by a List too, transforms and dispatches on RxJS 6.5', () => {
  class Panel {}
  select(List(['count']))(Panel.prototype, 'count$');
  select$('count', (count$) => count$.pipe(map((n) => n * 2)))(Panel.prototype, 'double$');
  dispatch()(Panel.prototype, 'set');
  const store = reduxLike({ count: 1 });
  setDefaultStore({ ...store, dispatch: store.set });

  const panel = Object.assign(new Panel(), { set: (count) => ({ count }) });
  const seen = [panel.count$, panel.double$].map((selection) => record(selection).values);
  panel.set(2);
  expect(panel.count$).toBeInstanceOf(Observable);
  expect(seen).toEqual([
    [1, 2],
    [2, 4],
  ]);
});
