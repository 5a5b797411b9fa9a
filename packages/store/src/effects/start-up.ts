import type { Observable } from 'rxjs';
import type { Action } from '../redux/types';

/**
 * Effects are started one after another, and the order should not decide who hears a start-up action. So the actions
 * that starting them causes are kept for those that follow, until another action comes or the current task yields.
 */
interface StartUp {
  include(start: (earlier: readonly Action[]) => void): void;
  forget(): void;
}

const current = /* @__PURE__ */ new WeakMap<Observable<Action>, StartUp>();

export function startUpOf(action$: Observable<Action>): StartUp {
  if (!current.has(action$)) current.set(action$, begin(action$));
  return current.get(action$)!;
}

function begin(action$: Observable<Action>): StartUp {
  let actions: Action[] = [];
  let starting = 0;
  const recording = action$.subscribe((action) => {
    if (starting > 0) actions.push(action);
    else actions = [];
  });
  void Promise.resolve().then(() => {
    recording.unsubscribe();
    current.delete(action$);
  });
  return {
    forget() {
      actions = [];
    },
    include(start) {
      starting++;
      try {
        start([...actions]);
      } finally {
        starting--;
      }
    },
  };
}
