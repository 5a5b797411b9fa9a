// Writes a state's text, reusing the text of the previous state. Small values are encoded together in chunks. A large
// ("heavy") container is cached as a `Sheet` of chunks, and only the chunks whose items changed are encoded again.
import type { Section } from '@pathrx/select/extend';
import { createEncoder, type Walk } from '../encode';
import { MAX_CHARACTERS, MAX_VALUES, TOO_MANY } from '../limits';
import { ARRAY, OBJECT, type StoredType, type TypeTable } from '../type-table';
import {
  appendChunk,
  CHARACTERS_PER_WEIGHT,
  type Chunk,
  CHUNK_WEIGHT,
  concatenate,
  findLeftovers,
  type Sheet,
  type WrittenSection,
} from './chunks';
import { HOLE, outlineOf, sectionOf } from './outline';

/** Deeper values are encoded whole, since each level that turns out to be heavy costs a failed attempt. */
const MAX_SHEET_DEPTH = 32;
const HEAVY = /* @__PURE__ */ Symbol('heavy');

/** What is shared by all the levels of one write. */
interface Writing {
  table: TypeTable;
  walk: Walk;
  encode(value: unknown): unknown;
  /** The weight written so far. It is never less than the number of values that `encode` would have counted. */
  weight: number;
}

/** The items of one container, and how they are laid out. */
interface Row {
  type: StoredType;
  width: number;
}

/** Throws for every state that cannot be stored, and for some that are close to the limits. Its errors name no path. */
export function writeState(state: unknown, last: WrittenSection | undefined, table: TypeTable): WrittenSection {
  const walk: Walk = { ancestors: [], valuesLeft: 0, charactersLeft: 0 };
  const writing = { table, walk, encode: createEncoder(table, walk), weight: 0 };
  return writeSection(writing, { type: ARRAY, width: 1 }, sectionOf([state]), last);
}

function writeSheet(writing: Writing, container: object, type: StoredType, last: Sheet | undefined): Sheet {
  const outline = outlineOf(container, type);
  const lastSections = last?.type === type ? last.sections : [];
  const indexByNode = new Map(lastSections.map(({ section }, index) => [section.node, index]));

  // Compare a changed section with the old section that followed the previous match.
  let index = -1;
  writing.walk.ancestors.push(container);
  const sections = outline.sections.map((section) => {
    const sameIndex = section.node && indexByNode.get(section.node);
    index = sameIndex ?? index + 1;
    if (sameIndex === undefined) return writeSection(writing, outline, section, lastSections[index]);
    const same = lastSections[index]!;
    addWeight(writing, same.weight);
    // The old section would keep the whole old collection alive.
    return { ...same, section };
  });
  writing.walk.ancestors.pop();

  const { text, weight } = concatenate([{ text: listText(outline.head), weight: 0 }, ...sections]);
  return { type, sections, weight, text: type === OBJECT ? `{${text}}` : `[${text}]` };
}

function writeSection(writing: Writing, row: Row, section: Section, last: WrittenSection | undefined): WrittenSection {
  const { width } = row;
  const items = section.items();
  const leftovers = findLeftovers(last, items, width);
  const chunks: Chunk[] = [];
  /** The encoded items that are in no chunk yet, and the total weight before them. */
  let pending: unknown[] = [];
  let weightBefore = writing.weight;

  function addChunk(chunk: Chunk): void {
    appendChunk(chunks, chunk);
    weightBefore += chunk.weight;
  }

  function closePending(end: number): void {
    if (!pending.length) return;
    const text = row.type === OBJECT ? fieldsText(pending) : listText(pending);
    addChunk({ text, weight: writing.weight - weightBefore, start: end - pending.length, length: pending.length });
    pending = [];
  }

  for (let start = 0; start < items.length;) {
    const same = leftovers.chunkAt(start);
    if (same) {
      closePending(start);
      addWeight(writing, same.weight);
      addChunk({ ...same, start });
      start += same.length;
      continue;
    }

    const value = items[start + width - 1];
    const lastSheet = leftovers.sheetAt(start);
    const data = encodeIfLight(writing, value, lastSheet);
    if (data === HEAVY) closePending(start);
    if (width === 2) pending.push(encodeWithin(writing, items[start], MAX_VALUES));
    if (data === HEAVY) {
      const sheet = writeSheet(writing, value as object, writing.table.typeOf(value as object)!, lastSheet);
      const key = width === 2 ? JSON.stringify(pending.pop()) + (row.type === OBJECT ? ':' : ',') : '';
      addWeight(writing, 1);
      addChunk({ text: key + sheet.text, weight: writing.weight - weightBefore, start, length: width, sheet });
    } else pending.push(data);
    start += width;
    if (writing.weight - weightBefore >= CHUNK_WEIGHT) closePending(start);
  }
  closePending(items.length);
  return { section, chunks, ...concatenate(chunks) };
}

/** `HEAVY` for a container that is heavy, or was last time. */
function encodeIfLight(writing: Writing, value: unknown, lastSheet: Sheet | undefined): unknown {
  const { ancestors } = writing.walk;
  const depth = ancestors.length;
  if (value === HOLE) return encodeHole(writing);
  if (typeof value !== 'object' || !value || depth > MAX_SHEET_DEPTH || ancestors.includes(value))
    return encodeWithin(writing, value, MAX_VALUES);
  if (lastSheet && lastSheet.weight > CHUNK_WEIGHT && writing.table.typeOf(value)) return HEAVY;
  try {
    return encodeWithin(writing, value, CHUNK_WEIGHT);
  } catch (error) {
    const { valuesLeft, charactersLeft } = writing.walk;
    if (valuesLeft >= 0 && charactersLeft >= 0) throw error;
    ancestors.length = depth;
    return HEAVY;
  }
}

function encodeWithin(writing: Writing, value: unknown, maxWeight: number): unknown {
  const { walk } = writing;
  const maxCharacters = Math.min(maxWeight * CHARACTERS_PER_WEIGHT, MAX_CHARACTERS);
  walk.valuesLeft = maxWeight;
  walk.charactersLeft = maxCharacters;
  const data = writing.encode(value);
  addWeight(writing, 1 + maxWeight - walk.valuesLeft + (maxCharacters - walk.charactersLeft) / CHARACTERS_PER_WEIGHT);
  return data;
}

function encodeHole(writing: Writing): unknown {
  addWeight(writing, 1);
  return ['$hole'];
}

function addWeight(writing: Writing, weight: number): void {
  writing.weight += weight;
  if (writing.weight > MAX_VALUES) throw new RangeError(TOO_MANY);
}

const listText = (data: unknown[]): string => JSON.stringify(data).slice(1, -1);

function fieldsText(data: unknown[]): string {
  const fields = [];
  for (let i = 0; i < data.length; i += 2) fields.push(`${JSON.stringify(data[i])}:${JSON.stringify(data[i + 1])}`);
  return fields.join();
}
