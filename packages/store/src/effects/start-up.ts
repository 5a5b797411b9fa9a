import type { ActionQueue, Reduced } from '../runtime/action-queue';
import type { Runtime } from '../runtime/runtime';

/**
 * Effects are started one after another, and the order should not decide who hears a start-up action. So the actions
 * that starting them causes are kept for those that follow, until the app dispatches or the current task yields.
 */
interface StartUp {
  include(start: (earlier: readonly Reduced[]) => void): void;
  forget(): void;
}

/** What a store dispatches for itself: a sub-store's default, restored state, a new reducer's first action. */
const INTERNAL_ACTION = /^@@(pathrx|redux)\/|\/config\/middlewareRegistered$/;

/** The start-up that the effects of a root store and of its sub-stores share. */
export function startUpOf(runtime: Runtime): StartUp {
  const slot = runtime.keep<{ current?: StartUp }>('effects start-up', () => ({}));
  slot.current ??= begin(runtime.actions, () => delete slot.current);
  return slot.current;
}

function begin(actions: ActionQueue, onEnd: () => void): StartUp {
  let kept: Reduced[] = [];
  let starting = 0;
  /** Set from one of the store's own actions until the effects have finished answering it. */
  let isHandlingInternalAction = false;

  function endInternalAction(): void {
    if (actions.size > 0) actions.afterWaiting(endInternalAction);
    else isHandlingInternalAction = false;
  }

  const recording = actions.reduced$.subscribe((reduced) => {
    if (starting > 0) {
      kept.push(reduced);
    } else if (INTERNAL_ACTION.test(reduced.action.type)) {
      isHandlingInternalAction = true;
      actions.afterWaiting(endInternalAction);
    } else if (!isHandlingInternalAction) {
      kept = [];
    }
  });
  void Promise.resolve().then(() => {
    recording.unsubscribe();
    onEnd();
  });

  return {
    forget() {
      kept = [];
    },
    include(start) {
      starting++;
      try {
        start([...kept]);
      } finally {
        starting--;
      }
    },
  };
}
