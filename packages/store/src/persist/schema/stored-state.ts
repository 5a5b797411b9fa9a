// A store's state as stored text, and back.
import type { Path } from '@pathrx/select';
import { expected } from '@pathrx/select/extend';
import { decode } from '../../codec/decode';
import { encode } from '../../codec/encode';
import { type Envelope, isForeign, readEnvelope } from '../../codec/envelope';
import { MissingImmutable } from '../../codec/parts';
import type { RecordClass } from '../../codec/record-class';
import { createTextWriter } from '../../codec/text-writer';
import { type Branch, branchAt, withBranches } from '../merge/branches';
import { type Task, wait } from '../storage/task';
import { commonPaths, differ, pick } from './chosen-paths';
import { type ShapeChanges, findShapeChanges, NO_SHAPE_CHANGES, pathSetOf } from './shape-changes';
import { withExcludedFrom, withoutExcluded } from './exclusions';
import { fillDefaults, fillSlices, type Notes } from './fill-defaults';
import type { Schema } from './schema';

/** A state in the shape of the store's, and the notes that were saved with it. */
export interface Snapshot {
  state: unknown;
  notes: Notes;
}

/** A stored text after decoding, migrating and adding the current defaults. */
export interface Opened extends Snapshot, Pick<Envelope, 'base' | 'writes'> {
  includes?: readonly unknown[];
  /** The paths that the text covers. */
  paths: readonly Path[];
  /** Whether the text is of an older version, or holds what is now excluded. */
  isOutdated: boolean;
  /** Whether another library wrote the text. */
  isAdopted?: boolean;
  lacksDefaults: boolean;
  /** The saved branches whose type differs from their default's. */
  mismatches: Branch[];
  /** The stored fields that their Record class no longer has, as `Name.field`. */
  lostFields: ReadonlySet<string>;
}

export type StateWriter = (snapshot: Snapshot, fields?: Pick<Envelope, 'base' | 'writes' | 'includes'>) => string;

/** Creates a writer. Each of its calls reuses the text of whatever has not changed since the previous call. */
export function createStateWriter(schema: Schema): StateWriter {
  const { paths, version, table } = schema;
  const writeText = createTextWriter(table);
  const encodeAll = (list: Iterable<Path>): unknown[][] =>
    [...list].map((path) => path.map((key) => encode(key, table)));

  return ({ state, notes }, fields) => {
    const { removed, retyped } = findShapeChanges(state, notes, schema);
    return writeText(pick(withoutExcluded(state, schema), paths, table), {
      version,
      paths: paths[0]?.length === 0 ? undefined : encodeAll(paths),
      removed: removed.size ? encodeAll(removed.values()) : undefined,
      retyped: retyped.size ? encodeAll(retyped.values()) : undefined,
      ...fields,
    });
  };
}

/** Decodes or adopts a text, migrates the state, and adds missing defaults. Throws if any step fails. */
export function* openText(text: unknown, defaults: unknown, schema: Schema): Task<Opened> {
  const { table } = schema;
  const stored =
    typeof text === 'string' && schema.adopt && isForeign(text)
      ? yield* adopted(text, schema)
      : yield* decodeFindingImmutable(text, schema);
  const { notes } = stored;
  const isOlder = stored.version < schema.version;
  const state = isOlder ? yield* migrated(stored.state, stored.version, schema) : stored.state;
  // A migration may move a branch to a path that was not stored.
  const paths = isOlder ? schema.paths : commonPaths(schema.paths, stored.paths);

  const mismatches: Branch[] = [];
  const allowed = withoutExcluded(state, schema);
  const source = withExcludedFrom(defaults, allowed, schema);
  const branches = paths.map((path) => ({
    path,
    value: fillDefaults({ path, value: branchAt(defaults, path) }, branchAt(source, path), notes, table, mismatches),
  }));
  const placed = withBranches(defaults, branches);
  const filled = fillSlices(placed.state, schema.slices.values(), notes, table, mismatches);
  return {
    ...stored,
    state: filled,
    paths,
    isOutdated: isOlder || !!stored.isAdopted || !Object.is(state, allowed),
    lacksDefaults: differ(state, filled, schema) || !!notes.newFields?.size,
    mismatches: [...mismatches, ...placed.dropped],
  };
}

function* migrated(state: unknown, version: number, { migrate }: Schema): Task<unknown> {
  if (!migrate) throw new Error(`it has the older version ${version}. Add the migrate option`);
  const result = yield* wait(migrate(state, version));
  if (result === undefined) throw expected('migrate to return the new state', undefined);
  return result;
}

type Decoded = Omit<Opened, 'isOutdated' | 'lacksDefaults' | 'mismatches'> & { version: number };

function* adopted(text: string, { adopt, version, paths }: Schema): Task<Decoded> {
  const state = yield* wait(adopt!(text));
  if (state === undefined) throw expected('adopt to return the state', undefined);
  return { state, version, paths, notes: NO_SHAPE_CHANGES, lostFields: new Set(), isAdopted: true };
}

function* decodeFindingImmutable(text: unknown, schema: Schema): Task<Decoded> {
  try {
    return decodeText(text, schema);
  } catch (error) {
    if (!((error as Error).cause instanceof MissingImmutable)) throw error;
    yield* schema.findImmutable();
    return decodeText(text, schema);
  }
}

function decodeText(text: unknown, schema: Schema): Decoded {
  const { table } = schema;
  const { version = 0, paths = [[]], removed = [], retyped = [], state, base, writes, includes } = readEnvelope(text);
  if (version > schema.version)
    throw new Error(`it has the newer version ${version}, and this app has version ${schema.version}`);

  const decodeAll = (list: unknown[][]): Path[] => list.map((path) => path.map((key) => decode(key, table)));
  const shapeChanges: ShapeChanges = {
    removed: pathSetOf(decodeAll(removed), table),
    retyped: pathSetOf(decodeAll(retyped), table),
  };
  const newFields = new Map<RecordClass, Set<unknown>>();
  const lostFields = new Set<string>();
  return {
    version,
    state: decode(state, table, (record, field) => {
      if (record.fields.includes(field)) newFields.set(record, (newFields.get(record) ?? new Set()).add(field));
      else lostFields.add(`${record.name}.${field}`);
    }),
    paths: decodeAll(paths),
    notes: { ...shapeChanges, newFields },
    lostFields,
    base,
    writes,
    includes: Array.isArray(includes) ? includes : undefined,
  };
}
