import { NOT_SET } from '../containers/container';
import { applySelector, type CheckedSelector, checkSelector, isIndexable } from '../engine/cell-for';
import type { SelectorFunction } from '../engine/function-cell';
import type { ReduxLike } from '../engine/source';
import { tracer } from '../engine/tracing';
import { describePath } from '../errors/describe-value';
import { selectorName } from '../errors/selector-name';
import type { Comparator, Selector } from '../paths/path-types';
import { SelectionSubscription, type Served } from './selection-subscription';

/** A selector and a comparator on a store, in the shape that React's `useSyncExternalStore` takes. */
export interface Selection {
  /** The selected value. It is the same one for as long as the state is, or as the comparator finds it equal. */
  read(state: unknown): unknown;
  /**
   * Calls `listener` when the value has changed. With `isLazy`, a tracked function does not run to find that out: the
   * listener is called when the value may have changed, and not again before it has been read.
   */
  readonly subscribe: (listener: () => void, isLazy?: boolean) => () => void;
  /** Takes over `subscribe` from the selection that this was made from. Until then, making it has had no effect. */
  commit(): void;
  /** This selection, if nothing differs, and otherwise one that goes on from its value and its subscription if it can. */
  with(store: ReduxLike<unknown>, selector: Selector, comparator?: Comparator<unknown>): Selection;
}

interface SelectionOptions {
  /** Names the selector in a warning. */
  readonly describe?: () => string;
  /** Names the selector and its component for `trace`, and in a warning if there is no `describe`. */
  readonly name?: string;
  /** How many runs a function makes, after its first, before it may be tracked. */
  readonly delay?: number;
}

/**
 * A selection that is read on demand, as a component does when it renders.
 * @example const selection = createSelection(store, ['user', 'name']); selection.read(store.getState());
 */
export function createSelection(
  store: ReduxLike<unknown>,
  selector: Selector,
  comparator?: Comparator<unknown>,
  options?: SelectionOptions,
): Selection {
  return new StoreSelection(store, checkSelector(selector), comparator, options);
}

class StoreSelection implements Selection, Served {
  private readonly subscription: SelectionSubscription;
  /** The state that the selector was last run on here. It is let go once the index has it, as it keeps all of that alive. */
  private state: unknown = NOT_SET;
  private result: unknown = NOT_SET;
  /** What `read` returns, which a comparator may keep behind `result`. */
  private value: unknown = NOT_SET;
  private hasChanged = false;

  constructor(
    private readonly store: ReduxLike<unknown>,
    readonly selector: CheckedSelector,
    readonly comparator: Comparator<unknown> | undefined,
    private readonly options: SelectionOptions | undefined,
    subscription?: SelectionSubscription,
  ) {
    this.subscription = subscription ?? new SelectionSubscription(store, this, !!options?.name);
  }

  get subscribe(): Selection['subscribe'] {
    return this.subscription.subscribe;
  }

  with(store: ReduxLike<unknown>, given: Selector, comparator?: Comparator<unknown>): Selection {
    const isSame = isSameSelector(this.selector, given);
    if (isSame && store === this.store && comparator === this.comparator) return this;
    const selector = isSame ? this.selector : checkSelector(given);
    // An inline function is new at each render, yet means the same.
    const meansTheSame = isSame || (typeof selector === 'function' && typeof this.selector === 'function');
    if (store !== this.store || !meansTheSame) return new StoreSelection(store, selector, comparator, this.options);

    const canShareCell = isSame || (!isIndexable(selector) && !isIndexable(this.selector));
    const next = new StoreSelection(
      store,
      selector,
      comparator,
      this.options,
      canShareCell ? this.subscription : undefined,
    );
    next.value = this.value;
    if (isSame && this.result !== NOT_SET) {
      next.take(this.result);
      next.state = this.stateOfResult();
    }
    return next;
  }

  commit(): void {
    this.subscription.switchTo(this);
  }

  read(state: unknown): unknown {
    const wasRun = Object.is(state, this.state);
    if (this.subscription.consult(this, state) && !this.subscription.hasThrown()) {
      const isNewRun = !this.subscription.isRead;
      const result = this.subscription.result();
      // If the index made a new object for a state that was read here before, that is no change.
      if (wasRun) this.result = result;
      else if (isNewRun || !Object.is(result, this.result)) this.take(result);
      this.state = NOT_SET;
    } else if (!wasRun) {
      this.take(applySelector(this.selector, state));
      this.state = state;
    }
    return this.value;
  }

  isShowing(result: unknown): boolean {
    return (
      Object.is(result, this.value) && Object.is(result, this.result) && !this.hasChanged && this.state === NOT_SET
    );
  }

  hasChangedBy(state: unknown): boolean {
    try {
      this.read(state);
    } catch {
      // The error is thrown again when the value is next read.
      return true;
    }
    const { hasChanged } = this;
    this.hasChanged = false;
    return hasChanged;
  }

  holdState(): void {
    this.state = this.stateOfResult();
  }

  /** What the index runs in place of a plain function, so that subscribing after a render costs no second run. */
  run(state: unknown): unknown {
    return Object.is(state, this.state) ? this.result : (this.selector as SelectorFunction)(state);
  }

  get shown(): unknown {
    return this.value;
  }

  get delay(): number | undefined {
    return this.options?.delay;
  }

  describe(): string {
    return this.options?.describe?.() ?? this.options?.name ?? `the tracked selector \`${this.name()}\``;
  }

  name(): string {
    const { selector, options } = this;
    return options?.name ?? (typeof selector === 'function' ? selectorName(selector) : describePath(selector));
  }

  private stateOfResult(): unknown {
    return this.state === NOT_SET ? this.subscription.stateLastReadBy(this) : this.state;
  }

  private take(result: unknown): void {
    const { comparator, value } = this;
    // A result that was held back is compared again at each run, as the comparator may read a ref or a variable.
    if (!Object.is(result, value) && (value === NOT_SET || !comparator?.(value, result))) this.value = result;
    this.result = result;
    if (Object.is(this.value, value)) return;
    this.hasChanged = true;
    if (value !== NOT_SET) tracer?.emitted(this.subscription, value, result);
  }
}

function isSameSelector(own: CheckedSelector, given: Selector): boolean {
  if (typeof own === 'function') return own === given;
  const keys = Array.isArray(given) ? given : [given];
  return own.length === keys.length && own.every((key, i) => Object.is(key, keys[i]));
}
