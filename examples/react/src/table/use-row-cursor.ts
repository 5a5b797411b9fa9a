import type { Virtualizer } from '@tanstack/react-virtual';
import { type KeyboardEvent, useEffect, useState } from 'react';
import { useSelect, useStore } from '../store';
import { openingRow } from './queries';

const PAGE = 10;

/** The row that the keyboard is on. It goes back to the opening row when the filters or the order change. */
export function useRowCursor(virtualizer: Virtualizer<HTMLDivElement, Element>, rowCount: number) {
  const store = useStore();
  const view = useSelect('view');
  const [wanted, setIndex] = useState(0);
  const clamp = (index: number) => Math.max(0, Math.min(index, rowCount - 1));
  const index = clamp(wanted);

  useEffect(() => {
    // Read, not subscribed to: the table must not scroll away at every landing.
    const opening = openingRow(store.getState());
    setIndex(opening);
    virtualizer.scrollToIndex(opening, { align: 'center' });
  }, [store, view, virtualizer]);

  function onKeyDown(event: KeyboardEvent) {
    const targets: Record<string, number> = {
      ArrowUp: index - 1,
      ArrowDown: index + 1,
      PageUp: index - PAGE,
      PageDown: index + PAGE,
      Home: 0,
      End: rowCount - 1,
    };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    setIndex(clamp(target));
    virtualizer.scrollToIndex(clamp(target));
  }

  return { index, setIndex, onKeyDown };
}
