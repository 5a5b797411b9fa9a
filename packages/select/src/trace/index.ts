export type { Emission, Round, SelectorRun } from './round';
export { trace } from './trace';
