import type { Keys } from './keys';
import { type Channel, listen, openChannel, page } from './page';

export interface OtherTabs {
  /** Tells synced tabs to read. It still works after `stop`, for the last write. */
  announce(): void;
  stop(): void;
}

/**
 * Calls `onExternalWrite` when another tab may have written: when this page returns from the back/forward cache and,
 * with `sync`, after each write. Messages carry no state, so the storage is the only source of truth.
 */
export function watchOtherTabs(keys: Keys, sync: boolean, onExternalWrite: () => void): OtherTabs {
  let channel: Channel | undefined;

  const open = (): Channel | undefined => (sync ? openChannel(`pathrx:${keys.main}`) : undefined);

  function connect(): void {
    channel ??= open();
    if (!channel) return;
    channel.onmessage = () => onExternalWrite();
    channel.unref?.();
  }

  function disconnect(): void {
    channel?.close();
    channel = undefined;
  }

  function onShow({ persisted }: { persisted?: boolean }): void {
    connect();
    if (persisted) onExternalWrite();
  }

  // A message can arrive before its `localStorage` write is visible, but this event cannot. For `clear()`, `key` is
  // null.
  function onStorage({ key }: { key: string | null }): void {
    if (sync && (key === null || key === keys.main)) onExternalWrite();
  }

  connect();
  // Disconnect at `pagehide`, since receiving a message evicts a page from the back/forward cache.
  const listeners = [
    listen(page, 'pagehide', disconnect),
    listen(page, 'pageshow', onShow),
    listen(page, 'storage', onStorage),
  ];

  return {
    announce() {
      const sender = channel ?? open();
      sender?.postMessage(null);
      if (!channel) sender?.close();
    },
    stop() {
      disconnect();
      listeners.forEach((stopListening) => stopListening());
    },
  };
}
