// Immer does not look inside an OrderedMap. So this file does for each row what Immer does for the rest of the state:
// it replaces drafts with their values, and freezes the result. A draft is recognised by Immer's symbol.
import { isPlainObject } from '@pathrx/select/extend';

const IMMER_DRAFT = /* @__PURE__ */ Symbol.for('immer-state');

type Fields = Record<PropertyKey, unknown>;

export function isDraft(value: object): boolean {
  return (value as Fields)[IMMER_DRAFT] !== undefined;
}

/**
 * Freezes the plain objects and arrays in a value. Drafts are copied, as Immer revokes them when the reducer returns.
 */
export function finalized<T>(value: T, ancestors: object[] = []): T {
  if (typeof value !== 'object' || !value || ancestors.includes(value)) return value;
  const target = isDraft(value) ? shallowCopy(value) : value;
  if (Object.isFrozen(target)) return value;
  ancestors.push(value);
  if (target instanceof Map) {
    for (const [key, child] of target) target.set(key, finalized(child, ancestors));
  } else if (target instanceof Set) {
    const members = [...target].map((member) => finalized(member, ancestors));
    target.clear();
    for (const member of members) target.add(member);
  } else if (target !== value || Array.isArray(target) || isPlainObject(target)) {
    finalizeFields(target as Fields, ancestors);
  }
  ancestors.pop();
  return target as T;
}

function finalizeFields(fields: Fields, ancestors: object[]): void {
  for (const key of Object.keys(fields)) {
    const child = fields[key];
    const final = finalized(child, ancestors);
    if (!Object.is(final, child)) fields[key] = final;
  }
  Object.freeze(fields);
}

function shallowCopy(draft: object): object {
  if (Array.isArray(draft)) return [...(draft as unknown[])];
  if (draft instanceof Map) return new Map(draft);
  if (draft instanceof Set) return new Set(draft);
  return Object.setPrototypeOf({ ...draft }, Object.getPrototypeOf(draft) as object | null) as object;
}
