// A store's state as stored text, and back.
import type { Path } from '@pathrx/select';
import { commonPaths, pick } from './chosen-paths';
import { decode } from '../codec/decode';
import { findDepartures } from './departures';
import { encode } from '../codec/encode';
import { readEnvelope, writeEnvelope } from '../codec/envelope';
import type { Stored } from './fill-defaults';
import type { RecordClass } from '../codec/record-class';
import type { TypeTable } from '../codec/type-table';

/** What one call of `persist` stores. */
export interface Schema {
  defaults: unknown;
  /** The defaults of the first call for this store and key. A later call's already lack what the user deleted. */
  firstDefaults: unknown;
  paths: readonly Path[];
  version: number;
  table: TypeTable;
}

const encodePath = (path: Path, table: TypeTable): unknown[] => path.map((key) => encode(key, table));

export function writeState(state: unknown, { defaults, firstDefaults, paths, version, table }: Schema): string {
  const encoded = encode(pick(state, paths, table), table);
  const { removed, retyped } = findDepartures(new Set([firstDefaults, defaults]), state, paths, table);
  const encodeAll = (list: readonly Path[]): unknown[][] => list.map((path) => encodePath(path, table));
  return writeEnvelope({
    version,
    paths: paths[0]?.length === 0 ? undefined : encodeAll(paths),
    removed: removed.length ? encodeAll(removed) : undefined,
    retyped: retyped.length ? encodeAll(retyped) : undefined,
    state: encoded,
  });
}

export function readState(text: unknown, schema: Schema): Stored & { version: number } {
  const { table } = schema;
  const { version = 0, paths = [[]], removed, retyped, state } = readEnvelope(text);
  if (version > schema.version)
    throw new Error(`it has the newer version ${version}, and this app has version ${schema.version}`);

  const memberOf = (list: unknown[][] = []): ((path: Path) => boolean) => {
    const spellings = new Set(list.map((path) => JSON.stringify(path)));
    return (path) => spellings.size > 0 && spellings.has(JSON.stringify(encodePath(path, table)));
  };
  const storedPaths = paths.map((path) => path.map((key) => decode(key, table)));
  const newFields = new Map<RecordClass, Set<unknown>>();
  const lostFields = new Set<string>();
  return {
    version,
    state: decode(state, table, (record, field) => {
      if (record.fields.includes(field)) newFields.set(record, (newFields.get(record) ?? new Set()).add(field));
      else lostFields.add(`${record.name}.${field}`);
    }),
    // A migration may move a branch to a path that was not stored.
    paths: version < schema.version ? schema.paths : commonPaths(schema.paths, storedPaths),
    wasRemoved: memberOf(removed),
    wasRetyped: memberOf(retyped),
    newFields,
    lostFields,
  };
}
