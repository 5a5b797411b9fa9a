import { createContext, memo, use, useEffect, useState } from 'react';
import { drawRow, initialRows, type LiveList, type RowData, Rows } from './rows';

const Unchanging = createContext(null);

/**
 * No store: the row's own `useState` setter is called directly. What remains is React's work, which no store avoids.
 * React spends more on each sibling that reads a context, as any hook does that finds its store through a provider.
 */
export function ownState(groupSize?: number, { readsContext = false } = {}): LiveList {
  const rows = initialRows();
  const setters: ((row: RowData) => void)[] = [];
  const Row = memo(({ id }: { id: number }) => {
    if (readsContext) use(Unchanging);
    const [row, setRow] = useState(rows[id]!);
    useEffect(() => {
      setters[id] = setRow;
    }, [id]);
    return drawRow(row);
  });
  return { element: <Rows Row={Row} groupSize={groupSize} />, paint: (id, hue) => setters[id]!({ id, hue }) };
}
