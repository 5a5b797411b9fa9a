import * as loader from '#immutable-now';
import { decode } from './decode';
import { readEnvelope } from './envelope';
import { moduleFrom } from './immutable-module';
import type { TypeOptions } from './type-options';
import { createTypeTable } from './type-table';

/** A named import would fail the build under Rollup without its CommonJS plugin, even if it is unused. */
const loadWith = ({ loadImmutable }: Partial<typeof loader>): unknown => loadImmutable?.();

/**
 * Parses text from `serialize` or `persist`. The result is not checked against `T`.
 * @example const state = deserialize<State>(text, { records: { Todo } });
 */
export function deserialize<T = unknown>(text: string, options: TypeOptions = {}): T {
  const table = createTypeTable(options, () => moduleFrom(loadWith(loader)));
  return decode(readEnvelope(text).state, table) as T;
}
