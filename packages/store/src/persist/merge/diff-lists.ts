/** Replaces a list's items from `start` up to `end` with `items`. */
export interface Edit {
  start: number;
  end: number;
  items: unknown[];
}

export type Matcher = (a: unknown, b: unknown) => boolean;

/** A position in the old list and one in the new. */
type Pair = [number, number];

/**
 * The diff's time and memory are quadratic in the number of edits. Beyond this many, everything between the common
 * prefix and suffix counts as one edit.
 */
const MAX_DISTANCE = 1000;

/** The fewest edits, in order, that turn one list into another. */
export function diffLists(from: readonly unknown[], to: readonly unknown[], matches: Matcher): Edit[] {
  const shorter = Math.min(from.length, to.length);
  let head = 0;
  while (head < shorter && matches(from[head], to[head])) head++;
  let tail = 0;
  while (head + tail < shorter && matches(from[from.length - 1 - tail], to[to.length - 1 - tail])) tail++;
  const [a, b] = [from.slice(head, from.length - tail), to.slice(head, to.length - tail)];

  const edits: Edit[] = [];
  let [nextA, nextB] = [0, 0];
  for (const [i, j] of [...commonItems(a, b, matches), [a.length, b.length] as Pair]) {
    if (i > nextA || j > nextB) edits.push({ start: head + nextA, end: head + i, items: b.slice(nextB, j) });
    [nextA, nextB] = [i + 1, j + 1];
  }
  return edits;
}

/** The items from `start` up to `end`, with the edits applied. All edits must lie in that range. */
export function applyEdits(list: readonly unknown[], edits: readonly Edit[], start = 0, end = list.length): unknown[] {
  const pieces: unknown[][] = [];
  let next = start;
  for (const edit of edits) {
    pieces.push(list.slice(next, edit.start), edit.items);
    next = edit.end;
  }
  return [...pieces, list.slice(next, end)].flat();
}

/** With many repeated values, several matchings are equally long. Prefer the one in which no item has moved. */
function commonItems(a: readonly unknown[], b: readonly unknown[], matches: Matcher): Pair[] {
  if (!a.length || !b.length) return [];
  const inPlace = a.length === b.length ? a.flatMap((item, i): Pair[] => (matches(item, b[i]) ? [[i, i]] : [])) : [];
  const longest = longestCommon(a, b, matches);
  return longest.length > inPlace.length ? longest : inPlace;
}

/** Myers's algorithm. `rounds[d][k]` is how far into `a` one gets with `d` edits, `k` of them removals. */
function longestCommon(a: readonly unknown[], b: readonly unknown[], matches: Matcher): Pair[] {
  const rounds: number[][] = [];
  const afterRemoval = (d: number, k: number): number => (rounds[d - 1]?.[k - 1] ?? -2) + 1;
  const afterInsertion = (d: number, k: number): number => rounds[d - 1]?.[k] ?? -1;
  const startOf = (d: number, k: number): number => Math.max(0, afterRemoval(d, k), afterInsertion(d, k));

  function traceBack(distance: number, removals: number): Pair[] {
    const pairs: Pair[] = [];
    for (let d = distance, k = removals; d >= 0; d--) {
      for (let i = rounds[d]![k]! - 1; i >= startOf(d, k); i--) pairs.push([i, i + d - 2 * k]);
      if (afterRemoval(d, k) > afterInsertion(d, k)) k--;
    }
    return pairs.reverse();
  }

  for (let d = 0; d <= MAX_DISTANCE; d++) {
    const round: number[] = [];
    rounds.push(round);
    for (let k = 0; k <= d; k++) {
      const shift = d - 2 * k;
      let i = startOf(d, k);
      while (i < a.length && i + shift < b.length && matches(a[i], b[i + shift])) i++;
      round.push(i);
      if (i >= a.length && i + shift >= b.length) return traceBack(d, k);
    }
  }
  return [];
}
