import { Observable, type Subscriber } from 'rxjs';
import { COMPLETE, NO_STATE_YET, NoValue } from './no-value';
import type { Source } from './source';

type AskableSource = Source<unknown> & { getState?(): unknown; getValue?(): unknown };

/** Receives what a connection reads from its source. */
interface Receiver {
  /** Gets each state, or a `NoValue` where asking for it threw. */
  receive(state: unknown): void;
  end(ending: NoValue): void;
}

/** The one subscription that an index has to its source, which may be a store or an observable. */
export class Connection {
  private subscription: Subscriber<unknown> | undefined = undefined;
  private lastEmitted: unknown = NO_STATE_YET;

  constructor(private readonly source: AskableSource) {}

  get wasOpened(): boolean {
    return this.subscription !== undefined;
  }

  /** A source that can be asked is asked, since a BehaviorSubject that is re-entered emits out of order. */
  currentState(): unknown {
    const { source } = this;
    if (source.getState) return source.getState();
    return source.getValue ? source.getValue() : this.lastEmitted;
  }

  open(receiver: Receiver): void {
    new Observable((subscriber) => this.forwardTo(subscriber)).subscribe({
      next: (emitted) => {
        this.lastEmitted = emitted;
        receiver.receive(this.currentStateOrError());
      },
      error: (error) => receiver.end(new NoValue(error)),
      complete: () => receiver.end(COMPLETE),
    });
  }

  close(): void {
    this.subscription?.unsubscribe();
  }

  private forwardTo(subscriber: Subscriber<unknown>): void {
    const { source } = this;
    // Kept before subscribing, so that a source that emits synchronously can be left halfway.
    this.subscription = subscriber;
    const announce = (): void => subscriber.next(undefined);
    // A store takes a listener, which it calls without a state and not at first. Anything else takes an observer.
    if (source.getState && !('pipe' in source)) subscriber.add(source.subscribe(announce));
    else subscriber.add((source as Observable<unknown>).subscribe(subscriber));
    if (source.getState) announce();
  }

  currentStateOrError(): unknown {
    try {
      return this.currentState();
    } catch (error) {
      return new NoValue(error);
    }
  }
}
