// The top-level object of stored text. Every later release must read this format: see docs/persistence-reference.md.
import { expected, isPlainObject } from '@pathrx/select/extend';
import { reasonOf } from './fault';
import { MAX_CHARACTERS, TOO_LONG } from './limits';
import { assertWithinLimits } from './measure-text';

const FORMAT = 1;

/** The fields of stored text. The state and the keys in the paths are encoded. */
export interface Envelope {
  version?: number;
  paths?: unknown[][];
  removed?: unknown[][];
  retyped?: unknown[][];
  /** The stored text that a fallback's changes were made to. */
  base?: unknown;
  /** The ids of the writes that this text is built on, the latest last. */
  writes?: unknown;
  /** The ids of the `.unsaved` texts that are merged into this text. */
  includes?: unknown;
  state: unknown;
}

export const isVersion = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0;

export function writeEnvelope(envelope: Envelope): string {
  const text = JSON.stringify({ pathrx: FORMAT, ...envelope });
  if (text.length > MAX_CHARACTERS) throw new RangeError(`pathrx: ${TOO_LONG}. Store less, as with the paths option.`);
  return text;
}

/** Whether another library wrote a text. A pathrx text has a `pathrx` field, even if it is truncated or reordered. */
export function isForeign(text: string): boolean {
  if (/^\uFEFF?\s*\{\s*"pathrx"/.test(text)) return false;
  try {
    return !Object.hasOwn(parse(text) as object, 'pathrx');
  } catch {
    return true;
  }
}

export function readEnvelope(text: unknown): Envelope {
  if (typeof text !== 'string') {
    const remedy =
      "If a storage returns another library's object, have its getItem return JSON.stringify of that, and pass the adopt option to persist.";
    const error = expected('the stored text to be a string', text);
    throw typeof text === 'object' && text ? new TypeError(`${error.message} ${remedy}`) : error;
  }
  if (text.length > MAX_CHARACTERS) throw new RangeError(`pathrx: ${TOO_LONG}.`);
  const fields = parse(text);
  if (!isPlainObject(fields) || !isVersion(fields.pathrx) || !fields.pathrx)
    throw new Error(
      'pathrx: the text was not written by serialize or persist: it has no "pathrx" format number. ' +
        "For another library's text, pass the adopt option to persist.",
    );
  if (fields.pathrx !== FORMAT)
    throw new Error(`pathrx: the text has the newer format ${fields.pathrx as number}. Upgrade pathrx to read it.`);

  const arePaths = (paths: unknown): boolean => Array.isArray(paths) && paths.every(Array.isArray);
  const checks = { version: isVersion, paths: arePaths, removed: arePaths, retyped: arePaths };
  const [malformed] = Object.entries(checks).find(([name, isValid]) => name in fields && !isValid(fields[name])) ?? [];
  if (malformed) throw new Error(`pathrx: the text is corrupt: its "${malformed}" is malformed.`);
  if (!('state' in fields)) throw new Error('pathrx: the text is corrupt: it has no "state".');
  return fields as unknown as Envelope;
}

function parse(text: string): unknown {
  assertWithinLimits(text);
  try {
    // An editor may have put a byte-order mark in front of text that is kept in a file.
    return JSON.parse(text.startsWith('\uFEFF') ? text.slice(1) : text);
  } catch (cause) {
    throw new SyntaxError(`pathrx: ${describeNonJson(text, cause)}`, { cause });
  }
}

function describeNonJson(text: string, cause: unknown): string {
  if (!/\S/.test(text))
    return "the text is empty, which is not JSON. For a key that is not stored, a storage's getItem must return null.";
  if (!/[^\0]/.test(text))
    return 'the text has only NUL characters, which is not JSON. A crash during a write can leave a file like that.';
  const reason = text.slice(0, 8).includes('\0') ? 'it looks like UTF-16 that was read as UTF-8' : reasonOf(cause);
  return `the text is corrupt or cut short, and is not JSON (${reason.replace(/\s+/g, ' ')}).`;
}
