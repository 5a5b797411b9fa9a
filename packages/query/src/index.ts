export type { Aggregate } from './aggregates/aggregate';
export { count } from './aggregates/count';
export { countDistinct } from './aggregates/count-distinct';
export { max, min } from './aggregates/extreme';
export { avg, sum } from './aggregates/sum';
export { top } from './aggregates/top';
export { ascending, descending } from './directions';
export { query } from './query';
export type { GroupedQuery, OrderedQuery, Query, QueryFor, QueryResult } from './query-types';
