export { changes, type Change } from './changes';
export { derive } from './derive';
export { getIn, hasIn } from './get-in';
export type { CheckedPath, Comparator, Key, Path, Selector, StoredAt, ValueAt } from './path-types';
export { select, type Select } from './select';
export { removeIn, setIn, updateIn } from './set-in';
export { shallowEqual } from './shallow-equal';
export type { Source } from './source';
export { valueEqual } from './value-equal';
