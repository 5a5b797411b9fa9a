import { encode } from './encode';
import { writeEnvelope } from './envelope';
import type { TypeOptions } from './type-options';
import { createTypeTable } from './type-table';

/**
 * Converts a value to JSON text that keeps its types. For a value that cannot be stored, it throws with the path.
 * @example const text = serialize(Map({ todos: List([new Todo()]) }), { records: { Todo } });
 */
export function serialize(value: unknown, options: TypeOptions = {}): string {
  return writeEnvelope({ state: encode(value, createTypeTable(options)) });
}
