// What react-redux checks of a `useSelector` in development. The messages keep its key phrases, which people search for.
import { wrapping } from '@pathrx/select/extend';
import type { EqualityFn } from 'react-redux-original';

declare const console: { warn(message: string, details: object): void };

type SelectorFunction = (state: unknown) => unknown;
type Frequency = 'never' | 'once' | 'always' | undefined;

interface Frequencies {
  stabilityCheck?: Frequency;
  identityFunctionCheck?: Frequency;
}

const FRAMES_SHOWN = 4;

/** One call of `useSelector` in one component, over all its renders. */
export interface CheckedCall {
  hasRun: boolean;
  selector?: SelectorFunction;
  checked?: SelectorFunction;
  /** Names the selector and its component, for the warning that it is not pure. */
  describe(): string;
}

export function checkArguments(selector: unknown, equalityFn: unknown): void {
  if (!selector) throw new Error('You must pass a selector to useSelector');
  if (typeof selector !== 'function') throw new Error('You must pass a function as a selector to useSelector');
  if (equalityFn !== undefined && typeof equalityFn !== 'function')
    throw new Error('You must pass a function as an equality function to useSelector');
}

export function startChecks(): CheckedCall {
  // React does not tell a hook which component it is in, but the stack of its first render shows that.
  const origin = new Error();
  const call: CheckedCall = {
    hasRun: false,
    describe() {
      const frames = (origin.stack ?? '').split('\n').slice(3, 3 + FRAMES_SHOWN);
      return `the selector ${nameOf(call.selector!)} of the useSelector\n${frames.join('\n')}\n`;
    },
  };
  return call;
}

/** The selector with the checks around it. It is the same function for as long as the selector is. */
export function withChecks(
  call: CheckedCall,
  selector: SelectorFunction,
  equalityFn: EqualityFn<unknown> = (a, b) => a === b,
  { stabilityCheck, identityFunctionCheck }: Frequencies,
): SelectorFunction {
  if (selector === call.selector) return call.checked!;
  const isDue = (frequency: Frequency): boolean => frequency === 'always' || (frequency === 'once' && !call.hasRun);
  call.selector = selector;
  call.checked = (state) => {
    const selected = selector(state);
    if (isDue(stabilityCheck)) {
      const selected2 = selector(state);
      if (!equalityFn(selected, selected2)) {
        console.warn(
          `Selector ${nameOf(selector)} returned a different result when called with the same parameters. Its component ` +
            'renders at every change of the state. Memoize the selector, or pass an equality function.',
          { state, selected, selected2, stack: new Error().stack },
        );
      }
    }
    if (isDue(identityFunctionCheck) && selected === state) {
      console.warn(
        `Selector ${nameOf(selector)} returned the root state when called. Its component renders at every change of the ` +
          'state. Select only the part that it needs.',
        { stack: new Error().stack },
      );
    }
    call.hasRun = true;
    return selected;
  };
  return wrapping(selector, call.checked);
}

function nameOf(selector: SelectorFunction): string {
  return selector.name || 'unknown';
}
