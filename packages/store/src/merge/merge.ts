import { hasIn } from '@pathrx/select';
import {
  assertFunction,
  assertOptions,
  entriesOf,
  expected,
  familyOf,
  isRecord,
  kindOf,
  withEntries,
  withValues,
} from '@pathrx/select/extend';
import { assertTree } from './assert-tree';
import { hasStrategy, mergeStrategy } from './merge-strategy';
import type { DeepPartialOf, PartialOf } from './partial-types';
import { toImmutable } from './to-immutable';

/** The options of `mergeDeep`. */
export interface MergeOptions {
  /** What a list does with an incoming list: add it at the end (the default), take its elements, or merge by position. */
  lists?: 'concat' | 'replace' | 'index' | undefined;
  /** Makes plain data Immutable where it lands inside an Immutable value. */
  convert?: boolean | undefined;
}

/** Gives the value to store at a key that the target already has. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it may meet any value of the target, and declares those it expects
type Merger = (stored: any, incoming: any, key: any) => unknown;

interface Rules extends MergeOptions {
  merger?: Merger;
  isDeep?: boolean;
  /** The nearest Immutable value around the target, if incoming data is to be converted. */
  sample?: unknown;
}

/**
 * A copy of `target`, of the same type, with the keys of each partial set. Lists concatenate and sets unite.
 * @example merge(Map({ a: 1 }), { b: 2 }) // Map { a: 1, b: 2 }
 */
export function merge<T>(target: T, ...partials: NoInfer<PartialOf<T> | null | undefined>[]): T {
  assertTarget(target);
  return partials.reduce<unknown>((merged, partial) => mergeTop(merged, partial, {}), target) as T;
}

/**
 * Like `merge`, at every depth. Collections of different kinds do not merge below the top: the incoming one wins.
 * @example mergeDeep({ user: { tags: ['a'] } }, { user: { tags: ['b'] } }, { lists: 'replace' })
 */
export function mergeDeep<T>(
  target: T,
  patch: NoInfer<DeepPartialOf<T>> | null | undefined,
  options: MergeOptions = {},
): T {
  assertTarget(target);
  assertOptions(options, ['lists', 'convert'], 'mergeDeep (which takes one patch)');
  const { lists = 'concat', convert } = options;
  if (!['concat', 'replace', 'index'].includes(lists))
    throw expected("lists to be 'concat', 'replace' or 'index'", lists);
  assertTree(patch);
  return mergeTop(target, patch, { lists, convert, isDeep: true }) as T;
}

/**
 * Like `merge`, but where the target already has a key, `merger` gives the value to store.
 * @example mergeWith((stored, incoming) => stored + incoming, { a: 1 }, { a: 2, b: 3 }) // { a: 3, b: 3 }
 */
export function mergeWith<T>(merger: Merger, target: T, ...partials: NoInfer<PartialOf<T> | null | undefined>[]): T {
  assertFunction(merger, "mergeWith's first argument, the merger,");
  assertTarget(target);
  return partials.reduce<unknown>((merged, partial) => mergeTop(merged, partial, { merger }), target) as T;
}

/**
 * Like `mergeDeep`, but where a stored and an incoming value do not merge, `merger` gives the value to store. As
 * Immutable's does, it takes any number of patches, and concatenates lists.
 * @example mergeDeepWith((a, b) => Math.max(a, b), { best: { ada: 7 } }, { best: { ada: 5, alan: 6 } })
 */
export function mergeDeepWith<T>(
  merger: Merger,
  target: T,
  ...patches: NoInfer<DeepPartialOf<T> | null | undefined>[]
): T {
  assertFunction(merger, "mergeDeepWith's first argument, the merger,");
  assertTarget(target);
  patches.forEach(assertTree);
  return patches.reduce<unknown>((merged, patch) => mergeTop(merged, patch, { merger, isDeep: true }), target) as T;
}

function assertTarget(target: unknown): void {
  if (!familyOf(target) && !hasStrategy(target)) {
    throw expected('to merge into a collection, a plain object, or a value with a [mergeStrategy] method', target);
  }
}

/** The top is lenient about kinds: pairs go into a keyed target, and any values into a list or set. */
function mergeTop(target: unknown, patch: unknown, rules: Rules): unknown {
  if (patch === undefined || patch === null) return target;
  if (hasStrategy(target)) return target[mergeStrategy](patch);
  if (kindOf(patch) === 'leaf') throw expected('an object or a collection to merge in', patch);

  const hasValues = familyOf(patch) !== 'keyed' && Symbol.iterator in (patch as object);
  if (familyOf(target) !== 'keyed') {
    if (!hasValues) throw expected('a list or a set to merge into a list or a set', patch);
    return mergeValues(target, patch, rules);
  }
  return mergeEntries(target, hasValues ? Array.from(patch as Iterable<unknown>, toPair) : entriesOf(patch), rules);
}

function toPair(element: unknown): [unknown, unknown] {
  const pair = familyOf(element) === 'indexed' ? [...(element as Iterable<unknown>)] : [];
  if (pair.length !== 2)
    throw expected('a list that is merged into a Map or an object to hold [key, value] pairs', element);
  return pair as [unknown, unknown];
}

/** Whether a stored and an incoming value become one, where otherwise one would take the place of the other. */
function areMergeable(stored: unknown, incoming: unknown, rules: Rules): boolean {
  if (!rules.isDeep || kindOf(incoming) === 'leaf') return false;
  const family = familyOf(stored);
  return hasStrategy(stored) || (family !== undefined && family === familyOf(incoming));
}

function mergeBelow(stored: unknown, incoming: unknown, rules: Rules): unknown {
  if (!areMergeable(stored, incoming, rules)) return placed(incoming, rules);
  if (hasStrategy(stored)) return stored[mergeStrategy](incoming);
  return familyOf(stored) === 'keyed'
    ? mergeEntries(stored, entriesOf(incoming), rules)
    : mergeValues(stored, incoming, rules);
}

function mergeEntries(target: unknown, entries: Iterable<[unknown, unknown]>, outer: Rules): unknown {
  const rules = rulesInside(target, outer);
  // As in Immutable, a Record takes the fields it has from a wider patch.
  const known = isRecord(target) ? [...entries].filter(([key]) => hasIn(target, [key])) : entries;
  const { merger } = rules;
  if (!merger) return withEntries(target, known, (incoming, stored) => mergeBelow(stored, incoming, rules));

  // The merger needs the key, so each entry is passed whole.
  const byKey = Array.from(known, (entry) => [entry[0], entry] as const);
  return withEntries(target, byKey, (entry, stored) => {
    const [key, incoming] = entry as [unknown, unknown];
    if (areMergeable(stored, incoming, rules)) return mergeBelow(stored, incoming, rules);
    return stored !== undefined || hasIn(target, [key]) ? merger(stored, incoming, key) : incoming;
  });
}

function mergeValues(target: unknown, patch: unknown, outer: Rules): unknown {
  const values = [...(patch as Iterable<unknown>)];
  const lists = familyOf(target) === 'indexed' && outer.lists;
  if (lists === 'index') return mergeEntries(target, values.entries(), outer);
  const rules = rulesInside(target, outer);
  return withValues(
    target,
    values.map((value) => placed(value, rules)),
    lists === 'replace' ? 'replace' : 'add',
  );
}

function rulesInside(target: unknown, rules: Rules): Rules {
  return rules.convert && kindOf(target) === 'immutable' ? { ...rules, sample: target } : rules;
}

function placed(value: unknown, { sample }: Rules): unknown {
  return sample ? toImmutable(value, sample) : value;
}
