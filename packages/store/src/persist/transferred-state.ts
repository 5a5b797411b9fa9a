import { getIn } from '@pathrx/select';
import type { Location } from '../paths/location';
import type { Reduction } from '../runtime/runtime';

/** Marks the action by which `provideTransferState` sets the state that a server has rendered. */
const IS_TRANSFERRED = /* @__PURE__ */ Symbol.for('pathrx.isTransferred');

/**
 * A server's state is not the user's edit, and must not be saved over what the user has saved. This calls `onTransfer`
 * with the state that it has replaced. Returns a function that stops watching.
 */
export function watchTransfer({ root, runtime, path }: Location, onTransfer: (before: unknown) => void): () => void {
  const replaced: unknown[] = [];
  function onReduction({ action, before }: Reduction): void {
    if (IS_TRANSFERRED in action) replaced.push(getIn(before, path));
  }

  runtime.reductionListeners.add(onReduction);
  // Dispatching is not allowed during a reducer call, so `onTransfer` waits until the action is emitted. Time travel
  // also runs the reducer, but emits nothing.
  const subscription = root.action$.subscribe((action) => {
    if (IS_TRANSFERRED in action && replaced.length > 0) onTransfer(replaced.splice(0)[0]);
  });
  return () => {
    runtime.reductionListeners.delete(onReduction);
    subscription.unsubscribe();
  };
}
