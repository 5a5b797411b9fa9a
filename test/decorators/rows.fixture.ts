import { dispatch, select, WithSubStore } from '@pathrx/store/decorators';
import type { Observable } from 'rxjs';

const localReducer = (state = { n: 0 }, action: { type: string }) =>
  action.type === 'add' ? { n: state.n + 1 } : state;

@WithSubStore({ basePathMethodName: 'basePath', localReducer })
export class Row {
  @select() n$!: Observable<number>;
  id: string | undefined;

  basePath() {
    return ['rows', this.id];
  }

  @dispatch() add() {
    return { type: 'add' };
  }

  @dispatch() run(thunk: unknown) {
    return thunk;
  }

  @dispatch() addLater(done: (state: unknown) => void) {
    return async (send: (action: object) => void, getState: () => unknown) => {
      await null;
      send({ type: 'add' });
      done(getState());
    };
  }
}

export class PinnedRow extends Row {
  basePath() {
    return ['pinned'];
  }
}
