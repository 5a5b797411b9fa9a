import { FormArray, FormControl } from '@angular/forms';
import type { AbstractControl } from '@angular/forms';

/** Holds an item for which the template has no control. */
class Placeholder extends FormControl {
  /** `NgForm` removes a group before the group's controls, and then finds this in its place. */
  removeControl(): void {}
}

/**
 * The array of a template-driven form. `NgForm` knows only groups, so this has the two methods by which it adds and
 * removes their controls.
 */
export class TemplateRows extends FormArray {
  registerControl(index: string | number, control: AbstractControl): AbstractControl {
    // Radio buttons of one name share the first one's control.
    const present = this.controls[Number(index)];
    if (present && !(present instanceof Placeholder)) return present;
    this.setControl(Number(index), control, { emitEvent: false });
    return control;
  }

  removeControl(index: string | number): void {
    if (Number(index) < this.length) this.setControl(Number(index), new Placeholder());
  }

  resize(length: number): void {
    while (this.length < length) this.push(new Placeholder());
    while (this.length > length) this.removeAt(this.length - 1);
  }
}
