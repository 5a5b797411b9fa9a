import { Directive, Input } from '@angular/core';
import type { AfterContentInit, ChangeDetectorRef, DoCheck, OnDestroy } from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import { shallowEqual } from '@pathrx/select';
import { describeValue } from '@pathrx/select/extend';
import { FormException } from '../form-exception';
import type { FormStore } from '../form-store';
import type { Untyped } from '../untyped';
import { Connection } from './connection';

type FormPath = string | number | readonly (string | number)[];

/**
 * A control, and its path within a form.
 * @example const pair: ControlPair = { path: ['name'], control: form.controls['name'] };
 */
export interface ControlPair {
  path: string[];
  control: AbstractControl;
}

/**
 * What the two `connect` directives share. Inject it to reach the one on the enclosing form.
 * @example constructor(connection: ConnectBase) { console.log(connection.path); }
 */
@Directive({ standalone: false })
export class ConnectBase implements AfterContentInit, DoCheck, OnDestroy {
  /** Where the form's value is in the state: `'users.ada'`, `['users', id]`, or a function that returns either. */
  @Input() connect?: FormPath | (() => FormPath) | null;

  protected store?: FormStore;
  /** The `NgForm`, or the `FormGroup` of a reactive form. */
  protected form: Untyped;
  protected changeDetector?: ChangeDetectorRef;
  private connection: Connection | undefined;

  /** The keys that `connect` stands for. */
  get path(): string[] {
    const path = typeof this.connect === 'function' ? this.connect() : this.connect;
    if (path === null || path === '') return [];
    if (typeof path === 'string') return path.split('.');
    if (typeof path === 'number' || Array.isArray(path)) return ([] as string[]).concat(path as string[]);
    throw new FormException(
      `pathrx: Cannot determine path to object: ${describeValue(path)}. ` +
        'Give connect a dotted string, an array of keys, or a function that returns one.',
    );
  }

  ngAfterContentInit(): void {
    this.reconnect();
  }

  ngDoCheck(): void {
    const { connection } = this;
    if (connection && (connection.form !== this.form || !shallowEqual(connection.path, this.path))) this.reconnect();
  }

  ngOnDestroy(): void {
    this.connection?.close();
  }

  private reconnect(): void {
    this.connection?.close();
    if (!this.store) return;
    this.connection = new Connection(this.store, this.path, this.form, () => this.changeDetector?.markForCheck());
  }
}
