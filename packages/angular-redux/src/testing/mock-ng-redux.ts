import type { Dispatch } from 'redux';
import type { Subject } from 'rxjs';
import { NgRedux } from '../ng-redux';
import type { Comparator, PathSelector, Selector, Untyped } from '../selector';
import { MockObservableStore } from './mock-observable-store';

/**
 * A mock `NgRedux` for specs. It runs no reducers. Its selections emit the values that the spec passes to their stubs.
 * @example MockNgRedux.getSelectorStub(['user', 'name']).next('Ada');
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- the default that specs were written against
export class MockNgRedux<State = {}> extends NgRedux<State> {
  /** @deprecated Use `getInstance()`. */
  static mockInstance?: MockNgRedux<Untyped>;

  /**
   * Returns the single mock instance, which Angular injects and the decorators use.
   * @example spyOn(MockNgRedux.getInstance(), 'dispatch');
   */
  static getInstance(): MockNgRedux<Untyped> {
    MockNgRedux.mockInstance ??= new MockNgRedux();
    return MockNgRedux.mockInstance;
  }

  /**
   * Returns the subject that feeds a selector's observable. An inline function is matched by its source text, so the spec
   * may repeat it. For a selector from a library such as Reselect, pass the same object that the component uses.
   */
  static getSelectorStub<R, S>(selector?: Selector<R, S>, comparator?: Comparator): Subject<S> {
    return MockNgRedux.getSubStore<R>().getSelectorStub(selector, comparator);
  }

  /** Returns the mock of a sub-store. For a nested sub-store, pass one base path for each level. */
  static getSubStore<S>(...paths: PathSelector[]): MockObservableStore<S> {
    return MockNgRedux.getInstance().root.getSubStore(...paths);
  }

  /** Forgets every stub, and makes the mock the decorators' store again. Call it before each spec. */
  static reset(): void {
    const mock = MockNgRedux.getInstance();
    mock.root.reset();
    NgRedux.instance = mock;
  }

  private readonly root = new MockObservableStore<Untyped>();

  select: NgRedux<State>['select'] = this.root.select;
  configureSubStore: Untyped = this.root.configureSubStore;
  dispatch: Dispatch<Untyped> = this.root.dispatch;
  getState: Untyped = this.root.getState;
  subscribe = this.root.subscribe;
  replaceReducer = this.root.replaceReducer;
  configureStore: NgRedux<Untyped>['configureStore'] = () => undefined;
  provideStore: NgRedux<Untyped>['provideStore'] = () => undefined;

  constructor() {
    super();
    NgRedux.instance = this;
  }
}
