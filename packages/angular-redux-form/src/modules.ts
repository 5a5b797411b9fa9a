import { NgRedux } from '@angular-redux/store';
import { NgModule } from '@angular/core';
import { FormsModule, ReactiveFormsModule } from '@angular/forms';
import { ConnectArrayDirective } from './connect-array/connect-array-directive';
import { ConnectDirective, ReactiveConnectDirective } from './connect/connect-directives';
import { FormStore, formStoreFactory } from './form-store';

/**
 * Exports only the `connect` directives. It does not provide a `FormStore`.
 * @example `@NgModule({ imports: [FormsModule, NgReduxFormConnectModule] })`
 */
@NgModule({
  declarations: [ConnectDirective, ReactiveConnectDirective],
  exports: [ConnectDirective, ReactiveConnectDirective],
})
export class NgReduxFormConnectModule {}

/**
 * Exports only the `connectArray` directive. It does not provide a `FormStore`.
 * @example `@NgModule({ imports: [FormsModule, NgReduxFormConnectModule, NgReduxFormConnectArrayModule] })`
 */
@NgModule({ declarations: [ConnectArrayDirective], exports: [ConnectArrayDirective] })
export class NgReduxFormConnectArrayModule {}

/**
 * Exports `connect` and `connectArray`, and provides a `FormStore` for the app's `NgRedux`.
 * @example `@NgModule({ imports: [FormsModule, NgReduxModule, NgReduxFormModule] })`
 */
@NgModule({
  imports: [FormsModule, ReactiveFormsModule, NgReduxFormConnectModule, NgReduxFormConnectArrayModule],
  exports: [NgReduxFormConnectModule, NgReduxFormConnectArrayModule],
  providers: [{ provide: FormStore, useFactory: formStoreFactory, deps: [NgRedux] }],
})
export class NgReduxFormModule {}
