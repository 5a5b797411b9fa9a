// The browser APIs that persistence uses. Each is optional, so the code also runs outside a browser.

interface Events {
  addEventListener?(type: string, listener: (event: never) => void): void;
  removeEventListener?(type: string, listener: (event: never) => void): void;
}

export interface Channel {
  onmessage: (() => void) | null;
  postMessage(message: unknown): void;
  close(): void;
  /** On a server, lets the process end. */
  unref?(): void;
}

interface Channels {
  BroadcastChannel?: new (name: string) => Channel;
}

interface Page extends Events, Channels {
  document?: Events & { visibilityState?: string };
  Storage?: new () => object;
  Deno?: object;
  process?: { getBuiltinModule?(name: 'node:worker_threads'): Channels };
}

export const page = globalThis as Page;

/** Deno's global `BroadcastChannel` keeps the process alive and has no `unref`, so use its Node version there. */
export function openChannel(name: string): Channel | undefined {
  const { BroadcastChannel } = (page.Deno && page.process?.getBuiltinModule?.('node:worker_threads')) || page;
  return BroadcastChannel && new BroadcastChannel(name);
}

/** Whether this is the `localStorage` or `sessionStorage` of a runtime that has no page, such as Deno or Node. */
export function isSharedByProcess(storage: object): boolean {
  return !page.document && !!page.Storage && storage instanceof page.Storage;
}

/** Returns a function that removes the listener. */
export function listen(target: Events | undefined, type: string, listener: (event: never) => void): () => void {
  target?.addEventListener?.(type, listener);
  return () => target?.removeEventListener?.(type, listener);
}
