import type { AbstractControl, FormControl } from '@angular/forms';

/** Angular has no public way to remove a callback. So each field gets one, which serves its latest connection. */
const collectors = /* @__PURE__ */ new WeakMap<AbstractControl, Set<AbstractControl>>();

/**
 * Adds `field` to `fields` whenever code sets or resets it. Angular calls `registerOnChange` callbacks to bring the view up
 * to date, so it does not call them for what the user enters. `dirty` would not tell: it stays on after `setValue`.
 */
export function collectWhenSetByCode(field: AbstractControl, fields: Set<AbstractControl>): void {
  // An app's own subclass of `AbstractControl` lacks the method.
  if (!collectors.has(field)) (field as FormControl).registerOnChange?.(() => collectors.get(field)!.add(field));
  collectors.set(field, fields);
}
