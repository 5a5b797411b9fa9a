import { type Cell, listen, type Listener, notify, removeListener } from './cell';
import { NO_STATE_YET, NoValue } from './no-value';
import { tracer } from './tracing';

export function areSame(a: readonly unknown[] | undefined, b: readonly unknown[]): boolean {
  return !!a && b.every((value, i) => Object.is(value, a[i]));
}

/**
 * The value of a `derive` in one index. While the trie is walked it is only marked stale, and it is computed when a
 * subscriber asks, after the walk. So it never sees a mix of old and new inputs.
 */
export class DerivedCell implements Cell {
  after: Listener | undefined;
  private readonly links: Listener[];
  private isStale = true;
  private lastInputs: unknown[] | undefined;
  private result: unknown = NO_STATE_YET;

  constructor(
    readonly inputs: readonly Cell[],
    private readonly compute: (inputs: unknown[]) => unknown,
    private readonly onRelease: () => void,
    /** The app's function, by which `trace` names a `derive`. A step of a query has none. */
    readonly combiner?: { readonly name: string },
    /** A step's name for `trace`. */
    readonly name?: string,
  ) {
    const onChange = (): void => {
      if (this.isStale) return;
      this.isStale = true;
      notify(this);
    };
    this.links = inputs.map((input) => listen(input, onChange));
  }

  get value(): unknown {
    if (this.isStale) {
      this.isStale = false;
      const inputs = this.inputs.map((input) => input.value);
      if (!areSame(this.lastInputs, inputs)) {
        const previous = this.result;
        this.lastInputs = inputs;
        try {
          this.result = inputs.find((input) => input instanceof NoValue) ?? this.compute(inputs);
        } catch (error) {
          this.result = new NoValue(error);
        }
        tracer?.ran(this, previous, this.result);
      }
    }
    return this.result;
  }

  release(): void {
    this.onRelease();
    this.inputs.forEach((input, i) => removeListener(input, this.links[i]!));
  }
}
