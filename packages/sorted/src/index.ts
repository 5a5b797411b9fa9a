export { sortedMapCodec, sortedSetCodec } from './codecs';
export type { Compare } from './order';
export { incSort, incSortBy } from './selection/inc-sort';
export { partialSort, partialSortBy } from './selection/partial-sort';
export { isSortedMap, SortedMap, toSortedMap } from './sorted-map';
export { isSortedSet, SortedSet, toSortedSet } from './sorted-set';
export { sortedView, type SortedView, type SortedViewOptions } from './view/sorted-view';
