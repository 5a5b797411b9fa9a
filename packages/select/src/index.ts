export { changes, type Change } from './changes';
export { derive } from './derive';
export { getIn, hasIn } from './paths/get-in';
export type { CheckedPath, Comparator, Key, ListPath, Path, Selector, StoredAt, ValueAt } from './paths/path-types';
export { select, type Select } from './select';
export { removeIn, setIn, updateIn } from './paths/set-in';
export { shallowEqual } from './equality/shallow-equal';
export type { Source } from './engine/source';
export { valueEqual } from './equality/value-equal';
