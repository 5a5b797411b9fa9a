import { Subject } from 'rxjs';
import type { Source } from '../engine/source';
import { setTracer } from '../engine/tracing';
import { assertFunction } from '../errors/describe-value';
import { rootSourceFor } from '../origin';
import { RoundRecorder } from './round-recorder';
import type { Round } from './round';

const roundsBySource = /* @__PURE__ */ new WeakMap<object, Subject<Round>>();
const recorder = /* @__PURE__ */ new RoundRecorder(roundsBySource);
let tracesRunning = 0;

/**
 * Calls `onRound` after each state change, with the selectors that ran, the subscriptions that emitted and the time taken.
 * It returns a function that stops the trace. `onRound` must not dispatch, as that would start another round.
 * @example const stop = trace(store, (round) => console.table(round.emitted));
 */
export function trace(store: Source<unknown>, onRound: (round: Round) => void): () => void {
  const source = rootSourceFor('trace', store);
  assertFunction(onRound, 'the second argument of trace');
  const rounds = roundsBySource.get(source) ?? new Subject<Round>();
  roundsBySource.set(source, rounds);
  tracesRunning++;
  setTracer(recorder);

  // RxJS reports an error in `onRound` later, so it cannot interrupt a dispatch.
  const subscription = rounds.subscribe(onRound);
  subscription.add(() => {
    if (!rounds.observed) roundsBySource.delete(source);
    tracesRunning--;
    if (tracesRunning === 0) setTracer(undefined);
  });
  return () => subscription.unsubscribe();
}
