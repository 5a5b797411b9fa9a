import { assertFunction, expected, isPlainObject } from '@pathrx/select/extend';
import { is } from 'immutable';
import type { RowFunction } from '../operators/map';

/**
 * Keeps one result, such as a sum, up to date as values are added and removed.
 * `add` returns a handle to pass to `remove`.
 * Between two calls of `result`, all removals come before all additions.
 */
export interface Accumulator {
  add(value: unknown, key: unknown): unknown;
  remove(handle: unknown): void;
  result(): unknown;
}

declare const types: unique symbol;

/**
 * What `count`, `sum` and the other aggregates return. It computes an `R` from rows of type `V` with keys of type `K`.
 */
export interface Aggregate<V, R, K = unknown> {
  readonly [types]: (row: V, key: K) => R;
}

interface Definition {
  readonly pick: RowFunction;
  start(): Accumulator;
}

/** Defines an aggregate of the values that `pick` returns. As in SQL, it skips `null` and `undefined`. */
export function defineAggregate(name: string, pick: unknown, start: () => Accumulator): never {
  assertFunction(pick, `the argument of ${name}`);
  return { pick, start } as never;
}

const SKIPPED: unknown = {};

/** Several aggregates of the same rows. The result is the same object until one of its values changes. */
class NamedAggregates implements Accumulator {
  private readonly accumulators: Accumulator[];
  private values: Record<string, unknown> | undefined;

  constructor(
    private readonly names: string[],
    private readonly definitions: Definition[],
  ) {
    this.accumulators = definitions.map(({ start }) => start());
  }

  /** A single aggregate's handle needs no array, which saves an object for each row ("range" benchmark). */
  add(row: unknown, key: unknown): unknown {
    return this.definitions.length === 1
      ? this.addTo(0, row, key)
      : this.definitions.map((_, i) => this.addTo(i, row, key));
  }

  remove(handle: unknown): void {
    if (this.definitions.length === 1) this.removeFrom(0, handle);
    else (handle as unknown[]).forEach((each, i) => this.removeFrom(i, each));
  }

  private addTo(i: number, row: unknown, key: unknown): unknown {
    const value = this.definitions[i]!.pick(row, key);
    return value == null ? SKIPPED : this.accumulators[i]!.add(value, key);
  }

  private removeFrom(i: number, handle: unknown): void {
    if (handle !== SKIPPED) this.accumulators[i]!.remove(handle);
  }

  result(): unknown {
    const last = this.values;
    let next = last ? undefined : ({} as Record<string, unknown>);
    for (let i = 0; i < this.names.length; i++) {
      const name = this.names[i]!;
      const value = this.accumulators[i]!.result();
      // `is` matches equal Dates, but also a Date and its timestamp, so the types are compared too.
      if (last && typeof value === typeof last[name] && is(value, last[name])) continue;
      next ??= { ...last };
      next[name] = value;
    }
    this.values = next ?? last;
    return this.values;
  }
}

/** Checks the argument of `aggregate`, and returns a function that creates an accumulator for it. */
export function toAccumulatorFactory(aggregates: unknown): () => Accumulator {
  if (!isPlainObject(aggregates) || isDefinition(aggregates)) {
    throw expected('an object that names its aggregates, such as { flights: count() }', aggregates);
  }
  const names = Object.keys(aggregates);
  const definitions = names.map((name) => {
    const definition = aggregates[name];
    if (isDefinition(definition)) return definition;
    throw expected(
      `the aggregate "${name}" to come from a call of count, sum, avg, min, max, countDistinct or top`,
      definition,
    );
  });
  return () => new NamedAggregates(names, definitions);
}

function isDefinition(value: unknown): value is Definition {
  return typeof (value as Partial<Definition> | undefined)?.start === 'function';
}
