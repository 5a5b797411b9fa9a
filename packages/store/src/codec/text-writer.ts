import { encode } from './encode';
import { type Envelope, writeEnvelope } from './envelope';
import type { TypeTable } from './type-table';

/** Gives the stored text of a state. `fields` go in front of it, and must be encoded already. */
export type TextWriter = (state: unknown, fields?: Omit<Envelope, 'state'>) => string;

/** A writer for one state as it changes. */
export function createTextWriter(table: TypeTable): TextWriter {
  return (state, fields) => writeEnvelope({ ...fields, state: encode(state, table) });
}
