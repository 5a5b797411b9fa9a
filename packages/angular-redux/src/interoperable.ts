import { observable, type Observable } from 'rxjs';

interface States<State> {
  subscribe(observer: { next?(state: State): void }): { unsubscribe(): void };
  [Symbol.observable](): States<State>;
}

/** Gives a store the `Symbol.observable` method that Redux's `Store` has, so that `from(store)` works. */
export abstract class Interoperable<State> {
  declare [Symbol.observable]: () => States<State>;

  abstract select: () => Observable<unknown>;

  constructor() {
    // The symbol exists only where it is polyfilled. RxJS names the key that is in use.
    Object.defineProperty(this, observable, { value: () => this.select() });
  }
}
