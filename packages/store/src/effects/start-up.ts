import type { ActionQueue, Reduced } from '../runtime/action-queue';
import type { Runtime } from '../runtime/runtime';

/**
 * Replays start-up actions to effects that start later. If effect A emits `load` on subscription and effect B starts on
 * the next line, B still receives `load`. The actions are kept until the app dispatches, or until the next microtask.
 */
interface StartUp {
  include(start: (earlier: readonly Reduced[]) => void): void;
  forget(): void;
}

/**
 * Actions that the app did not dispatch: a path write, a sub-store's default, a restore, a new reducer's first action.
 */
const INTERNAL_ACTION = /^@@(pathrx|redux)\/|\/config\/middlewareRegistered$/;

/** Returns the `StartUp` that the effects of a root store and of its sub-stores share. */
export function startUpOf(runtime: Runtime): StartUp {
  const slot = runtime.keep<{ current?: StartUp }>('effects start-up', () => ({}));
  slot.current ??= begin(runtime.actions, () => delete slot.current);
  return slot.current;
}

function begin(actions: ActionQueue, onEnd: () => void): StartUp {
  let kept: Reduced[] = [];
  let starting = 0;
  /** True from an internal action until effects have finished dispatching in response to it. */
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
