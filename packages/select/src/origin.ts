// A store, its sub-stores and its cursors all select through one index. This finds the source that the index is connected to.
import type { Cell } from './engine/cell';
import { MAKE_CELL } from './engine/cell-for';
import type { PathNode } from './engine/path-node';
import { isSource, selectStrategy, type Source } from './engine/source';
import { isRoot, sourceOf } from './engine/subscription-index';
import { expected } from './errors/describe-value';
import { selectFrom } from './select';

/** A wrapper of a Redux store keeps that store under this key of its `getState`, so that the two count as one source. */
const ORIGINAL = /* @__PURE__ */ Symbol.for('pathrx.original');

interface Origin {
  readonly source: object;
  /** False for a sub-store or a cursor, which shows only a part of the source's state. */
  readonly isWhole: boolean;
}

const origins = /* @__PURE__ */ new WeakMap<object, Origin>();

export function originalOf(source: object): object {
  return (source as { getState?: { [ORIGINAL]?: object } }).getState?.[ORIGINAL] ?? source;
}

/**
 * A source with a `selectStrategy` passes its selectors on to some index. This subscribes with a probe, and sees where that
 * arrives. It returns `undefined` if the index belongs to another copy of this package.
 */
export function originOf(source: Source<unknown>): Origin | undefined {
  if (!(selectStrategy in source)) return { source: originalOf(source), isWhole: true };
  if (!origins.has(source)) {
    const arrive = (scope: PathNode): Cell => {
      origins.set(source, { source: originalOf(sourceOf(scope)), isWhole: isRoot(scope) });
      return scope;
    };
    const probe = Object.assign(() => undefined, { [MAKE_CELL]: arrive });
    selectFrom(source as Source<unknown>, probe)
      .subscribe({ error: () => undefined })
      .unsubscribe();
  }
  return origins.get(source);
}

/** The source behind the root store or observable that was passed to `caller`. It throws for any other argument. */
export function rootSourceFor(caller: string, given: unknown): object {
  if (!isSource(given)) throw expected(`the first argument of ${caller} to be a store or an Observable`, given);
  const origin = originOf(given);
  if (!origin) {
    throw new TypeError(
      `pathrx: ${caller} received a store that selects through another copy of @pathrx/select. Install one version of ` +
        'it, and load both it and the store by import, or both by require.',
    );
  }
  if (!origin.isWhole) {
    throw new TypeError(
      `pathrx: ${caller} received a part of a store, such as a sub-store. Pass the root store, which covers all its parts.`,
    );
  }
  return origin.source;
}
