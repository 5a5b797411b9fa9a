import type { OrderedMap, OrderedSet } from 'immutable';

/**
 * The id of a row. To the adapter, a number and its string are the same id.
 * @example const selected: EntityId = 5;
 */
export type EntityId = number | string;

/**
 * Returns the id of a row.
 * @example const selectId: IdSelector<Book, string> = (book) => book.isbn;
 */
export type IdSelector<T, Id extends EntityId> = (row: T) => Id;

/**
 * Orders two rows, as for an array's `sort`.
 * @example const byDue: Comparer<Todo> = (a, b) => a.due - b.due;
 */
export type Comparer<T> = (a: T, b: T) => number;

/**
 * The fields to change in one row.
 * @example const update: Update<Todo, number> = { id: 1, changes: { done: true } };
 */
export type Update<T, Id extends EntityId> = { id: Id; changes: Partial<T> };

/**
 * The state of a table.
 * @example interface TodosState extends EntityState<Todo, number> { isLoading: boolean }
 */
export interface EntityState<T, Id extends EntityId> {
  /** The rows by id. A `sortComparer` does not sort this Map: it orders `selectIds` and `selectAll`. */
  entities: OrderedMap<Id, T>;
  /**
   * With a `sortComparer`, the ids that sort before other rows that compare equal. Save it with the rows.
   * Do not edit it.
   */
  firstInTies?: OrderedSet<Id>;
}

/**
 * An `EntityState` or a draft of one. Immer's `Draft` type turns an OrderedMap into another type, but keeps its `get`.
 */
export interface StateOrDraft<T, Id extends EntityId> {
  entities: { get(id: Id): T | undefined };
}

export interface EntityOptions<T, Id extends EntityId> {
  /** By default, a row's id is its `id`. */
  selectId?: IdSelector<T, Id>;
  /** By default, rows are in the order in which they were added. */
  sortComparer?: false | Comparer<T>;
}

/** Reading a key of this has the type `undefined` under the app's `noUncheckedIndexedAccess`, and otherwise `never`. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
declare const emptyIndex: Record<string, never>;

export type Rows<T, Id extends EntityId> = readonly T[] | Record<Id, T>;

/** Given an Immer draft, it mutates and returns the draft. Given any other state, it returns an updated copy. */
export interface EntityReducer<T, Id extends EntityId, Argument> {
  <S extends StateOrDraft<T, Id>>(state: S, argument: Argument): S;
  // `createSlice` takes the type of the payload from the last signature.
  <S extends StateOrDraft<T, Id>>(state: S, action: { type: string; payload: Argument }): S;
}

/**
 * The selectors of a table within a state of type `V`.
 * @example const { selectAll }: EntitySelectors<Todo, State, number> = todos.getSelectors((state: State) => state.todos);
 */
export interface EntitySelectors<T, V, Id extends EntityId> {
  /** The ids in order. The result is the same array until the ids or their order change. */
  selectIds: (state: V) => Id[];
  /** The rows in order. */
  selectAll: (state: V) => T[];
  selectEntities: (state: V) => OrderedMap<Id, T>;
  selectTotal: (state: V) => number;
  /**
   * Returns `undefined` for an unknown id. As in Redux Toolkit, its type says so only under `noUncheckedIndexedAccess`.
   */
  selectById: (state: V, id: Id) => T | typeof emptyIndex.row;
  /** The rows with these ids, in the order of `ids`. Unknown ids are skipped. */
  selectByIds: (state: V, ids: readonly Id[]) => T[];
}

/**
 * The reducers and selectors of one kind of table.
 * @example const todos: EntityAdapter<Todo, number> = createEntityAdapter<Todo>();
 */
export interface EntityAdapter<T, Id extends EntityId> extends Required<EntityOptions<T, Id>> {
  getInitialState(extra?: undefined, rows?: Rows<T, Id>): EntityState<T, Id>;
  getInitialState<S extends object>(extra: S, rows?: Rows<T, Id>): EntityState<T, Id> & S;
  /** Adds a row, unless its id is taken. */
  addOne: EntityReducer<T, Id, T>;
  addMany: EntityReducer<T, Id, Rows<T, Id>>;
  /** Adds a row, or replaces the row that has the same id. */
  setOne: EntityReducer<T, Id, T>;
  setMany: EntityReducer<T, Id, Rows<T, Id>>;
  /** Replaces all the rows. */
  setAll: EntityReducer<T, Id, Rows<T, Id>>;
  /** Changes some fields of a row, if it exists. */
  updateOne: EntityReducer<T, Id, Update<T, Id>>;
  updateMany: EntityReducer<T, Id, readonly Update<T, Id>[]>;
  /** Adds a row, or copies its fields into the row that has the same id. */
  upsertOne: EntityReducer<T, Id, T>;
  upsertMany: EntityReducer<T, Id, Rows<T, Id>>;
  removeOne: EntityReducer<T, Id, Id>;
  /** Removes rows by id, or removes the rows that match every field of `where`. */
  removeMany: EntityReducer<T, Id, { where: Partial<T> }> & EntityReducer<T, Id, readonly Id[]>;
  removeAll: <S extends StateOrDraft<T, Id>>(state: S) => S;
  /** Redux Toolkit's `createSelector` option is accepted but ignored, as these selectors have caches of their own. */
  getSelectors(selectState?: undefined, options?: SelectorOptions): EntitySelectors<T, StateOrDraft<T, Id>, Id>;
  getSelectors<V>(selectState: (state: V) => StateOrDraft<T, Id>, options?: SelectorOptions): EntitySelectors<T, V, Id>;
}

interface SelectorOptions {
  createSelector?: unknown;
}
