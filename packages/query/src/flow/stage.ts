import { type StateSelector, perStoreSelector } from './per-store-selector';
import type { Table } from './table';

/**
 * One step of a query, as a selector. It selects a getter of the step's output, not the output itself, because the
 * output is mutated in place for each new state.
 * The getter first updates the output to the state that it was selected from.
 */
export type Stage<Output = Table> = StateSelector<() => Output>;

/** Updates and returns a stage's output, given the outputs of earlier stages and values from the state. */
export type Step<Output, Input = Table> = (tables: Input[], values: unknown[]) => Output;

/**
 * Runs a step for one store.
 * A step that throws is discarded, and is rebuilt for the next state, so it needs no rollback.
 */
class StepRunner<Output, Input> {
  private step: Step<Output, Input> | undefined;
  private lastInputs: unknown[] | undefined;
  private output: Output | undefined;
  private failure: { error: unknown } | undefined;

  constructor(
    private readonly createStep: () => Step<Output, Input>,
    private readonly tableCount: number,
  ) {}

  outputFor(inputs: unknown[]): Output {
    if (inputs !== this.lastInputs) this.run(inputs);
    if (this.failure) throw this.failure.error;
    return this.output as Output;
  }

  private run(inputs: unknown[]): void {
    const tables: Input[] = [];
    for (let i = 0; i < this.tableCount; i++) tables.push((inputs[i] as () => Input)());
    this.lastInputs = inputs;
    this.failure = undefined;
    try {
      this.step ??= this.createStep();
      this.output = this.step(tables, inputs.slice(this.tableCount));
    } catch (error) {
      this.step = undefined;
      this.output = undefined;
      this.failure = { error };
    }
  }
}

/**
 * Creates a stage that reads the stages `before` it and `values` from the state.
 * `createStep` is called once for each store.
 */
export function stage<Output, Input = Table>(
  before: Stage<Input>[],
  values: StateSelector[],
  createStep: () => Step<Output, Input>,
): Stage<Output> {
  return perStoreSelector([...before, ...values], () => {
    const runner = new StepRunner(createStep, before.length);
    return (inputs) => () => runner.outputFor(inputs);
  });
}

/**
 * The selector that a user calls.
 * `createConverter` returns a function that turns the last stage's output into an immutable value.
 */
export function resultSelector<Output, T>(
  last: Stage<Output>,
  createConverter: () => (output: Output) => T,
): StateSelector<T> {
  return perStoreSelector([last], () => {
    const convert = createConverter();
    return (inputs) => convert((inputs[0] as () => Output)());
  });
}
