interface Events {
  addEventListener?(type: string, listener: () => void): void;
  removeEventListener?(type: string, listener: () => void): void;
}

/** Calls `listener` at the last moments that a page can count on, until the returned function is called. */
export function onPageHide(listener: () => void): () => void {
  const page = globalThis as Events & { document?: Events & { visibilityState?: string } };
  const { document } = page;
  // Phones may end a hidden page with no `pagehide`, and some browsers leave a page with no `visibilitychange`.
  const onVisibilityChange = (): void => {
    if (document?.visibilityState === 'hidden') listener();
  };
  page.addEventListener?.('pagehide', listener);
  document?.addEventListener?.('visibilitychange', onVisibilityChange);
  return () => {
    page.removeEventListener?.('pagehide', listener);
    document?.removeEventListener?.('visibilitychange', onVisibilityChange);
  };
}
