import { assertFunction, assertOptions, expected, inCurrentContext, type Settled } from '@pathrx/select/extend';
import { defer, isObservable, type Observable, Subject, Subscription } from 'rxjs';
import type { Store } from '../extend-store';
import { type AnyStore, fromRedux } from '../from-redux';
import { LOCATION, type Location } from '../paths/location';
import type { Action, UnknownAction } from '../redux/types';
import type { Reduced } from '../runtime/action-queue';
import { runtimeOf } from '../runtime/runtime';
import { EffectState } from './effect-state';
import { createReporter } from './reporter';
import { startUpOf } from './start-up';

declare const console: { error(...values: unknown[]): void };

/** A function from a store's actions and state to the actions to dispatch, like a redux-observable epic. */
export type Effect<S = unknown, A extends Action = UnknownAction> = (
  action$: Observable<A>,
  state$: Observable<S>,
) => Observable<A>;

/**
 * Dispatches the actions that an effect emits. It stops when the effect completes, the store is destroyed, or you
 * unsubscribe. If the effect fails, `onError` receives the error, and the effect restarts at the next action.
 * @example runEffect(store, (action$) => action$.pipe(ofType('ping'), map(() => ({ type: 'pong' }))));
 */
export function runEffect<S, A extends Action = UnknownAction>(
  store: AnyStore<S> & { action$?: Observable<A> },
  effect: Effect<Settled<S>, Settled<A>>,
  options?: { onError?(error: unknown): void },
): Subscription;
export function runEffect(given: AnyStore, effect: Effect<unknown, Action>, options = {}): Subscription {
  assertOptions(options, ['onError'], 'runEffect');
  const { onError = logError }: { onError?(error: unknown): void } = options;
  assertFunction(effect, 'the effect');
  assertFunction(onError, 'onError');
  const store = fromRedux(given) as Store<unknown, Action> & { [LOCATION]?: Location };
  const location = store[LOCATION];
  const root = location?.root ?? store;
  const runtime = runtimeOf(root);
  const { actions } = runtime;
  const startUp = startUpOf(runtime);
  const subscription = new Subscription();
  const received$ = new Subject<Action>();
  const reporter = createReporter(actions, onError);
  const state = new EffectState(root, location?.path ?? []);
  /** The subscriptions to the effect. They close before `state.end()`, so the effect receives no further state. */
  const runs = new Subscription();
  let hasFailed = false;
  let isComplete = false;
  /** The batch in which the effect starts is not the app's, and must not leave its signals behind. */
  let isInOwnBatch = !runtime.batching.running;

  const callEffect = inCurrentContext(effect);
  const emitted$ = defer(() => {
    const result = callEffect(received$.asObservable(), state.state$);
    if (!isObservable(result)) throw expected('the effect to return an Observable of actions', result);
    return result;
  });

  function start(isRestart: boolean): void {
    hasFailed = false;
    // A restart ignores what the effect emits on subscription. Dispatching that again could cause endless restarts.
    let isMuted = isRestart;
    const run = emitted$.subscribe({
      next(action) {
        try {
          if (isMuted || subscription.closed) return;
          if (Object(action) !== action)
            throw expected('the effect to emit actions (to dispatch nothing, end it with ignoreElements())', action);
          store.dispatch(action);
          if (isInOwnBatch) runtime.early.update();
        } catch (error) {
          reporter.report(error);
        }
      },
      error(error) {
        hasFailed = true;
        reporter.report(error);
      },
      complete() {
        isComplete = true;
        subscription.unsubscribe();
      },
    });
    isMuted = false;
    runs.add(run);
  }

  function receive(reduced: Reduced): void {
    const action = location?.ownAction ? location.ownAction(reduced.action) : reduced.action;
    if (!action) return;
    if (hasFailed && !reporter.isFromOnError(reduced)) start(true);
    received$.next(action);
  }

  const stop = (): void => subscription.unsubscribe();
  subscription.add(runs);
  subscription.add(() => state.end());
  subscription.add(actions.reduced$.subscribe((reduced) => state.withState(reduced.state, () => receive(reduced))));
  subscription.add(
    root.action$.subscribe({
      complete() {
        state.end();
        stop();
      },
    }),
  );
  subscription.add(location?.disposed$?.subscribe(stop));
  // React's StrictMode stops an effect and starts it again. The second run must not receive the first run's actions.
  subscription.add(() => isComplete || startUp.forget());
  // The batch delays the effect's first actions until the effect has subscribed to `action$`.
  startUp.include((earlier) =>
    store.batch(() => {
      start(false);
      earlier.forEach(receive);
    }),
  );
  isInOwnBatch = false;
  return subscription;
}

function logError(error: unknown): void {
  console.error('pathrx: an effect failed.', error);
}
