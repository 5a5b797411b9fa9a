import { type Read, remembering } from './remembering';
import type { Table } from './table';

/**
 * A stage selects a function that gives its output. Outputs are changed in place, so one that was merely kept could
 * since have moved on to another state. The function first brings the output back to its own, if it must.
 */
export type Stage<Output = Table> = Read<() => Output>;

/** Brings an output up to date with the tables before it and with values from the state. */
export type Step<Output, Input = Table> = (tables: Input[], values: unknown[]) => Output;

/** One store's step. If it throws, it is dropped and the next state starts anew, so no step has to undo half its work. */
class Run<Output, Input> {
  private step: Step<Output, Input> | undefined;
  private at: unknown[] | undefined;
  private output: Output | undefined;
  private failure: { error: unknown } | undefined;

  constructor(
    private readonly start: () => Step<Output, Input>,
    private readonly tableCount: number,
  ) {}

  outputAt(inputs: unknown[]): Output {
    if (inputs !== this.at) this.moveTo(inputs);
    if (this.failure) throw this.failure.error;
    return this.output as Output;
  }

  private moveTo(inputs: unknown[]): void {
    const tables: Input[] = [];
    for (let i = 0; i < this.tableCount; i++) tables.push((inputs[i] as () => Input)());
    this.at = inputs;
    this.failure = undefined;
    try {
      this.step ??= this.start();
      this.output = this.step(tables, inputs.slice(this.tableCount));
    } catch (error) {
      this.step = undefined;
      this.output = undefined;
      this.failure = { error };
    }
  }
}

/** A stage over the stages `before` it and over `values` of the state. `start` makes its step, once for each store. */
export function stage<Output, Input = Table>(
  before: Stage<Input>[],
  values: Read[],
  start: () => Step<Output, Input>,
): Stage<Output> {
  return remembering([...before, ...values], () => {
    const run = new Run(start, before.length);
    return (inputs) => () => run.outputAt(inputs);
  });
}

/** The selector at the end of a query. What `start` makes turns the stage's output into an immutable value. */
export function result<Output, T>(last: Stage<Output>, start: () => (output: Output) => T): Read<T> {
  return remembering([last], () => {
    const finish = start();
    return (inputs) => finish((inputs[0] as () => Output)());
  });
}
