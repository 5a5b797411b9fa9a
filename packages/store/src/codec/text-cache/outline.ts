import { type Section, sectionsOf } from '@pathrx/select/extend';
import { isTagged, refuseSymbolKeys } from '../encode';
import { MAX_VALUES, TOO_MANY } from '../limits';
import { firstChild, isKeyed, takeApart } from '../parts';
import { COLLECTIONS } from '../type-options';
import { ARRAY, OBJECT, type StoredType } from '../type-table';

/** A container one level deep, as stored text lays it out. */
export interface Outline {
  type: StoredType;
  /** The tag and the name that come before the items. */
  head: unknown[];
  /** 2 if keys and values alternate in the items, and otherwise 1. */
  width: number;
  sections: Section[];
}

/** The item for a gap in a sparse array. */
export const HOLE = /* @__PURE__ */ Symbol('hole');

/** Wraps items in a section that has no tree node to compare by. */
export const sectionOf = (items: unknown[]): Section => ({ node: undefined, items: () => items });

export function outlineOf(container: object, type: StoredType): Outline {
  if (type === OBJECT) return { type, head: [], width: 2, sections: [sectionOf(fieldsOf(container))] };
  if (type === ARRAY) {
    const array = container as unknown[];
    return { type, head: isTagged(array) ? ['$Array'] : [], width: 1, sections: [sectionOf(elementsOf(array))] };
  }

  const width = isKeyed(type.tag) ? 2 : 1;
  if (COLLECTIONS.some((name) => type.tag === `$${name}`)) {
    refuseSize((container as { size: number }).size);
    const sections = sectionsOf(container);
    if (sections) return { type, head: [type.tag], width, sections };
  }
  const parts = takeApart(container, type);
  return { type, head: parts.splice(0, firstChild(type.tag)), width, sections: [sectionOf(parts)] };
}

function fieldsOf(object: object): unknown[] {
  refuseSymbolKeys(object);
  const items = [];
  for (const key of Object.keys(object)) items.push(key, (object as Record<string, unknown>)[key]);
  return items;
}

/** Returns a copy. If the array were later sorted in place, chunks would be reused for the wrong elements. */
function elementsOf(array: unknown[]): unknown[] {
  refuseSize(array.length);
  return array.includes(undefined) ? Array.from(array, (element, i) => (i in array ? element : HOLE)) : array.slice();
}

/** A List or a sparse array can be far longer than the memory it takes. */
function refuseSize(size: number): void {
  if (size > MAX_VALUES) throw new RangeError(TOO_MANY);
}
