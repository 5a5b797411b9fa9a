import type { Observer } from 'rxjs';
import type { Cell, Listener } from '../engine/cell';
import { NO_STATE_YET } from '../engine/no-value';
import { existingIndexOf } from '../engine/subscription-index';
import type { Cause, Tracer } from '../engine/tracing';
import { originalOf } from '../origin';
import { renderingComponent } from './component-name';
import { isQueryStep, labelOfCell, labelOfSubscription } from './labels';
import { reasonForRun } from './reasons';
import type { Emission, Round, SelectorRun } from './round';
import { hasSameContent } from './same-content';

/** The events of a round, each as a function that describes it. Describing is slow, so it waits until the clock has stopped. */
interface Recording {
  readonly source: object;
  readonly stateBefore: unknown;
  milliseconds: number;
  readonly runs: (() => SelectorRun)[];
  readonly querySteps: Map<Cell, () => SelectorRun>;
  readonly emissions: (() => Emission | undefined)[];
}

const now = (): number => ((globalThis as { performance?: { now(): number } }).performance ?? Date).now();

const stateOf = (source: object): unknown => existingIndexOf(source)?.root.value;

/** Collects what the engine does during each round of a traced source. */
export class RoundRecorder implements Tracer {
  /** The innermost round that is running, if its source is traced. A subscriber may dispatch to another store. */
  private recording: Recording | undefined = undefined;
  /** The rounds of which only the early subscriptions have run. */
  private readonly begun = new WeakMap<object, Recording>();

  constructor(private readonly observers: WeakMap<object, Observer<Round>>) {}

  round(source: object, work: () => void, isAhead = false): void {
    const outer = this.recording;
    if (outer?.source === source) return work();
    const observer = this.observers.get(originalOf(source));
    const recording = observer && (this.begun.get(source) ?? newRecording(source));
    this.begun.delete(source);
    this.recording = recording;
    const start = now();
    try {
      work();
    } finally {
      this.recording = outer;
    }
    if (!recording) return;
    recording.milliseconds += now() - start;
    if (isAhead) return void this.begun.set(source, recording);
    const round = describe(recording);
    const before = recording.stateBefore;
    // The engine also makes a round for its first state, and for a dispatch that changed nothing.
    const isNewState = before !== NO_STATE_YET && !Object.is(before, stateOf(source));
    if (isNewState || round.ran.length > 0 || round.emitted.length > 0) observer.next(round);
  }

  ran(cell: Cell, previous: unknown, result: unknown, cause?: Cause): void {
    // A first run belongs to subscribing, and not to the state change.
    if (!this.recording || previous === NO_STATE_YET) return;
    const label = labelOfCell(cell);
    const reason = reasonForRun(cell, previous, result, cause);
    const run = (): SelectorRun => ({ ...label(), changed: !Object.is(previous, result), ...reason() });
    if (!isQueryStep(cell)) {
      this.recording.runs.push(run);
      return;
    }
    // A query is a chain of cells, and inputs run first. Only the last cell that ran is listed.
    for (const input of cell.inputs) this.recording.querySteps.delete(input);
    this.recording.querySteps.set(cell, run);
  }

  emitted(subscription: Listener, previous: unknown, value: unknown): void {
    if (!this.recording || previous === NO_STATE_YET) return;
    const label = labelOfSubscription(subscription);
    this.recording.emissions.push(
      () => label && { ...label(), previous, value, sameContent: hasSameContent(previous, value) },
    );
  }

  component(): string | undefined {
    return renderingComponent();
  }
}

function newRecording(source: object): Recording {
  return { source, stateBefore: stateOf(source), milliseconds: 0, runs: [], querySteps: new Map(), emissions: [] };
}

function describe({ source, milliseconds, runs, querySteps, emissions }: Recording): Round {
  return {
    milliseconds,
    subscriptions: existingIndexOf(source)?.rounds.size ?? 0,
    ran: [...runs, ...querySteps.values()].map((run) => run()),
    emitted: emissions.flatMap((emission) => emission() ?? []),
  };
}
