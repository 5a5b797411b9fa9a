export { diffStrategy, type WatchedKeys } from '../diff/changed-keys';
export {
  emptyImmutable,
  entriesOf,
  familyOf,
  isPlainObject,
  isRecord,
  kindOf,
  withEntries,
  withValues,
} from '../containers/container';
export { storeStrategy } from '../decorators/store-registry';
export { assertFunction, assertOptions, describePath, describeValue, expected } from '../errors/describe-value';
export { isIndexable } from '../engine/cell-for';
export { toPath } from '../paths/get-in';
export type { EntryKey, EntryValue, Settled } from '../paths/path-types';
export { selectStrategy } from '../engine/source';
export { within } from '../engine/within';
