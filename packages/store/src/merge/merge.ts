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
  /** How two lists merge: append the incoming elements (the default), replace the stored ones, or merge by index. */
  lists?: 'concat' | 'replace' | 'index' | undefined;
  /** Converts plain data to Immutable collections when it is stored inside an Immutable value. */
  convert?: boolean | undefined;
}

/** Returns the value to store at a key that the target already has. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it may receive any value of the target, and declares the types that it expects
type Merger = (stored: any, incoming: any, key: any) => unknown;

interface Rules extends MergeOptions {
  merger?: Merger;
  isDeep?: boolean;
  /** With `convert`: the nearest Immutable ancestor. Conversion uses the copy of Immutable that it came from. */
  sample?: unknown;
}

/**
 * Returns a copy of `target`, of the same type, with the keys of each partial set. Lists are concatenated, and sets
 * become their union.
 * @example merge(Map({ a: 1 }), { b: 2 }) // Map { a: 1, b: 2 }
 */
export function merge<T>(target: T, ...partials: NoInfer<PartialOf<T> | null | undefined>[]): T {
  assertTarget(target);
  return partials.reduce<unknown>((merged, partial) => mergeTop(merged, partial, {}), target) as T;
}

/**
 * Like `merge`, at every depth. If two nested collections are of different kinds, the incoming one replaces the stored
 * one.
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
 * Like `merge`, but where the target already has a key, `merger` returns the value to store.
 * @example mergeWith((stored, incoming) => stored + incoming, { a: 1 }, { a: 2, b: 3 }) // { a: 3, b: 3 }
 */
export function mergeWith<T>(merger: Merger, target: T, ...partials: NoInfer<PartialOf<T> | null | undefined>[]): T {
  assertFunction(merger, "mergeWith's first argument, the merger,");
  assertTarget(target);
  return partials.reduce<unknown>((merged, partial) => mergeTop(merged, partial, { merger }), target) as T;
}

/**
 * Like `mergeDeep`, but where a stored and an incoming value cannot be merged, `merger` returns the value to store. As
 * in Immutable, it takes any number of patches, and concatenates lists.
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

/** At the top level the kinds may differ: a keyed target accepts pairs, and a list or set accepts either. */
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

/** Whether the incoming value is merged into the stored one. If not, it replaces the stored one. */
function areMergeable(stored: unknown, incoming: unknown, rules: Rules): boolean {
  if (!rules.isDeep || kindOf(incoming) === 'leaf') return false;
  const family = familyOf(stored);
  return hasStrategy(stored) || (family !== undefined && family === familyOf(incoming));
}

function mergeBelow(stored: unknown, incoming: unknown, rules: Rules): unknown {
  if (!areMergeable(stored, incoming, rules)) return convertIfAsked(incoming, rules);
  if (hasStrategy(stored)) return stored[mergeStrategy](incoming);
  return familyOf(stored) === 'keyed'
    ? mergeEntries(stored, entriesOf(incoming), rules)
    : mergeValues(stored, incoming, rules);
}

function mergeEntries(target: unknown, entries: Iterable<[unknown, unknown]>, outer: Rules): unknown {
  const rules = rulesInside(target, outer);
  // As in Immutable, a Record ignores the keys that it has no field for.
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
    values.map((value) => convertIfAsked(value, rules)),
    lists === 'replace' ? 'replace' : 'add',
  );
}

function rulesInside(target: unknown, rules: Rules): Rules {
  return rules.convert && kindOf(target) === 'immutable' ? { ...rules, sample: target } : rules;
}

function convertIfAsked(value: unknown, { sample }: Rules): unknown {
  return sample ? toImmutable(value, sample) : value;
}
