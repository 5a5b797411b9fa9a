import { FormArray, FormGroup } from '@angular/forms';
import type { AbstractControl } from '@angular/forms';
import { getIn, removeIn, shallowEqual } from '@pathrx/select';
import { kindOf, withEntries, withValues } from '@pathrx/select/extend';
import { fitRows } from '../connect-array/reactive-rows';
import { isList, itemsOf } from '../lists';
import { collectWhenSetByCode } from './set-by-code';

type Parent = FormGroup | FormArray;

/** What the store is taken to have for a control, and the children that the control had then. */
interface Shown {
  stored: unknown;
  children?: Record<string, AbstractControl>;
}

/**
 * Copies state into a form's controls, and back. It remembers the value last shown in or sent from each control. That tells
 * three cases apart: an edit that is not dispatched yet, a change in the store, and a control that has just appeared.
 */
export class ControlTree {
  private readonly shown = new WeakMap<AbstractControl, Shown>();
  /** The fields that the app's code has set since the form was last sent. */
  private readonly setByCode = new Set<AbstractControl>();

  constructor(
    private readonly root: AbstractControl,
    private readonly kind: 'reactive' | 'template',
  ) {}

  /** Writes what has changed in the store. The first time, it writes every value that differs. */
  show(stored: unknown): void {
    this.showIn(this.root, stored, !this.shown.has(this.root));
  }

  /**
   * Makes the next `show` overwrite what code has set and not yet sent, as after `resetForm()`. What the user entered stays.
   * In a template-driven form any action does this, as in the original. Code normally drives a reactive form, so there only
   * an action that replaced the form's state does.
   */
  discardValuesSetByCode(stored: unknown): void {
    if (this.kind === 'reactive' && Object.is(this.shown.get(this.root)?.stored, stored)) return;
    for (const field of this.setByCode) this.remember(field, field.value);
    this.setByCode.clear();
  }

  /**
   * The form's value, for the store. Its groups and arrays keep their stored type, and the stored keys that have no
   * control. From now on the store is taken to have it, so the next `show` undoes what a reducer refuses.
   */
  send(): unknown {
    const { root } = this;
    this.setByCode.clear();
    if (!(root instanceof FormGroup)) return this.sendFrom(root);
    const value = this.withFields({}, root, Object.keys(root.value));
    this.remember(root, value);
    return value;
  }

  private showIn(control: AbstractControl, stored: unknown, isFirst: boolean): void {
    if (isParent(control)) this.showInParent(control, stored, isFirst);
    else this.showInField(control, stored, isFirst);
  }

  private showInField(field: AbstractControl, stored: unknown, isFirst: boolean): void {
    const last = this.shown.get(field);
    collectWhenSetByCode(field, this.setByCode);
    this.remember(field, stored);
    const isNews = last ? !Object.is(last.stored, stored) : stored !== undefined && !field.dirty;
    if (!(isNews || isFirst) || Object.is(field.value, stored)) return;
    field.setValue(stored);
    this.setByCode.delete(field);
  }

  private showInParent(parent: Parent, stored: unknown, isFirst: boolean): void {
    const last = this.shown.get(parent);
    if (last && Object.is(last.stored, stored) && this.isRearranged(parent, last)) {
      this.showInRearranged(parent, last);
      return;
    }
    if (this.kind === 'reactive' && parent instanceof FormArray) fitRows(parent, stored);
    this.remember(parent, stored);
    const storedAt = readerOf(parent, stored);
    for (const [key, child] of Object.entries(childrenOf(parent))) this.showIn(child, storedAt(key), isFirst);
  }

  /** Adding, moving or removing controls counts as an edit in a reactive form. In a template it only changes what is shown. */
  private isRearranged(parent: Parent, last: Shown): boolean {
    return this.kind === 'reactive' && !shallowEqual(childrenOf(parent), last.children);
  }

  /** A control that has moved keeps its value, as does one that replaces another. One in a new place is filled in. */
  private showInRearranged(parent: Parent, { stored, children }: Shown): void {
    const storedAt = readerOf(parent, stored);
    for (const [key, child] of Object.entries(childrenOf(parent))) {
      const last = this.shown.get(child);
      if (last) this.showIn(child, last.stored, false);
      else if (!children?.[key]) this.showIn(child, storedAt(key), false);
    }
  }

  private remember(control: AbstractControl, stored: unknown): void {
    this.shown.set(control, { stored, children: isParent(control) ? childrenOf(control) : undefined });
  }

  private sendFrom(control: AbstractControl): unknown {
    const value = this.valueOf(control);
    this.remember(control, value);
    return value;
  }

  private valueOf(control: AbstractControl): unknown {
    if (!isParent(control)) return control.value;
    const { stored, children = {} } = this.shown.get(control) ?? { stored: undefined };
    if (control instanceof FormArray) {
      const rows = control.controls.map((row) => this.sendFrom(row));
      return isList(stored) ? withValues(stored, rows, 'replace') : rows;
    }
    const keys = Object.keys(control.controls);
    const removed = Object.keys(children).filter((key) => !keys.includes(key));
    const kept = removed.reduce((rest, key) => removeIn(rest, [key]), kindOf(stored) === 'leaf' ? {} : stored);
    return this.withFields(kept, control, keys);
  }

  private withFields(base: unknown, group: FormGroup, keys: string[]): unknown {
    const entries = keys.map((key) => [key, this.sendFrom(group.controls[key]!)] as const);
    return withEntries(base, entries, (value) => value);
  }
}

function isParent(control: AbstractControl): control is Parent {
  return control instanceof FormGroup || control instanceof FormArray;
}

function childrenOf(parent: Parent): Record<string, AbstractControl> {
  return { ...parent.controls } as Record<string, AbstractControl>;
}

/** Finds the stored value of each child. Rows go by position, even in a set. */
function readerOf(parent: Parent, stored: unknown): (key: string) => unknown {
  const container = parent instanceof FormArray ? itemsOf(stored) : stored;
  return (key) => getIn<unknown>(container, [key]);
}
