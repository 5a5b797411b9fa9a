import { Action } from 'redux';
import { Observable } from 'rxjs';
import { delay, filter, map } from 'rxjs/operators';

export function cheerAfterScore(action$: Observable<Action>): Observable<Action> {
  return action$.pipe(
    filter(({ type }) => type === 'SCORE'),
    delay(10),
    map(() => ({ type: 'CHEER' })),
  );
}
