import { hasIn } from '@pathrx/select';
import {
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

interface Rules extends MergeOptions {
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

function mergeBelow(stored: unknown, incoming: unknown, rules: Rules): unknown {
  if (!rules.isDeep || kindOf(incoming) === 'leaf') return incoming;
  if (hasStrategy(stored)) return stored[mergeStrategy](incoming);
  const family = familyOf(stored);
  if (!family || family !== familyOf(incoming)) return placed(incoming, rules);
  return family === 'keyed' ? mergeEntries(stored, entriesOf(incoming), rules) : mergeValues(stored, incoming, rules);
}

function mergeEntries(target: unknown, entries: Iterable<[unknown, unknown]>, outer: Rules): unknown {
  const rules = rulesInside(target, outer);
  // As in Immutable, a Record takes the fields it has from a wider patch.
  const known = isRecord(target) ? [...entries].filter(([key]) => hasIn(target, [key])) : entries;
  return withEntries(target, known, (incoming, stored) => mergeBelow(stored, incoming, rules));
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
