import { expected } from '@pathrx/select/extend';
import { type Round, trace as traceSource } from '@pathrx/select/trace';
import type { Store } from 'redux';
import { standingFor } from './tree';

/**
 * Calls `onRound` after each state change, with the `useSelector` and `mapStateToProps` functions that ran, those that
 * make a component render, and the time taken. It returns a function that stops the trace.
 * @example const stop = trace(store, (round) => console.table(round.emitted));
 */
export function trace(store: Pick<Store, 'getState' | 'subscribe'>, onRound: (round: Round) => void): () => void {
  if (typeof store?.subscribe !== 'function') throw expected('the first argument of trace to be a store', store);
  return traceSource({ getState: standingFor(store, () => store.getState()), subscribe: store.subscribe }, onRound);
}
