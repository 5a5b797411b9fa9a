// A task is like an async function, but stays synchronous until it meets a real promise. With `localStorage`, the state
// is therefore restored before `persist` returns, and a write finishes before the page closes. Read `function*` as
// `async`, and `yield*` as `await`.

export type Task<T = void> = Generator<PromiseLike<unknown>, T, unknown>;

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

export function* wait<T>(value: T | PromiseLike<T>): Task<T> {
  return (isThenable(value) ? yield value : value) as T;
}

/** Returns the task's result, or a promise if the task has to wait. An abandoned task is never resumed. */
export function run(task: Task<unknown>, isAbandoned = (): boolean => false): unknown {
  function follow(step: IteratorResult<PromiseLike<unknown>>): unknown {
    if (step.done) return step.value;
    return Promise.resolve(step.value).then(
      (value) => (isAbandoned() ? undefined : follow(task.next(value))),
      (error: unknown) => (isAbandoned() ? undefined : follow(task.throw(error))),
    );
  }
  return follow(task.next());
}

/** Runs tasks concurrently, like `Promise.all`. */
export function* together<T>(...tasks: Task<T>[]): Task<T[]> {
  const results = tasks.map((task) => run(task));
  return (yield* wait(results.some(isThenable) ? Promise.all(results) : results)) as T[];
}

/** A promise, and the function that resolves it. */
export function deferred(): { promise: Promise<void>; resolve(): void } {
  let resolve!: () => void;
  const promise = new Promise<void>((settle) => {
    resolve = settle;
  });
  return { promise, resolve };
}

type Work = () => Task;

/** Runs tasks one at a time, in order. They must not fail. */
export interface Queue {
  /** Resolves when the work has finished or is dropped. Work that is already queued is not added again. */
  add(work: Work): Promise<void>;
  /** Drops the work if it has not started. */
  drop(work: Work): void;
  /** Drops the work even if it has started. */
  abandon(work: Work): void;
}

export function createQueue(): Queue {
  type Job = { work: Work; isAbandoned?: boolean } & ReturnType<typeof deferred>;
  let waiting: Job[] = [];
  let current: Job | undefined;

  function startNext(): void {
    current = waiting.shift();
    const job = current;
    if (!job) return;
    const running = run(job.work(), () => !!job.isAbandoned);
    const finish = (): void => {
      job.resolve();
      startNext();
    };
    if (isThenable(running)) Promise.race([running, job.promise]).then(finish, finish);
    else finish();
  }

  function add(work: Work): Promise<void> {
    const job = waiting.find((other) => other.work === work) ?? { work, ...deferred() };
    if (!waiting.includes(job)) waiting.push(job);
    if (!current) startNext();
    return job.promise;
  }

  function drop(work: Work): void {
    waiting.find((job) => job.work === work)?.resolve();
    waiting = waiting.filter((job) => job.work !== work);
  }

  function abandon(work: Work): void {
    drop(work);
    if (current?.work !== work) return;
    current.isAbandoned = true;
    current.resolve();
  }

  return { add, drop, abandon };
}
