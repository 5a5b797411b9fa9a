import { isSameQuestion, mayHoldState, type Read, STATE } from './read';
import { type Recorder, StandIn, standInOf } from './stand-in';

export type SelectorFunction = (state: unknown) => unknown;

/**
 * Is told of each read, and says whether the selector gets a stand-in for its value, if that is an object. It may call
 * `abort` on the recording.
 */
export type Guide = (read: Read, value: unknown, recording: Recording) => boolean;

/** A selector that reads more than this is going through a collection, and is better off depending on all of it. */
const MAX_READS = 100;

const ABORTED = /* @__PURE__ */ new Error(
  'pathrx: this stops a trial run of a tracked selector, and is no fault. If it does harm, wrap the selector in untracked.',
);

let current: Recording | undefined;

export function abortTrialRun(): void {
  current?.abort();
}

/** A run of a selector on stand-ins, and what it read. Its result is only ever compared with that of a real run. */
export class Recording implements Recorder {
  readonly reads: Read[] = [];
  /** What each read found in the real state. */
  readonly values: unknown[] = [];
  isRunning = false;
  isAborted = false;
  private readsLeft = 0;
  /** Always new, so that no cache knows them and spares the selector a read. */
  private readonly standIns: StandIn[];

  constructor(
    private readonly selector: SelectorFunction,
    private readonly state: object,
    private readonly guide: Guide,
  ) {
    this.standIns = [new StandIn(this, state, STATE)];
  }

  /** Runs the selector, and says whether it came to the end, with the result that it has on the real state. */
  arrivesAt(expected: unknown): boolean {
    const outer = current;
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- `untracked` must find the run that it is called in
    current = this;
    this.isRunning = true;
    this.readsLeft = MAX_READS;
    try {
      const { selector } = this;
      const result = selector(this.standIns[0]!.proxy);
      const returned = standInOf(result);
      if (returned) this.note(returned.position, 'whole');
      // The selector may have caught the abort.
      return !this.isAborted && Object.is(returned ? returned.real : result, expected);
    } catch {
      return false;
    } finally {
      this.isRunning = false;
      current = outer;
    }
  }

  /** Runs again on the same stand-ins. If fewer reads are made, a memoised function has been given one of them. */
  repeatsItself(expected: unknown): boolean {
    const { reads, values } = this;
    const count = reads.length;
    const hasArrived = this.arrivesAt(expected);
    const again = reads.splice(count);
    values.length = count;
    return hasArrived && again.length === count && again.every((read, i) => isSameQuestion(read, reads[i]));
  }

  containerOf({ from }: Read): unknown {
    return from === STATE ? this.state : this.values[from];
  }

  note(from: number, asks: Read['asks'], key?: unknown, value?: unknown): unknown {
    if (this.isAborted || this.readsLeft === 0) this.abort();
    this.readsLeft--;
    const read: Read = { from, asks, key, gives: mayHoldState(value) ? 'object' : 'leaf' };
    const isWanted = this.guide(read, value, this);
    const standIn = read.gives === 'object' ? this.standInFor(read, value as object, isWanted) : undefined;
    if (standIn) read.gives = 'stand-in';
    this.reads.push(read);
    this.values.push(value);
    return standIn ? standIn.proxy : value;
  }

  abort(): never {
    this.isAborted = true;
    throw ABORTED;
  }

  /** An object that lies at two paths gets no stand-in, as the selector may be comparing the two. */
  private standInFor(read: Read, value: object, isWanted: boolean): StandIn | undefined {
    if (value === this.state) this.abort();
    const first = this.values.indexOf(value);
    if (first >= 0) {
      const known = this.standIns.find((standIn) => standIn.real === value);
      if ((known || isWanted) && !isSameQuestion(read, this.reads[first])) this.abort();
      return known;
    }
    if (!isWanted) return undefined;
    const standIn = new StandIn(this, value, this.reads.length);
    this.standIns.push(standIn);
    return standIn;
  }
}
