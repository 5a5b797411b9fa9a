import { encode } from '../../codec/encode';
import type { TypeTable } from '../../codec/type-table';

/** The text of a value, or `undefined` if it cannot be stored. */
export function spell(value: unknown, table: TypeTable): string | undefined {
  try {
    return JSON.stringify(typeof value === 'string' ? value : encode(value, table));
  } catch {
    return undefined;
  }
}
