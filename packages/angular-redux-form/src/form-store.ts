import { NgRedux } from '@angular-redux/store';
import { Injectable } from '@angular/core';
import type { AbstractControl, NgForm } from '@angular/forms';
import { expected } from '@pathrx/select/extend';
import type { Action, Unsubscribe } from 'redux';
import type { Untyped } from './untyped';

/**
 * The methods that forms need from a store. `NgRedux` and every Redux store have them.
 * @example const store: AbstractStore<State> = createStore(reducer);
 */
export interface AbstractStore<RootState> {
  dispatch(action: Action & { payload: Untyped }): void;
  getState(): RootState;
  subscribe(fn: (state: RootState) => void): Unsubscribe;
}

/**
 * The type of the action that reports a form's value. Its payload is `{ path, form, valid, value }`.
 * @example if (action.type === FORM_CHANGED) return { ...state, canSave: action.payload.valid };
 */
export const FORM_CHANGED = '@@angular-redux/form/FORM_CHANGED';

/**
 * The store, as the form directives use it. `NgReduxFormModule` or `provideReduxForms` provides it.
 * @example formStore.valueChanged(['profile'], form, { name: 'Ada' });
 */
@Injectable()
export class FormStore {
  constructor(private readonly store: NgRedux<Untyped>) {}

  /** The current state. */
  getState(): Untyped {
    return this.store.getState();
  }

  /** Calls `fn` with the state after every dispatch, until the returned function is called. */
  subscribe(fn: (state: Untyped) => void): Unsubscribe {
    return this.store.subscribe(() => fn(this.getState()));
  }

  /** Dispatches `FORM_CHANGED`. */
  valueChanged<T>(path: string[], form: NgForm | AbstractControl, value: T): void {
    this.store.dispatch({ type: FORM_CHANGED, payload: { path, form, valid: form.valid === true, value } });
  }
}

/**
 * Creates a `FormStore` for an `NgRedux`.
 * @example { provide: FormStore, useFactory: formStoreFactory, deps: [NgRedux] }
 */
export function formStoreFactory(ngRedux: NgRedux<Untyped>): FormStore {
  return new FormStore(ngRedux);
}

/**
 * Connects forms to a store of your own, in place of `NgRedux`.
 * @example `@NgModule({ imports: [FormsModule, NgReduxFormModule], providers: [provideReduxForms(store)] })`
 */
export function provideReduxForms<T>(
  store: AbstractStore<T> | Record<keyof AbstractStore<T>, unknown>,
): { provide: typeof FormStore; useValue: FormStore }[] {
  if (![store?.dispatch, store?.getState, store?.subscribe].every((method) => typeof method === 'function')) {
    throw expected('provideReduxForms to be given a store, with dispatch, getState and subscribe', store);
  }
  return [{ provide: FormStore, useValue: new FormStore(store as NgRedux<T>) }];
}
