import { encode } from './encode';
import { writeEnvelope } from './envelope';
import type { TypeOptions } from './type-options';
import { createTypeTable } from './type-table';

/**
 * Turns a value into JSON text that keeps its types. What cannot be stored is an error that names its path.
 * @example const text = serialize(Map({ todos: List([new Todo()]) }), { records: { Todo } });
 */
export function serialize(value: unknown, options: TypeOptions = {}): string {
  return writeEnvelope({ state: encode(value, createTypeTable(options)) });
}
