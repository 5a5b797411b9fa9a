import {
  ChangeDetectorRef,
  Directive,
  forwardRef,
  Host,
  Inject,
  Input,
  Optional,
  Self,
  SkipSelf,
  TemplateRef,
  ViewContainerRef,
} from '@angular/core';
import type { DoCheck, EmbeddedViewRef, OnDestroy, OnInit } from '@angular/core';
import { ControlContainer, FormArray, NG_ASYNC_VALIDATORS, NG_VALIDATORS, NgForm, Validators } from '@angular/forms';
import type { AsyncValidatorFn, FormGroup, FormGroupDirective, ValidatorFn } from '@angular/forms';
import { getIn, shallowEqual } from '@pathrx/select';
import { describePath, describeValue } from '@pathrx/select/extend';
import type { Unsubscribe } from 'redux';
import { ConnectBase, NO_PATH } from '../connect/connect-base';
import { FormException } from '../form-exception';
import { FormStore } from '../form-store';
import { isList, itemsOf } from '../lists';
import type { Untyped } from '../untyped';
import { ConnectArrayTemplate } from './connect-array-template';
import { fitRows } from './reactive-rows';
import { TemplateRows } from './template-rows';

/**
 * What the directives in a row get as their parent. Angular accepts only its own classes there, and different ones in
 * the two kinds of form, so this inherits from the array's parent, which is of the right kind.
 */
export function containerOfRows(array: ConnectArrayDirective, parent: ControlContainer): ControlContainer {
  const keys = ['name', 'path', 'control', 'formDirective'] as const;
  return Object.create(parent, Object.fromEntries(keys.map((key) => [key, { get: () => array[key] }])));
}

/**
 * Repeats its template for each item of a list in a connected form's state.
 * @example
 * `<ng-template connectArray connectArrayOf="pets" let-index>
 *   <div [ngModelGroup]="index"><input name="name" ngModel /></div>
 * </ng-template>`
 */
@Directive({
  selector: '[connectArray]',
  providers: [
    {
      provide: ControlContainer,
      useFactory: containerOfRows,
      deps: [forwardRef(() => ConnectArrayDirective), [new SkipSelf(), ControlContainer]],
    },
  ],
  standalone: false,
})
export class ConnectArrayDirective extends ControlContainer implements OnInit, DoCheck, OnDestroy {
  /** The list's key, within the enclosing form, group or row. */
  @Input() connectArrayOf: Untyped;

  override name = '';
  private array: FormArray = new FormArray<Untyped>([]);
  private items: unknown[] = [];
  /** What each view stands for: an index, or in a reactive form a control. */
  private readonly rows: unknown[] = [];
  private attachedTo: unknown[] = [];
  private detach: (() => void) | undefined;
  private unsubscribe: Unsubscribe | undefined;

  constructor(
    @Optional() @Host() @SkipSelf() private readonly parent: ControlContainer,
    @Optional() @Self() @Inject(NG_VALIDATORS) private readonly rawValidators: unknown[] | null,
    @Optional() @Self() @Inject(NG_ASYNC_VALIDATORS) private readonly rawAsyncValidators: unknown[] | null,
    @Optional() private readonly connection: ConnectBase,
    private readonly templateRef: TemplateRef<Untyped>,
    private readonly viewContainerRef: ViewContainerRef,
    private readonly store: FormStore,
    private readonly changeDetector?: ChangeDetectorRef,
  ) {
    super();
    if (!parent || !connection) {
      throw new FormException(
        'pathrx: connectArray is outside a connected form. Put it inside a <form connect="...">.',
      );
    }
  }

  override get control(): FormArray {
    return this.array;
  }

  override get formDirective(): FormGroupDirective {
    return this.parent.formDirective as FormGroupDirective;
  }

  /** The list's path within the form. */
  override get path(): string[] {
    return this.name ? [...(this.parent.path ?? []), this.name] : [];
  }

  override get validator(): ValidatorFn | null {
    return Validators.compose(functionsOf<ValidatorFn>(this.rawValidators));
  }

  override get asyncValidator(): AsyncValidatorFn | null {
    return Validators.composeAsync(functionsOf<AsyncValidatorFn>(this.rawAsyncValidators));
  }

  /** Runs the array's validators again. */
  updateValueAndValidity(): void {
    this.array.updateValueAndValidity();
  }

  ngOnInit(): void {
    this.unsubscribe = this.store.subscribe(() => {
      if (this.readItems()) this.changeDetector?.markForCheck();
    });
  }

  ngDoCheck(): void {
    this.name = String(this.connectArrayOf ?? '');
    const isTemplateDriven = this.parent.formDirective instanceof NgForm;
    const place = [isTemplateDriven || this.parent.control, ...this.statePath];
    if (!shallowEqual(place, this.attachedTo)) {
      this.attachedTo = place;
      this.clear();
      if (this.name) this.array = isTemplateDriven ? this.addToTemplateForm() : this.findInReactiveForm();
      this.readItems();
    }
    // A reactive row's directives look their controls up only once, so a row lasts as long as its control.
    this.render(isTemplateDriven ? this.items.map((_, index) => index) : this.array.controls);
  }

  ngOnDestroy(): void {
    this.unsubscribe?.();
    this.clear();
  }

  private get statePath(): string[] {
    return [...this.connection.path, ...this.path];
  }

  /** `NgForm` adds and removes each control in a microtask. The array takes its turn, between its parent and its rows. */
  private addToTemplateForm(): FormArray {
    const { name } = this;
    const array = new TemplateRows([], this.validator, this.asyncValidator);
    let parent: FormGroup | null;
    Promise.resolve().then(() => {
      parent = this.parent.control as FormGroup | null;
      parent?.registerControl(name, array);
      array.updateValueAndValidity();
    });
    this.detach = () => Promise.resolve().then(() => parent?.removeControl(name));
    return array;
  }

  private findInReactiveForm(): FormArray {
    const parent = this.parent.control as FormGroup;
    const found = parent.get([this.name]);
    if (found instanceof FormArray) return found;
    if (found) {
      throw new FormException(
        `pathrx: connectArray needs the control at ${describePath(this.path)} to be a FormArray.`,
      );
    }
    const array = new FormArray<Untyped>([], this.validator, this.asyncValidator);
    fitRows(array, this.storedItems());
    parent.addControl(this.name, array, { emitEvent: false });
    return array;
  }

  private clear(): void {
    this.removeRowsFrom(0);
    this.detach?.();
    this.detach = undefined;
    this.items = [];
    this.array = new FormArray<Untyped>([]);
  }

  /** Takes the store's items, and says whether they are new. */
  private readItems(): boolean {
    const { array, items: before } = this;
    const items = this.storedItems();
    this.items = items;
    // The form may be published before it is next rendered, so the array cannot wait for its rows' directives.
    if (array instanceof TemplateRows && items.length !== before.length) {
      this.removeRowsFrom(items.length);
      Promise.resolve().then(() => array.resize(items.length));
    }
    return !shallowEqual(items, before);
  }

  private storedItems(): unknown[] {
    if (!this.name || this.connection.path === NO_PATH) return [];
    const stored = getIn<unknown>(this.store.getState(), this.statePath);
    if (stored == null || isList(stored)) return itemsOf(stored);
    throw new FormException(
      `pathrx: connectArray found ${describeValue(stored)} at ${describePath(this.statePath)}. Point it at an array, a List or a set.`,
    );
  }

  private render(rows: unknown[]): void {
    const firstChanged = this.rows.findIndex((row, index) => row !== rows[index]);
    if (firstChanged >= 0) this.removeRowsFrom(firstChanged);
    rows.forEach((row, index) => {
      // A row that code has just added to a reactive form is not in the store yet.
      const item = index < this.items.length ? this.items[index] : this.array.at(index).value;
      const view = this.viewContainerRef.get(index) as EmbeddedViewRef<ConnectArrayTemplate> | null;
      if (view) view.context.item = item;
      else this.viewContainerRef.createEmbeddedView(this.templateRef, new ConnectArrayTemplate(index, index, item));
      this.rows[index] = row;
    });
  }

  private removeRowsFrom(index: number): void {
    while (this.viewContainerRef.length > index) this.viewContainerRef.remove();
    this.rows.splice(index);
  }
}

/** A validator is provided as a function, or as a directive with a `validate` method. */
function functionsOf<Fn>(validators: Untyped[] | null): Fn[] {
  return (validators ?? []).map((validator) => validator.validate?.bind(validator) ?? validator);
}
