import { emptyImmutable, entriesOf, familyOf, kindOf, withEntries, withValues } from '@pathrx/select/extend';

/** Deeply converts plain and native collections, with the copy of Immutable that `sample` came from. */
export function toImmutable(value: unknown, sample: unknown): unknown {
  const family = familyOf(value);
  if (!family) return value;
  const convert = (child: unknown): unknown => toImmutable(child, sample);
  const start = kindOf(value) === 'immutable' ? value : emptyImmutable(sample, family);
  if (family === 'keyed') return withEntries(start, entriesOf(value), convert);
  return withValues(start, Array.from(value as Iterable<unknown>, convert), 'replace');
}
