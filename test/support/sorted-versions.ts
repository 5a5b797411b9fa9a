import * as immutable5 from 'immutable';
import * as immutable4 from 'immutable4';
import { vi } from 'vitest';

async function sortedBeside(Immutable) {
  vi.resetModules();
  vi.doMock('immutable', () => Immutable);
  const sorted = await import('@pathrx/sorted');
  vi.doUnmock('immutable');
  if (!(sorted.SortedSet() instanceof Immutable.Collection)) throw new Error('It loaded another Immutable.');
  return sorted;
}

/** For `describe.each`: the name of each supported Immutable, that module, and a copy of our package that imports it. */
export const versions = [
  ['Immutable 4', immutable4, await sortedBeside(immutable4)],
  ['Immutable 5', immutable5, await sortedBeside(immutable5)],
];
