// After an upgrade, a tab that runs the older release saves to the fallback. Its state may still hold a token that a
// newer tab has removed by signing out, and that token must not be saved again. The old tab does not know the new
// state's shape, but it can check which of its strings still occur in the newer text.
import { entriesOf, familyOf } from '@pathrx/select/extend';
import { decode } from '../../codec/decode';
import { readEnvelope } from '../../codec/envelope';
import { ABSENT, branchAt, hasFields, withChildren } from '../merge/branches';
import { isSame } from '../merge/sameness';
import type { Merged } from '../merge/three-way';
import type { Versions } from '../merge/versions';
import { mergeStates } from '../schema/merge-states';
import type { Schema } from '../schema/schema';

/**
 * Returns the fallback's base and state without the branches that `mainText` has reset. Changes inside those branches
 * are dropped. A missing string alone does not prove a reset, because `migrate` may have converted it.
 */
export function withoutSignedOut(
  { base, mine }: Pick<Versions, 'base' | 'mine'>,
  mainText: unknown,
  schema: Schema,
): Merged & { base: unknown } {
  const { table, firstDefaults } = schema;
  const newer = readNewer(mainText, schema);
  if (!newer) return { base, state: mine, dropped: [] };
  const ordinary = new Set(stringsIn(firstDefaults));
  const isBlank = (value: unknown): boolean => value === null || value === '';

  function strip(old: unknown, my: unknown, theirs: unknown, initial: unknown): unknown {
    const strings = stringsIn(old).filter((text) => !ordinary.has(text));
    if (strings.every((text) => newer!.strings.has(text))) return old;
    if (!strings.some((text) => newer!.strings.has(text))) {
      if (isBlank(theirs) || (theirs !== ABSENT && isSame(theirs, initial, table))) return theirs;
      // The newer release has no such key, as when it has renamed the token.
      if (theirs === ABSENT && isBlank(initial) && isSame(old, my, table)) return initial;
    }
    if (!hasFields(old, table)) return old;
    const children = Array.from(entriesOf(old), ([key, child]): [unknown, unknown] => {
      const their = theirs === null ? null : branchAt(theirs, [key]);
      return [key, strip(child, branchAt(my, [key]), their, branchAt(initial, [key]))];
    });
    return withChildren(old, children);
  }

  const stripped = strip(base, mine, newer.state, firstDefaults);
  return { base: stripped, ...mergeStates({ base, mine, theirs: stripped }, 'theirs', schema) };
}

function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return familyOf(value) ? [...entriesOf(value)].flatMap(([, child]) => stringsIn(child)) : [];
}

/** Reads a text of a newer version. Returns its state, if this release can decode it, and all its keys and values. */
function readNewer(text: unknown, { version, table }: Schema): { state: unknown; strings: Set<string> } | undefined {
  let found: ReturnType<typeof readNewer>;
  try {
    const envelope = readEnvelope(text);
    if ((envelope.version ?? 0) <= version) return undefined;
    const strings = new Set<string>();
    JSON.stringify(envelope.state, (key, value: unknown) => {
      strings.add(key);
      if (typeof value !== 'object') strings.add(String(value));
      return value;
    });
    found = { state: ABSENT, strings };
    found.state = decode(envelope.state, table);
  } catch {
    // Corrupt text is no evidence of signing out, and the fallback may then be the only copy.
  }
  return found;
}
