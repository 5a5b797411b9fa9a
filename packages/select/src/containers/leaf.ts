import { describeValue } from '../errors/describe-value';
import type { Container } from './container';

/** Primitives and functions, which have no children. */
export const leaf: Container = {
  kind: 'leaf',
  matches: () => false,
  family: () => undefined,
  read: (_value, _key, notSet) => notSet,
  entries: () => [],
};

/** Why a value that is written only as a whole cannot take a key. */
export function hasNoKeys(value: unknown): string {
  return `its parent is ${describeValue(value)}, which has no keys to write. Replace that value whole`;
}
