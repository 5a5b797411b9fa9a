import { array, arrayCopier } from './array';
import type { Container, Copier } from './container';
import { immutable, immutableCopier } from './immutable';
import { leaf } from './leaf';
import { nativeMap, nativeMapCopier } from './native-map';
import { nativeSet, nativeSetCopier } from './native-set';
import { object, objectCopier } from './object';

/** The kinds besides Immutable's and plain objects. The first that matches is taken. */
const CONTAINERS: readonly Container[] = [array, nativeMap, nativeSet];
const COPIERS: readonly Copier[] = [objectCopier, arrayCopier, immutableCopier, nativeMapCopier, nativeSetCopier];

/** How to read a value. Any object that is no collection is read by its properties. */
export function containerOf(value: unknown): Container {
  if (typeof value !== 'object' || value === null) return leaf;
  // Nearly every step of a path is one of these two ("10 subscribers" benchmarks).
  if (immutable.matches(value)) return immutable;
  if (value.constructor === Object) return object;
  for (const container of CONTAINERS) {
    if (container.matches(value)) return container;
  }
  return object;
}

/** How to copy a value, or `undefined` if it cannot be written to. */
export function copierOf(value: unknown): Copier | undefined {
  const container = containerOf(value);
  return COPIERS.find((copier) => copier.container === container);
}
