export { diffStrategy, type WatchedKeys } from '../changed-keys';
export { entriesOf, familyOf, isPlainObject, isRecord, kindOf } from '../container';
export { assertFunction, describePath, describeValue, expected } from '../describe-value';
export type { EntryKey, EntryValue } from '../path-types';
export { selectStrategy } from '../source';
export { within } from '../within';
