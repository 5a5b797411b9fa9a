// The little that is used of a browser. Elsewhere none of it is there, and nothing happens.

interface Events {
  addEventListener?(type: string, listener: (event: never) => void): void;
  removeEventListener?(type: string, listener: (event: never) => void): void;
}

export interface Channel {
  onmessage: (() => void) | null;
  postMessage(message: unknown): void;
  close(): void;
  /** In Node, lets the process end. */
  unref?(): void;
}

export const page = globalThis as Events & {
  document?: Events & { visibilityState?: string };
  BroadcastChannel?: new (name: string) => Channel;
};

/** Gives the function that stops listening. */
export function listen(target: Events | undefined, type: string, listener: (event: never) => void): () => void {
  target?.addEventListener?.(type, listener);
  return () => target?.removeEventListener?.(type, listener);
}
