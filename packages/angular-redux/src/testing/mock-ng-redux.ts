import type { Dispatch } from 'redux';
import type { Subject } from 'rxjs';
import { NgRedux } from '../ng-redux';
import type { Comparator, PathSelector, Selector, Untyped } from '../selector';
import { MockObservableStore } from './mock-observable-store';

/**
 * The `NgRedux` of specs. It reduces nothing, and its selections emit what the spec feeds them.
 * @example MockNgRedux.getSelectorStub(['user', 'name']).next('Ada');
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- the default that specs were written against
export class MockNgRedux<State = {}> extends NgRedux<State> {
  /** @deprecated Use `getInstance()`. */
  static mockInstance?: MockNgRedux<Untyped>;

  /**
   * The one mock, which is injected and which the decorators use.
   * @example spyOn(MockNgRedux.getInstance(), 'dispatch');
   */
  static getInstance(): MockNgRedux<Untyped> {
    MockNgRedux.mockInstance ??= new MockNgRedux();
    return MockNgRedux.mockInstance;
  }

  /** The subject behind a selector. An inline function may be typed again. One that a library made must be the same object. */
  static getSelectorStub<R, S>(selector?: Selector<R, S>, comparator?: Comparator): Subject<S> {
    return MockNgRedux.getSubStore<R>().getSelectorStub(selector, comparator);
  }

  /** The mock of a sub-store. Each further path goes one sub-store deeper. */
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
