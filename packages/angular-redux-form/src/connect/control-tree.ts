import { FormArray, FormGroup } from '@angular/forms';
import type { AbstractControl } from '@angular/forms';
import { getIn, removeIn, shallowEqual } from '@pathrx/select';
import { kindOf, withEntries, withValues } from '@pathrx/select/extend';
import { fitRows } from '../connect-array/reactive-rows';
import { isList, itemsOf } from '../lists';

type Parent = FormGroup | FormArray;

/** What a control was last shown, and the children that it had then. */
interface Shown {
  stored: unknown;
  children?: Record<string, AbstractControl>;
}

/**
 * Copies state into a form's controls, and back. It remembers what each control was last shown, which tells an edit
 * that the store has yet to hear of from a change in the store, and a control that has just appeared from both.
 */
export class ControlTree {
  private readonly shown = new WeakMap<AbstractControl, Shown>();

  constructor(
    private readonly root: AbstractControl,
    private readonly kind: 'reactive' | 'template',
  ) {}

  /** Writes what has changed in the store. With `undoEdits`, it writes every value that differs. */
  show(stored: unknown, undoEdits: boolean): void {
    this.showIn(this.root, stored, undoEdits);
  }

  /** The form's value. Its groups and arrays keep their stored type, and the stored keys that have no control. */
  read(): unknown {
    const { root } = this;
    if (!(root instanceof FormGroup)) return this.valueOf(root);
    return withEntries({}, Object.keys(root.value).map(this.entryIn(root)), (value) => value);
  }

  private showIn(control: AbstractControl, stored: unknown, undoEdits: boolean): void {
    if (isParent(control)) this.showInParent(control, stored, undoEdits);
    else this.showInField(control, stored, undoEdits);
  }

  private showInField(field: AbstractControl, stored: unknown, undoEdits: boolean): void {
    const last = this.shown.get(field);
    this.shown.set(field, { stored });
    const isNews = last ? !Object.is(last.stored, stored) : stored !== undefined && !field.dirty;
    if ((isNews || undoEdits) && !Object.is(field.value, stored)) field.setValue(stored);
  }

  private showInParent(parent: Parent, stored: unknown, undoEdits: boolean): void {
    const last = this.shown.get(parent);
    if (!undoEdits && last && Object.is(last.stored, stored) && this.isRearranged(parent, last)) {
      this.showInRearranged(parent, last);
      return;
    }
    if (this.kind === 'reactive' && parent instanceof FormArray) fitRows(parent, stored);
    const children = childrenOf(parent);
    this.shown.set(parent, { stored, children });
    const storedAt = readerOf(parent, stored);
    for (const [key, child] of Object.entries(children)) this.showIn(child, storedAt(key), undoEdits);
  }

  /** Code that adds, moves or removes controls makes an edit. A template that does so only shows more or less. */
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

  private valueOf(control: AbstractControl): unknown {
    if (!isParent(control)) return control.value;
    const { stored, children = {} } = this.shown.get(control) ?? { stored: undefined };
    if (control instanceof FormArray) {
      const rows = control.controls.map((row) => this.valueOf(row));
      return isList(stored) ? withValues(stored, rows, 'replace') : rows;
    }
    const keys = Object.keys(control.controls);
    const removed = Object.keys(children).filter((key) => !keys.includes(key));
    const kept = removed.reduce((rest, key) => removeIn(rest, [key]), kindOf(stored) === 'leaf' ? {} : stored);
    return withEntries(kept, keys.map(this.entryIn(control)), (value) => value);
  }

  private entryIn(group: FormGroup): (key: string) => [string, unknown] {
    return (key) => [key, this.valueOf(group.controls[key]!)];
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
