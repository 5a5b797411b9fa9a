import { describePath, describeValue } from '@pathrx/select/extend';

/** An error inside a nested value. Its path is built as the stack unwinds, so a successful walk builds no paths. */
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

/** The message of a thrown value, trimmed to fit inside another message. */
export function reasonOf(error: unknown): string {
  const { message, name } = (error ?? {}) as Partial<Error>;
  return String(message || name || describeValue(error)).replace(/^pathrx: |\.$/g, '');
}
