import type { Keys } from './keys';
import { type Channel, listen, openChannel, page } from './page';

export interface OtherTabs {
  /** Tells synced tabs to read. It still works after `stop`, for the last write. */
  announce(): void;
  stop(): void;
}

/**
 * Calls `onNews` when another tab may have written: on coming back from the back/forward cache, and with `sync` at
 * each write. A message carries no state, so the storage stays the one source.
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

  // A message can outrun the write to `localStorage` that it tells of. This event cannot. `clear()` gives no key.
  function onStorage({ key }: { key: string | null }): void {
    if (sync && (key === null || key === keys.main)) onExternalWrite();
  }

  connect();
  // A message would put a page out of the back/forward cache.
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
