import { getIn, type Path } from '@pathrx/select';
import { describePath, entriesOf, isPlainObject, isRecord, kindOf, warnOnce } from '@pathrx/select/extend';

/**
 * A missing step under an Immutable parent is created as a Map. Among rows that are plain objects, `row.name` would then
 * be `undefined` for that one row. `containers` is the path whose every step has to be a container.
 */
export function warnOfMapAmongObjects(state: unknown, containers: Path): void {
  let parent = state;
  for (const [depth, key] of containers.entries()) {
    const child = getIn(parent, [key]);
    if (child !== undefined && child !== null) {
      parent = child;
      continue;
    }
    if (kindOf(parent) === 'immutable' && !isRecord(parent) && isPlainObject(firstValueOf(parent))) {
      warnOnce(
        `a cursor wrote into a missing entry of ${describePath(containers.slice(0, depth))}, which became an Immutable Map among plain objects. ` +
          'Create the entry with set({ ... }) first.',
      );
    }
    return;
  }
}

function firstValueOf(collection: unknown): unknown {
  for (const [, value] of entriesOf(collection)) {
    if (value !== undefined && value !== null) return value;
  }
  return undefined;
}
