import type { Section } from '@pathrx/select/extend';
import type { StoredType } from '../type-table';

/** Encoded text and its cost. The weight is 1 for each value, plus 1 for every 16 characters of a string. */
export interface Written {
  text: string;
  weight: number;
}

/** The cached text of a heavy container, which is one that weighs more than `CHUNK_WEIGHT`. */
export interface Sheet extends Written {
  type: StoredType;
  sections: WrittenSection[];
}

export interface WrittenSection extends Written {
  section: Section;
  chunks: Chunk[];
}

/** Neighbouring items, which are reused or written again together. */
export interface Chunk extends Written {
  start: number;
  length: number;
  /** Set if the chunk is one heavy container, with its key if it has one. */
  sheet?: Sheet;
}

export const CHARACTERS_PER_WEIGHT = 16;
export const CHUNK_WEIGHT = 1_000;

/** Finds cached text for a section's new items in its previous version. */
export interface Leftovers {
  /** A chunk whose items are identical to those that begin at `start`. */
  chunkAt(start: number): Chunk | undefined;
  /** The heavy container that was under the same key or index. */
  sheetAt(start: number): Sheet | undefined;
}

const NO_LEFTOVERS: Leftovers = { chunkAt: () => undefined, sheetAt: () => undefined };

export function findLeftovers(last: WrittenSection | undefined, items: unknown[], width: number): Leftovers {
  if (!last) return NO_LEFTOVERS;
  const lastItems = last.section.items();
  const growth = items.length - lastItems.length;
  const placeOf = (list: unknown[], start: number): unknown => (width === 2 ? list[start] : start);
  const byStart = new Map<number, Chunk>();
  const byFirstItem = new Map<unknown, Chunk>();
  const sheets = new Map<unknown, Sheet>();
  for (const chunk of last.chunks) {
    byStart.set(chunk.start, chunk);
    byFirstItem.set(lastItems[chunk.start], chunk);
    if (chunk.sheet) sheets.set(placeOf(lastItems, chunk.start), chunk.sheet);
  }

  function ifSame(chunk: Chunk | undefined, start: number): Chunk | undefined {
    if (!chunk || start + chunk.length > items.length) return undefined;
    for (let i = 0; i < chunk.length; i++) {
      if (!Object.is(items[start + i], lastItems[chunk.start + i])) return undefined;
    }
    return chunk;
  }

  /** Each chunk is tried once, or a list that repeats one value would be compared with it at every index. */
  function movedTo(start: number): Chunk | undefined {
    const chunk = byFirstItem.get(items[start]);
    if (chunk) byFirstItem.delete(items[start]);
    return ifSame(chunk, start);
  }

  return {
    // Look at the same offset from the start, then at the same offset from the end, then anywhere.
    chunkAt: (start) =>
      ifSame(byStart.get(start), start) ?? ifSame(byStart.get(start - growth), start) ?? movedTo(start),
    sheetAt: (start) => sheets.get(placeOf(items, start)),
  };
}

/** Adds a chunk, or joins it to the last one if both fit in one. Otherwise each `push` would add a tiny chunk. */
export function appendChunk(chunks: Chunk[], chunk: Chunk): void {
  const last = chunks[chunks.length - 1];
  if (!last || last.sheet || chunk.sheet || last.weight + chunk.weight > CHUNK_WEIGHT) {
    chunks.push(chunk);
    return;
  }
  const text = [last.text, chunk.text].join();
  const weight = last.weight + chunk.weight;
  chunks[chunks.length - 1] = { text, weight, start: last.start, length: last.length + chunk.length };
}

/** Joins with commas. Unlike `join`, `+` copies no characters: the result points to its parts until it is read. */
export function concatenate(parts: readonly Written[]): Written {
  let text = '';
  let weight = 0;
  for (const part of parts) {
    if (part.text) text += text ? `,${part.text}` : part.text;
    weight += part.weight;
  }
  return { text, weight };
}
