export { diffStrategy, type WatchedKeys } from '../changed-keys';
export {
  emptyImmutable,
  entriesOf,
  familyOf,
  isPlainObject,
  isRecord,
  kindOf,
  withEntries,
  withValues,
} from '../container';
export { storeStrategy } from '../decorators/store-registry';
export { assertFunction, assertOptions, describePath, describeValue, expected } from '../describe-value';
export { isIndexable } from '../engine/cell-for';
export { toPath } from '../get-in';
export type { EntryKey, EntryValue, Settled } from '../path-types';
export { selectStrategy } from '../source';
export { within } from '../within';
