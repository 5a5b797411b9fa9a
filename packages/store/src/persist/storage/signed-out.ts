// A tab of an older release saves to the fallback, and its state may still hold what a newer tab has removed since, as
// by signing out. It cannot make sense of the newer state, but it can see which values are still in that text.
import { entriesOf, familyOf } from '@pathrx/select/extend';
import { decode } from '../../codec/decode';
import { readEnvelope } from '../../codec/envelope';
import { ABSENT, branchAt, hasFields, keysOf, withChildren } from '../merge/branches';
import { isSame } from '../merge/sameness';
import type { Versions } from '../merge/versions';
import { mergeStates } from '../schema/merge-states';
import type { Schema } from '../schema/schema';

/** What a fallback holds: a state, and the one that it was made from. */
export type Changes = Pick<Versions, 'base' | 'mine'>;

/**
 * The same changes, without the branches that have lost a value in `mainText`. `migrate` has to get a state that it
 * knows, so a branch only ever goes back to its default, or goes whole.
 */
export function withoutSignedOut(changes: Changes, mainText: unknown, schema: Schema): Changes {
  const { table } = schema;
  const newer = readNewer(mainText, schema);
  if (!newer) return changes;

  function hasLostValue(value: unknown): boolean {
    if (typeof value === 'string' || typeof value === 'number') return !newer!.values.has(String(value));
    return !!familyOf(value) && [...entriesOf(value)].some(([, child]) => hasLostValue(child));
  }

  function strip(base: unknown, mine: unknown, theirs: unknown, initial: unknown): unknown {
    if (!hasLostValue(base)) return base;
    const isReset = theirs === null || theirs === '' || (theirs !== ABSENT && isSame(theirs, initial, table));
    if (isReset) return theirs;
    if (isSame(base, mine, table) && initial !== ABSENT) return initial;
    if (!hasFields(base, table)) return base;
    const children = Array.from(entriesOf(base), ([key, child]): [unknown, unknown] => {
      const [my, their, own] = [mine, theirs, initial].map((parent) => branchAt(parent, [key]));
      const isRemovedRow = hasFields(theirs, table) && their === ABSENT && own === ABSENT && hasFields(child, table);
      return [
        key,
        isRemovedRow && isSame(child, my, table) && hasLostValue(child) ? ABSENT : strip(child, my, their, own),
      ];
    });
    return withChildren(base, children);
  }

  const base = strip(changes.base, changes.mine, newer.state, schema.firstDefaults);
  return { base, mine: mergeStates({ ...changes, theirs: base }, 'mine', schema).state };
}

/** The state of a text with a newer version, as far as this release can decode it, and all the values in it. */
function readNewer(text: unknown, { version, table }: Schema): { state: unknown; values: Set<string> } | undefined {
  let found: ReturnType<typeof readNewer>;
  try {
    const envelope = readEnvelope(text);
    if ((envelope.version ?? 0) <= version) return undefined;
    const values = new Set<string>();
    JSON.stringify(envelope.state, (key, value: unknown) => {
      values.add(key);
      if (typeof value !== 'object') values.add(String(value));
      return value;
    });
    found = { state: ABSENT, values };
    found.state = decode(envelope.state, table);
  } catch {
    // Corrupt text has signed nobody out, and the fallback may then be the only copy.
  }
  return found;
}

/** The changes that a fallback holds, with each branch that they leave alone as `known` has it. It may have been stripped. */
export function withUnchangedFrom(known: unknown, { base, mine }: Changes, schema: Schema): Changes {
  const { table } = schema;
  if (isSame(base, mine, table)) return { base: known, mine: known };
  if (![known, base, mine].every((value) => hasFields(value, table))) return { base, mine };
  const children = keysOf(known).map((key) => {
    const child = { base: branchAt(base, [key]), mine: branchAt(mine, [key]) };
    return { key, ...withUnchangedFrom(branchAt(known, [key]), child, schema) };
  });
  return {
    base: withChildren(
      base,
      children.map((child) => [child.key, child.base]),
    ),
    mine: withChildren(
      mine,
      children.map((child) => [child.key, child.mine]),
    ),
  };
}
