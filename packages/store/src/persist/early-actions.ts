// Notes what a store reduces while its storage is being read.
import type { Path } from '@pathrx/select';
import type { Location } from '../paths/location';
import type { Action } from '../redux/types';
import type { WriteAction } from '../runtime/path-actions';
import type { Reduction } from '../runtime/runtime';

/** Each step keeps a state alive, and a read may never end. Later changes are joined, as unheard ones are. */
const MAX_STEPS = 10_000;

export interface Step extends Reduction {
  /** Whether `action$` had it. Time travel runs the reducer too, for actions that must not count twice. */
  isHeard?: boolean;
}

export interface Recording {
  steps: readonly Step[];
  stop(): void;
}

const IS_RESTORING = /* @__PURE__ */ Symbol.for('pathrx.isRestoring');

/** The action that puts restored state in. Another `persist` on the same store can tell it from a cursor's. */
export function restoringAction(path: Path, value: unknown): WriteAction {
  const action: WriteAction = { type: '@@pathrx/set', path, value };
  return Object.defineProperty(action, IS_RESTORING, { value: true });
}

export const isRestoring = (action: Action): boolean => IS_RESTORING in action;

/** Steps are taken at the reducer, since the `action$` of a store without the enhancer also has what its middleware swallowed. */
export function recordEarlyActions({ root, runtime }: Location): Recording {
  const steps: Step[] = [];
  const unheard = new Map<Action, Step[]>();

  function note(reduction: Reduction): void {
    if (steps.length === MAX_STEPS) return;
    const step: Step = { ...reduction };
    steps.push(step);
    if (!unheard.get(step.action)?.push(step)) unheard.set(step.action, [step]);
  }

  runtime.reductionListeners.add(note);
  const listening = root.action$.subscribe((action) => {
    const step = unheard.get(action)?.pop();
    if (step) step.isHeard = true;
  });

  function stop(): void {
    runtime.reductionListeners.delete(note);
    listening.unsubscribe();
    unheard.clear();
    steps.length = 0;
  }

  return { steps, stop };
}
