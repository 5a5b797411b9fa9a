export { createEntityAdapter } from './create-entity-adapter';
export type {
  Comparer,
  EntityAdapter,
  EntityId,
  EntitySelectors,
  EntityState,
  IdSelector,
  Update,
} from './entity-types';
