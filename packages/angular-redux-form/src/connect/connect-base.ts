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

/** The `path` of a form whose path has yet to load. Only its identity tells it from `[]`, the whole state. */
export const NO_PATH: string[] = [];

/**
 * A control, and its path within a form.
 * @example const pair: ControlPair = { path: ['name'], control: form.controls['name'] };
 */
export interface ControlPair {
  path: string[];
  control: AbstractControl;
}

/**
 * The base class of the two `connect` directives. Inject it to get the directive of the enclosing form.
 * @example constructor(connection: ConnectBase) { console.log(connection.path); }
 */
@Directive({ standalone: false })
export class ConnectBase implements AfterContentInit, DoCheck, OnDestroy {
  /**
   * Where the form's value is in the state: `'users.ada'`, `['users', id]`, or a function that returns either. The form
   * does not connect while the path is `undefined`, or has a key that is `undefined` or `null`.
   */
  @Input() connect?: FormPath | (() => FormPath) | null;

  protected store?: FormStore;
  /** The `NgForm`, or the `FormGroup` of a reactive form. */
  protected form: Untyped;
  protected changeDetector?: ChangeDetectorRef;
  private connection: Connection | undefined;
  private hasContent = false;

  /** `connect` as an array of keys. It is empty while the form is waiting for its path. */
  get path(): string[] {
    const path = typeof this.connect === 'function' ? this.connect() : this.connect;
    if (path === undefined || (Array.isArray(path) && path.some((key) => key == null))) return NO_PATH;
    if (path === null || path === '') return [];
    if (typeof path === 'string') return path.split('.');
    if (typeof path === 'number' || Array.isArray(path)) return ([] as string[]).concat(path as string[]);
    throw new FormException(
      `pathrx: Cannot determine path to object: ${describeValue(path)}. ` +
        'Set connect to a dotted string, an array of keys, or a function that returns either.',
    );
  }

  ngAfterContentInit(): void {
    this.hasContent = true;
    this.followInputs();
  }

  ngDoCheck(): void {
    if (this.hasContent) this.followInputs();
  }

  ngOnDestroy(): void {
    this.connection?.close();
  }

  private followInputs(): void {
    if (!this.store) return;
    const { connection, form, path } = this;
    const hasPath = path !== NO_PATH;
    if (hasPath && connection && connection.form === form && shallowEqual(connection.path, path)) return;
    connection?.close();
    this.connection = hasPath
      ? new Connection(this.store, path, form, () => this.changeDetector?.markForCheck())
      : undefined;
  }
}
