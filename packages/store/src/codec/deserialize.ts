import * as loader from '#immutable-now';
import { decode } from './decode';
import { readEnvelope } from './envelope';
import { moduleFrom } from './immutable-module';
import type { TypeOptions } from './type-options';
import { createTypeTable } from './type-table';

/** By name, the import would fail the build under Rollup without its CommonJS plugin, used or not. */
const loadWith = ({ loadImmutable }: Partial<typeof loader>): unknown => loadImmutable?.();

/**
 * The value in text from `serialize` or `persist`. `T` is taken on trust.
 * @example const state = deserialize<State>(text, { records: { Todo } });
 */
export function deserialize<T = unknown>(text: string, options: TypeOptions = {}): T {
  const table = createTypeTable(options, () => moduleFrom(loadWith(loader)));
  return decode(readEnvelope(text).state, table) as T;
}
