import { loadImmutable } from '#immutable-now';
import { decode } from './decode';
import { readEnvelope } from './envelope';
import { moduleFrom } from './immutable-module';
import type { TypeOptions } from './type-options';
import { createTypeTable } from './type-table';

/**
 * The value in text from `serialize` or `persist`. `T` is taken on trust.
 * @example const state = deserialize<State>(text, { records: { Todo } });
 */
export function deserialize<T = unknown>(text: string, options: TypeOptions = {}): T {
  const table = createTypeTable(options, () => moduleFrom(loadImmutable()));
  return decode(readEnvelope(text).state, table) as T;
}
