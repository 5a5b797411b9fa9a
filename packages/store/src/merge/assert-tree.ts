import { describePath, entriesOf, familyOf } from '@pathrx/select/extend';

const MAX_DEPTH = 1024;

/** Throws for a patch that is cyclic, or too deep for a recursive merge. */
export function assertTree(patch: unknown): void {
  const path: unknown[] = [];
  // `true` for the collections on the current path, and `false` for those already checked, which may be shared.
  const isOpen = new Map<unknown, boolean>();

  function visit(value: unknown): void {
    if (!familyOf(value) || (value as { size?: unknown }).size === Infinity || isOpen.get(value) === false) return;
    if (isOpen.get(value))
      throw new TypeError(
        `pathrx: cannot merge cyclic data: the patch contains itself at ${describePath(path)}. Refer to it by an id instead.`,
      );
    if (path.length > MAX_DEPTH)
      throw new RangeError(
        `pathrx: cannot merge a patch that is more than ${MAX_DEPTH} levels deep. Flatten it, or set it whole.`,
      );
    isOpen.set(value, true);
    for (const [key, child] of entriesOf(value)) {
      path.push(key);
      visit(child);
      path.pop();
    }
    isOpen.set(value, false);
  }
  visit(patch);
}
