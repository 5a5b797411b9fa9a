import { ChangeDetectorRef, Directive, forwardRef, Input } from '@angular/core';
import type { OnChanges } from '@angular/core';
import { NgForm } from '@angular/forms';
import { FormStore } from '../form-store';
import type { Untyped } from '../untyped';
import { ConnectBase } from './connect-base';

/**
 * Connects a template-driven form to a path of the state.
 * @example `<form connect="profile"><input name="name" ngModel /></form>`
 */
@Directive({
  selector: 'form[connect]:not([formGroup])',
  providers: [{ provide: ConnectBase, useExisting: forwardRef(() => ConnectDirective) }],
  standalone: false,
})
export class ConnectDirective extends ConnectBase {
  constructor(
    protected override store: FormStore,
    protected override form: NgForm,
    changeDetector?: ChangeDetectorRef,
  ) {
    super();
    this.changeDetector = changeDetector;
  }
}

/**
 * Connects a reactive form to a path of the state.
 * @example `<form connect="profile" [formGroup]="profile"><input formControlName="name" /></form>`
 */
@Directive({
  selector: 'form[connect][formGroup]',
  providers: [{ provide: ConnectBase, useExisting: forwardRef(() => ReactiveConnectDirective) }],
  standalone: false,
})
export class ReactiveConnectDirective extends ConnectBase implements OnChanges {
  @Input() formGroup: Untyped;

  constructor(
    protected override store: FormStore,
    changeDetector?: ChangeDetectorRef,
  ) {
    super();
    this.changeDetector = changeDetector;
  }

  ngOnChanges(): void {
    this.form = this.formGroup;
  }
}
