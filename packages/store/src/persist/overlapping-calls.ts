// Two calls of `persist` may store one branch of one store: under two keys, or from an effect that has no clean-up.
// Each takes for the store's own change what the other has already written or brought in, and must not add it again.
import type { Path } from '@pathrx/select';
import type { Location } from '../paths/location';
import { commonPaths } from './schema/chosen-paths';
import { isExcluded } from './schema/exclusions';
import type { Schema } from './schema/schema';

interface Call {
  /** These start at the root store. */
  paths: Path[];
  excluded: Path[];
  hasOverlappingCall: boolean;
}

function storeSameBranch(a: Call, b: Call): boolean {
  const excluded = [...a.excluded, ...b.excluded];
  return commonPaths(a.paths, b.paths).some((path) => !isExcluded(path, excluded));
}

/** `hasTwin` stays true after the other call has stopped, as its last write is still to be met. */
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
