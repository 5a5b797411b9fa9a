// Gives a reactive form's arrays a control for each item of a stored list.
import { FormArray, FormControl, FormGroup } from '@angular/forms';
import type { AbstractControl } from '@angular/forms';
import { getIn } from '@pathrx/select';
import { entriesOf, familyOf } from '@pathrx/select/extend';
import { isList, itemsOf } from '../lists';

/** The arrays that have shown a list. Each has one of its rows, if it ever had any, as the pattern for new ones. */
const patterns = new WeakMap<FormArray, AbstractControl | undefined>();

/** Adds or removes rows at the end, until there is one for each stored item. */
export function fitRows(array: FormArray, stored: unknown): void {
  // Until the store first has a list, the array keeps the rows that it was built with.
  if (!isList(stored) && !patterns.has(array)) return;
  const items = itemsOf(stored);
  const pattern = patternOf(array);
  patterns.set(array, pattern);
  for (const item of items.slice(array.length)) array.push(controlFor(item, pattern));
  while (array.length > items.length) array.removeAt(array.length - 1);
}

function patternOf(array: FormArray): AbstractControl | undefined {
  return array.controls[0] ?? patterns.get(array);
}

/** A control with the shape and the validators of `pattern`, or without one the shape of the value. */
function controlFor(value: unknown, pattern: AbstractControl | undefined): AbstractControl {
  const options = pattern && {
    validators: pattern.validator,
    asyncValidators: pattern.asyncValidator,
    updateOn: pattern.updateOn,
  };
  if (pattern ? pattern instanceof FormArray : isList(value)) {
    const row = pattern && patternOf(pattern as FormArray);
    const array = new FormArray(
      itemsOf(value).map((item) => controlFor(item, row)),
      options,
    );
    patterns.set(array, row);
    return array;
  }
  if (pattern ? pattern instanceof FormGroup : familyOf(value) === 'keyed') {
    const fields: Record<string, AbstractControl> | undefined = (pattern as FormGroup | undefined)?.controls;
    const keys = fields ? Object.keys(fields) : Array.from(entriesOf(value), ([key]) => String(key));
    const controls = keys.map((key) => [key, controlFor(getIn<unknown>(value, [key]), fields?.[key])]);
    return new FormGroup(Object.fromEntries(controls), options);
  }
  return new FormControl({ value, disabled: false }, options);
}
