export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/**
 * Runs jobs one at a time, so that writes land in order. With none running, a job starts at once, and one that returns
 * no promise has ended on return: a page that is closing may not get another turn. Jobs must not fail.
 */
export function createJobQueue(): (job: () => unknown) => Promise<void> {
  let last: Promise<void> | undefined;
  return (job) => {
    const result = last ? last.then(job) : job();
    if (!isThenable(result)) return Promise.resolve();
    const end: Promise<void> = Promise.resolve(result).then(() => {
      if (last === end) last = undefined;
    });
    return (last = end);
  };
}

/** Calls `next` with the result of `step`, or `onError` with its failure. It waits only if `step` returns a promise. */
export function attempt(
  step: () => unknown,
  next: (result: unknown) => unknown,
  onError: (error: unknown) => unknown,
): unknown {
  let result;
  try {
    result = step();
  } catch (error) {
    return onError(error);
  }
  return isThenable(result) ? Promise.resolve(result).then(next, onError) : next(result);
}
