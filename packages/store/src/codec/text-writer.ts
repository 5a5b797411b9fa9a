import { encode } from './encode';
import { type Envelope, writeEnvelope } from './envelope';
import { MAX_CHARACTERS } from './limits';
import type { WrittenSection } from './text-cache/chunks';
import { writeState } from './text-cache/write-state';
import type { TypeTable } from './type-table';

/** Returns the stored text of a state. `fields` are written before the state, and must be encoded already. */
export type TextWriter = (state: unknown, fields?: Omit<Envelope, 'state'>) => string;

/**
 * Creates a writer for successive versions of one state. It reuses the text of each part that is identical to the
 * previous version, so it misses mutations.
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

  // If the cached writer fails or nears a limit, `encode` decides whether the state can be stored, and names the path.
  return (state, fields) => writeChanges(state, fields) ?? writeEnvelope({ ...fields, state: encode(state, table) });
}
