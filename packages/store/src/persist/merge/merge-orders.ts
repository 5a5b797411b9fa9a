// Merges three orderings of distinct ids. An id that one side added or moved goes where that side put it.
import { mapThree, type Side, type Three } from './versions';

type Order = readonly unknown[];

/** Markers around the ids that all three versions have. They keep an id that is added at either end at that end. */
const START = /* @__PURE__ */ Symbol('start');
const END = /* @__PURE__ */ Symbol('end');

/**
 * Returns each id of `mine` and `theirs` that `survives`, once. If the sides moved an id to different places, that is a
 * conflict. The winner's whole order is then used, because a mix of two sorts would match neither.
 */
export function mergeOrders(
  orders: Three<Order>,
  survives: (id: unknown) => boolean,
  winner: Side,
): { order: unknown[]; hasConflict: boolean } {
  const sets = mapThree(orders, (order) => new Set(order));
  const isOld = (id: unknown): boolean => sets.base.has(id) && sets.mine.has(id) && sets.theirs.has(id);
  const alive = mapThree(orders, (order) => withEnds(order.filter(survives), isOld));
  const moved = mapThree(orders, (order) => outOfOrder(order.filter(isOld), orders.base));

  const placed = {
    mine: alive.mine.filter((id) => moved.mine.has(id) || !moved.theirs.has(id)),
    theirs: alive.theirs.filter((id) => moved.theirs.has(id) || !moved.mine.has(id)),
  };
  const hasConflict = outOfOrder(placed.mine.filter(isOld), placed.theirs).size > 0;

  const { mine, theirs } = hasConflict ? alive : placed;
  const order =
    winner === 'mine'
      ? interleave(agreeing(theirs, mine, isOld), mine)
      : interleave(theirs, agreeing(mine, theirs, isOld));
  return { order: order.filter((id) => id !== START && id !== END), hasConflict };
}

function withEnds(order: Order, isOld: (id: unknown) => boolean): Order {
  const areOld = order.map(isOld);
  const [first, end] = [areOld.indexOf(true), areOld.lastIndexOf(true) + 1];
  return first < 0 ? order : [...order.slice(0, first), START, ...order.slice(first, end), END, ...order.slice(end)];
}

/**
 * Removes from `order` the ids whose position contradicts the winner's. If a new id and an old id disagree, the new id
 * is removed, because moves are measured against the old ids.
 */
function agreeing(order: Order, winning: Order, isOld: (id: unknown) => boolean): Order {
  const places = positionsIn(winning);
  const overruled = outOfOrder(order.filter(isOld), winning);
  const rest = order.filter((id) => !overruled.has(id));
  const oldPlaces = rest.map((id) => (isOld(id) ? places.get(id) : undefined));
  /** For each id, the position that the winner gives to the next old id. */
  const limits: number[] = [];
  for (let i = rest.length - 1; i >= 0; i--) limits[i] = oldPlaces[i] ?? limits[i + 1] ?? Infinity;

  let last = -1;
  return rest.filter((id, i) => {
    const place = places.get(id);
    if (place === undefined) return true;
    if (place < last || place > limits[i]!) return false;
    last = place;
    return true;
  });
}

/** Combines two lists whose shared ids are in the same order. Between shared ids, those of `first` come first. */
function interleave(first: Order, second: Order): unknown[] {
  const positions = positionsIn(second);
  const result: unknown[] = [];
  let next = 0;
  for (const id of first) {
    if (!positions.has(id)) result.push(id);
    else while (next <= positions.get(id)!) result.push(second[next++]);
  }
  return [...result, ...second.slice(next)];
}

const positionsIn = (order: Order): Map<unknown, number> => new Map(order.map((id, position) => [id, position]));

/** The fewest ids to remove from `order` so that the ids it shares with `other` are in the same order in both. */
function outOfOrder(order: Order, other: Order): Set<unknown> {
  interface Run {
    id: unknown;
    position: number;
    before: Run | undefined;
  }
  const positions = positionsIn(other);
  const shared = order.filter((id) => positions.has(id));
  // Patience sorting: `runs[n]` is the rising run of n + 1 ids that ends lowest.
  const runs: Run[] = [];
  for (const id of shared) {
    const position = positions.get(id)!;
    let [low, high] = [0, runs.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (runs[middle]!.position < position) low = middle + 1;
      else high = middle;
    }
    runs[low] = { id, position, before: runs[low - 1] };
  }
  const rest = new Set(shared);
  for (let run = runs[runs.length - 1]; run; run = run.before) rest.delete(run.id);
  return rest;
}
