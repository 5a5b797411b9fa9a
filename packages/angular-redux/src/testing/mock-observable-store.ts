import type { AnyAction, Dispatch, Reducer } from 'redux';
import { type Observable, ReplaySubject, type Subject } from 'rxjs';
import { distinctUntilChanged } from 'rxjs/operators';
import { Interoperable } from '../interoperable';
import type { Comparator, PathSelector, Selector, Untyped } from '../selector';
import { stubKey } from './stub-key';

interface Stub {
  subject: Subject<Untyped>;
  comparator: Comparator | undefined;
}

/**
 * A mock store without state. Its selections emit the values that a spec passes to their stubs.
 * @example MockNgRedux.getSubStore(['users', 'ada']).getSelectorStub('name').next('Ada');
 */
export class MockObservableStore<State> extends Interoperable<State> {
  selections: Record<string, Stub> = Object.create(null);
  subStores: Record<string, MockObservableStore<Untyped>> = Object.create(null);

  /** Returns the subject that feeds a selector's observable. It replays every value to a late subscriber. */
  getSelectorStub = <Selected>(selector?: Selector<State, Selected>, comparator?: Comparator): Subject<Selected> =>
    this.stubFor(selector, comparator).subject;

  /** Returns the mock of a sub-store. For a nested sub-store, pass one base path for each level. */
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- specs pass this type argument
  getSubStore = <SubState>(...paths: PathSelector[]): MockObservableStore<Untyped> =>
    paths.reduce<MockObservableStore<Untyped>>((parent, path) => parent.childAt(path), this);

  /** Forgets every stub and sub-store. */
  reset = (): void => {
    for (const subStore of Object.values(this.subStores)) subStore.reset();
    this.selections = Object.create(null);
    this.subStores = Object.create(null);
  };

  select = <Selected>(selector?: Selector<Untyped, Selected>, comparator?: Comparator): Observable<Untyped> => {
    const stub = this.stubFor(selector, comparator);
    return stub.comparator ? stub.subject.pipe(distinctUntilChanged(stub.comparator)) : stub.subject;
  };

  configureSubStore: <SubState>(
    basePath: PathSelector,
    localReducer: Reducer<SubState, AnyAction>,
  ) => MockObservableStore<SubState> = (basePath) => this.childAt(basePath);

  dispatch: Dispatch<AnyAction> = (action) => action;
  getState: () => Untyped = () => ({});
  subscribe: (listener?: () => void) => () => Untyped = () => () => null;
  replaceReducer: (nextReducer?: Reducer<Untyped, AnyAction>) => Untyped = () => null;

  private stubFor(selector: Selector<Untyped, unknown> | undefined, comparator: Comparator | undefined): Stub {
    const key = stubKey(selector);
    this.selections[key] ??= { subject: new ReplaySubject(), comparator };
    return this.selections[key];
  }

  private childAt(path: PathSelector): MockObservableStore<Untyped> {
    const key = JSON.stringify(path);
    this.subStores[key] ??= new MockObservableStore();
    return this.subStores[key];
  }
}
