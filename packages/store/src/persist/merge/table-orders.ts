// Merges a list that orders the rows of a sibling table, as `ids` does in `{ ids, entities }`.
import type { TypeTable } from '../../codec/type-table';
import { ABSENT, branchAt, fewEntriesOf, hasFields, isStableKey, sizeOf } from './branches';
import { mergeOrders } from './merge-orders';
import { isList, itemsOf } from './sameness';
import { mapThree, type Side, type Three } from './versions';

/** The names of two fields of one object. */
export interface TableOrder {
  list: unknown;
  rows: unknown;
}

const childrenAt = (parents: Three<unknown>, key: unknown): Three<unknown> =>
  mapThree(parents, (parent) => branchAt(parent, [key]));

const has = (rows: unknown, id: unknown): boolean => branchAt(rows, [id]) !== ABSENT;

/** Finds the fields that, in every version, list each key of a sibling table once. */
export function findTableOrders(parents: Three<unknown>, table: TypeTable): TableOrder[] {
  const fields = fewEntriesOf(parents.mine);
  const tables = fields.filter(([, child]) => hasFields(child, table)).map(([name]) => name);
  const versions = [parents.base, parents.mine, parents.theirs].filter((parent) => parent !== ABSENT);

  function isOrder(parent: unknown, names: TableOrder): boolean {
    const [list, rows] = [branchAt(parent, [names.list]), branchAt(parent, [names.rows])];
    if (!isList(list, table) || !hasFields(rows, table)) return false;
    const ids = itemsOf(list);
    const areKeys = ids.every((id) => isStableKey(id) && has(rows, id)) && new Set(ids).size === ids.length;
    // Only `ids` may list just some of the keys. Any other such list may be a tuple, whose positions matter.
    return areKeys && (names.list === 'ids' || ids.length === sizeOf(rows));
  }

  return fields.flatMap(([list]) => {
    const rows = tables.find((name) => versions.every((it) => isOrder(it, { list, rows: name })));
    return rows === undefined ? [] : [{ list, rows }];
  });
}

/** Merges the list. An id stays if the merged table has its row, unless one side removed the id but kept the row. */
export function mergeTableOrder(
  parents: Three<unknown>,
  { list, rows }: TableOrder,
  mergedRows: unknown,
  winner: Side,
): ReturnType<typeof mergeOrders> {
  const orders = mapThree(childrenAt(parents, list), (ids) => (ids === ABSENT ? [] : itemsOf(ids)));
  const listed = mapThree(orders, (ids) => new Set(ids));
  const tables = childrenAt(parents, rows);
  const isTakenOut = (id: unknown, side: Side): boolean =>
    listed.base.has(id) && !listed[side].has(id) && has(tables[side], id);
  return mergeOrders(
    orders,
    (id) => has(mergedRows, id) && !isTakenOut(id, 'mine') && !isTakenOut(id, 'theirs'),
    winner,
  );
}
