import { encode } from './encode';
import { type Envelope, writeEnvelope } from './envelope';
import { MAX_CHARACTERS } from './limits';
import type { WrittenSection } from './text-cache/chunks';
import { writeState } from './text-cache/write-state';
import type { TypeTable } from './type-table';

/** Gives the stored text of a state. `fields` go in front of it, and must be encoded already. */
export type TextWriter = (state: unknown, fields?: Omit<Envelope, 'state'>) => string;

/**
 * A writer for one state as it changes. It keeps the last state and its text, and reuses the text of whatever is
 * identical in the next, so it does not see a change that is made in place.
 */
export function createTextWriter(table: TypeTable): TextWriter {
  let last: WrittenSection | undefined;

  function writeChanges(state: unknown, fields: Parameters<TextWriter>[1]): string | undefined {
    try {
      last = writeState(state, last, table);
    } catch {
      return undefined;
    }
    const front = writeEnvelope({ ...fields, state: null }).slice(0, -'null}'.length);
    const text = `${front}${last.text}}`;
    return text.length > MAX_CHARACTERS ? undefined : text;
  }

  // Whether a state that fails or is near the limits can be stored, and why not, is left to the plain way of writing.
  return (state, fields) => writeChanges(state, fields) ?? writeEnvelope({ ...fields, state: encode(state, table) });
}
