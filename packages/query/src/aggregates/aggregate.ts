import { assertFunction, expected, isPlainObject } from '@pathrx/select/extend';
import { is } from 'immutable';
import type { RowFunction } from '../operators/map';

/**
 * Holds some values, and knows one thing about them. `add` returns a receipt, which takes that value out again.
 * Between two results, all removals come before all additions.
 */
export interface Accumulator {
  add(value: unknown, key: unknown): unknown;
  remove(receipt: unknown): void;
  result(): unknown;
}

declare const types: unique symbol;

/** One figure of type `R` about rows of type `V` with keys of type `K`, as `count`, `sum` and the like make. */
export interface Aggregate<V, R, K = unknown> {
  readonly [types]: (row: V, key: K) => R;
}

interface Definition {
  readonly pick: RowFunction;
  start(): Accumulator;
}

/** An aggregate of what `pick` gives for each row. As in SQL, its accumulator never sees `null` or `undefined`. */
export function defineAggregate(name: string, pick: unknown, start: () => Accumulator): never {
  assertFunction(pick, `the argument of ${name}`);
  return { pick, start } as never;
}

const SKIPPED: unknown = {};

/** Several aggregates of the same rows. Its result is an object, and the same one while none of them changes. */
class Figures implements Accumulator {
  private readonly accumulators: Accumulator[];
  private figures: Record<string, unknown> | undefined;

  constructor(
    private readonly names: string[],
    private readonly definitions: Definition[],
  ) {
    this.accumulators = definitions.map(({ start }) => start());
  }

  /** A single aggregate's receipt needs no array, which saves an object for each row ("range" benchmark). */
  add(row: unknown, key: unknown): unknown {
    return this.definitions.length === 1
      ? this.addTo(0, row, key)
      : this.definitions.map((_, i) => this.addTo(i, row, key));
  }

  remove(receipt: unknown): void {
    if (this.definitions.length === 1) this.removeFrom(0, receipt);
    else (receipt as unknown[]).forEach((each, i) => this.removeFrom(i, each));
  }

  private addTo(i: number, row: unknown, key: unknown): unknown {
    const value = this.definitions[i]!.pick(row, key);
    return value == null ? SKIPPED : this.accumulators[i]!.add(value, key);
  }

  private removeFrom(i: number, receipt: unknown): void {
    if (receipt !== SKIPPED) this.accumulators[i]!.remove(receipt);
  }

  result(): unknown {
    const last = this.figures;
    let next = last ? undefined : ({} as Record<string, unknown>);
    for (let i = 0; i < this.names.length; i++) {
      const name = this.names[i]!;
      const figure = this.accumulators[i]!.result();
      // To `is`, equal Dates are the same, and so are a Date and its number.
      if (last && typeof figure === typeof last[name] && is(figure, last[name])) continue;
      next ??= { ...last };
      next[name] = figure;
    }
    this.figures = next ?? last;
    return this.figures;
  }
}

/** Checks the argument of `aggregate`, and returns what makes an accumulator for it. */
export function figuresOf(aggregates: unknown): () => Accumulator {
  if (!isPlainObject(aggregates) || isDefinition(aggregates)) {
    throw expected('an object that names its aggregates, such as { flights: count() }', aggregates);
  }
  const names = Object.keys(aggregates);
  const definitions = names.map((name) => {
    const definition = aggregates[name];
    if (isDefinition(definition)) return definition;
    throw expected(
      `the aggregate "${name}" to come from a call of count, sum, avg, min or max, countDistinct or top`,
      definition,
    );
  });
  return () => new Figures(names, definitions);
}

function isDefinition(value: unknown): value is Definition {
  return typeof (value as Partial<Definition> | undefined)?.start === 'function';
}
