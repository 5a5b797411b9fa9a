import { describePath, describeValue } from '@pathrx/select/extend';

/** A failure deep in a value. It gathers its path on the way out, so a walk that goes well never builds one. */
export class Fault {
  readonly path: unknown[] = [];
  constructor(readonly cause: unknown) {}

  static below(steps: readonly unknown[], error: unknown): Fault {
    const fault = error instanceof Fault ? error : new Fault(error);
    fault.path.unshift(...steps);
    return fault;
  }

  /** The error to throw, as in "cannot store the value at [...]: reason". */
  toError(attempt: string): Error {
    const message = `pathrx: ${attempt} the value at ${shortPath(this.path)}: ${reasonOf(this.cause)}.`;
    return new Error(message, { cause: this.cause });
  }
}

export function shortPath(path: readonly unknown[]): string {
  return path.length > 30 ? `${describePath(path.slice(0, 30)).slice(0, -1)}, ...]` : describePath(path);
}

/** What was thrown, to go inside a sentence. */
export function reasonOf(error: unknown): string {
  const { message, name } = (error ?? {}) as Partial<Error>;
  return String(message || name || describeValue(error)).replace(/^pathrx: |\.$/g, '');
}
