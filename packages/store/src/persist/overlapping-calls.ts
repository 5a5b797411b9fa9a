// Two calls of `persist` may save the same branch of one store: under two keys, or from a React effect with no
// clean-up. Each call sees what the other has saved or restored as a new change in the store. The merge must know of
// the overlap, or it would insert the same list item twice.
import type { Path } from '@pathrx/select';
import type { Location } from '../paths/location';
import { commonPaths } from './schema/chosen-paths';
import { isExcluded } from './schema/exclusions';
import type { Schema } from './schema/schema';

interface Call {
  /** Relative to the root store, as is `excluded`. */
  paths: Path[];
  excluded: Path[];
  hasOverlappingCall: boolean;
}

function storeSameBranch(a: Call, b: Call): boolean {
  const excluded = [...a.excluded, ...b.excluded];
  return commonPaths(a.paths, b.paths).some((path) => !isExcluded(path, excluded));
}

/** `hasOverlappingCall` stays true after the other call has stopped, because its last write may not be merged yet. */
export function watchOverlappingCalls(
  { runtime, path }: Location,
  schema: Schema,
): { hasOverlappingCall(): boolean; stop(): void } {
  const fromRoot = (paths: readonly Path[]): Path[] => paths.map((rest) => [...path, ...rest]);
  const call: Call = { paths: fromRoot(schema.paths), excluded: fromRoot(schema.excluded), hasOverlappingCall: false };
  const calls = runtime.keep('persist calls', () => new Set<Call>());
  for (const other of calls) {
    if (!storeSameBranch(call, other)) continue;
    call.hasOverlappingCall = true;
    other.hasOverlappingCall = true;
  }
  calls.add(call);
  return { hasOverlappingCall: () => call.hasOverlappingCall, stop: () => calls.delete(call) };
}
