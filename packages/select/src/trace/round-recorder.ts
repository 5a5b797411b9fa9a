import type { Observer } from 'rxjs';
import type { Cell, Listener } from '../engine/cell';
import { NO_STATE_YET } from '../engine/no-value';
import { subscriptionCountOf } from '../engine/subscription-index';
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
  readonly runs: (() => SelectorRun)[];
  readonly querySteps: (() => SelectorRun)[];
  readonly emissions: (() => Emission | undefined)[];
}

const now = (): number => ((globalThis as { performance?: { now(): number } }).performance ?? Date).now();

/** Collects what the engine does during each round of a traced source. */
export class RoundRecorder implements Tracer {
  /** The innermost round that is running, if its source is traced. A subscriber may dispatch to another store. */
  private recording: Recording | undefined = undefined;

  constructor(private readonly observers: WeakMap<object, Observer<Round>>) {}

  round(source: object, work: () => void): void {
    const outer = this.recording;
    if (outer?.source === source) return work();
    const observer = this.observers.get(originalOf(source));
    const recording = observer && { source, runs: [], querySteps: [], emissions: [] };
    this.recording = recording;
    const start = now();
    try {
      work();
    } finally {
      this.recording = outer;
    }
    if (recording) observer.next(describe(recording, now() - start));
  }

  ran(cell: Cell, previous: unknown, result: unknown, cause?: Cause): void {
    // A first run belongs to subscribing, and not to the state change.
    if (!this.recording || previous === NO_STATE_YET) return;
    const label = labelOfCell(cell);
    const reason = reasonForRun(cell, previous, result, cause);
    const list = isQueryStep(cell) ? this.recording.querySteps : this.recording.runs;
    list.push(() => ({ ...label(), changed: !Object.is(previous, result), ...reason() }));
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

function describe({ source, runs, querySteps, emissions }: Recording, milliseconds: number): Round {
  // A query is a chain of cells. Steps with the same inputs are listed once, as the last of them.
  const queries = new Map(querySteps.map((step) => step()).map((run) => [run.name, run]));
  return {
    milliseconds,
    subscriptions: subscriptionCountOf(source),
    ran: [...runs.map((run) => run()), ...queries.values()],
    emitted: emissions.flatMap((emission) => emission() ?? []),
  };
}
