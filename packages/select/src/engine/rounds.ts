import { NO_STATE_YET, type NoValue } from './no-value';
import type { PathNode, Task } from './path-node';
import { tracer } from './tracing';
import type { Phase, Watcher, WatcherQueue } from './watcher';

const MAX_ROUNDS = 10_000;

/** A watcher's place in a round. */
export type Turn = Pick<Watcher, 'deliver' | 'subscriber'>;

/**
 * Delivers a source's states in rounds. A round first walks the trie, which runs no subscriber and only queues
 * watchers, and then delivers to those. States that arrive meanwhile wait, and the next round takes the newest.
 */
export class Rounds implements WatcherQueue {
  size = 0;
  phase: Phase = 'idle';
  /** The watchers of the next round. */
  readonly queued: Watcher[] = [];
  /** The turns of the running round, and the state that it delivers. Only extend/early.ts reads these from outside. */
  turns: Turn[] | undefined = undefined;
  shown: unknown = undefined;
  private readonly tasks: Task[] = [];
  private newestState: unknown = NO_STATE_YET;
  /** How many states have arrived since the last round began. */
  private statesWaiting = 0;
  /** The source's error or completion, which is delivered after its last state. */
  private ending: NoValue | undefined = undefined;

  constructor(private readonly root: PathNode) {}

  receive(state: unknown): void {
    this.newestState = state;
    this.statesWaiting++;
    this.run();
  }

  end(ending: NoValue): void {
    this.ending = ending;
    this.run();
  }

  enqueue(watcher: Watcher): void {
    this.queued.push(watcher);
  }

  afterWalk(task: Task): void {
    this.tasks.push(task);
  }

  /** Brings the trie to a state that has not been announced yet. Watchers are only queued, and emit in the next round. */
  catchUp(state: unknown): void {
    this.newestState = state;
    this.walk(state);
  }

  /** Runs `work` as if it were a round, so that the states it causes wait for `run`. */
  asRound(work: () => void): void {
    const { phase } = this;
    this.phase = 'selecting';
    try {
      work();
    } finally {
      this.phase = phase;
    }
  }

  /** Runs rounds until nothing is waiting. During a round it does nothing, as the loop below will come to it. */
  run(): void {
    if (this.phase !== 'idle') return;
    this.phase = 'selecting';
    try {
      for (let round = 1; this.statesWaiting > 0 || this.ending; round++) {
        // `deliver` stops the subscribers that keep dispatching. If they subscribe again, or it is a selector that
        // dispatches, the rounds still go on, and then the dispatch itself fails.
        if (round > 2 * MAX_ROUNDS) throw unsettled();
        if (tracer) tracer.round(this.root.host.source, this.runRound.bind(this, round));
        else this.runRound(round);
      }
    } finally {
      this.phase = 'idle';
      this.turns = undefined;
      this.shown = undefined;
    }
  }

  private runRound(round: number): void {
    const state = this.takeWaiting();
    this.walk(state);
    if (this.queued.length > 0) this.deliver(state, round > MAX_ROUNDS);
  }

  private walk(state: unknown): void {
    const { tasks } = this;
    this.root.update(state);
    let sorted = 1;
    while (tasks.length > 0) {
      // A task may add others.
      if (tasks.length > sorted) tasks.sort((a, b) => b.order - a.order);
      sorted = tasks.length - 1;
      tasks.pop()!.run();
    }
  }

  private takeWaiting(): unknown {
    if (this.statesWaiting > 0) {
      this.statesWaiting = 0;
      return this.newestState;
    }
    const { ending } = this;
    this.ending = undefined;
    return ending;
  }

  private deliver(state: unknown, isRunaway: boolean): void {
    // Taking the only watcher out saves growing a new queue in each round ("10 subscribers" benchmarks).
    const watchers =
      this.queued.length === 1 ? [this.queued.pop()!] : this.queued.splice(0).sort((a, b) => a.order - b.order);

    this.turns = watchers;
    this.shown = state;
    for (const watcher of watchers) {
      const waitingBefore = this.statesWaiting;
      // The last subscriber may have subscribed halfway through a batch, which left the trie at a state that nobody
      // else may see. The batch is over by now, so move on to its result.
      if (this.root.value !== this.shown) {
        this.shown = this.newestState;
        this.walk(this.shown);
      }
      watcher.deliver();
      const hasDispatched = this.statesWaiting > waitingBefore;
      if (isRunaway && hasDispatched) watcher.subscriber.error(unsettled());
    }
  }
}

function unsettled(): Error {
  return new Error(
    'pathrx: subscribers kept dispatching for 10,000 rounds. Have each check the state before it dispatches.',
  );
}
